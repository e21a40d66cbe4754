"""Shared rooms, markets and totals never count where they are not true."""

import json

import pytest

from tests.designs import SIGNED, changed, checked
from tests.merging.shared_designs import (
    BASE,
    PLANT,
    ROOMS,
    with_equipment,
)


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


# A wall unit may hold 3.56 kg in 12 m², and 2.49 kg in 6 m².
@pytest.mark.parametrize(
    ("charge", "verdicts"),
    [(2, ["pass", "pass"]), (3, ["pass", "incomplete"]), (4, ["pass", "fail"])],
)
def test_a_system_must_pass_with_what_another_row_says_of_its_room(check, charge, verdicts):
    table = f"System,Room,Area (m2),Charge (kg)\nS1,A,6,1\nS2,A,12,{charge}\n"
    found = json.loads(check(BASE, table, "--group", "System", "--format", "json")[1])
    assert [each["verdict"] for each in found["systems"]] == verdicts
    assert (
        'values for spaces.area of "A": 6 m2 (t.csv:C2) and 12 m2 (t.csv:C3)'
        in found["warnings"][-1]
    )


def test_rows_that_differ_about_one_room_are_named(check):
    table = "System,Room,Area (m2),Volume (m3),Charge (kg)\nS1,A,20,15,1\nS2,A,20,,1\n"
    assert (
        'S2: There are several values for spaces.volume of "A"'
        in check(BASE, table, "--group", "System")[1]
    )


def test_a_room_of_the_base_that_is_left_out_is_named(over):
    base = with_equipment({"charge": "1 kg"}) | {"spaces": ROOMS}
    assert 'do not count: "B" of spaces (b.json:1)' in over({"spaces": ROOMS[:1]}, base)[1]


def test_a_room_is_not_the_machinery_room_for_want_of_the_real_one(check, over):
    base = changed(
        with_equipment({"type": "packaged", "charge": "10 kg", "mounting": "floor"}),
        installation__location="machinery-room",
        spaces=[PLANT, ROOMS[0]],
        evidence={"plant-room-duties": SIGNED},
    )
    table = "System,Room,Area (m2),Machinery room\nChiller,Plant,40,yes\nConsole,A,12,\n"
    pattern = changed(base, spaces=[{"height": "3 m"}])
    assert check(base | {"systems": [{"name": "S", "serves": ["Plant"]}]})[0] == 0
    for code, said in (
        check(base | {"systems": [{"name": "S", "serves": ["A"]}]}),
        check(pattern, table, "--group", "System"),
        over({"spaces": ROOMS[:1]}, base),
    ):
        assert (code, "Another room has spaces.machinery_room" in said) == (3, True)


@pytest.mark.parametrize(
    ("name", "area", "is_room"),
    [
        ("Total", 10, False),
        ("Total S1", 10, False),
        ("S1 total", 11, False),
        ("Total Fitness", 30, True),
    ],
)
def test_a_total_in_a_schedule_is_no_room_but_may_give_the_charge(check, name, area, is_room):
    table = f"System,Room,Area (m2),Charge (kg)\nS1,Lounge,6,\nS1,Bedroom,4,\nS1,{name},{area},1\n"
    found = json.loads(check(BASE, table, "--group", "System", "--format", "json")[1])
    assert found["verdict"] == "pass"
    assert [row["room"] for row in found["schedule"]] == ["Lounge", "Bedroom", name][
        : 3 if is_room else 2
    ]


def test_a_system_does_not_enlarge_a_room_of_the_project(check):
    room, base = ROOMS[0] | {"area": "60 m2"}, with_equipment({"charge": "4 kg"})
    for own in ({"spaces": [room]}, {"serves": [room]}):
        code, said = check(base | {"systems": [{"name": "S"} | own]})
        assert (code, "several values for spaces.area" in said) == (3, True)
    systems = [
        {"name": name, "spaces": [room | {"area": f"{area} m2"}]}
        for name, area in (("S", 60), ("T", 70))
    ]
    code, said = check(changed(base, spaces=None, systems=systems))
    assert (code, "taken to be different rooms: A" in said) == (0, True)
