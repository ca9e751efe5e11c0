"""Turns pack files into the records of a knowledge base, noting where each was written."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import pairwise
from typing import Any, TypeVar, cast

from kb import schema
from kb.catalogs import Catalogs, with_stock
from kb.errors import Fault, PackError, Place
from kb.older_packs.first_release import older_packs
from kb.older_packs.name_clashes import keep_names_apart
from kb.yaml_reader import Document as YamlDocument
from rules import conditions
from rules.editions import series_of
from rules.model import (
    Citation,
    Code,
    Condition,
    Content,
    Document,
    Erratum,
    Field,
    Part,
    Product,
    Rule,
    RuleKind,
    Slot,
)

Path = tuple[str | int, ...]
Record = TypeVar("Record", Code, Field, Rule)
MAX_FAULTS = 100  # finding more would only delay the refusal


@dataclass
class Draft:
    """Records that are well formed, but not yet checked against one another."""

    content: Content = field(default_factory=Content)
    places: dict[object, Place] = field(default_factory=dict)  # of each record
    files: list[tuple[YamlDocument, schema.PackFile]] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    older_packs: set[str] = field(default_factory=set)  # users' packs that were written for release 0.1.0
    notices: list[str] = field(default_factory=list)  # what was done to keep those working

    def changed(self, record: Record, **changes: Any) -> Record:
        """A copy whose faults are reported at the same line."""
        made = replace(record, **changes)
        self.places[made] = self.places[record]
        return made

    def fault(self, record: object, cause: str) -> None:
        self.faults.append(Fault(self.places[record], cause))
        if len(self.faults) >= MAX_FAULTS:
            self.stop_on_faults()

    def stop_on_faults(self) -> None:
        if self.faults:
            raise PackError(self.faults)


def draft(files: Mapping[str, str], user_files: Collection[str] = ()) -> Draft:
    result = Draft()
    for file, text in files.items():
        try:
            result.files.append(schema.read_file(file, text))
        except PackError as error:
            result.faults += error.faults
    result.stop_on_faults()
    _fit_older_packs(result, user_files)
    products = {pack.pack for _, pack in result.files if pack.product}
    # By pack and text rather than by file name, so that the same texts always give the same order.
    result.files.sort(key=lambda each: (each[1].pack in products, each[1].order, each[1].pack, files[each[0].file]))
    components, catalogs = {pack.pack for _, pack in result.files if pack.component}, Catalogs()
    compilers = [
        _FileCompiler(result, document, pack, pack.pack in products, pack.pack in components, catalogs)
        for document, pack in result.files
    ]
    for compiler in compilers:
        compiler.add_catalogs()
    for compiler in compilers:
        compiler.compile()
    result.stop_on_faults()
    return result


def _fit_older_packs(result: Draft, user_files: Collection[str]) -> None:
    result.older_packs = older_packs(pack for document, pack in result.files if document.file in user_files)
    if result.older_packs:
        documents, packs = zip(*result.files, strict=True)
        is_older = [each.file in user_files and pack.pack in result.older_packs for each, pack in result.files]
        renamed, result.notices = keep_names_apart(list(packs), is_older)
        result.files = list(zip(documents, renamed, strict=True))


class _FileCompiler:
    def __init__(
        self,
        result: Draft,
        yaml: YamlDocument,
        file: schema.PackFile,
        is_product: bool,
        is_component: bool,
        catalogs: Catalogs,
    ) -> None:
        self.draft = result
        self.content = result.content
        self.yaml = yaml
        self.file = file
        self.pack = file.pack
        self.system = file.pack if is_product else None
        self.component = file.pack if is_component else ""
        self.catalogs = catalogs

    def add_catalogs(self) -> None:
        for name, catalog in self.file.catalogs.items():
            self.catalogs.add(name, catalog, self.file.document, partial(self._fault, ("catalogs", name)))

    def compile(self) -> None:
        file, pack = self.file, self.pack
        for name, document in file.documents.items():
            series = series_of(name) if document.kind == "standard" else ""
            record = Document(name, pack, **document.model_dump(), series=series)
            self._add(self.content.documents, record, "documents", name)
        for name, code in file.codes.items():
            members: dict[str, Any] = code.model_dump() | {"references": code.references or []}
            self._add(self.content.codes, Code(name, pack, **members), "codes", name)
        for name, spec in file.fields.items():
            choices: Any = spec.choices if isinstance(spec.choices, dict) else {choice: [] for choice in spec.choices}
            self._add(
                self.content.fields, Field(name, pack, **spec.model_dump() | {"choices": choices}), "fields", name
            )
        for name, erratum in file.errata.items():
            self._add(self.content.errata, Erratum(f"{pack}.{name}", pack, **erratum.model_dump()), "errata", name)
        if file.product:
            self._product(file.product)
        for name, slot in file.design.items():
            refuse = partial(self._fault, ("design", name))
            self._slot(name, with_stock(self.catalogs.complete(slot, refuse), refuse))
        if self.component and (self.system or file.load_paths):
            self._fault(("pack",), "a component has no `product` and no `load_paths`")
        if file.dimensions and not self.component:
            self._fault(("dimensions",), "`dimensions` belongs to a pack that has a `component`")
        for name, dimension in file.dimensions.items():
            self._value(name, dimension, ("dimensions", name))
        for name, value in file.values.items():
            self._value(name, value, ("values", name))
        for name, use in file.components.items():
            self._component_use(name, use)
        for name, check in file.checks.items():
            self._check(name, check)
        for name, note in file.notes.items():
            self._rule("note", name, ("notes", name), note, title=note.text, note_kind=note.kind, where=note.where)
        for name, each in file.quantities.items():
            members = {"title": each.item, "formula": each.amount, **each.model_dump(include={"unit", "size", "where"})}
            members["cut"] = each.cut.model_dump(exclude_none=True) if each.cut else {}
            members["per_leg"] = each.per_leg or each.cut is not None
            self._rule("quantity", name, ("quantities", name), each, **members)
        for name, path in file.load_paths.items():
            selectable = schema.Selectable(when=path.when)
            self._rule("load_path", name, ("load_paths", name), selectable, parts=path.parts, where=path.where)

    def _add(self, records: list[Any], record: Any, *path: str | int) -> None:
        records.append(record)
        self.draft.places[record] = self.yaml.place(*path)

    def _fault(self, path: Path, cause: str) -> None:
        self.draft.faults.append(Fault(self.yaml.place(*path), cause))

    def _when(self, path: Path, *written: schema.When) -> Condition:
        condition: Condition = [[]]
        try:
            for each in written:
                condition = conditions.both(condition, conditions.parse(each))
        except conditions.ConditionError as error:
            self._fault((*path, "when"), str(error))
        return condition

    def _citations(self, path: Path, sources: list[schema.Source]) -> list[Citation]:
        citations = []
        for source in sources:
            citation = source.model_dump(exclude_none=True)
            if "cite" not in citation and citation.setdefault("document", self.file.document) is None:
                self._fault((*path, "source"), "the source names no document; add `document:` to it or to the file")
            citations.append(cast(Citation, citation))
        return citations

    def _rule(
        self, kind: RuleKind, name: str, path: Path, *levels: schema.Selectable, suffix: str = "", **members: Any
    ) -> None:
        """`levels` are an entry and, for a value, one of its cases, which inherits from it."""
        sources = next((level.source for level in reversed(levels) if level.source), [])
        # A dimension is read only where its component is in use, so the file's `when` adds nothing.
        is_dimension = "." in name and kind == "value"
        rule = Rule(
            id=(name if "." in name else f"{self.pack}.{name}") + suffix,
            pack=self.pack,
            kind=kind,
            name=name,
            system=self.system,
            component=self.component,
            when=self._when(path, {} if is_dimension else self.file.when, *(level.when for level in levels)),
            overrides=[target for level in levels for target in level.overrides],
            sources=self._citations(path, sources),
            errata=[each if "." in each else f"{self.pack}.{each}" for level in levels for each in level.errata],
            **members,
        )
        self._add(self.content.rules, rule, *path)

    def _component_use(self, key: str, use: schema.ComponentUse) -> None:
        name, path = f"{self.pack}.{key}", ("components", key)
        selectable = schema.Selectable(when=use.when, errata=use.errata).model_copy(update={"source": use.source})
        members = {"target": use.component, "where": use.where, "part": use.part or "", "title": use.title}
        self._rule("component", name, path, selectable, suffix=":component", **members)
        for dimension, value in use.dimensions.items():
            sourced = value.model_copy(update={"source": value.source or use.source})
            self._value(f"{name}.{dimension}", sourced, (*path, "dimensions", dimension))

    def _value(self, name: str, value: schema.Value, at: Path) -> None:
        shown = value.model_dump(include={"title", "unit", "symbol", "strictest", "report", "sized"})
        if ("." in name or self.component) and (value.strictest or value.report):
            self._fault(at, "a component's values are its own; a product lists one as `use_name.value_name`")
        if not value.cases:
            self._rule("value", name, at, value, **shown, **self._definition(at, value))
            return
        if value.formula or value.lookup or value.table:
            self._fault(at, "a value with cases has no formula of its own; make it a case")
        if value.title:  # declared apart, so that a case's own title does not rename the value
            self._rule("value", name, at, schema.Selectable(), **shown)
        for key, case in value.cases.items():
            path = (*at, "cases", key)
            members = shown | {"title": case.title or value.title} | self._definition(path, case)
            if not (case.formula or case.lookup or case.table):
                self._fault(path, "a case needs a formula, lookup or table")
            members["default"] = case.default or value.default
            self._rule("value", name, path, value, case, suffix=f".{key}", **members)

    def _definition(self, path: Path, case: schema.Case) -> dict[str, Any]:
        if sum(each is not None for each in (case.formula, case.lookup, case.table)) > 1:
            self._fault(path, "give one of formula, lookup and table")
        if case.table:
            for cause in _table_faults(case.table):
                self._fault((*path, "table"), cause)
        return case.model_dump(include={"formula", "lookup", "table", "default"})

    def _check(self, name: str, check: schema.Check) -> None:
        path = ("checks", name)
        compares = check.demand is not None and check.capacity is not None
        if compares == (check.require is not None) or (not compares and (check.demand or check.capacity)):
            self._fault(path, "a check gives either demand and capacity, or require")
            return
        if check.demand == {}:
            self._fault(path, "the demand names no load")
        common = check.model_dump(
            include={"title", "part", "where", "unit", "require", "otherwise", "unmet_title", "advice", "covers"}
        )
        if check.otherwise == "review":
            common["review_kind"] = check.review_kind or "engineering"
        demands = check.demand if isinstance(check.demand, dict) else {check.load: check.demand}
        for load, demand in demands.items():
            capacity = check.capacity.get(load) if isinstance(check.capacity, dict) else check.capacity  # type: ignore[arg-type]
            if compares and capacity is None:
                self._fault((*path, "capacity"), f"there is no capacity for the {load or 'given'} load")
            suffix = f".{load}" if isinstance(check.demand, dict) else ""
            self._rule("check", name, path, check, suffix=suffix, load=load, demand=demand, capacity=capacity, **common)

    def _product(self, product: schema.Product) -> None:
        sources = self._citations(("product",), product.source)
        members = product.model_dump(exclude={"source"})
        own_files = (file for _, file in self.draft.files if file.pack == self.pack)
        members["retired"] = {key: successor for file in own_files for key, successor in file.retired.items()}
        if product.covers_codes is None:
            members |= {"covers_codes": [], "fabricated": True}
        self._add(self.content.products, Product(self.pack, self.pack, sources=sources, **members), "product")

    def _slot(self, name: str, spec: schema.DesignField) -> None:
        path: Path = ("design", name)
        if self.system is None:
            self._fault(path, "`design` belongs to a pack that has a `product`")
            return
        if bool(spec.options) == bool(spec.search):
            self._fault(path, "a design field has either options or search")
        search = []
        for place, entry in enumerate(spec.search):
            if bool(entry.values) == bool(entry.bays) or (entry.bays and not _steps_allowed(entry.bays)):
                self._fault((*path, "search", place), "give values, or bays with min <= max and at most 200 steps")
            values = [int(each) if each == int(each) else each for each in entry.values]
            search.append(
                entry.model_dump() | {"values": values, "when": self._when((*path, "search", place), entry.when)}
            )
        default = str(spec.default) if spec.options and spec.default is not None else spec.default
        slot = Slot(
            f"{self.pack}.design.{name}",
            self.pack,
            self.system,
            name,
            self._when(path, spec.when),
            {key: each.model_dump(exclude={"default"}) for key, each in spec.properties.items()},
            search,
            default,
            **spec.model_dump(include={"chosen", "same_as", "distinct", "where", "default_as"}),
            sections=spec.sections or "",
            sources=self._citations(path, spec.source) if spec.sections else [],
        )
        self._add(self.content.slots, slot, *path)
        for key, option in spec.options.items():
            self._part(name, spec, key, option)

    def _part(self, slot: str, spec: schema.DesignField, name: str, option: schema.Option) -> None:
        path = ("design", slot, "options", name)
        given = option.model_extra or {}
        for key in given.keys() - spec.properties.keys():
            self._fault((*path, key), f"`{key}` is not declared under the properties of {slot}")
        numbers = {key: each.default for key, each in spec.properties.items()} | given
        part = Part(
            f"{self.pack}.design.{slot}.{name}",
            self.pack,
            self.pack,
            slot,
            name,
            option.title or name,
            option.aliases,
            self._when(path, option.when),
            {key: float(number) for key, number in numbers.items() if number is not None},
            self._citations(path, option.source or spec.source),
            option.on_request,
            option.styles,
        )
        self._add(self.content.parts, part, *path)


def _steps_allowed(bays: schema.Bays) -> bool:
    return 0 <= (bays.max - bays.min) / bays.step <= 200


def _table_faults(table: schema.Table) -> Iterator[str]:
    if any(a >= b for marks in (table.rows, table.columns) for a, b in pairwise(marks)):
        yield "rows and columns must rise"
    if bool(table.column) != bool(table.columns):
        yield "a two-way table needs both column and columns"
    widths = {len(row) if isinstance(row, list) else 0 for row in table.cells}
    if len(table.cells) != len(table.rows) or widths != {len(table.columns)}:
        yield "cells must hold one entry for each row and column"
