"""Quantities are worked independently. On steel the fictional rail spans 62.8 in, so 20 ft takes five posts."""

import csv
import json
import os
import pickle
import subprocess
import sys

import openpyxl
import pytest

import guardspec
from guardspec.cli import main
from kb import decisions
from tests.small_catalogue import EXAMPLES, SITE

STEEL = {"code": "IBC 2021", "height": 42, "substrate": "steel", "weather": "interior"}
PRICES = {"post FP2": 100, "top rail FR2": 10, "anchor bolt": 2}
RUNS = str(EXAMPLES / "runs.csv")


def amounts(result):
    return {line["item"]: line["amount"] for line in result["totals"]["quantities"]}


def recorded(space):
    with space.database.reading() as connection:
        return len(connection.execute(decisions.DECISIONS.select()).all())


def written(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "runs.csv"
    path.write_text(text, encoding)
    return path


def test_each_run_is_its_recorded_configure(space):
    jobs = [STEEL | {"length": 20}, SITE | {"length": 11}]
    for job, run in zip(jobs, guardspec.schedule(jobs, db=space)["runs"], strict=True):
        best = guardspec.configure(job, db=space)["options"][0]
        assert (run["verdict"], run["design"], run["governing"]) == ("pass", best["design"], best["governing"])
        assert decisions.fetch(space.database, run["decision_id"]).read_job() == job


def test_totals_and_cost(space):
    result = guardspec.schedule([{"length": 20}, {"length": 10}], STEEL, prices=PRICES, db=space)
    assert amounts(result) == {"anchor bolt": 32, "post FP2": 8, "top rail FR2": 30}
    assert result["totals"]["cost"] == {"total": 8 * 100 + 30 * 10 + 32 * 2, "priced": 1164, "unpriced": []}


def test_an_unpriced_item_leaves_no_total(space):
    partial = guardspec.schedule([{"length": 20}], STEEL, prices={"post FP2": 100, "top rail FR2": 10}, db=space)
    assert partial["totals"]["cost"] == {"total": None, "priced": 700, "unpriced": ["fictional-rail anchor bolt"]}


def test_bad_rows_are_reported_and_the_others_go_on(space, tmp_path):
    rows = "Mark,Height,Length,Weather\nA,42,20,interior\n\nB,tall,9,interior\nC,36,9,interior\nD,42,,interior\nE,42,9,"
    fields = {"code": "IBC 2021", "substrate": "steel"}
    result = guardspec.schedule(written(tmp_path, rows), fields, prices=PRICES, db=space)
    _, bad, low, _, windy = runs = result["runs"]
    assert [(run["row"], run["name"], run["verdict"]) for run in runs] == [
        (2, "A", "pass"), (4, "B", "error"), (5, "C", "fail"), (6, "D", "pass"), (7, "E", "incomplete"),
    ]  # fmt: skip
    assert result["verdict"] == "error"
    assert (bad["problems"][0]["field"], bad["decision_id"]) == ("height", None)
    assert low["design"] is None
    assert "Too low: 36 in. IBC 2021 requires at least 42 in" in low["reason"]
    assert "wind speed" in windy["reason"]
    left_out = {each["reason"]: each["rows"] for each in result["totals"]["left_out"]}
    assert left_out == {"bad input": [4], "no option": [5], "no length": [6], "an input is missing": [7]}
    assert amounts(result)["post FP2"] == 5
    assert result["totals"]["cost"] == {"total": None, "priced": 740, "unpriced": []}


def test_arguments_override_rows_and_say_so(space, tmp_path):
    path = written(tmp_path, "name,height\nA,48\nB,3'-6\"\nC,\nD,#REF!\n")
    result = guardspec.schedule(path, STEEL, db=space)
    assert [run["job"]["height"] for run in result["runs"]] == [42] * 4
    assert result["notices"] == ["The argument height=42 overrides the height given in row 2."]


def test_a_bad_argument_is_refused_once(space):
    with pytest.raises(guardspec.JobError, match="did you mean height"):
        guardspec.schedule([STEEL], {"hieght": 42}, db=space)


def test_listed_rows_carry_extra_keys_but_not_misspelt_fields(space):
    carried, misspelt = guardspec.schedule([STEEL | {"Level": 3, "length": 9}, STEEL | {"lenght": 9}], db=space)["runs"]
    assert (carried["verdict"], carried["extra"]) == ("pass", {"Level": "3"})
    assert "did you mean length" in misspelt["error"]


def test_a_file_as_a_spreadsheet_saves_it(space, tmp_path):
    text = "Garde-corps;;;\n;;;\nMARK;Height (mm);Length (m);Drop;Étage\nG1;1066,8;6,0960;n/a;Café\n"
    fields = {name: value for name, value in STEEL.items() if name != "height"}
    result = guardspec.schedule(written(tmp_path, text, "cp1252"), fields, db=space)
    (run,) = result["runs"]
    assert (run["job"], run["extra"]) == (STEEL | {"name": "G1", "length": 20}, {"Étage": "Café"})
    assert "read as blank, under drop" in " ".join(result["notices"])


def test_one_product_puts_verdicts_before_economy_and_records_no_trial(space):
    concrete = SITE | {"length": 24, "mount": "surface"}  # five bays of the one rail, four of the other
    assert guardspec.schedule([concrete], one_product=True, db=space)["product"] == "other-rail"
    before = recorded(space)
    result = guardspec.schedule([concrete, concrete, STEEL], one_product=True, db=space)
    assert recorded(space) == before + 3
    assert [run["design"]["system"] for run in result["runs"]] == ["fictional-rail"] * 3
    assert [(each["system"], each["counts"]["fail"]) for each in result["products"]] == [
        ("fictional-rail", 0), ("other-rail", 1),
    ]  # fmt: skip


def test_one_product_goes_by_cost(space):
    prices = PRICES | {"other-rail post FP2": 1000}
    result = guardspec.schedule([SITE | {"length": 24, "mount": "surface"}], one_product=True, prices=prices, db=space)
    assert result["products"][0]["system"] == "fictional-rail"
    assert result["products"][0]["cost"] == result["totals"]["cost"]["total"] == 6 * 100 + 24 * 10 + 24 * 2


def test_one_product_keeps_to_the_system_that_rows_name(space):
    one, other = SITE | {"system": "fictional-rail"}, SITE | {"system": "other-rail"}
    assert guardspec.schedule([SITE, other], one_product=True, db=space)["runs"][0]["job"]["system"] == "other-rail"
    with pytest.raises(guardspec.JobError, match="fictional-rail in row 1; other-rail in row 2"):
        guardspec.schedule([one, other], one_product=True, db=space)


def test_workers_give_the_same_runs_in_the_same_order(space, monkeypatch):
    monkeypatch.setattr("guardspec.scheduling.project.ADVISED_RUNS", 10)  # so that it is sorted, as a long one is
    jobs = [(STEEL if number % 3 else SITE) | {"length": 5 + number / 10} for number in range(90)]
    steps = []
    alone = guardspec.schedule(jobs, workers=1, db=space)
    shared = guardspec.schedule(jobs, workers=2, progress=lambda *step: steps.append(step), db=space)
    for job, one, other in zip(jobs, alone["runs"], shared["runs"], strict=True):
        assert decisions.fetch(space.database, other["decision_id"]).read_job() == job
        assert one | {"decision_id": ""} == other | {"decision_id": ""}
    assert len(steps) > 1
    assert steps[-1] == ("Deciding", 90, 90)


def test_workers_end_with_a_parent_that_is_killed(space):
    script = (
        "import os, pickle, sys; from engine.planning.catalogue import Catalogue\n"
        "from guardspec.scheduling.workers import *\n"
        "with Workers(Catalogue(pickle.load(sys.stdin.buffer)), 2): os._exit(9)"
    )
    # The workers hold the parent's stderr, so it reaches its end only when they have gone.
    done = subprocess.run(
        [sys.executable, "-c", script],
        input=pickle.dumps(space.catalogue().content),
        capture_output=True,
        timeout=120,
        cwd=EXAMPLES.parent,
    )
    assert (done.returncode, done.stderr) == (9, b"")


def test_a_worker_loads_no_database_library():
    script = "import sys, guardspec.scheduling.tasks, guardspec.scheduling.workers; print('sqlalchemy' in sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=EXAMPLES.parent)
    assert done.stdout == "False\n"


def test_no_result_without_its_record(space, tmp_path, monkeypatch):
    def full(*_):
        raise guardspec.StoreError("the disk is full")

    monkeypatch.setattr(decisions, "record", full)
    with pytest.raises(guardspec.StoreError):
        guardspec.schedule([STEEL], output=tmp_path / "out.csv", db=space)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["runs.csv", "link.csv", "absent/out.xlsx", "out.pdf", "folder.csv"])
