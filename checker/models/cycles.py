"""Vapour-compression cycles, as in AHRI project 8005. Pressures are absolute.

For a blend, the evaporating and condensing temperatures are dew points, as in compressor ratings.
Superheat is measured from the dew point and subcooling from the bubble point. The model assumes
that a flash tank does not change the composition of a blend.
"""

from dataclasses import dataclass

import numpy as np

from checker.models.fluids import CoolPropFluid, State


@dataclass(frozen=True)
class Conditions:
    """The operating conditions of a cycle. Temperatures are in K.

    `isentropic_efficiency` includes the motor. Only the transcritical cycle uses
    `expander_efficiency` and `motor_efficiency`.
    """

    evaporating: float
    condensing: float
    subcooling: float
    superheat: float
    isentropic_efficiency: float
    economizer: bool
    expander_efficiency: float
    motor_efficiency: float


@dataclass(frozen=True)
class Cycle:
    """The performance of a cycle. `suction_flow` is in m³/s for each watt of cooling."""

    kind: str
    cop: float
    suction_flow: float
    suction_pressure: float
    discharge_pressure: float
    discharge_temperature: float


def cycle(fluid: CoolPropFluid, c: Conditions) -> Cycle:
    """Return the performance of the simple, economized or transcritical cycle that the conditions give.

    COP = (h₁ - h₄) / w, with w = (h₂ₛ - h₁) / η for each compression.
    Raise ValueError if the fluid cannot cool at these conditions.
    """
    critical = fluid.critical()
    if critical and c.evaporating >= critical.temperature:
        raise ValueError("it cannot evaporate above its critical temperature")
    dew = fluid.dew_point(c.evaporating)
    suction = fluid.single_phase(dew.pressure, c.evaporating + c.superheat) if c.superheat else dew
    if critical and c.condensing >= critical.temperature:
        return _best_transcritical(fluid, c, suction, critical.pressure)
    high = fluid.dew_point(c.condensing).pressure
    liquid = fluid.saturated(high, 0)
    if c.subcooling:
        liquid = fluid.single_phase(high, liquid.temperature - c.subcooling, is_liquid=True)
    if c.economizer:
        return _economized(fluid, c, suction, liquid)
    discharge = _compressed(fluid, c, suction, high)
    return _result(
        "simple", suction, discharge, liquid.enthalpy, discharge.enthalpy - suction.enthalpy
    )


def _compressed(fluid: CoolPropFluid, c: Conditions, inlet: State, pressure: float) -> State:
    ideal = fluid.at(pressure, "entropy", inlet.entropy).enthalpy - inlet.enthalpy
    return fluid.at(pressure, "enthalpy", inlet.enthalpy + ideal / c.isentropic_efficiency)


def _result(
    kind: str, suction: State, discharge: State, inlet_enthalpy: float, work: float
) -> Cycle:
    cooling = suction.enthalpy - inlet_enthalpy
    if cooling <= 0 or work <= 0:
        raise ValueError("it gives no cooling between these temperatures")
    return Cycle(
        kind,
        cooling / work,
        1 / (suction.density * cooling),
        suction.pressure,
        discharge.pressure,
        discharge.temperature,
    )


def _economized(fluid: CoolPropFluid, c: Conditions, suction: State, liquid: State) -> Cycle:
    """Return the cycle with two stages and a flash tank at the geometric mean pressure.

    The vapour from the tank joins the discharge of the first stage.
    """
    middle = (suction.pressure * liquid.pressure) ** 0.5
    tank = fluid.saturated(middle, 0)
    vapour = fluid.saturated(middle, 1)
    flashed = max(liquid.enthalpy - tank.enthalpy, 0) / (vapour.enthalpy - tank.enthalpy)
    if flashed >= 1:
        raise ValueError("no liquid reaches its flash tank")
    first = _compressed(fluid, c, suction, middle)
    mixed = fluid.at(middle, "enthalpy", (1 - flashed) * first.enthalpy + flashed * vapour.enthalpy)
    second = _compressed(fluid, c, mixed, liquid.pressure)
    work = first.enthalpy - suction.enthalpy + (second.enthalpy - mixed.enthalpy) / (1 - flashed)
    return _result("economized", suction, second, min(tank.enthalpy, liquid.enthalpy), work)


def _transcritical(fluid: CoolPropFluid, c: Conditions, suction: State, pressure: float) -> Cycle:
    """Return the transcritical cycle at one high-side pressure.

    The gas leaves the cooler at the condensing temperature minus the subcooling. The expander takes
    its work out of the stream. The electricity saved is that work divided by the motor's efficiency.
    """
    cooled = fluid.single_phase(pressure, c.condensing - c.subcooling)
    ideal = cooled.enthalpy - fluid.at(suction.pressure, "entropy", cooled.entropy).enthalpy
    recovered = c.expander_efficiency * ideal
    discharge = _compressed(fluid, c, suction, pressure)
    work = discharge.enthalpy - suction.enthalpy - recovered / c.motor_efficiency
    return _result("transcritical", suction, discharge, cooled.enthalpy - recovered, work)


def _best_transcritical(
    fluid: CoolPropFluid, c: Conditions, suction: State, critical: float
) -> Cycle:
    """Find the cycle with the best COP, for high-side pressures up to three times the critical one."""
    low, high = 1.001 * critical, 3 * critical
    for _ in range(4):
        found = []
        for pressure in np.linspace(low, high, 21).tolist():
            try:
                found.append(_transcritical(fluid, c, suction, pressure))
            except ValueError:
                continue
        if not found:
            raise ValueError("no high-side pressure gives any cooling")
        best = max(found, key=lambda tried: tried.cop)
        step = (high - low) / 20
        low = max(best.discharge_pressure - step, low)
        high = min(best.discharge_pressure + step, high)
    return best
