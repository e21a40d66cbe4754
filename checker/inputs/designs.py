"""Read a design from a document, as the field declarations describe it."""

import math
import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from dataclasses import field as attribute
from pathlib import Path

from checker.inputs.documents import YamlNode
from checker.inputs.evidence import Evidence as Evidence
from checker.inputs.evidence import read_evidence
from checker.inputs.field_index import Fields
from checker.inputs.fields import Field, Scalar, folded_key
from checker.inputs.uncertain import Uncertain, is_uncertain, read_uncertain
from checker.problems import InvalidValue, Location, ProblemKind, Problems, suggestion
from checker.units.quantities import has_inch_pound_unit

FORMAT = "1"
MAX_ITEMS = 5000
RESERVED_KEYS = ("format", "standards", "evidence", "columns", "systems", "markets")
UNKNOWN = "unknown"
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,])")


@dataclass(frozen=True)
class Entry:
    """One input: its typed value, and how and where it was written.

    Infinity stands for no value. With the text "unknown", the input is missing and takes no default.
    With no text it is an empty key or cell, which only the changes to a design have.
    """

    value: Scalar
    text: str
    location: Location
    # These are set for a range or a distribution, and `value` is then its mean. `keys` holds the
    # keys and values that it was written with.
    uncertain: Uncertain | None = None
    keys: Mapping[str, str] | None = None

    @staticmethod
    def empty(location: Location) -> "Entry":
        return Entry(math.inf, "", location)

    @staticmethod
    def unknown(location: Location) -> "Entry":
        return Entry(math.inf, UNKNOWN, location)

    @property
    def has_value(self) -> bool:
        return self.value != math.inf


Record = dict[str, Entry]


@dataclass(frozen=True)
class Design:
    """A description of equipment and its installation. Entries are keyed by field path."""

    location: Location
    entries: Record = attribute(default_factory=dict)
    lists: dict[str, list[Record]] = attribute(default_factory=dict)
    standards: dict[str, Location] = attribute(default_factory=dict)
    evidence: dict[str, list[Evidence]] = attribute(default_factory=dict)
    # The folder of the files that the design names. A design that was not read from disk, such as
    # an upload, has no folder and may not name files.
    folder: Path | None = None
    # Notes on what the reader had to guess, such as the encoding.
    remarks: tuple[str, ...] = ()
    # For the base of a table: the field that each header stands for, or nothing, and where that is said.
    columns: dict[str, tuple[str, Location]] = attribute(default_factory=dict)

    # Copies to use in place of the files that the design names, by the name as it is written.
    attached: Mapping[str, Path] = attribute(default_factory=dict)
    # A project holds a whole design for each system. Itself, it keeps only what describes the report,
    # and the rooms that no system reaches.
    systems: tuple["Design", ...] = ()
    markets: dict[str, Location] = attribute(default_factory=dict)

    def file_at(self, written: str) -> Path:
        """Return the path of a file that the design names, or raise `InvalidValue`."""
        if written in self.attached:
            return self.attached[written]
        if self.folder is None:
            raise InvalidValue(
                f'names the file "{written}", but a design that was not read from disk may not '
                "read files",
                ProblemKind.NAMES_A_FILE,
            )
        if not os.path.isfile(path := self.folder / written):  # noqa: PTH113 (it never raises)
            raise InvalidValue(f'there is no file "{path}"')
        return path

    @property
    def records(self) -> list[Record]:
        """The design's own entries, and then those of each item of its lists."""
        return [self.entries, *(item for items in self.lists.values() for item in items)]

    @property
    def given_paths(self) -> list[str]:
        """The paths of the values that the design or any of its items gives."""
        return list(dict.fromkeys(path for record in self.records for path in record))

    def item_names(self, path: str) -> list[str]:
        """Return the name of each item of a list, or else its place, such as `spaces[0]`."""
        return [
            record[f"{path}.name"].text if f"{path}.name" in record else f"{path}[{index}]"
            for index, record in enumerate(self.lists.get(path, ()))
        ]

    @property
    def describes_risk(self) -> bool:
        """Whether the design gives any `risk.*` input."""
        given = (path for path, entry in self.entries.items() if entry.has_value)
        return any(path.startswith("risk.") for path in (*given, *self.lists))

    @property
    def every_evidence(self) -> list[Evidence]:
        """Return the entries of evidence for all rules."""
        designs = self.systems or (self,)
        return [
            entry for each in designs for entries in each.evidence.values() for entry in entries
        ]

    def text(self, path: str, otherwise: str = "") -> str:
        """Return the value of a field as text, or `otherwise` if the design does not give it."""
        entry = self.entries.get(path)
        return str(entry.value) if entry and entry.has_value else otherwise


