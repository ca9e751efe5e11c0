"""Finds the fields that a job gives and that have no bearing on one design."""

from engine.formulas.inputs import field_bits
from engine.planning.site import Site
from engine.reporting.quantities import ORDER_VALUES
from engine.solving.grid import Candidate
from engine.wording.fields import label_words, value_words
from rules.model import GROUP_FIELDS


def unused_fields(site: Site, candidate: Candidate, read_by_checks: frozenset[str]) -> list[str]:
    """Nothing is listed while the design is ruled out or not yet described, since its checks are not known."""
    group, job = candidate.grid.group, candidate.grid.evaluation.job
    if group.exclusions or len(group.fixed) < len(GROUP_FIELDS):
        return []
    used = read_by_checks | site.deciding_facts(group).all
    left = [name for name in job if name not in candidate.design and not site.catalogue.fields[name].is_label]
    unread = field_bits(name for name in left if name not in used)
    if unread:
        unread &= ~group.fields_read
    if unread:
        notes = [note for note in group.notes if note.gate is None or candidate.number(note.gate) != 0]
        unread &= ~group.read_by(notes, map(group.formula, ORDER_VALUES))
    return [name for name in left if name in group.product_rules.slots or unread & field_bits([name])]


def unused_lines(site: Site, candidate: Candidate, unused: list[str]) -> list[str]:
    catalogue, job = site.catalogue, candidate.grid.evaluation.job
    given = {name: f"{label_words(catalogue, name)} ({value_words(catalogue, name, job[name])})" for name in unused}
    lines = [
        f"The {given[name]} is not used, since this design has none." for name in unused if name in catalogue.slot_names
    ]
    others = ", ".join(words for name, words in given.items() if name not in catalogue.slot_names)
    return lines + [f"Given but not used, since nothing in this result depends on it: {others}."] * bool(others)
