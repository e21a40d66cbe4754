"""The JSON report: a result, with everything that is needed to compute it again."""

import hashlib
import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from checker import shipped
from checker.engine.results import Assessment
from checker.inputs.designs import Design
from checker.inputs.text import decoded, read_bytes
from checker.inputs.writing import design_data
from checker.packs.library import Library
from checker.report.blocks import Table
from checker.report.naming import Names
from checker.report.wording import Json


def digest(data: Any) -> str:
    """Return the SHA-256 of the data, written as ASCII JSON with sorted keys and no spaces."""
    return hashlib.sha256(
        json.dumps(data, sort_keys=True, separators=(",", ":")).encode()
    ).hexdigest()


def inputs_digest(report: Json) -> str:
    """Return the hash of the design and of the files that the report includes."""
    return digest([report.get("inputs"), report.get("files")])


def report_digest(report: Json) -> str:
    """Return the hash of the report without its own hash."""
    return digest(report | {"hashes": report["hashes"] | {"report": ""}})


def rules_digest(library: Library, id_: str) -> str:
    """Return the hash of a pack, its overlays and its confirmations, whatever their layout."""
    files = [file.plain() for folder in library.stack(id_) for file in folder.files]
    checks = (each for own in library.pack(id_).confirmations.values() for each in own)
    return digest(files + [vars(each) | {"location": None} for each in checks])


@cache
def data_digest() -> str:
    """Return the hash of the built-in data files in `standards/`."""
    files = (path for path in shipped.STANDARDS.rglob("[!.]*") if path.suffix in (".yaml", ".csv"))
    return digest(
        {
            path.relative_to(shipped.STANDARDS).as_posix(): path.read_text(encoding="utf-8")
            for path in files
        }
    )


def user_files(design: Design) -> dict[str, str]:
    """Return the text of the design's own tree and imported clouds, each by its name."""
    from checker.risk.named_files import named_files

    files = named_files(design).items()
    return {name: _text_of(path) for name, path in files}


def input_files(design: Design, library: Library) -> list[Path]:
    """Return every file that a result for the design was made from."""
    from checker.risk.named_files import named_files

    designs = (design, *design.systems)
    return [
        Path(design.location.file),
        *map(Path, {entry.location.file for each in designs for entry in each.entries.values()}),
        *named_files(design).values(),
        *(design.file_at(entry.file) for entry in design.every_evidence if entry.file),
        *library.own_files,
    ]


def _text_of(path: Path) -> str:
    """Return a file's text with one kind of line ending. XML may declare its own encoding."""
    raw = read_bytes(path)
    declared = re.match(rb"""<\?xml[^>]*encoding=["']([\w.-]+)""", raw)
    return decoded(raw, str(path), declared[1].decode() if declared else "").text.replace(
        "\r\n", "\n"
    )


def report_json(assessment: Assessment, library: Library, date: str, assessor: str) -> Json:
    """Return the result together with its inputs and hashes, which `flamecheck verify` can check."""
    from checker.report.json.result_json import result_json

    report: Json = result_json(assessment) | {
        "date": date,
        "assessor": assessor or None,
        "seed": assessment.seed,
        "inputs": design_data(assessment.design, library.fields),
        "files": user_files(assessment.design),
    }
    report["hashes"] = {
        "inputs": inputs_digest(report),
        "rules": {pack.id: rules_digest(library, pack.id) for pack in assessment.packs},
        "data": data_digest(),
    }
    report["hashes"]["report"] = report_digest(report)
    return report


def record_table(report: Json, as_file: str, names: Names) -> Table:
    """Return the hashes that tie an HTML or PDF report to its JSON. Only the last is that of a file."""
    hashes = report["hashes"]
    settings = (
        f"flamecheck {report['version']}, seed {report['seed']}{', strict' * report['strict']}"
    )
    rows = [
        ["Calculated with", settings],
        ["Fingerprint of the inputs", hashes["inputs"]],
        *(
            [f"Fingerprint of {names.standard(id_)}", sha256]
            for id_, sha256 in hashes["rules"].items()
        ),
        ["Fingerprint of the built-in data", hashes["data"]],
        [
            "SHA-256 of the JSON file",
            hashlib.sha256(as_file.encode("utf-8", "replace")).hexdigest(),
        ],
    ]
    return Table("Record", ["Item", "Value"], rows)
