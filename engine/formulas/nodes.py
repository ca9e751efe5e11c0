"""The graph of a calculation. A node is made once for each formula and inputs, so equal work is shared."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from engine.formulas.arithmetic import UNKNOWN, Number
from engine.formulas.formula import Formula
from engine.formulas.inputs import ANY_LINK, Inputs, field_bits, interned, link_bit
from engine.lazy import cached_property
from rules.model import Code, Part, Rule, Slot
from rules.parts import section_part

NodeKind = Literal["input", "axis", "property", "measure", "value", "step", "strictest", "unknown", "link"]
_NONE: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class Axis:
    """A design field with the options that the site leaves open."""

    slot: Slot
    dimension: int | None  # counted from the last; None for mount and infill, which are fixed in a group
    parts: dict[str, Part]  # all of the slot's options
    offered: tuple[str, ...]
    undecided: dict[str, frozenset[str]]  # those of `offered` that wait on absent facts
    search: dict[str, Any] | None  # for a number
    leader: "Axis | None" = None
    fixed: str | None = None  # the group's mount or infill
    columns: dict[Hashable, Number] = field(default_factory=dict)  # part properties, shaped to broadcast

    @cached_property
    def takes_any_section(self) -> bool:
        """Whether every part is a section, and so may be given anywhere."""
        return bool(self.slot.sections) and all(section_part(self.slot, name) for name in self.parts)

    @cached_property
    def withheld(self) -> list[Part]:
        """The parts that are not offered here."""
        names = () if self.fixed else self.parts.keys() - set(self.offered)
        return [part for name, part in self.parts.items() if name in names]


class Link(NamedTuple):
    facts: tuple[tuple[str, str], ...] = ()  # of the design, where the value's rules test them
    place: int = 0  # among the job's codes


_NO_LINK = Link()


class Node:
    """Its `formula`, or else its `function`, of the values of `args`.

    An input is read from the job, and an axis gives the options being tried.
    A `value` node is a pack's value: `formula.references` and `args` correspond, unless it is a table or lookup.
    A `measure` is a number that a text field stands for.
    A `step` is an unnamed formula, such as a check's demand or the argument of a call.
    A `link` stands for the value of its name at whichever site is being searched.
    """

    __slots__ = (
        *("kind", "name", "function", "args", "formula", "rule", "code", "axis", "lacks", "link"),
        *("reads", "folded", "marks", "_ancestry"),
    )

    def __init__(
        self,
        kind: NodeKind,
        name: str = "",
        function: Callable[..., Number] = lambda: UNKNOWN,
        args: tuple["Node", ...] = (),
        *,
        formula: Formula | None = None,
        rule: Rule | None = None,
        code: Code | None = None,
        axis: Axis | None = None,
        lacks: frozenset[str] = frozenset(),
        link: Link = _NO_LINK,
    ) -> None:
        self.kind = kind
        self.name = name
        self.function = function
        self.args = args
        self.formula = formula
        self.rule = rule
        self.code = code
        self.axis = axis
        self.lacks = lacks
        self.link = link
        # For every job that gives none of the fields that a node reads, its figure is the same. It is worked once.
        self.reads: Inputs = inputs_of(args) if args else _own_inputs(self)
        self.folded: Any = None
        self.marks: int | None = None  # see engine/planning/marks.py
        self._ancestry: tuple[Node, ...] = ()

    @property
    def ancestry(self) -> tuple["Node", ...]:
        """This node and all that it is worked from, each after its own inputs. It stops at a link."""
        seen: dict[Node, None] = {}

        def visit(node: Node) -> None:
            for each in node.args:
                if each not in seen:
                    visit(each)
            seen[node] = None

        if not self._ancestry:
            visit(self)
            self._ancestry = tuple(seen)
        return self._ancestry

    def fields(self) -> Iterator[str]:
        return (node.name for node in self.ancestry if node.kind in ("input", "axis"))

    def __repr__(self) -> str:
        return f"<{self.kind} {self.name or (self.formula and self.formula.text)}>"


def inputs_of(nodes: Iterable[Node]) -> Inputs:
    bits = 0
    for node in nodes:
        bits |= node.reads
    return interned(bits)


def _own_inputs(node: Node) -> Inputs:
    if node.kind == "link":
        return ANY_LINK | link_bit((node.name, node.link))
    if node.axis is not None:
        # The run's length sets the spacings that are tried.
        return field_bits([node.name, node.axis.slot.same_as or node.name, node.name if node.axis.parts else "length"])
    return field_bits([node.name]) if node.kind == "input" else 0
