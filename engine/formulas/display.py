"""Numbers and templates as people read them. Rounding here never makes a result look safer."""

import math
import re
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

from engine.formulas.formula import PLACEHOLDER
from engine.results import REVIEW_KINDS, Failure, ReviewKind, Source, Status

LOAD_WORDS = {"point": "the point load", "line": "the line load", "infill": "the infill load", "wind": "wind"}
ADVICE_NAMES = ("demand", "capacity", "document")
MAX_RATIO = 999.0
_SIXTEENTHS = [str(Fraction(count, 16)) for count in range(16)]
_INCHES_FOLLOW = re.compile(r"(?: (?:x|by|to) \S+)* in(?![\w/-])")
_NAMED_PART = re.compile(r"([A-Z][a-z]+(?: rail| post)?) \{(\w+)\} (?=in |under )")
_OPENING_SIZE = re.compile(r"^((?:\d+-)?\d+/\d+(?= (?!x |in\b))|\d+(?= (?:STD|XX?S|sch)\b))")


def _rounded(value: float, decimals: int, direction: Callable[[float], int]) -> str:
    scaled = round(value * 10**decimals, 6)
    text = f"{direction(scaled) / 10**decimals:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def figure(value: float, direction: Callable[[float], int] = round, digits: int = 4) -> str:
    """About four significant digits. Pass math.floor for a capacity or a spacing, math.ceil for a demand."""
    if not math.isfinite(value):
        return "?"
    magnitude = math.floor(math.log10(abs(value))) if abs(value) > 1e-9 else 0
    return _rounded(value, max(0, digits - 1 - magnitude), direction)


def sixteenths(inches: float) -> str:
    """As a tape reads, such as 47-5/8. It rounds down, so that a piece fits."""
    if not math.isfinite(inches):
        return "?"
    whole, rest = divmod(abs(count := math.floor(inches * 16 + 1e-6)), 16)
    size = f"{whole}-{_SIXTEENTHS[rest]}" if whole and rest else _SIXTEENTHS[rest] if rest else str(whole)
    return "-" * (count < 0) + size


def inches(value: float, direction: Callable[[float], int] | None = None) -> str:
    """As a tape reads, rounded in `direction`. With none, a length between sixteenths keeps its decimals."""
    if not math.isfinite(value):
        return "?"
    count = round(value * 16, 4)
    if direction is None and count != round(count):
        return figure(value)
    return sixteenths((direction or round)(count) / 16)


def part_name(name: str) -> str:
    """`5/16 in laminated` for the part `5/16 laminated`."""
    return _OPENING_SIZE.sub(r"\1 in", name).replace("_", " ")


def closed(text: str) -> str:
    """With one period at its end, even after "o.c."."""
    return text.rstrip(".") + "."


def demand_text(demand: float) -> str:
    return figure(demand, math.ceil)


def capacity_text(capacity: float) -> str:
    return figure(capacity, math.floor)


def ratio_text(ratio: float) -> str:
    """Rounded up, so that a failing ratio never prints as 1.00."""
    return f"{math.ceil(round(ratio * 100, 7)) / 100:.2f}"


def ratio_of(demand: float, capacity: float, load: str | None) -> float | None:
    """A load counts whichever way it acts; any other demand below zero uses none of the capacity."""
    demand = abs(demand) if load else demand
    if not (math.isfinite(demand) and math.isfinite(capacity)):
        return None
    if capacity <= 0:
        return 0.0 if demand <= capacity else MAX_RATIO
    ratio = max(demand, 0.0) / capacity
    return 1.0 if abs(ratio - 1) <= 1e-9 else min(ratio, MAX_RATIO)


