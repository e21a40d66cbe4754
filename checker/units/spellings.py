"""Convert the spelling of a unit to its SI factor.

The factors are pint's, stored in standards/unit-factors.csv because pint is slow to start. Only the
spellings listed here are accepted. pint itself would read "300 gr" as grains and "2 ton" as short
tons, and a misread charge can give a false pass.
"""

import csv
import re
from dataclasses import dataclass, replace
from difflib import get_close_matches
from fractions import Fraction
from functools import cache, lru_cache

from checker import shipped
from checker.problems import InvalidValue
from checker.units.dimensions import NUMBER, PRESSURE, TEMPERATURE, Dimension

ATMOSPHERE = 101_325.0
# A rule may add one of these to a unit. It only says what the value means.
UNIT_REMARK = r" (?:CO[2₂]e|of the [A-Z]{2,5})"
FACTORS = shipped.STANDARDS / "unit-factors.csv"

# Each key is an expression for pint. After a change, run scripts/write_unit_factors.py.
SPELLINGS = {
    "kilogram": "kg kgs kilogram kilograms",
    "gram": "g gm gram grams",
    "milligram": "mg",
    "metric_ton": "t tonne tonnes",
    "pound": "lb lbs lbm pound pounds",
    "ounce": "oz ounce ounces",
    "meter": "m metre metres meter meters",
    "decimeter": "dm",
    "centimeter": "cm",
    "millimeter": "mm",
    "kilometer": "km",
    "foot": "ft foot feet '",
    "inch": 'in inch inches "',
    "meter**2": "sqm",
    "foot**2": "sqft sf",
    "liter": "L litre litres liter liters",
    "foot**3": "CF cuft",
    "1000 * foot**3": "Mcf",
    "second": "s sec second seconds",
    "millisecond": "ms",
    "microsecond": "us μs",
    "minute": "min mins minute minutes",
    "hour": "h hr hrs hour hours",
    "day": "d day days",
    "week": "week weeks",
    "common_year / 12": "month months",
    "common_year": "year years yr y",
    "1 / hour": "ACH",
    "1 / second": "Hz",
    "1e3 / second": "kHz",
    "1e6 / second": "MHz",
    "1e9 / second": "GHz",
    "foot**3 / minute": "cfm",
    "meter**3 / hour": "cmh",
    "liter / second": "lps",
    "foot / minute": "fpm",
    "kelvin": "K kelvin Δ°C delta_degC",
    "delta_degF": "Δ°F delta_degF",
    "pascal": "Pa",
    "kilopascal": "kPa",
    "megapascal": "MPa",
    "bar": "bar",
    "millibar": "mbar",
    "psi": "psi",
    "inch_H2O": "inH2O inwc",
    "joule": "J",
    "microjoule": "uJ μJ",
    "millijoule": "mJ",
    "kilojoule": "kJ",
    "megajoule": "MJ",
    "Btu_it": "Btu",
    "watt": "W VA",
    "milliwatt": "mW",
    "kilowatt": "kW kVA",
    "megawatt": "MW",
    "ampere": "A",
    "nanocoulomb": "nC",
    "ohm": "ohm Ω",
    "kiloohm": "kohm kΩ",
    "megaohm": "Mohm MΩ",
    "gigaohm": "Gohm GΩ",
    "mole": "mol",
    "kilomole": "kmol",
    "percent": "% vol%",
    "ppm": "ppm ppmv",
}
_PINT_NAMES = {word: name for name, words in SPELLINGS.items() for word in words.split()}
# These must have the right letter case, because only the case tells milli from mega.
_CASE_MATTERS = {"mg", "ms", "MPa", "mJ", "MJ", "mW", "MW", "Mohm", "MΩ", "A", "t"}
# These differ from a listed spelling only in case, and are units a billion times smaller or larger.
_OTHER_PREFIX = {"mHz", "Mm", "Mbar"}
_ANY_CASE = {word.lower(): word for word in _PINT_NAMES if word not in _CASE_MATTERS}

