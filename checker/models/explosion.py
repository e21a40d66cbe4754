"""The pressure and heat of an ignition, and their harm. Pressures are in Pa above the atmosphere.

The venting correlations assume a room that is full of stoichiometric mixture. They exceed
measurements several times over, so they are upper bounds, and none was checked for class 2L.
"""

import math
from dataclasses import dataclass

import numpy as np

from checker.models.arrays import Floats, Number
from checker.models.gas import ATMOSPHERE

BAR = 1e5

# These are a and b of the probits that HyRAM+ lists for death by heat, with the dose in s (W/m²)^(4/3),
# and by overpressure in Pa. That of a burst eardrum, in Pa, is unconfirmed.
TSAO_PERRY = (-36.38, 2.56)
LUNG_HSE = (5.13 - 1.37 * math.log(1e5), 1.37)
EARDRUM = (-15.6, 1.93)


@dataclass(frozen=True)
class Fuel:
    """The combustion properties of a gas. Those of the mixture are for the stoichiometric one.

    density             the density of the pure gas (kg/m³)
    heat_of_combustion  the heat that the gas releases (J/kg)
    stoichiometric      the share of gas in the mixture, by volume
    expansion           the expansion ratio E
    gamma               the ratio of specific heats γ
    peak_pressure       the highest pressure in a closed vessel (Pa)
    deflagration_index  K_G (Pa m/s)
    burning_velocity    the burning velocity (m/s)
    venting_constant    the constant C of NFPA 68 (√Pa)
    """

    density: float
    heat_of_combustion: float
    stoichiometric: float
    expansion: float
    gamma: float
    peak_pressure: float
    deflagration_index: float
    burning_velocity: float
    venting_constant: float


def closed_overpressure(mass: Number, volume: Number, fuel: Fuel) -> Floats:
    """Return the overpressure in a closed volume: ΔP = P₀ {[(1 + V_g/V)(1 + V_st (E - 1)/V)]^γ - 1}.

    V_g is the volume of the gas and V_st is the volume of its stoichiometric mixture. The equation
    holds when the gas fills a small part of the volume. The result is limited to the peak pressure.
    """
    fill = mass / fuel.density / volume
    compression = (1 + fill) * (1 + fill / fuel.stoichiometric * (fuel.expansion - 1))
    return np.asarray(np.minimum(ATMOSPHERE * (compression**fuel.gamma - 1), fuel.peak_pressure))


def nfpa_overpressure(vent: Number, inner_surface: Number, fuel: Fuel) -> Floats:
    """Return P from A_v = C A_s / √P (NFPA 68, 2002). It holds for weak enclosures, up to 10 kPa."""
    return np.asarray((fuel.venting_constant * inner_surface / vent) ** 2)


def bartknecht_overpressure(vent: Number, volume: Number, fuel: Fuel) -> Floats:
    """Return P from A_v = (0.1265 log K_G - 0.0567) P^-0.5817 V^(2/3) (EN 14994).

    The equation takes pressures in bar, and holds from 10 to 200 kPa.
    """
    constant = 0.1265 * np.log10(fuel.deflagration_index / BAR) - 0.0567
    return np.asarray(BAR * (constant * volume ** (2 / 3) / vent) ** (1 / 0.5817))


def molkov_overpressure(
    vent: Number, volume: Number, fuel: Fuel, sound_speed: float = 349.0
) -> Floats:
    """Return P from P/P₀ = Br_t^-2.4 (Molkov 2001). It holds for an open vent, up to one atmosphere."""
    bradley = (
        vent / volume ** (2 / 3) * sound_speed / (fuel.burning_velocity * (fuel.expansion - 1))
    )
    turbulence = 1.75 * ((1 + 10 * volume ** (1 / 3)) * (1 + 0.5 * np.sqrt(bradley)) / 2) ** 0.4
    turbulent = (
        np.sqrt(fuel.expansion / fuel.gamma) * bradley / ((36 * np.pi) ** (1 / 3) * turbulence)
    )
    return np.asarray(ATMOSPHERE * turbulent**-2.4)


def vented_overpressure(
    mass: float, volume: float, vent: float, inner_surface: float, fuel: Fuel
) -> float:
    """Return the largest overpressure among the correlations that are within their valid range.

    The result is never above the overpressure of the same volume without a vent.
    """
    closed = float(closed_overpressure(mass, volume, fuel))
    ranges = [
        (float(nfpa_overpressure(vent, inner_surface, fuel)), 0, 0.1 * BAR),
        (float(bartknecht_overpressure(vent, volume, fuel)), 0.1 * BAR, 2 * BAR),
        (float(molkov_overpressure(vent, volume, fuel)), 0, ATMOSPHERE),
    ]
    valid = [value for value, low, high in ranges if low <= value <= high]
    return min(closed, max(valid, default=closed))


def outside_vent(inside: Number, vent: Number, distance: Number) -> Floats:
    """Return the overpressure straight in front of a vent: P = 1.24 P_red (√A_v / r)^1.35.

    The result is never above the overpressure inside.
    """
    return np.asarray(inside * np.minimum(1.24 * (np.sqrt(vent) / distance) ** 1.35, 1.0))


@dataclass(frozen=True)
class Fireball:
    """A fireball's diameter (m), its duration (s), and the heat flux (W/m²) at a distance from its centre."""

    diameter: Floats
    duration: Floats
    flux: Floats

    @property
    def dose(self) -> Floats:
        """Return the thermal dose t q^(4/3), in s (W/m²)^(4/3)."""
        return np.asarray(self.duration * self.flux ** (4 / 3))


def fireball(mass: Number, heat_of_combustion: Number, distance: Number) -> Fireball:
    """Return the fireball of a mass: D = 5.8 m^(1/3), t = 0.45 m^(1/3), q = 0.3 m H_c / (4π r² t).

    The distance r is at least D/2. The equations were fitted to fireballs of several tonnes, so for
    a layer of less than a kilogram they are an extrapolation.
    """
    diameter = 5.8 * np.cbrt(mass)
    duration = 0.45 * np.cbrt(mass)
    surface = 4 * np.pi * np.maximum(distance, diameter / 2) ** 2
    return Fireball(
        diameter,
        duration,
        0.3 * mass * heat_of_combustion / (surface * np.maximum(duration, 1e-30)),
    )


def probit(coefficients: tuple[float, float], load: float) -> float:
    """Return Y = a + b ln(load), for a thermal dose or an overpressure."""
    a, b = coefficients
    return a + b * math.log(load) if load > 0 else -math.inf


def chance(y: float) -> float:
    """Return the probability Φ(Y - 5) of the harm whose probit is `y`."""
    return math.erfc((5 - y) / math.sqrt(2)) / 2
