"""Decides one job and makes its record, with no database at hand."""

from typing import Any, Literal

from engine.planning.catalogue import Catalogue
from engine.queries import decide
from engine.results import Job
from engine.solving.pricing import ConsultedPrices
from guardspec import __version__
from kb.sealing import Decision, seal

Command = Literal["configure", "check"]


def work(catalogue: Catalogue, command: Command, job: Job, **arguments: Any) -> tuple[dict[str, Any], Decision]:
    """Decides a canonical job, and makes its record. The result may be shown only once the record is stored."""
    prices = arguments.get("prices")
    if prices is not None:
        arguments["prices"] = consulted = ConsultedPrices(prices)
    result, record = (decide.configure if command == "configure" else decide.check)(catalogue, job, **arguments)
    if prices is not None:
        arguments["prices"] = consulted.used  # the record keeps only these, however long the list
    decision = seal(command, job, arguments, result, record, catalogue.version, __version__)
    return {**result, **decision.stamp}, decision
