"""`any`, `all`, `sum`, `min` and `max` over the items of a list."""

from collections.abc import Iterator

import numpy as np

from checker.language.logic import all_of, negate
from checker.language.values import Array, Indices, Reason, Value, constant


def aggregate(
    function: str, term: Value, included: Value | None, owners: Indices, size: int, listed: Value
) -> Value:
    """Reduce the items to their `size` owners. Where the list is not `listed`, nothing is known."""
    included = included or constant(True)
    if function == "all":
        return negate(aggregate("any", negate(term), included, owners, size, listed))
    if function == "any":
        return _any(all_of([included, term]), owners, size, listed)

    neutral = {"sum": 0.0, "min": np.inf, "max": -np.inf}[function]
    join = {"sum": np.add, "min": np.minimum, "max": np.maximum}[function]

    def reduced(bound: Array, widen: np.ufunc) -> Array:
        perhaps = np.where(included.high, widen(bound, neutral), neutral)
        totals = np.full(size, neutral)
        with np.errstate(invalid="ignore"):
            join.at(
                totals,
                owners,
                np.broadcast_to(np.where(included.low, bound, perhaps), owners.shape),
            )
        return totals

    low, high = reduced(term.low, np.minimum), reduced(term.high, np.maximum)
    # The least of no items is not `unlimited`: that would pass as a limit.
    certain_items = np.bincount(owners, np.broadcast_to(included.low, owners.shape), size)
    valid = listed.low & (np.isfinite(low + high) if function == "sum" else certain_items > 0)

    def reasons() -> Iterator[Reason]:
        yield Reason(listed)
        yield Reason(included, None, owners)
        yield Reason(term, included.high, owners)

    return Value(np.where(valid, low, np.nan), np.where(valid, high, np.nan), reasons=reasons)


def _any(holds: Value, owners: Indices, size: int, listed: Value) -> Value:
    def somewhere(mask: Array) -> Array:
        return np.bincount(owners, np.broadcast_to(mask, owners.shape), size) > 0

    certain = somewhere(holds.low) & listed.low

    def reasons() -> Iterator[Reason]:
        yield Reason(listed)
        yield Reason(holds, holds.low | ~certain[owners], owners)

    return Value(certain, somewhere(holds.high) | ~listed.low, reasons=reasons)
