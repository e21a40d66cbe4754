"""Projects, in YAML and as schedules."""

import csv
import json
import re
from pathlib import Path
from random import Random

import pytest
from openpyxl import load_workbook

import checker
from tests.designs import EXAMPLES, FT, LB, SIGNED, assessed, changed, checked, example, load
from tests.false_passes.drawing import as_data, draw_design

FLATS = example("two-flats-r32")
HOTEL = (
    EXAMPLES / "hotel" / "schedule.csv",
    "--base",
    EXAMPLES / "hotel" / "base.yaml",
    "--group",
    "System",
)


def outcomes(found, rule):
    return {
        (r["system"], r["subject"]): r["outcome"] for r in found["results"] if r["rule"] == rule
    }


def test_each_system_gets_its_own_keys_and_rooms():
    found = checked(FLATS)
    assert found["verdict"] == "pass"
    assert [(row["system"], row["room"], row["pipes_only"]) for row in found["schedule"]] == [
        ("Flat 1", "Lounge 1", False),
        ("Flat 1", "Bedroom 1", False),
        ("Flat 2", "Lounge 2", False),
        ("Flat 2", "Stairs", True),
    ]
    k = 2.5 * 0.307**1.25
    bedroom, stairs = found["schedule"][1], found["schedule"][3]
    assert k * 1.8 * 11**0.5 - 1e-3 < bedroom["max_charge"]["value"] <= k * 1.8 * 11**0.5
    # In so small a room the second cap governs.
    assert 0 <= bedroom["min_area"]["value"] - 2.3 / (0.75 * 0.307 * 1.8) < 1e-3
    assert stairs["charge"]["value"] == pytest.approx(1.7 + 12 * 0.02)


def test_a_pipe_leaks_at_the_floor_whatever_is_said_of_units():
    project = changed(
        FLATS,
        systems__1__pipes_through=["Stairs"],
        spaces__3__mounting="ceiling",
        equipment__mounting="ceiling",
    )
    assert outcomes(assessed(project), "room-charge")["Flat 2", "Stairs"] == "fail"


def test_a_room_that_no_system_reaches_is_named():
    [warning] = checked(changed(FLATS, systems__1__pipes_through=None))["warnings"]
    assert warning.endswith("were not checked: Stairs.")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"systems__0__serves": ["Lounge1"]}, 'did you mean "Lounge 1"'),
        ({"systems__1__name": "Flat 1"}, '"Flat 1" is used twice'),
        ({"systems__0__name": None}, "each needs a name"),
        ({"systems": []}, "expected a list"),
        ({"systems": {"name": "A"}}, "expected a list"),
        ({"systems__0__pipes_through": ["Lounge 1"]}, '"Lounge 1" is used twice'),
        ({"systems__0__serve": ["Lounge 1"]}, "unknown key"),
        ({"systems__0__equipment__release_height": "3 m"}, "Flat 1: spaces"),
        (
            {"systems__0__serves": [{"name": "Lounge 1", "mounting": "roof"}]},
            "not an allowed value",
        ),
    ],
)
def test_a_bad_project_is_refused(changes, message):
    with pytest.raises(checker.InputError, match=message):
        load(changed(FLATS, **changes))


def test_a_source_in_a_room_counts_for_each_system_there_even_one_with_its_own_sources():
    heater = {"name": "Heater", "type": "hot-surface", "temperature": "900 °C", "space": "Lounge 2"}
    project = changed(
        FLATS, ignition_sources=[heater], systems__1__ignition_sources=[], standards=["en-1127-1"]
    )
    judged = {
        (r["system"], r["subject"])
        for r in assessed(project)["results"]
        if r["subject"] == "Heater"
    }
    assert judged == {("Flat 2", "Heater")}


