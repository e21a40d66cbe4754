"""Turn a field's column into a value of the language: given, default, published or missing."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np

from checker.evaluation.blends import Blends
from checker.inputs.columns import Batch, Column, Items, distinct
from checker.inputs.designs import label
from checker.inputs.field_paths import COMPONENTS, COMPOSITION, REFRIGERANT, REFRIGERANT_NAME, UNITS
from checker.inputs.fields import Field, Scalar
from checker.inputs.placeholders import is_unfinished
from checker.language.facts import Fact, Reading
from checker.language.values import Array, Indices, Mask, Value, anywhere, at, everywhere, text
from checker.language.working import reading
from checker.packs.refrigerants import Refrigerants, Selection
from checker.packs.symbols import Regimes, field_type
from checker.units.dates import seconds_of
from checker.units.quantities import LARGEST


@dataclass(frozen=True)
class Inputs:
    """The columns of a batch of designs. Each is built once, and serves all packs."""

    batch: Batch
    refrigerants: Refrigerants
    # The paths of the fields that have been read so far.
    read: set[str] = field(default_factory=set)
    # The computed fields that say what other rules found, by path.
    found_by_rules: Mapping[str, Mask] = field(default_factory=dict)
    # The paths of the lists of which some formula has looked at all the items together.
    surveyed: set[str] = field(default_factory=set)
    _columns: dict[str, Column] = field(default_factory=dict)
    _items: dict[str, Items] = field(default_factory=dict)

    def for_batch(self, batch: Batch) -> "Inputs":
        """Return the inputs of another batch. What is read from them counts as read from these."""
        return Inputs(batch, self.refrigerants, self.read)

    def column(self, declared: Field) -> Column:
        self.read.add(declared.path)
        if declared.path not in self._columns:
            is_component = declared.parent == COMPONENTS
            column = self.blends.column(declared) if is_component else self.batch.column(declared)
            if declared.path == REFRIGERANT_NAME:
                names = tuple(self.refrigerants.find(name) or name for name in column.labels)
                column = _relabelled(column, names)
            elif declared.is_reason:
                column = _without_placeholders(column)
            self._columns[declared.path] = column
        return self._columns[declared.path]

    def items(self, owner: Field) -> Items:
        self.read.add(owner.path)
        if owner.path not in self._items:
            self._items[owner.path] = (
                self.blends.items if owner.path == COMPONENTS else self.batch.items(owner)
            )
        return self._items[owner.path]

    @cached_property
    def blends(self) -> Blends:
        """The components of each design's refrigerant."""
        names, written = (
            self.column(self.batch.fields[path]) for path in (REFRIGERANT_NAME, COMPOSITION)
        )
        return Blends.of(names, written, self.refrigerants)

    @cached_property
    def overridden(self) -> frozenset[str]:
        """The paths of the fields for which some item of some design has a value of its own."""
        fields = self.batch.fields
        return frozenset(
            path
            for path in fields.overridable
            for each in fields.overriders(path)
            if any(self.batch.gives(fields[own]) for own in (each.path, *each.parts))
        )

    @cached_property
    def inch_pound(self) -> Mask:
        units = self.column(self.batch.fields[UNITS])
        return np.asarray(units.values == units.labels.index("ip"))

    @cached_property
    def refrigerant_cases(self) -> tuple[list[tuple[str | None, str]], Indices]:
        """Every pair of a refrigerant and a unit system, and for each row the index of its pair."""
        names = self.column(self.batch.fields[REFRIGERANT_NAME])
        codes = np.nan_to_num(names.values, nan=len(names.labels)).astype(np.intp)
        cases = [(name, system) for name in (*names.labels, None) for system in ("si", "ip")]
        return cases, 2 * codes + self.inch_pound

    def selections(self, declared: Field, regimes: Regimes) -> list[Selection | None]:
        """Return the published value of a property for each of the `refrigerant_cases`."""
        return [
            self.refrigerants.select(name, declared.key, regimes, system) if name else None
            for name, system in self.refrigerant_cases[0]
        ]


def _relabelled(column: Column, labels: tuple[str, ...]) -> Column:
    names, positions = distinct(labels)
    return Column(column.recoded(positions), tuple(names))


def _without_placeholders(column: Column) -> Column:
    unfinished = [code for code, label in enumerate(column.labels) if is_unfinished(label)]
    return Column(
        np.where(np.isin(column.values, unfinished), np.nan, column.values), column.labels
    )


