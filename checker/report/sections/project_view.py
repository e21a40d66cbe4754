"""The schedule of a project as a table and as JSON."""

import math
from collections.abc import Sequence

from checker.engine.results import Assessment, ScheduleRow
from checker.report.json.json_values import Json, quantity
from checker.report.sections.fixes_view import changes_text
from checker.report.text_table import Table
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
    if row.failure is None:
        return ""
    return (
        changes_text(row.failure.fixes[0])
        if row.failure.fixes
        else row.failure.remedy or row.failure.reason
    )


def schedule_table(rows: Sequence[ScheduleRow], units: str) -> Table:
    mass, area = UNITS[units]
    columns = [
        *("System", "Room", f"Charge ({mass})", f"Allowed charge ({mass})"),
        *(f"Area ({area})", f"Least area ({area})", "Verdict", "Fix"),
    ]
    cells = [
        [
            row.system,
            (row.room or "") + (", pipes only" if row.has_only_pipes else ""),
            figure_text(row.charge, mass),
            figure_text(row.allowed_charge, mass, "down") or "not found",
            figure_text(row.area, area),
            figure_text(row.least_area, area, "up") or ("not found" if row.room else ""),
            LABELS[row.verdict],
            _fix(row),
        ]
        for row in rows
    ]
    return Table("Schedule", columns, cells)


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
