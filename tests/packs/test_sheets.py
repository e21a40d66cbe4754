"""A person with the standard confirms or corrects unconfirmed items on a sheet."""

import datetime
import json
import re
from pathlib import Path

import openpyxl
import pytest
import yaml

from tests.designs import EXAMPLES, assessed, changed, example, result, value

IEC = "iec-60335-2-40"
SPLIT = example("wall-split-r290")
SIGNATURE = {"by": "Example Test House", "date": "2026-01-05", "edition": "Edition 6"}
DUCTLESS = {
    "standards": ["ashrae-15"],
    "equipment": {
        "type": "split",
        "application": "comfort",
        "refrigerant": "R-32",
        "charge": "2.5 kg",
        "release_height": "1.9 m",
        "circulation": "none",
        "listed": True,
    },
    "installation": {
        "location": "occupied-space",
        "occupancy": "commercial",
        "probability": "high",
    },
    "spaces": [{"name": "Office", "area": "25 m2", "height": "2.5 m"}],
}


@pytest.fixture(scope="module")
def written_sheets():
    """The text of each blank sheet, since many tests start from the same one."""
    return {}


@pytest.fixture
def blank(run, write, written_sheets):
    """Return the sheet that the command writes for a design, with its signature filled in."""

    def sheet_for(design, *options):
        write("design.json", json.dumps(design))
        key = json.dumps(design), *options
        # A sheet that is written under a user's rules depends on files that a test may change.
        if key not in written_sheets or "--rules" in options:
            Path("blank.yaml").unlink(missing_ok=True)
            done = run("rules", "confirm", "design.json", "-o", "blank.yaml", *options)
            assert done.exit_code == 0
            written_sheets[key] = Path("blank.yaml").read_text(encoding="utf-8")
        return yaml.safe_load(written_sheets[key]) | SIGNATURE

    return sheet_for


def filled(sheet, finding="confirmed", **right_values):
    for item in sheet["items"]:
        right = right_values.get(item["item"], "")
        item |= {"finding": "" if right else finding, "right_value": right}
    Path("sheet.yaml").write_text(json.dumps(sheet), encoding="utf-8")
    return ["sheet.yaml"]


@pytest.mark.parametrize(
    "name",
    ["wall-split-r290", "vrf-office-r32", "display-cabinet-r290", "two-flats-r32", "chiller-a"],
)
def test_one_sheet_clears_all_that_is_provisional_and_changes_no_outcome(run, blank, name):
    design = EXAMPLES / f"{name}.yaml"
    run("rules", "confirm", design, "-o", "blank.yaml")
    filled(yaml.safe_load(Path("blank.yaml").read_text(encoding="utf-8")) | SIGNATURE)
    before, after = (
        json.loads(run("check", design, "--format", "json", *rules).stdout)
        for rules in ([], ["--rules", "sheet.yaml"])
    )
    assert (before["provisional"], after["provisional"]) == (True, False)
    assert [r["outcome"] for r in after["results"]] == [r["outcome"] for r in before["results"]]


def test_a_blank_sheet_confirms_nothing(blank):
    found = assessed(SPLIT, IEC, rules=filled(blank(SPLIT, "--standard", IEC), finding=""))
    assert found["provisional"]
    assert not found.get("confirmations")


def test_a_sheet_serves_another_design_and_strict(blank):
    rules = filled(blank(SPLIT, "--standard", IEC))
    other = changed(SPLIT, equipment__charge="280 g")
    assert assessed(other, IEC, strict=True)["verdict"] == "review"
    assert assessed(other, IEC, strict=True, rules=rules)["verdict"] == "pass"


def test_a_changed_value_is_used_and_is_told_from_a_confirmed_one(run, blank):
    rules = filled(blank(SPLIT, "--standard", IEC), surface_margin="400 K")
    found = assessed(SPLIT, IEC, rules=rules)
    # 470 °C less 400 K is 70 °C, and the casing has 110 °C.
    assert value(found, "hot-surfaces", "limit", "Fan motor casing") == pytest.approx(343.15)
    assert (found["verdict"], found["provisional"]) == ("fail", False)
    assert [(each["name"], each["after"]) for each in found["overrides"]] == [
        ("surface_margin", "400 K")
    ]
    run("check", "design.json", "--standard", IEC, "--rules", *rules, "-o", "report.html")
    page = Path("report.html").read_text(encoding="utf-8")
    assert re.search(r"auto-ignition temperature a surface(?:(?!</tr>).)*Changed", page, re.DOTALL)
    assert re.search(
        r"largest class 2 or 3 charge, as a multiple(?:(?!</tr>).)*Confirmed", page, re.DOTALL
    )


