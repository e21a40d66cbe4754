"""Tables in installation manuals that apply IEC and UL 60335-2-40."""

import pytest

from tests.designs import LB, assessed, changed, limits, result, value

UNIT = {
    "equipment": {
        "type": "split",
        "application": "comfort",
        "refrigerant": "R-32",
        "charge": "2 kg",
        "mounting": "floor",
    },
    "installation": {"location": "occupied-space", "below_ground": False},
    "spaces": [{"area": "20 m2", "height": "2.5 m"}],
}
PANASONIC = [
    0.138, 0.276, 0.414, 0.553, 0.691, 0.829, 0.907, 0.970, 1.028, 1.084, 1.137, 1.187, 1.236, 1.283, 1.328,
    1.371, 1.413, 1.454, 1.494, 1.533, 1.571, 1.608, 1.644, 1.679, 1.714, 1.748, 1.781, 1.814, 1.846, 1.877,
    1.909, 1.939, 1.969, 1.999, 2.028, 2.057, 2.085, 2.113, 2.141, 2.168, 2.195, 2.221, 2.248, 2.274, 2.299,
]  # fmt: skip


def formula_values(areas, rules=(), **changes):
    design = changed(
        UNIT, spaces=[{"area": f"{area} m2"} for area in areas], equipment__charge="2 kg", **changes
    )
    found = assessed(design, "iec-60335-2-40", rules=rules)["results"]
    return [r["values"]["max_charge"]["value"] for r in found if r["rule"] == "room-charge"]


def test_panasonic_charge_by_area_crosses_both_caps():
    assert formula_values(range(1, 46)) == pytest.approx(PANASONIC, abs=0.0005)


@pytest.mark.parametrize(
    ("charge", "area"),
    [(1.86, 29.44), (1.88, 30.08), (1.90, 30.72), (1.92, 31.37), (1.94, 32.03), (1.96, 32.70), (1.98, 33.37), (2.00, 34.04), (2.10, 37.53), (2.20, 41.19), (2.30, 45.02)],
)  # fmt: skip
def test_panasonic_smallest_floor_area(charge, area):
    found = limits(changed(UNIT, equipment__charge=f"{charge} kg"), "iec-60335-2-40")
    assert found["min_area"]["value"] == pytest.approx(area, abs=0.01)


def test_panasonics_first_row_is_below_m1():
    """The manual applies the formula from 1.84 kg. It gives the printed 28.81 m², but any room will do."""
    assert formula_values([28.80, 28.82])[0] < 1.84 < formula_values([28.80, 28.82])[1]
    assert limits(changed(UNIT, equipment__charge="1.84 kg"), "iec-60335-2-40")["min_area"] is None


EDITION_5 = {
    ("R-32", "floor"): [0.68, 0.90, 1.08, 1.32, 1.53, 1.87, 2.41],
    ("R-32", "window"): [1.14, 1.51, 1.80, 2.20, 2.54, 3.12, 4.02],
    ("R-32", "wall"): [2.05, 2.71, 3.24, 3.97, 4.58, 5.61, 7.24],
    ("R-32", "ceiling"): [2.50, 3.31, 3.96, 4.85, 5.60, 6.86, 8.85],
    ("R-290", "floor"): [0.05, 0.07, 0.08, 0.10, 0.11, 0.14, 0.18],
    ("R-290", "window"): [0.08, 0.11, 0.13, 0.16, 0.19, 0.23, 0.30],
    ("R-290", "wall"): [0.15, 0.20, 0.24, 0.29, 0.34, 0.41, 0.53],
    ("R-290", "ceiling"): [0.18, 0.24, 0.29, 0.36, 0.41, 0.51, 0.65],
}


@pytest.mark.parametrize(("name", "mounting"), EDITION_5)
def test_johnsons_edition_5_table_through_an_overlay(write, name, mounting):
    """Edition 5 has no second cap, and takes R-32's LFL as 0.306 kg/m³."""
    overlay = """
        overlay: iec-60335-2-40
        parameters: {cap: {value: 1000, source: Edition 5, basis: secondary}}
        refrigerants: {R-32: {lfl: {value: 0.306 kg/m3, source: Edition 5, basis: secondary}}}
        """
    rules = [write("edition-5/pack.yaml", overlay).parent]
    found = formula_values(
        [4, 7, 10, 15, 20, 30, 50], rules, equipment__refrigerant=name, equipment__mounting=mounting
    )
    assert found == pytest.approx(EDITION_5[name, mounting], abs=0.01)


