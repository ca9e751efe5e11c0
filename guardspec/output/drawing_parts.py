"""The parts of a guard in elevation. Sections, pickets and fixings are symbols."""

import math
from collections.abc import Mapping
from typing import Any

from guardspec.output.drawing_sheet import FAINT, INK, METAL, PAPER, SLAB, Sheet

POST, WOOD_POST, PIPE, RAIL, SHOE, CLEARANCE = 2.4, 3.5, 1.9, 2.0, 4.0, 2.0  # in
WOOD, DARK_WOOD = "#b9854f", "#8a5c2e"
GLASS, GLASS_EDGE = "#dceff6", "#6ea9bf"
GROUNDS = {"concrete": "#e3e4e2", "wood": "#ecd9b8", "steel": "#ccd5e0", "cmu": "#ddd8d0"}


def _tread_level(sheet: Sheet, along: float) -> float:
    return -((along + 1e-6) % sheet.step[1]) * sheet.slope if sheet.step else 0


def _steps(sheet: Sheet, riser: float, tread: float, level: float) -> list[tuple[float, float]]:
    nosings = (place * tread for place in range(int(sheet.length / tread + 1e-6) + 1))
    return [point for x in nosings for point in ((x, level - riser), (x, level), (x + tread, level - riser))]


def ground(sheet: Sheet, substrate: str) -> None:
    left, right, fill = -10 / sheet.scale, sheet.length + 10 / sheet.scale, GROUNDS.get(substrate, "#f0f2f4")
    if sheet.step:
        steps = _steps(sheet, *sheet.step, min(sheet.floor, 0))
        end = steps[-1][0]
        top = steps if sheet.on_treads else [(0, 0), (end, 0)]
        sheet.path(sheet.outline(*top, (end, -sheet.depth), (0, -sheet.depth)) + "z", "none", fill=fill)
        sheet.path(sheet.outline(*top), INK, 1.2)
        if not sheet.on_treads:
            sheet.path(sheet.outline(*steps), METAL, dashed=True)
        return
    sheet.box(left, right, -sheet.depth, 0, fill)
    if substrate in ("wood", "steel"):
        levels = (-1.5,) if substrate == "wood" else (-1, 1 - sheet.depth)
        sheet.path("".join(sheet.segment(left, level, right, level) for level in levels), FAINT, 0.6)
    elif substrate:
        hatches = (left + 3 + 7 * step for step in range(int((right - left - 3) / 7)))
        sheet.path("".join(sheet.segment(x, 1.5 - sheet.depth, x + 3, 4.5 - sheet.depth) for x in hatches), FAINT, 0.5)
    sheet.path(sheet.segment(left, 0, right, 0), INK, 1.2)
    if sheet.floor:
        sheet.path(sheet.segment(left, sheet.floor, right, sheet.floor), METAL, dashed=True)


def _light(sheet: Sheet, left: float, right: float, bottom: float, top: float) -> None:
    sheet.box(left, right, bottom, top, GLASS, GLASS_EDGE)
    size = min(right - left, top - bottom) / 6
    x, y = left + size, top - 2 * size
    sheet.path(
        sheet.segment(x, y, x + size, y + size)
        + sheet.segment(x + size / 2, y - size / 5, x + 1.2 * size, y + size / 2),
        PAPER,
        1.4,
    )


def _bolts(sheet: Sheet, places: list[float], level: float) -> None:
    for x in places:
        sheet.dot(sheet.x(x), sheet.y(level, x), max(0.9, 0.45 * sheet.scale), PAPER)


def _anchors(sheet: Sheet, places: list[float], depth: float, top: float = 0) -> None:
    sheet.path("".join(sheet.segment(x, top, x, top - min(depth, SLAB - 1)) for x in places), INK, 1.2)


def shoe_and_glass(sheet: Sheet, job: Mapping[str, Any], capped: bool) -> None:
    mount = str(job.get("mount", ""))
    base = -SHOE if "fascia" in mount or mount == "embedded" else 0
    for index in range(sheet.bays):
        _light(sheet, index * sheet.bay + 0.25, (index + 1) * sheet.bay - 0.25, base + SHOE, sheet.height)
    sheet.box(0, sheet.length, base, base + SHOE, METAL)
    if capped:
        sheet.box(0, sheet.length, sheet.height - 1.5, sheet.height, METAL)
    if (spacing := job.get("anchor_spacing")) and mount != "embedded":
        count = math.ceil(round(sheet.length / spacing, 6))
        places = [(sheet.length - (count - 1) * spacing) / 2 + index * spacing for index in range(count)]
        if base:
            _bolts(sheet, places, base / 2)
        else:
            _anchors(sheet, places, job.get("lag_length") or 3.5)


