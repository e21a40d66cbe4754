"""Field declarations say which inputs a design may have, and how each value is read."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from checker.inputs.documents import YamlNode
from checker.problems import InvalidValue, Location, Problems, suggestion
from checker.units.dimensions import KINDS, NUMBER, Dimension
from checker.units.quantities import LARGEST, parse_quantity
from checker.units.spellings import parse_unit

REFRIGERANT_NAME = "equipment.refrigerant.name"

Scalar = float | bool | str
Shape = Literal["quantity", "boolean", "choice", "text", "list", "checklist", "section"]

_SHAPES: dict[str, Shape] = {
    shape: shape for shape in ("boolean", "choice", "text", "list", "checklist", "section")
}
# These include the words that spreadsheets write in other languages. "x" is a check mark.
_BOOLEANS = dict.fromkeys(
    ("true", "yes", "y", "1", "x", "✓", "✔", "wahr", "ja", "vrai", "oui", "verdadero"), True
)
_BOOLEANS |= dict.fromkeys(
    ("false", "no", "n", "0", "falsch", "nein", "faux", "non", "falso"), False
)
_SAFER_SIDES: dict[str, Literal["lower", "higher"]] = {"lower": "lower", "higher": "higher"}
_NUMBER_RANGES = {"fraction": (0.0, 1.0), "volume fraction": (0.0, 1.0), "number": (0.0, LARGEST)}


@dataclass(frozen=True)
class Requirement:
    """A condition that a field's value must meet, and the message for a value that does not."""

    formula: str
    message: str


