"""What a base design or a project shares never counts where it is not true."""

import json

import pytest

from tests.designs import SIGNED, changed, checked, example, load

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


@pytest.mark.parametrize(("other_load", "counts"), [("5 W", True), ("9 kW", False)])
def test_evidence_does_not_clear_another_part_of_the_same_name(check, other_load, counts):
    relay, propane = (
        {"name": "Relay", "type": "electrical"},
        {"refrigerant": "R-290", "charge": "200 g"},
    )
    systems = [
        (room, {"equipment": propane, "ignition_sources": [relay | {"switched_load": load}]})
        for room, load in (("A", "5 W"), ("B", other_load))
    ]
    code, said = check(
        project(
            *systems,
            equipment__refrigerant=None,
            evidence={"sparking-parts": SIGNED | {"subjects": ["Relay"]}},
        )
    )
    assert (code == 0, 'holds for one item called "Relay"' not in said) == (counts, counts)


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
    assert (code, f"holds for one {tie}" in said) == (1, True)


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


def test_a_systems_part_does_not_replace_a_rooms_source_of_the_same_name(check):
    own = {"ignition_sources": [STOVE | {"temperature": "60 °C", "part_of_equipment": True}]}
    own["equipment"] = {"refrigerant": "R-290", "charge": "200 g"}
    code, said = check(project(("A", own), ignition_sources=[STOVE]))
    assert (code, "Stove (shared)" in said) == (1, True)


def test_a_system_may_repeat_a_rooms_source(check):
    code, said = check(project(("A", {"ignition_sources": [STOVE]}), ignition_sources=[STOVE]))
    assert (code != 2, "used twice" in said) == (True, False)


@pytest.mark.parametrize(
    ("rule", "subject", "own", "code"),
    [
        ("room-charge", "A", {}, 1),
        ("room-charge", "B", {}, 1),
        ("sparking-parts", "Relay", {}, 1),
        ("sparking-parts", "Relay", {"ignition_sources": []}, 3),
    ],
)
def test_a_recorded_failure_counts_for_some_system(check, rule, subject, own, code):
    failure = {rule: SIGNED | {"subjects": [subject], "outcome": "fail"}}
    relay = [{"name": "Relay", "type": "electrical"}]
    own = own | {"equipment": {"charge": "2 kg"}}
    assert check(project(("A", own), ignition_sources=relay, evidence=failure))[0] == code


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


# R-32 splits of up to 12 kW may be placed on the EU's market until the end of 2028.
BANNED_IN_2030 = with_equipment(
    {"charge": "1 kg", "rated_capacity": "5 kW", "medium": "air-to-air"}
) | {
    "markets": ["eu"],
    "dates": {"placed_on_market": "2030-01-01"},
}


@pytest.mark.parametrize(("cell", "code"), [("2028-01-01", 0), ("2030-01-01", 1), ("", 3)])
def test_an_empty_cell_does_not_pass_by_a_default_that_the_base_contradicts(check, cell, code):
    table = f"name,placed_on_market\nX,{cell}\n"
    assert check(BANNED_IN_2030, table)[0] == code


def test_an_empty_cell_may_take_a_default_that_the_base_agrees_with(check):
    base = with_equipment({"charge": "1 kg", "ducted": False})
    assert check(base, "name,ducted\nX,\n")[0] == 0


@pytest.mark.parametrize("options", [("--group", "System"), ("--row", "2")])
def test_such_an_empty_cell_is_missing_in_a_schedule_and_in_a_single_row(check, options):
    code, said = check(BANNED_IN_2030, "System,Room,placed_on_market\nS,A,\n", *options)
    assert (code, "dates.placed_on_market (2030-01-01, design.json:1)" in said) == (3, True)


CLOUD = {"frequency": "1e-5 /year", "flammable_volume": "1 L", "flammable_time": "60 s"}
WITH_CLOUD = {
    "standards": ["tolerable-risk"],
    "equipment": {"refrigerant": "R-290", "charge": "120 g", "release_height": "0.6 m"},
    "spaces": [*ROOMS, {"name": "C", "area": "4 m2", "height": "2.6 m"}],
    "risk": {"stages": {"use": {"leaks": [CLOUD]}}},
}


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


