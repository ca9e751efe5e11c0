"""Checks that packs make sense together: known names, sources, safe formulas and bounded work."""

from collections.abc import Collection, Iterator, Mapping
from itertools import chain
from typing import Any

from engine.formulas.display import ADVICE_NAMES
from engine.formulas.formula import PLACEHOLDER, RESERVED, Formula, FormulaError, compile_formula
from kb import compiler, linker
from kb.compiler import Draft
from kb.components import expand_components
from kb.conflicts import Facts, conflicts
from kb.dependencies import dependency_faults, references_in
from kb.errors import suggestion
from kb.older_packs.moved_rules import excuse_lost_names
from kb.sizes import candidate_faults, size_faults
from rules import conditions
from rules.measures import MEASURES
from rules.model import ALL_READ, GROUP_FIELDS, Citation, Code, Condition, Field, Part, Product, Rule, Slot

MAX_LISTED = 400
_KEYWORDS = RESERVED | {"kind", "any"}
_OPEN_FACTS = {"kind", "mount", "infill"}
_GLASS_PROPERTIES = ("nominal", "laminated", "heat_strengthened")


def build(files: Mapping[str, str], user_files: Collection[str] = ()) -> Draft:
    """The records of these files. Raises PackError with every fault of the first stage that has any."""
    return validate(compiler.draft(files, user_files))


def validate(draft: Draft) -> Draft:
    _refuse_excess(draft)
    linker.link(draft)
    expand_components(draft)
    _refuse_excess(draft)
    facts = Facts(draft.content)
    _Validator(draft, facts).run()
    draft.stop_on_faults()
    for rule, cause in chain(dependency_faults(draft.content), conflicts(draft, facts)):
        draft.fault(rule, cause)
    draft.stop_on_faults()
    return draft


def _refuse_excess(draft: Draft) -> None:
    for record, cause in size_faults(draft.content):
        draft.fault(record, cause)
    draft.stop_on_faults()


