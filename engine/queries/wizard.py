"""One step of the wizard: the next question, which design choices are still open, and the best design so far."""

from collections.abc import Collection, Iterator
from typing import Any, NotRequired, TypedDict

import numpy as np

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.planning.product_rules import ProductRules
from engine.queries.wizard_questions import Question, Range, SiteQuestions, question
from engine.reporting.check_results import CheckResults
from engine.reporting.missing_inputs import in_field_order
from engine.reporting.options import option_result
from engine.reporting.values import values_of
from engine.results import FAIL, INCOMPLETE, REVIEW, VERDICTS, Blocker, CheckResult, Job, Option, Source, Value, Verdict
from engine.solving.blockers import blockers, review_blockers
from engine.solving.grid import Candidate, Grid, locate
from engine.solving.search import Search, pinned_fields
from engine.wording.conditions import offered_where
from engine.wording.fields import labeled, value_words
from rules import conditions
from rules.model import ALWAYS, GROUP_FIELDS
from rules.parts import section_part

ALTERNATIVES_SHOWN = 6


class DesignChoice(TypedDict):
    value: Any
    title: str
    enabled: bool
    verdict: Verdict  # the best that it can lead to
    reason: str | None
    sources: list[Source]
    caused_by: Job  # the earlier answers that the reason rests on


class Best(Option):
    checks: list[CheckResult]
    values: dict[str, Value]


class Step(TypedDict):
    answers: Job  # as they were read
    question: Question | None  # None when done
    required: list[str]  # every site field that the checks still lack
    refinements: list[Question]  # optional fields that the checks read
    choices: dict[str, list[DesignChoice]]  # for each open design field. Once `system` is skipped, the best system's
    ranges: dict[str, Range | None]  # of each open numeric design field, what is feasible
    best: Best | None  # so far; None when every design fails
    verdict: Verdict
    site_described: bool  # once true, every enabled choice leads to a design that passes or needs review
    blockers: list[Blocker]  # at the last step, where nothing passes: the changes that would do better
    nearest: Option | None  # with no question left and no design: the one that comes closest
    alternatives: list[Option]  # at the last step: other designs for the same site
    kb_version: str
    decision_id: NotRequired[str]  # at the last step, unless `record` is false


def _not_always_tried(product_rules: ProductRules, name: str) -> Iterator[str]:
    """Parts that a job may give where a search passes them over, and that so cannot be shown as ruled out."""
    for key, part in product_rules.parts[name].items():
        if part.on_request or (part.when != ALWAYS and section_part(product_rules.slots[name], key)):
            yield key


