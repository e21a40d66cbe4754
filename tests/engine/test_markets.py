"""Markets: what they choose, the timeline, and the same answers for a design, a row and a candidate."""

import csv
import datetime
import json
from pathlib import Path
from random import Random

import pytest
from openpyxl import load_workbook

import checker
from tests.designs import SIGNED, assessed, assessment, changed, checked

TODAY = datetime.date(2026, 12, 20)
DAY = datetime.timedelta(days=1)
SPLIT = {
    "markets": ["eu"],
    "equipment": {
        "type": "split",
        "application": "comfort",
        "refrigerant": "R-32",
        "charge": "1.2 kg",
        "rated_capacity": "5 kW",
        "medium": "air-to-air",
    },
    "installation": {"location": "occupied-space"},
    "ignition_sources": [],
}


@pytest.mark.parametrize(
    ("market", "equipment", "chosen"),
    [
        ("eu", {}, "iec-60335-2-40 eu-f-gas eu-ped"),
        ("eu", {"application": None}, "iec-60335-2-40 eu-f-gas eu-ped"),
        (
            "eu",
            {"type": "cabinet", "application": "commercial-refrigeration"},
            "iec-60335-2-89 eu-f-gas eu-ped",
        ),
        ("eu", {"type": "chiller", "application": "industrial"}, "en-378 eu-f-gas eu-ped"),
        ("us", {}, "iec-60335-2-40:ul ashrae-15 us-aim us-snap us-irc"),
        ("us", {"refrigerant": "R-410A"}, "ashrae-15 us-aim"),
        ("eu", {"refrigerant": "R-744"}, "en-378 eu-f-gas eu-ped"),
        (
            "us",
            {"type": "refrigerator", "application": "household-refrigeration"},
            "iec-60335-2-24 us-aim us-snap",
        ),
        ("us", {"application": "industrial", "refrigerant": "R-717"}, "ashrae-15 us-aim us-snap"),
    ],
)
def test_a_market_chooses_the_packs_that_suit_the_equipment(market, equipment, chosen):
    design = changed(
        SPLIT, markets=[market], **{f"equipment__{k}": v for k, v in equipment.items()}
    )
    found = assessed(design)["markets"]
    assert [each["standard"] for each in found] == chosen.split()
    assert all(each["why"] for each in found)


def test_a_split_with_its_capacity_medium_and_date_gets_a_verdict():
    equipment = {
        "type": "split",
        "refrigerant": "R-32",
        "rated_capacity": "5 kW",
        "medium": "air-to-air",
    }
    verdicts = [
        checked({"equipment": equipment, "dates": {"placed_on_market": day}}, "eu-f-gas")["verdict"]
        for day in ("2024-06-01", "2028-12-31", "2029-01-01")
    ]
    assert verdicts == ["pass", "pass", "fail"]


def test_a_design_with_no_date_is_judged_on_the_reports_date_and_says_so():
    before, after = (checked(SPLIT, date=datetime.date(year, 1, 1)) for year in (2028, 2029))
    assert (before["verdict"], after["verdict"]) == ("pass", "fail")
    assert "2029-01-01" in json.dumps(after["assumptions"])
    assert "was read to 2026-12-20" in " ".join(after["warnings"])
    assert checked(SPLIT, date=TODAY)["warnings"] == []


def test_a_standard_that_is_asked_for_by_name_says_what_the_market_lacks():
    found = checked(SPLIT, "iec-60335-2-40")
    assert "were not checked: eu-f-gas, eu-ped" in " ".join(found["warnings"])


def test_a_missing_input_is_named_where_it_would_move_the_last_day():
    [found] = checked(changed(SPLIT, equipment__medium=None), date=TODAY)["timeline"]
    assert (found["until"], found["after"], found["missing"]) == (
        "2026-12-31",
        "incomplete",
        ["equipment.medium"],
    )


def test_an_unknown_market_and_a_date_with_two_meanings_are_refused():
    with pytest.raises(checker.InputError, match="is not a known market"):
        checked(changed(SPLIT, markets=["uk"]))
    with pytest.raises(checker.InputError, match="is not a date"):
        checked(changed(SPLIT, dates__installed="1/3/2027"))


def drawn_equipment(rng):
    return {
        "type": rng.choice(
            ["split", "vrf", "monobloc", "portable", "chiller", "cabinet", "condensing-unit"]
        ),
        "application": rng.choice(["comfort", "comfort", "commercial-refrigeration"]),
        "refrigerant": rng.choice(
            ["R-32", "R-410A", "R-454C", "R-290", "R-404A", "R-1234yf", "R-134a"]
        ),
        "charge": rng.choice(["1 kg", "5 kg", "200 kg"]),
        "rated_capacity": rng.choice(["5 kW", "12 kW", "45 kW", "200 kW"]),
        "medium": rng.choice(["air-to-air", "air-to-water", "other"]),
        "multipack": rng.choice(["true", "false"]),
    }


@pytest.mark.parametrize("law", ["eu-f-gas", "us-aim"])
def test_a_design_passes_on_its_last_day_and_not_on_the_next(law):
    rng, ended = Random(law), 0

    def verdict(equipment, day):
        dates = {"placed_on_market": str(day), "installed": str(day)}
        return str(assessment({"equipment": equipment, "dates": dates}, law).verdict)

    for equipment in (drawn_equipment(rng) for _ in range(50)):
        [found] = checked({"equipment": equipment}, law, date=TODAY)["timeline"]
        if found["until"]:
            last = datetime.date.fromisoformat(found["until"])
            assert (verdict(equipment, last), verdict(equipment, last + DAY)) == (
                "pass",
                found["after"],
            )
            ended += 1
        elif found["after"] == "pass":
            assert verdict(equipment, "2099-01-01") == "pass"
    assert ended > 5


