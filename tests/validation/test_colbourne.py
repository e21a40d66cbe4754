"""Colbourne's six units. His inputs are not published, so only the rankings can be tested."""

from functools import cache

import pytest

from tests.designs import assessed, changed, example

PUBLISHED = {
    "wall-basic": 3e-8, "window-basic": 5e-7, "floor-basic": 5e-6,
    "wall-measures": 8e-9, "window-measures": 3e-9, "floor-measures": 4e-9,
}  # fmt: skip


def frequency(name, **changes):
    found = assessed(changed(example(f"colbourne/{name}"), **changes))
    return found["risk"]["ignition_frequency"]["value"]


as_shipped = cache(frequency)


def with_sources_at(name, height):
    """Return the frequency with every source of the living room at one height."""
    names = ("Lighter", "Candle", "Socket", "Light switch", "Vacuum cleaner")
    sources = [{"name": own, "part_of_equipment": False, "height": f"{height} m"} for own in names]
    return frequency(name, ignition_sources=sources)


def with_holes_unchanged(name):
    """Return the frequency if tightness makes the leaks rarer, but not slower."""
    leaks = example(f"colbourne/{name}")["risk"]["stages"]["use"]["leaks"]
    rarer = [{key: leak[key] for key in ("name", "frequency")} for leak in leaks]
    return frequency(name, risk__stages__use__leaks=rarer)


def in_room_of(name, area):
    return frequency(name, spaces__0__area=f"{area} m2")


def test_a_floor_unit_is_worse_than_a_window_unit_and_a_wall_unit():
    assert as_shipped("floor-basic") > max(as_shipped("window-basic"), as_shipped("wall-basic"))


def test_the_three_rank_as_published_in_a_room_where_the_window_unit_forms_a_layer():
    """In the assumed 20 m² it forms none, and then comes out a little better than the wall unit."""
    floor, window, wall = (in_room_of(f"{each}-basic", 10) for each in ("floor", "window", "wall"))
    assert floor > window > wall


@pytest.mark.parametrize("mounting", ["wall", "window", "floor"])
def test_each_unit_with_measures_is_better_than_its_basic_twin(mounting):
    assert as_shipped(f"{mounting}-measures") < as_shipped(f"{mounting}-basic")