def label(field: Field, fields: Fields, index: int) -> str:
    """Return the name that messages use for an input.

    Examples are `equipment.charge`, `spaces[0].area` and `absent_sources.radio`.
    """
    owner = fields.get(field.parent)
    if owner is None:
        return field.path
    if owner.shape == "list":
        return f"{owner.path}[{index}].{field.key}"
    if owner.shape == "checklist":
        return f"{owner.path}.{fields[owner.path + '.name'].choices[index]}"
    return owner.path if owner.shorthand == field.key else field.path


def read_design(
    root: YamlNode,
    fields: Fields,
    problems: Problems,
    folder: Path | None = None,
    attached: Mapping[str, Path] | None = None,
    base: Design | None = None,
) -> Design:
    """Read as much of the design as possible, and add every error to `problems`.

    With a `base`, the document holds changes to that. Its empty keys then count too.
    """
    design = Design(
        Location(root.location.file),
        folder=folder,
        remarks=tuple(problems.remarks),
        attached=attached or {},
    )
    if not root.entries:
        problems.add(root.location, 'holds no design; "flamecheck init" writes a starter')
        return design
    reserved = {key: folded_key(key) for key in root.entries if folded_key(key) in RESERVED_KEYS}
    if len(set(reserved.values())) == len(reserved):
        root = YamlNode(
            {reserved.get(key, key): node for key, node in root.entries.items()}, root.location
        )
    if "format" in root and root["format"].text not in (FORMAT, f"{FORMAT}.0"):
        message = f'format: this release reads format {FORMAT}, not "{root["format"].text}"'
        problems.add(root["format"].location, message, ProblemKind.UNKNOWN_FORMAT)
        return design

    design.standards.update(_ids(root, "standards", problems))
    if "markets" not in fields:
        design.markets.update((id_.lower(), at) for id_, at in _ids(root, "markets", problems))
    design.evidence.update(read_evidence(root["evidence"], fields, design.file_at, problems))
    design.columns.update(_columns(root["columns"], problems))
    inputs = {
        key: node for key, node in root.entries.items() if key in fields or key not in RESERVED_KEYS
    }
    units = (node.text.lower() for key, node in inputs.items() if folded_key(key) == "units")
    is_inch_pound = next(units, base and base.text("units")) == "ip"
    parser = _DesignParser(design, fields, problems, is_inch_pound, keeps_empty=bool(base))
    parser.section("", inputs, design.entries, "")
    for key in ("standards", "markets", "evidence") if base else ():
        if (node := root.entries.get(key)) and not node.content and key not in fields:
            # "[]" says that there are none, where an empty key says nothing.
            design.entries[key] = Entry(math.inf, "[]" if node.content == [] else "", node.location)
    return design


def _ids(root: YamlNode, key: str, problems: Problems) -> Iterator[tuple[str, Location]]:
    for node in root[key].items:
        if not node.text:
            problems.add(node.location, f"{key}: expected a list of ids")
        yield from ((name.strip(), node.location) for name in node.text.split(",") if name.strip())


def _columns(node: YamlNode, problems: Problems) -> dict[str, tuple[str, Location]]:
    wrong = [node] if node.content and not node.entries else []
    for each in (*wrong, *(v for v in node.entries.values() if v.content and not v.text)):
        problems.add(each.location, 'columns: expected lines such as "Qty: charge (g)"')
    return {header: (each.text.strip(), each.location) for header, each in node.entries.items()}


