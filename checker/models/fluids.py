"""A refrigerant's thermodynamic states, from CoolProp."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import astuple, dataclass
from typing import Any

from checker import extras
from checker.models.arrays import bisect

_GAP_STEPS = 12
_COOLPROP_NAMES = {
    "R-E170": "DimethylEther",
    "R-50": "Methane",
    "R-601": "n-Pentane",
    "R-601a": "Isopentane",
}


@dataclass(frozen=True)
class State:
    """A thermodynamic state in SI units. The enthalpy and the entropy are per kilogram."""

    pressure: float
    temperature: float
    enthalpy: float
    entropy: float
    density: float


def coolprop_name(designation: str) -> str:
    """Return CoolProp's name for a refrigerant designation such as "R-290"."""
    return _COOLPROP_NAMES.get(designation, designation.replace("-", ""))


def _nearest(
    state_at: Callable[[float], State], value: float, step: float
) -> tuple[float, State] | None:
    for number in range(1, _GAP_STEPS + 1):
        with suppress(ValueError):
            return value * (1 + number * step), state_at(value * (1 + number * step))
    return None


class CoolPropFluid:
    """A refrigerant's states. An unknown refrigerant, or a state that does not exist, raises ValueError."""

    def __init__(self, designation: str) -> None:
        self._library = extras.load("CoolProp", "cycle")
        name = coolprop_name(designation)
        # CoolProp has pseudo-pure fits of the common blends. They are tried first, because they are
        # more robust near the critical point.
        for spelling in (name, f"{name}.mix"):
            with suppress(ValueError):
                self._state: Any = self._library.AbstractState("HEOS", spelling)
                self._is_blend = spelling != name
                return
        raise ValueError("CoolProp has no properties for it")

    def _state_at(
        self, inputs: str, first: float, second: float, phase: str = "not_imposed"
    ) -> State:
        state = self._state
        state.specify_phase(getattr(self._library, f"iphase_{phase}"))
        try:
            state.update(getattr(self._library, f"{inputs}_INPUTS"), first, second)
            found = State(state.p(), state.T(), state.hmass(), state.smass(), state.rhomass())
        except (ValueError, RuntimeError):
            raise ValueError(
                "CoolProp finds no state for it at these conditions, which may be near its critical point"
            ) from None
        if found.temperature < state.Tmin():
            raise ValueError("it would freeze, or is colder than its data reach")
        return found

    def critical(self) -> State | None:
        """Return the critical point, or None for a blend, whose transcritical cycle is not modelled."""
        if self._is_blend:
            return None
        return State(self._state.p_critical(), self._state.T_critical(), 0, 0, 0)

    def dew_point(self, temperature: float) -> State:
        return self._bridged(lambda t: self._state_at("QT", 1, t), temperature, 0.001)

    def saturated(self, pressure: float, quality: float) -> State:
        return self._bridged(lambda p: self._state_at("PQ", p, quality), pressure, 0.007)

    def _bridged(self, state_at: Callable[[float], State], value: float, step: float) -> State:
        """Return a saturated state. Where the search for a blend's fails, interpolate across the gap.

        It fails in narrow bands, such as 57 to 59 °C for R-454B. Each side is tried for `_GAP_STEPS`
        steps, of the share `step` of the value, which comes to about 4 K.
        """
        try:
            return state_at(value)
        except ValueError:
            sides = [_nearest(state_at, value, way * step) for way in (-1, 1) if self._is_blend]
            if len(found := [side for side in sides if side]) < 2:
                raise
        (low, below), (high, above) = found
        share = (value - low) / (high - low)
        return State(
            *(a + share * (b - a) for a, b in zip(astuple(below), astuple(above), strict=True))
        )

    def single_phase(self, pressure: float, temperature: float, is_liquid: bool = False) -> State:
        if not self._is_blend and pressure > self._state.p_critical():
            return self._state_at("PT", pressure, temperature)
        return self._state_at("PT", pressure, temperature, "liquid" if is_liquid else "gas")

    def at(self, pressure: float, key: str, value: float) -> State:
        """Return the state at `pressure` whose "enthalpy" or "entropy" (the `key`) equals `value`."""
        if self._is_blend:
            return self._blend_at(pressure, key, value)
        if key == "entropy":
            return self._state_at("PSmass", pressure, value)
        return self._state_at("HmassP", value, pressure)

    def _blend_at(self, pressure: float, key: str, value: float) -> State:
        """Find the state by bisection, because CoolProp's own search is unreliable for blends."""
        dew = self.saturated(pressure, 1)
        if value <= getattr(dew, key):
            quality = bisect(lambda q: getattr(self.saturated(pressure, q), key) - value, 0, 1)
            return self.saturated(pressure, quality)
        temperature = bisect(
            lambda t: getattr(self.single_phase(pressure, t), key) - value,
            dew.temperature,
            dew.temperature + 400,
        )
        return self.single_phase(pressure, temperature)
