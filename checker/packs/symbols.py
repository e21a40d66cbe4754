"""Resolve the names in a pack's formulas to fields, parameters and definitions."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from checker.inputs.field_index import Fields
from checker.inputs.field_paths import REFRIGERANT
from checker.inputs.fields import Field
from checker.language.facts import Citation
from checker.language.parser import parse
from checker.language.syntax import Aggregate, Inquiry, Name, Node
from checker.language.tokens import KEYWORDS
from checker.language.type_checker import Bindings, Checker, TypeInfo
from checker.language.types import CONDITION, Type, common, quantity
from checker.problems import InputError, InvalidValue, Location, Problem, suggestion
from checker.units.dimensions import NUMBER
from checker.units.literals import parse_literal
from checker.units.quantities import Quantity

# Groups of regimes, in order of preference. Within one group, the safest value is used.
Regimes = tuple[tuple[str, ...], ...]


@dataclass(frozen=True, eq=False)
class Parameter:
    """A cited value. `si` and `ip` differ if a standard prints a rounded value in each system."""

    name: str
    si: Quantity
    ip: Quantity
    written: tuple[str, str]
    description: str
    citation: Citation
    location: Location

    @property
    def text(self) -> str:
        """The value as it is written, in both systems of units if those differ."""
        return ", or ".join(dict.fromkeys(self.written))


@dataclass(frozen=True, eq=False)
class Definition:
    """A named formula, table or look-up."""

    name: str
    node: Node
    location: Location
    description: str = ""
    citation: Citation | None = None
    # What a report calls the value, if its name is not clear enough.
    label: str = ""
    # The unit in which a report shows the value, if the pack chooses one.
    unit: str = ""


class Reference(NamedTuple):
    """A field, and the name of the item that it is read from, if it belongs to a list."""

    field: Field
    item: str = ""


@dataclass(frozen=True)
class Symbols:
    """The names that formulas can use. `used` collects the names that checked formulas refer to."""

    fields: Fields
    names: Mapping[str, Parameter | Definition] = field(default_factory=dict)
    regimes: Regimes = ()
    type_info: TypeInfo = field(default_factory=TypeInfo)
    let: Mapping[str, Definition] = field(default_factory=dict)
    # In a companion pack, given() may ask about any input, since no input is needed for its sake.
    inputs_are_optional: bool = False
    # The label and the symbol with which a report shows a name. Either may be empty.
    notation: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    _field_formulas: dict[str, Definition] = field(default_factory=dict)
    _checked: set[tuple[Definition, frozenset[str]]] = field(default_factory=set)
    _being_checked: list[Definition] = field(default_factory=list)

    def with_let(self, let: Mapping[str, Definition]) -> "Symbols":
        """Return these symbols with the `let` definitions of one rule."""
        return replace(self, let=let) if let or self.let else self

    def label_of(self, named: Parameter | Definition) -> str:
        """Return the words for a parameter or a definition."""
        own = named.label if isinstance(named, Definition) else ""
        return own or self.notation.get(named.name, ("", ""))[0] or named.name.replace("_", " ")

    def checker(self, for_each: str = "") -> Checker:
        """Return a type checker. With `for_each`, formulas can use the item of that list."""
        bindings = {self.fields[for_each].item: for_each} if for_each else {}
        return Checker(self, self.type_info, bindings)

    def resolve(self, name: str, bindings: Bindings) -> Parameter | Definition | Reference:
        """Return what a name refers to, or raise `InvalidValue`."""
        if named := self.let.get(name) or self.names.get(name):
            return named
        head, _, key = name.partition(".")
        section = bindings.get(head) or self.fields.aliases.get(head)
        found = self.fields.get(f"{section}.{key}" if section else name)
        if found and (head in bindings or not self.fields.list_of(found)):
            return Reference(found, head if head in bindings else "")
        owner = self.fields.lists.get(head) or (self.fields.list_of(found) if found else None)
        if owner and head not in bindings:
            raise InvalidValue(
                f'"{name}" belongs to one item of {owner.path}; give the rule "for_each: '
                f'{owner.path}", or write "all({owner.item}.… for {owner.item} in {owner.path})"'
            )
        hint = suggestion(name, self._spellings(bindings))
        hint = f'; write "{name.lower()}" in lower case' if name.lower() in KEYWORDS else hint
        raise InvalidValue(f'unknown name "{name}"{hint}', unknown_name=name)

    def _spellings(self, bindings: Bindings) -> list[str]:
        """Return every name that a formula could use here, for suggestions."""
        short = {**bindings, **self.fields.aliases}
        keys = [
            f"{name}.{key}" for name, path in short.items() for key in self.fields.children(path)
        ]
        paths = [path for path, found in self.fields.items() if not self.fields.list_of(found)]
        return [*self.let, *self.names, *keys, *paths]

    def formula_of(self, declared: Field) -> Definition:
        """Return the parsed formula of a field."""
        if declared.path not in self._field_formulas:
            definition = Definition(declared.path, parse(declared.formula), declared.location)
            self._field_formulas[declared.path] = definition
        return self._field_formulas[declared.path]

    def formulas_of(self, name: str, bindings: Bindings) -> tuple[Node, ...]:
        """Return the formula that a name stands for, or an empty tuple if it has none."""
        target = self.resolve(name, bindings)
        if isinstance(target, Reference) and target.field.formula:
            target = self.formula_of(target.field)
        return (target.node,) if isinstance(target, Definition) else ()

    def nodes_behind(self, node: Node, bindings: Bindings) -> Iterator[Node]:
        """Yield a formula's nodes, and the nodes of every definition that it uses, each once."""
        pending, seen = [(node, bindings)], set[Node]()
        while pending:
            node, bindings = pending.pop()
            if node in seen:
                continue
            seen.add(node)
            yield node
            if isinstance(node, Aggregate):
                path = self.fields.path_of(node.items)
                bindings = {**bindings, node.item: path, self.fields[path].item: path}
            inside = self.formulas_of(node.name, bindings) if isinstance(node, Name) else ()
            pending += [(child, bindings) for child in (*node.children, *inside)]

    def type_of(self, name: str, checker: Checker) -> Type:
        """Return the type of a name, and record that the name is used."""
        target = self.resolve(name, checker.bindings)
        if isinstance(target, Reference):
            return self.type_of_field(target.field, checker)
        self.used.add(name)
        if isinstance(target, Parameter):
            return quantity(target.si.dimension)
        return self.check_definition(target, checker)

    def type_of_field(self, declared: Field, checker: Checker) -> Type:
        """Return the type of a field. Also check its formula and the fields that it reads."""
        self.used.add(declared.path)
        if not declared.is_value:
            keys = ", ".join(list(self.fields.children(declared.path))[:4])
            raise InvalidValue(f'"{declared.path}" is not one value; it holds {keys}')
        overriders = self.fields.overriders(declared.path)
        for read in (*filter(None, map(self.fields.get, declared.reads)), *overriders):
            self.type_of_field(read, checker)
        type_ = field_type(declared)
        if declared.formula:
            owner = self.fields.list_of(declared)
            own = replace(checker, bindings={owner.item: owner.path} if owner else {})
            found = self.check_definition(self.formula_of(declared), own)
            common([(declared.path, type_), (declared.formula, found)])
        return type_

    def check_definition(self, definition: Definition, checker: Checker) -> Type:
        """Check a definition and return its type.

        A definition can use the current items of lists only by their declared names, such as
        `space`.
        """
        items = {item: path for item, path in checker.bindings.items() if item in self.fields.lists}
        if (definition, frozenset(items)) in self._checked:
            return self.type_info.types[definition.node]
        if definition in self._being_checked:
            cycle = self._being_checked[self._being_checked.index(definition) :]
            first = min(cycle, key=lambda member: (member.location, member.name))
            cycle = cycle[cycle.index(first) :] + cycle[: cycle.index(first)]
            path = " -> ".join(member.name for member in [*cycle, first])
            message = f"circular definition: {path}; give one of them a value of its own"
            raise InputError(Problem(first.location, message))
        names = self if self.let.get(definition.name) is definition else self.with_let({})
        self._being_checked.append(definition)
        try:
            found = replace(checker, names=names, bindings=items).check(definition.node)
            if definition.unit:
                common(
                    [
                        (definition.name, found),
                        (
                            definition.unit,
                            quantity(parse_literal(f"1 {definition.unit}").dimension),
                        ),
                    ]
                )
                found = quantity(replace(found.dimension, shown_in=definition.unit))
                self.type_info.types[definition.node] = found
        except InvalidValue as error:
            raise InputError(error.at(definition.location, definition.name)) from None
        finally:
            self._being_checked.pop()
        self._checked.add((definition, frozenset(items)))
        return found

    def type_of_inquiry(self, node: Inquiry, checker: Checker) -> Type:
        """Check that `given`, `count` or the like is applied to a suitable input, and return its type."""
        target = self.resolve(node.name, checker.bindings)
        if not isinstance(target, Reference) or target.field.shape == "section":
            raise InvalidValue(f'{node.function}() asks about an input, which "{node.name}" is not')
        declared = target.field
        self.used.add(declared.path)
        if node.function != "given" and (node.function == "count") != declared.holds_items:
            raise InvalidValue(
                f'"{node.text or node.name}": count() takes a list, and the others one input'
            )
        if node.function == "published" and declared.parent != REFRIGERANT:
            raise InvalidValue(f'"{node.text}": published() takes a property of the refrigerant')
        if node.function == "given" and not (declared.if_absent or self.inputs_are_optional):
            raise InvalidValue(
                f"given() would let a design skip this rule by leaving out {node.name}; use "
                "stated(), or declare with `if_absent` what leaving the field out means"
            )
        if node.function == "as_given":
            return self.type_of_field(
                declared if declared.parts else replace(declared, formula=""), checker
            )
        return quantity(NUMBER) if node.function == "count" else CONDITION

    def list_path(self, node: Aggregate) -> str:
        """Check the list and the item name of an aggregate, and return the path of the list."""
        path = self.check_list(node.items)
        own = self.fields.lists.get(node.item)
        taken = node.item in self.fields or node.item in self.fields.aliases or "." in node.item
        if taken or (own and own.path != path):
            raise InvalidValue(f'"{node.item}" is taken; call the item {self.fields[path].item}')
        return path

    def check_list(self, name: str) -> str:
        """Check that `name` is a list, record that it is used, and return its path."""
        lists, path = (
            [owner.path for owner in self.fields.lists.values()],
            self.fields.path_of(name),
        )
        if path not in lists:
            raise InvalidValue(f'"{name}" is not a list{suggestion(name, lists)}')
        self.used.update([path, *self.fields[path].reads])
        return path


def field_type(declared: Field) -> Type:
    """Return the type that a field has in formulas."""
    if declared.shape == "quantity":
        return quantity(declared.dimension)
    if declared.shape == "boolean":
        return CONDITION
    is_refrigerant = declared.key == "name" and declared.parent.startswith(REFRIGERANT)
    return Type("text", choices=declared.choices, is_refrigerant=is_refrigerant)
