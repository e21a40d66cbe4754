"""Lay a design over a base design, which holds what many designs have in common."""

from collections.abc import Collection, Hashable, Sequence
from dataclasses import replace
from pathlib import Path

from checker.designs.carried_inputs import (
    carried_to_design,
    changed_paths,
    tie_remarks,
    without_room_assessments,
)
from checker.inputs.declarations import Fields
from checker.inputs.designs import Design, Record
from checker.inputs.documents import YamlNode
from checker.inputs.field_paths import REFRIGERANT, REFRIGERANT_NAME, ROOMS, SOURCES
from checker.inputs.fields import folded_key
from checker.packs.library import Library
from checker.problems import InvalidValue, Problems


def merged_with_base(own: YamlNode, base: YamlNode, fields: Fields, path: str) -> YamlNode:
    """Merge two documents. Sections merge key by key.

    A list, a range, or a refrigerant with its properties replaces the base's as a whole. So does the
    evidence for a rule, except that a recorded failure stays.
    """
    if path.startswith("evidence."):
        failures = _failures(base)
        return YamlNode([*own.items, *failures], own.location) if failures else own
    is_section = not path or (path in fields and fields[path].shape in ("section", "checklist"))
    if path == "evidence" and not own.content:
        return _only_failures(base, own)
    if path == REFRIGERANT or not (own.entries and (is_section or path == "evidence")):
        return own
    merged = {
        key: merged_with_base(node, base[key], fields, f"{path}.{key}".lstrip("."))
        for key, node in own.entries.items()
    }
    displaced = fields.displaced_by([f"{path}.{key}" for key in own.entries])
    kept = {key: node for key, node in base.entries.items() if f"{path}.{key}" not in displaced}
    return YamlNode(kept | merged, own.location)


def _failures(entries: YamlNode) -> list[YamlNode]:
    return [each for each in entries.items if each["outcome"].text.strip().casefold() == "fail"]


def _only_failures(evidence: YamlNode, empty: YamlNode) -> YamlNode:
    found = {key: _failures(entries) for key, entries in evidence.entries.items()}
    kept = {key: YamlNode(own, own[0].location) for key, own in found.items() if own}
    return YamlNode(kept, empty.location) if kept else empty


def values_of(record: Record) -> Hashable:
    """Return what a record says, whatever its spelling and its place in the file."""
    return frozenset((path, entry.value) for path, entry in record.items())


def sources_of_rooms(sources: Sequence[Record]) -> list[Record]:
    """Return the sources that name a room, or that are said not to be part of the equipment."""
    part = f"{SOURCES}.part_of_equipment"
    return [s for s in sources if f"{SOURCES}.space" in s or (part in s and not s[part].value)]


def with_sources_of_rooms(merged: YamlNode, base: YamlNode, read: Design) -> YamlNode:
    """Add to a design's own list of sources those that its base has in the design's rooms.

    `read` is the design that the document `base` describes. A source of the same name replaces one.
    """
    if (own := merged[SOURCES]) is base[SOURCES] or not isinstance(own.content, list):
        return merged
    names, rooms = ({each["name"].text for each in merged[key].items} for key in (SOURCES, ROOMS))
    records = read.lists.get(SOURCES, [])
    kept = [
        node
        for node, record in zip(base[SOURCES].items, records, strict=False)
        if sources_of_rooms([record])
        and node["name"].text not in names - {""}
        and node["space"].text in rooms | {""}
    ]
    sources = YamlNode([*own.items, *kept], own.location)
    return YamlNode(merged.entries | {SOURCES: sources}, merged.location)


def lost_inputs(base: Design, design: Design) -> list[str]:
    """Return the base's values that a design laid over it lacks, and the sources and leaks that it lacks."""
    lost = [path for path in base.entries if path not in design.entries and path != "name"]
    lost += ["markets"] if base.markets and not design.markets else []
    for path in (path for path in base.lists if path == SOURCES or path.startswith("risk.")):
        kept = set(map(values_of, design.lists.get(path, ())))
        for name, record in zip(base.item_names(path), base.lists[path], strict=True):
            if values_of(record) not in kept:
                lost.append(f'"{name}" of {path}' if f"{path}.name" in record else name)
    return lost


def left_out_remarks(names: Sequence[str]) -> list[str]:
    """Say which of the shared inputs do not count, since they are replaced or emptied."""
    opening = "These shared inputs are replaced or emptied, so they do not count"
    return [f"{opening}: {', '.join(sorted(names))}."] if names else []


