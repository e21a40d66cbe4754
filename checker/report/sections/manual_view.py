"""The tables of an installation manual, each figure rounded to its safe side."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from checker.problems import InvalidValue
from checker.report.blocks import Table
from checker.report.json.json_values import Json, quantity
from checker.search.area_tables import AreaTable, Manual
from checker.units.dimensions import AREA, KINDS, LENGTH, MASS, Dimension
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
    for title, kind, table in (
        ("Smallest floor area", "area", manual.areas),
        ("Smallest floor area with a fan that has the airflow below", "area", manual.fan_areas),
        ("Least airflow of that fan", "airflow", manual.airflows),
        ("Least low opening from the design's room to the next", "opening", manual.low_openings),
        ("Least high opening beside it", "opening", manual.high_openings),
    ):
        unit, usual = _UNITS[kind][system]
        if table:
            step = steps.by_kind.get((kind, system), Decimal(usual) if is_stepped else None)
            yield _table(f"{title}, {unit}", table, system, unit, step)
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


def _table(title: str, table: AreaTable, system: str, unit: str, step: Decimal | None) -> Table:
    def cell(value: float | None) -> str:
        if not value:
            return "none" if value is None else "any"
        number = in_unit(value, unit)
        return _up_to_step(number, step) if step else f"{rounded(number, 4, 'up'):f}"

    columns = [
        c if isinstance(c, str) else format_quantity(Quantity(c, LENGTH), system, "up")
        for c in table.columns
    ]
    rows = [
        [format_quantity(Quantity(charge, MASS), system, "down"), *map(cell, values)]
        for charge, values in zip(table.charges, table.areas, strict=True)
    ]
    return Table(title, ["Charge", *columns], rows)


def _up_to_step(number: float, step: Decimal) -> str:
    # The search stops within a ten-millionth of a limit, which must not cost a whole step.
    return f"{math.ceil(number / float(step) * (1 - 3e-7)) * step:f}"


def manual_json(manual: Manual) -> Json:
    """Return the exact figures: one object for each charge and column, and one for each altitude."""
    others: Sequence[tuple[str, AreaTable | None, Dimension]] = (
        ("min_area", manual.areas, AREA),
        ("min_area_with_fan", manual.fan_areas, AREA),
        ("min_airflow", manual.airflows, _AIRFLOW),
        ("min_opening", manual.low_openings, AREA),
        ("min_upper_opening", manual.high_openings, AREA),
    )
    cells = [
        {"charge": quantity(charge, MASS), **_column_json(column)}
        | {
            key: _cell_json(table.areas[row][n], dimension)
            for key, table, dimension in others
            if table
        }
        for row, charge in enumerate(manual.areas.charges)
        for n, column in enumerate(manual.areas.columns)
    ]
    factors = [
        {"altitude": quantity(at, LENGTH), "factor": factor}
        for at, factor in manual.altitude_factors
    ]
    return {"table": cells, "altitude_factors": factors}


def _cell_json(value: float | None, dimension: Dimension) -> Json | None:
    return None if value == 0 else {"value": value, "unit": dimension.si_unit}


def _column_json(column: str | float) -> Json:
    if isinstance(column, str):
        return {"mounting": column}
    return {"release_height": quantity(column, LENGTH)}