def _infill(sheet: Sheet, infill: str, figures: Mapping[str, float], capped: bool, wooden: bool) -> None:
    floor, color = max(sheet.floor, 0), WOOD if wooden else METAL
    top, low = sheet.height - (RAIL if capped else 0), floor + CLEARANCE + 1.5
    starts = [index * sheet.bay for index in range(sheet.bays)]
    if infill == "glass":
        width = sheet.bay - max(figures.get("bay_width", sheet.bay) - figures.get("light_width", sheet.bay), POST)
        bottom = max(sheet.height - figures.get("light_height", top - low) - RAIL / 2, 0)
        for start in starts:
            _light(sheet, start + (sheet.bay - width) / 2, start + (sheet.bay + width) / 2, bottom, top)
        if capped and bottom > 1.5:
            sheet.box(0, sheet.length, bottom - 1.2, bottom, color)
    elif infill == "picket":
        count = math.ceil(sheet.bay / 4.5)
        places = (start + sheet.bay * index / count for start in starts for index in range(1, count))
        width = round((1.5 if wooden else 0.7) * sheet.scale, 1)
        sheet.path("".join(sheet.segment(x, low, x, top) for x in places), color, width)
    elif infill == "cable":
        count = math.ceil((top - floor) / 3.2)
        levels = (floor + (top - floor) * index / count for index in range(1, count))
        sheet.path("".join(sheet.segment(0, level, sheet.length, level) for level in levels), METAL, 0.6)
    elif "midrail" in infill:
        count = min(round(figures.get("midrail_count", 1)), 40)
        for index in range(1, count + 1):
            level = floor + (sheet.height - floor) * index / (count + 1)
            sheet.box(0, sheet.length, level - PIPE / 2, level + PIPE / 2, color)
    if infill == "picket" or (wooden and infill == "cable"):
        sheet.box(0, sheet.length, low - 1.5, low, color)
    if toeboard := figures.get("toeboard_height"):
        sheet.box(0, sheet.length, floor + 0.25, floor + toeboard, FAINT)


def posts_and_rails(sheet: Sheet, job: Mapping[str, Any], figures: Mapping[str, float], capped: bool) -> None:
    mount, wooden = str(job.get("mount", "")), "lumber_grade" in job
    half = (WOOD_POST if wooden else PIPE if "material" in job else POST) / 2
    drop = sheet.step[0] if sheet.step else 0
    _infill(sheet, str(job.get("infill", "")), figures, capped, wooden)
    if capped:
        sheet.box(-half, sheet.length + half, sheet.height - RAIL, sheet.height, WOOD if wooden else METAL)
    for x in (index * sheet.bay for index in range(sheet.bays + 1)):
        foot = 0 if "fascia" in mount or not sheet.on_treads else _tread_level(sheet, x)
        if "fascia" in mount and wooden:  # bolted through the post, with no plate
            sheet.level_box(x - half, x + half, -7.5 - drop, sheet.height, DARK_WOOD)
            for level in (-3, -6):
                _bolts(sheet, [x], level - drop)
            continue
        if "fascia" in mount:
            sheet.level_box(x - half - 1.2, x + half + 1.2, -7.5 - drop, -1.5 - drop, METAL)
            sheet.level_box(x - half, x + half, -7 - drop, 0, INK)
            for level in (-3, -6):
                _bolts(sheet, [x - half - 0.4, x + half + 0.4], level - drop)
        elif mount in ("core", "embedded"):
            depth = min(job.get("embedment") or 4, SLAB - 0.5)
            sheet.level_box(x - half - 0.8, x + half + 0.8, foot - depth - 0.4, foot, PAPER, FAINT)
            sheet.level_box(x - half, x + half, foot - depth, foot, METAL)
        elif mount and mount != "welded":
            sheet.level_box(x - half - 1.6, x + half + 1.6, foot, foot + 0.7, INK)
            _anchors(sheet, [x - half - 0.7, x + half + 0.7], job.get("lag_length") or 3.5, foot)
        sheet.level_box(x - half, x + half, foot, sheet.height, DARK_WOOD if wooden else INK)
