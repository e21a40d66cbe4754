"""Common-cause models, as the Open-PSA format defines them.

Each of the n members of a group fails with the total probability Q. A model gives the share of Q
that belongs to one event in which k particular members fail together. Each function returns these
shares by k.
"""

from collections.abc import Callable, Sequence
from math import comb

from checker.trees.solver.expressions import Expression, applied, constant

Shares = dict[int, Expression]
Model = Callable[[int, Sequence[Expression]], Shares]


def beta_factor(members: int, factors: Sequence[Expression]) -> Shares:
    """Return 1 - β for one member, and β for all of them."""
    (beta,) = factors
    return {1: applied("sub", constant(1), beta), members: beta}


def multiple_greek_letters(members: int, factors: Sequence[Expression]) -> Shares:
    """Return ρ2 … ρk (1 - ρ(k+1)) / C(n - 1, k - 1). The factors start at ρ2, and end with zeros."""
    ends = [applied("sub", constant(1), factor) for factor in [*factors, constant(0)]]
    return {
        k: applied("mul", constant(1 / comb(members - 1, k - 1)), *factors[: k - 1], end)
        for k, end in enumerate(ends, start=1)
    }


def alpha_factor(members: int, factors: Sequence[Expression]) -> Shares:
    """Return k αk / (C(n - 1, k - 1) Σ i αi). This is the form for tests that are not staggered."""
    weighted = [applied("mul", constant(k), alpha) for k, alpha in enumerate(factors, start=1)]
    total = applied("add", *weighted) if len(weighted) > 1 else weighted[0]
    return {
        k: applied("div", part, total, constant(comb(members - 1, k - 1)))
        for k, part in enumerate(weighted, start=1)
    }


def phi_factor(members: int, factors: Sequence[Expression]) -> Shares:
    """Return φk: the factors are the shares themselves."""
    return dict(enumerate(factors, start=1))
