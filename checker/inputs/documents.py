"""Read YAML and JSON into a tree of text nodes, each with its line number.

Every scalar stays text, because PyYAML would read `1e-6` as text, `NO` as false and clause `7.10`
as 7.1. The code that knows what a key means converts its value.
"""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml

from checker.inputs.text import decoded, read_bytes
from checker.problems import InputError, Location, Problem, ProblemKind, Problems, file_error

MAX_NESTING = 40
MAX_VALUES = 500_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WIDE_SPACES = re.compile(r"[\xa0\u2009\u202f]")
_NULLS = {"", "~", "null", "Null", "NULL"}
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab]\w\w\\ud[c-f]\w\w", re.IGNORECASE)


@dataclass(frozen=True)
class YamlNode:
    """A scalar, list or mapping. The value of a key has the line of that key."""

    content: "str | list[YamlNode] | dict[str, YamlNode] | None"
    location: Location

    @property
    def text(self) -> str:
        """Return the text of a scalar, or "" for any other node."""
        return self.content if isinstance(self.content, str) else ""

    @property
    def items(self) -> "list[YamlNode]":
        """Return the items of a list. A single value counts as a list with one item."""
        if isinstance(self.content, list):
            return self.content
        return [] if self.content is None else [self]

    @property
    def entries(self) -> "dict[str, YamlNode]":
        """Return the entries of a mapping. Any other node has none."""
        return self.content if isinstance(self.content, dict) else {}

    def __getitem__(self, key: str) -> "YamlNode":
        """Return the key's value, or an empty node if the key is absent."""
        return self.entries.get(key) or YamlNode(None, self.location)

    def __contains__(self, key: str) -> bool:
        return (node := self.entries.get(key)) is not None and node.content is not None

    def plain(self) -> Any:
        """Return the content as plain dictionaries, lists and strings, without locations."""
        if isinstance(self.content, dict):
            return {key: node.plain() for key, node in self.content.items()}
        if isinstance(self.content, list):
            return [node.plain() for node in self.content]
        return self.content

    def over(self, base: "YamlNode") -> "YamlNode":
        """Merge this node into `base`, and return the result.

        Mappings are merged key by key. Any other node replaces the one in `base`.
        """
        if not (isinstance(self.content, dict) and isinstance(base.content, dict)):
            return self
        merged = {key: node.over(base[key]) for key, node in self.content.items()}
        return replace(self, content=base.content | merged)


def read_document(path: Path, problems: Problems) -> YamlNode:
    """Read a YAML or JSON file.

    A syntax error raises `InputError`. A duplicate key is added to `problems`.
    """
    return document_from(read_bytes(path), str(path), problems)


def document_from(raw: bytes, file: str, problems: Problems) -> YamlNode:
    """Decode and parse the bytes of a file. They are JSON if the name ends in `.json`."""
    text, remark = decoded(raw, file)
    if remark:
        problems.remarks.append(remark)
    text = _WIDE_SPACES.sub(" ", text)
    if file.lower().endswith(".json"):
        text = _json_as_yaml(text, file)
    return parse_document(text, file, problems)


def parse_document(text: str, file: str, problems: Problems) -> YamlNode:
    """Parse YAML text. `file` is the name to use in locations."""
    try:
        return _Composer(yaml.parse(text, _LOADER), file, problems).document()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, text, file)) from None
    except yaml.reader.ReaderError as error:
        line = text.encode().count(b"\n", 0, error.position) + 1
        message = "holds a control character; is it a text file?"
        raise InputError(Problem(Location(file, line), message)) from None


def node_of(data: Any, location: Location, depth: int = 0) -> YamlNode:
    """Convert plain data, such as parsed JSON, to a document."""
    if depth > MAX_NESTING:
        raise InputError(Problem(location, f"is nested more than {MAX_NESTING} levels deep"))
    if isinstance(data, Mapping):
        return YamlNode(
            {str(k): node_of(v, location, depth + 1) for k, v in data.items()}, location
        )
    if isinstance(data, list | tuple):
        return YamlNode([node_of(item, location, depth + 1) for item in data], location)
    if data is None or isinstance(data, str):
        return YamlNode(data, location)
    return YamlNode(json.dumps(data) if isinstance(data, int | float) else str(data), location)


