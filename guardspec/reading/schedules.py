"""Reads a schedule: a table with a run of guard on each row. Each row's `cells` are ready for the job's reader."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from guardspec.errors import JobError
from guardspec.reading.cells import decimal_mark
from guardspec.reading.columns import Column, ColumnMap, letter
from guardspec.reading.encodings import FilePath, file_name
from guardspec.reading.headers import REPEATED, Headings, Section, line_text, sections_of
from guardspec.reading.job import JobReader
from guardspec.reading.row_warnings import row_warnings
from guardspec.reading.schedule_cells import RowReader
from guardspec.reading.schedule_columns import name_columns
from guardspec.reading.schedule_doubts import question_columns
from guardspec.reading.schedule_headings import ScheduleHeadings
from guardspec.reading.schedule_rows import RowSorter, Sorted
from guardspec.reading.sheets import MOST_CELLS, MOST_COLUMNS, Sheet, at
from guardspec.reading.tables import Row, Skipped, Table, misaligned, read_sheet, sample_columns, widen
from guardspec.reading.text import ROWS_NAMED, as_text, is_blank, listed, printable, rows_text, shown
from guardspec.reading.title_blocks import apply_units, stated_fields, stated_units

MOST_WARNINGS = 30
_KEYS = frozenset({"name", "height", "length", "legs", "quantity"})


def read_schedule(
    path: FilePath,
    reader: JobReader,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    column_map: ColumnMap | None = None,
    given: Collection[str] = (),
) -> Table:
    """Raises JobError for a file that cannot be opened. Columns that are unsettled are the table's `problems`."""
    headings = ScheduleHeadings(reader, column_map, given)
    header = Headings(headings.named, set(map(headings.standard, _KEYS)))
    source = read_sheet(path, encoding, sheet, header.score)
    table = Table(notices=source.notices, warnings=source.warnings, sheet=source.title, sheets=source.titles)
    sections = sections_of(source, header)
    above = sections[0].above
    if above:
        table.notices.append(f"The header is row {sections[0].number}.")
        table.skipped += (Skipped(number, "above the header", line_text(cells)) for number, cells in above)
    units = stated_units([*above, *(line for each in sections for line in each.body if sum(map(bool, line[1])) == 1)])
    stated = stated_fields(above, units, headings, table)
    sorter = RowSorter(source, headings)
    for section in sections:
        if section is not sections[0]:
            table.notices.append(f"Row {section.number} begins another table, which was read by its own header.")
            table.skipped.append(
                Skipped(section.number, "a header", line_text([each.heading for each in section.columns]))
            )
        width = len(section.columns)
        _name_columns(section, source, units, headings, table)
        found = sorter.sort(section, is_last=section is sections[-1])
        _question(section.columns, found, headings, table)
        _add_rows(found, section.columns, source, headings, table, width)
    for row in table.rows:
        unread = {problem["field"] for problem in row.problems}
        row.cells = {name: value for name, value in stated.items() if name not in unread} | row.cells
    if not any(column.name or column.problem for column in table.layout):
        fix = "begin it with a row of column names, such as Mark, Height and Length, or map its columns"
        table.problems.append({"field": "file", "message": f"{file_name(path)} has no header; {fix}"})
    elif not table.rows:
        raise JobError("file", f"{file_name(path)} has no rows below its header; add one for each entry")
    if {"height", "length"} <= {headings.named(str(row.cells.get("name", ""))) for row in table.rows[:MOST_COLUMNS]}:
        fix = "give each run a row (copy the table, and paste it transposed)"
        raise JobError("file", f"{file_name(path)} has a column for each run; {fix}")
    if hidden := [row.number for row in table.rows if row.number in source.hidden_rows]:
        table.warnings.append(f"Hidden, but read and counted: {rows_text(hidden)}. Delete any that is not in the job.")
    return _finished(table, headings)


def listed_schedule(
    runs: Sequence[Mapping[Any, Any]], reader: JobReader, column_map: ColumnMap | None, given: Collection[str] = ()
) -> Table:
    """Runs that a program gives. The value under a field's own name is taken as it is."""
    headings, table = ScheduleHeadings(reader, column_map, given), Table()
    keys = list(dict.fromkeys(key for run in runs for key in run))
    if len(keys) > MOST_COLUMNS or len(keys) * len(runs) > MOST_CELLS:
        raise JobError("runs", f"they have more than {MOST_COLUMNS} different keys or {MOST_CELLS:,} cells in all")
    columns = [Column(index, str(key)) for index, key in enumerate(keys)]
    lines = [(number, [as_text(run.get(key)) or "" for key in keys]) for number, run in enumerate(runs, start=1)]
    sample_columns(columns, lines)
    name_columns(columns, lines, headings)
    for column in columns:
        if column.part == "repeat" or (not (column.name or column.mapped) and reader.field_named(column.heading)):
            column.name, column.part, column.problem = column.name or reader.field_named(column.heading), "", ""
    lacking = {each.name for each in columns if each.name and not all(keys[each.index] in run for run in runs)}
    table.warnings += question_columns(columns, headings, lacking)
    extras = _extra_columns([column for column in columns if not column.problem], headings, table)
    row_reader = RowReader(columns, headings, Sheet(), "point")
    for line, run in zip(lines, runs, strict=True):
        texts = {heading: run.get(keys[column.index]) for heading, column in extras.items()}
        row = Row(line[0], {}, {heading: "" if text is None else str(text) for heading, text in texts.items()}, [])
        for column in columns:
            value = run.get(keys[column.index])
            if is_blank(value):
                continue
            if column.problem:
                row.problems.append({"field": printable(column.title), "message": column.problem})
            elif column.name and not column.part:
                plainly = as_text(value) is None or (reader.field_named(column.heading) and not column.mapped)
                if column.name in row.cells:
                    row.problems.append({"field": column.name, "message": "is given twice; keep one"})
                elif plainly and not row_reader.is_completed(column):
                    row.cells[column.name] = value
                else:
                    row_reader.put(row, column, line)
        table.rows.append(row)
    table.layout = columns
    return _finished(table, headings)