def test_a_bad_output_is_refused_before_the_work(space, tmp_path, name):
    path = written(tmp_path, "name\nA\n")
    os.link(path, tmp_path / "link.csv")
    (tmp_path / "folder.csv").mkdir()
    before = recorded(space)
    with pytest.raises(guardspec.JobError) as caught:
        guardspec.schedule(path, STEEL, output=tmp_path / name, db=space)
    assert (caught.value.field, recorded(space), path.read_text()) == ("output", before, "name\nA\n")


def test_text_stays_text_in_both_kinds_of_file(space, tmp_path):
    names = ["=1+1", "+1", "-1", "@A1", "#N/A", "bell\x07"]
    jobs = [STEEL | {"name": name, "length": 10, "=note": name} for name in names]
    guardspec.schedule(jobs, output=tmp_path / "out.csv", db=space)
    lines = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    expected = ["'=1+1", "'+1", "'-1", "'@A1", "#N/A", "bell "]
    assert [line["name"] for line in lines] == [line["'=note"] for line in lines] == expected

    guardspec.schedule(jobs, prices=PRICES, output=tmp_path / "out.xlsx", db=space)
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert [cell.value for cell in book["Runs"]["B"]] == ["name", *names[:-1], "bell "]
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n", "f"}
    formulas = [cell.value for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert "=1+1" not in formulas
    assert book["Runs"].freeze_panes == "C2"
    book = openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True)
    assert ("Total cost", 6 * (3 * 100 + 10 * 10 + 12 * 2)) in [(row[1], row[7]) for row in book["Totals"].values]


