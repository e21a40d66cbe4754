"""Every way of asking for a limit gives the same one, and an ordinary check passes at it."""

import json
from decimal import Decimal
from random import Random

import pytest

import checker
from checker.units.display import rounded
from checker.units.quantities import parse_quantity
from tests.designs import LB, assessed, changed, checked

STANDARDS = ("ashrae-15:2019", "en-378", "iec-60335-2-40", "iec-60335-2-40:7", "iec-60335-2-40:ul")
# Each has its key as a limit and in a failed result, and its side of a range.
CHARGE = ("max_charge", "passing_charge", "max", "equipment.charge")
AREA = ("min_area", "passing_area", "min", "spaces[0].area")


def draw_design(rng):
    """Return a split unit in one room. About half of them have too much charge for it."""
    refrigerant, usual = rng.choice([("R-290", 0.35), ("R-32", 3), ("R-454B", 3), ("R-1234yf", 3)])
    return {
        "standards": [rng.choice(STANDARDS)],
        "units": rng.choice(["si", "ip"]),
        "equipment": {
            "type": "split",
            "application": "comfort",
            "refrigerant": refrigerant,
            "charge": f"{usual * rng.uniform(0.6, 2):.3f} kg",
            "mounting": rng.choice(["floor", "wall", "ceiling"]),
            "listed": True,
        },
        "installation": {
            "location": "occupied-space",
            "below_ground": False,
            "occupancy": "commercial",
            "probability": "high",
        },
        "spaces": [{"name": "Room", "area": f"{rng.uniform(6, 40):.1f} m2", "height": "2.5 m"}],
        "ignition_sources": [],
    }


def is_met(design):
    """Return whether the charge rules pass, and no other rule fails."""
    results = assessed(design)["results"]
    return all(
        each["outcome"] in ("pass", "not_applicable")
        if "charge-limit" in each["tags"]
        else each["outcome"] != "fail"
        for each in results
    )


def shown(value, unit, digits, side):
    return rounded(value / unit, digits, "down" if side == "max" else "up")


def answers(design, write):
    """Return the limits and ranges, the row of a schedule, that of a catalogue, and the failed rules."""
    limits = checker.find_limits(design, solve_for=["charge", "area"]).to_dict()
    project = design | {"systems": [{"name": "Unit", "serves": ["Room"]}]}
    base = write("base.json", json.dumps(design))
    [row] = checker.check_many(write("rows.csv", "name\nUnit\n"), base=base).to_dict()["rows"]
    failed = [each for each in checked(design)["results"] if each["outcome"] == "fail"]
    return limits, checked(project)["schedule"][0], row, failed


@pytest.mark.parametrize("seed", range(16))
def test_limits_ranges_schedules_rows_and_fixes_agree(write, seed):
    design = draw_design(Random(seed))
    limits, scheduled, row, failed = answers(design, write)
    is_ip = design["units"] == "ip"
    kinds = ((CHARGE, LB if is_ip else 1, 1 + 1e-6), (AREA, 0.3048**2 if is_ip else 1, 1 - 1e-6))
    for ((key, of_result, side, name), unit, beyond), solved in zip(
        kinds, limits["solved"], strict=True
    ):
        assert solved["status"] == limits["status"][key]
        if limits["status"][key] != "limited":
            assert scheduled[key] == row[key]
            assert (row[key] is None) == (limits["status"][key] == "unlimited")
            continue
        limit, place = limits[key], name.replace("[0]", ".0").replace(".", "__")
        assert solved[side] == limit
        in_a_table = float(shown(limit["value"], unit, 4, side)) * unit
        for each in (scheduled, row):
            assert each[key]["value"] == pytest.approx(in_a_table, rel=1e-12)
        for value, passes in (
            (limit["value"], True),
            (in_a_table, True),
            (limit["value"] * beyond, False),
        ):
            assert is_met(changed(design, **{place: f"{value!r} {limit['unit']}"})) == passes
        if failed:
            safest = min if side == "max" else max
            if exact := [
                each[of_result]["value"] for each in failed if "charge-limit" in each["tags"]
            ]:
                assert safest(exact) == pytest.approx(limit["value"], rel=1e-12)
            fixes = [fix["changes"] for each in failed for fix in each["fixes"]]
            typed = [own[0]["value"] for own in fixes if [c["field"] for c in own] == [name]]
            fix = safest(typed, key=lambda text: parse_quantity(text).value)
            assert Decimal(f"{parse_quantity(fix).value / unit:.9g}") == shown(
                limit["value"], unit, 3, side
            )
            assert is_met(changed(design, **{place: fix}))


def test_the_drawn_designs_lie_on_both_sides_of_their_limits():
    met = [is_met(draw_design(Random(seed))) for seed in range(16)]
    assert 4 <= sum(met) <= 12
