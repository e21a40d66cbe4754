import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from checker.models.clouds import enclosure_time, room_clouds
from checker.models.layers import LEAK_STEPS, time_steps
from checker.models.plume import GRAVITY, Plume, free_plume_flow
from checker.models.scenarios import Scenarios


def rooms(count=20, **fixed):
    """Return a strategy for seeded batches of rooms, with both heavy and light gases."""

    def batch(seed):
        generator = np.random.default_rng(seed)

        def between(low, high):
            return np.exp(generator.uniform(np.log(low), np.log(high), count))

        area, height, leak_time = between(4, 100), between(2.2, 4), between(60, 36000)
        values = {
            "area": area,
            "height": height,
            "release_height": generator.uniform(0, 1, count) * height,
            "outlet_height": generator.uniform(0, 1, count) * height,
            "leak_time": leak_time,
            "gas_flow": between(0.02, 0.06) * area * height / leak_time,
            "buoyancy": generator.choice([-0.4, 0.52, 0.8, 2.9], count),
            "opening": between(1e-3, 0.1),
            "exit_concentration": between(0.3, 1),
            "mixing": between(1e-5, 1e-3),
            "ventilation": generator.choice([0, 0.5, 3], count) * area * height / 3600,
            "lfl": 0.021,
            "ufl": 0.095,
        }
        return Scenarios.of(**values | fixed)

    return st.integers(0, 2**32).map(batch)


@settings(max_examples=8)
@given(
    rooms(
        start=100.0,
        extra_ventilation=0.01,
        extra_fan=0.1,
        draught_area=0.002,
        high_opening_height=2.0,
        opening_length=0.6,
    )
)
def test_gas_is_conserved_and_concentrations_are_fractions(s):
    for step in time_steps(s):
        held = step.cells.mean(axis=0) * s.area * s.height
        assert held + step.vented == pytest.approx(
            s.gas_flow * np.minimum(step.time, s.leak_time), rel=1e-3
        )
        assert step.cells.min() > -1e-3 and step.cells.max() < 1.001


@settings(max_examples=5)
@given(rooms(ventilation=0.0))
def test_doubling_the_cells_moves_the_volume_time_integral_by_under_2_per_cent(s):
    """Rooms that end near the LFL are left out, since they are sensitive at any resolution."""
    coarse, fine = room_clouds([s])[0], room_clouds([s], cells=192)[0]
    mixed = s.gas_flow * s.leak_time / s.area / s.height
    clear = (np.abs(coarse.floor_peak / s.lfl - 1) > 0.1) & (np.abs(mixed / s.lfl - 1) > 0.05)
    assert coarse.volume_time[clear] == pytest.approx(fine.volume_time[clear], rel=0.02)


@settings(max_examples=8)
@given(rooms(mixing=1000.0))
def test_with_strong_mixing_the_room_is_well_mixed(s):
    outflow, volume = s.gas_flow + s.ventilation, s.area * s.height
    peak = s.gas_flow / outflow * -np.expm1(-outflow * s.leak_time / volume)
    assert room_clouds([s])[0].floor_peak == pytest.approx(peak, rel=0.015)
    expected = enclosure_time(s.gas_flow, s.leak_time, volume, s.ventilation, s.lfl, s.ufl)
    clear = (peak > 1.2 * s.lfl) & (s.ventilation > 0)
    assert room_clouds([s])[0].layer_time[clear] == pytest.approx(expected[clear], rel=0.02)


@settings(max_examples=3)
@given(rooms(count=4))
def test_a_scenario_does_not_depend_on_its_batch(s):
    alone = room_clouds([s.only(np.arange(1))])[0]
    assert alone.volume_time[0] == pytest.approx(room_clouds([s])[0].volume_time[0], rel=1e-9)


@settings(max_examples=3)
@given(rooms(ufl=1.0))
def test_four_times_the_steps_move_the_volume_time_integral_by_under_3_per_cent(s):
    """A room whose floor only just reaches the LFL is left out."""
    coarse, fine = room_clouds([s])[0], room_clouds([s], leak_steps=4 * LEAK_STEPS)[0]
    clear = np.abs(fine.floor_peak / s.lfl - 1) > 0.1
    assert coarse.volume_time[clear] == pytest.approx(fine.volume_time[clear], rel=0.03)


def test_the_layer_rises_as_baines_and_turner_predict():
    s = Scenarios.of(
        area=20,
        height=2.5,
        release_height=2,
        outlet_height=2.5,
        gas_flow=1e-4,
        leak_time=300,
        buoyancy=0.5,
        lfl=1,
        ufl=1,
        opening=1e-3,
        mixing=1e-9,
    )
    cells = next(step.cells[:, 0] for step in time_steps(s) if step.time[0] >= 299.9)
    rate = free_plume_flow(GRAVITY * 0.5 * 1e-4, 2.0) / 2 / 20
    expected = 2 - 2 * (1 + 2 / 3 * rate * 300) ** -1.5
    assert np.mean(
        cells > 1e-4 / free_plume_flow(GRAVITY * 0.5 * 1e-4, 2.0) / 2
    ) * 2.5 == pytest.approx(expected, rel=0.08)


def test_an_enclosure_passes_through_the_flammable_range_twice():
    def change(time, c):
        return ((1e-3 - 6e-3 * c) if time < 600 else -5e-3 * c) / 0.4

    times = np.arange(0, 2000, 0.1)
    found = solve_ivp(change, (0, 2000), [0.0], t_eval=times, max_step=0.5).y[0]
    assert enclosure_time(1e-3, 600, 0.4, 5e-3, 0.021, 0.095) == pytest.approx(
        0.1 * ((found > 0.021) & (found < 0.095)).sum(), abs=0.5
    )


@settings(max_examples=4)
@given(rooms(count=60, release_height=1.5, opening_length=0.6, opening=0.03, lfl=0.08, ufl=1.0))
def test_the_coarse_grid_gives_a_lean_room_nearly_the_cloud_of_the_fine_one(monkeypatch, s):
    screened = room_clouds([s])[0]
    with monkeypatch.context() as patch:
        patch.setattr("checker.models.clouds._LEAN", 0.0)
        fine = room_clouds([s])[0]
    assert (screened.floor_peak != fine.floor_peak).any()
    assert screened.volume_time == pytest.approx(fine.volume_time, rel=0.05)


def test_a_long_slot_draws_in_air_as_a_line_plume_does():
    """Q = (2 α)^(2/3) (B L²)^(1/3) s for a line source (Lee and Emmons)."""
    one = np.ones(1)
    plume = Plume(
        1e-3 * one,
        1e-3 * one,
        1e-7 * one,
        0.5 * one,
        50 * one,
        np.full((200, 1), 0.005),
        np.zeros(1, int),
    )
    plume.iterate(np.zeros((200, 1)), passes=20)
    assert plume.flow[-1, 0] == pytest.approx(
        0.234 ** (2 / 3) * (GRAVITY * 0.5e-3 * 50**2) ** (1 / 3), rel=0.03
    )
