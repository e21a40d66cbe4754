"""Read numbers and quantities as engineers type them."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from math import prod

from checker.problems import InvalidValue
from checker.units.dates import parse_date
from checker.units.dimensions import (
    DATE,
    LENGTH,
    MASS,
    NUMBER,
    PRESSURE,
    TEMPERATURE,
    TIME,
    Dimension,
    kind_of,
)
from checker.units.spellings import Unit, nearest_unit, parse_unit

# No input is larger than this, so it can serve as the bound of a missing input.
LARGEST = 1e30
_MAX_TEXT_LENGTH = 200

_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
PLAIN_SIGNS = _FULL_WIDTH | {ord("−"): ord("-"), ord("–"): ord("-")}
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_POWER_OF_TEN = re.compile(r"(?:(?<=\d) ?[×x*·] ?|^)10(?:\^([-+]?\d+)|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))")
_NUMBER = re.compile(r"([-+]?(?:\d{1,3}(?: \d{3})+(?!\d)|\d|(?=[.,]\d))[\d.,]*)([eE][-+]?\d+)?")
_NEXT_PART = re.compile(r"(?:(?<=[a-zA-Z.] )|(?<=')|(?<=' ))(?=\d)")
_BY = re.compile(r"(?<=.) ?(?:[x×X]| by ) ?(?=[\d.])")
_INCH_POUND = re.compile(
    r"(?i)(?<![a-z])(?:sq\.? ?|cu\.? ?)?"
    r"(ft|foot|feet|in|inch|inches|s\.?f|c\.?f|cfm|fpm|lbs?|oz|btu|psi[ga]?)(?![a-z])"
)
_INCHES = r"""(?= ?(?:"|in\b|inch))"""


def _decimal_inches(match: re.Match[str]) -> str:
    inches, numerator, denominator = (int(part or 0) for part in match.groups())
    return f"{inches + numerator / denominator:.6f}" if numerator < denominator else match[0]


# These turn 8' - 6 1/2" into 8' 6.5", and 5 lb, 4 oz into 5 lb 4 oz.
_REWRITES: list[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]]] = [
    (re.compile(r"(?<=\d) ?(?:''|[″”“])"), '"'),
    (re.compile(r"(?<=\d) ?[′’](?= ?-? ?\d.*\"|$)"), "'"),
    (re.compile(r"(\d ?(?:'|ft\.?|feet)) ?- ?(?=\d[\d ./-]*(?:\"|in))"), r"\1 "),
    (
        re.compile(rf"(?<![\d.,/])(?:(\d{{1,4}})[ -])?(\d\d?)/(2|4|8|16|32|64){_INCHES}"),
        _decimal_inches,
    ),
    (re.compile(r"(?<=[a-zA-Z.]), ?(?=\d)"), " "),
]


@dataclass(frozen=True)
class Quantity:
    """A value in SI units, with its dimension."""

    value: float
    dimension: Dimension


def parse_quantity(text: str, expected: Dimension | None = None) -> Quantity:
    """Read text such as `6.6 lb`, `5 lb 4 oz` or `1e-8 /year`.

    Raise `InvalidValue` if the text is not a quantity, or does not have the `expected` dimension.
    """
    if len(text) > _MAX_TEXT_LENGTH:
        raise InvalidValue(f'"{text[:30]}..." is too long for a quantity')
    if expected == DATE:
        return Quantity(parse_date(text), DATE)
    return _parse_amount(text, expected)


def _parse_amount(text: str, expected: Dimension | None) -> Quantity:
    plain = _POWER_OF_TEN.sub(_exponent, " ".join(text.translate(PLAIN_SIGNS).split()))
    if len(sides := _BY.split(plain)) > 1:
        return _product_of_lengths(sides, text, expected)
    for pattern, replacement in _REWRITES:
        plain = pattern.sub(replacement, plain)
    parts = [_number_and_unit(part, text) for part in _NEXT_PART.split(plain)]
    number, spelled = parts[0]
    if expected is not None and not spelled and (expected != NUMBER or expected.by_volume):
        wanted = "ppm or %" if expected == NUMBER else f"a unit of {expected}"
        raise InvalidValue(f'"{text}" needs {wanted}, for example "{_example(number, expected)}"')

    units = [_unit(spelled, expected) for _, spelled in parts]
    if len(parts) > 1 and not _is_compound([number for number, _ in parts], units):
        raise InvalidValue(f'"{text}" holds more than one quantity')
    unit = units[0] if expected is None else _as_expected(units[0], spelled, expected, text)
    value = unit.offset + sum(n * u.factor for (n, _), u in zip(parts, units, strict=True))
    if not abs(value) <= LARGEST or 0 < abs(value) < 1 / LARGEST:
        raise InvalidValue(f'"{text}" is beyond any physical size')
    return Quantity(value, unit.dimension if expected is None else expected)


