"""The analysis of a tree: its measure, the importance of its events, its uncertainty and its sensitivity.

The measure of a fault tree is the probability of its top event. The measure of an event tree is the
sum of the frequencies of its sequences, or of their probabilities if it has no frequency.

`simulate` is a direct Monte Carlo simulation, as in AHRI project 8005. It cross-checks the exact
result, and estimates the result of a tree that cannot be solved.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from checker import distributions, progress
from checker.models.arrays import Floats
from checker.trees.solver.diagram import Diagram
from checker.trees.solver.expressions import Evaluation, Expression, constant, walk
from checker.trees.solver.model import LIMITS, Gate, Limits, Target, Tree

_VALUES_PER_BLOCK = 2_000_000
# The sensitivity study divides and multiplies an input that has no distribution by this factor.
SWING_FACTOR = 2.0

_Z = 1.959964
_DRAWS_PER_BLOCK = 50_000_000


@dataclass(frozen=True)
class Importance:
    """The importance measures of one event.

    P is the tree's measure, P1 is the measure if the event happens, and P0 if it does not.

    birnbaum     P1 - P0        fussell_vesely  (P - P0) / P
    achievement  P1 / P         reduction       P / P0

    A ratio whose denominator is zero is infinite or NaN.
    """

    event: str
    probability: float
    birnbaum: float
    fussell_vesely: float
    achievement: float
    reduction: float


@dataclass(frozen=True)
class Uncertainty:
    """A summary of samples of the measure. `exceedance` is the share of them above the threshold."""

    trials: int
    seed: int
    mean: float
    percentiles: dict[int, float]
    exceedance: float | None

    @staticmethod
    def of(samples: Floats, seed: int, threshold: float | None) -> "Uncertainty":
        """Summarise the samples that were drawn with `seed`."""
        levels = (5, 50, 95)
        percentiles = dict(zip(levels, np.percentile(samples, levels).tolist(), strict=True))
        exceedance = None if threshold is None else float(np.mean(samples > threshold))
        return Uncertainty(len(samples), seed, float(samples.mean()), percentiles, exceedance)


@dataclass(frozen=True)
class Swing:
    """The measure when one input takes a low and a high value, and all other inputs are unchanged."""

    name: str
    inputs: tuple[float, float]
    results: tuple[float, float]


@dataclass(frozen=True)
class Analysis:
    """The results for some targets of a tree. Each result is computed when it is first asked for."""

    tree: Tree
    targets: Sequence[Target]
    limits: Limits = LIMITS

    @property
    def tops(self) -> list[str]:
        return [target.gate for target in self.targets]

    @property
    def is_event_tree(self) -> bool:
        return self.targets[0].frequency is not None

    @property
    def is_frequency(self) -> bool:
        """Return whether the measure is a frequency, in 1/s, and not a probability."""
        return self.is_event_tree and not self.targets[0].conditional

    @cached_property
    def diagram(self) -> Diagram:
        """Return the decision diagram. Raise TooLarge if it cannot be built within the limits."""
        return Diagram(self.tree, self.tops, self.limits)

    @cached_property
    def chances(self) -> dict[str, float]:
        """Return each event's probability, with every distribution replaced by its mean."""
        evaluation = Evaluation()
        return {name: float(np.clip(evaluation(e), 0, 1)) for name, e in self.tree.events.items()}

    @cached_property
    def _expressions(self) -> list[Expression]:
        frequencies = [target.frequency for target in self.targets if target.frequency]
        return [*(self.tree.events[name] for name in self.diagram.events), *frequencies]

    def _matrix(self, evaluation: Evaluation, events: Sequence[str]) -> Floats:
        """Return the probabilities of `events`, with one row for each event."""
        matrix = np.empty((len(events), evaluation.size))
        for row, name in enumerate(events):
            matrix[row] = evaluation(self.tree.events[name])
        return np.clip(matrix, 0, 1, out=matrix)

    def each(self, evaluation: Evaluation, chances: Floats | None = None) -> Floats:
        """Return the measure of each target (rows) for each column of the evaluation."""
        if chances is None:
            chances = self._matrix(evaluation, self.diagram.events)
        found = self.diagram.probabilities(chances)
        for row, target in enumerate(self.targets):
            found[row] *= np.maximum(evaluation(target.frequency or constant(1)), 0)
        return found

    @cached_property
    def measure(self) -> float:
        """Return the top event's probability, or the summed frequency of the sequences."""
        return float(self.each(Evaluation()).sum())

    def measure_with_values(self, replaced: Mapping[str, Floats]) -> Floats:
        """Return the measure for each column of replaced inputs. NaN keeps an input's own value."""
        size = len(next(iter(replaced.values())))
        return np.asarray(self.each(Evaluation(size, replaced=replaced)).sum(axis=0))

    def importance(self) -> list[Importance]:
        """Return the importance of each event, with the largest Fussell-Vesely measure first."""
        events = self.diagram.events
        if not events:
            return []
        point = self._matrix(Evaluation(), events)
        with_event, without_event = np.hstack(
            [
                self._with_and_without(point, rows)
                for rows in self._blocks("Ranking events", len(events))
            ]
        )
        total = np.float64(self.measure)
        with np.errstate(divide="ignore", invalid="ignore"):
            found = [
                Importance(
                    event=name,
                    probability=float(point[row, 0]),
                    birnbaum=float(with_event[row] - without_event[row]),
                    fussell_vesely=float((total - without_event[row]) / total),
                    achievement=float(with_event[row] / total),
                    reduction=float(total / without_event[row]),
                )
                for row, name in enumerate(events)
            ]
        # Events that are equally important go by name, and not by the rounding of their measures.
        ranks = {one.event: float(f"{np.nan_to_num(one.fussell_vesely):.8g}") for one in found}
        return sorted(found, key=lambda one: (-ranks[one.event], one.event))

    def _with_and_without(self, point: Floats, rows: range) -> Floats:
        """Return the measure if the event of each row always happens, and if it never does."""
        always = np.tile(point, len(rows))
        never = always.copy()
        for group in self.tree.state_rows(self.diagram.events):
            always[np.ix_(np.array(group), np.flatnonzero(np.isin(rows, group)))] = 0
        np.fill_diagonal(always[rows.start :], 1)
        np.fill_diagonal(never[rows.start :], 0)
        return np.array([self.each(Evaluation(), one).sum(axis=0) for one in (always, never)])

    def _blocks(self, job: str, columns: int) -> Iterator[range]:
        """Yield the columns in blocks that fit the memory, and report the progress."""
        width = _VALUES_PER_BLOCK // len(self._expressions) + 1
        for start in range(0, columns, width):
            # While the first block runs, the finer progress of the diagram is shown instead.
            if start:
                progress.advance(job, start, columns)
            yield range(start, min(start + width, columns))
        progress.advance(job, columns, columns)

    @cached_property
    def is_uncertain(self) -> bool:
        """Return whether any input of the measure has a distribution."""
        return any(node.operator in distributions.ARGUMENTS for node in walk(self._expressions))

    def samples(self, trials: int, seed: int) -> Floats:
        """Return the measure for each draw of the inputs. A drawn probability is clipped to 0 to 1."""
        if not self.is_uncertain:
            return np.full(trials, self.measure)
        generator = np.random.default_rng(seed)
        draws = (Evaluation(len(block), generator) for block in self._blocks("Drawing", trials))
        return np.concatenate([self.each(evaluation).sum(axis=0) for evaluation in draws])

    @cached_property
    def inputs(self) -> dict[str, Expression]:
        """Return the named parameters and events that the measure depends on."""
        return {node.name: node for node in walk(self._expressions) if node.operator == "named"}

    def swings(self, seed: int) -> list[Swing]:
        """Vary one input at a time, and return the swings of the measure with the widest first."""
        ranges = self._input_ranges(seed)
        if not ranges:
            return []
        names = list(ranges)
        results = []
        for block in self._blocks("Varying inputs", len(names)):
            replaced = {names[row]: np.full(2 * len(block), np.nan) for row in block}
            for index, (name, values) in enumerate(replaced.items()):
                values[2 * index : 2 * index + 2] = ranges[name]
            results += self.measure_with_values(replaced).reshape(-1, 2).tolist()
        found = [
            Swing(name, (float(ends[0]), float(ends[1])), (low, high))
            for (name, ends), (low, high) in zip(ranges.items(), results, strict=True)
            if low != high
        ]
        return sorted(found, key=lambda swing: -abs(swing.results[1] - swing.results[0]))

    def _input_ranges(self, seed: int) -> dict[str, Floats]:
        """Return the low and the high value of each input for the sensitivity study.

        An input with a distribution takes its 5th and 95th percentiles. Any other input is halved
        and doubled. States, and inputs that are computed from other inputs, are left out.
        """
        drawn = Evaluation(4000, np.random.default_rng(seed))
        point = Evaluation()
        states = {state for group in self.tree.states.values() for state in group}
        ranges = {}
        for name, node in self.inputs.items():
            parts = list(walk(node.operands))
            if name in states or any(part.operator == "named" for part in parts):
                continue
            value = float(point(node))
            ends = np.array([value / SWING_FACTOR, value * SWING_FACTOR])
            if any(part.operator in distributions.ARGUMENTS for part in parts):
                ends = np.percentile(drawn(node), (5, 95))
            ranges[name] = np.clip(ends, 0, 1) if 0 <= value <= 1 else ends
        return ranges

    def gate_probabilities(self, names: Sequence[str]) -> dict[str, float]:
        """Return the probability of each named gate. The gates must lie below the targets."""
        diagram = Diagram(self.tree, names, self.limits)
        found = diagram.probabilities(self._matrix(Evaluation(), diagram.events))[:, 0]
        return dict(zip(names, found.tolist(), strict=True))


