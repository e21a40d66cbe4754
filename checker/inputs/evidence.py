"""Read a design's evidence: who confirmed a rule or recorded a deviation, and in which document."""

import hashlib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from checker.inputs.documents import YamlNode
from checker.inputs.fields import folded_key
from checker.inputs.text import MAX_FILE_BYTES
from checker.problems import InvalidValue, Location, Problems, suggestion
from checker.units.quantities import parse_quantity

EVIDENCE_KEYS = (
    *("by", "document", "date", "note", "file", "sha256", "deviation"),
    *("subjects", "outcome", "accepted", "accepted_limit"),
)
OUTCOMES = ("pass", "fail", "not_applicable")


@dataclass(frozen=True)
class Evidence:
    """One entry of evidence for a rule.

    `subjects` names the rooms or sources that it is about. `outcome` is what was found, and is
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
    location: Location = field(default=Location(""), compare=False)

    @property
    def confirms(self) -> bool:
        """Whether the entry claims to settle a review. A failure or a deviation does not."""
        return self.outcome != "fail" and not self.deviation

    def as_data(self) -> dict[str, str | list[str]]:
        """Return every key with its value, as plain data."""
        texts: dict[str, str | list[str]] = {key: getattr(self, key) for key in EVIDENCE_KEYS}
        return texts | {"subjects": list(self.subjects)}


def read_evidence(
    node: YamlNode, file_at: Callable[[str], Path], problems: Problems
) -> Iterator[tuple[str, list[Evidence]]]:
    """Yield each rule id with its entries. An entry that is still blank is skipped."""
    if node.content is not None and not isinstance(node.content, dict):
        problems.add(node.location, "evidence: expected entries by rule id")
    for rule, written in node.entries.items():
        entries = []
        for entry in written.items or [written]:
            if not _is_blank(entry):
                with problems.at(entry.location, f"evidence.{rule}"):
                    entries.append(_with_hash(_entry(entry), file_at))
        if entries:
            yield rule, entries


def _is_blank(entry: YamlNode) -> bool:
    """Return whether the entry has keys, but no value except the subjects that were offered."""
    return bool(entry.entries) and not any(
        key in entry for key in entry.entries.keys() - {"subjects"}
    )


def _entry(entry: YamlNode) -> Evidence:
    for key, value in entry.entries.items():
        if key not in EVIDENCE_KEYS:
            raise InvalidValue(f'unknown key "{key}"{suggestion(key, EVIDENCE_KEYS)}')
        if key != "subjects" and (value.entries or isinstance(value.content, list)):
            raise InvalidValue(f'"{key}" takes one text')
    found = Evidence(
        by=entry["by"].text.strip(),
        document=entry["document"].text.strip(),
        date=entry["date"].text.strip(),
        note=entry["note"].text.strip(),
        file=entry["file"].text.strip().replace("\\", "/"),
        sha256=entry["sha256"].text.strip(),
        deviation=entry["deviation"].text.strip(),
        accepted=entry["accepted"].text.strip(),
        accepted_limit=entry["accepted_limit"].text.strip(),
        location=entry.location,
        subjects=_subjects(entry["subjects"]),
        outcome=folded_key(entry["outcome"].text),
    )
    if not (found.by and found.document):
        raise InvalidValue('needs "by" (who confirmed it) and "document" (where)')
    if not re.fullmatch(r"([0-9a-fA-F]{64})?", found.sha256):
        raise InvalidValue('"sha256" takes 64 hexadecimal digits')
    if found.outcome not in ("", *OUTCOMES):
        raise InvalidValue(f'"outcome" takes one of: {", ".join(OUTCOMES)}')
    _check_deviation(found, "deviation" in entry.entries)
    return found


def _subjects(node: YamlNode) -> tuple[str, ...]:
    names = tuple(item.text.strip() for item in node.items)
    if not all(names) or node.content == []:
        raise InvalidValue('"subjects" takes a list of the names of rooms or sources')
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
