"""The chart of the allowed charge against the floor area."""

import io
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from checker.engine.limits.area_tables import ChargeCurves
from checker.engine.limits.risk_curves import RiskCurve
from checker.report.charts.plots import (
    BLUE,
    GREY,
    INK,
    LINE_STYLES,
    RED,
    chart,
    short_label,
    svg_text,
)
from checker.units.dimensions import AREA
from checker.units.display import display_unit, in_unit
from checker.units.quantities import Quantity

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LINE_COLOURS = (BLUE, "#b45f06", "#1b6b3a", "#6a3d9a", INK)
# The labels of neighbouring rooms stand at these heights above their marks, in points.
_LABEL_OFFSETS = (13, -13, 26, -26, -39)


class Room(NamedTuple):
    name: str
    area: float
    fails: bool


def charge_chart(
    curves: ChargeCurves, units: str, by_risk: RiskCurve | None = None, rooms: Sequence[Room] = ()
) -> str:
    """Draw the allowed charge against floor area for each standard, and mark the design's rooms."""
    rooms = rooms or [Room("", area, False) for area in curves.design_areas]
    area_unit = display_unit(Quantity(1.0, AREA), units)
    mass_unit = "lb" if units == "ip" else "kg"
    area_scale, mass_scale = in_unit(1.0, area_unit), in_unit(1.0, mass_unit)
    top = 1.1 * _largest_shown(curves, by_risk)
    output = io.StringIO()
    with chart(output, 2.9) as axes:
        for index, (standard, line) in enumerate(curves.charges.items()):
            style: Any = {
                "color": _LINE_COLOURS[index % len(_LINE_COLOURS)],
                "linestyle": LINE_STYLES[(index - 1) % len(LINE_STYLES)],
            }
            axes.plot(
                curves.areas * area_scale, line * mass_scale, label=short_label(standard), **style
            )
        if by_risk:
            _draw_risk_curve(axes, by_risk, area_scale, mass_scale, top)
        if curves.design_charge:
            scaled = [room._replace(area=room.area * area_scale) for room in rooms]
            _draw_rooms(
                axes, scaled, curves.design_charge * mass_scale, curves.areas[-1] * area_scale
            )
        axes.set(xlim=(0, curves.areas[-1] * area_scale), ylim=(0, top * mass_scale))
        axes.set(xlabel=f"Floor area, {area_unit}", ylabel=f"Allowed charge, {mass_unit}")
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3)
        axes.grid()
    return svg_text(output)


def _draw_rooms(axes: "Axes", rooms: Sequence[Room], charge: float, width: float) -> None:
    """Mark the rooms. Those that lie close together share a label, which names a failing one first."""
    for fails, marker, label in (
        (False, "o", "A room of this design"),
        (True, "X", "A room that fails"),
    ):
        if areas := [room.area for room in rooms if room.fails == fails]:
            style: Any = {"color": RED if fails else INK, "markersize": 8 if fails else 5}
            axes.plot(
                areas, [charge] * len(areas), marker, label=label, clip_on=False, zorder=5, **style
            )
    groups: list[list[Room]] = []
    for room in sorted((each for each in rooms if each.name), key=lambda each: each.area):
        if not groups or room.area - groups[-1][0].area > 0.035 * width:
            groups.append([])
        groups[-1].append(room)
    for number, group in enumerate(groups):
        first = max(group, key=lambda room: room.fails)
        more = f" and {len(group) - 1} more" if group[1:] else ""
        axes.annotate(
            short_label(first.name, 18) + more,
            (first.area, charge),
            (0, _LABEL_OFFSETS[number % len(_LABEL_OFFSETS)]),
            textcoords="offset points",
            size=8,
            va="center",
            ha="left" if first.area < 0.12 * width else "center",
            color=RED if first.fails else INK,
            bbox={"color": "white", "pad": 1, "alpha": 0.85},
            arrowprops={"arrowstyle": "-", "color": GREY, "shrinkB": 3},
        )


def _largest_shown(curves: ChargeCurves, by_risk: RiskCurve | None) -> float:
    """A line far above the design's charge would flatten the others, so the axis ends earlier."""
    maxima = [float(np.nanmax(line)) for line in curves.charges.values()]
    top = max([*maxima, float(by_risk.charges.max()) if by_risk else 0.0])
    if curves.design_charge:
        top = min(max(top, curves.design_charge), 5 * curves.design_charge)
    return max(top, min(maxima, default=0.0), 1.25 * (curves.design_charge or 0))


def _draw_risk_curve(
    axes: "Axes", curve: RiskCurve, area_scale: float, mass_scale: float, top: float
) -> None:
    areas = curve.areas * area_scale
    lowest, highest = (np.minimum(end, top) * mass_scale for end in (curve.lowest, curve.highest))
    if (lowest < highest).any():
        axes.fill_between(
            areas, lowest, highest, color=RED, alpha=0.15, linewidth=0, label="Band of the risk"
        )
    is_found = np.isfinite(curve.charges)
    label = "By risk" if is_found.all() else "By risk (above the chart where it ends)"
    charges = np.where(is_found, curve.charges, np.nan) * mass_scale
    axes.plot(areas, charges, "s-", color=RED, markersize=3, label=label)