class _Choices:
    def __init__(self, search: Search, worst_allowed: int) -> None:
        self.search = search
        self.job = search.job
        self.catalogue = search.site.catalogue
        self.worst_allowed = worst_allowed
        self._reasons: dict[tuple[Any, ...], DesignChoice] = {}
        # For each field and value, the best level that it reaches and the grids that have it.
        self.found: dict[str, dict[Any, tuple[int, list[Grid]]]] = {}
        for grid in search.grids:
            for name, value, level in self._levels(grid):
                best, grids = self.found.setdefault(name, {}).get(value, (FAIL, []))
                grids.append(grid)
                self.found[name][value] = min(best, level), grids

    def _levels(self, grid: Grid) -> Iterator[tuple[str, Any, int]]:
        lowest = grid.least_level
        yield from ((name, value, lowest) for name, value in grid.group.fixed.items() if name not in self.job)
        for name, choice in grid.choices.items():
            if name not in self.job and choice.axis.leader is None and choice.values != (None,):
                status, unused = grid.status, grid.unused(name)
                if unused.all():
                    continue
                if unused.ndim:
                    status = np.maximum(status, unused * np.int8(FAIL))
                place, count = status.ndim - 1 - (choice.dimension or 0), len(choice.values)
                levels = [int(status.min()) if unused.ndim else lowest] * count
                if lowest < FAIL and place >= 0 and status.shape[place] > 1:
                    levels = status.swapaxes(0, place).reshape(count, -1).min(axis=1).tolist()
                yield from ((name, value, level) for value, level in zip(choice.values, levels, strict=True))

    def all(self) -> dict[str, list[DesignChoice]]:
        systems = list(dict.fromkeys(grid.group.fixed["system"] for grid in self.search.grids))
        names = self.found.keys() | (set(GROUP_FIELDS) - self.job.keys())
        return {name: self._of(name, systems) for name in in_field_order(self.catalogue, names)}

    def _of(self, name: str, systems: list[str]) -> list[DesignChoice]:
        found = self.found.get(name, {})
        products = [
            product_rules for product_rules in map(self.catalogue.rules_for, systems) if name in product_rules.slots
        ]
        parts = {
            key: part
            for product_rules in products
            if not product_rules.slots[name].same_as
            for key, part in product_rules.parts[name].items()
        }
        if name == "system":
            titles = {system: product.title for system, product in self.catalogue.products.items()}
        elif parts:
            working = {key for key, (level, _) in found.items() if level <= self.worst_allowed}
            untried = {key for product_rules in products for key in _not_always_tried(product_rules, name)}
            titles = {key: part.title for key, part in parts.items() if key in working or key not in untried}
            if len(systems) > 1 and name in GROUP_FIELDS:  # each product words a mount its own way
                titles = {key: key.replace("_", " ").capitalize() for key in titles}
        else:
            titles = {value: value_words(self.catalogue, name, value) for value in sorted(found, reverse=True)}
        choices = []
        for value, title in titles.items():
            level, grids = found.get(value, (FAIL, []))
            choice: DesignChoice = {
                "value": value,
                "title": title,
                "enabled": level <= self.worst_allowed,
                "verdict": VERDICTS[level],
                "reason": None,
                "sources": [],
                "caused_by": {},
            }
            if not choice["enabled"]:
                self._explain(choice, name, grids) if grids else self._explain_absence(choice, parts.get(value))
            choices.append(choice)
        return choices

    def _explain(self, choice: DesignChoice, name: str, grids: list[Grid]) -> None:
        """Gives the worst check of the design that comes nearest to passing with this choice."""
        usable = [grid for grid in grids if not grid.group.exclusions] or grids
        grid = min(usable, key=lambda grid: grid.least_shortfall)
        candidate = self._nearest(grid, name, choice["value"])
        failing = [each for each in grid.open_outcomes if each.failing_share and candidate.at(each.miss)]
        worst = max(failing or grid.open_outcomes, key=lambda each: candidate.at(each.miss if failing else each.status))
        # Many choices fall to one check with the same numbers.
        named = (candidate.settings.get(each) for each in worst.check.named)
        key = worst, str(candidate.at(worst.demand)), str(candidate.at(worst.capacity)), *named
        if key not in self._reasons:
            site = self.search.site
            check, rests_on = (
                CheckResults(candidate).result(worst),
                site.deciding_facts(grid.group).causes(worst.check),
            )
            choice["sources"] = check["sources"]
            choice["caused_by"] = {field: value for field, value in self.job.items() if field in rests_on}
            choice["reason"] = self._worded(check["message"], choice)
            self._reasons[key] = choice
        like = self._reasons[key]
        choice["reason"], choice["sources"], choice["caused_by"] = like["reason"], like["sources"], like["caused_by"]

    def _nearest(self, grid: Grid, name: str, value: Any) -> Candidate:
        if name not in grid.choices:
            return grid.least(grid.shortfall)
        tried = grid.choices[name]
        place, at_value = -1 - (tried.dimension or 0), tried.values.index(value)
        shortfall = grid.shortfall + grid.unused(name) * 1e9 if name in grid.group.relevance else grid.shortfall
        if shortfall.ndim >= -place and shortfall.shape[place] > 1:
            shortfall = shortfall.take([at_value], axis=place)
        index = list(locate(shortfall, grid.dimensions))
        index[place] = at_value
        return Candidate(grid, tuple(index))

    def _explain_absence(self, choice: DesignChoice, part: Any) -> None:
        """The choice is in no group that keeps the other answers."""
        facts = self.catalogue.defaults | self.job
        tested = conditions.facts_tested(part.when) if part is not None and part.slot not in GROUP_FIELDS else set()
        if tested and not conditions.holds(part.when, facts):
            text, causes = f"It is offered only where {offered_where(self.catalogue, part)}", tested
        else:
            causes = {*GROUP_FIELDS, *pinned_fields(self.catalogue, self.job)}
            text = "No design has both this and the parts already chosen"
        choice["sources"] = [self.catalogue.source(each, None) for each in part.sources] if part else []
        choice["caused_by"] = {field: value for field, value in self.job.items() if field in causes}
        choice["reason"] = self._worded(text, choice)

    def _worded(self, text: str, choice: DesignChoice) -> str:
        cited = "; ".join(map(display.cite, choice["sources"]))
        given = "; ".join(labeled(self.catalogue, name, value) for name, value in choice["caused_by"].items())
        return text.rstrip(".") + (f" ({cited})." if cited else ".") + (f" Given {given}." if given else "")


