"""The folder of an OpenFOAM case: write it from the templates, open it again, and run it."""

import gzip
import hashlib
import json
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path
from subprocess import CalledProcessError
from typing import Any

import numpy as np

from checker import extras, shipped
from checker.cfd.layout import block_mesh, layout_of
from checker.inputs.text import read_bytes
from checker.models.gas import AIR_MOLAR_MASS, vapour_density
from checker.models.layers import fan_momentum
from checker.problems import InputError, Location, Problem, file_error
from checker.risk.imported_clouds import CfdRoom, Names
from checker.templating import render, sandbox

# This file of a case says which leak the case stands for.
RECORD = "flamecheck.json"
# `cfd run` adds a line to this file for each file that was not as exported when it ran.
_EDITS = "flamecheck-edits.txt"
MAX_FILE_BYTES = 500_000_000

TEMPLATES = shipped.TEMPLATES / "cfd"
# The fields are written this many times while the gas leaks.
WRITES_IN_LEAK = 24

# Debian's programs stop unless they are told where their own settings are.
_DEBIAN_FOLDER = Path("/usr/share/openfoam")
_HOW_TO_INSTALL = (
    'was not found. Install OpenFOAM: on Debian or Ubuntu run "sudo apt install openfoam", and on '
    "Windows do that in WSL. With an OpenFOAM from openfoam.com, load its etc/bashrc first"
)


def open_case(folder: Path) -> Any:
    """Return the case as foamlib's `FoamCase`. Raise `InputError` if the folder holds none of ours."""
    if not (folder / RECORD).is_file():
        message = f'has no {RECORD}, so it is not a case from "flamecheck cfd export"'
        raise file_error(folder, message)
    return extras.load("foamlib", "cfd").FoamCase(folder)


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn what goes wrong while a file of a case is read into an `InputError` that names it."""
    try:
        yield
    except OSError as error:
        raise file_error(error.filename or path, f"cannot be used: {error.strerror}") from None
    except (ValueError, LookupError, TypeError, AttributeError, EOFError) as error:
        cause = " ".join(str(error).split())[:200]
        message = f"is damaged, or lacks an entry that flamecheck needs: {cause}"
        raise file_error(path, message) from None


def require_complete(path: Path) -> None:
    """Raise `ValueError` if a file that OpenFOAM wrote as text was cut short or has a damaged list.

    A run that is killed leaves such files, and foamlib can take hours to find out what is wrong with one.
    """
    if not path.exists() and path.with_suffix(".gz").exists():
        path = path.with_suffix(".gz")
    with gzip.open(path) if path.suffix == ".gz" else path.open("rb") as file:
        raw = file.read(MAX_FILE_BYTES)
    if not raw.rstrip().endswith(b"*** //"):
        raise ValueError(f"{path.name} ends too early")
    if re.search(rb"format\s+binary", raw[:2000]):
        return
    for count, numbers in re.findall(rb"List<scalar>\s*(\d+)\s*\(([^)]*)", raw):
        if len(np.array(numbers.split(), np.float64)) != int(count):
            raise ValueError(f"{path.name} has a list of the wrong length")


def fingerprint(content: bytes) -> str:
    """Return the hash by which a file is known to be as it was written."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def record_text(record: dict[str, Any]) -> str:
    """Return the content of a case's record, with a hash that shows whether it was edited."""
    content = json.dumps(record, sort_keys=True).encode()
    return json.dumps(record | {"sha256": fingerprint(content)}, indent=2) + "\n"


def read_record(folder: Path) -> dict[str, Any]:
    with reading(folder / RECORD):
        record = dict(json.loads(read_bytes(folder / RECORD)))
        if record.pop("sha256", "") != json.loads(record_text(record))["sha256"]:
            message = "was changed after the export; change the design, and export the case again"
            raise file_error(folder / RECORD, message)
    return record


def changed_files(folder: Path) -> list[str]:
    """Return the settings and starting fields that are not, or in some run were not, as we write them."""
    record = read_record(folder)
    with reading(folder / RECORD):
        found = {
            path.relative_to(folder).as_posix(): fingerprint(read_bytes(path, MAX_FILE_BYTES))
            for part in ("0", "constant", "system")
            for path in (folder / part).glob("[!.]*")
            if path.is_file() and path.name != "decomposeParDict"
        }
        changed = {
            path
            for path in {*found, *record["files"]}
            if found.get(path) != record["files"].get(path)
        }
        earlier = (
            (folder / _EDITS).read_text("utf-8").splitlines() if (folder / _EDITS).exists() else []
        )
        return sorted({*changed, *earlier, *map(str, record["own_templates"])})


def note_changed_files(folder: Path) -> None:
    """Keep the names of the changed files, so that they are known even if the change is undone."""
    if changed := changed_files(folder):
        with reading(folder / _EDITS):
            (folder / _EDITS).write_text("\n".join(changed) + "\n", "utf-8")


@dataclass(frozen=True)
class Settings:
    """How a case is solved. `diffusivity` is that of the gas in air (m²/s).

    The run goes on after the leak for `writes_after_leak` of its `WRITES_IN_LEAK` intervals.
    """

    diffusivity: float
    turbulence: str = "laminar"
    refinement: float = 1.0
    writes_after_leak: int = 4


