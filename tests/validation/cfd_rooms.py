"""The rooms of the comparison with CFD, and the results that `scripts.write_cfd_reference` stored.

Each room was put in its half before it was run.
"""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from checker.models.arrays import resampled
from checker.models.clouds import flammable_shares, history, room_clouds
from checker.models.gas import AIR_MOLAR_MASS, vapour_density
from checker.models.layers import LEAK_STEPS
from checker.models.scenarios import Scenarios
from checker.risk.imported_clouds import CfdRoom

FOLDER = Path(__file__).parent / "cfd"
TURBULENCE = ("laminar", "k-epsilon")
# The molar mass (kg/mol), the LFL (kg/m³) and the diffusivity in air (m²/s).
GASES = {
    "R-290": (0.044, 0.038, 1.1e-5),
    "R-32": (0.052, 0.307, 1.35e-5),
    "R-1234yf": (0.114, 0.289, 0.8e-5),
}
# An exhaust starts when the leak is detected, after this many seconds.
DETECTION = 30.0

# The first ten minutes of the test 3600_LR_SSV of NIST Technical Note 1694. The source is a tube of
# 36 mm near a wall, and the one vent is at half the height.
HELIUM_DIFFUSIVITY = 7e-5
HELIUM_SENSORS = [0.093, 0.185, 0.276, 0.372, 0.466, 0.559, 0.650]
HELIUM_READINGS = [1.50, 2.75, 5.14, 8.84, 11.44, 13.43, 13.85]
HELIUM_BOX = CfdRoom(
    area=2.25,
    height=0.75,
    release_height=0.21,
    outlet_height=0.375,
    gas_flow=14.92e-3 / 60,
    leak_time=600.0,
    buoyancy=0.004003 / AIR_MOLAR_MASS - 1,
    lfl=0.04,
    opening=1.018e-3,
    opening_length=0.0319,
)


def table(name):
    with (FOLDER / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(line for line in file if not line.startswith("#")))


ROWS = {row["room"]: row for row in table("rooms.csv")}


def room_of(row):
    molar_mass, lfl, _ = GASES[row["refrigerant"]]
    density, exhaust = vapour_density(molar_mass), float(row["exhaust_m3_h"]) / 3600
    return CfdRoom(
        area=float(row["area_m2"]),
        height=float(row["height_m"]),
        release_height=float(row["release_m"]),
        outlet_height=float(row["outlet_m"]),
        gas_flow=float(row["mass_kg"]) / float(row["leak_s"]) / density,
        leak_time=float(row["leak_s"]),
        buoyancy=molar_mass / AIR_MOLAR_MASS - 1,
        lfl=lfl / density,
        opening=0.03,
        opening_length=0.6,
        extra_ventilation=exhaust,
        fan=float(row["fan_m3_h"]) / 3600,
        start=DETECTION if exhaust else 0.0,
    )


@cache
def results():
    return {(row["room"], row["turbulence"]): row for row in table("results.csv")}


def profile(name, turbulence):
    """Return CFD's concentrations as the leak ends, in equal slices from the floor up."""
    return np.array(results()[name, turbulence]["percent_by_height"].split(), float) / 100


@dataclass(frozen=True)
class Compared:
    """A room as the leak ends. Each pair is laminar and then k-epsilon. Heights are in metres."""

    volume: float
    cfd_volumes: tuple[float, float]
    profile: np.ndarray
    cfd_profiles: tuple[np.ndarray, np.ndarray]
    heights: np.ndarray
    lfl: float
    # These are the heights at which both runs are flammable, and the room model's layer is not.
    called_clear: np.ndarray

    @property
    def is_in_band(self):
        return 0.9 * min(self.cfd_volumes) <= self.volume <= 1.5 * max(self.cfd_volumes)


@cache
def compared(name):
    room = room_of(ROWS[name])
    s = Scenarios.of(**vars(room), ufl=1, mixing=GASES[ROWS[name]["refrigerant"]][2])
    runs = tuple(profile(name, each) for each in TURBULENCE)
    cells, slices = history(s).concentration[:, LEAK_STEPS], len(runs[0])
    is_clear = resampled(flammable_shares(cells[:, None], s.lfl, s.ufl)[:, 0], slices) < 1e-9
    heights = (np.arange(slices) + 0.5) / slices * room.height
    return Compared(
        float(room_clouds([s])[0].end_volume[0]),
        tuple(float(results()[name, each]["flammable_m3"]) for each in TURBULENCE),
        resampled(cells, slices),
        runs,
        heights,
        room.lfl,
        heights[is_clear & (np.minimum(*runs) >= room.lfl)],
    )


def helium_errors(turbulence):
    """Return CFD less the readings of the seven sensors in the helium box, in percentage points."""
    found = 100 * profile("helium", turbulence)
    heights = (np.arange(len(found)) + 0.5) / len(found) * HELIUM_BOX.height
    return np.interp(HELIUM_SENSORS, heights, found) - HELIUM_READINGS
