"""Simplifying a tree and solving its modules apart must give what its truth table gives."""

import random

import numpy as np
import pytest

from checker.trees.solver import race
from checker.trees.solver.diagram import Diagram
from checker.trees.solver.expressions import constant
from checker.trees.solver.graph import graph_of, modules_of, simplified
from checker.trees.solver.model import Gate, Tree
from checker.trees.solver.race import ORDERS

EVENTS = [f"e{n}" for n in range(10)]
CASES = np.arange(1 << len(EVENTS))


def random_tree(seed):
    """A tree in which some parts are shared and others are not, so that every rule has work."""
    draw = random.Random(seed)
    tree = Tree({}, dict.fromkeys(EVENTS, constant(0)), {"on": True, "off": False})
    kinds = ["and", "or"] * draw.choice([1, 4, 12]) + ["not", "xor", "atleast"]

    def grow(depth, events):
        if not depth or draw.random() < 0.15:
            shared = draw.random() < 0.15
            return draw.choice([*tree.gates, "on", "off"] if shared else events)
        kind = draw.choice(kinds)
        count = 1 if kind == "not" else draw.randint(2, 4)
        apart = len(events) >= count and draw.random() < 0.3
        inputs = [grow(depth - 1, events[n::count] if apart else events) for n in range(count)]
        tree.gates[f"g{len(tree.gates)}"] = Gate(kind, tuple(inputs), draw.randint(1, count))
        return f"g{len(tree.gates) - 1}"

    top = grow(draw.randint(2, 4), EVENTS)
    return tree, [top, *draw.choices([*tree.gates, *EVENTS], k=draw.choice([0, 0, 3]))]


def truth_table(tree):
    true = {name: CASES >> n & 1 for n, name in enumerate(EVENTS)}
    true |= {name: np.full(len(CASES), int(value)) for name, value in tree.houses.items()}
    for name, gate in tree.gates.items():
        count = sum(true[child] for child in gate.inputs)
        holds = {
            "and": count == len(gate.inputs),
            "or": count > 0,
            "not": count == 0,
            "xor": count % 2 == 1,
            "atleast": count >= gate.least,
        }
        true[name] = holds[gate.kind].astype(int)
    return true


@pytest.mark.parametrize("number", range(len(ORDERS)))
def test_each_order_gives_the_probabilities_of_the_truth_table(monkeypatch, number):
    monkeypatch.setattr(race, "ORDERS", ORDERS[number : number + 1])
    for seed in range(100 * number, 100 * number + 100):
        tree, tops = random_tree(seed)
        true = truth_table(tree)
        values = [1e-12, 1e-3, 0.3, 0.5, 0.95, 1 - 1e-12]
        chances = dict(zip(EVENTS, random.Random(seed).choices(values, k=10), strict=True))
        weights = np.prod([np.where(true[e], p, 1 - p) for e, p in chances.items()], axis=0)
        diagram = Diagram(tree, tops)
        found = diagram.probabilities(np.array([chances[e] for e in diagram.events]).reshape(-1, 1))
        expected = [weights @ true[top] for top in tops]
        assert found[:, 0] == pytest.approx(expected, rel=1e-12, abs=0), seed


def sizes_of_modules(gates):
    events = sorted({name for gate in gates.values() for name in gate.inputs} - gates.keys())
    graph = graph_of(Tree(gates), ["top"], events)
    return [len(module.leaves) for module in modules_of(simplified(graph))[:-1]]


def test_a_common_factor_is_taken_out_and_leaves_a_module():
    gates = {name: Gate("and", ("power", name.upper())) for name in "abc"}
    assert sizes_of_modules(gates | {"top": Gate("or", tuple(gates))}) == [3, 2]


def test_events_that_always_stand_together_become_a_module():
    gates = {name: Gate("or", ("x", "y", name.upper())) for name in "abc"}
    assert sizes_of_modules(gates | {"top": Gate("atleast", tuple(gates), 2)}) == [2, 4]
