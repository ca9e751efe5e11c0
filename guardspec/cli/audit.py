"""The command audit: list, show, export, replay, impact and verify."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from typing import Any, cast

from engine.results import CheckOutcome, Configuration
from guardspec.api import audit_replay, audit_trail
from guardspec.api.audit_filters import read_filter
from guardspec.api.audit_replay import Affected, Change, Impact, Replay
from guardspec.api.audit_trail import DecisionDetail, DecisionPage, Export
from guardspec.api.database import audit_verify
from guardspec.cli import results
from guardspec.cli.db import verification_text
from guardspec.cli.output import add_detail, add_shared_flags, inert, show, table, wrapped
from guardspec.output import wording
from guardspec.workspace import Workspace, workspace

NEEDS_ATTENTION = 1  # an altered record, a replay that differs, or a verdict that changes
_DIFFERENCES_SHOWN = 30
# Each filter's name in Python, with its flag, placeholder and help.
_FILTERS = {
    "name": ("--name", "TEXT", "any part of the job's name, in any case"),
    "since": ("--since", "DATE", "on or after 2025-03-31, 2025-03 or 2025-03-31T14:30 (UTC, or give a zone)"),
    "until": ("--until", "DATE", "on or before"),
    "code": ("--code", "CODE", "one of the job's codes"),
    "system": ("--system", "SYSTEM", "the job's system, or that of an option offered"),
    "verdict": ("--verdict", "VERDICT", "pass, review, incomplete or fail"),
    "user": ("--user", "NAME", "who made the decision"),
    "rejected_by": ("--rule", "RULE", "a check that rejected: its id, with or without pack, load and @CODE"),
}


def run(parser: ArgumentParser, words: list[str]) -> int:
    parser.epilog = "Exit status: 1 for an altered record, a replay that differs or a verdict that changes."
    actions = parser.add_subparsers(required=True, metavar="list|show|export|replay|impact|verify")

    def add(name: str, action: Any, summary: str, *, filtered: bool | None) -> ArgumentParser:
        own = actions.add_parser(name, help=summary, description=f"{summary}.", allow_abbrev=False)
        own.set_defaults(action=action)
        add_shared_flags(own)
        if filtered:
            for dest, (flag, metavar, text) in _FILTERS.items():
                own.add_argument(flag, dest=dest, metavar=metavar, help=text)
        elif filtered is False:
            own.add_argument(
                "id", metavar="ID", help="a decision's id, its first six characters or more, or `last` for your own"
            )
        return own

    listing = add("list", _list, "List decisions, newest first", filtered=True)
    listing.add_argument("--limit", type=int, default=audit_trail.PAGE_SIZE, metavar="N", help="how many to list")
    listing.add_argument("--before", metavar="ID", help="go on from this decision")
    showing = add("show", _show, "Show a decision as it was recorded", filtered=False)
    add_detail(showing)
    exporting = add("export", _export, "Write decisions as JSON lines, with what proves their digests", filtered=True)
    exporting.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    add("replay", _replay, "Recompute a decision on its own knowledge-base version", filtered=False)
    add(
        "impact", _impact, "List the decisions whose verdict or conditions change on the current version", filtered=True
    )
    verifying = add("verify", _verify, "Check every record and version, and the chain that links them", filtered=None)
    verifying.add_argument("--head", help="one that an earlier run printed, to show that nothing was cut off since")
    arguments = parser.parse_args(words)
    return 0 if arguments.action(arguments) else NEEDS_ATTENTION


def _filters(arguments: Namespace) -> dict[str, Any]:
    return {name: getattr(arguments, name) for name in _FILTERS}


def _minute(created_at: str) -> str:
    return created_at[:16].replace("T", " ")


def _list(arguments: Namespace) -> bool:
    page = audit_trail.audit_list(
        **_filters(arguments), limit=arguments.limit, before=arguments.before, db=arguments.db
    )
    show(page, arguments.json, _page_text)
    return all(each["intact"] for each in page["decisions"])


def _page_text(page: DecisionPage) -> Iterator[str]:
    rows = [
        [
            each["decision_id"],
            _minute(each["created_at"]),
            each["user"],
            each["command"],
            each["verdict"] if each["intact"] else "ALTERED",
            each["name"],
            ", ".join(each["codes"]),
            ", ".join(each["systems"]),
        ]
        for each in page["decisions"]
    ]
    header = ["Decision", "Time (UTC)", "User", "Command", "Verdict", "Name", "Code", "Systems"]
    yield from table(header, rows) if rows else ["No decision matches."]
    if not all(each["intact"] for each in page["decisions"]):
        yield from ("", "An ALTERED record no longer matches its digest. Restore it from a backup.")
    if page["next"]:
        yield from ("", f"For older decisions add: --before {page['next']}")


def _show(arguments: Namespace) -> bool:
    detail = audit_trail.audit_show(arguments.id, db=arguments.db)
    show(detail, arguments.json, lambda _: _detail_text(detail, arguments))
    return detail["intact"]


def _detail_text(detail: DecisionDetail, arguments: Namespace) -> Iterator[str]:
    job, result = detail["job"], detail["result"]
    user = f", for {detail['user']}" if detail["user"] else ""
    yield f"Recorded {_minute(detail['created_at'])} UTC by guardspec {detail['release']} {detail['command']}{user}."
    if not detail["intact"] or job is None:
        yield f"ALTERED: decision {detail['decision_id']} no longer matches its digest. Restore it from a backup."
        yield "Its result is not shown, since it cannot be trusted; --json gives what the record now holds."
        return
    yield f"Intact: it matches its digest, {detail['digest']}."
    catalogue = workspace(arguments.db).knowledge.catalogue(detail["kb_version"])
    yield from (wrapped(wording.labeled_text(catalogue, job), "Job: "), "")
    if detail["command"] == "configure":
        yield from results.configuration(catalogue, job, cast(Configuration, result), arguments.detail)
    else:
        yield from results.judgment(catalogue, job, cast(CheckOutcome, result), arguments.detail)


def _export(arguments: Namespace) -> bool:
    if arguments.output in (None, "-"):
        space = workspace(arguments.db)
        tally: Export = {"path": "-", "exported": 0, "altered": []}
        sys.stdout.writelines(audit_trail.export_lines(space, read_filter(space, **_filters(arguments)), tally))
    else:
        tally = audit_trail.audit_export(arguments.output, **_filters(arguments), db=arguments.db)
        show(tally, arguments.json, lambda _: [f"Decisions written to {tally['path']}: {tally['exported']:,}."])
    for decision_id in tally["altered"]:
        print(inert(f"guardspec: decision {decision_id} has been altered, and is marked so."), file=sys.stderr)
    return not tally["altered"]


def _replay(arguments: Namespace) -> bool:
    result = audit_replay.replay(arguments.id, db=arguments.db)
    show(result, arguments.json, _replay_text)
    return result["identical"]


def _replay_text(result: Replay) -> Iterator[str]:
    subject = f"decision {result['decision_id']} ({result['verdict']}), on knowledge base {result['kb_version']}"
    if result["identical"]:
        yield wrapped(f"{subject}, gives the same verdicts, designs and numbers.", "IDENTICAL: ")
    else:
        differences = result["differences"]
        yield from (wrapped(f"{subject}, does not give what was recorded.", "DIFFERENT: "), "")
        rows = ([each["at"], json.dumps(each["recorded"]), json.dumps(each["replayed"])] for each in differences)
        yield from table(["Where", "Recorded", "Replayed"], list(rows)[:_DIFFERENCES_SHOWN])
        if len(differences) > _DIFFERENCES_SHOWN:
            yield f"and {len(differences) - _DIFFERENCES_SHOWN} more: add --json."
        yield ""
    yield f"Recorded by guardspec {result['recorded_by']}, replayed by {result['replayed_by']}."


def _verify(arguments: Namespace) -> bool:
    result = audit_verify(arguments.head, db=arguments.db)
    show(result, arguments.json, verification_text)
    return result["intact"]


def _impact(arguments: Namespace) -> bool:
    space = workspace(arguments.db)
    result, work = audit_replay.gather_impact(space, read_filter(space, **_filters(arguments)))
    for affected in work:
        if not arguments.json:
            show(affected, False, lambda each: _affected_text(space, each))
            sys.stdout.flush()
    show(result, arguments.json, _impact_text)
    return not (result["changed"] or result["unreadable"])


def _change_text(change: Change) -> str:
    if change["now"] == change["was"]:
        return (
            f"Still {change['was']}, on other conditions."
            if change["conditions"]
            else f"Its best option is still {change['was']}."
        )
    now = f"now {change['now'].upper()}" if change["now"] else "CANNOT BE RERUN"
    return f"Was {change['was']}, {now}. {change['reason']}"


def _change_lines(change: Change, indent: str) -> Iterator[str]:
    yield wrapped(_change_text(change), indent)
    for condition in change["conditions"]:
        was, now = condition["was"], condition["now"]
        yield from [wrapped(was, f"{indent}{'Was' if now else 'No longer'}: ")] if was else ()
        yield from [wrapped(now, f"{indent}{'Now' if was else 'New'}: ")] if now else ()


def _affected_text(space: Workspace, affected: Affected) -> Iterator[str]:
    heading = [affected["decision_id"], _minute(affected["created_at"]), affected["command"], affected["name"]]
    yield " ".join(" | ".join(filter(None, [*heading, ", ".join(affected["codes"])])).split())
    yield from _change_lines(affected, "  ")
    for option in affected["options"]:
        design = wording.summary_text(space.knowledge.catalogue(affected["kb_version"]), option["design"])
        yield wrapped(design, f"  Option {option['option']}: ", "    ")
        yield from _change_lines(option, "    ")
    yield ""


def _impact_text(result: Impact) -> Iterator[str]:
    counts = f"{len(result['changed']):,} changed, {len(result['unreadable']):,} could not be rerun"
    yield f"On knowledge base {result['kb_version']}: {result['examined']:,} examined, {counts}. Nothing was recorded."
