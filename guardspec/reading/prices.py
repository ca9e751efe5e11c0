"""Reads a user's price list."""

import re
import unicodedata
from dataclasses import dataclass, field

from engine.solving.pricing import price_key
from guardspec.errors import JobError, Problem
from guardspec.reading.cells import DecimalMark, decimal_mark, refuse_damaged, with_decimal_point
from guardspec.reading.columns import Column, letter, meant_by
from guardspec.reading.dimensions import MOST_CHARACTERS, read_number, with_unit
from guardspec.reading.encodings import FilePath, file_name
from guardspec.reading.headers import Headings, Section, sections_of
from guardspec.reading.items import Items
from guardspec.reading.job import JobReader
from guardspec.reading.names import word_key
from guardspec.reading.price_units import units_in_price
from guardspec.reading.sheets import Sheet, at
from guardspec.reading.tables import is_not_applicable, misaligned, read_sheet, sample_columns
from guardspec.reading.text import listed, plain, printable, shown

MOST_PRICE = 1e9
MOST_PROBLEMS = 20
MOST_UNMATCHED = 20

# Of two columns for one thing, the earlier spelling leads.
_SPELLINGS = {
    "item": "item description itemdescription desc part partname partdescription material product name",
    "price": "price unitprice priceeach netprice yourprice net unitcost cost costeach netcost rate unitrate listprice",
    "system": "system productline",
    "per": "per priceper costper priceunit pricedper soldby uom um unit units unitofmeasure",
    "size": "sticklength stocklength length packqty packsize pack boxqty qtyperbox qtyperpack",
}
_COLUMNS = {key: (name, rank) for name, keys in _SPELLINGS.items() for rank, key in enumerate(keys.split())}
_CURRENCY = re.compile(r"(?:us|ca?|au?|nz)?\$|[€£¥₹]|(?<![a-z])(?:usd|cad|aud|nzd|mxn|eur|gbp|chf|jpy|cny|inr)\b")
_SIGNS = {"usd": "$", "us$": "$", "eur": "€", "gbp": "£", "jpy": "¥", "cny": "¥", "inr": "₹"}
_REMARK = re.compile(r"\((?:each|ea\.?|per unit| *)\)")
_PER = re.compile(r"(.*?) ?(?:\( ?(?:/|per )?|/|\bper |(?=\bea(?:ch)?\b))(.+?)\)?")
_BEARS_ON_COST = re.compile(r"\b(?:discount|disc|multiplier|mult|surcharge|markup|qty|quantity|min|minimum|per)\b")
_TOTAL = re.compile(r"(?:grand |sub-? ?)?totals?:?|sum:?|# .*|```.*")


@dataclass
class PriceList:
    """Prices for one of each item's unit, by `item` or `system item`, in lower case with single spaces."""

    prices: dict[str, float] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def read_prices(path: FilePath, reader: JobReader, items: Items) -> PriceList:
    """A blank price leaves an item out."""
    header = Headings(lambda heading: _heading(heading)[0], ("item", "price"))
    try:
        sheet = read_sheet(path, None, None, header.score)
        sections = sections_of(sheet, header)
    except JobError as error:
        raise JobError("prices", error.message) from None  # a schedule is a file too, so say which is at fault
    listing = _Listing(sheet, reader, items)
    for section in sections:
        listing.add(section, file_name(path))
    return listing.finished(file_name(path))


def unmatched_warning(keys: dict[str, str], items: Items) -> list[str]:
    """`keys` are by where each was given."""
    named = []
    for place, key in list(keys.items())[:MOST_UNMATCHED]:
        near = items.nearest(
            next((key.removeprefix(f"{each} ") for each in items.systems if key.startswith(each)), key)
        )
        named.append(place + (f" (did you mean {shown(near)}?)" if near else ""))
    more = f"; and {len(keys) - MOST_UNMATCHED:,} more" * (len(keys) > MOST_UNMATCHED)
    return [f"These match no item, so their prices are not used: {'; '.join(named)}{more}."] * bool(keys)


def _heading(heading: str) -> tuple[str | None, int, str]:
    """The column's name, its rank, and what its heading says that a price or a size is in."""
    if heading.startswith("#") or len(heading) > MOST_CHARACTERS:
        return None, 0, ""
    text = _REMARK.sub("", plain(heading))
    bare = _REMARK.sub("", _CURRENCY.sub("", text)).strip()
    if word_key(bare) in _COLUMNS and not (bare != text and bare.startswith("/")):
        return *_COLUMNS[word_key(bare)], ""
    if match := _PER.fullmatch(bare):
        name, rank = _COLUMNS.get(word_key(match[1]) or "price" * (bare != text), (None, 0))
        if name in ("price", "size"):
            return name, rank, "" if word_key(match[2]) == "unit" else match[2]
    return None, 0, ""


