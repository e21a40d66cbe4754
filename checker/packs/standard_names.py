"""The names that people use for a standard, such as "ANSI/ACME Standard 99-2022"."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from checker.inputs.documents import YamlNode

# These words say who adopted or published a standard, and not which standard it is.
_FILLERS = {"ansi", "bs", "din", "nf", "une", "standard", "std", "edition", "ed", "part"}


def name_key(name: str) -> str:
    """Return the words and numbers of a name, without letter case, punctuation or filler words."""
    parts = re.findall(r"[a-z]+|[0-9]+", unicodedata.normalize("NFKC", name).lower())
    return " ".join(part for part in parts if part not in _FILLERS)


def usual_names(headers: Sequence[YamlNode]) -> Iterator[str]:
    """Yield the key of each name of a pack, given the headers of its base and its editions.

    The first pack that is registered under a name keeps it, so a name without an edition stands
    for the base pack.
    """
    own = headers[-1]
    standard = next((each["standard"].text for each in reversed(headers) if "standard" in each), "")
    for name in (standard, *(node.text for node in own["also_called"].items)):
        if name_key(name):
            yield name_key(name)
            yield name_key(f"{name} {own['edition'].text}")


def named_in(text: str, keys: Iterable[str]) -> set[str]:
    """Return those keys of names that stand in a text."""
    words = f" {name_key(text)} "
    return {key for key in keys if f" {key} " in words}
