"""Write standards/risk/leak-fluxes.csv with CoolProp, so that a risk assessment need not import CoolProp."""

import csv
from contextlib import suppress

from CoolProp.CoolProp import PropsSI

from checker import shipped
from checker.models.fluids import coolprop_name
from checker.packs.library import open_library
from scripts import leak_flux as leaks

GAS_CONSTANT = 8.314462618


def fluxes(fluid: str, kelvin: float) -> list[float]:
    """Return a row: the flux and throat density of saturated vapour, and the lower and upper liquid flux."""

    def saturated(output: str, quality: int) -> float:
        return float(PropsSI(output, "T", kelvin, "Q", quality, fluid))

    heat_capacity = saturated("Cp0molar", 1)
    gamma = heat_capacity / (heat_capacity - GAS_CONSTANT)
    pressure = saturated("P", 1)
    density = saturated("D", 1)
    flux = float(leaks.vapour_flux(pressure, density, gamma))
    upper = float(leaks.liquid_flux(saturated("P", 0), saturated("D", 0)))
    # CoolProp finds no isentrope for a blend. The vapour flux is below the equilibrium flux, so it
    # serves as the lower bound there.
    lower = flux
    entropy = saturated("S", 0)
    with suppress(ValueError):
        if not fluid.endswith(".mix"):
            lower = leaks.equilibrium_flux(
                saturated("P", 0),
                lambda p: (
                    PropsSI("D", "P", p, "S", entropy, fluid),
                    PropsSI("H", "P", p, "S", entropy, fluid),
                ),
            )
    return [flux, float(leaks.throat_density(pressure, density, gamma)), lower, upper]


def main() -> None:
    data = open_library().refrigerants
    with (shipped.STANDARDS / "risk" / "leak-fluxes.csv").open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(
            [
                "refrigerant",
                "celsius",
                "vapour_kg_m2_s",
                "throat_kg_m3",
                "liquid_lower_kg_m2_s",
                "liquid_upper_kg_m2_s",
            ]
        )
        for name in (name for name in data.data if data.select(name, "lfl", (), "si")):
            fluid = coolprop_name(name)
            if data.select(name, "composition", (), "si"):
                fluid += ".mix"
            for celsius in range(-15, 66, 10):
                with suppress(ValueError):
                    row = fluxes(fluid, celsius + 273.15)
                    if row[0] > 0:
                        writer.writerow([name, celsius, *(f"{value:.5g}" for value in row)])


if __name__ == "__main__":
    main()
