"""The results of many designs as a file: a table in a workbook or CSV, JUnit XML, or JSON.

The rows are written as they are checked, so that a table of any length needs little memory.
"""

import re
from collections import deque
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent

import numpy as np
from numpy.typing import NDArray

from checker.inputs.columns import distinct
from checker.models.arrays import YEAR
from checker.problems import file_error
from checker.report.catalogue_summary import MAX_KEPT, Catalogue, percentages
from checker.report.formats.rows import Figure, escaped, rows_of
from checker.report.json.json_values import dumps
from checker.report.sections.limits_view import UNITS, figure_text
from checker.report.sections.markets_view import ending_text, last_date_text
from checker.report.wording import Json, without_controls
from checker.studies.catalogue.blocks import ERROR, WORDS, Block, patterns
from checker.studies.catalogue.runs import Run
from checker.studies.catalogue.screening import rule_keys

_MAX_WORKBOOK_ROWS = 1_048_575
_MARGIN, _RISK = "margin (%)", "ignition_frequency (1/year)"
# A text is written as a number only if a spreadsheet shows that number as the same text. So 12e3, 007
# and 1.10 stay text. So does 1.234, because its point may be a thousands separator.
_NUMBER = re.compile(r"(?!-?[1-9]\d{0,2}\.\d{3}$|-0$)-?(0|[1-9][0-9]{0,10})(\.[0-9]{0,14}[1-9])?")


def write_results(path: Path, ending: str, summary: Catalogue) -> None:
    """Do the summary's run, and write its results in the format that `ending` names."""
    if ending == ".xlsx":
        _write_workbook(path, summary)
    elif ending == ".xml":
        _write_junit(path, summary)
    elif ending == ".json":
        deque(summary.blocks(), maxlen=0)
        path.write_text(dumps(summary.to_dict()), "utf-8", "replace")
    else:
        _write_delimited(path, summary, is_tsv=ending == ".tsv")


def _header(run: Run) -> list[str]:
    """Return the titles of the columns. An input with the title of a result gets " (input)" added."""
    mass, area = UNITS[run.units]
    first = ["name", "verdict", "provisional", "governing", _MARGIN, "missing", "error"]
    first += [_RISK, run.origin] if run.has_risk else [run.origin]
    last = (
        [f"allowed_charge ({mass})", f"least_area ({area.replace('²', '2')})"]
        if run.has_limits
        else []
    )
    last += [f"{title} ({law})" for law in run.laws for title in ("last_date", "ended_by")]
    taken = {*first, *rule_keys(run.packs), *last}
    inputs = [f"{cell} (input)" if cell.lower() in taken else cell for cell in run.header]
    return [*first, *inputs, *rule_keys(run.standards), *last]


def _first_columns(run: Run, block: Block, decimal: str = ".") -> list[Sequence[str]]:
    """Return the cells of the columns before those of the rules."""
    errors = [""] * len(block.names)
    for row, message in block.errors.items():
        errors[row] = message
    # A row with an error has no verdict, so its "provisional" cell stays empty.
    provisional = np.where(block.verdicts == ERROR, 2, block.provisional)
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


def _last_columns(run: Run, block: Block, decimal: str = ".") -> list[Sequence[str]]:
    """Return the cells of the columns after those of the rules. A limit is rounded to its safe side."""
    mass, area = UNITS[run.units]
    columns: list[Sequence[str]] = []
    if run.has_limits:
        charges, areas = block.allowed_charges.tolist(), block.least_areas.tolist()
        columns.append([figure_text(each, mass, "down").replace(".", decimal) for each in charges])
        columns.append([figure_text(value, area, "up").replace(".", decimal) for value in areas])
    for law in run.laws:
        found = block.last_dates.get(law) or [None] * len(block.names)
        columns += [
            [said(each) if each else "" for each in found] for said in (last_date_text, ending_text)
        ]
    return columns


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


