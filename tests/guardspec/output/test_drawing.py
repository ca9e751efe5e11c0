from itertools import pairwise
from xml.etree import ElementTree

import pytest

from guardspec.output.drawing import elevation_svg
from guardspec.output.drawing_parts import DARK_WOOD, GLASS
from guardspec.output.drawing_sheet import INK, METAL

POSTS = {"post": "any", "mount": "core", "infill": "glass", "post_spacing": 66}


def drawn(job, design=None):
    root = ElementTree.fromstring(elevation_svg(job, design, {}))
    return root, [text.text for text in root.findall("{*}text")]


def boxes(root, fill):
    return [box.attrib for box in root.findall("{*}rect") if box.get("fill") == fill]


def test_equal_bays_are_drawn_to_the_scale_of_the_height():
    root, texts = drawn({"height": 42, "length": 20}, POSTS)
    posts = boxes(root, INK)
    scale = float(posts[0]["height"]) / 42
    bays = [(float(right["x"]) - float(left["x"])) / scale for left, right in pairwise(posts)]
    assert bays == pytest.approx([60] * 4, abs=0.1)  # 240 in, in the fewest bays of 66 in or less
    assert len(boxes(root, GLASS)) == 4
    assert {"42 in", "20 ft", "4 bays at 60 in"} <= set(texts)


def test_a_long_run_is_broken_but_keeps_its_true_figures():
    root, texts = drawn({"height": 42, "length": 5000}, POSTS | {"post_spacing": 60, "infill": "picket"})
    assert len(boxes(root, INK)) < 10
    assert {"5,000 ft", "1,000 bays at 60 in"} <= set(texts)


def test_glass_in_a_shoe_has_no_posts():
    design = {"shoe": "any", "mount": "surface", "panel_width": 48, "anchor_spacing": 12}
    root, texts = drawn({"height": 42, "length": 11.5}, design)
    assert (len(boxes(root, INK)), len(boxes(root, GLASS))) == (0, 3)
    assert {"11 ft 6 in", "3 lites at 46 in", "anchors at 12 in"} <= set(texts)


@pytest.mark.parametrize("infill", ["picket", "cable"])
def test_a_wood_guard_has_lumber_posts_with_two_bolts_and_no_plates(judge, infill):
    job = {"code": "IRC 2021", "height": 36, "length": 12, "substrate": "wood", "weather": "interior"}
    design = judge(**job, system="wood-framed", mount="fascia", infill=infill, post="4x4", post_spacing=72)["design"]
    root, _ = drawn(job, design)
    first, second, _ = boxes(root, DARK_WOOD)
    assert float(first["width"]) / (float(second["x"]) - float(first["x"])) == pytest.approx(3.5 / 72, rel=0.02)
    assert boxes(root, METAL) == boxes(root, INK) == []
    assert len(root.findall("{*}circle")) == 3 * 2


def test_what_is_unknown_is_not_dimensioned():
    assert drawn({})[1] == ["length not given"]
    assert drawn({"length": 10}, {"mount": "surface"})[1][0] == "10 ft"
    assert drawn({}, POSTS)[1] == ["posts at 66 in", "length not given"]


def test_text_stays_text():
    assert "<script>&" in drawn({"length": 10, "substrate": "<script>&\x00"})[1]


def test_a_run_with_legs_has_a_plan_with_each_post_once():
    root, texts = drawn({"height": 42, "length": 21, "legs": "4 ft 6 in, 12 ft, 4 ft 6 in"}, POSTS)
    posts = {(float(dot.get("cx")), float(dot.get("cy"))) for dot in root.findall("{*}circle")}
    xs, ys = zip(*posts, strict=True)
    assert len(posts) == 1 + 3 + 1 + 1
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(144 / 54, rel=0.01)
    assert len(boxes(root, INK)) == 4  # the elevation is of the longest leg
    assert {"4 ft 6 in", "1 bay at 54 in", "3 bays at 48 in", "Plan, 21 ft in all"} <= set(texts)


def test_many_legs_are_numbered_and_listed():
    texts = drawn({"length": 26, "legs": "4 ft, 5 ft, 6 ft, 11 ft"}, POSTS)[1]
    assert {"4", "Leg 4: 11 ft, 2 bays at 66 in"} <= set(texts)


def test_a_stair_rises_at_its_pitch():
    root, texts = drawn({"height": 36, "length": 11, "riser": 7, "tread": 11}, POSTS)
    first, *_, last = boxes(root, INK)
    rise, run = float(first["y"]) - float(last["y"]), float(last["x"]) - float(first["x"])
    assert rise / run == pytest.approx(7 / 11, rel=0.01)
    assert {"11 ft level", "7 in risers, 11 in treads, 32.5°, 13 ft 7/16 in along the slope"} <= set(texts)


def test_posts_on_a_parapet_are_shorter():
    root, texts = drawn({"height": 42, "length": 20, "base_height": 16}, POSTS)
    first, second, *_ = boxes(root, INK)
    assert float(first["height"]) / (float(second["x"]) - float(first["x"])) == pytest.approx(26 / 60, rel=0.01)
    assert {"42 in", "base 16 in above the walking surface"} <= set(texts)
