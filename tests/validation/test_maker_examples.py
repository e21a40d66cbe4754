"""Examples and tables that makers publish. Each expected value is the published one."""

import pytest

from tests.designs import CFM, FT, assessed, changed, limits, result, value
from tests.validation.test_ashrae_15 import OFFICE
from tests.validation.test_iec_60335 import UNIT, formula_values

TIGHT = changed(
    UNIT,
    equipment__type="vrf",
    equipment__mounting="ceiling",
    equipment__enhanced_tightness=True,
    mitigation={"detector": True, "set_point": "25 %", "response_time": "30 s"},
)
JOINED = changed(
    TIGHT,
    equipment__charge="20 kg",
    equipment__indoor_units=2,
    mitigation__alarm=True,
    spaces=[
        {
            "area": "25 m2",
            "height": "2.5 m",
            "connected_area": "45 m2",
            "opening_area": "0.012 m2",
            "upper_opening_area": "0.006 m2",
        }
    ],
)
LG_THERMA_V = [0.28, 0.55, 0.83, 1.11, 1.38, 1.66, 1.81, 1.94, 2.06, 2.17, 2.27, 2.37, 2.47, 2.57, 2.66, 2.74]  # fmt: skip
# The bore in inches, the friction factor, and the published length in feet.
DAIKIN_VENTS = [(1.380, 0.0209, 2.2), (1.610, 0.0202, 18.5), (2.067, 0.0190, 105.8), (2.469, 0.0182, 296.7), (3.068, 0.0173, 973.6)]  # fmt: skip


def daikin_joined_limit(standard="iec-60335-2-40"):
    return limits(JOINED, standard)["max_charge"]["value"]


@pytest.mark.parametrize("standard", ["iec-60335-2-40", "iec-60335-2-40:7"])
def test_daikin_allows_23_6_kg_with_an_alarm_and_openings(standard):
    assert result(assessed(JOINED, standard), "room-charge")["outcome"] == "pass"
    assert daikin_joined_limit(standard) == pytest.approx(23.6, abs=0.05)


@pytest.mark.parametrize(("units", "kilograms"), [(1, 15.96), (4, 63.84), (6, 63.84)])
def test_daikins_total_charge_by_indoor_units(units, kilograms):
    design = changed(TIGHT, equipment__indoor_units=units, spaces__0__area="900 m2")
    found = limits(design, "iec-60335-2-40")["max_charge"]["value"]
    assert found == pytest.approx(kilograms, rel=3e-4)


def test_three_rooms_of_15_m2_hold_2_5_kg_with_no_measure():
    """Edition 7 is said to allow 7.5 kg. Its formula is not known, and the pack says so."""
    design = changed(
        TIGHT, equipment__charge="7.5 kg", spaces=[{"area": "15 m2", "height": "2.2 m"}]
    )
    found = assessed(design, "iec-60335-2-40:7")
    assert value(found, "room-charge", "max_tight_room_charge") == pytest.approx(2.5, abs=0.05)
    assert any("enhanced tightness" in o["topic"] for o in found["standards"][0]["not_covered"])


def test_toshiba_counts_1_8_m_for_a_wall_unit():
    design = changed(
        TIGHT,
        equipment__mounting="wall",
        equipment__charge="9 kg",
        mitigation__alarm=True,
        spaces__0__area="5 m2",
    )
    found = assessed(design, "iec-60335-2-40")
    assert value(found, "room-charge", "max_tight_room_charge") == pytest.approx(1.38, abs=0.005)


def lg_values():
    return formula_values(range(1, 17), equipment__mounting=None, equipment__release_height="1.2 m")


def test_lg_therma_v_charge_by_area():
    assert lg_values() == pytest.approx(LG_THERMA_V, abs=0.0051)


def vent_length(bore, friction, **changes):
    """Return the longest vent in feet. The capacity is fitted to the table's last row, left out here."""
    vessel = {
        "set_pressure": "225 psig",
        "relief_capacity": "84.4 lb/min",
        "vent_diameter": f"{bore} in",
        "vent_friction": friction,
    }
    found = assessed(changed(OFFICE, pressure_vessels=[vessel], **changes), "ashrae-15")
    return value(found, "relief-vent", "max_length") / FT


@pytest.mark.parametrize(("bore", "friction", "feet"), DAIKIN_VENTS)
def test_daikin_magnitude_relief_vents(bore, friction, feet):
    assert vent_length(bore, friction) == pytest.approx(feet, abs=0.11)


def test_a_relief_vent_must_be_shorter_at_altitude():
    """This figure is not published. It is the same formula, worked by itself with 12.1 psia."""
    found = vent_length(2.067, 0.0190, installation__altitude="1600 m")
    assert found == pytest.approx(92.9, abs=0.15)


@pytest.mark.parametrize(
    ("area", "cfm"), [(19.49, 379), (19.58, 380), (25.43, 494), (30.53, 593), (35.54, 690)]
)
def test_goodmans_least_airflow_for_the_largest_charge_of_an_area(area, cfm):
    """The charge is not published, so it is taken as the most that the area allows."""
    design = changed(
        UNIT,
        equipment__ducted=True,
        equipment__release_height="0 m",
        equipment__circulation="continuous",
        equipment__circulation_airflow="5000 cfm",
        spaces=[{"area": f"{area} m2"}],
    )
    charge = limits(design, "iec-60335-2-40:ul")["max_charge"]["value"]
    short = changed(
        design,
        equipment__charge=f"{charge} kg",
        equipment__circulation_airflow=f"{0.9 * cfm} cfm",
    )
    found = value(assessed(short, "iec-60335-2-40:ul"), "room-charge", "limit")
    assert found / CFM == pytest.approx(cfm, abs=1)


@pytest.mark.parametrize(
    ("standard", "name", "grams"),
    [
        ("iec-60335-2-89", "R-290", 500),
        ("iec-60335-2-89", "R-1234yf", 1200),
        ("iec-60335-2-89", "R-455A", 1200),
        ("iec-60335-2-89", "R-454C", 1200),
        ("iec-60335-2-89:ul", "R-290", 300),
    ],
)
def test_the_most_charge_in_a_commercial_appliance(standard, name, grams):
    """The published figures for propane are rounded, from 494 g and 304 g."""
    cabinet = {
        "type": "cabinet",
        "application": "commercial-refrigeration",
        "refrigerant": name,
        "charge": "100 g",
    }
    found = value(assessed({"equipment": cabinet}, standard), "circuit-charge", "limit")
    assert 1000 * found == pytest.approx(grams, rel=0.014)


def enclosure_airflow():
    """Return the least exhaust for 988 g of propane, in m³/h."""
    design = changed(
        UNIT,
        equipment__type="monobloc",
        equipment__refrigerant="R-290",
        equipment__charge="988 g",
        installation__location="ventilated-enclosure",
    )
    return 3600 * value(assessed(design, "iec-60335-2-40"), "enclosure-airflow", "min_airflow")


def test_a_ventilated_enclosure_needs_3_per_cent_less_than_a_maker_says():
    """The maker asks for over 34 m³/h. The difference is not explained."""
    assert 0.96 < enclosure_airflow() / 34 < 0.98
