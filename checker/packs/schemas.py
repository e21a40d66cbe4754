"""Validate a rule file against its JSON Schema, and report the line of each error."""

import json
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any

from checker import shipped
from checker.inputs.documents import YamlNode
from checker.inputs.fields import folded_key
from checker.problems import Problem, Problems, suggestion

if TYPE_CHECKING:
    from jsonschema import ValidationError

_KINDS = {"string": "one value", "array": "a list", "object": "keys and values"}


@cache
def schema(name: str) -> dict[str, Any]:
    """Return the JSON Schema with this name from standards/schemas."""
    path = shipped.STANDARDS / "schemas" / f"{name}.schema.json"
    return dict(json.loads(path.read_text(encoding="utf-8")))


def _errors(data: Any, name: str) -> Iterator["ValidationError"]:
    from jsonschema import Draft202012Validator

    return iter(Draft202012Validator(schema(name)).iter_errors(data))


def conforms(root: YamlNode, name: str, problems: Problems) -> bool:
    """Return whether a document is valid for the schema, and add its errors to `problems`.

    Keys and fixed words that have the wrong letter case are corrected in `root` itself.
    """
    errors = list(_errors(root.plain(), name))
    while sum(_correct_letter_case(error, root) for error in errors):
        errors = list(_errors(root.plain(), name))
    found = [problem for error in errors for problem in _problems(error, root)]
    problems.found += found
    return not found


def remove_invalid(root: YamlNode, name: str) -> set[str]:
    """Take each key, rule or named value that breaks the schema out of a document. Return their names."""
    conforms(root, name, Problems())
    names: set[str] = set()
    while error := next(_errors(root.plain(), name), None):
        path, known = list(error.absolute_path), schema(name)["properties"]
        if not path:
            if not (unknown := [key for key in root.entries if key not in known]):
                break
            path = [unknown[0]]
        parent: Any = root[str(path[0])].content if path[1:] else root.content
        removed = parent.pop(key := path[:2][-1])
        names.add(removed["id"].text or str(key))
    return names


def _correct_letter_case(error: "ValidationError", root: YamlNode) -> bool:
    """Correct an error if it is due only to letter case, and return whether it was."""
    parent = node = root
    for part in error.absolute_path:
        parent = node
        node = _child(node, part)
    rule: Any = error.schema
    if error.validator == "enum" and error.absolute_path:
        word = node.text.strip().lower()
        if word in rule["enum"]:
            container: Any = parent.content
            container[error.absolute_path[-1]] = YamlNode(word, node.location)
            return True
    if error.validator == "additionalProperties":
        unused_keys = rule["properties"].keys() - node.entries.keys()
        for key in node.entries:
            if folded_key(key) in unused_keys:
                node.entries[folded_key(key)] = node.entries.pop(key)
                return True
    return False


def _child(node: YamlNode, part: str | int) -> YamlNode:
    return node.items[part] if isinstance(part, int) else node[part]


def schema_error(data: Any, name: str) -> str:
    """Return the first schema error in plain data, which has no line numbers, or "" if none."""
    error = next(_errors(data, name), None)
    return f"{error.json_path}: {error.message[:200]}" if error else ""


def _node_and_prefix(error: "ValidationError", root: YamlNode) -> tuple[YamlNode, str]:
    """Return the node that an error is about, and its path as the start of a message."""
    node = root
    path = ""
    for part in error.absolute_path:
        node = _child(node, part)
        path += f"[{node['id'].text or part}]" if isinstance(part, int) else f".{part}"
    prefix = f"{path[1:]}: " if path else ""
    return node, prefix


def _problems(error: "ValidationError", root: YamlNode) -> Iterator[Problem]:
    """Yield the problems that describe a schema error in plain words."""
    node, prefix = _node_and_prefix(error, root)
    rule: Any = error.schema
    wanted: Any = error.validator_value

    if error.validator == "additionalProperties":
        for key in (key for key in node.entries if key not in rule["properties"]):
            nearest = suggestion(key, rule["properties"], list_up_to=0).removesuffix("?")
            known = f"{nearest}{'?' if nearest else '.'} The keys here are: {', '.join(rule['properties'])}"
            yield Problem(node[key].location, f'{prefix}unknown key "{key}"{known}')
    elif error.validator == "required":
        absent = ", ".join(f'"{key}"' for key in wanted if key not in node.entries)
        yield Problem(node.location, f"{prefix}needs {absent}")
    elif error.validator == "enum":
        words = [word for word in wanted if isinstance(word, str)]
        yield Problem(
            node.location, f'{prefix}"{node.text}" is not allowed{suggestion(node.text, words)}'
        )
    elif error.validator == "type":
        kinds = [_KINDS[kind] for kind in _KINDS if kind in wanted]
        found = "is empty; " if node.content is None else ""
        yield Problem(node.location, f"{prefix}{found}expected {' or '.join(kinds)}")
    elif error.validator == "pattern":
        location = node[str(error.instance)].location
        yield Problem(location, f'{prefix}"{error.instance}" must be {rule["description"]}')
    else:
        yield Problem(node.location, f"{prefix}{error.message}")
