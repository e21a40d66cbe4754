"""The design that is being edited on the page. It is plain data, and it may have errors."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import yaml

from checker.designs.loading import design_from
from checker.inputs.designs import FORMAT, Design, read_design
from checker.inputs.documents import MAX_NESTING, YamlNode, document_from, parse_document
from checker.inputs.field_index import Fields
from checker.inputs.fields import folded_key
from checker.packs.library import Library
from checker.problems import InputError, Location, Problem, ProblemKind, Problems

DesignData = dict[str, Any]
# The keys and positions that lead to a value in the data.
Keys = tuple[str | int, ...]
_GRAMS_WITH_A_POINT = re.compile(r"[1-9]\d{0,2}\.\d{3} ?g")
_DESIGN_LOCATION = Location("design")
# The form cannot show these problems, so a file that has one is refused.
_NOT_EDITABLE = (ProblemKind.DUPLICATE_KEY, ProblemKind.NAMES_A_FILE, ProblemKind.UNKNOWN_FORMAT)


class _Dumper(yaml.SafeDumper):
    """Writes YAML with few quotes.

    flamecheck reads every value as text and converts it itself, so a value needs quotes only if
    YAML would read it as null or as a merge key.
    """


_Dumper.yaml_implicit_resolvers = {
    start: [(tag, pattern) for tag, pattern in resolvers if tag.endswith((":null", ":merge"))]
    for start, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
}


def keys_of(label: str) -> Keys:
    """Return the keys for a label such as `spaces[0].area`."""
    return tuple(
        int(step[1:-1]) if step[0] == "[" else step
        for step in re.findall(r"\[\d+\]|[^.\[]+", label)
    )


def label_of(keys: Keys) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in keys).lstrip(
        "."
    )


def as_mapping(value: Any) -> dict[str, Any]:
    """Return `value` if it is a mapping, or else an empty mapping."""
    return value if isinstance(value, dict) else {}


def as_list(value: Any) -> list[Any]:
    """Return `value` if it is a list, or else an empty list."""
    return value if isinstance(value, list) else []


def value_at(data: Any, keys: Keys) -> Any:
    """Return the value that the keys lead to, or None."""
    for key in keys:
        if isinstance(key, int):
            data = data[key] if key < len(as_list(data)) else None
        else:
            data = as_mapping(data).get(key)
    return data


def _nested(node: YamlNode, fields: Fields, path: str = "") -> YamlNode:
    """Write out dotted keys and shorthands, and fold letter case, so that the form finds each value."""
    if isinstance(node.content, list):
        return YamlNode([_nested(item, fields, path) for item in node.content], node.location)
    if node.text and path in fields and (short := fields[path].shorthand):
        return YamlNode({short: node}, node.location)
    if not (node.entries and fields.children(path)) or (path and fields[path].shape == "checklist"):
        return node
    entries: dict[str, YamlNode] = {}
    for written, value in node.entries.items():
        key, _, rest = written.partition(".")
        key = key if key in fields.children(path) else folded_key(key)
        value = _nested(
            YamlNode({rest: value}, value.location) if rest else value,
            fields,
            f"{path}.{key}".lstrip("."),
        )
        entries[key] = value.over(entries[key]) if key in entries else value
    return YamlNode(entries, node.location)


def read_upload(raw: bytes, name: str, library: Library) -> DesignData:
    """Read a design file into data for the form.

    Invalid values are kept, so that the user can correct them in the form. Raises `InputError` for
    a problem that the form cannot show, such as a design that names another file.
    """
    problems = Problems()
    root = document_from(raw, name, problems)
    if not root.entries:
        problems.add(root.location, "holds no design")
    problems.raise_if_any()
    try:
        design_from(root, library, Problems())
    except InputError as error:
        if not_editable := [problem for problem in error.problems if problem.kind in _NOT_EDITABLE]:
            raise InputError(*not_editable) from None
    expanded = _nested(root, library.fields)
    data: DesignData = expanded.plain()
    if expanded["markets"].items:
        data["markets"] = [
            name.strip().lower()
            for node in expanded["markets"].items
            for name in node.text.split(",")
        ]
    if isinstance(expanded["systems"].content, list):
        data["systems"] = [
            _nested(node, library.fields).plain() for node in expanded["systems"].items
        ]
    ids = (id_.strip() for node in expanded["standards"].items for id_ in node.text.split(","))
    return data | {"standards": [library.known_id(id_) or id_ for id_ in ids if id_]}


def _node(value: Any, label: str, fields: Fields, depth: int = 0) -> YamlNode:
    """Convert the data of the form to YAML nodes, and leave out the empty values.

    The location of a node is its label in the form, so that an error can be shown beside its field.
    """
    location = Location(label) if label else _DESIGN_LOCATION
    if depth > MAX_NESTING:
        raise InputError(Problem(_DESIGN_LOCATION, "is nested too deeply"))
    if isinstance(value, dict):
        entries = {
            key: _node(item, f"{label}.{key}".lstrip("."), fields, depth + 1)
            for key, item in value.items()
        }
        return YamlNode(
            {key: node for key, node in entries.items() if node.content not in (None, {})}, location
        )
    if isinstance(value, list):
        items = [_node(item, f"{label}[{n}]", fields, depth + 1) for n, item in enumerate(value)]
        return YamlNode([_list_item(item) for item in items], location)
    field = fields.get(re.sub(r"^systems\[\d+\]\.|\[\d+\]", "", label))
    # An uncertain quantity is typed into its box as a YAML mapping, and subjects as a YAML list.
    is_mapping = field and field.shape == "quantity" and str(value).lstrip().startswith("{")
    if is_mapping or (label.endswith(".subjects") and str(value).lstrip().startswith("[")):
        try:
            return replace(parse_document(value, label, Problems()), location=location)
        except InputError:
            return YamlNode(value, location)
    is_empty = value is None or not str(value).strip()
    return YamlNode(None if is_empty else str(value), location)


def _list_item(node: YamlNode) -> YamlNode:
    """Give an item without values an empty name, so that it still counts as an item of its list."""
    if node.content == {}:
        return YamlNode({"name": YamlNode(None, node.location)}, node.location)
    return node


def _unclear_grams(node: YamlNode) -> Iterator[Problem]:
    """Yield an error for grams such as 4.500, which are thousands to many readers."""
    if _GRAMS_WITH_A_POINT.fullmatch(node.text.strip()):
        whole = node.text.replace(".", "")
        yield Problem(
            node.location, f'"{node.text}" is ambiguous; write "{whole}", or give it in kg'
        )
    for child in node.content if isinstance(node.content, list) else node.entries.values():
        yield from _unclear_grams(child)


def as_yaml(data: DesignData, library: Library) -> str:
    """Return the data of the form as the text of a design file."""
    plain = {"format": FORMAT} | _node(data, "", library.fields).plain()
    return yaml.dump(plain, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100)


@dataclass(frozen=True)
class Draft:
    """A design from the form. If there are `problems`, `design` holds only what could be read."""

    design: Design
    problems: tuple[Problem, ...]

    @staticmethod
    def of(data: DesignData, library: Library) -> "Draft":
        root = _node({"format": FORMAT} | data, "", library.fields)
        unclear = tuple(_unclear_grams(root))
        try:
            return Draft(design_from(root, library, Problems()), unclear)
        except InputError as error:
            return Draft(read_design(root, library.fields, Problems()), error.problems + unclear)

    def valid_design(self) -> Design:
        """Return the design, or raise `InputError` if it has any problem."""
        if self.problems:
            raise InputError(*self.problems)
        return self.design
