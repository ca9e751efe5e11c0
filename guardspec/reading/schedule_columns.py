"""Settles which field each column of a schedule holds, from its heading and its values."""

import math
from itertools import pairwise

from guardspec.reading import trade_headings as trade
from guardspec.reading.columns import Column, letter, unit_in, words_and_unit
from guardspec.reading.headers import is_number
from guardspec.reading.names import word_key
from guardspec.reading.schedule_headings import ScheduleHeadings, is_length_unit, map_advice
from guardspec.reading.sheets import Line, at
from guardspec.reading.text import listed, plain, shown

_AGREEMENT = 0.01  # two columns in different units are each rounded


def read_fields(columns: list[Column]) -> dict[str, Column]:
    return {column.name: column for column in columns if column.name and not column.part}


def name_columns(columns: list[Column], body: list[Line], headings: ScheduleHeadings) -> None:
    """Each column's `unit` comes in as the row of units gave it."""
    texts = {plain(column.heading) for column in columns}
    for column in columns:
        _name(column, headings, texts)
    _pair_feet_and_inches(columns, body, headings)
    _attach_units(columns, headings)
    _settle_repeats(columns, body, headings)


def unsettle(column: Column, why: str, suggestions: list[str], target: str = "") -> None:
    column.name, column.suggestions = None, suggestions
    column.problem = f"{why} {map_advice(column, target or (suggestions[0] if suggestions else 'FIELD'))}"


def _name(column: Column, headings: ScheduleHeadings, texts: set[str]) -> None:
    from_row = column.unit or ""
    if (mapping := headings.mapping(column, texts)) is not None:
        column.mapped, column.name = True, mapping[0]
        column.unit = mapping[1] or words_and_unit(column.heading)[1] or from_row or ""
        column.unit = column.unit or headings.candidates(column.heading)[1] or ""
        return
    names, unit = headings.candidates(column.heading)
    if not names:
        return
    column.unit = unit or from_row
    if names == [headings.quantity] and is_length_unit(column.unit):
        names, column.note = ["length"], "A quantity in a unit of length is the length."
    # Post qty and Top rail (LF) measure a part, and do not name one.
    qualified = headings.fields[names[0]].type == "part" and not headings.reader.field_named(column.heading)
    if len(names) > 1 or qualified or names[0] in trade.LOOSE_NAMES or not headings.is_own(column.heading):
        fits = {name: headings.fit(name, column) for name in names}
        names = [name for name in names if fits[name] == max(fits.values())]
        if not fits[names[0]] and (len(names) > 1 or not column.values or not headings.is_numeric(names[0])):
            column.suggestions = names if column.values else []
            return
        if len(names) > 1:
            unsettle(column, f"could be {listed(names)}.", names)
            return
    column.name = name = names[0]
    if unit is None and headings.is_numeric(name):
        column.problem = (
            f"the heading {shown(column.heading)} has no known unit; put a unit such as in, ft or mm in the brackets, "
            f"or remove them. {map_advice(column, name)}"
        )
    elif unit and from_row and unit != from_row and headings.is_numeric(name):
        column.problem = f"its heading says {unit} and the row of units says {from_row}; keep one"


def _pair_feet_and_inches(columns: list[Column], body: list[Line], headings: ScheduleHeadings) -> None:
    for feet, inches in pairwise(columns):
        if not (feet.name and headings.is_numeric(feet.name) and headings.is_length(feet.name)) or feet.part:
            continue
        if inches.name is None and not inches.mapped and (unit_in(inches.heading) or inches.unit) == "in":
            if inches.heading and unit_in(inches.heading) is None:
                continue
            feet.unit = feet.unit or "ft"
        elif inches.name != feet.name or inches.unit != "in" or _agree(feet, inches, body, headings):
            continue
        if feet.unit == "ft":
            inches.name, inches.unit, inches.part = feet.name, "in", "inches"
            inches.note = f"The inches that go with the feet in column {letter(feet.index)}."


