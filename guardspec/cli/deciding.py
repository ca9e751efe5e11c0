"""The commands configure, check and why."""

import os
from argparse import ArgumentParser, Namespace
from typing import Any

from engine.reporting.evidence import DESIGNS_LISTED
from engine.solving.search import OPTIONS_SHOWN
from guardspec.api import compliance
from guardspec.api.price_lists import read_price_list
from guardspec.cli import results
from guardspec.cli.output import EXIT_STATUS, add_detail, notify, show
from guardspec.errors import JobError
from guardspec.reading.files import read_assignments, read_job_file
from guardspec.workspace import read_job, reader_for, workspace


def add_job_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "job",
        nargs="*",
        metavar="JOB field=value",
        help="a YAML or JSON file (- for standard input), and fields that override it",
    )


def job_from(arguments: Namespace, *, partial: bool = False) -> dict[str, Any]:
    """The canonical job of a file and `field=value` words. `field=` takes a field of the file away."""
    words: list[str] = arguments.job
    files = [word for word in words if "=" not in word or os.path.isfile(word)]  # noqa: PTH113
    if len(files) > 1:
        raise JobError("job", f"give one job file, then field=value; quote a value with spaces (found {files[1]!r})")
    notices: list[str] = []
    written = read_job_file(files[0], notices=notices) if files else {}
    notify(notices)
    overrides = read_assignments([word for word in words if word not in files])
    catalogue = workspace(arguments.db).catalogue()
    named = reader_for(catalogue).field_named
    replaced = {named(name) for name in overrides} - {None}
    kept = {name: value for name, value in written.items() if named(str(name)) not in replaced}
    return read_job(catalogue, kept | overrides, partial=partial)


def _prices(arguments: Namespace) -> dict[str, float] | None:
    if arguments.prices is None:
        return None
    found = read_price_list(workspace(arguments.db).catalogue(), arguments.prices)
    notify([*found.warnings, *found.notices])
    return found.prices


def _add_decision_arguments(parser: ArgumentParser) -> None:
    add_job_arguments(parser)
    parser.add_argument("--prices", metavar="FILE", help="your price list, as CSV or xlsx")
    add_detail(parser)


def configure(parser: ArgumentParser, words: list[str]) -> int:
    _add_decision_arguments(parser)
    parser.add_argument("--limit", type=int, default=OPTIONS_SHOWN, metavar="N", help="how many options to list")
    parser.add_argument("--option", type=int, default=1, metavar="N", help="which option to show in full")
    arguments = parser.parse_intermixed_args(words)
    if arguments.option < 1:
        raise JobError("--option", "give the number of an option in the list, from 1")
    job = job_from(arguments)
    result = compliance.configure(job, prices=_prices(arguments), limit=arguments.limit, db=arguments.db)
    catalogue = workspace(arguments.db).knowledge.catalogue(result["kb_version"])
    show(
        result,
        arguments.json,
        lambda _: results.configuration(catalogue, job, result, arguments.detail, arguments.option),
    )
    return EXIT_STATUS[result["verdict"]]


def check(parser: ArgumentParser, words: list[str]) -> int:
    _add_decision_arguments(parser)
    arguments = parser.parse_intermixed_args(words)
    job = job_from(arguments)
    result = compliance.check(job, prices=_prices(arguments), db=arguments.db)
    catalogue = workspace(arguments.db).knowledge.catalogue(result["kb_version"])
    show(result, arguments.json, lambda _: results.judgment(catalogue, job, result, arguments.detail))
    return EXIT_STATUS[result["verdict"]]


def why(parser: ArgumentParser, words: list[str]) -> int:
    parser.add_argument("id", metavar="ID", help="a decision's id, its first six characters or more, or `last`")
    parser.add_argument("filters", nargs="*", metavar="field=value", help="design fields of the options to explain")
    parser.add_argument(
        "--limit", type=int, default=DESIGNS_LISTED, metavar="N", help="how many options to list in full"
    )
    parser.add_argument("-v", "--detail", action="store_true", help="list every cause, and the options in full")
    arguments = parser.parse_intermixed_args(words)
    result = compliance.why(arguments.id, read_assignments(arguments.filters), limit=arguments.limit, db=arguments.db)
    catalogue = workspace(arguments.db).knowledge.catalogue(result["kb_version"])
    show(result, arguments.json, lambda _: results.reasons(catalogue, result, arguments.detail))
    return 0
