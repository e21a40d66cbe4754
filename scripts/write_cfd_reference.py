"""Run the reference rooms in OpenFOAM, and store their results in tests/validation/cfd/results.csv.

    python -m scripts.write_cfd_reference [FOLDER [ROOM...]]

The cases are kept in FOLDER (build/cfd by default), and those that have finished are not run again.
All of them take about an hour of one core.
"""

import csv
import re
import sys
from pathlib import Path

from checker.cfd.cases import Settings, case_files, run_case
from checker.cfd.importing import import_case
from checker.models.arrays import resampled
from checker.problems import InputError
from checker.report.output_files import write_folder
from checker.risk.imported_clouds import CfdRoom, Names
from tests.validation import cfd_rooms

_SLICES = 48
# This case diverges with the usual time step.
_NEEDS_SHORT_STEPS = ("29-k-epsilon",)
_HEADER = [
    "room",
    "turbulence",
    "cells",
    "mass_error_percent",
    "temperature_drift_K",
    "flammable_m3",
    "percent_by_height",
]
_NOTE = (
    "# Calculated with OpenFOAM v1912 by scripts/write_cfd_reference.py, not measured.\n"
    f"# All values are at the end of the leak. The heights are {_SLICES} equal slices, from the floor up.\n"
)


def _row(folder: Path, name: str, room: CfdRoom, settings: Settings) -> list[object]:
    case = folder / f"{name}-{settings.turbulence}"
    if not case.exists():
        names = Names("Reference set", "Reference leak", f"room {name}", "as in rooms.csv")
        folder.mkdir(parents=True, exist_ok=True)
        files = dict(case_files(room, names, settings))
        if case.name in _NEEDS_SHORT_STEPS:
            files["system/controlDict"] = re.sub(
                r"maxDeltaT .*", "maxDeltaT 0.04;", files["system/controlDict"]
            )
        write_folder(case, files)
    try:
        cloud = import_case(case)
    except InputError:
        run_case(case)
        cloud = import_case(case)
    profile = 100 * resampled(cloud.concentration[cloud.leak_end], _SLICES)
    return [
        name,
        settings.turbulence,
        cloud.run.cells,
        f"{100 * cloud.run.mass_error:.2f}",
        f"{cloud.run.temperature_drift:.1f}",
        f"{cloud.flammable_volumes[cloud.leak_end]:.3f}",
        " ".join(f"{round(each, 2):g}" for each in profile),
    ]


def main(folder: str = "build/cfd", *chosen: str) -> None:
    rooms = {"helium": (cfd_rooms.HELIUM_BOX, cfd_rooms.HELIUM_DIFFUSIVITY)}
    for name, row in cfd_rooms.ROWS.items():
        rooms[name] = (cfd_rooms.room_of(row), cfd_rooms.GASES[row["refrigerant"]][2])
    rows = [
        _row(Path(folder), name, rooms[name][0], Settings(rooms[name][1], turbulence, 1.0, 0))
        for name in chosen or rooms
        for turbulence in cfd_rooms.TURBULENCE
    ]
    if chosen:
        csv.writer(sys.stdout).writerows(rows)
        return
    with (cfd_rooms.FOLDER / "results.csv").open("w", encoding="utf-8", newline="") as file:
        file.write(_NOTE)
        csv.writer(file, lineterminator="\n").writerows([_HEADER, *rows])


if __name__ == "__main__":
    main(*sys.argv[1:])