@dataclass(frozen=True)
class Simulation:
    """The number of trials, and the number of them in which the top event happened."""

    trials: int
    hits: int

    @property
    def interval(self) -> tuple[float, float]:
        """Return Wilson's 95 % score interval, which is also valid for few hits or none."""
        centre = self.hits + _Z**2 / 2
        half_width = _Z * (self.hits * (1 - self.hits / self.trials) + _Z**2 / 4) ** 0.5
        scale = self.trials + _Z**2
        return max(centre - half_width, 0.0) / scale, (centre + half_width) / scale


def simulate(
    tree: Tree, top: str, chances: Mapping[str, float], trials: int, seed: int
) -> Simulation:
    """Draw every event `trials` times, and count how often `top` happens."""
    generator = np.random.default_rng(seed)
    order = list(tree.below([top]))
    hits = 0
    block = min(_DRAWS_PER_BLOCK // len(order) + 1, 500_000)
    for start in range(0, trials, block):
        size = min(block, trials - start)
        happened: dict[str, NDArray[np.bool_]] = {}
        for group in tree.states.values():
            weights = np.array([chances[state] for state in group])
            drawn = generator.choice(len(group), size, p=weights / weights.sum())
            happened |= {state: drawn == index for index, state in enumerate(group)}
        for name in order:
            if name in tree.gates:
                happened[name] = _gate(tree.gates[name], happened)
            elif name in tree.houses:
                happened[name] = np.full(size, tree.houses[name])
            elif name not in happened:
                happened[name] = generator.random(size) < chances[name]
        hits += int(happened[top].sum())
        progress.advance("Simulating", start + size, trials)
    return Simulation(trials, hits)


def _gate(gate: Gate, happened: Mapping[str, NDArray[np.bool_]]) -> NDArray[np.bool_]:
    count = np.zeros(len(happened[gate.inputs[0]]), dtype=np.int32)
    for name in gate.inputs:
        count += happened[name]
    if gate.kind == "not":
        return np.asarray(count % 2 == 0)
    if gate.kind == "xor":
        return np.asarray(count % 2 == 1)
    return count >= {"and": len(gate.inputs), "or": 1, "atleast": gate.least}[gate.kind]