def _write_delimited(path: Path, summary: Catalogue, is_tsv: bool) -> None:
    """Write the results, with the separator and the decimal mark of the table that was checked.

    Unless the input is ASCII, the file gets the byte-order mark that Excel needs. The rows are joined
    from whole columns, which is several times faster than the `csv` module.
    """
    run = summary.run
    decimal, rules = run.decimal(), len(rule_keys(run.standards))
    usual = ";" if decimal == "," else ","
    separator = "\t" if is_tsv else run.separator.strip() or usual
    encoding = "utf-8" if run.is_ascii else "utf-8-sig"
    with path.open("w", encoding=encoding, errors="replace", newline="") as file:
        file.write(separator.join(escaped(_header(run), separator)) + "\r\n")
        for block in summary.blocks():
            columns = [escaped(each, separator) for each in _first_columns(run, block, decimal)]
            if rules:
                outcomes, indices = patterns(block.outcomes[:rules])
                columns.append(
                    _words([separator.join(_words(WORDS, row)) for row in outcomes], indices)
                )
            columns += [escaped(each, separator) for each in _last_columns(run, block, decimal)]
            file.write("\r\n".join(map(separator.join, zip(*columns, strict=True))) + "\r\n")


def _write_workbook(path: Path, summary: Catalogue) -> None:
    from checker.report.formats.workbook import Sheet, workbook

    def sheets() -> Iterator[Sheet]:
        yield Sheet("Results", _workbook_rows(summary), _header(summary.run))
        # The totals are known only now.
        yield Sheet("Summary", rows_of(summary.in_workbook()))

    path.write_bytes(workbook(sheets()))


def _workbook_rows(summary: Catalogue) -> Iterator[Sequence[str]]:
    run, header = summary.run, _header(summary.run)
    for block in summary.blocks():
        if summary.size > _MAX_WORKBOOK_ROWS:
            raise file_error(
                Path("-o"), f"a workbook holds {_MAX_WORKBOOK_ROWS:,} rows at most; write CSV"
            )
        columns = _first_columns(run, block)
        for number, cells in enumerate(columns[1:], start=1):
            is_figure = bool if header[number] in (_MARGIN, _RISK) else _NUMBER.fullmatch
            columns[number] = [Figure(cell) if is_figure(cell) else cell for cell in cells]
        columns += [_words(WORDS, each) for each in block.outcomes[: len(rule_keys(run.standards))]]
        for cells in _last_columns(run, block):
            columns.append([Figure(c) if c.replace(".", "").isdigit() else c for c in cells])
        yield from zip(*columns, strict=True)


def _write_junit(path: Path, summary: Catalogue) -> None:
    """Write one test for each design.

    No test is marked as skipped, because a build server would then accept a design that did not pass.
    """
    suites = Element("testsuites")
    suite = SubElement(suites, "testsuite", name="flamecheck")
    origin = summary.run.origin
    for row in summary.rows(summary.blocks()):
        if summary.size > MAX_KEPT:
            raise file_error(Path("-o"), f"JUnit XML holds {MAX_KEPT:,} designs at most; write CSV")
        where = without_controls(f"{origin} {row[origin] or ''}".strip())
        name = without_controls(row["name"]) or where
        case = SubElement(suite, "testcase", classname=where, name=name)
        if row["verdict"] != "pass":
            _add_failure(case, row)
    for text in map(without_controls, summary.run.unread):
        case = SubElement(suite, "testcase", classname="file", name="Every design was checked")
        SubElement(case, "failure", type="incomplete", message=text)
    tests, errors = len(suite), summary.counts["error"]
    totals = {"tests": tests, "failures": tests - errors - summary.counts["pass"], "errors": errors}
    for element in (suites, suite):
        element.attrib |= {key: str(count) for key, count in totals.items()}
    indent(suites)
    ElementTree(suites).write(path, "utf-8", xml_declaration=True)


def _add_failure(case: Element, row: Json) -> None:
    """Record why a design did not pass. Bad input is an error; anything else is a failure."""
    lines = [
        f"{rule}: {outcome}"
        for rule, outcome in row["outcomes"].items()
        if outcome in ("fail", "incomplete", "review")
    ]
    if row["missing"]:
        lines.append(f"missing: {', '.join(row['missing'])}")
    message = without_controls(row["error"] or "; ".join(lines) or "no rule applies")
    tag = "error" if row["error"] else "failure"
    SubElement(case, tag, type=row["verdict"], message=message).text = "\n".join(lines)
