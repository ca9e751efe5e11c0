import json
import re
import shutil
import subprocess
import zlib
from dataclasses import replace

import pytest

import guardspec
from guardspec.cli import main
from guardspec.workspace import Workspace, workspace
from kb import decisions
from kb.sealing import ID_LENGTH
from tests.guardspec.submittal.printed_maths import words
from tests.small_catalogue import DESIGN, RAIL, SITE, shared_files

JOB = SITE | DESIGN | {"name": "Landing", "length": 20}
HOSTILE = '#panic("x") $a^2$ <script>alert(1)</script> *b* @c \\ "]'
SECTIONS = [
    "Summary",
    "Drawings",
    "Design basis and materials",
    "Loads and base reactions",
    "Checks along the load path",
    "Limits",
    "Requirements for construction",
]
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext reads the PDF back")


@pytest.fixture(scope="module")
def space(tmp_path_factory):
    """The fictional rail, with markup in one of its titles."""
    rail = RAIL.replace("title: Allowable bending stress", f"title: {json.dumps(HOSTILE.replace('alert(1)', 'pack'))}")
    space = Workspace(str(tmp_path_factory.mktemp("submittal") / "db.sqlite"), shipped=shared_files())
    space.knowledge.load({"rail.yaml": rail})
    yield space
    space.close()


def html_of(result, db=None, option=1, full=False):
    return guardspec.report(result["decision_id"], "html", option, db, full=full).decode()


def checked(db, job=JOB, **changes):
    return words(html_of(guardspec.check(job | changes, db=db), db))


def pages(pdf):
    text = subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True, check=True).stdout
    return [" ".join(page.split()) for page in text.decode().split("\f")[:-1]]


def test_checks_follow_the_load_path_each_under_its_governing_load(space):
    html = html_of(guardspec.check(JOB, db=space), space)
    assert re.findall(r"<h2>\d+ +(.*?)</h2>", html) == SECTIONS
    checks = html.partition("Checks along the load path</h2>")[2].partition("<h2>")[0]
    assert re.findall("<h3>(.*?)</h3>", checks)[-3:] == ["Top rail", "Post", "Anchorage"]
    # 50 plf x 5 ft x 42 in = 10,500 in-lb, of the base plate's 11,000. The point load gives 8,400.
    assert re.search(
        r"overturning under the line load: MbL=10,500≤\w+=11,000 in-lb .*? point 0.77 \| 0.96 PASS", words(html)
    )
    assert "overturning under the point load" not in checks and "not sealed" in html


def test_the_full_package_has_every_load(space):
    text = words(html_of(guardspec.check(JOB, db=space), space, full=True))
    assert "overturning under the point load: MbP=8,400≤" in text and "‡" not in text


def test_the_title_block(space):
    block = {
        "project": "Pier 4",
        "address": "1 Dock St",
        "client": "Acme",
        "job_number": 2417,
        "prepared_by": "JD",
        "revision": "B",
    }
    text = checked(space, **block)
    assert "Project Pier 4 Address 1 Dock St Client Acme" in text
    assert "Job number 2417 Prepared by JD Revision B Date 20" in text


def test_the_summary_says_which_way_each_limit_runs(space):
    text = checked(space, opening=3.9)
    assert "1015.3 | ≥ 42 in | 42 in | | PASS" in text
    assert "| ≤ 4 in | 3.9 in | | PASS" in text
    assert "| ≥ 10,500 in-lb | 11,000 in-lb | 0.96 | PASS" in text


def test_a_value_that_nobody_gave_is_a_requirement(space):
    text = checked(space)
    first_page = text.partition("certifies nothing")[0]
    assert "1015.4 | ≤ 4 in | not given | | REQUIRED" in first_page and text.count("Largest opening") == 1
    assert "Required, since no value was given No clear gap" in first_page
    assert "Not checked The supporting structure" in first_page


