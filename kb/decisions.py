"""Stores decisions and reads them back."""

import hashlib
import unicodedata
from base64 import b32encode
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from sqlalchemy import insert, literal, select

from kb import chain, models
from kb.chain import CHAIN
from kb.database import Database
from kb.errors import AlteredError, NotFoundError
from kb.sealing import ID_LENGTH, Decision, from_column
from kb.users import current_user
from rules.model import LOAD_VALUES

SHORTEST_ID = 6
DECISIONS: Any = models.Decision.__table__
RECORDS: Any = models.DecisionRecord.__table__
# An outer join, so that a decision whose bulk was removed shows as altered rather than going missing.
_WHOLE = select(DECISIONS, *(column for column in RECORDS.c if column.name != "id")).outerjoin(RECORDS)
_WITH_USERS = _WHOLE.add_columns(CHAIN.c.made_by).outerjoin(CHAIN, CHAIN.c.subject == DECISIONS.c.id)
_INSERTS = [(insert(table), [name for name in table.c.keys() if name != "seq"]) for table in (DECISIONS, RECORDS)]  # noqa: SIM118


def whole(database: Database) -> Any:
    """The query for rows that `Decision.from_row` reads."""
    return _WITH_USERS if database.has_chain else _WHOLE.add_columns(literal("").label("made_by"))


def folded(name: str) -> str:
    """A name as it is searched. SQL's own idea of case differs between databases, and in SQLite ends with ASCII."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def rule_mark(pack: str = "", key: str = "", load: str = "") -> str:
    """A few letters that stand for a check; the mark of part of an id is part of the whole id's mark.

    A decision's list of rejecting checks runs to kilobytes. A search reads their marks, and the list only on a match.
    """
    sizes = ((pack, 1), (key, 3), (load, 1))
    return "".join(b32encode(hashlib.sha256(word.lower().encode()).digest()).decode()[:n] for word, n in sizes if word)


@lru_cache(maxsize=4096)
def _mark_of(check_id: str) -> str:
    words = check_id.partition("@")[0].split(".")
    load = words.pop() if len(words) > 2 and words[-1] in LOAD_VALUES else ""
    return rule_mark(words[0], words[-1], load)  # a part's name may stand between the pack and the key


def search_columns(decision: Decision) -> dict[str, str]:
    marks = "".join(dict.fromkeys(map(_mark_of, from_column(decision.rejected_by))))
    return {"name_folded": folded(decision.name), "rule_marks": marks}


def record(database: Database, decisions: Sequence[Decision]) -> None:
    """Stores decisions in one transaction, which is on disk when this returns."""
    rows = [vars(decision) | search_columns(decision) for decision in decisions]
    if rows:
        with database.writing() as connection:
            chain.wait_turn(connection)
            for statement, names in _INSERTS:
                connection.execute(statement, [{name: row[name] for name in names} for row in rows])
            chain.extend(connection, ((decision.id, decision.digest) for decision in decisions))


def _last_id(database: Database) -> str:
    """One's own newest decision; failing that, the newest from before users were recorded."""
    user = current_user()
    with database.reading() as connection:
        if database.has_chain:
            newest = select(CHAIN.c.subject).where(~CHAIN.c.subject.startswith(chain.LOAD_PREFIX))
            queries = [newest.where(CHAIN.c.made_by == name).order_by(CHAIN.c.seq.desc()) for name in (user, "")]
        else:
            queries = [select(DECISIONS.c.id).order_by(DECISIONS.c.seq.desc())]
        for query in queries:
            if found := connection.scalar(query.limit(1)):
                return str(found)
    raise NotFoundError(
        f"There is no decision 'last', since {user} has made none; `guardspec audit list` shows the ids."
    )


def fetch(database: Database, decision_id: str, *, allow_altered: bool = False) -> Decision:
    """The decision with this id, or with an id that begins so. `last` is the user's own newest."""
    database.require_existing()
    wanted = decision_id.strip().lower()
    wanted = _last_id(database) if wanted == "last" else wanted
    found = []
    if len(wanted) >= SHORTEST_ID and not wanted.strip("0123456789abcdef"):
        begins = DECISIONS.c.id.between(wanted.ljust(ID_LENGTH, "0"), wanted.ljust(ID_LENGTH, "f"))
        with database.reading() as connection:
            found = list(connection.execute(whole(database).where(begins).limit(2)).mappings())
    if len(found) != 1:
        problem = "Several decisions begin with" if found else "There is no decision"
        raise NotFoundError(f"{problem} {decision_id[:40]!r}; `guardspec audit list` shows the ids.")
    decision = Decision.from_row(found[0])
    if not allow_altered and not decision.intact:
        raise AlteredError(f"Decision {decision.id} has been altered since it was recorded. Restore it from a backup.")
    return decision
