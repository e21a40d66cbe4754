"""AHRI project 8005, Tables 4-4 and 4-5: 1,000 lb of R-32 in a machinery room."""

import numpy as np
import pytest

from checker.models import strata
from checker.models.gas import Gas
from tests.designs import CFM, FT, LB, assessed, changed, example

R32 = Gas(density=0.1345 * LB / FT**3, lfl=0.144, ufl=0.293)
CHARGE = 1000 * LB
RATES = (25 * LB / 3600, 550 * LB / 3600)
EMERGENCY = 100 * 1000**0.5


def room(square_feet, cfm):
    return strata.Room(square_feet * 12 * FT**3, cfm * CFM)


@pytest.mark.parametrize(
    ("square_feet", "cfm", "above_lfl"),
    [
        (1400, 700, False),
        (750, 375, True),
        (750, EMERGENCY, False),
        (1400, EMERGENCY, False),
        (750, 106, True),
        (1400, 106, True),
    ],
)
def test_table_4_4(square_feet, cfm, above_lfl):
    """The study's "never above the UFL" holds at its worst-case rate, not at every rate it tried."""
    location = room(square_feet, cfm)
    assert (
        strata.cloud(CHARGE, np.linspace(*RATES), location, R32).peak.max() > R32.lfl
    ) == above_lfl
    worst = strata.longest_flammable_rate(CHARGE, location, R32, RATES)
    assert strata.cloud(CHARGE, worst, location, R32).peak < R32.ufl


@pytest.mark.parametrize(("cfm", "rate", "hours"), [(375, 375, 2.0), (106, 100, 6.7)])
def test_table_4_5_worst_rate_and_duration(cfm, rate, hours):
    worst = strata.longest_flammable_rate(CHARGE, room(750, cfm), R32, RATES)
    assert worst * 3600 / LB == pytest.approx(rate, rel=0.15)
    assert strata.cloud(CHARGE, worst, room(750, cfm), R32).flammable_time / 3600 == pytest.approx(
        hours, rel=0.1
    )


@pytest.mark.parametrize(
    ("cfm", "rate", "hours"),
    [(375, "375 lb/h", 2.0), (106, "100 lb/h", 6.7), (375, None, 2.0), (106, None, 6.7)],
)
def test_table_4_5_from_a_design_with_the_shipped_data(cfm, rate, hours):
    design = changed(
        example("machinery-room-r32"),
        spaces__0__ventilation=f"{cfm} cfm",
        risk__stages__use__leaks__0__rate=rate,
    )
    assert assessed(design)["risk"]["leaks"][0]["flammable_time"]["value"] / 3600 == pytest.approx(
        hours, rel=0.1
    )
