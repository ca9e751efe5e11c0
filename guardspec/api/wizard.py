"""The configuration wizard, one step at a time."""

from collections.abc import Mapping
from typing import Any

from engine.queries.wizard import Step, step
from guardspec.deciding import Command, work
from guardspec.workspace import Db, read_job, reader_for, workspace
from kb import decisions


def wizard(answers: Mapping[str, Any] | None = None, *, record: bool = True, db: Db = None) -> Step:
    """Takes the answers so far, in any order. An answer of None passes over an optional question.

    Steps are not recorded. The last, which has no question, records a `check` of the best design, or a `configure`
    that found none, and gives its `decision_id`; `record=False` holds that back.
    """
    space = workspace(db)
    catalogue = space.catalogue()
    answers = {} if answers is None else answers
    job = read_job(catalogue, answers, partial=True)
    named = reader_for(catalogue).field_named
    skipped = {named(name) or "" for name in answers} - job.keys()
    result = step(catalogue, job, skipped)
    if result["question"] is None and record:
        best = result["best"]
        command: Command = "check" if best else "configure"
        _, decision = work(catalogue, command, job | (best["design"] if best else {}), advise=False)
        decisions.record(space.database, [decision])
        result["decision_id"] = decision.id
    return result
