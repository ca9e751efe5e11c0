"""The candidates of one group under one evaluation: every combination of its design fields."""

import math
from collections.abc import Mapping
from operator import attrgetter
from typing import Any

import numpy as np
from numpy import ndarray

from engine.formulas.arithmetic import Number
from engine.formulas.nodes import Node
from engine.lazy import cached_property
from engine.planning.checks import Check
from engine.planning.group import Group
from engine.planning.ranking import UNPRICED, VERDICT_STEP
from engine.results import FAIL, PASS, REVIEW, Design
from engine.solving.choices import Choice, whole
from engine.solving.evaluation import Evaluation, Outcome
from engine.solving.pricing import cost_score

Index = tuple[int, ...]
_SIZE = attrgetter("size")


def at(array: Any, index: Index) -> float:
    """One candidate's element of an array that broadcasts over the grid."""
    return float(array.item(_offset(array.shape, index)))


def _offset(shape: Index, index: Index) -> int:
    offset = 0
    for size, place in zip(shape, index[len(index) - len(shape) :], strict=True):
        if size > 1:
            offset = offset * size + place
    return offset


def locate(array: Any, dimensions: int) -> Index:
    """The index, in a grid of so many dimensions, of an array's least element; the first, in a tie."""
    index = [0] * dimensions
    if array.ndim:
        rest = int(array.argmin())
        for place, size in enumerate(reversed(array.shape), start=1):
            rest, index[-place] = divmod(rest, size)
    return tuple(index)


def least_level(status: Any) -> int:
    """Looking through the bytes is several times quicker than numpy's `min`."""
    raw = status.tobytes()
    return next(level for level in range(FAIL + 1) if level in raw)


def fold(function: np.ufunc, arrays: list[Any], empty: Any) -> Any:
    """Combines arrays of like shape first, since each step on the whole grid costs far more."""
    by_shape: dict[Index, Any] = {}
    for array in arrays:
        shape = array.shape
        by_shape[shape] = function(by_shape[shape], array) if shape in by_shape else array
    total = None
    for array in sorted(by_shape.values(), key=_SIZE):
        total = array if total is None else function(total, array)
    return empty if total is None else total


class Grid:
    """Dimension 0 is kept for a swept site field; the product's design fields follow in its order."""

    def __init__(
        self,
        group: Group,
        evaluation: Evaluation,
        prices: Mapping[str, float] | None = None,
        only: list[Check] | None = None,
    ) -> None:
        """Given `only` some of its checks, a grid shows the best that its candidates could do under all of them."""
        self._only = only
        self.group = group
        self.evaluation = evaluation
        self.prices = prices
        self.dimensions = len(group.product_rules.dimensions) + 1

    @cached_property
    def choices(self) -> dict[str, Choice]:
        axes = {} if self.group.exclusions else self.group.axes
        return {
            name: self.evaluation.choice(axes[name]) for name in self.group.product_rules.dimensions if name in axes
        }

    @cached_property
    def size(self) -> int:
        return math.prod({choice.dimension: len(choice.values) for choice in self.choices.values()}.values())

    @cached_property
    def outcomes(self) -> list[Outcome]:
        if self._only is not None:
            return self.evaluation.outcomes(self._only)
        job = self.evaluation.job
        is_pinned = not job.keys().isdisjoint(self.group.axes)
        usage = [check for name, check in self.group.usage_checks.items() if name in job] if is_pinned else []
        return self.evaluation.outcomes([*self.group.checks, *usage])

    def unused(self, name: str) -> Any:
        """True for the candidates to which a design field does not matter."""
        relevance = self.group.relevance.get(name)
        return np.False_ if relevance is None else self.evaluation.value(relevance) == 0

    @cached_property
    def open_outcomes(self) -> list[Outcome]:
        """Those that some candidate does not pass."""
        return [outcome for outcome in self.outcomes if not outcome.all_pass]

    @cached_property
    def status(self) -> Any:
        statuses = [outcome.status for outcome in self.open_outcomes]
        if any(not each.ndim and each == FAIL for each in statuses):
            return np.int8(FAIL)
        return fold(np.maximum, statuses, np.int8(PASS))

    @cached_property
    def least_level(self) -> int:
        return least_level(self.status)

    @cached_property
    def rejected(self) -> int:
        return int(np.count_nonzero(self.status == FAIL)) * self.size // int(self.status.size)

    @cached_property
    def failure_count(self) -> Any:
        counts = [np.int16(1) * (outcome.status == FAIL) for outcome in self.open_outcomes if outcome.failing_share]
        return fold(np.add, counts, np.int16(0))

    @cached_property
    def economy(self) -> Number:
        score = self.evaluation.value(self.group.economy)
        if self.prices is None:
            return score
        return cost_score(self.group, self.evaluation, self.choices, self.prices, score)

    @cached_property
    def rank(self) -> Number:
        return self.status * np.float64(VERDICT_STEP) + self.economy

    @cached_property
    def open_questions(self) -> Any:
        """How many checks each candidate leaves to review, apart from those that all do."""
        return fold(np.add, [each.unmet for each in self.open_outcomes if each.is_question], np.int16(0))

    @cached_property
    def concern(self) -> Any:
        """Each candidate's worst matter for review, by its kind and then its ratio."""
        return fold(
            np.maximum,
            [each.concern for each in self.open_outcomes if each.has(REVIEW) and each.review_rank],
            np.float64(0),
        )

    @cached_property
    def reservations(self) -> Any:
        """Lower is better. The count breaks ties, so a finding that no design avoids hides none that some can."""
        return self.concern * 1000 + self.open_questions

    def best(self, barred: Number | None = None) -> "Candidate":
        """`barred` is infinite for the candidates to pass over, and zero for the rest."""
        rank = self.rank if barred is None else self.rank + barred
        best = self.least(rank)
        if PASS < best.level < FAIL and self.reservations.ndim:
            questions = np.where(rank < (best.level + 1) * VERDICT_STEP, self.reservations, np.inf)
            return self.least(np.where(questions == questions.min(), rank, np.inf))
        return best

    @property
    def first(self) -> "Candidate":
        return Candidate(self, (0,) * self.dimensions)

    def least(self, score: Number) -> "Candidate":
        return Candidate(self, locate(score, self.dimensions))

    @cached_property
    def shortfall(self) -> Number:
        """How far each candidate is from passing: its count of failures, then their ratios."""
        failing = (outcome for outcome in self.open_outcomes if outcome.failing_share)
        # Dropping a field that the job gives is no near miss: `check` would judge that design without the field.
        usage = self.group.usage_checks.values()
        return fold(np.add, [each.miss * 1e6 if each.check in usage else each.miss for each in failing], np.float64(0))

    @cached_property
    def least_shortfall(self) -> float:
        return float(self.shortfall.min())


