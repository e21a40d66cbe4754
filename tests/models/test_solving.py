import numpy as np
import pytest

from checker.models.arrays import solve_tridiagonal


@pytest.mark.parametrize("rows", [1, 2, 12, 13, 24, 37, 96])
@pytest.mark.parametrize("columns", [1, 5, 300])
@pytest.mark.parametrize("sides", [(), (2,)])
def test_a_tridiagonal_solve_agrees_with_a_dense_one(rows, columns, sides):
    random = np.random.default_rng(rows)
    down, up = 10.0 ** random.uniform(-3, 3, (2, rows - 1, columns))
    diagonal = np.full((rows, columns), 0.01)
    diagonal[:-1] += down
    diagonal[1:] += up
    values = random.random((*sides, rows, columns))
    found = solve_tridiagonal(down, diagonal.copy(), up, values.copy())
    for n in (0, columns - 1):
        dense = np.diag(diagonal[:, n]) - np.diag(down[:, n], -1) - np.diag(up[:, n], 1)
        assert found[..., n] == pytest.approx(np.linalg.solve(dense, values[..., n].T).T, rel=1e-8)
