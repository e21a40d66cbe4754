"""Probabilities and frequencies as expressions, so that uncertain ones can be drawn.

Nodes compare by identity: a parameter that several events share is drawn once for all of them.

The common-cause models are those that the Open-PSA format defines.
Each of the n members of a group fails with the total probability Q. A model gives the share of Q
that belongs to one event in which k particular members fail together. Each function returns these
shares by k.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from math import comb

import numpy as np

from checker import distributions
from checker.models.arrays import Floats, Number
from checker.trees.solver import failure_laws

OPERATORS: dict[str, Callable[..., Floats]] = {
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": np.divide,
    "pow": np.power,
    "min": np.minimum,
    "max": np.maximum,
    "neg": np.negative,
    "abs": np.abs,
    "exp": np.exp,
    "log": np.log,
    "sqrt": np.sqrt,
}
# These take all their operands at once. Their names are those of the Open-PSA format.
LAWS: dict[str, Callable[..., Floats]] = {
    "exponential": failure_laws.exponential,
    "GLM": failure_laws.repairable,
    "Weibull": failure_laws.weibull,
    "periodic-test": failure_laws.periodic_test,
}
UNARY = ("neg", "abs", "exp", "log", "sqrt")


@dataclass(frozen=True, eq=False)
class Expression:
    """A node of an expression.

    `operator` is "constant", "named", one of `OPERATORS` or `LAWS`, or the name of a distribution.
    """

    operator: str
    operands: tuple["Expression", ...] = ()
    value: float = 0.0
    name: str = ""


def constant(value: float) -> Expression:
    return Expression("constant", value=value)


def named(name: str, expression: Expression) -> Expression:
    """Give a name to a parameter or to an event's probability, so that a sensitivity study can replace it."""
    return Expression("named", (expression,), name=name)


def applied(operator: str, *operands: Expression) -> Expression:
    """Return the expression that applies one of `OPERATORS` or `LAWS` to the operands."""
    return Expression(operator, operands)


def walk(expressions: Iterable[Expression]) -> Iterator[Expression]:
    """Yield each node of the expressions once."""
    seen = set()
    pending = list(expressions)[::-1]
    while pending:
        node = pending.pop()
        if node not in seen:
            seen.add(node)
            pending += node.operands[::-1]
            yield node


@dataclass(frozen=True)
class Evaluation:
    """A callable that evaluates expressions, and remembers the value of each node.

    With a generator, each distribution is drawn `size` times. Without one, it gives its mean.
    """

    size: int = 1
    generator: np.random.Generator | None = None
    # This maps an input's name to its new value in each column. NaN keeps the input's own value.
    replaced: Mapping[str, Floats] = field(default_factory=dict)
    _values: dict[Expression, Number] = field(default_factory=dict)

    def __call__(self, node: Expression) -> Number:
        if node not in self._values:
            with np.errstate(all="ignore"):
                self._values[node] = self._evaluate(node)
        return self._values[node]

    def _evaluate(self, node: Expression) -> Number:
        if node.operator == "constant":
            return node.value
        values = [self(operand) for operand in node.operands]
        if node.operator == "named":
            other = self.replaced.get(node.name)
            return values[0] if other is None else np.where(np.isnan(other), values[0], other)
        if node.operator in UNARY or node.operator in LAWS:
            return (LAWS.get(node.operator) or OPERATORS[node.operator])(*values)
        if node.operator in OPERATORS:
            return reduce(OPERATORS[node.operator], values)
        if self.generator is None:
            return distributions.mean(node.operator, values)
        return distributions.draw(node.operator, values, self.generator, self.size)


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
