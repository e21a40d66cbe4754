"""The limits of one design, and the tables of its installation manual, in each of their formats."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from os import PathLike
from pathlib import Path

from checker.inputs.designs import Design, label
from checker.inputs.field_paths import CHARGE, REFRIGERANT_NAME, ROOMS
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT, Pack
from checker.problems import InvalidValue
from checker.report.blocks import Block, Document, Table, Text
from checker.report.formats.terminal import plain
from checker.report.json.json_values import dumps
from checker.report.json.saved_report import input_files
from checker.report.output_files import DOCUMENT_ENDINGS, kind_of_output, write_document, write_file
from checker.report.sections import limits_view
from checker.report.wording import Json, quantity
from checker.search import limits as searched
from checker.search.manual import Manual
from checker.search.ranges import Range
from checker.units.dimensions import AREA, KINDS, LENGTH, MASS
from checker.units.display import format_quantity, in_unit, rounded
from checker.units.quantities import Quantity, has_inch_pound_unit, parse_quantity

LIMITS_ENDINGS = (*DOCUMENT_ENDINGS, ".json")
_ONLY_LIMITS = 'These are the limiting rules alone; "flamecheck check" applies them all.'
_AIRFLOW = KINDS["airflow"].dimension
# The unit of each kind of figure in each system, and the step to which a file rounds it.
_UNITS = {
    "area": {"si": ("m²", "0.1"), "ip": ("ft²", "1")},
    "airflow": {"si": ("m³/h", "1"), "ip": ("cfm", "1")},
    "opening": {"si": ("cm²", "1"), "ip": ("in²", "1")},
}
_NOTES = [
    'For a charge or a height between two entries, use the larger charge and the lower height. "any": no '
    'limit. "none": nothing is shown to pass.'
]


@dataclass
class Steps:
    """The steps that the user chose: that between the charges in kg, and those by kind and system."""

    charge: float | None = None
    by_kind: dict[tuple[str, str], Decimal] = field(default_factory=dict)

    def add(self, text: str) -> None:
        """Take a step such as "0.5 m2". Its unit says what it is for."""
        step = parse_quantity(text)
        if step.dimension not in (MASS, AREA, _AIRFLOW) or step.value <= 0:
            raise InvalidValue(
                f'"{text}" should be a mass, an area or an airflow above zero, such as "0.5 m2"'
            )
        if step.dimension == MASS:
            self.charge = step.value
            return
        is_opening = re.search(r"(?<![a-z])(cm|mm|in)", text.lower())
        kind = "airflow" if step.dimension == _AIRFLOW else "opening" if is_opening else "area"
        system = "ip" if has_inch_pound_unit(text) else "si"
        self.by_kind[kind, system] = rounded(in_unit(step.value, _UNITS[kind][system][0]), 6)


@dataclass(frozen=True, eq=False, repr=False)
class Limits:
    """The largest charge and the smallest room, with any ranges and any manual that were asked for.

    `packs` are those that limit the charge. Their limits are asked for only by a format that shows them.
    """

    design: Design
    library: Library
    packs: Sequence[Pack]
    search_limits: Callable[[], list[searched.Limits]]
    ranges: Sequence[Range]
    manual: Manual | None
    steps: Steps
    remarks: Sequence[str]

    @cached_property
    def limits(self) -> list[searched.Limits]:
        return self.search_limits()

    @property
    def is_answered(self) -> bool:
        """Whether every range that was asked for is known, or else one of the two limits."""
        answered = ("limited", "unlimited")
        if self.ranges:
            return all(each.status in answered for each in self.ranges)
        return any(
            each.status in answered for each in (self.limits[0].max_charge, self.limits[0].min_area)
        )

    @property
    def _name(self) -> str:
        return self.design.text("name", self.design.location.file)

    @property
    def _units(self) -> str:
        return self.design.text("units", "si")

    def to_dict(self) -> Json:
        data = limits_view.limits_json(self.limits) if self.limits else {}
        data["solved"] = list(map(limits_view.range_json, self.ranges))
        return data | (manual_json(self.manual) if self.manual else {})

    def _summary(self) -> Table:
        if self.ranges:
            return limits_view.ranges_table(self.ranges, self._units)
        return limits_view.limits_table(self.limits, self._units)

    def _notes(self) -> list[str]:
        return [*(manual_notes(self.manual) if self.manual else ()), *self.remarks, _ONLY_LIMITS]

    def parts(self) -> Iterator[Block]:
        """Yield what to print on a terminal."""
        yield Text(self._name, "strong")
        yield self._summary()
        if self.manual:
            yield from manual_tables(self.manual, self._units, self.steps, False)
        yield from map(Text, self._notes())

    def to_text(self) -> str:
        return plain(self.parts())

    def save(self, path: str | PathLike[str]) -> None:
        """Write the format that the file's ending names. A manual has both systems of units."""
        path, inputs = Path(path), input_files(self.design, self.library)
        if kind_of_output(path, LIMITS_ENDINGS) == ".json":
            write_file(path, dumps(self.to_dict()), inputs)
            return
        systems = sorted(("si", "ip"), key=lambda system: system != self._units)
        tables = [] if self.manual and not self.ranges else [self._summary()]
        if self.manual:
            tables += [
                each
                for own in systems
                for each in manual_tables(self.manual, own, self.steps, True)
            ]
        notes = map(Text, (*self._conditions(), *self._notes()))
        write_document(path, Document("Limits", self._name, [*notes, *tables]), inputs)

    def _conditions(self) -> Iterator[str]:
        """Say what a page that is read without the design must say about it."""
        if self.limits:
            refrigerant = self.design.text(REFRIGERANT_NAME, "the design's refrigerant")
            names = " and ".join(pack.name for pack in self.packs)
            yield f"For {refrigerant} under {names}."
            if given := "; ".join(self._given_inputs()):
                yield f"The figures hold with these inputs, unless a table varies them. {given}."
            summary = limits_view.limits_json(self.limits)
            if summary["doubts"]:
                yield f"The figures hold once these are met or confirmed: {', '.join(summary['doubts'])}."
            if summary["provisional"]:
                yield "The figures rest on values that have no citable source. Check those in the standard."

    def _given_inputs(self) -> Iterator[str]:
        """Yield what the design gives, and the rules on the charge read."""
        design, fields = self.design, self.library.fields
        rules = ((p, r) for p in self.packs for r in p.rules if CHARGE_LIMIT in r.tags)
        read = fields.changed_with({path for p, r in rules for path in p.inputs_read(r)})
        read -= {REFRIGERANT_NAME, CHARGE, *fields[CHARGE].parts}
        records = [*enumerate(design.lists.get(ROOMS, ()))]
        for index, record in [(0, design.entries), *records]:
            yield from (
                f"{label(fields[path], fields, index)}: {entry.text}"
                for path, entry in record.items()
                if path in read
            )


