"""Read a design's evidence: who confirmed a rule or recorded a deviation, and in which document."""

import hashlib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from checker.inputs.documents import YamlNode
from checker.inputs.field_index import Fields
from checker.inputs.fields import folded_key
from checker.inputs.found_for import FoundFor, read_found_for
from checker.inputs.text import MAX_FILE_BYTES
from checker.problems import InvalidValue, Location, Problems, suggestion
from checker.units.quantities import parse_quantity

EVIDENCE_KEYS = (
    *("by", "document", "date", "note", "file", "sha256", "deviation"),
    *("subjects", "outcome", "accepted", "accepted_limit", "systems", "found_for"),
)
# These say what an entry is about. An entry that has nothing else is still blank.
_ABOUT_KEYS = ("subjects", "systems", "found_for")
_TEXT_KEYS = [key for key in EVIDENCE_KEYS if key not in _ABOUT_KEYS]
OUTCOMES = ("pass", "fail", "not_applicable")


@dataclass(frozen=True)
class Evidence:
    """One entry of evidence for a rule.

    `subjects` names the rooms or sources that it is about, and `systems` those of a project.
    `outcome` is what was found, and is
    empty if the entry does not say, which counts as a pass. `sha256` is the hash of the attached
    `file`. `deviation` is the justification for a rule that is not met, and `accepted` and
    `accepted_limit` are the rule's value and limit at the time when it was recorded.
    """

    by: str
    document: str
    date: str = ""
    note: str = ""
    file: str = ""
    sha256: str = ""
    deviation: str = ""
    subjects: tuple[str, ...] = ()
    outcome: str = ""
    accepted: str = ""
    accepted_limit: str = ""
    systems: tuple[str, ...] = ()
    found_for: FoundFor = field(default_factory=FoundFor)
    location: Location = field(default=Location(""), compare=False)
    # The entry of a base that this one was made from.
    origin: "Evidence | None" = field(default=None, compare=False, repr=False)

    @property
    def confirms(self) -> bool:
        """Whether the entry claims to settle a review. A failure or a deviation does not."""
        return self.outcome != "fail" and not self.deviation

    def as_data(self) -> dict[str, Any]:
        """Return the keys with their values, as plain data."""
        data = {key: getattr(self, key) for key in EVIDENCE_KEYS}
        data |= {
            "subjects": list(self.subjects),
            "systems": list(self.systems),
            "found_for": self.found_for.as_data(),
        }
        return {
            key: value
            for key, value in data.items()
            if value or key not in ("systems", "found_for")
        }


def read_evidence(
    node: YamlNode, fields: Fields, file_at: Callable[[str], Path], problems: Problems
) -> Iterator[tuple[str, list[Evidence]]]:
    """Yield each rule id with its entries. An entry that is still blank is skipped."""
    if node.content is not None and not isinstance(node.content, dict):
        problems.add(node.location, "evidence: expected entries by rule id")
    for rule, written in node.entries.items():
        entries = []
        for entry in written.items or [written]:
            if not entry.entries or any(key in entry for key in entry.entries.keys() - _ABOUT_KEYS):
                with problems.at(entry.location, f"evidence.{rule}"):
                    entries.append(_with_hash(_entry(entry, fields), file_at))
        if entries:
            yield rule, entries


def _entry(entry: YamlNode, fields: Fields) -> Evidence:
    if not entry.entries:
        raise InvalidValue('needs "by" (who confirmed it) and "document" (where)')
    for key, value in entry.entries.items():
        if key not in EVIDENCE_KEYS:
            raise InvalidValue(f'unknown key "{key}"{suggestion(key, EVIDENCE_KEYS)}')
        if key in _TEXT_KEYS and (value.entries or isinstance(value.content, list)):
            raise InvalidValue(f'"{key}" takes one text')
    texts: dict[str, Any] = {key: entry[key].text.strip() for key in _TEXT_KEYS}
    texts |= {"file": texts["file"].replace("\\", "/"), "outcome": folded_key(texts["outcome"])}
    found = Evidence(
        **texts,
        subjects=_names(entry, "subjects", "rooms or sources"),
        systems=_names(entry, "systems", "systems"),
        found_for=read_found_for(entry["found_for"], fields),
        location=entry.location,
    )
    if not re.fullmatch(r"([0-9a-fA-F]{64})?", found.sha256):
        raise InvalidValue('"sha256" takes 64 hexadecimal digits')
    if found.outcome not in ("", *OUTCOMES):
        raise InvalidValue(f'"outcome" takes one of: {", ".join(OUTCOMES)}')
    _check_deviation(found, "deviation" in entry.entries)
    return found


def _names(entry: YamlNode, key: str, what: str) -> tuple[str, ...]:
    names = tuple(item.text.strip() for item in entry[key].items)
    if not all(names) or entry[key].content == []:
        raise InvalidValue(f'"{key}" takes a list of the names of {what}')
    return names


def _check_deviation(entry: Evidence, has_key: bool) -> None:
    if has_key and entry.deviation.lower() in ("", "true", "false", "yes", "no"):
        raise InvalidValue('"deviation" needs its justification, in words')
    for text in filter(None, (entry.accepted, entry.accepted_limit)):
        if not entry.deviation:
            raise InvalidValue('"accepted" and "accepted_limit" belong to a "deviation"')
        parse_quantity(text)


def _with_hash(entry: Evidence, file_at: Callable[[str], Path]) -> Evidence:
    """Add the hash of the attached file. It must match the recorded hash, if there is one."""
    if not entry.file:
        return entry
    path = file_at(entry.file)
    if entry.sha256 and not has_hash(path, entry.sha256):
        raise InvalidValue(
            f'"{entry.file}" is not the file that was recorded: its SHA-256 is {file_hash(path)}'
        )
    return replace(entry, sha256=file_hash(path))


def has_hash(path: Path, sha256: str) -> bool:
    """Return whether a file has this hash. A text file may have had the other kind of line ending."""
    if file_hash(path) == sha256.lower():
        return True
    raw = path.read_bytes() if path.stat().st_size <= MAX_FILE_BYTES else b"\0"
    if b"\0" in raw or raw.startswith(b"%PDF"):
        return False
    with_feeds = raw.replace(b"\r\n", b"\n")
    forms = (with_feeds, with_feeds.replace(b"\n", b"\r\n"))
    return any(hashlib.sha256(form).hexdigest() == sha256.lower() for form in forms)


def file_hash(path: Path) -> str:
    """Return the SHA-256 hash of a file, in hexadecimal."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise InvalidValue(f'"{path}" cannot be read: {error.strerror}') from None