# At 1 m, 12 m² allow 1.98 kg of R-32. At a wall unit's 1.8 m they allow 3.56 kg.
LOW = with_equipment({"charge": "3 kg", "release_height": "1 m"})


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


@pytest.fixture
def over(run, write):
    def check_over_base(design, base):
        done = run(
            "check",
            write("d.json", json.dumps(design)),
            "--base",
            write("b.json", json.dumps(base)),
        )
        return done.exit_code, " ".join(done.output.split())

    return check_over_base


@pytest.mark.parametrize("empty", [{}, None])
def test_empty_evidence_erases_no_failure(check, over, empty):
    failed = with_equipment({"charge": "1 kg"}) | {
        "evidence": {"room-charge": SIGNED | {"outcome": "fail"}}
    }
    assert over({"evidence": empty}, failed)[0] == 1
    assert check(failed | {"systems": [{"name": "S", "serves": ["A"], "evidence": empty}]})[0] == 1


@pytest.mark.parametrize(
    ("own", "code", "named"),
    [
        ({"markets": None}, 1, "markets is empty, so the shared markets count: eu"),
        ({"markets": []}, 0, "they do not count: markets (eu"),
        ({"dates": {"placed_on_market": None}}, 3, "they do not count: dates.placed_on_market"),
        ({"dates": None}, 3, "they do not count: dates.placed_on_market"),
        ({"installation": {"altitude": None}}, 1, "they do not count: installation.altitude"),
    ],
)
def test_an_empty_key_brings_no_default_and_drops_no_law(check, over, own, code, named):
    base = changed(BANNED_IN_2030, installation__altitude="2500 m")
    for found, said in (
        check(base | {"systems": [{"name": "S", "serves": ["A"]} | own]}),
        over(own, base),
    ):
        assert (found, named in said) == (code, True)


def test_a_design_keeps_the_sources_in_the_rooms_of_its_base(over):
    base = with_equipment({"charge": "300 g", "refrigerant": "R-290"})
    base |= {"spaces": [ROOMS[0] | {"area": "20 m2"}], "ignition_sources": [STOVE]}
    assert over({"ignition_sources": []}, base)[0] == 1
    code, said = over({"ignition_sources": [], "spaces": [ROOMS[1] | {"area": "20 m2"}]}, base)
    assert (code, 'they do not count: "Stove"' in said) == (0, True)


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


def test_a_leak_test_does_not_count_for_another_charge(check):
    evidence = dict.fromkeys(("surrounding-concentration-test", "cabinet-ignition-sources"), SIGNED)
    equipment = {"type": "cabinet", "application": "commercial-refrigeration", "sealed": True}
    cabinet = changed(
        BASE,
        standards=["iec-60335-2-89"],
        equipment=equipment | {"refrigerant": "R-290", "charge": "160 g"},
        spaces__0__area="100 m2",
        evidence=evidence,
    )
    code, said = check(cabinet, "", "--sweep", "charge=490 g")
    assert (check(cabinet)[0], code) == (0, 3)
    assert '"cabinet-ignition-sources" in Report TH-7 is out of date' in said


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


def test_an_empty_section_or_list_earns_nothing_from_the_base(over):
    base = with_equipment({"charge": "300 g", "refrigerant": "R-290"})
    relay, radiator = {"name": "Relay", "type": "electrical"}, STOVE | {"temperature": "70 °C"}
    base |= {"spaces": [ROOMS[0] | {"area": "20 m2"}], "ignition_sources": [relay, radiator]}
    base |= {"evidence": {"sparking-parts": SIGNED}}
    owns = ({"name": "X"}, {"evidence": {}}, {"ignition_sources": None})
    codes = [over(own, base)[0] for own in owns]
    assert (codes[0], 0 in codes[1:]) == (0, False)


