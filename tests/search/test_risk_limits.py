"""The largest charge and the smallest room by risk, and what a changed rule does to the risk."""

import json
import re

import numpy as np
import pytest

import checker
from checker.packs.library import open_library
from checker.search.curves import risk_curve
from checker.search.grid import search_data
from checker.search.limits import charge_search
from checker.search.trials import Trials
from tests.designs import YEAR, assessed, changed, load, report, result
from tests.risk.bedroom import BEDROOM, FAST, SOCKET, frequency

RANGED = changed(BEDROOM, risk__stages__use__leaks=[FAST | {"frequency": "1e-4 to 2e-3 /year"}])


def outcome(design, **changes):
    return result(assessed(changed(design, **changes)), "ignition-frequency")["outcome"]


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
        frequency(assessed(changed(BEDROOM, equipment__charge=f"{charge * k} kg")))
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
    alone = frequency(assessed(changed(base, equipment__charge="220 g")))
    assert (moved["name"], moved["ignitions_per_year"]) == ("Large", pytest.approx(alone))
    assert "The change admits 1 design" in " ".join(run(*command).stdout.split())


LAMP = SOCKET | {"name": "Lamp", "presence": "0.2 to 1", "operations": "0.1 to 10 /day"}
LIVED_IN = changed(BEDROOM, risk__surroundings="bedroom", equipment__charge="150 g")
WITH_FAN = changed(
    BEDROOM,
    equipment__circulation="continuous",
    equipment__circulation_airflow="100 m3/h",
    risk__reliability__ventilation__failure_on_demand=0.001,
    risk__stages__use__leaks=[FAST | {"frequency": "7.1e-5 to 1.42e-3 /year"}],
)


def failing(design, place, value, unit):
    """Return the rules that an ordinary check fails with this value."""
    found = assessed(changed(design, **{place: f"{value!r} {unit}".removesuffix(" 1")}))
    return {each["rule"] for each in found["results"] if each["outcome"] == "fail"}


@pytest.mark.parametrize(
    ("design", "name", "place", "end"),
    [
        (RANGED, "charge", "equipment__charge", "max"),
        (RANGED, "area", "spaces__0__area", "min"),
        (RANGED, "release_height", "equipment__release_height", "min"),
        (
            changed(BEDROOM, equipment__refrigerant={"name": "R-290"}),
            "lfl",
            "equipment__refrigerant__lfl",
            "min",
        ),
        (WITH_FAN, "circulation_airflow", "equipment__circulation_airflow", "min"),
        # Other items of the same list keep their ranges, and the libraries' items keep their values.
        (
            changed(RANGED, ignition_sources=[SOCKET, LAMP], equipment__charge="150 g"),
            "ignition_sources[0].operations",
            "ignition_sources__0__operations",
            "max",
        ),
        (LIVED_IN, "ignition_sources[0].operations", "ignition_sources__0__operations", "max"),
    ],
)
def test_a_range_by_risk_passes_at_its_end_and_fails_just_beyond(design, name, place, end):
    [solved] = checker.find_limits(design, solve_for=name).to_dict()["solved"]
    assert solved["status"] == "limited"
    value, unit = solved[end]["value"], solved[end]["unit"]
    beyond = value * (1.0011 if end == "max" else 0.9989)
    assert not failing(design, place, value, unit)
    assert "ignition-frequency" in failing(design, place, beyond, unit)


def test_a_range_stops_at_a_criterion_on_the_risk_that_has_no_tag(write):
    bound = "{value: 1e-12 /year, source: Our policy, basis: primary}"
    overlay = f"overlay: tolerable-risk\nparameters: {{broadly_acceptable_death: {bound}}}"
    rules, design = write("own/pack.yaml", overlay).parent, changed(BEDROOM, risk__time_present=1)
    text = checker.find_limits(design, solve_for="charge", rules=rules).to_text()
    grams = float(re.search(r"at most (\S+) g +tolerable-risk individual-risk", text)[1])
    found = (
        assessed(changed(design, equipment__charge=f"{grams * k} g"), rules=rules)
        for k in (1, 1.0011)
    )
    assert [result(each, "individual-risk")["outcome"] for each in found] == ["pass", "fail"]


def test_an_incomplete_assessment_gives_no_range():
    found = checker.find_limits(
        changed(BEDROOM, ignition_sources=None), solve_for="circulation_airflow"
    )
    [solved] = found.to_dict()["solved"]
    assert (solved["status"], solved["missing"]) == ("unknown", ["ignition_sources"])


@pytest.mark.parametrize("path", search_data()["assessed_together"])
def test_values_that_are_assessed_together_get_the_risk_that_each_gets_alone(path):
    design = changed(WITH_FAN, mitigation={"detector": True, "time_to_detect": "30 s"})
    design = changed(design, risk__reliability__detection__failure_on_demand=0.01)
    tester = charge_search(
        load(design), open_library(), [open_library().pack("tolerable-risk")], True
    ).tester(path)

    def frequencies(*values):
        decisions = tester.decide(Trials.of({path: np.array(values)}))
        [own] = (each for each in decisions if each.rule.id == "ignition-frequency")
        return own.judgement.scope.lookup("risk.ignition_frequency").low.tolist()

    values = (1e-3, 0.3, 2.0, 20.0)
    alone = [frequencies(value)[0] for value in values]
    assert frequencies(*values) == pytest.approx(alone, rel=1e-6, abs=0)
    assert len(set(alone)) > 1


def test_a_range_and_the_limit_by_risk_agree():
    found = checker.find_limits(RANGED, solve_for=["charge", "area"]).to_dict()
    charge, area = found["solved"]
    assert (charge["max"], area["min"]) == (found["max_charge"], found["min_area"])


def test_an_input_that_the_risk_does_not_depend_on_has_no_range():
    with pytest.raises(checker.InputError, match="no rule of these standards limits"):
        checker.find_limits(BEDROOM, solve_for="design_dry_bulb")
