"""durable-rules must select exactly what the plain matcher does."""

import gc
import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from rules import conditions, durable, selection
from rules.selection import PlainMatcher
from tests.rules.plain_selection import lacks, pivots

needs_core = pytest.mark.skipif(not durable.AVAILABLE, reason="durable-rules does not run on this Python")

# Among these are the names, numbers and texts that the library is known to misread.
DOMAINS = {
    "liquid": ["a", "b", "30", 'quo"te', "é"],
    "costarring": ["a", "b", "c"],
    "id": [True, False],
    "sid": [0, 1e-05, 3, 3.0, 49, 50, -2, 1e16],
    "edition": list(range(2000, 2030, 3)),
    "many": [f"v{n}" for n in range(40)],
}


def random_test(rng):
    fact = rng.choice(list(DOMAINS))
    values = DOMAINS[fact]
    name = rng.choice(["in", "in", "not", "given", *(conditions.ORDERINGS if fact in ("sid", "edition") else ())])
    if name == "given":
        return [name, fact, rng.random() < 0.5]
    if name in ("in", "not"):
        return [name, fact, list(dict.fromkeys(rng.sample(values, rng.randint(1, len(values)))))]
    return [name, fact, rng.choice(values)]


def random_conditions(rng, count):
    return [
        [[random_test(rng) for _ in range(rng.randint(0, 5))] for _ in range(rng.randint(1, 3))] for _ in range(count)
    ]


def random_facts(rng):
    return {fact: rng.choice(values) for fact, values in DOMAINS.items() if rng.random() < 0.85}


@needs_core
@pytest.mark.parametrize("seed", range(12))
def test_it_agrees_with_the_plain_matcher(seed):
    rng = random.Random(seed)
    rules = random_conditions(rng, rng.choice([1, 20, 300]))
    ours, plain = durable.DurableMatcher(rules), PlainMatcher(rules)
    for _ in range(60):
        facts = random_facts(rng)
        assert ours.match(facts) == plain.match(facts), facts


@needs_core
def test_it_agrees_from_many_threads_and_after_others_are_freed():
    rng = random.Random(99)
    rules = random_conditions(rng, 100)
    ours, plain = durable.DurableMatcher(rules), PlainMatcher(rules)
    durable.DurableMatcher(rules)
    gc.collect()
    trials = [random_facts(rng) for _ in range(400)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(ours.match, trials)) == [plain.match(facts) for facts in trials]


@needs_core
def test_more_matches_than_the_core_holds_all_fire():
    assert durable.DurableMatcher([[[]]] * 300).match({}) == set(range(300))


@pytest.mark.parametrize("available", sorted({False, durable.AVAILABLE}))
def test_a_selection_agrees_with_each_condition_read_whole(available, monkeypatch):
    monkeypatch.setattr(durable, "AVAILABLE", available)
    rng = random.Random(5)
    rules = random_conditions(rng, 12)
    design_facts = set(rng.sample(sorted({fact for each in rules for fact in conditions.facts_tested(each)}), 2))
    monkeypatch.setattr(selection, "DESIGN_FACTS", design_facts)
    selector = selection.Selector((str(place), None, condition) for place, condition in enumerate(rules))
    for _ in range(1500):
        facts = random_facts(rng)
        selected = selector.select(selector.match_site(facts), {each: facts[each] for each in design_facts & {*facts}})
        for place, each in enumerate(rules):
            holds = conditions.holds(each, facts)
            assert selected.applies(str(place)) == holds
            assert selected.lacks(str(place)) == (set() if holds else lacks(each, facts))
            assert selected.pivots(selector.watched([str(place)])) == pivots(each, facts)


def test_an_item_of_one_system_is_not_selected_for_another():
    on_wood = conditions.parse({"substrate": "wood", "weather": "exposed"})
    selector = selection.Selector([("ours", "a", on_wood), ("theirs", "b", on_wood), ("shared", None, on_wood)])
    whole, partial = (
        selector.select(selector.match_site(facts), {"system": "a"})
        for facts in ({"substrate": "wood", "weather": "exposed"}, {"substrate": "wood"})
    )
    assert [whole.applies(each) for each in ("ours", "theirs", "shared")] == [True, False, True]
    assert [partial.lacks(each) for each in ("ours", "theirs", "shared")] == [{"weather"}, set(), {"weather"}]
    assert whole.pivots(selector.watched(["theirs"])) == set()


@needs_core
def test_it_agrees_on_the_shipped_rules(catalogue):
    rng = random.Random(1)
    content = catalogue.content
    rules = [record.when for record in (*content.rules, *content.parts) if record.when != [[]]]
    ours, plain = durable.DurableMatcher(rules), PlainMatcher(rules)
    for _ in range(40):
        code, product = rng.choice(content.codes), rng.choice(content.products)
        parts = catalogue.rules_for(product.id).parts
        facts = {**code.facts, "code": code.id, "system": product.id, "kind": product.kind}
        facts |= {slot: rng.choice(list(parts[slot])) for slot in ("mount", "infill")}
        for field in (each for each in content.fields if each.is_fact and rng.random() < 0.8):
            facts[field.id] = rng.choice(
                list(field.choices) or ([True, False] if field.type == "boolean" else [1, 3, 4, 49, 50])
            )
        assert ours.match(facts) == plain.match(facts)
