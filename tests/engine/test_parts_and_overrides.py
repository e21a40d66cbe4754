"""A charge that is given in parts, and rooms that have their own mounting or releasable charge."""

import pytest

import checker
from tests.designs import FT, LB, assessed, changed, example, limits, load, result, value

MULTI = example("multi-split-r32")
PIPES = [
    {"name": "6.35 mm", "length": "20 m", "additional_charge": "22 g/m"},
    {"name": "9.52 mm", "length": "10 m", "additional_charge": "59 g/m"},
]
NO_LINE_SET = {
    "equipment__pipe_length": None,
    "equipment__additional_charge": None,
    "equipment__precharged_length": None,
}


def charge(**changes):
    return value(assessed(changed(MULTI, **changes)), "total-charge", "value")


def still_air_limit(height, area):
    """The formula for R-32, worked apart."""
    return min(2.5 * 0.307**1.25 * height * area**0.5, 0.75 * 0.307 * height * area)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 2.0 + 20 * 0.02),
        ({"equipment__pipe_length": "12 m"}, 2.0),
        ({"equipment__precharged_length": None}, 2.0 + 50 * 0.02),
        ({"equipment__accessory_charge": "0.3 kg"}, 2.7),
        ({"equipment__pipes": PIPES}, 2.4 + 0.44 + 0.59),
        (NO_LINE_SET | {"equipment__pipes": PIPES}, 2.0 + 0.44 + 0.59),
        (NO_LINE_SET | {"equipment__type": "packaged"}, 2.0),
        ({"equipment__charge": "2.6 kg"}, 2.6),
        ({"equipment__pipe_length": "40 to 60 m"}, 2.6),
        (
            NO_LINE_SET
            | {
                "equipment__factory_charge": "4.9 lb",
                "equipment__pipe_length": "200 ft",
                "equipment__additional_charge": "0.22 oz/ft",
            },
            (4.9 + 200 * 0.22 / 16) * LB,
        ),
    ],
)
def test_the_charge_is_the_sum_of_its_parts(changes, expected):
    assert charge(**changes) == pytest.approx(expected)


@pytest.mark.parametrize("key", ["pipe_length", "additional_charge"])
def test_a_line_set_that_is_half_given_is_asked_for(key):
    found = assessed(changed(MULTI, spaces__2__mounting="wall", **{f"equipment__{key}": None}))
    assert (found["verdict"], result(found, "total-charge")["missing"]) == (
        "incomplete",
        [f"equipment.{key}"],
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"equipment__charge": "2 kg"}, "is less than the factory charge and what is added"),
        (
            {"equipment__factory_charge": None, "equipment__charge": "2 kg"},
            "is added to a factory_charge",
        ),
        (
            {"equipment__additional_charge": None, "equipment__pipes": PIPES},
            "is more than the listed pipes",
        ),
    ],
)
def test_parts_that_disagree_are_refused(changes, message):
    with pytest.raises(checker.InputError, match=message):
        load(changed(MULTI, **changes))


def test_the_report_shows_the_sum():
    text = " ".join(checker.check(MULTI).to_text().split())
    assert (
        "The charge is 2.4 kg, from factory charge 2 kg, pipe length 50 m, pre-charged length 30 m"
        in text
    )


def test_a_table_of_line_sets_gets_a_charge_for_each_row_and_a_charge_column_does_not_hide_the_parts(
    write,
):
    write(
        "base.yaml",
        str(
            changed(MULTI, spaces=[{"area": "9 m2", "height": "2.5 m"}], equipment__mounting="wall")
        ),
    )
    allowed = still_air_limit(1.8, 9)
    longest = 30 + (allowed - 2) / 0.02
    for column, cells, first in (
        ("Pipe length (m)", (longest - 0.1, longest + 0.1), "pass"),
        ("Charge (kg)", (1, allowed + 0.01), "incomplete"),
    ):
        write("rows.csv", f"Name,{column}\na,{cells[0]:.2f}\nb,{cells[1]:.2f}\n")
        rows = checker.check_many("rows.csv", base="base.yaml").to_dict()["rows"]
        assert [row["verdict"] for row in rows] == [first, "fail"]
        assert rows[0]["max_charge"]["value"] == pytest.approx(allowed, rel=5e-4)


def test_a_releasable_charge_does_not_hold_for_a_longer_line_set(write):
    valved = changed(
        MULTI,
        standards=["iec-60335-2-40:7"],
        mitigation={"shut_off_valves": True, "releasable_charge": "1 kg"},
    )
    write("unit.yaml", str(valved))
    rows = checker.check_many("unit.yaml", sweep=["pipe_length=40 m,60 m"]).to_dict()["rows"]
    assert ["mitigation.releasable_charge" in row["missing"] for row in rows] == [False, True]


def test_each_room_is_judged_by_its_own_mounting():
    found = assessed(changed(MULTI, equipment__release_height="2.4 m"))
    assert [
        value(found, "room-charge", "max_charge", room["name"]) for room in MULTI["spaces"]
    ] == pytest.approx(
        [still_air_limit(2.2, 28), still_air_limit(1.8, 12), still_air_limit(0.6, 9)]
    )
    assert "equipment.release_height" not in [
        f["name"] for f in result(found, "room-charge", "Study")["used"]
    ]


