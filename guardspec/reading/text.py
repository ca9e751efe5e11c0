"""Makes typed text plain, and quotes it safely in messages."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from numbers import Integral, Real

from rules import words

MOST_SHOWN = 60
MOST_LISTED = 40
MOST_OFFERED = 10
ROWS_NAMED = 8
NOT_TEXT = re.compile("[\0\ud800-\udfff]")

# NFKC is no use here: it reads 1½ as 11/2 and 10² as 102.
_PLAIN = str.maketrans(
    {
        **{chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},
        **{part: " " + unicodedata.normalize("NFKC", part).replace("⁄", "/") for part in "¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"},
        **dict.fromkeys("‘’′´`ʼ", "'"),
        **dict.fromkeys("“”„″ʺ", '"'),
        **dict.fromkeys("‐‑‒–—−", "-"),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\xad", ""),
        "×": "x",
    }
)
_NUMBERS = (float, int, Real, Decimal)
_RAISED_FRACTION = re.compile("[⁰¹²³⁴-⁹]{1,2}/[₀-₉]{1,2}")


def plain(text: str) -> str:
    """Lower case with single spaces, and with ASCII for typographic quotes, dashes, fractions and wide letters."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(_PLAIN)
        text = _RAISED_FRACTION.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
    return " ".join(text.lower().replace("`", "'").replace("''", '"').split())


def as_float(value: object) -> float | None:
    """The float of a number of any type (infinite if it has none), or None for what is not a number."""
    if isinstance(value, bool) or not isinstance(value, _NUMBERS):
        return None
    try:
        return float(value)
    except (ArithmeticError, TypeError, ValueError):
        return float("inf")


def as_text(value: object) -> str | None:
    """Text as it is, a finite number as it would be typed, or None for anything else."""
    if isinstance(value, str):
        return str.__str__(value)  # of an enum, its value
    number = as_float(value)
    if number is None or not abs(number) < float("inf"):
        return None
    return str(int(value)) if isinstance(value, Integral) else f"{number:.15g}"


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not str.strip(value))


def printable(text: str, most: int = MOST_SHOWN) -> str:
    """Short, and with no character that could upset a terminal or an encoder."""
    short = text if len(text) <= most else text[:most] + "..."
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in short)


def shown(value: object) -> str:
    """Any value as a message quotes it."""
    text = as_text(value)
    if text is not None:
        return f"`{printable(text)}`"
    if value is None or isinstance(value, bool):
        return f"`{str(value).lower()}`"
    number = as_float(value)
    return f"a value of type {printable(type(value).__name__)}" if number is None else f"`{number}`"


def listed(names: Iterable[str], joint: str = "or", most: int = MOST_LISTED) -> str:
    items = list(dict.fromkeys(names))
    if len(items) > most:
        return f"{', '.join(items[:most])} {joint} {len(items) - most} more"
    return words.listed(items, joint)


def rows_text(numbers: list[int]) -> str:
    more = f" and {len(numbers) - ROWS_NAMED:,} more" if len(numbers) > ROWS_NAMED else ""
    return f"row{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:ROWS_NAMED]))}{more}"


def some(names: Iterable[str]) -> str:
    """The choices that a refusal offers: all of a short list, and the first few of a long one."""
    items = list(dict.fromkeys(names))
    return listed(items, "or", MOST_OFFERED if len(items) <= MOST_OFFERED else MOST_OFFERED // 2)
