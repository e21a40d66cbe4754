"""Find what changed from one saved report to another, for a re-audit."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from checker.inputs.field_index import Fields
from checker.inputs.field_paths import REFRIGERANT_NAME
from checker.packs.library import Library
from checker.problems import InvalidValue

Data = Mapping[str, Any]
# An input: its system, the path of its field, and the name of the item that has it.
Place = tuple[str, str, str]
_RESULT_KEYS = ("system", "standard", "rule", "subject")


@dataclass(frozen=True)
class ChangedInput:
    """An input that differs. A side on which it is not given is None."""

    system: str
    field: str
    item: str
    before: str | None
    after: str | None


@dataclass(frozen=True)
class ChangedResult:
    """The results of one rule for one subject, as the two reports have them. One may lack it."""

    before: Data | None
    after: Data | None

    @property
    def either(self) -> Data:
        return self.after or self.before or {}


@dataclass(frozen=True)
class ChangedEntry:
    """Evidence, or something about the rules, that differs. A side that lacks it is empty."""

    name: str
    before: str
    after: str


@dataclass(frozen=True)
class Revision:
    """The differences between two reports. It is true if there are any."""

    before: Data
    after: Data
    inputs: list[ChangedInput]
    outcomes: list[ChangedResult]
    margins: list[ChangedResult]
    evidence: list[ChangedEntry]
    rules: list[ChangedEntry]

    def __bool__(self) -> bool:
        verdicts = {(each["verdict"], each["provisional"]) for each in (self.before, self.after)}
        return len(verdicts) > 1 or any(
            (self.inputs, self.outcomes, self.margins, self.evidence, self.rules)
        )


def revision(before: Data, after: Data, library: Library) -> Revision:
    """Compare two reports. Items are matched by their names, and values whatever their units."""
    was, now = (
        {tuple(r.get(key) for key in _RESULT_KEYS): r for r in each["results"]}
        for each in (before, after)
    )
    pairs = [ChangedResult(was.get(key), now.get(key)) for key in was | now]
    outcomes = [each for each in pairs if _outcome(each.before) != _outcome(each.after)]
    margins = [each for each in pairs if _has_moved(each) and each not in outcomes]
    inputs = changed_inputs(before["inputs"], after["inputs"], library)
    for each in _changed_entries(before["files"], after["files"]):
        contents = ("one content" if each.before else None, "another" if each.after else None)
        inputs.append(ChangedInput("", "", f"The file {each.name}", *contents))
    return Revision(
        before,
        after,
        inputs,
        outcomes,
        margins,
        changed_evidence(before["inputs"], after["inputs"]),
        _changed_entries(
            dict(_overridden(after)) | dict(_rules(before)),
            dict(_overridden(before)) | dict(_rules(after)),
        ),
    )


def _outcome(result: Data | None) -> str:
    return str(result["outcome"]) if result else "not_applicable"


def _has_moved(pair: ChangedResult) -> bool:
    was, now = ((each or {}).get("margin") for each in (pair.before, pair.after))
    if not (was and now):
        return bool(was or now) and _outcome(pair.after) != "not_applicable"
    return bool(
        was["unit"] != now["unit"] or not math.isclose(was["value"], now["value"], rel_tol=1e-6)
    )


def changed_inputs(before: Data, after: Data, library: Library) -> list[ChangedInput]:
    """Compare two designs, as reports hold them."""
    was, now = (dict(_inputs(each, library.fields)) for each in (before, after))
    return [
        ChangedInput(*place, was.get(place), now.get(place))
        for place in was | now
        if not _are_alike(place[1], was.get(place), now.get(place), library)
    ]


def _inputs(design: Data, fields: Fields, system: str = "") -> Iterator[tuple[Place, str]]:
    for key, value in design.items():
        if key == "systems":
            for each in value:
                yield from _inputs(each, fields, str(each.get("name", "")))
        elif key in ("standards", "markets"):
            yield from [((system, key, ""), ", ".join(value))] if value else ()
        elif key not in ("format", "evidence", "columns"):
            yield from (((system, *place), text) for place, text in _values(key, value, "", fields))


def _values(
    path: str, value: Any, item: str, fields: Fields
) -> Iterator[tuple[tuple[str, str], str]]:
    field = fields.get(path)
    if isinstance(value, list):
        yield from [((path, item), "none")] if not value else ()
        for index, each in enumerate(value):
            name = str(each.get("name") or f"[{index}]")
            yield (path, name), "listed"
            yield from _values(path, {k: v for k, v in each.items() if k != "name"}, name, fields)
    elif isinstance(value, dict) and field and field.shape == "checklist":
        _, answer = fields.children(path).values()
        yield from (((answer.path, key), str(each)) for key, each in value.items())
    elif isinstance(value, dict) and not (field and field.is_value):
        for key, each in value.items():
            yield from _values(f"{path}.{key}", each, item, fields)
    elif value is not None:
        yield (path, item), _in_one_line(value)


def _in_one_line(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key}: {_in_one_line(each)}" for key, each in sorted(value.items()))
    if isinstance(value, list):
        return "; ".join(map(_in_one_line, value))
    return str(value).lower() if isinstance(value, bool) else " ".join(str(value).split())


def _are_alike(path: str, was: str | None, now: str | None, library: Library) -> bool:
    if was == now or was is None or now is None:
        return was == now
    if path == "standards":
        first, second = (
            {library.known_id(id_) or id_ for id_ in each.split(", ")} for each in (was, now)
        )
        return first == second
    if path == REFRIGERANT_NAME:
        return library.refrigerants.key(was) == library.refrigerants.key(now)
    if field := library.fields.get(path):
        with suppress(InvalidValue):
            one, other = field.read(was), field.read(now)
            is_amount = isinstance(one, float) and not field.is_date
            return (
                math.isclose(float(one), float(other), rel_tol=1e-9) if is_amount else one == other
            )
    return False


def changed_evidence(before: Data, after: Data) -> list[ChangedEntry]:
    """Compare the evidence of two designs, as reports hold them."""
    was, now = (
        {
            f"{each.get('name')}: {key}" if each is not design else key: _in_one_line(entries)
            for each in (design, *design.get("systems", ()))
            for key, entries in each.get("evidence", {}).items()
        }
        for design in (before, after)
    )
    return _changed_entries(was, now)


def _overridden(report: Data, side: str = "before") -> Iterator[tuple[str, str]]:
    """Yield the built-in value, or the one after, of each item that the report's own rules changed."""
    return ((f"{each['standard']}: {each['name']}", each[side]) for each in report["overrides"])


def _rules(report: Data) -> Iterator[tuple[str, str]]:
    hashes = report["hashes"]
    for id_, sha256 in hashes.get("rules", {}).items():
        yield f"Fingerprint of {id_}", sha256[:12]
    yield "Fingerprint of the built-in data", hashes.get("data", "")[:12]
    yield "Strict", "yes" if report["strict"] else "no"
    yield from _overridden(report, "after")
    for each in report.get("confirmations", ()):
        yield (
            f"{each['standard']}: check of {each['name']}",
            ", ".join(each[key] for key in ("by", "date", "edition")),
        )
    for each in report.get("timeline", ()):
        yield (
            " ".join(filter(None, ("Last day of", each["system"], "under", each["standard"]))),
            each["until"] or "none",
        )


def _changed_entries(was: Mapping[str, str], now: Mapping[str, str]) -> list[ChangedEntry]:
    entries = (ChangedEntry(name, was.get(name, ""), now.get(name, "")) for name in {**was, **now})
    return [each for each in entries if each.before != each.after]
