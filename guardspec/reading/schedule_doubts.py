"""Finds the columns of a schedule that could be misread, or that matter and are not read."""

import re
from collections.abc import Collection

from guardspec.errors import JobError
from guardspec.reading import trade_headings as trade
from guardspec.reading.columns import Column, is_misspelling, meant_by, unit_in, words_and_unit
from guardspec.reading.dimensions import METRIC_LENGTHS, read_measure
from guardspec.reading.headers import is_number
from guardspec.reading.names import word_key
from guardspec.reading.schedule_columns import is_extended, read_fields, unsettle
from guardspec.reading.schedule_headings import ScheduleHeadings, is_length_unit
from guardspec.reading.text import listed, plain, printable, shown

_PLACE = re.compile(r"^(?:level|floor|unit|room|building|bldg|item|line|sheet|page|date|id)\W*(?:no\.?)?$")
_OF_THE_RUN = frozenset({"height", "length", "post_spacing"})


def weighty_words(text: str) -> list[str]:
    words = re.findall(r"[a-z]+", plain(text[:200]).replace("'", "").replace(".", ""))
    return [word for word in words if word in trade.WEIGHTY]


def question_columns(columns: list[Column], headings: ScheduleHeadings, lacking: Collection[str] = ()) -> list[str]:
    """Unsettles the columns that the user must decide, and returns warnings of the rest.

    `lacking` are fields that have a column, but that some listed runs may give under another key.
    """
    _question_meanings(columns, headings)
    _question_bare_numbers(columns, headings)
    fields = {name: column for name, column in read_fields(columns).items() if name not in lacking}
    unread = [each for each in columns if not (each.name or each.mapped or each.problem or each.note) and each.values]
    return [warning for column in unread if (warning := _question_unread(column, fields, headings, lacking))]


def _question_meanings(columns: list[Column], headings: ScheduleHeadings) -> None:
    fields = read_fields(columns)
    own = {name: column for name, column in fields.items() if not column.mapped}
    rail = own.get("rail_height")
    if rail and "height" not in fields and words_and_unit(rail.heading)[0] == "rail height":
        unsettle(rail, "could be the guard's height, or that of a grab rail on it.", ["height", "rail_height"])
    count = fields.get(headings.quantity)
    if count and any(headings.number(headings.quantity, value) != 1 for value in count.values):
        if "length" in own and is_extended(own["length"]):
            why = "may already be multiplied by the quantity. Use it only if it is the length of one run."
            unsettle(own["length"], why, ["length"])
        elif not count.mapped and word_key(count.heading) == "count":
            why = "may count like runs, or the pieces that are already added up in the length."
            unsettle(count, why, [headings.quantity])


def _question_bare_numbers(columns: list[Column], headings: ScheduleHeadings) -> None:
    """In a metric schedule, a length with no unit is not in feet or inches just because the field is."""
    lengths = {
        name: (column, {_typed_unit(value) or column.unit or "" for value in column.values} - {"?"})
        for name, column in read_fields(columns).items()
        if headings.is_length(name) and column.values
    }
    for part in (each for each in columns if each.part == "unit" and each.name in lengths):
        lengths[str(part.name)] = part, {unit for value in part.values if (unit := unit_in(value))}
    stated = {unit for _, units in lengths.values() for unit in units} - {""}
    metric = [column for column, units in lengths.values() if units and units <= METRIC_LENGTHS]
    height, units = lengths.get("height", (None, set()))
    if height and units == {""} and all(headings.accepts("height", value, "mm") for value in height.values):
        metric.append(height)
    if not metric or not stated <= METRIC_LENGTHS:
        return
    for name, (column, units) in lengths.items():
        bare = [value for value in column.values if not _typed_unit(value)] if "" in units else []
        likely = [
            unit
            for unit in sorted({"mm", "m"} | stated, reverse=True)
            for value in bare
            if headings.accepts(name, value, unit)
        ]
        if likely:
            why = f"has no unit on {shown(bare[0])}, in a schedule that is metric. Give its unit."
            unsettle(column, why, [name], f"{name} ({likely[0]})")


def _typed_unit(value: str) -> str:
    try:
        return read_measure(value, "ft", "").unit
    except JobError:
        return "?"


def _question_unread(
    column: Column, fields: dict[str, Column], headings: ScheduleHeadings, lacking: Collection[str]
) -> str:
    heading = plain(column.heading[:200])
    if heading.startswith("#") and not heading.startswith("# of "):
        return ""
    absent = [name for name in headings.fields if name not in fields and name not in trade.TITLE_FIELDS]
    words = [] if trade.COMMERCIAL.search(heading) else weighty_words(heading)

    def fits(name: str) -> bool:
        return name != "name" and headings.fit(name, column) > 0

    key = word_key(words_and_unit(heading)[0])
    likely = meant_by(column.heading, [name for name in absent if name in trade.FIRST_FIELDS], fits)
    likely = [name for name in likely if name not in column.suggestions]  # which are known not to fit
    likely = likely or [name for name in absent if is_misspelling(key, word_key(name)) and fits(name)]
    numbers = all(map(is_number, column.values))
    counted = numbers and bool(trade.COUNTS.fullmatch(heading))
    hinted = [*column.suggestions, *(headings.standard(name) for word in words for name in trade.WEIGHTY[word])]
    hinted += [headings.quantity] * counted
    if trade.PARTS.search(heading):
        hinted = (
            [] if {"length", headings.quantity} & set(hinted) else [name for name in hinted if name not in _OF_THE_RUN]
        )
    hinted = [name for name in dict.fromkeys(hinted) if name in headings.fields]
    if not likely and not any(name in fields or name in headings.given for name in hinted):
        likely = list(filter(fits, hinted))
    if likely:
        if re.search("asd|nom", heading) and "wind_speed" in likely:
            why = "is an allowable-stress wind speed, which is lower than the mapped speed of IBC 2012 and later."
            unsettle(column, f"{why} Give the speed that the code's own map shows.", [])
        else:
            unsettle(column, f"unknown column; did you mean {listed(likely)}?", likely)
        return ""
    unmeasured = {"length", headings.legs}.isdisjoint([*fields, *headings.given, *lacking])
    serial = column.values == [str(number + 1) for number in range(len(column.values))]
    figures = (
        numbers
        and not serial
        and not trade.COMMERCIAL.search(heading)
        and not any("$" in each for each in column.values)
    )
    shares = figures and (not heading or trade.SHARES.fullmatch(heading) or (unmeasured and not _PLACE.search(heading)))
    if not (words or counted or column.suggestions or shares or all(map(is_length_unit, column.values))):
        return ""
    column.suggestions = hinted
    instead = next((fields[name] for name in hinted if name in fields), None)
    column.note = "It is not read, though it may bear on strength or quantity."
    return (
        f"The column {shown(column.title)} (such as {shown(column.values[0])}) was not read, and may bear on strength "
        + (f"or quantity. {printable(instead.title)} was read instead. " if instead else "or quantity. ")
        + "Map it to a field, or to nothing if it does not matter."
    )
