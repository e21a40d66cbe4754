"""The evidence on the page: the entries that are given, and a blank one for each subject that waits."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from checker.designs.findings import with_found_for
from checker.engine.evidence.open_items import open_items
from checker.engine.results import Assessment, Result
from checker.evaluation.rules import Outcome
from checker.inputs.evidence import Evidence
from checker.inputs.field_paths import SYSTEMS
from checker.inputs.found_for import FoundFor
from checker.report.naming import Names, capitalised
from checker.web.controls import Controls, input_text
from checker.web.drafts import DesignData, Keys, as_list, as_mapping, label_of

_ALWAYS_SHOWN = ("outcome", "by", "document", "date")
_NOT_SHOWN = ("subjects", "found_for")
_NOT_CHECKED = "This does not count, since its rule is not among those that are now checked."


@dataclass(frozen=True)
class EvidenceEntry:
    """An entry that is given or wanted. The page finds it by its `address` in the design.

    That is the keys of its rule, its subjects, and how many entries with the same two come before it.
    `found_for` holds the design's present values, which an entry gets if it has none.
    """

    address: tuple[Keys, Any, int]
    title: str
    statement: str
    values: dict[str, str]
    found_for: Any
    is_given: bool = False
    note: str = ""
    is_outdated: bool = False

    @property
    def id(self) -> str:
        return "evidence:" + json.dumps(self.address).encode().hex()


def evidence_entries(controls: Controls, assessment: Assessment | None) -> list[EvidenceEntry]:
    """Return the entries that are given, and one for each subject that waits for evidence."""
    names, seen = controls.names, Counter[str]()
    found, fields = [], names.library.fields

    def address(keys: Keys, subjects: Any) -> tuple[Keys, Any, int]:
        seen[same := json.dumps([keys, subjects])] += 1
        return keys, subjects, seen[same] - 1

    for keys, label, data in _written(controls.data):
        entry = _given(address(keys, data.get("subjects")), label, data, assessment, controls)
        controls.placed[label] = entry.id
        found.append(entry)
    for item in open_items(assessment) if assessment else ():
        for result in item.results:
            keys, subjects = (
                _keys(result, item.system, assessment),
                result.subject and [result.subject],
            )
            others = (json.dumps([(*keys[:-1], key), subjects]) for key in (item.key, result.rule))
            if not any(seen[each] for each in others):
                found_for = item.blank_entry([result], names.library).found_for.as_data(fields)
                title = _title([item.system, result.subject], result.title, names)
                values = dict.fromkeys(_ALWAYS_SHOWN, "")
                found.append(
                    EvidenceEntry(
                        address(keys, subjects),
                        title,
                        names.text(result.confirm),
                        values,
                        found_for,
                    )
                )
    return sorted(
        found, key=lambda entry: (str(entry.address[0][-1]).rpartition("/")[2], entry.title)
    )


def _written(data: DesignData) -> Iterator[tuple[Keys, str, dict[str, Any]]]:
    """Yield the keys of the rule, the label and the content of each entry, also of the systems."""
    systems = (
        ((SYSTEMS, n), as_mapping(each)) for n, each in enumerate(as_list(data.get(SYSTEMS)))
    )
    for owner, part in (((), data), *systems):
        for key, written in as_mapping(part.get("evidence")).items():
            keys: Keys = (*owner, "evidence", key)
            if isinstance(written, list):
                yield from (
                    (keys, label_of((*keys, n)), as_mapping(e)) for n, e in enumerate(written)
                )
            else:
                yield keys, label_of(keys), as_mapping(written)


def _keys(result: Result, system: str, assessment: Assessment | None) -> Keys:
    names = [each.name for each in assessment.systems] if assessment else []
    owner = (SYSTEMS, names.index(system)) if system else ()
    return (*owner, "evidence", f"{result.standard}/{result.rule}")


def _title(about: Sequence[Any], rule: str, names: Names) -> str:
    parts = (
        ", ".join(map(str, each)) if isinstance(each, list) else each for each in about if each
    )
    return ": ".join([*(names.text(str(each)) for each in parts), rule])


def _given(
    address: tuple[Keys, Any, int],
    label: str,
    data: Mapping[str, Any],
    assessment: Assessment | None,
    controls: Controls,
) -> EvidenceEntry:
    """Return an entry of the design, with the statement for its subject and why it does not count."""
    (keys, subjects, _), names = address, controls.names
    key, designs = str(keys[-1]), assessment.systems or (assessment,) if assessment else ()
    users = [
        (each, e)
        for each in designs
        for e in each.design.evidence.get(key, ())
        if e.location.file == label
    ]
    results = [
        r for each in designs for r in each.results if key in (r.rule, f"{r.standard}/{r.rule}")
    ]
    own = [
        r
        for r in results
        if r.confirm and (not subjects or r.subject in as_list(subjects) or r.subject == subjects)
    ]
    uncounted = [
        (each, u) for each in designs for u in each.uncounted if u.entry.location.file == label
    ]
    notes = (
        f"This {'is out of date' if u.is_outdated else 'does not count'}"
        f"{f' for {each.name}' if len(users) > 1 else ''}: {u.reason}."
        for each, u in uncounted
    )
    note = controls.errors.get(label) or " ".join(dict.fromkeys(notes))
    is_checked = any(
        rule.id == key.rpartition("/")[2]
        for each in designs
        for p in each.packs
        for rule in p.every_rule
    )
    if users and users[0][1].outcome == "fail" and not (users[0][1].by and users[0][1].document):
        note = "The failure counts already. Say who found it, and in which document."
    elif designs and not (note or results or is_checked):
        note = _NOT_CHECKED
    values = {
        name: input_text(data.get(name))
        for name in (*_ALWAYS_SHOWN, *data)
        if name not in _NOT_SHOWN
    }
    if not values["outcome"] and values["by"] and values["document"] and "deviation" not in values:
        values["outcome"] = "pass"
    rules = (rule.title for _, rule in names.library.rules_called(key))
    system = users[0][0].name if users and keys[0] == SYSTEMS else ""
    return EvidenceEntry(
        address,
        _title([system, subjects], own[0].title if own else next(rules, key), names),
        names.text(own[0].confirm if own else ""),
        values,
        _present_values(key, users, names).as_data(names.library.fields) or None,
        is_given=True,
        note=note,
        # An entry that several systems share may still hold for some, so each gets a new one of its own.
        is_outdated=len(users) == 1 and any(each.is_outdated for _, each in uncounted),
    )


def _present_values(
    key: str, users: Sequence[tuple[Assessment, Evidence]], names: Names
) -> FoundFor:
    """Return the values that an entry would now be found for. Of several systems, those that they share."""
    found = [
        with_found_for(
            replace(entry, found_for=FoundFor()), key, each.design, names.library
        ).found_for
        for each, entry in users
    ] or [FoundFor()]
    return FoundFor(
        tuple(pair for pair in found[0].values if all(pair in each.values for each in found)),
        tuple(pair for pair in found[0].items if all(pair in each.items for each in found)),
    )


def failures_to_record(
    assessment: Assessment | None, names: Names
) -> list[tuple[str, Keys, dict[str, Any]]]:
    """Return the title, the keys and the entry with which a failure of each result is recorded."""
    return [
        (
            capitalised(_title([result.system, result.subject], result.title, names)),
            _keys(result, result.system or "", assessment),
            ({"subjects": [result.subject]} if result.subject else {}) | {"outcome": "fail"},
        )
        for result in (assessment.results if assessment else ())
        if result.outcome != Outcome.NOT_APPLICABLE and not (result.evidence and result.is_unmet)
    ]
