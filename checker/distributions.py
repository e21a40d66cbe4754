"""The distributions that an uncertain input may have."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
Floats = NDArray[np.float64]
Number = float | Floats

# The arguments of each kind of distribution, in order. The error factor of a lognormal distribution
# is its 95th percentile divided by its median.
ARGUMENTS = {
    "uniform": ("min", "max"),
    "loguniform": ("min", "max"),
    "triangular": ("min", "mode", "max"),
    "normal": ("mean", "deviation"),
    "lognormal": ("mean", "error_factor"),
    "beta": ("alpha", "beta"),
    "gamma": ("shape", "scale"),
}
DIMENSIONLESS_ARGUMENTS = ("error_factor", "alpha", "beta", "shape")
# The 95th percentile of the standard normal distribution.
Z95 = 1.6448536269514715


def argument_error(kind: str, values: Sequence[float]) -> str:
    """Return a message about what is wrong with the arguments, or "" if they are valid."""
    first, last = values[0], values[-1]
    if not all(map(math.isfinite, values)):
        return "its arguments must be finite"
    if ARGUMENTS[kind][0] == "min" and (list(values) != sorted(values) or first == last):
        return f"{', '.join(ARGUMENTS[kind])} must be in rising order"
    if kind in ("loguniform", "beta", "gamma") and min(values) <= 0:
        return f"{' and '.join(ARGUMENTS[kind])} must be above zero"
    if kind == "lognormal" and (first < 0 or last < 1):
        return "the mean must not be negative, and the error factor must be at least 1"
    if kind == "normal" and last < 0:
        return "the deviation must not be negative"
    return ""


def mean(kind: str, values: Sequence[Number]) -> Number:
    """Return the mean of a distribution. `values` are its arguments, in order."""
    first, last = values[0], values[-1]
    if kind in ("uniform", "triangular"):
        return sum(values) / len(values)
    if kind == "loguniform":
        return np.asarray((last - first) / np.log(last / first))
    if kind == "beta":
        return first / (first + last)
    if kind == "gamma":
        return first * last
    return first


def draw(
    kind: str, values: Sequence[Number], generator: "np.random.Generator", size: int
) -> Floats:
    """Return `size` random values from a distribution."""
    first, last = values[0], values[-1]
    if kind == "lognormal":
        sigma = np.log(last) / Z95
        return np.asarray(first * np.exp(sigma * generator.standard_normal(size) - sigma**2 / 2))
    if kind == "loguniform":
        return np.exp(generator.uniform(np.log(first), np.log(last), size))
    return np.asarray(getattr(generator, kind)(*values, size))
