"""The evidence on the page, with an entry for each subject. An entry counts once it is complete."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from checker.engine.results import Assessment
from checker.packs.library import Library
from checker.problems import ProblemKind
from checker.report.naming import Names
from checker.report.sections.open_items import open_items
from checker.web.controls import input_text
from checker.web.drafts import DesignData, Draft, as_mapping

_ALWAYS_SHOWN = ("outcome", "by", "document", "date")
# The page adds this key to an entry once the refrigerant, the kind of equipment or its subject has changed.
_FOUND_FOR = "found_for"
_OUTDATED = "This does not count, since the refrigerant, the equipment or its subject has changed."
_NOT_CHECKED = "This does not count, since its rule is not among those that are now checked."
_NOT_NAMED = "Not yet named"


@dataclass(frozen=True)
class EvidenceEntry:
    """An entry that is given or wanted. The page finds it by its `address` in the design.

    That is its key, its subjects, and how many entries with the same two come before it.
    """

    address: tuple[str, Any, int]
    title: str
    statement: str
    values: dict[str, str]
    note: str = ""
    is_outdated: bool = False

    @property
    def id(self) -> str:
        return "evidence:" + json.dumps(self.address).encode().hex()


def _entries(data: DesignData) -> Iterator[tuple[str, str, dict[str, Any]]]:
    """Yield the key, the label and the content of each entry."""
    for key, written in as_mapping(data.get("evidence")).items():
        if isinstance(written, list):
            yield from (
                (key, f"evidence.{key}[{n}]", as_mapping(each)) for n, each in enumerate(written)
            )
        else:
            yield key, f"evidence.{key}", as_mapping(written)


def draft_with_whole_evidence(data: DesignData, library: Library) -> tuple[Draft, dict[str, str]]:
    """Read a design without its half-typed entries. Return also a note on each of those, by its label.

    A half-typed failure counts all the same, so that the verdict is never better than what was found.
    """
    draft, notes = Draft.of(data, library), {}
    errors = {
        p.location.file: p.message for p in draft.problems if p.kind != ProblemKind.NAMES_A_FILE
    }
    data = deepcopy(data) if errors else data
    for key, label, entry in _entries(data):
        if label in errors:
            notes[label] = _note(entry, errors[label].removeprefix(f"evidence.{key}: "))
            kept = (
                {"outcome": "fail", "by": _NOT_NAMED, "document": _NOT_NAMED}
                if _is_failure(entry)
                else {}
            )
            subjects = entry.get("subjects")
            entry.clear()
            entry |= {"subjects": subjects, "by": ""} | kept
    return (Draft.of(data, library) if notes else draft), notes


def _is_failure(entry: Mapping[str, Any]) -> bool:
    return str(entry.get("outcome")).strip().lower() == "fail"


def _note(entry: Mapping[str, Any], error: str) -> str:
    if _FOUND_FOR in entry and not _is_failure(entry):
        return _OUTDATED
    opening = "The failure counts already." if _is_failure(entry) else "This does not count yet."
    return (
        f"{opening} Say who found it, and in which document."
        if '"by"' in error
        else f"{opening} {error}"
    )


def _title_of(key: str, library: Library) -> str:
    """Return the title of a rule that has no result."""
    standard, _, id_ = key.rpartition("/")
    packs = map(library.pack, [known] if (known := library.known_id(standard)) else library.ids)
    return next((rule.title for pack in packs for rule in pack.every_rule if rule.id == id_), key)


def evidence_entries(
    data: DesignData, assessment: Assessment | None, names: Names, notes: Mapping[str, str]
) -> list[EvidenceEntry]:
    """Return the entries that are given, and one for each subject that waits for evidence."""
    results = assessment.results if assessment else ()
    by_key = {
        key: r
        for r in sorted(results, key=lambda r: bool(r.confirm))
        for key in (r.rule, f"{r.standard}/{r.rule}")
    }
    found, seen = {}, Counter[str]()

    def add(key: str, entry: Mapping[str, Any], note: str, statement: str = "") -> None:
        subjects, result = entry.get("subjects"), by_key.get(key)
        same = json.dumps([key, subjects])
        named = ", ".join(map(str, subjects)) if isinstance(subjects, list) else subjects
        title = ": ".join(
            filter(
                None,
                (
                    named and names.text(str(named)),
                    result.title if result else _title_of(key, names.library),
                ),
            )
        )
        shown = [*_ALWAYS_SHOWN, *(name for name in entry if name not in ("subjects", _FOUND_FOR))]
        values = {name: input_text(entry.get(name)) for name in shown}
        statement = names.text(statement or (result.confirm if result else ""))
        found[same, seen[same]] = EvidenceEntry(
            (key, subjects, seen[same]), title, statement, values, note, _FOUND_FOR in entry
        )
        seen[same] += 1

    for key, label, entry in _entries(data):
        add(key, entry, _NOT_CHECKED if results and key not in by_key else notes.get(label, ""))
    for key, waiting in open_items(assessment).items() if assessment else ():
        for result in waiting:
            subjects = [result.subject] if result.subject else None
            if not any(seen[json.dumps([each, subjects])] for each in (key, result.rule)):
                add(key, {"subjects": subjects}, "", result.confirm)
    return sorted(
        found.values(), key=lambda entry: (entry.address[0].rpartition("/")[2], entry.title)
    )
