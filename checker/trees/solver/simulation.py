"""Direct Monte Carlo simulation of a tree, as in AHRI project 8005.

It cross-checks the exact result, and estimates the result of a tree that cannot be solved.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker import progress
from checker.trees.solver.model import Gate, Tree

_Z = 1.959964
_VALUES_PER_BLOCK = 50_000_000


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
    block = min(_VALUES_PER_BLOCK // len(order) + 1, 500_000)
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
