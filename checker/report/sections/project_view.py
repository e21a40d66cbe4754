"""The schedule of a project as a table and as JSON."""

import math
from collections.abc import Sequence

from checker.engine.results import Assessment, ScheduleRow
from checker.report.blocks import Table
from checker.report.json.json_values import Json, quantity
from checker.report.sections.fixes_view import changes_text
from checker.report.wording import LABELS
from checker.units.dimensions import AREA, MASS
from checker.units.display import Rounding, in_unit, rounded

JUDGED_ALONE = (
    "Each circuit is judged alone, as if only one leaks at a time. The charges of systems that share a "
    "room are not added."
)
UNITS = {"si": ("kg", "m²"), "ip": ("lb", "ft²")}


def figure_text(value: float, unit: str, rounding: Rounding = "nearest") -> str:
    """Return an SI value as a bare number in `unit`. An area of 0 and an infinite charge are no limit."""
    if math.isnan(value):
        return ""
    return f"{rounded(in_unit(value, unit), 4, rounding):f}" if 0 < value < math.inf else "no limit"


def _fix(row: ScheduleRow) -> str:
    if row.failure and row.failure.fixes:
        return changes_text(row.failure.fixes[0])
    return row.failure.remedy or row.failure.reason if row.failure else ""


def schedule_table(schedule: Sequence[ScheduleRow], units: str) -> Table:
    mass, area = UNITS[units]
    rows = (
        {
            "System": row.system,
            "Room": (row.room or "") + (", pipes only" if row.has_only_pipes else ""),
            f"Charge ({mass})": figure_text(row.charge, mass),
            f"Allowed charge ({mass})": figure_text(row.allowed_charge, mass, "down")
            or "not found",
            f"Area ({area})": figure_text(row.area, area),
            f"Least area ({area})": figure_text(row.least_area, area, "up")
            or ("not found" if row.room else ""),
            "Verdict": LABELS[row.verdict],
            "Fix": _fix(row),
        }
        for row in schedule
    )
    return Table.of("Schedule", rows, text_columns=2)


def allowance_json(charge: float, area: float) -> Json:
    """Return the two limits. As for one design, null means no limit, and a null value means not found."""
    return {
        "max_charge": {"value": 0.0, "unit": MASS.si_unit}
        if math.isnan(charge)
        else quantity(charge, MASS),
        "min_area": {"value": None, "unit": AREA.si_unit}
        if math.isnan(area)
        else quantity(area or None, AREA),
    }


def schedule_json(project: Assessment) -> list[Json]:
    return [
        {
            "system": row.system,
            "room": row.room,
            "pipes_only": row.has_only_pipes,
            "charge": quantity(row.charge, MASS),
            "area": quantity(row.area, AREA),
            **allowance_json(row.allowed_charge, row.least_area),
            "verdict": str(row.verdict),
            "fix": _fix(row) or None,
        }
        for row in project.schedule
    ]