@pytest.mark.parametrize(
    ("room_charge", "opening"),
    [
        (0.1, 729),
        (0.3, 648),
        (0.5, 567),
        (0.7, 486),
        (0.9, 418),
        (1.1, 370),
        (1.3, 301),
        (1.5, 216),
        (1.7, 115),
    ],
)
def test_daikin_altherma_opening_between_rooms(room_charge, opening):
    area = max((room_charge / (2.5 * 0.307**1.25 * 0.6)) ** 2, room_charge / (0.75 * 0.307 * 0.6))
    room = {
        "area": f"{area} m2",
        "connected_area": "40 m2",
        "opening_area": "1 m2",
        "upper_opening_area": "1 m2",
    }
    found = assessed(changed(UNIT, equipment__charge="1.9 kg", spaces=[room]), "iec-60335-2-40")
    assert result(found, "room-charge")["route"] == "Joined rooms"
    assert value(found, "room-charge", "min_opening") * 1e4 == pytest.approx(opening, rel=0.01)


@pytest.mark.parametrize(
    ("charge", "area"),
    [(1.837, 4.8), (1.9, 4.97), (2.0, 5.23), (2.1, 5.49), (2.2, 5.75), (2.3, 6.01), (2.4, 6.27), (2.5, 6.54), (2.6, 6.8), (2.7, 7.06), (2.8, 7.32), (2.9, 7.58), (3.0, 7.84)],
)  # fmt: skip
def test_lg_north_america_with_a_guessed_release_height(charge, area):
    design = changed(UNIT, equipment__charge=f"{charge} kg", equipment__release_height="2.5 m")
    assert limits(design, "iec-60335-2-40:ul")["min_area"]["value"] == pytest.approx(area, abs=0.01)


@pytest.mark.parametrize(
    ("name", "m1", "m2"),
    [("R-32", 4.05, 35.1), ("R-454B", 3.91, 33.9), ("R-452B", 4.11, 35.6), ("R-454A", 3.89, 33.7), ("R-454C", 3.84, 33.2), ("R-455A", 5.71, 49.5), ("R-1234yf", 3.82, 33.1), ("R-1234ze(E)", 4.01, 34.7)],
)  # fmt: skip
def test_intrysys_charge_steps(name, m1, m2):
    """R-454C's printed 3.84 lb comes from an LFL rounded to 0.290; the data hold 0.2895."""
    tiny, vast = (
        changed(UNIT, equipment__refrigerant=name, spaces__0__area=area)
        for area in ("0.1 m2", "1e5 m2")
    )
    assert limits(tiny, "iec-60335-2-40:ul")["max_charge"]["value"] / LB == pytest.approx(
        m1, abs=0.011 if name == "R-454C" else 0.01
    )
    assert limits(vast, "iec-60335-2-40:ul")["max_charge"]["value"] / LB == pytest.approx(
        m2, abs=0.1
    )


@pytest.mark.parametrize(
    ("standard", "changes", "grams"),
    [
        ("iec-60335-2-89", {}, 494),
        ("iec-60335-2-89:ul", {"equipment__doors": False}, 494),
        ("iec-60335-2-89:ul", {"equipment__doors": True}, 304),
        ("iec-60335-2-89:ul", {"spaces__0__public_corridor": True}, 114),
        ("ashrae-15", {"spaces__0__public_corridor": True}, 114),
        ("iec-60335-2-24", {"equipment__application": "household-refrigeration"}, 150),
    ],
)
def test_published_propane_caps(standard, changes, grams):
    """The published 300 g and 500 g are roundings of 304 g and 494 g."""
    cabinet = changed(
        UNIT,
        equipment={
            "type": "cabinet",
            "application": "commercial-refrigeration",
            "refrigerant": "R-290",
            "listed": True,
        },
        spaces__0__area="100 m2",
        installation__occupancy="commercial",
    )
    assert limits(changed(cabinet, **changes), standard)["max_charge"]["value"] == pytest.approx(
        grams / 1000
    )
