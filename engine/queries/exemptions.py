"""The codes' exceptions: those that a job has earned, and those that it would earn by giving more facts.

Each is found by working the job again with the facts supplied or taken away, so none is offered that changes nothing.
"""

from collections.abc import Iterator
from typing import Any

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.planning.scope import Scope
from engine.queries.code_demands import Demands, cited, is_yes_no
from engine.reporting.check_results import finite
from engine.reporting.missing_inputs import in_field_order
from engine.reporting.values import values_of
from engine.results import Exemption, Job
from engine.wording.conditions import condition_words
from engine.wording.fields import phrase
from rules import conditions
from rules.model import Facts, Rule

Tests = list[list[Any]]
_BISECTIONS = 24


def _facts(here: Demands, scope: Scope) -> Facts:
    return here.catalogue.defaults | here.job | scope.book.code.facts | {"code": scope.book.code.id}


def _waived(strict: Demands, loose: Demands, through: str) -> list[Rule]:
    """The checks that fall away, among those that turn on this value or field."""
    return [
        rule
        for rule in strict.checks
        if rule not in loose.checks and through in strict.reads(rule, rule.where, rule.require)
    ]


def _exemption(here: Demands, scope: Scope, rule: Rule, when: str, needs: list[str], waives: list[Rule]) -> Exemption:
    is_value = rule.kind == "value"
    return {
        "id": rule.id,
        "name": rule.name,
        "title": display.fill(rule.title or here.product_rules.declared(rule.name, "title"), here.job),
        "when": when,
        "value": finite(here.candidate.number(scope.name(rule.name))) if is_value else None,
        "unit": here.product_rules.declared(rule.name, "unit") if is_value else "",
        "yes_no": is_value and is_yes_no(here.catalogue, here.product_rules, rule.name),
        "waives": [each.id for each in waives],
        "needs": needs,
        "sources": cited(here.catalogue, rule.sources, scope.book.code),
    }


def _replacing_rules(here: Demands) -> list[Rule]:
    """The rules that replace a listed value, one that it is worked from, or a check."""
    names = {each.name for node in here.group.values.reported.values() for each in node.ancestry}
    checks = {rule.id for rule in here.product_rules.statements if rule.kind == "check"}
    values = [
        rule for name, rules in here.product_rules.values.items() if name in names for rule in rules if rule.overrides
    ]
    return values + [rule for rule in here.product_rules.statements if checks.intersection(rule.overrides)]


def _in_force(here: Demands, scope: Scope, rule: Rule) -> bool:
    book = scope.book
    if rule.kind == "value":
        return (
            book.definition(rule.name) is rule
            and rule.name not in book.given
            and any(map(book.applies, rule.overrides))
        )
    replaces = any(book.applies(target) or book.lacks(target) for target in rule.overrides)
    return replaces and book.applies(rule.id) and here.truth(scope, rule.where) == 1


def _without(here: Demands, names: set[str]) -> Demands:
    return Demands(here.catalogue, {name: value for name, value in here.job.items() if name not in names})


def _switches(here: Demands) -> list[str]:
    return [name for name, field in here.catalogue.fields.items() if field.type == "boolean" and not field.design]


def _waiver(here: Demands, name: str, answer: bool, rules: list[Rule], strict: Demands) -> Exemption:
    """A yes-or-no field that a check reads, and that takes the check away."""
    return {
        "id": name,
        "name": name,
        "title": "Waived: " + "; ".join(display.fill(rule.title, {}) for rule in rules),
        "when": phrase(here.catalogue, name, answer),
        "value": None,
        "unit": "",
        "yes_no": False,
        "waives": [rule.id for rule in rules],
        "needs": [] if name in here.job else [name],
        "sources": strict.sources(rules[0]),
    }


def _as_given(catalogue: Catalogue, tests: Tests, job: Job) -> str:
    """Tests that hold, each list cut down to the job's own answer."""
    narrowed = (
        ["in", fact, [job[fact]]] if name in ("in", "not") else [name, fact, operand]
        for name, fact, operand in tests
        if fact != "code"
    )
    return " and ".join(dict.fromkeys(condition_words(catalogue, [[test]]) for test in narrowed))


def _is_idle(here: Demands, strict: Demands, scope: Scope, rule: Rule) -> bool:
    """Whether the value would be the same without the facts that earn it, and no other exception is displaced."""
    other = strict.group.scopes[here.group.scopes.index(scope)]
    displaces = any(scope.book.applies(each) and here.catalogue.rules[each].overrides for each in rule.overrides)
    same = here.candidate.number(scope.name(rule.name)) == strict.candidate.number(other.name(rule.name))
    return same and not displaces and other.book.definition(rule.name) is not rule


def applied(here: Demands) -> list[Exemption]:
    found: dict[str, Exemption] = {}
    for scope in here.group.scopes:
        facts = _facts(here, scope)
        for rule in (rule for rule in _replacing_rules(here) if _in_force(here, scope, rule)):
            branch = next(branch for branch in rule.when if conditions.holds([branch], facts))
            own = [test for test in branch if test[1] in here.job]
            waives = [here.catalogue.rules[each] for each in rule.overrides if rule.kind == "note"]
            if rule.kind == "value":
                strict = _without(here, {test[1] for test in own} - {"code"})
                if _is_idle(here, strict, scope, rule):
                    continue
                waives = _waived(strict, here, rule.name)
            when = _as_given(here.catalogue, own, here.job) or f"the code is {scope.book.code.id}"
            found.setdefault(rule.id, _exemption(here, scope, rule, when, [], waives))
    for name in (name for name in _switches(here) if name in here.job):
        strict = _without(here, {name})
        if rules := _waived(strict, here, name):
            found[name] = _waiver(here, name, here.job[name], rules, strict)
    return [*found.values(), *_thresholds(here, given=True)]


