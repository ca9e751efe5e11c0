"""What changed between two knowledge bases, record by record."""

import json
from collections.abc import Iterator
from dataclasses import fields
from typing import Any, Literal, TypedDict

from rules import conditions
from rules.model import Content

_KINDS = {
    "documents": "document",
    "codes": "code",
    "fields": "field",
    "products": "product",
    "slots": "design_field",
    "parts": "part",
    "rules": "rule",
    "errata": "erratum",
}


class Edit(TypedDict):
    member: str  # such as formula, or properties.inertia
    old: Any
    new: Any


class Change(TypedDict):
    change: Literal["added", "removed", "changed"]
    kind: str
    id: str
    pack: str
    title: str
    edits: list[Edit]  # of a changed record


def _held(record: Any) -> dict[str, Any]:
    return {each.name: getattr(record, each.name) for each in fields(record)}


def _members(record: Any) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for name, value in json.loads(json.dumps(_held(record))).items():
        if name == "when":
            members[name] = conditions.describe(value)
        elif name == "facts":
            # One code's new fact gives every other code a blank, which is no change to it.
            members |= {f"{name}.{key}": each for key, each in value.items() if each not in ("none", 0)}
        elif isinstance(value, dict):
            members |= {f"{name}.{key}": each for key, each in value.items()}
        else:
            members[name] = value
    return members


def _change(how: Literal["added", "removed", "changed"], kind: str, record: Any, edits: list[Edit]) -> Change:
    title = next((text for name in ("title", "label", "at") if (text := getattr(record, name, ""))), "")
    kind = record.kind if kind == "rule" else kind
    return {"change": how, "kind": kind, "id": record.id, "pack": record.pack, "title": title, "edits": edits}


def changes(old: Content, new: Content) -> Iterator[Change]:
    for member in (each.name for each in fields(Content)):
        kind = _KINDS[member]
        before, after = ({record.id: record for record in getattr(content, member)} for content in (old, new))
        for name, record in after.items():
            if name not in before:
                yield _change("added", kind, record, [])
            elif _held(before[name]) != _held(record):
                was, now = _members(before[name]), _members(record)
                edits: list[Edit] = [
                    {"member": key, "old": was.get(key), "new": now.get(key)}
                    for key in was | now
                    if was.get(key) != now.get(key)
                ]
                if edits:
                    yield _change("changed", kind, record, edits)
        yield from (_change("removed", kind, record, []) for name, record in before.items() if name not in after)
