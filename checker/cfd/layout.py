"""Lay out the room of a CFD case, and cut it into the blocks that OpenFOAM's blockMesh takes.

The room is square, and the casing is in the middle of the wall x = 0. Only the half with y > 0 is
meshed. The layout is made for a heavy gas. For a light gas, it is turned upside down.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise, product
from math import prod, sqrt

import numpy as np

from checker.models.arrays import Floats
from checker.models.layers import FAN_OUTLET
from checker.problems import InvalidValue
from checker.risk.imported_clouds import CfdRoom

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
# These are the corners of a block, in OpenFOAM's order.
_CORNERS = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)]
# These are the corners of each side, by its axis and by the end of the block at which it is.
_SIDES = {
    (0, 0): (0, 4, 7, 3),
    (0, 1): (1, 2, 6, 5),
    (1, 0): (0, 1, 5, 4),
    (1, 1): (3, 7, 6, 2),
    (2, 0): (0, 3, 2, 1),
    (2, 1): (4, 5, 6, 7),
}
_NEAR = 1e-7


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
    at_floor = min(0.02, tallest / 1.5)
    kink = (tallest - at_floor) / _GROWTH

    def along_x(x: Floats) -> Floats:
        return (finest + _GROWTH * np.abs(x - front)).clip(max=widest)

    def along_y(y: Floats) -> Floats:
        beside_slot = (y - length / 2).clip(0)
        return np.asarray(min(0.075, length / 2) + 1.5 * _GROWTH * beside_slot).clip(max=widest)

    def along_z(z: Floats) -> Floats:
        above = _GROWTH / 2 * (z - max(top, 0.4 * height)).clip(0)
        return (at_floor + _GROWTH * z).clip(max=tallest + above)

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
    top = bottom + max(min(_CASING_HEIGHT, height / 4), 2 * width if stands else 0)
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


@dataclass(frozen=True)
class Block:
    """A box of cells. `grading` is the size of its last cell over its first, along each axis."""

    corners: list[int]
    cells: list[int]
    grading: list[float]
    is_fan: bool


@dataclass(frozen=True)
class BlockMesh:
    """A mesh. `patches` holds the sides of the blocks, as four vertices each, by their patch's name."""

    vertices: list[tuple[float, ...]]
    blocks: list[Block]
    patches: dict[str, list[list[int]]]

    @property
    def cells(self) -> int:
        return sum(prod(block.cells) for block in self.blocks)


def block_mesh(layout: Layout) -> BlockMesh:
    """Cut the room into blocks at each side of each of its parts, and leave out the casing."""
    vertices: dict[tuple[float, ...], int] = {}
    blocks = []
    patches: dict[str, list[list[int]]] = {
        name: [] for name in ("leak", "outlet", "supply", "mirror", "walls")
    }
    for faces in product(*(list(_stretches(layout, axis)) for axis in range(3))):
        centre = np.array([(each[0] + each[-1]) / 2 for each in faces])
        if _holds(layout.casing, centre):
            continue
        points = [
            tuple(float(each[-end]) for each, end in zip(faces, corner, strict=True))
            for corner in _CORNERS
        ]
        corners = [vertices.setdefault(point, len(vertices)) for point in points]
        sizes = [np.diff(each) for each in faces]
        grading = [float(each[-1] / each[0]) for each in sizes]
        blocks.append(Block(corners, list(map(len, sizes)), grading, _holds(layout.fan, centre)))
        for (axis, end), side in _SIDES.items():
            middle = centre.copy()
            middle[axis] = faces[axis][-end]
            if patch := _patch_at(layout, middle):
                patches[patch].append([corners[corner] for corner in side])
    return BlockMesh(list(vertices), blocks, patches)


def _stretches(layout: Layout, axis: int) -> Iterator[Floats]:
    """Yield the faces of the cells of each block along one axis."""
    faces = layout.faces[axis]
    cuts = [*layout.edges[axis], *(end for box in layout.boxes for end in box[axis])]
    for first, last in pairwise(sorted({int(np.abs(faces - cut).argmin()) for cut in cuts})):
        yield faces[first : last + 1]


def _holds(box: Box, point: Floats) -> bool:
    return all(
        low - _NEAR <= at <= high + _NEAR for (low, high), at in zip(box, point, strict=True)
    )


def _patch_at(layout: Layout, point: Floats) -> str:
    """Return the name of the patch on which a point lies. A point in the air lies on none."""
    for name, box in (("leak", layout.leak), ("outlet", layout.outlet), ("supply", layout.supply)):
        if _holds(box, point):
            return name
    if point[1] < _NEAR:
        return "mirror"
    is_on_wall = any(
        min(at, faces[-1] - at) < _NEAR for faces, at in zip(layout.faces, point, strict=True)
    )
    return "walls" if is_on_wall or _holds(layout.casing, point) else ""
