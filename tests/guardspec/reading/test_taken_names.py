"""A schedule is read as usual where a user's older pack has fields of its own named as shipped ones are."""

import pytest

import guardspec
from guardspec.reading.encodings import Upload
from tests.small_catalogue import shared_files

PACK = """
pack: office
document: Office paper
documents: {Office paper: {title: Made up, kind: recommendation}}
fields:
  quantity: {type: integer, min: 1, max: 99, label: Sets of drawings}
  legs: {type: integer, min: 1, max: 9, label: Legs of each stand}
  riser: {type: boolean, label: Beside a pipe riser}
"""


@pytest.fixture(scope="module")
def preview(tmp_path_factory):
    space = guardspec.Workspace(str(tmp_path_factory.mktemp("taken") / "db.sqlite"), shipped=shared_files())
    space.knowledge.load({"office.yaml": PACK})
    yield lambda text: guardspec.preview_schedule(Upload("runs", text.encode()), {"code": "IBC 2021"}, db=space)
    space.close()


@pytest.mark.parametrize(
    ("text", "feet"),
    [
        ("Mark,Length,quantity\nG1,20,3", 20),
        ("Mark,Length,quantity,Qty\nG1,20,3,2", 40),
        ("Mark,Length,Qty\nG1,20,2 ea", 40),
        ("Mark,Length,Qty\nG1 (x2),20,2", 40),
        ("Mark,Qty (LF)\nG1,20", 20),
        ("Mark,Qty,Unit\nG1,20,LF", 20),
        ("Mark,Length,Qty,Total LF\nG1,20,2,40", 40),
        ("Mark,Length,Qty\nG1,20,2\nG2,10,3\nTotal,70,5", 70),
        ("Mark,Segments (m)\nG1,3.048 + 6.096", 30),
        ("Mark,Length,Riser height,Tread\nStair 1,20,7,11", 20),
    ],
)
def test_the_trades_words_mean_the_shipped_fields(preview, text, feet):
    found = preview(text)
    assert (found["ready"], found["warnings"], found["total_length"]) == (True, [], pytest.approx(feet))


def test_a_length_that_may_be_multiplied_already_is_questioned(preview):
    (problem,) = preview("Mark,Total LF,Qty\nG1,40,2")["problems"]
    assert "may already be multiplied" in problem["message"]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Mark,Length,quantity\nG1 (x2),20,3", "Counted once"),
        ("Mark,Length,riser\nStair 1,20,yes", "Taken as level"),
    ],
)
def test_the_users_field_does_not_silence_a_warning(preview, text, warning):
    (found,) = preview(text)["warnings"]
    assert found.startswith(warning)
