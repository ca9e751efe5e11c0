"""The values that a group's results list, and those that a job's own fields replace."""

from engine.formulas.nodes import Node
from engine.lazy import cached_property
from engine.planning.checks import Check
from engine.planning.scope import Scope
from engine.planning.site_links import SiteLinks


class ReportedValues:
    def __init__(self, scopes: list[Scope], checks: list[Check], links: SiteLinks) -> None:
        self._scopes = scopes
        self._book = scopes[0].book
        self._checks = checks
        self._follow, self._footing = links.follow, links.footing

    @cached_property
    def bypassed(self) -> list[Node]:
        """The definitions that the job's fields replace."""
        return [node for scope in self._scopes for node in scope.bypassed()]

    def displaced_fields(self, definition: Node) -> frozenset[str]:
        """The fields that a bypassed definition reads, less those that its checks read anyway."""
        inputs = (self._footing(checks=[check]).inputs for check in self._checks)
        return self._footing(nodes=[definition]).fields.difference(
            *(each for each in inputs if definition.name in each)
        )

    @cached_property
    def reported(self) -> dict[str, Node]:
        """The loads, limits and figures that a result lists."""
        each_code = [scope.book.plans.remember(("reported",), _reported, scope) for scope in self._scopes]
        displaced = self._displaced()
        found: dict[str, Node] = {}
        for name, nodes in zip(self._book.product_rules.reported, zip(*each_code, strict=True), strict=True):
            for node in map(self._follow, nodes):
                if node.kind != "unknown" and name not in displaced:
                    found.setdefault(name, node)
        return found

    def _displaced(self) -> set[str]:
        """Where the job gives a value outright, what it would have been worked from is not used."""
        own, bypassed = self._book.product_rules, self._footing(nodes=self.bypassed)
        behind = {name for name in own.reported if bypassed.has_value(name)} - self._book.given - own.strictest.keys()
        checked = self._footing(self._checks)
        return {name for name in behind if not checked.has_value(name)}


def _reported(scope: Scope) -> list[Node]:
    return [*map(scope.strictest, scope.book.product_rules.reported)]
