"""Clouds from CFD runs: their file, and how they take the place of the room model's.

The file is JSON, with one entry for each run. A cloud is used only for the scenarios that it was
made for.
"""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from checker.inputs.text import decoded, read_bytes
from checker.models.arrays import Floats, Mask, resampled
from checker.models.clouds import (
    Clouds,
    LayerProfiles,
    lingering_clouds,
    room_clouds,
    with_replaced,
    worst_of,
)
from checker.models.gas import AIR_MOLAR_MASS, vapour_density
from checker.models.layers import CELLS
from checker.models.scenarios import Scenarios
from checker.problems import InvalidValue, file_error
from checker.risk.data import data_file

MAX_RUNS = 20
_KIND = "flamecheck cloud"
_ARRAYS = ("times", "concentration", "flammable", "reached", "settled", "section")

# Values that differ by less than this share are the same, so that a design may change its units.
_TOLERANCE = 1e-3


@dataclass(frozen=True)
class Names:
    """What the design calls itself, the leak, the room and the gas."""

    design: str
    leak: str
    space: str
    refrigerant: str


@dataclass(frozen=True)
class CfdRoom:
    """One scenario of the room model, in SI units. The names are those of `Scenarios`.

    A cloud from CFD holds only for a scenario that has all of these values.
    """

    area: float
    height: float
    release_height: float
    outlet_height: float
    gas_flow: float
    leak_time: float
    buoyancy: float
    lfl: float
    opening: float
    opening_length: float
    exit_concentration: float = 1.0
    ventilation: float = 0.0
    extra_ventilation: float = 0.0
    fan: float = 0.0
    extra_fan: float = 0.0
    start: float = 0.0

    @property
    def molar_mass(self) -> float:
        """Return the molar mass of the gas (kg/mol)."""
        return (1 + self.buoyancy) * AIR_MOLAR_MASS

    @property
    def rate(self) -> float:
        """Return the leak rate (kg/s)."""
        return self.gas_flow * float(vapour_density(self.molar_mass))

    @property
    def mass(self) -> float:
        """Return the mass that is released (kg)."""
        return self.rate * self.leak_time

    @property
    def has_airflow(self) -> bool:
        return self.ventilation + self.extra_ventilation > 0

    @property
    def has_fan(self) -> bool:
        return self.fan + self.extra_fan > 0


@dataclass(frozen=True)
class Run:
    """How a cloud was calculated.

    mass_error         the largest error of the gas's mass balance, as a share of the mass released
    temperature_drift  the largest change of the temperature (K), which should stay as it is
    changed_files      the files of the case that are not those of flamecheck's own templates
    """

    turbulence: str
    cells: int
    mass_error: float
    temperature_drift: float
    changed_files: list[str]


@dataclass(frozen=True)
class CfdCloud:
    """The gas in a room. The room is cut into equal level slices, which are listed from the floor up.

    Concentrations are fractions by volume. Gas is flammable from the LFL up.

    concentration  the mean concentration, with a row for each of the `times` and a column for each slice
    flammable      the flammable share of each slice, in the same form
    reached        the share of each slice that is flammable at some time
    settled        the concentrations if the gas of the last time settled by its density, without mixing
    peak_gas       the largest volume of pure gas in the flammable volume (m³)
    section        the concentrations through the casing as the leak ends, with a row for each height
    length         the length of that section (m)
    """

    names: Names
    room: CfdRoom
    run: Run
    times: Floats
    concentration: Floats
    flammable: Floats
    reached: Floats
    settled: Floats
    peak_gas: float
    section: Floats
    length: float

    @property
    def leak_end(self) -> int:
        """Return the position in `times` of the end of the leak."""
        return int(np.abs(self.times - self.room.leak_time).argmin())

    @property
    def flammable_volumes(self) -> Floats:
        """Return the flammable volume at each time (m³)."""
        return np.asarray(self.flammable.mean(axis=1) * self.room.area * self.room.height)