def nested(node: YamlNode, fields: Fields, path: str = "") -> YamlNode:
    """Write out dotted keys and shorthands, and fold letter case, so that designs can merge."""
    if isinstance(node.content, list):
        return YamlNode([nested(item, fields, path) for item in node.content], node.location)
    if node.text and path in fields and (short := fields[path].shorthand):
        return YamlNode({short: node}, node.location)
    if not (node.entries and fields.children(path)) or (path and fields[path].shape == "checklist"):
        return node
    entries: dict[str, YamlNode] = {}
    for written, value in node.entries.items():
        key, _, rest = written.partition(".")
        key = key if key in fields.children(path) else folded_key(key)
        value = nested(
            YamlNode({rest: value}, value.location) if rest else value,
            fields,
            f"{path}.{key}".lstrip("."),
        )
        entries[key] = value.over(entries[key]) if key in entries else value
    return YamlNode(entries, node.location)


def evidence_nodes(root: YamlNode) -> list[YamlNode]:
    """Return every entry of evidence in a design's document."""
    designs = [root, *root["systems"].items]
    return [
        e
        for each in designs
        for written in each["evidence"].entries.values()
        for e in written.items
    ]


def with_paths_from(root: YamlNode, folder: Path) -> YamlNode:
    """Make the file names in a base design relative to the base's own folder."""
    stages = root["risk"]["stages"].entries.values()
    for node, key in (
        (root["risk"], "model"),
        *((leak, "cloud") for stage in stages for leak in stage["leaks"].items),
        *((entry, "file") for entry in evidence_nodes(root)),
    ):
        if Path(node[key].text).suffix:
            node.entries[key] = YamlNode(
                (folder / node[key].text.replace("\\", "/")).resolve().as_posix(),
                node[key].location,
            )
    return root


def without_own_refrigerant_data(design: Design, library: Library) -> tuple[Design, list[str]]:
    """Remove all that was measured, declared or attested for the design's own refrigerant.

    A recorded failure stays, since another refrigerant does not mend it. Return the design that is
    left, and the keys that were removed.
    """
    failures = {
        key: [replace(entry, deviation="") for entry in entries if entry.outcome == "fail"]
        for key, entries in design.evidence.items()
    }
    failures = {key: entries for key, entries in failures.items() if entries}
    removed: dict[str, None] = {} if failures == design.evidence else {"evidence": None}

    def kept(record: Record) -> Record:
        fields = [library.fields[path] for path in record if path != REFRIGERANT_NAME]
        findings = {f.path: f.key for f in fields if f.parent == REFRIGERANT or f.of_refrigerant}
        removed.update(dict.fromkeys(findings.values()))
        return {path: entry for path, entry in record.items() if path not in findings}

    entries = kept(design.entries)
    lists = {path: list(map(kept, records)) for path, records in design.lists.items()}
    return replace(design, entries=entries, lists=lists, evidence=failures), list(removed)


def is_other_refrigerant(design: Design, typed: str, library: Library) -> bool:
    """Return whether the design names a refrigerant and `typed` names a different one."""
    own, other = (
        library.refrigerants.find(name) or name
        for name in (design.text(REFRIGERANT_NAME), typed.strip())
    )
    return bool(own and other and own != other)


def without_invalid_inheritance(design: Design, base: Design, library: Library) -> Design:
    """Leave out what the design got from the base, but that holds only for the base's own inputs."""
    carried = carried_to_design(base, design, library)
    _, keys = without_room_assessments(base, library, changed_paths(base, design))
    keys = [key for key in keys if design.evidence.get(key) == base.evidence[key]]
    fields = [library.fields[path] for path in sorted(changed_paths(design, carried))]
    return replace(
        carried,
        evidence={key: entries for key, entries in design.evidence.items() if key not in keys},
        remarks=(*design.remarks, *tie_remarks(fields, keys)),
    )


def check_base_refrigerant(own: Design, base: Design, library: Library, problems: Problems) -> None:
    """Refuse a design that would inherit test results or evidence for another refrigerant."""
    name = own.entries.get(REFRIGERANT_NAME)
    if name and is_other_refrigerant(base, name.text, library):
        _, keys = without_own_refrigerant_data(base, library)
        if keys:
            message = (
                f"what the base gives as {', '.join(keys)} holds only for the base's refrigerant"
            )
            problems.add(name.location, f"{REFRIGERANT}: {message}")


def check_not_hidden(path: str, base: Design, given: Collection[str], fields: Fields) -> None:
    """Raise `InvalidValue` if a room of the base would put its own value in the place of an input.

    The input would then change nothing. `given` are all the paths that are given with it.
    """
    for own in fields.overriders(path):
        paths = {own.path, *own.parts} - set(given)
        if own.path not in given and any(
            paths & room.keys() for room in base.lists.get(own.parent, ())
        ):
            raise InvalidValue(
                f"this would not count, since a room of the base design has its own {own.label}; "
                f"leave that out of the base design, or give this as {own.path}"
            )
