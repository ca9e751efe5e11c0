"""Listing, showing and exporting the audit trail. The figures are those of the fictional rail."""

import json
import os
import re
from datetime import date, datetime, timedelta, timezone
from pathlib import Path

import pytest

import guardspec
from guardspec import JobError, StoreError
from guardspec.cli import main
from kb import sealing, trail
from tests.kb.stores import JOB, Store, kind, only_sqlite, store, template  # noqa: F401
from tests.small_catalogue import SITE

DOCS = Path(__file__).parents[3] / "docs"
# A letter to know it by, with its time, command and job.
HISTORY = {
    "a": ("2025-03-30T23:59:59.999999Z", "check", JOB | {"name": "École 100% done"}),
    # 200 lb x 60 in / 4 = 3,000 > 15,000 x 0.16
    "b": ("2025-03-31T00:00:00.000000Z", "check", JOB | {"name": "Pier_7", "top_rail": "FR1"}),
    "c": ("2025-03-31T23:59:59.999999Z", "configure", SITE | {"name": "Pier 7 \\ east", "code": "IBC 2018"}),
    # High enough for the IRC's 36 in, and not for the IBC's 42.
    "d": ("2025-04-01T00:00:00.000000Z", "check", JOB | {"code": ["IBC 2021", "IRC 2021"], "height": 36}),
    "e": ("2026-01-01T12:00:00.000000Z", "check", {"name": "O'Neil; --\x1b[2J", "code": "IRC 2021", "height": 42}),
}


@pytest.fixture(scope="module")
def history(kind, template, tmp_path_factory):  # noqa: F811
    """A workspace that tests only read, and the letter of each decision in it."""
    with Store(kind, tmp_path_factory.mktemp("history"), template) as made:
        space, letters = made.open(), {}
        with pytest.MonkeyPatch.context() as patch:
            for letter, (moment, command, job) in HISTORY.items():
                patch.setattr(sealing, "now", lambda moment=moment: moment)
                letters[getattr(guardspec, command)(job, db=space)["decision_id"]] = letter
        yield space, letters


@pytest.fixture
def command(monkeypatch, capsys):
    def run(space, *words):
        monkeypatch.setattr("guardspec.workspace._OPEN", {(os.getpid(), "here"): space})
        return main(["audit", *words, "--db", "here"]), *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("filters", "expected"),
    [
        ({}, "edcba"),
        ({"name": "PIER"}, "cb"),
        ({"name": "éCOLE"}, "a"),
        ({"name": "%"}, "a"),
        ({"name": "r_7"}, "b"),
        ({"name": "\\"}, "c"),
        ({"name": "/"}, ""),
        ({"name": "o'neil; --"}, "e"),
        ({"since": "2025-03-31", "until": "2025-03-31"}, "cb"),
        ({"until": date(2025, 3, 30)}, "a"),
        ({"until": "2025-03"}, "cba"),
        ({"since": "2026"}, "e"),
        ({"since": "2025-03-31T17:00-07:00"}, "ed"),
        ({"until": datetime(2025, 3, 31, 2, tzinfo=timezone(timedelta(hours=2)))}, "ba"),
        ({"code": "2021 ibc"}, "dba"),
        ({"code": "irc2021"}, "ed"),
        ({"system": "Fictional Rail"}, "dcba"),
        ({"verdict": "FAIL"}, "db"),
        ({"verdict": "pass", "name": "pier"}, "c"),
        ({"rejected_by": "post-and-rail.rail_vertical.point"}, "cb"),
        ({"rejected_by": "post-and-rail.rail_vertical"}, "cb"),
        ({"rejected_by": "Rail_Vertical.point"}, "cb"),
        ({"rejected_by": "rail_vertical"}, "cb"),
        ({"rejected_by": "rail_vertical@ibc 2018"}, "c"),
        # 50 plf x 6 ft x 42 in = 12,600 > 11,000, but 200 lb x 42 in = 8,400 is not.
        ({"rejected_by": "anchorage_moment.line"}, "c"),
        ({"rejected_by": "anchorage_moment.point"}, ""),
        ({"rejected_by": "code.height"}, "d"),
        ({"rejected_by": "code.height@IBC 2021"}, "d"),
        ({"rejected_by": "height@IRC 2021"}, ""),
        ({"rejected_by": "mount_offered"}, ""),
    ],
)
def test_filters(history, filters, expected):
    space, letters = history
    page = guardspec.audit_list(**filters, db=space)
    assert "".join(letters[each["decision_id"]] for each in page["decisions"]) == expected
    assert page["next"] is None


