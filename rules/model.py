"""What a knowledge base holds. Every member is plain JSON, so a record is also a database row."""

from dataclasses import dataclass, field
from typing import Any, Literal, TypedDict

Scalar = str | float | bool
Facts = dict[str, Scalar]
# A condition is an OR of ANDs of [operator, fact, operand].
Condition = list[list[list[Any]]]
RuleKind = Literal["value", "check", "note", "quantity", "load_path", "component"]

ALWAYS: Condition = [[]]
GROUP_FIELDS = ("system", "mount", "infill")
DESIGN_FACTS = frozenset({*GROUP_FIELDS, "kind"})
# The value that measures each load case.
LOAD_VALUES = {"point": "point_load", "line": "line_load", "infill": "infill_load", "wind": "design_wind"}

# In a source's `confirmed`, every edition that says where its text was read.
ALL_READ = "all read"

# Where a user's older pack and this release have named different things alike: the shipped field, and the user's value.
STANDARD_PREFIX = "standard_"
OWN_SUFFIX = "__own"


class Citation(TypedDict, total=False):
    """A source as a pack gives it: a document and clause, or a clause of whichever code governs."""

    document: str
    clause: str
    cite: str
    confirmed: bool | list[str]
    evidence: str


@dataclass(frozen=True, eq=False, slots=True)
class Document:
    id: str
    pack: str
    title: str
    kind: str
    edition: str = ""
    confirmed: bool = False
    series: str = ""  # of a standard: its name without the year


@dataclass(frozen=True, eq=False, slots=True)
class Code:
    id: str
    pack: str
    title: str
    facts: Facts
    references: list[str]
    clauses: dict[str, str]
    aliases: list[str]
    based_on: str | None = None
    counts_as_base: bool = False
    note: str = ""
    read_in: str = ""


@dataclass(frozen=True, eq=False, slots=True)
class Field:
    """A job field. `choices` maps each choice to its aliases."""

    id: str
    pack: str
    type: str
    label: str
    help: str
    unit: str = ""
    min: float | None = None
    max: float | None = None
    choices: dict[str, list[str]] = field(default_factory=dict)
    default: Scalar | None = None
    remedies: list[Scalar] = field(default_factory=list)
    design: bool = False
    fact: bool = False
    order: float = 90
    ask: bool = False
    raises: bool = False
    narrows: bool = False
    measures: str = ""
    read_as_given: bool = False  # a design field that a product may read without having it in its design
    not_covered: list[dict[str, Any]] = field(default_factory=list)
    try_if_absent: bool = False  # its remedies are tried even where the job leaves it out
    symbol: str = ""
    try_with: Facts = field(default_factory=dict)  # the other fields that those remedies need
    phrase: str = ""  # how a sentence says it, such as "posts at {value} o.c."
    phrases: dict[str, list[str]] = field(default_factory=dict)  # the same for single values, best first
    titles: dict[str, str] = field(default_factory=dict)  # of values whose names are not plain words
    rounds: str = ""  # down or up: the safe way to a sixteenth of an inch
    headline: bool = False  # it is part of a design's summary

    def in_range(self, number: float) -> bool:
        return (self.min is None or number >= self.min) and (self.max is None or number <= self.max)

    @property
    def is_label(self) -> bool:
        """It names the job, its code or its style, so no check needs to read it."""
        return self.narrows or (self.type == "text" and not self.design and not self.measures)

    @property
    def is_fact(self) -> bool:
        return self.fact or (not self.design and self.type in ("choice", "boolean"))


