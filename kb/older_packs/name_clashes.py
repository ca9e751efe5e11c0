"""Keeps apart what an older pack named for itself, and what this release has since named the same.

Jobs name the user's fields, codes and systems, so those keep their names and the shipped ones give way. Only formulas
name values, so there the user's give way. Neither side ever reads the other's.
"""

from collections.abc import Iterable

from engine.formulas.formula import RESERVED
from kb.older_packs.first_release import first_names
from kb.older_packs.renaming import Renaming
from kb.schema import PackFile
from rules.model import OWN_SUFFIX, STANDARD_PREFIX


def keep_names_apart(files: list[PackFile], is_older: list[bool]) -> tuple[list[PackFile], list[str]]:
    """The files with no clash left, and a sentence on each that there was."""
    older = [file for file, old in zip(files, is_older, strict=True) if old]
    current = [file for file, old in zip(files, is_older, strict=True) if not old]
    fields = (each for file in files for each in file.fields.items())
    with_properties = {name for name, field in fields if field.type == "part" or field.measures}
    first_shared = first_names("field") | first_names("shared_value") | first_names("fact")

    reserved = _inputs(current) | _keys(current, "components")
    inputs = _inputs(older) & (reserved | _values(current) | _keys(current, "dimensions"))
    # A field that stood in for a shipped value goes on doing so, and only the new field of that name is dropped.
    stand_ins = inputs & (first_names("shared_value") - first_names("field"))
    inputs -= first_shared | (first_names("product_value") - reserved)
    codes = (_keys(older, "codes") & _keys(current, "codes")) - first_names("code")
    packs = ({file.pack for file in older} & {file.pack for file in current}) - first_names("pack")
    for_current = Renaming(
        {name: STANDARD_PREFIX + name for name in inputs},
        {name: f"standard-{name}" for name in packs},
        {name: f"{name} (standard)" for name in codes},
        with_properties,
    )
    values = _own_values(older, current) - first_shared - _inputs(older)
    documents = (_keys(older, "documents") & _keys(current, "documents", "codes")) - first_names("document") - codes
    for_older = Renaming(
        {name: name + OWN_SUFFIX for name in values}, {}, {name: f"{name} (own)" for name in documents}, with_properties
    )
    renamed = [
        for_older.of(file) if old else _without_fields(for_current.of(file), stand_ins)
        for file, old in zip(files, is_older, strict=True)
    ]
    moved = {**for_current.names, **for_current.packs, **for_current.labels}
    notices = [
        f"{name} keeps the meaning that you gave it. The shipped one is {moved[name]}." for name in sorted(moved)
    ]
    advice = "no shipped formula reads it. To define the shipped value instead, add `format: 2` to your pack."
    return renamed, notices + [f"{name} is taken as a value of your own, and {advice}" for name in sorted(values)]


def _keys(files: Iterable[PackFile], *sections: str) -> set[str]:
    return {name for file in files for section in sections for name in getattr(file, section)}


def _inputs(files: list[PackFile]) -> set[str]:
    return _keys(files, "fields") | {fact for file in files for code in file.codes.values() for fact in code.facts}


def _values(files: Iterable[PackFile]) -> set[str]:
    return _keys(files, "values")


def _own_values(older: list[PackFile], current: list[PackFile]) -> set[str]:
    """The older packs' values that this release's formulas would read, though their authors did not mean that."""
    products = {file.pack for file in (*older, *current) if file.product}
    components = {file.pack for file in current if file.component}
    shared = _values(file for file in current if file.pack not in products | components) | _inputs(current) | RESERVED
    of_products = _values(file for file in current if file.pack in products) - first_names("product_value")
    clashes = _values(older) & shared | _values(file for file in older if file.pack not in products) & of_products
    shipped_packs = {file.pack for file in current} | first_names("pack")
    meant = {
        name
        for file in older
        for name, value in file.values.items()
        for case in (value, *value.cases.values())
        if any(target.partition(".")[0] in shipped_packs - {file.pack} for target in case.overrides)
    }
    return clashes - meant


def _without_fields(file: PackFile, names: set[str]) -> PackFile:
    if names.isdisjoint(file.fields):
        return file
    return file.model_copy(update={"fields": {name: each for name, each in file.fields.items() if name not in names}})
