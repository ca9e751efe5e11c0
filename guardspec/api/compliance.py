"""The four questions: configure, check, requirements and why.

`db` is a SQLAlchemy URL, a SQLite file or a Workspace; by default GUARDSPEC_DB, or a file in the user's data folder.
Bad input raises JobError, and a database that cannot be used raises StoreError.
"""

from collections.abc import Mapping
from functools import partial
from typing import Any, cast

from engine.queries import requirements as engine_requirements
from engine.reporting import evidence
from engine.results import CheckOutcome, Configuration, Reasons, Requirements
from engine.solving.search import OPTIONS_SHOWN
from guardspec.api.price_lists import PriceSource, checked_prices, read_price_list
from guardspec.deciding import Command
from guardspec.errors import JobError
from guardspec.workspace import Db, JobSource, read_job, reasons_for, workspace
from kb import decisions

MOST_OPTIONS = 50


def _decided(command: Command, job: JobSource, prices: PriceSource, db: Db, **settings: Any) -> dict[str, Any]:
    space = workspace(db)
    if prices is None or isinstance(prices, Mapping):
        return space.decide(command, job, prices=None if prices is None else checked_prices(prices), **settings)
    found = read_price_list(space.catalogue(), prices)
    result = space.decide(command, job, prices=found.prices, **settings)
    return result | {"warnings": found.warnings} if found.warnings else result


def configure(
    job: JobSource, *, prices: PriceSource = None, limit: int = OPTIONS_SHOWN, db: Db = None
) -> Configuration:
    """Keeps the design fields given, searches the rest, and records the decision. With prices, ranks by cost."""
    if not 1 <= limit <= MOST_OPTIONS:
        raise JobError("limit", f"ask for 1 to {MOST_OPTIONS} options")
    return cast(Configuration, _decided("configure", job, prices, db, limit=limit))


def check(job: JobSource, *, prices: PriceSource = None, db: Db = None) -> CheckOutcome:
    """Judges the design as given, and records the decision."""
    return cast(CheckOutcome, _decided("check", job, prices, db))


def requirements(job: JobSource, *, db: Db = None) -> Requirements:
    """What the code asks here, with no product."""
    catalogue = workspace(db).catalogue()
    return engine_requirements.requirements(catalogue, read_job(catalogue, job))


def why(
    decision_id: str,
    filters: Mapping[str, Any] | None = None,
    *,
    limit: int = evidence.DESIGNS_LISTED,
    db: Db = None,
    **fields: Any,
) -> Reasons:
    """Why the options with these design fields were rejected, as the decision's own rules judged them."""
    space = workspace(db)
    decision = decisions.fetch(space.database, decision_id)
    wanted = {**(filters or {}), **fields}
    if not 0 <= limit <= 1000:
        raise JobError("limit", "ask for 0 to 1000 options")
    own_version = partial(space.knowledge.catalogue, decision.kb_version)
    if wanted:
        catalogue = own_version()
        wanted = read_job(catalogue, wanted, partial=True)
        for name in wanted:
            if name != "system" and name not in catalogue.slot_names:
                raise JobError(name, "options differ only in design fields; filter by one such as mount or top_rail")
    return cast(Reasons, {**reasons_for(decision, own_version, wanted, limit), **decision.stamp})
