"""The lines of a result that say what was taken by default, and what was taken as given."""

import math
from collections.abc import Iterator

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.planning.site import Site
from engine.solving.grid import Candidate
from engine.wording.fields import ASSUMED, label_words, labeled, value_words


def default_text(catalogue: Catalogue, name: str) -> str:
    return labeled(catalogue, name, catalogue.fields[name].default) + ASSUMED


def defaults_used(site: Site, candidate: Candidate, fields_read: frozenset[str]) -> list[str]:
    catalogue, job = site.catalogue, candidate.grid.evaluation.job
    used = fields_read | site.deciding_facts(candidate.grid.group).all
    return [default_text(catalogue, name) for name in catalogue.defaults if name in used and name not in job]


def given_outright(candidate: Candidate) -> list[str]:
    """Says where a field that the job gives has displaced a figure that its other fields work out to."""
    catalogue, job = candidate.grid.group.catalogue, candidate.grid.evaluation.job
    lines: dict[str, str] = {}
    group = candidate.grid.group
    for node in group.values.bypassed:
        if not group.footing(nodes=[node]).fields.isdisjoint(job) and math.isfinite(worked := candidate.number(node)):
            given, other = (value_words(catalogue, node.name, each) for each in (job[node.name], worked))
            if given != other and not group.values.displaced_fields(node).isdisjoint(job):
                label = label_words(catalogue, node.name)
                lines.setdefault(node.name, f"The {label} is used as given, {given}. The other inputs give {other}.")
    return [*lines.values(), *_specified_loads(candidate)]


def _specified_loads(candidate: Candidate) -> Iterator[str]:
    """Says whether each load that the job gives is used, or is less than the code's."""
    group, job = candidate.grid.group, candidate.grid.evaluation.job
    for name in (name for name in job if name in group.books[0].raised):
        nodes = (node for scope in group.scopes for node in group.follow(scope.name(name)).ancestry)
        loads = [candidate.number(node) for node in nodes if node.name == name and node.kind == "value"]
        field, own = group.catalogue.fields[name], job[name]
        code = max(filter(math.isfinite, loads), default=own)
        given, required = (f"{display.figure(each)} {field.unit}" for each in (own, code))
        if own < code:
            yield f"The {field.label.lower()}, {given}, is below the code's {required}, so the code's is used."
        elif own > code:
            more = f"in place of the code's {required}" if code else "though the code asks for none"
            yield f"The {field.label.lower()}, {given}, is used {more}."
