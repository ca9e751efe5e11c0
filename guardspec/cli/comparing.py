"""The command compare."""

from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path

from engine.planning.catalogue import Catalogue
from engine.queries.comparison import (
    ComparedCheck,
    ComparedDesign,
    ComparedLimitation,
    ComparedValue,
    Comparison,
    figure_text,
)
from engine.results import CheckResult, Source
from engine.wording.fields import value_words
from guardspec.api import queries
from guardspec.cli.deciding import add_job_arguments, job_from
from guardspec.cli.output import add_detail, counted, listing, show, table, wrapped
from guardspec.output import wording
from guardspec.output.wording import missing_text
from guardspec.workspace import workspace


def run(parser: ArgumentParser, words: list[str]) -> int:
    add_job_arguments(parser)
    parser.add_argument(
        "--code", action="append", default=[], help="a code to compare; repeat it (default: the job's list of codes)"
    )
    add_detail(parser)
    arguments = parser.parse_intermixed_args(words)
    bare = [word for word in arguments.job if _is_code(word)]
    arguments.job = [word for word in arguments.job if word not in bare]
    result = queries.compare(job_from(arguments, partial=True), bare + arguments.code, db=arguments.db)
    catalogue = workspace(arguments.db).knowledge.catalogue(result["kb_version"])
    show(result, arguments.json, lambda _: _render(catalogue, result, arguments.detail))
    return 0


def _is_code(word: str) -> bool:
    """`guardspec compare "IBC 2012" "IBC 2021"` needs no flags."""
    return len(word) < 80 and word[-1:].isdigit() and not set(word) & set("=/\\") and not Path(word).exists()


def _clause(code: str, sources: list[Source]) -> str:
    """The column's heading already names the code."""
    own = [source["clause"] for source in sources if source["document"] == code]
    text = ", ".join(own) or wording.sources_text(each for each in sources if each["kind"] in ("law", "standard"))
    return text + " *" * (bool(text) and not any(source["confirmed"] for source in sources))


def _value_row(row: ComparedValue) -> list[str]:
    cells = [row["title"]]
    for code, figure in row["by_code"].items():
        clause = _clause(code, figure["sources"]) if figure else ""
        text = figure_text(figure["value"], row["unit"], row["yes_no"]) if figure else "-"
        cells.append(f"{text} ({clause})" if clause else text)
    return cells


def _rule(row: ComparedLimitation) -> str:
    having = (f"{code} {_clause(code, each)}".strip() for code, each in row["by_code"].items() if each is not None)
    return f"{row['title']} ({'; '.join(having)})"


def _outcome(result: CheckResult | None) -> str:
    return "-" if result is None else f"{result['status']} {wording.ratio_text(result)}"


def _checks(title: str, codes: list[str], checks: list[ComparedCheck]) -> list[str]:
    rows = [[check["title"], *map(_outcome, check["by_code"].values())] for check in checks]
    return ["", *table([title, *codes], rows)] if rows else []


def _design(catalogue: Catalogue, codes: list[str], design: ComparedDesign, detail: bool) -> Iterator[str]:
    verdicts = ", ".join(f"{verdict.upper()} under {code}" for code, verdict in design["verdicts"].items())
    yield from ("", wrapped(f"The verdict {'changes' if design['differs'] else 'is the same'}: {verdicts}."))
    for name in dict.fromkeys(name for each in design["designs"].values() for name in each):
        chosen = {code: each.get(name, "none") for code, each in design["designs"].items()}
        if len(set(chosen.values())) > 1:
            each = (f"{value_words(catalogue, name, value)} under {code}" for code, value in chosen.items())
            yield wrapped(f"{catalogue.fields[name].label}: {', '.join(each)}.")
    if missing := list(dict.fromkeys(name for names in design["missing"].values() for name in names)):
        yield wrapped(missing_text(missing), "For the rest of the checks: ", "  ")
    changed = [check for check in design["checks"] if check["changes_outcome"]]
    moved = [check for check in design["checks"] if check["differs"] and not check["changes_outcome"]]
    same = [check for check in design["checks"] if not check["differs"]]
    unmet = [each for each in design["checks"] if each not in changed and _is_unmet(each)]
    yield from _checks("Check that changes", codes, changed)
    yield from listing("Why", (f"{check['title']}. {check['why']}" for check in changed if check["why"]))
    yield from _checks("Not met under any", codes, unmet)
    if detail:
        yield from _checks("Check whose numbers differ", codes, moved)
        yield from listing("Why", (f"{check['title']}. {check['why']}" for check in moved if check["why"]))
        yield from _checks("Check that is the same", codes, same)
    elif moved:
        yield from ("", f"Add --detail for {counted(len(moved), 'more check')} whose numbers differ.")


def _is_unmet(check: ComparedCheck) -> bool:
    return any(each and each["status"] in ("fail", "review") for each in check["by_code"].values())


def _render(catalogue: Catalogue, result: Comparison, detail: bool) -> Iterator[str]:
    codes = result["codes"]
    yield " | ".join(codes)
    if result["design"]:
        yield from _design(catalogue, codes, result["design"], detail)
    values = [row for row in result["values"] if detail or row["role"] == "limit"]
    different = [_value_row(row) for row in values if row["differs"]]
    rules = [_rule(row) for row in result["limitations"] if row["differs"]]
    standards = ["Standards referenced", *(", ".join(result["references"][code]) or "-" for code in codes)]
    differ = len(set(standards[1:])) > 1
    if not (different or rules):
        yield from ("", "No limit, load or rule differs for this job.")
    if different or differ:
        yield from ("", *table(["Different", *codes], different + [standards] * differ))
    yield from listing("Rules that only some have", rules)
    if same := [_value_row(row) for row in values if not row["differs"]]:
        yield from ("", *table(["The same", *codes], same))
    missing = {code: names for code, names in result["missing"].items() if names}
    for text in dict.fromkeys(map(missing_text, missing.values())):
        under = ", ".join(code for code, names in missing.items() if missing_text(names) == text)
        yield from ("", wrapped(f"For the rest, under {under}: {text}"))
    yield from listing("Cautions", result["cautions"])
    yield from ("", "- Not set under that code.  * Not confirmed against a public source.")
