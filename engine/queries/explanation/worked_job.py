"""What a rule comes to for one job: whether it applies, and the numbers that it gives."""

from typing import Any

import numpy as np

from engine.planning.catalogue import Catalogue
from engine.planning.checks import OFFERED
from engine.queries.code_demands import is_yes_no
from engine.queries.explanation.entries import Worked
from engine.reporting.check_results import CheckResults, finite
from engine.reporting.missing_inputs import missing_inputs
from engine.results import CheckResult, Job
from engine.solving.design_check import DesignCheck
from rules.model import Rule


class WorkedJob:
    def __init__(self, catalogue: Catalogue, job: Job) -> None:
        self.catalogue = catalogue
        self.design_check = DesignCheck(catalogue, job)
        self.codes = [book.code for book in self.design_check.group.books]
        self.system = self.design_check.group.fixed.get("system")

    def results(self, rules: list[Rule]) -> list[CheckResult]:
        checks = CheckResults(self.design_check.candidate)
        return [checks.result(each) for each in checks.applied if each.check.rule in rules]

    def applies(self, rule: Rule) -> bool | None:
        group, number = self.design_check.group, self.design_check.candidate.number
        if rule.kind == "value":
            selected = any(book.definition(rule.name) is rule and rule.name not in book.given for book in group.books)
        elif rule.kind == "load_path":
            selected = any(book.applies(rule.id) for book in group.books)
        else:
            planned: list[Any] = [*group.checks, *group.notes, *group.quantities]
            gates = [number(each.gate) if each.gate else 1 for each in planned if each.rule is rule]
            if any(np.isnan(gates)):
                return None
            selected = any(gates)
        waiting = any(book.lacks(rule.id) for book in group.books) or (rule.system and not self.system)
        return True if selected else None if waiting else False

    def value(self, name: str) -> Worked:
        group, candidate = self.design_check.group, self.design_check.candidate
        node = group.scopes[0].strictest(name)
        number = candidate.number(node)
        while node.kind == "strictest" and np.isfinite(number):
            node = next(each for each in node.args if candidate.number(each) == number)
        given = self.catalogue.defaults | self.design_check.job | candidate.design
        inputs: dict[str, float | str | None] = {}
        for each in (each for each in node.args if each.name and OFFERED not in each.name):
            text = given.get(each.name) or group.books[0].code.facts.get(each.name)
            # A value that is called twice, with other inputs, is listed twice.
            label = each.name + "'" * sum(key.rstrip("'") == each.name for key in inputs)
            inputs[label] = text if isinstance(text, str) else finite(candidate.number(each))
        missing = missing_inputs(candidate, [node])[0] or (["system"] if np.isnan(number) and not self.system else [])
        yes_no = is_yes_no(self.catalogue, group.product_rules, name)
        is_text = node.kind == "input" and isinstance(given.get(name), str)
        return {"value": None if is_text else finite(number), "yes_no": yes_no, "inputs": inputs, "missing": missing}
