"""The values that a search may try.

They are all round figures in the unit that a reader is shown. So a limit needs no rounding after it
was found: it is a round figure that was tried, and that passed.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import yaml

from checker import shipped
from checker.distributions import Floats, Indices, Mask
from checker.inputs.fields import Field
from checker.units.dates import DAY
from checker.units.dimensions import Dimension, kind_of
from checker.units.display import display_unit
from checker.units.quantities import Quantity
from checker.units.spellings import parse_unit

# A limit has this many significant figures. In a table, or if the risk is searched, it has fewer.
FIGURES, FEW_FIGURES = 8, 4
# A search starts at 1 and 3 times each power of ten, which reaches far beyond any real value in SI units.
_MAGNITUDES = np.outer(10.0 ** np.arange(-15, 12), [1, 3]).ravel()
_GRID = np.concatenate([-_MAGNITUDES, [0.0], _MAGNITUDES])


@cache
def search_data() -> dict[str, Any]:
    """Return what standards/searches.yaml declares."""
    return dict(yaml.safe_load((shipped.STANDARDS / "searches.yaml").read_bytes()))


def span_of(field: Field) -> tuple[float, float]:
    """Return the safe and the far end of a field's span. One that declares none runs upwards."""
    if span := search_data()["spans"].get(field.path):
        return float(field.read(span["safe"])), float(field.read(span["far"]))
    return max(field.minimum, -_MAGNITUDES[-1]), min(field.maximum, _MAGNITUDES[-1])


@dataclass(frozen=True)
class Grid:
    """The values of one field for each case of a search, from its `safe` end to its `far` end.

    `columns` says which of the `fields` a case varies, and `figures` to how many significant figures.
    """

    fields: Sequence[Field]
    columns: Indices
    safe: Floats
    far: Floats
    figures: Indices
    is_inch_pound: Mask

    @staticmethod
    def of(field: Field, figures: int, is_inch_pound: Mask) -> "Grid":
        """Return the grid of one field's whole span, for cases that differ in their system of units."""
        size = len(is_inch_pound)
        safe, far = (np.full(size, end) for end in span_of(field))
        return Grid(
            [field], np.zeros(size, np.intp), safe, far, np.full(size, figures), is_inch_pound
        )

    def first_values(self, also: Floats | None) -> Floats:
        """Return a row of values for each case, from its safe end. Those in `also` are taken as they are."""
        cases = np.arange(len(self.safe))
        least, most = np.minimum(self.safe, self.far), np.maximum(self.safe, self.far)
        inner = _GRID[(least.min() < _GRID) & (most.max() > _GRID)]
        values = np.column_stack([least, most, np.clip(inner, least[:, None], most[:, None])])
        values = self.rounded(cases, values)
        values = np.sort(values if also is None else np.column_stack([values, also]), axis=1)
        return np.where((self.safe <= self.far)[:, None], values, values[:, ::-1])

    def rounded(self, cases: Indices, values: Floats) -> Floats:
        """Return the nearest round figures that the fields may have. `values` has a row for each case."""
        steps, zeros = self.steps(cases, values)
        bounds = np.array([(each.minimum, each.maximum) for each in self.fields])
        own = bounds[self.columns[cases]]
        return np.clip(np.round((values - zeros) / steps) * steps + zeros, own[:, :1], own[:, 1:])

    def steps(self, cases: Indices, values: Floats) -> tuple[Floats, Floats]:
        """Return the distance between round figures at each value, and the zero of its unit."""
        steps, zeros = np.ones(values.shape), np.zeros(values.shape)
        kinds = 2 * self.columns[cases] + self.is_inch_pound[cases]
        for kind in np.unique(kinds).tolist():
            field, own = self.fields[kind // 2], kinds == kind
            if field.is_date or field.integer:
                steps[own] = DAY if field.is_date else 1
                continue
            starts, factors, zero = _units(field.dimension, "ip" if kind % 2 else "si")
            factor = factors[np.searchsorted(starts, np.abs(values[own]), side="right") - 1]
            # Significant figures would never end beside the zero of a unit.
            size = np.maximum(np.abs(values[own] - zero), 1e-3 if zero else _MAGNITUDES[0]) / factor
            power = np.floor(np.log10(size)) + 1 - self.figures[cases[own], None]
            steps[own], zeros[own] = factor * 10.0**power, zero
        return steps, zeros


@cache
def _units(dimension: Dimension, system: str) -> tuple[Floats, Floats, float]:
    """Return the sizes from which each unit is shown, the factors of those units, and their zero."""
    kind = kind_of(dimension)
    names = (kind.ip if system == "ip" else kind.si) if kind else ()
    starts = sorted(parse_unit(name).factor * share for name in names for share in (0.1, 1))
    shown = (Quantity(size * 1.001, dimension) for size in (_MAGNITUDES[0], *starts))
    units = [parse_unit(display_unit(each, system)) for each in shown]
    return np.array([0.0, *starts]), np.array([each.factor for each in units]), units[0].offset
