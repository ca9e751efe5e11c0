"""Reads what a schedule states outside its table: its units, and facts that hold for every run."""

import re
from collections.abc import Iterator

from guardspec.reading.columns import Column, unit_in
from guardspec.reading.headers import line_text
from guardspec.reading.schedule_doubts import weighty_words
from guardspec.reading.schedule_headings import ScheduleHeadings, is_length_unit
from guardspec.reading.sheets import Date, Line, Uncalculated
from guardspec.reading.tables import Table
from guardspec.reading.text import listed, plain, printable, shown
from guardspec.reading.trade_headings import MULTIPLE, WEIGHTY

_UNITS = re.compile(
    r"\b(dimension|dim|measurement|unit|length|height)s?\b(?: (?:are|is|shown|given|in))*[ :=(]+"
    r"(?:decimal )?(feet and inches|ft-in|[a-z]+)\b(?! ?[0-9])"
)
_STATEMENT = re.compile(r"([^:=]{1,40}?) ?[:=] *(.*)", re.DOTALL)
_OF_ONE_RUN = frozenset({"name", "length", "legs", "quantity"})


def stated_units(lines: list[Line]) -> dict[str, str]:
    """From a line such as `All dimensions in mm`: by `length` or `height`, or by nothing for every length."""
    found = {}
    for _, cells in lines:
        for subject, word in _UNITS.findall(plain(" ".join(cells)[:400])):
            if is_length_unit(unit := unit_in(word)) and not re.search("and|-", word):
                found[subject if subject in ("length", "height") else ""] = str(unit)
    return found


def apply_units(units: dict[str, str], columns: list[Column], headings: ScheduleHeadings, table: Table) -> None:
    for column in columns:
        unit = units.get(column.name or "", units.get(""))
        if unit and headings.is_length(column.name) and column.unit == "":
            column.unit = unit
            table.notices.append(f"Bare numbers under {printable(column.title)} are in {unit}, as the sheet states.")


def stated_fields(lines: list[Line], units: dict[str, str], headings: ScheduleHeadings, table: Table) -> dict[str, str]:
    """The fields of a title block, such as `Wind speed: 140 mph`. What matters and cannot be read gets a warning."""
    found: dict[str, str] = {}
    for number, cells in lines:
        unread = []
        for label, value in _statements(cells, headings):
            names, unit = headings.candidates(label)
            names = [name for name in names if name not in map(headings.standard, _OF_ONE_RUN)]
            unit = unit or (units.get("", "") if names and headings.is_length(names[0]) else "")
            sound = not isinstance(value, Date | Uncalculated)
            fitting = [name for name in names if sound and headings.accepts(name, value, unit)]
            if (
                len(fitting) == 1
                and found.setdefault(fitting[0], typed := headings.typed(fitting[0], value, unit)) == typed
            ):
                continue
            text = plain(f"{label} {value}"[:400])
            weighty = any(WEIGHTY[word] for word in weighty_words(text)) or any(map(headings.is_numeric, names))
            if (weighty and re.search("[0-9]", text) and "total" not in text) or MULTIPLE.search(text):
                unread.append(f"{label} {value}".strip())
        if unread:
            table.warnings.append(
                f"Row {number}, {shown(line_text(unread))}, was not read, and may bear on strength or quantity. "
                "Give what it says in a column, or for every run."
            )
    if found:
        facts = listed((f"{name} {printable(value)}" for name, value in found.items()), "and")
        table.notices.append(f"Read from above the table, for each run that does not give its own: {facts}.")
    return found


def _statements(cells: list[str], headings: ScheduleHeadings) -> Iterator[tuple[str, str]]:
    """Each label with its value, whether they share a cell or not. Other text has no label."""
    filled = [cell for cell in cells if cell]
    while filled:
        cell = filled.pop(0)
        match = _STATEMENT.fullmatch(cell)
        if match and match[2]:
            yield match[1], match[2]
        elif filled and (match or headings.candidates(cell)[0]) and not filled[0].endswith(":"):
            yield match[1] if match else cell, filled.pop(0)
        else:
            yield "", cell
