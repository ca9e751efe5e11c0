from engine.queries import decide
from guardspec.workspace import read_job
from tests.small_catalogue import DESIGN, SITE, small_catalogue

SLEEVES = """
fields:
  sleeve: {type: number, design: true, unit: in, min: 1, max: 99, label: Sleeve, help: A sleeve.}
values:
  sleeve_needed: {title: Needed, unit: in, formula: 2 + length / 2, source: Section 2}
  sleeve: {formula: sleeve_needed, sized: true, source: Section 2}
quantities:
  sleeves: {item: sleeve stock, amount: 2 * sleeve, unit: each, per_leg: true}
"""


def test_each_leg_orders_the_size_that_the_whole_run_needs():
    catalogue = small_catalogue(more=SLEEVES)
    job = read_job(catalogue, SITE | DESIGN | {"legs": "20 ft, 4 ft"})
    amounts = {each["item"]: each["amount"] for each in decide.check(catalogue, job)[0]["quantities"]}
    assert amounts["sleeve stock"] == 2 * 2 * (2 + 24 / 2)
