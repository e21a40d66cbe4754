"""The comparison that governs each entry of a judgement, a column at a time.

It is the one that `explaining` picks for a single result.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from checker.engine.judging import Attempt, Judgement
from checker.language.syntax import Name, Node, Operation
from checker.language.tracing import Trace
from checker.language.values import Mask

Floats = NDArray[np.float64]


def margins(judgement: Judgement, trace: Trace) -> Floats:
    """The margin as a share of the limit: of the route that is met, or else of the nearest open one."""
    size = judgement.frame.size
    found, settled = np.full(size, np.nan), np.zeros(size, np.bool_)
    nearest = found.copy()
    for attempt in judgement.attempts:
        own = _of_attempt(judgement, attempt, trace)
        np.copyto(found, own, where=attempt.met.low & ~settled)
        settled |= attempt.met.low
        nearest = np.fmax(nearest, np.where(attempt.open.high & ~attempt.met.high, own, np.nan))
    return np.where(settled, found, nearest)


def _of_attempt(judgement: Judgement, attempt: Attempt, trace: Trace) -> Floats:
    frame, least = judgement.frame, np.full(judgement.frame.size, np.nan)
    for node, said in _orderings(judgement, attempt.route.require, trace):
        holds = frame.evaluated[node]
        left, right = (frame.evaluated[operand] for operand in node.operands)
        if frame.findings.types[node.operands[0]].dimension.level:
            continue
        is_upper = node.operator.startswith("<")
        left_is_high = holds.low == is_upper
        value = np.where(left_is_high, left.high, left.low)
        limit = np.where(left_is_high, right.low, right.high)
        with np.errstate(all="ignore"):
            share = (limit - value if is_upper else value - limit) / np.abs(limit)
        counts = said & holds.known & (holds.low == attempt.met.low) & (np.abs(share) < 1e15)
        least = np.fmin(least, np.where(counts, np.where(np.abs(share) <= 1e-9, 0, share), np.nan))
    return least


def _orderings(
    judgement: Judgement, node: Node | None, trace: Trace
) -> Iterator[tuple[Operation, Mask]]:
    frame = judgement.frame
    value = frame.evaluated.get(node) if node else None
    if value is None or value not in trace.visits:
        return
    if isinstance(node, Name):
        bindings = {item: owner.path for item, (owner, _) in frame.items.items()}
        for formula in frame.vocabulary.formulas_of(node.name, bindings):
            yield from _orderings(judgement, formula, trace)
    elif isinstance(node, Operation) and node.operator in ("<", "<=", ">", ">="):
        yield node, trace.visits[value].where
    elif isinstance(node, Operation) and node.operator in ("and", "or", "if"):
        for operand in node.operands[node.operator == "if" :]:
            yield from _orderings(judgement, operand, trace)
