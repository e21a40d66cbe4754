"""An auditor records evidence on the page, and it follows the design."""

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import checker
from tests.web.steps import click, describe_split, download, field, settle, verdict_is


def with_sources(page, *sources):
    describe_split(page)
    for source in sources:
        page.get_by_label("Source to add").select_option(source)
        click(page, "Add this source")
    verdict_is(page, "Review")
    return [page.get_by_role("group", name=f"{name}: The part") for name in sources]


def sign(entry, document):
    entry.get_by_label("Found by").fill("Test house")
    entry.get_by_label("Document").fill(document)


def test_evidence_goes_out_of_date_with_the_charge_and_a_new_test_replaces_it(page, tmp_path):
    [relay] = with_sources(page, "Relay")
    expect(relay.get_by_label("Finding")).to_have_value("")
    sign(relay, "TR-1")
    verdict_is(page, "Pass")
    field(page, "equipment.charge").fill("1.1")
    verdict_is(page, "Pass")
    field(page, "equipment.charge").fill("1.5")
    verdict_is(page, "Review")
    expect(relay).to_contain_text("This is out of date: the charge was 1.2 kg and is now 1.5 kg.")
    pages = PdfReader(download(page, "PDF", tmp_path)).pages
    assert "TR-1 is out of date" in " ".join(" ".join(p.extract_text() for p in pages).split())
    assert checker.check(download(page, "YAML", tmp_path)).verdict == "review"
    click(page, "Record a new test")
    settle(page)
    expect(relay.get_by_label("Document")).to_have_value("")
    sign(relay, "TR-2")
    verdict_is(page, "Pass")
    assert checker.check(download(page, "YAML", tmp_path)).verdict == "pass"


@pytest.mark.parametrize(
    ("date", "note"),
    [
        ("2999-01-01", "after the report's date"),
        ("TBD", "is a placeholder"),
        ("banana", "is not a date"),
    ],
)
def test_an_entry_that_does_not_count_says_why_and_blocks_no_download(page, tmp_path, date, note):
    relay, thermostat = with_sources(page, "Relay", "Thermostat")
    sign(relay, "TR-1")
    relay.get_by_label("Date").fill(date)
    thermostat.get_by_label("Found by").fill("Test house")
    verdict_is(page, "Review")
    expect(relay).to_contain_text(note)
    assert checker.check(download(page, "YAML", tmp_path)).verdict == "review"


def test_a_failure_is_recorded_on_a_rule_that_is_met_and_for_one_system(page):
    [relay] = with_sources(page, "Relay")
    click(page, "Add a system")
    click(page, "Remove system 2")
    verdict_is(page, "Review")
    sign(page.get_by_role("group", name="System 1: Relay: The part"), "TR-1")
    verdict_is(page, "Pass")
    page.get_by_label("Rule that an inspection found").select_option(
        "System 1: The charge is within the overall cap"
    )
    click(page, "Record a failure")
    verdict_is(page, "Fail")
    click(page, "Remove this entry: System 1: The charge is within the overall cap")
    verdict_is(page, "Pass")
    expect(relay.get_by_label("Document")).to_have_value("TR-1")


def test_a_failure_outlives_its_system(page):
    describe_split(page)
    page.get_by_label("There are none").check()
    click(page, "Add a system")
    field(page, "systems[1].equipment.charge").fill("1")
    settle(page)
    page.get_by_label("Rule that an inspection found").select_option(
        "System 1: The charge is within the overall cap"
    )
    click(page, "Record a failure")
    click(page, "Remove system 1")
    verdict_is(page, "Fail")
