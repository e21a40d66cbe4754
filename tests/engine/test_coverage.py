"""Nothing that is given is ignored, and a pass gets a second opinion."""

import pytest

from tests.designs import SIGNED, assessed, changed, report, result
from tests.engine.splits import IEC, MONOBLOC, PACKAGED, SPLIT, open_rules

OPEN_SITE = {
    "kind": "open",
    "distance_to_openings": "2 m",
    "distance_to_drains": "2 m",
    "distance_to_ignition_sources": "2 m",
}
FRIDGE = {
    "standards": ["iec-60335-2-24"],
    "equipment": {
        "application": "household-refrigeration",
        "refrigerant": "R-600a",
        "charge": "60 g",
        "leak_test_peak": "10 %",
    },
    "spaces": [{"name": "Kitchen", "area": "9 m2"}],
}


@pytest.mark.parametrize("design", [SPLIT, PACKAGED, FRIDGE])
def test_the_companion_is_silent_when_all_is_well(design):
    found = assessed(design)
    assert found["verdict"] == "pass"
    assert [standard["id"] for standard in found["standards"]] == design["standards"]
    assert {r["standard"] for r in found["results"]} == set(design["standards"])


def test_a_room_that_no_rule_judged_is_a_review_that_says_why():
    design = changed(MONOBLOC, installation__outdoor_site=OPEN_SITE)
    assert assessed(design)["verdict"] == "pass"
    found = assessed(changed(design, spaces=SPLIT["spaces"]))
    assert open_rules(found) == {"room-not-judged"}
    reason = result(found, "room-not-judged", "Bedroom")["reason"]
    assert f"Skipped by {IEC} room-charge" in reason
    assert "whether a leak can enter a room" in reason


def test_a_source_that_no_rule_judged_is_a_review_unless_another_standard_judges_it():
    design = changed(FRIDGE, ignition_sources=[{"type": "hot-surface", "temperature": "90 °C"}])
    assert open_rules(assessed(design)) == {"source-not-judged"}
    assert "source-not-judged" not in open_rules(assessed(design, "iec-60335-2-24", "en-1127-1"))


def test_an_exemption_decides_a_room_and_is_shown():
    done = report(changed(SPLIT, equipment__charge="150 g"))
    assert done.verdict == "pass"
    assert result(done.to_dict(), "any-room-charge", "Bedroom")["outcome"] == "not_applicable"
    assert "EXEMPT A charge up to m1 may go in any room" in " ".join(done.to_text().split())


def test_an_exemption_makes_no_pass_by_itself():
    assert assessed(changed(SPLIT, equipment__refrigerant="R-410A"))["verdict"] == "not_applicable"


@pytest.mark.parametrize(
    ("require", "unjudged"),
    [("equipment.charge <= 1 kg", True), ("all(space.area >= 9 m2 for space in spaces)", False)],
)
def test_an_own_rule_judges_the_rooms_that_it_goes_through(write, require, unjudged):
    pack = f"""
        id: own
        rules:
          - {{id: cap, title: Cap, tags: [charge-limit], source: Ours, basis: primary, require: "{require}"}}
        """
    found = assessed(SPLIT, "own", rules=[write("own/pack.yaml", pack).parent])
    assert open_rules(found) == ({"room-not-judged"} if unjudged else set())


def test_an_input_that_nothing_read_is_listed():
    found = assessed(changed(SPLIT, equipment__air_reach="2 m", enclosure={"airflow": "9 m3/h"}))
    assert {"equipment.air_reach", "enclosure.airflow"} <= set(found["unused"])
    assert not {"equipment.charge", "equipment.type", "spaces[0].area"} & set(found["unused"])


def test_a_pass_above_the_lfl_is_a_review():
    """300 g in 7 m³ is 43 g/m³, and the LFL is 38 g/m³."""
    assert open_rules(assessed(changed(SPLIT, spaces__0__volume="7 m3"))) == {"mixed-concentration"}
    assert assessed(changed(SPLIT, spaces__0__volume="8 m3"))["verdict"] == "pass"


@pytest.mark.parametrize("size", [{"area": "6 m2", "height": "2.5 m"}, {"area": "6 m2"}, {}])
def test_leaving_out_the_size_does_not_escape_the_second_opinion(size):
    room = {"default_charge": "13 kg"} | size
    found = assessed(changed(PACKAGED, equipment__charge="13 kg", spaces=[room]))
    assert open_rules(found) - {"default-charge-and-room"} == {"mixed-concentration"}


def test_a_small_charge_above_the_lfl_stays_a_pass_with_a_note():
    """150 g in 2.5 m³ is 60 g/m³, which is 1.58 times the LFL."""
    done = report(changed(SPLIT, equipment__charge="150 g", spaces__0__area="1 m2"))
    assert done.verdict == "pass"
    assert "1.58 times the LFL" in done.to_text()


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"installation__location_class": "III"}, "type-and-location-class"),
        ({"installation__location": "outdoors"}, "type-and-location"),
        ({"spaces__0__lowest_basement": True}, "basement-and-ground"),
        ({"mitigation": {"alarm": True, "detector": False}}, "mitigation-and-detector"),
        ({"equipment__safety_group": "A2L"}, "plate-and-refrigerant"),
    ],
)
def test_evidence_cannot_settle_a_contradiction(changes, rule):
    evidence = {rule: SIGNED | {"subjects": ["Bedroom"]}}
    found = assessed(changed(SPLIT, evidence=evidence, **changes))
    assert result(found, rule)["outcome"] == "review"


def test_evidence_can_settle_what_is_only_unusual():
    tall = changed(SPLIT, equipment__mounting="floor", equipment__release_height="1.9 m")
    assert open_rules(assessed(tall)) == {"mounting-and-release-height"}
    settled = changed(tall, evidence={"mounting-and-release-height": SIGNED})
    assert assessed(settled)["verdict"] == "pass"


def test_an_outdoor_unit_is_asked_about_its_site_and_never_for_rooms():
    found = assessed(MONOBLOC)
    assert open_rules(found) == {"outdoor-site", "protective-zone"}
    assert not any(r["missing"] for r in found["results"])
    assert assessed(changed(MONOBLOC, installation__below_ground=True))["verdict"] == "fail"


def test_a_report_with_the_companion_verifies(run, write):
    report(changed(SPLIT, spaces__0__volume="7 m3")).save("report.json")
    assert run("verify", "report.json").exit_code == 0