def test_reactions_at_service_and_strength_level(space):
    text = checked(space, weather="exposed", wind_pressure=24)
    assert "Point load | 200 lb | 8,400 in-lb | 1.6 | 320 lb | 13,440 in-lb" in text
    assert "Line load | 250 lb | 10,500 in-lb | 1.6 | 400 lb | 16,800 in-lb" in text
    # 24 psf x 5 ft x 3.5 ft at 0.55 x 42 in, and those over 0.6.
    assert "Wind | 420 lb | 9,702 in-lb | 1.667 | 700 lb | 16,170 in-lb" in text


def test_reactions_are_the_greatest_under_any_code(space):
    assert "Line load | 250 lb" not in checked(space, code="IRC 2021")
    assert "Line load | 250 lb | 10,500 in-lb" in checked(space, code=["IRC 2021", "IBC 2021"])


def test_a_shoe_gives_its_reactions_for_each_foot():
    job = SITE | {"system": "crl-grs", "mount": "surface", "shoe": "B5S", "glass": "1/2 tempered", "length": 24}
    text = checked(None, job)
    assert (
        "for each foot of run" in text and "Line load | 50 plf | 2,100 in-lb/ft | 1.6 | 80 plf | 3,360 in-lb/ft" in text
    )


def test_an_incomplete_check_says_what_is_left_out(space):
    text = checked(space, weather="exposed")
    assert "INCOMPLETE Some checks could not be made" in text
    assert "Wind | not known | not known" in text and "Wind cannot be found without the wind speed" in text


def test_a_near_miss_never_looks_met(space):
    # 50 / 12 x 62.858 x 42 = 11,000.15 in-lb.
    text = checked(space, post_spacing=62.858)
    assert "FAIL This design does not comply" in text and "| ≥ 11,001 in-lb | 11,000 in-lb | 1.01 | FAIL" in text
    assert "| 1.01 FAIL" in text and "Changes that would make it pass" in text


def test_an_unmet_limitation_shows_what_was_found(space):
    assert "concrete strength 2,500 psi < 3,000 | FAIL" in checked(space, concrete_strength=2500)
    assert (
        "concrete strength 4,000 psi ≥ 3,000"
        in words(html_of(guardspec.check(JOB, db=space), space, full=True)).partition("Limits that are met")[2]
    )


def test_review_and_no_product(space):
    assert "REVIEW No check fails" in checked(space, code="IBC 2015")
    text = checked(space, {"code": "IBC 2021", "height": 40})
    assert "≥ 42 in | 40 in | | FAIL" in text and "No product is named, so there are no base reactions" in text


def test_a_search_gives_each_option_and_its_rejections(space):
    result = guardspec.configure(SITE | {"length": 20}, db=space)
    assert len(result["options"]) > 1
    for number, option in enumerate(result["options"], start=1):
        text = words(html_of(result, space, number, full=True))
        assert f"option {number} of" in text and f"Design {option['summary']}" in text
    assert all(f"{each['count']:,} | {each['title']}" in text for each in result["rejections"])
    for bad in (0, number + 1, True, "1"):
        with pytest.raises(guardspec.JobError, match=f"option: ask for 1 to {number}"):
            html_of(result, space, bad)


@pytest.mark.parametrize("change", [{"concrete_strength": 2500}, {"substrate": "wood"}])
def test_a_search_with_no_option_gives_the_nearest_and_its_blockers(space, change):
    result = guardspec.configure(SITE | change, db=space)
    text = words(html_of(result, space))
    assert "No design complies. This is the one that came nearest" in text
    assert result["blockers"] and all(blocker["message"] in text for blocker in result["blockers"])


def test_it_is_the_same_after_the_knowledge_base_changes(space):
    result = guardspec.check(JOB, db=space)
    before = [guardspec.report(result["decision_id"], kind, db=space) for kind in ("pdf", "html")]
    held = {path: text for pack in space.knowledge.packs(result["kb_version"]) for path, text in pack.files.items()}
    space.knowledge.load({"rail.yaml": RAIL.replace("moment: 11000", "moment: 9000")})
    try:
        assert guardspec.check(JOB, db=space)["verdict"] == "fail"
        assert [guardspec.report(result["decision_id"], kind, db=space) for kind in ("pdf", "html")] == before
    finally:
        space.knowledge.load({"rail.yaml": held["rail.yaml"]})
    day = decisions.fetch(space.database, result["decision_id"]).created_at[:10].replace("-", "")
    assert set(re.findall(rb"\(D:(\d+)", before[0])) == {f"{day}000000".encode()}