def _attach_units(columns: list[Column], headings: ScheduleHeadings) -> None:
    for place, column in enumerate(columns):
        match = trade.UNIT_HEADING.fullmatch(word_key(column.heading)) if column.heading[:1] != "#" else None
        units = [unit for value in column.values if (unit := unit_in(value))]
        if column.name or column.mapped or not units:
            continue
        if not (match or (not column.heading and len(units) == len(column.values))):
            continue
        fields = read_fields(columns)
        target = _measured_by(
            column, columns[place - 1] if place else None, match[1] if match else "", columns, headings
        )
        if target is None:
            continue
        if target.name == headings.quantity and any(map(is_length_unit, units)):
            if target.mapped:
                continue
            if "length" in fields or headings.legs in fields:
                unsettle(
                    target, f"is measured in {units[0]}, so it may be a length and not a count.", [headings.quantity]
                )
                continue
            target.name, target.note = "length", "A quantity in a unit of length is the length."
        column.name, column.part = target.name, "unit"
        column.note = f"The unit of column {letter(target.index)}."


def _measured_by(
    unit: Column, left: Column | None, stem: str, columns: list[Column], headings: ScheduleHeadings
) -> Column | None:
    """The column whose units these are: the one that the heading names, or else the one before, or else the length."""
    fields = read_fields(columns)
    length, taken = fields.get("length"), {column.name for column in columns if column.part == "unit"}
    in_feet = all(unit_in(value) in ("ft", "") for value in unit.values)
    if stem:
        target = next((each for each in fields.values() if word_key(each.heading) == stem), None)
    elif left and left.name in fields and headings.is_numeric(left.name):
        target = fields[left.name]
        if length and target is not length and headings.is_length(target.name) and "length" not in taken:
            if in_feet:
                return length
            if not length.unit and not any(
                word_key(each.heading).startswith(f"{word_key(length.heading)}u") for each in columns
            ):
                unsettle(
                    length, f"may or may not be in the units of column {letter(unit.index)}.", ["length"], "length (ft)"
                )
    elif left and left.values and all(map(is_number, left.values)) and not in_feet:
        return None  # they may be that column's, so the user is warned of them
    else:
        target = length or fields.get(headings.quantity)
    if target is None or target.name in taken:
        unit.note = "The unit of a column that is not read."
        return None
    return target


def _agree(
    first: Column, other: Column, body: list[Line], headings: ScheduleHeadings, by: Column | None = None
) -> bool:
    """Whether `other` only repeats `first`, or is `first` times `by`."""
    name = str(first.name)
    for _, cells in body:
        one, two = at(cells, first.index), at(cells, other.index)
        if not two or (one == two and first.unit == other.unit and by is None):
            continue
        if not one and name in ("length", headings.quantity) and any("total" in cell.lower() for cell in cells):
            continue
        if not headings.is_numeric(name):
            return False
        left, right = headings.number(name, one, first.unit), headings.number(name, two, other.unit)
        times = (headings.number(headings.quantity, at(cells, by.index)) if by else None) or 1
        if left is None or right is None or not math.isclose(left * times, right, rel_tol=_AGREEMENT):
            return False
    return True


def is_extended(column: Column) -> bool:
    texts = column.heading, words_and_unit(column.heading)[0]
    return not column.mapped and any(trade.EXTENDED_LENGTH.fullmatch(word_key(text)) for text in texts)


def _settle_repeats(columns: list[Column], body: list[Line], headings: ScheduleHeadings) -> None:
    """Of the columns for one field, a mapped one leads, then one with the field's own name."""

    def rank(column: Column) -> tuple[bool, ...]:
        return not column.mapped, not headings.is_own(column.heading), is_extended(column)

    leaders: dict[str, Column] = {}
    for column in sorted((each for each in columns if each.name and not each.part), key=rank):
        name = str(column.name)
        if (first := leaders.setdefault(name, column)) is column:
            continue
        place = f"column {letter(first.index)}"
        quantity = next((each for each in columns if each.name == headings.quantity and not each.part), None)
        column.name = None
        if headings.is_text(name) and rank(column)[1]:
            continue
        if _agree(first, column, body, headings):
            column.note = f"It repeats {place}."
        elif name == "length" and quantity and _agree(first, column, body, headings, by=quantity):
            column.note = f"It is {place} times the quantity."
        elif rank(column) == rank(first):
            both = " and ".join(f"{letter(each.index)} ({shown(each.heading)})" for each in (first, column))
            fix = f'map one to nothing (--map "{letter(column.index)}="), or put tables that are side by side in one'
            column.name, column.problem = name, f"is repeated, in columns {both}; {fix}"
            column.part = "repeat"
        else:
            column.suggestions = [name]
    for column in columns:
        if column.part in ("unit", "inches") and (
            column.name not in leaders or (column.part == "inches" and leaders[column.name].index != column.index - 1)
        ):
            column.name, column.part = None, ""
