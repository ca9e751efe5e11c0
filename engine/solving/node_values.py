"""The numbers of one job: each node is worked when it is first read."""

import copy
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from numpy import ndarray

from engine.formulas.arithmetic import UNKNOWN, Number, coded_text, collapsed, scalar
from engine.formulas.inputs import ANY_LINK, Inputs, field_bits
from engine.formulas.nodes import Axis, Node, inputs_of
from engine.planning.catalogue import Catalogue
from engine.planning.site import Site
from engine.results import Job
from engine.solving.choices import Choice, legs_of, searched_values
from rules.measures import lengths_text

# Says which values to try for a design field, or None for what a search would try. A mapping says so by name.
Chooser = Callable[[Axis], Sequence[Any] | None] | Mapping[str, Sequence[Any]]
MOST_FOLDED = 512  # elements; larger arrays are not worth the memory
_cached_code = lru_cache(maxsize=4096)(coded_text)


class Values(dict[Node, Any]):
    """A dict, so that reading a node already worked runs no Python."""

    __slots__ = (
        *("_catalogue", "_choices", "_chooser", "_job", "_known", "_legs_field", "_links", "_site", "_sweeps"),
        *("legs", "varied"),
    )

    def __init__(self, catalogue: Catalogue, job: Job, chooser: Chooser, sweeps: Mapping[str, Number]) -> None:
        self._catalogue = catalogue
        self._job = job
        self.legs, self._legs_field = legs_of(catalogue.standard_job(job)), catalogue.standard_name("legs")
        self._known = catalogue.defaults | job
        self._chooser = chooser
        self._sweeps = sweeps
        self._choices: dict[Axis, Choice] = {}
        self._site: Site | None = None
        self._links: list[Node] = []
        defaults = catalogue.defaults
        given = [name for name, value in job.items() if name not in defaults or value != defaults[name]]
        tried = catalogue.slot_names if callable(chooser) else chooser
        # What may differ here from what folded figures were worked for. A group fixes the two left out.
        self.varied = field_bits({*given, *tried, *sweeps} - {"mount", "infill"}) | ANY_LINK

    def take_from(self, earlier: "Values") -> Inputs:
        """Copies a like job's figures for the nodes that read nothing that differs, and returns what may differ."""
        assert not (self._chooser or earlier._chooser or earlier._sweeps)
        differing = {*self._sweeps, *["length"] * (self.legs != earlier.legs)}
        alike = (name for name in self._catalogue.fields if self._known.get(name) == earlier._known.get(name))
        same = ANY_LINK | field_bits(name for name in alike if name not in differing)
        links = earlier._links if self._known["code"] == earlier._known["code"] else []  # each is to one of the codes
        same |= inputs_of(link for link in links if self[link].tobytes() == earlier[link].tobytes())
        changed = ~same
        self.update({node: figure for node, figure in earlier.items() if not node.reads & changed})
        return changed

    def straight(self, length: float, kept: Iterable[Node]) -> "Values":
        """The same candidates on a straight run of this length, with the figures of `kept` as they are here."""
        other = copy.copy(self)
        other.clear()
        other.update({node: self[node] for node in kept})
        other._known = {**self._known, "length": length, self._legs_field: lengths_text([length])}
        other._links = []
        return other

    def __missing__(self, node: Node) -> Any:
        foldable = not node.reads & self.varied
        found = node.folded if foldable else None
        if found is None:
            formula = node.formula
            found = formula.work(self, node.args) if formula is not None else self._work(node)
            # A figure that all candidates have alike is one number, and so is what is worked from it.
            if type(found) is ndarray:
                found = collapsed(found)
            if foldable and getattr(found, "size", 0) <= MOST_FOLDED:
                node.folded = found
        self[node] = found
        return found

    def _work(self, node: Node) -> Any:
        if node.args:
            return node.function(*[self[each] for each in node.args])
        if node.axis:
            return self.choice(node.axis)
        if node.kind == "link":
            self._site = self._site or Site.of(self._catalogue, self._job)
            self._links.append(node)
            return self[self._site.follow(node)]
        return self._input(node.name) if node.kind == "input" else node.function()

    def _input(self, name: str) -> Number:
        if name in self._sweeps:
            return self._sweeps[name]
        given = self._known.get(name)
        if isinstance(given, str):
            return _cached_code(given)
        return scalar(given) if isinstance(given, int | float) else UNKNOWN

    def choice(self, axis: Axis) -> Choice:
        found = self._choices.get(axis)
        if found is None:
            found = self._choices[axis] = self._choose(axis)
        return found

    def _choose(self, axis: Axis) -> Choice:
        name = axis.slot.name
        if axis.dimension is None:
            return Choice(axis, (axis.fixed,), None)
        values = self._chooser(axis) if callable(self._chooser) else self._chooser.get(name)
        if values is None and name in self._job:
            values = (self._job[name],)
        if values is None and axis.leader is not None:
            leading = self.choice(axis.leader)
            return Choice(axis, leading.values, leading.dimension)
        return Choice(axis, tuple(values or searched_values(axis, self.legs)), axis.dimension)