@pytest.mark.parametrize(
    "overlay",
    [
        "parameters: {m3_volume: {value: 500 m3, source: none, basis: unconfirmed}}",
        "rules: [{id: mounting-fits-room, require: space.height >= 1 m, source: none, basis: unconfirmed}]",
        "rules: [{id: mounting-fits-room, unmet: review, source: none, basis: unconfirmed}]",
    ],
)
def test_a_confirmation_lapses_when_the_item_changes(write, blank, overlay):
    rules = filled(blank(SPLIT, "--standard", IEC))
    write("later/pack.yaml", f"overlay: {IEC}\n{overlay}\n")
    found = assessed(SPLIT, IEC, rules=["later", *rules])
    assert found["provisional"]
    assert any("lapsed" in warning for warning in found["warnings"])


@pytest.mark.parametrize("margin", ["90 K", "100 K"])
def test_a_correction_lapses_with_a_warning_once_the_value_has_a_source(write, blank, margin):
    rules = filled(blank(SPLIT, "--standard", IEC), surface_margin="400 K")
    write(
        "later/pack.yaml",
        f"overlay: {IEC}\nparameters: {{surface_margin: {{value: {margin}, source: Edition 7, basis: primary}}}}",
    )
    warnings = assessed(SPLIT, IEC, rules=["later", *rules])["warnings"]
    assert any("lapsed: surface_margin" in warning for warning in warnings)


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"by": "TBD"}, "fill in: checked by"),
        ({"date": "2199-01-01"}, "in the future"),
        ({"finding": "no"}, 'write "confirmed"'),
        ({"right_value": "3 m3"}, "not both"),
        ({"finding": "", "right_value": "130 kg"}, "volume"),
        ({"standard": "iec-1"}, "iec-1"),
        ({"right_value": {"si": "20 m3"}}, "takes one text"),
        ({"value": "50 m3"}, "was typed over"),
        ({"finding": "", "right_value": "13000 m3"}, "check its unit"),
        ({"edition": "IEC 60335-2-40:2022, edition 7"}, "but the rules are those of"),
        ({"edition": "IEC 60335-2-40, seventh edition"}, "check it in that edition"),
        ({"edition": "EN 60335-2-40:2003"}, "check it in that standard"),
        ({"edition": "ISO 5149"}, "check it in that standard"),
        ({"date": "2001-01-01"}, "correct the date"),
        ({"edition": "IEC 60335-2-40:2022"}, "check it in that standard"),
        ({"edition": "EN 378-1"}, "check it in that standard"),
        ({"edition": "UL 60335-2-40"}, "check it in that standard"),
    ],
)
def test_an_entry_that_is_not_clear_is_refused(run, blank, cells, message):
    sheet = blank(SPLIT, "--standard", IEC)
    sheet["items"][0] |= {"finding": "confirmed"} | cells
    Path("sheet.yaml").write_text(json.dumps(sheet), encoding="utf-8")
    done = run("check", "design.json", "--rules", "sheet.yaml")
    assert done.exit_code == 2
    assert "sheet.yaml:1" in done.stderr
    assert message in " ".join(done.stderr.split())


@pytest.mark.parametrize(
    ("area", "height", "limit"),
    [("25 m2", "1.9 m", 2.6), ("30 m2", "1.7 m", 2.2), ("99 m2", "1.8 m", 3.0)],
)
def test_a_pasted_table_gives_the_entry_at_or_below_the_design(blank, area, height, limit):
    sheet = blank(DUCTLESS)
    # These numbers are made up.
    sheet["tables"][0]["rows"] = ";1;1.8\n20;2;2.6\n30;2.2;3\n"
    design = changed(DUCTLESS, spaces__0__area=area, equipment__release_height=height)
    found = assessed(design, rules=filled(sheet))
    assert value(found, "dispersal-charge", "limit") == pytest.approx(limit)


@pytest.mark.parametrize(("own", "limit"), [("2 kg", 2.0), ("9 kg", 2.6)])
def test_the_lower_of_a_pasted_entry_and_the_designs_own_counts(blank, own, limit):
    sheet = blank(DUCTLESS)
    sheet["tables"][0]["rows"] = ";1;1.8\n20;2;2.6\n"
    found = assessed(changed(DUCTLESS, spaces__0__default_charge=own), rules=filled(sheet))
    assert value(found, "dispersal-charge", "limit") == pytest.approx(limit)


