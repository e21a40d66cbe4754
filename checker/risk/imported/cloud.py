"""A cloud from a CFD run: the gas by height and over time, and what it was calculated for."""

from dataclasses import dataclass

import numpy as np

from checker.models.arrays import Floats
from checker.risk.imported.room import CfdRoom, Names


@dataclass(frozen=True)
class Run:
    """How a cloud was calculated.

    mass_error         the largest error of the gas's mass balance, as a share of the mass released
    temperature_drift  the largest change of the temperature (K), which should stay as it is
    changed_files      the files of the case that are not those of flamecheck's own templates
    """

    turbulence: str
    cells: int
    mass_error: float
    temperature_drift: float
    changed_files: list[str]


@dataclass(frozen=True)
class CfdCloud:
    """The gas in a room. The room is cut into equal level slices, which are listed from the floor up.

    Concentrations are fractions by volume. Gas is flammable from the LFL up.

    concentration  the mean concentration, with a row for each of the `times` and a column for each slice
    flammable      the flammable share of each slice, in the same form
    reached        the share of each slice that is flammable at some time
    settled        the concentrations if the gas of the last time settled by its density, without mixing
    peak_gas       the largest volume of pure gas in the flammable volume (m³)
    section        the concentrations through the casing as the leak ends, with a row for each height
    length         the length of that section (m)
    """

    names: Names
    room: CfdRoom
    run: Run
    times: Floats
    concentration: Floats
    flammable: Floats
    reached: Floats
    settled: Floats
    peak_gas: float
    section: Floats
    length: float

    @property
    def leak_end(self) -> int:
        """Return the position in `times` of the end of the leak."""
        return int(np.abs(self.times - self.room.leak_time).argmin())

    @property
    def flammable_volumes(self) -> Floats:
        """Return the flammable volume at each time (m³)."""
        return np.asarray(self.flammable.mean(axis=1) * self.room.area * self.room.height)
