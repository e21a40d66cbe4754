"""Work on the page is never lost, and a catalogue's columns can be corrected."""

import json

import openpyxl
from playwright.sync_api import expect

from tests.designs import EXAMPLES
from tests.web.steps import (
    SPLIT_ANSWER,
    click,
    describe_split,
    download,
    field,
    load,
    sentence_is,
    type_split,
    verdict_is,
)


def test_undo_and_redo_cover_typing_a_removed_room_and_an_example(page):
    type_split(page)
    field(page, "equipment.charge").press("Control+a")
    page.keyboard.type("4.25")
    sentence_is(page, "4.25 kg of R-32 is too much")
    page.keyboard.press("Control+z")
    sentence_is(page, SPLIT_ANSWER)
    expect(field(page, "equipment.charge")).to_have_value("1.2")
    click(page, "Remove room 1")
    sentence_is(page, "needs no particular size")
    load(page, "vrf-office-r32")
    page.reload()
    click(page, "Undo")
    click(page, "Undo")
    sentence_is(page, SPLIT_ANSWER)
    click(page, "Redo")
    click(page, "Redo")
    sentence_is(page, "11.5 kg of R-32 is too much for this 9 m² phone room")


def test_several_designs_are_kept_by_name_and_a_deleted_one_comes_back(page):
    describe_split(page)
    page.get_by_label("Name of this design").fill("Flat 3")
    load(page, "vrf-office-r32")
    click(page, "New")
    verdict_is(page, "No verdict")
    page.reload()
    page.get_by_label("Saved designs").select_option("Flat 3")
    sentence_is(page, SPLIT_ANSWER)
    click(page, "Delete")
    expect(page.get_by_label("Saved designs")).not_to_contain_text("Flat 3")
    click(page, "Undo")
    sentence_is(page, SPLIT_ANSWER)
    expect(page.get_by_label("Saved designs")).to_contain_text("VRF system")


def test_a_second_tab_follows_the_first(page, address):
    describe_split(page)
    other = page.context.new_page()
    other.goto(address)
    field(page, "equipment.charge").fill("1.5")
    sentence_is(other, "1.5 kg of R-32")


def test_the_design_that_the_first_release_stored_is_still_there(page):
    design = {
        "standards": ["iec-60335-2-40"],
        "equipment": {"refrigerant": {"name": "R-290"}, "charge": "99 g"},
    }
    page.evaluate(
        "text => { sessionStorage.clear(); localStorage.design = text; }", json.dumps(design)
    )
    page.reload()
    expect(field(page, "equipment.charge")).to_have_value("99")
    expect(field(page, "unit:equipment.charge")).to_have_value("g")


def test_a_catalogue_is_summed_up_kept_and_downloaded(page, tmp_path):
    page.get_by_label("Open a file").set_input_files(EXAMPLES / "catalogue" / "common.yaml")
    expect(page.locator("#standards summary")).to_contain_text("IEC")
    page.get_by_label("Take what the rows leave out").check()
    assert "name" in [
        cell.value
        for cell in openpyxl.load_workbook(download(page, "a blank one", tmp_path)).active[1]
    ]
    page.get_by_label("Open a catalogue").set_input_files(EXAMPLES / "catalogue" / "models.csv")
    expect(page.locator("#summary")).to_contain_text("of 7 designs")
    page.reload()
    sheet = openpyxl.load_workbook(download(page, "(Excel)", tmp_path))["Results"]
    assert [cell.value for cell in sheet["B"][1:4]] == ["pass", "pass", "fail"]


def test_a_column_is_corrected_and_a_row_is_opened(page, tmp_path):
    describe_split(page)
    page.get_by_label("Take what the rows leave out").check()
    # The design in row 2 is called "3".
    table = {
        "name": "t.csv",
        "mimeType": "text/csv",
        "buffer": b"Name,Stuff,Qty\n3,R-290,900\nB,R-32,800\n",
    }
    page.get_by_label("Open a catalogue").set_input_files(table)
    expect(page.locator("#columns .error")).to_contain_text("Stuff")
    page.get_by_label("Read Stuff as").select_option("Refrigerant")
    expect(page.locator("#summary")).to_contain_text("of 2 designs")
    page.get_by_label("Read Qty as").select_option("Charge")
    page.get_by_label("Unit of Qty").select_option("g")
    expect(page.locator("#summary .outcome")).to_have_text("Fail")
    assert "800 g of R-32" in download(page, "Report of row 3", tmp_path).read_text(
        encoding="utf-8"
    )
    click(page, "Open row 2")
    sentence_is(page, "900 g of R-290 is too much")


def test_a_release_height_does_not_outlive_its_mounting_and_undo_brings_it_back(page):
    """12 m² allow 4.75 kg of R-32 at 2.4 m, and 3.56 kg on a wall."""
    equipment = {"type": "split", "application": "comfort", "refrigerant": "R-32", "charge": "4 kg"}
    room = {
        "name": "A",
        "area": "12 m2",
        "height": "2.6 m",
        "mounting": "ceiling",
        "release_height": "2.4 m",
    }
    design = {
        "standards": ["iec-60335-2-40"],
        "equipment": equipment,
        "spaces": [room],
        "ignition_sources": [],
    }
    design["installation"] = {"location": "occupied-space"}
    file = {"name": "d.json", "mimeType": "application/json", "buffer": json.dumps(design).encode()}
    field(page, "upload").set_input_files(file)
    verdict_is(page, "Pass")
    page.get_by_label("Mounting, room 1").select_option("Wall")
    expect(field(page, "message")).to_contain_text("2.4 m was found for the design as it was")
    verdict_is(page, "Fail")
    click(page, "Undo")
    verdict_is(page, "Pass")
