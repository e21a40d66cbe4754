"""The probits that HyRAM+ lists, including those that no result uses, to compare with its test values."""

import math

from checker.models.explosion import LUNG_HSE, TSAO_PERRY

# Each pair is a and b in Y = a + b ln(dose), with the dose in s (W/m²)^(4/3).
THERMAL = {
    "eisenberg": (-38.48, 2.56),
    "tsao-perry": TSAO_PERRY,
    "tno": (-37.23, 2.56),
    "lees": (-29.02 + 1.99 * math.log(0.5), 1.99),
}
# Each pair is a and b in Y = a + b ln(P), with P in Pa.
PRESSURE = {"lung-eisenberg": (-77.1, 6.91), "lung-hse": LUNG_HSE}


def head_impact(pressure: float, impulse: float) -> float:
    """Return the probit of head impact: Y = 5 - 8.49 ln(2430/P + 4e8/(P I)), with the impulse I in Pa s."""
    return 5 - 8.49 * math.log(2430 / pressure + 4e8 / (pressure * impulse))


def collapse(pressure: float, impulse: float) -> float:
    """Return the probit of a building's collapse: Y = 5 - 0.22 ln((40000/P)^7.4 + (460/I)^11.3)."""
    return 5 - 0.22 * math.log((40_000 / pressure) ** 7.4 + (460 / impulse) ** 11.3)