@dataclass(frozen=True, eq=False, slots=True)
class Rule:
    """One selectable piece of knowledge. `kind` says which of the later members it uses."""

    id: str
    pack: str
    kind: RuleKind
    name: str
    title: str = ""
    system: str | None = None
    when: Condition = field(default_factory=lambda: ALWAYS)
    where: str | None = None
    overrides: list[str] = field(default_factory=list)
    sources: list[Citation] = field(default_factory=list)
    errata: list[str] = field(default_factory=list)
    unit: str = ""
    # value (with no formula, lookup or table it only declares the name) and quantity
    symbol: str = ""
    formula: str | None = None
    lookup: dict[str, Any] | None = None
    table: dict[str, Any] | None = None
    default: bool = False
    strictest: str | None = None
    report: bool = False
    sized: bool = False  # it is a design field, worked out where the job leaves it open
    # check
    part: str = ""
    load: str | None = None
    demand: str | None = None
    capacity: str | None = None
    require: str | None = None
    otherwise: str = "fail"
    review_kind: str = ""
    unmet_title: str = ""
    advice: str = ""
    covers: list[str] = field(default_factory=list)
    # note, quantity and load path
    note_kind: str = ""
    size: str = ""
    per_leg: bool = False
    cut: dict[str, str] = field(default_factory=dict)  # formulas for the pieces that a length is cut into
    parts: dict[str, list[str]] = field(default_factory=dict)
    # any rule of a component: the component that its formulas are written in, and the use that it was copied for
    component: str = ""
    use: str = ""
    # component: the one that is named, and the packs whose values are worked inside it
    target: str = ""
    standards: list[str] = field(default_factory=list)

    @property
    def public_id(self) -> str:
        """A check's id in results, which is the same in every product that names its component."""
        return self.id.partition(":")[0]

    @property
    def bare_name(self) -> str:
        """Its name as formulas write it. `name` also says which component, or which use of one, keeps it."""
        return self.name.rpartition(".")[2]

    @property
    def field_name(self) -> str:
        """The job field that would stand in for this value."""
        return self.bare_name if self.sized else self.name

    @property
    def formulas(self) -> list[str]:
        table, lookup = self.table or {}, self.lookup or {}
        texts = [self.formula, self.where, self.demand, self.capacity, self.require, *self.cut.values()]
        return [text for text in (*texts, table.get("row"), table.get("column"), lookup.get("by")) if text is not None]

    @property
    def defines(self) -> bool:
        return self.kind == "value" and not (self.formula is None and self.lookup is None and self.table is None)


@dataclass(frozen=True, eq=False, slots=True)
class Product:
    id: str
    pack: str
    title: str
    manufacturer: str
    kind: str
    sources: list[Citation]
    covers_codes: list[str]
    fabricated: bool = False  # no manufacturer's report stands behind it
    retired: dict[str, str] = field(default_factory=dict)  # its rules of earlier releases, and what replaces each
    short_title: str = ""


@dataclass(frozen=True, eq=False, slots=True)
class Slot:
    """A design field as one product has it."""

    id: str
    pack: str
    system: str
    name: str
    when: Condition
    properties: dict[str, dict[str, Any]]
    search: list[dict[str, Any]]
    default: Scalar | None = None
    chosen: bool = False
    same_as: str | None = None
    distinct: bool = False
    where: str | None = None
    default_as: str | None = None  # the design field whose value `check` takes when the job leaves this one out
    sections: str = ""  # the family of sections that it takes, listed or not
    sources: list[Citation] = field(default_factory=list)  # of those sections


@dataclass(frozen=True, eq=False, slots=True)
class Part:
    """One option of a slot."""

    id: str
    pack: str
    system: str
    slot: str
    name: str
    title: str
    aliases: list[str]
    when: Condition
    properties: dict[str, float]
    sources: list[Citation]
    on_request: bool = False
    styles: list[str] = field(default_factory=list)

    def has_style(self, style: str) -> bool:
        return style in (self.styles or [self.name])


@dataclass(frozen=True, eq=False, slots=True)
class Erratum:
    id: str
    pack: str
    at: str
    printed: str
    recomputed: str
    side: str
    grade: str
    finding: str
    where: str | None = None


@dataclass(frozen=True, eq=False, slots=True)
class Content:
    """All the records of one knowledge-base version, in pack order."""

    documents: list[Document] = field(default_factory=list)
    codes: list[Code] = field(default_factory=list)
    fields: list[Field] = field(default_factory=list)
    products: list[Product] = field(default_factory=list)
    slots: list[Slot] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    errata: list[Erratum] = field(default_factory=list)
