"""The libraries of surroundings and life cycles, which a design chooses by name."""

import pytest

from checker.packs.library import open_library
from tests.designs import assessed, changed, checked
from tests.risk.bedroom import frequency, open_rules

FIELDS = open_library().fields
CANDLE = {"name": "Candle", "part_of_equipment": False}
NAMED = {
    "standards": ["tolerable-risk"],
    "equipment": {"refrigerant": "R-290", "charge": "300 g", "mounting": "wall"},
    "spaces": [{"area": "17 m2", "height": "2.5 m"}],
    "risk": {"surroundings": "bedroom", "life_cycle": "room-air-conditioner"},
}
SURROUNDINGS, LIFE_CYCLES = (
    FIELDS[f"risk.{key}"].choices for key in ("surroundings", "life_cycle")
)


def in_use(found):
    return {leak["name"]: leak for leak in found["risk"]["leaks"] if leak["stage"] == "use"}


@pytest.mark.parametrize("refrigerant", ["R-290", "R-32"])
@pytest.mark.parametrize("number", range(max(len(SURROUNDINGS), len(LIFE_CYCLES))))
def test_two_names_give_a_whole_life_with_no_doubt_about_the_inputs(refrigerant, number):
    design = changed(
        NAMED,
        equipment__refrigerant=refrigerant,
        risk__surroundings=SURROUNDINGS[number % len(SURROUNDINGS)],
        risk__life_cycle=LIFE_CYCLES[number % len(LIFE_CYCLES)],
    )
    found = assessed(design)
    risk = found["risk"]
    assert (risk["missing"], risk["not_assessed"], risk["credibility"]["doubts"]) == ([], [], {})
    assert min(stage["ignition_frequency"]["value"] for stage in risk["stages"].values()) > 0
    assert risk["credibility"]["single_value_share"] == 0
    assert [r["outcome"] for r in found["results"] if r["rule"] == "fast-leak"] == ["pass"]


@pytest.mark.parametrize("key", ["surroundings", "life_cycle"])
def test_no_library_is_a_default(key):
    found = assessed(changed(NAMED, **{f"risk__{key}": None}))
    assert found["verdict"] != "pass"
    assert found["risk"]["ignition_frequency"] is None


def test_a_leak_of_the_same_name_overrides_only_the_keys_that_it_gives():
    own = [
        {"name": "fast leak", "frequency": "1e-3 /year"},
        {"name": "Slow leak", "duration": "1 h"},
    ]
    leaks = in_use(assessed(changed(NAMED, risk__stages__use__leaks=own)))
    assert list(leaks) == ["fast leak", "Slow leak"]
    assert leaks["fast leak"]["frequency"]["value"] == pytest.approx(1e-3)
    assert [leak["rate"]["value"] for leak in leaks.values()] == pytest.approx(
        [0.3 / 240, 0.3 / 3600]
    )


def test_a_source_is_overridden_by_name_but_never_by_a_part_of_the_unit():
    def sources(own):
        found = assessed(changed(NAMED, ignition_sources=[own]))
        return [source["name"] for source in in_use(found)["Fast leak"]["sources"]]

    assert "Socket" not in sources({"name": "Socket", "part_of_equipment": False, "presence": 0})
    assert "Socket" in sources({"name": "Socket", "type": "electrical", "energy": "0.01 mJ"})


def test_a_stage_that_is_left_out_takes_nothing_from_the_library():
    found = assessed(
        changed(NAMED, risk__stages__service={"left_out": "The unit is never opened."})
    )
    assert found["risk"]["left_out"] == {"service": "The unit is never opened."}
    assert "service" not in found["risk"]["stages"]
    assert frequency(found) < frequency(assessed(NAMED))


def test_the_entries_are_cited_and_are_not_shown_as_the_designs_own():
    found = checked(NAMED)
    assert "bedroom: Socket, assumed" in str(found["unconfirmed"])
    assert "ignition_sources[" not in str(found)


@pytest.mark.parametrize(
    "changes",
    [
        {"ignition_sources": [CANDLE | {"presence": 1e-6}]},
        {"ignition_sources": [CANDLE | {"stage": "production"}]},
        {"ignition_sources": [CANDLE | {"type": "electrical", "energy": "0.001 mJ"}]},
        {"risk__stages__service": {"area": "900 m2", "height": "9 m"}},
        {"risk__stages__service": {"leaks": [{"name": "Human error", "mass": "1 g"}]}},
        {"risk__stages__service": {"left_out": "The unit is never opened."}},
        {"risk__life": "25 year"},
    ],
)
def test_a_change_that_may_lower_the_risk_needs_a_review(changes):
    assert "library-changes" in open_rules(assessed(changed(NAMED, **changes)))


def test_a_change_that_can_only_raise_the_risk_needs_none():
    own = [CANDLE | {"presence": 1, "type": "flame"}]
    design = changed(NAMED, ignition_sources=own, risk__stages__service={"tasks": 3})
    assert "library-changes" not in open_rules(assessed(design))
