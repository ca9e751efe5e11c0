import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules import conditions
from rules.conditions import ConditionError, parse
from tests.rules.plain_selection import lacks, pivots

DWELLING = parse({"family": "IBC", "stories": {"max": 3}, "any": [{"occupancy": "R-3"}, {"within": True}]})


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"family": "IBC", "stories": 3, "occupancy": "R-3"}, True),
        ({"family": "IBC", "stories": 3, "within": True}, True),
        ({"family": "IBC", "stories": 4, "occupancy": "R-3"}, False),
        ({"family": "IBC", "occupancy": "R-3"}, False),
    ],
)
def test_all_keys_and_one_alternative_must_hold(facts, expected):
    assert conditions.holds(DWELLING, facts) is expected


def test_an_absent_fact_fails_even_a_not():
    assert not conditions.holds(parse({"weather": {"not": "interior"}}), {})
    assert conditions.holds(parse({"weather": {"given": False}}), {})


def test_lacks_names_only_facts_that_could_still_help():
    assert lacks(DWELLING, {"family": "IBC", "occupancy": "R-3", "within": False}) == {"stories"}
    assert lacks(DWELLING, {"family": "IRC"}) == set()


def test_a_fact_is_a_pivot_only_while_it_alone_can_change_the_outcome():
    condition = parse({"substrate": "concrete", "cracked": False})
    assert pivots(condition, {"substrate": "concrete", "cracked": True}) == {"cracked"}
    assert pivots(condition, {"substrate": "wood", "cracked": True}) == set()


def test_satisfiable_sees_gaps_and_overlaps_in_ranges():
    def meet(a, b):
        return conditions.satisfiable(parse({"n": a})[0] + parse({"n": b})[0], {})

    assert meet({"max": 3}, {"min": 3})
    assert not meet({"below": 3}, {"min": 3})


@pytest.mark.parametrize(
    "written", [{"a": {"ne": 1}}, {"a": []}, {"a": None}, {"any": []}, {"a": {"min": "x"}}, {"a": {}}]
)
def test_a_malformed_condition_is_refused(written):
    with pytest.raises(ConditionError):
        parse(written)


WORDS = st.sampled_from(["a", "b", "any", "not", "given", "min", "max", "above", "below", ""])
VALUES = WORDS | st.booleans() | st.integers() | st.floats()
WRITTEN = st.recursive(
    VALUES | st.none(), lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3)
)


@settings(max_examples=300)
@given(st.dictionaries(WORDS, WRITTEN, max_size=3), st.dictionaries(WORDS, st.integers(-2, 2)))
def test_any_condition_is_refused_or_can_be_matched(written, facts):
    try:
        condition = parse(written)
    except ConditionError:
        return
    assert len(condition) <= conditions.MAX_BRANCHES
    if conditions.holds(condition, facts):
        assert conditions.possible(condition, facts)
