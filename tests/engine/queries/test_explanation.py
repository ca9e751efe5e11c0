from engine.queries.explanation import explain
from tests.small_catalogue import small_catalogue

PACK = """
values:
  root: {title: Root, formula: 2, source: Test}
  by_formula: {title: A, formula: root + 1, source: Test}
  by_argument: {title: B, formula: by_formula(root=2 * root), source: Test}
  by_row: {title: C, table: {row: root, rows: [1, 3], cells: [10, 20]}, source: Test}
  by_lookup: {title: D, lookup: {by: root, values: {"2": 5}}, source: Test}
checks:
  by_where: {title: E, part: guard, where: root > 1, require: height > 1, source: Test}
"""


def test_a_value_is_used_by_whatever_reads_it_in_any_of_its_formulas():
    [entry] = explain(small_catalogue(more=PACK), "root")["matches"]
    assert set(entry["used_by"]) == {"by_formula", "by_argument", "by_row", "by_lookup", "fictional-rail.by_where"}
