"""Parts of results in words, for the terminal, reports and spreadsheets alike."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.results import CheckResult, Cost, ErratumResult, Option, Source
from engine.wording.designs import design_words, phrases_of
from engine.wording.fields import value_words

REVIEW_KIND_WORDS = {"scope": "paperwork", "unchecked": "unchecked part", "engineering": "engineering"}
REVIEW_MEANINGS = {
    "scope": "Paperwork: this is outside what the report covers. It is not a shortfall of strength.",
    "unchecked": "Unchecked part: its strength is not calculated here, so someone must check it.",
    "engineering": "Engineering: a calculation that rests on judgment is not met, so an engineer must resolve it.",
}


def verdict_text(option: Option, case: Callable[[str], str] = str) -> str:
    """`pass`, or `review (paperwork)`."""
    governing = option["governing"]
    kind = governing.get("review_kind") if governing else None
    return case(option["verdict"]) + (f" ({REVIEW_KIND_WORDS[kind]})" if kind else "")


def fields_text(catalogue: Catalogue, fields: Mapping[str, Any]) -> str:
    """Any fields in words: `a height of 42 in, X1 rail, the substrate is wood`."""
    return phrases_of(catalogue, fields, fields, fields.get("system"))


def labeled_text(catalogue: Catalogue, fields: Mapping[str, Any]) -> str:
    """`Code: IBC 2021; Height: 42 in`."""
    return "; ".join(
        f"{catalogue.fields[name].label}: {value_words(catalogue, name, value)}" for name, value in fields.items()
    )


def design_text(catalogue: Catalogue, design: Mapping[str, Any], skip: Iterable[str] = ()) -> str:
    """A whole design in words. It leaves out only the minor fields that `check` would fill in the same way."""
    return design_words(catalogue, design, set(skip))


def summary_text(catalogue: Catalogue, design: Mapping[str, Any]) -> str:
    """A design's main choices, as an option's `summary` has them."""
    return design_words(catalogue, design, short=True)


def typed_text(fields: Mapping[str, Any]) -> str:
    """`top_rail=X1 glass="3/8 tempered"`, for a command line."""
    values = {name: display.setting(value) for name, value in fields.items()}
    values |= {name: text.replace(",", "") for name, text in values.items() if isinstance(fields[name], int | float)}
    return " ".join(
        f'{name}="{text}"' if set(text) & set(" #()") else f"{name}={text}" for name, text in values.items()
    )


def missing_text(missing: list[str]) -> str:
    """By the names to type. `missing_words` asks by label."""
    other_way = " (wind_pressure can stand for the wind fields)" if "wind_speed" in missing else ""
    return f"Give {', '.join(missing)}{other_way}."


def sources_text(sources: Iterable[Source]) -> str:
    return "; ".join(display.cite(source) for source in sources)


def ratio_text(check: CheckResult | None) -> str:
    return "" if check is None or check["ratio"] is None else display.ratio_text(check["ratio"])


def erratum_text(erratum: ErratumResult) -> str:
    figures = [f"{word} {erratum[word]}" for word in ("printed", "recomputed") if erratum[word]]
    name = f"{erratum['id']} ({erratum['grade']}), {erratum['at']}"
    return f"{name}: {', '.join(figures) or 'no figure'}. {erratum['finding']}"


def cost_text(cost: Cost) -> str:
    if cost["total"] is not None:
        return f"{cost['total']:,.2f}"
    return f"no price for {', '.join(cost['unpriced'])}"
