"""Results as terminal text: short by default, whole with --detail."""

from collections.abc import Iterable, Iterator
from typing import Any

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.results import (
    CheckOutcome,
    CheckResult,
    Configuration,
    Failure,
    Job,
    Option,
    Reasons,
    Source,
    Value,
)
from engine.wording.designs import design_details
from engine.wording.fields import ASSUMED, CHOSEN, listed, needed_words
from guardspec.cli.output import counted, listing, table, wrapped
from guardspec.output import wording

_CAUSES_SHOWN = 5
_INDENT = " " * 8
_SMALL_PRINT = (
    ("cautions", "caution", "cautions"),
    ("not_checked", "item not checked", "items not checked"),
    ("errata", "erratum", "errata"),
    ("unconfirmed", "unconfirmed value", "unconfirmed values"),
)


def _title(job: Job) -> str:
    return " | ".join(filter(None, [job.get("name"), display.setting(job["code"])]))


def in_brief(assumptions: Iterable[str]) -> Iterator[str]:
    """The fields that were filled in share one line."""
    lines = list(assumptions)
    if taken := [line.removesuffix(ASSUMED) for line in lines if line.endswith(ASSUMED)]:
        yield "Defaults used. " + "; ".join(taken) + "."
    yield from (line for line in lines if not line.endswith((ASSUMED, CHOSEN)))


def marked_sources(sources: list[Source]) -> str:
    return wording.sources_text(sources) + " *" * (not any(source["confirmed"] for source in sources))


def _finding(check: Failure) -> Iterator[str]:
    yield wrapped(check["message"], f"{check['status'].upper():<8}")
    if kind := check.get("review_kind"):
        yield wrapped(wording.REVIEW_MEANINGS[kind], _INDENT)
    if check["sources"]:
        yield wrapped(wording.sources_text(check["sources"]), _INDENT)


def _findings(checks: list[CheckResult]) -> Iterator[str]:
    """Checks that only wait for an input are counted, since `missing` says what to give."""
    waiting = [check for check in checks if check["missing"]]
    for check in checks:
        if not check["missing"]:
            yield from _finding(check)
    if waiting:
        missing = dict.fromkeys(name for check in waiting for name in check["missing"])
        waits = f" Until then {counted(len(waiting), 'check')} cannot be made."
        yield wrapped(wording.missing_text(list(missing)) + waits, "MISSING ")


def _design_list(catalogue: Catalogue, option: Option) -> Iterator[str]:
    """It is worded afresh, since a decision of an earlier release holds no `details`."""
    details = design_details(catalogue, option["design"])
    chosen = {line.partition(":")[0] for line in option["assumptions"] if line.endswith(CHOSEN)}
    room = max((len(each["label"]) for each in details), default=0)
    for each in details:
        yield wrapped(each["value"] + CHOSEN * (each["label"] in chosen), f"  {each['label']:<{room}}  ")


def _order(option: Option) -> Iterator[str]:
    if option["quantities"] and all(each["amount"] is not None for each in option["quantities"]):
        rows = (
            [display.demand_text(each["amount"] or 0), each["unit"], each["item"], each["size"]]
            for each in option["quantities"]
        )
        yield from ("", *table(["To order", "Unit", "Item", "Size"], rows, [0]))
    elif option["quantities"]:
        yield from ("", "Give length for the quantities to order.")
    if "cost" in option:
        yield f"Cost: {wording.cost_text(option['cost'])}"


def _small_print(option: Option, detail: bool) -> Iterator[str]:
    yield from listing("Conditions", option["conditions"])
    yield from listing("Assumptions", option["assumptions"] if detail else in_brief(option["assumptions"]))
    if detail:
        yield from listing("Cautions", option["cautions"])
        yield from listing("Not checked", option["not_checked"])
        yield from listing("Errata in the source, already allowed for", map(wording.erratum_text, option["errata"]))
        yield from listing("Values not confirmed against a public source", option["unconfirmed"])
        return
    members: Any = option
    if counts := [counted(len(members[name]), one, many) for name, one, many in _SMALL_PRINT if members[name]]:
        yield from ("", wrapped(f"Add --detail to read {listed(counts)}."))


def _stamp(result: Any) -> str:
    return f"Decision {result['decision_id']}, knowledge base {result['kb_version']}."


def _outcome(option: Option) -> Iterator[str]:
    """What is not met, or else the check that comes nearest to its limit."""
    if option["open_checks"]:
        yield from ("", *_findings(option["open_checks"]))
    elif option["governing"]:
        yield from ("", wrapped(option["governing"]["message"], "Governs "))
        yield wrapped(wording.sources_text(option["governing"]["sources"]), _INDENT)


def _option_rows(catalogue: Catalogue, options: list[Option]) -> Iterator[list[Any]]:
    """Under a design that does not pass, a second row says why."""
    for number, option in enumerate(options, start=1):
        cost = [wording.cost_text(option["cost"])] if "cost" in option else []
        summary = wording.summary_text(catalogue, option["design"])
        yield [number, wording.verdict_text(option), summary, wording.ratio_text(option["governing"]), *cost]
        if option["verdict"] != "pass" and option["governing"]:
            needs = option["missing"] and f"Needs {needed_words(catalogue, option['missing'])}"
            yield ["", "", f"({needs or display.brief(option['governing'])})", "", *[""] * len(cost)]


