"""The consequences of an ignition as tables: overpressure, heat and the harm that they cause."""

from collections.abc import Iterator

from checker.models import explosion
from checker.report.blocks import Table
from checker.report.wording import number_text, percent_text, quantity_text
from checker.risk.data import data_file
from checker.risk.results import Consequences, RiskResult
from checker.units.dimensions import LENGTH, MASS, PRESSURE
from checker.units.quantities import parse_quantity

# This is the thermal dose unit, 1 s (kW/m²)^(4/3), expressed in s (W/m²)^(4/3).
DOSE_UNIT = 1e4


def worst_consequences(risk: RiskResult) -> Consequences | None:
    """Return the consequences of the leak that gives the highest overpressure in a closed space."""
    found = [
        leak.consequences for leak in risk.leaks if leak.consequences and leak.consequences.mass
    ]
    return max(found, key=lambda consequences: consequences.blasts[0].closed, default=None)


def harm_at(scale: str, load: float) -> str:
    """Return the worst harm that `load` causes, on one of the scales in the data file "harm"."""
    reached = [
        node.text
        for threshold, node in data_file("harm")[scale].entries.items()
        if load >= parse_quantity(threshold).value
    ]
    return reached[-1] if reached else "below every threshold"


def _percent(coefficients: tuple[float, float], load: float) -> str:
    chance = explosion.chance(explosion.probit(coefficients, load))
    return percent_text(chance, 2) if chance >= 1e-4 else "under 0.01 %"


def consequence_tables(risk: RiskResult, units: str) -> Iterator[Table]:
    """Yield the tables of overpressure and of heat for the worst leak, if any leak can burn."""
    worst = worst_consequences(risk)
    if worst is None:
        return
    loads = []
    for blast in worst.blasts:
        loads.append((f"{blast.location}, closed", blast.closed))
        if blast.vented is not None:
            loads.append((f"{blast.location}, vented", blast.vented))
        loads += [
            (f"{quantity_text(distance, LENGTH, units)} outside its vent", pressure)
            for distance, pressure in blast.outside
        ]
    rows = (
        {
            "Where": where,
            "Overpressure": quantity_text(pressure, PRESSURE.difference, units),
            "People": harm_at("people", pressure),
            "Structures": harm_at("structures", pressure),
            "Burst eardrum": _percent(explosion.EARDRUM, pressure),
            "Death (HSE probit)": _percent(explosion.LUNG_HSE, pressure),
        }
        for where, pressure in loads
    )
    burning = f"{worst.leak}, burning as {quantity_text(worst.mass, MASS, units)} of propane"
    yield Table.of(f"Upper bounds on the overpressure: {burning}", rows)
    rows = (
        {
            "Distance": quantity_text(distance, LENGTH, units),
            "Dose, s (kW/m²)^(4/3)": number_text(dose / DOSE_UNIT),
            "Harm": harm_at("heat", dose / DOSE_UNIT),
            "Death (Tsao-Perry probit)": _percent(explosion.TSAO_PERRY, dose),
        }
        for distance, dose in worst.doses
    )
    yield Table.of("Its heat, as a fireball (extrapolated from far larger ones)", rows)
