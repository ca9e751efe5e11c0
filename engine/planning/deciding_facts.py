"""Which of a job's facts decide a group's checks. The wizard asks for them, and a result lists their defaults."""

from engine.lazy import cached_property
from engine.planning.catalogue import shared
from engine.planning.checks import Check
from engine.planning.group import Group
from rules.selection import Bits


class DecidingFacts:
    def __init__(self, group: Group) -> None:
        self._group = group
        self._catalogue = group.catalogue

    @cached_property
    def all(self) -> frozenset[str]:
        """The facts, given or not, on which any of the checks turn."""
        return self._deciding(self._selectable)

    def causes(self, check: Check) -> frozenset[str]:
        """The job fields on which one check's numbers, or its applying, rest."""
        footing, own = self._group.footing([check]), self._catalogue.selector.places.get(check.rule.id)
        facts = check.facts if check.axis else self._deciding(footing.bits | (own.branches if own else 0))
        return footing.fields | facts | ({"code"} if facts & self._group.books[0].code.facts.keys() else set())

    @cached_property
    def waiting_exceptions(self) -> set[frozenset[str]]:
        """For each rule that could yet change the checks, the absent facts that it waits on."""
        return {lacks for book in self._group.books for lacks in book.selection.each_lack(self._selectable)}

    def _deciding(self, wanted: Bits) -> frozenset[str]:
        return frozenset().union(*[book.selection.pivots(wanted) for book in self._group.books])

    @cached_property
    def _selectable(self) -> Bits:
        """The conditions that could change the group's checks."""
        group = self._group
        own = group.product_rules

        def without_values() -> Bits:
            parts = (part for name in group.axes for part in own.parts[name].values())
            return own.selector.watched(
                [rule.id for rule in own.statements if rule.kind == "check" or rule.overrides]
                + [part.id for part in parts if group.fixed.get(part.slot, part.name) == part.name]
                + [slot.id for slot in own.slots.values()]
            )

        others = shared(self._catalogue, ("selectable", *group.fixed.values(), *group.axes), without_values)
        return others | group.whole_footing.bits