def cloud_text(clouds: Sequence[CfdCloud]) -> str:
    """Return the content of the file. Its hash shows whether someone has edited it since."""
    runs = [
        asdict(cloud) | {key: _plain(getattr(cloud, key)) for key in _ARRAYS} for cloud in clouds
    ]
    entries = ",\n".join(
        "{\n" + ",\n".join(f'  "{key}": {_compact(value)}' for key, value in run.items()) + "\n}"
        for run in runs
    )
    return (
        f'{{"kind": "{_KIND}", "format": 1, "sha256": "{_hash(runs)}", "runs": [\n{entries}\n]}}\n'
    )


def _plain(values: Any) -> Any:
    """Return an array as lists of numbers with six digits, and None where it has no value."""
    if np.ndim(values):
        return [_plain(each) for each in values]
    return None if np.isnan(values) else float(f"{round(values, 8):.6g}")


def _compact(data: Any) -> str:
    return json.dumps(data, separators=(",", ":"), sort_keys=True)


def _hash(runs: Any) -> str:
    """A program that saves the file again may write 1.0 as 1, so every number is hashed as a float."""
    return hashlib.sha256(
        _compact(json.loads(_compact(runs), parse_int=float)).encode()
    ).hexdigest()


def read_clouds(path: Path) -> tuple[CfdCloud, ...]:
    """Return the clouds in a file. Raise `InputError` unless it is as `cfd import` wrote it."""
    try:
        return _clouds_in(decoded(read_bytes(path), str(path)).text)
    except InvalidValue as error:
        message = str(error)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError, OverflowError):
        message = 'is not a complete file from "flamecheck cfd import"'
    raise file_error(path, message)


@lru_cache(maxsize=8)
def _clouds_in(text: str) -> tuple[CfdCloud, ...]:
    data = json.loads(text)
    if data["kind"] != _KIND or not 0 < len(data["runs"]) <= MAX_RUNS:
        raise ValueError
    if data["format"] != 1:
        raise InvalidValue(f"has format {data['format']}, but this release reads format 1")
    if data["sha256"] != _hash(data["runs"]):
        raise InvalidValue("was changed after it was imported; import the case again")
    return tuple(map(_cloud_of, data["runs"]))


def _cloud_of(entry: dict[str, Any]) -> CfdCloud:
    arrays: dict[str, Any] = {key: np.array(entry[key], np.float64) for key in _ARRAYS}
    run = entry["run"]
    cloud = CfdCloud(
        Names(**{key: str(name) for key, name in entry["names"].items()}),
        CfdRoom(**{key: float(value) for key, value in entry["room"].items()}),
        Run(
            str(run["turbulence"]),
            int(run["cells"]),
            float(run["mass_error"]),
            float(run["temperature_drift"]),
            [str(name) for name in run["changed_files"]],
        ),
        peak_gas=float(entry["peak_gas"]),
        length=float(entry["length"]),
        **arrays,
    )
    (times,), (slices,) = cloud.times.shape, cloud.reached.shape
    shares = np.vstack([cloud.concentration, cloud.flammable, cloud.reached, cloud.settled])
    numbers = [*vars(cloud.room).values(), cloud.peak_gas, cloud.length, cloud.run.mass_error]
    is_sound = (
        cloud.concentration.shape == cloud.flammable.shape == (times, slices)
        and cloud.settled.ndim == 1
        and cloud.section.ndim == 2
        and ((shares >= 0) & (shares <= 1)).all()
        and (np.diff(cloud.times) > 0).all()
        and cloud.times[-1] >= 0.99 * cloud.room.leak_time > 0
        and np.isfinite([*numbers, *cloud.times]).all()
    )
    if not is_sound:
        raise ValueError
    return cloud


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
    found, words = [], data_file("notes")["inputs"]
    for cloud in clouds:
        same = agreements(cloud.room, s)
        nearest = np.sum(list(same.values()), axis=0).argmax(keepdims=True)
        differences = tuple({words[key].text: None for key in same if not same[key][nearest]})
        scenario = s.only(nearest)
        if differences:
            found.append(Comparison(file, cloud, differences, scenario))
        else:
            [fast] = room_clouds([scenario])
            imported = Figures.of(clouds_of(cloud, scenario, fast))
            found.append(Comparison(file, cloud, (), scenario, imported, Figures.of(fast)))
    return found
