"""A field and its value as a person would say them, from the field's `phrase`, `phrases` and `titles`."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from engine.formulas import display
from engine.formulas.formula import PLACEHOLDER
from engine.planning.catalogue import Catalogue
from rules.model import Field
from rules.words import listed as listed

ASSUMED, CHOSEN = " (assumed)", " (chosen to suit)"
_ROUNDING = {"down": math.floor, "up": math.ceil}


def in_sentence(title: str) -> str:
    """A title with its capital taken off, unless its first word is a name such as PVB or FR1."""
    return title[:1].lower() + title[1:] if title[1:2].islower() or title[1:2] == " " else title


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def label_words(catalogue: Catalogue, name: str) -> str:
    """`edge distance`."""
    field = catalogue.fields.get(name)
    return in_sentence(field.label) if field else name.replace("_", " ")


def _key(value: Any) -> str:
    return display.setting(value) if isinstance(value, int | float) else str(value)


def value_words(catalogue: Catalogue, name: str, value: Any) -> str:
    """The short form: `27-3/8 in`, `FR1`, `5/16 in laminated`, `yes`."""
    field = catalogue.fields[name]
    if field.titles and _key(value) in field.titles:
        return field.titles[_key(value)]
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        if field.unit == "in":
            return f"{display.inches(value, _ROUNDING.get(field.rounds))} in"
        figure = display.figure(value, _ROUNDING.get(field.rounds, round))
        return figure + ("%" if field.unit == "%" else f" {field.unit}".rstrip())
    if name == "system" and value in catalogue.products:
        return catalogue.products[value].short_title or catalogue.products[value].title
    if field.type == "part":
        return display.part_name(str(value))
    return str(value).replace("_", " ") if field.type == "choice" else display.setting(value)


def setting_words(catalogue: Catalogue, name: str, value: Any, system: Any = None) -> str:
    """The full form, which for a part is its title, with its name where the title leaves that out."""
    short = value_words(catalogue, name, value)
    if name == "system" and value in catalogue.products:
        return catalogue.products[value].title
    if catalogue.fields[name].type != "part":
        return short
    having = [each.system for each in catalogue.content.slots if each.name == name] if system is None else [system]
    for parts in (catalogue.rules_for(each).parts.get(name, {}) for each in having):
        part = parts.get(value)
        if part is not None and part.title != part.name:
            first = part.name.split()[0]
            left_out = (first.isupper() or first[0].isdigit()) and first not in part.title.replace(" x ", "x")
            return f"{short} ({in_sentence(part.title)})" if left_out else part.title
    return short


def _templates(field: Field, value: Any) -> Sequence[str]:
    return [*(field.phrases.get(_key(value), ()) if field.phrases else ()), *filter(None, [field.phrase])]


def phrase_with(catalogue: Catalogue, name: str, fields: Mapping[str, Any], system: Any) -> tuple[str, set[str]]:
    """The first of a field's phrases that `fields` can fill, and the other fields that it speaks for."""
    field, value = catalogue.fields[name], fields[name]
    for template in _templates(field, value):
        named = set(PLACEHOLDER.findall(template))
        if (others := named - {"value", "title"}) <= fields.keys():
            words = {each: value_words(catalogue, each, fields[each]) for each in others}
            words["value"] = value_words(catalogue, name, value)
            if field.type == "part" and str(value).isdigit():  # a bare number says nothing
                words["value"] = setting_words(catalogue, name, value, system)
            if "title" in named:
                words["title"] = setting_words(catalogue, name, value, system)
            return display.fill_item(template, words), others
    label, words_for = in_sentence(field.label), value_words(catalogue, name, value)
    if name == "system":
        return words_for, set()
    if isinstance(value, bool):
        return f'"{field.label}" is {words_for}', set()
    if is_clause(field):
        return f"the {label} is {words_for}", set()
    if isinstance(value, int | float):
        return f"{'an' if label[0] in 'aeiou' else 'a'} {label} of {words_for}", set()
    return f"no {label}" if value == "none" else f"{label} {words_for}", set()


def is_clause(field: Field) -> bool:
    """A choice or a yes-or-no is said as a clause, "the concrete is uncracked"; anything else as a thing."""
    return field.type in ("boolean", "choice")


def phrase(catalogue: Catalogue, name: str, value: Any, system: Any = None) -> str:
    """`posts at 48 in o.c.`, or `the concrete is uncracked`."""
    return phrase_with(catalogue, name, {name: value}, system)[0]


def change_words(catalogue: Catalogue, change: Mapping[str, Any], system: Any = None) -> str:
    """`with FR1 rail and posts at 48 in o.c., if the concrete is uncracked`. None leaves a field to the search."""
    things: list[str] = []
    clauses: list[str] = []
    for name, value in change.items():
        if value is None:
            things.append(f"another {label_words(catalogue, name)}")
        else:
            (clauses if is_clause(catalogue.fields[name]) else things).append(phrase(catalogue, name, value, system))
    return ", ".join(f"{word} {listed(each)}" for word, each in (("with", things), ("if", clauses)) if each)


def labeled(catalogue: Catalogue, name: str, value: Any, system: Any = None) -> str:
    """`Use: guard`."""
    return f"{catalogue.fields[name].label}: {setting_words(catalogue, name, value, system)}"


def needed_words(catalogue: Catalogue, missing: Sequence[str]) -> str:
    """`the substrate and the slab thickness`."""

    def one(name: str) -> str:
        field = catalogue.fields.get(name)
        return (
            f'a yes or no for "{field.label}"'
            if field and field.type == "boolean"
            else f"the {label_words(catalogue, name)}"
        )

    return listed(map(one, missing))


def missing_words(catalogue: Catalogue, missing: Sequence[str]) -> str:
    """The sentence that asks for them."""
    other_way = " A wind pressure can stand for the wind speed, exposure and height." * ("wind_speed" in missing)
    return f"Give {needed_words(catalogue, missing)}.{other_way}"
