"""The plume and layer model against measurements, and against a separate calculation."""

import numpy as np
import pytest

from checker.models.clouds import from_the_floor, room_clouds
from checker.models.layers import time_steps
from checker.models.scenarios import Scenarios

SENSORS = [0.093, 0.185, 0.276, 0.372, 0.466, 0.559, 0.650]
# NIST Technical Note 1694, helium in per cent by volume: by release height and seconds.
NIST = {
    0.21: {
        600: [1.57, 2.84, 5.21, 8.94, 11.63, 13.23, 13.85],
        1800: [15.04, 17.18, 20.36, 24.71, 27.38, 28.74, 29.09],
        3600: [34.74, 36.45, 38.77, 42.32, 44.54, 45.77, 45.98],
        5400: [38.69, 39.19, 39.39, 40.24, 40.60, 41.15, 41.20],
    },
    0.725: {
        1800: [10.66, 12.59, 15.84, 21.24, 27.25, 34.19, 40.96],
        3600: [31.46, 33.37, 36.17, 40.95, 45.93, 51.59, 56.66],
        5400: [39.99, 40.56, 40.97, 42.14, 42.74, 43.56, 43.78],
    },
}
GASES = {"R-290": (44.1, 0.021, 0.095, 1.1e-5), "R-32": (52.02, 0.144, 0.293, 1.35e-5)}


def helium(release_height, seconds):
    box = Scenarios.of(
        area=2.25,
        height=0.75,
        release_height=release_height,
        outlet_height=0.375,
        gas_flow=14.92e-3 / 60,
        leak_time=3600,
        buoyancy=-0.862,
        lfl=1,
        ufl=1,
        opening=1.024e-3,
        mixing=7e-5,
    )
    steps = list(time_steps(box))
    centres = (np.arange(96) + 0.5) * 0.75 / 96
    at_sensors = np.array(
        [np.interp(SENSORS, centres, from_the_floor(step.cells, box)[:, 0]) for step in steps]
    )
    return [
        100 * np.interp(seconds, [step.time[0] for step in steps], sensor)
        for sensor in at_sensors.T
    ]


def leak(name, mass, release_height, area, cells=96, **others):
    molar_mass, lfl, ufl, mixing = GASES[name]
    scenario = {
        "area": area,
        "height": 2.4,
        "release_height": release_height,
        "outlet_height": 2.4,
        "leak_time": 240,
        "opening": 0.036,
        "mixing": mixing,
    }
    gas = {
        "gas_flow": mass / 240 / (molar_mass / 24.46),
        "buoyancy": molar_mass / 28.96 - 1,
        "lfl": lfl,
        "ufl": ufl,
    }
    return room_clouds([Scenarios.of(**scenario | gas | others)], cells)[0][0]


@pytest.mark.parametrize(
    ("release_height", "seconds"),
    [(height, seconds) for height in NIST for seconds in NIST[height]],
)
def test_nist_helium_within_two_percentage_points(release_height, seconds):
    assert helium(release_height, seconds) == pytest.approx(NIST[release_height][seconds], abs=2)


@pytest.mark.parametrize(("mass", "height"), [(0.288, 1.8), (0.320, 2.0)])
def test_aist_the_formulas_charge_leaves_no_flammable_layer(mass, height):
    assert leak("R-290", mass, height, 2.7 * 5.4, opening=0.03).layer_time == 0


def test_aist_the_relaxed_charge_leaves_a_layer_for_over_an_hour_unless_the_fan_runs():
    assert leak("R-290", 0.609, 2.0, 2.7 * 5.4, opening=0.03).layer_time > 3600
    assert leak("R-290", 0.609, 2.0, 2.7 * 5.4, opening=0.03, fan=500 / 3600).layer_time == 0


@pytest.mark.parametrize(
    ("name", "mass", "height", "mixing", "minutes", "volume_minutes"),
    [
        ("R-290", 0.5, 1.8, 1.1e-5, 1454, 7789),
        ("R-290", 0.5, 1.8, 1e-4, 162, 861),
        ("R-290", 0.5, 1.8, 1e-3, 18, 87),
        ("R-32", 1.0, 0.05, 1.35e-5, 85, 95),
    ],
)
def test_a_separate_explicit_calculation(name, mass, height, mixing, minutes, volume_minutes):
    cloud = leak(name, mass, height, 7.0, mixing=mixing)
    assert (cloud.layer_time / 60, cloud.layer_volume_time / 60) == pytest.approx(
        (minutes, volume_minutes), rel=0.05
    )


@pytest.mark.parametrize(
    ("name", "lfl", "height", "ratios"),
    [
        ("R-290", 0.038, 1.8, [0.96, 0.90, 0.96]),
        ("R-290", 0.038, 0.6, [1.60, 1.49, 1.23]),
        ("R-32", 0.307, 1.8, [1.02, 0.81, 0.73]),
        ("R-32", 0.307, 0.6, [1.35, 1.21, 1.15]),
    ],
)
def test_the_floor_peak_at_the_formulas_charge_in_the_same_calculation(name, lfl, height, ratios):
    peaks = [
        leak(name, 2.5 * lfl**1.25 * height * area**0.5, height, area, opening=0.03).floor_peak
        for area in (7, 20, 50)
    ]
    assert np.array(peaks) / (lfl / (GASES[name][0] / 24.46)) == pytest.approx(ratios, rel=0.08)


def test_unconfirmed_cfd_within_a_factor_of_two():
    for name, mass, height, minutes, volume_minutes in (
        ("R-290", 0.5, 1.8, 1473, 7689),
        ("R-32", 1.0, 0.05, 111, 137),
    ):
        cloud = leak(name, mass, height, 7.0)
        assert 0.5 < cloud.time / 60 / minutes < 2
        assert 0.5 < cloud.volume_time / 60 / volume_minutes < 2


def test_the_plume_is_an_upper_estimate_of_the_same_cfd():
    for name, mass, volume_minutes in (("R-32", 1.0, 0.012), ("R-290", 0.2, 0.26)):
        cloud = leak(name, mass, 1.8, 7.0)
        assert (cloud.layer_time, cloud.volume_time / 60 > volume_minutes) == (0, True)
