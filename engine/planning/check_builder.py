"""Turns the rules that apply in one scope into checks and statements, adding the checks that keep it failing closed."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from engine.formulas import arithmetic
from engine.formulas.arithmetic import Number
from engine.formulas.formula import PLACEHOLDER
from engine.formulas.nodes import Axis, Node
from engine.planning.batches import Batch
from engine.planning.catalogue import shared
from engine.planning.checks import OFFERED, Check, Cover, Statement
from engine.planning.scope import Scope
from rules.model import DESIGN_FACTS, LOAD_VALUES, Rule

T = TypeVar("T")


def _unless(truth: Number) -> Number:
    # An unknown exception grants nothing.
    return (truth != 1) * arithmetic.TRUE


def _unknown_if_false(truth: Number) -> Number:
    return arithmetic.either(truth, arithmetic.UNKNOWN)


def _not_false(truth: Number) -> Number:
    return (truth != 0) * arithmetic.TRUE


def _anywhere(truth: Number) -> Number:
    return arithmetic.TRUE if truth.any() else arithmetic.FALSE


class CheckBuilder:
    def __init__(self, scope: Scope, suffix: str) -> None:
        self.scope = scope
        self.book = book = scope.book
        self._suffix = suffix
        fixed = (axis for axis in book.axes.values() if axis.fixed)
        self._awaited = frozenset().union(*(facts for axis in fixed for facts in axis.undecided.values()))

    def _overriding(self, rule: Rule) -> list[Rule]:
        return [each for each in self.book.product_rules.overriders.get(rule.id, ()) if self.book.applies(each.id)]

    def _is_kept(self, rule: Rule) -> bool:
        # A check or load path that waits on an absent fact is kept, and is unknown unless it would pass anyway.
        lacks, has_product = self.book.lacks(rule.id), self.book.product_rules.product is not None
        if lacks and (rule.kind not in ("check", "load_path") or (not has_product and lacks & DESIGN_FACTS)):
            return False
        return bool(lacks or self.book.applies(rule.id)) and all(each.where for each in self._overriding(rule))

    def _planned(self, kind: str, plan: Callable[[Rule], T]) -> list[T]:
        """In pack order."""
        plans, state = self.book.plans, self.book.selection.state

        def make(batch: Batch) -> list[T]:
            plans.depends_on_selection(batch.watched)
            return [plan(rule) for rule in batch.rules if self._is_kept(rule)]

        found: list[T] = []
        for batch in self.book.product_rules.batches(kind):
            if state & batch.selecting:
                found += plans.remember((batch, self._suffix, self._awaited), make, batch)
        return found

    def _join(self, function: Callable[..., Number], nodes: list[Node | None]) -> Node | None:
        joined = None
        for node in filter(None, nodes):
            joined = node if joined is None else self.scope.combine(function, joined, node)
        return joined

    def _scope_of(self, rule: Rule) -> Scope:
        return self.scope.within(self.book.product_rules.uses.by_id.get(rule.use))

    def _truth(self, text: str, rule: Rule | None = None) -> Node:
        node = (self._scope_of(rule) if rule else self.scope).formula(text)
        return node if node.formula and node.formula.is_truth else self.scope.combine(arithmetic.truth, node)

    def _gate(self, rule: Rule) -> Node | None:
        parts: list[Node | None] = [self._truth(LOAD_VALUES[rule.load]) if rule.load else None]
        parts.append(self._truth(rule.where, rule) if rule.where else None)
        use = self.book.product_rules.uses.by_id.get(rule.use)
        while use is not None:
            parts.append(self._truth(use.rule.where, use.rule) if use.rule.where else None)
            use = use.parent
        for other in self._overriding(rule):
            parts.append(self.scope.combine(_unless, self._truth(other.where or "true", other)))
        if lacks := self.book.lacks(rule.id):
            parts.append(self.scope.unknown("", lacks))
        return self._join(arithmetic.both, parts)

    def _check(self, rule: Rule, gate: Node | None, axis: Axis | None = None, **nodes: Node | None) -> Check:
        catalogue, code = self.book.catalogue, self.scope.cited_code(rule)
        key = ("check", rule, code, self._suffix, gate, *nodes.values())
        return shared(
            catalogue,
            key,
            lambda: Check(rule.public_id + self._suffix, rule, code, catalogue, gate, **nodes, axis=axis),
        )

    def _own_rule(self, name: str, title: str, part: str, load: str | None = None, unmet: str = "") -> Rule:
        product = self.book.product_rules.product
        system = product.id if product else "guard"
        sources = product.sources if product else []
        return shared(
            self.book.catalogue,
            ("rule", system, name, title),
            lambda: Rule(
                f"{system}.{name}",
                system,
                "check",
                name,
                title,
                sources=sources,
                part=part,
                load=load,
                unmet_title=unmet,
            ),
        )

    def _pack_check(self, rule: Rule) -> Check:
        lacks = self.book.lacks(rule.id)
        # Where the mount itself waits on the same fact nothing can pass yet, so the check is not worth working.
        if not lacks.isdisjoint(self._awaited):
            loaded = self._truth(LOAD_VALUES[rule.load]) if rule.load else None
            return self._check(rule, loaded, require=self.scope.unknown("", lacks))
        texts, scope = {"demand": rule.demand, "capacity": rule.capacity}, self._scope_of(rule)
        nodes = {name: scope.formula(text) if text else None for name, text in texts.items()}
        nodes["load"] = self.scope.formula(LOAD_VALUES[rule.load]) if rule.load else None
        require = self._truth(rule.require, rule) if rule.require else None
        return self._check(rule, self._gate(rule), None, **nodes, require=require)

    def pack_checks(self) -> list[Check]:
        return self._planned("check", self._pack_check)

    def offered_check(self, axis: Axis) -> Check:
        name = axis.slot.name
        label = self.book.catalogue.fields[name].label
        suits = "the site" if name == "mount" else "the site and mount"
        part = f"The {{{name}}} mount" if name == "mount" else f"{label} {{{name}}}"
        unmet = f"{part} does not suit {suits}"
        rule = self._own_rule(f"{name}_offered", f"{part} suits {suits}", "guard", unmet=unmet)
        return self._check(rule, None, axis, require=self.scope.column(axis, OFFERED))

    def usage_check(self, name: str, relevance: Node) -> Check:
        """Keeps a field that the job gives: a lag's length is not met by choosing a bolt."""
        title = f"The design uses the {self.book.catalogue.fields[name].label.lower()} that was given"
        used = self.scope.combine(_not_false, relevance)
        # Where no candidate uses the field, it is left unused rather than failing them all.
        gate = self.scope.combine(_anywhere, used)
        return self._check(self._own_rule(f"{name}_used", title, "guard"), gate, require=used)

    def stated_check(self, name: str, title: str, truth: Node) -> Check:
        return self._check(self._own_rule(name, title, "guard"), None, require=truth)

    def _loads(self) -> dict[str, Node]:
        return {load: self._truth(name) for load, name in LOAD_VALUES.items()}

    def coverage_checks(self, checks: list[Check]) -> list[Check]:
        """An unknown check for each part and load of the load path that a candidate might have no check for."""
        paths, awaiting = self._planned("load_path", lambda rule: rule), []
        if all(self.book.lacks(path.id) for path in paths):
            every = (rule for rule in self.book.product_rules.statements if rule.kind == "load_path")
            lacks = frozenset().union(*(self.book.lacks(rule.id) for rule in every))
            awaiting.append(
                self.stated_check("load_path", "A load path must be set out", self.scope.unknown("", lacks))
            )
        covers = tuple(dict.fromkeys([each for check in checks for each in check.covers]))
        return awaiting + self.book.plans.remember((self._suffix, covers), lambda: [*self._uncovered(paths, covers)])

    def _uncovered(self, paths: list[Rule], covers: tuple[Cover, ...]) -> Iterator[Check]:
        for batch in self.book.product_rules.batches("load_path"):
            self.book.plans.depends_on_selection(batch.watched)
        covering: dict[tuple[str, str], list[Node | None]] = {}
        for cover in covers:
            covering.setdefault((cover.part, cover.load), []).append(cover.gate)
        loaded = self.book.plans.remember(("loads",), self._loads)
        for path in paths:
            for part, load in ((part, load) for part, loads in path.parts.items() for load in loads):
                gates = covering.get((part, load), [])
                if None not in gates and loaded[load] not in gates:
                    covered = self._join(arithmetic.either, gates) or self.scope.formula("false")
                    gate = self._join(
                        arithmetic.both, [loaded[load], self.scope.combine(_unless, covered), self._gate(path)]
                    )
                    title = f"No check covers the {part.replace('_', ' ')} under the {load} load"
                    rule = self._own_rule(f"uncovered.{part}.{load}", title, part, load)
                    yield self._check(rule, gate, require=self.scope.combine(_unknown_if_false, covered))

    def _statement(self, rule: Rule) -> Statement:
        fields, scope = self.book.catalogue.fields, self._scope_of(rule)
        names = {
            name: scope.strictest(name)
            for name in PLACEHOLDER.findall(rule.title + rule.size)
            if name not in fields or fields[name].type in ("number", "integer")
        }
        amount = scope.formula(rule.formula) if rule.formula else None
        cut = {name: scope.formula(text) for name, text in rule.cut.items()}
        gate = self._gate(rule)
        key = ("statement", rule, gate, amount, *names.values(), *cut.values())
        return shared(self.book.catalogue, key, lambda: Statement(rule, gate, amount, names, cut))

    def statements(self, kind: str) -> list[Statement]:
        return self._planned(kind, self._statement)
