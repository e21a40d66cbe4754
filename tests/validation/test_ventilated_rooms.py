"""The room model against light gases that were measured in spaces with openings or an exhaust."""

import numpy as np
import pytest

from checker.models.clouds import from_the_floor
from checker.models.layers import CELLS, time_steps
from checker.models.scenarios import Scenarios
from checker.risk.data import constant

CREDITED = constant("draught coefficient")
TEXTBOOK = 0.6
# NIST's input files for these tests give each vent a loss coefficient of 2.221.
NIST_COEFFICIENT = 2.221**-0.5
SENSORS = [0.093, 0.372, 0.650]
# NIST Technical Note 1694, helium in per cent by volume at those heights: by test and seconds.
NIST = {
    "3600_LC_ULV": {
        1800: [11.25, 21.0, 26.09],
        3600: [18.01, 30.78, 35.63],
        7200: [8.23, 11.49, 13.5],
    },
    "3600_LR_ULV": {
        1800: [10.87, 21.34, 26.3],
        3600: [17.47, 30.83, 35.87],
        7200: [8.31, 11.49, 13.45],
    },
    "3600_UC_ULV": {
        1800: [5.51, 12.72, 30.3],
        3600: [10.85, 19.42, 36.41],
        7200: [6.92, 9.48, 10.95],
    },
    "14400_LC_ULV": {
        7200: [8.21, 12.86, 15.3],
        14400: [9.18, 14.39, 16.97],
        18000: [5.42, 7.21, 8.17],
    },
    "14400_LR_ULV": {
        7200: [8.0, 12.65, 15.05],
        14400: [8.94, 14.14, 16.67],
        18000: [5.37, 7.09, 8.02],
    },
    "14400_UC_ULV": {
        7200: [6.4, 9.99, 15.72],
        14400: [7.18, 11.03, 16.99],
        18000: [5.04, 6.52, 7.29],
    },
}
# Merilo et al. 2011, figure 2, as Sandia read it for HyRAM+. By test: kg/h, the release height, the
# exhaust in m³/s, the minutes, and the last hydrogen readings at 1.9, 2.3 and 2.7 m, in per cent.
GARAGE = {
    1: (9.22, 0.25, 0.0, 20, [20.7, 22.7, 23.0]),
    2: (9.04, 1.0, 0.0, 20, [22.5, 19.3, 23.5]),
    3: (0.88, 1.0, 0.0, 30, [2.8, 5.3, 7.1]),
    7: (6.7, 0.25, 0.1, 40, [16.8, 14.9, 17.0]),
}
# Bernard-Michel and Houssin-Agbomson 2017, figures 7 and 9, from the same source. These are the least and
# the greatest flow of each series: the box's height, the nozzle in mm, L/min, and per cent at the top.
BOXES = [
    (2.1, 4.0, 5.2, 1.1),
    (2.1, 4.0, 217.9, 5.44),
    (2.1, 27.2, 5.5, 1.07),
    (2.1, 27.2, 218.3, 6.17),
    (1.0, 4.0, 9.7, 2.04),
    (1.0, 4.0, 209.8, 7.34),
    (1.0, 27.2, 10.4, 1.83),
    (1.0, 27.2, 210.0, 11.12),
]


def percent(seconds, heights, **inputs):
    s = Scenarios.of(lfl=1, ufl=1, mixing=7e-5, **inputs)
    steps, centres = list(time_steps(s)), (np.arange(CELLS) + 0.5) / CELLS * inputs["height"]
    rows = np.array(
        [np.interp(heights, centres, from_the_floor(step.cells, s)[:, 0]) for step in steps]
    )
    return 100 * np.array(
        [
            [np.interp(time, [step.time[0] for step in steps], each) for each in rows.T]
            for time in seconds
        ]
    )


def nist_errors(test, coefficient):
    leak_time = int(test.partition("_")[0])
    found = percent(
        list(NIST[test]),
        SENSORS,
        area=2.25,
        height=0.75,
        release_height=0.725 if "_UC_" in test else 0.21,
        outlet_height=0.05,
        gas_flow={3600: 14.92, 14400: 3.54}[leak_time] / 60_000,
        leak_time=leak_time,
        buoyancy=-0.862,
        opening=1.024e-3,
        draught_area=coefficient * 4.62e-4,
        low_opening_height=0.05,
        high_opening_height=0.7,
    )
    return found - np.array(list(NIST[test].values()))


def garage_ratios(test, coefficient):
    rate, release_height, exhaust, minutes, readings = GARAGE[test]
    density = 0.002016 * 101_325 / 8.314 / 285
    found = percent(
        [60 * minutes],
        [1.9, 2.3, 2.7],
        area=22.2,
        height=2.72,
        release_height=release_height,
        outlet_height=2.42 if exhaust else 0.17,
        gas_flow=rate / 3600 / density,
        leak_time=60 * minutes,
        buoyancy=-0.93,
        opening=np.pi / 4 * 0.00775**2,
        ventilation=exhaust,
        draught_area=0 if exhaust else coefficient * 0.11,
        low_opening_height=0.17,
        high_opening_height=2.42,
    )
    return found[0] / readings


def box_ratio(box, coefficient):
    """The vents are taken to be as wide as the box, and to touch its floor and its ceiling."""
    height, nozzle, flow, reading = box
    area, release_height, vent = {2.1: (0.9216, 0.27, 0.1862), 1.0: (0.99, 0.08, 0.1728)}[height]
    middle = vent / area**0.5 / 2
    found = percent(
        [3600],
        [height],
        area=area,
        height=height,
        release_height=release_height,
        outlet_height=0,
        gas_flow=flow / 60_000,
        leak_time=3600,
        buoyancy=-0.93,
        opening=np.pi / 4 * (nozzle / 1000) ** 2,
        draught_area=coefficient * vent,
        low_opening_height=middle,
        high_opening_height=height - middle,
    )
    return float(found[0, 0] / reading)


@pytest.mark.parametrize("test", NIST)
def test_nist_two_vents_are_within_two_points_and_the_credited_flow_reads_high(test):
    assert np.abs(nist_errors(test, NIST_COEFFICIENT)).max() < 2
    assert nist_errors(test, CREDITED).min() > 0


def test_the_garage_with_an_exhaust_reads_at_most_a_fifth_high():
    assert garage_ratios(7, CREDITED) == pytest.approx([1.1] * 3, abs=0.1)


def test_with_the_credited_flow_no_hydrogen_reading_is_above_the_model():
    assert min(garage_ratios(test, CREDITED).min() for test in (1, 2, 3)) > 1
    assert min(box_ratio(box, CREDITED) for box in BOXES) > 1
