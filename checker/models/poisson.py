"""Poisson probabilities, and exact one-sided bounds on the mean from a count of incidents."""

import math

import numpy as np

from checker.models.arrays import bisect


def _probability_between(first: int, last: float, mean: float) -> float:
    """Return P(first ≤ N ≤ last). Terms are computed as logarithms, and negligible ones are skipped."""
    if mean <= 0:
        return float(first == 0)
    half_width = int(12 * math.sqrt(min(mean, last)) + 60)
    centre = int(min(max(mean, first), last))
    start = max(first, centre - half_width)
    end = int(min(last, centre + half_width))
    steps = np.log(mean / np.arange(start + 1, end + 1)).cumsum()
    logs = start * math.log(mean) - mean - math.lgamma(start + 1) + np.append(0.0, steps)
    return min(float(np.exp(logs).sum()), 1.0)


def at_most(count: int, mean: float) -> float:
    """Return the probability of `count` incidents or fewer."""
    return _probability_between(0, count, mean)


def at_least(count: int, mean: float) -> float:
    """Return the probability of `count` incidents or more."""
    if count == 0:
        return 1.0
    if 0 < count < mean:
        return 1 - at_most(count - 1, mean)
    return _probability_between(count, math.inf, mean)


def upper_mean(count: int, confidence: float) -> float:
    """Return the mean at which `count` incidents or fewer have the probability 1 - confidence.

    For a count of zero this is -ln(1 - confidence).
    """
    return bisect(lambda mean: 1 - confidence - at_most(count, mean), 0, 2 * count + 100)


def lower_mean(count: int, confidence: float) -> float:
    """Return the mean at which `count` incidents or more have the probability 1 - confidence."""
    if count == 0:
        return 0.0
    return bisect(lambda mean: at_least(count, mean) - (1 - confidence), 0, 2 * count + 100)
