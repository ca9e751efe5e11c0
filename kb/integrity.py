"""Checks a whole database: the chain, every decision and pack load, and every knowledge-base version."""

from collections.abc import Iterator
from typing import Any, TypedDict

from sqlalchemy import Connection, func, select

from kb import chain, decisions, models, version_ids
from kb.chain import CHAIN
from kb.database import Database
from kb.decisions import DECISIONS
from kb.errors import StoreError
from kb.sealing import Decision

_LOADS: Any = models.Load.__table__
_VERSIONS: Any = models.Version.__table__
_BATCH = 100


class TrailFault(TypedDict):
    subject: str  # a decision's id, a version's id, `load N`, `chain` or `head`
    problem: str


class TrailVerification(TypedDict):
    intact: bool
    decisions: int
    loads: int
    versions: int
    head: str | None  # keep it elsewhere, and give it back later; None where the database has no chain yet
    faults: list[TrailFault]


def _fault(subject: object, problem: str) -> TrailFault:
    return {"subject": str(subject), "problem": problem}


def _batches(connection: Connection, query: Any, seq: Any) -> Iterator[Any]:
    found = connection.execute(query.order_by(seq).limit(_BATCH)).mappings().all()
    while found:
        yield from found
        found = connection.execute(query.where(seq > found[-1]["seq"]).order_by(seq).limit(_BATCH)).mappings().all()


class _ChainWalk:
    def __init__(self, connection: Connection, kept_head: str | None) -> None:
        self._connection = connection
        self._kept = kept_head
        self.head = "0:"

    def faults(self) -> Iterator[TrailFault]:
        loads = dict(chain.load_entry(*row) for row in self._connection.execute(select(_LOADS)))
        stored = select(DECISIONS.c.digest).where(DECISIONS.c.id == CHAIN.c.subject).scalar_subquery()
        seq, link, reached = 0, "", self._kept in (None, self.head)
        for row in _batches(self._connection, select(CHAIN, stored.label("stored")), CHAIN.c.seq):
            subject = str(row["subject"])
            is_load = subject.startswith(chain.LOAD_PREFIX)
            name, digest = (
                (f"Pack {subject}", loads.pop(subject, None)) if is_load else (f"Decision {subject}", row["stored"])
            )
            if row["seq"] != seq + 1:
                yield _fault("chain", f"Entries were removed from the chain: number {row['seq']} follows number {seq}.")
            elif row["link"] != chain.digest_of(link, row["seq"], subject, row["digest"], row["made_by"]):
                yield _fault("chain", f"Entry {row['seq']} of the chain, or the one before it, has been altered.")
            if digest != row["digest"]:
                yield _fault(subject, f"{name} has been {'removed' if digest is None else 'altered'}.")
            seq, link = row["seq"], row["link"]
            self.head = f"{seq}:{link}"
            reached = reached or self.head == self._kept
        unchained = select(DECISIONS.c.id).where(~select(CHAIN).where(CHAIN.c.subject == DECISIONS.c.id).exists())
        for subject in [*loads, *self._connection.scalars(unchained)]:
            yield _fault(
                subject, f"The record {subject} is not in the chain: it was added by hand, or its entry was removed."
            )
        if not reached:
            yield _fault(
                "head", "The head that was given is not in the chain: its end was cut off, or it was rewritten."
            )


def _decision_faults(connection: Connection, query: Any) -> Iterator[TrailFault]:
    for row in _batches(connection, query, DECISIONS.c.seq):
        decision = Decision.from_row(row)
        if not decision.intact:
            yield _fault(decision.id, f"Decision {decision.id} has been altered.")
        elif any(row[name] != value for name, value in decisions.search_columns(decision).items()):
            yield _fault(decision.id, f"Decision {decision.id} has been hidden from searches by name or by check.")


def _version_faults(connection: Connection, versions: list[str], has_seals: bool) -> Iterator[TrailFault]:
    for version in versions:
        seal = version_ids.seal_of(connection, version) if has_seals else None
        try:
            version_ids.read_verified(connection, version, seal)
            if seal is not None:
                version_ids.verify_against_packs(connection, version, seal)
        except StoreError as error:
            yield _fault(version, str(error).partition(" Nothing is decided")[0])
    for version in sorted(set(connection.scalars(select(DECISIONS.c.kb_version).distinct())) - set(versions)):
        yield _fault(version, f"Knowledge base {version}, which a decision used, has been removed.")


def verify(database: Database, head: str | None = None) -> TrailVerification:
    """Reads one snapshot, so others may go on recording."""
    with database.snapshot() as connection:
        walk = _ChainWalk(connection, head)
        versions = list(connection.scalars(select(_VERSIONS.c.id).order_by(_VERSIONS.c.created_at)))
        faults = [*walk.faults()] if database.has_chain else []
        if head and not database.has_chain:
            faults.append(_fault("head", "The head that was given is not in this database, which has no chain."))
        faults += _decision_faults(connection, decisions.whole(database))
        faults += _version_faults(connection, versions, database.has_chain)
        decided, loads = (connection.scalar(select(func.count()).select_from(table)) for table in (DECISIONS, _LOADS))
    return {
        "intact": not faults,
        "decisions": decided or 0,
        "loads": loads or 0,
        "versions": len(versions),
        "head": walk.head if database.has_chain else None,
        "faults": list({fault["problem"]: fault for fault in faults}.values()),
    }
