import numpy as np
import pytest

from engine.reporting.condensed import Condenser
from engine.reporting.trace import Trace
from engine.solving.design_check import DesignCheck
from tests.small_catalogue import DESIGN, SITE, small_catalogue

VALUES = """
values:
  thick: {title: Thick, formula: height / 6, source: Test}
  thin: {title: Thin, formula: slab_thickness / 2, source: Test}
  tall: {title: Tall, formula: height > 40 or slab_thickness > 1, source: Test}
  picked: {title: Picked, formula: 2 * (thin if not tall else thick), source: Test}
  by_site: {title: By site, formula: "1 if substrate in ['wood', 'steel'] else 2", source: Test}
  twice: {title: Twice, formula: thick + thick(height=2 * height), source: Caller}
  read: {title: Read, table: {row: height, rows: [36, 48], cells: [10, 20]}, source: Test}
  rating: {title: Rating, formula: 1200, source: Test}
  allowed: {title: Allowed, unit: lb, formula: rating / 2.5, source: Test}
  far_edge: {title: Far edge, unit: in, formula: 1200, source: Test}
"""


@pytest.fixture(scope="module")
def step():
    catalogue = small_catalogue(more=VALUES)

    def step(name, **changes):
        with np.errstate(all="ignore"):
            design_check = DesignCheck(catalogue, SITE | DESIGN | changes)
            trace = Trace(design_check.candidate)
            steps = [trace.step(scope.name(name)) for scope in design_check.group.scopes]
        return steps if len(steps) > 1 else steps[0]

    return step


def test_only_the_branch_taken_is_kept_with_the_test_that_settled_it(step):
    picked = step("picked")
    assert picked.term.evaluate() == picked.value == 14
    assert [each.name for each in picked.inputs()] == ["height", "thick"]
    assert [test.kind for test in picked.conditions] == [">"]


def test_a_test_that_fails_is_stated_as_what_is_true(step):
    picked = step("picked", height=36, slab_thickness=1)
    assert [(test.kind, test.evaluate()) for test in picked.conditions] == [("<=", 1), ("<=", 1)]
    [choice] = step("by_site").conditions
    assert (choice.kind, choice.operands[1].text) == ("==", "concrete")


def test_a_call_is_a_second_step_whose_argument_cites_the_caller(step):
    first, second = step("twice").inputs()
    [argument] = second.inputs()
    assert (first.value, second.value, argument.name, argument.value) == (7, 14, "height", 84)
    assert [source["clause"] for source in argument.sources] == ["Caller"]


def test_a_table_names_the_points_that_it_is_read_between(step):
    read = step("read")
    assert (read.value, read.term.text) == (15, "between 10 at 36 and 20 at 48")


def test_a_value_that_two_codes_work_alike_is_one_step(step):
    first, second = step("point_load", code=["IBC 2018", "IBC 2021"])
    assert first is second and {source["document"] for source in first.sources} >= {"IBC 2018", "IBC 2021"}


@pytest.mark.parametrize(("name", "value"), [("rating", 1200), ("allowed", 480), ("far_edge", np.inf)])
def test_only_a_length_in_inches_is_taken_for_an_edge_that_is_not_there(step, name, value):
    assert Condenser(brief=False).step(step(name)).value == value
