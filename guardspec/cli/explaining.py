"""The command explain."""

from argparse import ArgumentParser
from collections.abc import Iterator
from typing import Any

from engine.formulas import display
from engine.queries.comparison import figure_text
from engine.queries.explanation.entries import Entry, Explanation, RuleText
from engine.results import Source
from guardspec.api import queries
from guardspec.cli.deciding import add_job_arguments, job_from
from guardspec.cli.output import add_detail, show, table, wrapped
from guardspec.cli.results import marked_sources
from guardspec.output import wording

_MATCHES_IN_FULL = 4
_USERS_SHOWN = 12
_ANY_CODE = "The governing code"


def run(parser: ArgumentParser, words: list[str]) -> int:
    parser.add_argument("name", metavar="NAME", help="a value, check, rule id, field, erratum, part, system or code")
    add_job_arguments(parser)
    add_detail(parser)
    arguments = parser.parse_intermixed_args(words)
    result = queries.explain(arguments.name, job_from(arguments, partial=True), db=arguments.db)
    show(result, arguments.json, lambda _: _render(result, arguments.detail))
    return 0


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{name}: {_text(each)}" for name, each in value.items() if each not in (None, []))
    if isinstance(value, list):
        return ", ".join(f"[{_text(each)}]" if isinstance(each, list) else _text(each) for each in value)
    if isinstance(value, float):
        return f"{value:,.10g}"
    return "unknown" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _line(label: str, value: Any, indent: str = "  ") -> Iterator[str]:
    if value not in (None, "", [], {}):
        yield wrapped(_text(value), f"{indent}{label.replace('_', ' ').capitalize() + ':':<14} ")


def _sources(sources: list[Source]) -> str:
    """Whether a clause of the governing code is confirmed is known only once there is a code."""
    if any(source["kind"] == "law" and source["document"] == _ANY_CODE for source in sources):
        return wording.sources_text(sources).replace(f"{_ANY_CODE} ", f"{_ANY_CODE}'s clause on ")
    return marked_sources(sources) if sources else ""


def _rule(rule: RuleText, entry: Entry) -> Iterator[str]:
    state = {True: " [applies]", False: " [does not apply]", None: ""}[rule["applies"]]
    title = f": {rule['title']}" if rule["title"] not in ("", entry["title"]) else ""
    yield from ("", wrapped(f"{rule['id']}{state}{title}", "  "))
    when = f"system is {rule['system']}" if rule["system"] else ""
    when = " and ".join(filter(None, [when, "" if when and rule["when"] == "always" else rule["when"]]))
    members = {"when": when, **rule["definition"], "overrides": rule["overrides"], "yields_to": rule["overridden_by"]}
    for label, value in (members | {"errata": rule["errata"]}).items():
        yield from _line(label, value, "    ")
    yield from _line("source", _sources(rule["sources"]), "    ")


def _editions(codes: list[str]) -> str:
    families: dict[str, list[str]] = {}
    for code in sorted(codes):
        family, _, edition = code.partition(" ")
        families.setdefault(family, []).append(edition)
    return "; ".join(f"{family} {', '.join(editions)}".strip() for family, editions in families.items())


def _entry(entry: Entry, detail: bool) -> Iterator[str]:
    unit = f" ({entry['unit']})" if entry["unit"] else ""
    yield wrapped(f"{entry['kind'].replace('_', ' ').capitalize()} {entry['id']}: {entry['title']}{unit}", rest="  ")
    for label, value in entry["details"].items():
        if label == "properties":
            rows = ([name, _text(each["value"]), each["unit"], each["title"]] for name, each in value.items())
            yield from (f"  {line}" for line in table(["Property", "Value", "Unit", ""], rows, [1]))
        else:
            yield from _line(label, value)
    yield from _line("source", _sources(entry["sources"]))
    if worked := entry["worked"]:
        needs = f"; give {', '.join(worked['missing'])}" if worked["missing"] else ""
        yield from _line("for this job", figure_text(worked["value"], entry["unit"], worked["yes_no"]) + needs)
        inputs = {
            name: display.figure(each) if isinstance(each, float) else each for name, each in worked["inputs"].items()
        }
        yield from _line("from", [f"{name} = {_text(each)}" for name, each in inputs.items()])
    for result in entry["results"]:
        yield from _line("for this job", f"{result['status'].upper()}. {result['message']}")
    used = entry["used_by"] if detail else entry["used_by"][:_USERS_SHOWN]
    more = len(entry["used_by"]) - len(used)
    yield from _line("used by", used + [f"and {more} more"] * bool(more))
    rules = entry["rules"]
    if not detail and any(rule["applies"] for rule in rules):
        rules = [rule for rule in rules if rule["applies"]]
    for rule in rules:
        yield from _rule(rule, entry)
    if len(rules) < len(entry["rules"]):
        yield from ("", f"  {len(entry['rules']) - len(rules)} other cases do not apply to this job: add --detail.")
    if entry["clauses"]:
        rows = ([clause, _editions(codes)] for clause, codes in entry["clauses"].items())
        yield from ("", *(f"  {line}" for line in table(["Clause", "Of the governing code"], rows)))


def _render(result: Explanation, detail: bool) -> Iterator[str]:
    matches = result["matches"]
    if len(matches) > _MATCHES_IN_FULL and not detail:
        yield from (f"{len(matches)} things go by this name. Give one id, or add --detail.", "")
        yield from table(["Id", "Kind", "Title"], ([each["id"], each["kind"], each["title"]] for each in matches))
        return
    lines = [line for entry in matches for line in ("", *_entry(entry, detail))][1:]
    yield from lines
    if any(line.endswith(" *") for line in lines):
        yield from ("", "* Not confirmed against a public source.")
