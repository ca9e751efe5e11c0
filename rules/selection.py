"""Selects what applies to a set of facts.

Each branch of a condition is an AND, so it is matched in two halves: its tests on the site, once for each job, and its
tests on the design, once for each product, mount and infill. A half gives one bit for each branch, and `&` joins them.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from msgspec.json import encode

from rules import conditions, durable
from rules.model import DESIGN_FACTS, Condition, Facts

Bits = int
_NOTHING: frozenset[str] = frozenset()


class PlainMatcher:
    """Serves where durable-rules cannot be installed, and is the oracle that tests hold it to."""

    def __init__(self, all_conditions: Sequence[Condition]) -> None:
        self._conditions = all_conditions

    def match(self, facts: Facts) -> set[int]:
        return {place for place, condition in enumerate(self._conditions) if conditions.holds(condition, facts)}


@dataclass(frozen=True, eq=False)
class Place:
    """Where one distinct condition stands among the bits. Its own bit lies just above those of its branches."""

    condition: Condition
    facts: set[str]  # those that it tests
    holds: Bits
    branches: Bits
    watched: Bits  # those, and the bits that say which of its facts are absent

    def each_branch(self) -> Iterator[tuple[Bits, list[list[object]]]]:
        return ((self.holds >> step, branch) for step, branch in enumerate(self.condition, start=1))


@dataclass(frozen=True)
class Match:
    """How the branches fare in their tests on some of the facts."""

    met: Bits
    possible: Bits  # met, or held up only by absent facts
    absent: Bits
    wrong: dict[str, Bits]  # for each fact that is given, the branches that it fails
    right: Bits  # failed by no fact that is given
    nearly_right: Bits  # failed by one at most


class _Half:
    """Every branch's tests on the site's facts, or on the design's."""

    def __init__(self, places: Iterable[Place], absent_bits: dict[str, Bits], is_own: Callable[[str], bool]) -> None:
        halves: dict[bytes, tuple[list[list[object]], set[Bits]]] = {}
        tests: dict[bytes, tuple[list[object], set[Bits]]] = {}
        for bit, branch in (each for place in places for each in place.each_branch()):
            own = [test for test in branch if is_own(str(test[1]))]
            halves.setdefault(encode(own), (own, set()))[1].add(bit)
            for test in own:
                tests.setdefault(encode(test), (test, set()))[1].add(bit)
        self._halves = [(own, sum(bits)) for own, bits in halves.values()]
        self._tests = [(test, sum(bits)) for test, bits in tests.values()]
        self._absent_bits = {fact: bit for fact, bit in absent_bits.items() if is_own(fact)}

    @cached_property
    def _matcher(self) -> durable.DurableMatcher | PlainMatcher:
        return (durable.DurableMatcher if durable.AVAILABLE else PlainMatcher)([[own] for own, _ in self._halves])

    def match(self, facts: Facts, among: Bits) -> Match:
        wrong: dict[str, Bits] = {}
        barred = once = twice = 0
        for test, bits in self._tests:
            if not conditions.passes(test, facts):
                if (fact := str(test[1])) in facts:
                    wrong[fact] = wrong.get(fact, 0) | bits
                elif test[0] == "given":
                    barred |= bits
        for bits in wrong.values():
            twice |= once & bits
            once |= bits
        met = sum(self._halves[place][1] for place in self._matcher.match(facts))
        absent = sum(bit for fact, bit in self._absent_bits.items() if fact not in facts)
        return Match(met & among, among & ~(barred | once), absent, wrong, among & ~once, among & ~twice)


