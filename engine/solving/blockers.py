"""When nothing passes: which of the job's conditions stand in the way, found by trying each otherwise."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.results import FAIL, PASS, REVIEW, VERDICTS, Blocker, Job
from engine.solving.choices import spread
from engine.solving.design_fixes import outcome_text
from engine.solving.evaluation import Evaluation
from engine.solving.grid import Candidate, Grid, least_level
from engine.solving.kept_checks import KeptChecks
from engine.solving.search import Search
from engine.wording.fields import change_words, needed_words, value_words
from rules.model import Field

_MOST_CHANGES_TOGETHER = 3
_HOPELESS = 999  # failures


@dataclass(frozen=True)
class _Trial:
    change: Job
    failures: int  # the fewest that any candidate is left with
    level: int


def _failures(grids: list[Grid], kept: KeptChecks) -> int:
    return min((int(kept.failure_count(grid).min()) for grid in grids if not grid.group.exclusions), default=_HOPELESS)


def _rerun(search: Search, kept: KeptChecks, change: Job, passed_over: Collection[Grid] = ()) -> _Trial:
    hopeless = [grid.group.fixed for grid in passed_over]
    grids = search.changed(change).grids
    grids = [grid for grid in grids if grid.group.fixed not in hopeless]
    return _Trial(change, _failures(grids, kept), min((int(kept.status(grid).min()) for grid in grids), default=FAIL))


def _least_by_value(array: Any, grid: Grid) -> Any:
    return array.reshape(array.shape[0] if array.ndim == grid.dimensions else 1, -1).min(axis=1)


def _swept_scores(grid: Grid, kept: KeptChecks) -> Any:
    """For each value of a swept field: four times the fewest failures, plus the best level. Lower is better."""
    return 4 * _least_by_value(kept.failure_count(grid), grid) + _least_by_value(kept.status(grid), grid)


def _sweep(search: Search, kept: KeptChecks, field: Field, grids: list[Grid]) -> _Trial:
    """Tries all of a number's remedies in one pass, and keeps the nearest of those that help most."""
    current = search.job[field.id]
    values = sorted((float(value) for value in field.remedies), key=lambda value: abs(value - current))
    scores = np.full(len(values), 4 * _HOPELESS + FAIL)
    # One system at a time, since an evaluation keeps every array that it has worked.
    for product_rules, alike in groupby(grids, key=lambda grid: grid.group.product_rules):
        swept = {field.id: spread(values, len(product_rules.dimensions))}
        evaluation = Evaluation(search.site.catalogue, search.job, sweeps=swept)
        evaluation.take_from(search.evaluation)
        for grid in alike:
            # The other checks can only add to the score of those that no candidate met before.
            stuck = [each.check for each in grid.open_outcomes if least_level(each.status) > PASS]
            at_best = np.minimum(scores, _swept_scores(Grid(grid.group, evaluation, only=stuck), kept))
            if (at_best.min(), at_best.argmin()) < (scores.min(), scores.argmin()):
                scores = np.minimum(scores, _swept_scores(Grid(grid.group, evaluation), kept))
    value = values[scores.argmin()]
    return _Trial({field.id: int(value) if value.is_integer() else value}, *divmod(int(scores.min()), 4))


def optional_changes(catalogue: Catalogue, job: Job, causes: Collection[str]) -> Iterator[Job]:
    """The remedies of each field that is worth giving even where the job does not, if a failure rests on it."""
    known = catalogue.defaults | job
    for name, field in catalogue.fields.items():
        if field.try_if_absent and any(each in causes for each in (name, *field.try_with)):
            needed = {other: value for other, value in field.try_with.items() if known.get(other) != value}
            yield from (needed | {name: value} for value in field.remedies if needed or value != job.get(name))


def _trials(search: Search, kept: KeptChecks, with_design: bool) -> Iterator[_Trial]:
    catalogue, job = search.site.catalogue, search.job
    grids = [grid for grid in search.grids if not grid.group.exclusions]
    fewest = _failures(grids, kept)
    causes = {
        grid: [
            (each, search.site.deciding_facts(grid.group).causes(each.check))
            for each in grid.open_outcomes
            if each.failing_share
        ]
        for grid in grids
    }

    def could_help(grid: Grid, name: str) -> bool:
        stuck = sum(outcome.failing_share == 1 and name not in fields for outcome, fields in causes[grid])
        return stuck < fewest and any(name in fields for _, fields in causes[grid])

    sized = {name for grid in grids for name in grid.group.sized}
    for name, current in (catalogue.defaults | job).items():
        field = catalogue.fields[name]
        if field.design and (name in catalogue.slot_names or name == "system" or name in sized):
            if with_design:
                yield _rerun(search, kept, {name: None})
        elif field.remedies and (hopeful := [grid for grid in grids if could_help(grid, name)]):
            if field.type != "number":
                hopeless = [grid for grid in grids if grid not in hopeful]
                yield from (
                    _rerun(search, kept, {name: value}, hopeless) for value in field.remedies if value != current
                )
            elif name in job:
                yield _sweep(search, kept, field, hopeful)
    involved = {name for own in causes.values() for _, fields in own for name in fields}
    for names, changes in groupby(optional_changes(catalogue, job, involved), key=dict.keys):
        hopeless = [grid for grid in grids if not any(could_help(grid, name) for name in names)]
        if not names <= job.keys() and len(hopeless) < len(grids):
            trials = (_rerun(search, kept, change, hopeless) for change in changes)
            yield min(trials, key=lambda trial: (trial.failures, trial.level))


