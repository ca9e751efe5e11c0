"""Reads the audit trail: list, show and export."""

import json
import os
import zlib
from base64 import b64encode
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, TypedDict

from guardspec.api.audit_filters import When, read_filter
from guardspec.errors import JobError
from guardspec.output.atomic_write import write_whole
from guardspec.reading.text import shown
from guardspec.workspace import Db, Workspace, workspace
from kb import decisions, trail
from kb.errors import NotFoundError
from kb.sealing import Decision, from_column

PAGE_SIZE = 50
MOST_LISTED = 1000


class DecisionSummary(TypedDict):
    decision_id: str
    created_at: str  # UTC
    command: str
    name: str
    codes: list[str]
    systems: list[str]  # the job's, or those of the options offered
    verdict: str
    kb_version: str
    user: str  # empty for a decision of release 0.1.0
    intact: bool  # false if the record no longer matches its digest


class DecisionPage(TypedDict):
    decisions: list[DecisionSummary]
    next: str | None  # give it as `before` for the next page


class DecisionDetail(DecisionSummary):
    """A member is None where alteration has made it unreadable."""

    release: str
    digest: str
    rejected_by: list[str]
    job: dict[str, Any] | None
    arguments: dict[str, Any] | None
    result: dict[str, Any] | None


class Export(TypedDict):
    path: str
    exported: int
    altered: list[str]


def summary(decision: Decision) -> DecisionSummary:
    return {
        "decision_id": decision.id,
        "created_at": decision.created_at,
        "command": decision.command,
        "name": decision.name,
        "codes": from_column(decision.codes),
        "systems": from_column(decision.systems),
        "verdict": decision.verdict,
        "kb_version": decision.kb_version,
        "user": decision.made_by,
        "intact": decision.intact,
    }


def _if_readable(read: Callable[[], dict[str, Any]]) -> dict[str, Any] | None:
    with suppress(ValueError, TypeError, KeyError, RecursionError, zlib.error):
        return read()
    return None


def _detail(decision: Decision) -> DecisionDetail:
    return {
        **summary(decision),
        "release": decision.release,
        "digest": decision.digest,
        "rejected_by": from_column(decision.rejected_by),
        "job": _if_readable(decision.read_job),
        "arguments": _if_readable(decision.read_settings),
        "result": _if_readable(decision.read_result),
    }


def audit_list(
    *,
    name: str | None = None,
    since: When = None,
    until: When = None,
    code: str | None = None,
    system: str | None = None,
    verdict: str | None = None,
    rejected_by: str | None = None,
    user: str | None = None,
    limit: int = PAGE_SIZE,
    before: str | None = None,
    db: Db = None,
) -> DecisionPage:
    """One page of decisions, newest first.

    `name` is any part of the job's name, in any case. `since` and `until` are dates or times, UTC unless they give a
    zone, and both are included. `rejected_by` is a check's id, with or without its pack, load and `@CODE`.
    """
    if not isinstance(limit, int) or not 1 <= limit <= MOST_LISTED:
        raise JobError("limit", f"ask for 1 to {MOST_LISTED} decisions, and page on with `before`")
    space = workspace(db)
    wanted = read_filter(space, name, since, until, code, system, verdict, rejected_by, user)
    try:
        anchor = decisions.fetch(space.database, str(before), allow_altered=True).id if before else ""
    except NotFoundError:
        raise JobError("before", f"{shown(before)} is not a decision's id; give the last page's `next`") from None
    found = trail.page(space.database, wanted, limit + 1, anchor)
    return {
        "decisions": [summary(decision) for decision in found[:limit]],
        "next": found[limit - 1].id if len(found) > limit else None,
    }


def audit_show(decision_id: str, *, db: Db = None) -> DecisionDetail:
    """A decision as it was recorded. Trust it only if `intact` is true."""
    return _detail(decisions.fetch(workspace(db).database, decision_id, allow_altered=True))


def export_lines(space: Workspace, wanted: trail.Filter, tally: Export) -> Iterator[str]:
    """A line of JSON for each decision, counted in `tally`. `sealed` holds the bytes that the digest is made from."""
    for decision in trail.stream(space.database, wanted):
        detail = _detail(decision)
        sealed = {name: b64encode(part).decode() for name, part in decision.sealed_parts().items()}
        tally["exported"] += 1
        if not detail["intact"]:
            tally["altered"].append(decision.id)
        yield json.dumps({**detail, "sealed": sealed}, separators=(",", ":")) + "\n"


def audit_export(
    path: str | os.PathLike[str],
    *,
    name: str | None = None,
    since: When = None,
    until: When = None,
    code: str | None = None,
    system: str | None = None,
    verdict: str | None = None,
    rejected_by: str | None = None,
    user: str | None = None,
    db: Db = None,
) -> Export:
    """Writes the decisions as JSON lines, oldest first, whole or not at all. The filters are those of `audit_list`."""
    space = workspace(db)
    wanted = read_filter(space, name, since, until, code, system, verdict, rejected_by, user)
    if space.database.is_kept_in(path):
        raise JobError("output", "is the database itself; name another file, such as trail.jsonl")
    tally: Export = {"path": os.fspath(path), "exported": 0, "altered": []}
    write_whole(path, (line.encode() for line in export_lines(space, wanted, tally)))
    return tally
