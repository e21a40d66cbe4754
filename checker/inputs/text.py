"""Read a user's text file, and find its encoding."""

import codecs
import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from checker.problems import InputError, Location, Problem, file_error

MAX_FILE_BYTES = 5_000_000

_CODE_PAGES = {
    "cp1252": "Western (Windows-1252)",
    "cp932": "Japanese (Shift JIS)",
    "gbk": "Chinese (GBK)",
    "cp950": "Chinese (Big5)",
    "cp949": "Korean (Windows-949)",
    "cp1250": "Central European (Windows-1250)",
    "cp1251": "Cyrillic (Windows-1251)",
    "cp1253": "Greek (Windows-1253)",
}
# In Western text the letters beyond ASCII come alone or in short runs, and few symbols are used.
_NOT_WESTERN = re.compile(
    r"[^\x00-\x7f\xa0]{4}|[^\x00-\x7fÀ-ÿŒœ€–—‘’“”„…•™\xa0¡£§©ª«®°±²³µ·º»¼½¾¿]"
)
# Nearly all kana and common kanji start with one of these bytes, which Chinese and Korean text lacks.
_SHIFT_JIS = re.compile(rb"[\x81-\x84\x87-\x9f][\x40-\xfc]")
# This is slow to compile and seldom used.
_JAPANESE = r"[\u3000-\u30ff\uff01-\uff5e℃°×㎡]|(?<![A-Za-z])[\u4e00-\u9fff]|[\u4e00-\u9fff]{2}"
_BROKEN_UTF8 = re.compile(rb"[\xc2\xc3][\x80-\xbf]|[\xe2\xe3][\x80-\xbf]{2}")
_BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


class DecodedText(NamedTuple):
    """The text of a file. `remark` is empty unless the code page had to be guessed."""

    text: str
    remark: str = ""


def read_bytes(path: Path, max_bytes: int = MAX_FILE_BYTES) -> bytes:
    """Return the content of a file. Raise `InputError` if it is unreadable or too large."""
    try:
        with path.open("rb") as file:
            raw = file.read(max_bytes + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise file_error(path, f"cannot be read: {reason}") from None
    if len(raw) > max_bytes:
        raise file_error(path, f"is larger than {max_bytes:,} bytes")
    return raw


def decoded(raw: bytes, file: str, encoding: str = "") -> DecodedText:
    """Decode the content of a file, or raise `InputError`.

    An encoding that the first bytes show is preferred to `encoding`. If there is neither, the
    content is read as UTF-8. If that fails, the code page is guessed.
    """
    known = _encoding_of_first_bytes(raw) or encoding
    try:
        return DecodedText(raw.decode(known or "utf-8").lstrip("\ufeff").rstrip("\x1a"))
    except LookupError:
        message = f'"{encoding}" is not an encoding'
        raise InputError(Problem(Location("--encoding"), message)) from None
    except UnicodeError as error:
        if not known and (guess := _guess_code_page(raw)):
            remark = (
                f"{file}: is not UTF-8, so it was read as {_CODE_PAGES[guess]}. If its names look wrong, "
                "save it as UTF-8"
            )
            return DecodedText(raw.decode(guess), remark)
        line = raw.count(b"\n", 0, getattr(error, "start", 0)) + 1
        message = f"holds bytes that are not {known or 'UTF-8'} text; save the file as UTF-8"
        raise InputError(Problem(Location(file, line), message)) from None


def _encoding_of_first_bytes(raw: bytes) -> str:
    """Return the encoding that a byte order mark or the zero byte of UTF-16 shows, or ""."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if raw.startswith(mark):
            return encoding
    if raw[:2].count(0) == 1:
        return "utf-16-le" if raw[0] else "utf-16-be"
    return ""


def _guess_code_page(raw: bytes) -> str:
    """Return the code page that fits the bytes, or "" if none does.

    Digits are the same in all of them, so a wrong guess can damage a name but not a number. The two
    most usual ones are told by their own marks, since a file may have only a few such letters, and
    charset-normalizer needs more.
    """
    lines, texts = b"\n".join(line for line in raw.splitlines() if not line.isascii()), {}
    for page in _CODE_PAGES:
        with suppress(UnicodeDecodeError):
            texts[page] = lines.decode(page)
    if "cp1252" in texts and not _NOT_WESTERN.search(texts["cp1252"]):
        return "" if _BROKEN_UTF8.search(raw) else "cp1252"
    if _is_mostly_utf8(raw):
        return ""
    if "cp932" in texts and _SHIFT_JIS.search(raw) and re.search(_JAPANESE, texts["cp932"]):
        return "cp932"
    from charset_normalizer import from_bytes

    words = b" ".join(re.findall(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*", raw)[:2000])
    best = from_bytes(words, cp_isolation=list(texts), threshold=0.5).best() if texts else None
    return best.encoding if best and best.encoding in texts else next(iter(texts), "")


def _is_mostly_utf8(raw: bytes) -> bool:
    """Return whether the file is UTF-8 with a few damaged bytes."""
    text = raw.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - broken >= broken
