"""A sweep repeats each row of a table for every combination of the values of some fields."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.inputs.tables.headers import Headers
from checker.inputs.tables.sheets import CHUNK, MAX_ROWS, SWEEP, Chunk, Sheet
from checker.problems import InputError, InvalidValue, Location, Problem, Problems
from checker.units.quantities import parse_quantity

_STEPS = re.compile(r"([-+.\deE]+) ?(.*?) (?:to|\.\.) ([-+.\deE]+) ?(.*?) step ([-+.\deE]+) ?(.*)")


def one_blank_row(location: Location) -> Sheet:
    """Return a table with one row and no columns, for a sweep of a single design."""
    return Sheet(location, [], lambda: iter([Chunk([0], [])]), 1, ".", is_ascii=True)


def _values(written: str) -> list[str]:
    """Return the values of one sweep, which is written as a list or as a range with a step."""
    if steps := _STEPS.fullmatch(" ".join(written[:200].split())):
        return _stepped_values(steps)
    if ";" not in written and (pair := re.search(r"(?<![\d.,])[1-9]\d?,\d{3}(?!\d)", written)):
        raise InvalidValue(f'"{pair[0]}" could be one value or two; put a space after each comma')
    values = [value.strip() for value in written.split(";" if ";" in written else ",")]
    if not all(values):
        raise InvalidValue('expected values such as "200 g, 300 g" or "10 to 40 m2 step 5"')
    return values


def _stepped_values(steps: re.Match[str]) -> list[str]:
    units = {unit for unit in steps.group(2, 4, 6) if unit}
    first, last, step = (parse_quantity(number).value for number in steps.group(1, 3, 5))
    if len(units) > 1 or step <= 0 or last < first:
        raise InvalidValue("steps need one unit throughout, a rising range, and a step above zero")
    if (count := math.floor((last - first) / step + 1e-9) + 1) > CHUNK:
        raise InvalidValue(f"has more than {CHUNK:,} steps")
    # A number with three decimals gets a fourth, so that its point cannot be read as a thousands
    # separator.
    numbers = (
        re.sub(r"^([1-9]\d*\.\d{3})$", r"\g<1>0", f"{first + n * step:.12g}") for n in range(count)
    )
    return [f"{number} {''.join(units)}".strip() for number in numbers]


def with_sweeps(sheet: Sheet, sweeps: Sequence[str], headers: Headers) -> Sheet:
    """Return the table with one more column for each sweep, and a row for each combination.

    Each of `sweeps` is `FIELD=VALUES`. The values of the last sweep change fastest.
    """
    problems = Problems()
    names = []
    axes = []
    for sweep in sweeps:
        name, _, written = (part.strip() for part in sweep.partition("="))
        with problems.at(SWEEP, name):
            if not headers.meanings(name):
                raise InvalidValue(f"is not a field{headers.nearest(name)}")
            axes.append(np.array(_values(written), dtype=object))
            names.append(name)
    problems.raise_if_any()
    combinations = math.prod(map(len, axes))
    if combinations * sheet.size > MAX_ROWS:
        raise InputError(Problem(SWEEP, f"makes more than {MAX_ROWS:,} rows"))

    def chunks() -> Iterator[Chunk]:
        for chunk in sheet.chunks():
            stored = [np.array(column, dtype=object) for column in (chunk.numbers, *chunk.columns)]
            shape = (len(chunk.numbers), *map(len, axes))
            for start in range(0, math.prod(shape), CHUNK):
                rows, *picks = np.unravel_index(
                    np.arange(start, min(start + CHUNK, math.prod(shape))), shape
                )
                numbers, *columns = (column[rows].tolist() for column in stored)
                columns += [axis[pick].tolist() for axis, pick in zip(axes, picks, strict=True)]
                errors = {
                    n: chunk.errors[row]
                    for n, row in enumerate(rows.tolist())
                    if row in chunk.errors
                }
                yield Chunk(numbers, columns, errors)

    is_ascii = sheet.is_ascii and "".join(sweeps).isascii()
    return replace(
        sheet,
        header=sheet.header + names,
        chunks=chunks,
        size=sheet.size * combinations,
        is_ascii=is_ascii,
        stored_columns=len(sheet.header),
    )
