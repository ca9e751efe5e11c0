"""Condenses a trace to what an engineer would write down. No value changes.

Second names for one value go, and so do edges too far away to matter. A brief working also leaves out what is zero.
"""

import math
from dataclasses import replace

from engine.formulas.methods import METHODS
from engine.planning.checks import distinct, is_own
from engine.reporting.rail_solution import RAIL_METHODS, RailWorking, rail_working
from engine.reporting.steps import OPPOSITES, Step, Term

_NO_EDGE = {1200, 2400}  # in; what packs write for an edge that is not there, and for a width between two such
FAR = Term("number", number=math.inf)
_NO_LIMIT = {99, 999, 9999, *_NO_EDGE}  # what packs write within `min` for a limit that does not apply
_TINY = 0.01  # a floor no greater than this only keeps a formula from dividing by zero
_ZERO, _ONE = Term("number"), Term("number", number=1.0)


class Condenser:
    """Use it under `np.errstate(all="ignore")`. A step that stands for no edge has an infinite value."""

    def __init__(self, brief: bool) -> None:
        self._brief = brief
        self._steps: dict[Step, Step] = {}
        self._alike: dict[tuple[object, ...], Step] = {}
        self.rails: dict[Step, RailWorking] = {}  # for each step that solves a rail on springs

    def step(self, step: Step) -> Step:
        if step not in self._steps:
            self._steps[step] = self._make(step)
        return self._steps[step]

    def _make(self, step: Step) -> Step:
        made = replace(step, conditions=[], errata=list(step.errata))
        if step.term is not None and not step.is_truth:
            is_far = step.term.kind == "number" and step.term.number in _NO_EDGE and step.unit == "in"
            made.term = FAR if is_far else self.term(step.term)
            if made.term.step:
                return _inheriting(made.term.step, step)
            if made.term == FAR:
                made.value = math.inf
            elif made.term.operands or not self._brief:
                made.conditions = [test for test in map(self._condition, step.conditions) if test]
        elif step.is_truth:
            made.term = None
        if not step.name:
            return made
        first = self._alike.setdefault((made.title or made.name, made.symbol, made.term, repr(made.value)), made)
        return first if first is made else _inheriting(first, made)

    def _condition(self, test: Term) -> Term | None:
        """A brief working gives only the comparisons of two values, such as a slenderness with its limit."""
        if test.kind not in OPPOSITES or any(each.kind == "text" for each in test.operands):
            return None if self._brief or all(each.from_part for each in test.steps()) else test
        sides = tuple(map(self.term, test.operands))
        if FAR in sides or not any(each.steps() for each in sides):
            return None
        is_telling = all(each.step for each in sides) and not all(each.step and each.step.from_part for each in sides)
        return Term(test.kind, sides) if is_telling or not self._brief else None

    def term(self, term: Term) -> Term:
        if term.is_truth:
            return Term("number", number=term.evaluate())
        if self._brief and term.kind != "text" and term.evaluate() == 0:
            return _ZERO
        if term.step:
            step = self.step(term.step)
            return FAR if step.term == FAR else Term("step", step=step)
        if not term.operands:
            return term
        made = replace(term, operands=tuple(map(self.term, term.operands)))
        if term.kind in RAIL_METHODS:
            return self._rail(made)
        if term.kind in METHODS:
            return Term("number", number=float(f"{term.evaluate():.6g}"))
        if term.kind in ("min", "max"):
            return _extreme(made, term.evaluate())
        if FAR in made.operands and term.kind != "table":
            limit = made.evaluate()
            return Term("number", number=limit) if math.isfinite(limit) else FAR
        return _simplified(made) if self._brief else made

    def _rail(self, call: Term) -> Term:
        value = call.evaluate()
        if not math.isfinite(value):
            return Term("number", number=value)
        key = (call.kind, call.operands)
        if key not in self._alike:
            working = rail_working(call.kind, *(each.evaluate() for each in call.operands))
            step = self._alike[key] = Step(call.kind, value, working.title, term=working.term, reads=call.operands)
            self.rails[step] = working
        return Term("step", step=self._alike[key])


def _inheriting(kept: Step, alias: Step) -> Step:
    """What only the second name had passes to the value that it names."""
    kept.errata = list(dict.fromkeys([*kept.errata, *alias.errata]))
    kept.symbol = kept.symbol or alias.symbol
    if kept.term and not kept.term.operands and all(map(is_own, kept.sources)):
        kept.sources = distinct([*(each for each in alias.sources if each["kind"] == "law"), *kept.sources])
    return kept


def _extreme(term: Term, value: float) -> Term:
    def is_idle(operand: Term) -> bool:
        if operand.kind != "number" or operand.number == value:
            return False
        return operand == FAR or operand.number in _NO_LIMIT if term.kind == "min" else 0 <= operand.number <= _TINY

    if term.kind == "max" and FAR in term.operands:
        return FAR
    flat = (each for one in term.operands for each in (one.operands if one.kind == term.kind else [one]))
    kept = tuple(dict.fromkeys(each for each in flat if not is_idle(each)))
    return FAR if not kept else kept[0] if len(kept) == 1 else Term(term.kind, kept)


def _simplified(term: Term) -> Term:
    kind, (first, *rest) = term.kind, term.operands
    if kind != "table" and not term.steps() and term.evaluate() == 1:
        return _ONE
    if (kind in ("+", "-") and rest[0] == _ZERO) or (kind in ("*", "/", "**") and rest[0] == _ONE):
        return first
    if (kind, first) in (("+", _ZERO), ("*", _ONE)):
        return rest[0]
    if (kind, first) == ("-", _ZERO):
        return Term("negative", (rest[0],))
    if kind == "sqrt" and first.kind == "**" and first.operands[1].number == 2 and first.operands[0].evaluate() >= 0:
        return first.operands[0]
    return term
