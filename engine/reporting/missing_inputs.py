"""Says why a number is unknown: which fields the job lacks, and which values the packs lack."""

import math
from collections.abc import Iterable

from engine.formulas.nodes import Node
from engine.planning.catalogue import Catalogue
from engine.solving.grid import Candidate


def in_field_order(catalogue: Catalogue, names: Iterable[str]) -> list[str]:
    fields = catalogue.fields
    return sorted(set(names), key=lambda name: (fields[name].order if name in fields else math.inf, name))


def missing_inputs(
    candidate: Candidate, nodes: Iterable[Node], seen: set[Node] | None = None
) -> tuple[list[str], list[str]]:
    """Why nodes are unknown: the fields that the job lacks, and the values that the packs lack."""
    fields: set[str] = set()
    values: dict[str, None] = {}
    seen = set() if seen is None else seen
    pending = [node for node in nodes if node not in seen and math.isnan(candidate.number(node))]
    if not pending:
        return [], []
    while pending:
        node = pending.pop()
        if node in seen:
            continue
        seen.add(node)
        if node.axis is not None:
            chosen = candidate.design.get(node.axis.slot.name)
            if chosen is None:
                fields.add(node.axis.slot.name)
            elif node.name.endswith("?offered"):
                fields.update(node.axis.undecided.get(str(chosen), ()))
            else:
                values[node.name] = None
        elif node.kind == "link":
            pending.append(candidate.grid.group.follow(node))
        elif node.kind == "input" or node.lacks:
            fields.update(node.lacks or [node.name])
        else:
            causes = [each for each in _needed(candidate, node) if math.isnan(candidate.number(each))]
            pending += causes
            if not causes and node.name:
                values[node.name] = None
    return in_field_order(candidate.grid.group.catalogue, fields), list(values)


def _needed(candidate: Candidate, node: Node) -> Iterable[Node]:
    if node.formula is None or node.formula.is_plain:
        return node.args
    return [node.args[place] for place in node.formula.needed(lambda place: candidate.number(node.args[place]))]
