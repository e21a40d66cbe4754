"""Read a finished case back as a cloud, and refuse one that cannot be trusted."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from checker import progress
from checker.cfd.cases import (
    MAX_FILE_BYTES,
    RECORD,
    WRITES_IN_LEAK,
    changed_files,
    open_case,
    read_record,
    reading,
    require_complete,
)
from checker.models.arrays import Floats, Indices, resampled
from checker.models.gas import AIR_MOLAR_MASS, vapour_density
from checker.models.plume import GRAVITY
from checker.problems import file_error
from checker.risk.data import constant
from checker.risk.imported_clouds import CfdCloud, CfdRoom, Names, Run

MAX_TIMES = 500
_MESH_FILES = ("points", "faces", "owner", "neighbour", "boundary")
_SLICES = 96
# The slot may be this far from the release height (m), since narrow gaps are closed in the mesh.
_SLOT_SLACK = 0.061
_SECTION = (60, 72)
_ROOM_TEMPERATURE, _ROOM_PRESSURE = 298.15, 101_325.0


@dataclass(frozen=True)
class Cells:
    """The volume of each cell (m³), and the two opposite corners of the box around it."""

    volumes: Floats
    lower: Floats
    upper: Floats

    @staticmethod
    def of(points: Floats, faces: Sequence[Indices], owner: Indices, neighbour: Indices) -> "Cells":
        """Measure cells of any shape. A cell's volume is the sum over its faces of x·S / 3.

        Each face has an owner, out of which it points. The inner faces come first, and have a neighbour.
        """
        sizes = np.array([len(face) for face in faces])
        starts = sizes.cumsum() - sizes
        corners = points[np.concatenate(faces)]
        following = np.arange(1, len(corners) + 1)
        following[starts + sizes - 1] = starts
        areas = np.add.reduceat(np.cross(corners, corners[following]), starts) / 2
        middles = np.add.reduceat(corners, starts) / sizes[:, None]
        cones = np.einsum("fx,fx->f", middles, areas) / 3

        count, inner = int(max(owner.max(), neighbour.max())) + 1, len(neighbour)
        volumes = np.bincount(owner, cones, count) - np.bincount(neighbour, cones[:inner], count)
        lower, upper = np.full((count, 3), np.inf), np.full((count, 3), -np.inf)
        for bound, extreme in ((lower, np.minimum), (upper, np.maximum)):
            by_face = extreme.reduceat(corners, starts)
            extreme.at(bound, owner, by_face)
            extreme.at(bound, neighbour, by_face[:inner])
        return Cells(volumes.astype(np.float64), lower, upper)

    def by_height(self, values: Floats, slices: int) -> Floats:
        """Return the mean of a field in equal slices from the floor up.

        Each cell is taken to be spread evenly between its lowest and its highest point.
        """
        ends = np.concatenate([self.lower[:, 2], self.upper[:, 2]])
        levels, positions = np.unique(ends, return_inverse=True)
        areas = self.volumes / (self.upper - self.lower)[:, 2]

        def in_slices(amounts: Floats) -> Floats:
            between_levels = np.bincount(positions, np.concatenate([amounts, -amounts])).cumsum()
            return resampled(between_levels[:-1], slices, np.diff(levels))

        return np.asarray(in_slices(values * areas) / in_slices(areas)).clip(0, 1)

    def settled(self, values: Floats, slices: int) -> Floats:
        """Return a field in equal slices once its cells are stacked in order, the richest first."""
        order = np.argsort(-values)
        return resampled(values[order], slices, self.volumes[order]).clip(0, 1)

    def section(self, values: Floats, rows: int, columns: int) -> Floats:
        """Return a field on an even grid in the plane y = 0, or NaN where that has no cell."""
        start, end = self.lower.min(axis=0), self.upper.max(axis=0)
        x = start[0] + (np.arange(columns) + 0.5) / columns * (end - start)[0]
        z = start[2] + (np.arange(rows) + 0.5) / rows * (end - start)[2]
        grid = np.full((rows, columns), np.nan)
        for cell in np.flatnonzero((self.lower[:, 1] <= 1e-6) & (self.upper[:, 1] > 1e-6)):
            box = np.array([self.lower[cell], self.upper[cell]])
            grid[slice(*z.searchsorted(box[:, 2])), slice(*x.searchsorted(box[:, 0]))] = values[
                cell
            ]
        return grid


@dataclass(frozen=True)
class _Fields:
    """The gas at one time: its share by volume in each cell, its mass (kg) and its outflow (kg/s)."""

    concentration: Floats
    mass: float
    outflow: float
    temperature_drift: float


def import_case(folder: Path) -> CfdCloud:
    """Return the cloud of a finished case. Raise `InputError` if it is not complete and sound."""
    case = open_case(folder)
    record = read_record(folder)
    with reading(folder / RECORD):
        names = Names(**{key: str(value) for key, value in record["names"].items()})
        room = CfdRoom(**{key: float(value) for key, value in record["room"].items()})
    written = _written_times(case, folder, room)
    times = np.array([0.0, *(each.time for each in written)])
    cells, open_patches = _mesh(case, folder, room)
    turbulence = _physics(case, folder, room)

    rows, mass, outflow, drift = [np.zeros((2, _SLICES))], [0.0], [0.0], 0.0
    reached, peak_gas = np.zeros(len(cells.volumes)), 0.0
    leak_end = np.abs(times - room.leak_time).argmin()
    for number, each in enumerate(written, start=1):
        found = _fields(each, folder, cells, open_patches, room)
        gas = found.concentration
        flammable = (gas >= room.lfl).astype(np.float64)
        rows.append(np.array([cells.by_height(field, _SLICES) for field in (gas, flammable)]))
        mass.append(found.mass)
        outflow.append(found.outflow)
        drift = max(drift, found.temperature_drift)
        reached = np.maximum(reached, flammable)
        peak_gas = max(peak_gas, float(cells.volumes @ (flammable * gas)))
        if number == leak_end:
            section = cells.section(gas, *_SECTION)
        progress.advance("Reading the fields", number, len(written))

    error = _mass_error(folder, room, times, np.array(mass), np.array(outflow))
    return CfdCloud(
        names,
        room,
        Run(turbulence, len(cells.volumes), error, drift, changed_files(folder)),
        times,
        concentration=np.array(rows)[:, 0],
        flammable=np.array(rows)[:, 1],
        reached=cells.by_height(reached, _SLICES),
        settled=cells.settled(gas, _SLICES)[:: 1 if room.buoyancy >= 0 else -1],
        peak_gas=peak_gas,
        section=section,
        length=float(cells.upper[:, 0].max() - cells.lower[:, 0].min()),
    )


def _written_times(case: Any, folder: Path, room: CfdRoom) -> list[Any]:
    """Return the folders of the fields after the start, if the run went to its end."""
    with reading(folder / "system" / "controlDict"):
        end = float(case.control_dict["endTime"])
    written = [each for each in case if each.time > 0]
    times, slack = np.array([0.0, *(each.time for each in written)]), 1e-3 * room.leak_time
    if end < room.leak_time - slack:
        message = f"ends at {end:g} s, before the leak ends at {room.leak_time:g} s; raise endTime"
        raise file_error(folder / "system" / "controlDict", message)
    gaps = np.diff(times)
    if times[-1] < end - slack:
        raise file_error(
            folder,
            f'did not finish: its fields reach {times[-1]:g} s of {end:g} s. "flamecheck cfd run" '
            "goes on from there. If the run diverged, its log says so",
        )
    if np.abs(times - room.leak_time).min() > slack:
        raise file_error(folder, f"has no fields for the end of the leak, at {room.leak_time:g} s")
    longest = 2 * room.leak_time / WRITES_IN_LEAK
    if gaps[times[:-1] < room.leak_time - slack].max() > longest + slack:
        raise file_error(folder, f"needs fields at least every {longest:g} s while the gas leaks")
    if len(written) > MAX_TIMES:
        raise file_error(folder, f"has fields for more than {MAX_TIMES} times; raise writeInterval")
    return written


def _mesh(case: Any, folder: Path, room: CfdRoom) -> tuple[Cells, dict[str, int]]:
    """Return the cells, if they fill the room, and each patch that gas can leave by.

    A patch comes with the number of times that it counts, which is two in a mirrored mesh.
    """
    path = folder / "constant" / "polyMesh"
    with reading(path):
        if sum(each.stat().st_size for each in path.iterdir()) > MAX_FILE_BYTES:
            raise file_error(path, f"is larger than {MAX_FILE_BYTES:,} bytes")
        for name in _MESH_FILES:
            require_complete(path / name)
        *parts, boundary = (case.file(f"constant/polyMesh/{name}")[None] for name in _MESH_FILES)
        cells = Cells.of(*parts)
        kinds = {name: patch["type"] for name, patch in boundary}
        points, faces, slot = *parts[:2], dict(boundary)["leak"]
        heights = points[np.concatenate(faces[slot["startFace"] :][: slot["nFaces"]]), 2]
    if not heights.min() - _SLOT_SLACK <= room.release_height <= heights.max() + _SLOT_SLACK:
        message = f"has its leak at {heights.mean():.3g} m, but was exported for {room.release_height:.3g} m"
        raise file_error(path, message)
    copies = 2 if "symmetryPlane" in kinds.values() else 1
    cells = Cells(copies * cells.volumes, cells.lower, cells.upper)
    volume, floor, ceiling = (
        cells.volumes.sum(),
        cells.lower[:, 2].min(),
        cells.upper[:, 2].max(),
    )
    is_same_size = 0.9 <= volume / (room.area * room.height) <= 1.01
    if not is_same_size or max(abs(floor), abs(ceiling - room.height)) > 0.01 * room.height:
        raise file_error(
            path,
            f"holds {volume:.3g} m³ between the heights {floor:.3g} m and {ceiling:.3g} m, but the "
            f"case was exported for {room.area * room.height:.3g} m³ and {room.height:.3g} m",
        )
    return cells, {
        name: copies for name, kind in kinds.items() if kind == "patch" and name != "leak"
    }


def _physics(case: Any, folder: Path, room: CfdRoom) -> str:
    """Return the name of the turbulence model, if gravity and the gases are those that were exported."""
    path = "constant/thermophysicalProperties"
    with reading(folder / path):
        for name, expected in (("gas", room.molar_mass), ("air", AIR_MOLAR_MASS)):
            found = float(case.file(path)[name, "specie", "molWeight"])
            if not abs(found / (1000 * expected) - 1) < 0.01:
                message = f"gives the {name} a molar mass of {found:g}, not {1000 * expected:g}"
                raise file_error(folder / path, message)
    with reading(folder / "constant" / "g"):
        if not np.allclose(case.file("constant/g")["value"], (0, 0, -GRAVITY), atol=0.1):
            raise file_error(folder / "constant" / "g", f"must be (0 0 -{GRAVITY})")
    path = "constant/turbulenceProperties"
    with reading(folder / path):
        settings = case.file(path)
        kind = settings["simulationType"]
        model = "laminar" if kind == "laminar" else str(settings[kind, f"{kind}Model"])
    return "k-epsilon" if model == "buoyantKEpsilon" else model


def _fields(
    written: Any, folder: Path, cells: Cells, open_patches: dict[str, int], room: CfdRoom
) -> _Fields:
    """Read the fields of one time. OpenFOAM keeps shares by mass, and the LFL is one by volume."""
    path = folder / written.name
    with reading(path):
        for name in ("gas", "T", "p", "phi"):
            require_complete(path / name)
        by_mass, temperature, pressure = (
            np.broadcast_to(written[name].internal_field, cells.volumes.shape)
            for name in ("gas", "T", "p")
        )
        outflow = sum(
            copies
            * np.sum(_on_patch(written, "phi", name).clip(0) * _on_patch(written, "gas", name))
            for name, copies in open_patches.items()
        )
    drift = float(np.abs(temperature - _ROOM_TEMPERATURE).max())
    # These comparisons are all false for NaN.
    is_sound = (
        drift <= constant("largest CFD temperature drift")
        and np.abs(pressure / _ROOM_PRESSURE - 1).max() < 0.01
        and -0.01 < by_mass.min() <= by_mass.max() < 1.01
        and np.isfinite(outflow)
    )
    if not is_sound:
        raise file_error(
            path,
            f"diverged: the temperature has moved by {drift:.3g} K, the pressure by "
            f"{np.abs(pressure - _ROOM_PRESSURE).max():.3g} Pa, and the gas's share runs from "
            f"{by_mass.min():.3g} to {by_mass.max():.3g}. Try a lower maxCo or maxDeltaT",
        )
    molar_mass = 1 / (by_mass / room.molar_mass + (1 - by_mass) / AIR_MOLAR_MASS)
    concentration = by_mass * molar_mass / room.molar_mass
    compression = pressure / _ROOM_PRESSURE * _ROOM_TEMPERATURE / temperature
    mass = vapour_density(room.molar_mass) * cells.volumes @ (concentration * compression)
    return _Fields(concentration.clip(0, 1), float(mass), float(outflow), drift)


def _on_patch(written: Any, field: str, patch: str) -> Floats:
    return np.asarray(written[field].boundary_field[patch]["value"], dtype=np.float64)


def _mass_error(folder: Path, room: CfdRoom, times: Floats, mass: Floats, outflow: Floats) -> float:
    """Return the largest error of the mass balance. Raise `InputError` if it is too large."""
    left = np.append(0, (np.diff(times) * (outflow[1:] + outflow[:-1]) / 2).cumsum())
    released = room.rate * np.minimum(times, room.leak_time)
    errors = (mass + left - released) / room.mass
    worst = int(np.abs(errors).argmax())
    if abs(errors[worst]) > constant("largest CFD mass error"):
        raise file_error(
            folder,
            f"fails its mass balance: at {times[worst]:g} s, {released[worst]:.4g} kg should have "
            f"been released, but {mass[worst]:.4g} kg is in the room and {left[worst]:.4g} kg has "
            "left. Check the flow in 0/U, or write the fields more often",
        )
    return float(errors[worst])
