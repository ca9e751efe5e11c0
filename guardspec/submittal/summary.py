"""The first page: the title block, the verdict, what governs, what is required, and what was not checked."""

from collections.abc import Iterator, Mapping
from typing import Any

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.results import STATUSES, Job, Source
from engine.wording.fields import capitalized, missing_words, value_words
from guardspec.output import wording
from guardspec.submittal import maths
from guardspec.submittal.findings import LOAD_TITLES, Finding, along_load_path, worked_from
from guardspec.submittal.model import STATUS_WORDS, Block, Row, column, listing, paragraph, status_cell, table
from guardspec.submittal.plain_text import cited
from guardspec.submittal.subject import Subject
from rules.model import LOAD_VALUES

TITLE_FIELDS = {
    "project": "Project",
    "address": "Address",
    "client": "Client",
    "job_number": "Job number",
    "prepared_by": "Prepared by",
    "revision": "Revision",
}
DISCLAIMER = (
    "Software made this package from a model-compiled knowledge base that no licensed engineer has reviewed. "
    "It aids a design professional and certifies nothing."
)
_MOST_ROWS = 16
_MEANINGS = {
    "pass": "Every check is met, if the guard is built to the requirements of this package.",
    "review": "No check fails, but a design professional must settle those marked REVIEW.",
    "incomplete": "Some checks could not be made, so this design is not shown to comply.",
    "fail": "This design does not comply. Do not build it.",
}
_COLUMNS = [
    column("Item", 42),
    column("Clause", 21, "small"),
    column("Required", 14, "right"),
    column("Provided", 14, "right"),
    column("Ratio", 6, "right"),
    column("Result", 12),
]


def title_fields(catalogue: Catalogue, job: Job) -> dict[str, str]:
    """By label. A user's older pack may have a text field of one of these names, which serves as well."""
    own = {name: job[name] for name in TITLE_FIELDS if name in job and catalogue.fields[name].is_label}
    given = own | catalogue.standard_job(job)
    return {label: str(given.get(name, "")) for name, label in TITLE_FIELDS.items()}


def title_block(fields: Mapping[str, str], date: str, facts: Mapping[str, str]) -> Block:
    """A field that nobody gave is left blank, to be filled in by hand."""
    wide, narrow = list(fields.items())[:3], [*list(fields.items())[3:], ("Date", date)]
    return {
        "kind": "cover",
        "facts": [[label, text] for label, text in wide] + [[label, text] for label, text in facts.items() if text],
        "marks": [[label, text] for label, text in narrow],
        "seal": "Space for the seal of the design professional. This package is not sealed.",
    }


def verdict_block(status: str, text: str) -> Block:
    return {"kind": "verdict", "status": status, "word": STATUS_WORDS[status], "text": text}


def _clause(sources: list[Source]) -> str:
    return cited([each for each in sources if each["kind"] == "law"] or sources[:1])


def _is_ceiling(subject: Subject, finding: Finding) -> bool:
    """Whether the capacity is the limit and the demand is what the design gives, as with an opening or a deflection."""
    if not finding.is_limit:
        return finding.result["unit"] in ("in", "")
    demand, capacity = (subject.trace.step(node) for node in (finding.check.demand, finding.check.capacity) if node)
    strictest = subject.group.product_rules.strictest
    if strictest.get(capacity.name) == "min" or strictest.get(demand.name) == "max":
        return strictest.get(capacity.name) == "min"
    return not capacity.from_job and any(step.from_job or step.from_part for step in worked_from(demand))


def _row(subject: Subject, finding: Finding) -> Row:
    result = finding.result
    required, provided = "", {"pass": "met", "unknown": "not known"}.get(result["status"], "not met")
    if finding.is_measured:
        demand, capacity = (f"{figure} {maths.unit_text(result['unit'])}".strip() for figure in finding.figures)
        required, provided = (f"≤ {capacity}", demand) if _is_ceiling(subject, finding) else (f"≥ {demand}", capacity)
    ratio = display.ratio_text(finding.ratio) if finding.is_measured and not finding.is_limit else ""
    return [
        subject.plain(result["title"]),
        _clause(result["sources"] if finding.is_limit else finding.strength_source),
        required,
        "not given" if finding.is_requirement else provided,
        ratio,
        status_cell(finding.status),
    ]


