"""What a calculation reads, as the bits of a number: one for each job field, and one for each link."""

from collections.abc import Hashable, Iterable
from functools import lru_cache
from itertools import count

Inputs = int
ANY_LINK: Inputs = 1  # a link's figure can differ even between jobs that give the same fields
_PLACES = count(1)
_FIELDS: dict[str, Inputs] = {}
_LINKS: dict[Hashable, Inputs] = {}


def field_bits(names: Iterable[str]) -> Inputs:
    bits = 0
    for name in names:
        bits |= _FIELDS.get(name) or _FIELDS.setdefault(name, 1 << next(_PLACES))
    return bits


def link_bit(link: Hashable) -> Inputs:
    return _LINKS.get(link) or _LINKS.setdefault(link, 1 << next(_PLACES))


@lru_cache(maxsize=16384)
def interned(bits: int) -> int:
    """One object for equal numbers. Many nodes have the same, and a search that reads fewer objects is quicker."""
    return bits
