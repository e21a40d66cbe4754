"""The inputs that an entry of evidence was found for, as its key `found_for` gives them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from checker import shipped
from checker.inputs.documents import YamlNode, read_document
from checker.inputs.field_index import Fields
from checker.inputs.fields import Field, folded_key
from checker.inputs.uncertain import is_uncertain, read_uncertain
from checker.problems import InvalidValue, Location, Problems, suggestion

NOT_GIVEN = "not given"
# The value for a section of which the design gave only what is listed.
NOTHING_ELSE = "nothing else"
LEAK_TEST = "leak-test"

# Each value as it is written, by the path of its field.
Values = tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class FoundFor:
    """A value of an item's field holds for every item, unless it stands in one of the `items` of its list.

    The page of an earlier release wrote only a `text`, and did so once the design had changed.
    """

    values: Values = ()
    items: tuple[tuple[str, tuple[Values, ...]], ...] = ()
    text: str = ""

    def __bool__(self) -> bool:
        return bool(self.values or self.items or self.text)

    def says(self, field: Field) -> bool:
        """Return whether this gives the field's value, or the items of its list."""
        return (
            bool(self.text) or field.path in dict(self.values) or field.parent in dict(self.items)
        )

    def as_data(self, fields: Fields | None = None) -> Any:
        """Return what a file holds. With `fields`, an input has its short name where that is clear."""
        items = {
            path: [{key.rpartition(".")[2]: text for key, text in item} for item in own]
            for path, own in self.items
        }
        values = {_short_name(path, fields) if fields else path: text for path, text in self.values}
        return self.text or values | items


def _short_name(path: str, fields: Fields) -> str:
    field = fields[path]
    parent = fields.get(field.parent)
    name = parent.key if parent and parent.shorthand == field.key else field.key
    return name if _field_called(name, fields) is field else path


@cache
def declared(key: str) -> tuple[str, ...]:
    """Return one of the lists in standards/evidence.yaml."""
    document = read_document(shipped.STANDARDS / "evidence.yaml", Problems())
    return tuple(node.text for node in document[key].items)


def ends_of(field: Field, text: str) -> tuple[float, float]:
    """Return the ends of a quantity that is written as one value or as a range."""
    if is_uncertain(field, node := YamlNode(text, Location(""))):
        uncertain = read_uncertain(field, node)
        return uncertain.low, uncertain.high
    return (value := float(field.read(text))), value


def read_found_for(node: YamlNode, fields: Fields) -> FoundFor:
    """Read the key `found_for`, or raise `InvalidValue`."""
    if isinstance(node.content, list):
        raise InvalidValue('"found_for" takes inputs with their values, such as "charge: 290 g"')
    values, items = {}, dict[str, dict[int, dict[str, str]]]()
    for name, index, own in _flat(node, "", fields):
        field = _field_called(name, fields)
        if field.holds_items:
            items.setdefault(field.path, {})
        elif index is None:
            values[field.path] = _text(field, own)
        else:
            items.setdefault(field.parent, {}).setdefault(index, {})[field.path] = _text(field, own)
    lists = (
        (path, tuple(tuple(each.items()) for each in own.values())) for path, own in items.items()
    )
    return FoundFor(tuple(values.items()), tuple(lists), node.text.strip())


def _flat(
    node: YamlNode, prefix: str, fields: Fields
) -> Iterator[tuple[str, int | None, YamlNode]]:
    """Yield the name of each input with the index of its item. Sections may be nested, as in a design."""
    for key, own in node.entries.items():
        place = re.search(r"\[(\d+)\]", key)
        name = prefix + folded_key(re.sub(r"\[\d+\]", "", key))
        if isinstance(own.content, list):
            yield name, None, own
            for index, item in enumerate(own.content):
                yield from ((each, index, n) for each, _, n in _flat(item, f"{name}.", fields))
        elif own.entries:
            yield from _flat(own, f"{fields.path_of(name)}.", fields)
        elif own.text.strip():
            yield name, int(place[1]) if place else None, own


def _field_called(name: str, fields: Fields) -> Field:
    """Return the field with this path, or else the first that has this short name."""
    head, dot, key = name.partition(".")
    path = f"{fields.lists[head].path}{dot}{key}" if head in fields.lists else fields.path_of(name)
    inputs = [each for each in fields.values() if not each.computed]
    if (field := fields.get(path)) is None or field.computed:
        field = next((each for each in inputs if each.key == name), None)
        if field is None:
            hint = suggestion(name, {each.key for each in inputs})
            raise InvalidValue(f'found_for: "{name}" is not an input{hint}')
        field = fields.get(field.overrides, field)
    return fields[f"{field.path}.{field.shorthand}"] if field.shorthand else field


def _text(field: Field, node: YamlNode) -> str:
    text = node.text.strip()
    if text.lower() == (NOTHING_ELSE if field.shape == "section" else NOT_GIVEN):
        return text.lower()
    try:
        if not (field.is_value and text):
            raise InvalidValue("takes one value")
        ends_of(field, text) if field.shape == "quantity" else field.read(text)
    except InvalidValue as error:
        raise InvalidValue(f"found_for: {field.path}: {error}") from None
    return text
