"""What the headings and values of a schedule can mean, for one knowledge base and one user's map."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache

from guardspec.errors import JobError
from guardspec.reading import trade_headings as trade
from guardspec.reading.columns import Column, ColumnMap, letter, read_heading, words_and_unit
from guardspec.reading.dimensions import MOST_CHARACTERS, read_number, unit_named, with_unit
from guardspec.reading.job import JobReader
from guardspec.reading.names import MOST_CHARACTERS as LONGEST_HEADING
from guardspec.reading.names import word_key
from guardspec.reading.text import is_blank, plain, printable, shown
from rules.model import STANDARD_PREFIX

_UNREAD = frozenset({"", "extra", "ignore", "none", "skip", "-"})
_COUNT = re.compile(r"\(?x? ?([0-9,.]+)\)? ?(?:x|ea\.?|each|pcs?\.?|runs?|places|plcs\.?|thus|req'?d\.?)?")
_CATEGORY = re.compile(r"(?:exp(?:osure|\.)?|risk)? ?(?:cat(?:egory|\.)?)? (\w{1,3})")


class ScheduleHeadings:
    def __init__(self, reader: JobReader, column_map: ColumnMap | None, given: Collection[str] = ()) -> None:
        """`given` are the fields that fill every row."""
        self.reader, self.fields = reader, reader.fields
        self.quantity, self.legs = self.standard("quantity"), self.standard("legs")
        self.given = {reader.field_named(name) for name in given}
        if not isinstance(column_map, Mapping | None):
            raise JobError("map", "give a mapping of each heading to its field")
        self._map = {plain(str(key)): self._target(key, value) for key, value in (column_map or {}).items()}
        self.unused_keys = {plain(str(key)): key for key in column_map or {}}
        self.named = lru_cache(maxsize=4096)(self._named)

    def standard(self, name: str) -> str:
        """Where a user's older pack has a field of the same name, the trade's word means the shipped one."""
        return STANDARD_PREFIX + name if STANDARD_PREFIX + name in self.fields else name

    def _target(self, key: object, value: object) -> tuple[str | None, str]:
        if is_blank(value) or plain(str(value)) in _UNREAD:
            return None, ""
        name, unit = read_heading(str(value), self.reader.field_named)
        if name is None or unit is None:
            reason = "has no known unit; write it like length (mm)"
            try:
                self.reader.read({name or str(value): ""}, partial=True)
            except JobError as error:
                reason = f"is an {error.message}"
            raise JobError("map", f"for {shown(key)}, {shown(value)} {reason}")
        return name, unit

    def mapping(self, column: Column, headings: Collection[str]) -> tuple[str | None, str] | None:
        """What the user's map says of a column: by its heading, or else by its letter."""
        place = letter(column.index).lower()
        by_letter = [key for key in (place, f"column {place}") if key not in headings]
        keys = [*by_letter, plain(column.heading), words_and_unit(column.heading)[0]]
        found = [key for key in keys if key in self._map and (key == plain(column.heading) or key not in headings)]
        for key in found:
            self.unused_keys.pop(key, None)
        return self._map[found[0]] if found else None

    def _named(self, heading: str) -> str | None:
        """The likeliest field, for finding the header. Those of the title block do not count."""
        if len(heading) > LONGEST_HEADING:
            return None
        if target := self._map.get(plain(heading)):
            return target[0] or f"#{heading}"
        names = self.candidates(heading)[0]
        return names[0] if names and names[0] not in trade.TITLE_FIELDS else None

    def _own(self, text: str) -> str | None:
        first = trade.FIRST_HEADINGS.get(word_key(text))
        return self.reader.field_named(text) or (first if first in self.fields else None)

    def candidates(self, heading: str) -> tuple[list[str], str | None]:
        """The fields that a heading can name, and its unit."""
        name, unit = read_heading(heading, self._own)
        if name and (unit is not None or self.is_first(heading)):
            return [name], unit
        key, unit = read_heading(heading.removeprefix("# of") if heading.startswith("# of") else heading, _synonym)
        if key is None:
            return ([name], None) if name else ([], "")
        if trade.EXTENDED_LENGTH.fullmatch(key):
            return ["length"], unit or ("" if key.endswith("length") else "ft")
        names = [name for name in map(self.standard, trade.SYNONYMS[key]) if name in self.fields]
        in_feet = names == ["length"] and re.search("lf|ft|feet|foot", key)
        return names, "ft" if in_feet and unit == "" else unit

    def is_own(self, heading: str) -> bool:
        """Whether it is a field's name or label, and not one of the trade's words for it."""
        return read_heading(heading, self._own)[0] is not None

    def is_first(self, heading: str) -> bool:
        return read_heading(heading, lambda text: trade.FIRST_HEADINGS.get(word_key(text)))[0] is not None

    def is_numeric(self, name: str | None) -> bool:
        return name in self.fields and self.fields[str(name)].type in ("number", "integer")

    def is_text(self, name: str) -> bool:
        return name == "name" or name in trade.TITLE_FIELDS

    def is_length(self, name: str | None) -> bool:
        return name == self.legs or (self.is_numeric(name) and is_length_unit(self.fields[str(name)].unit))

    def typed(self, name: str, cell: str, unit: str) -> str:
        """A cell as the job's reader takes it."""
        if len(cell) > MOST_CHARACTERS:
            return cell
        if name == self.quantity and (count := _COUNT.fullmatch(plain(cell))):
            cell = count[1]
        elif name == self.standard("waste"):
            cell = cell.removesuffix("%").strip()
        elif name in ("wind_exposure", "risk_category") and (category := _CATEGORY.fullmatch(plain(cell))):
            return category[1]
        elif name == self.legs and unit and re.fullmatch(r"[0-9.]+(?:(?:, | ?[+;x] ?)[0-9.]+)*", cell):
            return " + ".join(f"{figure} {unit}" for figure in re.findall("[0-9.]+", cell))
        return with_unit(cell, unit) if self.is_numeric(name) else cell

    def accepts(self, name: str, cell: str, unit: str | None = "") -> bool:
        try:
            return bool(self.reader.read({name: self.typed(name, cell, unit or "")}, partial=True))
        except JobError:
            return False

    def fit(self, name: str, column: Column) -> int:
        """How many of a column's first values the field would take."""
        unit = column.unit or words_and_unit(column.heading)[1]
        return sum(self.accepts(name, value, unit) for value in column.values) if name in self.fields else 0

    def number(self, name: str, cell: str, unit: str | None = "") -> float | None:
        """In the field's unit, whatever its range."""
        try:
            return read_number(self.typed(name, cell, unit or ""), self.fields[name].unit)
        except JobError:
            return None

    def length_of_legs(self, cell: str, unit: str | None) -> float | None:
        try:
            return self.reader.read({self.legs: self.typed(self.legs, cell, unit or "")}, partial=True).get("length")
        except JobError:
            return None


def _synonym(text: str) -> str | None:
    key = word_key(text)
    return key if key in trade.SYNONYMS or trade.EXTENDED_LENGTH.fullmatch(key) else None


def is_length_unit(text: str | None) -> bool:
    unit = unit_named(text or "")
    return unit is not None and unit.kind == "length"


def map_advice(column: Column, target: str = "FIELD") -> str:
    key = printable(" ".join(column.heading.split())) or letter(column.index)
    return f'Rename it or map it (--map "{key}={target}"). To carry it through unread, map it to nothing ("{key}=")'
