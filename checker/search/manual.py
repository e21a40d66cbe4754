"""Find the tables of an installation manual, which standards/searches.yaml declares."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.distributions import Floats
from checker.inputs.field_paths import CHARGE, FLOOR_AREA, MOUNTING, ROOMS
from checker.inputs.fields import Field
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT
from checker.search.grid import FIGURES, search_data, span_of
from checker.search.limits import Search, limit_figures
from checker.search.trials import Trials
from checker.units.spellings import parse_unit

_ALTITUDES = np.arange(0.0, 4001, 200)


@dataclass(frozen=True)
class LeastValues:
    """One table: the least value of `field` in each cell, row after row.

    A value is 0 where any passes, and NaN where none is shown to pass.
    """

    key: str
    title: str
    kind: str
    field: Field
    values: Floats


@dataclass(frozen=True)
class Manual:
    """The tables that the design has a use for, with a row for each charge.

    Each of the `altitude_factors` is an altitude in m, and what the floor areas must be multiplied by there.
    """

    charges: Sequence[float]
    columns: Sequence[str | float]
    tables: Sequence[LeastValues]
    altitude_factors: Sequence[tuple[float, float]]


def height_field(library: Library) -> Field:
    """Return the field whose values are the columns."""
    return library.fields[search_data()["manual"]["height"]]


def find_manual(search: Search, charges: Sequence[float], heights: Sequence[float]) -> Manual:
    """Find the tables for these charges.

    The columns are release heights, if some are asked for or the design has one. Otherwise they
    are the mountings.
    """
    declared, fields = search_data()["manual"], search.library.fields
    height, mountings = height_field(search.library), fields[MOUNTING].choices
    own = _given(search, [height, *filter(None, [fields.override_of(height.path)])])
    heights = heights or sorted(set(map(float, own)))
    path, values = (height.path, heights) if heights else (MOUNTING, range(len(mountings)))
    cells = Trials.of(
        {
            CHARGE: np.repeat(charges, len(values)),
            path: np.tile(np.array(values, float), len(charges)),
        }
    )
    tables = [_table(search, cells, declared["areas"])]
    for pair in declared["pairs"]:
        if _given(search, [fields[each] for each in pair["if_given"]]):
            tables += _pair(search, cells, pair)
    factors = _altitude_factors(search, cells, declared["altitude"], tables[0].values)
    return Manual(charges, heights or mountings, tables, list(factors))


def _given(search: Search, fields: Sequence[Field]) -> list[Any]:
    """Return the values that the design and its rooms give to these fields, but for their defaults."""
    records = (search.design.entries, *search.design.lists.get(ROOMS, ()))
    entries = ((field, record.get(field.path)) for field in fields for record in records)
    return [e.value for field, e in entries if e and e.has_value and e.value != field.default]


def _table(search: Search, cells: Trials, declared: Mapping[str, str]) -> LeastValues:
    field = search.library.fields[declared["least"]]
    values = limit_figures(search, cells, field.path, FIGURES)
    return LeastValues(declared["key"], declared["title"], declared["kind"], field, values)


def _pair(search: Search, cells: Trials, pair: Mapping[str, Any]) -> list[LeastValues]:
    """Return those tables of a pair in which some cell needs a figure."""
    other = search.library.fields[pair["tables"][1]["least"]]
    ample = {other.path: np.full(len(cells), span_of(other)[0])}
    first = _table(search, cells.with_values(ample), pair["tables"][0])
    # Where any value of the first input passes, the second is found for the least that is searched.
    beside = {first.field.path: np.fmax(first.values, span_of(first.field)[1])}
    second = _table(search, cells.with_values(beside), pair["tables"][1])
    second.values[np.isnan(first.values)] = np.nan
    if pair["only_together"]:
        return [first, second] if (second.values > 0).any() else []
    return [each for each in (first, second) if (each.values > 0).any()]


def _altitude_factors(
    search: Search, cells: Trials, path: str, areas: Floats
) -> Iterator[tuple[float, float]]:
    """Yield the largest growth of any area at each altitude, for as long as every cell has an answer."""
    rules = ((p, rule) for p in search.packs for rule in p.rules if CHARGE_LIMIT in rule.tags)
    if not (areas > 0).any() or not any(path in pack.inputs_read(rule) for pack, rule in rules):
        return
    known = np.flatnonzero(areas >= 0)
    cases = cells.only(np.tile(known, len(_ALTITUDES)))
    cases = cases.with_values({path: _ALTITUDES.repeat(len(known))})
    higher = limit_figures(search, cases, FLOOR_AREA, FIGURES).reshape(len(_ALTITUDES), -1)
    is_limited = areas[known] > 0
    factors = (higher[:, is_limited] / areas[known][is_limited]).max(axis=1)
    # No factor can say that a room needs a size which needed none before.
    holds = ~np.isnan(factors) & (higher[:, ~is_limited] == 0).all(axis=1)
    count = len(holds) if holds.all() else int(holds.argmin())
    if (np.abs(factors[:count] - 1) > 1e-6).any():
        yield from zip(_ALTITUDES[:count].tolist(), factors[:count].tolist(), strict=True)


def round_charges(charge: float, units: str, step: float | None = None) -> list[float]:
    """Return round figures from about half the design's charge to about twice it, `step` kg apart."""
    unit = parse_unit("lb" if units == "ip" else "kg").factor
    power = 10 ** np.floor(np.log10(charge / unit / 8))
    step = (
        step
        or next(power * size for size in (1, 2, 5, 10) if power * size >= charge / unit / 10) * unit
    )
    return [
        float(step * n)
        for n in range(max(int(charge / 2 / step), 1), int(2 * charge / step + 1e-9) + 1)
    ]
