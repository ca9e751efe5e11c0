"""What a plan's links stand for at one site."""

from collections.abc import Hashable, Iterable
from itertools import starmap

from engine.formulas.nodes import Link, Node
from engine.planning.catalogue import Catalogue
from engine.planning.checks import Check
from engine.planning.footing import Footing
from engine.planning.links import Links
from engine.planning.rulebook import Rulebook
from engine.planning.scope import Scope
from rules.model import Code, Facts
from rules.selection import Bits, Match

_DesignFacts = tuple[tuple[str, str], ...]


class SiteLinks:
    """`matches` are the site's under each of its codes. It holds no group, so a dropped site is freed at once."""

    def __init__(self, catalogue: Catalogue, codes: list[Code], matches: list[Match], given: frozenset[str]) -> None:
        self._catalogue = catalogue
        self._codes = codes
        self._matches = matches
        self._given = given
        self._scopes: dict[_DesignFacts, list[Scope]] = {}
        self._followed: dict[tuple[str, Link], Node] = {}
        self._behind: dict[Bits, Bits] = {}
        self._places: dict[Hashable, list[dict[str, int]]] = {}

    def _scopes_for(self, design_facts: _DesignFacts) -> list[Scope]:
        """Of no product, under each code."""
        if design_facts not in self._scopes:
            rules, select = self._catalogue.rules_for(None), self._catalogue.selector.select
            books = [
                Rulebook(self._catalogue, rules, code, select(match, dict(design_facts)), self._given, None, {})
                for code, match in zip(self._codes, self._matches, strict=True)
            ]
            for book in books:
                book.join({}, books)
            self._scopes[design_facts] = [*map(Scope, books)]
        return self._scopes[design_facts]

    def follow(self, node: Node) -> Node:
        """The node that a link stands for. Any other node is itself."""
        return self._followed_link(node.name, node.link) if node.kind == "link" else node

    def _followed_link(self, name: str, link: Link) -> Node:
        if (name, link) not in self._followed:
            self._followed[name, link] = self._scopes_for(link.facts)[link.place].name(name)
        return self._followed[name, link]

    def footing(self, checks: Iterable[Check] = (), nodes: Iterable[Node] = ()) -> Footing:
        """What they rest on, followed through their links."""
        marks = self._catalogue.marks
        bits = marks.of_nodes(nodes)
        for check in checks:
            bits |= check.marks
        links = marks.only(bits, "link")
        if links not in self._behind:
            self._behind[links] = marks.of_nodes(starmap(self._followed_link, marks.read(links, "link")))
        return Footing(self._catalogue, bits | self._behind[links])

    def places(self, links: Links | None, facts: Facts) -> list[dict[str, int]]:
        """Codes that give a value alike share one link to it, and so share the checks that come out the same."""
        if links is None or len(self._codes) == 1:
            return [{} for _ in self._codes]
        tested = tuple((name, str(facts[name])) for name in sorted(links.design_facts))
        if (links, tested) not in self._places:
            nodes = {name: [scope.name(name) for scope in self._scopes_for(tested)] for name in links.names}
            self._places[links, tested] = [
                {name: each.index(each[place]) for name, each in nodes.items()} for place in range(len(self._codes))
            ]
        return self._places[links, tested]
