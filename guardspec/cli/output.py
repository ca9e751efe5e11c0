"""Prints to a terminal: tables, wrapped lists, JSON and errors."""

import json
import re
import shutil
import sys
import textwrap
from argparse import SUPPRESS, ArgumentParser
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

T = TypeVar("T")
EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3, "review": 4}
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def add_detail(parser: ArgumentParser) -> None:
    parser.add_argument("-v", "--detail", action="store_true", help="show everything that the result holds")


def add_shared_flags(action: ArgumentParser) -> None:
    """These may stand before a command's action as well, so they have no default here."""
    action.add_argument("--json", action="store_true", default=SUPPRESS, help="print the result as JSON")
    action.add_argument("--db", metavar="URL", default=SUPPRESS, help="a SQLAlchemy URL or SQLite file")


def width() -> int:
    return max(60, min(shutil.get_terminal_size((120, 24)).columns, 140))


def inert(text: str) -> str:
    """Users' text must not drive the terminal."""
    return _CONTROL.sub(" ", text)


def show(result: T, as_json: bool, render: Callable[[T], Iterable[str]]) -> None:
    print(json.dumps(result, indent=2, allow_nan=False) if as_json else inert("\n".join(render(result))))


def wrapped(text: str, first: str = "", rest: str | None = None) -> str:
    rest = " " * len(first) if rest is None else rest
    return textwrap.fill(text, width(), initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def listing(title: str, items: Iterable[str]) -> list[str]:
    """A titled list, or nothing when it is empty."""
    lines = [wrapped(item, "  - ") for item in items]
    return ["", f"{title}:", *lines] if lines else []


def table(header: Sequence[str], rows: Iterable[Sequence[Any]], right: Iterable[int] = ()) -> list[str]:
    """Aligned columns. The widest wrap to fit the terminal; `right` are the places of those aligned right."""
    cells = [list(header), *([" ".join(str(cell).split()) for cell in row] for row in rows)]
    widths = [max(1, *map(len, column)) for column in zip(*cells, strict=True)]
    while sum(widths) + 2 * (len(widths) - 1) > width() and max(widths) > 20:
        widths[widths.index(max(widths))] -= 1
    right = set(right)
    lines = []
    for row in cells:
        folded = [
            textwrap.wrap(cell, size, break_on_hyphens=False) or [""] for cell, size in zip(row, widths, strict=True)
        ]
        for depth in range(max(map(len, folded))):
            parts = [each[depth] if depth < len(each) else "" for each in folded]
            padded = (part.rjust(widths[n]) if n in right else part.ljust(widths[n]) for n, part in enumerate(parts))
            lines.append("  ".join(padded).rstrip())
    return lines


def notify(notices: Iterable[str]) -> None:
    for notice in notices:
        print(f"guardspec: note: {inert(notice)}", file=sys.stderr)


def report_error(error: Exception, as_json: bool) -> None:
    for line in inert(str(error)).splitlines():
        print(f"guardspec: {line}", file=sys.stderr)
    if as_json:
        print(json.dumps({"error": str(error), "problems": getattr(error, "problems", [])}, indent=2))


def counted(number: int, one: str, many: str = "") -> str:
    return f"{number:,} {one if number == 1 else many or one + 's'}"
