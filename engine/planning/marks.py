"""What a node or a check rests on, as the bits of a number, which are quick to join and to compare."""

import threading
from collections.abc import Iterable, Iterator
from typing import Any, Literal, Protocol

from engine.formulas import display
from engine.formulas.inputs import interned
from engine.formulas.nodes import Node
from engine.planning.product_rules import ProductRules
from engine.results import Source
from rules.model import LOAD_VALUES, Citation, Code, Document, Rule
from rules.selection import Bits, Selector

# `derived` is a field that the job could give in place of a value.
Kind = Literal["field", "derived", "value", "erratum", "standard", "unconfirmed", "link"]


class Knowledge(Protocol):
    """The catalog, which keeps the marks."""

    rules: dict[str, Rule]
    documents: dict[str, Document]
    derivable: frozenset[str]

    def source(self, citation: Citation, code: Code | None) -> Source: ...

    def rules_for(self, system: str | None) -> ProductRules: ...


class Marks:
    """The low bits are the selector's, for the conditions that choose among a value's definitions.

    Each other thing gets its bit when it is first met, so whatever is read back has no fixed order.
    """

    def __init__(self, catalogue: Knowledge, selector: Selector) -> None:
        self._catalogue = catalogue
        values = [rule for rule in catalogue.rules.values() if rule.defines]
        self._choosing: dict[str, Bits] = {}
        for rule in values:
            self._choosing[rule.name] = self._choosing.get(rule.name, 0) | selector.places[rule.id].branches
        listed = {rule.name for rule in catalogue.rules.values() if rule.report or rule.strictest}
        self._listed = listed.union(LOAD_VALUES.values())
        self._bits: dict[tuple[Kind, Any], Bits] = {}
        self._things: list[Any] = [None] * selector.width
        self._kinds: dict[Kind, Bits] = {}
        self._of_rules: dict[tuple[Rule, Code | None], Bits] = {}
        self._lock = threading.Lock()

    def bit(self, kind: Kind, thing: Any) -> Bits:
        if (kind, thing) not in self._bits:
            with self._lock:
                if (kind, thing) not in self._bits:
                    bit = 1 << len(self._things)
                    self._things.append(thing)
                    self._kinds[kind] = self._kinds.get(kind, 0) | bit
                    self._bits[kind, thing] = bit
        return self._bits[kind, thing]

    def only(self, bits: Bits, kind: Kind) -> Bits:
        return bits & self._kinds.get(kind, 0)

    def read(self, bits: Bits, kind: Kind) -> Iterator[Any]:
        bits = self.only(bits, kind)
        while bits:
            place = bits.bit_length() - 1
            yield self._things[place]
            bits ^= 1 << place

    def of_node(self, node: Node) -> Bits:
        if node.marks is None:
            bits = self._own(node)
            for each in node.args:
                bits |= each.marks or self.of_node(each)
            node.marks = interned(bits)
        return node.marks

    def of_nodes(self, nodes: Iterable[Node]) -> Bits:
        bits = 0
        for node in nodes:
            bits |= node.marks or self.of_node(node)
        return bits

    def _own(self, node: Node) -> Bits:
        if node.rule is not None:
            return self.of_rule(node.rule, node.code)
        if node.kind in ("input", "axis"):
            return self.bit("field", node.name)
        if node.kind == "link":
            return self.bit("link", (node.name, node.link))
        return self._of_value(node.name) if node.kind == "unknown" else 0

    def _of_value(self, name: str) -> Bits:
        return self._choosing.get(name, 0) | (self.bit("value", name) if name in self._listed else 0)

    def of_rule(self, rule: Rule, code: Code | None) -> Bits:
        if (rule, code) not in self._of_rules:
            bits = sum({self.bit(*mark) for mark in self._marks_of(rule, code)})
            self._of_rules[rule, code] = bits | self._of_value(rule.name) if rule.kind == "value" else bits
        return self._of_rules[rule, code]

    def _marks_of(self, rule: Rule, code: Code | None) -> Iterator[tuple[Kind, str]]:
        catalogue = self._catalogue
        yield from (("erratum", erratum) for erratum in rule.errata)
        documents = (each["document"] for each in rule.sources if "document" in each)
        yield from (("standard", name) for name in documents if catalogue.documents[name].series)
        if line := unconfirmed_line(catalogue, rule, code):
            yield "unconfirmed", line
        if rule.kind == "value" and rule.field_name in catalogue.derivable:
            yield "derived", rule.field_name


def unconfirmed_line(catalogue: Knowledge, rule: Rule, code: Code | None) -> str:
    """Names a value or check that has no confirmed source. It is empty for any other."""
    sources = [catalogue.source(citation, code) for citation in rule.sources]
    if not sources or any(source["confirmed"] for source in sources):
        return ""
    title = rule.title or catalogue.rules_for(rule.system).declared(rule.name, "title")
    return f"{display.fill(title, {})} ({display.cite(sources[0])})"
