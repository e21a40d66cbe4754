"""The solver by itself, on bands whose edges are known, and through the rules of a user's pack."""

import json
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from random import Random

import numpy as np
import pytest

import checker
from checker.evaluation.rules import Outcome
from checker.inputs.field_paths import CHARGE
from checker.packs.library import open_library
from checker.search.grid import Grid
from checker.search.solver import Goal, solve
from checker.units.display import typed_quantity
from checker.units.quantities import Quantity
from tests.designs import LB, changed, checked, result

FIELDS = open_library().fields


def draw_edges(rng):
    """Return the edges of some bands in kg, or in lb. A band or a gap may be as narrow as 0.3 %."""
    edges = [10 ** rng.uniform(-2, 1)]
    for _ in range(2 * rng.randrange(4)):
        edges.append(edges[-1] * (1 + 10 ** rng.uniform(-2.5, 0.5)))
    return edges


def banded(edges, unit=1.0):
    """Return the test of cases that pass up to their first edge, fail up to the second, and so on."""
    table = np.array([own + [np.inf] * (7 - len(own)) for own in edges]) * unit

    def test(cases, values):
        is_past = values[:, None] > table[cases]
        outcomes = np.where(is_past.sum(axis=1) % 2, Outcome.FAIL, Outcome.PASS)
        return outcomes.astype(np.int8), is_past.astype(np.int8)

    return test


def figure(value, rounding):
    return float(Context(4, rounding).create_decimal(Decimal(value)))


@pytest.mark.parametrize("trials_at_once", [1, 500, 20_000])
@pytest.mark.parametrize("unit", [1.0, LB])
def test_every_band_is_found_to_its_last_round_figure(trials_at_once, unit):
    rng = Random(27)
    edges = [draw_edges(rng) for _ in range(60)]
    grid = Grid.of(FIELDS[CHARGE], 4, np.full(len(edges), unit == LB))
    found = solve(banded(edges, unit), grid, Goal(), trials_at_once)
    for case, own in enumerate(edges):
        rows = found.cases == case
        assert found.last[rows] / unit == pytest.approx(
            [figure(edge, ROUND_FLOOR) for edge in own[::2]], rel=1e-12
        )
        assert found.first[rows][1:] / unit == pytest.approx(
            [figure(edge, ROUND_CEILING) for edge in own[1::2]], rel=1e-12
        )
    first = solve(banded(edges, unit), grid, Goal(is_first_only=True), trials_at_once)
    assert first.last == pytest.approx(found.first_of_each(len(edges)).last, rel=1e-12)


def test_each_figure_of_the_grid_reads_back_as_it_is_printed():
    rng = Random(3)
    amounts = [each for each in FIELDS.values() if each.is_amount and not each.computed]
    for field in amounts:
        for system in ("si", "ip"):
            grid = Grid.of(field, 3, np.array([system == "ip"]))
            drawn = [10 ** rng.uniform(-6, 6) for _ in range(10)]
            for value in grid.rounded(np.zeros(1, int), np.array([drawn]))[0].tolist():
                if field.minimum < value < field.maximum and not field.integer:
                    quantity = Quantity(value, field.dimension)
                    typed = typed_quantity(quantity, system, 3)
                    assert typed == typed_quantity(quantity, system, 8), field.path


DESIGN = {
    "standards": ["own"],
    "equipment": {"refrigerant": "R-32", "charge": "5 kg"},
    "spaces": [{"name": "Hall", "area": "10 m2", "height": "2 m"}],
}


def own_pack(write, *requirements):
    rules = [
        {"id": f"rule-{n}", "title": "Band", "source": "Ours", "basis": "primary", "require": each}
        | {"tags": ["charge-limit"], "for_each": "spaces"}
        for n, each in enumerate(requirements)
    ]
    definitions = {"density": "equipment.charge / space.volume"}
    return write(
        "own/pack.yaml", json.dumps({"id": "own", "definitions": definitions, "rules": rules})
    ).parent


