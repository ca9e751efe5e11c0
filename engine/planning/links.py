"""Finds the values that a search plans as links: those that the site alone decides, such as its loads.

A plan that held the IBC's own 200 lb would be made again for each code and occupancy, with all that is worked from
it. One that holds a link to "the point load here" serves every site.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from engine.formulas.formula import Formula, compile_formula
from engine.lazy import cached_property
from engine.planning.catalogue import Catalogue
from engine.planning.product_rules import ProductRules
from rules.components import child_of
from rules.conditions import facts_tested
from rules.model import DESIGN_FACTS, GROUP_FIELDS, Rule


class Reach(NamedTuple):
    """All that any definition of a value could read."""

    names: frozenset[str]
    facts: frozenset[str]  # those that choose among the definitions


@lru_cache(maxsize=16384)
def cites_code(rule: Rule) -> bool:
    """Whether its clause, confirmation or wording depends on the governing code."""
    cites = any("cite" in each or isinstance(each.get("confirmed"), list) for each in rule.sources)
    return cites or "{code}" in rule.unmet_title


def _names_in(formula: Formula) -> Iterator[str]:
    for reference in formula.references:
        yield reference.name
        for _, argument in reference.bindings:
            yield from _names_in(argument)


class Links:
    """The linked values of one product."""

    def __init__(self, catalogue: Catalogue, own: ProductRules) -> None:
        self._own = own
        self._shared = catalogue.rules_for(None)
        self._design_fields = catalogue.slot_names | {*GROUP_FIELDS}
        self._reaches: dict[str, Reach | None] = {}

    def reach(self, name: str) -> Reach | None:
        """None for a value that rests on the design or the product, or that is the same at every site."""
        found = self._reach(name)
        return found if found is not None and found.facts - DESIGN_FACTS else None

    @cached_property
    def names(self) -> list[str]:
        return [name for name in self._own.values if "." not in name and self.reach(name)]

    @cached_property
    def design_facts(self) -> frozenset[str]:
        """Those that any linked value's rules test."""
        return DESIGN_FACTS & frozenset().union(*(reach.facts for reach in map(self.reach, self.names) if reach))

    def _reach(self, name: str) -> Reach | None:
        if name not in self._reaches:
            self._reaches[name] = self._find(name)
        return self._reaches[name]

    def _find(self, name: str) -> Reach | None:
        own = self._own
        if name.partition(".")[0] in self._design_fields or child_of(own.uses.top, name):
            return None
        if any(rule.system or rule.sized for rule in own.values.get(name, ())):
            return None
        names, facts = {name}, set[str]()
        for rule in self._shared.values.get(name, ()):
            facts |= facts_tested(rule.when) | ({"code"} if cites_code(rule) else set())
            for each in (each for text in rule.formulas for each in _names_in(compile_formula(text))):
                below = self._reach(each)
                if below is None:
                    return None
                names |= below.names
                facts |= below.facts
        return Reach(frozenset(names), frozenset(facts))
