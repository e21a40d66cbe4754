"""Find the outline of the part of a grid that is above a level, by marching squares."""

from collections.abc import Iterator

import numpy as np

from checker.distributions import Floats, Mask

# A point of the grid is its row and its column. An outline crosses edges, each of which joins a
# point inside to a point outside.
_Point = tuple[int, int]
_Edge = tuple[_Point, _Point]


def outlines(xs: Floats, ys: Floats, values: Floats, level: float) -> Iterator[Floats]:
    """Yield each closed outline, as a row of x and a row of y. A hole has an outline of its own.

    `values` has a row for each of `ys`. NaN is below every level.
    """
    # A border of NaN closes the outlines along the sides of the grid.
    values = np.pad(values, 1, constant_values=np.nan)
    xs, ys = np.pad(xs, 1, "edge"), np.pad(ys, 1, "edge")
    following = dict(_crossings(values > level))
    while following:
        edges = [next(iter(following))]
        while (edge := following.pop(edges[-1])) != edges[0]:
            edges.append(edge)
        (row, column), (far_row, far_column) = np.array(edges).transpose(1, 2, 0)
        inside = values[row, column]
        share = np.nan_to_num((inside - level) / (inside - values[far_row, far_column]))
        yield np.array(
            [
                xs[column] + share * (xs[far_column] - xs[column]),
                ys[row] + share * (ys[far_row] - ys[row]),
            ]
        )


def _crossings(is_inside: Mask) -> Iterator[tuple[_Edge, _Edge]]:
    """Yield the edge by which an outline enters a square, with the edge by which it leaves."""
    count = sum(
        each.astype(np.intp)
        for rows in (is_inside[:-1], is_inside[1:])
        for each in (rows[:, :-1], rows[:, 1:])
    )
    inside = is_inside.tolist()
    for row, column in np.argwhere((count > 0) & (count < 4)).tolist():
        corners = [(row, column), (row, column + 1), (row + 1, column + 1), (row + 1, column)]
        own = [inside[r][c] for r, c in corners]
        for first in (n for n in range(4) if own[n] and not own[n - 1]):
            after = next(n % 4 for n in range(first, first + 4) if not own[n % 4])
            yield (corners[first], corners[first - 1]), (corners[after - 1], corners[after])
