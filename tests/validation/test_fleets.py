"""Maclaine-cross's fleets and statistics."""

import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from checker.models import poisson
from checker.models.fleets import SURVIVAL, in_service
from tests.designs import EXAMPLES, assessed, changed, example, report, result

TABLES = {
    "australian": (
        1,
        [8.6, 39.0, 85.5, 146.4, 212.6, 271.0, 329.1],
        [8.6, 47.6, 133.1, 279.6, 492.1, 763.1, 1092.2],
    ),
    "us": (
        0,
        [220, 492, 689, 1138, 1664, 2048, 2779, 3849, 4193, 4670],
        [220, 713, 1402, 2539, 4204, 6252, 9031, 12880, 17073, 21742],
    ),
}
CAR = example("car-hydrocarbon")


def fleet(run, name, *options):
    return json.loads(
        run(
            "fleet",
            EXAMPLES / "fleet" / f"{name}-cars.csv",
            "--charge-life",
            "5 year",
            "--format",
            "json",
            *options,
        ).stdout
    )


@pytest.mark.parametrize("name", TABLES)
def test_tables_1_and_2_to_the_printed_digit(run, name):
    digits, units, usage = TABLES[name]
    years = fleet(run, name)["years"]
    half = 0.5001 * 10**-digits
    assert [year["units_in_service"] / 1e3 for year in years] == pytest.approx(units, abs=half)
    # The paper's consumption is rounded in print, and the running sum accumulates that error.
    assert [year["usage"]["value"] / 1e3 for year in years] == pytest.approx(usage, abs=3 * half)


def test_the_published_uncertainties_and_the_fixed_life(run):
    for name, charge, uncertainties, fixed_life_ratio in (
        ("australian", "10%", (0.36, 0.33), 1.31),
        ("us", "20%", (0.37, 0.36), 1.22),
    ):
        found = fleet(run, name, "--uncertainty", "10%", charge, "30%")
        assert (found["units_uncertainty"], found["usage_uncertainty"]) == pytest.approx(
            uncertainties, abs=0.015
        )
        assert fleet(run, name, "--life-curve", "fixed")["units_in_service"] / found[
            "units_in_service"
        ] == pytest.approx(fixed_life_ratio, abs=0.005)


def test_section_6(run):
    us = fleet(run, "us", "--incidents", 0, "--confidence", 0.999, "--predicted", "0.25e-6 /year")
    assert us["upper_bound"] == {"value": pytest.approx(3.2e-7, abs=5e-9), "unit": "1/year"}
    assert (
        round(us["predictions"][0]["expected"], 1),
        round(us["predictions"][0]["chance_at_most"], 4),
    ) == (5.4, 0.0044)
    none, ten = (
        fleet(run, "australian", "--incidents", n, "--predicted", "0.45e-4 /year")["predictions"][0]
        for n in (0, 10)
    )
    assert (round(none["expected"]), none["chance_at_most"]) == (
        49,
        pytest.approx(4e-22, abs=0.55e-22),
    )
    # The paper's 1.4e-11 is for a mean rounded to 49.
    assert (f"{ten['chance_at_most']:.1e}", f"{poisson.at_most(10, 49):.1e}") == (
        "1.3e-11",
        "1.4e-11",
    )


@given(st.integers(0, 30) | st.integers(0, 10**6), st.floats(0.5, 0.999999))
def test_the_bounds_agree_with_scipy(count, confidence):
    assert poisson.upper_mean(count, confidence) == pytest.approx(
        stats.chi2.ppf(confidence, 2 * count + 2) / 2, rel=1e-7
    )
    assert poisson.lower_mean(count, confidence) == pytest.approx(
        stats.chi2.ppf(1 - confidence, 2 * count) / 2 if count else 0, rel=1e-7
    )


@given(
    st.lists(st.floats(0, 1e7), min_size=1, max_size=20),
    st.floats(1, 15),
    st.sampled_from(list(SURVIVAL)),
)
def test_a_fleet_whose_sales_stop_goes_to_zero_and_never_below(sales, life, curve):
    units = in_service(np.array(sales + [0] * 400), life, curve)
    assert units.min() >= 0 and units[-1] < 1e-3
    assert (np.diff(units[len(sales) :]) <= 1e-6).all()


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("2001,1,200\n2003,1,200", "A3: year: 2003 follows a gap"),
        ("2001,1,200\n2001,1,200", "2001 is repeated"),
        ("2001,-1,200", "B2: consumption"),
        ("2001,1,0", "more than 0 g"),
        ("2001,,200", "is empty"),
        ("2001,0,200", "no unit in service"),
    ],
)
def test_a_bad_table_is_named(write, run, rows, message):
    done = run(
        "fleet",
        write("f.csv", f"year,consumption (t),charge (g)\n{rows}"),
        "--charge-life",
        "5 year",
    )
    assert (done.exit_code, message in done.stderr) == (2, True), done.stderr


def test_sales(write, run):
    done = run(
        "fleet",
        write("f.csv", "Year;Sales\n2002;2000\n2001;1000"),
        "--charge-life",
        "10 year",
        "--life-curve",
        "fixed",
        "--format",
        "json",
    )
    assert json.loads(done.stdout)["usage"] == {"value": 4000, "unit": "year"}


def test_the_cars_estimate_stands_beside_its_record():
    done = report(CAR)
    risk = done.to_dict()["risk"]
    assert risk["ignition_frequency"]["value"] == pytest.approx(1e-4)
    assert [leak["model"].split()[1] for leak in risk["leaks"]] == ["small", "jet,", "brief"]
    assert {p["judgement"] for p in risk["record"]["predictions"]} == {"too high"}
    assert (done.verdict, "too short to show 1 × 10⁻⁸" in " ".join(done.to_text().split())) == (
        "fail",
        True,
    )


def test_a_leak_that_can_burn_needs_its_chance_of_ignition():
    found = assessed(
        changed(CAR, risk__stages__use__leaks=[{"frequency": "1e-9 /year", "rate": "1 mg/s"}])
    )
    assert result(found, "ignition-frequency")["missing"] == [
        "risk.stages.use.leaks[0].ignition_probability"
    ]
