"""Comparisons, and three-valued logic: `false and unknown` is false, `true or unknown` is true."""

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np

from checker.language.values import Array, Mask, Reason, Value, from_all, recoded, text

# Room for the rounding of a unit conversion, and no more.
TOLERANCE = 1e-9


def negate(operand: Value) -> Value:
    low = np.asarray(~operand.high)
    high = low if operand.low is operand.high else np.asarray(~operand.low)
    return Value(low, high, reasons=from_all(operand))


def all_of(operands: Sequence[Value]) -> Value:
    return _joined(np.logical_and, operands, decisive=False)


def any_of(operands: Sequence[Value]) -> Value:
    return _joined(np.logical_or, operands, decisive=True)


def _joined(join: np.ufunc, operands: Sequence[Value], decisive: bool) -> Value:
    low = high = np.asarray(reduce(join, (operand.low for operand in operands)))
    if any(operand.low is not operand.high for operand in operands):
        high = np.asarray(reduce(join, (operand.high for operand in operands)))

    def reasons() -> Iterator[Reason]:
        """The first operand that settles the matter is its only reason."""
        undecided = ~low if decisive else high
        earlier = np.asarray(False)
        for operand in operands:
            settles = operand.low if decisive else ~operand.high
            yield Reason(operand, undecided | (settles & ~earlier))
            earlier = earlier | settles

    return Value(low, high, reasons=reasons)


def compare(sign: str, left: Value, right: Value) -> Value:
    if sign in (">", ">="):
        return compare(sign.replace(">", "<"), right, left)
    if sign == "!=":
        return negate(compare("==", left, right))
    if sign == "==":
        certain, possible = _equal(left, right)
    else:
        certain = possible = _below(left.high, right.low, strictly=sign == "<")
        if left.low is not left.high or right.low is not right.high:
            possible = _below(left.low, right.high, strictly=sign == "<")
        if (unbounded := np.isnan(left.low) | np.isnan(right.low)).any():
            possible = possible | unbounded
    return Value(np.asarray(certain), np.asarray(possible), reasons=from_all(left, right))


def _below(left: Array, right: Array, strictly: bool) -> Mask:
    """False where either is NaN. Scaling, unlike adding, leaves `unlimited` as it is."""
    slack = -TOLERANCE if strictly else TOLERANCE
    edge = right * (1 + slack) if (right >= 0).all() else right * (1 + slack * np.sign(right))
    return np.asarray(left < edge if strictly else left <= edge)


def _equal(left: Value, right: Value) -> tuple[Mask, Mask]:
    if left.is_text:
        labels = {label: code for code, label in enumerate(left.labels)}
        same = left.low == recoded(right, labels)
    elif left.is_condition:
        same = left.low == right.low
    else:
        both = all_of([compare("<=", left, right), compare("<=", right, left)])
        return both.low, both.high
    known = left.known & right.known
    return same & known, same | ~known


def one_of(subject: Value, words: Sequence[str]) -> Value:
    """Whether a text is one of the words."""
    matches = [label in words for label in subject.labels]
    certain, possible = (np.array([*matches, unknown])[subject.low] for unknown in (False, True))
    return Value(np.asarray(certain), np.asarray(possible), reasons=from_all(subject))


def first_match(conditions: Sequence[Value], results: Sequence[Value], complete: bool) -> Value:
    """The result of the first condition that holds; where that is unknown, bounds on all candidates.

    `complete` says that some condition holds in every case. Otherwise an entry for which none
    certainly holds has no value.
    """
    candidates: list[Mask] = []
    searching: list[Mask] = [np.asarray(True)]
    for condition in conditions:
        candidates.append(searching[-1] & condition.high)
        searching.append(searching[-1] & ~condition.low)
    valid = reduce(np.logical_or, candidates) if complete else ~searching[-1]

    def reasons() -> Iterator[Reason]:
        for condition, result, candidate, open_ in zip(
            conditions, results, candidates, searching, strict=False
        ):
            yield Reason(condition, open_)
            yield Reason(result, candidate)

    merged = _merged(candidates, results, valid)
    return Value(merged.low, merged.high, merged.labels, reasons)


def _merged(candidates: Sequence[Mask], results: Sequence[Value], valid: Mask) -> Value:
    labels: dict[str, int] = {}
    low: Array = np.asarray(np.inf)
    high: Array = np.asarray(-np.inf)
    for candidate, result in zip(candidates, results, strict=True):
        if not candidate.any():
            continue
        bounds = (result.low, result.high)
        if result.is_text:
            bounds = (np.where(result.known, recoded(result, labels), np.nan),) * 2
        low = np.where(candidate, np.minimum(low, bounds[0]), low)
        high = np.where(candidate, np.maximum(high, bounds[1]), high)
    if not valid.all():
        low, high = np.where(valid, low, np.nan), np.where(valid, high, np.nan)
    if results[0].is_text:
        return text(np.where(low == high, low, -1).astype(np.intp), list(labels))
    if results[0].is_condition:
        return Value(np.asarray(low == 1), np.asarray(high != 0))
    return Value(low, low if (low == high).all() else high)