def _answers(catalogue: Catalogue, job: Job, facts: Facts, branch: Tests) -> Job | None:
    """Values for the facts that a branch misses, if the job has given none of them."""
    answers: Job = {}
    for name in dict.fromkeys(test[1] for test in branch if not conditions.passes(test, facts)):
        field = catalogue.fields.get(name)
        if field is None or name in job or (field.design and name != "infill"):
            return None
        tests = [test for test in branch if test[1] == name]
        listed = [each for test in tests if test[0] == "in" for each in test[2]]
        near = [number + step for number in conditions.numbers_in(tests) for step in (0, -1, 1, -1e-6, 1e-6)]
        trials = [*listed, *field.choices, *near, *([True, False] if field.type == "boolean" else [field.min])]
        fits = [each for each in trials if each is not None and conditions.holds([tests], {name: each})]
        if not fits:
            return None
        answers[name] = fits[0]
    return answers or None


def _offer(here: Demands, place: int, rule: Rule) -> Exemption | None:
    facts = _facts(here, here.group.scopes[place])
    ways: list[tuple[Job, Tests, Demands]] = []
    for branch in rule.when:
        if answers := _answers(here.catalogue, here.job, facts, branch):
            there = Demands(here.catalogue, here.job | answers)
            if _in_force(there, there.group.scopes[place], rule):
                listed = {test[1] for test in branch if test[0] == "in"}
                tests = [test for test in branch if test[1] in answers and not (test[0] == "not" and test[1] in listed)]
                ways.append((answers, tests, there))
    if not ways:
        return None
    ways.sort(key=lambda way: len(way[0]))
    answers, _, there = ways[0]
    if rule.kind == "value":
        waives, helps = _waived(here, there, rule.name), there.is_looser(rule.name, than=here)
    else:
        waives = [each for each in here.checks if each.id in rule.overrides]
        helps = bool(waives)
    if not helps:
        return None
    # A way that asks for all that an easier one does, and more, adds nothing.
    kept: list[Tests] = []
    for _, tests, _ in ways:
        if not any(all(test in tests for test in easier) for easier in kept):
            kept.append(tests)
    needs = in_field_order(here.catalogue, answers)
    return _exemption(there, there.group.scopes[place], rule, condition_words(here.catalogue, kept), needs, waives)


def possible(here: Demands) -> list[Exemption]:
    """Those that need fewest facts come first."""
    found: dict[str, Exemption] = {}
    for rule in _replacing_rules(here):
        for place in range(len(here.group.scopes)):
            if offer := _offer(here, place, rule):
                found.setdefault(rule.id, offer)
    read = {name for rule in here.checks for name in here.reads(rule, rule.where, rule.require)}
    for name in (name for name in _switches(here) if name in read and name not in here.job):
        for answer in (True, False):
            there = Demands(here.catalogue, here.job | {name: answer})
            # An answer that trades one check for another is no relief.
            if (rules := _waived(here, there, name)) and there.checks.keys() <= here.checks.keys():
                found[name] = _waiver(here, name, answer, rules, here)
    return sorted([*_thresholds(here, given=False), *found.values()], key=lambda each: len(each["needs"]))


def _thresholds(here: Demands, *, given: bool) -> Iterator[Exemption]:
    """A demand that holds unless a number is given and is small, as a guard is required unless the drop is."""
    catalogue, seen = here.catalogue, set()
    for name, node in here.group.values.reported.items():
        if here.product_rules.strictest.get(name) != "max" or not is_yes_no(catalogue, here.product_rules, name):
            continue
        for field in (catalogue.fields[each] for each in node.fields()):
            if field.id in seen or field.type != "number" or field.design or (field.id in here.job) != given:
                continue
            assert field.min is not None and field.max is not None
            strict = _without(here, {field.id}) if given else here
            loose = here if given else Demands(catalogue, here.job | {field.id: field.min})
            if strict.limit(name) == 1 and loose.limit(name) == 0:
                seen.add(field.id)
                value = values_of(loose.candidate)[name]
                yield {
                    "id": value["rule"] or name,
                    "name": name,
                    "title": f"Waived: {value['title']}",
                    "when": _bound(loose, name, field.id, field.max),
                    "value": 0.0,
                    "unit": "",
                    "yes_no": True,
                    "waives": [rule.id for rule in _waived(strict, loose, field.id)],
                    "needs": [] if given else [field.id],
                    "sources": value["sources"],
                }


def _bound(loose: Demands, name: str, field: str, high: float) -> str:
    def exempt(number: float) -> bool:
        return Demands(loose.catalogue, loose.job | {field: number}).limit(name) == 0

    low = loose.job[field]
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        low, high = (middle, high) if exempt(middle) else (low, middle)
    edge = round(high, 2)
    return condition_words(loose.catalogue, [[["max" if exempt(edge) else "below", field, edge]]])
