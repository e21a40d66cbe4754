"""The risk model never gives a kinder figure than the inputs allow."""

import pytest

from tests.designs import LIGHTER, result
from tests.risk.bedroom import FAST, SOCKET, bedroom_with, frequency, open_rules

FLAME = SOCKET | {"type": "flame", "operations": "1 /day", "duration": "24 h"}


def test_a_room_above_the_ufl_counts_as_flammable():
    """2 kg in 10 m³ is 11 % by volume. A socket that is used daily then ignites every leak."""
    found = bedroom_with(equipment__charge="2 kg", spaces__0__area="4 m2")
    assert frequency(found) == pytest.approx(5e-6)
    assert "lasting-cloud" in open_rules(found)


def test_a_leak_stops_with_the_life_of_the_product():
    seepage = {"frequency": "1e-4 /year", "rate": "5 g/year"}
    for life, years in (("12 year", 12), (None, 50)):
        found = bedroom_with(seepage, equipment__charge="988 g", risk__life=life)
        assert found["risk"]["leaks"][0]["flammable_time"]["value"] == pytest.approx(
            years * 365 * 86400
        )


@pytest.mark.parametrize(
    ("mounting", "heights"), [("floor", (0, 0.1, 0.3, 0.5, 0.6)), ("wall", (1.8, 2.0, 2.2))]
)
@pytest.mark.parametrize("source_height", ["0.3 m", "1.2 m"])
def test_a_mounting_is_as_bad_as_the_heights_that_it_allows(mounting, heights, source_height):
    changes = {
        "equipment__charge": "600 g",
        "ignition_sources": [SOCKET | {"height": source_height}],
    }
    by_mounting = frequency(bedroom_with(equipment__mounting=mounting, **changes))
    for height in heights:
        at_height = frequency(bedroom_with(equipment__release_height=f"{height} m", **changes))
        assert by_mounting >= 0.95 * at_height


def test_a_socket_is_in_the_layer_where_cfd_finds_it_there():
    """CFD of 150 g from 0.6 m in 7 m² reaches the LFL at 0.3 m. The model's own layer stays lower."""
    changes = {
        "equipment__charge": "150 g",
        "equipment__release_height": "0.6 m",
        "spaces__0__area": "7 m2",
    }
    found = bedroom_with(ignition_sources=[FLAME], **changes)
    assert frequency(found) == pytest.approx(5e-6)
    above = bedroom_with(ignition_sources=[FLAME | {"height": "1.3 m"}], **changes)
    assert frequency(above) < 1e-7
    assert "layer-without-source" in open_rules(above) - open_rules(found)
    assert "no listed source is in it" in " ".join(above["risk"]["notes"])


def test_a_part_of_the_unit_is_in_its_casing():
    relay = {"type": "electrical", "presence": 1, "operations": "100 /day", "duration": "5 ms"}
    assert frequency(bedroom_with(ignition_sources=[relay])) == pytest.approx(5e-6)
    outside = bedroom_with(ignition_sources=[relay | {"in_enclosure": False}])
    assert frequency(outside) < 1e-7
    assert "dilution-credits" in open_rules(outside)


@pytest.mark.parametrize(
    "trick",
    [{"stage": "service"}, {"presence": 1e-9}, {"type": "hot-surface", "part": "cigarette"}],
)
def test_a_part_of_the_unit_cannot_vanish_without_a_review(trick):
    relay = {"type": "electrical", "presence": 1, "operations": "100 /day", "duration": "5 ms"}
    assert "dilution-credits" in open_rules(bedroom_with(ignition_sources=[SOCKET, relay | trick]))


def test_a_supplied_cloud_does_not_move_a_relay_out_of_the_casing():
    relay = FLAME | {"type": "electrical", "part": "relay", "part_of_equipment": None}
    cloud = {"frequency": "5e-6 /year", "flammable_volume": "0.01 m3", "flammable_time": "4 min"}
    assert frequency(bedroom_with(cloud, ignition_sources=[relay])) == pytest.approx(5e-6)


