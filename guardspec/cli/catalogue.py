"""The commands codes and products."""

from argparse import ArgumentParser
from collections.abc import Iterator

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.queries.availability import Availability, PartUse, Restriction, SystemUse
from guardspec.api import queries
from guardspec.cli.deciding import add_job_arguments, job_from
from guardspec.cli.output import add_detail, listing, show, table, wrapped
from guardspec.cli.results import in_brief
from guardspec.output import wording
from guardspec.workspace import workspace

_NAMES_SHOWN = 10


def codes(parser: ArgumentParser, words: list[str]) -> int:
    add_detail(parser)
    arguments = parser.parse_args(words)
    show(queries.codes(db=arguments.db), arguments.json, lambda result: _editions(result, arguments.detail))
    return 0


def _editions(result: queries.Editions, detail: bool) -> Iterator[str]:
    header = ["Code", "Based on", "References", *["Title", "Reports that cover it"] * detail]
    rows = (
        [
            code["id"],
            code["based_on"] or "",
            ", ".join(code["references"]) or "-",
            *[code["title"], ", ".join(code["systems"])] * detail,
        ]
        for code in result["codes"]
    )
    yield from (*table(header, rows), "", "For an edition's clauses: guardspec explain CODE")


def products(parser: ArgumentParser, words: list[str]) -> int:
    add_job_arguments(parser)
    add_detail(parser)
    arguments = parser.parse_intermixed_args(words)
    result = queries.products(job_from(arguments, partial=True), db=arguments.db)
    catalogue = workspace(arguments.db).knowledge.catalogue(result["kb_version"])
    show(result, arguments.json, lambda _: _availability(catalogue, result, arguments.detail))
    return 0


def _reason(reason: Restriction, whole: bool) -> str:
    cited = f" ({wording.sources_text(reason['sources'])})" if whole and reason["sources"] else ""
    return display.closed(f"{(reason['message'] if whole else reason['title']).rstrip('.')}{cited}")


def _names(parts: list[PartUse], detail: bool) -> str:
    shown = parts if detail or len(parts) <= _NAMES_SHOWN + 1 else parts[:_NAMES_SHOWN]
    return ", ".join(part["name"] for part in shown) + f" and {len(parts) - len(shown)} more" * (shown is not parts)


def _system(system: SystemUse, detail: bool) -> Iterator[str]:
    yield from ("", f"{system['title']} (system={system['system']}): {system['status'].upper()}")
    # A reason that every mount shares is given once, here. The others are given with their mounts.
    mounts = [mount for mount in system["mounts"] if mount["status"] == system["status"]]
    inherited = {reason["id"] for reason in system["reasons"]}
    if detail or system["status"] != "excluded":
        inherited = inherited.intersection(*({reason["id"] for reason in mount["reasons"]} for mount in mounts))
    yield from (wrapped(_reason(reason, True), "  ") for reason in system["reasons"] if reason["id"] in inherited)
    if system["status"] == "excluded" and not detail:
        return
    of_mounts = {reason["id"] for reason in system["reasons"]}
    fields = {"mount": system["mounts"], **system["parts"]}
    width = max(map(len, fields)) + 2
    # Parts that share their reasons are named together.
    barred: dict[tuple[str, str], dict[str, list[PartUse]]] = {}
    for field, parts in fields.items():
        usable = []
        said = inherited if field == "mount" else of_mounts
        for part in parts:
            reasons = [_reason(reason, detail) for reason in part["reasons"] if reason["id"] not in said]
            own = " ".join(reasons if detail else reasons[:1])
            if part["status"] == "excluded":
                own = own or "As above."
            if own:
                barred.setdefault((part["status"], own), {}).setdefault(field, []).append(part)
            else:
                usable.append(part)
        if usable:
            yield wrapped(_names(usable, detail), f"  {field:<{width}}")
    for (status, reason), by_field in sorted(barred.items(), key=lambda each: each[0][0] != "review"):
        names = "; ".join(f"{field} {_names(parts, detail)}" for field, parts in by_field.items())
        yield wrapped(f"{names}: {reason}", f"  {status.upper():<10}")


def _availability(catalogue: Catalogue, result: Availability, detail: bool) -> Iterator[str]:
    yield wrapped(wording.labeled_text(catalogue, result["site"]) or "Any site")
    for system in result["systems"]:
        yield from _system(system, detail)
    if not result["systems"]:
        yield "No product has the system, mount and infill given."
    yield from listing("Assumptions", result["assumptions"] if detail else in_brief(result["assumptions"]))
    yield from (
        "",
        "Usable means that the job does not rule it out. `guardspec configure` finds what passes.",
    )
