"""A charge does not hide the pipes that a base or a project gives."""

import pytest

from tests.designs import load
from tests.merging.shared_designs import LINE_SET, PIPES, ROOMS, with_equipment


def test_a_charge_beside_a_pipe_length_is_held_to_the_bases_line_set(check):
    own = {"charge": "1.5 kg", "pipe_length": "75 m"}
    base = with_equipment(LINE_SET)
    for code, said in (
        check(base, "name,charge (kg),pipe_length (m)\nX,1.5,75\n"),
        check(base | {"systems": [{"name": "X", "equipment": own, "serves": ["A"]}]}),
    ):
        assert (code, "is less than the factory charge" in said) == (2, True)


# 12 m² allow 3.56 kg. The base's line set gives 1.5 kg, and 20 g for each metre beyond 10 m.
@pytest.mark.parametrize(
    ("length", "charge", "code"),
    [("10 m", "2 kg", 0), ("60 m", "2 kg", 0), ("160 m", "2 kg", 3), ("160 m", "4 kg", 1)],
)
def test_a_charge_does_not_hide_the_bases_line_set(check, over, length, charge, code):
    base, own = (
        with_equipment(LINE_SET | {"pipe_length": length}),
        {"equipment": {"charge": charge}},
    )
    for found, said in (
        check(base, f"name,charge\nX,{charge}\n"),
        check(base | {"systems": [{"name": "X", "serves": ["A"]} | own]}),
        over(own, base),
    ):
        assert (found, "equipment.factory_charge (" in said) == (code, True)


def test_a_charge_replaces_the_line_set_on_purpose(check, over):
    base = with_equipment(LINE_SET | {"pipe_length": "160 m"})
    assert over({"equipment": {"charge": "2 kg", "factory_charge": None}}, base)[0] == 0
    assert check(base, "name,charge,factory_charge\nX,2 kg,\n")[0] == 0
    assert check(base, "", "--sweep", "charge=2 kg")[0] == 0


@pytest.mark.parametrize(("second", "is_warned"), [("15", True), ("", False)])
def test_a_pipe_length_in_several_rows_is_named(check, second, is_warned):
    table = f"System,Room,Pipe length (m)\nS,A,15\nS,B,{second}\n"
    assert (
        "is not added up" in check(with_equipment(LINE_SET), table, "--group", "System")[1]
    ) == is_warned


@pytest.mark.parametrize(
    ("parts", "charge", "code"),
    [
        (PIPES, "3.5 kg", 0),
        (PIPES | {"factory_charge": "2 kg"}, "3.5 kg", 3),
        ({"factory_charge": "2 kg", "additional_charge": "50 g/m"}, "2.2 kg", 0),
    ],
)
def test_a_charge_may_stand_over_listed_pipes_or_an_unfinished_line_set(
    check, over, parts, charge, code
):
    base = with_equipment(parts)
    assert over({"equipment": {"charge": charge}}, base)[0] == code
    assert check(base, f"name,charge\nX,{charge}\n")[0] == code
    assert check(base, "", "--sweep", f"charge={charge}")[0] == 0


def test_a_charge_behind_the_valves_is_held_to_a_rooms_branch():
    branch = {"branch_length": "5 m", "branch_charge": "100 g/m", "coil_charge": "1 kg"}
    shared = with_equipment({"charge": "20 kg"}) | {"spaces": [ROOMS[0] | branch]}
    for given, counts in (("1 kg", 1.5), ("12 kg", 12)):
        system = {"name": "S", "serves": ["A"], "mitigation": {"isolated_charge": given}}
        [room] = load(shared | {"systems": [system]}).systems[0].lists["spaces"]
        assert room["spaces.isolated_charge"].value == pytest.approx(counts)
