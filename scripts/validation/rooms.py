"""Compare the leak and room models with measurements and with other calculations."""

from collections.abc import Iterator

from checker.models.plume import jet_mass_fraction
from scripts.validation.layout import change, prose, table
from tests.validation import test_colbourne as colbourne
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


def _colbourne() -> Iterator[str]:
    yield "## Rooms: against Colbourne's examples"
    yield prose("""
        Colbourne gives only the charge and the safety measures of each unit, and its ignition frequency in use.
        The examples assume a room of 20 m², and use the libraries `living-room` and `room-air-conditioner`.
        """)
    yield table(
        [
            "Design in `examples/colbourne/`",
            "Published ignitions per year",
            "flamecheck",
            "flamecheck ÷ published",
            "If tightness leaves the holes unchanged",
        ],
        (
            [
                name,
                published,
                colbourne.as_shipped(name),
                colbourne.as_shipped(name) / published,
                colbourne.with_holes_unchanged(name) if "measures" in name else "",
            ]
            for name, published in colbourne.PUBLISHED.items()
        ),
    )
    yield prose("""
        The basic units rank as published, and each unit with measures is better than its basic twin. The three
        units with measures do not rank as published among themselves.

        **The wall unit's result depends on what tightness means, which the source does not say.** The examples take
        it to make every leak ten times rarer and ten times slower. If it only makes leaks rarer, the larger charge
        forms a layer, and the unit with measures is worse than the basic one. The first reading was adopted after
        the second gave that result, so this ranking is no independent test.

        The next table puts all the sources of the room at one height. It shows how much the result depends on
        inputs that were not published.
        """)
    heights = (0.1, 0.3, 0.6, 1.2)
    yield table(
        ["Design", *(f"Sources at {height} m" for height in heights)],
        (
            [name, *(colbourne.with_sources_at(name, height) for height in heights)]
            for name in colbourne.PUBLISHED
        ),
    )


def blocks() -> Iterator[str]:
    """Yield the headings, paragraphs and tables of this section."""
    yield from _measurements()
    yield from _calculations()
    yield from _colbourne()
    yield "## Rooms: untested and unresolved"
    yield prose("""
        - The models for ventilation, fans, enclosures and outdoor units have not been tested against measurements.
          A person must review a result that takes credit for one of them.
        - For a release height of 0.6 m, the model finds a flammable layer on the floor at the charge that the
          standards' formula allows. Coarse CFD finds none, so the model is probably too cautious there.
        - With twice as many layers in the model, the result changes by less than 2 %. The exception is a room
          whose final concentration is within a few per cent of the LFL. There, a change of 6 % has been seen.
        - The correlations for explosion venting give several times the measured values. None of them was checked
          for class 2L.
        """)
