"""One package for a whole schedule: a title page, the contents, and one calculation for each set of like runs."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, cast

import numpy as np

from engine.formulas import display
from engine.results import VERDICTS
from engine.wording.fields import listed
from guardspec.errors import JobError
from guardspec.output import wording
from guardspec.submittal import pdf, web
from guardspec.submittal.contents import TITLE, Contents
from guardspec.submittal.model import Package, Row, column, listing, paragraph, printable, status_cell, table
from guardspec.submittal.plain_text import plain
from guardspec.submittal.printing import check_format, fitted_pdf
from guardspec.submittal.subject import Subject
from guardspec.submittal.summary import DISCLAIMER, run_words, title_block, title_fields, verdict_block
from guardspec.workspace import Db, Workspace, workspace
from kb import decisions
from kb.sealing import Decision

Runs = Mapping[str, Any] | Iterable[str | Mapping[str, Any]]
_NAMES_LISTED = 12
_COUNTED = {
    "pass": "Passing",
    "review": "For review",
    "incomplete": "Incomplete",
    "fail": "Failing",
    "error": "Not read",
}


class TooManyCalculationsError(JobError):
    pass


@dataclass
class _Calculation:
    number: int
    decision_id: str
    verdict: str
    guard: str
    design: str
    ratio: str
    names: list[str] = field(default_factory=list)
    page: int = 0

    @property
    def runs(self) -> str:
        more = len(self.names) - _NAMES_LISTED
        return listed([*self.names[:_NAMES_LISTED], *([f"{more:,} more"] if more > 0 else [])])


def _entries(runs: Runs) -> Iterator[tuple[str | None, str]]:
    """Each run's decision, and what to call it if it has no name."""
    given: Any = runs.get("runs") if isinstance(runs, Mapping) else runs
    if isinstance(given, str) or not isinstance(given, Iterable):
        raise JobError("runs", "give a schedule's result, or a list of its runs or of decision ids")
    for place, run in enumerate(given, start=1):
        if isinstance(run, str):
            yield run, f"Run {place}"
        elif isinstance(run, Mapping) and isinstance(run.get("decision_id", 0), str | None):
            yield run["decision_id"], str(run.get("name") or f"Row {run.get('row') or place}")
        else:
            raise JobError("runs", f"run {place} has no decision_id; give the runs as the schedule gave them")


