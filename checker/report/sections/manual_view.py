"""The tables of an installation manual, each figure rounded to its safe side."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from checker.problems import InvalidValue
from checker.report.blocks import Table
from checker.report.wording import Json, quantity
from checker.search.manual import Manual
from checker.units.dimensions import AREA, KINDS, LENGTH, MASS
from checker.units.display import format_quantity, in_unit, rounded
from checker.units.quantities import Quantity, has_inch_pound_unit, parse_quantity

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


def manual_tables(manual: Manual, system: str, steps: Steps, is_stepped: bool) -> Iterator[Table]:
    """Yield the tables in one system of units. Unless `is_stepped`, only a chosen step is used."""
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
