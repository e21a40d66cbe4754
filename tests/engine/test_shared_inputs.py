"""What a base design or a project shares never counts where it is not true."""

import json

import pytest

from tests.designs import SIGNED, changed, checked

ROOMS = [{"name": name, "area": "12 m2", "height": "2.6 m"} for name in "AB"]
BASE = {
    "standards": ["iec-60335-2-40"],
    "equipment": {
        "application": "comfort",
        "refrigerant": "R-32",
        "type": "split",
        "mounting": "wall",
    },
    "installation": {"location": "occupied-space"},
    "ignition_sources": [],
    "spaces": ROOMS[:1],
}
LINE_SET = {
    "factory_charge": "1.5 kg",
    "pipe_length": "10 m",
    "precharged_length": "10 m",
    "additional_charge": "20 g/m",
}
CEILING = {"mounting": "ceiling", "release_height": "2.4 m"}
STOVE = {"name": "Stove", "type": "hot-surface", "temperature": "500 °C", "space": "A"}


@pytest.fixture
def check(run, write):
    def check_table_or_project(design, table="", *options):
        path = write("design.json", json.dumps(design))
        done = run("check", *([write("t.csv", table), "--base"] if table else []), path, *options)
        return done.exit_code, " ".join(done.output.split())

    return check_table_or_project


def with_equipment(values):
    return changed(BASE, equipment=BASE["equipment"] | values)


def project(*systems, **changes):
    named = [
        {"name": f"S{n}", "equipment": {"charge": "1 kg"}, "serves": [room]} | own
        for n, (room, own) in enumerate(systems)
    ]
    return changed(BASE, spaces=ROOMS, systems=named, **changes)


def test_a_charge_beside_a_pipe_length_is_held_to_the_bases_line_set(check):
    own = {"charge": "1.5 kg", "pipe_length": "75 m"}
    base = with_equipment(LINE_SET)
    for code, said in (
        check(base, "name,charge (kg),pipe_length (m)\nX,1.5,75\n"),
        check(base | {"systems": [{"name": "X", "equipment": own, "serves": ["A"]}]}),
    ):
        assert (code, "is less than the factory charge" in said) == (2, True)


# A wall unit may hold 3.56 kg in 12 m², and one at 2.4 m may hold 4.75 kg.
@pytest.mark.parametrize(("mounting", "code"), [("ceiling", 0), ("wall", 1)])
def test_a_release_height_goes_with_its_mounting(check, mounting, code):
    base, own = with_equipment(CEILING), {"charge": "4 kg", "mounting": mounting}
    assert check(base, f"name,charge (kg),mounting\nX,4,{mounting}\n")[0] == code
    assert check(base | {"systems": [{"name": "X", "equipment": own, "serves": ["A"]}]})[0] == code


def test_a_release_height_with_no_mounting_beside_it_stays(check):
    base = changed(BASE, equipment__mounting=None, equipment__release_height="0.6 m")
    assert check(base, "name,charge (kg),mounting\nX,3,wall\n")[0] == 1


def test_a_source_in_a_room_is_not_hidden_from_another_system(check):
    schedule = (
        "System,Room,Area (m2),Height (m),Charge (kg),source.name,source.type,source.space\n"
        "S1,A,30,2.5,1,Stove,flame,A\nS2,A,30,2.5,1,,,\n"
    )
    for code, said in (
        check(project(("A", {"ignition_sources": [STOVE]}), ("A", {}))),
        check(changed(BASE, spaces=None), schedule, "--group", "System"),
    ):
        assert (code, "reaches the room of this source too" in said) == (2, True)


@pytest.mark.parametrize(("other_load", "is_refused"), [("5 W", False), ("9 kW", True)])
def test_evidence_does_not_clear_another_part_of_the_same_name(check, other_load, is_refused):
    systems = [
        (
            room,
            {"ignition_sources": [{"name": "Relay", "type": "electrical", "switched_load": load}]},
        )
        for room, load in (("A", "5 W"), ("B", other_load))
    ]
    _, said = check(
        project(*systems, evidence={"sparking-parts": SIGNED | {"subjects": ["Relay"]}})
    )
    assert ('holds for one item called "Relay"' in said) == is_refused


@pytest.mark.parametrize(
    ("key", "entry", "tie"),
    [
        ("room-charge", {"deviation": "It was tested in room A."}, "system"),
        ("plausibility/mixed-concentration", {"subjects": ["A"]}, "charge"),
    ],
)
def test_a_deviation_is_for_one_system_and_an_assessment_for_one_charge(check, key, entry, tie):
    systems = [("A", {"equipment": {"charge": charge}}) for charge in ("6 kg", "12 kg")]
    code, said = check(project(*systems, evidence={key: SIGNED | entry}))
    assert (code, f"holds for one {tie}" in said) == (2, True)


def test_a_column_of_countries_is_not_checked_against_another_market(check):
    code, said = check(
        changed(BASE, standards=None, markets=["eu"]), "name,charge (kg),Country\nX,1,USA\n"
    )
    assert (code, "names the market us" in said) == (2, True)


@pytest.mark.parametrize(("charge", "outcome"), [("500 lb", "pass"), ("500 to 700 lb", "fail")])
def test_a_range_adds_its_upper_end_to_the_total_of_a_site(charge, outcome):
    design = {
        "standards": ["ashrae-15"],
        "equipment": {"type": "chiller", "application": "comfort", "refrigerant": "R-290"},
        "installation": {"location": "outdoors", "occupancy": "commercial", "probability": "low"},
        "systems": [{"name": name, "equipment": {"charge": charge}} for name in "AB"],
    }
    found = {each["outcome"] for each in checked(design)["results"] if each["rule"] == "site-total"}
    assert found == {outcome}