@dataclass(frozen=True)
class _DesignParser:
    """Fills `design` from the nodes of a document."""

    design: Design
    fields: Fields
    problems: Problems
    is_inch_pound: bool
    keeps_empty: bool

    def section(
        self, path: str, nodes: Mapping[str, YamlNode], record: Record, parent_name: str
    ) -> None:
        """Read the keys of the section at `path` into `record`.

        `parent_name` is the name that messages use for the section.
        """
        for written, node in nodes.items():
            # "equipment.charge: 2 kg" is short for the nested keys.
            key, _, rest = written.partition(".")
            node = YamlNode({rest: node}, node.location) if rest else node
            name = f"{parent_name}.{key}" if parent_name else key
            with self.problems.at(node.location, name):
                field = self._find(path, key)
                earlier = record.get(field.path)
                if (earlier and earlier.text) or field.path in self.design.lists:
                    raise InvalidValue("is given twice; keep one", ProblemKind.DUPLICATE_KEY)
                self._field(field, node, record, name)

    def _find(self, path: str, key: str) -> Field:
        """Return the field for a key of the section at `path`, or raise `InvalidValue`."""
        inputs = {k: field for k, field in self.fields.children(path).items() if not field.computed}
        if found := inputs.get(key) or inputs.get(folded_key(key)):
            return found
        if not path and key == "rules":
            raise InvalidValue(
                "a design may not name a folder of rules; give it as --rules",
                ProblemKind.NAMES_A_FILE,
            )
        hint = suggestion(key, [*inputs, *(() if path else RESERVED_KEYS)], list_up_to=0)
        parents = [f.parent for f in self.fields.values() if f.key == key and not f.computed]
        if parents:
            where = f"under {parents[0]}" if parents[0] else "at the top level"
            hint = f"; it belongs {where}"
        raise InvalidValue(f"unknown key{hint or suggestion(key, inputs)}")

    def _field(self, field: Field, node: YamlNode, record: Record, name: str) -> None:
        node = self._plain(field, node)
        if node.content is None or (field.shape == "section" and node.content == {}):
            self._empty(field, node, record)
        elif field.shape == "list":
            self._list(field, node, name)
        elif field.shape == "checklist":
            self._checklist(field, node, name)
        elif field.shape == "section":
            self._subsection(field, node, record, name)
        elif entry := _entry(field, node):
            record[field.path] = entry
        else:
            self._empty(field, node, record)

    def _empty(self, field: Field, node: YamlNode, record: Record) -> None:
        if self.keeps_empty:
            record[field.path] = Entry.empty(node.location)

    def _plain(self, field: Field, node: YamlNode) -> YamlNode:
        """Write a path with "/", and 1,200 ft2 as 1200 ft2 if the design has inch-pound units."""
        if field.is_path and node.text:
            return YamlNode(str(field.read(node.text)), node.location)
        if self.is_inch_pound and field.shape == "quantity" and has_inch_pound_unit(node.text):
            return YamlNode(_THOUSANDS.sub(r"\1\2", node.text), node.location)
        return node

    def _subsection(self, field: Field, node: YamlNode, record: Record, name: str) -> None:
        """Read a section that is written with its keys, or as one value for its shorthand field."""
        if isinstance(node.content, dict):
            self.section(field.path, node.entries, record, name)
        elif field.shorthand:
            self._field(self.fields[f"{field.path}.{field.shorthand}"], node, record, name)
        else:
            keys = ", ".join(list(self.fields.children(field.path))[:3])
            raise InvalidValue(f"expected keys indented below it, such as {keys}")

    def _list(self, field: Field, node: YamlNode, name: str) -> None:
        if not isinstance(node.content, list):
            raise InvalidValue('expected a list: start each item with "- "')
        if not node.content and not field.may_be_empty:
            raise InvalidValue("is empty; list at least one, or leave the key out")
        if len(node.content) > MAX_ITEMS:
            raise InvalidValue(f"has more than {MAX_ITEMS:,} items; split the design")
        records = self.design.lists[field.path] = [{} for _ in node.content]
        for index, (item, record) in enumerate(zip(node.content, records, strict=True)):
            if not item.entries:
                keys = ", ".join(list(self.fields.children(field.path))[:3])
                self.problems.add(item.location, f"{name}[{index}]: expected keys such as {keys}")
            self.section(field.path, item.entries, record, f"{name}[{index}]")

    def _checklist(self, field: Field, node: YamlNode, name: str) -> None:
        names, answer = self.fields.children(field.path).values()
        if not isinstance(node.content, dict):
            raise InvalidValue(f'expected lines such as "{names.choices[0]}: <{answer.key}>"')
        records: dict[Scalar, Record] = {choice: {} for choice in names.choices}
        for key, value in node.content.items():
            with self.problems.at(value.location, f"{name}.{key}"):
                record = records[names.read(key)]
                if record:
                    raise InvalidValue("is given twice; keep one", ProblemKind.DUPLICATE_KEY)
                if answer.shape == "text" and value.text.lower() in ("true", "false", "yes", "no"):
                    raise InvalidValue(f'"{value.text}" is no {answer.key}; give it in words')
                self._field(answer, value, record, name)
        self.design.lists[field.path] = list(records.values())


def _entry(field: Field, node: YamlNode) -> Entry | None:
    if is_uncertain(field, node):
        return _uncertain_entry(field, node)
    text = _scalar_text(field, node)
    if text.lower() == UNKNOWN and field.may_be_unknown and UNKNOWN not in field.choices:
        return Entry.unknown(node.location)
    return Entry(field.read(text), text, node.location) if text else None


def _uncertain_entry(field: Field, node: YamlNode) -> Entry:
    uncertain = read_uncertain(field, node)
    written = node.text or ", ".join(f"{key}: {value.text}" for key, value in node.entries.items())
    keys = node.plain() if node.entries else None
    return Entry(uncertain.mean, written, node.location, uncertain, keys)


def _scalar_text(field: Field, node: YamlNode) -> str:
    """Return the text of one value. A quantity may also be written as `{value: 2, unit: kg}`."""
    if field.shape == "quantity" and node.entries.keys() == {"value", "unit"}:
        unit = node["unit"].text
        return f"{node['value'].text} {'' if unit == '1' else unit}".strip()
    if not isinstance(node.content, str):
        raise InvalidValue("expected one value, not a list or further keys")
    return node.content.strip()
