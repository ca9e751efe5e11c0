"""Resolves the names in formulas to nodes, under one rulebook."""

from collections.abc import Callable, Hashable
from typing import Any

from engine.formulas import arithmetic, tables
from engine.formulas.arithmetic import Number
from engine.formulas.formula import Formula, Reference, compile_formula
from engine.formulas.nodes import Axis, Link, Node
from engine.planning.catalogue import shared
from engine.planning.links import Reach, cites_code
from engine.planning.plan_cache import PlanView
from engine.planning.rulebook import Rulebook
from rules.components import ComponentUse, child_of
from rules.measures import MEASURES
from rules.model import DESIGN_FACTS, Code, Field, Rule


class Scope:
    """`bindings` are the names that a call replaces. `use` is the component that the formulas are written in."""

    __slots__ = ("_bindings", "_nodes", "_plans", "book", "use")

    def __init__(
        self,
        book: Rulebook,
        bindings: dict[str, Node] | None = None,
        use: ComponentUse | None = None,
        plans: PlanView | None = None,
    ) -> None:
        self.book = book
        self.use = use
        self._bindings = bindings or {}
        self._plans = plans or (book.plans.replacing(bindings) if bindings else book.plans)
        self._nodes = book.catalogue.plans

    def within(self, use: ComponentUse | None) -> "Scope":
        """The same call, inside a component or, with None, in the product itself."""
        return self if use is self.use else Scope(self.book, self._bindings, use, self._plans)

    def formula(self, text: str) -> Node:
        return self._step(compile_formula(text))

    def name(self, name: str) -> Node:
        key = self._key(name)
        if key in self._bindings:
            self._plans.depends_on_calls(key)
            return self._bindings[key]
        if key is name:
            return self._plans.remember(key, self._resolve_outside if self.use else self._resolve, name)
        return self._plans.remember(key, self._resolve_in_component, name)

    def _key(self, name: str) -> str:
        return self.use.keys[name] or name if self.use else name

    def _resolve_outside(self, name: str) -> Node:
        return self.within(None)._resolve(name)

    def strictest(self, name: str) -> Node:
        """A load or limit over all the job's codes that set it."""
        book, setting = self.book, self._setting_peers(name)
        if not setting:
            return self.name(name)
        nodes = dict.fromkeys((self if peer is book else Scope(peer, self._bindings)).name(name) for peer in setting)
        if len(nodes) == 1:
            return next(iter(nodes))
        pick = arithmetic.greatest if book.product_rules.strictest[name] == "max" else arithmetic.least
        return shared(book.catalogue, (name, *nodes), lambda: Node("strictest", name, pick, tuple(nodes)))

    def _setting_peers(self, name: str) -> list[Rulebook]:
        """With several codes, those that set a load or limit."""
        book = self.book
        if name not in book.product_rules.strictest:
            return []
        self._plans.depends_on("several codes")
        self._plans.depends_on_name(name)
        if not book.peers or name in book.given:
            return []
        self._plans.depends_on_other_rulebooks()
        return [peer for peer in book.peers if peer.definition(name) or peer.waits_on(name)]

    def bypassed(self) -> list[Node]:
        """The definitions that the job's own fields stand in for."""
        return [self._value(rule) for name in self.book.given if (rule := self.book.definition(name))]

    def cited_code(self, rule: Rule) -> Code | None:
        """The governing code, for a rule whose clause, confirmation or wording depends on it."""
        if not cites_code(rule):
            return None
        self._plans.depends_on_code()
        return self.book.code

    def combine(self, function: Callable[..., Number], *args: Node) -> Node:
        return self._keep((function, args), "step", "", function, args)

    def unknown(self, name: str, lacks: frozenset[str]) -> Node:
        return self._keep(("unknown", name, lacks), "unknown", name, lacks=lacks)

    def column(self, axis: Axis, name: str) -> Node:
        """A property of the chosen part; with no name, the design field itself."""
        options = self._keep(axis, "axis", axis.slot.name, axis=axis)
        label = f"{axis.slot.name}.{name}" if name else axis.slot.name
        return self._keep((axis, name), "property", label, lambda choice: choice.column(name), (options,), axis=axis)

    def _keep(self, key: Hashable, *args: Any, **named: Any) -> Node:
        node: Node = self._nodes.get(key) or self._nodes.setdefault(key, Node(*args, **named))
        return node

    def _arguments(self, formula: Formula) -> tuple[Node, ...]:
        return tuple([self._call(r) if r.bindings else self.name(r.name) for r in formula.references])

    def _step(self, formula: Formula) -> Node:
        args = self._arguments(formula)
        if formula.is_reference:
            return args[0]
        return self._keep((formula, args), "step", "", args=args, formula=formula)

    def _call(self, reference: Reference) -> Node:
        def make() -> Node:
            bound = {self._key(name): self._step(formula) for name, formula in reference.bindings}
            return Scope(self.book, self._bindings | bound, self.use).name(reference.name)

        return self._plans.remember((self.use, reference), make)

    def _resolve_in_component(self, name: str) -> Node:
        """The dimension that the use gives, or else the component's own value, or else the standard's."""
        book, use = self.book, self.use
        assert use is not None
        self._plans.depends_on_calls(self._key(name))
        if child := child_of(use.children, name):
            return self.within(child).name(name.partition(".")[2])
        is_own = name in use.own_names
        defined_as = use.value(name) if is_own else name
        self._plans.depends_on_name(defined_as)
        if (dimension := use.dimension(name)) in book.product_rules.values:
            self._plans.depends_on_name(dimension)
            if given := book.definition(dimension):
                return self.within(use.parent)._value(given)
            if waiting := book.waits_on(dimension):
                return self.unknown(dimension, waiting)
        rule = book.definition(defined_as, shared_only=True)
        if name in book.catalogue.fields and (not is_own or defined_as in book.product_rules.sized):
            self._plans.depends_on(("given", name))
            if name in book.given or rule is None:
                return self._keep(("input", name), "input", name)
        return self._one_size(rule) if rule else self.unknown(defined_as, book.waits_on(defined_as, shared_only=True))

    def _resolve(self, name: str) -> Node:
        book = self.book
        if book.links is not None and (reach := book.links.reach(name)):
            self._plans.depends_on_calls(reach.names)
            if reach.names.isdisjoint(self._bindings):
                return self._link(name, reach)
        self._plans.depends_on_name(name)
        rule = None if name in book.given else book.definition(name)
        # A general case stands in for an exception not claimed, but not for a mount or infill not given.
        if rule is not None and not (book.undescribed and book.waits_on(name) & DESIGN_FACTS):
            return self._raised(self._value(rule)) if name in book.raised else self._one_size(rule)
        slot, _, property_name = name.partition(".")
        if slot in book.axes:
            return self.column(book.axes[slot], property_name)
        if use := child_of(book.product_rules.uses.top, name):
            return self.within(use).name(property_name)
        waiting = book.waits_on(name)
        if not waiting and self._setting_peers(name):
            return self.strictest(name)
        field = book.catalogue.fields.get(slot)
        if field is not None and book.product_rules.product is None and slot in book.catalogue.slot_names:
            return self.unknown(name, frozenset({"system"}))
        if field is not None and field.measures and property_name:
            return self._measure(field, property_name)
        if field is not None and slot == name and name not in book.product_rules.slots:
            return self._input(name)
        if name in book.code.facts or name == "code":
            self._plans.depends_on_code()
            fact = book.code.facts.get(name, book.code.id)
            number = arithmetic.text_code(fact) if isinstance(fact, str) else arithmetic.scalar(fact)
            return self._keep(("fact", name, fact), "step", name, lambda: number)
        return self.unknown(name, waiting)

    def _link(self, name: str, reach: Reach) -> Node:
        product = self.book.product_rules.product
        assert product is not None
        known = {"system": product.id, "kind": product.kind}
        for field in (field for field in ("mount", "infill") if field in reach.facts):
            self._plans.depends_on_name(field)
            known[field] = self.book.axes[field].fixed or ""
        facts = tuple(each for each in known.items() if each[0] in reach.facts)
        place = self.book.place_of_link(name)
        return self._keep(("link", name, facts, place), "link", name, link=Link(facts, place))

    def _one_size(self, rule: Rule) -> Node:
        """A value. One that sizes a design field takes the size that serves all the job's codes, since one is built."""
        book, use = self.book, self.use
        if rule.name not in book.product_rules.sized:
            return self._value(rule)
        self._plans.depends_on("several codes")
        if not book.peers:
            return self._value(rule)
        self._plans.depends_on_other_rulebooks()
        if use is not None:
            self._plans.depends_on_selection(book.product_rules.selector.watched([use.rule.id]))
        using = (peer for peer in book.peers if peer is book or use is None or peer.applies(use.rule.id))
        nodes = dict.fromkeys(
            (self if peer is book else Scope(peer, self._bindings, use))._value(own)
            for peer in using
            if (own := rule if peer is book else peer.definition(rule.name))
        )
        if len(nodes) == 1:
            return next(iter(nodes))
        # A spacing is safer smaller, and so is rounded down. Any other size is safer larger.
        is_spacing = book.catalogue.fields[rule.bare_name].rounds == "down"
        pick = arithmetic.least if is_spacing else arithmetic.greatest
        return self._keep((rule.name, *nodes), "strictest", rule.name, pick, tuple(nodes))

    def _input(self, name: str) -> Node:
        return self._keep(("input", name), "input", name)

    def _raised(self, load: Node) -> Node:
        """The greater of the code's load and the job's."""
        return self._keep(("raised", load), "strictest", load.name, arithmetic.greatest, (load, self._input(load.name)))

    def _measure(self, field: Field, name: str) -> Node:
        read = MEASURES[field.measures].read

        def measure(given: Number) -> Number:
            return arithmetic.scalar(read(getattr(given, "text", "")).get(name, arithmetic.UNKNOWN))

        label = f"{field.id}.{name}"
        return self._keep(("measure", label), "measure", label, measure, (self._input(field.id),))

    def _value(self, rule: Rule) -> Node:
        formula = None
        if rule.formula is not None:
            formula = compile_formula(rule.formula)
            args = self._arguments(formula)
        elif rule.lookup is not None:
            args = (self.name(rule.lookup["by"]),)
        else:
            assert rule.table is not None
            args = tuple(self.formula(rule.table[way]) for way in ("row", "column") if rule.table.get(way))
        code = self.cited_code(rule)
        node: Node | None = self._nodes.get((rule, code, args))
        if node is not None:
            return node
        if formula is not None:
            node = Node("value", rule.name, args=args, formula=formula, rule=rule, code=code)
        else:
            function = tables.finder(rule.lookup["values"]) if rule.lookup else tables.interpolator(rule.table or {})
            node = Node("value", rule.name, function, args, rule=rule, code=code)
        kept: Node = self._nodes.setdefault((rule, code, args), node)
        return kept
