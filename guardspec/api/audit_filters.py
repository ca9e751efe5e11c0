"""Reads the filters of the audit trail as people type them."""

import re
from calendar import monthrange
from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, date, datetime, time
from difflib import get_close_matches

from engine.results import VERDICTS
from guardspec.errors import JobError
from guardspec.reading.text import NOT_TEXT, as_text, is_blank, listed, shown
from guardspec.workspace import Workspace, reader_for
from kb import trail
from kb.clock import timestamp
from kb.sealing import in_column
from kb.trail import Filter, RuleName

When = str | date | None
MOST_CHARACTERS = 200
_PERIOD = re.compile(r"([0-9]{4})(?:-([0-9]{1,2})(?:-([0-9]{1,2}))?)?")


def read_filter(
    space: Workspace,
    name: str | None,
    since: When,
    until: When,
    code: str | None,
    system: str | None,
    verdict: str | None,
    rejected_by: str | None,
    user: str | None = None,
) -> Filter:
    """Raises JobError for a name that means nothing, since an empty list would say that no job is affected."""
    space.database.require_existing()
    space.database.prepare()
    wanted = Filter(
        user=_user(space, _text("user", user)),
        name=_text("name", name),
        since=_moment("since", since, last=False),
        until=_moment("until", until, last=True),
        code=_code(space, _text("code", code)),
        system=_system(space, _text("system", system)),
        verdict=_text("verdict", verdict).lower(),
    )
    if wanted.verdict and wanted.verdict not in VERDICTS:
        raise JobError("verdict", f"{shown(verdict)} is not a verdict; give {listed(VERDICTS)}")
    if wanted.until and wanted.since > wanted.until:
        raise JobError("since", f"{shown(str(since))} is after until, {shown(str(until))}; swap them")
    rule = _text("rejected_by", rejected_by)
    if rule:
        check, _, under = rule.partition("@")
        wanted = replace(wanted, rules=_rules(space, check.strip()), rule_code=_code(space, under.strip()))
    return wanted


def _text(field: str, value: object) -> str:
    text = "" if value is None else as_text(value)
    if text is None or len(text) > MOST_CHARACTERS or NOT_TEXT.search(text):
        raise JobError(field, f"{shown(value)} cannot be searched for; give up to {MOST_CHARACTERS} characters of text")
    return text.strip()


def _moment(field: str, value: When, last: bool) -> str:
    """The first or last instant of a year, month or day, or a time. One with no zone is UTC."""
    if is_blank(value):
        return ""
    text = value.isoformat() if isinstance(value, date) else _text(field, value)
    try:
        if period := _PERIOD.fullmatch(text):
            year, month = int(period[1]), int(period[2] or (12 if last else 1))
            day = int(period[3] or (monthrange(year, month)[1] if last else 1))
            moment = datetime.combine(date(year, month, day), time.max if last else time.min)
        elif len(text) <= len("2025-03-31"):
            moment = datetime.combine(date.fromisoformat(text), time.max if last else time.min)
        else:
            moment = datetime.fromisoformat(text)
        return timestamp(moment if moment.tzinfo else moment.replace(tzinfo=UTC))
    except (ValueError, OverflowError):
        raise JobError(field, f"{shown(text)} is not a date; give 2025-03-31, 2025-03 or 2025-03-31T14:30") from None


def _known(space: Workspace, read: Callable[[], str], typed: str, as_typed: Filter) -> str:
    """A name that the knowledge base has since lost is still good if a decision holds it."""
    try:
        return read() if typed else ""
    except JobError:
        if not trail.page(space.database, as_typed, 1):
            raise
        return typed


def _code(space: Workspace, typed: str) -> str:
    return _known(space, lambda: reader_for(space.catalogue()).code_named(typed), typed, Filter(code=typed))


def _system(space: Workspace, typed: str) -> str:
    def read() -> str:
        return str(reader_for(space.catalogue()).read({"system": typed}, partial=True)["system"])

    return _known(space, read, typed, Filter(system=typed))


def _user(space: Workspace, typed: str) -> str:
    if typed and not (space.database.has_chain and trail.page(space.database, Filter(user=typed), 1)):
        raise JobError("user", f"{shown(typed)} has recorded no decision; `guardspec audit list` shows the users")
    return typed


def _rules(space: Workspace, typed: str) -> tuple[RuleName, ...]:
    rules = RuleName.readings(typed)
    catalogue = space.catalogue()
    checks = {rule.public_id: rule.name for rule in catalogue.rules.values() if rule.kind == "check"}
    # The engine adds a check that each chosen part is on offer.
    checks |= {f"{slot.system}.{slot.name}_offered": f"{slot.name}_offered" for slot in catalogue.content.slots}
    ids = in_column(checks)
    # A check that has been retired is found in older decisions, and its successor in newer ones.
    retired = {
        f"|{system}.{key}|": successor
        for system, product in catalogue.products.items()
        for key, successor in product.retired.items()
    }
    keys = [replace(rule, load="").pattern() for rule in rules]
    successors = [successor for name, successor in retired.items() if any(re.search(key, name) for key in keys)]
    if successors or any(re.search(rule.pattern(), ids) for rule in rules):
        return (*rules, *(each for successor in successors for each in RuleName.readings(successor)))
    if rules and trail.page(space.database, Filter(rules=rules), 1):
        return rules
    close = get_close_matches(typed, dict.fromkeys([*checks, *checks.values()]), n=3)
    fix = f"did you mean {listed(close)}?" if close else "give an id from the Rule column of `guardspec configure -v`"
    raise JobError("rejected_by", f"{shown(typed)} is not a check, and has rejected nothing; {fix}")
