"""What lets a saved report be verified.

That is its hashes, the copy of its JSON inside an HTML or PDF file, and the words for where it
differs from the report that was calculated again.
"""

import base64
import binascii
import hashlib
import io
import json
import math
import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from checker import extras, shipped
from checker.inputs.designs import Design
from checker.inputs.text import decoded, read_bytes
from checker.packs.library import Library
from checker.problems import file_error
from checker.report.blocks import Table
from checker.report.naming import Names
from checker.report.wording import Json

ATTACHMENT = "flamecheck-report.json"
_MAX_BYTES = 200_000_000
_LINK = (
    '<p class="soft annex"><a download="{name}" data-page="{page}" '
    'href="data:application/json;base64,{data}">Save the result as JSON</a></p>'
)
_CARRIER = re.compile(
    re.escape(_LINK.format(name=ATTACHMENT, page="PAGE", data="DATA"))
    .replace("PAGE", "([0-9a-f]{64})")
    .replace("DATA", "([A-Za-z0-9+/=]*)")
    .encode()
)
_NOT_CARRIED = "carries no JSON report; give the one that was written with it"
Keys = tuple[str | int, ...]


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


def _page_hash(page: bytes) -> str:
    return hashlib.sha256(page.replace(b"\r\n", b"\n")).hexdigest()


def with_report(page: str, report: str) -> str:
    """Add a link that holds the report, and the hash of the page without that link."""
    data = base64.b64encode(report.encode("utf-8", "replace")).decode()
    link = _LINK.format(
        name=ATTACHMENT, page=_page_hash(page.encode("utf-8", "replace")), data=data
    )
    end = page.rfind("</body>")
    return page + link if end < 0 else page[:end] + link + page[end:]


def carried_by(path: Path) -> tuple[bytes, bool | None]:
    """Return the JSON report that a file is or carries, and for HTML whether the page is intact."""
    raw, ending = read_bytes(path, _MAX_BYTES), path.suffix.lower()
    if ending == ".pdf":
        return _attachment(raw, path), None
    if ending not in (".html", ".htm"):
        return raw, None
    links = list(_CARRIER.finditer(raw))
    if len(links) != 1:
        raise file_error(path, _NOT_CARRIED)
    page = raw[: links[0].start()] + raw[links[0].end() :]
    try:
        return base64.b64decode(links[0][2]), _page_hash(page) == links[0][1].decode()
    except binascii.Error:
        raise file_error(path, "carries a JSON report that is damaged") from None


def _attachment(raw: bytes, path: Path) -> bytes:
    pypdf = extras.load("pypdf", "pdf")
    try:
        found = pypdf.PdfReader(io.BytesIO(raw)).attachments.get(ATTACHMENT, [])
    except Exception as error:
        # A damaged file can raise nearly anything inside the reader.
        raise file_error(path, f"cannot be read as a PDF: {error}") from None
    if len(found) != 1:
        raise file_error(path, _NOT_CARRIED)
    return bytes(found[0])


def differences(saved: Json, fresh: Json, key: str, same_keys: bool) -> Iterator[str]:
    """Yield a sentence for each difference under `key`. Without `same_keys`, new keys do not count."""
    for keys, was, now in _found(saved.get(key), fresh[key], (key,), same_keys):
        yield f"{_place(keys, fresh)} is {_shown(was)} in the report, and {_shown(now)} when recomputed."


def _found(saved: Any, fresh: Any, keys: Keys, same_keys: bool) -> Iterator[tuple[Keys, Any, Any]]:
    """Numbers may differ in their last digits between machines."""
    if isinstance(saved, dict) and isinstance(fresh, dict):
        for key in {**saved, **fresh} if same_keys else saved:
            yield from _found(saved.get(key), fresh.get(key), (*keys, key), same_keys)
    elif isinstance(saved, list) and isinstance(fresh, list) and len(saved) == len(fresh):
        for index, pair in enumerate(zip(saved, fresh, strict=True)):
            yield from _found(pair[0], pair[1], (*keys, index), same_keys)
    elif saved != fresh:
        are_numbers = isinstance(saved, float) and isinstance(fresh, float)
        if not (are_numbers and math.isclose(saved, fresh, rel_tol=1e-9)):
            yield keys, saved, fresh


def _place(keys: Keys, report: Json) -> str:
    if keys[0] == "results" and keys[2:]:
        result = report["results"][keys[1]]
        subject = f" for {result['subject']}" if result["subject"] else ""
        return f"The {_words(keys[2:])} of “{result['title']}”{subject}"
    return f"The {_words(keys)}"


def _words(keys: Sequence[str | int]) -> str:
    kept = [key for key in keys if key not in ("value", "values")] or keys[-1:]
    words = (f"no. {key + 1}" if isinstance(key, int) else key.replace("_", " ") for key in kept)
    return ", ".join(words).replace(", no. ", " no. ")


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return f"a list of {len(value)}"
    if isinstance(value, bool) or value is None:
        return {True: "yes", False: "no", None: "not there"}[value]
    return (
        f"{value:.10g}" if isinstance(value, float) else json.dumps(value, ensure_ascii=False)[:80]
    )
