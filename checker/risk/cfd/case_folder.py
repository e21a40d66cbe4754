"""Open the folder of a case that flamecheck exported."""

import gzip
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from checker import extras
from checker.problems import InputError, Location, Problem

# This file of a case says which leak the case stands for.
RECORD = "flamecheck.json"
MAX_FILE_BYTES = 500_000_000


def open_case(folder: Path) -> Any:
    """Return the case as foamlib's `FoamCase`. Raise `InputError` if the folder holds none of ours."""
    if not (folder / RECORD).is_file():
        message = f'has no {RECORD}, so it is not a case from "flamecheck cfd export"'
        raise InputError(Problem(Location(str(folder)), message))
    return extras.load("foamlib", "cfd").FoamCase(folder)


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn what goes wrong while a file of a case is read into an `InputError` that names it."""
    try:
        yield
    except OSError as error:
        raise InputError(
            Problem(Location(str(path)), f"cannot be used: {error.strerror}")
        ) from None
    except (ValueError, LookupError, TypeError, AttributeError, EOFError) as error:
        cause = " ".join(str(error).split())[:200]
        message = f"is damaged, or lacks an entry that flamecheck needs: {cause}"
        raise InputError(Problem(Location(str(path)), message)) from None


def require_whole(path: Path) -> None:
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
