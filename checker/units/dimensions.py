"""Physical dimensions, and the named kinds of quantity that fields are declared with."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

BASE_UNITS = ("kg", "m", "s", "K", "A", "mol")
# An exponent is an int wherever it can be, since fractions are slow to add and to hash.
Exponent = Fraction | int


@dataclass(frozen=True)
class Dimension:
    """The exponents of the SI base units.

    A `level` is a reading on a scale whose zero is a convention: a temperature (stored in kelvin)
    or a pressure (stored as absolute pressure). Two levels can be subtracted, but they cannot be
    added or scaled.

    `by_volume` and `shown_in` have no effect on comparisons. The first marks a pure number that is
    printed in ppm. The second is the unit in which a rule wrote the value, if it is to be printed so.
    """

    exponents: tuple[Exponent, ...]
    level: bool = False
    by_volume: bool = field(default=False, compare=False)
    shown_in: str = field(default="", compare=False)

    def __mul__(self, other: "Dimension") -> "Dimension":
        exponents = tuple(a + b for a, b in zip(self.exponents, other.exponents, strict=True))
        # A quantity keeps its unit when it is scaled by a pure number.
        scaled = [each.shown_in for each in (self, other) if any(each.exponents)]
        shown_in = scaled[0] if len(scaled) == 1 else ""
        return Dimension(exponents, by_volume=self.by_volume != other.by_volume, shown_in=shown_in)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Exponent) -> "Dimension":
        powers = (exponent and exponent * power for exponent in self.exponents)
        exponents = tuple(int(p) if p.denominator == 1 else p for p in powers)
        return replace(self, exponents=exponents, shown_in=self.shown_in if power == 1 else "")

    @property
    def difference(self) -> "Dimension":
        """Return the dimension of the difference between two values of this dimension."""
        return replace(self, level=False, shown_in="days" if self == DATE else self.shown_in)

    @property
    def si_unit(self) -> str:
        """Return the spelling of the SI unit, such as `Pa` or `kg/m3`."""
        return _SI_NAMES.get(self.difference) or _spell(self.exponents)

    def __str__(self) -> str:
        names = (name for name, kind in KINDS.items() if kind.dimension == self)
        return next(names, f"quantity in {self.si_unit}")


def _spell(exponents: tuple[Exponent, ...]) -> str:
    def power(unit: str, exponent: Exponent) -> str:
        if exponent.denominator == 1:
            return unit if exponent == 1 else f"{unit}{exponent}"
        return f"{unit}^{float(exponent):g}"

    pairs = list(zip(BASE_UNITS, exponents, strict=True))
    above = "*".join(power(unit, exponent) for unit, exponent in pairs if exponent > 0)
    below = "".join("/" + power(unit, -exponent) for unit, exponent in pairs if exponent < 0)
    return (above or "1") + below


def _of(**exponents: int) -> Dimension:
    return Dimension(tuple(exponents.get(unit, 0) for unit in BASE_UNITS))


NUMBER = _of()
MASS = _of(kg=1)
LENGTH = _of(m=1)
AREA = _of(m=2)
VOLUME = _of(m=3)
TIME = _of(s=1)
# A date is the time since the start of the calendar, to the start of its day.
DATE = replace(TIME, level=True)
FREQUENCY = _of(s=-1)
MASS_FLOW = _of(kg=1, s=-1)
TEMPERATURE = replace(_of(K=1), level=True)
PRESSURE = replace(_of(kg=1, m=-1, s=-2), level=True)


@dataclass(frozen=True)
class Kind:
    """A named dimension, with its display units (smallest first) and a unit for examples."""

    dimension: Dimension
    si: tuple[str, ...]
    ip: tuple[str, ...]
    example: str


def _kind(dimension: Dimension, si: str, ip: str = "", example: str = "") -> Kind:
    units = tuple(si.split(", "))
    return Kind(dimension, units, tuple(ip.split(", ")) if ip else units, example or units[-1])


KINDS = {
    "number": _kind(NUMBER, ""),
    "volume fraction": _kind(replace(NUMBER, by_volume=True), "ppm"),
    "mass": _kind(MASS, "g, kg", "lb"),
    "length": _kind(LENGTH, "mm, m", "in, ft"),
    "area": _kind(AREA, "mm², cm², m²", "in², ft²", "m2"),
    "volume": _kind(VOLUME, "L, m³", "ft³", "m3"),
    "time": _kind(TIME, "ms, s, min, h, year", example="s"),
    "date": _kind(DATE, ""),
    "frequency": _kind(FREQUENCY, "/year, /day, /h, kHz, MHz", example="/year"),
    "speed": _kind(_of(m=1, s=-1), "cm/s, m/s", "fpm"),
    "airflow": _kind(_of(m=3, s=-1), "m³/h", "cfm", "m3/h"),
    "mass per length": _kind(_of(kg=1, m=-1), "g/m", "oz/ft"),
    "mass flow": _kind(MASS_FLOW, "g/h, kg/h", "lb/h"),
    "concentration": _kind(_of(kg=1, m=-3), "g/m³, kg/m³", "lb/1000 ft³", "g/m3"),
    "temperature": _kind(TEMPERATURE, "°C", "°F"),
    "temperature difference": _kind(TEMPERATURE.difference, "K", "Δ°F"),
    "pressure": _kind(PRESSURE, "kPa(g)", "psig"),
    "pressure difference": _kind(PRESSURE.difference, "Pa, kPa", "psi", "Pa"),
    "energy": _kind(_of(kg=1, m=2, s=-2), "µJ, mJ, J", example="mJ"),
    "power": _kind(_of(kg=1, m=2, s=-3), "mW, W, kW", example="W"),
    "power per area": _kind(_of(kg=1, s=-3), "mW/mm²", example="mW/mm2"),
    "specific energy": _kind(_of(m=2, s=-2), "MJ/kg", "Btu/lb"),
    "molar mass": _kind(_of(kg=1, mol=-1), "g/mol"),
    "electric charge": _kind(_of(s=1, A=1), "nC"),
    "resistance": _kind(_of(kg=1, m=2, s=-3, A=-2), "Ω, kΩ, MΩ, GΩ", example="Mohm"),
}

_SI_NAMES = {
    KINDS[kind].dimension: unit
    for kind, unit in {
        "pressure difference": "Pa",
        "energy": "J",
        "power": "W",
        "power per area": "W/m2",
        "specific energy": "J/kg",
        "electric charge": "A*s",
        "resistance": "ohm",
    }.items()
}


def kind_of(dimension: Dimension) -> Kind | None:
    """Return the kind of quantity that has this dimension, or None if no kind has it."""
    if dimension == NUMBER and dimension.by_volume:
        return KINDS["volume fraction"]
    return next((kind for kind in KINDS.values() if kind.dimension == dimension), None)
