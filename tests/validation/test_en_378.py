"""The worked examples and tables of Spanish Royal Decree 552/2019, instruction IF-04."""

import numpy as np
import pytest
from scipy.integrate import quad

from tests.designs import assessed, changed, limits, result, value

ROOM = {
    "equipment": {
        "type": "split",
        "application": "comfort",
        "refrigerant": "R-410A",
        "charge": "1 kg",
        "sealed": False,
        "mounting": "ceiling",
    },
    "installation": {
        "location": "occupied-space",
        "occupancy": "commercial",
        "access": "a",
        "location_class": "II",
        "below_ground": False,
    },
    "spaces": [{"area": "16 m2", "height": "2.7 m"}],
}


def largest(**changes):
    found = limits(changed(ROOM, **changes), "en-378")["max_charge"]
    return found and found["value"]


def test_example_1_bedroom():
    assert largest() == pytest.approx(19.008)


def test_example_2_by_the_table_and_not_as_printed():
    """The decree's 1.5 kg mixes two cells of its own table."""
    shop = {
        "equipment__application": "commercial-refrigeration",
        "installation__access": "b",
        "installation__location_class": "I",
        "installation__upper_floor_without_exit": False,
    }
    assert largest(
        **shop, equipment__refrigerant="R-290", spaces=[{"area": "55 m2", "height": "3.5 m"}]
    ) == pytest.approx(1.463)


def test_example_3_ammonia_in_a_food_factory():
    factory = {
        "equipment__application": "industrial",
        "equipment__refrigerant": "R-717",
        "installation__access": "c",
    }
    assert largest(**factory, installation__sparsely_occupied=True) is None
    assert largest(**factory, spaces=[{"volume": "10000 m3"}]) == pytest.approx(25)
    assert largest(**factory, spaces=[{"volume": "100 m3"}]) == pytest.approx(100 * 0.0232)


@pytest.mark.parametrize(
    ("mounting", "area"), [("floor", 142.1), ("window", 51.2), ("wall", 15.8), ("ceiling", 10.6)]
)
def test_example_5_propane_for_comfort(mounting, area):
    design = changed(
        ROOM,
        equipment__refrigerant="R-290",
        equipment__charge="300 g",
        equipment__mounting=mounting,
    )
    assert limits(design, "en-378")["min_area"]["value"] == pytest.approx(area, abs=0.05)


@pytest.mark.parametrize(("alarm", "outcome"), [(False, "fail"), (True, "pass")])
def test_example_7_needs_one_measure(alarm, outcome):
    design = changed(
        ROOM,
        equipment__refrigerant="R-134a",
        equipment__charge="90 kg",
        equipment__enhanced_tightness=True,
        mitigation__alarm=alarm,
        spaces=[{"area": "100 m2", "height": "3 m"}],
    )
    assert result(assessed(design, "en-378"), "toxicity-charge")["outcome"] == outcome


def qlmv_by_the_balance(rcl, molar_mass):
    """Return the mass that leaks at 10 kg/h before a room with a 0.0032 m² gap reaches the RCL."""
    air, gas = 29 / 24.465, molar_mass / 24.465

    def seconds_per_step(x):
        density = x + air - x * air / gas
        return 1 / (0.00278 - x * 0.0032 * np.sqrt(2 * (1 - air / density) * 2.2 * 9.81))

    return 0.00278 * quad(seconds_per_step, 0, rcl)[0]


@pytest.mark.parametrize(
    ("rcl", "molar_mass"),
    [(r, m) for r in (0.05, 0.1, 0.15, 0.2, 0.25, 0.3) for m in (50, 75, 100, 125)] + [(0.35, 50)],
)
def test_every_cell_of_the_qlmv_table_agrees_with_the_balance_behind_it(rcl, molar_mass):
    gas = {
        "name": "X",
        "safety_group": "A1",
        "molar_mass": f"{molar_mass} g/mol",
        "en_rcl": f"{rcl} kg/m3",
        "odl": "1 kg/m3",
        "atel_odl": "1 g/m3",
        "practical_limit": "1 g/m3",
    }
    found = assessed(
        changed(ROOM, equipment__refrigerant=gas, equipment__enhanced_tightness=True), "en-378"
    )
    assert value(found, "toxicity-charge", "qlmv") == pytest.approx(
        qlmv_by_the_balance(rcl, molar_mass), abs=0.001
    )


def test_another_programs_expectations():
    """These values come from the unit tests of TechCalc-Pro, which is not an authoritative source."""
    plant = changed(
        ROOM,
        equipment__refrigerant="R-32",
        equipment__charge="8 kg",
        installation__location="machinery-room",
    )
    found = assessed(plant, "en-378")
    assert value(found, "plant-emergency-exhaust", "min_exhaust") == pytest.approx(0.056)
    assert value(found, "plant-detector", "max_trip_level") == pytest.approx(0.07675)

    tight = changed(
        ROOM,
        equipment__refrigerant="R-32",
        equipment__charge="4 kg",
        equipment__enhanced_tightness=True,
        equipment__mounting="floor",
        equipment__circulation="continuous",
    )
    for exhaust, outcome in (("163.94 m3/h", "pass"), ("0 m3/h", "fail")):
        found = assessed(
            changed(tight, spaces=[{"area": "20 m2", "height": "2.5 m", "exhaust": exhaust}]),
            "en-378",
        )
        assert result(found, "flammability-charge")["outcome"] == outcome
    assert value(found, "flammability-charge", "min_opening") == pytest.approx(0.00406, abs=5e-6)
