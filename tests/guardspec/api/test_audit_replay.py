"""Replay and impact. On the fictional rail, the line load puts 50 x spacing / 12 x 42 in-lb on an anchorage."""

import copy
import json
import math

import pytest

import guardspec
from engine.reporting.result_diff import discrepancies, evidence_discrepancies
from guardspec.deciding import work
from guardspec.workspace import read_job
from kb import decisions
from tests.guardspec.api.test_audit_trail import command  # noqa: F401
from tests.kb.stores import JOB, kind, only_sqlite, rail, store, template  # noqa: F401
from tests.small_catalogue import SITE, small_catalogue

WEAKER_PLATE = ("moment: 11000", "moment: 9000")


@pytest.fixture
def space(store):  # noqa: F811
    return store.open()


def test_replay_uses_the_decisions_own_version_and_arguments(store, space):  # noqa: F811
    made = [
        guardspec.check(JOB, db=space),
        guardspec.check(JOB | {"top_rail": "FR1"}, prices={"anchor bolt": 2}, db=space),
        guardspec.configure(SITE | {"length": 20}, prices={"anchor bolt": 2}, limit=1, db=space),
        guardspec.configure(SITE | {"concrete_strength": 2500}, db=space),
    ]
    space.knowledge.load(rail(WEAKER_PLATE))
    before, fresh = store.counts(), store.open()
    for result in made:
        replayed = guardspec.replay(result["decision_id"], db=fresh)
        assert (replayed["identical"], replayed["differences"]) == (True, [])
        assert replayed["kb_version"] == result["kb_version"]
    assert store.counts() == before


def test_replay_refuses_altered_knowledge(store, space, command):  # noqa: F811
    made = guardspec.check(JOB, db=space)["decision_id"]
    store.alter("parts", "UPDATE parts SET record = replace(record, '11000', '9000')")
    status, _, error = command(store.open(), "replay", made)
    assert (status, "has been altered" in error) == (2, True)


def test_replay_shows_that_the_engine_has_changed(space, command, monkeypatch):  # noqa: F811
    made = guardspec.check(JOB, db=space)["decision_id"]
    monkeypatch.setattr("engine.formulas.display.ratio_of", lambda *_: 0.5)
    found = {
        each["at"]: (each["recorded"], each["replayed"]) for each in guardspec.replay(made, db=space)["differences"]
    }
    assert found["checks[post-and-rail.anchorage_moment.line].ratio"] == (10500 / 11000, 0.5)
    status, out, _ = command(space, "replay", made)
    assert (status, out.startswith("DIFFERENT")) == (1, True)


def with_condition(factor=2, depth=4):
    value = f"needed: {{title: Pull, formula: {factor} * point_load, source: Section 4}}"
    note = f'pull: {{kind: condition, text: "Anchors {depth} in deep hold {{needed}} lb.", source: Section 4}}'
    return rail(("\nvalues:\n", f"\nvalues:\n  {value}\n"), ("\nnotes:\n", f"\nnotes:\n  {note}\n"))


@pytest.mark.parametrize(
    ("edit", "now"),
    [({"factor": 4}, "Anchors 4 in deep hold 800 lb."), ({"depth": 6}, "Anchors 6 in deep hold 400 lb.")],
)
def test_impact_lists_a_pass_whose_condition_has_changed(space, command, edit, now):  # noqa: F811
    space.knowledge.load(with_condition())
    checked = guardspec.check(JOB, db=space)
    guardspec.configure(JOB, db=space)
    assert {"id": "fictional-rail.pull", "values": {"needed": 400}, "stated": [4]} in checked["condition_figures"]
    assert guardspec.impact(db=space)["changed"] == []
    space.knowledge.load(with_condition(**edit))
    check, search = guardspec.impact(db=space)["changed"]
    change = {"id": "fictional-rail.pull", "was": "Anchors 4 in deep hold 400 lb.", "now": now}
    assert (check["now"], check["conditions"], search["options"][0]["conditions"]) == ("pass", [change], [change])
    status, out, _ = command(space, "impact")
    assert (status, f"Now: {now}" in out) == (1, True)
    later = guardspec.check(JOB, db=space)
    assert [each["at"].partition("[")[0] for each in discrepancies(checked, later)].count("condition_figures") == 1


@pytest.fixture(scope="module")
def outcome(small):
    return json.loads(json.dumps(work(small, "check", read_job(small, JOB))[0]))


def test_last_bits_wording_and_new_fields_are_no_difference(outcome):
    later = copy.deepcopy(outcome) | {"new_field": 1, "conditions": ["Reworded."]}
    later["checks"].reverse()
    later["values"]["new_value"] = {"value": 1}
    for check in later["checks"]:
        check |= {"message": "Reworded.", "new_field": 1}
        if check["ratio"]:
            check["ratio"] = math.nextafter(check["ratio"], 0)
    later["governing"]["id"] = "its equal"
    assert list(discrepancies(outcome, later)) == []