class Candidate:
    """One design of a grid."""

    def __init__(self, grid: Grid, index: Index) -> None:
        self.grid = grid
        self.index = index
        self._value = grid.evaluation.value
        self._offsets: dict[Index, int] = {}

    def at(self, array: Any) -> float:
        if type(array) is not ndarray:
            return float(array)
        shape = array.shape
        offset = self._offsets.get(shape)
        if offset is None:
            offset = self._offsets[shape] = _offset(shape, self.index)
        return float(array.item(offset))

    def number(self, node: Node) -> float:
        return self.at(self._value(node))

    @cached_property
    def level(self) -> int:
        return int(self.at(self.grid.status))

    @cached_property
    def rank(self) -> tuple[int, float, bool, int, float]:
        """Lower is better: the verdict, the worst review, a maker's system, the count of reviews, then economy."""
        grid, product = self.grid, self.grid.group.product_rules.product
        unmet = grid.open_outcomes if self.level else []
        concern = self.at(grid.concern) if PASS < self.level < FAIL else 0.0
        # A price list says what each system is worth to the user.
        priced = grid.prices is not None and self.at(grid.economy) < UNPRICED
        fabricated = product is not None and product.fabricated and not priced
        reviews = {each.check.rule.name for each in unmet if self.at(each.status) == REVIEW}
        return self.level, concern, fabricated, len(reviews), self.at(grid.economy)

    @cached_property
    def design(self) -> Design:
        relevance = self.grid.group.relevance
        return {
            name: value
            for name, value in self.settings.items()
            if name not in relevance or self.number(relevance[name]) != 0
        }

    @cached_property
    def shown(self) -> dict[str, object]:
        """What titles and notes print for each field."""
        return {**self.grid.group.catalogue.defaults, **self.grid.evaluation.job, **self.design}

    @cached_property
    def settings(self) -> Design:
        """The value of every design field, even one that does not matter here."""
        design: Design = dict(self.grid.group.fixed)
        for name, choice in self.grid.choices.items():
            value = choice.values[self.index[-1 - (choice.dimension or 0)] if len(choice.values) > 1 else 0]
            if value is not None:
                design[name] = value
        for name, node in self.grid.group.sized.items():
            if math.isfinite(number := self.number(node)):
                design[name] = whole(number)
        return design
