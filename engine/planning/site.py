"""Where planning starts: a job's discrete facts, and the groups of candidates that they give."""

from collections.abc import Hashable

from engine.lazy import cached_property
from engine.planning.catalogue import Catalogue, shared
from engine.planning.deciding_facts import DecidingFacts
from engine.planning.footing import Follow
from engine.planning.group import Group
from engine.planning.links import Links
from engine.planning.product_rules import ProductRules
from engine.planning.rulebook import MOST_LINKED_CODES, Rulebook
from engine.planning.site_links import SiteLinks
from engine.results import Job
from rules.model import GROUP_FIELDS, Facts
from rules.selection import Match


def codes_of(job: Job) -> list[str]:
    code = job["code"]
    return [code] if isinstance(code, str) else list(code)


class Site:
    """A job's discrete facts. Jobs with facts that no rule tells apart share one."""

    def __init__(self, catalogue: Catalogue, codes: list[str], facts: Facts, given: frozenset[str]) -> None:
        self.catalogue = catalogue
        self.codes = [catalogue.codes[code] for code in codes]
        self._facts = [facts | code.facts | {"code": code.id} for code in self.codes]
        self._given = given
        self._groups: dict[Hashable, Group] = {}
        self._deciding: dict[Group, DecidingFacts] = {}

    @staticmethod
    def of(catalogue: Catalogue, job: Job) -> "Site":
        catalogue.trim()
        known = catalogue.defaults | job
        facts = {name: known[name] for name in catalogue.fact_fields if name in known}
        codes, given = codes_of(job), catalogue.derivable.intersection(job)
        key = (*codes, catalogue.selector.key(facts), given)
        site: Site = catalogue.sites.get(key) or catalogue.sites.setdefault(key, Site(catalogue, codes, facts, given))
        return site

    def facts(self, product_rules: ProductRules, fixed: dict[str, str]) -> list[Facts]:
        """The facts that select a group's rules, under each code."""
        kind = {"kind": product_rules.product.kind} if product_rules.product else {}
        return [{**facts, **fixed, **kind} for facts in self._facts]

    def group(
        self, system: str | None = None, mount: str | None = None, infill: str | None = None, *, linked: bool = False
    ) -> Group:
        """A `linked` group is quicker to plan. Its nodes stop at links, so no calculation can be shown from it."""
        linked = linked and len(self.codes) <= MOST_LINKED_CODES
        found = self._groups.get((system, mount, infill, linked))
        if found is None:
            fixed = {name: value for name, value in zip(GROUP_FIELDS, (system, mount, infill), strict=True) if value}
            found = self._groups[system, mount, infill, linked] = self._group(fixed, linked)
        return found

    def _group(self, fixed: dict[str, str], linked: bool) -> Group:
        catalogue, system = self.catalogue, fixed.get("system")
        own = catalogue.rules_for(system)
        design: Facts = {**fixed, "kind": own.product.kind} if own.product else {**fixed}
        links = shared(catalogue, ("links", own), lambda: Links(catalogue, own)) if linked else None
        books = [
            Rulebook(catalogue, own, code, catalogue.selector.select(match, design), self._given, links, places)
            for code, match, places in zip(self.codes, self._matches, self._links.places(links, design), strict=True)
        ]
        return Group(fixed, books, self._links)

    @cached_property
    def _matches(self) -> list[Match]:
        return [*map(self.catalogue.selector.match_site, self._facts)]

    @cached_property
    def _links(self) -> SiteLinks:
        return SiteLinks(self.catalogue, self.codes, self._matches, self._given)

    @property
    def follow(self) -> Follow:
        return self._links.follow

    def groups(self, system: str, job: Job, linked: bool = False) -> list[Group]:
        """A product's groups, with the job's mount, infill and style where it gives them."""
        parts = self.catalogue.rules_for(system).parts
        mounts, infills = (
            [job[name]] if name in job else [key for key, part in parts[name].items() if not part.on_request]
            for name in ("mount", "infill")
        )
        if style := job.get(self.catalogue.style_field):
            styled = [key for key, part in parts["infill"].items() if part.has_style(style)]
            # A style that is named together with its system is a request for that infill.
            requested = styled if "system" in job and "infill" not in job else []
            infills = [name for name in infills if name in styled] or requested
        return [self.group(system, mount, infill, linked=linked) for mount in mounts for infill in infills]

    def deciding_facts(self, group: Group) -> DecidingFacts:
        if group not in self._deciding:
            self._deciding[group] = DecidingFacts(group)
        return self._deciding[group]
