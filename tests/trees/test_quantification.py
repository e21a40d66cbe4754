"""Compare the decision diagrams with an enumeration of every case, in exact fractions."""

from fractions import Fraction
from itertools import product
from math import prod

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker import progress
from checker.trees.solver import race
from checker.trees.solver.analysis import Analysis, Simulation, Uncertainty, simulate
from checker.trees.solver.diagram import minimal_cut_sets
from checker.trees.solver.expressions import Expression, constant, named
from checker.trees.solver.model import Gate, Limits, Target, TooLarge, Tree
from checker.trees.solver.race import ORDERS


def tree_of(chances, gates, states=()):
    events = {name: named(name, constant(chance)) for name, chance in chances.items()}
    return Tree(gates, events, {"on": True, "off": False}, {"mode": states} if states else {})


@st.composite
def trees(draw):
    chances = {
        f"e{n}": draw(st.sampled_from([1e-9, 1e-3, 0.1, 0.5, 0.9]))
        for n in range(draw(st.integers(2, 5)))
    }
    states = ("s0", "s1", "s2") if draw(st.booleans()) else ()
    chances |= dict(zip(states, (0.125, 0.25, 0.625), strict=False))
    names, gates = [*chances, "on", "off"], {}
    for number in range(draw(st.integers(1, 6))):
        kind = draw(st.sampled_from(["and", "or", "or", "atleast", "not", "xor"]))
        inputs = draw(
            st.lists(
                st.sampled_from(names[::-1]),
                min_size=1,
                max_size=1 if kind == "not" else 4,
                unique=True,
            )
        )
        gates[f"g{number}"] = Gate(kind, tuple(inputs), draw(st.integers(1, len(inputs))))
        names.append(f"g{number}")
    return tree_of(chances, gates, states), chances, names[-1]


def holds(tree, name, true):
    if name not in tree.gates:
        return name in true or name == "on"
    gate = tree.gates[name]
    count = sum(holds(tree, child, true) for child in gate.inputs)
    return {
        "and": count == len(gate.inputs),
        "or": count > 0,
        "atleast": count >= gate.least,
        "not": not count,
        "xor": count % 2 == 1,
    }[gate.kind]


def worlds(tree, chances):
    states = tree.states.get("mode", ())
    free = [name for name in chances if name not in states]
    for flags, state in product(product((False, True), repeat=len(free)), states or [None]):
        weight = prod(
            Fraction(chances[n]) if flag else 1 - Fraction(chances[n])
            for n, flag in zip(free, flags, strict=True)
        )
        yield (
            {n for n, flag in zip(free, flags, strict=True) if flag} | {state},
            weight * Fraction(chances.get(state, 1)),
        )


def chance_of(tree, chances, top, given_that=lambda true: True):
    cases = [(true, weight) for true, weight in worlds(tree, chances) if given_that(true)]
    return float(
        sum(weight for true, weight in cases if holds(tree, top, true))
        / sum(weight for _, weight in cases)
    )


@given(trees())
def test_probability_and_importance(case):
    tree, chances, top = case
    analysis, exact = Analysis(tree, [Target(top)]), chance_of(tree, chances, top)
    assert analysis.measure == pytest.approx(exact, rel=1e-13, abs=0)
    for one in analysis.importance():
        with_it = chance_of(tree, chances, top, lambda true, one=one: one.event in true)
        without = chance_of(tree, chances, top, lambda true, one=one: one.event not in true)
        assert one.birnbaum == pytest.approx(with_it - without, abs=1e-13 * max(with_it, without))
        if exact:
            assert (one.fussell_vesely, one.achievement) == pytest.approx(
                (1 - without / exact, with_it / exact)
            )
            assert one.reduction == pytest.approx(exact / without if without else np.inf)


@given(trees(), st.sampled_from([None, 1, 2]))
def test_cut_sets(case, max_order):
    tree, chances, top = case
    subsets = (
        {n for n, flag in zip(chances, flags, strict=True) if flag}
        for flags in product((0, 1), repeat=len(chances))
    )
    causes = [
        true for true in subsets if len(true & {"s0", "s1", "s2"}) < 2 and holds(tree, top, true)
    ]
    minimal = {
        frozenset(c)
        for c in causes
        if not any(other < c for other in causes) and len(c) <= (max_order or 99)
    }
    found = minimal_cut_sets(tree, [top], chances, 1000, max_order)
    assert ({frozenset(events) for events, _ in found.likeliest}, found.count) == (
        minimal,
        len(minimal),
    )
    assert [p for _, p in found.likeliest] == pytest.approx(
        sorted((prod(chances[n] for n in c) for c in minimal), reverse=True)
    )


def test_a_tiny_probability_keeps_its_digits_even_behind_two_negations():
    gates = {
        "either": Gate("or", ("a", "b")),
        "neither": Gate("not", ("either",)),
        "top": Gate("not", ("neither",)),
    }
    assert Analysis(
        tree_of({"a": 1e-15, "b": 2e-15}, gates), [Target("top")]
    ).measure == pytest.approx(3e-15 - 2e-30, rel=1e-15, abs=0)


