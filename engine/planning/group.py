"""One product, mount and infill at one site, with the checks, notes and quantities that its rules select."""

from collections.abc import Iterable
from functools import reduce
from operator import or_

from engine.formulas import arithmetic
from engine.formulas.inputs import Inputs, field_bits
from engine.formulas.nodes import Node, inputs_of
from engine.lazy import cached_property
from engine.planning.axes import design_axes
from engine.planning.catalogue import shared
from engine.planning.check_builder import CheckBuilder
from engine.planning.checks import Check, Statement
from engine.planning.footing import Footing
from engine.planning.ranking import ECONOMY, FIRST_ECONOMY
from engine.planning.reported_values import ReportedValues
from engine.planning.rulebook import Rulebook
from engine.planning.scope import Scope
from engine.planning.site_links import SiteLinks
from rules.components import ComponentUse
from rules.model import GROUP_FIELDS


class Group:
    """The candidates that share a product, mount and infill, and so share their checks."""

    def __init__(self, fixed: dict[str, str], books: list[Rulebook], links: SiteLinks) -> None:
        self.fixed = fixed
        self._links = links
        self.follow, self.footing = links.follow, links.footing
        self.books = books
        self.catalogue = books[0].catalogue
        self.product_rules = books[0].product_rules
        offering = [book.selection.state & self.product_rules.axes_watched for book in books]
        self.axes, self._waiting = shared(
            self.catalogue,
            ("axes", self.product_rules, *fixed.items(), *offering),
            lambda: design_axes(fixed, books),
        )
        for book in books:
            book.join(self.axes, books)
        self._formulas: dict[str, Node] = {}

    @cached_property
    def scopes(self) -> list[Scope]:
        return [Scope(book) for book in self.books]

    def formula(self, text: str) -> Node:
        """A formula under the first of the job's codes."""
        if text not in self._formulas:
            self._formulas[text] = self.scopes[0].formula(text)
        return self._formulas[text]

    @cached_property
    def _builders(self) -> list[CheckBuilder]:
        several = len(self.scopes) > 1
        return [CheckBuilder(scope, f"@{scope.book.code.id}" if several else "") for scope in self.scopes]

    @cached_property
    def exclusions(self) -> list[Check]:
        """The checks that rule out the whole group: a mount or infill that is not offered, or a slot with no part."""
        empty = [axis for axis in self.axes.values() if axis.parts and not axis.offered]
        fixed = [axis for axis in empty if axis.dimension is None]
        if not empty:
            return []
        key = ("exclusions", self.books[0].code, len(self.books) > 1, *empty)
        return shared(self.catalogue, key, lambda: [*map(self._builders[0].offered_check, fixed or empty)])

    @cached_property
    def checks(self) -> list[Check]:
        if self.exclusions:
            return self.exclusions
        first = self._builders[0]
        checks = [
            first.offered_check(axis)
            for axis in self.axes.values()
            if axis.parts
            and not axis.takes_any_section
            and (axis.undecided or (axis.dimension is not None and len(axis.offered) < len(axis.parts)))
        ]
        for builder in self._builders:
            own = builder.pack_checks()
            checks += own
            if self.product_rules.product:
                checks += builder.coverage_checks(own)
        waiting = frozenset(self._waiting | {name for name in GROUP_FIELDS if name not in self.fixed})
        if waiting:
            unknown = first.scope.unknown("", frozenset({"system"}) if "system" in waiting else waiting)
            checks.append(first.stated_check("described", "The design and its site must be described", unknown))
        if len(self.books) == 1:
            return checks
        # Two codes that lead to the very same check need it only once.
        return list({(check.rule, check.code, check.nodes): check for check in reversed(checks)}.values())[::-1]

    @cached_property
    def notes(self) -> list[Statement]:
        return [note for builder in self._builders for note in builder.statements("note")]

    @cached_property
    def quantities(self) -> list[Statement]:
        return self._builders[0].statements("quantity")

    @cached_property
    def relevance(self) -> dict[str, Node]:
        """For design fields that matter only to some candidates, whether they do."""
        return {name: self.formula(axis.slot.where) for name, axis in self.axes.items() if axis.slot.where}

    @cached_property
    def sized(self) -> dict[str, Node]:
        """The design fields that a formula sizes, unless the job gives them."""
        book, uses = self.books[0], self.product_rules.uses.by_id.values()
        found: dict[str, Node] = {}
        for name, field in () if self.exclusions else self.product_rules.sized.items():
            within = (use for use in uses if use.value(field) == name and book.applies(use.rule.id))
            if book.definition(name):
                for use in [None] if name == field else within:
                    found.setdefault(field, self._where_used(use, self.scopes[0].within(use).name(field)))
        return found

    def _where_used(self, use: ComponentUse | None, node: Node) -> Node:
        """Unknown for the candidates that do without the component."""
        scope = self.scopes[0]
        while use is not None:
            if use.rule.where:
                is_used = scope.within(use.parent).formula(use.rule.where)
                node = scope.combine(arithmetic.choose, is_used, node, scope.unknown("", frozenset()))
            use = use.parent
        return node

    @cached_property
    def usage_checks(self) -> dict[str, Check]:
        """For each of those fields, the check to add when a job gives it."""
        relevance = {} if self.exclusions else self.relevance
        return {name: self._builders[0].usage_check(name, node) for name, node in relevance.items()}

    @cached_property
    def economy(self) -> Node:
        score, names = FIRST_ECONOMY if self.catalogue.has_first_policy else ECONOMY
        return self.scopes[0].combine(score, *map(self.scopes[0].name, names))

    @cached_property
    def whole_footing(self) -> Footing:
        return self.footing(self.checks)

    @cached_property
    def fields(self) -> frozenset[str]:
        """The job fields that the checks read, or would take in place of a value that they work out."""
        return self.whole_footing.inputs

    def worked_from(self, check: Check, field: str) -> frozenset[str]:
        """The fields behind a value that a check works out, and that the job could give as `field`."""
        nodes = (each for root in check.nodes for node in root.ancestry for each in self._with_linked(node))
        return self.footing(nodes=[[node for node in nodes if node.rule and node.rule.field_name == field][-1]]).fields

    def _with_linked(self, node: Node) -> tuple[Node, ...]:
        return self.follow(node).ancestry if node.kind == "link" else (node,)

    def read_by(self, statements: list[Statement], nodes: Iterable[Node] = ()) -> Inputs:
        """The fields that some notes or quantities, and some other nodes, read."""
        nodes = [*nodes]
        linked = self.footing(nodes=[*nodes, *(node for each in statements for node in each.nodes)]).fields
        return reduce(or_, [each.reads for each in statements], field_bits(linked) | inputs_of(nodes))

    @cached_property
    def fields_read(self) -> Inputs:
        """The fields that every candidate uses: in deciding what applies, and in its quantities and values."""
        nodes = [check.gate for check in self.checks if check.gate]
        nodes += [*self.values.reported.values(), *self.relevance.values(), *self.sized.values()]
        selector = self.catalogue.selector
        places = {selector.places.get(check.rule.id) for check in self.checks}
        return self.read_by(self.quantities, nodes) | field_bits(fact for each in places if each for fact in each.facts)

    @cached_property
    def values(self) -> ReportedValues:
        return ReportedValues(self.scopes, self.checks, self._links)