_PREFIX = re.compile("micro|milli|centi|deci|kilo|mega|giga")
_DEGREES = re.compile(r"(?:°|deg(?:rees?)?)? ?(c|celsius|f|fahrenheit)", re.IGNORECASE)
_PRESSURE_LEVEL = re.compile(r"((?i:psi|bar|kPa)|MPa) ?\(?((?i:gauge|g|absolute|abs|a))\)?")
_FACTOR = re.compile(
    r"(?P<operator>[*/ ]?)(?P<word>inH2O|[^\W\d][^\W\d]*(?:°[CF])?%?|[%'\"])"
    r"(?:(?P<digit>-?[2-4]|-1)|\^(?P<power>-?\d{1,2}(?:\.\d{1,6})?))?"
)
_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"\b(?:sq\. ?|sq |square )(\w+)\.?", r"\g<1>2"),
        (r"\b(?:cu\. ?|cu |cubic )(\w+)\.?", r"\g<1>3"),
        (r"^([sc])\. ?f\.?$", r"\1f"),
        (r"\bper\b", "/"),
        (r"\*\*", "^"),
        (r" ?([*/]) ?", r"\1"),
        (r"/\(?1,?000 ?ft\^?3\)?", "/Mcf"),
        (r"^1/", "/"),
        (r"^vol\.? ?%$|^% ?(?:vol|v/v)$", "vol%"),
        (r"\.$", ""),
    ]
]


@dataclass(frozen=True)
class Unit:
    """A unit's conversion to SI: SI value = number × factor + offset."""

    factor: float
    dimension: Dimension
    offset: float = 0.0


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read a unit such as `sq ft`, `m³/h`, `lb/1000 ft3`, `°F`, `psig` or `m^1.75/kg^0.25`."""
    spelled = " ".join(text.translate(_PLAIN).split())
    if degrees := _DEGREES.fullmatch(spelled):
        if degrees[1][0] in "cC":
            return Unit(1.0, TEMPERATURE, 273.15)
        return Unit(5 / 9, TEMPERATURE, 459.67 * 5 / 9)
    if pressure := _PRESSURE_LEVEL.fullmatch(spelled):
        offset = ATMOSPHERE if pressure[2][0] in "gG" else 0.0
        return Unit(_word(pressure[1]).factor, PRESSURE, offset)
    for pattern, replacement in _REWRITES:
        spelled = pattern.sub(replacement, spelled)
    return _product_of_factors(spelled, text)


def _product_of_factors(spelled: str, text: str) -> Unit:
    """Multiply the factors of a unit such as `kg/m3`. Messages quote the original `text`."""
    unit = Unit(1.0, NUMBER)
    position = 0
    while position < len(spelled):
        factor = _FACTOR.match(spelled, position)
        if not factor or (position and not factor["operator"]):
            raise InvalidValue(f'"{text}" is not a unit that flamecheck knows')
        power = Fraction(factor["digit"] or factor["power"] or 1)
        if factor["operator"] == "/":
            power = -power
        word = _word(factor["word"])
        try:
            scale = word.factor ** float(power)
        except OverflowError:
            raise InvalidValue(f'the power in "{text}" is too large') from None
        unit = Unit(unit.factor * scale, unit.dimension * word.dimension**power)
        position = factor.end()
    return unit


_PLAIN = str.maketrans(
    {"²": "2", "³": "3", "¹": "1", "⁻": "-", "·": "*", "º": "°", "˚": "°", "℃": "°C", "℉": "°F"}
    | {"µ": "μ", "\u2126": "Ω", "′": "'", "″": '"', "㎡": "m2", "㎥": "m3", "㎏": "kg"}
)


def nearest_unit(typed: str, dimension: Dimension) -> str:
    """Return the unit of this dimension that `typed` is a misspelling of, or else nothing.

    The two must start alike. A prefix that is lost or gained would change the value a thousandfold.
    """
    prefix = _PREFIX.match(typed)
    start = prefix[0] if prefix else typed[:2]
    alike = [
        word
        for word in _PINT_NAMES
        if word.startswith(start) and _word(word).dimension == dimension
    ]
    return next(iter(get_close_matches(typed, alike, n=1)), "")


def _word(typed: str) -> Unit:
    """Return the unit that a single word, such as `kg`, stands for."""
    word = typed if typed in _PINT_NAMES else _ANY_CASE.get(typed.lower())
    if word is None or typed in _OTHER_PREFIX:
        raise InvalidValue(f'"{typed}" is not a unit that flamecheck knows')
    unit = _factors()[_PINT_NAMES[word]]
    if word in ("ppm", "ppmv", "vol%"):
        return replace(unit, dimension=replace(NUMBER, by_volume=True))
    return unit


@cache
def _factors() -> dict[str, Unit]:
    _, *rows = csv.reader(FACTORS.read_text(encoding="utf-8").splitlines())
    return {
        name: Unit(float(factor), Dimension(tuple(map(int, exponents))))
        for name, factor, *exponents in rows
    }