def manual_tables(manual: Manual, system: str, steps: Steps, is_stepped: bool) -> Iterator[Table]:
    """Yield the tables in one system of units.

    Each figure is rounded to its safe side. Unless `is_stepped`, only a chosen step is used.
    """
    columns = [
        c if isinstance(c, str) else format_quantity(Quantity(c, LENGTH), system, "up")
        for c in manual.columns
    ]
    for table in manual.tables:
        unit, usual = _UNITS[table.kind][system]
        step = steps.by_kind.get((table.kind, system), Decimal(usual) if is_stepped else None)
        rows = [
            [format_quantity(Quantity(charge, MASS), system, "down")]
            + [_cell(value, unit, step) for value in values]
            for charge, values in zip(
                manual.charges, table.values.reshape(-1, len(columns)), strict=True
            )
        ]
        yield Table(f"{table.title}, {unit}", ["Charge", *columns], rows)
    if manual.altitude_factors:
        unit = "ft" if system == "ip" else "m"
        rows = [
            [
                f"{math.floor(in_unit(altitude, unit) + 1e-6)} {unit}",
                _up_to_step(factor, Decimal("0.01")),
            ]
            for altitude, factor in manual.altitude_factors
        ]
        yield Table(
            f"Factor on the smallest floor area, by altitude in {unit}", ["Up to", "Factor"], rows
        )


def manual_notes(manual: Manual) -> list[str]:
    if manual.altitude_factors:
        return [
            *_NOTES,
            "The floor areas hold at the design's own altitude, or at sea level if it gives none.",
        ]
    return _NOTES


def _cell(value: float, unit: str, step: Decimal | None) -> str:
    if not value > 0:
        return "any" if value == 0 else "none"
    number = in_unit(value, unit)
    return _up_to_step(number, step) if step else f"{rounded(number, 4, 'up'):f}"


def _up_to_step(number: float, step: Decimal) -> str:
    return f"{math.ceil(rounded(number, 12) / step) * step:f}"


def manual_json(manual: Manual) -> Json:
    """Return the exact figures: one object for each charge and column, and one for each altitude."""
    cells = [
        {"charge": quantity(charge, MASS), **_column_json(column)}
        for charge in manual.charges
        for column in manual.columns
    ]
    for table in manual.tables:
        dimension = table.field.dimension
        for cell, value in zip(cells, table.values.tolist(), strict=True):
            none = {"value": None, "unit": dimension.si_unit}
            cell[table.key] = None if value == 0 else quantity(value, dimension) or none
    factors = [
        {"altitude": quantity(at, LENGTH), "factor": factor}
        for at, factor in manual.altitude_factors
    ]
    return {"table": cells, "altitude_factors": factors}


def _column_json(column: str | float) -> Json:
    if isinstance(column, str):
        return {"mounting": column}
    return {"release_height": quantity(column, LENGTH)}
