"""A user's pack that was written for release 0.1.0 loads beside whatever this release has added or retired."""

import random

import pytest

import guardspec
from engine.planning.catalogue import Catalogue
from engine.queries import decide
from engine.queries.verification import work
from guardspec.workspace import read_job
from kb import packs, validation
from kb.older_packs.first_release import first_names
from kb.trail import RuleName
from rules.conditions import holds
from tests.random_jobs import random_design, random_site
from tests.small_catalogue import shared_files

HEAD = "pack: NAME\ndocument: NAME paper\ndocuments: {NAME paper: {title: Made up, kind: recommendation}}\n"
# These stand for what a release ships: new names, and a product of 0.1.0 that has lost most of its rules.
ADDED = """
codes: {County 2030: {title: Made up, based_on: IBC 2021}}
fields:
  slat_gap: {type: number, unit: in, min: 0, max: 12, default: 3, label: Slat gap}
  coastal: {type: boolean, default: false, label: Coastal}
values:
  slat_limit: {title: Limit, formula: 4, default: true, report: true, source: x}
  slat_load: {cases: {low: {formula: 10, default: true}, high: {when: {coastal: true}, formula: 30}}, source: x}
  infill_opening: {when: {system: fhc-ar}, formula: 2, source: x}
checks:
  slats: {title: "Slats at {slat_gap}", part: guard, demand: slat_gap, capacity: slat_limit, source: x}
  slat_strength: {title: Slats, part: guard, demand: slat_load, capacity: 20, source: x}
"""
PRODUCT = """
product: {title: Made up, kind: made_up, source: x, covers_codes: [IBC 2021]}
load_paths: {frame: {parts: {post: [point]}}}
design:
  mount: {source: x, options: {surface: {}, core: {}}}
  infill: {source: x, options: {picket: {}}}
checks: {bending: {title: Bending, part: post, demand: {point: point_load * height}, capacity: 9000, source: x}}
retired: {plate_cover: added.slats}
"""
JOB = {"code": "IBC 2021", "height": 42, "weather": "interior", "system": "fhc-ar", "mount": "surface"}


@pytest.fixture(scope="module")
def space(tmp_path_factory):
    own = {"added": ADDED, "fhc-ar": PRODUCT}
    shipped = shared_files() | {name: HEAD.replace("NAME", name) + text for name, text in own.items()}
    opened = guardspec.Workspace(str(tmp_path_factory.mktemp("older") / "db.sqlite"), shipped=shipped)
    yield opened
    opened.close()


@pytest.fixture
def load(space, tmp_path):
    def load(text, name="office"):
        (tmp_path / "own.yaml").write_text(HEAD.replace("NAME", name) + text)
        return guardspec.load_packs(tmp_path, db=space)["notices"]

    yield load
    space.knowledge.unload(pack.name for pack in space.knowledge.user_packs())


@pytest.fixture
def check(space):
    def check(**job):
        result = guardspec.check(JOB | job, db=space)
        return result | {"by_id": {each["id"]: each for each in result["checks"]}}

    return check


def test_a_users_fields_keep_their_names_and_feed_no_shipped_formula(load, check):
    notices = load("""
fields:
  slat_gap: {type: number, unit: mm, min: 0, max: 300, label: Gap}
  coastal: {type: choice, choices: [near, far], label: Coast}
  slat_limit: {type: number, min: 0, max: 999, label: Most slats}
checks: {gap: {title: Gap, part: guard, when: {coastal: near}, demand: slat_gap, capacity: slat_limit, source: x}}
""")
    assert "slat_gap keeps the meaning that you gave it. The shipped one is standard_slat_gap." in notices
    checks = check(slat_gap=90, coastal="near", slat_limit=100)["by_id"]
    assert [(checks[each]["demand"], checks[each]["capacity"]) for each in ("office.gap", "added.slats")] == [
        (90, 100),
        (3, 4),
    ]
    shipped = check(coastal="far", standard_slat_gap=5, standard_coastal=True)["by_id"]
    assert (shipped["added.slats"]["title"], shipped["added.slats"]["status"]) == ("Slats at 5", "fail")
    assert shipped["added.slat_strength"]["demand"] == 30