class _Validator:
    def __init__(self, draft: Draft, facts: Facts) -> None:
        self.draft = draft
        self.content = content = draft.content
        self.facts = facts
        self.fields = {field.id: field for field in content.fields}
        self.documents = {document.id for document in content.documents}
        self.codes = {code.id for code in content.codes}
        self.clauses = {clause for code in content.codes for clause in code.clauses}
        self.errata = {erratum.id for erratum in content.errata}
        self.strictest: dict[str, str] = {}
        self.slot_owners: dict[str, list[str]] = {}
        for slot in content.slots:
            self.slot_owners.setdefault(slot.name, []).append(slot.system)
        common = {
            *self.fields,
            *(f"{each.id}.{name}" for each in content.fields if each.measures for name in MEASURES[each.measures][0]),
            *facts.of_codes,
            *(rule.name for rule in content.rules if rule.kind == "value" and not rule.system),
        }
        self.names: dict[str | None, set[str]] = {product.id: set(common) for product in content.products}
        self.names[None] = common
        for slot in content.slots:
            for system in (slot.system, None):
                self.names[system].update(f"{slot.name}.{name}" for name in slot.properties)
        for rule in content.rules:
            if rule.kind == "value":
                self.names[rule.system].add(rule.name)
        # Shared rules may read the properties that every glass has, in a knowledge base with no glass.
        self.names[None].update(f"glass.{name}" for name in _GLASS_PROPERTIES)
        self._add_component_names()
        excuse_lost_names(draft, self.names)

    def _add_component_names(self) -> None:
        files = [file for _, file in self.draft.files]
        own: dict[str, set[str]] = {file.pack: set() for file in files if file.component}
        for file in files:
            own.get(file.pack, set()).update(file.dimensions, file.values)
        # A component may be written for parts that no loaded product has.
        catalogs = (catalog for file in files for catalog in file.catalogs.values())
        properties = {name for catalog in catalogs for name in catalog.properties}
        shared = self.names[None] | {
            f"{field}.{name}" for field in self.fields for name in properties if self.fields[field].type == "part"
        }
        self.names |= {name: shared | names for name, names in own.items()}
        readable = {
            file.pack: own[file.pack].union(*(each.values for each in files if each.pack in file.component.standards))
            for file in files
            if file.component
        }
        for file in files:
            for key, use in file.components.items():
                readers = self.names.get(file.pack, self.names[None])  # a shared pack has no names of its own
                readers.update(f"{key}.{name}" for name in readable[use.component])
        self.unused_components = own.keys() - {rule.target for rule in self.content.rules}

    def run(self) -> None:
        content = self.content
        stages: list[tuple[list[Any], Any]] = [
            (content.fields, self._field),
            (content.codes, self._code),
            (content.products, self._product),
            (content.slots, self._slot),
            (content.parts, self._part),
            (content.rules, self._rule),
            (content.errata, lambda each: self._formula("true" if each.where is None else each.where, each.pack)),
        ]
        for records, faults_of in stages:
            for record in records:
                for cause in faults_of(record):
                    self.draft.fault(record, f"{record.id}: {cause}")

    def _code(self, code: Code) -> Iterator[str]:
        for name, value in code.facts.items():
            # Every other code has a blank for the fact, and is not at fault.
            if (name in self.fields or name in _KEYWORDS) and (
                value not in ("none", 0) or code is self.content.codes[-1]
            ):
                yield f"the fact {name} is also a field, or a reserved name"

    def _field(self, field: Field) -> Iterator[str]:
        if field.id in _KEYWORDS:
            yield "this name is reserved"
        if (field.type == "choice") != bool(field.choices):
            yield "a field has choices if, and only if, its type is choice"
        if field.type in ("number", "integer") and (field.min is None or field.max is None):
            yield "a number needs min and max, so that an implausible value is refused"
        if field.min is not None and field.max is not None and field.min > field.max:
            yield "min is above max"
        if field.fact and field.type in ("text", "part") and not field.measures:
            yield "only a number can be marked `fact: true`"
        if field.design and field.default is not None:
            yield "a design field takes its default from each product's `design`"
        for name, value in field.try_with.items():
            other = self.fields.get(name)
            if other is None or value not in (other.choices or other.remedies):
                yield f"try_with gives {name} {value}, which is not a choice or a remedy of a field"
        if field.type == "part" and not field.design:
            yield "a part is a design field; add `design: true`"
        if field.measures and field.type != "text":
            yield "only a text field can have `measures`"
        if field.narrows and (field.type != "choice" or field.design):
            yield "only a choice about the site can be marked `narrows: true`"
        limits = (rule.name for rule in self.content.rules if rule.strictest == "max")
        if field.raises and (field.type != "number" or field.id not in limits):
            yield "`raises: true` is for a number with the name of a value marked `strictest: max`"
        for value in [*field.remedies, *([] if field.default is None else [field.default])]:
            wanted = {"boolean": bool, "number": int | float, "integer": int}.get(field.type, str)
            if not isinstance(value, wanted) or (field.choices and value not in field.choices):
                yield f"{value} is not a value of this field"
            elif field.type in ("number", "integer") and not field.in_range(float(value)):
                yield f"{value} is outside min and max"

    def _part(self, part: Part) -> Iterator[str]:
        yield from self._condition(part.when)
        yield from self._sources(part.sources)
        if part.styles and part.slot != "infill":
            yield "only an option of infill has `styles`"
        for field in self.content.fields if part.styles else ():
            for style in part.styles if field.narrows else ():
                if style not in field.choices:
                    yield f"{style} is not a choice of {field.id}{suggestion(style, field.choices)}"

    def _sources(self, sources: list[Citation]) -> Iterator[str]:
        if not sources:
            yield "it has no source; add `source:` with the clause"
        for source in sources:
            if "cite" in source and source["cite"] not in self.clauses:
                yield f"no code lists the clause {source['cite']}{suggestion(source['cite'], self.clauses)}"
            if "document" in source and source["document"] not in self.documents:
                name = source["document"]
                yield f"the document {name} is not declared{suggestion(name, self.documents)}"
            confirmed = source.get("confirmed")
            yield from (
                f"unknown code {code}"
                for code in (confirmed if isinstance(confirmed, list) else ())
                if code not in self.codes and code != ALL_READ
            )

    def _condition(self, condition: Condition, shared: bool = False) -> Iterator[str]:
        domains = self.facts.domains
        for branch in condition:
            if sum(len(operand) for _, _, operand in branch if isinstance(operand, list)) > MAX_LISTED:
                yield f"a condition may list at most {MAX_LISTED} values"
            for test, fact, operand in branch:
                if fact not in domains and fact not in self.facts.numeric:
                    known = [*domains, *self.facts.numeric]
                    hint = "; test it with `where`" if fact in self.fields else suggestion(fact, known)
                    yield f"{fact} is not a fact that `when` can test{hint}"
                elif fact in domains and test in conditions.ORDERINGS:
                    yield f"{fact} is not a number, so it has no {test}"
                # A shared rule may name a kind, mount or infill that no loaded product has.
                elif isinstance(operand, list) and not (shared and fact in _OPEN_FACTS):
                    yield from self._values(fact, operand)

    def _values(self, fact: str, values: list[Any]) -> Iterator[str]:
        domain = self.facts.domains.get(fact)
        for value in values:
            if domain is None and isinstance(value, str | bool):
                yield f"{fact} is a number, not {value}"
            elif domain is not None and value not in domain:
                yield f"{fact} is never {value!r}{suggestion(str(value), domain)}"

    def _formula(self, text: str, system: str | None, component: str = "") -> Iterator[str]:
        names = self.names.get(component or system, self.names[None])
        try:
            formula = compile_formula(text)
        except FormulaError as error:
            yield str(error)
            return
        for reference in references_in(formula):
            for name in (reference.name, *(name for name, _ in reference.bindings)):
                if name not in names and not (component in self.unused_components and "." in name):
                    yield f"unknown name {name}{suggestion(name, names)}"
        yield from self._texts(formula, None if component else system)

    def _texts(self, formula: Formula, system: str | None) -> Iterator[str]:
        for name, text in formula.texts:
            parts = [part.name for part in self.content.parts if part.slot == name and system in (None, part.system)]
            allowed = parts or self.facts.domains.get(name, [])
            if text not in allowed and (system or name in self.facts.domains.keys() - _OPEN_FACTS):
                yield f"{name} is never {text!r}{suggestion(text, allowed)}"
        for reference in formula.references:
            for _, argument in reference.bindings:
                yield from self._texts(argument, system)

    def _rule(self, rule: Rule) -> Iterator[str]:
        yield from self._condition(rule.when, shared=rule.system is None or bool(rule.component))
        if rule.defines or rule.kind in ("check", "note"):
            yield from self._sources(rule.sources)
        for text in rule.formulas:
            yield from self._formula(text, rule.system, rule.component)
        if rule.kind == "value" and rule.bare_name in RESERVED:
            yield "this name is reserved"
        if rule.sized and not (rule.bare_name in self.fields and self.fields[rule.bare_name].design):
            yield f"only a design field can be sized; declare {rule.bare_name} under `fields`, with `design: true`"
        if rule.defines and (rule.name in GROUP_FIELDS or rule.name == "code" or self._is_slot(rule)):
            yield f"{rule.name} is the job's to give or the search's to find, so no value can define it"
        if rule.strictest and self.strictest.setdefault(rule.name, rule.strictest) != rule.strictest:
            yield f"{rule.name} is already marked `strictest: {self.strictest[rule.name]}`"
        yield from (f"unknown erratum {each}" for each in rule.errata if each not in self.errata)
        if rule.cut and rule.unit != "ft":
            yield "only a quantity in ft can have a `cut`"
        if rule.kind != "value":
            computed = PLACEHOLDER.findall(rule.size + (rule.title if rule.kind == "note" else ""))
            in_advice = set(PLACEHOLDER.findall(rule.advice))
            if rule.demand and in_advice & {"demand", "capacity"}:
                in_advice -= set(ADVICE_NAMES)
            for name in [*PLACEHOLDER.findall(rule.title + rule.unmet_title + rule.size), *sorted(in_advice)]:
                if name not in (self.names[rule.component or rule.system] if name in computed else self.fields):
                    yield f"{{{name}}} cannot be printed here; titles, advice and items take only job fields"

    def _is_slot(self, rule: Rule) -> bool:
        owners = (system for system in self.slot_owners.get(rule.name, ()) if rule.system in (None, system))
        return any(conditions.possible(rule.when, {"system": system}) for system in owners)

    def _slot(self, slot: Slot) -> Iterator[str]:
        field = self.fields.get(slot.name)
        options = [part.name for part in self.content.parts if (part.system, part.slot) == (slot.system, slot.name)]
        if field is None or not field.design or field.type not in (("number", "integer") if slot.search else ("part",)):
            wanted = "number" if slot.search else "part"
            yield f"declare {slot.name} under `fields`, with `design: true` and type {wanted}"
        elif slot.search:
            tried = [
                each for entry in slot.search for each in entry["values"] or map(entry["bays"].get, ("min", "max"))
            ]
            tried += [slot.default] if isinstance(slot.default, int | float) else []
            yield from (f"{each:g} is outside the field's min and max" for each in tried if not field.in_range(each))
        if slot.name == "system":
            yield "system is the product itself, not one of its design fields"
        if slot.name in GROUP_FIELDS and (slot.same_as or slot.where or slot.when != [[]]):
            yield f"every design has a {slot.name}; put `when` on its options, and drop `same_as` and `where`"
        for condition in (slot.when, *(entry["when"] for entry in slot.search)):
            yield from self._condition(condition)
        if slot.default is not None and not (
            slot.default in options if options else isinstance(slot.default, int | float)
        ):
            yield f"the default {slot.default} is not one of its options"
        own = (each for each in self.content.slots if each.system == slot.system)
        leaders = [each.name for each in own if not each.same_as and bool(each.search) == bool(slot.search)]
        if slot.same_as and (slot.same_as not in leaders or slot.same_as in GROUP_FIELDS):
            yield f"same_as must name another of the product's design fields, of the same type, not {slot.same_as}"
        if slot.default_as and (slot.default_as not in leaders or slot.default_as in (slot.name, *GROUP_FIELDS)):
            yield f"default_as must name another of the design fields, of the same type, not {slot.default_as}"
        if slot.where is not None:
            yield from self._formula(slot.where, slot.system)
            if not slot.chosen and slot.default is None:
                yield "a design field with `where` needs a `default` or `chosen: true`"
        if slot.name == "glass":
            yield from (f"glass needs the property {name}" for name in _GLASS_PROPERTIES if name not in slot.properties)

    def _product(self, product: Product) -> Iterator[str]:
        yield from self._sources(product.sources)
        offered = {part.slot for part in self.content.parts if part.system == product.id}
        if not offered >= {"mount", "infill"}:
            yield "`design` must list options for mount and infill"
            return
        if not any(rule.kind == "load_path" and rule.system == product.id for rule in self.content.rules):
            yield "it needs `load_paths`, naming each part that carries load"
        yield from candidate_faults(self.content, product.id)
