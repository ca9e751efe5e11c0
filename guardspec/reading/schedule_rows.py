"""Tells a schedule's runs from its totals, banners and notes."""

import math
import re
from bisect import bisect_left
from dataclasses import dataclass, field
from itertools import accumulate

from guardspec.reading.columns import Column
from guardspec.reading.headers import Section, is_number, line_text
from guardspec.reading.schedule_columns import read_fields
from guardspec.reading.schedule_doubts import weighty_words
from guardspec.reading.schedule_headings import ScheduleHeadings
from guardspec.reading.sheets import Line, Sheet, at
from guardspec.reading.tables import Skipped, is_not_applicable
from guardspec.reading.text import plain, shown
from guardspec.reading.trade_headings import MULTIPLE, WEIGHTY

_ONLY_TOTAL = re.compile(r"(?:grand |sub-? ?)?totals?:?|sum:?")
_TOTAL = re.compile(
    r"(?:.*\W)?(?:(?:sub-?)?totals?|sum|tot\.?|ttl)"
    r"(?:\W++(?:l\.?f\.?|lin\w*|f(?:ee)?t|footage|length|qty|runs?|[0-9.,]++|guards?|rail\w*|all|job|project))*+\W*"
    r"|(?:grand |sub-? ?)?totals?(?: ?[-:,(]| for | level | floor | l[0-9]| bldg| building| this ).*|sub-? ?total.*"
    r"|(?:carried|brought) (?:forward|fwd|over).*"
)
_MENTIONS_TOTAL = re.compile(r"\b(?:sub-?)?totals?\b")
_GROUP_COUNT = re.compile(r"(?:.*: ?|.*\()?([0-9]{1,5})\)?")
_ALLOWANCE = re.compile(r"\b(?:waste|contingency|overage|mark-?up|tax|freight)\b|[0-9] ?%")
_MAY_BE_A_TOTAL = "may be a total of other rows; delete it if so, and otherwise give it a plain mark and a height"
_SIGNATURE = re.compile(r"(?:prepared|checked|approved|estimated|printed|signed)\b|date:|page [0-9]+ of")
_NOTE = re.compile(r"notes?\b|n\.?b\.? |\*|[0-9]{1,2}[.)] |.{50}", re.DOTALL)
_MARK = re.compile(r"[a-z]{0,4}[-. ]?[0-9][0-9.-]*[a-z]?|[a-z]{1,2}")


@dataclass
class _Entry:
    line: Line
    values: dict[str, str]  # its own, by field
    label: str
    length: float | None
    times: float
    kind: str = ""  # why it is skipped; empty for a run


_NEXT_TABLE = _Entry((0, []), {"length": ""}, "", None, 1)


@dataclass
class Sorted:
    runs: list[Line] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    doubts: dict[int, str] = field(default_factory=dict)  # by row, why it cannot be used
    warnings: list[str] = field(default_factory=list)