class _Project:
    def __init__(self, space: Workspace, runs: Runs, most: int | None) -> None:
        self.calculations: dict[str, _Calculation] = {}
        self.rows: list[Row] = []
        self.counts: Counter[str] = Counter()
        self.fields: dict[str, dict[str, None]] = {}
        self.codes: dict[str, None] = {}
        self.not_checked: dict[str, None] = {}
        self.versions: dict[str, None] = {}
        self.date = ""
        for decision_id, name in _entries(runs):
            if decision_id is None:
                self.counts["error"] += 1
                self.rows.append(
                    [name, "Not calculated, since its row could not be read.", "", status_cell("error"), ""]
                )
            else:
                self._add(space, decisions.fetch(space.database, decision_id), name)
            if most is not None and len(self.calculations) > most:
                fix = "split the schedule, or use the command line"
                raise TooManyCalculationsError("runs", f"has over {most} runs that are unlike each other; {fix}")
        if not self.calculations:
            raise JobError("runs", "has no run that was decided, so there is nothing to calculate")

    def _add(self, space: Workspace, decision: Decision, name: str) -> None:
        catalogue, job = space.knowledge.catalogue(decision.kb_version), decision.read_job()
        count = catalogue.standard_name("quantity")
        bearing = {
            key: value
            for key, value in job.items()
            if key == "code"
            or not (key == count or (catalogue.fields[key].type == "text" and catalogue.fields[key].is_label))
        }
        result = decision.read_result()
        option = (result["options"] or [result["nearest"]])[0] if decision.command == "configure" else result
        design = option["design"] if option else {}
        key = json.dumps([decision.kb_version, decision.command, bearing, design], sort_keys=True)
        if key not in self.calculations:
            self.calculations[key] = _Calculation(
                len(self.calculations) + 1,
                decision.id,
                option["verdict"] if option else result["verdict"],
                run_words(catalogue, job),
                wording.summary_text(catalogue, design) if design else "No product",
                wording.ratio_text(option["governing"]) if option else "",
            )
            self.not_checked |= {plain(catalogue, each): None for each in (option["not_checked"] if option else ())}
        calculation = self.calculations[key]
        calculation.names.append(decision.name or name)
        self.counts[calculation.verdict] += 1
        for label, text in title_fields(catalogue, job).items():
            self.fields.setdefault(label, {}).update({text: None} if text else {})
        self.codes[display.setting(job["code"])] = self.versions[decision.kb_version] = None
        self.date = max(self.date, decision.created_at[:10])
        self.rows.append(
            [
                decision.name or name,
                calculation.guard,
                display.setting(job.get(count, 1)),
                status_cell(calculation.verdict),
                {"text": str(calculation.number), "calculation": calculation.number},
            ]
        )

    def front(self) -> Package:
        fields = {label: "; ".join(list(texts)[:3]) for label, texts in self.fields.items()}
        calculations = list(self.calculations.values())
        total, count = self.counts.total(), len(calculations)
        scope = f"{total:,} run{'s' * (total > 1)}, in {count:,} calculation{'s' * (count > 1)}"
        counts = " ".join(f"{words}: {self.counts[each]:,}." for each, words in _COUNTED.items() if self.counts[each])
        verdict = max((each if each in VERDICTS else "incomplete" for each in self.counts), key=VERDICTS.index)
        summary = [
            title_block(fields, self.date, {"Code": ", ".join(self.codes), "Scope": scope}),
            verdict_block(verdict, f"This is the worst result of any run. {counts}"),
            paragraph(
                "Runs that differ only in name or quantity are calculated once. Each calculation opens with its own "
                "summary, and holds only if its runs are built to its requirements."
            ),
            *listing("Not checked", list(self.not_checked)[: 2 * _NAMES_LISTED]),
            paragraph(DISCLAIMER, small=True),
        ]
        paged = calculations[0].page > 0
        contents: Iterator[Row] = (
            [
                {"text": str(each.number), "calculation": each.number},
                each.runs,
                {"text": each.design, "note": each.guard},
                each.ratio,
                status_cell(each.verdict),
                str(each.page or ""),
            ]
            for each in calculations
        )
        columns = [column("No.", 5), column("Runs", 22), column("Design", 50), column("Ratio", 7, "right")]
        columns += [column("Result", 12), column("Page" * paged, 6, "right")]
        runs = [column("Run", 25), column("Guard", 45), column("Quantity", 9, "right"), column("Result", 12)]
        package: Package = {
            "title": TITLE,
            "name": fields["Project"],
            "date": self.date,
            "stamp": f"Knowledge base {', '.join(self.versions)}",
            "sections": [
                {"title": "Summary", "blocks": summary},
                {"title": "Contents", "blocks": table(columns, contents)},
                {"title": "Runs", "blocks": table([*runs, column("Calculation", 11, "right")], self.rows)},
            ],
        }
        return cast(Package, printable(package))


def schedule_report(
    runs: Runs, format: str = "pdf", *, full: bool = False, most_calculations: int | None = None, db: Db = None
) -> bytes:
    """One package for a schedule's result, or for a list of its runs or of decision ids. It records nothing."""
    check_format(format)
    space = workspace(db)
    project = _Project(space, runs, most_calculations)
    calculations = list(project.calculations.values())

    def contents(each: _Calculation) -> Contents:
        decision = decisions.fetch(space.database, each.decision_id)
        subject = Subject(space.knowledge.catalogue(decision.kb_version), decision, 1, full)
        return Contents(subject, f"Calculation {each.number} of {len(calculations)}", each.runs)

    with np.errstate(all="ignore"):
        if format == "html":
            return web.render(project.front(), (contents(each).package() for each in calculations))
        # Each calculation is printed alone, so that memory does not grow with the schedule.
        calculations[0].page = 1
        page, parts = 1 + pdf.page_count(pdf.render(project.front(), 1)), []
        for each in calculations:
            printed = fitted_pdf(partial(contents, each), full, page)
            parts.append((printable(f"Calculation {each.number}: {each.runs}"), printed))
            each.page, page = page, page + pdf.page_count(printed)
    front = project.front()
    title = ": ".join(filter(None, [front["title"], front["name"]]))
    return pdf.joined(title, [("Summary and contents", pdf.render(front, 1)), *parts])
