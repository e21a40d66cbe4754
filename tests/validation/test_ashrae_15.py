"""Published cases for ASHRAE 15 and 34, and cases that were calculated separately from the product."""

import pytest

from tests.designs import CFM, FT, LB, assessed, changed, limits, result, value

OFFICE = {
    "units": "ip",
    "equipment": {
        "type": "vrf",
        "application": "comfort",
        "refrigerant": "R-410A",
        "charge": "38 lb",
        "listed": True,
    },
    "installation": {
        "location": "occupied-space",
        "occupancy": "commercial",
        "probability": "high",
    },
    "spaces": [{"area": "100 ft2", "height": "8 ft"}],
}
PLANT = changed(
    OFFICE,
    installation={"location": "machinery-room", "occupancy": "commercial", "probability": "low"},
    spaces=[{"area": "1000 ft2", "height": "12 ft"}],
    machinery_room={"occupants": 3},
)


def concentration(**changes):
    return result(assessed(changed(OFFICE, **changes), "ashrae-15"), "concentration-limit")


def test_cfm_distributors_vrf_office_is_a_violation():
    found = concentration()
    assert found["outcome"] == "fail"
    assert found["values"]["max_charge"]["value"] == pytest.approx(20.8 * LB)


@pytest.mark.parametrize(
    ("charge", "enough", "too_small"), [(38, 182.7, 182.6), (35, 168.3, 168.2)]
)
def test_cfm_distributors_floor_areas(charge, enough, too_small):
    """The article prints 168.3 ft² for 38 lb, which is the area for 35 lb."""
    outcomes = [
        concentration(equipment__charge=f"{charge} lb", spaces__0__area=f"{area} ft2")["outcome"]
        for area in (enough, too_small)
    ]
    assert outcomes == ["pass", "fail"]


def test_cfm_distributors_institutional_limit_is_13_lb():
    found = concentration(installation__occupancy="institutional", spaces=[{"volume": "1000 ft3"}])
    assert found["values"]["max_charge"]["value"] == pytest.approx(13 * LB)


@pytest.mark.parametrize(("occupancy", "pounds"), [("commercial", 5.76), ("institutional", 2.88)])
def test_r32_in_1200_cubic_feet(occupancy, pounds):
    found = concentration(
        equipment__refrigerant="R-32",
        equipment__application="industrial",
        installation__occupancy=occupancy,
        spaces=[{"volume": "1200 ft3"}],
    )
    assert found["values"]["max_charge"]["value"] == pytest.approx(pounds * LB)


@pytest.mark.parametrize(
    ("charge", "listed", "outcome"),
    [
        ("6.6 lb", True, "pass"),
        ("6.7 lb", True, "fail"),
        ("6.6 lb", False, "fail"),
        ("6.6 lb", None, "incomplete"),
    ],
)
def test_the_limit_of_the_exemption_for_listed_equipment(charge, listed, outcome):
    assert (
        concentration(
            equipment__charge=charge, equipment__listed=listed, spaces=[{"volume": "50 ft3"}]
        )["outcome"]
        == outcome
    )


@pytest.mark.parametrize(
    ("name", "pounds", "grams"),
    [
        ("R-11", 0.39, 6.2),
        ("R-12", 5.6, 90),
        ("R-14", 25, 400),
        ("R-22", 13, 210),
        ("R-23", 7.3, 120),
        ("R-32", 4.8, 77),
        ("R-123", 3.5, 57),
        ("R-134a", 13, 210),
    ],
)
def test_imc_table_1103_1(name, pounds, grams):
    room = {
        "equipment__refrigerant": name,
        "equipment__application": "industrial",
        "spaces": [{"volume": "1 m3"}],
    }
    assert concentration(**room)["values"]["max_charge"]["value"] == pytest.approx(
        pounds * LB / 1000 / FT**3
    )
    assert concentration(**room, units="si")["values"]["max_charge"]["value"] == pytest.approx(
        grams / 1000
    )


@pytest.mark.parametrize(
    ("units", "charge", "flow"), [("ip", "900 lb", 3000 * CFM), ("si", "400 kg", 1.4)]
)
def test_emergency_exhaust(units, charge, flow):
    found = assessed(changed(PLANT, units=units, equipment__charge=charge), "ashrae-15")
    assert value(found, "emergency-exhaust", "min_exhaust") == pytest.approx(flow)


def test_occupied_exhaust():
    assert value(assessed(PLANT, "ashrae-15"), "occupied-exhaust", "min_exhaust") == pytest.approx(
        500 * CFM
    )


@pytest.mark.parametrize(
    ("name", "si", "cfm"),
    [
        ("R-32", 15.4, 32600), ("R-143a", 13.6, 28700), ("R-444A", 6.46, 13700), ("R-444B", 10.6, 22400),
        ("R-445A", 7.83, 16600), ("R-446A", 23.9, 50700), ("R-447A", 23.8, 50400), ("R-451A", 7.04, 15000),
        ("R-451B", 7.05, 15000), ("R-1234yf", 7.80, 16600), ("R-1234ze(E)", 5.92, 12600),
    ],
)  # fmt: skip
def test_ifc_2018_exhaust_rates_for_class_2l(name, si, cfm):
    for units, flow in (("si", si), ("ip", cfm * CFM)):
        found = assessed(changed(PLANT, units=units, equipment__refrigerant=name), "ashrae-15")
        assert value(found, "emergency-exhaust-2l", "fire_code_exhaust") == pytest.approx(flow)


