"""Open the folder of a case that flamecheck exported."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from checker import extras
from checker.problems import InputError, Location, Problem

# This file of a case says which leak the case stands for.
RECORD = "flamecheck.json"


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
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        cause = " ".join(str(error).split())[:200]
        message = f"is damaged, or lacks an entry that flamecheck needs: {cause}"
        raise InputError(Problem(Location(str(path)), message)) from None
