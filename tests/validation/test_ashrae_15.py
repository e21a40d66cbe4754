"""Published cases for ASHRAE 15 and 34, and arithmetic worked apart from the product."""

import pytest

from tests.designs import CFM, FT, LB, changed, checked, result, value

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
    return result(checked(changed(OFFICE, **changes), "ashrae-15"), "concentration-limit")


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
def test_the_edge_of_the_exemption_for_listed_equipment(charge, listed, outcome):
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
    found = checked(changed(PLANT, units=units, equipment__charge=charge), "ashrae-15")
    assert value(found, "emergency-exhaust", "min_exhaust") == pytest.approx(flow)


def test_occupied_exhaust():
    assert value(checked(PLANT, "ashrae-15"), "occupied-exhaust", "min_exhaust") == pytest.approx(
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
        found = checked(changed(PLANT, units=units, equipment__refrigerant=name), "ashrae-15")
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
        found = checked(
            {"equipment": {"refrigerant": properties | {"safety_group": declared}}}, "ashrae-34"
        )
        assert result(found, "safety-group")["outcome"] == ("pass" if declared == group else "fail")
