"""The checks of one candidate as a result lists them, and which of them governs."""

import math

from engine.formulas import display
from engine.formulas.arithmetic import FALSE, TRUE
from engine.lazy import cached_property
from engine.planning.catalogue import shared
from engine.planning.checks import Check
from engine.reporting.missing_inputs import missing_inputs
from engine.reporting.provenance import erratum_bears
from engine.results import (
    FAIL,
    INCOMPLETE,
    PASS,
    REVIEW,
    STATUSES,
    CheckResult,
)
from engine.solving.evaluation import Outcome
from engine.solving.grid import Candidate
from engine.wording.conditions import applies_words, offered_where, title_of
from engine.wording.fields import in_sentence, label_words, listed, needed_words, value_words


def finite(number: float) -> float | None:
    return number if math.isfinite(number) else None


class CheckResults:
    def __init__(self, candidate: Candidate) -> None:
        self.candidate = candidate
        self._catalogue = candidate.grid.group.catalogue

    @cached_property
    def applied(self) -> list[Outcome]:
        at = self.candidate.at
        outcomes = (each for each in self.candidate.grid.outcomes if each.gate is not FALSE)
        return [each for each in outcomes if each.gate is TRUE or at(each.gate) != 0]

    def level(self, outcome: Outcome) -> int:
        return PASS if outcome.all_pass else int(self.candidate.at(outcome.status))

    def ratio(self, outcome: Outcome) -> float | None:
        at = self.candidate.at
        return display.ratio_of(at(outcome.demand), at(outcome.capacity), outcome.check.rule.load)

    def severity(self, outcome: Outcome) -> tuple[int, int, bool, float]:
        """Orders checks. Among those that pass, a link of the load path outranks a limit met exactly."""
        level, rule = self.level(outcome), outcome.check.rule
        ratio = self.ratio(outcome) if outcome.check.demand else None
        kind = outcome.review_rank if level == REVIEW else 0
        return level, kind, level == PASS and rule.load is not None and rule.otherwise == "fail", ratio or 0.0

    def governing(self) -> Outcome | None:
        return max(self.applied, key=self.severity, default=None)

    def unmet(self) -> list[Outcome]:
        """Those that it does not pass, worst first."""
        unmet = (each for each in self.candidate.grid.open_outcomes if self.level(each) != PASS)
        return sorted(unmet, key=self.severity, reverse=True)

    def results(self) -> list[CheckResult]:
        return [self.result(outcome) for outcome in self.applied]

    def result(self, outcome: Outcome) -> CheckResult:
        check, group = outcome.check, self.candidate.grid.group
        rule, level = check.rule, self.level(outcome)
        missing, lacking = missing_inputs(self.candidate, check.nodes) if level == INCOMPLETE else ([], [])
        result: CheckResult = {
            "id": check.id,
            "title": display.heading(display.fill(rule.title, self.candidate.shown), rule.load),
            "status": STATUSES[level],
            "review_kind": display.review_kind(STATUSES[level], rule.review_kind),
            "part": rule.part,
            "load": rule.load,
            "demand": finite(self.candidate.at(outcome.demand)),
            "capacity": finite(self.candidate.at(outcome.capacity)),
            "unit": rule.unit,
            "ratio": self.ratio(outcome),
            "sources": check.sources(group.follow),
            "message": "",
            "because": shared(self._catalogue, ("because", rule), lambda: _because(check)),
            "missing": missing,
            "errata": [name for name in group.footing([check]).errata if erratum_bears(self.candidate, name)],
        }
        display.retitle(result, display.fill(check.unmet_title, self.candidate.shown))
        if level == INCOMPLETE:
            titles = listed(in_sentence(title_of(self._catalogue, name, rule)) for name in lacking)
            detail = f"needs {needed_words(self._catalogue, missing)}" if missing else ""
            detail = detail or (f"there are no data on this case for the {titles}" if lacking else "")
        else:
            detail = display.comparison(result)
        advice = rule.advice if level not in (PASS, INCOMPLETE) else ""
        if check.axis is not None and level == FAIL:
            advice = offer_advice(check, self.candidate.design.get(check.axis.slot.name))
        result["message"] = display.sentence(result, detail, advice, self.candidate.shown)
        return result


def _because(check: Check) -> str:
    catalogue, rule = check.catalogue, check.rule
    to_system = f" to {value_words(catalogue, 'system', rule.system)}" if rule.system else ""
    when = applies_words(catalogue, rule)
    return "Applies" + (to_system + f" when {when}" * bool(when) or " to every design")


def offer_advice(check: Check, chosen: object) -> str:
    """Where a part that is not offered here would be."""
    axis, catalogue = check.axis, check.catalogue
    assert axis is not None
    name = axis.fixed or chosen
    if name not in axis.parts:
        return f"No {label_words(catalogue, axis.slot.name)} is offered for this site and mount."
    return f"It is offered where {offered_where(catalogue, axis.parts[str(name)])}."
