"""Each credit is sized and shown, and counts only where a route relies on it."""

import json

import pytest

from tests.designs import SIGNED, assessed, changed, limits, report, result, value
from tests.engine.splits import DETECTOR, IEC, MONOBLOC, PACKAGED, SPLIT, open_rules

VALVES = DETECTOR | {"shut_off_valves": True, "releasable_charge": "250 g"}
BOOTH = changed(
    SPLIT,
    equipment__type="vrf",
    equipment__refrigerant="R-32",
    equipment__charge="30 kg",
    equipment__mounting="ceiling",
    equipment__enhanced_tightness=True,
    equipment__indoor_units=4,
    mitigation=DETECTOR | {"alarm": True},
    spaces__0__area="4 m2",
    evidence={"tightness-construction": SIGNED},
)


def test_valves_need_evidence_only_where_the_limit_needs_them():
    assert assessed(changed(SPLIT, mitigation=VALVES), f"{IEC}:7")["verdict"] == "pass"
    larger = changed(SPLIT, mitigation=VALVES, equipment__charge="900 g")
    assert open_rules(assessed(larger, f"{IEC}:7")) == {"valve-construction"}
    confirmed = changed(larger, evidence={"valve-construction": SIGNED})
    assert assessed(confirmed, f"{IEC}:7")["verdict"] == "pass"


def test_a_route_is_not_met_if_its_credit_fails():
    slow = changed(SPLIT, mitigation=VALVES | {"response_time": "5 min"}, equipment__charge="900 g")
    assert {"room-charge", "leak-detector"} <= open_rules(assessed(slow, f"{IEC}:7"))
    # 2.5 × 0.038^1.25 × 1.8 × √17, the limit without valves.
    assert limits(slow, f"{IEC}:7")["max_charge"]["value"] == pytest.approx(0.3113, abs=1e-4)


def test_a_route_that_an_overlay_adds_keeps_every_credit_in_force(write):
    overlay = f"""
        overlay: {IEC}
        rules:
          - id: room-charge
            source: Ours
            basis: primary
            more_routes: [{{name: With an alarm, when: mitigation.alarm, require: equipment.charge <= 1 kg}}]
        """
    slow = DETECTOR | {"alarm": True, "response_time": "5 min"}
    design = changed(SPLIT, equipment__charge="900 g", mitigation=slow)
    found = assessed(design, rules=[write("own/pack.yaml", overlay).parent])
    assert result(found, "leak-detector")["outcome"] == "fail"


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"spaces__0__exhaust": "1 m3/h"}, "fail"),
        ({"spaces__0__exhaust": "200 m3/h"}, "review"),
        ({"mitigation__shut_off_valves": True, "mitigation__releasable_charge": "25 kg"}, "fail"),
        ({"mitigation__shut_off_valves": True, "mitigation__releasable_charge": "1 kg"}, "review"),
    ],
)
def test_a_token_measure_is_no_measure(changes, verdict):
    assert assessed(changed(BOOTH, **changes))["verdict"] == verdict


@pytest.mark.parametrize(
    ("airflow", "outcome"), [("1 m3/h", "fail"), (None, "review"), ("400 m3/h", "pass")]
)
def test_a_fan_has_a_least_airflow(airflow, outcome):
    design = changed(
        PACKAGED,
        equipment__charge="4 kg",
        equipment__circulation="continuous",
        equipment__circulation_airflow=airflow,
    )
    assert assessed(design)["verdict"] == outcome


def test_a_larger_class_2l_charge_gets_an_estimate_and_a_question():
    """2.5 × 0.306^1.25 × 0.6 × √60 is 2.64 kg."""
    found = result(assessed(changed(PACKAGED, equipment__charge="2 kg")), "dispersal-charge")
    assert found["missing"] == ["spaces[0].default_charge"]
    assert "about 2.64 kg" in found["reason"]


def test_a_limit_is_never_one_at_which_a_check_fails():
    enclosed = changed(
        MONOBLOC,
        installation__location="ventilated-enclosure",
        enclosure={"airflow": "0 m3/h", "depression": "0 Pa"},
    )
    in_a_pit = changed(MONOBLOC, installation__below_ground=True)
    for design in (enclosed, in_a_pit):
        assert limits(design)["max_charge"]["value"] == pytest.approx(0.152)


def test_a_failed_rule_shows_the_condition_that_is_furthest_from_being_met():
    """The charge is 0.2 % over the route's cap, and 24 times what the room may hold."""
    design = changed(
        BOOTH,
        equipment__charge="60 kg",
        equipment__sealed=False,
        installation__access="a",
        installation__location_class="II",
    )
    found = assessed(design, "en-378")
    assert result(found, "flammability-charge")["compared"] == "charge"
    assert value(found, "flammability-charge", "limit") == pytest.approx(2.513, abs=1e-3)


def test_a_share_is_shown_with_its_name_and_unit():
    text = " ".join(report(changed(BOOTH, mitigation__set_point="40 %")).to_text().split())
    assert "The set point is 40 % of the LFL against a limit of 25 % of the LFL." in text


def test_a_lighter_is_never_said_to_be_unable_to_ignite():
    lighter = {"name": "Lighter", "type": "flame", "part_of_equipment": False}
    design = changed(SPLIT, ignition_sources=[lighter], evidence={"source-not-effective": SIGNED})
    found = result(assessed(design, "en-1127-1"), "source-not-effective")
    assert found["outcome"] == "pass"
    assert "cannot ignite" not in found["title"]