def test_a_room_without_its_own_mounting_takes_the_equipments_or_is_asked_for_it():
    without = changed(MULTI, spaces__1__mounting=None, spaces__1__area="8 m2")
    assert result(assessed(without), "room-charge", "Bedroom")["outcome"] == "incomplete"
    found = assessed(changed(without, equipment__mounting="window"))
    assert value(found, "room-charge", "max_charge", "Bedroom") == pytest.approx(
        still_air_limit(1, 8)
    )


def test_a_rule_about_the_design_is_applied_to_each_room_that_overrides_its_input(write):
    write(
        "own/pack.yaml",
        """
        id: own
        rules:
          - {id: high, title: High, source: Ours, basis: primary, require: equipment.release_height >= 1 m}
          - id: by-source
            title: By source
            source: Ours
            basis: primary
            for_each: ignition_sources
            require: source.height > equipment.release_height
        """,
    )
    design = changed(
        MULTI,
        equipment__release_height="2 m",
        spaces=[
            {"name": "A"},
            {"name": "B", "release_height": "0.5 m"},
            {"name": "C", "mounting": "floor"},
        ],
        ignition_sources=[{"type": "flame", "height": "2.1 m"}],
    )
    found = assessed(design, "own", rules="own")
    assert [result(found, "high", name)["outcome"] for name in "ABC"] == [
        "pass",
        "fail",
        "incomplete",
    ]
    assert result(found, "high", "C")["missing"] == ["spaces[2].release_height"]
    assert result(found, "by-source")["outcome"] == "incomplete"


def test_a_rooms_release_height_must_fit_under_its_own_ceiling_only():
    load(changed(MULTI, spaces__0__height="4 m", spaces__0__release_height="3.5 m"))
    with pytest.raises(checker.InputError, match="is lower than the release_height"):
        load(changed(MULTI, spaces__1__release_height="3.5 m"))


def test_the_charge_behind_a_valve_is_worked_out_from_its_branch():
    design = changed(
        example("vrf-office-r32"),
        mitigation={
            "shut_off_valves": True,
            "time_to_detect": "30 s",
            "loss_while_closing": "50 g",
            "isolated_charge": "3 kg",
        },
        spaces=[
            {
                "name": "A",
                "volume": "30 m3",
                "branch_length": "40 ft",
                "branch_charge": "35 g/m",
                "coil_charge": "0.5 kg",
            },
            {"name": "B", "volume": "30 m3"},
        ],
        units="si",
        evidence=None,
    )
    found = assessed(design, "ashrae-15")
    assert [value(found, "dispersal-charge", "released", name) for name in "AB"] == pytest.approx(
        [30 * 0.0028 + 0.05 + 40 * FT * 0.035 + 0.5, 30 * 0.0028 + 0.05 + 3]
    )


def test_the_largest_charge_is_set_by_the_worst_room():
    assert limits(changed(MULTI, spaces__2__mounting="wall"))["max_charge"][
        "value"
    ] == pytest.approx(still_air_limit(1.8, 9))


def test_the_risk_takes_each_rooms_own_mounting():
    def frequency(rooms, **equipment):
        source = {
            "type": "electrical",
            "part_of_equipment": False,
            "presence": 1,
            "operations": "2 /day",
            "duration": "1 s",
        }
        design = {
            "equipment": {"refrigerant": "R-290", "charge": "300 g", **equipment},
            "spaces": rooms,
            "ignition_sources": [source],
            "risk.stages.use.leaks": [{"frequency": "1e-5 /year", "duration": "4 min"}],
        }
        return checker.assess_risk(design).ignition_frequency

    small, large = {"area": "15 m2", "height": "2.5 m"}, {"area": "40 m2", "height": "2.5 m"}
    mixed = frequency(
        [small | {"mounting": "wall"}, large | {"mounting": "floor"}], release_height="2.2 m"
    )
    alone = [frequency([small], mounting="wall"), frequency([large], mounting="floor")]
    assert mixed == pytest.approx(max(alone), rel=1e-6)
    assert mixed < frequency([small], mounting="floor")


def test_a_pack_that_declared_a_field_before_flamecheck_did_still_opens(write):
    write(
        "own/pack.yaml",
        """
        id: own
        fields:
          equipment.pipe_length: {type: length, default: 5 m, help: Ours.}
        rules:
          - {id: short, title: Short, source: Ours, basis: primary, require: equipment.pipe_length <= 6 m}
        """,
    )
    assert assessed({"equipment": {"charge": "1 kg"}}, "own", rules="own")["verdict"] == "pass"


@pytest.mark.parametrize(
    ("equipment", "room", "message"),
    [
        (
            {"factory_charge": "1.7 kg", "pipe_length": "1 to 80 m", "additional_charge": "50 g/m"},
            {},
            "is less than the factory charge and what is added",
        ),
        ({}, {"coil_charge": "1.5 kg", "isolated_charge": "0.5 kg"}, "is less than the coils hold"),
    ],
)
def test_a_whole_may_not_be_less_than_its_parts_can_be(equipment, room, message):
    design = {"equipment": equipment | {"charge": "1.8 kg"}, "spaces": [room | {"area": "9 m2"}]}
    with pytest.raises(checker.InputError, match=message):
        checker.load_design(design)