def test_a_weak_spark_does_not_hide_a_hot_surface():
    heater = FLAME | {"type": "electrical", "energy": "0.01 mJ", "temperature": "800 °C"}
    assert frequency(bedroom_with(ignition_sources=[heater])) == frequency(
        bedroom_with(ignition_sources=[FLAME])
    )


def test_a_household_source_is_not_in_the_truck():
    truck = {"area": "14 m2", "height": "2.4 m", "leaks": [FAST]}
    found = bedroom_with(risk__stages__transport=truck)
    assert result(found, "ignition-frequency")["missing"] == ["ignition_sources"]
    smoker = LIGHTER | {"stage": "transport"}
    found = bedroom_with(risk__stages__transport=truck, ignition_sources=[SOCKET, smoker])
    assert [source["name"] for source in found["risk"]["leaks"][0]["sources"]] == [smoker["name"]]


def test_an_alarm_earns_its_credit_only_if_it_is_declared():
    changes = {"ignition_sources": [LIGHTER], "risk__measures__alarm": True}
    bare = frequency(bedroom_with(ignition_sources=[LIGHTER]))
    assert frequency(bedroom_with(**changes)) == bare
    fitted = bedroom_with(mitigation={"alarm": True, "detector": True}, **changes)
    assert frequency(fitted) == pytest.approx(0.1 * bare)


def test_the_headline_is_the_mean_of_the_draws_where_that_is_larger():
    """At the middle of this range no layer forms, but in many draws one does."""
    risk = bedroom_with(equipment__charge="100 to 600 g")["risk"]
    assert risk["ignition_frequency"] == risk["band"]["mean"]
    assert risk["band"]["mean"]["value"] > 20 * risk["band"]["at_means"]["value"]
    parts = [source["ignition_frequency"]["value"] for source in risk["leaks"][0]["sources"]]
    assert sum(parts) == pytest.approx(risk["ignition_frequency"]["value"])


def test_the_band_passes_only_if_what_drives_the_risk_has_ranges():
    leak, socket = (
        FAST | {"frequency": "4e-6 to 8e-6 /year"},
        SOCKET | {"operations": "1 to 4 /day"},
    )
    assert bedroom_with(leak, ignition_sources=[socket])["verdict"] == "pass"
    for found in (bedroom_with(leak), bedroom_with(ignition_sources=[socket])):
        assert open_rules(found) == {"uncertainty-band"}
        assert found["risk"]["credibility"]["single_value_share"] == 1


def test_a_fast_leak_in_one_room_does_not_stand_for_the_others():
    rooms = [
        {"name": name, "area": area, "height": "2.5 m"}
        for name, area in (("Hall", "90 m2"), ("Den", "5 m2"))
    ]
    assert "fast-leak" in open_rules(bedroom_with(FAST | {"space": "Hall"}, spaces=rooms))
    assert "fast-leak" not in open_rules(bedroom_with(spaces=rooms))


@pytest.mark.parametrize("reason", ["TBD", "x"])
def test_a_placeholder_is_no_reason_to_leave_a_stage_out(reason):
    found = bedroom_with(risk__stages__service={"left_out": reason})
    assert found["risk"]["credibility"]["doubts"] == {"open_stages": ["service"]}


def test_a_report_says_how_far_the_room_model_is_validated():
    assert "not with measured concentrations" in " ".join(bedroom_with()["risk"]["notes"])


def test_a_lower_bound_that_fails_is_shown_with_its_figure():
    """The socket ignites every leak of 2 kg in 10 m³, and the other leak lacks its frequency."""
    found = bedroom_with(
        FAST, {"duration": "1 h"}, equipment__charge="2 kg", spaces__0__area="4 m2"
    )
    failed = result(found, "ignition-frequency")
    assert (failed["outcome"], failed["values"]["value"]["value"]) == (
        "fail",
        pytest.approx(5e-6),
    )