_STARTS_WITH_QUOTE = re.compile(r""":\s+("[^"]*"|'[^']*')\s+(==|!=|in|not)\s""")


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    line = error.problem_mark.line + 1 if error.problem_mark else 0
    message = f"is not valid YAML: {error.problem}"
    if error.context and error.context_mark and error.context_mark.line + 1 != line:
        message += f" ({error.context} that starts on line {error.context_mark.line + 1})"
    if any("\t" in written for written in text.split("\n")[line - 1 : line]):
        message += "; indent with spaces, not tabs"
    elif any(_STARTS_WITH_QUOTE.search(written) for written in text.split("\n")[line - 1 : line]):
        message += "; a formula that starts with a quote must be put in parentheses"
    elif "mapping values" in message:
        message += '; check the indentation, and put quotes around text that holds ": "'
    return Problem(Location(file, line), message)


def _json_as_yaml(text: str, file: str) -> str:
    """Check that the text is valid JSON, then rewrite the few parts that YAML cannot read."""
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError as error:
        problem = Problem(Location(file, error.lineno), f"is not valid JSON: {error.msg}")
        raise InputError(problem) from None
    except RecursionError:
        raise file_error(file, "is nested too deeply") from None
    text = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)
    return text.replace("\t", " ")


@dataclass(frozen=True)
class _Anchor:
    """A node that an alias can repeat, and the number of values in it."""

    node: YamlNode
    size: int


class _Composer:
    """Builds nodes from the parser's events.

    It limits the depth and the number of values, which PyYAML's own composer does not do.
    """

    def __init__(self, events: Iterator[Any], file: str, problems: Problems) -> None:
        self._events = events
        self._file = file
        self._problems = problems
        self._anchors: dict[str, _Anchor] = {}
        self._values = 0

    def document(self) -> YamlNode:
        starts = (event for event in self._events if isinstance(event, yaml.DocumentStartEvent))
        if next(starts, None) is None:
            return YamlNode(None, Location(self._file, 1))
        root = self._node(next(self._events), 0)
        for start in starts:
            if self._node(next(self._events), 0).content is not None:
                message = "a second document starts here; keep one to a file"
                self._problems.add(self._location(start), message)
        return root

    def _location(self, event: Any) -> Location:
        return Location(self._file, event.start_mark.line + 1)

    def _node(self, event: Any, depth: int) -> YamlNode:
        location = self._location(event)
        values_before = self._values
        self._values += 1
        if depth > MAX_NESTING:
            raise InputError(Problem(location, f"is nested more than {MAX_NESTING} levels deep"))
        if isinstance(event, yaml.AliasEvent):
            node = self._alias(event, location)
        elif isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and event.value in _NULLS
            node = YamlNode(None if is_null else event.value, location)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = YamlNode(list(self._children(depth)), location)
        else:
            node = YamlNode(self._entries(self._children(depth)), location)
        if self._values > MAX_VALUES:
            raise InputError(Problem(location, f"holds more than {MAX_VALUES:,} values"))
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self._anchors[event.anchor] = _Anchor(node, self._values - values_before)
        return node

    def _alias(self, event: Any, location: Location) -> YamlNode:
        """Return the node that an alias refers to. Its values count towards the limit again."""
        name = event.anchor
        if name not in self._anchors:
            raise InputError(Problem(location, f'"*{name}" refers to no earlier anchor'))
        anchor = self._anchors[name]
        self._values += anchor.size
        return anchor.node

    def _children(self, depth: int) -> Iterator[YamlNode]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield self._node(event, depth + 1)

    def _entries(self, children: Iterator[YamlNode]) -> dict[str, YamlNode]:
        """Pair each key with the value after it. The key `<<` merges other mappings in."""
        entries: dict[str, YamlNode] = {}
        inherited: dict[str, YamlNode] = {}
        for key, value in zip(children, children, strict=True):
            name = key.text.strip()
            if name == "<<" and all(item.entries for item in value.items):
                for item in value.items:
                    inherited = item.entries | inherited
            elif not name:
                self._problems.add(key.location, "a key must be a word")
            elif name in entries:
                first = entries[name].location.line
                message = f'"{name}" is given twice (first on line {first}); keep one'
                self._problems.add(key.location, message, ProblemKind.DUPLICATE_KEY)
            else:
                entries[name] = YamlNode(value.content, key.location)
        return inherited | entries


def in_words(node: YamlNode) -> str:
    """Return the content of a node as one line of text."""
    if isinstance(node.content, dict):
        return ", ".join(f"{key}: {in_words(value)}" for key, value in node.content.items())
    if isinstance(node.content, list):
        return "[" + "; ".join(map(in_words, node.content)) + "]"
    return " ".join(node.text.split())
