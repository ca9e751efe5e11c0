"""Searches the audit trail."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import Any

from sqlalchemy import ColumnElement, Connection, func, null, or_, select

from kb.chain import CHAIN
from kb.database import Database
from kb.decisions import DECISIONS, RECORDS, folded, rule_mark, whole
from kb.sealing import Decision, in_column
from rules.model import LOAD_VALUES

_BATCH = 100


@dataclass(frozen=True)
class RuleName:
    """A check's id, `pack.key.load` or `pack.part.key.load`, in which all but the key may be left out."""

    key: str
    pack: str = ""
    load: str = ""
    part: str = ""

    @classmethod
    def readings(cls, text: str) -> tuple["RuleName", ...]:
        """What the text could mean: `a.wind` is a key with its load, or a pack with its key."""
        words = text.lower().split(".")
        found = []
        for has_pack, has_load in product((False, True), repeat=2):
            if all(words) and len(words) == 1 + has_pack + has_load and (not has_load or words[-1] in LOAD_VALUES):
                found.append(cls(words[has_pack], words[0] * has_pack, words[-1] * has_load))
        if all(words) and len(words) == 3 + (words[-1] in LOAD_VALUES):
            found.append(cls(words[2], words[0], "".join(words[3:]), words[1]))
        return tuple(found)

    def pattern(self, ending: str = "[@|]") -> str:
        """Finds it in a list column."""
        pack = re.escape(self.pack) or "[^.|@]+"
        load = rf"\.{self.load}" if self.load else r"(\.[^|@]+)?"
        part = re.escape(f"{self.part}.") if self.part else r"([^.|@]+\.)?"
        return rf"(?i)\|{pack}\.{part}{re.escape(self.key)}{load}{ending}"


@dataclass(frozen=True)
class Filter:
    """Each member that is given must hold. Times are written as `created_at` is, and both ends are included."""

    name: str = ""
    since: str = ""
    until: str = ""
    code: str = ""
    system: str = ""
    verdict: str = ""
    rules: tuple[RuleName, ...] = ()  # any one of these
    rule_code: str = ""  # the code under which the rule rejected
    user: str = ""

    def dates(self, time: ColumnElement[str]) -> Iterator[ColumnElement[bool]]:
        if self.since:
            yield time >= self.since
        if self.until:
            yield time <= self.until

    def conditions(self) -> Iterator[ColumnElement[bool]]:
        columns = DECISIONS.c
        if self.name:
            yield columns.name_folded.contains(folded(self.name), autoescape=True)
        yield from self.dates(columns.created_at + "")  # not by its index, which would lose the order
        for column, item in ((columns.codes, self.code), (columns.systems, self.system)):
            if item:
                yield column.contains(in_column([item]), autoescape=True)
        if self.verdict:
            # Its index is slower than a plain scan when other columns must be read as well.
            alone = not (self.name or self.code or self.system or self.rules)
            yield (columns.verdict if alone else columns.verdict + "") == self.verdict
        if self.user:
            yield columns.id.in_(select(CHAIN.c.subject).where(CHAIN.c.made_by == self.user))
        if self.rule_code:
            yield columns.codes.contains(in_column([self.rule_code]), autoescape=True)
        if self.rules:
            marks = (rule_mark(rule.pack, rule.key, rule.load) for rule in self.rules)
            yield or_(*map(columns.rule_marks.contains, marks))

    def confirms(self, rejected_by: str | None) -> bool:
        """Two checks can share a mark, so a decision that meets the conditions must pass this too."""
        # An id names its code only where the job has several.
        ending = rf"(@{re.escape(self.rule_code)})?\|" if self.rule_code else "[@|]"
        return not self.rules or any(re.search(rule.pattern(ending), str(rejected_by)) for rule in self.rules)


def _span(connection: Connection, wanted: Filter) -> tuple[int, int]:
    """The first and last `seq` in the filter's dates. A search between these runs in order, and can stop early."""
    seq, time = DECISIONS.c.seq, DECISIONS.c.created_at
    if not (wanted.since or wanted.until):
        return 0, connection.scalar(select(func.max(seq))) or 0
    # The + 0 makes either database read the index of times, rather than the table from one end.
    span = select(func.min(seq + 0), func.max(seq + 0)).where(*wanted.dates(time))
    first, last = connection.execute(span).one()
    return first or 0, last or 0


def _places(database: Database, wanted: Filter, batch: int, *, newest_first: bool, before: str = "") -> Iterator[int]:
    """The `seq` of each match among the decisions recorded so far. It holds no connection between batches."""
    seq = DECISIONS.c.seq
    with database.reading() as connection:
        first, last = _span(connection, wanted)
        if before:
            last = min(last, (connection.scalar(select(seq).where(DECISIONS.c.id == before)) or 0) - 1)
    rejected_by = select(RECORDS.c.rejected_by).where(RECORDS.c.id == DECISIONS.c.id).scalar_subquery()
    query = select(seq, rejected_by if wanted.rules else null()).where(*wanted.conditions())
    query = query.order_by(seq.desc() if newest_first else seq).limit(batch)
    while True:
        with database.reading() as connection:
            rows: Sequence[Any] = connection.execute(query.where(seq.between(first, last))).all()
        yield from (place for place, rules in rows if wanted.confirms(rules))
        if len(rows) < batch:
            return
        first, last = (first, rows[-1][0] - 1) if newest_first else (rows[-1][0] + 1, last)


def _read(database: Database, places: list[int]) -> list[Decision]:
    with database.reading() as connection:
        found = connection.execute(whole(database).where(DECISIONS.c.seq.in_(places))).mappings()
        rows = {row["seq"]: row for row in found}
    return [Decision.from_row(rows[place]) for place in places]


def page(database: Database, wanted: Filter, limit: int, before: str = "") -> list[Decision]:
    """The newest decisions that match, or the newest that were recorded before the one with the id `before`."""
    places = _places(database, wanted, max(limit, _BATCH // 2), newest_first=True, before=before)
    return _read(database, list(islice(places, limit)))


def stream(database: Database, wanted: Filter) -> Iterator[Decision]:
    """Every match so far, oldest first, with one batch in memory at a time."""
    places = _places(database, wanted, _BATCH, newest_first=False)
    while batch := list(islice(places, _BATCH)):
        yield from _read(database, batch)
