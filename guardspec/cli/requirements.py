"""The command requirements."""

from argparse import ArgumentParser
from collections.abc import Iterator

from engine.queries.comparison import figure_text
from engine.results import Exemption, RequiredValue, Requirements
from guardspec.api import compliance
from guardspec.cli.deciding import add_job_arguments, job_from
from guardspec.cli.output import add_detail, listing, show, table, wrapped
from guardspec.cli.results import in_brief, marked_sources
from guardspec.output.wording import missing_text


def run(parser: ArgumentParser, words: list[str]) -> int:
    add_job_arguments(parser)
    add_detail(parser)
    arguments = parser.parse_intermixed_args(words)
    result = compliance.requirements(job_from(arguments), db=arguments.db)
    show(result, arguments.json, lambda _: _render(result, arguments.detail))
    return 0


def _values(title: str, values: dict[str, RequiredValue]) -> list[str]:
    rows = [
        [
            value["title"] or name,
            figure_text(value["value"], value["unit"], value["yes_no"]),
            marked_sources(value["sources"]),
        ]
        for name, value in values.items()
    ]
    return ["", *table([title, "Value", "Source"], rows)] if rows else []


def _exemption(each: Exemption) -> str:
    figure = "" if each["value"] is None or each["yes_no"] else figure_text(each["value"], each["unit"])
    what = each["title"] + (f": {figure}" if figure and figure not in each["title"] else "")
    return f"{what} ({marked_sources(each['sources'])}), {'if' if each['needs'] else 'as'} {each['when']}."


def _render(result: Requirements, detail: bool) -> Iterator[str]:
    def having(role: str) -> dict[str, RequiredValue]:
        return {name: value for name, value in result["values"].items() if value["role"] == role}

    yield " + ".join(result["codes"])
    yield from _values("Limit or load", having("limit"))
    if result["missing"]:
        yield from ("", wrapped(missing_text(result["missing"]), "For the rest: "))
    if detail or (not result["missing"] and len(having("working")) > 1):
        yield from _values("Step of the calculation", having("working"))
    if detail:
        yield from _values("Other value", having("minor"))
    yield from listing("Exceptions that applied", map(_exemption, result["exceptions"]))
    near = [each for each in result["possible_exceptions"] if detail or len(each["needs"]) == 1]
    heading = "Exceptions that may apply" if detail else "Exceptions that may apply, given one more answer"
    yield from listing(heading, map(_exemption, near))
    if further := [each for each in result["possible_exceptions"] if each not in near]:
        needs = dict.fromkeys(name for each in further for name in each["needs"])
        yield from ("", wrapped(f"Add --detail for {len(further)} more, which depend on {', '.join(needs)}."))
    rules = (
        f"{each['title']} ({marked_sources(each['sources'])})" + f". Applies when {each['when']}." * detail
        for each in result["limitations"]
        if detail or not each["compares"]
    )
    yield from listing("Other rules", rules)
    yield from listing("Notes", result["notes"])
    yield from listing("Assumptions", result["assumptions"] if detail else in_brief(result["assumptions"]))
    if result["unconfirmed"]:
        yield from ("", "* Not confirmed against a public source.")
