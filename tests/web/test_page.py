"""The page in Chromium, from a blank design to its answer and its report."""

import json
import re

import openpyxl
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import checker
from checker.api.single import library_of
from tests.designs import EXAMPLES
from tests.web.steps import (
    SPLIT,
    SPLIT_ANSWER,
    click,
    describe_split,
    download,
    field,
    load,
    sentence_is,
    settle,
    type_split,
    verdict_is,
)

PLACES = "[...document.querySelectorAll('#panel :is(input, select)')].filter(e => e.id).map(e => [e.id, e.getBoundingClientRect().toJSON()])"


def test_six_inputs_give_the_answer_with_no_scrolling_and_nothing_moves(page):
    before = page.evaluate(PLACES)
    type_split(page)
    sentence_is(page, SPLIT_ANSWER)
    assert json.loads(page.evaluate("localStorage[`design:${localStorage.current}`]")) == SPLIT
    assert page.evaluate("scrollY") == 0
    for part in (".sentence", "#chart", "#formula"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    expect(field(page, "box:equipment.refrigerant.name")).to_contain_text("A2L")
    field(page, "equipment.charge").fill("lots")
    verdict_is(page, "No verdict")
    assert page.evaluate(PLACES) == before


def test_the_keyboard_alone_gives_the_same_answer(page):
    keys = ["Tab", "Enter", "ArrowDown", "Tab", "ArrowDown", "Tab", *"R32", "Tab", *"1.2"]
    for key in [*keys, *["Tab"] * 4, *"12", *["Tab"] * 4, *"Wa"]:
        page.keyboard.press(key)
    sentence_is(page, SPLIT_ANSWER)
    assert page.evaluate("scrollY") == 0


def test_on_a_phone_the_verdict_stays_in_view_while_typing(page):
    page.set_viewport_size({"width": 390, "height": 500})
    type_split(page)
    sentence_is(page, SPLIT_ANSWER)
    for name, text in (
        ("spaces[0].height", "2.5"),
        ("ask:equipment.rated_capacity", "3.5"),
        ("report.site", "Plot 7"),
    ):
        field(page, name).press_sequentially(text)
        settle(page)
        for part in (
            page.locator(".sentence"),
            page.locator("#verdict .outcome"),
            field(page, name),
        ):
            expect(part).to_be_in_viewport(ratio=0.99)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_it_works_both_ways_and_in_inch_pound_units(page):
    describe_split(page)
    field(page, "equipment.charge").fill("")
    sentence_is(page, "The limit for this 12 m² room is 3.56 kg of R-32, on the condition below.")
    field(page, "spaces[0].area").fill("")
    page.get_by_label("Units").select_option("Inch-pound")
    settle(page)
    field(page, "equipment.charge").fill("10")
    # (4.536 / (2.5 × 0.307^1.25 × 1.8))² is 19.46 m², which is 209.4 ft².
    sentence_is(page, "10 lb of R-32 needs a room of at least 210 ft², on")
    field(page, "unit:equipment.charge").select_option("oz")
    sentence_is(page, "10 oz of R-32 needs no particular size of room.")


def test_a_unit_outlasts_a_slip_and_the_switch_outlasts_a_new_design(page):
    type_split(page)
    field(page, "unit:spaces[0].area").select_option("ft²")
    field(page, "spaces[0].area").fill("15o")
    verdict_is(page, "No verdict")
    page.keyboard.press("Backspace")
    page.keyboard.press("0")
    sentence_is(page, "this 150 ft² room")
    page.get_by_label("Units").select_option("Inch-pound")
    click(page, "New")
    verdict_is(page, "No verdict")
    expect(field(page, "unit:spaces[0].area")).to_have_value("ft²")


def test_a_line_set_is_added_to_the_factory_charge(page):
    describe_split(page)
    page.get_by_label("Charge given as").select_option("Factory and line set")
    for key, number in (
        ("factory_charge", "3.4"),
        ("pipe_length", "15"),
        ("additional_charge", "20"),
    ):
        field(page, f"equipment.{key}").fill(number)
    sentence_is(page, "3.7 kg of R-32 is too much")
    expect(page.locator(".failure")).to_contain_text("This removes the factory charge")


def test_from_a_fail_through_a_fix_to_a_pass_and_the_command_line(page, tmp_path):
    type_split(page)
    field(page, "equipment.charge").fill("4")
    field(page, "spaces[0].height").fill("2.5")
    sentence_is(page, "4 kg of R-32 is too much for this 12 m² room; the most is 3.56 kg.")
    click(page, "Apply: A ceiling unit")
    sentence_is(page, "4 kg of R-32 is allowed")
    page.get_by_label("There are none").check()
    verdict_is(page, "Pass")
    page.get_by_label("Client").fill("Example Homes")
    page.reload()
    verdict_is(page, "Pass")
    again = checker.check(download(page, "Design (YAML)", tmp_path)).to_dict()
    shown = json.loads(download(page, "JSON report", tmp_path).read_text(encoding="utf-8"))
    assert (again["verdict"], again["results"]) == ("pass", shown["results"])
    assert shown["inputs"]["report"] == {"client": "Example Homes"}
    assert download(page, "PDF report", tmp_path).read_bytes().startswith(b"%PDF")
    assert (
        openpyxl.load_workbook(download(page, "Table for the manual", tmp_path)).active.max_row > 5
    )
    assert (
        openpyxl.load_workbook(download(page, "values to confirm", tmp_path))["Values"].max_row > 1
    )


def test_a_question_stays_where_it_is_while_it_is_answered(page):
    describe_split(page)
    box = page.get_by_label("What is its rated capacity?", exact=True)
    box.press("3")
    before = box.bounding_box()
    settle(page)
    page.keyboard.type(".5")
    settle(page)
    expect(box).to_have_value("3.5")
    assert box.bounding_box() == before
    expect(page.locator("#questions > div").nth(2)).to_contain_text("Where does it take heat from")


def test_the_standards_of_a_market_can_be_changed(page):
    describe_split(page)
    page.get_by_text("Standards:").click()
    expect(field(page, "standard:iec-60335-2-40")).to_contain_text("It is the product standard")
    page.get_by_label("own", exact=True).check()
    settle(page)
    page.get_by_label("IEC 60335-2-40 (edition 6)").uncheck()
    page.get_by_label("Badge: yes or no?").select_option("No")
    verdict_is(page, "Fail")
    expect(page.locator("#standards summary")).to_have_text(
        "Standards: Regulation (EU) 2024/573; Directive 2014/68/EU; own"
    )
    field(page, "findings:own").get_by_text("own").click()
    page.get_by_role("link", name="B", exact=True).click()
    expect(page.locator("#b")).to_contain_text("equipment.badge")


def test_sources_are_picked_and_evidence_is_entered_for_each(page):
    describe_split(page)
    for source in ("Relay", "Thermostat"):
        page.get_by_label("Source to add").select_option(source)
        click(page, "Add this source")
    verdict_is(page, "Review")
    relay, thermostat = (
        page.get_by_role("group", name=f"{name}: The part") for name in ("Relay", "Thermostat")
    )
    relay.get_by_label("Found by").fill("Test house")
    verdict_is(page, "Review")
    expect(relay).to_contain_text("This does not count: it must say who found it")
    relay.get_by_label("Document").fill("TR-1")
    verdict_is(page, "Review")
    thermostat.get_by_label("Finding").select_option("It is not met")
    verdict_is(page, "Fail")
    click(page, "Remove source 2")
    verdict_is(page, "Fail")
    thermostat.get_by_role("button", name="Remove this entry").click()
    verdict_is(page, "Pass")
    for name, verdict in (("R-454B", "Review"), ("R-32", "Pass"), ("R-454B", "Review")):
        page.get_by_label("Refrigerant", exact=True).fill(name)
        verdict_is(page, verdict)
    click(page, "It still holds")
    verdict_is(page, "Pass")
    field(page, "source:ignition_sources[0].part").select_option("Open contactor")
    verdict_is(page, "Review")
    click(page, "It still holds")
    click(page, "Remove source 1")
    page.get_by_label("Source to add").select_option("Relay")
    click(page, "Add this source")
    verdict_is(page, "Review")


def test_the_libraries_give_a_risk(page):
    describe_split(page)
    page.get_by_label("What is around the equipment?").select_option("Bedroom")
    page.get_by_label("It leaks and is serviced like a").select_option("Room air conditioner")
    field(page, "spaces[0].height").fill("2.5")
    page.get_by_label("There are none").check()
    expect(page.locator("#result")).to_contain_text(
        re.compile(r"Ignition frequency for each unit: \d")
    )
    expect(page.locator("#result")).to_contain_text("The risk is no part of this limit.")


def test_a_building_gets_a_second_system_and_its_rooms_can_be_renamed(page):
    describe_split(page)
    click(page, "Add a room")
    field(page, "spaces[1].area").fill("5")
    field(page, "spaces[1].mounting").select_option("Floor")
    click(page, "Add a system")
    second = field(page, "system:1")
    second.get_by_label("Charge", exact=True).fill("3")
    second.get_by_label("Room 2").select_option("Served")
    second.get_by_label("Mounting").select_option("Floor")
    verdict_is(page, "Fail")
    field(page, "spaces[1].name").press("Control+a")
    page.keyboard.type("Room 12")
    settle(page)
    expect(page.get_by_role("row", name="System 2 Room 12")).to_contain_text("Fail")
    expect(page.get_by_role("row", name="System 2")).to_have_count(1)
    page.get_by_role("button", name="Apply: A charge of at most").click()
    verdict_is(page, "Incomplete")
    expect(field(page, "systems[0].equipment.charge")).to_have_value("1.2")


def test_nonsense_is_told_in_words_and_the_rest_is_kept(page):
    load(page, "vrf-office-r32")
    field(page, "equipment.charge").fill("<b>lots")
    verdict_is(page, "No verdict")
    expect(page.locator("#verdict")).to_contain_text(
        'Charge: "<b>lots" does not start with a number'
    )
    expect(field(page, "equipment.charge")).to_be_focused()
    expect(field(page, "spaces[2].area")).to_have_value("9")


def test_axe_finds_nothing_serious_and_no_internal_name_shows(page):
    library = library_of(())
    ids = {rule.id for id_ in library.ids for rule in library.pack(id_).every_rule} | {*library.ids}
    # These are ordinary words too.
    ids = {id_ for id_ in ids if "-" in id_} - {"single-split", "high-pressure", "self-contained"}

    def inspect():
        settle(page)
        for summary in page.locator("#side summary, #standards summary").all():
            if not summary.evaluate("own => own.parentElement.open"):
                summary.click()
        found = Axe().run(page).response["violations"]
        assert [
            (v["id"], v["nodes"][0]["html"])
            for v in found
            if v["impact"] in ("serious", "critical")
        ] == []
        text = page.locator("main").inner_text().replace("confirmations.xlsx", "")
        # The table itself has this header.
        text = text.replace("below_ground", "", 1)
        assert re.findall(r"\b[a-z]+_[a-z_]+|\b[a-z]{4,}\.[a-z]{4,}\b|\w\[\d+\]", text) == []
        assert ids & set(re.findall(r"[a-z0-9]+(?:-[a-z0-9]+)+", text)) == set()

    describe_split(page)
    page.get_by_label("Market").select_option("European Union and United States")
    page.get_by_label("Open a catalogue").set_input_files(EXAMPLES / "catalogue" / "models.csv")
    expect(page.locator("#summary")).to_contain_text("of 7 designs")
    inspect()
    for name in ("vrf-office-r32", "wall-split-r290", "two-flats-r32"):
        load(page, name)
        inspect()
