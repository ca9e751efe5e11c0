"""Judges one design as a job gives it."""

from collections.abc import Mapping, Sequence
from typing import Any

from engine.formulas.nodes import Axis
from engine.planning.catalogue import Catalogue
from engine.planning.group import Group
from engine.planning.site import Site
from engine.results import FAIL, Job
from engine.solving.choices import searched_values
from engine.solving.evaluation import Evaluation
from engine.solving.grid import Grid
from engine.solving.search import groups_for, pinned_fields
from engine.wording.fields import ASSUMED, CHOSEN, labeled
from rules.model import GROUP_FIELDS


def group_of(site: Site, job: Job) -> Group:
    """The job's product, mount and infill. One left out is filled in only where there is no choice, or a default."""
    catalogue = site.catalogue
    fixed = {name: job.get(name) for name in GROUP_FIELDS}
    if None in fixed.values() and (fixed["system"] or pinned_fields(catalogue, job)):
        groups = groups_for(site, job)
        groups = [group for group in groups if not group.exclusions] or groups
        for name in GROUP_FIELDS:
            possible = {group.fixed[name] for group in groups}
            slot = catalogue.rules_for(fixed["system"]).slots.get(name)
            if len(possible) == 1:
                fixed[name] = possible.pop()
            elif fixed[name] is None and slot is not None and slot.default in possible:
                fixed[name] = slot.default
            groups = [group for group in groups if fixed[name] in (None, group.fixed[name])]
    if fixed["system"] is None:
        return site.group()
    return site.group(*fixed.values())


def as_given(job: Job, axis: Axis) -> Sequence[Any] | None:
    """What `check` takes for a design field: the job's value, else the pack's default or choice, else nothing."""
    slot = axis.slot
    if slot.name in job or axis.leader is not None:
        return None
    if slot.default_as in job:
        return (job[slot.default_as],)
    if slot.default is not None and (not axis.parts or slot.default in axis.offered):
        return (slot.default,)
    if slot.chosen or (axis.parts and len(searched_values(axis)) == 1):
        return None
    return (None,)


class DesignCheck:
    def __init__(self, catalogue: Catalogue, job: Job, prices: Mapping[str, float] | None = None) -> None:
        self.job = job
        self.site = Site.of(catalogue, job)
        self.group = group = group_of(self.site, job)
        grid = Grid(group, Evaluation(catalogue, job, lambda axis: as_given(job, axis)), prices)
        if grid.size > 1:
            chosen = grid.best()
            design = (grid.least(grid.shortfall) if chosen.level == FAIL else chosen).settings
            grid = Grid(group, Evaluation(catalogue, job, lambda axis: (design.get(axis.slot.name),)), prices)
        self.candidate = grid.first

    def assumptions(self) -> list[str]:
        """The design fields that were filled in."""
        catalogue, group = self.site.catalogue, self.group
        lines = []
        for name, value in self.candidate.design.items():
            if name not in self.job:
                chosen = name in group.axes and group.axes[name].slot.chosen and value != group.axes[name].slot.default
                how = CHOSEN if chosen or name in group.sized else ASSUMED
                lines.append(labeled(catalogue, name, value, group.fixed.get("system")) + how)
        return lines
