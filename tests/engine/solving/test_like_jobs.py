"""Work that is spared, by reusing a like job's figures or by passing over a group, changes no answer."""

import random

import numpy as np
import pytest

from engine.planning.catalogue import Catalogue
from engine.queries import decide, wizard
from engine.reporting.options import option_result
from engine.results import FAIL, VERDICTS
from engine.solving.search import Search
from guardspec.workspace import read_job
from tests.random_jobs import random_site

SITE = {
    "code": "IBC 2021",
    "occupancy": "R-2",
    "height": 42,
    "weather": "exposed",
    "substrate": "concrete",
    "concrete_strength": 4000,
    "edge_distance": 6,
    "slab_thickness": 8,
    "wind_pressure": 25,
    "legs": "4 ft, 12 ft",
    "style": "picket",
}
# Each is made on top of those before it. None takes a field out.
CHANGES = [
    {"edge_distance": 2.5},
    {"legs": "7 ft, 9 ft"},  # the same length
    {"occupancy": "R-3", "within_dwelling_unit": True},  # only the code's loads
    {"point_load": 400},
    {"code": ["OSHA 1910", "IBC 2021"]},
    {"code": ["IBC 2021", "OSHA 1910"], "point_load": None},
    {"code": "IRC 2021", "concrete_cracked": False},
    {"wind_pressure": None, "wind_speed": 150, "height_above_grade": 40, "wind_exposure": "D"},
    {"wind_speed": 100},
    {"slab_thickness": None},
    {"system": "fabricated-metal", "post": "HSS 2x2x3/16", "weld_size": 0.125},
    {"weld_size": None, "use": "stair_guard"},
]


@np.errstate(all="ignore")
def answers(search):
    counts = [(grid.size, grid.rejected, grid.least_level) for grid in search.grids]
    return counts, search.rejections(), option_result(search.site, search.best or search.nearest())


def test_a_search_that_follows_a_like_one_agrees_with_one_made_alone(catalogue):
    written, earlier = SITE, Search(catalogue, read_job(catalogue, SITE))
    answers(earlier)
    for change in CHANGES:
        written = {name: value for name, value in (written | change).items() if value is not None}
        job = read_job(catalogue, written)
        with np.errstate(all="ignore"):
            earlier = Search(catalogue, job, like=earlier.evaluation)
        assert answers(earlier) == answers(Search(catalogue, job)), change


@pytest.mark.parametrize("seed", range(3))
def test_a_step_of_the_wizard_does_not_turn_on_the_step_before_it(catalogue, seed):
    rng = random.Random(seed)
    site = list(random_site(rng, style=rng.choice(["cable", "frameless_glass", "pipe"])).items())
    for count in sorted(rng.sample(range(1, len(site)), 4)):
        job = read_job(catalogue, dict(site[:count] + site[-1:]), partial=True)
        following = wizard.step(catalogue, job)
        catalogue.last_step = None
        assert following == wizard.step(catalogue, job)


@pytest.mark.parametrize(("field", "value"), [("height", 30), ("edge_distance", 1), ("wind_pressure", 190)])
def test_a_blocker_gives_the_nearest_remedy_that_does_best(catalogue, field, value):
    job = read_job(catalogue, SITE | {"style": "framed_glass", "mount": "surface", field: value})
    remedies = sorted(catalogue.fields[field].remedies, key=lambda each: abs(each - value))
    with np.errstate(all="ignore"):
        levels = [min(grid.least_level for grid in Search(catalogue, job | {field: each}).grids) for each in remedies]
    assert min(levels) < FAIL
    found = [(each["change"], each["verdict"]) for each in decide.configure(catalogue, job)[0]["blockers"]]
    assert ({field: remedies[levels.index(min(levels))]}, VERDICTS[min(levels)]) in found


def test_plans_that_are_dropped_are_made_again_alike(catalogue):
    forgetful = Catalogue(catalogue.content, plans_per_system=1)
    for change in ({}, {"substrate": "steel"}):
        job = read_job(catalogue, SITE | change)
        assert decide.configure(forgetful, job) == decide.configure(catalogue, job)
    forgetful.trim()
    assert not forgetful.plans
