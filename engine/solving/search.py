"""Searches the catalogue for a job, and picks the options worth showing."""

from collections.abc import Iterator, Mapping

import numpy as np

from engine.lazy import cached_property
from engine.planning.catalogue import Catalogue
from engine.planning.group import Group
from engine.planning.ranking import VERDICT_STEP
from engine.planning.site import Site
from engine.results import FAIL, Job, Rejection
from engine.solving.choices import spread
from engine.solving.evaluation import Evaluation
from engine.solving.grid import Candidate, Grid
from rules.model import GROUP_FIELDS

OPTIONS_SHOWN = 8


def pinned_fields(catalogue: Catalogue, job: Job) -> list[str]:
    """The design fields that a job gives and that products have as slots."""
    return [name for name in job if name in catalogue.slot_names and name not in GROUP_FIELDS]


def groups_for(site: Site, job: Job, linked: bool = False) -> list[Group]:
    """The groups that keep the most of the job's design fields, among the products that have every part it names."""
    catalogue = site.catalogue
    pinned = pinned_fields(catalogue, job)
    named = [name for name in [*pinned, "mount", "infill"] if isinstance(job.get(name), str)]
    groups: list[Group] = []
    for system in [job["system"]] if "system" in job else catalogue.products:
        parts = catalogue.rules_for(system).parts
        if all(job[name] in parts.get(name, ()) for name in named):
            groups += site.groups(system, job, linked)
    if not pinned:
        return groups

    def reads(group: Group, name: str) -> bool:
        return catalogue.fields[name].read_as_given and name in group.fields

    def kept(group: Group) -> int:
        # A product may read a number that it does not search, as every post reads the depth of its base.
        return sum(name in group.axes or name in group.sized or reads(group, name) for name in pinned)

    most = max(map(kept, groups), default=0)
    return [group for group in groups if kept(group) == most]


class Search:
    def __init__(
        self, catalogue: Catalogue, job: Job, prices: Mapping[str, float] | None = None, like: Evaluation | None = None
    ) -> None:
        """`like` is the evaluation of another search, whose figures serve wherever the two jobs agree."""
        self.job = job
        self.site = Site.of(catalogue, job)
        self.evaluation = evaluation = Evaluation(catalogue, job)
        if like is not None:
            evaluation.take_from(like)
        self.grids = [Grid(group, evaluation, prices) for group in groups_for(self.site, job, linked=True)]

    def changed(self, change: Job) -> "Search":
        """The search for the same job with some fields changed. None takes a field out."""
        job = {name: value for name, value in (self.job | change).items() if value is not None}
        return Search(self.site.catalogue, job, like=self.evaluation)

    @cached_property
    def bests(self) -> list[Candidate]:
        """The best candidate of each group that has one with no failure, best first."""
        bests = [grid.best() for grid in self.grids if grid.least_level < FAIL]
        return sorted(bests, key=lambda candidate: candidate.rank)

    @cached_property
    def best(self) -> Candidate | None:
        """The first of `bests`, found without ranking the groups that cannot hold it."""
        level = min((grid.least_level for grid in self.grids), default=FAIL)
        leading = [grid.best() for grid in self.grids if grid.least_level == level < FAIL]
        return min(leading, key=lambda candidate: candidate.rank, default=None)

    def options(self, limit: int = OPTIONS_SHOWN) -> list[Candidate]:
        """Each system's best comes first; then other mounts, other infills, and other main parts."""
        picked: dict[tuple[Grid, tuple[int, ...]], Candidate] = {}
        for candidate in self._by_variety():
            picked.setdefault((candidate.grid, candidate.index), candidate)
            if len(picked) >= limit:
                break
        return sorted(picked.values(), key=lambda candidate: candidate.rank)

    def _by_variety(self) -> Iterator[Candidate]:
        yield from filter(None, [self.best])
        yield from _first_of_each(self.bests, "system")
        leading = [candidate for candidate in self.bests if candidate.level == self.bests[0].level]
        yield from _first_of_each(leading, "system", "mount")
        yield from _first_of_each(self.bests, "system", "infill")
        if leading:
            yield from _variants(leading[0])

    def nearest(self) -> Candidate | None:
        """The rejected candidate that comes closest."""
        grids = [grid for grid in self.grids if not grid.group.exclusions] or self.grids
        least = min((grid.least_shortfall for grid in grids), default=0.0)
        tied = [
            grid.least(np.where(grid.shortfall == least, grid.open_questions * VERDICT_STEP + grid.economy, np.inf))
            for grid in grids
            if grid.least_shortfall == least
        ]
        return min(tied, key=lambda candidate: candidate.rank, default=None)

    def rejections(self) -> list[Rejection]:
        """How many candidates each check rejected. One candidate may count under several."""
        found: dict[str, Rejection] = {}
        for grid in self.grids:
            size = grid.size
            for outcome in grid.open_outcomes:
                count, check = round(outcome.failing_share * size), outcome.check
                if count and check.id in found:
                    found[check.id]["count"] += count
                elif count:
                    sources = check.sources(self.site.follow)
                    found[check.id] = {"id": check.id, "title": check.heading, "count": count, "sources": sources}
        return sorted(found.values(), key=lambda rejection: -rejection["count"])


def _first_of_each(candidates: list[Candidate], *fields: str) -> list[Candidate]:
    firsts: dict[tuple[str, ...], Candidate] = {}
    for candidate in candidates:
        firsts.setdefault(tuple([candidate.grid.group.fixed[name] for name in fields]), candidate)
    return list(firsts.values())


def _variants(best: Candidate) -> list[Candidate]:
    """The best design for each other option of the group's main parts."""
    grid = best.grid
    variants: list[Candidate] = []
    for choice in grid.choices.values():
        count = len(choice.values)
        if choice.axis.slot.distinct and count > 1:
            for place in range(count):
                barred = spread([0.0 if other == place else np.inf for other in range(count)], choice.dimension)
                variants.append(grid.best(barred))
    return sorted((each for each in variants if each.level <= min(best.level, FAIL - 1)), key=lambda each: each.rank)