def _product_of_lengths(sides: list[str], text: str, expected: Dimension | None) -> Quantity:
    """Read an area or a volume such as `10 ft x 12 ft`. In `3 x 4 m`, the one unit holds for all sides."""
    dimension = LENGTH ** len(sides)
    try:
        if all(_NUMBER.fullmatch(side) for side in sides[:-1]):
            unit = _number_and_unit(sides[-1], text)[1]
            sides = [*(f"{side} {unit}" for side in sides[:-1]), sides[-1]]
        lengths = [parse_quantity(side, LENGTH).value for side in sides]
    except InvalidValue as error:
        raise InvalidValue(
            f'"{text}" is not a product of lengths, such as "3 m x 4 m": {error}'
        ) from None
    if len(sides) > 3 or min(lengths) < 0 or prod(lengths) > LARGEST:
        raise InvalidValue(f'"{text}" is not the size of an area or a volume')
    if expected not in (None, dimension):
        raise InvalidValue(f'"{text}" has the dimension of {dimension}; expected {expected}')
    return Quantity(prod(lengths), dimension)


def has_inch_pound_unit(text: str) -> bool:
    """Return whether the text has a unit with which a comma always stands between thousands."""
    return bool(_INCH_POUND.search(text))


def unit_for(spelled: str, expected: Dimension) -> Unit:
    """Return the unit that `parse_quantity` would apply to a number followed by `spelled`."""
    parse_quantity(f"1 {spelled}", expected)
    return _as_expected(parse_unit(spelled), spelled, expected, spelled)


def _unit(spelled: str, expected: Dimension | None) -> Unit:
    """Read a unit. The message for an unknown one says which dimension is expected."""
    try:
        return parse_unit(spelled)
    except InvalidValue as error:
        if expected is None or expected == NUMBER:
            raise
        nearest = nearest_unit(spelled, expected)
        hint = f'did you mean "{nearest}"?' if nearest else f"expected a unit of {expected}"
        raise InvalidValue(f"{error}; {hint}") from None


def _exponent(match: re.Match[str]) -> str:
    """Rewrite a power of ten, such as `× 10⁻⁸`, in the notation `e-8`."""
    return ("e" if match.start() else "1e") + (match[1] or match[2].translate(_SUPERSCRIPTS))


def _number_and_unit(part: str, text: str) -> tuple[float, str]:
    """Split `part` into its number and the text of its unit. Messages quote the full `text`."""
    match = _NUMBER.match(part)
    if not match:
        raise InvalidValue(f'"{text}" does not start with a number')
    digits = match[1].replace(" ", "")
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", digits):
        integer = digits.replace(",", "")
        decimal = digits.replace(",", ".")
        raise InvalidValue(f'"{text}" could mean {integer} or {decimal}; write one of those')
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[-+]?[1-9]\d{0,2}(\.\d{3})+,\d+", digits):
        digits = digits.replace(".", "")
    try:
        return float(digits.replace(",", ".") + (match[2] or "")), part[match.end() :].strip()
    except ValueError:
        raise InvalidValue(f'"{text}" is not a number; write it like 1234.5') from None


def _is_compound(numbers: list[float], units: list[Unit]) -> bool:
    """Return whether the parts form one quantity, as in `5 lb 4 oz`.

    Each part must be less than one of the unit before it.
    """
    return (
        units[0].dimension in (MASS, LENGTH, TIME)
        and all(unit.dimension == units[0].dimension for unit in units)
        and not str(numbers[0]).startswith("-")
        and all(
            small.factor < large.factor and number * small.factor < large.factor
            for number, (large, small) in zip(numbers[1:], pairwise(units), strict=True)
        )
    )


def _as_expected(unit: Unit, spelled: str, expected: Dimension, text: str) -> Unit:
    """Return the unit to use for the `expected` dimension, or raise `InvalidValue`."""
    if unit.dimension == expected:
        return unit
    if expected == TEMPERATURE and spelled.lower() in ("k", "kelvin"):
        return unit
    if expected == TEMPERATURE.difference and unit.dimension == TEMPERATURE:
        return Unit(unit.factor, expected)
    if expected == PRESSURE and unit.dimension == PRESSURE.difference:
        raise InvalidValue(
            f'"{text}" does not say whether it is gauge or absolute; '
            "use a unit such as psig, psia, bar(g), bar(a), kPa(g) or MPa(g)"
        )
    kind = kind_of(expected)
    hint = f", for example in {kind.example}" if kind and kind.example else ""
    raise InvalidValue(f'"{text}" has the dimension of {unit.dimension}; expected {expected}{hint}')


def _example(number: float, dimension: Dimension) -> str:
    if dimension == MASS and number >= 50:
        return f"{number:g} g"
    kind = kind_of(dimension)
    return f"{number:g} {kind.example if kind else dimension.si_unit}"
