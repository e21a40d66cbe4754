"""Refrigerant vapour at room conditions."""

from dataclasses import dataclass

from checker.models.arrays import Number

ATMOSPHERE = 101_325.0
# This is the molar volume of an ideal gas at 25 °C and 101.325 kPa, in m³/mol.
MOLAR_VOLUME = 8.314462618 * 298.15 / ATMOSPHERE
AIR_MOLAR_MASS = 0.02896


def vapour_density(molar_mass: Number) -> Number:
    """Return ρ = M / V_m in kg/m³, with M in kg/mol, for an ideal gas at 25 °C and one atmosphere."""
    return molar_mass / MOLAR_VOLUME


@dataclass(frozen=True)
class Gas:
    """A flammable gas. The density is in kg/m³, and the flammability limits are fractions by volume."""

    density: Number
    lfl: Number
    ufl: Number
