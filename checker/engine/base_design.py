"""Lay a design over a base design, which holds what many designs have in common."""

from dataclasses import replace
from pathlib import Path

from checker.inputs.designs import Design, Record
from checker.inputs.documents import YamlNode
from checker.inputs.fields import Fields, folded_key
from checker.packs import refrigerants
from checker.packs.library import Library
from checker.packs.symbols import REFRIGERANT


def merged_with_base(own: YamlNode, base: YamlNode, fields: Fields, path: str) -> YamlNode:
    """Merge two documents. Sections merge key by key.

    A list, a range, or a refrigerant with its properties replaces the base's as a whole.
    """
    is_section = not path or (path in fields and fields[path].shape in ("section", "checklist"))
    if path == REFRIGERANT or not (own.entries and (is_section or path == "evidence")):
        return own
    merged = {
        key: merged_with_base(node, base[key], fields, f"{path}.{key}".lstrip("."))
        for key, node in own.entries.items()
    }
    return YamlNode(base.entries | merged, own.location)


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
    return [entry for written in root["evidence"].entries.values() for entry in written.items]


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
        fields = [library.fields[path] for path in record if path != refrigerants.NAME]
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
        for name in (design.text(refrigerants.NAME), typed.strip())
    )
    return bool(own and other and own != other)