def _best(search: Search, candidate: Candidate) -> Best:
    checks = CheckResults(candidate).results()
    return {**option_result(search.site, candidate), "checks": checks, "values": values_of(candidate)}


def _range(choices: list[DesignChoice]) -> Range | None:
    enabled = [choice["value"] for choice in choices if choice["enabled"]]
    return {"min": min(enabled), "max": max(enabled)} if enabled else None


def _design_question(best: Candidate, result: Step, skipped: Collection[str]) -> Question | None:
    """The first design field with a real choice left. One that the pack chooses for the user is not asked."""
    chosen = best.grid.group.product_rules.slots
    for name, choices in result["choices"].items():
        enabled = [choice["value"] for choice in choices if choice["enabled"]]
        if len(enabled) > 1 and name not in skipped and not (name in chosen and chosen[name].chosen):
            asked = question(best.grid.group.catalogue, name, required=False)
            asked["options"], asked["range"] = enabled, result["ranges"].get(name)
            asked["default"] = best.design.get(name)
            return asked
    return None


@np.errstate(all="ignore")
def step(catalogue: Catalogue, answers: Job, skipped: Collection[str] = ()) -> Step:
    """`skipped` are the optional questions that the user passed over."""
    result: Step = {
        "answers": answers,
        "question": None,
        "required": [],
        "refinements": [],
        "choices": {},
        "ranges": {},
        "best": None,
        "verdict": "incomplete",
        "site_described": False,
        "blockers": [],
        "nearest": None,
        "alternatives": [],
        "kb_version": catalogue.version,
    }
    if "code" not in answers:
        result["question"] = question(catalogue, "code", required=True)
        result["required"] = ["code"]
        return result
    # A step adds one answer, so most of the last step's figures still hold.
    search = Search(catalogue, answers, like=catalogue.last_step)
    _fill(result, search, skipped)
    catalogue.last_step = search.evaluation
    return result


def _fill(result: Step, search: Search, skipped: Collection[str]) -> None:
    catalogue, answers = search.site.catalogue, search.job
    site = SiteQuestions(search, skipped)
    worst_allowed = INCOMPLETE if site.required else REVIEW
    result["question"] = site.next()
    result["site_described"] = result["question"] is None
    result["required"] = site.required
    result["refinements"] = [question(catalogue, name, required=False) for name in site.optional]
    result["choices"] = _Choices(search, worst_allowed).all()
    if "system" in skipped and result["site_described"] and search.best is not None:
        # The system was chosen for the user, so only its own parts are offered.
        own = search.changed({"system": search.best.design["system"]})
        result["choices"] = {"system": result["choices"]["system"], **_Choices(own, worst_allowed).all()}
    numeric = (name for name in result["choices"] if catalogue.fields[name].type == "number")
    result["ranges"] = {name: _range(result["choices"][name]) for name in numeric}
    if search.best is None:
        result["verdict"] = "fail"
        if result["question"] is None:
            closest = search.nearest()
            result["blockers"] = blockers(search)
            result["nearest"] = option_result(search.site, closest) if closest else None
        return
    result["best"] = _best(search, search.best)
    result["verdict"] = VERDICTS[search.best.level]
    result["question"] = result["question"] or _design_question(search.best, result, skipped)
    if result["question"] is None:
        result["blockers"] = review_blockers(search)
        pinned = answers.keys() & search.best.design.keys()
        wider = search.changed(dict.fromkeys(pinned)) if pinned else search
        result["alternatives"] = [option_result(wider.site, each) for each in wider.options(ALTERNATIVES_SHOWN)]