def test_a_shared_parameter_is_drawn_once():
    shared = named("p", Expression("uniform", (constant(0), constant(1))))
    analysis = Analysis(
        Tree({"top": Gate("and", ("a", "b"))}, {"a": named("a", shared), "b": named("b", shared)}),
        [Target("top")],
    )
    found = Uncertainty.of(analysis.samples(200_000, seed=1), 1, threshold=0.81)
    assert (found.mean, found.percentiles[50], found.exceedance) == pytest.approx(
        (1 / 3, 0.25, 0.1), rel=0.02
    )
    assert (analysis.samples(50, seed=1) == analysis.samples(50, seed=1)).all()
    (swing,) = analysis.swings(seed=1)
    assert swing.results == pytest.approx((0.05**2, 0.95**2), abs=0.02)


@pytest.mark.parametrize(
    ("kind", "arguments", "mean"),
    [("lognormal", (0.01, 3), 0.01), ("beta", (2, 6), 0.25), ("gamma", (2, 0.01), 0.02), ("normal", (0.5, 0.01), 0.5), ("triangular", (0, 0, 0.3), 0.1), ("loguniform", (0.01, 0.1), 0.09 / np.log(10))],
)  # fmt: skip
def test_draws_have_the_point_value_as_their_mean(kind, arguments, mean):
    analysis = Analysis(
        Tree(events={"a": named("a", Expression(kind, tuple(map(constant, arguments))))}),
        [Target("a")],
    )
    assert (analysis.measure, analysis.samples(100_000, 0).mean()) == pytest.approx(
        (mean, mean), rel=0.01
    )


@given(trees())
def test_simulation_agrees_within_its_noise(case):
    tree, chances, top = case
    exact, found = chance_of(tree, chances, top), simulate(tree, top, chances, 5000, seed=3)
    assert found.hits == pytest.approx(
        5000 * exact, abs=2 + 5 * (5000 * exact * (1 - exact)) ** 0.5
    )


def test_the_simulations_interval_is_wilsons():
    from scipy.stats import binomtest

    assert Simulation(1000, 7).interval == pytest.approx(
        tuple(binomtest(7, 1000).proportion_ci(method="wilson")), rel=1e-6
    )


def tangled(events, pairs):
    """A tree of random pairs of events, which has no small diagram in any order."""
    drawn = np.random.default_rng(0).integers(0, events, (pairs, 2))
    gates = {f"g{n}": Gate("and", (f"e{a}", f"e{b}")) for n, (a, b) in enumerate(drawn)}
    return tree_of({f"e{n}": 0.1 for n in range(events)}, gates | {"top": Gate("or", tuple(gates))})


@pytest.mark.parametrize(
    ("limits", "cause"),
    [(Limits(nodes=100_000), "100,000 nodes"), (Limits(seconds=0), "not solved in 0 s")],
)
def test_a_tree_with_no_small_diagram_is_refused(limits, cause):
    tree = tangled(200, 500)
    with pytest.raises(TooLarge, match=cause):
        Analysis(tree, [Target("top")], limits).measure  # noqa: B018
    with pytest.raises(TooLarge, match=cause):
        minimal_cut_sets(tree, ["top"], {}, 10, limits=limits)


def test_another_order_takes_over_when_the_first_has_no_small_diagram(monkeypatch):
    # In a ring of pairs, the diagram is small only if neighbours stay close in the order.
    size, p = 120, 0.1
    gates = {f"g{n}": Gate("and", (f"e{n}", f"e{(n + 1) % size}")) for n in range(size)}
    tree = tree_of({f"e{n}": p for n in range(size)}, gates | {"top": Gate("or", tuple(gates))})

    def worst(module):
        return np.random.default_rng(0).permutation(module.leaves).tolist()

    limits = Limits(nodes=100_000)
    monkeypatch.setattr(race, "ORDERS", (worst,))
    with pytest.raises(TooLarge):
        Analysis(tree, [Target("top")], limits).measure  # noqa: B018
    monkeypatch.setattr(race, "ORDERS", (worst, *ORDERS))
    no_pair = np.trace(np.linalg.matrix_power([[1 - p, p], [1 - p, 0]], size))
    assert Analysis(tree, [Target("top")], limits).measure == pytest.approx(1 - no_pair)


def test_solving_reports_its_progress_and_its_end():
    heard = []
    token = progress.listener.set(lambda *report: heard.append(report))
    try:
        Analysis(tangled(8, 8), [Target("top")]).diagram  # noqa: B018
    finally:
        progress.listener.reset(token)
    assert [done == total for _, done, total in (heard[0], heard[-1])] == [False, True]


def test_results_do_not_depend_on_the_blocks_of_columns(monkeypatch):
    tree = tangled(7, 9)
    tree.events |= {"e0": named("e0", constant(0.3)), "e6": named("e6", constant(0.6))}
    tree.states["mode"] = ("e0", "e3", "e6")
    whole = Analysis(tree, [Target("top")])
    expected = whole.importance(), whole.swings(0)
    monkeypatch.setattr("checker.trees.solver.analysis._VALUES_PER_BLOCK", 10)
    assert (whole.importance(), whole.swings(0)) == expected
