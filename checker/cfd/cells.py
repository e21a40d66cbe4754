"""Find the volume and the place of each cell of an OpenFOAM mesh, and sum a field up by height."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.models.arrays import Floats, Indices, resampled


@dataclass(frozen=True)
class Cells:
    """The volume of each cell (m³), and the two opposite corners of the box around it."""

    volumes: Floats
    lowest: Floats
    highest: Floats

    @staticmethod
    def of(points: Floats, faces: Sequence[Indices], owner: Indices, neighbour: Indices) -> "Cells":
        """Measure cells of any shape. A cell's volume is the sum over its faces of x·S / 3.

        Each face has an owner, out of which it points. The inner faces come first, and have a neighbour.
        """
        sizes = np.array([len(face) for face in faces])
        starts = sizes.cumsum() - sizes
        corners = points[np.concatenate(faces)]
        following = np.arange(1, len(corners) + 1)
        following[starts + sizes - 1] = starts
        areas = np.add.reduceat(np.cross(corners, corners[following]), starts) / 2
        middles = np.add.reduceat(corners, starts) / sizes[:, None]
        cones = np.einsum("fx,fx->f", middles, areas) / 3

        count, inner = int(max(owner.max(), neighbour.max())) + 1, len(neighbour)
        volumes = np.bincount(owner, cones, count) - np.bincount(neighbour, cones[:inner], count)
        lowest, highest = np.full((count, 3), np.inf), np.full((count, 3), -np.inf)
        for bound, extreme in ((lowest, np.minimum), (highest, np.maximum)):
            by_face = extreme.reduceat(corners, starts)
            extreme.at(bound, owner, by_face)
            extreme.at(bound, neighbour, by_face[:inner])
        return Cells(volumes.astype(np.float64), lowest, highest)

    def by_height(self, values: Floats, slices: int) -> Floats:
        """Return the mean of a field in equal slices from the floor up.

        Each cell is taken to be spread evenly between its lowest and its highest point.
        """
        ends = np.concatenate([self.lowest[:, 2], self.highest[:, 2]])
        levels, positions = np.unique(ends, return_inverse=True)
        areas = self.volumes / (self.highest - self.lowest)[:, 2]

        def in_slices(amounts: Floats) -> Floats:
            between_levels = np.bincount(positions, np.concatenate([amounts, -amounts])).cumsum()
            return resampled(between_levels[:-1], slices, np.diff(levels))

        return np.asarray(in_slices(values * areas) / in_slices(areas)).clip(0, 1)

    def settled(self, values: Floats, slices: int) -> Floats:
        """Return a field in equal slices once its cells are stacked in order, the richest first."""
        order = np.argsort(-values)
        return resampled(values[order], slices, self.volumes[order]).clip(0, 1)

    def section(self, values: Floats, rows: int, columns: int) -> Floats:
        """Return a field on an even grid in the plane y = 0, or NaN where that has no cell."""
        start, end = self.lowest.min(axis=0), self.highest.max(axis=0)
        x = start[0] + (np.arange(columns) + 0.5) / columns * (end - start)[0]
        z = start[2] + (np.arange(rows) + 0.5) / rows * (end - start)[2]
        grid = np.full((rows, columns), np.nan)
        for cell in np.flatnonzero((self.lowest[:, 1] <= 1e-6) & (self.highest[:, 1] > 1e-6)):
            box = np.array([self.lowest[cell], self.highest[cell]])
            grid[slice(*z.searchsorted(box[:, 2])), slice(*x.searchsorted(box[:, 0]))] = values[
                cell
            ]
        return grid
