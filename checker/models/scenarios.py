"""The inputs of the room model."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from itertools import accumulate

import numpy as np

from checker.models.arrays import Floats, Indices

# A room that is full of gas is at 1, or just above it by rounding, so this must be well above that.
_NEVER = 1e3
_HASH_FACTOR = np.uint64(0x9E3779B97F4A7C15)


@dataclass(frozen=True)
class Scenarios:
    """The inputs of many leak scenarios, in SI units, with one value for each scenario.

    Heights are measured from the floor, and the flammability limits are fractions by volume.
    `buoyancy` is M / M_air - 1, and `mixing` is the diffusivity D. The casing's opening has the area
    `opening`, and its longer side is `opening_length`. `fan` is the airflow that stirs the room.
    `extra_ventilation` and `extra_fan` begin at the time `start`. `draught_area` is the discharge
    coefficient times the area of each of two openings in the walls, one low and one high.
    """

    area: Floats
    height: Floats
    release_height: Floats
    outlet_height: Floats
    gas_flow: Floats
    leak_time: Floats
    buoyancy: Floats
    lfl: Floats
    ufl: Floats
    opening: Floats
    opening_length: Floats
    exit_concentration: Floats
    mixing: Floats
    ventilation: Floats
    fan: Floats
    extra_fan: Floats
    extra_ventilation: Floats
    start: Floats
    draught_area: Floats
    low_opening_height: Floats
    high_opening_height: Floats

    @staticmethod
    def of(**values: float | Floats) -> "Scenarios":
        """Build scenarios from numbers and arrays whose shapes broadcast together."""
        usually_zero = (
            *("ventilation", "fan", "extra_fan", "extra_ventilation", "start"),
            *("draught_area", "low_opening_height", "high_opening_height"),
        )
        defaults: dict[str, float | Floats] = {
            "exit_concentration": 1.0,
            "opening_length": np.sqrt(values["opening"]),
        }
        values = {**dict.fromkeys(usually_zero, 0.0), **defaults, **values}
        arrays = {name: np.asarray(value, dtype=np.float64) for name, value in values.items()}
        shape = np.broadcast_shapes(*(each.shape for each in arrays.values()))
        # An input that is the same in all scenarios is not copied for each.
        return Scenarios(
            **{name: np.broadcast_to(each, shape).reshape(-1) for name, each in arrays.items()}
        )

    @property
    def inputs(self) -> list[Floats]:
        return [getattr(self, field.name) for field in fields(self)]

    def as_matrix(self) -> Floats:
        """Return a matrix with one row for each input and one column for each scenario."""
        return np.array(self.inputs)

    def only(self, columns: Indices) -> "Scenarios":
        """Return the scenarios at these positions."""
        return Scenarios(*(each[columns] for each in self.inputs))

    def shaped(self, shape: tuple[int, ...]) -> "Scenarios":
        """Return the scenarios with each input as an array of this shape."""
        return Scenarios(*(each.reshape(shape) for each in self.inputs))

    @property
    def rich_limit(self) -> Floats:
        """Return the concentration above which gas is too rich. A `ufl` of 1 means that it never is."""
        return np.where(self.ufl < 1, self.ufl, _NEVER)

    @property
    def slot_length(self) -> Floats:
        """Return by how much the opening is longer than it is wide (m)."""
        return np.abs(self.opening_length - self.opening / self.opening_length)

    @property
    def opening_depths(self) -> Floats:
        """Return the depths of the two openings in the walls, the smaller first."""
        heights = (self.low_opening_height, self.high_opening_height)
        return np.sort([self.depth_of(height) for height in heights], axis=0)

    def depth_of(self, height: Floats) -> Floats:
        """Return the depth of a height, as a share of the room's height.

        The depth is 1 at the side where the gas gathers, and 0 at the opposite side.
        """
        share = np.clip(height / self.height, 0, 1)
        return np.where(self.buoyancy >= 0, 1 - share, share)


def distinct_among(batches: Sequence[Scenarios]) -> tuple[Scenarios, Indices]:
    """Return the distinct scenarios of all the batches, and the position of each scenario among them."""
    parts, in_parts = zip(*map(_distinct, batches), strict=True)
    inputs = zip(*(part.inputs for part in parts), strict=True)
    found, in_found = _distinct(Scenarios(*map(np.concatenate, inputs)))
    starts = accumulate((len(part.area) for part in parts), initial=0)
    return found, in_found[np.concatenate([own + next(starts) for own in in_parts])]


def _distinct(s: Scenarios) -> tuple[Scenarios, Indices]:
    keys = [each for each in s.inputs if each.strides[0] and (each != each[:1]).any()]
    # Sorting by a hash brings equal scenarios together. Only the inputs decide which are equal.
    hashes = np.zeros(len(s.area), np.uint64)
    for key in keys:
        hashes = (hashes ^ hashes >> np.uint64(29) ^ key.view(np.uint64)) * _HASH_FACTOR
    order = np.argsort(hashes)
    is_new = np.arange(len(order)) == 0
    for key in keys:
        is_new[1:] |= np.diff(key[order]) != 0
    positions = np.empty_like(order)
    positions[order] = is_new.cumsum() - 1
    return s.only(order[is_new]), positions


def cell_at(depth: Floats, cells: int) -> Indices:
    """Return the number of the cell at `depth`, for each scenario."""
    return np.asarray(np.minimum(np.floor(depth * cells), cells - 1), dtype=np.intp)
