import json

import pytest

from tests.designs import (
    EXAMPLES,
    assessed,
    changed,
    example,
    report,
    result,
    supplied_clouds,
)
from tests.trees.models import answers

LEAK = EXAMPLES / "trees" / "leak-response.yaml"


def not_cleared(motor=0.01):
    alone, common = 0.045, 0.005
    detected = (1 - common) * (1 - 3 * alone**2 + 2 * alone**3)
    return 1 - detected * (1 - 1e-4) * (1 - motor**2)


def test_voting_common_cause_and_sub_trees(run):
    assert answers(run, LEAK, "--top", "not_cleared")["probability"] == pytest.approx(not_cleared())


def test_event_tree_sequences(run):
    outcomes = answers(run, LEAK)["outcomes"]
    assert outcomes["ignition"]["value"] == pytest.approx(
        3e-3 * not_cleared() * (0.98 * 1e-3 + 0.02 * 0.02)
    )
    assert outcomes["ignition"]["value"] + outcomes["safe"]["value"] == pytest.approx(3e-3)


def test_a_sweep_changes_every_use_of_a_parameter(run):
    found = answers(run, LEAK, "--top", "not_cleared", "--sweep", "fan_failure=0.1,0.5")["sweeps"][
        "fan_failure"
    ]
    assert [point["result"] for point in found] == pytest.approx(
        [not_cleared(0.1), not_cleared(0.5)]
    )


def test_everything_on_request(run):
    asked = (
        "--top",
        "not_cleared",
        "--cut-sets",
        "--importance",
        "--threshold",
        "0.011",
        "--sensitivity",
        "--simulate",
        "200000",
    )
    found = answers(run, LEAK, *asked)
    assert (found["cut_set_count"], found["cut_sets"][0]["events"]) == (6, ["sensors.common"])
    assert found["importance"][0]["event"] == "sensors.common"
    assert 0 < found["uncertainty"]["exceedance"] < 1
    assert found["simulation"]["interval"][0] < not_cleared() < found["simulation"]["interval"][1]
    assert "├─ [2 of 3] not_detected" in run("tree", LEAK, *asked, "--show").stdout


def test_a_tree_that_is_not_solved_in_time_can_be_simulated(run):
    asked = (LEAK, "--top", "not_cleared", "--time-limit", "0")
    for more in ([], ["--simulate", "10", "--importance"], ["--simulate", "10", "--show"]):
        done = run("tree", *asked, *more)
        assert done.exit_code == 2
        assert "not solved in 0 s; estimate one gate with --simulate" in done.stderr
    found = answers(run, *asked, "--simulate", "200000")
    assert found["probability"] is None
    assert "only a simulation's estimate" in found["caveats"][0]
    assert found["simulation"]["interval"][0] < not_cleared() < found["simulation"]["interval"][1]
    assert "by simulation: 0.01" in run("tree", *asked, "--simulate", "200000").stdout


