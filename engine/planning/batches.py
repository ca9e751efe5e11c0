"""A product's checks, notes and quantities in short runs, each of one pack or component and planned as a whole."""

from dataclasses import dataclass
from itertools import groupby

from rules.model import Rule
from rules.selection import Bits, Selector

_LONGEST = 12  # a longer run would seldom be selected the same way twice


@dataclass(frozen=True, eq=False)
class Batch:
    rules: list[Rule]
    selecting: Bits  # a selection that has none of these selects none of the rules
    watched: Bits  # all that bears on which rules are selected, and on what overrides them


def batches_of(rules: list[Rule], overriders: dict[str, list[Rule]], selector: Selector) -> list[Batch]:
    """In pack order."""
    found = []
    for _, alike in groupby(rules, key=lambda rule: (rule.pack, rule.use)):
        run = [*alike]
        for own in (run[start : start + _LONGEST] for start in range(0, len(run), _LONGEST)):
            selecting = sum(place.holds | place.branches for place in {selector.places[rule.id] for rule in own})
            bearing = [each.id for rule in own for each in (rule, *overriders.get(rule.id, ()))]
            found.append(Batch(own, selecting, selector.watched(bearing)))
    return found
