"""Find what changed from one pack to another, and which designs get another verdict."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from checker.inputs.documents import YamlNode, in_words
from checker.models.arrays import YEAR
from checker.packs.compiling.overlays import Declaration, merge
from checker.packs.library import Library
from checker.problems import Problems
from checker.studies.catalogue.blocks import WORDS, Block
from checker.studies.catalogue.runs import Run

_KINDS = {
    "parameters": "parameter",
    "definitions": "definition",
    "tables": "table",
    "lookups": "look-up",
    "rules": "rule",
    "scope": "scope rule",
    "exemptions": "exemption",
    "duties": "duty",
    "lists": "list",
}


@dataclass(frozen=True)
class Change:
    """One difference. `before` is empty for an addition, and `after` is empty for a removal."""

    item: str
    part: str
    before: str
    after: str


Parts = dict[str, str]


def changes(old: tuple[Library, str], new: tuple[Library, str]) -> Iterator[Change]:
    """Compare two packs, each given as a library and an id."""
    before, after = _items(*old), _items(*new)
    for key in before | after:
        (title, was), (new_title, now) = before.get(key, ("", {})), after.get(key, ("", {}))
        if was and now:
            parts = (part for part in was | now if was.get(part) != now.get(part))
            yield from (
                Change(new_title, part, was.get(part, ""), now.get(part, "")) for part in parts
            )
        else:
            yield Change(
                title or new_title, "removed" if was else "added", _summary(was), _summary(now)
            )


def _summary(parts: Parts) -> str:
    main = (
        parts[key] for key in ("value", "formula", "title", "description", "help") if key in parts
    )
    return next(main, next(iter(parts.values()), ""))


def _items(library: Library, id_: str) -> dict[str, tuple[str, Parts]]:
    """Return all that a pack says, by key. Each item has a title for people, and its parts."""
    stack, items = library.stack(id_), dict[str, tuple[str, Parts]]()
    merged = merge(stack, Problems())
    header = {
        key: in_words(merged.header[key])
        for key in ("standard", "edition", "refrigerant_data", "read_to", "dated_by")
        if key in merged.header
    }
    items["pack"] = "the pack", header | {"id": merged.header["id"].text}
    for name, written in (*merged.named.items(), *merged.rules.items()):
        kind, clause = _KINDS[written.section], written.node["clause"].text
        items[f"{kind} {name}"] = (
            f"{kind} {name}" + (f" (clause {clause})" if clause else ""),
            _parts(written),
        )
    for layer in stack:
        for path, declared in layer.declarations:
            items[f"field {path}"] = f"field {path}", dict(_flat(declared.entries))
        for name, own in layer.header["refrigerants"].entries.items():
            for key, datum in own.entries.items():
                items[f"{name} {key}"] = f"{name} {key}", dict(_flat(datum.entries))
    for omission in merged.not_covered:
        items[f"omits {in_words(omission)}"] = (
            f"not covered {omission['clause'].text}".strip(),
            {"title": in_words(omission["topic"])},
        )
    return items


def _parts(written: Declaration) -> Parts:
    entries = {
        key: node for key, node in written.node.entries.items() if key not in ("id", "examples")
    }
    if written.section in ("rules", "duties") and "applies" in written.file:
        entries["the file's applies"] = written.file["applies"]
    return dict(_flat(entries))


def _flat(entries: Mapping[str, YamlNode], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, node in entries.items():
        if key == "routes":
            yield "order of routes", "; ".join(route["name"].text for route in node.items)
            for route in node.items:
                own = {key: part for key, part in route.entries.items() if key != "name"}
                yield from _flat(own, f'route "{route["name"].text}": ')
        elif key in ("rows", "points"):
            yield from (
                (f"{key[:-1]} {n}", in_words(row)) for n, row in enumerate(node.items, start=1)
            )
        elif key in ("let", "curves"):
            yield from _flat(node.entries, f"{key} ")
        else:
            yield prefix + key, in_words(node)


@dataclass(frozen=True)
class Standing:
    """The result of one design under one pack. `margin` is a share of the limit."""

    verdict: str
    governing: str | None
    margin: float | None
    last_days: list[str]


@dataclass(frozen=True)
class ChangedVerdict:
    """A design whose verdict or last lawful day differs between the two packs.

    `ignitions_per_year` is its ignition frequency, if it describes its risk.
    """

    name: str
    origin: str
    before: Standing
    after: Standing
    ignitions_per_year: float | None

    @property
    def is_newly_admitted(self) -> bool:
        """Return whether the verdict has become a pass, or has gone from a fail to a review."""
        verdicts = (self.before.verdict, self.after.verdict)
        return verdicts[1] == "pass" != verdicts[0] or verdicts == ("fail", "review")


@dataclass(frozen=True)
class Effect:
    designs: int
    moved: list[ChangedVerdict]
    errors: list[str]


def effect(old: Run, new: Run) -> Effect:
    """Run the same designs under both packs, and list those whose verdict or last day differs."""
    designs, moved, errors = 0, [], dict[str, None]()
    for before, after in zip(old.blocks(), new.blocks(), strict=True):
        designs += len(before.names)
        errors |= dict.fromkeys([*before.errors.values(), *after.errors.values()])
        differs = before.verdicts != after.verdicts
        for was, now in zip(before.last_dates.values(), after.last_dates.values(), strict=False):
            differs |= [(a and a.until) != (b and b.until) for a, b in zip(was, now, strict=True)]
        for row in np.flatnonzero(differs).tolist():
            moved.append(
                ChangedVerdict(
                    after.names[row],
                    after.origins[row],
                    _standing(before, row),
                    _standing(after, row),
                    None if np.isnan(after.risk[row]) else float(after.risk[row]) * YEAR,
                )
            )
    return Effect(designs, moved, list(errors))


def _standing(block: Block, row: int) -> Standing:
    rule, margin = block.governing[row], float(block.margins[row])
    return Standing(
        WORDS[block.verdicts[row]],
        block.rules[rule] if rule >= 0 else None,
        None if np.isnan(margin) else margin,
        [str(each.until or "none") for own in block.last_dates.values() if (each := own[row])],
    )
