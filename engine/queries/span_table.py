"""One cell of a span table: the greatest spacing or wind that a design allows, over its whole load path."""

from typing import TypedDict

import numpy as np

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.planning.group import Group
from engine.planning.site import Site
from engine.reporting.check_results import CheckResults
from engine.reporting.options import option_result
from engine.results import INCOMPLETE, PASS, CheckResult, Design, Job, Option, Source, Verdict
from engine.solving.choices import searched_values
from engine.solving.design_check import DesignCheck, group_of
from engine.solving.grid import at, fold, locate
from engine.solving.limit_solver import sweep
from engine.solving.search import Search
from engine.wording.fields import label_words, phrase

# The fields that can be solved for, each with its steps to the unit. Every step is tried, so none is rounded.
STEPS_PER_UNIT = {"post_spacing": 10, "anchor_spacing": 10, "panel_width": 10, "wind_pressure": 10, "wind_speed": 1}
_LEVEL_WEIGHT = 2**16


class Governing(TypedDict):
    id: str
    title: str
    part: str
    load: str | None
    sources: list[Source]


class Span(TypedDict):
    value: float | None
    least: float | None  # set where smaller values, of those in common use, do not do as well
    verdict: Verdict  # what `check` gives at `value`
    governing: Governing | None  # the check that one step more does not meet, or that nothing meets
    reason: str  # why there is no value, or no governing check
    review: list[str]  # what no value keeps from review
    missing: list[str]
    design: Design


def blank_span(verdict: Verdict, reason: str = "") -> Span:
    return Span(
        value=None, least=None, verdict=verdict, governing=None, reason=reason, review=[], missing=[], design={}
    )


@np.errstate(all="ignore")
def span(catalogue: Catalogue, job: Job, field: str) -> tuple[Span, Option]:
    """The cell, and the design as `check` judges it there."""
    spec, steps = catalogue.fields[field], STEPS_PER_UNIT[field]
    values = np.arange(round((spec.min or 0) * steps) or 1, round((spec.max or 1000) * steps) + 1) / steps
    job = job | {field: float(values[-1])}
    group = group_of(Site.of(catalogue, job), job)
    level, first, last = _best_stretch(sweep(catalogue, job, group, group.checks, field, values), len(values))
    value = float(values[last if level < INCOMPLETE else first])
    there = _checks_of(catalogue, job | {field: value})
    option = option_result(Site.of(catalogue, job | {field: value}), there.candidate)
    cell = blank_span(option["verdict"])
    cell["design"] = {name: each for name, each in option["design"].items() if name != field}
    if there.candidate.level >= INCOMPLETE:
        worst = option["open_checks"][0]
        cell["governing"] = _governing(worst)
        cell["missing"] = option["missing"] if there.candidate.level == INCOMPLETE else []
        own = (outcome.check for outcome in there.applied if outcome.check.id == worst["id"])
        varies = field in there.candidate.grid.group.footing(own).fields
        where = f"With {phrase(catalogue, field, value)}: " if varies and not cell["missing"] else ""
        cell["reason"] = where + worst["message"]
        return cell, option
    cell["review"] = [display.brief(check) for check in option["open_checks"]]
    if field not in group.fields:
        cell["reason"] = f"No check of this design depends on the {label_words(catalogue, field)}"
        return cell, option
    cell["value"] = value
    if first and values[first] > _smallest_in_use(group, field):
        cell["least"] = float(values[first])
    stopper = None
    if last + 1 < len(values):
        stopper = _stopper(there, _checks_of(catalogue, job | option["design"] | {field: float(values[last + 1])}))
    if stopper is None:
        cell["reason"] = f"No check limits it: this is the greatest {label_words(catalogue, field)} that a job can give"
    else:
        cell["governing"], cell["missing"] = _governing(stopper), stopper["missing"]
    return cell, option


def _smallest_in_use(group: Group, field: str) -> float:
    axis = group.axes.get(field)
    usual = searched_values(axis) if axis else group.catalogue.fields[field].remedies
    return min((float(value) for value in usual if value), default=0.0)


def _checks_of(catalogue: Catalogue, job: Job) -> CheckResults:
    return CheckResults(DesignCheck(catalogue, job).candidate)


def _best_stretch(statuses: list[np.ndarray], count: int) -> tuple[int, int, int]:
    """The best verdict's level, and the ends of the lowest stretch of values that has it with the fewest open checks.

    So a review that no value avoids leaves a figure, while one that smaller values avoid bounds it. A later stretch
    is passed over, since a reader takes a figure to cover those below it.
    """
    statuses = [status for status in statuses if status.any()]
    worst = fold(np.maximum, statuses, np.full(count, PASS)).astype(np.int32)
    at_worst = fold(np.add, [(status == worst).astype(np.int32) for status in statuses], np.int32(0))
    scores = worst * _LEVEL_WEIGHT + at_worst * (worst != PASS)
    start = locate(scores, scores.ndim)
    first = start[0]
    worse = fold(np.logical_or, [status > at(status, start) for status in statuses], np.zeros(count, bool))
    beyond = np.flatnonzero(worse.reshape(count, -1).all(axis=1)[first:])
    return int(worst[start]), first, first + int(beyond[0]) - 1 if beyond.size else count - 1


def _stopper(within: CheckResults, beyond: CheckResults) -> CheckResult | None:
    before = {outcome.check.id: within.level(outcome) for outcome in within.applied}
    worse = [outcome for outcome in beyond.applied if beyond.level(outcome) > before.get(outcome.check.id, PASS)]
    return beyond.result(max(worse, key=beyond.severity)) if worse else None


def _governing(check: CheckResult) -> Governing:
    return {
        "id": check["id"],
        "title": check["title"],
        "part": check["part"],
        "load": check["load"],
        "sources": check["sources"],
    }


@np.errstate(all="ignore")
def open_fields(catalogue: Catalogue, job: Job, tabled: set[str]) -> Design:
    """The design fields that `check` would ask for, as the best design for the job has them."""
    design_check = DesignCheck(catalogue, job)
    missing = option_result(design_check.site, design_check.candidate)["missing"]
    if not any(catalogue.fields[name].design and name not in tabled for name in missing):
        return {}
    search = Search(catalogue, job)
    best = next(iter(search.options(1)), None) or search.nearest()
    if best is None:
        return {}
    slots = best.grid.group.product_rules.slots
    return {
        name: value
        for name, value in best.design.items()
        if name in slots and name not in job and name not in tabled and not (slots[name].chosen or slots[name].same_as)
    }
