"""The leak and the room that a CFD case stands for."""

from dataclasses import dataclass

from checker.models.gas import AIR_MOLAR_MASS, vapour_density


@dataclass(frozen=True)
class Names:
    """What the design calls itself, the leak, the room and the gas."""

    design: str
    leak: str
    space: str
    refrigerant: str


@dataclass(frozen=True)
class CfdRoom:
    """One scenario of the room model, in SI units. The names are those of `Scenarios`.

    A cloud from CFD holds only for a scenario that has all of these values.
    """

    area: float
    height: float
    release_height: float
    outlet_height: float
    gas_flow: float
    leak_time: float
    buoyancy: float
    lfl: float
    opening: float
    opening_length: float
    exit_concentration: float = 1.0
    ventilation: float = 0.0
    extra_ventilation: float = 0.0
    fan: float = 0.0
    extra_fan: float = 0.0
    start: float = 0.0

    @property
    def molar_mass(self) -> float:
        """Return the molar mass of the gas (kg/mol)."""
        return (1 + self.buoyancy) * AIR_MOLAR_MASS

    @property
    def rate(self) -> float:
        """Return the leak rate (kg/s)."""
        return self.gas_flow * float(vapour_density(self.molar_mass))

    @property
    def mass(self) -> float:
        """Return the mass that is released (kg)."""
        return self.rate * self.leak_time

    @property
    def has_airflow(self) -> bool:
        return self.ventilation + self.extra_ventilation > 0

    @property
    def has_fan(self) -> bool:
        return self.fan + self.extra_fan > 0
