"""A shared mounting or release height never raises the limit of a room where it is not true."""

import pytest

from tests.designs import changed, checked
from tests.merging.shared_designs import BASE, CEILING, LOW, ROOMS, project, with_equipment


# A wall unit may hold 3.56 kg in 12 m², and one at 2.4 m may hold 4.75 kg.
@pytest.mark.parametrize(("mounting", "code"), [("ceiling", 0), ("wall", 1)])
def test_a_release_height_goes_with_its_mounting(check, mounting, code):
    base, own = with_equipment(CEILING), {"charge": "4 kg", "mounting": mounting}
    assert check(base, f"name,charge (kg),mounting\nX,4,{mounting}\n")[0] == code
    assert check(base | {"systems": [{"name": "X", "equipment": own, "serves": ["A"]}]})[0] == code


def test_a_release_height_with_no_mounting_beside_it_stays(check):
    base = changed(BASE, equipment__mounting=None, equipment__release_height="0.6 m")
    assert check(base, "name,charge (kg),mounting\nX,3,wall\n")[0] == 1


# At the floor, 7 m² allow 1.842 kg of R-32. At 2.2 m they allow 3.3 kg.
@pytest.mark.parametrize(("height", "code"), [("", 1), ("2.2", 0)])
def test_a_row_of_pipes_does_not_take_the_height_of_the_bases_room(check, height, code):
    base = changed(BASE, spaces=[{"height": "2.5 m", "release_height": "2.2 m"}])
    table = "System,Room,Area (m2),Charge (kg),Pipes only\nS,A,20,3,no\nS,Hall,7,,yes\n"
    if height:
        base = changed(BASE, spaces=[{"height": "2.5 m"}])
        table = f"System,Room,Area (m2),Charge (kg),Pipes only,Release height (m)\nS,A,20,3,no,2\nS,Hall,7,,yes,{height}\n"
    assert check(base, table, "--group", "System")[0] == code


def test_a_design_does_not_pass_by_the_height_of_its_unit_in_a_room_of_pipes(check):
    hall = {"name": "Hall", "area": "7 m2", "height": "2.5 m", "pipes_only": True}
    design = with_equipment({"charge": "3 kg", "mounting": "ceiling"}) | {
        "spaces": [ROOMS[0], hall]
    }
    assert check(design)[0] == 3
    assert check(changed(design, spaces__1__release_height="0 m"))[0] == 1
    code, said = check(design | {"systems": [{"name": "S", "serves": ["A", "Hall"]}]})
    assert (code, "list it under pipes_through" in said) == (2, True)


@pytest.mark.parametrize(("mounting", "code"), [("wall", 1), ("ceiling", 0)])
def test_a_room_that_repeats_the_mounting_keeps_the_release_height(check, mounting, code):
    room = ROOMS[0] | {"mounting": mounting}
    in_room = changed(
        LOW,
        equipment__release_height=None,
        spaces=[ROOMS[0] | {"mounting": "wall", "release_height": "1 m"}],
    )
    system = {"systems": [{"name": "S", "serves": [{"name": "A", "mounting": mounting}]}]}
    assert [
        check(LOW | {"spaces": [room]})[0],
        check(LOW | system)[0],
        check(in_room | system)[0],
        check(LOW, f"System,Room,Mounting\nS,A,{mounting}\n", "--group", "System")[0],
    ] == [code] * 4


def test_a_fan_does_not_dilute_a_room_that_holds_only_pipes():
    """Without a fan or a low opening, the alternative route is closed to a leak at the floor."""
    equipment = {"type": "vrf", "charge": "3 kg", "enhanced_tightness": True, "indoor_units": 2}
    design = changed(
        with_equipment(equipment),
        standards=["en-378"],
        installation={
            "location": "occupied-space",
            "access": "a",
            "location_class": "II",
            "below_ground": False,
        },
        spaces=[{"name": "Store", "area": "30 m2", "height": "2.5 m", "release_height": "0 m"}],
        equipment__circulation="continuous",
    )
    routes = [
        {
            r["route"]
            for r in checked(changed(design, spaces__0__pipes_only=only))["results"]
            if r["outcome"] in ("pass", "review")
        }
        for only in (False, True)
    ]
    assert ["Alternative risk management" in each for each in routes] == [True, False]


# A wall unit may hold 3.56 kg in 12 m², and one at 1 m may hold 1.98 kg.
def test_a_mounting_does_not_raise_a_release_height_that_has_none_beside_it(check):
    own = {"serves": [{"name": "A", "mounting": "wall"}], "equipment": {"charge": "3 kg"}}
    assert check(changed(project(("A", own)), spaces__0__release_height="1 m"))[0] == 1
    design = changed(LOW, equipment__mounting=None, spaces__0__mounting="wall")
    assert check(design)[0] == 1
    assert (
        check(changed(design, equipment__release_height="2.4 m", equipment__charge="4 kg"))[0] == 1
    )


def test_a_row_of_pipes_needs_no_release_height(check):
    table = "System,Room,Charge (kg),Pipes only,Release height (m)\nS,A,1,no,2\nS,Hall,,yes,\n"
    assert check(with_equipment({"release_height": "2 m"}), table, "--group", "System")[0] == 0


def test_a_room_that_is_given_again_does_not_lose_its_low_mounting(over):
    base = with_equipment({"charge": "3 kg"}) | {"spaces": [ROOMS[0] | {"mounting": "floor"}]}
    rooms = (
        ROOMS[0],
        ROOMS[0] | {"name": "a"},
        changed(ROOMS[0], name=None),
        ROOMS[0] | {"mounting": "wall"},
    )
    assert [over({"spaces": [room]}, base)[0] for room in rooms] == [3, 3, 3, 0]


def test_a_release_height_that_a_room_sets_aside_is_named(over):
    own = {"spaces": [ROOMS[0] | {"mounting": "ceiling"}]}
    assert "release_height (1 m, b.json:1) does not count in a room" in over(own, LOW)[1]
