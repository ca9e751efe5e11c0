"""One immutable version of the knowledge base, indexed for the engine."""

import gc
import re
from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from engine.lazy import cached_property
from engine.planning.marks import Marks
from engine.planning.product_rules import ProductRules, conditions_in
from engine.results import Job, Source
from rules import conditions
from rules.model import ALL_READ, STANDARD_PREFIX, Citation, Code, Content, Facts, Rule
from rules.selection import Selector

T = TypeVar("T")
_PLANS_PER_SYSTEM = 22_000  # about 1.2 KB each
_MOST_SITES = 16
_REPLACED = re.compile(r"[(,]\s*(\w+)\s*=(?!=)")


class Catalogue:
    def __init__(self, content: Content, version: str = "", plans_per_system: int = _PLANS_PER_SYSTEM) -> None:
        self.content = content
        self.version = version
        self.documents = {document.id: document for document in content.documents}
        self.codes = {code.id: code for code in content.codes}
        self.fields = {field.id: field for field in content.fields}
        self.products = {product.id: product for product in content.products}
        self.rules = {rule.id: rule for rule in content.rules}
        self.errata = {erratum.id: erratum for erratum in content.errata}
        self.defaults = {field.id: field.default for field in content.fields if field.default is not None}
        self.fact_fields = [field.id for field in content.fields if field.is_fact]
        # Fields that a value supplies when the job leaves them out.
        numbers = {field.id for field in content.fields if not field.measures}
        self.derivable = frozenset(
            rule.bare_name for rule in content.rules if rule.defines and (rule.sized or rule.name in numbers)
        )
        self.style_field = next((field.id for field in content.fields if field.narrows), "")
        self.slot_names = frozenset(slot.name for slot in content.slots)
        # A version that states no policy is of release 0.1.0, and keeps that release's ranking and fixes.
        self.has_first_policy = "guard.policy_version" not in self.rules
        self._shared_rules: dict[str | None, list[Rule]] = {}
        self._product_rules: dict[str | None, ProductRules] = {}
        # Plans depend on which rules apply, never on a job's numbers.
        self.plans: dict[Hashable, Any] = {}
        self._most_plans = plans_per_system * max(len(self.products), 1)
        self.sites: dict[Hashable, Any] = {}  # the latest few, with their groups
        self.last_step: Any = None  # the evaluation of the wizard's latest step

    def trim(self) -> None:
        """Starts again with what has grown too large, which bounds a long-lived process's memory."""
        if len(self.plans) > self._most_plans:
            self.plans, self.sites, self.last_step = {}, {}, None
            gc.collect()  # a check and its outcome refer to each other
        elif len(self.sites) > _MOST_SITES:
            self.sites = {}

    @cached_property
    def selector(self) -> Selector:
        return Selector(conditions_in(self.content))

    @cached_property
    def replaceable(self) -> frozenset[str]:
        """The names that some formula's call replaces."""
        return frozenset(_REPLACED.findall(" ".join({text for rule in self.content.rules for text in rule.formulas})))

    @cached_property
    def marks(self) -> Marks:
        return Marks(self, self.selector)

    def standard_name(self, field: str) -> str:
        """A shipped field's name here. It differs where a user's older pack has a field of the same name."""
        return STANDARD_PREFIX + field if STANDARD_PREFIX + field in self.fields else field

    def standard_job(self, job: Job) -> Job:
        """The job for code that names shipped fields: without the user's fields that have taken those names."""
        if not self._taken_names:
            return job
        kept = {
            name: value for name, value in job.items() if name.removeprefix(STANDARD_PREFIX) not in self._taken_names
        }
        return kept | {name: job[STANDARD_PREFIX + name] for name in self._taken_names if STANDARD_PREFIX + name in job}

    @cached_property
    def _taken_names(self) -> frozenset[str]:
        return frozenset(name for name in self.fields if STANDARD_PREFIX + name in self.fields)

    def shared_rules(self, kind: str | None) -> list[Rule]:
        """The rules of no one product that can apply to a kind of guard."""
        if kind not in self._shared_rules:
            facts: Facts = {"kind": kind} if kind else {}
            rules = (rule for rule in self.content.rules if not rule.system)
            self._shared_rules[kind] = [rule for rule in rules if conditions.possible(rule.when, facts)]
        return self._shared_rules[kind]

    def rules_for(self, system: str | None) -> ProductRules:
        if system not in self._product_rules:
            product = self.products.get(system or "")
            shared_rules = self.shared_rules(product.kind if product else None)
            made = ProductRules(self.content, product, shared_rules, self.selector)
            self._product_rules.setdefault(system, made)
        return self._product_rules[system]

    def source(self, citation: Citation, code: Code | None) -> Source:
        """A citation made whole. One that cites the governing code takes that edition's clause."""
        confirmed = citation.get("confirmed")
        if "cite" in citation:
            name = code.id if code else "The governing code"
            clause = code.clauses.get(citation["cite"], "") if code else citation["cite"]
            edition, kind = name.rpartition(" ")[2] if code else "", "law"
        else:
            document = self.documents[citation["document"]]
            name, clause, edition, kind = document.id, citation.get("clause", ""), document.edition, document.kind
            confirmed = document.confirmed if confirmed is None else confirmed
        if isinstance(confirmed, list):
            confirmed = code is not None and (code.id in confirmed or (ALL_READ in confirmed and bool(code.read_in)))
        return {"document": name, "edition": edition, "clause": clause, "kind": kind, "confirmed": bool(confirmed)}


def shared(catalogue: Catalogue, key: Hashable, make: Callable[[], T]) -> T:
    """The one object that this catalogue has for a key."""
    found: T | None = catalogue.plans.get(key)
    if found is None:
        found = catalogue.plans.setdefault(key, make())
    assert found is not None
    return found
