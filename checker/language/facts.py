"""What an explanation is made of."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

from checker.units.dimensions import NUMBER, Dimension
from checker.units.quantities import Quantity


class Basis(IntEnum):
    """How well a rule or a value is sourced. A larger one is weaker."""

    PRIMARY = 0
    SECONDARY = 1
    UNCONFIRMED = 2

    def __str__(self) -> str:
        return self.name.lower()


@dataclass(frozen=True)
class Citation:
    source: str
    basis: Basis


@dataclass(frozen=True)
class Reading:
    """One entry of a value. `value` is None where it is unknown; a quantity may have bounds then."""

    value: Quantity | bool | str | None
    at_least: Quantity | None = None
    at_most: Quantity | None = None
    written: str = ""

    @staticmethod
    def of(value: float | bool | str, dimension: Dimension = NUMBER) -> "Reading":
        return Reading(value if isinstance(value, bool | str) else Quantity(value, dimension))


@dataclass(frozen=True)
class Fact:
    """Something that an outcome used, or lacked.

    input    the design gave it            default  the design did not, and this stood in
    cited    a parameter, table or datum   missing  an input that was needed
    fault    why a formula has no value
    """

    kind: Literal["input", "default", "cited", "missing", "fault"]
    name: str
    reading: Reading | None = None
    note: str = ""
    citation: Citation | None = None


@dataclass(frozen=True)
class Step:
    """A line of working: a formula, the same with its numbers put in, and its result."""

    name: str
    formula: str
    substituted: tuple[str | Reading, ...]
    result: Reading
