import guardspec
from tests.browser.acting import address, at_step, downloaded, enter, press
from tests.serving import serving

BALCONY = {"code": "IBC 2021", "style": "framed_glass", "height": "42", "length": "20", "substrate": "concrete"}
BALCONY |= {"concrete_strength": "4000", "edge_distance": "4", "slab_thickness": "9", "height_above_grade": "30"}
BALCONY |= {"wind_speed": "105", "wind_exposure": "B", "ends": "returns"}
MARKUP = "<img src=x onerror=\"document.title='run'\"><b>Deck</b> & co"


def newest():
    return guardspec.audit_list(limit=1)["decisions"]


def test_a_picket_deck_passes_by_keyboard_within_ten_required_questions(page, expect):
    before, asked = newest(), 0
    page.goto("/#design")
    buttons = {"look": "Pickets", "building": "House, duplex", "edition": "Not sure", "structure": "Wood framing"}
    typed = {"length": "16", "wood_species": "Southern", "wind_speed": "115", "height_above_grade": "9"}
    for step in ("look", "building", "edition", "layout", "height", "structure", "details", "wind"):
        at_step(page, step)
        if step in buttons:
            asked += 1
            page.get_by_role("button", name=buttons[step]).press("Enter")
            continue
        # A box counts even where it comes filled in, as the height does.
        for box in page.locator("main :is(input:not([type=radio]), select)[required]:visible").all():
            asked += 1
            box.press_sequentially(typed.get(box.get_attribute("name"), ""))
        while (unchosen := page.locator("main [type=radio]:invalid:visible")).count():
            asked += 1
            unchosen.first.press("Space")
        page.locator("main button.primary").press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("Passes")
    assert asked <= 10
    assert newest() == before  # nothing is recorded until a package is asked for


def test_back_keeps_the_answers_and_bad_ones_are_refused_beside_their_box(page, expect, inspect):
    page.goto(address("design", {"style": "cable", "building": "public", "code": "IBC 2021"}))
    expect(page.locator(".position")).to_contain_text("Step 4 of 8")
    page.get_by_label("U-shaped").check()
    enter(page, leg0="4", leg1="long", leg2="4")
    press(page, "Next")
    expect(page.get_by_role("alert")).to_contain_text("Second leg")
    expect(page.get_by_label("Second leg")).to_be_focused()
    inspect("refused")
    enter(page, leg1="12")
    press(page, "Next")
    enter(page, height="3'")
    press(page, "Next")
    expect(page.get_by_role("alert")).to_contain_text("too low at 36 in. The code requires at least 42 in")
    page.get_by_role("link", name="Back").click()
    expect(page.get_by_label("Second leg")).to_have_value("12")
    page.get_by_role("link", name="Back").click()
    expect(page.get_by_role("button", name="IBC 2021", exact=True)).to_have_attribute("aria-current", "true")


def test_a_site_where_nothing_passes_says_why_and_its_fix_can_be_applied(page, expect, inspect):
    page.goto(address("wizard", BALCONY | {"height": "30"}))  # as release 0.1.0 wrote its links
    expect(page.get_by_role("heading", level=1)).to_have_text("No design passes")
    expect(page.locator(".finding", has_text="Too low")).to_contain_text("1015.3")
    inspect("no-design")
    page.locator(".fix", has_text="42 in").get_by_role("button").first.click()
    expect(page.locator(".drawing")).to_contain_text("42 in")
    page.go_back()
    expect(page.get_by_role("heading", level=1)).to_have_text("No design passes")


def test_a_review_says_that_it_is_paperwork_and_a_part_can_be_changed(page, expect, inspect):
    page.goto(address("design", BALCONY | {"system": "crl-aws"}))  # its report predates IBC 2021
    expect(page.get_by_role("heading", level=1)).to_have_text("Needs review: paperwork")
    page.get_by_text("Change parts").click()
    spacing = page.locator(".changing").get_by_label("Post spacing")
    spacing.select_option(label="34-1/4 in – needs review")  # 20 ft in seven bays
    expect(page.locator(".brief")).to_contain_text("34-1/4 in o.c.")
    expect(spacing).to_be_focused()
    inspect("review")
    press(page, "Use this design")
    expect(page.get_by_role("heading", level=1)).to_have_text("Passes")


def test_a_review_says_that_it_is_engineering_and_what_would_pass(page, expect):
    # A post cored near the edge of a thin, plain slab needs reinforcement against breakout.
    cored = {"system": "fhc-ar", "mount": "core", "edge_distance": "5", "slab_thickness": "6"}
    page.goto(address("design", BALCONY | cored | {"concrete_strength": "3000"}))
    expect(page.get_by_role("heading", level=1)).to_have_text("Needs review: engineering")
    page.locator(".fix").get_by_role("button").first.click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Passes")


def test_markup_in_a_name_stays_text(page, expect):
    page.goto(address("design", BALCONY))
    page.get_by_text("Title block").click()
    enter(page, name=MARKUP, project="Elm Street")
    downloaded(page, "Download the calculation package")
    page.get_by_role("link", name="See it in the audit trail").click()
    expect(page.get_by_role("heading", level=1)).to_have_text(MARKUP)
    expect(page.locator(".decision")).to_contain_text("Elm Street")
    page.locator("[data-view=trail]").click()
    expect(page.locator(".trail")).to_contain_text(MARKUP)
    assert page.locator("main img").count() == 0
    assert page.title() == "guardspec"


