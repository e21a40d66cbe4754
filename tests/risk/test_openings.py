"""The room model at its edges: openings to outdoors, unusual rooms, and a room that is full of gas."""

import numpy as np
import pytest

import checker
from checker.models.layers import draught
from checker.models.scenarios import Scenarios
from tests.cfd.cases import DESIGN, ROOM
from tests.designs import assessed, changed

OPENINGS = {
    "low_outdoor_opening": "400 cm2",
    "high_outdoor_opening": "400 cm2",
    "low_opening_height": "0.05 m",
    "high_opening_height": "1.9 m",
}


def outcome(**openings):
    found = assessed(changed(DESIGN, spaces=[DESIGN["spaces"][0] | openings]))
    outcomes = {each["rule"]: each["outcome"] for each in found["results"]}
    return found["risk"]["leaks"][0]["flammable_time"]["value"], outcomes["model-range"]


def test_the_flow_is_that_of_two_orifices_in_series():
    s = Scenarios.of(
        **vars(ROOM) | {"buoyancy": 0.5}, ufl=1, mixing=0, draught_area=0.01, high_opening_height=2
    )
    # The column weighs 1.2 × 9.81 × 0.5 × 0.04 × 2 Pa, which is lost in air of 1.2 and gas of 1.224 kg/m³.
    speed = (2 * 1.2 * 9.81 * 0.5 * 0.04 * 2 / (1.2 + 1.224)) ** 0.5
    assert draught(s, np.full((96, 1), 0.04), np.zeros(1)) == pytest.approx(0.01 * speed)


def test_openings_shorten_a_layer_only_where_they_reach_it_and_need_a_review():
    closed, opened = outcome(), outcome(**OPENINGS)
    smaller = outcome(**OPENINGS | {"high_outdoor_opening": "20 cm2"})
    above = outcome(**OPENINGS | {"low_opening_height": "1.2 m"})
    assert opened[0] < smaller[0] < 0.95 * above[0] <= closed[0]
    assert (closed[1], opened[1]) == ("not_applicable", "review")


@pytest.mark.parametrize(
    "change",
    [
        {"high_outdoor_opening": None},
        {"high_opening_height": "2.5 m"},
        {"low_opening_height": "1.95 m"},
        {"low_outdoor_opening": "2 m2"},
    ],
)
def test_openings_that_cannot_be_are_refused(change):
    with pytest.raises(checker.InputError):
        outcome(**OPENINGS | change)


def test_a_layer_in_a_room_unlike_the_compared_ones_is_a_review():
    def outcome_in(charge):
        hall = changed(
            DESIGN, spaces=[{"area": "400 m2", "height": "4 m"}], equipment__charge=charge
        )
        return {each["rule"]: each["outcome"] for each in assessed(hall)["results"]}["model-range"]

    assert [outcome_in("20 g"), outcome_in("3 kg")] == ["not_applicable", "review"]


@pytest.mark.parametrize("charge", ["10 kg", "40 kg", "1000 kg"])
def test_a_room_that_is_full_of_gas_stays_flammable(charge):
    leak = assessed(changed(DESIGN, equipment__charge=charge))["risk"]["leaks"][0]
    assert leak["flammable_time"]["value"] > 9.9 * 86_400