def test_the_examples_are_read_priced_and_their_lights_counted(capsys):
    assert main(["schedule", RUNS, "--prices", str(EXAMPLES / "prices-fictional.csv"), "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert [run["name"] for run in result["runs"]] == ["G1", "G2", "G3", "G4", "G5"]
    assert result["totals"]["cost"]["total"] == pytest.approx(sum(run["cost"]["total"] for run in result["runs"]))
    bays = sum(round(run["job"]["length"] * 12 / run["design"]["post_spacing"]) for run in result["runs"])
    glass = [line for line in result["totals"]["quantities"] if line["item"].startswith("glass")]
    assert sum(int(line["size"].split()[0]) for line in glass) == bays


@pytest.mark.parametrize(
    ("rows", "status"),
    [
        (["42,glass,interior", "42,picket,interior"], 4),
        (["42,picket,interior", "42,glass,exposed"], 3),
        (["42,glass,exposed", "30,glass,interior"], 1),
        (["30,glass,interior", "tall,glass,interior"], 2),
    ],
)
def test_the_exit_status_is_the_worst_rows(tmp_path, capsys, rows, status):
    path = written(tmp_path, "\n".join(["height,infill,weather", *rows]))
    site = ["code=IBC 2021", "system=fhc-ar", "substrate=wood", "specific_gravity=0.5"]
    assert main(["schedule", str(path), *site]) == status
    printed = capsys.readouterr()
    assert "Row 3, " in printed.out
    assert ("row 3, height" in printed.err) == (status == 2)


def test_a_qty_column_multiplies_totals_and_cost_once(space, tmp_path):
    path = written(tmp_path, "Mark,Qty,Length\nTyp. balcony,24,10\nRoof,1,20\nTotal,25,260\n")
    result = guardspec.schedule(path, STEEL, prices=PRICES, one_product=True, db=space)
    assert amounts(result) == {"post FP2": 24 * 3 + 5, "top rail FR2": 260, "anchor bolt": 4 * 77}
    assert result["totals"]["cost"]["total"] == result["products"][0]["cost"] == 77 * 100 + 260 * 10 + 308 * 2
    assert (result["runs"][0]["extra"], result["extra_columns"]) == ({"Qty": "24"}, ["Qty"])


def test_a_preview_records_nothing_and_a_map_settles_a_column(space, tmp_path, capsys):
    path = written(tmp_path, "Mark,Length,Count,Kd\nA,10,2,1.0\n")
    before = recorded(space)
    assert not guardspec.preview_schedule(path, STEEL, db=space)["ready"]
    with pytest.raises(guardspec.JobError, match="Count=quantity"):
        guardspec.schedule(path, STEEL, db=space)
    assert recorded(space) == before
    result = guardspec.schedule(path, STEEL, column_map={"Count": "quantity"}, db=space)
    assert (amounts(result)["top rail FR2"], result["notices"][0]) == (20, f"Warning: {result['warnings'][0]}")

    command = ["schedule", str(path), "code=IBC 2021", "--preview"]
    assert (main(command), main([*command, "--map", "Count=quantity", "--map", "Kd="])) == (2, 0)
    assert "1 run, 20 ft in all" in capsys.readouterr().out
    assert main([*command, "--map", "Count=quantity", "--map", "Kd=", "--package", "calc.pdf"]) == 2
    assert "a preview writes nothing" in capsys.readouterr().err