def _name_columns(
    section: Section, source: Sheet, units: dict[str, str], headings: ScheduleHeadings, table: Table
) -> None:
    widen(section, source)
    columns = section.columns
    for (number, cells), role in section.header_rows:
        table.notices += [f"Row {number} was read as {role}."] * (role != REPEATED)
        table.skipped.append(Skipped(number, role, line_text(cells)))
    sample_columns(columns, [line for line in section.body if sum(map(bool, line[1])) > 1] or section.body)
    name_columns(columns, section.body, headings)
    apply_units(units, columns, headings, table)


def _question(columns: list[Column], found: Sorted, headings: ScheduleHeadings, table: Table) -> None:
    sample_columns(columns, found.runs)
    table.warnings += question_columns(columns, headings) + found.warnings
    table.skipped += found.skipped
    known = {(column.index, column.heading, column.name, column.problem) for column in table.layout}
    shown_columns = [column for column in columns if column.heading or column.values or column.name]
    table.layout += (each for each in shown_columns if (each.index, each.heading, each.name, each.problem) not in known)
    for column in (column for column in columns if column.problem):
        table.problems.append({"field": column.name or printable(column.title), "message": column.problem})


def _add_rows(
    found: Sorted, columns: list[Column], source: Sheet, headings: ScheduleHeadings, table: Table, width: int
) -> None:
    numeric = [column.index for column in columns if headings.is_numeric(column.name)]
    mark = decimal_mark((at(cells, index) for _, cells in found.runs for index in numeric), source.separator)
    row_reader = RowReader(columns, headings, source, mark)
    extras = _extra_columns(columns, headings, table)
    faults = misaligned(found.runs, width, source.separator)
    for number, cells in found.runs:
        row = Row(number, {}, {heading: str(at(cells, column.index)) for heading, column in extras.items()}, [])
        row_reader.fill(row, (number, cells))
        if number in found.doubts:
            row.problems.append({"field": "row", "message": found.doubts[number]})
        if number in faults:
            row.problems.append(faults[number])
        table.rows.append(row)
    if row_reader.blanked:
        table.notices.append(f"A dash or n/a was read as blank, under {listed(row_reader.blanked, 'and')}.")


def _extra_columns(columns: list[Column], headings: ScheduleHeadings, table: Table) -> dict[str, Column]:
    """By a heading made unique. They include those that are read under a name that release 0.1.0 did not know."""
    extras: dict[str, Column] = {}
    for column in columns:
        if (column.heading or column.values) and not (column.name and headings.is_first(column.heading)):
            heading = column.title
            while heading in extras:
                heading += f" ({letter(column.index)})"
            extras[heading] = column
    table.extra_columns = list(dict.fromkeys([*table.extra_columns, *extras]))
    return extras


def _finished(table: Table, headings: ScheduleHeadings) -> Table:
    for key in headings.unused_keys.values():
        known = listed(shown(column.title) for column in table.layout)
        table.problems.append({"field": "map", "message": f"there is no column {shown(key)}; give {known}"})
    blank = dict.fromkeys(table.extra_columns, "")
    for row in table.rows:
        row.extras = (
            row.extras if len(row.extras) == len(blank) and list(row.extras) == list(blank) else blank | row.extras
        )
    table.warnings += row_warnings(table, headings)
    table.skipped.sort(key=lambda each: each.number)
    table.notices += _notices(table, headings)
    table.notices, table.warnings = list(dict.fromkeys(table.notices)), list(dict.fromkeys(table.warnings))
    if len(table.warnings) > MOST_WARNINGS:
        table.warnings[MOST_WARNINGS:] = [
            f"There are {len(table.warnings) - MOST_WARNINGS:,} more warnings like these."
        ]
    table.problems = [each for place, each in enumerate(table.problems) if each not in table.problems[:place]]
    return table


def _notices(table: Table, headings: ScheduleHeadings) -> list[str]:
    notices = []
    for reason in ("a total", "a banner", "a note", "a comment", REPEATED, "part of the row above"):
        rows = [each for each in table.skipped if each.reason == reason]
        named = [f"row {each.number} ({printable(each.text, most=30)})" for each in rows]
        notices += [f"Skipped as {reason}: {listed(named, 'and', ROWS_NAMED)}."] * bool(rows)
    read = [each for each in table.layout if each.name and not each.part and not each.problem]
    renamed = [f"{printable(each.title)} as {each.name}" for each in read if not headings.is_own(each.heading)]
    notices += [f"Columns read: {listed(renamed, 'and')}."] * bool(renamed)
    unread: dict[str, None] = {}
    for column in (each for each in table.layout if not (each.name or each.problem)):
        unread[printable(column.title) + f" ({letter(column.index)})" * (printable(column.title) in unread)] = None
    return notices + [f"Extra columns, not used in any calculation: {listed(unread, 'and')}."] * bool(unread)
