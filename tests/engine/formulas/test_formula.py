import math
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.formulas import tables
from engine.formulas.arithmetic import collapsed, text_code
from engine.formulas.formula import FormulaError, compile_formula

NAN = math.nan


def worked(text, as_array=False, **names):
    formula = compile_formula(text)
    numbers = [text_code(v) if isinstance(v := names[each.name], str) else np.float64(v) for each in formula.references]
    with np.errstate(all="ignore"):
        return float(np.ravel(formula.function(*(np.full(2, each) if as_array else each for each in numbers)))[0])


@pytest.mark.parametrize("as_array", [False, True])
@pytest.mark.parametrize(
    ("text", "names", "expected"),
    [
        ("k * sqrt(f) * h ** 1.5", {"k": 21, "f": 4000, "h": 5.75}, 18313),
        ("min(a, 3, b) + max(a, -b)", {"a": 5, "b": 4}, 8),
        ("1 < a <= 2", {"a": 2}, 1),
        ("a if a > b else b", {"a": 1, "b": 2}, 2),
        ("shoe in ['A', 'B'] and not shoe == 'A'", {"shoe": "B"}, 1),
        ("ceil(240 / (240 / a))", {"a": 7}, 7),
        ("cos(a)", {"a": 60}, 0.5),
        ("a if b else c", {"a": 1, "b": 1, "c": NAN}, 1),
        ("a > 1 and b > 1", {"a": 0, "b": NAN}, 0),
        ("a > 1 or b > 1", {"a": NAN, "b": 2}, 1),
        ("given(a)", {"a": NAN}, 0),
    ],
)
def test_a_formula_gives_what_it_reads_as(text, names, expected, as_array):
    assert worked(text, as_array, **names) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("as_array", [False, True])
@pytest.mark.parametrize(
    "text",
    ["a < 1", "a >= 1", "a == 1", "a != 1", "not a", "1 if a > 0 else 2", "min(a, 1)", "max(1, a)", "a ** 0", "1 ** a",
     "a not in [1, 2]", "a > 1 and true", "a > 1 or false", "a * 0", "(-8) ** 0.5"],
)  # fmt: skip
def test_an_unknown_stays_unknown(text, as_array):
    assert math.isnan(worked(text, as_array, a=NAN))


@pytest.mark.parametrize(
    "text",
    ["a and b", "a or b", "not a", "a < b", "a <= b", "a == b", "a != b", "a in [0, b]", "1 if a else b",
     "a if a > b and b else -1", "0 < a < b", "given(a) and a > 0 or b"],
)  # fmt: skip
def test_each_candidate_in_an_array_gets_what_it_would_get_alone(text):
    formula = compile_formula(text)
    rows = [[0, 1, 2, -1, NAN], [0, 0], [1, 1], [NAN, NAN], [2, NAN], [0, NAN], [1, 2, 1]]
    for a, b in product(rows, repeat=2):
        arrays = {"a": np.array(a, dtype=float)[:, None], "b": np.array(b, dtype=float)}
        together = formula.function(*(arrays[each.name] for each in formula.references))
        alone = [[worked(text, a=one, b=other) for other in b] for one in a]
        np.testing.assert_array_equal(np.broadcast_to(together, (len(a), len(b))), alone)


@pytest.mark.parametrize("size", [2, 3, 2000])
def test_only_an_array_that_is_alike_throughout_becomes_one_number(size):
    assert collapsed(np.full(size, 2.5)) == np.float64(2.5)
    assert math.isnan(collapsed(np.full(2, NAN)))
    for place, other in product((0, size // 2, -1), (2.5000000001, NAN)):
        numbers = np.full(size, 2.5)
        numbers[place] = other
        assert collapsed(numbers) is numbers


@pytest.mark.parametrize(
    "text",
    ["__import__('os')", "a.b.c", "().__class__", "a[0]", "lambda: 1", "[x for x in a]", "f'{a}'", "'text'",
     "a ^ 2", "a % 2",
     "sqrt(1, 2)", "min(1)", "sqrt", "a(**b)", "a(1)", "(a := 1)", "1j", "1e999", "", "a is b", "-" * 100 + "1",
     "(" * 500 + "1" + ")" * 500, "1+" * 2000 + "1", "a(x=" * 150 + "1" + ")" * 150, "a # b", "1if a else 2", "None"],
)  # fmt: skip
def test_anything_outside_the_subset_is_refused(text):
    with pytest.raises(FormulaError):
        compile_formula(text)


def test_a_huge_power_is_infinite_at_once():
    assert worked("9 ** 9 ** 9 ** 9") != 0


PIECES = [
    "a",
    "b.c",
    "1",
    "2.5",
    "'t'",
    "(",
    ")",
    "[",
    "]",
    ",",
    "=",
    "==",
    "<",
    "+",
    "**",
    "-",
    " if ",
    " else ",
    " in ",
    " not ",
    " and ",
    "min",
    "given",
    ".",
]


@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(PIECES), max_size=12).map("".join)))
def test_any_text_compiles_and_runs_or_is_refused(text):
    try:
        formula = compile_formula(text)
    except FormulaError:
        return
    with np.errstate(all="ignore"):
        assert isinstance(formula.function(*[np.float64(2)] * len(formula.references)), np.float64)


def test_a_table_interpolates_and_knows_nothing_outside_or_beside_a_hole():
    table = tables.interpolator({"rows": [0, 10], "columns": [1, 2, 3], "cells": [[0, 10, None], [20, 30, 40]]})
    at = lambda x, y: float(table(np.float64(x), np.float64(y)))  # noqa: E731
    assert (at(5, 1.5), at(0, 2), at(10, 3)) == (15, 10, 40)
    assert all(math.isnan(each) for each in (at(11, 1), at(5, 2.5), at(NAN, 1)))


def test_a_clamped_table_holds_its_end_values():
    table = tables.interpolator({"rows": [0, 10], "cells": [1, 2], "outside": "clamp"})
    assert table(np.array([-5.0, 5, 50])).tolist() == [1, 1.5, 2]
