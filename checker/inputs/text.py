"""Reading a user's text file."""

import codecs
from pathlib import Path

from checker.problems import InputError, Place, Problem

LARGEST_FILE = 5_000_000

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def read_bytes(path: Path, largest: int = LARGEST_FILE) -> bytes:
    try:
        with path.open("rb") as file:
            raw = file.read(largest + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(Problem(Place(str(path)), f"cannot be read: {reason}")) from None
    if len(raw) > largest:
        raise InputError(Problem(Place(str(path)), f"is larger than {largest:,} bytes"))
    return raw


def read_text(path: Path) -> str:
    """The file's text: UTF-8, or whatever its byte-order mark says."""
    raw = read_bytes(path)
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and raw[:2].count(0) == 1:
        encoding = "utf-16-le" if raw[0] else "utf-16-be"
    try:
        return raw.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(str(path), raw.count(b"\n", 0, error.start) + 1)
        message = "holds bytes that are not UTF-8 text; save the file with the UTF-8 encoding"
        raise InputError(Problem(place, message)) from None
