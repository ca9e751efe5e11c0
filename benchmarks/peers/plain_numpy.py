"""The problem's checks, written straight in numpy for this one site.

It broadcasts as the engine does. It leaves out the checks that no candidate's parts can change, takes the site's
loads as constants, and has no unknown values to carry.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from engine.results import FAIL, REVIEW

COLUMNS = (
    *("panel_width", "anchor_spacing", "glazing", "top_rail", "shoe"),
    *(f"glass.{name}" for name in ("nominal", "gap", "laminated", "heat_strengthened", "tallest")),
    *(f"shoe.{name}" for name in ("upstand", "leg", "leg_neck", "surface_arm", "thickest_glass")),
)
HEIGHT, RUN = 42.0, 480.0  # in
POINT, LINE, INFILL, WIND = 200.0, 50.0, 50.0, 25.0  # lb, plf, lb, psf
LINE_MOMENT, WIND_MOMENT = LINE * HEIGHT, 0.55 * WIND * HEIGHT**2 / 12  # in-lb per foot
BASE_MOMENT = max(LINE_MOMENT, WIND_MOMENT, 1400.0)
SCREW_TENSION = 3591.84375
TAPER_LOC_MOMENT = 8414.747861
TAPER_LOC_PER_LEG_MOMENT = 11379.375 * 14 / 12 / 19016.90503
NOMINAL, LEAST_THICKNESS, LEAST_WIDTH = [0.5, 0.625, 0.75], [0.469, 0.594, 0.719], [34.5, 22.0, 15.0]

# The verdict where the demand exceeds the capacity. A rule that is only kept or broken has a capacity of False.
Comparison = tuple[int, Any, Any]


def comparisons(given: Mapping[str, Any]) -> list[Comparison]:
    nominal, gap, shoe, leg = given["glass.nominal"], given["glass.gap"], given["shoe"], given["shoe.leg"]
    panel, spacing = given["panel_width"], given["anchor_spacing"]
    dry, railed = given["glazing"] == "taper_loc", given["top_rail"] != "none"
    strengthened, laminated = given["glass.heat_strengthened"] != 0, given["glass.laminated"] != 0

    lights = np.ceil((RUN + gap) / (panel + gap))
    width = (RUN + gap) / lights - gap
    cantilever = HEIGHT - given["shoe.upstand"]
    loaded_width = np.minimum(width, 8 * nominal + cantilever)
    point_shear = POINT * 12 / loaded_width
    point_moment = point_shear * HEIGHT

    modulus = 2 * np.interp(nominal, NOMINAL, LEAST_THICKNESS) ** 2
    live_moment = np.where(strengthened, 3000.0, 6000.0) * modulus
    light_height = cantilever + 3
    plates = 14 * np.minimum(1, 42 / light_height)
    peak = np.sqrt(1 + (1 - 2.75 / plates) ** 2 * (1 - 3.5 / plates) ** 3 * np.cbrt(1 - nominal / plates))
    concentration = np.where(dry, 1 + (peak - 1) * np.minimum(1, plates / light_height) ** 3, 1)
    live_capacity = live_moment / concentration
    flexibility = cantilever**3 / (3 * 10.4e6 * nominal**3)

    solid = 25_000 * leg**2
    leg_moment = np.where(shoe == "B5G", solid * (2.875 / 2.24), np.where(shoe == "8B", 21_000 * (leg - 0.14), solid))
    leg_capacity = np.minimum(leg_moment, 5500 * 12 * 1.7 * given["shoe.leg_neck"])
    shoe_capacity = np.where(dry, np.minimum(leg_capacity, TAPER_LOC_MOMENT), leg_capacity)
    shoe_moment = np.maximum(point_moment, max(LINE_MOMENT, WIND_MOMENT))
    plate_moment = TAPER_LOC_PER_LEG_MOMENT * leg_moment * 12 / np.maximum(plates, 14)
    counted = np.maximum(spacing, 6)
    arm = given["shoe.surface_arm"] - 0.5 * SCREW_TENSION / (30_000 * np.minimum(counted, 12))

    return [
        (FAIL, gap, 4),
        (FAIL, 0.25, nominal),
        (FAIL, strengthened & ~laminated, False),
        (FAIL, ~railed, False),
        (FAIL, railed & (lights < 3), False),
        (FAIL, dry & (shoe == "B5L"), False),
        (FAIL, point_shear * cantilever, live_capacity),
        (FAIL, LINE * cantilever, live_capacity),
        (FAIL, INFILL * 12 * (cantilever - 6) / loaded_width, live_capacity),
        (FAIL, WIND_MOMENT, 9600 * modulus / concentration),
        (FAIL, np.maximum(point_shear, LINE) * flexibility, HEIGHT / 12),
        (FAIL, WIND / 32 * cantilever * flexibility, HEIGHT / 12),
        (FAIL, shoe_moment, shoe_capacity),
        (FAIL, BASE_MOMENT, 12 / counted * SCREW_TENSION * arm),
        (FAIL, np.interp(nominal, NOMINAL, LEAST_WIDTH), width),
        (FAIL, cantilever, np.minimum(np.sqrt(live_moment * 24 / 25), given["glass.tallest"])),
        (REVIEW, panel, 96),
        (REVIEW, spacing, 12),
        (REVIEW, nominal, given["shoe.thickest_glass"]),
        (REVIEW, shoe_moment, np.where(dry & (plate_moment < TAPER_LOC_MOMENT), plate_moment, np.inf)),
    ]


def verdicts(given: Mapping[str, Any]) -> Any:
    unmet: dict[int, Any] = {FAIL: np.False_, REVIEW: np.False_}
    for level, demand, capacity in comparisons(given):
        exceeded = demand > capacity
        if exceeded.any():  # most are met by every candidate, and need not be spread over the grid
            unmet[level] = unmet[level] | exceeded
    return np.maximum(unmet[FAIL] * np.int8(FAIL), unmet[REVIEW] * np.int8(REVIEW))
