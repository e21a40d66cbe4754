"""The array types of the risk core."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Number = float | Floats

DAY = 86_400.0
YEAR = 365 * DAY
