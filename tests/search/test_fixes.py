"""The fixes that a failed rule offers, and the ranges that `limits --for` finds."""

import re
from random import Random

import pytest

import checker
from checker.search import passing
from tests.designs import CFM, LB, assessed, changed, checked, example, load, result
from tests.false_passes.drawing import as_data, draw_design
from tests.false_passes.search import CHARGE_STANDARDS

DUCTED = {
    "standards": ["iec-60335-2-40:ul"],
    "units": "ip",
    "equipment": {
        "type": "split",
        "application": "comfort",
        "refrigerant": "R-454B",
        "charge": "10 lb",
        "ducted": True,
        "release_height": "2 ft",
        "circulation": "on-detection",
        "circulation_airflow": "200 cfm",
    },
    "installation": {"location": "occupied-space"},
    "mitigation": {
        "detector": True,
        "set_point": "15 %",
        "response_time": "15 s",
        "run_on_time": "5 min",
    },
    "spaces": [{"name": "House", "area": "1500 ft2", "height": "8 ft"}],
    "ignition_sources": [],
}
NEXT_ROOM = {
    "standards": ["iec-60335-2-40"],
    "equipment": {
        "type": "heat-pump",
        "application": "comfort",
        "refrigerant": "R-32",
        "charge": "1.9 kg",
        "mounting": "floor",
    },
    "installation": {"location": "occupied-space", "below_ground": False},
    "spaces": [{"name": "Room A", "area": "10.3 m2", "height": "2.5 m", "connected_area": "25 m2"}],
    "ignition_sources": [],
}
# 30 /h times the charge over the LFL of 0.296 kg/m³.
LEAST_AIRFLOW = 30 / 3600 * 10 * LB / 0.296
_ROOM_LIMIT = 2.5 * 0.307**1.25 * 0.6 * 10.3**0.5
LEAST_OPENING = (1.9 - _ROOM_LIMIT) / (104 * 0.307) * (10.3 / (9.81 * _ROOM_LIMIT) * 52 / 23) ** 0.5
PARTS = {
    "equipment.charge": (
        "factory_charge",
        "pipe_length",
        "precharged_length",
        "additional_charge",
        "accessory_charge",
        "pipes",
    ),
    "opening_area": ("door_undercut", "door_width"),
    "isolated_charge": ("branch_length", "branch_charge", "coil_charge"),
}


def fixes(design, rule="room-charge", subject=None):
    return [
        {change["field"]: change["value"] for change in fix["changes"]}
        for fix in result(checked(design), rule, subject)["fixes"]
    ]


def with_input(design, name, text):
    """Type one input into the design, in place of any parts or whole that it replaces."""
    *section, key = re.sub(r"\[(\d+)\]", r".\1", name).split(".")
    gone = [*PARTS.get(name, ()), *PARTS.get(key, ())]
    gone += [whole.rpartition(".")[2] for whole, parts in PARTS.items() if key in parts]
    return changed(
        design,
        **{"__".join([*section, each]): None for each in gone},
        **{"__".join([*section, key]): text},
    )


def test_the_first_fix_for_a_weak_fan_is_its_airflow():
    assert 270 < LEAST_AIRFLOW / CFM < 271
    assert fixes(DUCTED)[0] == {"equipment.circulation_airflow": "271 cfm"}


def test_a_route_that_the_design_does_not_claim_is_offered_with_its_evidence():
    assert 368 < 1e4 * LEAST_OPENING < 369
    openings = {"spaces[0].opening_area": "369 cm²", "spaces[0].upper_opening_area": "185 cm²"}
    fix = result(checked(NEXT_ROOM), "room-charge")["fixes"][fixes(NEXT_ROOM).index(openings)]
    assert [each["rule"] for each in fix["evidence"]] == ["joined-room-openings"]


def test_a_fan_comes_with_the_detector_that_it_needs_at_the_exact_limits():
    [fan] = (fix for fix in fixes(NEXT_ROOM) if "equipment.circulation" in fix)
    assert fan | {"equipment.air_reach": ""} == {
        "equipment.circulation": "on-detection",
        "equipment.circulation_airflow": "186 m³/h",
        "equipment.air_reach": "",
        "mitigation.detector": "true",
        "mitigation.set_point": "25 %",
        "mitigation.response_time": "30 s",
        "mitigation.run_on_time": "5 min",
    }


def test_a_fix_for_one_of_several_rooms_changes_only_that_room():
    found = fixes(example("multi-split-r32"), subject="Study")
    assert {"spaces[2].mounting": "wall"} in found
    assert not any(
        "equipment.mounting" in fix or "equipment.release_height" in fix for fix in found
    )


