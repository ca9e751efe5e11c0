"""The wizard's questions about the site. They follow from what the selected rules read and the job lacks."""

from collections.abc import Collection
from typing import Any, TypedDict

from engine.formulas.nodes import Node
from engine.planning.catalogue import Catalogue
from engine.planning.checks import Check
from engine.planning.group import Group
from engine.reporting.missing_inputs import in_field_order, missing_inputs
from engine.results import FAIL, INCOMPLETE
from engine.solving.search import Search

_CHOICES = ("choice", "boolean")


class Range(TypedDict):
    min: float
    max: float


class Question(TypedDict):
    field: str
    label: str
    help: str
    type: str
    unit: str
    range: Range | None
    options: list[Any]  # the answers that a choice takes
    default: Any
    required: bool  # otherwise it may be answered with null
    alternatives: list[str]  # fields that can be given in its place


def question(catalogue: Catalogue, name: str, *, required: bool) -> Question:
    field = catalogue.fields[name]
    options: list[Any] = list(catalogue.codes if name == "code" else field.choices)
    return {
        "field": name,
        "label": field.label,
        "help": field.help,
        "type": field.type,
        "unit": field.unit,
        "range": None if field.min is None or field.max is None else {"min": field.min, "max": field.max},
        "options": [True, False] if field.type == "boolean" else options,
        "default": field.default,
        "required": required,
        "alternatives": [],
    }


class SiteQuestions:
    def __init__(self, search: Search, skipped: Collection[str]) -> None:
        self.search = search
        self.catalogue = search.site.catalogue
        self.skipped = set(skipped)
        usable = [grid for grid in search.grids if not grid.group.exclusions]
        self.live = [grid for grid in usable if grid.least_level < FAIL]
        # With nothing left, an exception not yet claimed may still save the job.
        self.grids = self.live or usable
        self._alternatives: dict[str, set[str]] = {}
        self.required = self._required()
        self.optional = self._optional()

    def _required(self) -> list[str]:
        lacking: set[str] = set()
        traced: set[Node] = set()
        homes = {outcome: grid for grid in self.live for outcome in grid.open_outcomes}
        unknown = {outcome: grid for outcome, grid in homes.items() if outcome.has(INCOMPLETE)}
        for outcome, grid in unknown.items():
            # Once something is known to be lacking, a step need not be traced again for another candidate.
            candidate = grid.least(outcome.status != INCOMPLETE) if outcome.status.ndim else grid.first
            found = missing_inputs(candidate, outcome.check.nodes, traced if lacking else None)[0]
            lacking.update([name for name in found if not self.catalogue.fields[name].design])
        self._note_alternatives({outcome.check: grid.group for outcome, grid in unknown.items()})
        # Skipping a question that has an alternative asks for that instead.
        for name, sources in self._alternatives.items():
            if sources & lacking & self.skipped:
                lacking = lacking - sources | {name}
        return in_field_order(self.catalogue, lacking)

    def _note_alternatives(self, groups: dict[Check, Group]) -> None:
        fields, marks = self.catalogue.fields, self.catalogue.marks
        noted = 0
        for check, group in groups.items():
            new = marks.only(group.footing([check]).bits, "derived") & ~noted
            noted |= new
            for name in sorted(marks.read(new, "derived")) if new else ():
                # A field stands for those that are asked just before it and serve nothing else.
                sources = group.worked_from(check, name)
                self._alternatives[name] = {
                    each for each in sources if 0 < fields[name].order - fields[each].order < 10
                }

    def _optional(self) -> list[str]:
        site, fields, defaults = self.search.site, self.catalogue.fields, self.catalogue.defaults
        read: set[str] = {"length", self.catalogue.style_field}
        for group in (grid.group for grid in self.grids):
            # A choice with no default matters only where an exception waits on it.
            read |= {name for name in group.fields if name in defaults or fields[name].type not in _CHOICES}
            read |= site.deciding_facts(group).all.intersection(defaults)
            for lacks in site.deciding_facts(group).waiting_exceptions:
                if not lacks & self.skipped:
                    read |= lacks
        if not self.live:
            failing = ((grid, each) for grid in self.grids for each in grid.open_outcomes if each.failing_share == 1)
            read &= {
                name for grid, each in failing for name in site.deciding_facts(grid.group).causes(each.check)
            } or read
        open_fields = read.intersection(fields) - self.search.job.keys() - set(self.required)
        return in_field_order(self.catalogue, (name for name in open_fields if not fields[name].design))

    def next(self) -> Question | None:
        fields = self.catalogue.fields
        asked = [name for name in self.optional if fields[name].ask and name not in self.skipped]
        names = in_field_order(self.catalogue, [*self.required, *asked])
        if not names:
            return None
        found = question(self.catalogue, names[0], required=names[0] in self.required)
        if found["required"]:
            found["alternatives"] = [name for name, sources in self._alternatives.items() if names[0] in sources]
        return found
