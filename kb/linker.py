"""Completes a draft's records from one another: inherited code facts, override targets and each product's scope."""

from typing import Any

from kb.compiler import Draft
from kb.errors import suggestion
from kb.older_packs.moved_rules import settle_overrides
from kb.report_scope import add_scope_rules
from rules.model import Code, Document, Rule

MAX_BASES = 30
MAX_OVERRIDDEN = 200


def link(draft: Draft) -> None:
    _tell_ids_apart(draft)
    _refuse_repeats(draft)
    draft.stop_on_faults()
    _inherit_codes(draft)
    _attach_not_covered(draft)
    draft.stop_on_faults()
    add_scope_rules(draft)
    _refuse_repeats(draft)
    draft.stop_on_faults()
    if draft.older_packs:
        settle_overrides(draft)
    _resolve_overrides(draft)
    draft.stop_on_faults()


def _tell_ids_apart(draft: Draft) -> None:
    """Sections may share a key. A check keeps the plain id, and the other rule gains its kind."""
    rules = draft.content.rules
    kinds: dict[tuple[str, str], set[str]] = {}
    for rule in rules:
        kinds.setdefault((rule.pack, rule.name), set()).add(rule.kind)
    for place, rule in enumerate(rules):
        if rule.kind != "check" and len(kinds[rule.pack, rule.name]) > 1:
            rules[place] = draft.changed(rule, id=f"{rule.id}:{rule.kind}")


def _refuse_repeats(draft: Draft) -> None:
    content = draft.content
    # Rules, design fields and parts are selected together, so they share one space of ids.
    selected: list[Any] = [*content.slots, *content.parts, *content.rules]
    for records in (content.documents, content.codes, content.fields, content.products, content.errata, selected):
        first: dict[str, Any] = {}
        for record in records:
            if first.setdefault(record.id, record) is not record:
                draft.fault(record, f"{record.id} is already defined at {draft.places[first[record.id]]}")


def _inherit_codes(draft: Draft) -> None:
    codes = draft.content.codes
    written = {code.id: code for code in codes}
    blanks = {fact: "none" if isinstance(value, str) else 0 for code in codes for fact, value in code.facts.items()}
    blanks |= {fact: False for code in codes for fact, value in code.facts.items() if isinstance(value, bool)}
    documents = {document.id for document in draft.content.documents}
    for place, code in enumerate(codes):
        line: list[Code] = [code]
        while (base := line[0].based_on) is not None:
            if base not in written or written[base] in line:
                cause = "a cycle" if base in written else f"an unknown code{suggestion(base, written)}"
                draft.fault(code, f"{code.id} is based on {base}, which is {cause}")
                break
            if len(line) > MAX_BASES:
                draft.fault(code, f"{code.id} rests on a chain of more than {MAX_BASES} codes")
                break
            line.insert(0, written[base])
        facts: dict[str, Any] = dict(blanks)
        clauses: dict[str, str] = {}
        for each in line:
            facts, clauses = facts | each.facts, clauses | each.clauses
        references = next((each.references for each in reversed(line) if each.references), [])
        codes[place] = draft.changed(code, facts=facts, clauses=clauses, references=references)
        if code.id not in documents:
            document = Document(code.id, code.pack, code.title, "law", code.id.rpartition(" ")[2])
            draft.content.documents.append(document)
            draft.places[document] = draft.places[code]


def _attach_not_covered(draft: Draft) -> None:
    """Each field carries what is refused in it. A field that no loaded pack declares is passed over."""
    fields = draft.content.fields
    entries = [(subject, entry) for _, file in draft.files for subject, entry in file.not_covered.items()]
    for place, field in enumerate(fields):
        own = [
            {"subject": subject, "names": entry.names, "instead": entry.instead}
            for subject, entry in entries
            if field.id in entry.fields
        ]
        if own:
            fields[place] = draft.changed(field, not_covered=own)


def _resolve_overrides(draft: Draft) -> None:
    """Leaves each rule with the ids of all that it overrides, directly or through another."""
    rules = draft.content.rules
    named: dict[str, list[Rule]] = {}
    for rule in rules:
        for name in {rule.id, rule.public_id, _stem(rule)}:
            named.setdefault(name, []).append(rule)
    direct: dict[str, list[str]] = {}
    for rule in rules:
        direct[rule.id] = []
        for name in rule.overrides:
            trials = (f"{_stem(rule)}.{name}", name, f"{rule.pack}.{name}")
            targets = next((found for each in trials if (found := _targets(rule, named.get(each, [])))), [])
            if not targets:
                kind = f"definition of {rule.name}" if rule.kind == "value" else "rule that it can replace"
                draft.fault(rule, f"{rule.id} overrides {name}, which is no {kind}{suggestion(name, named)}")
            direct[rule.id] += [target.id for target in targets]
    for place, rule in enumerate(rules):
        if rule.overrides:
            reached = list(dict.fromkeys(direct[rule.id]))
            seen = set(reached)
            for target in reached:
                if len(reached) > MAX_OVERRIDDEN:
                    draft.fault(rule, f"{rule.id} overrides more than {MAX_OVERRIDDEN} rules, directly or in turn")
                    break
                reached += [each for each in dict.fromkeys(direct[target]) if each not in seen]
                seen.update(direct[target])
            if rule.id in reached:
                draft.fault(rule, f"{rule.id} overrides itself, in a cycle through {', '.join(direct[rule.id])}")
            rules[place] = draft.changed(rule, overrides=reached)


def _stem(rule: Rule) -> str:
    """The id that a value's cases, or a check's loads, have in common."""
    return rule.name if "." in rule.name else f"{rule.pack}.{rule.name}"


def _targets(rule: Rule, candidates: list[Rule]) -> list[Rule]:
    if rule.kind == "value":
        return [each for each in candidates if each.defines and each.name == rule.name and each is not rule]
    same = [each for each in candidates if each.kind == rule.kind and (each.pack, each.name) != (rule.pack, rule.name)]
    return same or [each for each in candidates if rule.kind == "note" and each.kind == "check"]
