"""The room model against OpenFOAM, on the rooms that no constant was fitted to."""

import numpy as np
import pytest

from checker.risk.data import constant, constants
from tests.validation.cfd_rooms import ROWS, TURBULENCE, compared, helium_errors, room_of

HELD_OUT = [name for name, row in ROWS.items() if row["half"] == "held out"]
# docs/validation.md explains these two. Each has a fan or an exhaust, which always needs a review.
TOO_THIN, EDGE_CALLED_CLEAR = {"12"}, {"12", "19"}


@pytest.mark.parametrize("turbulence", TURBULENCE)
def test_the_cfd_itself_is_within_three_points_of_measured_helium(turbulence):
    assert np.abs(helium_errors(turbulence)).max() < 3


def test_the_flammable_volume_is_within_the_band_of_cfd():
    assert len(HELD_OUT) == 16
    assert {name for name in HELD_OUT if not compared(name).is_in_band} <= TOO_THIN
    for name in TOO_THIN:
        assert compared(name).volume > 0.85 * min(compared(name).cfd_volumes)


def test_no_more_than_the_top_edge_of_a_layer_is_called_clear():
    for name in ROWS:
        assert len(compared(name).called_clear) <= (name in EDGE_CALLED_CLEAR), name


@pytest.mark.parametrize("name", ROWS)
def test_the_margins_of_the_risk_cover_both_runs(name):
    room = compared(name)
    assert max(room.cfd_volumes) < constant("layer depth margin") * room.volume
    richest = max(each[0] for each in room.cfd_profiles)
    assert richest < constant("layer concentration margin") * room.profile[0]


def test_the_ranges_that_need_no_review_are_those_that_were_compared():
    rooms = [room_of(row) for row in ROWS.values()]
    for name, key in (
        ("floor areas", "area"),
        ("room heights", "height"),
        ("buoyancies", "buoyancy"),
    ):
        values = [getattr(room, key) for room in rooms]
        assert list(constants(f"compared {name}", {})) == pytest.approx(
            [min(values), max(values)], abs=0.005
        )
    assert constant("shortest compared leak") == min(room.leak_time for room in rooms)