def test_a_users_field_named_legs_does_not_divide_the_run(load, check, space):
    load("fields: {legs: {type: integer, min: 1, max: 9, label: Legs of each stand}}")
    assert space.catalogue().standard_job({"legs": 4, "standard_legs": "8 ft, 12 ft"}) == {"legs": "8 ft, 12 ft"}
    recorded = guardspec.audit_show(check(legs=4, standard_legs="8 ft, 12 ft")["decision_id"], db=space)["job"]
    assert (recorded["legs"], recorded["length"]) == (4, 20)


def test_a_users_values_stay_their_own_unless_the_pack_says_otherwise(load, check, space):
    text = """
values:
  slat_limit: {title: Slats in stock, formula: 500, report: true, source: x}
  slat_gap: {formula: slat_limit / 2, source: x}
checks: {stock: {title: Stock, part: guard, demand: slat_gap, capacity: slat_limit, source: x}}
"""
    load(text)
    result = check()
    assert (result["by_id"]["office.stock"]["demand"], result["values"]["slat_limit"]["value"]) == (250, 500)
    assert (result["by_id"]["added.slats"]["demand"], result["by_id"]["added.slats"]["capacity"]) == (3, 4)
    assert "Slats in stock" in [each["title"] for each in guardspec.explain("slat_limit", db=space)["matches"]]
    assert load("format: 2" + text) == []
    assert check()["by_id"]["added.slats"]["capacity"] == 500


def test_a_users_definition_still_governs_over_one_that_is_new(load, check):
    load("values: {infill_opening: {formula: 5, source: x}}")
    assert check()["by_id"]["code.openings"]["demand"] == 5


def test_a_pack_may_share_its_name_a_code_and_a_document_with_new_ones(load, check):
    own = """
codes: {County 2030: {title: Ours, based_on: IBC 2012}}
checks: {ours: {title: Ours, part: guard, when: {code: County 2030}, require: false, source: x}}
"""
    load(own, name="added")
    checks = check(code="County 2030")["by_id"]
    assert (checks["added.ours"]["status"], checks["standard-added.slats"]["status"]) == ("fail", "pass")


def test_an_override_of_a_retired_rule_is_named_in_every_result_that_it_bore_on(load, check):
    load("""
checks:
  cover: {title: Cover, part: guard, when: {mount: surface}, require: true, overrides: fhc-ar.plate_cover, source: x}
values: {boot_cone_share: {when: {mount: core}, formula: 1, overrides: fhc-ar.boot_cone_share, source: x}}
""")
    surface, core = (" ".join(check(mount=mount)["conditions"]) for mount in ("surface", "core"))
    assert "replaces fhc-ar.plate_cover. This release has no such rule, and added.slats takes its place" in surface
    assert "fhc-ar.boot_cone_share" in core
    assert "plate_cover" not in core and "boot_cone_share" not in surface


def test_a_formula_that_reads_a_lost_property_is_unknown_and_says_why(load, check):
    load("checks: {deep: {title: Deep, part: guard, demand: 2, capacity: anchor.length, source: x}}")
    result = check()
    assert result["by_id"]["office.deep"]["status"] == "unknown"
    assert any("office.deep reads anchor.length" in line for line in result["conditions"])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("fields: {height: {type: text, label: H}}", "already defined"),
        ("format: 2\nfields: {slat_gap: {type: text, label: G}}", "already defined"),
        ("values: {a: {formula: 1, overrides: fhc-ar.never_was, source: x}}", "is no definition"),
    ],
)
def test_what_was_always_a_mistake_is_still_refused(load, text, cause):
    with pytest.raises(guardspec.PackError, match=cause):
        load(text)


def test_a_retired_checks_id_finds_its_successors_rejections(check, space):
    rejected = check(slat_gap=6)["decision_id"]
    found = guardspec.audit_list(rejected_by="fhc-ar.plate_cover", db=space)["decisions"]
    assert rejected in [each["decision_id"] for each in found]


def test_an_id_that_names_a_part_can_be_searched_for():
    assert RuleName("edge", "anchors", "wind", "end_post") in RuleName.readings("anchors.end_post.edge.wind")


