"""Run a case with the OpenFOAM that is installed."""

import os
import re
import shutil
from pathlib import Path
from subprocess import CalledProcessError
from typing import Any

from checker.cfd.case_folder import note_changed_files, open_case, reading
from checker.problems import InputError, Location, Problem, file_error

# Debian's programs stop unless they are told where their own settings are.
_DEBIAN_FOLDER = Path("/usr/share/openfoam")
_HOW_TO_INSTALL = (
    'was not found. Install OpenFOAM: on Debian or Ubuntu run "sudo apt install openfoam", and on '
    "Windows do that in WSL. With an OpenFOAM from openfoam.com, load its etc/bashrc first"
)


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
