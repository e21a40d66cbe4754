"""The mass flux through a hole, in kg/(m² s), for a discharge coefficient of 1.

`write_leak_fluxes.py` makes the table that the risk core reads from these equations.
"""

import math
from collections.abc import Callable

import numpy as np

from checker.models.arrays import Floats, Number
from checker.models.gas import ATMOSPHERE


def critical_ratio(gamma: Number) -> Floats:
    """Return the ratio of throat to upstream pressure in choked flow: (2 / (γ + 1))^(γ / (γ - 1))."""
    return np.asarray((2 / (gamma + 1)) ** (gamma / (gamma - 1)))


def vapour_flux(pressure: Number, density: Number, gamma: Number) -> Floats:
    """Return the flux of vapour: G = r^(1/γ) √(2 ρ p γ / (γ - 1) (1 - r^((γ - 1) / γ))) (IEC 60079-10-1).

    p (Pa, absolute) and ρ are the upstream values. r is the pressure ratio, which is the critical
    ratio in choked flow. With the ideal-gas γ and the real density, the result is within 6 % for
    saturated vapour at 25 °C.
    """
    ratio = np.clip(ATMOSPHERE / pressure, critical_ratio(gamma), 1.0)
    drop = 1 - ratio ** ((gamma - 1) / gamma)
    return np.asarray(
        ratio ** (1 / gamma) * np.sqrt(2 * density * pressure * gamma / (gamma - 1) * drop)
    )


def throat_density(pressure: Number, density: Number, gamma: Number) -> Floats:
    """Return the density of the vapour in the hole (kg/m³), after isentropic expansion."""
    return np.asarray(
        density * np.clip(ATMOSPHERE / pressure, critical_ratio(gamma), 1.0) ** (1 / gamma)
    )


def liquid_flux(pressure: Number, density: Number) -> Floats:
    """Return the flux of liquid that does not flash in the hole: G = √(2 ρ Δp).

    This is the upper bound for a liquid leak. It suits a hole in a thin wall.
    """
    return np.asarray(np.sqrt(2 * density * np.maximum(pressure - ATMOSPHERE, 0)))


def equilibrium_flux(pressure: float, isentrope: Callable[[float], tuple[float, float]]) -> float:
    """Return the homogeneous equilibrium flux: the greatest G = ρ √(2 (h₀ - h)) along the isentrope.

    This is the lower bound for a liquid leak. `isentrope` returns the density and the specific
    enthalpy at a pressure.
    """
    start = isentrope(pressure)[1]
    states = map(isentrope, np.linspace(pressure, min(ATMOSPHERE, pressure), 200)[1:].tolist())
    return max(density * math.sqrt(2 * max(start - h, 0.0)) for density, h in states)