def test_a_change_that_breaks_another_rule_or_contradicts_an_input_is_not_offered():
    low = changed(NEXT_ROOM, spaces__0__height="1 m")
    assert {"equipment.mounting": "wall"} in fixes(NEXT_ROOM)
    assert not any(
        {"equipment.mounting", "equipment.release_height"} & set(fix) for fix in fixes(low)
    )


def test_a_users_pack_gets_fixes_and_ranges_for_its_own_fields(write):
    write(
        "own/pack.yaml",
        """
        id: own
        fields:
          site.gap: {type: length, help: The gap., design_choice: {effort: 1, up_to: 10 m}}
          site.people: {type: count, help: A fact.}
        rules:
          - id: gap
            title: Gap
            source: Ours
            basis: primary
            require: site.gap >= site.people * 0.25 m and site.gap <= 4 m
            remedy: Fixed advice.
        """,
    )
    design = {"standards": ["own"], "site": {"gap": "1 m", "people": 6}}
    solved = checker.find_limits(design, solve_for=["gap", "people"], rules="own").to_dict()[
        "solved"
    ]
    assert [(each["min"], each["max"]) for each in solved] == [
        ({"value": 1.5, "unit": "m"}, {"value": 4, "unit": "m"}),
        (None, {"value": 4, "unit": "1"}),
    ]
    text = checker.check(design, rules="own").to_text()
    assert ("gap at least 1.5 m" in " ".join(text.split()), "Fixed advice" in text) == (True, False)


@pytest.mark.parametrize(
    ("design", "name", "end", "expected"),
    [
        (DUCTED, "circulation_airflow", "min", LEAST_AIRFLOW),
        (
            changed(NEXT_ROOM, spaces__0__upper_opening_area="1 m2"),
            "opening_area",
            "min",
            LEAST_OPENING,
        ),
        (
            changed(NEXT_ROOM, spaces__0__upper_opening_area="1 m2", spaces__0__door_width="0.9 m"),
            "door_undercut",
            "min",
            LEAST_OPENING / 0.9,
        ),
        (NEXT_ROOM, "release_height", "min", 0.6 * 1.9 / _ROOM_LIMIT),
        (NEXT_ROOM, "release_height", "max", 2.5),
        (
            changed(example("multi-split-r32"), spaces__2__mounting="wall"),
            "pipe_length",
            "max",
            30 + (2.5 * 0.307**1.25 * 1.8 * 3 - 2) / 0.02,
        ),
    ],
)
def test_a_range_ends_where_the_formula_says(design, name, end, expected):
    [solved] = checker.find_limits(design, solve_for=name).to_dict()["solved"]
    assert solved[end]["value"] == pytest.approx(expected, rel=1e-3)


def test_no_range_is_open_where_nothing_passes_or_nothing_is_known():
    unknown = changed(DUCTED, spaces__0__area=None, spaces__0__height=None)
    for design, name, status in (
        (NEXT_ROOM, "opening_area", "none_passes"),
        (unknown, "circulation_airflow", "unknown"),
    ):
        [solved] = checker.find_limits(design, solve_for=name).to_dict()["solved"]
        assert (solved["status"], solved["min"]["value"], solved["max"]["value"]) == (
            status,
            None,
            None,
        )


def drawn(standard, count):
    """Yield designs that can be read."""
    rng = Random(f"fixes {standard}")
    for _ in range(count):
        design = {"standards": [standard], **as_data(draw_design(rng, [standard]))}
        try:
            load(design)
        except checker.InputError:
            continue
        yield design


def failing(found):
    unmet = (
        r
        for r in found["results"]
        if r["outcome"] == "fail" or (r["outcome"] == "review" and r["remedy"])
    )
    return {(r["standard"], r["rule"], r["subject"]) for r in unmet}


