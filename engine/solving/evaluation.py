"""Works a job's checks over all its candidates at once."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np

from engine.formulas.arithmetic import FALSE, TOLERANCE, TRUE, UNKNOWN, Number, least, scalar
from engine.formulas.display import MAX_RATIO
from engine.formulas.nodes import Node
from engine.lazy import cached_property
from engine.planning.catalogue import Catalogue
from engine.planning.checks import Check
from engine.results import FAIL, INCOMPLETE, PASS, REVIEW, REVIEW_KINDS, Job
from engine.solving.node_values import MOST_FOLDED, Chooser, Values

_LEVELS = {level: np.int8(level) for level in (PASS, REVIEW, INCOMPLETE, FAIL)}
_REVIEW_RANKS: dict[str, int] = {kind: rank for rank, kind in enumerate(REVIEW_KINDS, start=1)}


class Outcome:
    """One check over the candidates. Its arrays span only the design fields that it depends on."""

    # Those of a check that every candidate passes, or that applies to none.
    demand: Number = UNKNOWN
    capacity: Number = UNKNOWN
    status: Any = _LEVELS[PASS]
    all_pass = True

    def __init__(self, check: Check, gate: Number) -> None:
        self.check = check
        self.gate = gate

    def judge(self, need: Number, have: Number) -> None:
        """The check is met where `need <= have`, and unknown where either is NaN."""
        gate, met = self.gate, need <= have
        plain = type(gate) is scalar
        if not plain:
            met = met | (gate == 0)
        unmet_count = met.tobytes().count(0)
        if not unmet_count:
            return
        self.all_pass = False
        unmet = _LEVELS[REVIEW if self.check.rule.otherwise == "review" else FAIL]
        missed = need > have if plain and gate == 1 else (need > have) & (gate == 1)
        missed_count = missed.tobytes().count(1)
        if unmet_count == met.size and missed_count in (0, unmet_count):
            self.status = unmet if missed_count else _LEVELS[INCOMPLETE]
            return
        self.status = missed.view(np.int8) * unmet
        if missed_count < unmet_count:
            self.status[~(met | missed)] = INCOMPLETE

    def has(self, level: int) -> bool:
        """Whether any candidate is at this level."""
        return level in self.status.tobytes()

    @property
    def size(self) -> int:
        return int(max(each.size for each in (self.gate, self.demand, self.capacity, self.status)))

    @property
    def is_question(self) -> bool:
        return bool(self.status.ndim) and self.check.rule.otherwise == "review"

    @cached_property
    def unmet(self) -> Any:
        return (self.status != PASS).astype(np.int16)

    @property
    def review_rank(self) -> int:
        """From 1 for the mildest kind of review. It is 0 in a knowledge base that has no kinds."""
        return _REVIEW_RANKS.get(self.check.rule.review_kind, 0)

    @cached_property
    def concern(self) -> Number:
        """Zero where it needs no review. Else a number that orders by kind, and then by the ratio in hundredths."""
        ratio = np.fmax(np.fmin(abs(self.demand / self.capacity), MAX_RATIO), 1.0) if self.check.demand else 1.0
        return (self.status == REVIEW) * (self.review_rank * 1e6 + np.ceil(ratio * 100))

    @cached_property
    def miss(self) -> Number:
        """Zero where it does not fail. Else 1000 and its ratio, so that a sum counts failures before it weighs them."""
        ratio = np.fmin(abs(self.demand / self.capacity), 20.0) if self.check.demand else 20.0
        return (self.status == FAIL) * (1000.0 + ratio)

    @cached_property
    def failing_share(self) -> float:
        return int(self.status.tobytes().count(FAIL)) / int(self.status.size)


class Evaluation:
    """Call its methods under `np.errstate(all="ignore")`: NaN and infinity are handled by the checks."""

    def __init__(
        self, catalogue: Catalogue, job: Job, chooser: Chooser | None = None, sweeps: Mapping[str, Number] | None = None
    ) -> None:
        self.job = job
        values = Values(catalogue, job, chooser or {}, sweeps or {})
        self.value: Callable[[Node], Any] = values.__getitem__
        self.choice = values.choice
        self._values = values
        self._legs: dict[tuple[Node, ...], list[tuple[Callable[[Node], Any], int]]] = {}
        self._allowed: dict[Node, Number] = {}
        self._outcomes: dict[Check, Outcome] = {}

    def legs(self, apart: bool, sized: Iterable[Node]) -> list[tuple[Callable[[Node], Any], int]]:
        """How to work a node for each length of leg, and how many legs have it. Unless `apart`, the run is one.

        The design is the whole run's, so a leg keeps the fields that are `sized` for it.
        """
        if not apart or len(self._values.legs) < 2:
            return [(self.value, 1)]
        kept = tuple(sized)
        if kept not in self._legs:
            counted = Counter(self._values.legs).items()
            self._legs[kept] = [(self._values.straight(length, kept).__getitem__, count) for length, count in counted]
        return self._legs[kept] or [(self.value, 1)]

    def take_from(self, earlier: "Evaluation") -> None:
        """Spares the work that a like job has done. Call it first. Neither evaluation may have a chooser."""
        changed = self._values.take_from(earlier._values)
        self._outcomes = {check: each for check, each in earlier._outcomes.items() if not check.reads & changed}

    def outcomes(self, checks: list[Check]) -> list[Outcome]:
        known = self._outcomes.get
        return [known(check) or self._first_outcome(check) for check in checks]

    def outcome(self, check: Check) -> Outcome:
        return self._outcomes.get(check) or self._first_outcome(check)

    def _first_outcome(self, check: Check) -> Outcome:
        if check.reads & self._values.varied:
            found = self._judge(check)
        elif (found := check.folded) is None and (found := self._judge(check)).size <= MOST_FOLDED:
            check.folded = found
        self._outcomes[check] = found
        return found

    def _judge(self, check: Check) -> Outcome:
        values = self._values
        gate = values[check.gate] if check.gate is not None else TRUE
        outcome = Outcome(check, gate)
        if gate is FALSE or (type(gate) is scalar and gate == 0):
            return outcome
        if check.require is not None:
            if (required := values[check.require]) is not TRUE:
                outcome.judge(TRUE, required)
            return outcome
        assert check.demand is not None and check.capacity is not None
        outcome.demand = demand = values[check.demand]
        outcome.capacity = capacity = values[check.capacity]
        allowed = self._allowed.get(check.capacity)
        if allowed is None:
            # Written so that an infinite capacity, which only a division by zero gives, becomes unknown.
            allowed = self._allowed[check.capacity] = capacity * (2 + TOLERANCE) - capacity
        # So does a demand of minus infinity.
        outcome.judge(abs(demand) if check.rule.load else demand + least(demand, FALSE) * 0.0, allowed)
        return outcome