@pytest.mark.parametrize(
    ("group", "oel", "lfl", "heat", "velocity"),
    [
        ("A2L", 1000, 306, 9.4, 6.7),
        ("A2", 1000, 130, 16.5, 23),
        ("A3", 1000, 38, 46.3, 46),
        ("B2L", 25, 116, 18.6, 7.2),
    ],
    ids=["R-32", "R-152a", "R-290", "R-717"],
)
def test_the_properties_of_known_refrigerants_give_their_published_group_and_no_other(
    group, oel, lfl, heat, velocity
):
    properties = {
        "name": "Twin",
        "flame_propagation": True,
        "oel": f"{oel} ppm",
        "lfl": f"{lfl} g/m3",
        "heat_of_combustion": f"{heat} MJ/kg",
        "burning_velocity": f"{velocity} cm/s",
    }
    for declared in ("A1", "A2L", "A2", "A3", "B1", "B2L", "B2", "B3"):
        found = assessed(
            {"equipment": {"refrigerant": properties | {"safety_group": declared}}}, "ashrae-34"
        )
        assert result(found, "safety-group")["outcome"] == ("pass" if declared == group else "fail")


def with_vessel(standard, **vessel):
    return assessed(changed(OFFICE, pressure_vessels=[vessel]), standard)


def test_hansen_vessel_relief_capacity():
    """Ammonia is outside the standard, so its factor of 0.5 is given as an input."""
    found = with_vessel(
        "ashrae-15",
        diameter="6 ft",
        length="16 ft",
        capacity_factor="0.5 lb/min/ft2",
        near_combustibles=False,
    )
    assert value(found, "relief-capacity", "min_capacity") == pytest.approx(48 * LB / 60)


@pytest.mark.parametrize(("near", "pounds"), [(False, 10), (True, 25)])
def test_relief_capacity_by_the_2019_table(near, pounds):
    found = with_vessel("ashrae-15:2019", diameter="1 ft", length="4 ft", near_combustibles=near)
    assert value(found, "relief-capacity", "min_capacity") == pytest.approx(pounds * LB / 60)


def test_relief_vent_back_pressure():
    found = with_vessel("ashrae-15", set_pressure="150 psig", vent_friction=0.02)
    assert value(found, "relief-vent", "inlet") == pytest.approx(37.2 * 6894.757)
    assert value(found, "relief-vent", "pressure_term") == pytest.approx(12530, abs=1)


def test_open_shelter():
    design = changed(
        OFFICE,
        equipment__charge="900 lb",
        installation__location="outdoors",
        installation__shelter_opening="1 ft2",
    )
    assert value(
        assessed(design, "ashrae-15"), "open-shelter", "min_opening_area"
    ) == pytest.approx(30 * FT**2)


A2L = changed(
    OFFICE,
    equipment__refrigerant="R-32",
    equipment__circulation="continuous",
    spaces=[{"volume": "100 m3"}],
)


@pytest.mark.parametrize(
    ("name", "occupancy", "kilograms"),
    [("R-32", "commercial", 15.3), ("R-32", "institutional", 7.65), ("R-454B", "commercial", 14.8)],
)
def test_class_2l_with_circulation(name, occupancy, kilograms):
    design = changed(A2L, equipment__refrigerant=name, installation__occupancy=occupancy)
    assert limits(design, "ashrae-15")["max_charge"]["value"] == pytest.approx(kilograms)


def test_choosing_the_data_from_before_the_errata_allows_a_fifth_more(write):
    rules = [
        write("old/pack.yaml", "overlay: ashrae-15\nrefrigerant_data: [ashrae-34-2019]").parent
    ]
    found = limits(changed(A2L, equipment__refrigerant="R-454B"), "ashrae-15", rules=rules)
    assert found["max_charge"]["value"] == pytest.approx(17.63)


def test_class_2l_ventilation():
    design = changed(
        A2L,
        equipment__charge="20 lb",
        equipment__circulation="none",
        spaces=[{"default_charge": "10 lb", "exhaust": "1 cfm"}],
    )
    assert value(assessed(design, "ashrae-15"), "dispersal-charge", "min_exhaust") == pytest.approx(
        261.8 * CFM, rel=1e-3
    )


def test_the_default_charge_table_can_come_from_an_overlay(write):
    overlay = """
        overlay: ashrae-15
        tables:
          default_charge:
            source: Made up for this test
            basis: unconfirmed
            by: [space.area, equipment.release_height]
            rows:
              - [">= 20 m2", ">= 1.8 m", 4 kg]
              - [any, any, 1 kg]
        """
    design = changed(
        A2L,
        equipment__circulation="none",
        equipment__release_height="2 m",
        spaces=[{"area": "25 m2"}],
    )
    assert limits(design, "ashrae-15", rules=[write("own/pack.yaml", overlay).parent])[
        "max_charge"
    ]["value"] == pytest.approx(4)


@pytest.mark.parametrize(
    ("name", "fluid"),
    [("R-32", "R32"), ("R-290", "Propane"), ("R-410A", "R410A"), ("R-454B", "R454B.mix")],
)
@pytest.mark.parametrize("dry_bulb", [92, 95, 97])
def test_the_saturation_table_is_just_above_coolprop(name, fluid, dry_bulb):
    from CoolProp.CoolProp import PropsSI

    design = changed(
        OFFICE,
        equipment__refrigerant=name,
        equipment__condenser="air-cooled",
        equipment__design_pressure="1 psig",
        installation__design_dry_bulb=f"{dry_bulb} °F",
    )
    exact = PropsSI("P", "T", (dry_bulb + 30 + 459.67) / 1.8, "Q", 0, fluid)
    assert (
        exact
        <= value(assessed(design, "ashrae-15"), "design-pressure", "high_side_saturation")
        <= 1.002 * exact
    )