@pytest.mark.parametrize("standard", CHARGE_STANDARDS)
def test_every_fix_meets_its_rule_and_breaks_no_other(standard):
    tried = 0
    for design in drawn(standard, 80):
        if tried >= 12:
            break
        found = checked(design)
        for own, fix in ((r, fix) for r in found["results"] for fix in r["fixes"][:4]):
            mended = design
            for change in fix["changes"]:
                place = re.sub(r"\[(\d+)\]", r".\1", change["field"]).replace(".", "__")
                places = [place]
                if change["field"].startswith("spaces."):
                    places = [place.replace("__", f"__{n}__") for n in range(len(design["spaces"]))]
                mended = changed(mended, **dict.fromkeys(places, change["value"]))
                assert mended != design
            after = assessed(mended)
            # A rule about the design is applied to each room once a room overrides its input.
            newly = {
                key
                for key in failing(after) - failing(found)
                if (*key[:2], None) not in failing(found)
            }
            assert not newly, (design, fix)
            same = [
                r
                for r in after["results"]
                if (r["rule"], r["standard"]) == (own["rule"], own["standard"])
            ]
            outcomes = {r["outcome"] for r in same if own["subject"] in (None, r["subject"])}
            assert outcomes <= {"pass", "review", "not_applicable"}, (design, fix)
            tried += 1
    assert tried >= 3


@pytest.mark.parametrize("standard", ["ashrae-15", "en-378", "iec-60335-2-40", "iec-60335-2-40:ul"])
def test_a_solved_value_passes_and_a_step_beyond_it_does_not(standard):
    tried = 0
    for design in drawn(standard, 40):
        if tried >= 6:
            break
        solved = checker.find_limits(
            design, solve_for=["charge", "release_height", "spaces[0].exhaust"]
        )
        for each in solved.to_dict()["solved"]:
            name = each["field"].replace("spaces.", "spaces[0].")
            ends = [
                (each[end], step) for end, step in (("min", 0.999), ("max", 1.001)) if each[end]
            ]
            for end, step in ends if each["status"] == "limited" and not each["conflict"] else ():
                inside, beyond = (
                    outcome_of(
                        with_input(design, name, f"{end['value'] * factor!r} {end['unit']}"), each
                    )
                    for factor in (1, step)
                )
                assert inside <= {"pass", "review", "not_applicable"}, (design, each)
                # A search asks again for a value, such as a releasable charge, that the design keeps.
                assert each["missing"] or beyond - {"pass", "review", "not_applicable"}, (
                    design,
                    each,
                )
                tried += 1
    assert tried >= 3


def outcome_of(design, solved):
    """Return the outcomes of the rules that set a range."""
    try:
        found = assessed(design)
    except checker.InputError:
        return {"refused"}
    own = [r for r in found["results"] if f"{r['standard']}/{r['rule']}" in solved["governing"]]
    first = design.get("spaces", [{}])[0].get("name", "spaces[0]")
    own = [r for r in own if solved["subject"] is None or r["subject"] in (None, first)]
    return {
        "out_of_scope" if r["reason"] and "Outside" in r["reason"] else r["outcome"] for r in own
    }


def test_a_fix_names_the_inputs_that_must_follow_it():
    room = {"name": "A", "area": "5 m2", "height": "2.5 m", "volume": "10 m3"}
    equipment = {
        "type": "split",
        "application": "comfort",
        "refrigerant": "R-32",
        "mounting": "wall",
    }
    parts = {"factory_charge": "3 kg", "pipe_length": "10 m", "additional_charge": "20 g/m"}
    found = fixes(
        {
            "standards": ["iec-60335-2-40"],
            "installation": {"location": "occupied-space"},
            "equipment": equipment | parts,
            "spaces": [room],
        }
    )
    [smaller] = [fix for fix in found if "equipment.charge" in fix]
    assert {key for key, value in smaller.items() if value is None} == {
        f"equipment.{k}" for k in parts
    }
    [larger] = [fix for fix in found if "spaces[0].area" in fix]
    area, volume = (float(larger[f"spaces[0].{key}"].split()[0]) for key in ("area", "volume"))
    assert volume == pytest.approx(2 * area, rel=1e-3)


def test_no_figure_is_offered_for_an_input_of_which_any_small_value_passes():
    equipment = {
        "type": "portable",
        "application": "comfort",
        "refrigerant": "R-32",
        "mounting": "wall",
    }
    design = {
        "standards": ["iec-60335-2-40"],
        "equipment": equipment | {"charge": "2 kg"},
        "spaces": [{"area": "80 m2", "height": "2.5 m"}],
    }
    assert not any("equipment.release_height" in fix for fix in fixes(design, "portable-height"))


def test_the_number_of_trials_in_a_round_changes_no_fix(monkeypatch):
    def every_fix():
        results = checked(example("vrf-office-r32"))["results"]
        return [fix for each in results for fix in each["fixes"]]

    usual = every_fix()
    monkeypatch.setattr(passing.Tester, "trials_at_once", lambda *_: 1)
    assert len(usual) == 5
    assert usual == every_fix()