NARROW_GAP = "density <= 0.06 kg/m3 or 0.061 kg/m3 < density <= 0.1 kg/m3"


def test_no_limit_reaches_across_a_narrow_gap(write):
    rules = own_pack(write, NARROW_GAP)
    limits = checker.find_limits(DESIGN, rules=rules)
    assert limits.to_dict()["max_charge"]["value"] == 1.2
    assert "After a gap, it passes again from 1.221 kg to 2 kg." in " ".join(
        limits.to_text().split()
    )
    assert limits.to_dict()["min_area"]["value"] == pytest.approx(5 / 0.06 / 2)
    failed = result(checked(DESIGN, rules=rules), "rule-0")
    assert failed["passing_charge"]["value"] == 1.2
    assert "a charge of at most 1.2 kg" in [fix["text"] for fix in failed["fixes"]]
    rows = write("rows.csv", "charge (kg),area (m2),height (m)\n5,10,2\n")
    [row] = checker.check_many(rows, "own", rules=rules).to_dict()["rows"]
    assert row["max_charge"]["value"] == 1.2


def test_a_range_is_the_stretch_of_the_designs_own_value(write):
    design, rules = changed(DESIGN, equipment__charge="1.99 kg"), own_pack(write, NARROW_GAP)
    [solved] = checker.find_limits(design, solve_for="charge", rules=rules).to_dict()["solved"]
    assert (solved["min"]["value"], solved["max"]["value"]) == (1.2200001, 2)


def test_a_narrow_window_between_two_rules_is_found_and_printed_inside_itself(write):
    rules = own_pack(write, "density >= 0.0700001 kg/m3", "density <= 0.0700003 kg/m3")
    limits = checker.find_limits(DESIGN, solve_for="charge", rules=rules)
    found = limits.to_dict()
    assert (found["max_charge"]["value"], found["gaps"]["max_charge"]["value"]) == (
        1.400006,
        1.4000019,
    )
    assert "at least 1.400002 kg, at most 1.400006 kg" in " ".join(limits.to_text().split())


def test_a_range_that_only_evidence_opens_says_so(write):
    write(
        "own/pack.yaml",
        """
        id: own
        rules:
          - id: vented
            title: Vented
            tags: [charge-limit]
            source: Ours
            basis: primary
            for_each: spaces
            routes:
              - {name: Small, require: equipment.charge <= 1 kg}
              - {name: Vented, require: space.exhaust >= 2 m3/s, confirm: The exhaust is interlocked.}
        """,
    )
    design = changed(DESIGN, spaces__0__exhaust="3 m3/s")
    limits = checker.find_limits(design, solve_for=["charge", "exhaust"], rules="own")
    found = limits.to_dict()
    assert "It holds only with a person's confirmation." in " ".join(limits.to_text().split())
    charge, exhaust = found["solved"]
    assert (charge["max"], charge["needs_evidence"]) == (found["max_charge"], False)
    assert (charge["max"]["value"], exhaust["min"]["value"], exhaust["needs_evidence"]) == (
        1,
        2,
        True,
    )


def test_a_last_date_is_found_inside_a_ban_whose_dates_are_worked_out(write):
    write(
        "own/pack.yaml",
        """
        id: own
        rules:
          - id: pause
            title: A pause of a week
            tags: [market-ban]
            source: Ours
            basis: primary
            applies: >
              dates.placed_on_market >= dates.manufactured + 1000 day
              and dates.placed_on_market < dates.manufactured + 1007 day
            require: equipment.charge <= 1 kg
        """,
    )
    design = changed(DESIGN, dates={"manufactured": "2030-01-01", "placed_on_market": "2030-06-01"})
    [last] = checked(design, rules="own")["timeline"]
    assert last["until"] == str(np.datetime64("2030-01-01") + 999)
