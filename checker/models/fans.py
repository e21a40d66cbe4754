"""How a unit's fan stirs a room. It is taken to blow level, from the height of the leak."""

import numpy as np

from checker.models.arrays import Floats, Number
from checker.models.plume import GRAVITY
from checker.models.scenarios import Scenarios

# The fan's outlet has this height (m) and the length of a usual casing (m), unless the air would
# then be faster than this (m/s).
FAN_OUTLET, _OUTLET_LENGTH, _FASTEST = 0.07, 0.6, 2.5
# This was fitted to CFD, on the half of the reference rooms that is kept for fitting.
PENETRATION = 0.5


def fan_momentum(airflow: Number) -> Floats:
    """Return the momentum flux M = Q u of a fan's jet (m⁴/s²)."""
    return np.asarray(airflow * np.minimum(airflow / (FAN_OUTLET * _OUTLET_LENGTH), _FASTEST))


def fan_diffusivity(s: Scenarios, airflow: Floats, cells: Floats) -> Floats:
    """Return the diffusivity (m²/s) that a fan adds between each two cells.

    From the fan to the floor it is Q H / A, which mixes the room in about V / Q. To mix the air above
    itself, the jet must lift heavy gas. So there the diffusivity falls by a factor of e over each

        δ = 0.5 M / (A g |d| c)

    where c is the mean concentration below the fan. For a light gas all of this is upside down.
    """
    faces = np.linspace(0, 1, len(cells) + 1)[:, None]
    depth = np.minimum(s.depth_of(s.release_height), 1 - FAN_OUTLET / s.height)
    below = np.diff(np.maximum(faces, depth), axis=0)
    concentration = np.einsum("cs,cs->s", below, cells).clip(0) / (1 - depth)
    weight = s.area * GRAVITY * np.abs(s.buoyancy) * concentration
    above = np.maximum(depth - faces[1:-1], 0) * s.height
    damping = np.exp(-above * weight / np.maximum(PENETRATION * fan_momentum(airflow), 1e-30))
    return np.asarray(airflow * s.height / s.area * damping)