def helpful_changes(search: Search, failed: Candidate | None = None) -> list[tuple[Job, int]]:
    """Single changes after which something does not fail, each with its verdict; else a few that do it together.

    For a design that has `failed`, only the site is changed.
    """
    kept, with_design = KeptChecks(failed or search.nearest()), failed is None
    together: Job = {}
    for _ in range(_MOST_CHANGES_TOGETHER):
        trials = [trial for trial in _trials(search, kept, with_design) if not together.keys() & trial.change.keys()]
        cures = sorted((trial for trial in trials if trial.level < FAIL), key=lambda trial: trial.level)
        if cures:
            return [(together | trial.change, trial.level) for trial in cures]
        best = min(trials, key=lambda trial: trial.failures, default=None)
        if best is None or best.failures >= _failures(search.grids, kept):
            break
        together |= best.change
        search = search.changed(best.change)
    return []


def _trouble(catalogue: Catalogue, nearest: Candidate) -> str:
    """What is most wrong with the nearest design, if it is a matter of degree."""
    ratios = {
        each.check.rule: display.ratio_of(nearest.at(each.demand), nearest.at(each.capacity), each.check.rule.load) or 0
        for each in nearest.grid.open_outcomes
        if each.check.demand and each.check.rule.load and nearest.at(each.status) == FAIL
    }
    rule = max(ratios, key=ratios.__getitem__, default=None)
    if rule is None or not 1 < ratios[rule] < display.MAX_RATIO:
        return ""
    design, excess = nearest.design, f"{math.ceil(round(100 * ratios[rule] - 100, 5)):,}%"
    if rule.part in design and rule.unit != "in" and catalogue.fields[rule.part].headline:
        part = f"{catalogue.fields[rule.part].label} {value_words(catalogue, rule.part, design[rule.part])}"
        words = f"{part} is overstressed by {excess}"
    else:
        words = f"{display.heading(display.fill(rule.title, nearest.shown), rule.load)}: over the limit by {excess}"
    spacing = {name: design[name] for name in design if catalogue.fields[name].headline and catalogue.fields[name].unit}
    return display.closed(f"{words} {change_words(catalogue, spacing)}".strip())


def _remedy(search: Search, change: Job, level: int) -> str:
    """Where a change leaves a design field open, it says what the search then takes."""
    catalogue, system = search.site.catalogue, search.job.get("system")
    best = search.changed(change).best if None in change.values() else None
    if best is not None:
        system = best.design["system"]
        change = {name: best.design.get(name) if value is None else value for name, value in change.items()}
    return outcome_text(catalogue, level, change, system)


def _review_trials(search: Search) -> Iterator[_Trial]:
    """Each change to the site, on the groups in which it bears on every check that no candidate meets."""
    catalogue, job, kept = search.site.catalogue, search.job, KeptChecks(search.best)
    curable: dict[Grid, set[str]] = {}
    for grid in search.grids:
        if not grid.group.exclusions:
            facts = search.site.deciding_facts(grid.group)
            causes = [(set(facts.causes(each.check)), least_level(each.status) > PASS) for each in grid.open_outcomes]
            involved = {name for fields, _ in causes for name in fields}
            curable[grid] = involved.intersection(*(fields for fields, stuck in causes if stuck))

    def tried(change: Job) -> Iterator[_Trial]:
        hopeless = [grid for grid in search.grids if curable.get(grid, set()).isdisjoint(change)]
        if len(hopeless) < len(search.grids):
            yield _rerun(search, kept, change, hopeless)

    for name, current in (catalogue.defaults | job).items():
        field, hopeful = catalogue.fields[name], [grid for grid in curable if name in curable[grid]]
        if field.design or not field.remedies or not hopeful:
            continue
        if field.type != "number":
            yield from (trial for value in field.remedies if value != current for trial in tried({name: value}))
        elif name in job:
            yield _sweep(search, kept, field, hopeful)
    for change in optional_changes(catalogue, job, {name for names in curable.values() for name in names}):
        if not change.keys() <= job.keys():
            yield from tried(change)


def review_blockers(search: Search) -> list[Blocker]:
    """Where the best design needs review: the single changes to the site after which one passes."""
    catalogue = search.site.catalogue
    if search.best is None or search.best.level != REVIEW or catalogue.has_first_policy:
        return []
    cures: dict[tuple[str, ...], Job] = {}
    for trial in _review_trials(search):
        if trial.level == PASS:
            cures.setdefault(tuple(trial.change), trial.change)
    return [
        {"fields": list(change), "change": change, "verdict": "pass", "message": _remedy(search, change, PASS)}
        for change in cures.values()
    ]


def blockers(search: Search) -> list[Blocker]:
    """The first says what is wrong, and each says what would mend it."""
    catalogue, job, nearest = search.site.catalogue, search.job, search.nearest()
    found: list[Blocker] = [
        {
            "fields": list(change),
            "change": change,
            "verdict": VERDICTS[level],
            "message": _remedy(search, change, level),
        }
        for change, level in helpful_changes(search)
    ]
    if not found:
        failing = [each.check for each in nearest.grid.open_outcomes if each.failing_share] if nearest else []
        involved = {name for check in failing for name in check.facts}
        involved |= nearest.grid.group.footing(failing).fields if nearest else set()
        fields = [name for name in job if name in involved] or [name for name in job if catalogue.fields[name].design]
        if not fields:
            return []
        message = f"No change that was tried is enough. The failure depends on {needed_words(catalogue, fields)}."
        found = [{"fields": fields, "change": {}, "verdict": "fail", "message": message}]
    if nearest is not None:
        found[0]["message"] = f"{_trouble(catalogue, nearest)} {found[0]['message']}".strip()
    return found
