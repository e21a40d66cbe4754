"""The largest charge and the smallest room by risk, and what a changed rule does to the risk."""

import json

import numpy as np
import pytest

from checker.packs.library import open_library
from checker.search.curves import risk_curve
from checker.search.limits import charge_search
from tests.designs import YEAR, changed, checked, load, report, result
from tests.risk.bedroom import BEDROOM, FAST, frequency

RANGED = changed(BEDROOM, risk__stages__use__leaks=[FAST | {"frequency": "1e-4 to 2e-3 /year"}])


def outcome(design, **changes):
    return result(checked(changed(design, **changes)), "ignition-frequency")["outcome"]


def limits_by_risk(run, write, design, *options):
    path = write("d.json", json.dumps(design))
    done = run("limits", path, "--standard", "tolerable-risk", "--format", "json", *options)
    return json.loads(done.stdout)


def test_check_passes_at_the_limits_and_fails_just_beyond_them(run, write):
    found = limits_by_risk(run, write, RANGED)
    charge, area = found["max_charge"]["value"], found["min_area"]["value"]
    assert [outcome(RANGED, equipment__charge=f"{charge * k} kg") for k in (1, 1.01)] == [
        "pass",
        "fail",
    ]
    assert [outcome(RANGED, spaces__0__area=f"{area * k} m2") for k in (1, 0.99)] == [
        "pass",
        "fail",
    ]
    assert "tolerable-risk/uncertainty-band" in found["doubts"]


def test_the_limit_follows_an_overlays_threshold(run, write):
    threshold = "{value: 1e-9 /year, source: Our policy, basis: primary}"
    write(
        "own/pack.yaml",
        f"overlay: tolerable-risk\nparameters: {{tolerable_frequency: {threshold}}}",
    )
    charge = limits_by_risk(run, write, BEDROOM, "--rules", "own")["max_charge"]["value"]
    at_limit, beyond = (
        frequency(checked(changed(BEDROOM, equipment__charge=f"{charge * k} kg")))
        for k in (1, 1.01)
    )
    assert at_limit <= 1e-9 < beyond


def test_an_incomplete_assessment_gives_no_limit(run, write):
    found = limits_by_risk(run, write, changed(BEDROOM, ignition_sources=None))
    assert (found["status"]["max_charge"], found["missing"]) == ("unknown", ["ignition_sources"])


def test_the_curve_lies_just_inside_the_limit_and_inside_its_band():
    curve = risk_curve(charge_search(load(RANGED), open_library(), []), 34.0, 1e-8 / YEAR)
    assert (curve.lowest < curve.charges).all() and (curve.charges < curve.highest).all()
    assert (np.diff(curve.charges) > 0).all()
    for area, charge in zip(curve.areas[::2], curve.charges[::2], strict=True):
        room = changed(RANGED, spaces__0__area=f"{area} m2")
        assert [outcome(room, equipment__charge=f"{charge * k} kg") for k in (1, 1.06)] == [
            "pass",
            "fail",
        ]


def test_the_report_draws_the_curve_beside_the_standards_line():
    design = changed(RANGED, equipment__type="split", equipment__application="comfort")
    html = report(design, "iec-60335-2-40", "tolerable-risk").to_html()
    assert all(f">{label}<" in html for label in ("By risk", "Band of the risk", "iec-60335-2-40"))


def test_a_diff_shows_the_risk_of_the_designs_that_it_admits(run, write):
    base = changed(
        BEDROOM,
        equipment__type="split",
        equipment__application="comfort",
        equipment__mounting="floor",
    )
    write("base.json", json.dumps(base))
    write("rows.csv", "name,charge (g)\nSmall,100\nLarge,220\n")
    volume = "{value: 6 m3, source: A proposal, basis: primary}"
    write("own/pack.yaml", f"overlay: iec-60335-2-40\nparameters: {{m1_volume: {volume}}}")
    command = (
        "rules",
        "diff",
        "iec-60335-2-40",
        "own",
        "--designs",
        "rows.csv",
        "--base",
        "base.json",
    )
    (moved,) = json.loads(run(*command, "--format", "json").stdout)["effect"]["moved"]
    alone = frequency(checked(changed(base, equipment__charge="220 g")))
    assert (moved["name"], moved["ignitions_per_year"]) == ("Large", pytest.approx(alone))
    assert "The change admits 1 design" in " ".join(run(*command).stdout.split())
