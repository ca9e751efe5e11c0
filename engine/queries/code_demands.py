"""The limits, loads and checks that a job's codes set before any product is chosen."""

import ast
import math
from collections.abc import Iterable
from functools import cached_property

from engine.formulas.arithmetic import truth
from engine.formulas.formula import compile_formula, reference_at
from engine.planning.catalogue import Catalogue, shared
from engine.planning.checks import distinct
from engine.planning.product_rules import ProductRules
from engine.planning.scope import Scope
from engine.planning.site import Site
from engine.results import Job, Source
from engine.solving.evaluation import Evaluation
from engine.solving.grid import Grid
from rules import conditions
from rules.model import DESIGN_FACTS, Citation, Code, Rule


def cited(catalogue: Catalogue, citations: Iterable[Citation], code: Code | None) -> list[Source]:
    return distinct(catalogue.source(citation, code) for citation in citations)


def is_yes_no(catalogue: Catalogue, product_rules: ProductRules, name: str) -> bool:
    """Whether every definition of a name gives true or false."""

    def gives_truth(node: ast.expr) -> bool:
        if (reference := reference_at(node)) is not None:
            return is_yes_no(catalogue, product_rules, reference.name)
        match node:
            case ast.IfExp(_, yes, no):
                return gives_truth(yes) and gives_truth(no)
            case ast.Name(id="true" | "false") | ast.Call(ast.Name(id="given")) | ast.UnaryOp(ast.Not()):
                return True
        return isinstance(node, ast.Compare | ast.BoolOp)

    def find() -> bool:
        if name in catalogue.fields:
            return catalogue.fields[name].type == "boolean"
        rules = [rule for rule in product_rules.values.get(name, ()) if rule.defines]
        return bool(rules) and all(rule.formula and gives_truth(compile_formula(rule.formula).tree) for rule in rules)

    return shared(catalogue, ("yes_no", product_rules, name), find)


def applies_when(rule: Rule) -> str:
    if rule.where and rule.when == [[]]:
        return rule.where
    return conditions.describe(rule.when) + (f", where {rule.where}" if rule.where else "")


class Demands:
    """Call under `np.errstate(all="ignore")`. Of the design fields, only the infill counts: codes name it."""

    def __init__(self, catalogue: Catalogue, job: Job) -> None:
        self.catalogue = catalogue
        self.job = job
        self.site = Site.of(catalogue, job)
        self.group = self.site.group(infill=job.get("infill"))
        self.product_rules = self.group.product_rules
        self.candidate = Grid(self.group, Evaluation(catalogue, job)).first

    def limit(self, name: str) -> float:
        """A value over all the codes; NaN where it is unknown."""
        return self.candidate.number(self.group.scopes[0].strictest(name))

    @cached_property
    def scopes(self) -> list[Scope]:
        """One for each code, in which a default that a product may replace is unknown."""
        of_products = {rule.name for rule in self.catalogue.content.rules if rule.system and rule.defines}
        opened = []
        for scope in self.group.scopes:
            book = scope.book
            names = [
                name
                for name in self.product_rules.values
                if (rule := book.definition(name))
                and rule.default
                and (name in of_products or book.waits_on(name) & DESIGN_FACTS)
            ]
            opened.append(Scope(book, {name: scope.unknown(name, frozenset({"system"})) for name in names}))
        return opened

    def truth(self, scope: Scope, formula: str | None) -> float:
        """1, 0, or NaN where it turns on the design."""
        return self.candidate.number(scope.combine(truth, scope.formula(formula or "true")))

    @cached_property
    def checks(self) -> dict[Rule, list[Scope]]:
        """The checks that some design could miss here, each with the codes that make it."""
        found: dict[Rule, list[Scope]] = {}
        for scope in self.scopes:
            book = scope.book
            selected = [
                rule
                for rule in self.product_rules.statements
                if book.applies(rule.id) or frozenset() < book.lacks(rule.id) <= DESIGN_FACTS
            ]
            replaced = {
                target
                for rule in selected
                if rule.overrides and book.applies(rule.id) and self.truth(scope, rule.where) == 1
                for target in rule.overrides
            }
            for rule in selected:
                if rule.kind == "check" and rule.id not in replaced and self._binds(scope, rule):
                    found.setdefault(rule, []).append(scope)
        return found

    def _binds(self, scope: Scope, rule: Rule) -> bool:
        # The checks that all guards of a kind share are statics, not the code's demands.
        sources = cited(self.catalogue, rule.sources, scope.book.code)
        is_law = any(source["kind"] == "law" for source in sources)
        if not is_law and (rule.load or "kind" in conditions.facts_tested(rule.when)):
            return False
        if self.truth(scope, rule.where) == 0:
            return False
        return rule.require is None or self.truth(scope, rule.require) != 1

    def reads(self, rule: Rule, *formulas: str | None) -> set[str]:
        """The fields and values under these formulas of one of `checks`."""
        nodes = [scope.formula(text) for scope in self.checks[rule] for text in formulas if text]
        return {each.name for node in nodes for each in node.ancestry}

    def sources(self, rule: Rule) -> list[Source]:
        books = [scope.book for scope in self.checks[rule]]
        return distinct(each for book in books for each in cited(self.catalogue, rule.sources, book.code))

    def is_looser(self, name: str, than: "Demands") -> bool:
        new, old = self.limit(name), than.limit(name)
        if math.isnan(new) or math.isnan(old) or name not in self.product_rules.strictest:
            return new != old
        return new < old if self.product_rules.strictest[name] == "max" else new > old