def test_a_link_with_a_bad_answer_keeps_the_others(page, expect):
    page.goto(address("design", BALCONY | {"<b>color": "red"}))
    expect(page.get_by_role("alert")).to_contain_text("<b>color")
    press(page, "Go on without it")
    expect(page.locator(".verdict")).to_contain_text("IBC 2021")


def test_the_check_form_takes_a_part_that_cannot_pass_and_words_its_errors(page, expect, inspect):
    drawn = {"system": "crl-grs", "mount": "surface", "glass": "1/2 tempered", "shoe": "B5S", "glazing": "wet"}
    page.goto(address("check", {name: BALCONY[name] for name in BALCONY.keys() - {"style"}} | drawn))
    enter(page, height="tall", edge_distance="-3")
    press(page, "Check this design")
    expect(page.get_by_role("alert")).to_contain_text(["Height", "Edge distance"])
    inspect("check-refused")
    enter(page, height="42", edge_distance="4")
    press(page, "Check this design")
    # From 2015 the IBC wants structural glass laminated over a walking surface.
    expect(page.locator(".finding.fail", has_text="laminated").first).to_contain_text("2407.1")
    inspect("check-monolithic")


def test_typed_runs_are_refused_by_name_and_outlast_a_reload(page, expect, inspect):
    page.goto("/#price")
    page.get_by_label("Length of run 1").fill("4 + 12 + 4")
    page.get_by_label("Height of run 1").fill("42")
    press(page, "Add a run")
    page.get_by_label("Length of run 2").fill("far")
    enter(page, code="OSHA 1910", style="pipe", weather="interior")
    press(page, "Get verdicts and totals")
    expect(page.get_by_role("alert")).to_contain_text("Run 2. Length")
    page.reload()
    page.get_by_label("Length of run 2").fill("10")
    press(page, "Get verdicts and totals")
    expect(page.locator(".verdict")).to_contain_text("2 runs need more facts")
    inspect("price-incomplete")
    enter(page, substrate="steel")
    press(page, "Get verdicts and totals")
    expect(page.locator(".verdict")).to_contain_text("30 ft of guard")
    expect(page.locator(".verdict")).to_contain_text("Both runs pass")


def test_a_column_of_bare_metric_numbers_waits_for_its_unit(page, expect):
    page.goto("/#price")
    page.get_by_label("Upload a schedule").check()
    schedule = {"name": "metric.csv", "mimeType": "text/csv", "buffer": b"Mark,Height,Length\nR1,1100 mm,3048\n"}
    page.get_by_label("Schedule", exact=True).set_input_files(schedule)
    expect(page.get_by_role("button", name="These columns are right")).to_be_disabled()
    page.get_by_label("Unit of Length").select_option("mm")
    expect(page.locator(".columns")).to_contain_text("1 run, totaling 10 ft")
    expect(page.get_by_role("button", name="These columns are right")).to_be_enabled()


def test_a_stair_gets_a_system_that_passes_on_it_too(page, expect):
    stair = {"stair_length": "6", "stair_height": "42", "riser": "7", "tread": "11"}
    page.goto(address("design", BALCONY | stair))  # the makers' reports do not calculate a slope
    expect(page.get_by_role("heading", level=1)).to_have_text("Passes")
    expect(page.locator(".run h2")).to_contain_text(["Level guard: Fabricated", "Stair: Fabricated"])


def test_codes_are_compared(page, expect, inspect):
    page.goto("/#compare")
    for code in ("IBC 2021", "IRC 2021"):
        page.get_by_label(code, exact=True).check()
    page.get_by_role("button", name="Compare").click()
    heights = page.locator("tr", has_text="Minimum height")
    expect(heights.locator('[data-heading="IBC 2021"]')).to_contain_text("42 in")
    expect(heights.locator('[data-heading="IRC 2021"]')).to_contain_text("36 in")
    inspect("compare")


def test_the_trail_is_filtered_and_shows_why_options_were_rejected(page, expect, inspect):
    guardspec.configure(BALCONY | {"name": "Too low", "height": 30})
    guardspec.configure(BALCONY | {"name": "Tall enough"})
    page.goto("/#trail")
    page.get_by_label("Verdict").select_option("fail")
    page.get_by_role("button", name="Filter").click()
    expect(page.get_by_role("link", name="Tall enough")).to_have_count(0)
    inspect("trail")
    page.get_by_role("link", name="Too low").click()
    expect(page.locator(".card", has_text="Why options were rejected")).to_contain_text("1015.3")
    inspect("decision")


def test_the_api_docs_work_offline(page, expect):
    page.goto("/docs")
    expect(page.get_by_text("/v1/configure")).to_be_visible()


def test_the_page_asks_for_the_key(page, expect):
    decision = guardspec.configure(BALCONY)["decision_id"]
    with serving("--api-key", "right") as url:
        page.goto(url + address("decision", {"id": decision}))
        page.get_by_role("textbox", name="API key").fill("wrong")
        page.keyboard.press("Enter")
        expect(page.get_by_role("dialog")).to_contain_text("not accepted")
        page.get_by_role("textbox", name="API key").fill("right")
        page.keyboard.press("Enter")
        assert decision.encode() in downloaded(page, "As a web page")


def test_a_repeated_column_is_refused_without_the_command_lines_flag(page, expect):
    page.goto("/#price")
    page.get_by_label("Upload a schedule").check()
    schedule = {"name": "twice.csv", "mimeType": "text/csv", "buffer": b"Mark,Length,Length\nR1,10,12\n"}
    page.get_by_label("Schedule", exact=True).set_input_files(schedule)
    expect(page.locator(".columns .error")).to_contain_text("map one to nothing, or put")
