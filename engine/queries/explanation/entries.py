"""The shapes of an explanation, and what its entries have in common."""

from copy import deepcopy
from typing import Any, TypedDict

from engine.formulas.formula import compile_formula
from engine.planning.catalogue import Catalogue
from engine.results import CheckResult, Source
from rules import conditions
from rules.model import Rule


class RuleText(TypedDict):
    id: str
    title: str
    system: str | None
    when: str
    definition: dict[str, Any]  # its formula, lookup or table; demand and capacity, or require; and so on
    overrides: list[str]
    overridden_by: list[str]
    errata: list[str]
    sources: list[Source]
    applies: bool | None  # to the job; None with no job, or while a fact is absent


class Worked(TypedDict):
    """A value for the job."""

    value: float | None
    yes_no: bool
    inputs: dict[str, float | str | None]
    missing: list[str]


class Entry(TypedDict):
    kind: str  # value, check, note, quantity, load_path, field, erratum, part, system, code or document
    id: str
    title: str
    unit: str
    details: dict[str, Any]
    rules: list[RuleText]
    sources: list[Source]
    clauses: dict[str, list[str]]  # with no job, each clause of a governing code that it cites, and the codes
    used_by: list[str]
    worked: Worked | None
    results: list[CheckResult]  # of a check, for the job


class Explanation(TypedDict):
    name: str
    matches: list[Entry]
    kb_version: str


def new_entry(kind: str, name: str, title: str, unit: str = "", /, **details: Any) -> Entry:
    return {
        "kind": kind,
        "id": name,
        "title": title,
        "unit": unit,
        "details": present(details),
        "rules": [],
        "sources": [],
        "clauses": {},
        "used_by": [],
        "worked": None,
        "results": [],
    }


def present(members: dict[str, Any]) -> dict[str, Any]:
    return {name: deepcopy(value) for name, value in members.items() if value not in (None, "", [], {})}


def used_by(catalogue: Catalogue, system: str | None, name: str) -> list[str]:
    rules = [rule for rule in catalogue.content.rules if not system or rule.system in (None, system)]
    readers = (rule for rule in rules if rule.kind in ("value", "check") and name in _names_read(rule))
    return list(dict.fromkeys(rule.name if rule.kind == "value" else f"{rule.pack}.{rule.name}" for rule in readers))


def _names_read(rule: Rule) -> set[str]:
    pending = [compile_formula(text) for text in rule.formulas if text]
    names = conditions.facts_tested(rule.when)
    while pending:
        for reference in pending.pop().references:
            names |= {reference.name, reference.name.partition(".")[0]}
            pending += [formula for _, formula in reference.bindings]
    return names
