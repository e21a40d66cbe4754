"""Turn the layout of a room into the vertices, blocks and patches that OpenFOAM's blockMesh takes."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, product
from math import prod

import numpy as np

from checker.cfd.layout import Box, Layout
from checker.models.arrays import Floats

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
