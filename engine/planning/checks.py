"""Planned checks and statements, with what each rests on."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any

from engine.formulas import display
from engine.formulas.formula import PLACEHOLDER
from engine.formulas.inputs import Inputs, field_bits, interned
from engine.formulas.nodes import Axis, Node, inputs_of
from engine.lazy import cached_property
from engine.planning.catalogue import Catalogue, shared
from engine.results import Source
from rules.conditions import facts_tested
from rules.model import Citation, Code, Rule
from rules.selection import Bits

OFFERED = "?offered"  # a column of every axis: 1, 0, or unknown while it waits on a fact


@dataclass(frozen=True, eq=False, slots=True)
class Cover:
    """A part is checked under a load wherever `gate` is true. Equal covers are one object."""

    part: str
    load: str
    gate: Node | None


@dataclass(eq=False, slots=True)
class Check:
    """`demand <= capacity`, or `require`, wherever `gate` is true."""

    id: str
    rule: Rule
    code: Code | None
    catalogue: Catalogue
    gate: Node | None
    demand: Node | None = None
    capacity: Node | None = None
    require: Node | None = None
    load: Node | None = None
    axis: Axis | None = None  # set where the check is that a part is offered
    reads: Inputs = field(init=False)
    covers: tuple[Cover, ...] = field(init=False)
    # Its outcome, once worked, for the jobs that give none of the fields that it reads.
    folded: Any = field(init=False, default=None)
    _marks: Bits | None = field(init=False, default=None)
    _cited: list["_Cited"] | None = field(init=False, default=None)

    def __post_init__(self) -> None:
        self.reads = inputs_of(self.nodes)
        found = [(self.rule.part, load, self.gate) for load in self.rule.covers or filter(None, [self.rule.load])]
        self.covers = tuple([shared(self.catalogue, each, partial(Cover, *each)) for each in found])

    @property
    def nodes(self) -> tuple[Node, ...]:
        return tuple(filter(None, (self.gate, self.demand, self.capacity, self.require)))

    @property
    def marks(self) -> Bits:
        if self._marks is None:
            marks = self.catalogue.marks
            self._marks = interned(marks.of_rule(self.rule, self.code) | marks.of_nodes(self.nodes))
        return self._marks

    def sources(self, follow: Callable[[Node], Node]) -> list[Source]:
        """The check's own, then those of the load, the limit and the strength that it compares."""
        if self._cited is None:
            self._cited = [*self._citations()]
        found: list[Source] = []
        for each in self._cited:
            found += _linked_sources(self.catalogue, follow(each[0]), each[1]) if isinstance(each, tuple) else [each]
        found = distinct(found)
        return [source.copy() for source in [source for source in found if not is_own(source)] or found]

    def _citations(self) -> Iterator["_Cited"]:
        yield from (self.catalogue.source(citation, self.code) for citation in self.rule.sources)
        for node in filter(None, (self.load, self.capacity, self.require, self.demand)):
            yield from _nearest_sources(self.catalogue, node, through_own=node is self.load)

    @property
    def facts(self) -> frozenset[str]:
        """The facts that select it, or its part."""
        whens = [part.when for part in self.axis.parts.values()] if self.axis else [self.rule.when]
        return frozenset().union(*map(facts_tested, whens))

    @property
    def named(self) -> list[str]:
        """The fields that its wording prints."""
        return PLACEHOLDER.findall(self.rule.title + self.unmet_title + self.rule.advice)

    @property
    def unmet_title(self) -> str:
        return self.rule.unmet_title.replace("{code}", self.code.id if self.code else "")

    @property
    def heading(self) -> str:
        """Its title, for no design in particular."""
        return _heading(self.rule.title, self.rule.load)


@lru_cache(maxsize=4096)
def _heading(title: str, load: str | None) -> str:
    return display.heading(display.fill(title, {}), load)


# A source, or a link to be followed for its sources, with whether to look through the project's own.
_Cited = Source | tuple[Node, bool]


def _nearest_sources(catalogue: Catalogue, node: Node, through_own: bool) -> Iterator[_Cited]:
    passes_on = node.kind != "value" or (node.formula is not None and node.formula.is_reference)
    if node.kind == "link":
        yield node, through_own
    elif node.kind == "value":
        sources = [catalogue.source(each, node.code) for each in sources_of(node)]
        yield from sources
        passes_on = passes_on or (through_own and all(map(is_own, sources)))
    for each in node.args if passes_on else ():
        yield from _nearest_sources(catalogue, each, through_own)


def _linked_sources(catalogue: Catalogue, node: Node, through_own: bool) -> list[Source]:
    def find() -> list[Source]:
        return [each for each in _nearest_sources(catalogue, node, through_own) if not isinstance(each, tuple)]

    return shared(catalogue, ("sources", node, through_own), find)


def sources_of(node: Node) -> list[Citation]:
    return node.rule.sources if node.rule else []


def is_own(source: Source) -> bool:
    """The project's own statics and readings, which have no edition, are cited only where nothing else is."""
    return source["kind"] == "recommendation" and not source["edition"]


def distinct(sources: Iterable[Source]) -> list[Source]:
    return list({(source["document"], source["clause"]): source for source in sources}.values())


@dataclass(frozen=True, eq=False)
class Statement:
    """A note or a quantity, with the nodes that its text prints."""

    rule: Rule
    gate: Node | None
    amount: Node | None
    names: dict[str, Node]
    cut: dict[str, Node]

    @cached_property
    def nodes(self) -> tuple[Node, ...]:
        return tuple(node for node in (self.gate, self.amount, *self.names.values()) if node)

    @cached_property
    def reads(self) -> Inputs:
        """The fields that select it, or that it prints or is worked from, short of any link."""
        printed = PLACEHOLDER.findall(self.rule.title + self.rule.size)
        return inputs_of(self.nodes) | field_bits([*printed, *facts_tested(self.rule.when)])