class _Listing:
    def __init__(self, sheet: Sheet, reader: JobReader, items: Items) -> None:
        self._sheet, self._reader, self._items = sheet, reader, items
        self._found = PriceList(notices=sheet.notices, warnings=sheet.warnings)
        self._first_rows: dict[str, int] = {}
        self._currencies: set[str] = set()
        self._problems: list[Problem] = []
        self._unmatched: dict[str, str] = {}
        self._converted: list[str] = []

    def add(self, section: Section, name: str) -> None:
        sample_columns(section.columns, section.body)
        columns = self._columns(section.columns)
        if missing := [each for each in ("item", "price") if each not in columns]:
            raise JobError("prices", f"{name} has no {listed(missing)} column; head two columns item and price")
        mark = decimal_mark((at(cells, columns["price"].index) for _, cells in section.body), self._sheet.separator)
        body = [line for line in section.body if not _TOTAL.fullmatch(plain(next(filter(None, line[1]))[:200]))]
        faults = misaligned(body, len(section.columns), self._sheet.separator)
        for number, cells in body:
            try:
                if number in faults:
                    raise JobError.of([faults[number]])
                if (number, columns["price"].index) in self._sheet.struck:
                    raise JobError("price", "is struck through; delete the row, or remove the strike")
                self._add_row(number, {key: at(cells, each.index) for key, each in columns.items()}, columns, mark)
            except JobError as error:
                self._problems += (
                    {"field": "prices", "message": f"row {number}, {problem['field']}: {problem['message']}"}
                    for problem in error.problems
                )

    def _columns(self, columns: list[Column]) -> dict[str, Column]:
        def rank(column: Column) -> tuple[bool, int]:
            name, place, _ = _heading(column.heading)
            return not (name == "item" and any(self._items.units(_key(each)) for each in column.values)), place

        found: dict[str, Column] = {}
        for column in sorted(columns, key=rank):
            name, _, column.unit = _heading(column.heading)
            first = found.setdefault(name, column) if name else None
            if first is column:
                column.name = name
            elif name and first and rank(first) == rank(column):
                both = " and ".join(f"{letter(each.index)} ({shown(each.heading)})" for each in (first, column))
                raise JobError(name, f"is repeated, in columns {both}; remove or rename one")
        unread = [column for column in columns if column.values and not column.name]
        for column in unread:
            absent = [name for name in ("item", "price", "system") if name not in found]
            if meant := meant_by(column.heading, absent, lambda _: False):
                fix = f"Rename it, or head it {shown('#' + column.heading)} to leave it unread"
                raise JobError(printable(column.heading), f"unknown column; did you mean {listed(meant)}? {fix}")
            weighty = _heading(column.heading)[0] in ("price", "per", "size") or _BEARS_ON_COST.search(
                plain(column.heading)
            )
            if weighty and "price" in found and not column.heading.startswith("#") and column.values != ["1"]:
                self._found.warnings.append(
                    f"The column {shown(column.title)} was not read, and may bear on cost. "
                    f"Prices were taken as they stand under {shown(found['price'].title)}."
                )
        if unread:
            names = listed((printable(column.title) for column in unread), "and")
            self._found.notices.append(f"Extra columns, not used in any calculation: {names}.")
        return found

    def _add_row(self, number: int, cells: dict[str, str], columns: dict[str, Column], mark: DecimalMark) -> None:
        cells = {name: cell for name, cell in cells.items() if cell and not is_not_applicable(cell)}
        typed = cells.get("price", "")
        if not _CURRENCY.sub("", plain(typed)).strip("()[] "):  # blank, or a currency alone
            return
        if "item" not in cells:
            raise JobError("item", "is blank beside a price; name the item, or delete the row")
        for name, cell in cells.items():
            refuse_damaged(name, cell, free_text=False)
        key = _key(f"{self._system(cells.get('system', ''))} {cells['item']}")
        if self._first_rows.setdefault(key, number) != number:
            raise JobError("item", f"{shown(key)} is repeated from row {self._first_rows[key]}; keep one")
        price, per = self._price(with_decimal_point("price", typed, mark))
        if not (units := self._items.units(key)):
            self._unmatched[f"row {number}, {shown(' '.join(filter(None, [cells.get('system'), cells['item']])))}"] = (
                key
            )
        size = with_unit(cells["size"], columns["size"].unit or "") if "size" in cells else ""
        pers = [each for each in (per, cells.get("per"), columns["price"].unit) if each]
        try:
            amounts = {units_in_price(each, size, units) for each in pers or [""]}
        except JobError:
            if units:
                raise
            return  # the row is named as unmatched
        if len(amounts) > 1:
            raise JobError("per", f"the price is said to be per {listed(map(shown, pers), 'and per')}; keep one")
        self._found.prices[key] = float(f"{price / (amount := amounts.pop()):.12g}")
        if amount != 1 and units:
            self._converted.append(f"row {number} by {amount:,.6g}")

    def _system(self, text: str) -> str:
        try:
            return str(self._reader.read({"system": text}, partial=True).get("system", "")) if text else ""
        except JobError:
            return text

    def _price(self, cell: str) -> tuple[float, str]:
        """The figure, and what the cell says that it is for."""
        text = plain(cell[: MOST_CHARACTERS * 2])
        self._currencies.update(_SIGNS.get(sign, sign.upper()) for sign in _CURRENCY.findall(text))
        text = _CURRENCY.sub("", text).strip()
        match = _PER.fullmatch(text)
        figure, per = (match[1], match[2]) if match and match[1] else (text, "")
        try:
            price = read_number(figure)
        except JobError:
            price = -1
        if not 0 <= price < MOST_PRICE:
            fix = "give a number, zero or more, such as 12.50"
            raise JobError("price", f"{shown(cell)} is negative or not a price; {fix}")
        return price, per

    def finished(self, name: str) -> PriceList:
        if len(self._currencies) > 1:
            raise JobError(
                "prices", f"the list mixes {listed(sorted(self._currencies), 'and')}; give it in one currency"
            )
        if self._problems:
            raise JobError.of(self._problems[:MOST_PROBLEMS])
        if len(self._sheet.lines) < 2:
            raise JobError("prices", f"{name} has no rows below its header; add one for each entry")
        if self._converted:
            self._found.notices.append(f"Divided to give the price of one unit: {listed(self._converted, 'and', 10)}.")
        self._found.warnings += unmatched_warning(self._unmatched, self._items)
        return self._found


def _key(text: str) -> str:
    return price_key(unicodedata.normalize("NFC", text))
