"""The results of many designs as CSV or TSV.

The rows are joined from whole columns, which is several times faster than the `csv` module.
"""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from checker.report.formats.result_columns import (
    leading_columns,
    leading_header,
    limit_columns,
    limit_header,
)
from checker.studies.catalogue.blocks import WORDS, Block, patterns
from checker.studies.catalogue.runs import Run
from checker.studies.catalogue.screening import rule_keys

_FORMULA = re.compile(r"\s*(?![-+]?[\d.,]+([eE][-+]?\d+)?$)[-=+@]")
_POSSIBLE_FORMULA = re.compile(r"\0(?!-[\d.]+\0)[-=+@\s]")


def write_delimited(path: Path, run: Run, blocks: Iterable[Block], is_tsv: bool) -> None:
    """Write the results, with the separator and the decimal mark of the table that was checked.

    Unless the input is ASCII, the file gets the byte-order mark that Excel needs.
    """
    decimal = run.decimal()
    usual = ";" if decimal == "," else ","
    separator = "\t" if is_tsv else run.separator.strip() or usual
    encoding = "utf-8" if run.is_ascii else "utf-8-sig"
    rules = rule_keys(run.standards)
    header = [*leading_header(run), *rules, *limit_header(run)]
    with path.open("w", encoding=encoding, errors="replace", newline="") as file:
        file.write(separator.join(escaped(header, separator)) + "\r\n")
        for block in blocks:
            columns = [
                escaped(column, separator) for column in leading_columns(run, block, decimal)
            ]
            if rules:
                distinct_outcomes, indices = patterns(block.outcomes[: len(rules)])
                joined = [
                    separator.join(words)
                    for words in np.array(WORDS, object)[distinct_outcomes].tolist()
                ]
                columns.append(np.array(joined, object)[indices].tolist())
            columns += [escaped(column, separator) for column in limit_columns(run, block, decimal)]
            file.write("\r\n".join(map(separator.join, zip(*columns, strict=True))) + "\r\n")


def escaped(cells: Sequence[str], separator: str) -> Sequence[str]:
    """Quote the cells that need it. Put an apostrophe before text that a spreadsheet would run."""
    specials = (separator, '"', "\n", "\r", ";")
    # Most columns need no change, and one search of the joined cells shows that quickly.
    everything = "\0" + "\0".join(cells)
    if not any(special in everything for special in specials) and not _POSSIBLE_FORMULA.search(
        everything
    ):
        return cells
    changed = {}
    for text in set(cells):
        safe = f"'{text}" if _FORMULA.match(text) else text
        if any(special in safe for special in specials):
            safe = '"' + safe.replace('"', '""') + '"'
        if safe != text:
            changed[text] = safe
    return list(map(changed.get, cells, cells)) if changed else cells
