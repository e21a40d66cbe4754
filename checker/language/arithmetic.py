"""Arithmetic on bounds. A result that is not finite becomes NaN, which no comparison accepts."""

from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from checker.language.values import Array, Mask, Value, everywhere, from_all
from checker.units.dates import add_months

_BINARY: dict[str, Callable[..., Array]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    # A date is later than any time is long, so the larger of the two is the date.
    "+ months": lambda first, second: add_months(
        np.maximum(first, second), np.minimum(first, second)
    ),
    "- months": lambda date, time: add_months(date, -time),
}
_UNARY: dict[str, Callable[..., Array]] = {
    "negate": np.negative,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "ln": np.log,
    "exp": np.exp,
}


def calculate(operator: str, operands: Sequence[Value]) -> Value:
    """Apply an operator or a function to values that may be known only within bounds.

    Each operator is monotonic on either side of zero. The result is therefore bounded by the
    corners: the results for every combination of the operands' lower and upper bounds.
    """
    if operator in ("min", "max"):
        return _extreme(np.minimum if operator == "min" else np.maximum, operands)
    first, last = operands[0], operands[-1]
    with np.errstate(all="ignore"):
        if operator in _UNARY:
            corners = [_UNARY[operator](end) for end in _ends(first)]
        else:
            corners = [_BINARY[operator](a, b) for a in _ends(first) for b in _ends(last)]
    low, high = reduce(np.minimum, corners), reduce(np.maximum, corners)
    valid = np.isfinite(low)
    is_range = len(corners) > 1
    if is_range:
        valid = valid & _is_bounded_by_corners(operator, first, last, high)
        if operator == "abs":
            low = np.where(_spans_zero(first), 0.0, low)
    if operator in ("/", "**", "exp"):
        # These can turn `unlimited` into a finite number.
        valid = valid & np.isfinite(first.high) & np.isfinite(last.high)
    if not everywhere(valid):
        low, high = np.where(valid, low, np.nan), np.where(valid, high, np.nan)
    low = np.asarray(low)
    return Value(low, np.asarray(high) if is_range else low, reasons=from_all(*operands))


def _is_bounded_by_corners(operator: str, first: Value, last: Value, high: Array) -> Mask:
    """Return where the highest corner is finite and the operator is defined between the corners."""
    finite: Mask = np.isfinite(high)
    if operator == "/":
        return finite & ~_spans_zero(last)
    if operator == "**":
        return finite & ((first.low >= 0) | (first.known & last.known))
    return finite


def _ends(value: Value) -> tuple[Array, ...]:
    return (value.low,) if value.low is value.high else (value.low, value.high)


def _spans_zero(value: Value) -> Mask:
    return (value.low <= 0) & (value.high >= 0)


def _extreme(pick: Callable[..., Array], operands: Sequence[Value]) -> Value:
    low = high = np.asarray(reduce(pick, (operand.low for operand in operands)))
    if any(operand.low is not operand.high for operand in operands):
        high = np.asarray(reduce(pick, (operand.high for operand in operands)))
    return Value(low, high, reasons=from_all(*operands))


def interpolate(key: Value, at: Array, values: Array, hold_below: bool, hold_above: bool) -> Value:
    """Interpolate linearly between points.

    If the key is known only within bounds, the result is bounded by its values at those bounds and
    at the points between them.
    """
    ends = [np.interp(end, at, values) for end in (key.low, key.high)]
    low, high = np.minimum(*ends), np.maximum(*ends)
    if key.low is not key.high:
        for point, value in zip(at, values, strict=True):
            inside = (key.low < point) & (point < key.high)
            low = np.where(inside, np.minimum(low, value), low)
            high = np.where(inside, np.maximum(high, value), high)
    tolerance = 1e-9 * np.abs(at[[0, -1]])
    valid_below = hold_below | (key.low >= at[0] - tolerance[0])
    valid_above = hold_above | (key.high <= at[-1] + tolerance[1])
    valid = valid_below & valid_above
    return Value(np.where(valid, low, np.nan), np.where(valid, high, np.nan), reasons=from_all(key))
