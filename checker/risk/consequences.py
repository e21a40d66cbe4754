"""The consequences of an ignition: upper bounds on pressure and heat, and the probability of death."""

import math
from dataclasses import fields

from checker.inputs.field_paths import CHARGE
from checker.models import explosion
from checker.models.explosion import Fuel
from checker.models.gas import vapour_density
from checker.risk.data import constant
from checker.risk.design_reader import DesignReader
from checker.risk.results import Blast, Consequences, LeakResult

# The report gives the overpressure and the thermal dose at these distances (m).
_BLAST_DISTANCES = (1.0, 2.0, 5.0, 10.0)
_DOSE_DISTANCES = (1.0, 2.0, 5.0)
# A person at this distance (m) is inside the fireball.
_INSIDE_FIREBALL = 1e-3


def propane() -> Fuel:
    """Return the combustion properties of propane, from the shipped constants."""
    return Fuel(*(constant(f"propane {field.name.replace('_', ' ')}") for field in fields(Fuel)))


def _blast(
    name: str, mass: float, volume: float, surface: float, vent: float | None, fuel: Fuel
) -> Blast:
    closed = float(explosion.closed_overpressure(mass, volume, fuel))
    if not vent:
        return Blast(name, closed)
    vented = explosion.vented_overpressure(mass, volume, vent, surface, fuel)
    return Blast(
        name,
        closed,
        vented,
        tuple((r, float(explosion.outside_vent(vented, vent, r))) for r in _BLAST_DISTANCES),
    )


def consequences(design: DesignReader, rooms: DesignReader, leak: LeakResult) -> Consequences:
    """Return what happens if the leak's largest cloud ignites.

    Explosion data exist only for propane, so the cloud is treated as propane with the same heat of
    combustion. The rules on ignition frequency do not depend on this, so no input is recorded here.
    """
    design = design.unrecorded()
    room = rooms.unrecorded().only([leak.room])
    fuel = propane()
    volume = room.number("volume") or math.inf
    stoichiometric_density = fuel.stoichiometric * fuel.density
    molar_mass = design.number("refrigerant.molar_mass")
    heat = design.number("refrigerant.heat_of_combustion") or math.inf
    heat_ratio = min(heat / fuel.heat_of_combustion, 1.1)
    charge_as_propane = (design.number(CHARGE) or math.inf) * heat_ratio
    mass = min(leak.peak_volume, volume) * stoichiometric_density
    if molar_mass and not math.isnan(leak.peak_gas):
        mass = min(mass, leak.peak_gas * float(vapour_density(molar_mass)) * heat_ratio)
    mass = min(mass, charge_as_propane)

    height = room.number("height") or volume ** (1 / 3)
    surface = 2 * volume / height + 4 * math.sqrt(volume * height)
    in_room = _blast("The room", mass, volume, surface, room.number("vent_area"), fuel)
    blasts = [in_room]
    if enclosure_volume := design.number("enclosure.volume"):
        blasts.append(
            _blast(
                "The enclosure",
                mass=min(enclosure_volume * stoichiometric_density, charge_as_propane),
                volume=enclosure_volume,
                surface=6 * enclosure_volume ** (2 / 3),
                vent=design.number("enclosure.vent_area"),
                fuel=fuel,
            )
        )

    def dose_at(distance: float) -> float:
        return float(explosion.fireball(mass, fuel.heat_of_combustion, distance).dose)

    pressure = in_room.closed if in_room.vented is None else in_room.vented
    death_chance = max(
        min(leak.peak_volume / volume, 1.0),
        explosion.chance(explosion.probit(explosion.TSAO_PERRY, dose_at(_INSIDE_FIREBALL))),
        explosion.chance(explosion.probit(explosion.LUNG_HSE, pressure)),
    )
    doses = tuple((distance, dose_at(distance)) for distance in _DOSE_DISTANCES)
    return Consequences(leak.name, mass, tuple(blasts), doses, death_chance)
