"""The columns of the results of many designs, which the CSV file and the workbook share."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from checker.inputs.columns import distinct
from checker.models.arrays import YEAR
from checker.report.sections.markets_view import ending_text, last_date_text
from checker.report.sections.project_view import UNITS, figure_text
from checker.studies.catalogue.blocks import WORDS, Block
from checker.studies.catalogue.runs import Run
from checker.studies.catalogue.screening import rule_keys

MARGIN = "margin (%)"
RISK = "ignition_frequency (1/year)"


def leading_header(run: Run) -> list[str]:
    """Return the titles of the columns that come before those of the rules.

    An input column that has the same title as a result column gets " (input)" added.
    """
    titles = ["name", "verdict", "provisional", "governing", MARGIN, "missing", "error"]
    if run.has_risk:
        titles.append(RISK)
    titles.append(run.origin)
    taken = {*titles, *rule_keys(run.packs), *limit_header(run)}
    return titles + [f"{cell} (input)" if cell.lower() in taken else cell for cell in run.header]


def limit_header(run: Run) -> list[str]:
    """Return the titles of the last columns: the limits, if they are searched, and the last lawful dates."""
    mass, area = UNITS[run.units]
    limits = [f"allowed_charge ({mass})", f"least_area ({area.replace('²', '2')})"]
    dates = [f"{title} ({law})" for law in run.laws for title in ("last_date", "ended_by")]
    return [*(limits if run.has_limits else ()), *dates]


def limit_columns(run: Run, block: Block, decimal: str = ".") -> list[Sequence[str]]:
    """Return the cells of the columns that `limit_header` names. A limit is rounded to its safe side."""
    mass, area = UNITS[run.units]
    columns: list[Sequence[str]] = []
    if run.has_limits:
        charges, areas = block.allowed_charges.tolist(), block.least_areas.tolist()
        columns.append(
            [figure_text(value, mass, "down").replace(".", decimal) for value in charges]
        )
        columns.append([figure_text(value, area, "up").replace(".", decimal) for value in areas])
    for law in run.laws:
        found = block.last_dates.get(law) or [None] * len(block.names)
        columns += [
            [said(each) if each else "" for each in found] for said in (last_date_text, ending_text)
        ]
    return columns


def percentages(block: Block) -> NDArray[np.float64]:
    """Return the margins in percent, rounded down to 0.01, so that a failure never shows as 0."""
    return np.asarray(np.floor(np.round(block.margins * 1e4, 6)) / 100 + 0.0)


def leading_columns(run: Run, block: Block, decimal: str = ".") -> list[Sequence[str]]:
    """Return the cells of the columns that `leading_header` names."""
    errors = [""] * len(block.names)
    for row, message in block.errors.items():
        errors[row] = message
    # A row with an error has no verdict, so its "provisional" cell stays empty.
    provisional = np.where(block.verdicts == WORDS.index("error"), 2, block.provisional)
    columns: list[Sequence[str]] = [
        block.names,
        _words(WORDS, block.verdicts),
        _words(("no", "yes", ""), provisional),
        _words((*block.rules, ""), block.governing),
        _numbers(percentages(block), ".12g", decimal),
        block.missing.tolist(),
        errors,
    ]
    if run.has_risk:
        columns.append(_numbers(block.risk * YEAR, ".6g", decimal))
    return [*columns, block.origins, *block.cells]


def _words(words: Sequence[str], codes: NDArray[np.integer]) -> list[str]:
    found: list[str] = np.array(words, object)[codes].tolist()
    return found


def _numbers(values: NDArray[np.float64], style: str, decimal: str) -> list[str]:
    """Format the values, with NaN as an empty cell. Each distinct value is formatted only once."""
    found, indices = distinct(np.nan_to_num(values, nan=np.inf).tolist())
    texts = [
        "" if value == np.inf else format(value, style).replace(".", decimal) for value in found
    ]
    return _words(texts, indices)
