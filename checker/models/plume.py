"""The falling plume and the free jet. They hold the flammable gas near a leak, which a room model misses."""

from dataclasses import dataclass

import numpy as np

from checker.models.arrays import Floats, Indices, Number, running_sum

GRAVITY = 9.81
ENTRAINMENT = 0.117
AIR_DENSITY = 1.184
# The centre of a plume is about this many times as rich as its mean.
PEAK_OVER_MEAN = 2.0


def free_plume_flow(buoyancy_flux: Number, distance: Number) -> Floats:
    """Return the flow of a plume in m³/s: Q = 0.142 B^(1/3) s^(5/3) (Morton, Taylor and Turner).

    It holds for a point source in still air.
    """
    return np.asarray(0.142 * buoyancy_flux ** (1 / 3) * distance ** (5 / 3))


def flammable_length(gas_flow: Number, buoyancy: Number, margin: Number) -> Floats:
    """Return the length (m) over which a free plume's centre is more than `margin` richer than the air.

    `gas_flow` is in m³/s and `buoyancy` is |M / M_air - 1|.
    """
    needed = PEAK_OVER_MEAN * gas_flow / margin
    return np.asarray((needed / free_plume_flow(GRAVITY * buoyancy * gas_flow, 1.0)) ** 0.6)


def cone_volume(length: Number) -> Floats:
    """Return the volume (m³) of a plume whose radius is 6 α s / 5.

    This is an upper estimate of the plume's flammable volume.
    """
    return np.asarray(np.pi / 3 * (1.2 * ENTRAINMENT) ** 2 * length**3)


def jet_mass_fraction(
    diameter: Number, throat_density: Number, distance: Number, air: float = AIR_DENSITY
) -> Floats:
    """Return the mass fraction on a jet's axis: Y = 5.4 √(ρ_throat / ρ_air) d / x.

    It is an upper bound on measurements of hydrogen jets.
    """
    return np.asarray(5.4 * np.sqrt(throat_density / air) * diameter / distance)


def jet_volume(
    diameter: Number, throat_density: Number, lfl: Number, gas_density: Number
) -> Floats:
    """Return a jet's flammable volume in m³: V = (π/9) 0.13² x³.

    x is the distance at which the concentration on the axis falls to the LFL.
    """
    lfl_by_mass = lfl * gas_density / (lfl * gas_density + (1 - lfl) * AIR_DENSITY)
    reach = jet_mass_fraction(diameter, throat_density, 1.0) / lfl_by_mass
    return np.asarray(np.pi / 9 * 0.13**2 * reach**3)


def _at_faces(start: Number, first: Floats, second: Floats) -> Floats:
    """Return the values at the cell faces, from the first value and the change across each cell.

    That change is `first` times `second`.
    """
    faces = np.empty((len(first) + 1, first.shape[1]))
    faces[0] = start
    np.multiply(first, second, out=faces[1:])
    return running_sum(faces)


@dataclass
class Plume:
    """A plume that falls through the cells of a room.

    The rows are the cells from the ceiling down, and each column is one scenario.

        dQ/ds = 2 α √(π M + (L M / Q)²)      d(M²)/ds = 2 Q g d (F - Q c)      dF/ds = c dQ/ds

    Q, M and F are the plume's fluxes of volume, momentum and gas, and c is the room's concentration.
    The plume of a slot has two straight sides of length L and round ends, so it draws in air along
    a perimeter of 2 √(π A + L²), where A is its area. With L = 0 it is the usual round plume.

    Integrating cell by cell is slow in Python, so the whole profile is iterated instead. Each pass
    divides the error by about four, and each time step starts from the profile of the step before.
    """

    gas_flow: Floats
    exit_flow: Floats
    exit_momentum: Floats
    buoyancy: Floats
    slot_length: Floats
    # This is the length of plume in each cell. It is zero above the leak.
    lengths: Floats
    source_cell: Indices

    def __post_init__(self) -> None:
        reach = _at_faces(0.0, self.lengths, np.ones(1))
        flux = GRAVITY * self.buoyancy * self.gas_flow
        as_line = np.cbrt(flux * (2 * ENTRAINMENT * self.slot_length) ** 2) * reach
        self.flow = self.exit_flow + np.hypot(free_plume_flow(flux, reach), as_line)
        self._source = (self.source_cell, np.arange(len(self.source_cell)))
        self._is_below_leak = self.lengths > 0
        # This is the flow that the plume takes from each cell (m³/s), and the cell in which it ends.
        self.entrained = self._with_exit_air(np.diff(self.flow, axis=0))
        self.last_cell = np.full_like(self.source_cell, len(self.lengths) - 1)

    def _with_exit_air(self, growth: Floats) -> Floats:
        """Add the air that dilutes the gas inside the casing. It comes from the cell of the leak."""
        growth[self._source] += self.exit_flow - self.gas_flow
        return growth

    def iterate(self, concentration: Floats, passes: int) -> None:
        """Update the plume's profile for the room's `concentration`, by fixed-point iteration."""
        cells = np.arange(len(concentration))[:, None]
        at_exit = (self.exit_flow - self.gas_flow) * concentration[self._source]
        for _ in range(passes):
            growth = np.diff(self.flow, axis=0)
            excess = _at_faces(self.gas_flow + at_exit, concentration, growth)[:-1]
            excess -= concentration * self.flow[:-1]
            # The plume stops above the first cell that is at least as rich as the plume.
            is_blocked = (excess <= 0) & self._is_below_leak
            first_blocked = np.where(is_blocked.any(axis=0), is_blocked.argmax(axis=0), len(cells))
            self.last_cell = np.maximum(first_blocked - 1, self.source_cell)
            spans = self.lengths * (cells < first_blocked)
            excess *= spans
            excess *= GRAVITY * self.buoyancy
            momentum = _at_faces(self.exit_momentum**2, self.flow[:-1] + self.flow[1:], excess)
            root = momentum / self.flow**2
            root *= self.slot_length**2 / np.pi
            root += np.sqrt(momentum, out=momentum)
            np.sqrt(root, out=root)
            spans *= ENTRAINMENT * np.sqrt(np.pi)
            self.flow = _at_faces(self.exit_flow, root[:-1] + root[1:], spans)
        self.entrained = self._with_exit_air(np.diff(self.flow, axis=0))