def test_a_design_can_name_its_own_tree(write, run):
    write(
        "trees/own.yaml",
        "events: {leak: equipment.charge / 1e8 kg, spark: 0.5}\ngates: {top: {and: [leak, spark]}}",
    )
    design = changed(
        supplied_clouds(), standards=["tolerable-risk"], risk={"model": "trees/own.yaml"}
    )
    found = json.loads(run("check", write("d.json", json.dumps(design)), "--format", "json").stdout)
    assert (found["verdict"], found["risk"]["ignition_frequency"]["value"]) == (
        "pass",
        pytest.approx(1.5e-9),
    )

    found = json.loads(
        run(
            "check",
            write("d.json", json.dumps(changed(design, equipment__charge=None))),
            "--format",
            "json",
        ).stdout
    )
    assert result(found, "ignition-frequency")["missing"] == ["equipment.charge"]
    assert "needs equipment.charge from a design" in run("tree", "trees/own.yaml").stderr


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        (
            "events: {a: 0.1}\ngates:\n  g: {or: [a, h]}\n  h: {and: [a, {not: g}]}",
            3,
            "cycle: g -> h -> g",
        ),
        ("events: {pump: 0.1}\ngates:\n  g: {or: [pumpp]}", 3, 'did you mean "pump"'),
        ("gates: {g: {or: [a]}}\nevents:\n  a: 1.2", 3, "1.2 is not between 0 and 1"),
        ("events: {a: -0.1}", 1, "not between 0 and 1"),
        ("events: {a: 1e-3 /year}", 1, "is a frequency"),
        ("gates: {g: {or: [a]}}\nstates:\n  mode: {a: 0.5, b: 0.4}", 3, "add up to 0.9, not to 1"),
        ("events: {a: 0.1}\ngates: {a: {or: [a]}}", 2, "already defined"),
        ("events: {a: 0.1}\ngates: {g: {at_least: 2, of: [a]}}", 2, "from 1 to 1"),
        ("events: {a: 0.1}\ngates: {g: {and: [a], or: [a]}}", 2, "a gate has one of"),
        (
            "events: {a: {probability: {distribution: uniform, min: 0.2, max: 0.1}}}",
            1,
            "rising order",
        ),
        (
            "events: {a: 0.1, b: 0.2}\ncommon_cause: {c: {members: [a, b], beta: 0.1}}",
            2,
            "same probability",
        ),
        ("subtrees: {s: {top: g, gates: {g: {use: s}}}}\ngates: {top: {use: s}}", 1, "uses itself"),
        (
            "events: {a: 0.1}\nevent_trees: {t: {frequency: 1 /year, ask: a, yes: bad}}",
            2,
            'both "yes" and "no"',
        ),
        ("events: {a: risk.ignition_frequency * 1 year}", 1, "cannot read"),
    ],
)
def test_an_error_in_a_tree_is_reported_with_its_line(write, run, content, line, cause):
    done = run("tree", write("t.yaml", content))
    assert done.exit_code == 2
    assert f"t.yaml:{line}: " in done.stderr
    assert cause in done.stderr


def test_sub_trees_cannot_multiply_past_the_limit(write, run):
    content = "subtrees:\n  a: {top: e, events: {e: 0.1}}\n  b: {top: g, gates: {g: {use: a, copies: 1000}}}\ngates: {top: {use: b, copies: 1000}}"
    assert "too large: it has more than 5,000" in run("tree", write("t.yaml", content)).stderr


@pytest.mark.parametrize("section", ["events", "parameters"])
def test_a_section_beyond_its_limit_is_refused_before_it_is_read(write, run, section):
    content = json.dumps({section: {f"n{n}": [] for n in range(5001)}})
    assert f"more than 5,000 {section}" in run("tree", write("t.yaml", content)).stderr


CHILLER = example("chiller-a")


def frequency(**changes):
    return assessed(changed(CHILLER, **changes))["risk"]["ignition_frequency"]["value"]


def test_the_chiller_model_follows_the_design():
    assert (
        frequency(spaces__0__area="5000 ft2")
        < frequency()
        < frequency(risk__chiller__dispersed_share=None)
    )
    assert frequency(risk__chiller__leak_frequency="0.2 /year") > frequency()


def test_the_chiller_model_says_where_it_does_not_hold():
    found = assessed(changed(CHILLER, equipment__refrigerant="R-290"))
    assert any("assumes class 2L" in note for note in found["risk"]["notes"])
    assert result(found, "model-range")["outcome"] == "review"
    assert result(assessed(CHILLER), "model-range")["outcome"] == "not_applicable"


@pytest.mark.parametrize(
    "path",
    [
        "risk.chiller.type",
        "risk.chiller.units",
        "spaces",
        "equipment.charge",
        "installation.location",
    ],
)
def test_with_an_input_missing_the_chiller_has_only_a_lower_bound(path):
    found = assessed(changed(CHILLER, **{path.replace(".", "__"): None}))
    assert (found["risk"]["ignition_frequency"], found["risk"]["missing"]) == (None, [path])
    assert found["risk"]["at_least"]["value"] <= frequency()
    assert found["verdict"] != "pass"


def test_the_chiller_report():
    html = report(CHILLER).to_html()
    for part in (
        "reconstruction",
        "By operating state",
        "Minimal cut sets",
        "Input high",
        "5th to 95th percentile",
        "US miner",
        "Warranty records",
        "Fault tree, drawing 1",
    ):
        assert part in html
