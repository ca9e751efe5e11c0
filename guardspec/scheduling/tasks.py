"""The work on one run of a schedule. It touches no database, so any process can do it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.planning.catalogue import Catalogue
from engine.reporting.quantities import priced, quantities_of
from engine.results import Job
from engine.solving.search import Search
from engine.wording.fields import missing_words
from guardspec.deciding import work
from kb.sealing import Decision

_FAILURES_NAMED = 3


def decide(catalogue: Catalogue, job: Job, **arguments: Any) -> tuple[dict[str, Any], Decision]:
    """What a schedule shows of a run's `configure`, and the record of all of it."""
    result, decision = work(catalogue, "configure", job, limit=1, **arguments)
    found = {"verdict": result["verdict"], "decision_id": decision.id, "reason": _reason(catalogue, result)}
    if result["options"]:
        shown = ("design", "summary", "governing", "missing", "conditions", "assumptions", "quantities", "cost")
        found |= {name: value for name, value in result["options"][0].items() if name in shown}
    elif result["nearest"]:
        nearest = result["nearest"]
        found |= {"nearest": nearest["design"], "summary": nearest["summary"], "governing": nearest["governing"]}
    return found, decision


def _reason(catalogue: Catalogue, result: dict[str, Any]) -> str:
    if result["missing"]:
        return missing_words(catalogue, result["missing"])
    if result["options"]:
        sentences = [check["message"] for check in result["options"][0]["open_checks"]]
    elif result["nearest"]:
        failures = [check["message"] for check in result["nearest"]["open_checks"] if check["status"] == "fail"]
        sentences = [
            f"Nothing passes. The nearest design is {result['nearest']['summary']}",
            *failures[:_FAILURES_NAMED],
        ]
    else:
        sentences = ["No system has all of the parts given"]
    sentences += [blocker["message"] for blocker in result["blockers"]]
    return " ".join(sentence.rstrip(".") + "." for sentence in sentences)


@dataclass(frozen=True)
class Offer:
    """A system's best design for one run."""

    level: int
    cents: float | None  # None while it is unpriced
    economy: float  # weighted by the run's length and quantity; lower is better
    concern: float = 0.0  # its worst matter for review
    fabricated: bool = False


@np.errstate(all="ignore")
def offers(catalogue: Catalogue, job: Job, prices: dict[str, float] | None) -> dict[str, Offer]:
    """By system. One that is absent has no option."""
    found: dict[str, Offer] = {}
    for best in Search(catalogue, job, prices).bests:
        group = best.grid.group
        if group.fixed["system"] not in found:
            cost = None if prices is None else priced(best, quantities_of(best), prices)["total"]
            cents = None if cost is None else round(cost * 100)
            level, concern, fabricated, *_ = best.rank
            economy = (
                best.number(group.economy) * job.get("length", 1) * job.get(catalogue.standard_name("quantity"), 1)
            )
            found[group.fixed["system"]] = Offer(level, cents, economy, concern, fabricated)
    return found
