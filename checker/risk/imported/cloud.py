"""A cloud from a CFD run: the gas by height and over time, and what it was calculated for.

The file that holds imported clouds is JSON, with one entry for each run.
"""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from checker.inputs.text import decoded, read_bytes
from checker.models.arrays import Floats
from checker.problems import InvalidValue, file_error
from checker.risk.imported.room import CfdRoom, Names

MAX_RUNS = 20
_KIND = "flamecheck cloud"
_ARRAYS = ("times", "concentration", "flammable", "reached", "settled", "section")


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
