"""What the codes ask at a site, with no product."""

import math

import numpy as np

from engine.formulas import display
from engine.planning.catalogue import Catalogue
from engine.queries import exemptions
from engine.queries.code_demands import Demands, is_yes_no
from engine.reporting.assumptions import default_text, given_outright
from engine.reporting.missing_inputs import in_field_order, missing_inputs
from engine.reporting.notes import notes_of
from engine.reporting.provenance import unconfirmed
from engine.reporting.values import values_of
from engine.results import Job, Limitation, RequiredValue, Requirements, Role, Value
from engine.wording.conditions import applies_words


def _role(here: Demands, name: str, value: Value) -> Role:
    if name not in here.product_rules.strictest:
        return "working"
    if any(source["kind"] == "law" for source in value["sources"]):
        return "limit"
    # One that only passes on another listed limit says nothing new.
    under = (node for node in here.group.values.reported[name].ancestry if node.name != name)
    limits = (
        node for node in under if node.name in here.product_rules.strictest and node.name in here.group.values.reported
    )
    repeats = all(source["kind"] == "recommendation" for source in value["sources"]) and any(
        here.candidate.number(node) == value["value"] for node in limits
    )
    return "limit" if value["unit"] and value["value"] and not repeats else "minor"


def required_values(here: Demands) -> dict[str, RequiredValue]:
    return {
        name: {**value, "role": _role(here, name, value), "yes_no": is_yes_no(here.catalogue, here.product_rules, name)}
        for name, value in values_of(here.candidate).items()
    }


def limitations(here: Demands) -> list[Limitation]:
    return [
        {
            "id": rule.id,
            "title": display.fill(rule.title, {}),
            "when": applies_words(here.catalogue, rule) or "always",
            "otherwise": rule.otherwise,
            "compares": any(name in here.group.values.reported for name in (rule.demand, rule.capacity)),
            "sources": here.sources(rule),
        }
        for rule in here.checks
    ]


def missing_fields(here: Demands) -> list[str]:
    """The site fields that some limit or load still needs."""
    limits = [node for name, node in here.group.values.reported.items() if name in here.product_rules.strictest]
    fields = here.catalogue.fields
    lacking = missing_inputs(here.candidate, limits)[0]
    return in_field_order(here.catalogue, (name for name in lacking if name in fields and not fields[name].design))


@np.errstate(all="ignore")
def requirements(catalogue: Catalogue, job: Job) -> Requirements:
    here = Demands(catalogue, job)
    known = [node for node in here.group.values.reported.values() if math.isfinite(here.candidate.number(node))]
    used = dict.fromkeys(each for node in known for each in node.ancestry)
    names = {node.name for node in used}
    selecting = catalogue.selector.watched(rule.id for rule in catalogue.content.rules if rule.name in names)
    deciding = {fact for book in here.group.books for fact in book.selection.pivots(selecting)}
    notes, _ = notes_of(here.candidate)
    defaults = in_field_order(catalogue, (deciding | names).intersection(catalogue.defaults) - job.keys())
    return {
        "codes": [code.id for code in here.site.codes],
        "values": required_values(here),
        "limitations": limitations(here),
        "exceptions": exemptions.applied(here),
        "possible_exceptions": exemptions.possible(here),
        "missing": missing_fields(here),
        "assumptions": [
            *given_outright(here.candidate),
            *(default_text(catalogue, name) for name in defaults),
            *notes["assumption"],
        ],
        "notes": notes["condition"] + notes["caution"],
        "unconfirmed": unconfirmed(catalogue, ((node.rule, node.code) for node in used if node.rule)),
        "kb_version": catalogue.version,
    }