class Selector:
    def __init__(self, items: Iterable[tuple[str, str | None, Condition]]) -> None:
        """Each item has an id, the one system that it belongs to if any, and a condition."""
        keys = {item: ((system, encode(condition)), condition) for item, system, condition in items}
        distinct = dict(keys.values())
        tests = [test for condition in distinct.values() for branch in condition for test in branch]
        by_fact: dict[str, list[list[object]]] = {}
        for test in tests:
            by_fact.setdefault(test[1], []).append(test)
        self._thresholds = [(fact, conditions.numbers_in(own)) for fact, own in by_fact.items()]
        self.absent_bits = {fact: 1 << place for place, fact in enumerate(by_fact)}
        self.tested = dict.fromkeys(by_fact, 0)  # for each fact, the branches that test it
        self.width = len(by_fact)
        placed = {key: self._place(condition) for key, condition in distinct.items()}
        self.places = {item: placed[key] for item, (key, _) in keys.items()}
        self.distinct = [*placed.values()]
        self.every_branch = sum(place.branches for place in self.distinct)
        self._of_system: dict[object, Bits] = {}
        for (system, _), place in placed.items():
            self._of_system[system] = self._of_system.get(system, 0) | place.branches
        self._site = _Half(self.distinct, self.absent_bits, lambda fact: fact not in DESIGN_FACTS)
        self._design = _Half(self.distinct, self.absent_bits, DESIGN_FACTS.__contains__)
        self._designs: dict[Hashable, Match] = {}

    def _place(self, condition: Condition) -> Place:
        holds = 1 << self.width + len(condition)
        branches = holds - (1 << self.width)
        self.width = holds.bit_length()
        facts = conditions.facts_tested(condition)
        place = Place(condition, facts, holds, branches, holds | branches | sum(self.absent_bits[f] for f in facts))
        for bit, branch in place.each_branch():
            for test in branch:
                self.tested[str(test[1])] |= bit
        return place

    def key(self, facts: Facts) -> Hashable:
        """Equal for facts that no condition tells apart: a number counts only by its side of each threshold."""
        return tuple(
            [
                (bisect_left(marks, value), bisect_right(marks, value))
                if marks and isinstance(value := facts.get(fact), int | float)
                else facts.get(fact)
                for fact, marks in self._thresholds
            ]
        )

    def match_site(self, facts: Facts) -> Match:
        return self._site.match(facts, self.every_branch)

    def select(self, site: Match, design: Facts) -> "Selection":
        key = tuple(design.items())
        if key not in self._designs:
            own = self._of_system.get(None, 0) | self._of_system.get(design.get("system"), 0)
            self._designs[key] = self._design.match(design, own)
        return Selection(self, site, self._designs[key])

    def watched(self, items: Iterable[str]) -> Bits:
        """The bits of a selection's `state` that say whether these items apply, and what they wait on."""
        bits = 0
        for place in {self.places[item] for item in items}:
            bits |= place.watched
        return bits


class Selection:
    """What applies to one design at one site, and what waits on an absent fact."""

    __slots__ = ("_design", "_selector", "_site", "state")

    def __init__(self, selector: Selector, site: Match, design: Match) -> None:
        self._selector, self._site, self._design = selector, site, design
        met, every = site.met & design.met, selector.every_branch
        holding = (met + every) & ~every  # any branch that is met carries into its condition's own bit
        # The conditions that hold, the branches that wait, and the facts that are absent.
        self.state = holding | site.possible & design.possible & ~met | site.absent | design.absent

    def applies(self, item: str) -> bool:
        place = self._selector.places.get(item)
        return place is not None and self.state & place.holds != 0

    def lacks(self, item: str) -> frozenset[str]:
        """The absent facts that could yet make an item apply. It is empty for one that applies, or never can."""
        place = self._selector.places.get(item)
        return self._lacks(place) if place is not None and self.state & place.branches else _NOTHING

    def _lacks(self, place: Place) -> frozenset[str]:
        state, absent_bits = self.state, self._selector.absent_bits
        waiting = [] if state & place.holds else [branch for bit, branch in place.each_branch() if state & bit]
        compared = (str(fact) for branch in waiting for name, fact, _ in branch if name != "given")
        return frozenset([fact for fact in compared if state & absent_bits[fact]])

    def each_lack(self, wanted: Bits) -> set[frozenset[str]]:
        """What each condition waits on, among those that are `wanted`."""
        waiting = self.state & wanted
        return {self._lacks(place) for place in self._selector.distinct if place.branches & waiting} - {_NOTHING}

    def pivots(self, wanted: Bits) -> set[str]:
        """The facts whose value, if changed or supplied, could change whether one of the `wanted` conditions holds."""
        site, design = self._site, self._design
        right = wanted & site.right & design.right
        nearly = wanted & (site.right & design.nearly_right | site.nearly_right & design.right)
        found = {fact for fact, bits in self._selector.tested.items() if bits & right}
        return found.union([fact for half in (site, design) for fact, bits in half.wrong.items() if bits & nearly])