@pytest.mark.parametrize(
    ("decide", "old", "new", "cause"),
    [
        (guardspec.check, '"verdict":"pass"', '"verdict":"review"', "its verdict is pass"),
        (guardspec.check, '"capacity":15000.0', '"capacity":15001.0', "capacity of post-and-rail.post_bending"),
        (guardspec.configure, '"capacity":11000.0', '"capacity":11001.0', "is 11000.0, where the record has 11001.0"),
    ],
)
def test_a_record_that_the_engine_no_longer_gives_is_refused(space, decide, old, new, cause):
    decision = decisions.fetch(space.database, decide(JOB, db=space)["decision_id"])
    text = zlib.decompress(decision.result).decode()
    assert old in text
    other = replace(decision, result=zlib.compress(text.replace(old, new).encode()))
    other = replace(other, id=other.computed_digest()[:ID_LENGTH], digest=other.computed_digest())
    decisions.record(space.database, [other])
    with pytest.raises(guardspec.StoreError, match=cause):
        guardspec.report(other.id, "html", db=space)


def test_markup_stays_text_in_html(space):
    html = html_of(guardspec.check(JOB | {"name": HOSTILE}, db=space), space)
    assert "<script" not in html and HOSTILE in words(html) and "<script>pack</script>" in words(html)


@needs_poppler
def test_each_page_of_the_pdf_is_stamped_and_markup_stays_text(space):
    result = guardspec.check(JOB | {"name": HOSTILE}, db=space)
    first, second, *rest = pages(guardspec.report(result["decision_id"], db=space))
    assert all(result["decision_id"] in page and result["kb_version"] in page for page in (first, second, *rest))
    assert HOSTILE in first and "certifies nothing" in first and "2 Drawings" in second
    assert any("<script>pack</script>" in page for page in rest)


def test_the_command_writes_a_whole_file_or_none(tmp_path, capsys):
    decision = guardspec.check({"code": "IBC 2021", "height": 42})["decision_id"]
    target = tmp_path / "calc.HTML"
    assert main(["report", decision[:8], "-o", str(target), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["decision_id"] == decision
    assert target.read_bytes() == guardspec.report(decision, "html", db=workspace())
    target.write_text("kept")
    for arguments, message in [
        ([decision, "-o", str(target), "--option", "2"], "option: this decision has only option 1"),
        (["ffffffff", "-o", str(target)], "There is no decision"),
        ([decision, "-o", str(tmp_path / "calc.docx")], "ends in .pdf or .html"),
        ([decision, "-o", str(tmp_path / "absent" / "calc.html")], "output: cannot write"),
    ]:
        assert main(["report", *arguments]) == 2
        assert message in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == [target] and target.read_text() == "kept"
    with pytest.raises(guardspec.JobError, match="format: ask for pdf or html"):
        guardspec.report(decision, "docx")


def test_the_title_block_takes_the_client_of_an_older_pack(tmp_path):
    space = Workspace(str(tmp_path / "db.sqlite"), shipped=shared_files())
    space.knowledge.load({"office.yaml": "pack: office\nfields:\n  client: {type: text, label: Client}\n"})
    assert "Client Acme" in checked(space, {"code": "IBC 2021", "height": 42, "client": "Acme"})
    space.close()


def test_the_summary_counts_a_failure_that_it_has_no_room_for(space, monkeypatch):
    monkeypatch.setattr("guardspec.submittal.summary._MOST_ROWS", 3)  # the point, line and infill loads fill these
    assert "1 more that does not pass is among the checks." in checked(space, height=30)