def setting(value: Any, unit: str = "") -> str:
    """A job field's value. A spacing rounds down."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return f"{figure(value, math.floor)} {unit}".strip()
    return " + ".join(value) if isinstance(value, list) else str(value)


def fill_item(template: str, shown: Mapping[str, Any]) -> str:
    """Puts names into a template just as a job writes them, which is how a price list names an item."""
    return _filled(template, shown, lambda value, _: figure(value) if isinstance(value, float) else setting(value))


def fill(template: str, shown: Mapping[str, Any]) -> str:
    """Puts names into a title or note, as words and tape-measure fractions. One with no value leaves no gap."""
    if "{" not in template:
        return template

    def show(value: Any, match: re.Match[str]) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, int | float):
            return inches(value) if _INCHES_FOLLOW.match(template, match.end()) else figure(value)
        return setting(value).replace("_", " ")

    opening = _NAMED_PART.match(template)
    if opening and re.fullmatch("(?!none)[a-z]+", str(shown.get(opening[2], ""))):  # "Square post", not "Post square"
        template = f"{shown[opening[2]].capitalize()} {opening[1].lower()} {template[opening.end() :]}"
    return _filled(template, shown, show)


def _filled(template: str, shown: Mapping[str, Any], show: Callable[[Any, re.Match[str]], str]) -> str:
    if "{" not in template:
        return template

    def one(match: re.Match[str]) -> str:
        value = shown.get(match[1], "")
        if match[0].endswith("/16}") and isinstance(value, int | float):
            return sixteenths(value)
        return show(value, match)

    return " ".join(PLACEHOLDER.sub(one, template).split())


def heading(title: str, load: str | None) -> str:
    if not load or title.startswith("No check"):
        return title
    title = title.rstrip(",")
    if " under " in title:
        return f"{title} ({load} load)"
    return f"{title}{',' * (', ' in title)} under {LOAD_WORDS[load]}"


def comparison(check: Failure) -> str:
    """`3,000 > 2,480 in-lb (ratio 1.21)`, or nothing for a limitation."""
    demand, capacity, ratio = check["demand"], check["capacity"], check["ratio"]
    if demand is None or capacity is None or ratio is None:
        return ""
    sign = "<=" if check["status"] == "pass" else ">"
    left, right = demand_text(demand), capacity_text(capacity)
    if sign == "<=" and ratio > 0.995:
        left, right = figure(demand, digits=5), figure(capacity, digits=5)
    elif sign == ">" and left == right:  # a record keeps four digits
        left, sign = "", "just over"
    return " ".join(filter(None, [left, sign, right, check["unit"], f"(ratio {ratio_text(ratio)})"]))


def cite(source: Source) -> str:
    clause = source["clause"]
    words, part = source["document"].split(), clause.partition(".")[0]
    if source["kind"] == "law" and part != clause and part in words:  # a regulation whose clauses begin with its number
        return " ".join(clause if word == part else word for word in words)
    joint = " " if source["kind"] in ("law", "standard") else ", "
    return source["document"] + (joint + clause if clause else "")


def brief(check: Failure) -> str:
    """A check's title. A limitation's title says what it asks, so one that is unmet is marked."""
    unmet = check["status"] in ("fail", "review") and check["ratio"] is None
    return f"Not met: {check['title']}" if unmet and not check["message"].startswith(check["title"]) else check["title"]


def retitle(check: Failure, unmet_title: str) -> None:
    """Gives an unmet check the title that says what is wrong, if it has one. Call it before `sentence`."""
    if unmet_title and check["status"] in ("fail", "review"):
        check["title"] = check["message"] = unmet_title.removesuffix(".")


def review_kind(status: Status, kind: str) -> ReviewKind | None:
    return next((each for each in REVIEW_KINDS if each == kind), None) if status == "review" else None


def stands_alone(advice: str) -> bool:
    return "{demand}" in advice or "{capacity}" in advice


def sentence(check: Failure, detail: str, advice: str, shown: Mapping[str, Any]) -> str:
    """Advice that prints the check's own figures says it all, and stands alone."""
    demand, capacity = check["demand"], check["capacity"]
    if demand is not None and capacity is not None and stands_alone(advice):
        on_tape = check["unit"] == "in" and not any(round(each * 16, 4) % 1 for each in (demand, capacity))
        sizes = (inches(demand), inches(capacity)) if on_tape else (demand_text(demand), capacity_text(capacity))
        figures = *sizes, check["sources"][0]["document"]
        return fill(advice, {**shown, **dict(zip(ADVICE_NAMES, figures, strict=True))})
    advice = "" if stands_alone(advice) else fill(advice, shown)
    finding = brief(check) + (f": {detail}" if detail else "")
    return f"{finding.removesuffix('.')}. {advice}" if advice else finding
