"""Lay out the room of a CFD case: where the casing, the openings and the cells are.

The room is square, and the casing is in the middle of the wall x = 0. Only the half with y > 0 is
meshed. This module works with a heavy gas. For a light gas, the result is turned upside down.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from math import sqrt

import numpy as np

from checker.models.arrays import Floats
from checker.models.fans import FAN_OUTLET
from checker.problems import InvalidValue
from checker.risk.imported.room import CfdRoom

Span = tuple[float, float]
Box = tuple[Span, Span, Span]

# The casing is that of a small wall unit (m).
_CASING_DEPTH, _CASING_HEIGHT = 0.24, 0.3
# No gap between the casing and the floor or the ceiling is narrower than this (m).
_NARROWEST_GAP = 0.06
# Air leaves the room through a strip of this height (m).
_OUTLET_STRIP = 0.15
# Each cell is about this much larger than its neighbour on the side of the opening or the floor.
_GROWTH = 0.13


@dataclass(frozen=True)
class Layout:
    """The faces of the cells along x, y and z, and the parts of the room as boxes.

    A box that is flat is a part of a surface. Each side of a box lies on a face of the cells.
    """

    faces: tuple[Floats, Floats, Floats]
    # The size of the cells changes smoothly between these positions.
    edges: tuple[list[float], list[float], list[float]]
    casing: Box
    leak: Box
    fan: Box
    outlet: Box
    supply: Box

    @property
    def boxes(self) -> list[Box]:
        return [self.casing, self.leak, self.fan, self.outlet, self.supply]


def layout_of(room: CfdRoom, refinement: float = 1.0) -> Layout:
    """Return the layout of a room, with `refinement` times the usual number of cells each way."""
    side, height, is_light = sqrt(room.area), room.height, room.buoyancy < 0
    fall, outlet_height = (
        height - min(each, height) if is_light else min(each, height)
        for each in (room.release_height, room.outlet_height)
    )
    length = min(room.opening_length, 0.8 * side)
    casing, leak = _casing_and_leak(room.opening / length, length / 2, fall, side, height)
    front, top = casing[0][1], casing[2][1]

    finest = min(0.05, room.opening / length)
    widest = max(0.3, side / 12) if side > 2 else side / 7
    tallest = min(0.075, height / 20) * max(1, fall / 3)
    lowest = min(0.02, tallest / 1.5)
    kink = (tallest - lowest) / _GROWTH

    def along_x(x: Floats) -> Floats:
        return (finest + _GROWTH * np.abs(x - front)).clip(max=widest)

    def along_y(y: Floats) -> Floats:
        beside_slot = (y - length / 2).clip(0)
        return np.asarray(min(0.075, length / 2) + 1.5 * _GROWTH * beside_slot).clip(max=widest)

    def along_z(z: Floats) -> Floats:
        above = _GROWTH / 2 * (z - max(top, 0.4 * height)).clip(0)
        return (lowest + _GROWTH * z).clip(max=tallest + above)

    edges = (
        _edges([0, *leak[0], front, side], (widest - finest) / _GROWTH + front, widest),
        _edges([0, length / 2, side / 2], widest / _GROWTH / 2 + length / 2, widest),
        _edges([0, *leak[2], *casing[2], height], kink, tallest),
    )
    x, y, z = (
        _faces(each, size, refinement)
        for each, size in zip(edges, (along_x, along_y, along_z), strict=True)
    )
    # A still room has an outlet of one row of cells, through which air cannot flow both ways.
    outlet_rows = _rows(z, outlet_height, _OUTLET_STRIP if room.has_airflow else 0.0)
    fan_rows = _rows(z, leak[2][0] - FAN_OUTLET / 2, FAN_OUTLET)
    layout = Layout(
        (x, y, z),
        edges,
        casing,
        leak,
        fan=(_rows(x, front + FAN_OUTLET / 2, FAN_OUTLET), leak[1], fan_rows),
        outlet=((side, side), leak[1], outlet_rows),
        supply=((0, side), (0, side / 2), (height, height)),
    )
    return _upside_down(layout, height) if is_light else layout


def _casing_and_leak(
    width: float, half_length: float, fall: float, side: float, height: float
) -> tuple[Box, Box]:
    """Return the casing and its opening. That is underneath, or in front if it stands on the floor."""
    stands = fall < _NARROWEST_GAP
    depth = max(min(_CASING_DEPTH, side / 8), 0 if stands else 2 * width)
    if depth > side / 2 or width > height / 2 or height < 5 * _NARROWEST_GAP:
        raise InvalidValue("the room is too small for the casing and its opening")
    bottom = 0.0 if stands else height if fall > height - _NARROWEST_GAP else fall
    top = bottom + max(min(_CASING_HEIGHT, height / 4), 2 * width * stands)
    top = height if top > height - _NARROWEST_GAP else top
    across = (0.0, half_length)
    casing = ((0.0, depth), across, (bottom, top))
    if stands:
        return casing, ((depth, depth), across, (0.0, width))
    return casing, ((depth - width, depth), across, (bottom, bottom))


def _edges(needed: Iterable[float], kink: float, cell: float) -> list[float]:
    """Return the edges in order, with the place where cells stop growing unless an edge is near it."""
    edges = sorted(set(needed))
    if kink < edges[-1] and min(abs(kink - edge) for edge in edges) > 2 * cell:
        edges.append(kink)
    return sorted(edges)


def _faces(edges: list[float], size: Callable[[Floats], Floats], refinement: float) -> Floats:
    """Divide the space between each two edges into cells that grow by a constant ratio."""
    faces = [np.zeros(1)]
    for start, end in pairwise(edges):
        sizes = size(np.linspace(start, end, 50))
        count = max(1, round(refinement * (end - start) * np.mean(1 / sizes)))
        widths = np.geomspace(sizes[0], sizes[-1], count).cumsum()
        faces.append(np.append(start + (end - start) * widths[:-1] / widths[-1], end))
    return np.concatenate(faces)


def _rows(faces: Floats, middle: float, width: float) -> Span:
    """Return the cells, at least one, that best cover a strip. One that sticks out is moved in."""
    start = np.clip(middle - width / 2, 0, faces[-1] - width)
    first = min(int(np.abs(faces - start).argmin()), len(faces) - 2)
    last = max(int(np.abs(faces - start - width).argmin()), first + 1)
    return float(faces[first]), float(faces[last])


def _upside_down(layout: Layout, height: float) -> Layout:
    (x, y, z), edges = layout.faces, layout.edges
    return Layout(
        (x, y, height - z[::-1]),
        (edges[0], edges[1], [height - edge for edge in reversed(edges[2])]),
        *((box[0], box[1], (height - box[2][1], height - box[2][0])) for box in layout.boxes),
    )
