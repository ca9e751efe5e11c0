"""Runs recorded decisions again: replay on their own knowledge base, and impact on today's. Neither records."""

import json
from collections.abc import Iterator
from typing import TypedDict, cast

from engine.planning.catalogue import Catalogue
from engine.queries import decide
from engine.reporting.result_diff import Discrepancy, discrepancies, evidence_discrepancies
from engine.results import Design, Job, Option, Verdict
from guardspec import __version__
from guardspec.api.audit_filters import When, read_filter
from guardspec.api.audit_trail import DecisionSummary, summary
from guardspec.errors import JobError
from guardspec.workspace import Db, Workspace, read_job, workspace
from kb import decisions, trail
from kb.errors import AlteredError
from kb.sealing import Decision


class Replay(TypedDict):
    decision_id: str
    kb_version: str
    recorded_by: str  # a release of guardspec
    replayed_by: str
    verdict: str  # as recorded
    identical: bool
    differences: list[Discrepancy]


class ConditionChange(TypedDict):
    id: str
    was: str | None  # None for a condition that is new
    now: str | None


class Change(TypedDict):
    was: str
    now: Verdict | None  # None where it cannot be rerun
    reason: str  # what governs now, or why it cannot be rerun
    conditions: list[ConditionChange]  # of a design whose verdict stands


class OptionChange(Change):
    option: int  # its number in the decision, from 1
    design: Design


class Affected(DecisionSummary, Change):
    options: list[OptionChange]


class Impact(TypedDict):
    kb_version: str
    examined: int
    changed: list[Affected]
    unreadable: list[Affected]  # altered, or with a job that this version does not take


def replay(decision_id: str, *, db: Db = None) -> Replay:
    """Recomputes a decision on its own knowledge-base version, and compares verdicts, designs and numbers."""
    space = workspace(db)
    decision = decisions.fetch(space.database, decision_id)
    catalogue = space.knowledge.catalogue(decision.kb_version)
    command = decide.configure if decision.command == "configure" else decide.check
    result, evidence = command(catalogue, decision.read_job(), **decision.read_settings())
    differences = [
        *discrepancies(decision.read_result(), json.loads(json.dumps(result)) | decision.stamp),
        *evidence_discrepancies(decision.evidence, evidence),
    ]
    return {
        "decision_id": decision.id,
        "kb_version": decision.kb_version,
        "recorded_by": decision.release,
        "replayed_by": __version__,
        "verdict": decision.verdict,
        "identical": not differences,
        "differences": differences,
    }


def _unreadable(was: str, reason: str) -> Change:
    return {"was": was, "now": None, "reason": reason, "conditions": []}


def _change(was: str, now: Verdict, option: Option | None) -> Change:
    check = next(iter(option["open_checks"]), option["governing"]) if option else None
    reason = check["message"] if check else "" if option else "No product has all of the design fields given."
    return {"was": was, "now": now, "reason": reason, "conditions": []}


def _changed_conditions(before: Option, after: Option) -> list[ConditionChange]:
    was, now = (
        {each["id"]: (text, each) for text, each in zip(side["conditions"], side["condition_figures"], strict=True)}
        for side in (before, after)
    )
    return [
        {"id": name, "was": was[name][0] if name in was else None, "now": now[name][0] if name in now else None}
        for name in was | now
        if name not in was or name not in now or any(discrepancies(was[name][1], now[name][1]))
    ]


class _Review:
    """One recorded decision, worked again on the current version."""

    def __init__(self, space: Workspace, catalogue: Catalogue, decision: Decision) -> None:
        self._space = space
        self._catalogue = catalogue
        self._decision = decision

    def affected(self) -> Affected:
        decision = self._decision
        listing, options = summary(decision), list[OptionChange]()
        try:
            if not decision.intact:
                raise AlteredError("The record has been altered. Restore it from a backup.")
            job, recorded = decision.read_job(), decision.read_result()
            if decision.command != "configure":
                return {**listing, **self._check(job, cast(Option, recorded)), "options": []}
            result = decide.configure(self._catalogue, read_job(self._catalogue, job), limit=1, advise=False)[0]
            change = _change(decision.verdict, result["verdict"], next(iter(result["options"]), result["nearest"]))
            # The search may still pass, on another design than the one that was built.
            for number, option in enumerate(recorded["options"], start=1):
                own = self._check(job | option["design"], option)
                if _differs(own):
                    options.append({"option": number, "design": option["design"], **own})
        except (JobError, AlteredError) as error:
            change = _unreadable(decision.verdict, "; ".join(str(error).splitlines()))
        return {**listing, **change, "options": options}

    def _check(self, job: Job, recorded: Option) -> Change:
        try:
            now = decide.check(self._catalogue, read_job(self._catalogue, job), advise=False)[0]
        except JobError as error:
            return _unreadable(recorded["verdict"], "; ".join(str(error).splitlines()))
        change = _change(recorded["verdict"], now["verdict"], now)
        if now["verdict"] == recorded["verdict"] != "fail":
            has_figures = "condition_figures" in recorded
            change["conditions"] = _changed_conditions(recorded, now) if has_figures else []
            # Release 0.1.0 recorded no figures, and a search may word a condition otherwise than a check does.
            if not has_figures or (change["conditions"] and self._decision.command == "configure"):
                own_version = self._space.knowledge.catalogue(self._decision.kb_version)
                change["conditions"] = _changed_conditions(decide.check(own_version, job, advise=False)[0], now)
        return change


def _differs(change: Change) -> bool:
    return change["now"] != change["was"] or bool(change["conditions"])


def gather_impact(space: Workspace, wanted: trail.Filter) -> tuple[Impact, Iterator[Affected]]:
    """An empty result, and the work that fills it, which yields each affected decision as it is found."""
    catalogue = space.catalogue()
    result: Impact = {"kb_version": catalogue.version, "examined": 0, "changed": [], "unreadable": []}

    def found() -> Iterator[Affected]:
        for decision in trail.stream(space.database, wanted):
            result["examined"] += 1
            affected = _Review(space, catalogue, decision).affected()
            if _differs(affected) or affected["options"]:
                (result["changed"] if affected["now"] else result["unreadable"]).append(affected)
                yield affected

    return result, found()


def impact(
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
) -> Impact:
    """The decisions whose verdict or conditions, or those of an option, are different on the current version.

    The filters are those of `audit_list`.
    """
    space = workspace(db)
    result, work = gather_impact(
        space, read_filter(space, name, since, until, code, system, verdict, rejected_by, user)
    )
    for _ in work:
        pass
    return result