def test_each_row_of_a_table_gets_its_own_packs_and_last_day(write):
    rng = Random(19)
    rows = [drawn_equipment(rng) for _ in range(20)]
    table = write(
        "t.csv", "\n".join(",".join(row) for row in [rows[0], *(r.values() for r in rows)])
    )
    base = {
        "markets": ["eu", "us"],
        "dates": {"placed_on_market": "2027-06-01", "installed": "2027-06-01"},
    }
    found = checker.check_many(
        table, base=write("b.yaml", json.dumps(base)), output="out.xlsx", limits=False
    )
    for equipment, row in zip(rows, found.to_dict()["rows"], strict=True):
        alone = checked(base | {"equipment": equipment})
        assert row["verdict"] == alone["verdict"]
        assert sorted(map(str, row["timeline"])) == sorted(map(str, alone["timeline"]))
    assert "last_date (eu-f-gas)" in next(
        load_workbook("out.xlsx")["Results"].iter_rows(values_only=True)
    )


def test_a_table_may_give_the_date_and_the_medium_in_its_own_words(write):
    table = write(
        "t.csv",
        "Model;Source;Power (kW);Mass (kg);Placed on market\nA;Outdoor Air/Water;8.5;0,900;1.1.2027\nB;Brine/Water;8.5;1,200;1.1.2027\n",
    )
    base = write("b.yaml", "equipment: {type: split, refrigerant: R-32}")
    columns = {"Source": "medium", "Power (kW)": "rated_capacity", "Mass (kg)": "charge"}
    checker.check_many(table, "eu-f-gas", base=base, columns=columns, output="out.csv")
    rows = csv.DictReader(Path("out.csv").read_text("utf-8-sig").splitlines(), delimiter=";")
    assert [(row["verdict"], row["last_date (eu-f-gas)"]) for row in rows] == [
        ("fail", "2026-12-31"),
        ("pass", "2034-12-31"),
    ]


def test_compare_gives_each_candidates_gwp_and_last_day(write, run):
    design = write("d.yaml", json.dumps(changed(SPLIT, dates__placed_on_market="2027-01-01")))
    found = json.loads(
        run("compare", design, "--refrigerant", "R-454C", "R-290", "--format", "json").stdout
    )
    days = [each["timeline"][0]["until"] for each in (found["baseline"], *found["candidates"])]
    assert days == ["2028-12-31", "2034-12-31", None]
    assert found["candidates"][1]["gwp_by_regime"] == {"eu-2024-573": 0.02, "us-40-cfr-84": 3.3}
    assert "eu-2024-573" in run("refrigerant", "R454C").stdout


def test_each_system_of_a_project_has_its_own_last_day_and_the_report_verifies(write, run):
    systems = [
        {"name": "Small"},
        {"name": "Large", "equipment": {"rated_capacity": "14 kW", "charge": "1.8 kg"}},
    ]
    design = write(
        "d.yaml", json.dumps(changed(SPLIT, systems=systems, dates__placed_on_market="2027-01-01"))
    )
    run("check", design, "-o", "r.json", "-o", "r.html", "-o", "r.pdf")
    found = json.loads(Path("r.json").read_text("utf-8"))
    assert [(d["system"], d["until"]) for d in found["timeline"]] == [
        ("Small", "2028-12-31"),
        ("Large", "2032-12-31"),
    ]
    assert "2032-12-31" in Path("r.html").read_text("utf-8")
    assert checker.verify("r.json")


def test_evidence_for_a_permit_does_not_confirm_the_amendment():
    store = {
        "type": "other",
        "us_subsector": "cold-store",
        "refrigerant": "R-404A",
        "charge": "200 kg",
    }
    design = {
        "equipment": store | {"aim_exception": "early-permit"},
        "evidence": {"system-limit": SIGNED},
    }
    early, late = (
        checked(design | {"dates": {"installed": day}}, "us-aim")
        for day in ("2026-03-01", "2027-01-01")
    )
    assert (early["verdict"], early["timeline"][0]["until"], late["verdict"]) == (
        "pass",
        "2026-12-31",
        "review",
    )


def test_a_composition_that_belies_the_name_decides_nothing():
    blend = {"name": "R-290", "composition": "70 % R-290 + 30 % R-32"}
    design = {"equipment": {"type": "cabinet", "refrigerant": blend}}
    assert checked(design, "eu-f-gas")["verdict"] == "incomplete"


def test_the_timeline_does_not_say_no_end_of_a_design_that_is_banned():
    dates = {
        "manufactured": "2024-12-31",
        "installed": "2026-03-01",
        "placed_on_market": "2026-08-01",
    }
    found = checked(
        {"equipment": {"type": "split", "refrigerant": "R-410A"}, "dates": dates}, "us-aim"
    )
    assert found["verdict"] == found["timeline"][0]["after"] == "fail"


def test_a_column_that_names_another_market_stops_the_run(write):
    with pytest.raises(checker.InputError, match="names the market us"):
        checker.check_many(
            write("t.csv", "Model,Charge (kg),Market\nA,1,US\n"),
            base=write("b.yaml", json.dumps(SPLIT)),
        )