class Input:
    """One field, at the `positions` of its column that belong to the entries of a scope."""

    def __init__(self, inputs: Inputs, declared: Field, rows: Indices, positions: Indices) -> None:
        self.inputs, self.field, self.rows, self.positions = inputs, declared, rows, positions
        self._owner = inputs.batch.fields.list_of(declared)
        # Whether the list is given. A list that is not given has one blank item.
        owner = declared if declared.holds_items else self._owner
        self._listed: Mask = inputs.items(owner).given[rows] if owner else np.asarray(True)
        # Whether the design gives the field.
        self.present = self._listed
        if not declared.holds_items:
            self._column = inputs.column(declared).at(positions)
            self.present = ~np.isnan(self._column.values)

    def label(self, entry: int) -> str:
        if COMPONENTS in (self.field.path, self.field.parent):
            return self.inputs.blends.missing_input(int(self.rows[entry]))
        if self._owner is None:
            return label(self.field, self.inputs.batch.fields, 0)
        if not at(self._listed, entry):
            return self._owner.path
        index = self.positions[entry] - self.inputs.items(self._owner).start[self.rows[entry]]
        return label(self.field, self.inputs.batch.fields, int(index))

    def _groups(self, *further: Array) -> Indices:
        """Number the entries so that those with the same facts share a number.

        The number depends on the item, on whether it gives the field, and on the `further` small
        integers.
        """
        start = self.inputs.items(self._owner).start[self.rows] if self._owner else self.positions
        codes = 4 * (self.positions - start) + 2 * self._listed + self.present
        for more in further:
            codes = codes * (int(more.max(initial=0)) + 1) + more
        return np.asarray(codes)

    def _missing(self, entry: int) -> Iterator[Fact]:
        if not at(self.present, entry):
            described = self.field if at(self._listed, entry) else self._owner or self.field
            yield Fact("missing", self.label(entry), note=described.help)

    def given(self, if_absent: str = "") -> Value:
        """Return whether the design gives the field.

        That is unknown for the blank item of a list that is not given. `if_absent` is for a field
        that declares no such sentence.
        """
        blank = ~self._listed if self._owner else np.asarray(False)

        def origin(entry: int) -> Iterator[Fact]:
            if at(blank, entry):
                yield from self._missing(entry)
            elif (note := self.field.if_absent or if_absent) and not at(self.present, entry):
                yield Fact("default", self.label(entry), note=note)

        possibly = self.present | blank if self._owner else self.present
        return Value(self.present, possibly, origin=origin, groups=self._groups)

    def listed(self) -> Value:
        """Return true where the list is given, and unknown where it is not."""
        return Value(
            self._listed, np.ones_like(self._listed), origin=self._missing, groups=self._groups
        )

    def count(self) -> Value:
        counts = self.inputs.items(self.field).count[self.rows].astype(np.float64)
        low, high = np.where(self._listed, counts, 0.0), np.where(self._listed, counts, LARGEST)
        return Value(low, high, origin=self._missing, groups=self._groups)

    def value(self, regimes: Regimes = ()) -> Value:
        """Return the field's value: as given, or else its default, or else unknown."""
        if self.field.parent == REFRIGERANT and self.field.path != REFRIGERANT_NAME:
            return self._property(regimes)
        value = self._given_or_default()
        if self._owner and self._owner.shape == "checklist" and self.field.key == "name":
            return value
        return Value(
            value.low,
            value.high,
            value.labels,
            origin=partial(self._facts, value),
            groups=lambda: self._groups(value.known, np.isinf(self._column.values)),
        )

    def _given_or_default(self) -> Value:
        values, labels = self._column.values, list(self._column.labels)
        if self.field.default is not None:
            default = _encoded(self.field.default, labels)
            values = np.where(self.present | ~self._listed, values, default)
        if self.field.defaults_to_today:
            values = np.where(self.present, values, seconds_of(self.inputs.batch.date))
        value = _as_value(self.field, values, labels)
        if ends := self._column.ends:
            has_ends = np.isfinite(self._column.values)
            return Value(
                np.where(has_ends, ends[0], value.low), np.where(has_ends, ends[1], value.high)
            )
        return value

    def _facts(self, value: Value, entry: int) -> Iterator[Fact]:
        if np.isinf(self._column.values[entry]):
            yield Fact("missing", self.label(entry), note=self.field.help)
        elif self.present[entry]:
            yield self._fact("input", value, entry)
            if not at(value.known, entry):
                note = "Its range leaves a rule undecided. Narrow it."
                yield Fact("missing", self.label(entry), note=note)
        elif at(value.known, entry):
            yield self._fact("default", value, entry)
        else:
            yield from self._missing(entry)

    def _fact(self, kind: str, value: Value, entry: int) -> Fact:
        shown = reading(value, field_type(self.field), entry)
        if kind == "input":
            return Fact("input", self.label(entry), shown)
        return Fact("default", self.label(entry), shown, self.field.help)

    def published(self, asked: Field, regimes: Regimes) -> Value:
        """Return whether the data hold a property of the refrigerant that this input names.

        That is unknown where no refrigerant is named.
        """
        case = self.inputs.refrigerant_cases[1][self.rows]
        held = np.array([each is not None for each in self.inputs.selections(asked, regimes)])[case]
        return Value(held, held | ~self.present, origin=self._missing, groups=self._groups)

    def _with_minimum_if_unknown(self) -> Field:
        """Return the field with the range that a property has where no value is known."""
        least = self.field.unknown_at_least
        return replace(self.field, minimum=float(self.field.read(least))) if least else self.field

    def _not_in_the_data(self, name: str) -> Iterator[Fact]:
        note = f"{self.field.help} The data hold no value for {name} that a rule may use."
        yield Fact("missing", self.field.path, note=note)
        if least := self.field.unknown_at_least:
            reason = "It is taken to be no lower than this, which is below that of every listed refrigerant."
            shown = Reading(None, written=f"at least {least}")
            yield Fact("default", self.field.path, shown, f"{note} {reason}")

    def _safer_of_own_and(self, listed: Array) -> Array:
        own = self._column.values
        if self.field.safer:
            return np.asarray((np.fmin if self.field.safer == "lower" else np.fmax)(own, listed))
        return np.where(np.isnan(listed), own, listed)

    def _property(self, regimes: Regimes) -> Value:
        """Return a refrigerant's property from the data.

        The design may fill a gap, or give a safer value.
        """
        cases, case_of_row = self.inputs.refrigerant_cases
        case, selections = case_of_row[self.rows], self.inputs.selections(self.field, regimes)
        labels = list(self._column.labels)
        listed = np.array([_encoded(s.value, labels) if s else np.nan for s in selections])[case]
        values = self._safer_of_own_and(listed) if anywhere(self.present) else listed
        value = _as_value(self._with_minimum_if_unknown(), values, labels)

        def origin(entry: int) -> Iterator[Fact]:
            name, selection = cases[case[entry]][0], selections[case[entry]]
            if selection and values[entry] == listed[entry]:
                note = selection.note
                if self.present[entry] and self._column.values[entry] != listed[entry]:
                    note = (
                        f"Used in place of the design's value, which is less safe. {note}".strip()
                    )
                shown = reading(value, field_type(self.field), entry)
                yield Fact(
                    "cited", f"{name} {self.field.key}", shown, note, selection.datum.citation
                )
            elif self.present[entry]:
                yield self._fact("input", value, entry)
            elif name:
                yield from self._not_in_the_data(name)
            else:
                section = self.inputs.batch.fields[REFRIGERANT]
                yield Fact("missing", section.path, note=section.help)

        return replace(value, origin=origin, groups=lambda: self._groups(case, values == listed))


def _encoded(value: Scalar, labels: list[str]) -> float:
    if not isinstance(value, str):
        return float(value)
    if value not in labels:
        labels.append(value)
    return labels.index(value)


def _as_value(declared: Field, values: Array, labels: list[str]) -> Value:
    known = np.isfinite(values)
    if declared.shape == "boolean":
        is_true = values == 1
        return Value(is_true, is_true if everywhere(known) else values != 0)
    if declared.shape != "quantity":
        codes = np.where(known, values, -1).astype(np.intp)
        return Value(codes, codes, tuple(labels)) if everywhere(known) else text(codes, labels)
    if everywhere(known):
        return Value(values, values)
    return Value(
        np.where(known, values, declared.minimum), np.where(known, values, declared.maximum)
    )