@pytest.mark.parametrize(
    ("change", "at"),
    [
        (lambda result: result.update(verdict="review"), "verdict"),
        (lambda result: result["design"].update(post_spacing=54), "design.post_spacing"),
        (lambda result: result["design"].update(anchor="new"), "design.anchor"),
        (lambda result: result["governing"].update(demand=10500.01), "governing.demand"),
        (lambda result: result["values"]["point_load"].update(value=None), "values.point_load.value"),
        (lambda result: result["checks"].append({"id": "new"}), "checks[new]"),
        (lambda result: result["missing"].append("drop"), "missing[drop]"),
        (lambda result: result.pop("quantities"), "quantities"),
    ],
)
def test_a_change_of_substance_is_named(outcome, change, at):
    later = copy.deepcopy(outcome)
    change(later)
    assert [each["at"] for each in discrepancies(outcome, later)] == [at]


def test_the_numbers_of_rejected_options_are_compared(small):
    job = read_job(small, JOB | {"top_rail": "FR1"})
    weaker = small_catalogue(("modulus: 0.16", "modulus: 0.10"))
    recorded, replayed = (work(catalogue, "check", job)[1].evidence for catalogue in (small, weaker))
    found = {each["at"]: (each["recorded"], each["replayed"]) for each in evidence_discrepancies(recorded, replayed)}
    assert found["why[post-and-rail.rail_vertical.point, fail].ratio"] == pytest.approx((3000 / 2400, 3000 / 1500))


def test_impact_finds_the_jobs_that_a_correction_affects(store, space, command):  # noqa: F811
    jobs = {
        "now fails": JOB,  # 10,500
        "still passes": JOB | {"post_spacing": 48},  # 8,400
        "still fails": JOB | {"post_spacing": 72},  # 12,600
        "now passes": JOB | {"mount": "core", "concrete_strength": 2500},
    }
    for name, job in jobs.items():
        guardspec.check(job | {"name": name}, db=space)
    offered = guardspec.configure(SITE | {"name": "search"}, db=space)["options"]
    assert guardspec.impact(db=space)["changed"] == []

    version = space.knowledge.load(rail(WEAKER_PLATE, (">= 3000", ">= 2500"))).version
    before, result = store.counts(), guardspec.impact(db=space)
    assert store.counts() == before
    assert (result["kb_version"], result["examined"], result["unreadable"]) == (version, 5, [])
    assert [(each["name"], each["was"], each["now"]) for each in result["changed"]] == [
        ("now fails", "pass", "fail"),
        ("now passes", "fail", "pass"),
        ("search", "pass", "pass"),
    ]
    assert "10,500 > 9,000" in result["changed"][0]["reason"]
    # The search still passes, but not on the base plate that it offered.
    overloaded = [
        (number, option["design"], "pass", "fail")
        for number, option in enumerate(offered, start=1)
        if option["design"]["mount"] == "surface" and 50 * option["design"]["post_spacing"] / 12 * 42 > 9000
    ]
    assert overloaded
    assert [(o["option"], o["design"], o["was"], o["now"]) for o in result["changed"][2]["options"]] == overloaded

    status, out, _ = command(space, "impact", "--verdict", "pass")
    assert (status, "Was pass, now FAIL" in out, "now passes" in out) == (1, True, False)
    assert "3 examined, 2 changed" in out
    assert ("in o.c." in out, "post_spacing" in out, "top_rail" in out) == (True, False, False)
    job_line = " ".join(command(space, "show", "last")[1].partition("Job: ")[2].partition("\n\n")[0].split())
    assert ("Height: 42 in" in job_line, "_" in job_line) == (True, False)
    assert json.loads(command(space, "impact", "--json")[1]) == result


@only_sqlite
def test_impact_reports_what_it_cannot_read_and_goes_on(space):
    for job in (JOB, JOB | {"top_rail": "FR1", "post_spacing": 48}):
        guardspec.check(job, db=space)
    guardspec.configure(SITE, db=space)
    space.knowledge.load(rail(("FR2", "FR9"), ("moment: 11000", "moment: 8000")))
    result = guardspec.impact(db=space)
    (unreadable,) = result["unreadable"]
    assert unreadable["now"] is None
    assert "top_rail: `FR2` is not a choice" in unreadable["reason"]
    check, search = result["changed"]
    assert (check["was"], check["now"]) == ("pass", "fail")
    assert (search["options"][0]["now"], "`FR2`" in search["options"][0]["reason"]) == (None, True)
    assert decisions.fetch(space.database, unreadable["decision_id"]).intact
