"""Shared evidence clears only what it was found for, and a shared failure stays."""

import pytest

from tests.designs import SIGNED, changed
from tests.merging.shared_designs import BASE, project, with_equipment


@pytest.mark.parametrize(("other_load", "counts"), [("5 W", True), ("9 kW", False)])
def test_evidence_does_not_clear_another_part_of_the_same_name(check, other_load, counts):
    relay, propane = (
        {"name": "Relay", "type": "electrical"},
        {"refrigerant": "R-290", "charge": "200 g"},
    )
    systems = [
        (room, {"equipment": propane, "ignition_sources": [relay | {"switched_load": load}]})
        for room, load in (("A", "5 W"), ("B", other_load))
    ]
    code, said = check(
        project(
            *systems,
            equipment__refrigerant=None,
            evidence={"sparking-parts": SIGNED | {"subjects": ["Relay"]}},
        )
    )
    assert (code == 0, 'holds for one item called "Relay"' not in said) == (counts, counts)


@pytest.mark.parametrize(
    ("key", "entry", "tie"),
    [
        ("room-charge", {"deviation": "It was tested in room A."}, "system"),
        ("plausibility/mixed-concentration", {"subjects": ["A"]}, "charge"),
    ],
)
def test_a_deviation_is_for_one_system_and_an_assessment_for_one_charge(check, key, entry, tie):
    systems = [("A", {"equipment": {"charge": charge}}) for charge in ("6 kg", "12 kg")]
    code, said = check(project(*systems, evidence={key: SIGNED | entry}))
    assert (code, f"holds for one {tie}" in said) == (1, True)


@pytest.mark.parametrize(
    ("rule", "subject", "own", "code"),
    [
        ("room-charge", "A", {}, 1),
        ("room-charge", "B", {}, 1),
        ("sparking-parts", "Relay", {}, 1),
        ("sparking-parts", "Relay", {"ignition_sources": []}, 3),
    ],
)
def test_a_recorded_failure_counts_for_some_system(check, rule, subject, own, code):
    failure = {rule: SIGNED | {"subjects": [subject], "outcome": "fail"}}
    relay = [{"name": "Relay", "type": "electrical"}]
    own = own | {"equipment": {"charge": "2 kg"}}
    assert check(project(("A", own), ignition_sources=relay, evidence=failure))[0] == code


@pytest.mark.parametrize("empty", [{}, None])
def test_empty_evidence_erases_no_failure(check, over, empty):
    failed = with_equipment({"charge": "1 kg"}) | {
        "evidence": {"room-charge": SIGNED | {"outcome": "fail"}}
    }
    assert over({"evidence": empty}, failed)[0] == 1
    assert check(failed | {"systems": [{"name": "S", "serves": ["A"], "evidence": empty}]})[0] == 1


def test_a_leak_test_does_not_count_for_another_charge(check):
    evidence = dict.fromkeys(("surrounding-concentration-test", "cabinet-ignition-sources"), SIGNED)
    equipment = {"type": "cabinet", "application": "commercial-refrigeration", "sealed": True}
    cabinet = changed(
        BASE,
        standards=["iec-60335-2-89"],
        equipment=equipment | {"refrigerant": "R-290", "charge": "160 g"},
        spaces__0__area="100 m2",
        evidence=evidence,
    )
    code, said = check(cabinet, "", "--sweep", "charge=490 g")
    assert (check(cabinet)[0], code) == (0, 3)
    assert '"cabinet-ignition-sources" in Report TH-7 is out of date' in said
