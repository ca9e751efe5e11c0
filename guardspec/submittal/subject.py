"""The design that a package is about: read from the record, worked again, and held to the recorded numbers."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from engine.formulas import display
from engine.formulas.nodes import Node
from engine.planning.catalogue import Catalogue
from engine.planning.site import Site
from engine.reporting.check_results import CheckResults
from engine.reporting.condensed import Condenser
from engine.reporting.notes import stated
from engine.reporting.options import option_result
from engine.reporting.steps import Step
from engine.reporting.trace import Trace
from engine.reporting.values import values_of
from engine.results import CheckResult, Design, Option
from engine.solving.design_check import DesignCheck
from engine.solving.evaluation import Evaluation, Outcome
from engine.solving.grid import Candidate, Grid
from guardspec.errors import JobError
from guardspec.submittal.plain_text import plain
from kb.errors import StoreError
from kb.sealing import Decision
from rules.components import ComponentUse
from rules.model import GROUP_FIELDS, Rule

_ROUNDING = 1e-9  # arrays and single numbers may differ in the last digits


class Subject:
    def __init__(self, catalogue: Catalogue, decision: Decision, number: int, full: bool = False) -> None:
        self.full = full
        self.catalogue = catalogue
        self.decision = decision
        self.number = number
        self.job = decision.read_job()
        self.result = result = decision.read_result()
        self.searched = decision.command == "configure"
        options = (result["options"] or [result["nearest"]]) if self.searched else [result]
        if isinstance(number, bool) or not isinstance(number, int) or not 1 <= number <= len(options):
            count = len(options)
            raise JobError("option", f"ask for 1 to {count}" if count > 1 else "this decision has only option 1")
        stored: Any = options[number - 1]
        candidate = self._candidate(stored["design"] if stored else None)
        self.candidate, checks = candidate, CheckResults(candidate)
        self.group = candidate.grid.group
        self.trace = Trace(candidate)
        self.condenser = Condenser(brief=not full)
        self._members: dict[Step, frozenset[str]] = {}
        self.values = values_of(candidate)
        worst_first = sorted(checks.applied, key=checks.severity, reverse=True)
        self.checks: dict[Outcome, CheckResult] = {each: checks.result(each) for each in worst_first}
        reworked = option_result(Site.of(catalogue, self.job), candidate)
        self.option = _as_worded_today(stored, reworked)
        self.settings: dict[str, Any] = catalogue.defaults | self.job | self.option["design"]
        self.verdict: str = stored["verdict"] if stored else result["verdict"]
        if stored and (difference := next(self._differences(stored, reworked), None)):
            raise StoreError(
                f"No package is made for decision {decision.id}: worked again on its knowledge base, {difference}. "
                f"It was recorded by guardspec {decision.release}; use that release, or decide the job again."
            )
        if stored and stored["governing"]:
            first = next(each for each, check in self.checks.items() if check["id"] == stored["governing"]["id"])
            self.checks = {first: self.checks[first]} | self.checks

    @property
    def is_nearest(self) -> bool:
        return self.searched and not self.result["options"]

    def step(self, node: Node) -> Step:
        return self.condenser.step(self.trace.step(node))

    def member_of(self, step: Step) -> str:
        """The design field whose section alone a property is worked from, if there is one."""
        found = self._members_behind(step)
        return next(iter(found)) if len(found) == 1 and not found & {"job"} else ""

    def _members_behind(self, step: Step) -> frozenset[str]:
        if step not in self._members:
            slot = self.group.product_rules.slots.get(step.name.partition(".")[0]) if step.from_part else None
            own = [slot.name] if slot and slot.sections else ["job"] * step.from_job
            behind = map(self._members_behind, step.term.steps() if step.term else ())
            self._members[step] = frozenset(own).union(*behind)
        return self._members[step]

    def plain(self, text: str) -> str:
        return plain(self.catalogue, text)

    def uses(self) -> Iterator[ComponentUse]:
        """The components that this design has."""
        book, scope = self.group.books[0], self.group.scopes[0]

        def is_used(use: ComponentUse | None) -> bool:
            if use is None:
                return True
            if not (book.applies(use.rule.id) and is_used(use.parent)):
                return False
            return not use.rule.where or self.candidate.number(scope.within(use.parent).formula(use.rule.where)) == 1

        return iter(()) if self.group.exclusions else filter(is_used, self.group.product_rules.uses.by_id.values())

    def notes(self, kind: str, among: Callable[[Rule], bool] = lambda rule: True) -> list[str]:
        notes = [] if self.group.exclusions else self.group.notes
        wanted = [note for note in notes if note.rule.note_kind == kind and among(note.rule)]
        return list(
            dict.fromkeys(display.fill(note.rule.title, shown) for note, shown in stated(self.candidate, wanted))
        )

    def unverified_conditions(self) -> list[str]:
        """The conditions that stand in for a value that nobody gave."""
        return self.notes("condition", _stands_in)

    def unverified_figures(self) -> list[Step]:
        """The values that those conditions state."""
        notes = [] if self.group.exclusions else self.group.notes
        wanted = [note for note in notes if note.rule.note_kind == "condition" and _stands_in(note.rule)]
        steps = (self.step(node) for note, _ in stated(self.candidate, wanted) for node in note.names.values())
        return [step for step in steps if step.term and step.term.operands and math.isfinite(step.value)]

    def _candidate(self, design: Design | None) -> Candidate:
        catalogue, job = self.catalogue, self.job
        if not self.searched:
            return DesignCheck(catalogue, job, self.decision.read_settings().get("prices")).candidate
        if design is None:
            # A search that found no product at all has only the code's own requirements to show.
            site = {name: value for name, value in job.items() if not catalogue.fields[name].design}
            return DesignCheck(catalogue, site).candidate
        # Not as `check` would judge it, since that fills in fields which the search left unknown.
        group = Site.of(catalogue, job).group(*(str(design[name]) for name in GROUP_FIELDS))
        chosen = {name: (value,) for name, value in design.items()}
        grid = Grid(group, Evaluation(catalogue, job, lambda axis: chosen.get(axis.slot.name)))
        return Candidate(grid, (0,) * grid.dimensions)

    def _differences(self, stored: dict[str, Any], reworked: Option) -> Iterator[str]:
        if stored["verdict"] != reworked["verdict"]:
            yield f"its verdict is {reworked['verdict']}, where the record has {stored['verdict']}"
        every = "checks" in stored
        checks = list(self.checks.values())
        then = _figures(stored, stored["checks"] if every else stored["open_checks"], stored.get("values", {}))
        now = _figures(reworked, checks if every else reworked["open_checks"], self.values if every else {})
        if governing := stored["governing"]:
            then |= _check_figures([governing])
            now |= _check_figures([check for check in checks if check["id"] == governing["id"]])
        for name in {**then, **now}:
            old, new = then.get(name), now.get(name)
            numbers = isinstance(old, int | float) and isinstance(new, int | float)
            if not (math.isclose(old, new, rel_tol=_ROUNDING, abs_tol=1e-12) if numbers else old == new):  # type: ignore[arg-type]
                old, new = ("absent" if each is None else each for each in (old, new))
                yield f"{name} is {new}, where the record has {old}"


def _stands_in(note: Rule) -> bool:
    return "not given(" in (note.where or "")


def _as_worded_today(stored: Any, reworked: Option) -> Option:
    """A record of release 0.1.0, which has no summary, words its assumptions with the names of fields."""
    if not stored or "summary" not in stored:
        return reworked
    return {**reworked, "assumptions": list(dict.fromkeys([*reworked["assumptions"], *stored["assumptions"]]))}


def _check_figures(checks: list[Any]) -> dict[str, Any]:
    return {f"the {key} of {check['id']}": check[key] for check in checks for key in ("status", "demand", "capacity")}


def _figures(option: Any, checks: list[Any], values: dict[str, Any]) -> dict[str, Any]:
    return {
        **option["design"],
        **_check_figures(checks),
        "the governing ratio": (option["governing"] or {}).get("ratio"),
        **{f"the value {name}": value["value"] for name, value in values.items()},
        **{f"the amount of {each['item']}": each["amount"] for each in option["quantities"]},
    }
