"""Conditions on discrete facts, and the plain matcher that defines their meaning."""

import operator
from collections.abc import Callable, Iterable, Mapping
from itertools import product
from typing import Any

from rules.model import Condition, Facts
from rules.words import listed

MAX_BRANCHES = 64
MAX_TESTS_IN_BRANCH = 14

_COMPARE: dict[str, Callable[[Any, Any], bool]] = {
    "in": lambda value, options: value in options,
    "not": lambda value, options: value not in options,
    "min": operator.ge,
    "max": operator.le,
    "above": operator.gt,
    "below": operator.lt,
}
ORDERINGS = {"min": "at least", "max": "at most", "above": "over", "below": "under"}


class ConditionError(ValueError):
    """A `when` that cannot be read."""


def parse(written: Mapping[str, Any]) -> Condition:
    """Expand a `when` mapping to an OR of ANDs."""
    condition: Condition = [[]]
    for fact, wanted in written.items():
        if fact != "any":
            condition = both(condition, [_tests(fact, wanted)])
        elif isinstance(wanted, list) and wanted and all(isinstance(each, Mapping) for each in wanted):
            condition = both(condition, [branch for each in wanted for branch in parse(each)])
        else:
            raise ConditionError("`any` takes a list of conditions")
    return condition


def both(first: Condition, second: Condition) -> Condition:
    if len(first) * len(second) > MAX_BRANCHES:
        raise ConditionError(f"the condition has more than {MAX_BRANCHES} alternatives; split the rule")
    joined = [a + [test for test in b if test not in a] for a, b in product(first, second)]
    if any(len(branch) > MAX_TESTS_IN_BRANCH for branch in joined):
        raise ConditionError(f"the condition tests more than {MAX_TESTS_IN_BRANCH} things at once; split the rule")
    return joined


def _tests(fact: str, wanted: Any) -> list[list[Any]]:
    if not isinstance(wanted, Mapping):
        return [["in", fact, _options(fact, wanted)]]
    if not wanted:
        raise ConditionError(f"{fact} has no test")
    tests: list[list[Any]] = []
    for name, operand in wanted.items():
        if name == "not":
            tests.append([name, fact, _options(fact, operand)])
        elif (name == "given" and type(operand) is bool) or (name in ORDERINGS and type(operand) in (int, float)):
            tests.append([name, fact, operand])
        else:
            raise ConditionError(
                f"{fact} cannot be tested by `{name}: {operand}`; use not, given (true or false), "
                "or min, max, above or below with a number"
            )
    return tests


def _options(fact: str, wanted: Any) -> list[Any]:
    options = wanted if isinstance(wanted, list) else [wanted]
    if not options or not all(isinstance(option, str | int | float) for option in options):
        raise ConditionError(f"{fact} needs a value or a list of values")
    return list(dict.fromkeys(options))


def passes(test: list[Any], facts: Facts) -> bool:
    """Whether one test holds. An absent fact fails every comparison."""
    name, fact, operand = test
    if name == "given":
        return bool((fact in facts) == operand)
    return fact in facts and _COMPARE[name](facts[fact], operand)


def holds(condition: Condition, facts: Facts) -> bool:
    return any(all(passes(test, facts) for test in branch) for branch in condition)


def possible(condition: Condition, facts: Facts) -> bool:
    """Whether these facts leave a condition any way to hold."""
    return any(all(passes(test, facts) for test in branch if test[1] in facts) for branch in condition)


def facts_tested(condition: Condition) -> set[str]:
    return {test[1] for branch in condition for test in branch}


def satisfiable(tests: Iterable[list[Any]], domains: Mapping[str, Iterable[Any]]) -> bool:
    """Whether some facts meet all the tests. A fact with no domain is a number."""
    by_fact: dict[str, list[list[Any]]] = {}
    for test in tests:
        by_fact.setdefault(test[1], []).append(test)
    for fact, own in by_fact.items():
        values = domains.get(fact) or [number + step for number in numbers_in(own) or [0] for step in (-1e-6, 0, 1e-6)]
        trials: list[Facts] = [{}, *({fact: value} for value in values)]
        if not any(all(passes(test, trial) for test in own) for trial in trials):
            return False
    return True


def contradicts(branch: list[list[Any]]) -> bool:
    """Whether a branch asks that one fact be one of some values, and also none of them."""
    return any(
        not any(
            all(passes(test, {fact: value}) for test in branch if test[1] == fact and test[0] in ("in", "not"))
            for value in options
        )
        for name, fact, options in branch
        if name == "in"
    )


def numbers_in(tests: Iterable[list[Any]]) -> list[float]:
    operands = [each for _, _, operand in tests for each in (operand if isinstance(operand, list) else [operand])]
    return sorted({each for each in operands if not isinstance(each, str | bool)})


def describe(condition: Condition) -> str:
    """A condition in words."""
    branches = [" and ".join(map(describe_test, branch)) or "always" for branch in condition]
    return "; or ".join(branches)


def describe_test(test: list[Any]) -> str:
    name, fact, operand = test
    if name == "given":
        return f"{fact} is {'given' if operand else 'not given'}"
    if name in ORDERINGS:
        return f"{fact} is {ORDERINGS[name]} {operand:g}"
    choices = (str(each).lower() if isinstance(each, bool) else str(each) for each in operand)
    return f"{fact} is {'not ' if name == 'not' else ''}{listed(choices, 'or')}"
