"""Compare the leak and room models with measurements and with other calculations."""

from collections.abc import Iterator

from checker.models.plume import jet_mass_fraction
from scripts.validation.layout import change, prose, table
from tests.validation import test_leaks_and_harm as leaks
from tests.validation import test_room_dispersion as rooms


def _measurements() -> Iterator[str]:
    yield "## Rooms: against measurements"
    yield prose("""
        NIST Technical Note 1694 reports releases of helium in a box of 1.7 m³. Each row gives the largest error
        over seven sensors. The box is small and helium is a light gas, so this comparison alone does not validate
        the model for refrigerant leaks.
        """)
    yield table(
        ["Release height, m", "Time, s", "Largest error, percentage points"],
        (
            [
                height,
                time,
                max(abs(a - b) for a, b in zip(rooms.helium(height, time), read, strict=True)),
            ]
            for height, readings in rooms.NIST.items()
            for time, read in readings.items()
        ),
    )
    yield prose("""
        AIST published the outcomes of propane leaks in a full-size room. The masses and the release heights
        in this table are assumptions.
        """)
    fan = {"fan": 500 / 3600}
    cases = [
        ("288 g from 1.8 m", "no layer", 0.288, 1.8, {}),
        ("609 g from 2 m", "a layer for over an hour", 0.609, 2.0, {}),
        ("The same, with a fan", "no layer", 0.609, 2.0, fan),
    ]
    yield table(
        ["Case", "AIST", "Minutes with a flammable layer in flamecheck"],
        (
            [
                name,
                seen,
                float(
                    rooms.leak("R-290", mass, height, 14.58, opening=0.03, **more).layer_time / 60
                ),
            ]
            for name, seen, mass, height, more in cases
        ),
    )
    yield prose("""
        The formula for a jet gives an upper bound on the concentrations that were measured in hydrogen jets.
        The measurements are from Molkov (2012), and were taken from the copy in HyRAM+.
        """)
    yield table(
        ["Hole, mm", "Distance, m", "Measured mass fraction", "flamecheck"],
        (
            [1e3 * d, x, seen, float(jet_mass_fraction(d, rho, x, 1.204))]
            for d, rho, x, seen in leaks.JETS
        ),
    )


def _calculations() -> Iterator[str]:
    yield "## Rooms: against other calculations"
    yield prose("""
        None of these reference values is a measurement. The values that are marked as unconfirmed were not
        checked against a publication.
        """)
    wall = rooms.leak("R-290", 0.5, 1.8, 7.0)
    floor = rooms.leak("R-32", 1.0, 0.05, 7.0)
    rows = [
        ("Choked gas, kg/s", "CCPS, secondary", 0.09003, leaks.gas_leak()),
        ("Liquid, kg/s", "CCPS, secondary", 0.2169, leaks.liquid_leak()),
        (
            "Wall unit, 0.5 kg of R-290, m³ min",
            "a separate trial calculation",
            7789.0,
            float(wall.layer_volume_time / 60),
        ),
        ("The same", "CFD, unconfirmed", 7689.0, float(wall.volume_time / 60)),
        (
            "Floor unit, 1 kg of R-32, m³ min",
            "a separate trial calculation",
            95.0,
            float(floor.layer_volume_time / 60),
        ),
        ("The same", "CFD, unconfirmed", 137.0, float(floor.volume_time / 60)),
        *(
            (
                f"Failure on demand, {row[0]}",
                "IEC 61508-6, unconfirmed",
                row[-1],
                leaks.on_demand(*row[:-1]),
            )
            for row in leaks.PFD[::3]
        ),
    ]
    yield table(
        ["Case", "Source", "Reference value", "flamecheck", "Difference"],
        ([*row, change(row[3], row[2])] for row in rows),
    )
    yield "The probit functions match the test values of HyRAM+ to seven digits."


def blocks() -> Iterator[str]:
    """Yield the headings, paragraphs and tables of this section."""
    yield from _measurements()
    yield from _calculations()
