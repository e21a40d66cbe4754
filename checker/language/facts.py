"""The parts that the explanation of a result is made of."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

from checker.units.dimensions import NUMBER, Dimension
from checker.units.quantities import Quantity


class Basis(IntEnum):
    """How reliable the source of a rule or a value is. A larger number is a weaker basis."""

    PRIMARY = 0
    SECONDARY = 1
    UNCONFIRMED = 2

    def __str__(self) -> str:
        return self.name.lower()


@dataclass(frozen=True)
class Citation:
    """The source of a rule or a value, and how reliable that source is."""

    source: str
    basis: Basis


@dataclass(frozen=True)
class Reading:
    """The value of one entry.

    `value` is None if it is unknown. An unknown quantity may still have bounds.
    """

    value: Quantity | bool | str | None
    at_least: Quantity | None = None
    at_most: Quantity | None = None
    written: str = ""

    @staticmethod
    def of(value: float | bool | str, dimension: Dimension = NUMBER) -> "Reading":
        """Return the reading of a known value. A number becomes a quantity of `dimension`."""
        return Reading(value if isinstance(value, bool | str) else Quantity(value, dimension))


@dataclass(frozen=True)
class Fact:
    """Something that an outcome used or lacked. `kind` is one of these:

    input    A value that the design gave.
    default  A value that was used because the design gave none.
    cited    A parameter, a table or a published value.
    missing  An input that was needed but not given.
    error    The reason why a formula has no value.
    """

    kind: Literal["input", "default", "cited", "missing", "error"]
    name: str
    reading: Reading | None = None
    note: str = ""
    citation: Citation | None = None

    @property
    def explains_unknown(self) -> bool:
        """Whether the fact says why a value is not known, and so is no value that was used."""
        return self.kind in ("missing", "error")


@dataclass(frozen=True)
class Step:
    """One line of a calculation: a formula, the same formula with its numbers, and its result."""

    name: str
    formula: str
    substituted: tuple[str | Reading, ...]
    result: Reading