def test_a_failure_that_is_recorded_for_one_room_fails_only_its_system():
    project = changed(
        FLATS, evidence={"room-charge": SIGNED | {"outcome": "fail", "subjects": ["Bedroom 1"]}}
    )
    found = assessed(project)
    assert ([each["verdict"] for each in found["systems"]], found["warnings"]) == (
        ["fail", "pass"],
        [],
    )


def test_a_releasable_charge_for_the_projects_charge_does_not_hold_for_a_larger_one():
    project = changed(
        FLATS,
        standards=["iec-60335-2-40:7"],
        equipment={
            "application": "comfort",
            "refrigerant": "R-32",
            "type": "split",
            "mounting": "floor",
            "charge": "3 kg",
        },
        mitigation={"shut_off_valves": True, "releasable_charge": "1 kg"},
        systems=[
            {"name": "A", "serves": ["Lounge 1"]},
            {"name": "B", "serves": ["Lounge 1"], "equipment": {"charge": "4 kg"}},
        ],
    )
    assert list(outcomes(assessed(project), "room-charge").values()) == ["pass", "incomplete"]


def test_the_flammable_charge_of_a_site_is_that_of_all_its_systems():
    project = {
        "standards": ["ashrae-15"],
        "equipment": {"type": "chiller", "refrigerant": "R-290", "charge": "200 kg"},
        "installation": {"location": "outdoors", "occupancy": "industrial"},
        "systems": [{"name": "A"}, {"name": "B"}],
    }
    assert set(outcomes(assessed(project), "site-total").values()) == {"pass"}
    assert set(
        outcomes(
            assessed(changed(project, systems__1__equipment__quantity=2)), "site-total"
        ).values()
    ) == {"fail"}


@pytest.mark.parametrize("standard", ["ashrae-15", "en-378", "iec-60335-2-40:7"])
def test_a_project_gives_the_same_outcomes_as_its_systems_one_by_one(standard):
    def summary(results):
        found = [r for r in results if r["outcome"] != "not_applicable"]
        return {
            (r["standard"], r["rule"], r["subject"], r["outcome"], len(r["fixes"])) for r in found
        }

    rng, alone = Random(standard), {}
    while len(alone) < 25:
        design = {
            "name": f"S{len(alone)}",
            "standards": [standard],
            **as_data(draw_design(rng, [standard])),
        }
        # These two are filled in from the other systems.
        design = changed(
            design,
            installation__total_flammable_charge="400 kg",
            machinery_room__largest_charge="1000 t",
        )
        try:
            alone[design["name"]] = design, checked(design)
        except checker.InputError:
            continue
    together = checked({"systems": [design for design, _ in alone.values()]})
    for name, (_, found) in alone.items():
        assert summary(r for r in together["results"] if r["system"] == name) == summary(
            found["results"]
        )


def test_a_projects_report_is_verified_and_a_changed_one_is_not(run):
    assert run("check", *HOTEL, "-o", "r.json", "-o", "r.html", "-o", "r.pdf").exit_code == 1
    assert checker.verify("r.json")
    assert "Each circuit is judged alone" in Path("r.html").read_text(encoding="utf-8")
    saved = json.loads(Path("r.json").read_text(encoding="utf-8"))
    saved["schedule"][0]["verdict"] = "pass"
    Path("r.json").write_text(json.dumps(saved), encoding="utf-8")
    assert not checker.verify("r.json")


