"""Settles an older pack's rules that name what has since moved or gone. The results that they bear on say so."""

from engine.formulas.formula import FormulaError, Reference, compile_formula
from engine.planning.rulebook import precedence
from kb.compiler import Draft
from kb.dependencies import references_in
from kb.older_packs.first_release import first_names, was_a_rule
from rules.model import Condition, Rule, Slot


def settle_overrides(draft: Draft) -> None:
    """Call it before overrides are resolved."""
    rules = draft.content.rules
    shipped = [rule for rule in rules if rule.pack not in draft.older_packs]
    by_name: dict[str, list[Rule]] = {}
    for rule in shipped:
        for name in {rule.id, rule.public_id, f"{rule.pack}.{rule.name}"}:
            by_name.setdefault(name, []).append(rule)
    with_components = {rule.system for rule in shipped if rule.kind == "component"}
    for place, rule in enumerate(list(rules)):
        if rule.pack not in draft.older_packs:
            continue
        gone = [name for name in rule.overrides if was_a_rule(name) and not _replaces(rule, by_name.get(name, []))]
        for name in gone:
            _note(draft, rule, name.partition(".")[0], "condition", _gone_text(draft, rule, name))
        for name in (name for name in rule.overrides if name not in gone and rule.kind == "value"):
            if (system := name.partition(".")[0]) in with_components:
                text = (
                    f"Your pack {rule.pack} replaces {name} in the report's own method. The checks that all systems "
                    "share may not use it."
                )
                _note(draft, rule, system, "caution", text)
        newer = [other.id for other in shipped if _yields_to(other, rule, bool(gone))] if rule.defines else []
        when = _outside_newer_products(draft, rule)
        if gone or newer or when is not rule.when:
            overrides = [name for name in rule.overrides if name not in gone] + newer
            rules[place] = draft.changed(rule, overrides=overrides, when=when)


def excuse_lost_names(draft: Draft, known: dict[str | None, set[str]]) -> None:
    """A name of release 0.1.0 that is gone reads as unknown, so what rests on it does not pass."""
    once_known = first_names("shared_value") | first_names("property")
    lost: dict[Rule, list[str]] = {}
    for rule in (rule for rule in draft.content.rules if rule.pack in draft.older_packs):
        read = {each.name for text in rule.formulas for each in _references(text)}
        read = {name for name in read if not (rule.system and "." in name)}  # a product's parts are its own
        lost[rule] = sorted(read & once_known - known[rule.system])
    for rule, names in lost.items():
        known[rule.system].update(names)
        for name in names:
            text = f"Your rule {rule.id} reads {name}, and this release has no such value. Update the pack."
            _note(draft, rule, "", "condition", text)


def _outside_newer_products(draft: Draft, rule: Rule) -> Condition:
    """A value that replaces one of an older product's must not reach a newer product that uses the same name."""
    if not rule.defines or rule.system or rule.name in first_names("shared_value"):
        return rule.when
    records: list[Rule | Slot] = [*draft.content.slots, *draft.content.rules]
    owners = {each.system for each in records if each.system and each.name == rule.name}
    newer = sorted(owners - first_names("pack") - draft.older_packs)
    return [[*branch, ["not", "system", newer]] for branch in rule.when] if newer else rule.when


def _references(text: str) -> list[Reference]:
    try:
        return list(references_in(compile_formula(text)))
    except FormulaError:
        return []  # validation reports it


def _replaces(rule: Rule, targets: list[Rule]) -> bool:
    kinds = (rule.kind, "check") if rule.kind == "note" else (rule.kind,)
    return any(each.kind in kinds and (each.defines or each.kind != "value") for each in targets)


def _yields_to(shipped: Rule, own: Rule, lost_its_target: bool) -> bool:
    """A definition that the older pack's author could not have known to override."""
    if shipped.name != own.name or not shipped.defines or shipped.component or precedence(shipped) != precedence(own):
        return False
    unforeseen = shipped.id not in first_names("rule") or (shipped.id in first_names("default")) != shipped.default
    return (unforeseen or lost_its_target) and (own.system is None or shipped.system is None)


def _gone_text(draft: Draft, rule: Rule, name: str) -> str:
    system, _, key = name.partition(".")
    retired = next((each.retired for each in draft.content.products if each.id == system), {})
    successor = retired.get(key) or retired.get(key.partition(".")[0])
    instead = f", and {successor} takes its place" if successor else ""
    return (
        f"Your pack {rule.pack} replaces {name}. This release has no such rule{instead}. "
        f"Confirm that the design meets the intent of {rule.id}, and update the pack."
    )


def _note(draft: Draft, rule: Rule, system: str, kind: str, text: str) -> None:
    """Adds a note wherever the rule applies, within one system if that is named."""
    of_system = [["in", "system", [system]]] * any(each.id == system for each in draft.content.products)
    when = [[*branch, *(test for test in of_system if test not in branch)] for branch in rule.when]
    name = f"moved_rule_{sum(each.pack == rule.pack for each in draft.content.rules)}"
    note = Rule(
        f"{rule.pack}.{name}", rule.pack, "note", name, text, rule.system, when, sources=rule.sources, note_kind=kind
    )
    draft.content.rules.append(note)
    draft.places[note] = draft.places[rule]
    if kind == "condition" and text not in draft.notices:
        draft.notices.append(text)
