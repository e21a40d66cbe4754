"""Read the declarations of fields."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Literal

from checker.inputs.documents import YamlNode
from checker.inputs.fields import DesignChoice, Field, Requirement, Shape
from checker.problems import InvalidValue, suggestion
from checker.units.dates import FIRST_DATE, LAST_DATE, seconds_of
from checker.units.dimensions import DATE, KINDS, NUMBER, Dimension
from checker.units.quantities import LARGEST, parse_quantity
from checker.units.spellings import parse_unit

_SHAPES: dict[str, Shape] = {
    shape: shape for shape in ("boolean", "choice", "text", "list", "checklist", "section")
}
_SAFER_SIDES: dict[str, Literal["lower", "higher"]] = {"lower": "lower", "higher": "higher"}
_NUMBER_RANGES = {"fraction": (0.0, 1.0), "volume fraction": (0.0, 1.0), "number": (0.0, LARGEST)}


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
        computed=is_set("computed") or "computed_as" in declaration,
        computed_as=tuple(
            (key, tuple(item.text for item in node.items))
            for key, node in declaration["computed_as"].entries.items()
        ),
        reads=texts("reads"),
        symbol=declaration["symbol"].text,
        headers=texts("headers"),
        spellings=tuple(
            (s.text, key)
            for key, own in declaration["spellings"].entries.items()
            for s in own.items
        ),
        is_path=is_set("is_path"),
        parts=texts("parts"),
        overrides=declaration["overrides"].text,
        displaces=texts("displaces"),
        keeps=None
        if declaration["keeps"].text
        else tuple((key, node.text) for key, node in declaration["keeps"].entries.items()),
        singles_out=is_set("singles_out"),
        adds_up=is_set("adds_up"),
        in_project=next(((k, v.text) for k, v in declaration["in_project"].entries.items()), None),
        valid_for=texts("valid_for"),
        valid_up_to=texts("valid_up_to"),
        goes_with=texts("goes_with"),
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
    _check_choices(field, declaration["stands_for"].entries)
    if stands_for := declaration["stands_for"].entries:
        values = (parse_quantity(stands_for[choice].text).value for choice in field.choices)
        field = replace(field, stands_for=tuple(values))
    if field.holds_items and not field.item:
        raise InvalidValue("a list needs `item`, the name that rules call one of its items")
    if "default" in declaration and not field.defaults_to_today:
        field = replace(field, default=field.read(field.default_text))
    return _with_design_choice(field, declaration["design_choice"])


def _check_choices(field: Field, stands_for: Collection[str]) -> None:
    if stands_for and {*stands_for} != {*field.choices}:
        raise InvalidValue("the keys of `stands_for` must be the `choices`")
    if field.shape == "choice" and not field.choices:
        raise InvalidValue("a choice needs `choices`")
    if not {choice for _, choice in field.spellings} <= {*field.choices}:
        raise InvalidValue("the keys of `spellings` must be among the `choices`")


def _with_design_choice(field: Field, node: YamlNode) -> Field:
    if not node.entries:
        return field
    options = tuple((value, words.text) for value, words in node["one_of"].entries.items())
    end, is_raised = node["up_to"].text or node["down_to"].text, "up_to" in node
    if bool(end) == bool(options) or (end and field.shape != "quantity") or field.shape == "text":
        raise InvalidValue("design_choice: needs `one_of`, or for a quantity `up_to` or `down_to`")
    for value, _ in options:
        field.read(value)
    bound = "at least" if is_raised else "at most"
    choice = DesignChoice(
        effort=int(node["effort"].text or 2),
        end=float(field.read(end)) if end else None,
        is_raised=is_raised,
        says=node["says"].text or f"{field.label} {bound} {{value}}",
        options=options,
        is_alone=node["alone"].text == "true",
    )
    if choice.end is not None and choice.end <= 0:
        raise InvalidValue("design_choice: `up_to` and `down_to` must be above zero")
    return replace(field, design_choice=choice)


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
    if dimension == DATE:
        minimum, maximum = seconds_of(FIRST_DATE), seconds_of(LAST_DATE)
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
    A list leaves out a path with `$` for the names that lack it, if other names have it.
    """
    names: list[str] = []
    expanded: list[tuple[str, str, YamlNode]] = []
    names_by_path: dict[str, set[str]] = {}
    for path, declaration in declarations:
        if not (braces := re.search(r"\{(.*)\}", path)):
            expanded.append((path, "", declaration))
            continue
        if braces[1] != "...":
            names = braces[1].split(",")
        names_by_path.setdefault(path.replace(braces[0], "$"), set()).update(names)
        expanded += [(path.replace(braces[0], name), name, declaration) for name in names]
    for path, name, declaration in expanded:
        yield path, _with_name(declaration, name, names_by_path) if name else declaration


def _with_name(node: YamlNode, name: str, names_by_path: Mapping[str, set[str]]) -> YamlNode:
    """Return the node with every `$` replaced by `name`."""
    if isinstance(node.content, dict):
        return replace(
            node,
            content={
                key: _with_name(value, name, names_by_path) for key, value in node.content.items()
            },
        )
    if isinstance(node.content, list):
        items = (item for item in node.content if name in names_by_path.get(item.text, [name]))
        return replace(node, content=[_with_name(item, name, names_by_path) for item in items])
    return replace(node, content=node.text.replace("$", name)) if "$" in node.text else node
