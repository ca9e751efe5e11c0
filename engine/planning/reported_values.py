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
        product_rules, checked = self._book.product_rules, self._footing(checks=self._checks)
        found: dict[str, Node] = {}
        bypassed = self._footing(nodes=self.bypassed)
        for name in product_rules.reported:
            # Where the job gives a value outright, what it would have been worked from is not used.
            displaced = bypassed.has_value(name) and name not in self._book.given | product_rules.strictest.keys()
            if not displaced or checked.has_value(name):
                nodes = (self._follow(scope.strictest(name)) for scope in self._scopes)
                node = next((node for node in nodes if node.kind != "unknown"), None)
                if node is not None:
                    found[name] = node
        return found