@pytest.mark.parametrize(
    ("field", "value", "fix"),
    [
        ("since", "31/3/2025", "give 2025-03-31"),
        ("until", "2025-13", "is not a date"),
        ("since", "0001-01-01T00:00+05:00", "is not a date"),
        ("code", "IBC 2022", "IBC 2021"),
        ("system", "%", "fictional-rail"),
        ("verdict", "passed", "give pass, review"),
        ("rejected_by", "rail_verticle", "did you mean rail_vertical"),
        ("rejected_by", "vertical", "is not a check"),
        ("rejected_by", "zzzz", "Rule column of `guardspec configure -v`"),
        ("rejected_by", ".*(", "is not a check"),
        ("rejected_by", "[a-z]+", "is not a check"),
        ("name", "a\0b", "cannot be searched for"),
        ("name", "\ud800", "cannot be searched for"),
        ("limit", 0, "1 to 1000"),
        ("before", "page 2", "`next`"),
    ],
)
def test_a_filter_that_means_nothing_is_an_error(history, field, value, fix):
    with pytest.raises(JobError, match=fix) as caught:
        guardspec.audit_list(**{field: value}, db=history[0])
    assert caught.value.field == field


@only_sqlite
def test_a_shared_mark_is_not_a_match(history, monkeypatch):
    monkeypatch.setattr(trail, "rule_mark", lambda *_: "")
    monkeypatch.setattr(trail, "_BATCH", 2)
    space, letters = history
    first = guardspec.audit_list(rejected_by="rail_vertical", limit=1, db=space)
    second = guardspec.audit_list(rejected_by="rail_vertical", limit=1, before=first["next"], db=space)
    assert [letters[page["decisions"][0]["decision_id"]] for page in (first, second)] == ["c", "b"]
    assert second["next"] is None


def test_pages_neither_repeat_nor_skip_as_the_trail_grows(store, monkeypatch):  # noqa: F811
    space = store.open()
    made = [guardspec.check(JOB, db=space)["decision_id"] for _ in range(4)]
    first = guardspec.audit_list(limit=2, db=space)
    made.append(guardspec.check(JOB, db=space)["decision_id"])
    second = guardspec.audit_list(limit=2, before=first["next"], db=space)
    assert [each["decision_id"] for each in first["decisions"] + second["decisions"]] == made[3::-1]
    assert second["next"] is None

    monkeypatch.setattr(trail, "_BATCH", 2)
    streamed = []
    for decision in trail.stream(space.database, trail.Filter()):
        streamed.append(decision.id)
        guardspec.check(JOB, db=space)
    assert streamed == made


@only_sqlite
def test_names_that_the_knowledge_base_has_lost_are_still_found(store):  # noqa: F811
    space = store.open()
    made = guardspec.check(JOB | {"concrete_strength": 2500}, db=space)["decision_id"]
    space.knowledge.unload(["fictional-rail"])
    found = guardspec.audit_list(system="fictional-rail", rejected_by="tested_concrete", db=space)
    assert [each["decision_id"] for each in found["decisions"]] == [made]


def test_show_gives_back_what_was_returned(store):  # noqa: F811
    space = store.open()
    result = guardspec.configure(SITE | {"height": "3'-6\""}, prices={"anchor bolt": 2}, limit=3, db=space)
    shown = guardspec.audit_show(result["decision_id"][:8], db=space)
    assert (shown["result"], shown["job"], shown["intact"]) == (result, SITE, True)
    assert shown["arguments"] == {"prices": {"anchor bolt": 2}, "limit": 3}
    assert shown["rejected_by"] == [each["id"] for each in result["rejections"]]


