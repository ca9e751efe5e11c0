"""Lets groups share their planning.

Most of a plan is the same from one mount, code or occupancy to the next. Planning says what it looks at, with the
`depends_on` methods, and wraps each piece of work in `remember`. A piece then serves every rulebook that agrees on
what it looked at.

Everything that planning can look at is one or more bits of a number, the rulebook's state. Its low bits are the
selection's. The code and each design field's options are numbered in runs of bits above those, and flags follow.
"""

import threading
from collections.abc import Callable, Hashable, Iterable, Mapping
from itertools import count
from typing import Any, TypeVar

from engine.planning.product_rules import ProductRules
from rules.selection import Bits, Selection

T = TypeVar("T")
_RUN = 20


class _Reading(threading.local):
    bits = 0  # what the piece that this thread is planning has looked at so far


_reading = _Reading()


class _Pieces(dict[Hashable, dict[Hashable, Any]]):
    """The pieces that looked at the same `bits`: by what they saw there, and then by their keys."""

    __slots__ = ("bits", "of_peers")

    def __init__(self, bits: Bits, of_peers: bool) -> None:
        self.bits = bits
        self.of_peers = of_peers  # they looked at the rulebooks of the job's other codes too


class PlanCache:
    """What has been planned for one product."""

    def __init__(self, product_rules: ProductRules, derivable: frozenset[str], replaceable: frozenset[str]) -> None:
        self._values = product_rules.values
        self._selector = selector = product_rules.selector
        self._derivable = derivable
        self._replaceable = replaceable
        self._runs = {name: selector.width + place * _RUN for place, name in enumerate(["code", *product_rules.slots])}
        self._numbers: dict[Hashable, int] = {}
        self._serials, self._places = count(1), count(selector.width + len(self._runs) * _RUN)
        self._flags: dict[Hashable, Bits] = {}
        self._peers, self._undescribed = self._bit("peers"), self._bit("undescribed")
        self._of_names: dict[str, Bits] = {}
        self._of_replacements: dict[str | frozenset[str], Bits] = {}
        self._by_bits: dict[Bits, _Pieces] = {}
        self._by_key: dict[Hashable, tuple[_Pieces, ...]] = {}

    def state(self, settings: Mapping[str, Hashable], flags: Iterable[Hashable], selection: Selection) -> Bits:
        """Of one rulebook. `settings` are its code and the options of each design field."""
        state = self._bits(flags) | selection.state
        for name, thing in settings.items():
            number = self._numbers.get(thing) or self._numbers.setdefault(thing, next(self._serials))
            state |= number << self._runs[name]
        return state

    def _bit(self, flag: Hashable) -> Bits:
        return self._flags.get(flag) or self._flags.setdefault(flag, 1 << next(self._places))

    def _bits(self, flags: Iterable[Hashable]) -> Bits:
        return sum(map(self._bit, set(flags)))

    def _run(self, name: str) -> Bits:
        return ((1 << _RUN) - 1) << self._runs[name] if name in self._runs else 0

    def _of_name(self, name: str) -> Bits:
        bits = self._undescribed | self._of_replacing(name) | self._run(name.partition(".")[0])
        for rule in self._values.get(name, ()):
            bits |= self._selector.places[rule.id].watched
        if name in self._derivable:
            bits |= self._bit(("given", name))
        return self._of_names.setdefault(name, bits)

    def _of_replacing(self, names: str | frozenset[str]) -> Bits:
        """A name that no formula replaces has no bit. Inside a component, a name follows a slash."""
        if isinstance(names, str):
            return self._bit(("name", names)) if names.rpartition("/")[2] in self._replaceable else 0
        if names not in self._of_replacements:
            self._of_replacements[names] = sum(map(self._of_replacing, names))
        return self._of_replacements[names]

    def _pieces(self, key: Hashable, bits: Bits) -> _Pieces:
        pieces = self._by_bits.get(bits)
        if pieces is None:
            pieces = self._by_bits.setdefault(bits, _Pieces(bits, bits & self._peers != 0))
        known = self._by_key.get(key, ())
        for each in known:
            if each is pieces:
                return pieces
        self._by_key[key] = (*known, pieces)
        return pieces


class PlanView:
    """The cache as one rulebook sees it. With several codes, `peers` are the states of all their rulebooks."""

    __slots__ = ("_by_key", "_cache", "_names", "_peers", "_replaced", "_shares", "_state")

    def __init__(self, cache: PlanCache, state: Bits, peers: list[Bits], replaced: Bits = 0, shares: bool = True):
        self._cache = cache
        self._state = state
        self._peers = peers
        self._replaced = replaced
        self._shares = shares
        self._by_key = cache._by_key if shares else {}
        self._names: dict[Hashable, tuple[Any, Bits]] = {}

    def replacing(self, names: Iterable[str]) -> "PlanView":
        """The view inside a call that replaces these names. What reads one of them is not shared."""
        bits = [*map(self._cache._of_replacing, names)]
        return PlanView(self._cache, self._state, self._peers, sum(bits), shares=all(bits))

    def remember(self, key: Hashable, make: Callable[..., T], *arguments: Any) -> T:
        """`make`'s result, from the cache if it looked at nothing that differs here."""
        found = self._names.get(key)
        if found is None:
            for pieces in self._by_key.get(key, ()):
                alike = pieces.get(self._seen(pieces) if pieces.of_peers else self._state & pieces.bits)
                if alike and key in alike and not pieces.bits & self._replaced:
                    found = alike[key], pieces.bits
                    break
            else:
                found = self._make(key, make, arguments)
            if type(key) is str:
                self._names[key] = found
        _reading.bits |= found[1]
        return found[0]  # type: ignore[no-any-return]

    def _seen(self, pieces: _Pieces) -> Hashable:
        own = self._state & pieces.bits
        return (own, *[each & pieces.bits for each in self._peers]) if pieces.of_peers else own

    def _make(self, key: Hashable, make: Callable[..., T], arguments: tuple[Any, ...]) -> tuple[T, Bits]:
        outer, _reading.bits = _reading.bits, 0
        made = make(*arguments)
        bits, _reading.bits = _reading.bits, outer
        if bits & self._replaced or not self._shares:
            return made, bits
        pieces = self._cache._pieces(key, bits)
        pieces.setdefault(self._seen(pieces), {})[key] = made
        return made, pieces.bits

    def depends_on_name(self, name: str) -> None:
        """On the rules that define it, on the job's giving it, on a call's replacing it, and on its options."""
        _reading.bits |= self._cache._of_names.get(name) or self._cache._of_name(name)

    def depends_on_calls(self, names: str | frozenset[str]) -> None:
        """On a call's replacing a name, or any of several."""
        _reading.bits |= self._cache._of_replacing(names)

    def depends_on_code(self) -> None:
        _reading.bits |= self._cache._run("code")

    def depends_on_selection(self, watched: Bits) -> None:
        _reading.bits |= watched

    def depends_on(self, flag: Hashable) -> None:
        """On a flag given to `state`."""
        _reading.bits |= self._cache._bit(flag)

    def depends_on_other_rulebooks(self) -> None:
        _reading.bits |= self._cache._peers