@pytest.mark.parametrize("standard", [IEC, f"{IEC}:ul", "en-378", "en-1127-1"])
@pytest.mark.parametrize("kind", ["electrical", "mechanical", "static", "optical"])
def test_a_stated_temperature_is_tested_whatever_the_type(standard, kind):
    source = {"type": kind, "energy": "0.01 mJ", "power": "1 mW", "temperature": "800 °C"}
    design = changed(SPLIT, ignition_sources=[source], installation__zone="2")
    found = [r for r in assessed(design, standard)["results"] if "ignition-source" in r["tags"]]
    assert [r["compared"] for r in found if r["outcome"] == "fail"] == ["temperature"]


def test_a_rows_margin_is_not_hidden_by_a_temperature(run, write):
    write(
        "own/pack.yaml",
        """
        id: own
        fields: {equipment.own_temperature: {type: temperature, help: A temperature.}}
        rules:
          - id: both
            title: Both
            source: Ours
            basis: primary
            require: equipment.charge <= 4 kg and equipment.own_temperature <= 100 °C and unlimited >= equipment.charge
        """,
    )
    write("rows.csv", "name,charge,equipment.own_temperature\nA,3 kg,99 °C\n")
    done = run("check", "rows.csv", "--standard", "own", "--rules", "own", "--format", "json")
    assert json.loads(done.stdout)["rows"][0]["margin_percent"] == 25


def test_a_weak_fan_does_not_spoil_an_exhaust_that_is_enough_by_itself():
    design = changed(
        PACKAGED,
        equipment__charge="5 kg",
        equipment__circulation="continuous",
        equipment__circulation_airflow="1 m3/h",
        spaces__0__exhaust="1500 m3/h",
    )
    found = result(assessed(design), "dispersal-charge")
    assert (found["outcome"], found["route"]) == (
        "pass",
        "Mechanical ventilation, without credit for the fan",
    )


def test_joined_rooms_that_pass_without_valves_ask_nothing_of_valves_of_unknown_effect():
    room = {"area": "6.9 m2", "height": "2.7 m", "connected_area": "144 m2"}
    design = {
        "standards": ["iec-60335-2-40:ul"],
        "equipment": {
            "type": "split",
            "application": "comfort",
            "refrigerant": "R-32",
            "mounting": "ceiling",
            "charge": "5.2 kg",
        },
        "installation": {"location": "occupied-space"},
        "spaces": [room | {"opening_area": "0.22 m2", "upper_opening_area": "0.22 m2"}],
        "ignition_sources": [],
    }
    verdicts = [
        assessed(design | {"mitigation": {"shut_off_valves": has}})["verdict"]
        for has in (False, True)
    ]
    assert verdicts == ["review", "review"]


DAMPER_STANDARD = """
    id: own
    rules:
      - id: cap
        title: The charge is within the cap
        tags: [charge-limit]
        source: Ours
        basis: primary
        for_each: spaces
        routes:
          - {name: Small, require: equipment.charge <= 200 g}
          - {name: With a damper, require: equipment.charge <= 1 kg, needs: [damper]}
      - {id: damper, title: The damper closes, tags: [damper-credit], source: Ours, basis: primary, confirm: It closes.}
    """
DAMPER_COMPANION = """
    id: watch
    accompanies: [charge-limit]
    fields:
      mitigation.damper_is_needed: {type: boolean, computed_as: {credit_needed: damper-credit}, help: Needed.}
      spaces.damper_is_credited: {type: boolean, computed_as: {credit_met: damper-credit}, help: Met.}
    rules:
      - {id: needed, title: Needed, source: Ours, basis: primary, applies: mitigation.damper_is_needed, confirm: Look.}
      - {id: met, title: Met, source: Ours, basis: primary, for_each: spaces, applies: space.damper_is_credited, confirm: Look.}
    """


@pytest.mark.parametrize(
    ("charge", "evidence", "expected"),
    [
        ("100 g", {}, []),
        ("100 g", {"damper": SIGNED}, ["met", "met"]),
        ("300 g", {}, ["needed", "met", "met"]),
    ],
)
def test_a_pack_declares_its_own_kind_of_credit(write, charge, evidence, expected):
    write("packs/watch/pack.yaml", DAMPER_COMPANION)
    rules = [write("packs/own/pack.yaml", DAMPER_STANDARD).parent.parent]
    rooms = [*SPLIT["spaces"], {"name": "Hall", "area": "20 m2", "height": "2.5 m"}]
    design = changed(SPLIT, equipment__charge=charge, spaces=rooms, evidence=evidence)
    found = assessed(design, "own", rules=rules)
    assert [r["rule"] for r in found["results"] if r["standard"] == "watch"] == expected


def test_a_kind_of_credit_is_assessed(run, write):
    write("packs/own/pack.yaml", DAMPER_STANDARD.replace("damper-credit", "dampr-credit"))
    write("packs/watch/pack.yaml", DAMPER_COMPANION)
    assert 'did you mean "damper-credit"' in run("rules", "lint", "packs").output
    write("packs/watch/pack.yaml", DAMPER_COMPANION.replace("type: boolean", "type: mass"))
    done = run("rules", "lint", "packs")
    assert done.exit_code == 1
    assert '"mass" is not allowed' in done.output
