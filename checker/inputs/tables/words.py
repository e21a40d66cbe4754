"""Look for the words of standards/table-words.yaml in the text of a table."""

import re
import unicodedata
from functools import cache

from checker import shipped
from checker.inputs.documents import YamlNode, read_document
from checker.problems import Problems

STARTS_WITH_NUMBER = re.compile(r"\s*[-+−]?[.,]?\d")
_ERROR = re.compile(r"#(N/A|NV|[A-Z][A-Z0-9/_¡-]+[!?])|#{3,}|Err:\d+")
_ACCENTS = re.compile("[\u0300-\u036f]")


@cache
def table_words() -> YamlNode:
    return read_document(shipped.STANDARDS / "table-words.yaml", Problems())


def plain(text: str) -> str:
    """Return text in lower case, with usual letters in place of accented and full-width ones."""
    if text.isascii():
        return text.lower()
    bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold().replace("’", "'")))
    return unicodedata.normalize("NFC", bare)


@cache
def words_of(kind: str) -> list[str]:
    return [plain(word.text) for word in table_words()[kind].items]


@cache
def _any_word(kind: str) -> str:
    """Japanese has no spaces, so only a word in Latin letters needs to stand alone."""
    return f"(?<![a-z])(?:{'|'.join(map(re.escape, words_of(kind)))})(?![a-z])"


def is_error(cell: str) -> bool:
    """Return whether a cell shows an error, and so says nothing of what its column holds."""
    return bool(_ERROR.fullmatch(cell.strip()))


def has_word(kind: str, text: str) -> bool:
    """Return whether the text holds one of the words of this kind."""
    return bool(re.search(_any_word(kind), plain(text[:200])))


def is_only_word(kind: str, text: str) -> bool:
    """Return whether the text is one of the words, with at most a count after it, as in "Total: 2"."""
    return bool(re.fullmatch(rf"{_any_word(kind)} ?(: ?\d*|\(\d+\))?", plain(text[:200]).strip()))


def is_word_at_end(kind: str, text: str) -> bool:
    """Return whether the text ends with one of the words."""
    return bool(re.search(rf"{_any_word(kind)}:?$", plain(text[:200]).strip()))
