"""Gives each product the checks, notes and quantities of every component that it names.

A component's values stay written once, under names that no other pack can define. Its other rules are copied for each
use, so that they are selected, listed and audited as the product's own are.
"""

from collections.abc import Iterator
from typing import Any

from engine.formulas.display import stands_alone
from kb.compiler import Draft
from kb.errors import suggestion
from kb.sizes import MAX_COMPONENT_DEPTH, MAX_COMPONENT_USES
from rules import conditions
from rules.model import Condition, Rule


def expand_components(draft: Draft) -> None:
    _Expander(draft).run()
    draft.stop_on_faults()


class _Expander:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.written = list(draft.content.rules)
        self.by_id = {rule.id: rule for rule in self.written}
        self.components = {file.pack: file.component for _, file in draft.files if file.component}
        self.dimensions: dict[str, dict[str, Any]] = {name: {} for name in self.components}
        for _, file in draft.files:
            self.dimensions.get(file.pack, {}).update(file.dimensions)
        self.templates: dict[str, list[Rule]] = {name: [] for name in self.components}
        for rule in self.written:
            if rule.component and rule.kind != "value":
                self.templates[rule.component].append(rule)
        self.given: dict[str, set[str]] = {}  # the dimensions that each use gives
        for rule in self.written:
            self.given.setdefault(rule.name.rpartition(".")[0], set()).add(rule.bare_name)
        self.copies: dict[str, list[str]] = {}  # the ids of each template's copies
        self.uses_made = 0

    def run(self) -> None:
        uses = {rule.name: rule for rule in self.written if rule.kind == "component"}
        for rule in self.written:
            for cause in self._faults(rule):
                self.draft.fault(rule, f"{rule.id}: {cause}")
        self.draft.stop_on_faults()
        rules: list[Rule] = []
        counts: dict[str | None, int] = {}
        for rule in self.written:
            if rule.kind == "value":
                rules.append(self._value(rule, uses.get(rule.name.rpartition(".")[0])))
            elif rule.kind == "component" and not rule.component:
                self.uses_made = counts.get(rule.system, 0)
                rules += self._use(rule, None)
                counts[rule.system] = self.uses_made
            elif not rule.component:
                rules.append(rule)
        self.draft.content.rules[:] = [self._redirected(rule) for rule in rules]

    def _faults(self, rule: Rule) -> Iterator[str]:
        for target in (self.by_id[each] for each in rule.overrides):
            if target.component and rule.system:
                yield f"a product cannot replace {target.id}; every product that names a component is checked alike"
        if rule.kind != "component":
            return
        if rule.bare_name in {field.id for field in self.draft.content.fields}:
            yield f"{rule.bare_name} is the name of a field; call this use of the component something else"
        if rule.bare_name in self.components:
            yield f"{rule.bare_name} is the name of a component; call this use of it something else"
        if rule.target not in self.components:
            yield f"there is no component {rule.target}{suggestion(rule.target, self.components)}"
            return
        declared = self.dimensions[rule.target]
        given = self.given.get(rule.name, set())
        for name in sorted(given - declared.keys()):
            yield f"{rule.target} has no dimension {name}{suggestion(name, declared)}"
        for name, dimension in declared.items():
            if name not in given and dimension.is_required:
                yield f"{rule.target} needs the dimension {name} ({dimension.title})"

    def _value(self, rule: Rule, use: Rule | None) -> Rule:
        if use is not None:
            declared = self.dimensions[use.target][rule.bare_name]
            shown = {
                member: getattr(rule, member) or getattr(declared, member) for member in ("title", "unit", "symbol")
            }
            return self.draft.changed(rule, **shown)
        # An amendment that overrides a component's value is worked inside that component.
        owner = rule.component or next(filter(None, (self.by_id[each].component for each in rule.overrides)), "")
        return self.draft.changed(rule, name=f"{owner}.{rule.name}", component=owner) if owner else rule

    def _use(self, written: Rule, parent: Rule | None, depth: int = 1) -> Iterator[Rule]:
        self.uses_made += 1
        if depth > MAX_COMPONENT_DEPTH or self.uses_made > MAX_COMPONENT_USES:
            limits = f"{MAX_COMPONENT_USES} components, nested at most {MAX_COMPONENT_DEPTH} deep"
            self.draft.fault(written, f"{written.id}: a product may name at most {limits}")
            self.draft.stop_on_faults()
        use = self.draft.changed(written, standards=self.components[written.target].standards)
        if parent is not None:
            use = self.draft.changed(
                use,
                id=f"{parent.public_id}.{use.bare_name}:component",
                system=parent.system,
                use=parent.id,
                when=self._when(parent, use),
                part=use.part or parent.part,
                title=self._title(parent, use.title) if use.title else parent.title,
                errata=[*use.errata, *parent.errata],
            )
        yield use
        for template in self.templates[use.target]:
            if template.kind == "component":
                yield from self._use(template, use, depth + 1)
            elif when := self._when(use, template):
                yield self._copy(template, use, when)

    def _copy(self, template: Rule, use: Rule, when: Condition) -> Rule:
        is_check = template.kind == "check"
        # A design may have the component twice, and then a note's figures must say which use they are for.
        is_own_note = template.kind == "note" and bool(use.part) and "{" in template.title
        key = template.id.removeprefix(f"{template.pack}.")
        copy_id = ".".join(filter(None, [template.pack, use.part, key])) + f":{use.public_id}"
        self.copies.setdefault(template.id, []).append(copy_id)
        return self.draft.changed(
            template,
            id=copy_id,
            system=use.system,
            use=use.id,
            when=when,
            part=(use.part or template.part) if is_check else "",
            title=self._title(use, template.title, prefixed=is_check or is_own_note),
            unmet_title=self._title(use, template.unmet_title, prefixed=bool(template.unmet_title)),
            advice=self._title(use, template.advice, prefixed=stands_alone(template.advice)),
            errata=[*template.errata, *use.errata] if is_check else template.errata,
        )

    def _title(self, use: Rule, text: str, prefixed: bool = True) -> str:
        if "{this}" in text:
            return text.replace("{this}", use.title or self.components[use.target].title)
        return f"{use.title}: {text}" if use.title and prefixed else text

    def _when(self, use: Rule, rule: Rule) -> Condition:
        try:
            return [branch for branch in conditions.both(use.when, rule.when) if not conditions.contradicts(branch)]
        except conditions.ConditionError as error:
            self.draft.fault(use, f"{use.id}, with {rule.id}: {error}")
            return []

    def _redirected(self, rule: Rule) -> Rule:
        """What overrides a template overrides its copies; a copy overrides only those of its own use."""
        if rule.kind == "value" or not any(self.by_id[each].component for each in rule.overrides):
            return rule
        ending = f":{rule.use.partition(':')[0]}" if rule.use else ""
        overrides: list[str] = []
        for target in rule.overrides:
            copies = [each for each in self.copies.get(target, ()) if each.endswith(ending)]
            overrides += copies if self.by_id[target].component else [target]
        return self.draft.changed(rule, overrides=overrides)
