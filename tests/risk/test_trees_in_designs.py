"""A design's own tree gives no pass that rests on a slip in the tree."""

import json
from pathlib import Path

import pytest
import yaml

import checker

EVENTS = "events: {a: 1e-5, b: 1e-5}\ngates: {g: {and: [a, b]}}\n"
ONLY_EVENTS = "events: {a: 1e-5}\n"
# The mean of p² is exp(σ²) = 7.1 times the square of its mean, with σ = ln(10) / 1.645.
SHARED = """parameters: {p: {value: 5e-5, error_factor: 10}}
events: {a: p, b: p}
gates: {g: {and: [a, b]}}"""
RARE = "event_trees:\n  small: {frequency: 1e-6 /year, ask: a, yes: ignition, no: no-ignition}\n"
RATE = """<opsa-mef><define-fault-tree name="t"><define-gate name="top"><basic-event name="a"/></define-gate>
<define-basic-event name="a"><mul><parameter name="f"/><float value="0.001"/></mul></define-basic-event>
<define-parameter name="f" unit="{}"><float value="1e-6"/></define-parameter></define-fault-tree></opsa-mef>"""

LAW = """<opsa-mef><define-fault-tree name="t"><define-gate name="top"><basic-event name="a"/></define-gate>
<define-basic-event name="a"><exponential><parameter name="f"/><parameter name="t"/></exponential></define-basic-event>
<define-parameter name="f" unit="years-1"><float value="1e-9"/></define-parameter>
<define-parameter name="t" unit="{}"><float value="{}"/></define-parameter></define-fault-tree></opsa-mef>"""


@pytest.fixture
def design(write):
    def with_tree(tree):
        name = write("t.xml" if tree.startswith("<") else "t.yaml", tree)
        data = {
            "standards": ["tolerable-risk"],
            "equipment": {"refrigerant": "R-32"},
            "risk": {"model": str(name)},
        }
        return write("d.json", json.dumps(data))

    return with_tree


@pytest.mark.parametrize(
    ("tree", "verdict"),
    [
        (EVENTS + RARE, "review"),
        (ONLY_EVENTS + RARE, "pass"),
        (EVENTS, "pass"),
        ("top: a\n" + EVENTS.replace("1e-5", "1e-9"), "review"),
        (EVENTS.replace("a: 1e-5", "a: 0"), "review"),
        (SHARED, "review"),
        *(
            (
                ONLY_EVENTS
                + RARE
                + f"  large: {{frequency: 1 /year, ask: a, yes: {name}, no: safe}}",
                "review",
            )
            for name in ("uncontrolled_fire", "not_detected_ignition", "Brand")
        ),
        (
            ONLY_EVENTS + RARE + "  large: {frequency: 1 /year, ask: a, yes: Ignition, no: safe}",
            "review",
        ),
        (
            ONLY_EVENTS + RARE + "  large: {frequency: 1 /year, ask: a, yes: igniton, no: safe}",
            "review",
        ),
        (
            ONLY_EVENTS + RARE + "  large: {frequency: 1 /year, ask: a, yes: explosion, no: safe}",
            "review",
        ),
        (
            ONLY_EVENTS + RARE + "  large: {frequency: 1 /year, ask: a, yes: no-fire, no: safe}",
            "pass",
        ),
        (LAW.format("hours", 24), "review"),
        (LAW.format("hours", 8760), "pass"),
        (LAW.format("years", 1), "pass"),
        ("top: g\n" + EVENTS + RARE, "review"),
        (RATE.format("years-1"), "pass"),
        (RATE.format("hours-1"), "review"),
        (RATE.format("fit"), "review"),
    ],
)
def test_a_result_that_may_leave_ignitions_out_needs_a_review(design, tree, verdict):
    assert checker.check(design(tree)).verdict == verdict


def test_the_confirmation_of_an_event_lapses_with_its_probability(run, design):
    tree = "top: a\nevents: {{a: {{probability: {}, source: none, basis: unconfirmed}}}}"
    run("rules", "confirm", design(tree.format("2e-9")), "-o", "sheet.yaml")
    sheet = yaml.safe_load(Path("sheet.yaml").read_text(encoding="utf-8"))
    assert "probability 2e-9" in [item["value"] for item in sheet["items"]]
    sheet["items"] = [item | {"finding": "accepted"} for item in sheet["items"]]
    signature = {"by": "Example Test House", "date": "2026-01-05", "edition": "Field data"}
    Path("sheet.yaml").write_text(json.dumps(sheet | signature), encoding="utf-8")
    found = [
        checker.check(design(tree.format(p)), rules="sheet.yaml").provisional
        for p in ("2e-9", "1e-12")
    ]
    assert found == [False, True]


def test_the_report_lists_the_outcomes_that_it_does_not_count(design):
    tree = EVENTS + RARE + "  large: {frequency: 1 /year, ask: a, yes: bang, no: safe}"
    assert (
        "not counted as ignitions: bang, no-ignition, safe."
        in checker.check(design(tree)).to_json()
    )
