"""The annual risks of AHRI project 8005. The validation page compares the study's other tables."""

import pytest

from tests.designs import assessed, changed, example

ANNUAL = {"a": 4.2e-6, "b": 1.4e-6, "c": 8.3e-7, "d": 2.0e-6, "e": 1.2e-6}
TABLE_4_6 = {
    "ventilated": {
        "spark": 0.015,
        "hot_surface": 0.0016,
        "boiler": 0.24,
        "tools": 0.0027,
        "lighter": 0.0002,
    },
    "unventilated": {
        "spark": 0.016,
        "hot_surface": 0.005,
        "boiler": 0.29,
        "tools": 0.006,
        "lighter": 0.0004,
    },
}


@pytest.mark.parametrize("scenario", ANNUAL)
def test_table_5_1(scenario):
    found = assessed(example(f"chiller-{scenario}"))
    assert found["risk"]["ignition_frequency"]["value"] == pytest.approx(ANNUAL[scenario], rel=0.15)
    assert found["verdict"] == "fail"


def test_the_printed_coincidences_give_the_daily_risks_of_a_separate_calculation():
    """That calculation lets one chiller leak while sitting, as the study does. Here both can."""
    design = changed(
        example("chiller-a"), **{f"risk__chiller__{key}": value for key, value in TABLE_4_6.items()}
    )
    states = assessed(design)["risk"]["states"]
    daily = {name: state["while_in_state"]["value"] / 365 * 1e7 for name, state in states.items()}
    assert daily == pytest.approx(
        {
            "running": 0.097,
            "idle": 0.0023,
            "servicing": 2.61,
            "installing": 6.86,
            "sitting": 2 * 0.046,
        },
        rel=0.03,
    )