class RowSorter:
    """One serves a whole sheet, since a grand total spans its tables."""

    def __init__(self, sheet: Sheet, headings: ScheduleHeadings) -> None:
        self._sheet, self._headings = sheet, headings
        self._summed, self._lengths = {"length", headings.quantity}, {"length", headings.legs}
        self._runs: list[_Entry] = []
        self._plain, self._extended = [0.0], [0.0]  # running sums of length, without and with the quantity
        self._group = 0  # the first run since a total or a banner

    def sort(self, section: Section, *, is_last: bool) -> Sorted:
        fields = read_fields(section.columns)
        entries = [self._entry(line, section.columns, fields) for line in section.body]
        full = [entry for entry in entries if entry.values.keys() - {"name"}]
        first_words = {word for entry in full for word in plain(entry.values.get("name", "")).split()[:1]}
        ahead = [0.0, *accumulate(entry.length or 0.0 for entry in entries)]
        found, self._group = Sorted(), len(self._runs)
        for place, entry in enumerate(entries):
            following = entries[place + 1] if place + 1 < len(entries) else None if is_last else _NEXT_TABLE
            entry.kind = (
                self._continuation(entry, fields, found)
                or self._total(entry, ahead, place, found)
                or self._banner(entry, following, fields, first_words, found)
            )
            if entry.kind:
                found.skipped.append(Skipped(entry.line[0], entry.kind, line_text(entry.line[1])))
                self._group = self._group if entry.kind == "part of the row above" else len(self._runs)
            else:
                found.runs.append(entry.line)
                self._runs.append(entry)
                self._plain.append(self._plain[-1] + (entry.length or 0.0))
                self._extended.append(self._extended[-1] + (entry.length or 0.0) * entry.times)
        return found

    def _entry(self, line: Line, columns: list[Column], fields: dict[str, Column]) -> _Entry:
        number, cells = line
        own = ["" if (number, index) in self._sheet.merged else cell for index, cell in enumerate(cells)]
        values = {name: cell for name, column in fields.items() if (cell := at(own, column.index))}
        values = {name: cell for name, cell in values.items() if name == "name" or not is_not_applicable(cell)}
        first = next((cell for cell in own if cell), "")
        length, legs, quantity = None, self._headings.legs, self._headings.quantity
        if "length" in values:
            length = self._headings.number("length", values["length"], fields["length"].unit)
            for part in (column for column in columns if column.name == "length" and at(cells, column.index)):
                if part.part == "inches" and length is not None:
                    length += self._headings.number("length", cells[part.index], "in") or 0.0
        elif legs in values:
            length = self._headings.length_of_legs(values[legs], fields[legs].unit)
        times = self._headings.number(quantity, at(cells, fields[quantity].index)) if quantity in fields else 1
        texts = [cell for cell in own if cell and not is_number(cell) and _MENTIONS_TOTAL.search(plain(cell[:200]))]
        label = values.get("name") or (texts[0] if texts else "" if first is values.get("length") else first)
        return _Entry(line, values, plain(label[:200]), length, times or 1)

    def _continuation(self, entry: _Entry, fields: dict[str, Column], found: Sorted) -> str:
        number = entry.line[0]
        merged = {name for name, column in fields.items() if (number, column.index) in self._sheet.merged}
        if merged and not entry.values:
            return "part of the row above"
        if merged & self._lengths and "name" not in entry.values:
            found.doubts[number] = "shares its length with the row above; unmerge the cells, and give each run one row"
        elif merged & self._lengths:
            found.warnings.append(f"Row {number} shares a merged length with the row above. Each was given all of it.")
        return ""

    def _total(self, entry: _Entry, ahead: list[float], place: int, found: Sorted) -> str:
        number, label = entry.line[0], entry.label
        others = {
            name for name, cell in entry.values.items() if name not in self._summed and plain(cell[:200]) != label
        }
        if _ONLY_TOTAL.fullmatch(label) and all(map(self._headings.is_numeric, others)):
            others = set()
        is_total = bool(_TOTAL.fullmatch(label))
        if others and not (is_total and entry.length and self._ends_a_sum(entry.length)):
            if is_total or (":" in label and self._counts_a_group(entry, ahead, place)):
                found.doubts[number] = _MAY_BE_A_TOTAL
            return ""
        if is_total:
            if (
                entry.length
                and self._runs
                and not self._ends_a_sum(entry.length)
                and not self._opens(entry, ahead, place)
            ):
                found.warnings.append(
                    f"Row {number} gives a total of {entry.length:,.6g} ft, which the runs above do not add up to. "
                    f"In all they are {self._extended[-1]:,.6g} ft."
                )
            return "a total"
        if entry.length is None:
            return ""
        if _ALLOWANCE.search(label):
            found.warnings.append(
                f"Row {number}, {shown(label)}, is not a run, and was left out. Give waste in percent."
            )
            return "an allowance"
        return "a total" if self._counts_a_group(entry, ahead, place) else self._unlabeled_total(entry, found)

    def _counts_a_group(self, entry: _Entry, ahead: list[float], place: int) -> bool:
        """A label such as `Level 2: 3` or `Guard (3)`, beside the sum of that many rows above or below."""
        match = _GROUP_COUNT.fullmatch(entry.label)
        if not match or entry.length is None or ("name" in entry.values and entry.label.isdigit()):
            return False
        count = int(match[1])
        before = self._plain[-1] - self._plain[-1 - count] if count < len(self._plain) else 0.0
        after = ahead[place + 1 + count] - ahead[place + 1] if place + 1 + count < len(ahead) else 0.0
        return _same(entry.length, before, count) or _same(entry.length, after, count)

    def _unlabeled_total(self, entry: _Entry, found: Sorted) -> str:
        """A row that equals the runs above it, and lacks something that they have."""
        assert entry.length is not None
        mentioned = bool(_MENTIONS_TOTAL.search(entry.label))
        if mentioned and self._ends_a_sum(entry.length):
            return "a total"
        sparser = bool(self._runs) and bool(self._runs[-1].values.keys() - entry.values.keys() - self._summed)
        counts = [
            len(self._runs) - start
            for start in (0, self._group)
            for sums in (self._plain, self._extended)
            if sparser and _same(entry.length, sums[-1] - sums[start], len(self._runs) - start)
        ]
        if counts and max(counts) > 1 and "name" not in entry.values:
            return "a total"
        is_mark = _MARK.fullmatch(entry.label)
        if (counts and not is_mark and (max(counts) > 1 or not entry.label)) or (mentioned and sparser):
            found.doubts[entry.line[0]] = _MAY_BE_A_TOTAL
        return ""

    def _ends_a_sum(self, length: float) -> bool:
        """Whether the last few runs, however many, add up to this."""
        for sums in (self._plain, self._extended):
            near = bisect_left(sums, sums[-1] - length)
            if any(_same(length, sums[-1] - each, len(sums) - near) for each in sums[max(near - 1, 0) : near + 1]):
                return True
        return False

    def _opens(self, entry: _Entry, ahead: list[float], place: int) -> bool:
        """Whether it is the total of rows below it."""
        wanted = ahead[place + 1] + (entry.length or 0.0)
        near = bisect_left(ahead, wanted)
        return any(_same(wanted, each, near - place) for each in ahead[max(near - 1, 0) : near + 1])

    def _banner(
        self, entry: _Entry, following: _Entry | None, fields: dict[str, Column], first_words: set[str], found: Sorted
    ) -> str:
        number, cells = entry.line
        filled = [index for index, cell in enumerate(cells) if cell]
        text, label = cells[filled[0]], plain(cells[filled[0]][:200])
        if len(filled) == 1 and text.startswith(("# ", "```")):
            return "a comment"
        if _SIGNATURE.match(label) and entry.length is None:
            return "a note"
        if self._sheet.separator and any("\n" in cell and self._sheet.separator in cell for cell in cells):
            return ""  # a stray quote may have taken in whole rows
        if not fields.keys() - {"name"} or entry.values.keys() - {"name"} - {self._stray(entry, fields, filled)}:
            return ""
        is_note = bool(_NOTE.match(label))
        if "name" in entry.values and not is_note and (number, filled[0]) not in self._sheet.spans:
            heads = following is not None and bool(following.values.keys() - {"name"})
            heads_its_own = following is not None and plain(following.values.get("name", "")).startswith(f"{label} ")
            alike = _MARK.fullmatch(label) or (label.split() or [""])[0] in first_words
            if len(filled) > 1 or not (following is None or heads or not alike) or (alike and not heads_its_own):
                return ""
            if following is None and not text.isupper() and not text.endswith((":", ".")):
                return ""
        whole = plain(" ".join(cells)[:400])
        if MULTIPLE.search(whole) or (re.search("[0-9]", whole) and any(map(_has_field, weighty_words(whole)))):
            found.warnings.append(
                f"Row {number}, {shown(line_text(cells))}, was not read, and may bear on strength or quantity. "
                "Give what it says in a column."
            )
        return "a note" if is_note else "a banner"

    def _stray(self, entry: _Entry, fields: dict[str, Column], filled: list[int]) -> str:
        """The field under which a banner happens to lie."""
        if len(filled) > 1 or len(fields) < 2 or len(entry.values) != 1:
            return ""
        ((name, cell),) = entry.values.items()
        leads = filled[0] <= min(column.index for column in fields.values())
        wordy = not is_number(cell) and not cell.startswith("#") and (" " in cell or cell.isupper() or cell.istitle())
        return name if leads and wordy and not self._headings.accepts(name, cell) else ""


def _has_field(word: str) -> bool:
    return bool(WEIGHTY[word])


def _same(total: float, added: float, count: int) -> bool:
    """Each row, and the total, may have been rounded."""
    return added > 0 and math.isclose(total, added, abs_tol=0.006 * (count + 1))
