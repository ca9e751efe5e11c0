"""The rules that apply to one group under one code."""

from collections.abc import Hashable

from engine.formulas.nodes import Axis
from engine.lazy import cached_property
from engine.planning.catalogue import Catalogue, shared
from engine.planning.links import Links
from engine.planning.plan_cache import PlanCache, PlanView
from engine.planning.product_rules import ProductRules
from rules.model import Code, Rule
from rules.selection import Selection

_NOTHING: frozenset[str] = frozenset()
_LAST_PLACE = 7
MOST_LINKED_CODES = _LAST_PLACE + 1


def precedence(rule: Rule) -> int:
    """A default yields to any other definition, and a shared default to a product's."""
    return 2 if not rule.default else 1 if rule.system else 0


def _place_flags(name: str, place: int) -> list[Hashable]:
    return [("place", name, digit) for digit in range(place.bit_length()) if place >> digit & 1]


class Rulebook:
    def __init__(
        self,
        catalogue: Catalogue,
        product_rules: ProductRules,
        code: Code,
        selection: Selection,
        given: frozenset[str],
        links: Links | None,
        link_places: dict[str, int],
    ) -> None:
        self.link_places = link_places
        self.links = links
        self.catalogue = catalogue
        self.product_rules = product_rules
        self.code = code
        self.given, self.raised = shared(catalogue, ("given", product_rules, given), lambda: self._sorted_out(given))
        self.selection = selection
        self.applies, self.lacks = selection.applies, selection.lacks
        self.axes: dict[str, Axis] = {}
        self.peers: list[Rulebook] = []  # with several codes, one for each
        self.undescribed = False  # a product with no mount or no infill

    def _sorted_out(self, given: frozenset[str]) -> tuple[frozenset[str], frozenset[str]]:
        """The fields that stand in for a value, and those that only raise one."""
        catalogue = self.catalogue
        # Another product's design field cannot stand in for what this one works out, such as its own lag's length.
        own = {*self.product_rules.slots, *self.product_rules.sized.values()}
        raised = frozenset(name for name in given if catalogue.fields[name].raises)
        return frozenset(name for name in given if name in own or name not in catalogue.slot_names) - raised, raised

    def join(self, axes: dict[str, Axis], peers: list["Rulebook"]) -> None:
        """Completes the rulebook with what the group's codes share."""
        self.axes, self.peers = axes, peers if len(peers) > 1 else []
        self.undescribed = any(axis.dimension is None and axis.fixed is None for axis in axes.values())

    @cached_property
    def _cache(self) -> PlanCache:
        catalogue, own = self.catalogue, self.product_rules
        return shared(catalogue, (own, self.links), lambda: PlanCache(own, catalogue.derivable, catalogue.replaceable))

    @cached_property
    def plans(self) -> PlanView:
        cache = (self.peers or [self])[0]._cache  # one for them all, though the catalog's may be dropped meanwhile
        return PlanView(cache, self._state(cache), [peer._state(cache) for peer in self.peers])

    def _state(self, cache: PlanCache) -> int:
        flags: list[Hashable] = [("given", name) for name in self.given | self.raised]
        flags += ["undescribed"] * self.undescribed + ["several codes"] * bool(self.peers)
        flags += (flag for name, place in self.link_places.items() for flag in _place_flags(name, place))
        return cache.state({"code": self.code, **self.axes}, flags, self.selection)

    def place_of_link(self, name: str) -> int:
        """Which of the job's codes is the first to give this value as this one does."""
        for flag in _place_flags(name, _LAST_PLACE):
            self.plans.depends_on(flag)
        return self.link_places.get(name, 0)

    def definition(self, name: str, shared_only: bool = False) -> Rule | None:
        live = [
            rule
            for rule in self.product_rules.values.get(name, ())
            if not (shared_only and rule.system) and self.applies(rule.id) and rule.defines
        ]
        if len(live) > 1:
            replaced = {target for rule in live for target in rule.overrides}
            live = [rule for rule in live if rule.id not in replaced]
            top = max(map(precedence, live))
            live = [rule for rule in live if precedence(rule) == top]
        return live[0] if len(live) == 1 else None

    def waits_on(self, name: str, shared_only: bool = False) -> frozenset[str]:
        """The absent facts that could yet give a name another definition."""
        ids = (rule.id for rule in self.product_rules.values.get(name, ()) if not (shared_only and rule.system))
        return _NOTHING.union(*map(self.lacks, ids))
