"""The JRAIA encounter formula and criteria."""

import pytest

from checker.models.encounter import Source, temporal_encounter
from tests.designs import assessed, value

ROOM = {
    "equipment": {"refrigerant": "R-290"},
    "spaces": [{"volume": "35 m3"}],
    "ignition_sources": [
        {"type": "flame", "presence": 0.2, "operations": "5 /day", "duration": "5 s"}
    ],
    "risk": {
        "stock": 7.8e6,
        "stages": {
            "use": {
                "leaks": [
                    {"frequency": "1e-5 /year", "flammable_volume": "2 m3", "flammable_time": "1 h"}
                ]
            }
        },
    },
}


def test_a_case_calculated_separately_from_the_product():
    assert temporal_encounter(Source(0.2, 5 / 86400, 5), 3600) == pytest.approx(0.038385, abs=5e-7)
    found = assessed(ROOM, "tolerable-risk")
    assert found["risk"]["ignition_frequency"] == {
        "value": pytest.approx(2.193e-8, abs=5e-12),
        "unit": "1/year",
    }
    assert found["verdict"] == "fail"


def test_the_published_tolerable_value_for_light_commercial_splits():
    assert value(assessed(ROOM, "tolerable-risk"), "stock-frequency", "limit") == pytest.approx(
        1.3e-9, abs=5e-11
    )


def test_a_cloud_that_outlasts_the_day_meets_every_source_that_is_present():
    assert temporal_encounter(Source(0.2, 4 / 86400, 5), 3 * 86400) == 0.2