def _load_rows(subject: Subject, found: list[Finding]) -> Iterator[Row]:
    every = [one for each in found for one in (each, *each.lesser)]
    for load, name in LOAD_VALUES.items():
        value, under = subject.values.get(name), [each for each in every if each.result["load"] == load]
        if value and value["value"]:
            ratios = [each.ratio for each in under if each.is_measured]
            status = max((each.result["status"] for each in under), key=STATUSES.index, default="unknown")
            yield [
                f"{LOAD_TITLES[load]}, with its greatest ratio",
                _clause(subject.values.get("wind_pressure", value)["sources"] if load == "wind" else value["sources"]),
                f"{display.demand_text(value['value'])} {value['unit']}",
                "",
                display.ratio_text(max(ratios)) if ratios and status != "unknown" else "",
                status_cell(status),
            ]


def _rows(subject: Subject, found: list[Finding]) -> tuple[list[Row], int]:
    """What is not met has first claim on the page; then the code's own limits, and the weakest link of each part."""
    unmet = [each for each in found if not each.is_met]
    weakest: dict[str, Finding] = {}
    limits: dict[str, Finding] = {}
    for each in sorted(found, key=lambda each: (each.is_met, -each.ratio)):
        rule = each.check.rule
        if not each.is_limit and each.is_measured and rule.unit != "in":
            weakest.setdefault(rule.part, each)
        elif each.is_requirement or (
            each.is_limit and not rule.system and any(source["kind"] == "law" for source in each.result["sources"])
        ):
            limits.setdefault(rule.id, each)
    loads = list(_load_rows(subject, found))
    known = [each for each in unmet if each.status != "unknown"]
    required = [each for each in limits.values() if each.is_requirement]
    wanted = [*found[:1], *known, *weakest.values(), *limits.values(), *unmet]
    kept = {id(each): each for each in wanted}
    kept = dict(list(kept.items())[: _MOST_ROWS - len(loads)]) | {id(each): each for each in required}
    first = [each for each in limits.values() if id(each) in kept]
    rest = [each for each in kept.values() if each not in first]
    rest = [each for part in along_load_path(subject, rest).values() for each in part]
    rows = [*(_row(subject, each) for each in first), *loads, *(_row(subject, each) for each in rest)]
    return rows, sum(id(each) not in kept for each in unmet)


def _meaning(subject: Subject) -> str:
    if subject.is_nearest and not subject.result["nearest"]:
        return "No product has all of the parts that were asked for. Only the code's requirements are shown."
    if subject.is_nearest:
        return "No design complies. This is the one that came nearest. Do not build it."
    missing, governing = subject.option["missing"], subject.option["governing"]
    text = _MEANINGS[subject.verdict] + (f" {missing_words(subject.catalogue, missing)}" if missing else "")
    kind = governing.get("review_kind") if governing and subject.verdict == "review" else None
    return f"{text} {wording.REVIEW_MEANINGS[kind]}" if kind else text


def run_words(catalogue: Catalogue, job: Job) -> str:
    """`42 in high, 20 ft long, on concrete`."""
    forms = {"use": "{}", "height": "{} high", "length": "{} long", "substrate": "on {}", "occupancy": "Group {}"}
    return capitalized(
        ", ".join(form.format(value_words(catalogue, name, job[name])) for name, form in forms.items() if name in job)
    )


def summary(subject: Subject, found: list[Finding], runs: str = "") -> list[Block]:
    """`runs` names the runs of a schedule that this calculation serves."""
    catalogue, decision, option = subject.catalogue, subject.decision, subject.option
    product, governing = subject.group.product_rules.product, option["governing"]
    options: Any = subject.result.get("options", ())
    chosen = f" (option {subject.number} of {len(options)})" if len(options) > 1 else ""
    facts = {
        "Runs": runs,
        "Guard": "; ".join(filter(None, ["" if runs else decision.name, run_words(catalogue, subject.job)])),
        "Code": display.setting(subject.job["code"]),
        "Design": wording.summary_text(catalogue, option["design"]) + chosen if product else "No product is named",
        "Governs": subject.plain(governing["message"]) if governing else "",
    }
    rows, left_off = _rows(subject, found)
    unmet = "does not pass is" if left_off == 1 else "do not pass are"
    more = f" {left_off} more that {unmet} among the checks." * bool(left_off)
    return [
        title_block(title_fields(catalogue, subject.job), decision.created_at[:10], facts),
        verdict_block(subject.verdict, _meaning(subject)),
        *table(_COLUMNS, rows),
        paragraph(
            "These are the code's limits and loads, and the weakest check of each part. "
            f"A ratio of 1.00 or less passes.{more}",
            small=True,
        ),
        *listing("Required, since no value was given", map(subject.plain, subject.unverified_conditions())),
        *listing("Not checked", map(subject.plain, option["not_checked"] or ["Nothing is listed as left to others."])),
        {"kind": "contents"},
        paragraph(DISCLAIMER, small=True),
    ]