def test_a_schedule_goes_to_excel_with_figures_as_numbers_and_names_as_text(run, write):
    rows = (EXAMPLES / "hotel" / "schedule.csv").read_text(encoding="utf-8")
    write("s.csv", rows.replace("Room 101", "101").replace("Room 102", "=1+1"))
    run("check", "s.csv", *HOTEL[1:], "-o", "out.xlsx", "-o", "out.csv")
    _, first, second, third, *_ = load_workbook("out.xlsx")["Schedule"].iter_rows()
    # Half the LFL of 0.306 kg/m³, in 210 ft² by 9 ft.
    allowed = 0.5 * 0.306 * 1890 * FT**3 / LB
    assert [cell.value for cell in first[:3]] == ["VRF-1", "101", 22]
    assert third[3].value == pytest.approx(allowed, rel=2e-3)
    assert (second[1].value, second[1].data_type) == ("=1+1", "s")
    with Path("out.csv").open(encoding="utf-8-sig") as file:
        assert [row["Room"] for row in csv.DictReader(file)][:2] == ["101", "'=1+1"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (
            "VRF-1,Attic,300,9,no,,21,,",
            'is not as in row 2, although both are of the system "VRF-1"',
        ),
        (",Attic,300,9,no,,,,", "is empty; name the room's system"),
        ("VRF-1,Room 101,300,9,no,,,,", "is used twice"),
        ("VRF-1,Attic,big,9,no,,,,", "spaces[0].area"),
    ],
)
def test_a_schedule_whose_rows_disagree_is_refused(run, write, row, message):
    write("s.csv", (EXAMPLES / "hotel" / "schedule.csv").read_text(encoding="utf-8") + row)
    done = run("check", "s.csv", *HOTEL[1:])
    assert (done.exit_code, message in done.stderr) == (2, True)


def test_an_empty_mounting_in_a_schedule_is_not_taken_from_another_room(run, write):
    write(
        "base.yaml",
        json.dumps(changed(FLATS, systems=None, spaces=None, equipment__type="multi-split")),
    )
    write(
        "s.csv",
        "Unit,Room,Area (m2),Height (m),Charge (kg),Mounting\nA,One,12,2.5,2.3,wall\nA,Two,12,2.5,,\n",
    )
    done = run("check", "s.csv", "--base", "base.yaml", "--group", "Unit", "--format", "json")
    assert outcomes(json.loads(done.stdout), "room-charge") == {
        ("A", "One"): "pass",
        ("A", "Two"): "incomplete",
    }


@pytest.mark.parametrize(
    "arguments",
    [
        ["risk"],
        ["compare", "--refrigerant", "R-290"],
        ["check", "--sweep", "charge=1 kg,2 kg"],
        ["limits", "--for", "charge"],
        ["check", "--system", "Flat 3"],
        ["cfd", "export", "--leak", "A", "-o", "case"],
    ],
)
def test_what_needs_one_system_never_takes_the_shared_keys_for_it(run, arguments):
    done = run(*arguments, EXAMPLES / "two-flats-r32.yaml")
    assert (done.exit_code, "system" in done.stderr) == (2, True)


def test_one_system_and_a_folder_of_projects(run, write):
    write("jobs/flats.yaml", json.dumps(FLATS))
    assert checker.check("jobs/flats.yaml", system="Flat 2").to_dict()["name"] == "Flat 2"
    assert [row["name"] for row in checker.check_many("jobs").to_dict()["rows"]] == [
        "Flat 1",
        "Flat 2",
    ]
    assert run("check", "jobs/flats.yaml", "--standard", "en-378", "-o", "r.json").exit_code == 3
    assert checker.verify("r.json")


def test_confirmations_at_installation_are_set_apart_and_the_verdict_stays():
    design = changed(example("vrf-office-r32"), equipment__charge="3 lb")
    on_site = {"field-test", "system-sign", "pipe-labels", "hazard-signs"}
    reviews = {
        r["rule"]
        for r in assessed(changed(design, evidence=None))["results"]
        if r["outcome"] == "review"
    }
    assert reviews & on_site
    clear = checker.check(changed(design, evidence=dict.fromkeys(reviews - on_site, SIGNED)))
    assert (clear.verdict, clear.to_dict()["design_verdict"]) == ("review", "pass")
    text = clear.to_text()
    assert ("At installation" in text, "What must be done" in text) == (True, False)
    assert (
        assessed(changed(design, evidence=dict.fromkeys(on_site, SIGNED)))["design_verdict"]
        == "review"
    )