def case_files(
    room: CfdRoom, names: Names, settings: Settings, templates: Path | None = None
) -> dict[str, str]:
    """Return the text of each file of the case, by its path. A file in `templates` replaces ours."""
    layout = layout_of(room, settings.refinement)
    air = float(vapour_density(AIR_MOLAR_MASS))
    gas_in_mixture = room.exit_concentration * room.molar_mass
    mixture = gas_in_mixture + (1 - room.exit_concentration) * AIR_MOLAR_MASS
    interval = room.leak_time / WRITES_IN_LEAK
    values = {
        "room": room,
        "names": names,
        "settings": settings,
        "mesh": block_mesh(layout),
        "air_density": air,
        "air_molar_mass": AIR_MOLAR_MASS,
        "exit_mass_fraction": gas_in_mixture / mixture,
        "exit_density": vapour_density(mixture),
        "outlet_height": sum(layout.outlet[2]) / 2,
        "fan_thrust": air * float(fan_momentum(room.fan + room.extra_fan)),
        "write_interval": interval,
        "end_time": room.leak_time + settings.writes_after_leak * interval,
    }
    environment = sandbox(TEMPLATES, templates, is_html=False)
    environment.finalize = _as_text
    paths = {
        path.relative_to(folder).as_posix()
        for folder in filter(None, (TEMPLATES, templates))
        for path in folder.rglob("[!_.]*")
        if path.is_file() and path.name.lower() not in ("thumbs.db", "desktop.ini")
    }
    files = {path: render(environment, path, values, templates) for path in sorted(paths)}
    files = {path: text for path, text in files.items() if text.strip()}
    record = {
        "format": 1,
        "names": asdict(names),
        "room": asdict(room),
        "files": {path: fingerprint(text.encode()) for path, text in files.items()},
        "own_templates": [path for path in files if templates and (templates / path).is_file()],
    }
    return files | {RECORD: record_text(record)}


def _as_text(value: object) -> object:
    """Round a number to ten digits, and keep the user's text on one line, inside its comment."""
    if isinstance(value, float):
        return f"{value:.10g}"
    if isinstance(value, str):
        return "".join(each if each.isprintable() else " " for each in value)
    return value


def run_case(folder: Path, cores: int = 1) -> None:
    """Mesh and solve a case. One that was stopped goes on from its last fields.

    foamlib shows the progress, and writes each program's output to a log file in the case.
    """
    case = open_case(folder)
    with reading(folder / "system" / "controlDict"):
        solver, end = str(case.application), float(case.control_dict["endTime"])
    if any(each.time > end * (1 - 1e-4) for each in case):
        message = (
            "has run to its end already. To run it again, delete its folders of times other than 0"
        )
        raise file_error(folder, message)
    _require("blockMesh", solver)
    if cores > 1:
        _require("decomposePar", "reconstructPar", "mpiexec")
    note_changed_files(folder)
    if not (folder / "constant" / "polyMesh" / "owner").exists():
        _run(case, folder, ["blockMesh"])
    if (folder / "processor0").is_dir():
        _join_parts(case, folder)
    if cores == 1:
        _run(case, folder, [solver])
        return
    with reading(folder / "system" / "decomposeParDict"):
        parts = {"numberOfSubdomains": cores, "method": "simple", "coeffs": {"n": [1, 1, cores]}}
        with case.decompose_par_dict as file:
            for key, value in parts.items():
                file[key] = value
    _run(case, folder, ["decomposePar", "-latestTime"])
    _run(case, folder, [solver], parallel=True, cpus=cores)
    _join_parts(case, folder)


def _require(*programs: str) -> None:
    """Make sure that these programs can run."""
    for program in programs:
        if not shutil.which(program):
            raise InputError(Problem(Location(program), _HOW_TO_INSTALL))
    if _DEBIAN_FOLDER.is_dir():
        os.environ.setdefault("WM_PROJECT_DIR", str(_DEBIAN_FOLDER))


def _join_parts(case: Any, folder: Path) -> None:
    """Join the fields that several cores wrote, and then remove their parts."""
    if any(path.name not in ("0", "constant") for path in (folder / "processor0").iterdir()):
        _run(case, folder, ["reconstructPar"])
    for part in folder.glob("processor[0-9]*"):
        shutil.rmtree(part)


def _run(case: Any, folder: Path, command: list[str], **options: object) -> None:
    log = folder / f"log.{Path(command[0]).name}"
    try:
        case.run(command, **options)
    except CalledProcessError as error:
        said = re.sub(r"[-\s]{4,}|\s+", " ", error.stderr or "").strip()
        cause = f"stopped: {said[:400] or error.returncode}"
        if "sigFpe" in said or "Negative initial temperature" in said:
            cause = "diverged. Shorter steps may help: set maxDeltaT to 0.04 in system/controlDict"
        hint = ". One core needs no MPI" if options else ""
        raise file_error(log, f"{command[0]} {cause}{hint}") from None
    except OSError as error:
        raise file_error(folder, f"cannot be run: {error}") from None
