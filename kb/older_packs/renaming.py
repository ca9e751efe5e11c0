"""Gives fields, values, packs, codes and documents other names throughout a pack file."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from engine.formulas.formula import PLACEHOLDER, with_names
from kb.schema import Cut, PackFile

_FORMULAS = {"formula", "where", "demand", "capacity", "require", "amount", "row", "column", *Cut.model_fields}
_ONE_NAME = {"by", "same_as", "default_as", "fields"}
_TEMPLATES = {"title", "unmet_title", "text", "advice", "item", "size"}
_KEYED_BY_NAME = {"fields", "values", "dimensions", "design", "components", "facts", "try_with", "when", "any"}
# In these, each key is the author's own word, and never a keyword.
_KEYED_FREELY = {"checks", "notes", "quantities", "cases", "options", "properties", "catalogs", "errata"}
_PACK_IDS = {"pack", "component", "standards", "system"}


@dataclass(frozen=True)
class Renaming:
    names: Mapping[str, str] = field(default_factory=dict)  # of fields, facts and values
    packs: Mapping[str, str] = field(default_factory=dict)
    labels: Mapping[str, str] = field(default_factory=dict)  # of codes and documents
    with_properties: Collection[str] = ()  # fields after whose dot comes a property, which keeps its name

    def of(self, file: PackFile) -> PackFile:
        if not (self.names or self.packs or self.labels):
            return file
        written = file.model_dump(exclude_unset=True, exclude={"published", "retired"})
        return PackFile.model_validate(self._mapping(written, "", "") | {"retired": file.retired})

    def _any(self, item: Any, key: str, section: str) -> Any:
        if isinstance(item, dict):
            return self._mapping(item, key, section)
        if isinstance(item, list):
            return [self._any(each, key, section) for each in item]
        return self._text(item, key, section) if isinstance(item, str) else item

    def _mapping(self, item: dict[str, Any], key: str, section: str) -> dict[str, Any]:
        renamed = {}
        for name, inner in item.items():
            if key == "lookup" and name == "values":
                renamed[name] = inner
            elif key in _KEYED_BY_NAME:
                is_keyword = key in ("when", "any") and name in ("any", "system")
                renamed[self.names.get(name, name)] = self._any(inner, name if is_keyword else "", section)
            else:
                # A demand for each load is still a formula, and `{not: ...}` still names a system.
                inner_key = key if key in _FORMULAS | {"system"} else "" if key in _KEYED_FREELY else name
                renamed[self.labels.get(name, name)] = self._any(inner, inner_key, section or name)
        return renamed

    def _text(self, text: str, key: str, section: str) -> str:
        if key in _FORMULAS or key in _ONE_NAME:
            return with_names(text, self.names, self.with_properties)
        if key in _TEMPLATES:
            return PLACEHOLDER.sub(lambda found: with_names(found[0], self.names, self.with_properties), text)
        if key in _PACK_IDS:
            return self.packs.get(text, text)
        if key in ("overrides", "errata"):
            head, *rest = text.split(".")
            names = self.names if key == "overrides" and section == "values" else {}
            words = [self.packs.get(head, head) if rest else head, *rest]
            return ".".join(names.get(word, word) if place < 2 else word for place, word in enumerate(words))
        return self.labels.get(text, text)
