"""Read a design's refrigerant as a gas, and find the two-strata cloud that it can form in the rooms."""

import numpy as np

from checker.evaluation.scope import Scope
from checker.inputs.field_paths import CHARGE
from checker.inputs.fields import Field
from checker.language.values import Value
from checker.models import strata
from checker.models.gas import Gas, vapour_density
from checker.risk.design_reader import DesignReader, UnknownInput
from checker.units.quantities import LARGEST

# The search for the worst leak covers the loss of the whole charge in times from a month to a minute.
_RELEASE_TIMES = (30 * 86_400.0, 60.0)


def gas_of(design: DesignReader, with_ufl: bool = True) -> Gas | None:
    """Return the refrigerant as a gas, or None if its molar mass or its LFL is unknown.

    The UFL is taken as 1 if it is unknown or is not above the LFL, and also without `with_ufl`. Gas
    above the UFL then counts as flammable, since it must come down through the flammable range.
    """
    molar_mass = design.number("refrigerant.molar_mass")
    lfl_by_mass = design.number("refrigerant.lfl")
    if molar_mass is None or lfl_by_mass is None:
        return None
    ufl = 1.0
    if with_ufl and design.unrecorded().number("refrigerant.ufl_volume") is not None:
        ufl = design.number("refrigerant.ufl_volume") or 1.0
    density = float(vapour_density(molar_mass))
    lfl = lfl_by_mass / density
    return Gas(density, lfl, ufl if ufl > lfl else 1.0)


def worst_rate(charge: float, room: strata.Room, gas: Gas) -> float:
    """Return the leak rate (kg/s) whose two-strata cloud lasts longest."""
    slowest, fastest = (charge / time for time in _RELEASE_TIMES)
    return strata.longest_flammable_rate(charge, room, gas, (slowest, fastest))


def longest_flammable_time(scope: Scope, declared: Field) -> Value:
    """Return `risk.flammable_time`, or the same without ventilation, for the single design in `scope`.

    This is the longest time in any machinery room. If there is none, it is the longest in any room.
    """
    design = DesignReader.for_model(scope)
    try:
        times = _flammable_times(design, declared)
    except UnknownInput as stop:
        design.facts.update(dict.fromkeys(stop.facts))
        times = []
    low = np.asarray(max(filter(None, times), default=0.0))
    is_complete = times and None not in times
    return Value(low, low if is_complete else np.asarray(LARGEST), origin=lambda _: design.facts)


def _flammable_times(design: DesignReader, declared: Field) -> list[float | None]:
    """Return the longest flammable time in each room that counts, or None where an input is missing."""
    charge, gas, spaces = design.number(CHARGE), gas_of(design), design.items("spaces")
    machinery_rooms = [space for space in spaces if space.unrecorded().flag("machinery_room")]
    times: list[float | None] = []
    for space in machinery_rooms or spaces:
        if declared.key.startswith("unventilated"):
            airflow = design.number("risk.chiller.infiltration")
        else:
            airflow = space.number("ventilation")
        volume = space.number("volume")
        if charge is None or gas is None or volume is None or airflow is None:
            times.append(None)
            continue
        room = strata.Room(volume, airflow)
        cloud = strata.cloud(charge, worst_rate(charge, room, gas), room, gas)
        times.append(float(cloud.flammable_time))
    return times
