"""Shared ignition sources and leaks stay, and a supplied cloud holds only for its own leak."""

import pytest

from tests.designs import changed, example, load
from tests.merging.shared_designs import (
    BASE,
    RAPID,
    ROOMS,
    SLOW,
    STOVE,
    WITH_CLOUD,
    project,
    with_equipment,
)


def test_a_source_in_a_room_is_not_hidden_from_another_system(check):
    """A surface at 500 °C ignites propane, but not R-32. Only the system with R-32 lists it."""
    propane = {"equipment": {"refrigerant": "R-290", "charge": "300 g"}}
    schedule = (
        "System,Room,Area (m2),Height (m),Refrigerant,Charge (kg),source.name,source.type,source.space,source.temperature\n"
        "S0,A,30,2.5,R-32,1,Stove,hot-surface,A,500 °C\nS1,A,30,2.5,R-290,0.3,,,,\n"
    )
    shared = changed(
        project(("A", {"ignition_sources": [STOVE]}), ("A", propane)), spaces__0__area="30 m2"
    )
    assert check(changed(shared, systems__0__ignition_sources=None))[0] == 0
    for code, said in (
        check(shared),
        check(changed(BASE, spaces=None), schedule, "--group", "System"),
    ):
        assert (code, "S1: These sources of other systems count too" in said) == (1, True)


def test_a_systems_part_does_not_replace_a_rooms_source_of_the_same_name(check):
    own = {"ignition_sources": [STOVE | {"temperature": "60 °C", "part_of_equipment": True}]}
    own["equipment"] = {"refrigerant": "R-290", "charge": "200 g"}
    code, said = check(project(("A", own), ignition_sources=[STOVE]))
    assert (code, "Stove (shared)" in said) == (1, True)


def test_a_system_may_repeat_a_rooms_source(check):
    code, said = check(project(("A", {"ignition_sources": [STOVE]}), ignition_sources=[STOVE]))
    assert (code != 2, "used twice" in said) == (True, False)


@pytest.mark.parametrize(("rooms", "is_shared"), [("A", True), ("AB", True), ("AC", False)])
def test_a_supplied_cloud_is_shared_only_by_systems_in_like_rooms(rooms, is_shared):
    systems = load(WITH_CLOUD | {"systems": [{"name": n, "serves": [n]} for n in rooms]}).systems
    leaks = [each.lists["risk.stages.use.leaks"][0] for each in systems]
    assert {"risk.stages.use.leaks.flammable_volume" in leak for leak in leaks} == {is_shared}
    assert any("holds for one" in each for each in systems[0].remarks) != is_shared


@pytest.mark.parametrize(
    "sweep", ["risk.stages.use.leaks.mass=100 g", "spaces[0].release_height=0 m"]
)
def test_a_supplied_cloud_is_not_carried_to_another_leak(check, sweep):
    assert (
        "flammable_volume (1 L, design.json:1) is left out"
        in check(WITH_CLOUD, "", "--sweep", sweep)[1]
    )


def test_a_design_keeps_the_sources_in_the_rooms_of_its_base(over):
    base = with_equipment({"charge": "300 g", "refrigerant": "R-290"})
    base |= {"spaces": [ROOMS[0] | {"area": "20 m2"}], "ignition_sources": [STOVE]}
    assert over({"ignition_sources": []}, base)[0] == 1
    code, said = over({"ignition_sources": [], "spaces": [ROOMS[1] | {"area": "20 m2"}]}, base)
    assert (code, 'they do not count: "Stove"' in said) == (0, True)


def test_a_project_keeps_the_sources_in_the_rooms_of_its_base(over):
    base = with_equipment({"charge": "300 g", "refrigerant": "R-290"})
    base |= {"spaces": [ROOMS[0] | {"area": "20 m2"}], "ignition_sources": [STOVE]}
    own = {"ignition_sources": [], "systems": [{"name": "S", "serves": ["A"]}]}
    assert over(own, base)[0] == 1
    assert (
        'do not count: ignition_sources.temperature of "Stove" (500 °C'
        in over({"ignition_sources": [STOVE | {"temperature": "80 °C"}]}, base)[1]
    )


@pytest.mark.parametrize(("gas", "is_kept"), [("r32", True), ("R-1234yf", False)])
def test_a_chillers_flammable_time_is_kept_only_for_its_refrigerant(over, gas, is_kept):
    base = changed(
        example("chiller-a"),
        equipment__refrigerant="R-32",
        risk__chiller__flammable_time="1 h",
        evidence=None,
    )
    code, said = over({"equipment": {"refrigerant": gas}}, base)
    assert (code != 2, "flammable_time (1 h, b.json:1) is left out" not in said) == (True, is_kept)


def test_a_systems_leaks_count_beside_the_projects_unless_they_have_the_same_name():
    def leaks_of(own, room):
        system = {"name": "S", "serves": [room], "risk": {"stages": {"use": {"leaks": own}}}}
        shared = changed(WITH_CLOUD, risk__stages__use__leaks=[RAPID], systems=[system])
        leaks = load(shared).systems[0].lists["risk.stages.use.leaks"]
        return [
            {path.rpartition(".")[2]: entry.text for path, entry in each.items()} for each in leaks
        ]

    assert leaks_of([SLOW], "A") == [SLOW, RAPID]
    assert leaks_of(None, "A") == [RAPID]
    assert leaks_of([SLOW], "B") == [SLOW, changed(RAPID, space=None)]
    assert leaks_of([SLOW | {"name": "Rapid"}], "A") == [SLOW | {"name": "Rapid"}]


@pytest.mark.parametrize(("name", "code"), [("Motor", 1), ("", 1), ("Stove", 0)])
def test_a_row_does_not_remove_a_rooms_source_by_renaming_it(check, name, code):
    base = with_equipment({"charge": "200 g", "refrigerant": "R-290"}) | {
        "ignition_sources": [STOVE]
    }
    table = f"source.name,source.type,source.temperature\n{name},hot-surface,90 °C\n"
    assert check(base, table)[0] == code