def shared_room(*systems, **keys):
    """Return a project in which each system serves the same room."""
    split = {"type": "split", "refrigerant": "R-32", "charge": "1 kg", "mounting": "wall"}
    return {
        "standards": ["iec-60335-2-40"],
        "equipment": {"application": "comfort"},
        "installation": {"location": "occupied-space"},
        "ignition_sources": [],
        "spaces": [{"name": "Den", "area": "30 m2", "height": "2.5 m"}],
        "systems": [
            {"name": f"S{n}", "serves": ["Den"]}
            | own
            | {"equipment": split | own.get("equipment", {})}
            for n, own in enumerate(systems)
        ],
    } | keys


def test_a_project_with_a_system_that_no_rule_judged_does_not_pass():
    cold = {"type": "walk-in", "application": "commercial-refrigeration", "charge": "20 kg"}
    assert assessed(shared_room({}))["verdict"] == "pass"
    found = assessed(shared_room({}, {"equipment": cold}))
    assert found["verdict"] == found["design_verdict"] == "not_applicable"
    assert "these systems: S1." in " ".join(found["warnings"])


def test_a_systems_evidence_does_not_erase_the_projects_recorded_failure():
    own = {"evidence": {"room-charge": SIGNED}}
    project = shared_room(own, evidence={"room-charge": SIGNED | {"outcome": "fail"}})
    assert assessed(project)["verdict"] == "fail"


@pytest.mark.parametrize(
    ("project", "message"),
    [
        (
            shared_room(
                {}, {"equipment": {"refrigerant": "R-290"}}, evidence={"sparking-parts": SIGNED}
            ),
            "holds for one refrigerant, and the systems differ in that",
        ),
        (
            shared_room(
                {},
                {"equipment": {"mounting": "floor"}},
                spaces=[{"name": "Den", "area": "30 m2", "default_charge": "5 kg"}],
            ),
            "default_charge .* holds for one mounting",
        ),
        (
            shared_room({}, {"ignition_sources": [{"type": "flame", "part_of_equipment": False}]}),
            "S0: These sources of other systems count too",
        ),
    ],
)
def test_what_is_shared_must_be_true_of_each_system(project, message):
    assert re.search(message, " ".join(assessed(project)["warnings"]))


def test_a_room_that_differs_from_a_systems_own_mounting_is_named():
    rooms = [
        {"name": "Den", "area": "30 m2", "mounting": "ceiling"},
        {"name": "Hall", "area": "30 m2"},
    ]
    project = shared_room({}, spaces=rooms)
    for system in project["systems"]:
        system["serves"] = ["Den", "Hall"]
    assert 'the shared spaces.mounting of "Den" (ceiling' in " ".join(assessed(project)["warnings"])


def test_python_reads_a_schedule(write):
    table = write("s.csv", "System,Room,Area (m2),Charge (kg)\nA,Den,12,1\nB,Den,120,1\n")
    found = checker.check(checker.load_schedule(table, "System", base=HOTEL[2])).to_dict()
    assert [row["system"] for row in found["schedule"]] == ["A", "B"]
    assert 'There are several values for spaces.area of "Den"' in " ".join(found["warnings"])


def test_the_report_on_one_system_verifies_against_its_project(run, write):
    project = write("p.json", json.dumps(FLATS))
    run("check", project, "--system", "Flat 2", "-o", "r.json")
    assert run("verify", "r.json", "--design", project).exit_code == 0
    write("p.json", json.dumps(changed(FLATS, systems__1__equipment__pipe_length="19 m")))
    assert run("verify", "r.json", "--design", project).exit_code == 1


def test_a_sweep_of_a_project_says_what_to_use_instead(run):
    done = run("check", EXAMPLES / "two-flats-r32.yaml", "--sweep", "charge=1 kg,2 kg")
    assert (done.exit_code, "limits --system NAME --for" in done.output) == (2, True)