def digest_as_documented(line):
    """Runs the recipe in the manual, which uses nothing of guardspec's."""
    recipe = re.search(r"```python\n(import base64.*?)```", (DOCS / "audit.md").read_text(), re.DOTALL)[1]
    names = {}
    exec(recipe, names)
    return names["digest_of"](line)


def test_an_export_proves_its_digests(history, tmp_path):
    space, letters = history
    path = tmp_path / "trail.jsonl"
    assert guardspec.audit_export(path, until="2025", db=space) == {"path": str(path), "exported": 4, "altered": []}
    lines = path.read_text().splitlines()
    assert [digest_as_documented(line)[:20] for line in lines] == list(letters)[:4]
    for line in map(json.loads, lines):
        assert line == guardspec.audit_show(line["decision_id"], db=space) | {"sealed": line["sealed"]}


@only_sqlite
def test_an_export_is_whole_or_absent(history, tmp_path, monkeypatch):
    space, path = history[0], tmp_path / "trail.jsonl"
    path.write_text("last year's")
    with pytest.raises(JobError, match="is the database itself"):
        guardspec.audit_export(space.database.file, db=space)

    def breaking(*arguments, stream=trail.stream):
        yield next(stream(*arguments))
        raise StoreError("down")

    monkeypatch.setattr(trail, "stream", breaking)
    with pytest.raises(StoreError):
        guardspec.audit_export(path, db=space)
    assert {each.name: each.read_text() for each in tmp_path.iterdir()} == {"trail.jsonl": "last year's"}


@pytest.mark.parametrize(
    ("table", "statement"),
    [
        ("decisions", "UPDATE decisions SET verdict = 'pass' WHERE id = :id"),
        ("decision_records", "UPDATE decision_records SET result = 'junk', job = '{\"a\": NaN}' WHERE id = :id"),
        ("decision_records", "DELETE FROM decision_records WHERE id = :id"),
    ],
)
def test_an_altered_record_is_flagged_everywhere(store, command, table, statement):  # noqa: F811
    space = store.open()
    altered = guardspec.check(JOB | {"top_rail": "FR1"}, db=space)["decision_id"]
    guardspec.check(JOB, db=space)
    store.alter(table, statement, id=altered)

    assert [each["intact"] for each in guardspec.audit_list(db=space)["decisions"]] == [True, False]
    for words in (["list"], ["show", altered]):
        status, out, _ = command(space, *words)
        assert (status, "ALTERED" in out) == (1, True)
    assert json.loads(command(space, "show", altered, "--json")[1])["intact"] is False
    status, out, err = command(space, "export")
    assert (status, altered in err) == (1, True)
    assert digest_as_documented(out.splitlines()[0])[:20] != altered
    status, out, err = command(space, "replay", altered)
    assert (status, out, "has been altered" in err) == (2, "", True)
    assert [each["decision_id"] for each in guardspec.impact(db=space)["unreadable"]] == [altered]


@only_sqlite
def test_the_command_line(history, command):
    space, letters = history
    ids = {letter: decision_id for decision_id, letter in letters.items()}
    status, out, _ = command(space, "list", "--limit", "2")
    assert (status, "\x1b" in out) == (0, False)
    assert re.findall("^[0-9a-f]{20}", out, re.MULTILINE) == [ids["e"], ids["d"]]
    assert f"--before {ids['d']}" in out
    listed = command(space, "--json", "list", "--rule", "rail_vertical", "--code", "ibc 2021")[1]
    assert [each["decision_id"] for each in json.loads(listed)["decisions"]] == [ids["b"]]
    status, out, _ = command(space, "show", ids["b"][:6])
    assert (status, "3,000 > 2,400 in-lb" in " ".join(out.split())) == (0, True)
    assert "designs tried" in command(space, "show", ids["c"], "--detail")[1]
    assert command(space, "replay", ids["c"])[:1] == command(space, "impact")[:1] == (0,)
    assert command(space, "show", "abcdef")[0] == command(space, "list", "--since", "March")[0] == 2