def test_a_pasted_entry_counts_only_as_far_as_the_room_could_hold_it(blank):
    sheet = blank(DUCTLESS)
    sheet["tables"][0]["rows"] = ";1;1.8\n20;20;26\n"
    found = assessed(DUCTLESS, rules=filled(sheet))
    assert value(found, "dispersal-charge", "limit") == pytest.approx(0.16 * 25 * 2.5)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("other", [{}, {"surface_margin": "90 K"}])
def test_two_sheets_that_disagree_are_refused(run, blank, other, order):
    sheet = blank(SPLIT, "--standard", IEC)
    Path(*filled(sheet, surface_margin="400 K")).rename("first.yaml")
    sheets = [["--rules", name] for name in ("first.yaml", *filled(sheet, **other))][::order]
    done = run("check", "design.json", *sheets[0], *sheets[1])
    assert (done.exit_code, "disagrees with" in done.stderr) == (2, True)


def test_a_formula_on_the_sheet_has_the_figures_of_its_parameters(blank):
    formulas = " ".join(item["value"] for item in blank(example("vrf-office-r32"))["items"])
    assert "action time ≤ 15 s" in formulas
    assert "{" not in formulas


def test_a_room_below_a_pasted_table_gets_no_entry_of_it(blank):
    sheet = blank(DUCTLESS)
    sheet["tables"][0]["rows"] = ";1;1.8\n20;2;2.6\n"
    found = assessed(changed(DUCTLESS, spaces__0__area="19 m2"), rules=filled(sheet))
    assert result(found, "dispersal-charge")["outcome"] == "incomplete"


def test_a_workbook_is_filled_in_and_read_back(run, write):
    write("design.json", json.dumps(DUCTLESS))
    run("rules", "confirm", "design.json", "-o", "sheet.xlsx")
    book = openpyxl.load_workbook("sheet.xlsx")
    signature = ["Example Test House", datetime.date(2026, 1, 5), "2022"]
    for row in book["Values"].iter_rows(min_row=2):
        row[4].value = "Confirmed"
        for cell, text in zip(row[6:9], signature, strict=True):
            cell.value = text
    for number, text in enumerate(signature, start=5):
        book["Table 1"].cell(number, 2, text)
    for row in ([None, 1, 1.8], [20, 2, 2.6]):
        book["Table 1"].append(row)
    book.save("sheet.xlsx")
    found = assessed(DUCTLESS, rules=["sheet.xlsx"])
    assert value(found, "dispersal-charge", "limit") == pytest.approx(2.6)
    assert {each["date"] for each in found["confirmations"]} == {"2026-01-05"}


def test_a_sheet_is_never_written_over(run, write):
    write("sheet.yaml", "by: Example Test House")
    done = run("rules", "confirm", EXAMPLES / "wall-split-r32.yaml", "-o", "sheet.yaml")
    assert done.exit_code == 2
    assert Path("sheet.yaml").read_text(encoding="utf-8") == "by: Example Test House"


@pytest.mark.parametrize("right", ["150 K", "150 °C", "270 °F"])
def test_a_difference_of_temperature_may_be_corrected_in_any_unit(run, blank, right):
    filled(blank(SPLIT, "--standard", IEC), surface_margin=right)
    done = run("check", "design.json", "--standard", IEC, "--rules", "sheet.yaml")
    # Propane ignites at 470 °C.
    assert "limit ≤ 320 °C" in " ".join(done.output.split())


def test_a_correction_that_a_safer_source_outweighs_is_named_as_that(blank):
    design = changed(DUCTLESS, equipment__refrigerant="R-454B", equipment__application="industrial")
    # The data hold 49 g/m³ and 74 g/m³, from two printings of the standard.
    rules = filled(blank(design), **{"R-454B rcl": "80 g/m3"})
    [warning] = assessed(design, rules=rules)["warnings"]
    assert warning.endswith("since another source gives a safer value: R-454B rcl.")


@pytest.mark.parametrize("edition", ["EN IEC 60335-2-40:2023", "Edition 6.0, JAN 2018"])
def test_the_usual_names_of_an_edition_are_accepted(blank, edition):
    rules = filled(
        blank(SPLIT, "--standard", IEC, "--standard", "tolerable-risk") | {"edition": edition}
    )
    assert not assessed(SPLIT, IEC, "tolerable-risk", rules=rules)["provisional"]