def _rejections(result: Configuration, detail: bool) -> Iterator[str]:
    rejections = result["rejections"] if detail else result["rejections"][:_CAUSES_SHOWN]
    rows = [[f"{each['count']:,}", each["title"], *[each["id"]] * detail] for each in rejections]
    if rows and (detail or not result["options"]):
        yield from ("", *table(["Designs", "Rejected by", *["Rule"] * detail], rows, [0]))


def configuration(catalogue: Catalogue, job: Job, result: Configuration, detail: bool, shown: int = 1) -> Iterator[str]:
    """`shown` is the number of the option to set out in full."""
    options = result["options"]
    yield _title(job)
    tried = counted(result["considered"], "design")
    yield f"{result['verdict'].upper()}: {tried} tried, {result['rejected']:,} rejected."
    if options:
        header = ["#", "Verdict", "Design", "Ratio", *["Cost"] * ("cost" in options[0])]
        yield from ("", *table(header, _option_rows(catalogue, options), [0, 3]))
        shown = min(shown, len(options))
        option = options[shown - 1]
        yield from ("", f"Option {shown}:", *_design_list(catalogue, option), *_outcome(option), *_order(option))
        yield from _small_print(option, detail)
        yield from ("", "As job fields: " + wording.typed_text(option["design"]))
    elif result["nearest"]:
        yield from ("", wrapped(wording.design_text(catalogue, result["nearest"]["design"]), "Nearest: "))
        yield from _findings(result["nearest"]["open_checks"])
    elif not result["considered"]:
        yield "No system has all of the parts given."
    yield from listing("What to change", (_with_typed(each["message"], each["change"]) for each in result["blockers"]))
    yield from _rejections(result, detail)
    yield from ("", _stamp(result))
    yield from ["To see another option in full, add --option N."] * (len(options) > 1)
    yield f"To see why a design was rejected: guardspec why {result['decision_id'][:8]} [field=value ...]"


def _with_typed(message: str, change: Job) -> str:
    return f"{message} [{wording.typed_text(change)}]" if change and None not in change.values() else message


def _check_row(check: CheckResult) -> list[str]:
    demand, capacity = check["demand"], check["capacity"]
    return [
        check["status"],
        check["title"],
        "" if demand is None else display.demand_text(demand),
        "" if capacity is None else display.capacity_text(capacity),
        check["unit"],
        wording.ratio_text(check),
    ]


def _weakest_by_part(checks: list[CheckResult]) -> list[CheckResult]:
    weakest: dict[str, CheckResult] = {}
    for check in sorted((check for check in checks if check["load"]), key=lambda check: -(check["ratio"] or 0)):
        if check["ratio"] is not None:
            weakest.setdefault(check["part"], check)
    return list(weakest.values())


def judgment(catalogue: Catalogue, job: Job, result: CheckOutcome, detail: bool) -> Iterator[str]:
    yield _title(job)
    summary = wording.summary_text(catalogue, result["design"])
    yield wrapped(summary or "no design given", f"{wording.verdict_text(result, str.upper)}: ")
    yield from _outcome(result)
    yield from (wrapped(_with_typed(fix["message"], fix["change"]), "FIX     ") for fix in result["fixes"])
    yield from ("", "Design:", *_design_list(catalogue, result)) if result["design"] else ()
    checks = result["checks"] if detail else _weakest_by_part(result["checks"])
    if checks:
        title = "Check" if detail else f"Weakest check of each part ({len(result['checks'])} checks in all)"
        yield from (
            "",
            *table(["Status", title, "Demand", "Capacity", "Unit", "Ratio"], map(_check_row, checks), [2, 3, 5]),
        )
    if detail:
        why_applied = (f"{c['title']}: {c['because']}. {wording.sources_text(c['sources'])}" for c in result["checks"])
        yield from listing("Why each check applied", why_applied)
        yield from ("", *_values(result["values"]))
    yield from _order(result) if detail or "cost" in result or result["verdict"] != "fail" else ()
    yield from (*_small_print(result, detail), _stamp(result))


def _values(values: dict[str, Value]) -> list[str]:
    rows = (
        [
            value["title"] or name,
            display.figure(value["value"]),
            value["unit"],
            marked_sources(value["sources"]),
        ]
        for name, value in values.items()
    )
    return table(["Requirement", "Value", "Unit", "Source (* unconfirmed)"], rows, [1])


def reasons(catalogue: Catalogue, result: Reasons, detail: bool) -> Iterator[str]:
    matched, rejected = result["matched"], result["rejected"]
    yield f"{counted(matched, 'design matches', 'designs match')}; {counted(rejected, 'was', 'were')} rejected."
    yield from (wrapped(note) for note in result["notes"])
    if matched > 3:
        causes = result["causes"] if detail else result["causes"][: _CAUSES_SHOWN * 2]
        for cause in causes:
            nearest = wording.design_text(catalogue, cause["design"])
            yield from ("", *_finding(cause["failure"]))
            yield wrapped(display.closed(f"{counted(cause['count'], 'design')}. The nearest is {nearest}"), _INDENT)
        if more := len(result["causes"]) - len(causes):
            yield from ("", f"{counted(more, 'more cause')}: add --detail, or narrow with field=value.")
    if detail or matched <= 3:
        for option in result["options"]:
            yield from ("", wrapped(wording.design_text(catalogue, option["design"]), f"{option['verdict'].upper()}: "))
            yield from (line for failure in option["failures"] for line in _finding(failure))
    yield from ("", _stamp(result))
