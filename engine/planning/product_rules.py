"""The rules, design fields and parts that one product draws on."""

from collections.abc import Iterator

from engine.lazy import cached_property
from engine.planning.batches import Batch, batches_of
from rules import conditions
from rules.components import ComponentUses
from rules.model import GROUP_FIELDS, Condition, Content, Part, Product, Rule, Slot
from rules.parts import Parts
from rules.selection import Bits, Selector


def search_id(slot: Slot, place: int) -> str:
    return f"{slot.id}#{place}"


def conditions_in(content: Content) -> Iterator[tuple[str, str | None, Condition]]:
    """Each after the id and the system of what it selects."""
    for records in (content.rules, content.slots, content.parts):
        yield from ((each.id, each.system, each.when) for each in records)
    for slot in content.slots:
        yield from ((search_id(slot, place), slot.system, each["when"]) for place, each in enumerate(slot.search))


class ProductRules:
    """What one product, or none, draws on: its own records and the shared rules."""

    def __init__(self, content: Content, product: Product | None, shared_rules: list[Rule], selector: Selector) -> None:
        self.product = product
        self.selector = selector
        system = product.id if product else None
        self.slots = {slot.name: slot for slot in content.slots if slot.system == system}
        self.parts: dict[str, dict[str, Part]] = {name: Parts(slot) for name, slot in self.slots.items()}
        for part in content.parts:
            if part.system == system:
                self.parts[part.slot][part.name] = part
        rules = shared_rules + [rule for rule in content.rules if system and rule.system == system]
        self.values: dict[str, list[Rule]] = {}
        for rule in rules:
            if rule.kind == "value":
                self.values.setdefault(rule.name, []).append(rule)
        self.statements = [rule for rule in rules if rule.kind not in ("value", "component")]
        self.uses = ComponentUses(rules)
        named = {"", *(use.rule.target for use in self.uses.by_id.values())}
        sized = (rule for rule in rules if rule.sized and rule.component in named)
        self.sized = {rule.name: rule.bare_name for rule in sized}  # each value that stands for a design field
        self.overriders: dict[str, list[Rule]] = {}
        for rule in self.statements:
            for target in rule.overrides:
                self.overriders.setdefault(target, []).append(rule)
        self.strictest = {rule.name: rule.strictest for rule in rules if rule.strictest}
        listed = [rule for rule in rules if rule.strictest or rule.report]
        listed = [rule for rule in listed if self.product or "kind" not in conditions.facts_tested(rule.when)]
        self.reported = list(dict.fromkeys(rule.name for rule in listed))
        self.dimensions = [name for name in self.slots if name not in GROUP_FIELDS]
        # Each is one dimension of the arrays. Those that a search seldom varies go outermost, where they cost nothing.
        self.layout = sorted(self.dimensions, key=self._is_searched)[::-1]
        self._batches: dict[str, list[Batch]] = {}

    @cached_property
    def axes_watched(self) -> Bits:
        """The bits of a selection that decide the design fields and their options."""
        ids = [part.id for parts in self.parts.values() for part in parts.values()]
        for slot in self.slots.values():
            ids += [slot.id, *(search_id(slot, place) for place in range(len(slot.search)))]
        return self.selector.watched(ids)

    def batches(self, kind: str) -> list[Batch]:
        if kind not in self._batches:
            rules = [rule for rule in self.statements if rule.kind == kind]
            self._batches.setdefault(kind, batches_of(rules, self.overriders, self.selector))
        return self._batches[kind]

    def _is_searched(self, name: str) -> bool:
        slot = self.slots[name]
        usual = [part for part in self.parts[name].values() if not part.on_request]
        return not slot.same_as and (len(usual) > 1 or any(len(each["values"]) != 1 for each in slot.search))

    def declared(self, name: str, member: str) -> str:
        """A value's title, unit or symbol. A declaration names it better than any one case."""
        rules = sorted(self.values.get(name, ()), key=lambda rule: rule.defines)
        return next((text for rule in rules if (text := getattr(rule, member))), "")
