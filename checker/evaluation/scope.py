"""The scope in which formulas are evaluated: designs, or the items of their lists."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial, reduce

import numpy as np

from checker.evaluation.blend_values import blend_value, follows_from_components
from checker.evaluation.field_values import Input, Inputs
from checker.inputs.field_paths import REFRIGERANT_NAME
from checker.inputs.fields import Field
from checker.language.evaluator import Expansion, evaluate
from checker.language.facts import Fact, Reading
from checker.language.logic import any_of, compare, first_match, unknown_like
from checker.language.syntax import Node
from checker.language.type_checker import TypeInfo
from checker.language.values import Indices, Mask, Value, anywhere, at, everywhere, from_all
from checker.language.working import steps
from checker.packs import parts
from checker.packs.symbols import Definition, Parameter, Reference, Symbols
from checker.units.quantities import Quantity

# The value of a field that the risk core computes, for the designs in the given rows.
Computed = Callable[[Field, Indices], Value]


@dataclass(frozen=True)
class Scope:
    """The entries that formulas are evaluated for, and the values found for them so far.

    Each entry has the row of its design, and a position in each list that is in reach.
    """

    inputs: Inputs
    symbols: Symbols
    computed: Computed | None
    rows: Indices
    items: Mapping[str, tuple[Field, Indices]] = field(default_factory=dict)
    evaluated: dict[Node, Value] = field(default_factory=dict)
    _values: dict[object, Value] = field(default_factory=dict)
    _columns: dict[tuple[str, str], Input] = field(default_factory=dict)
    # The scopes of the lists that formulas went through, by the list's path and the item's name.
    inner: dict[tuple[str, str], "Scope"] = field(default_factory=dict)

    @staticmethod
    def of(inputs: Inputs, symbols: Symbols, computed: Computed | None = None) -> "Scope":
        """Return the scope that has one entry for each design."""
        return Scope(inputs, symbols, computed, np.arange(inputs.batch.size))

    @property
    def size(self) -> int:
        return len(self.rows)

    @property
    def type_info(self) -> TypeInfo:
        return self.symbols.type_info

    def with_let(self, let: Mapping[str, Definition]) -> "Scope":
        """Return this scope with a rule's own names added. It keeps what has been evaluated."""
        return self._with_symbols(self.symbols.with_let(let))

    def _with_symbols(self, symbols: Symbols) -> "Scope":
        return self if symbols is self.symbols else replace(self, symbols=symbols)

    @cached_property
    def bindings(self) -> dict[str, str]:
        """The path of the list that each item in reach belongs to, by the item's name."""
        return {item: owner.path for item, (owner, _) in self.items.items()}

    def _resolve(self, name: str) -> Parameter | Definition | Reference:
        return self.symbols.resolve(name, self.bindings)

    def lookup(self, name: str) -> Value:
        """Return the value of a parameter, a definition or a field."""
        if name in self._values and name not in self.symbols.let:
            return self._values[name]
        target = self._resolve(name)
        key = name if isinstance(target, Reference) else target
        if key not in self._values:
            if isinstance(target, Parameter):
                self._values[key] = self._parameter(target)
            elif isinstance(target, Definition):
                self._values[key] = self._definition(name, target)
            else:
                self._values[key] = self._of_item_or_design(target, Scope._field)
        return self._values[key]

    def _parameter(self, parameter: Parameter) -> Value:
        inputs, rows = self.inputs, self.rows
        values = np.asarray(parameter.si.value)
        if parameter.ip != parameter.si:
            values = np.where(inputs.inch_pound[rows], parameter.ip.value, values)

        def written(entry: int) -> str:
            return parameter.written[int(inputs.inch_pound[rows[entry]])]

        def origin(entry: int) -> Iterator[Fact]:
            used = Quantity(at(values, entry), parameter.si.dimension)
            shown = Reading(used, written=written(entry))
            yield Fact("cited", parameter.name, shown, parameter.description, parameter.citation)

        return Value(values, values, origin=origin, written=written)

    def _definition(self, name: str, definition: Definition) -> Value:
        cited = Fact("cited", name, None, definition.description, definition.citation)
        return evaluate(definition.node, self).explained_by(
            (lambda _: [cited]) if definition.citation else None,
            steps(name, definition.node, self),
        )

    def input(self, reference: Reference) -> Input:
        """Return the field's column at the entries of this scope."""
        if (key := (reference.field.path, reference.item)) not in self._columns:
            positions = self._positions(reference)
            self._columns[key] = Input(self.inputs, reference.field, self.rows, positions)
        return self._columns[key]

    def _positions(self, reference: Reference) -> Indices:
        return self.items[reference.item][1] if reference.item else self.rows

    def _of_item_or_design(
        self, reference: Reference, read: Callable[["Scope", Reference], Value]
    ) -> Value:
        """Read a field of the design, or for each item that overrides it, that item's own field."""
        value = read(self, reference)
        if not self.is_overridden(reference.field):
            return value
        fields = self.symbols.fields
        overriders = fields.overriders(reference.field.path)
        own = fields.override_of(reference.field.path) or overriders[0]
        item = self._item_of(own.parent)
        if not item:
            return self._unknown_where_overridden(value, reference.field, overriders)
        is_own = self.overridden_at(reference.field, item)
        conditions = [Value(is_own, is_own), Value(~is_own, ~is_own)]
        return first_match(conditions, [read(self, Reference(own, item)), value], complete=True)

    def overridden_at(self, declared: Field, item: str) -> Mask:
        """Return the entries at which the item has a value of its own in place of the design's field."""
        overriders = self.symbols.fields.overriders(declared.path)
        return reduce(np.logical_or, (self._replaces(each, item, declared) for each in overriders))

    def _replaces(self, own: Field, item: str, declared: Field) -> Mask:
        """Return where an item's field takes the place of the design's field `declared`.

        A field displaces another only where it differs from the design's own. So a room that repeats
        the unit's mounting keeps the unit's release height. If the unit names no mounting, the lower of
        its release height and that of the room's mounting counts.
        """
        is_given = self.is_given(Reference(own, item))
        if declared.path not in own.displaces or not anywhere(is_given):
            return is_given
        references = (Reference(own, item), Reference(self.symbols.fields[own.overrides]))
        choice, shared = (self.input(each).value() for each in references)
        is_kept = compare("==", choice, shared).low
        if own.stands_for and self.inputs.batch.gives(declared):
            stands_for = np.where(choice.known, np.take(own.stands_for, choice.low), -1.0)
            is_lower = self.input(Reference(declared)).value().low <= stands_for
            is_kept = is_kept | (is_lower & ~self.is_given(references[1]))
        return np.asarray(is_given & ~is_kept)

    def is_overridden(self, declared: Field) -> bool:
        """Return whether any item of any design has its own value in place of this field."""
        return declared.path in self.inputs.overridden

    def overridden(self) -> dict[str, str]:
        """Return the path of each field that some item overrides, with the path of that item's list."""
        fields = self.symbols.fields
        return {
            path: fields.overriders(path)[0].parent
            for path in fields.overridable
            if self.is_overridden(fields[path])
        }

    def _item_of(self, path: str) -> str:
        """Return the name of the item of this list that is in reach, or "" if there is none."""
        names = [name for name, (owner, _) in self.items.items() if owner.path == path]
        usual = self.symbols.fields[path].item
        return usual if usual in names else next(reversed(names), "")

    def _unknown_where_overridden(
        self, value: Value, declared: Field, overriders: Sequence[Field]
    ) -> Value:
        owner = self.symbols.fields[overriders[0].parent]
        items, owners = self.each(owner.path), self._owners(owner)
        self.inputs.surveyed.add(owner.path)
        is_own = reduce(
            np.logical_or, (items.is_given(Reference(f, owner.item)) for f in overriders)
        )
        differs = np.bincount(owners[is_own], minlength=self.size) > 0
        note = f"differs between the {owner.path}, so a rule can read it only for one of them"
        unknown = unknown_like(value).explained_by(
            lambda _: [Fact("error", declared.path, note=note)]
        )
        return first_match(
            [Value(differs, differs), Value(~differs, ~differs)], [unknown, value], True
        )

    def is_given(self, reference: Reference) -> Mask:
        """Return where the field or one of its parts is given. This records no fact."""
        found = self.input(reference).present
        for part in (self.symbols.fields[path] for path in reference.field.parts):
            if self.inputs.batch.gives(part):
                found = found | self.input(Reference(part, reference.item)).present
        return found

    def _field(self, reference: Reference) -> Value:
        declared = reference.field
        if (of_part := parts.value_of(declared, self, reference.item)) is not None:
            return of_part
        if (found := self.inputs.found_by_rules.get(declared.path)) is not None:
            found = found[self._positions(reference)]
            return Value(found, found)
        if follows_from_components(declared):
            return blend_value(self.input(reference), self.symbols.regimes)
        if declared.formula:
            return self._given_or_derived(reference)
        if declared.computed and self.computed:
            return self.computed(declared, self.rows)
        return self.input(reference).value(self.symbols.regimes)

    def _given_or_derived(self, reference: Reference) -> Value:
        declared, source = reference.field, self.input(reference)
        is_derived = ~source.present
        if declared.parts and not anywhere(is_derived := is_derived & self.is_given(reference)):
            return source.value()
        formula = self.symbols.formula_of(declared)
        derived = self._as_declared(reference)._definition(self._name_of(reference), formula)
        if everywhere(is_derived):
            return derived
        conditions = [Value(~is_derived, ~is_derived), Value(is_derived, is_derived)]
        return first_match(conditions, [source.value(), derived], complete=True)

    @staticmethod
    def _name_of(reference: Reference) -> str:
        return f"{reference.item}.{reference.field.key}" if reference.item else reference.field.path

    def _as_given(self, reference: Reference) -> Value:
        """Answer `as_given`: the design's own value, and not what the field's formula would give."""
        is_derived = reference.field.formula and not reference.field.parts
        return self.input(reference).value() if is_derived else self._field(reference)

    def _given(self, reference: Reference, if_absent: str = "") -> Value:
        """Answer `given`. A field that is worked out from its parts counts as given."""
        given = self.input(reference).given(if_absent=if_absent)
        if not reference.field.parts or not anywhere(by_parts := self.is_given(reference)):
            return given
        return any_of([Value(by_parts, by_parts), given])

    def _as_declared(self, reference: Reference) -> "Scope":
        """Return a scope in which the item has the name that its fields' formulas use."""
        if not reference.item:
            return self
        owner, positions = self.items[reference.item]
        if reference.item == owner.item:
            return self
        items = {owner.item: (owner, positions)}
        return Scope(self.inputs, self.symbols, self.computed, self.rows, items)

    def inquire(self, function: str, name: str) -> Value:
        """Answer `count`, `published`, `given` or the like about an input."""
        if (key := (function, name)) in self._values:
            return self._values[key]
        reference = self._resolve(name)
        assert isinstance(reference, Reference)
        if function == "count":
            self.inputs.surveyed.add(reference.field.path)
            return self.input(reference).count()
        if function == "published":
            named = self.input(Reference(self.symbols.fields[REFRIGERANT_NAME]))
            return named.published(reference.field, self.symbols.regimes)
        if function in _READERS:
            self._values[key] = self._of_item_or_design(reference, _READERS[function])
            return self._values[key]
        # `stated` is true where the input has a value and unknown where it has none: never false.
        value = self.lookup(name)
        return Value(value.known, np.asarray(True), reasons=from_all(value))

    def each(self, path: str, item: str = "") -> "Scope":
        """Return a scope with one entry for each item of the list, for each entry of this scope."""
        path = self.symbols.fields.path_of(path)
        owner = self.symbols.fields[path]
        item = item or owner.item
        if (path, item) not in self.inner:
            layout, owners = self.inputs.items(owner), self._owners(owner)
            counts = layout.count[self.rows]
            within = np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]
            items = {name: (of, positions[owners]) for name, (of, positions) in self.items.items()}
            items[item] = owner, layout.start[self.rows[owners]] + within
            scope = Scope(self.inputs, self.symbols, self.computed, self.rows[owners], items)
            self.inner[path, item] = scope
        return self.inner[path, item]._with_symbols(self.symbols)

    def _owners(self, owner: Field) -> Indices:
        return np.repeat(np.arange(self.size), self.inputs.items(owner).count[self.rows])

    def expand(self, items: str, item: str) -> Expansion:
        owner = self.symbols.fields[self.symbols.fields.path_of(items)]
        listed = self.input(Reference(owner)).listed()
        self.inputs.surveyed.add(items)
        return Expansion(self.each(items, item), self._owners(owner), listed)


_READERS: dict[str, Callable[[Scope, Reference], Value]] = {
    "given": Scope._given,
    "given_or": partial(
        Scope._given, if_absent="The rules take a value in its place, which the working shows."
    ),
    "as_given": Scope._as_given,
}
