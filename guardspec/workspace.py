"""One database, with its knowledge base and audit trail."""

import atexit
import os
import threading
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from engine.planning.catalogue import Catalogue
from engine.queries import decide
from engine.reporting import evidence
from engine.results import Job, Reasons
from guardspec.deciding import Command, work
from guardspec.errors import JobError
from guardspec.reading.files import read_job_file
from guardspec.reading.job import JobReader
from kb import decisions
from kb.database import Database
from kb.packs import Files
from kb.sealing import Decision
from kb.urls import default_url
from kb.versions import KnowledgeBase

JobSource = Mapping[str, Any] | str | os.PathLike[str]


@lru_cache(maxsize=4)
def reader_for(catalogue: Catalogue) -> JobReader:
    return JobReader(catalogue.content)


def read_job(catalogue: Catalogue, job: JobSource, *, partial: bool = False) -> Job:
    """A job in its canonical form. Raises JobError, naming each field that is wrong and the fix."""
    if isinstance(job, str | os.PathLike):
        job = read_job_file(os.fspath(job))
    if not isinstance(job, Mapping):
        raise JobError("job", "give a mapping of fields to values, or the path of a job file")
    return reader_for(catalogue).read(job, partial=partial)


class Workspace:
    """Pass one as `db` to any function. A URL or path in its place opens one, and keeps it for the next call."""

    def __init__(self, db: str | None = None, *, shipped: Files | None = None) -> None:
        self.database = Database(db)
        self.knowledge = KnowledgeBase(self.database, shipped)

    def catalogue(self) -> Catalogue:
        """The version in force now. Take it once for each decision, so that a load cannot mix two."""
        return self.knowledge.current()

    def decide(self, command: Command, job: JobSource, **arguments: Any) -> dict[str, Any]:
        catalogue = self.catalogue()
        result, decision = work(catalogue, command, read_job(catalogue, job), **arguments)
        decisions.record(self.database, [decision])
        return result

    def close(self) -> None:
        self.database.close()


def reasons_for(decision: Decision, own_version: Callable[[], Catalogue], wanted: Job, limit: int) -> Reasons:
    """The decision's `own_version` is opened only where it is needed."""
    if not evidence.is_tally(decision.evidence):
        return evidence.explain(decision.evidence, wanted, limit, own_version() if wanted else None)
    return decide.reworked_reasons(own_version(), decision.read_job(), decision.evidence, wanted, limit)


Db = Workspace | str | os.PathLike[str] | None
_OPEN: dict[tuple[int, str], Workspace] = {}
_OPENING = threading.Lock()


def workspace(db: Db = None) -> Workspace:
    if isinstance(db, Workspace):
        return db
    url = os.fspath(db) if db else default_url()
    key = os.getpid(), url  # a forked process must not share its parent's connections
    with _OPENING:
        if key not in _OPEN:
            _OPEN[key] = Workspace(url)
        return _OPEN[key]


def existing_workspace(db: Db = None) -> Workspace:
    """For reading the trail. Raises StoreError where there is no database, and makes none."""
    space = workspace(db)
    space.database.require_existing()
    return space


@atexit.register
def close_workspaces() -> None:
    """Closes those that `workspace` opened. Each opens again if it is used."""
    for (process, _), space in list(_OPEN.items()):
        if process == os.getpid():
            space.close()