@dataclass(frozen=True)
class Field:
    """The declaration of one input. docs/rule-files.md explains the keys of a declaration."""

    path: str
    shape: Shape
    help: str
    location: Location
    # The declared type, or the unit where the type is `quantity`.
    type_name: str = ""
    # What a report calls the value.
    label: str = ""
    dimension: Dimension = NUMBER
    integer: bool = False
    minimum: float = 0.0
    maximum: float = LARGEST
    # The ends of the range as messages give them: "more than 0 g", "100 %".
    minimum_text: str = ""
    maximum_text: str = ""
    choices: tuple[str, ...] = ()
    default: Scalar | None = None
    default_text: str = ""
    example: str = ""
    if_absent: str = ""
    formula: str = ""
    computed: bool = False
    reads: tuple[str, ...] = ()
    item: str = ""
    shorthand: str = ""
    may_be_empty: bool = False
    of_refrigerant: bool = False
    # A reason that is a placeholder counts as not given.
    is_reason: bool = False
    safer: Literal["", "lower", "higher"] = ""
    shared: bool = False
    must: tuple[Requirement, ...] = ()
    # A value that was found for one design holds only while these other fields keep their values,
    # or do not grow. Or else it changes in proportion to them.
    valid_for: tuple[str, ...] = ()
    valid_up_to: tuple[str, ...] = ()
    scales_with: tuple[str, ...] = ()
    # What a fraction is a share of, such as "the LFL".
    share_of: str = ""
    # The least that a refrigerant's property is taken to be where no value is known.
    unknown_at_least: str = ""
    # What tables usually call the field, beside the parts of its path.
    headers: tuple[str, ...] = ()
    # A text that may be the path of a file, which is kept with "/" between its parts.
    is_path: bool = False

    @property
    def depends_on(self) -> tuple[str, ...]:
        """Return the paths of the fields that a value of this field is tied to."""
        return (*self.valid_for, *self.valid_up_to, *self.scales_with)

    @property
    def parent(self) -> str:
        return self.path.rpartition(".")[0]

    @property
    def key(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def holds_items(self) -> bool:
        return self.shape in ("list", "checklist")

    @property
    def is_value(self) -> bool:
        return not self.holds_items and self.shape != "section"

    def read(self, text: str) -> Scalar:
        """Convert `text` to a value of this field, or raise `InvalidValue`.

        A quantity is returned in SI units, and a choice in its declared spelling.
        """
        if self.shape == "quantity":
            return self._read_quantity(text)
        text = text.strip()
        if self.shape == "boolean":
            if text.lower() not in _BOOLEANS:
                raise InvalidValue(f'"{text}" is neither true nor false')
            return _BOOLEANS[text.lower()]
        if self.choices:
            for choice in self.choices:
                if _folded_choice(choice) == _folded_choice(text):
                    return choice
            # The nearest spelling is not offered, since for "indoors" it would be "outdoors".
            allowed = ", ".join(self.choices)
            raise InvalidValue(f'"{text}" is not an allowed value; expected one of: {allowed}')
        return text.replace("\\", "/") if self.is_path else text

    def _read_quantity(self, text: str) -> float:
        value = parse_quantity(text, self.dimension).value
        if self.integer and not value.is_integer():
            raise InvalidValue(f'"{text}" must be a whole number')
        if value < self.minimum - 1e-9 * abs(self.minimum):
            raise InvalidValue(f'"{text}" must be {self.minimum_text}')
        if value > self.maximum + 1e-9 * abs(self.maximum):
            raise InvalidValue(f'"{text}" must be at most {self.maximum_text}')
        return value


def folded_key(text: str) -> str:
    """Return a key or a column name in lower case, with `_` between its words."""
    return re.sub(r"[\s_-]+", "_", re.sub(r"\s*\.\s*", ".", text.strip().lower()))


def _folded_choice(text: str) -> str:
    return re.sub(r"[\s_-]+", "-", unicodedata.normalize("NFKC", text).lower())


def declare(path: str, declaration: YamlNode) -> Field:
    """Make a field from a declaration that has passed the schema."""
    kind = declaration["type"].text

    def is_set(key: str) -> bool:
        return declaration[key].text == "true"

    def texts(key: str) -> tuple[str, ...]:
        return tuple(node.text for node in declaration[key].items)

    field = Field(
        path=path,
        shape=_SHAPES.get(kind, "quantity"),
        help=" ".join(declaration["help"].text.split()),
        location=declaration.location,
        type_name=declaration["unit"].text if kind == "quantity" else kind,
        label=declaration["label"].text or path.rpartition(".")[2].replace("_", " "),
        choices=texts("choices"),
        default_text=declaration["default"].text,
        example=declaration["example"].text,
        if_absent=declaration["if_absent"].text,
        formula=declaration["formula"].text,
        computed=is_set("computed"),
        reads=texts("reads"),
        headers=texts("headers"),
        is_path=is_set("is_path"),
        valid_for=texts("valid_for"),
        valid_up_to=texts("valid_up_to"),
        scales_with=texts("scales_with"),
        share_of=declaration["share_of"].text,
        unknown_at_least=declaration["unknown_at_least"].text,
        item=declaration["item"].text,
        shorthand=declaration["shorthand"].text,
        may_be_empty=is_set("may_be_empty"),
        of_refrigerant=is_set("of_refrigerant"),
        is_reason=is_set("is_reason"),
        safer=_SAFER_SIDES.get(declaration["safer"].text, ""),
        shared=is_set("shared"),
        must=tuple(
            Requirement(node["hold"].text, " ".join(node["otherwise"].text.split()))
            for node in declaration["must"].items
        ),
    )
    if field.shape == "quantity":
        field = _with_range(field, declaration)
    if field.shape == "choice" and not field.choices:
        raise InvalidValue("a choice needs `choices`")
    if field.holds_items and not field.item:
        raise InvalidValue("a list needs `item`, the name that rules call one of its items")
    if "default" in declaration:
        field = replace(field, default=field.read(field.default_text))
    return field


def _dimension_of(declaration: YamlNode) -> Dimension:
    kind = declaration["type"].text
    if kind == "quantity":
        if "unit" not in declaration:
            raise InvalidValue("`type: quantity` needs `unit`")
        return parse_unit(declaration["unit"].text).dimension
    if kind in ("fraction", "count"):
        return NUMBER
    if kind in KINDS:
        return KINDS[kind].dimension
    types = [*_SHAPES, *KINDS, "fraction", "count", "quantity"]
    raise InvalidValue(f'"{kind}" is not a type{suggestion(kind, types, list_up_to=40)}')


def _with_range(field: Field, declaration: YamlNode) -> Field:
    """Return the field of a quantity with its dimension, minimum and maximum set."""
    kind = declaration["type"].text
    dimension = _dimension_of(declaration)

    def bound(key: str) -> float:
        return parse_quantity(declaration[key].text, dimension).value

    minimum, maximum = _NUMBER_RANGES.get(kind, (0.0, LARGEST))
    minimum_text = "above absolute zero" if dimension.level else "zero or more"
    if "min" in declaration:
        minimum = bound("min")
        minimum_text = f"at least {declaration['min'].text}"
    if "above" in declaration:
        minimum = bound("above") + max(abs(bound("above")) * 1e-8, 1 / LARGEST)
        minimum_text = f"more than {declaration['above'].text}"
    return replace(
        field,
        dimension=dimension,
        integer=kind == "count",
        minimum=minimum,
        maximum=bound("max") if "max" in declaration else maximum,
        minimum_text=minimum_text,
        maximum_text=declaration["max"].text or "1 (100 %)",
    )


def for_each_name(declarations: Iterable[tuple[str, YamlNode]]) -> Iterator[tuple[str, YamlNode]]:
    """Expand a path such as `stages.{use,service}.leaks` into one declaration for each name.

    In the declaration, `$` stands for the name. In a path, `{...}` repeats the last list of names.
    """
    names: list[str] = []
    for path, declaration in declarations:
        if not (braces := re.search(r"\{(.*)\}", path)):
            yield path, declaration
            continue
        if braces[1] != "...":
            names = braces[1].split(",")
        yield from (
            (path.replace(braces[0], name), _with_name(declaration, name)) for name in names
        )


def _with_name(node: YamlNode, name: str) -> YamlNode:
    """Return the node with every `$` replaced by `name`."""
    if isinstance(node.content, dict):
        return replace(
            node, content={key: _with_name(value, name) for key, value in node.content.items()}
        )
    if isinstance(node.content, list):
        return replace(node, content=[_with_name(item, name) for item in node.content])
    return replace(node, content=node.text.replace("$", name)) if "$" in node.text else node


class Fields(Mapping[str, Field]):
    """Every declared field, by path. A section that is not declared is implied by its fields."""

    def __init__(self, declarations: Iterable[tuple[str, YamlNode]], problems: Problems) -> None:
        self._by_path: dict[str, Field] = {}
        self._children: dict[str, dict[str, Field]] = {"": {}}
        # The lists by the name of their item, and the sections that rules call by a shorter name.
        self.lists: dict[str, Field] = {}
        self.aliases: dict[str, str] = {}
        for path, declaration in declarations:
            with problems.at(declaration.location, path):
                self._add(declare(path, declaration))
        for owner in self._by_path.values():
            self._check_children(owner, problems)

    def _check_children(self, owner: Field, problems: Problems) -> None:
        keys = self.children(owner.path)
        if owner.shorthand and owner.shorthand not in keys:
            problems.add(owner.location, f'{owner.path}: has no field "{owner.shorthand}"')
        if owner.shape == "checklist" and (
            len(keys) != 2 or next(iter(keys)) != "name" or not keys["name"].choices
        ):
            message = "a checklist has two fields: `name`, a choice, and then the answer"
            problems.add(owner.location, f"{owner.path}: {message}")

    def _add(self, field: Field) -> None:
        if field.path in self._by_path:
            raise InvalidValue(
                f"is already declared at {self[field.path].location}; choose another name"
            )
        if field.parent:
            self._ensure_parent(field)
        if not field.is_value:
            self._children[field.path] = {}
        self._require_free_names(field)
        if field.holds_items:
            self.lists[field.item] = field
        elif field.shape == "section" and field.item:
            self.aliases[field.item] = field.path
        self._by_path[field.path] = field
        self._children[field.parent][field.key] = field

    def _ensure_parent(self, field: Field) -> None:
        """Add the parent as a section if it is not declared. Check that it can hold the field."""
        if field.parent not in self._by_path:
            self._add(Field(field.parent, "section", "", field.location))
        if field.parent not in self._children:
            raise InvalidValue(f"{field.parent} is a value, so it cannot hold fields")
        if not field.is_value and self[field.parent].holds_items:
            raise InvalidValue("the items of a list hold values only, not lists or sections")

    def _require_free_names(self, field: Field) -> None:
        for name in filter(None, (field.path, field.item)):
            if name in self.lists or name in self.aliases or name in self._by_path:
                raise InvalidValue(f'the name "{name}" is taken; choose another')

    def children(self, path: str) -> Mapping[str, Field]:
        """Return the fields directly below `path`, by key. The path of the top level is ""."""
        return self._children.get(path, {})

    def list_of(self, field: Field) -> Field | None:
        """Return the list whose items have this field, or None if it is not in a list."""
        parent = self.get(field.parent)
        return parent if parent and parent.holds_items else None

    def __getitem__(self, path: str) -> Field:
        return self._by_path[path]

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_path)

    def __len__(self) -> int:
        return len(self._by_path)