def test_every_rule_of_the_first_release_exists_or_is_listed_as_retired(catalogue):
    present = {name for rule in catalogue.content.rules for name in (rule.id, rule.public_id)}
    present |= {f"{rule.pack}.{rule.name}" for rule in catalogue.content.rules}
    present |= {f"{system}.{key}" for system, product in catalogue.products.items() for key in product.retired}
    # A case or a load may come and go, so long as its value or check is accounted for.
    stems = {".".join(name.partition(":")[0].split(".")[:2]) for name in first_names("rule")}
    assert sorted(stems - present) == []


def test_an_override_of_an_older_products_value_does_not_reach_a_newer_products_field():
    text = "values: {plate_width: {formula: 4, overrides: feeney-designrail.plate_width, source: x}}"
    own = {"own.yaml": HEAD.replace("NAME", "office") + text}
    rule = Catalogue(validation.build(packs.shipped_files() | own, own).content).rules["office.plate_width"]
    assert [holds(rule.when, {"system": each}) for each in ("feeney-designrail", "fabricated-metal")] == [True, False]


def test_every_shared_value_of_the_first_release_is_still_shared(catalogue):
    assert (
        sorted(first_names("shared_value") - {rule.name for rule in catalogue.content.rules if not rule.system}) == []
    )


@pytest.mark.parametrize("section", ["fields", "values"])
def test_taking_every_new_name_changes_no_shipped_check(catalogue, section):
    first = {*first_names("field"), *first_names("shared_value"), *first_names("product_value")}
    names = sorted({*catalogue.fields, *(rule.bare_name for rule in catalogue.content.rules if rule.defines)} - first)
    uses = {rule.bare_name for rule in catalogue.content.rules if rule.kind == "component"} - first
    entry = (
        "{type: number, label: Ours, min: 0, max: 9, default: 7}" if section == "fields" else "{formula: 7, source: x}"
    )
    if section == "fields":  # a knowledge base holds far fewer fields than values
        names = [name for name in names if name in catalogue.fields]
        names = sorted({*names, *uses, *sorted(catalogue.rules_for(None).reported)} - first)
    own = {
        f"own-{start}.yaml": HEAD.replace("NAME", f"own-{start}")
        + f"{section}:\n"
        + "".join(f"  {name}: {entry}\n" for name in names[start : start + 150])
        for start in range(0, len(names), 150)
    }
    crowded = Catalogue(validation.build(packs.shipped_files() | own, own).content)
    rng = random.Random(1)
    for system in [*catalogue.products] * 2:
        site = read_job(catalogue, random_site(rng))
        job = site | (random_design(rng, catalogue, site, system) or {})
        renamed = {crowded.standard_name(name): value for name, value in job.items()}
        before, after = (decide.check(*each, advise=False)[0] for each in ((catalogue, job), (crowded, renamed)))
        assert [(each["status"], each["ratio"]) for each in after["checks"]] == [
            (each["status"], each["ratio"]) for each in before["checks"]
        ]


def beside_shipped(fields):
    entries = "".join(f"  {name}: {{type: number, label: Ours, min: 0, max: 9, default: 7}}\n" for name in fields)
    own = {"own.yaml": HEAD.replace("NAME", "office") + "fields:\n" + entries}
    return Catalogue(validation.build(packs.shipped_files() | own, own).content)


def test_a_users_field_does_not_set_the_lengths_that_a_rail_is_cut_to():
    rules = beside_shipped(["slope_factor", "clear_rail"]).rules
    assert rules["post-and-rail.top_rail"].cut["splice_every"] == "bay_width * standard_slope_factor"
    assert rules["feeney-designrail.bottom_rail"].cut["length"] == "standard_clear_rail"


def test_a_users_field_may_have_the_name_of_a_measured_property():
    crowded = beside_shipped(["count", "depth", "wall", "span_ratio"])
    job = {"code": "IBC 2021", "system": "fabricated-metal", "legs": "8 ft, 12 ft, 8 ft", "handrail": "1-1/4 STD"}
    job = read_job(crowded, job)
    # Three legs turn two corners, and a 1-1/4 in pipe is 1.66 in across.
    assert [work(crowded, job, name) for name in ("corner_count", "grip_depth")] == [2, 1.66]
