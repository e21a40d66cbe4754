"""Open the folder of a case that flamecheck exported."""

import gzip
import hashlib
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from checker import extras
from checker.inputs.text import read_bytes
from checker.problems import file_error

# This file of a case says which leak the case stands for.
RECORD = "flamecheck.json"
# `cfd run` adds a line to this file for each file that was not as exported when it ran.
_EDITS = "flamecheck-edits.txt"
MAX_FILE_BYTES = 500_000_000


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
