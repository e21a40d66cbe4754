"""Printing quantities, in SI or inch-pound units."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from typing import Literal

from checker.units.dimensions import FREQUENCY, Dimension, kind_of
from checker.units.quantities import Quantity
from checker.units.spellings import parse_unit

Rounding = Literal["nearest", "down", "up"]

_MODES = {"nearest": ROUND_HALF_EVEN, "down": ROUND_FLOOR, "up": ROUND_CEILING}
_DOWN_TO_A_TENTH = ("m", "m²", "m³", "ft²", "/h", "mJ")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def rounded(value: float, digits: int, rounding: Rounding = "nearest") -> Decimal:
    # Twelve digits first, so that the float just below 0.3 does not round down to 0.2999.
    return Context(digits, _MODES[rounding]).create_decimal(f"{value:.12g}").normalize()


def format_number(value: float, rounding: Rounding = "nearest", digits: int = 4) -> str:
    """Significant figures, with a power of ten for the very small and very large."""
    number = rounded(value, digits, rounding)
    if not number:
        return "0"
    exponent = number.adjusted()
    if -4 < exponent < 6:
        return f"{number:f}"
    return f"{number.scaleb(-exponent):f} × 10{str(exponent).translate(_SUPERSCRIPTS)}"


def display_unit(quantity: Quantity, system: str) -> str:
    """The largest of the kind's units in which the quantity is not a small fraction."""
    kind = kind_of(quantity.dimension)
    if kind is None:
        return quantity.dimension.si_unit
    units = kind.ip if system == "ip" else kind.si
    if quantity.value == 0:
        return kind.example if kind.example in units else units[-1]
    fitting = (
        unit
        for unit in reversed(units)
        if abs(quantity.value) / parse_unit(unit).factor >= (0.1 if unit in _DOWN_TO_A_TENTH else 1)
    )
    return next(fitting, units[0])


def in_unit(value: float, unit: str) -> float:
    conversion = parse_unit(unit)
    # Rounded, because taking an offset away leaves noise where there should be zero.
    shifted = round(value - conversion.offset, 9) if conversion.offset else value
    return shifted / conversion.factor


def format_quantity(
    quantity: Quantity,
    system: str = "si",
    rounding: Rounding = "nearest",
    digits: int = 4,
    unit: str | None = None,
) -> str:
    if math.isinf(quantity.value):
        return "no limit"
    unit = display_unit(quantity, system) if unit is None else unit
    return f"{format_number(in_unit(quantity.value, unit), rounding, digits)} {unit}".strip()


def as_json(quantity: Quantity | None) -> dict[str, float | str] | None:
    """`{"value": 0.3, "unit": "kg"}`: SI, but frequencies a year. No limit is null."""
    if quantity is None or not math.isfinite(quantity.value):
        return None
    unit = _json_unit(quantity.dimension)
    value = in_unit(quantity.value, unit) if unit == "1/year" else quantity.value
    return {"value": float(f"{value:.15g}"), "unit": unit}


def _json_unit(dimension: Dimension) -> str:
    return "1/year" if dimension == FREQUENCY else dimension.si_unit
