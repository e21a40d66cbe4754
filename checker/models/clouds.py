"""Find how much of a room is flammable after a leak, where, and for how long."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from checker import progress
from checker.models.arrays import Floats, Indices, Mask, Number
from checker.models.layers import CELLS, HORIZON, LEAK_STEPS, TimeStep, steps_from, time_steps
from checker.models.plume import cone_volume, flammable_length
from checker.models.scenarios import Scenarios, distinct_among

# This many cells are solved at once, so that their arrays stay in the processor's cache.
_BLOCK_CELLS = 60_000
# A room is lean if it stays below this share of the LFL.
_LEAN = 0.6
_MIN_BUOYANCY = 0.02
# A plume is taken to spread over at least this share of the room's height.
MIN_PLUME_DEPTH = 0.1


class LayerProfiles(NamedTuple):
    """Where the layer is flammable. There is one row for each slice, in order of increasing depth.

    reach     the share of the slice that is flammable at some time
    exposure  the time integral of its flammable share (s)
    """

    reach: Floats
    exposure: Floats


@dataclass(frozen=True)
class Clouds:
    """The flammable clouds of many scenarios, with one value for each scenario.

    time               how long any gas is flammable (s), in the layer or in the plume
    layer_time         the same for the layer alone
    layer_volume       the volume that the layer makes flammable at some time (m³)
    layer_volume_time  the integral ∫ V dt of the layer's flammable volume (m³ s)
    plume_*            the largest flammable volume of the plume, its integral, and its length (m)
    jet_*              what a jet adds to the plume's volume and to its integral
    end_volume         the flammable volume as the leak ends (m³)
    peak_volume        the largest flammable volume at one time (m³)
    peak_gas           the volume of pure gas in that flammable volume (m³)
    floor_peak         the highest concentration at the side where the gas gathers
    last_volume        the flammable volume that is left when the model stops (m³)
    profile            the scenario's column in `profiles`, which many clouds share
    """

    time: Floats
    layer_time: Floats
    layer_volume: Floats
    layer_volume_time: Floats
    plume_volume: Floats
    plume_volume_time: Floats
    plume_length: Floats
    jet_volume: Floats
    jet_volume_time: Floats
    end_volume: Floats
    peak_volume: Floats
    peak_gas: Floats
    floor_peak: Floats
    last_volume: Floats
    profile: Indices
    profiles: LayerProfiles | None = None

    @property
    def volume_time(self) -> Floats:
        """Return the integral ∫ V dt of the whole flammable volume (m³ s)."""
        return self.layer_volume_time + self.plume_volume_time + self.jet_volume_time

    @property
    def reached_volume(self) -> Floats:
        """Return the volume that is flammable at some time (m³)."""
        return self.layer_volume + self.plume_volume + self.jet_volume

    @property
    def mean_volume(self) -> Floats:
        return self.volume_time / np.where(self.time > 0, self.time, 1.0)

    @property
    def own_profiles(self) -> LayerProfiles:
        """Return the profiles with one column for each of these clouds."""
        assert self.profiles
        return LayerProfiles(*(each[:, self.profile] for each in self.profiles))

    def __getitem__(self, columns: object) -> "Clouds":
        return replace(self, **{name: getattr(self, name)[columns] for name in _BY_SCENARIO})


_BY_SCENARIO = [field.name for field in fields(Clouds) if field.name != "profiles"]


def _no_clouds(shape: int | tuple[int, ...]) -> Clouds:
    zeros: dict[str, Any] = {name: np.zeros(shape) for name in _BY_SCENARIO}
    zeros["profile"] = np.zeros(shape, np.intp)
    return Clouds(**zeros)


def uniform_cloud(time: Number, volume: Number, gas: Number) -> Clouds:
    """Return clouds of which only the duration, the mean volume and the volume of gas are known."""
    time, volume, gas = (
        np.asarray(a, dtype=np.float64) for a in np.broadcast_arrays(time, volume, gas)
    )
    return replace(
        _no_clouds(time.shape),
        time=time,
        layer_time=time,
        layer_volume=volume,
        layer_volume_time=time * volume,
        peak_volume=volume,
        peak_gas=gas,
    )


def share_above_zero(start: Floats, end: Floats) -> Floats:
    """Return the share of the straight line from `start` to `end` that lies above zero."""
    return np.asarray(
        (np.maximum(start, 0) + np.maximum(end, 0)) / (np.abs(start) + np.abs(end) + 1e-300)
    )


def flammable_shares(cells: Floats, lfl: Floats, ufl: Floats) -> Floats:
    """Return the flammable share of each cell. The concentration is linear between cell centres."""
    faces = np.concatenate([cells[:1], (cells[:-1] + cells[1:]) / 2, cells[-1:]])

    def above(limit: Floats) -> Floats:
        at_faces = faces - limit
        at_centres = cells - limit
        return (
            share_above_zero(at_faces[:-1], at_centres) + share_above_zero(at_centres, at_faces[1:])
        ) / 2

    return above(lfl) - above(ufl) if (cells > ufl).any() else above(lfl)


def _plume_length(s: Scenarios, ambient: Number = 0.0) -> Floats:
    buoyancy = np.maximum(np.abs(s.buoyancy), _MIN_BUOYANCY)
    return flammable_length(s.gas_flow, buoyancy, np.maximum(s.lfl - ambient, 1e-9))


def _plume_volume(s: Scenarios, length: Floats) -> Floats:
    """Return the flammable volume of a plume (m³), up to the volume of the room.

    A plume that reaches the floor spreads over it, so the floor does not reduce this volume.
    """
    return np.minimum(cone_volume(length), s.area * s.height)


def _with_plume_lengths(
    s: Scenarios, cells: int, leak_steps: int
) -> Iterator[tuple[TimeStep, Floats]]:
    """Yield each time step, with the flammable length of the plume. That is 0 after the leak."""
    free_length = _plume_length(s)
    top = np.minimum(s.depth_of(s.release_height), 1 - MIN_PLUME_DEPTH)
    below = np.maximum(np.linspace(0, 1, cells + 1)[:, None] - top, 0) * s.height
    weights = np.diff(below, axis=0) / below[-1]
    for state in time_steps(s, cells, leak_steps, while_flammable=True):
        if state.leaking:
            # Gas that has gathered below the leak lengthens the plume, as far as the floor.
            length = _plume_length(s, np.einsum("cs,cs->s", weights, state.cells))
            yield state, np.clip(length, free_length, np.maximum(free_length, below[-1]))
        else:
            yield state, np.zeros_like(free_length)


class _CloudIntegrator:
    """Adds up the flammable volume of a block of scenarios, step by step."""

    def __init__(self, s: Scenarios, cells: int) -> None:
        self._s, count = s, len(s.area)
        self._cell_volume = s.area * s.height / cells
        self._found, self._rich = _no_clouds(count), s.rich_limit
        self._found.time[:] = s.leak_time
        # These have one row for each scenario, since most steps change only some scenarios.
        self._reach, self._exposure, self._layer = np.zeros((3, count, cells))
        self._time, self._plume, self._margin = np.zeros(count), np.zeros(count), -s.lfl

    def resume(self, cells: Floats) -> None:
        """Start at the end of the leak, from these concentrations."""
        s = self._s
        self._time[:] = s.leak_time
        self._found.time[:] = 0
        self._margin = cells.max(axis=0) - s.lfl
        self._layer[:] = (
            flammable_shares(cells, s.lfl, s.rich_limit).T * (self._margin > 0)[:, None]
        )

    def add(self, state: TimeStep, plume_length: Floats) -> None:
        s, found, at = self._s, self._found, state.columns
        steps = np.zeros_like(self._time)
        steps[at] = state.time - self._time[at]
        self._time[at] = state.time
        plume = _plume_volume(s, plume_length)
        if state.leaking:
            found.plume_volume_time[:] += steps * (plume + self._plume) / 2
            np.maximum(found.plume_volume, plume, out=found.plume_volume)
            np.maximum(found.plume_length, plume_length, out=found.plume_length)
            self._plume = plume

        # The margin is positive while some part of the layer is between the two limits.
        margin = np.minimum(
            state.cells.max(axis=0) - s.lfl[at], self._rich[at] - state.cells.min(axis=0)
        )
        flammable_for = steps[at] * share_above_zero(self._margin[at], margin)
        found.layer_time[at] += flammable_for
        if not state.leaking:
            found.time[at] += flammable_for
        found.floor_peak[at] = np.maximum(found.floor_peak[at], state.cells[-1])
        self._margin[at] = margin

        volume, gas = plume.copy(), plume * s.lfl
        if (layered := np.flatnonzero(flammable_for)).size:
            at = at[layered]
            layer_volume, layer_gas = self._add_layer(at, state.cells.take(layered, 1), steps[at])
            volume[at] += layer_volume
            gas[at] += layer_gas
        np.minimum(volume, s.area * s.height, out=volume)
        if state.leaking:
            found.end_volume[:] = volume
        np.maximum(found.peak_volume, volume, out=found.peak_volume)
        np.maximum(found.peak_gas, gas, out=found.peak_gas)

    def _add_layer(self, at: Indices, cells: Floats, steps: Floats) -> tuple[Floats, Floats]:
        """Add one step of the scenarios `at`. Return their flammable volume and the gas in it."""
        layer = flammable_shares(cells, self._s.lfl[at], self._rich[at]).T
        self._exposure[at] += steps[:, None] / 2 * (layer + self._layer[at])
        self._reach[at] = np.maximum(self._reach[at], layer)
        self._layer[at] = layer
        cell_volume = self._cell_volume[at]
        return layer.sum(axis=1) * cell_volume, np.einsum("sc,cs->s", layer, cells) * cell_volume

    def result(self) -> Clouds:
        return replace(
            self._found,
            layer_volume=self._reach.sum(axis=1) * self._cell_volume,
            layer_volume_time=self._exposure.sum(axis=1) * self._cell_volume,
            last_volume=self._layer.sum(axis=1) * self._cell_volume,
            profile=np.arange(len(self._time)),
            profiles=LayerProfiles(self._reach.T, self._exposure.T),
        )


def from_the_floor(cells: Floats, s: Scenarios) -> Floats:
    """Return the cells in order from the floor up, for both heavy and light gases."""
    return np.where(s.buoyancy >= 0, cells[::-1], cells)


def _joined(blocks: Sequence[Clouds]) -> Clouds:
    joined: dict[str, Any] = {
        name: np.concatenate([getattr(b, name) for b in blocks]) for name in _BY_SCENARIO
    }
    joined["profile"] = np.arange(len(joined["time"]))
    profiles = zip(*(block.own_profiles for block in blocks), strict=True)
    return Clouds(**joined, profiles=LayerProfiles(*map(np.hstack, profiles)))


def room_clouds(
    batches: Sequence[Scenarios], cells: int = CELLS, leak_steps: int = LEAK_STEPS
) -> list[Clouds]:
    """Return the clouds of each batch of scenarios. Identical scenarios are solved only once."""
    if not batches:
        return []
    s, positions = distinct_among(batches)
    blocks, solved = list[Clouds](), list[Indices]()
    pending = np.ones(len(s.area), np.bool_)
    coarse = _in_blocks(s, _may_stay_lean(s), cells // 4, leak_steps // 3, after_leak=False)
    for columns, found in coarse:
        is_lean = (found.floor_peak < _LEAN * s.lfl[columns]) & (found.layer_time == 0)
        lean = np.flatnonzero(is_lean)
        nothing = np.broadcast_to(0.0, (cells, len(columns)))
        blocks.append(replace(found, profiles=LayerProfiles(nothing, nothing))[lean])
        solved.append(columns[lean])
        pending[columns[lean]] = False
    for columns, found in _in_blocks(s, pending, cells, leak_steps):
        blocks.append(found)
        solved.append(columns)
    order = np.argsort(np.concatenate(solved))[positions]
    all_clouds, ends = _joined(blocks), np.cumsum([len(batch.area) for batch in batches])
    return [all_clouds[part] for part in np.split(order, ends[:-1])]


def _may_stay_lean(s: Scenarios) -> Mask:
    """Return the scenarios to try on a coarse grid first.

    If the gas stays far below the LFL there, only the plume is flammable, and the coarse grid
    gives that as well as the fine one. It cannot see the thin layer of a low release, though.
    """
    fall = 1 - s.depth_of(s.release_height)
    return (fall >= 0.25) & (s.gas_flow * s.leak_time < _LEAN * s.lfl * s.area * s.height)


def _in_blocks(
    s: Scenarios, chosen: Mask, cells: int, leak_steps: int, after_leak: bool = True
) -> Iterator[tuple[Indices, Clouds]]:
    """Solve the chosen scenarios, and yield the positions and the clouds of each block of them."""
    columns, size = np.flatnonzero(chosen), _BLOCK_CELLS // cells
    for start in range(0, len(columns), size):
        progress.advance("Following leaks", start, len(columns))
        block = s.only(columns[start : start + size])
        integrator = _CloudIntegrator(block, cells)
        steps = _with_plume_lengths(block, cells, leak_steps)
        for state, plume_length in islice(steps, None if after_leak else leak_steps + 1):
            integrator.add(state, plume_length)
        yield columns[start : start + size], integrator.result()
    progress.advance("Following leaks", len(columns), len(columns))


def lingering_clouds(s: Scenarios, cells: Floats) -> Clouds:
    """Return what is flammable from `leak_time` on, in rooms that then hold the gas of `cells`."""
    integrator = _CloudIntegrator(s, len(cells))
    integrator.resume(cells)
    for state in steps_from(s, cells):
        integrator.add(state, np.zeros_like(s.area))
    return integrator.result()


def with_replaced(clouds: Clouds, at: Indices, others: Clouds) -> Clouds:
    """Return `clouds` with those at the positions `at` replaced by `others`."""
    if not at.size:
        return clouds
    order = np.arange(len(clouds.time))
    order[at] = len(order) + np.arange(len(at))
    return _joined([clouds, others])[order]


def worst_of(one: Clouds, other: Clouds) -> Clouds:
    """Return the larger of each figure, for two results of the same scenarios."""
    larger: dict[str, Any] = {
        name: np.maximum(getattr(one, name), getattr(other, name)) for name in _BY_SCENARIO
    }
    larger["profile"] = np.arange(len(one.time))
    profiles = map(np.maximum, one.own_profiles, other.own_profiles)
    return Clouds(**larger, profiles=LayerProfiles(*profiles))


def with_jet(clouds: Clouds, jet: Number, s: Scenarios) -> Clouds:
    """Return the clouds with the part of a jet's flammable volume that exceeds a free plume's."""
    extra = np.clip(jet - _plume_volume(s, _plume_length(s)), 0, s.area * s.height)
    return replace(
        clouds,
        jet_volume=extra,
        jet_volume_time=extra * s.leak_time,
        end_volume=clouds.end_volume + extra,
        peak_volume=clouds.peak_volume + extra,
    )


def enclosure_time(
    gas_flow: Number, leak_time: Number, volume: Number, airflow: Number, lfl: Number, ufl: Number
) -> Floats:
    """Return how long a well-mixed enclosure is flammable (s), from V dc/dt = q - (q + Q) c.

    With no airflow the gas escapes at an unknown rate, so it counts as flammable until `HORIZON`.
    """
    outflow = gas_flow + airflow
    steady = gas_flow / outflow
    peak = steady * -np.expm1(-outflow * leak_time / volume)

    def above(limit: Number) -> tuple[Floats, Floats]:
        """Return the time above `limit` during the leak, and the air changes to fall back to it."""
        reached = peak > limit
        level = np.where(reached, limit, peak / 2)
        while_leaking = leak_time + np.log1p(-level / steady) * volume / outflow
        air_changes = np.log(peak / level)
        return np.where(reached, while_leaking, 0.0), np.where(reached, air_changes, 0.0)

    time_above_lfl, changes_to_lfl = above(lfl)
    time_above_ufl, changes_to_ufl = above(ufl)
    after_leak = (changes_to_lfl - changes_to_ufl) * volume / np.maximum(airflow, 1e-30)
    return np.asarray(time_above_lfl - time_above_ufl + np.minimum(after_leak, HORIZON))


@dataclass(frozen=True)
class History:
    """One scenario over time. `concentration` has one row for each slice, from the floor up."""

    times: Floats
    concentration: Floats
    layer_volume: Floats
    plume_volume: Floats


def history(s: Scenarios) -> History:
    """Return the concentrations and flammable volumes of a single scenario at each time step."""
    states, lengths = zip(*_with_plume_lengths(s, CELLS, LEAK_STEPS), strict=True)
    cells = np.hstack([state.cells for state in states])
    return History(
        times=np.array([state.time[0] for state in states]),
        concentration=from_the_floor(cells, s),
        layer_volume=flammable_shares(cells, s.lfl, s.rich_limit).mean(axis=0) * s.area * s.height,
        plume_volume=_plume_volume(s, np.concatenate(lengths)),
    )
