"""Comparisons, and three-valued logic: `false and unknown` is false, `true or unknown` is true."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from checker.language.values import (
    Array,
    Mask,
    Reason,
    Value,
    anywhere,
    everywhere,
    from_all,
    recoded,
    text,
)

# This relative tolerance allows for the rounding error of a unit conversion, and no more.
TOLERANCE = 1e-9


def negate(operand: Value) -> Value:
    """Return `not operand`. An unknown entry stays unknown."""
    low = np.asarray(~operand.high)
    high = low if operand.low is operand.high else np.asarray(~operand.low)
    return Value(low, high, reasons=from_all(operand))


def all_of(operands: Sequence[Value]) -> Value:
    """Return the `and` of the conditions."""
    return _joined(np.logical_and, operands, decisive=False)


def any_of(operands: Sequence[Value]) -> Value:
    """Return the `or` of the conditions."""
    return _joined(np.logical_or, operands, decisive=True)


def _joined(join: np.ufunc, operands: Sequence[Value], decisive: bool) -> Value:
    """Join conditions. `decisive` is the value with which one operand decides the result."""
    low, high = operands[0].low, operands[0].high
    for other in operands[1:]:
        is_known = low is high and other.low is other.high
        low = np.asarray(join(low, other.low))
        high = low if is_known else np.asarray(join(high, other.high))

    def reasons() -> Iterator[Reason]:
        """Yield the operands. The first one that decides an entry is its only reason."""
        undecided = ~low if decisive else high
        earlier = np.asarray(False)
        for operand in operands:
            decides = operand.low if decisive else ~operand.high
            yield Reason(operand, undecided | (decides & ~earlier))
            earlier = earlier | decides

    return Value(low, high, reasons=reasons)


def compare(sign: str, left: Value, right: Value) -> Value:
    """Compare two values. The result is unknown where their bounds allow both answers."""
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
        if anywhere(unbounded := np.isnan(left.low) | np.isnan(right.low)):
            possible = possible | unbounded
    return Value(np.asarray(certain), np.asarray(possible), reasons=from_all(left, right))


def _below(left: Array, right: Array, strictly: bool) -> Mask:
    """Return where `left` is below `right`, within the tolerance. It is false for NaN.

    The tolerance is applied as a factor, because adding it would not leave `unlimited` as it is.
    """
    tolerance = -TOLERANCE if strictly else TOLERANCE
    edge = (
        right * (1 + tolerance)
        if everywhere(right >= 0)
        else right * (1 + tolerance * np.sign(right))
    )
    return np.asarray(left < edge if strictly else left <= edge)


def _equal(left: Value, right: Value) -> tuple[Mask, Mask]:
    """Return where the values are certainly equal, and where they are possibly equal."""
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


def relabelled(value: Value, key: Callable[[str], str]) -> Value:
    """Return a text with each of its labels replaced by its key."""
    labels: dict[str, int] = {}
    codes = recoded(replace(value, labels=tuple(map(key, value.labels))), labels)
    return replace(text(codes, list(labels)), reasons=from_all(value))


def one_of(subject: Value, words: Sequence[str], *lists: Value) -> Value:
    """Return the condition that a text is one of the words, which may come from some `lists`."""
    matches = [label in words for label in subject.labels]
    # An unknown text has the position -1, so it takes the last element.
    certain = possible = np.asarray(np.array([*matches, False])[subject.low])
    if subject.low is not subject.high:
        possible = np.asarray(certain | ~subject.known)
    return Value(certain, possible, reasons=from_all(subject, *lists))


def unknown_like(value: Value) -> Value:
    """Return a value of the same type, of which nothing is known."""
    if value.is_text:
        return text(np.asarray(-1), value.labels)
    if value.is_condition:
        return Value(np.asarray(False), np.asarray(True))
    return Value(np.asarray(np.nan), np.asarray(np.nan))


def first_match(conditions: Sequence[Value], results: Sequence[Value], complete: bool) -> Value:
    """Return the result of the first condition that holds.

    Where it is unknown which condition that is, return bounds that cover all the candidates.

    `complete` says that some condition holds in every case. If it is false, an entry has no value
    unless some condition certainly holds for it.
    """
    candidates: list[Mask] = []
    searching: list[Mask] = [np.asarray(True)]
    for condition in conditions:
        candidates.append(searching[-1] & condition.high)
        searching.append(searching[-1] & ~condition.low)
    valid = reduce(np.logical_or, candidates) if complete else ~searching[-1]

    def reasons() -> Iterator[Reason]:
        for condition, result, candidate, still_searching in zip(
            conditions, results, candidates, searching, strict=False
        ):
            yield Reason(condition, still_searching)
            yield Reason(result, candidate)

    merged = _merged(candidates, results, valid)
    return Value(merged.low, merged.high, merged.labels, reasons)


def _merged(candidates: Sequence[Mask], results: Sequence[Value], valid: Mask) -> Value:
    """Return the narrowest bounds that cover every candidate result of each entry."""
    labels: dict[str, int] = {}
    low: Array = np.asarray(np.inf)
    high: Array = np.asarray(-np.inf)
    for candidate, result in zip(candidates, results, strict=True):
        if not anywhere(candidate):
            continue
        bounds = (result.low, result.high)
        if result.is_text:
            codes = np.where(result.known, recoded(result, labels), np.nan)
            bounds = (codes, codes)
        low = np.where(candidate, np.minimum(low, bounds[0]), low)
        high = np.where(candidate, np.maximum(high, bounds[1]), high)
    if not everywhere(valid):
        low, high = np.where(valid, low, np.nan), np.where(valid, high, np.nan)
    if results[0].is_text:
        return text(np.where(low == high, low, -1).astype(np.intp), list(labels))
    if results[0].is_condition:
        return Value(np.asarray(low == 1), np.asarray(high != 0))
    return Value(low, low if everywhere(low == high) else high)
