"""The probability that a component is failed at a time, as the Open-PSA format defines it.

Rates and times may be in any one unit of time. None may be negative.
"""

import numpy as np

from checker.models.arrays import Floats, Number

# A time within this share of an interval after a test counts as just before it, whatever the rounding.
_ROUNDING = 1e-9


def exponential(rate: Number, time: Number) -> Floats:
    """Return 1 - exp(-λ t), for a constant failure rate λ and no repair."""
    return np.asarray(-np.expm1(-rate * time))


def repairable(on_demand: Number, rate: Number, repair_rate: Number, time: Number) -> Floats:
    """Return λ/(λ + μ) (1 - exp(-(λ + μ) t)) + γ exp(-(λ + μ) t).

    The component starts failed with probability γ, fails at the rate λ, and is repaired at the rate μ.
    """
    exponent = (rate + repair_rate) * time
    return np.asarray(rate * time * _mean_decay(exponent) + on_demand * np.exp(-exponent))


def weibull(scale: Number, shape: Number, shift: Number, time: Number) -> Floats:
    """Return 1 - exp(-((t - t0)/α)^β), or 0 before t0."""
    return np.asarray(-np.expm1(-((np.maximum(time - shift, 0) / scale) ** shape)))


def periodic_test(rate: Number, *others: Number) -> Floats:
    """Return the probability for a component whose failures stay hidden until a test.

    The arguments are λ, τ, θ and t, or λ, μ, τ, θ and t. The first test is at θ, and the others
    follow at intervals of τ. A test takes no time and finds every failure. The repair then has the
    rate μ, or takes no time if there is no μ.

    Let r be the probability of being in repair just after a test. A time s later, the probability is
    (1 - r) (1 - exp(-λ s)) + r (1 - b(s)), where b(s) is the probability of having been repaired and
    still working. With s = τ this is the next r, so the values of r form a geometric series.
    """
    *repair, interval, first_test, time = others
    tests, elapsed = tests_so_far(interval, first_test, time)
    if not repair:
        return exponential(rate, elapsed)
    failing = exponential(rate, interval)
    renewal = failing + _back_at_work(rate, repair[0], interval)
    steady = failing / np.where(renewal > 0, renewal, 1)
    memory = (1 - renewal) ** np.maximum(tests - 1, 0)
    in_repair = (steady * (1 - memory) + exponential(rate, first_test) * memory) * (tests > 0)
    still_failed = 1 - _back_at_work(rate, repair[0], elapsed)
    return np.asarray((1 - in_repair) * exponential(rate, elapsed) + in_repair * still_failed)


def tests_so_far(interval: Number, first_test: Number, time: Number) -> tuple[Floats, Floats]:
    """Return the number of tests before `time`, and the time since the last one or since the start."""
    tests = np.maximum(np.ceil(np.divide(time - first_test, interval) - _ROUNDING), 0)
    return tests, np.where(tests > 0, time - first_test - (tests - 1) * interval, time)


def _back_at_work(rate: Number, repair_rate: Number, time: Number) -> Floats:
    """Return b(t) = μ/(μ - λ) (exp(-λ t) - exp(-μ t)), in a form that also holds for μ = λ."""
    slower = np.exp(-np.minimum(rate, repair_rate) * time)
    return np.asarray(repair_rate * time * slower * _mean_decay(np.abs(repair_rate - rate) * time))


def _mean_decay(x: Number) -> Floats:
    """Return (1 - exp(-x))/x, which is 1 at x = 0."""
    return np.where(x == 0, 1.0, -np.expm1(-x) / np.where(x == 0, 1.0, x))
