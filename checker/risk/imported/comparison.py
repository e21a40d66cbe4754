"""Put a cloud from CFD in the place of the room model's, and compare the two.

A cloud is used only for the scenarios that it was made for.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.models.arrays import Floats, Mask, resampled
from checker.models.clouds import (
    Clouds,
    LayerProfiles,
    lingering_clouds,
    room_clouds,
    with_replaced,
    worst_of,
)
from checker.models.layers import CELLS
from checker.models.scenarios import Scenarios
from checker.risk.imported.cloud import CfdCloud
from checker.risk.imported.room import CfdRoom

# Values that differ by less than this share are the same, so that a design may change its units.
_TOLERANCE = 1e-3
# This names each input of a `CfdRoom` as a design has it.
_WORDS = {
    "area": "floor area or volume",
    "height": "room height",
    "release_height": "release height",
    "outlet_height": "outlet height",
    "gas_flow": "charge or leak rate",
    "leak_time": "charge or leak rate",
    "buoyancy": "refrigerant",
    "lfl": "LFL",
    "opening": "casing opening",
    "opening_length": "casing opening",
    "exit_concentration": "exit concentration",
    "ventilation": "ventilation",
    "extra_ventilation": "exhaust",
    "fan": "fan",
    "extra_fan": "fan",
    "start": "time to detect",
}


def agreements(room: CfdRoom, s: Scenarios) -> dict[str, Mask]:
    """Return, for each input of the room, the scenarios in which it is the same."""
    return {
        key: np.isclose(getattr(s, key), value, rtol=_TOLERANCE, atol=0)
        for key, value in vars(room).items()
    }


def fits(room: CfdRoom, s: Scenarios) -> Mask:
    """Return the scenarios that are this room and this leak."""
    return np.asarray(np.all(list(agreements(room, s).values()), axis=0))


def with_imported(fast: Clouds, s: Scenarios, imported: Sequence[CfdCloud]) -> Clouds:
    """Return the clouds of the scenarios. Where several runs fit one, it gets the worst of each figure."""
    clouds, is_replaced = fast, np.zeros(len(s.area), np.bool_)
    for cloud in imported:
        if (at := np.flatnonzero(fits(cloud.room, s))).size:
            own = clouds_of(cloud, s.only(at), fast[at])
            again = np.flatnonzero(is_replaced[at])
            own = with_replaced(own, again, worst_of(own[again], clouds[at[again]]))
            clouds, is_replaced[at] = with_replaced(clouds, at, own), True
    return clouds


def clouds_of(cloud: CfdCloud, s: Scenarios, fast: Clouds) -> Clouds:
    """Return a run's cloud for scenarios that it fits. The room model follows it after the run ends.

    A mesh for a whole room is too coarse for the gas near the leak, so the plume of the `fast`
    model is kept, and is counted beside all that the run found.
    """

    def by_depth(from_floor: Floats) -> Floats:
        return resampled(from_floor, CELLS)[:: -1 if cloud.room.buoyancy >= 0 else 1, None]

    settled = by_depth(cloud.settled).repeat(len(s.area), axis=1)
    tail = lingering_clouds(replace(s, leak_time=np.full_like(s.area, cloud.times[-1])), settled)
    in_run = np.asarray(np.trapezoid(cloud.flammable, cloud.times, axis=0))
    reach = np.maximum(by_depth(cloud.reached), tail.own_profiles.reach)
    exposure = by_depth(in_run) + tail.own_profiles.exposure

    volumes, room = cloud.flammable_volumes, s.area * s.height
    steps_flammable = np.diff(cloud.times) * (volumes[1:] + volumes[:-1] > 0)
    return replace(
        fast,
        time=s.leak_time + steps_flammable[cloud.leak_end :].sum() + tail.layer_time,
        layer_time=steps_flammable.sum() + tail.layer_time,
        layer_volume=reach.mean(axis=0) * room,
        layer_volume_time=exposure.mean(axis=0) * room,
        end_volume=np.full_like(room, volumes[cloud.leak_end]),
        peak_volume=np.maximum(tail.peak_volume, fast.plume_volume.clip(volumes.max())),
        peak_gas=np.maximum(tail.peak_gas, (fast.plume_volume * s.lfl).clip(cloud.peak_gas)),
        floor_peak=np.full_like(room, cloud.concentration.max()),
        last_volume=tail.last_volume,
        profile=np.arange(len(room)),
        # A source is looked up on the side where the gas gathers, so no slice there may be clearer.
        profiles=LayerProfiles(*(np.maximum.accumulate(each) for each in (reach, exposure))),
    )


@dataclass(frozen=True)
class Figures:
    """The flammable volume as the leak ends (m³), its integral over time (m³ s), and its duration (s)."""

    end_volume: float
    volume_time: float
    time: float

    @staticmethod
    def of(clouds: Clouds) -> "Figures":
        return Figures(
            *(float(each[0]) for each in (clouds.end_volume, clouds.volume_time, clouds.time))
        )


@dataclass(frozen=True)
class Comparison:
    """One run of an imported file.

    `differences` names the inputs in which the nearest of the leak's scenarios differs from the run.
    If there are none, the run is used, and `imported` and `fast` are the two results for `scenario`.
    """

    file: str
    cloud: CfdCloud
    differences: tuple[str, ...]
    scenario: Scenarios
    imported: Figures | None = None
    fast: Figures | None = None

    @property
    def to_confirm(self) -> str:
        """Say what the person who confirms a run must know of it."""
        assert self.imported and self.fast
        run, share = self.cloud.run, self.imported.volume_time / max(self.fast.volume_time, 1e-30)
        edited = f", with edits to {' and '.join(run.changed_files)}" if run.changed_files else ""
        return (
            f"a {run.turbulence} run of {run.cells:,} cells{edited}, "
            f"which gives {share:.2g} times the room model's cloud"
        )


def compared(file: str, clouds: Sequence[CfdCloud], s: Scenarios) -> list[Comparison]:
    """Compare each run with the scenarios that a leak has at the design's mean inputs."""
    found = []
    for cloud in clouds:
        same = agreements(cloud.room, s)
        nearest = np.sum(list(same.values()), axis=0).argmax(keepdims=True)
        differences = tuple({_WORDS[key]: None for key in same if not same[key][nearest]})
        scenario = s.only(nearest)
        if differences:
            found.append(Comparison(file, cloud, differences, scenario))
        else:
            [fast] = room_clouds([scenario])
            imported = Figures.of(clouds_of(cloud, scenario, fast))
            found.append(Comparison(file, cloud, (), scenario, imported, Figures.of(fast)))
    return found
