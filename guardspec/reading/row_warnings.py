"""Warns of runs whose names, notes or banners say something that their fields do not."""

import re

from guardspec.reading import trade_headings as trade
from guardspec.reading.schedule_headings import ScheduleHeadings
from guardspec.reading.tables import Table
from guardspec.reading.text import plain, rows_text

_LONG_RUN = 1000  # ft
_STAIR = re.compile(r"\bstair(?:s|way|case)?\b(?!.*\b(?:landing|opening|well)\b)")
_STATED_LOAD = re.compile(r"[0-9] ?(?:mph|psf|plf|psi|kpa)\b")
# Left out, each of these has a default that may be lighter than the value in the row above.
_WIND_FACTORS = frozenset({"topographic_factor", "force_coefficient", "risk_category"})


def row_warnings(table: Table, headings: ScheduleHeadings) -> list[str]:
    found: dict[str, list[int]] = {}
    unread = {each.title for each in table.layout if not (each.name or each.mapped or each.note or each.problem)}
    unread = {title for title in unread if not title.startswith("#")}
    banners = [each for each in reversed(table.skipped) if each.reason == "a banner"]
    banner, factors = "", set[str]()
    of_a_stair = {"use", headings.standard("riser"), headings.standard("tread")}
    for row in table.rows:
        while banners and banners[-1].number < row.number:
            banner = plain(banners.pop().text)
        known = row.cells.keys() | headings.given
        name, length = plain(str(row.cells.get("name", ""))[:200]), str(row.cells.get("length", ""))
        texts = [name, *(plain(row.extras.get(title, "")[:200]) for title in unread)]
        factors |= _WIND_FACTORS & known
        signs = {
            "Counted, though the text says that it is not in the job: {}. Delete what is not.": any(
                map(trade.OUT_OF_SCOPE.search, texts)
            ),
            "A wind factor is blank under one that is given, so it takes its default: {}. Fill the column down.": (
                factors - known and not known.isdisjoint(("wind_speed", "wind_exposure"))
            ),
            "Counted once, though the text speaks of several: {}. Give the number in a column Qty.": (
                headings.quantity not in known and any(map(trade.MULTIPLE.search, texts))
            ),
            "Taken as level, though called a stair: {}. Give the riser and tread, or the use.": (
                known.isdisjoint(of_a_stair) and (_STAIR.search(name) or _STAIR.search(banner))
            ),
            "A load or a strength in the text was not read: {}. Give it in a column of its own.": any(
                map(_STATED_LOAD.search, texts)
            ),
            f"A length with no unit was read as over {_LONG_RUN:,} ft: {{}}. If it is not in feet, give its unit.": (
                length.isdecimal() and len(length) < 9 and int(length) > _LONG_RUN
            ),
        }
        for text in filter(signs.get, signs):
            found.setdefault(text, []).append(row.number)
    return [text.format(rows_text(numbers)) for text, numbers in found.items()]