def test_a_project_keeps_the_sources_in_the_rooms_of_its_base(over):
    base = with_equipment({"charge": "300 g", "refrigerant": "R-290"})
    base |= {"spaces": [ROOMS[0] | {"area": "20 m2"}], "ignition_sources": [STOVE]}
    own = {"ignition_sources": [], "systems": [{"name": "S", "serves": ["A"]}]}
    assert over(own, base)[0] == 1
    assert (
        'do not count: ignition_sources.temperature of "Stove" (500 °C'
        in over({"ignition_sources": [STOVE | {"temperature": "80 °C"}]}, base)[1]
    )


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


RAPID = {"name": "Rapid", "frequency": "1e-3 /year", "rate": "5 kg/h", "space": "A"}
SLOW = {"name": "Slow", "frequency": "1e-6 /year", "rate": "1 g/h"}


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


def test_an_empty_cell_contradicts_no_other_input(check):
    base = changed(WITH_CLOUD, risk__stages__use__leaks=[RAPID])
    table = "risk.stages.use.leaks.rate,risk.stages.use.leaks.hole\n,1 mm\n"
    assert check(base, table)[0] == 3


def test_a_room_that_is_given_again_does_not_lose_its_low_mounting(over):
    base = with_equipment({"charge": "3 kg"}) | {"spaces": [ROOMS[0] | {"mounting": "floor"}]}
    rooms = (
        ROOMS[0],
        ROOMS[0] | {"name": "a"},
        changed(ROOMS[0], name=None),
        ROOMS[0] | {"mounting": "wall"},
    )
    assert [over({"spaces": [room]}, base)[0] for room in rooms] == [3, 3, 3, 0]


def test_a_room_of_the_base_that_is_left_out_is_named(over):
    base = with_equipment({"charge": "1 kg"}) | {"spaces": ROOMS}
    assert 'do not count: "B" of spaces (b.json:1)' in over({"spaces": ROOMS[:1]}, base)[1]


PLANT = {"name": "Plant", "area": "40 m2", "height": "3 m", "machinery_room": True}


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


@pytest.mark.parametrize(("second", "is_warned"), [("15", True), ("", False)])
def test_a_pipe_length_in_several_rows_is_named(check, second, is_warned):
    table = f"System,Room,Pipe length (m)\nS,A,15\nS,B,{second}\n"
    assert (
        "is not added up" in check(with_equipment(LINE_SET), table, "--group", "System")[1]
    ) == is_warned


PIPES = {"factory_charge": "1 kg", "pipes": [{"length": "40 m", "additional_charge": "50 g/m"}]}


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


@pytest.mark.parametrize(("name", "code"), [("Motor", 1), ("", 1), ("Stove", 0)])
def test_a_row_does_not_remove_a_rooms_source_by_renaming_it(check, name, code):
    base = with_equipment({"charge": "200 g", "refrigerant": "R-290"}) | {
        "ignition_sources": [STOVE]
    }
    table = f"source.name,source.type,source.temperature\n{name},hot-surface,90 °C\n"
    assert check(base, table)[0] == code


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


def test_a_charge_behind_the_valves_is_held_to_a_rooms_branch():
    branch = {"branch_length": "5 m", "branch_charge": "100 g/m", "coil_charge": "1 kg"}
    shared = with_equipment({"charge": "20 kg"}) | {"spaces": [ROOMS[0] | branch]}
    for given, counts in (("1 kg", 1.5), ("12 kg", 12)):
        system = {"name": "S", "serves": ["A"], "mitigation": {"isolated_charge": given}}
        [room] = load(shared | {"systems": [system]}).systems[0].lists["spaces"]
        assert room["spaces.isolated_charge"].value == pytest.approx(counts)


def test_a_release_height_that_a_room_sets_aside_is_named(over):
    own = {"spaces": [ROOMS[0] | {"mounting": "ceiling"}]}
    assert "release_height (1 m, b.json:1) does not count in a room" in over(own, LOW)[1]
