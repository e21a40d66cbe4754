"""Columns of values that may be only partly known, and that record where they came from."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.distributions import Indices as Indices
from checker.distributions import Mask as Mask
from checker.language.facts import Fact, Step

Array = NDArray[Any]

_serials = count()


class Reason(NamedTuple):
    """An operand, and the entries at which it contributed to the result.

    If the operand has one value for each item of a list, `owners` gives the entry that each item
    belongs to.
    """

    value: "Value"
    where: Mask | None = None
    owners: Indices | None = None


# A value is never changed. It is not frozen only because that makes it four times as slow to create.
@dataclass(eq=False, slots=True)
class Value:
    """A lower and an upper bound of the value for each entry. An array may have 0 dimensions.

    quantity   `low` and `high` are in SI units, and equal where the value is known. NaN means that
               the value could be anything.
    condition  `low` means "certainly true" and `high` "possibly true". This is three-valued logic.
    text       `low` is a position in `labels`. Where it is unknown, `low` is -1 and `high` is 0.

    With bounds, a rule can be decided when a missing input cannot change its outcome. `reasons` and
    `origin` are called only when an outcome is explained.
    """

    low: Array
    high: Array
    labels: tuple[str, ...] = ()
    reasons: Callable[[], Iterable[Reason]] = tuple
    origin: Callable[[int], Iterable[Fact | Step]] | None = None
    # Returns the value of an entry as the rule file spells it. It is set only for a value that is
    # taken unchanged from a rule file.
    written: Callable[[int], str] | None = None
    # Returns a group number for each entry. The entries of one group cite the same sources and lack
    # the same inputs.
    groups: Callable[[], Array] | None = None
    # Returns the line of working that gave the value of an entry.
    step: Callable[[int], Step] | None = None
    serial: int = field(default_factory=_serials.__next__, init=False)
    _known: Mask | None = field(default=None, init=False)

    @property
    def known(self) -> Mask:
        if self._known is None:
            self._known = np.asarray(self.low == self.high)
        return self._known

    @property
    def is_condition(self) -> bool:
        return bool(self.low.dtype == np.bool_)

    @property
    def is_text(self) -> bool:
        return self.low.dtype.kind == "i"

    def explained_by(
        self,
        origin: Callable[[int], Iterable[Fact | Step]] | None,
        step: Callable[[int], Step] | None = None,
    ) -> "Value":
        """Return the same value, with `origin` and `step` added to its explanation."""
        return Value(self.low, self.high, self.labels, from_all(self), origin, step=step)


def at(array: Array, entry: int) -> Any:
    """Return the element for one entry. A 0-dimensional array has one value for all entries."""
    return array.item(entry) if array.ndim else array.item()


def anywhere(mask: Mask) -> bool:
    """Return `mask.any()`, which takes several times as long on the short columns of one design."""
    return bool(np.count_nonzero(mask))


def everywhere(mask: Mask) -> bool:
    """Return `mask.all()`."""
    return bool(np.count_nonzero(mask) == mask.size)


def from_all(*operands: Value) -> Callable[[], Iterable[Reason]]:
    """Return the `reasons` of a value to which every operand contributes at every entry."""
    return lambda: map(Reason, operands)


def constant(value: float | bool | str) -> Value:
    """Return a value that is known and is the same for every entry."""
    if isinstance(value, str):
        return text(np.asarray(0), (value,))
    array: Array = np.asarray(value, dtype=np.bool_ if isinstance(value, bool) else np.float64)
    return Value(array, array)


def text(codes: Array, labels: Sequence[str]) -> Value:
    """Return a text value. `codes` are positions in `labels`, with -1 where it is unknown."""
    return Value(codes, np.asarray(np.maximum(codes, 0)), tuple(labels))


def recoded(value: Value, labels: dict[str, int]) -> Array:
    """Return the positions of a text value in `labels`. Labels that are new are added to it."""
    positions = [labels.setdefault(label, len(labels)) for label in value.labels]
    return np.asarray(np.array([*positions, -1])[value.low])
