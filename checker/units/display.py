"""Print quantities in SI or inch-pound units."""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from typing import Literal

from checker.units.dates import date_of
from checker.units.dimensions import DATE, FREQUENCY, Dimension, kind_of
from checker.units.quantities import Quantity
from checker.units.spellings import UNIT_REMARK, parse_unit

Rounding = Literal["nearest", "down", "up"]

_MODES = {"nearest": ROUND_HALF_EVEN, "down": ROUND_FLOOR, "up": ROUND_CEILING}
# These units are used for values from 0.1 up. All others are used for values from 1 up.
_DOWN_TO_A_TENTH = ("m", "m²", "m³", "ft²", "/h", "mJ")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def rounded(value: float, digits: int, rounding: Rounding = "nearest") -> Decimal:
    """Round a value to `digits` significant figures."""
    # Round to twelve digits first, so that the float just below 0.3 is not rounded down to 0.2999.
    return Context(digits, _MODES[rounding]).create_decimal(f"{value:.12g}").normalize()


def format_number(value: float, rounding: Rounding = "nearest", digits: int = 4) -> str:
    """Format a number to significant figures, with a power of ten if it is very small or large."""
    number = rounded(value, digits, rounding)
    if not number:
        return "0"
    exponent = number.adjusted()
    if -4 < exponent < 6:
        return f"{number:f}"
    return f"{number.scaleb(-exponent):f} × 10{str(exponent).translate(_SUPERSCRIPTS)}"


def display_unit(quantity: Quantity, system: str) -> str:
    """Return the largest display unit in which the quantity is not a small fraction."""
    if quantity.dimension.shown_in:
        return quantity.dimension.shown_in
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
    """Convert an SI value to `unit`."""
    conversion = parse_unit(re.sub(f"{UNIT_REMARK}$", "", unit))
    # Subtracting an offset can leave a tiny error where the result should be zero, so round it.
    shifted = round(value - conversion.offset, 9) if conversion.offset else value
    return shifted / conversion.factor


def format_quantity(
    quantity: Quantity,
    system: str = "si",
    rounding: Rounding = "nearest",
    digits: int = 4,
    unit: str | None = None,
) -> str:
    """Format a quantity with its unit. If no `unit` is given, choose one from `system`."""
    if math.isinf(quantity.value):
        return "no limit"
    if quantity.dimension == DATE:
        return str(date_of(quantity.value))
    unit = display_unit(quantity, system) if unit is None else unit
    return f"{format_number(in_unit(quantity.value, unit), rounding, digits)} {unit}".strip()


def as_json(quantity: Quantity | None) -> dict[str, float | str] | None:
    """Return a quantity as JSON data, such as `{"value": 0.3, "unit": "kg"}`.

    Values are in SI units, but frequencies are per year. An unlimited quantity gives None, and
    a date is its text.
    """
    if quantity is None or not math.isfinite(quantity.value):
        return None
    if quantity.dimension == DATE:
        return {"value": str(date_of(quantity.value)), "unit": "date"}
    unit = _json_unit(quantity.dimension)
    value = in_unit(quantity.value, unit) if unit == "1/year" else quantity.value
    return {"value": float(f"{value:.15g}"), "unit": unit}


def _json_unit(dimension: Dimension) -> str:
    return "1/year" if dimension == FREQUENCY else dimension.si_unit


def round_quantity(quantity: Quantity, system: str, rounding: Rounding, digits: int) -> float:
    """Return the SI value of the quantity as `format_quantity` prints it."""
    unit = display_unit(quantity, system)
    number, conversion = rounded(in_unit(quantity.value, unit), digits, rounding), parse_unit(unit)
    return float(number) * conversion.factor + conversion.offset


def typed_quantity(quantity: Quantity, system: str, digits: int) -> str:
    """Format a quantity so that it can be typed into a design."""
    unit = display_unit(quantity, system)
    return f"{rounded(in_unit(quantity.value, unit), digits):f} {unit}".strip()
