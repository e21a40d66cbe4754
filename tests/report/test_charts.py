"""The plotter's geometry, and charts of awkward figures."""

from xml.etree.ElementTree import fromstring

import numpy as np
import pytest

from checker.report.charts.result_charts import (
    ChartPanel,
    candidates_chart,
    frequency_chart,
    outlines,
    tornado_chart,
)
from checker.report.charts.svg_plot import Axis

GRID = np.linspace(-1, 1, 81)
RADIUS = np.hypot(*np.meshgrid(GRID, GRID))


def areas(values, level):
    found = outlines(GRID, GRID, values, level)
    return sorted(abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 for x, y in found)


def texts(svg):
    assert "nan" not in svg
    assert "inf" not in svg
    return [each.text for each in fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def test_a_ring_has_an_outline_and_a_hole():
    assert areas(-abs(RADIUS - 0.5), -0.2) == pytest.approx([np.pi * 0.09, np.pi * 0.49], rel=0.01)


def test_an_outline_closes_along_the_sides_and_around_missing_values():
    hole, whole = areas(np.where(RADIUS < 0.5, np.nan, 1.0), 0)
    assert (hole, whole) == (pytest.approx(np.pi / 4, rel=0.1), pytest.approx(4))
    assert areas(RADIUS, 2) == []


def test_a_logarithmic_axis_has_a_step_for_each_power():
    axis = Axis(1e-9, 1e-5, "", is_log=True)
    assert axis.share(1e-8) == pytest.approx(0.25)
    assert [label for _, label in axis.ticks()] == ["10⁻⁹", "10⁻⁸", "10⁻⁷", "10⁻⁶", "10⁻⁵"]
    assert [value for value, _ in Axis(0.7, 17, "", is_log=True).ticks()] == [1, 2, 5, 10]


def test_zeros_and_markup_are_drawn_as_text():
    svg = frequency_chart([("<b>&", 0.0), ("Total", 0.0)], [("Limit", 1e-8)], (0.0, 0.0))
    assert {"<b>&", "0", "1 × 10⁻⁸: Limit"} <= {*texts(svg)}
    assert "Idle" in texts(tornado_chart([("Idle", 0.0, 0.0)], 0.0))
    assert "see table" in texts(candidates_chart(["A", "B"], [ChartPanel("GWP", [None, 0.0])]))
