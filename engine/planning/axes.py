"""The design fields of one group, each with the options that the site leaves open."""

from engine.formulas.nodes import Axis
from engine.planning.catalogue import shared
from engine.planning.product_rules import search_id
from engine.planning.rulebook import Rulebook
from rules.model import GROUP_FIELDS, Slot


def design_axes(fixed: dict[str, str], books: list[Rulebook]) -> tuple[dict[str, Axis], frozenset[str]]:
    """A group's design fields, and the absent facts on which their being there waits."""
    axes: dict[str, Axis] = {}
    waiting: set[str] = set()
    for slot in sorted(books[0].product_rules.slots.values(), key=lambda slot: slot.same_as is not None):
        if any(book.applies(slot.id) or book.lacks(slot.id) for book in books):
            waiting.update(*(book.lacks(slot.id) for book in books))
            axes[slot.name] = _axis(fixed, books, slot, axes.get(slot.same_as or ""))
    return axes, frozenset(waiting)


def _axis(fixed: dict[str, str], books: list[Rulebook], slot: Slot, leader: Axis | None) -> Axis:
    parts = books[0].product_rules.parts[slot.name]
    names = [fixed[slot.name]] if slot.name in fixed else parts
    offered = tuple(
        name for name in names if all(book.applies(parts[name].id) or book.lacks(parts[name].id) for book in books)
    )
    undecided = {name: facts for name in offered for book in books if (facts := book.lacks(parts[name].id))}
    first = books[0]
    place = next((place for place in range(len(slot.search)) if first.applies(search_id(slot, place))), None)
    search = None if place is None else slot.search[place]
    dimension = None if slot.name in GROUP_FIELDS else books[0].product_rules.layout.index(slot.name)
    chosen = fixed.get(slot.name)
    return shared(
        first.catalogue,
        ("axis", slot, chosen, offered, tuple(undecided.items()), place, leader),
        lambda: Axis(slot, dimension, parts, offered, undecided, search, leader, chosen),
    )
