"""Compare the room model with light gases that were measured in vented spaces."""

from collections.abc import Iterator

from scripts.validation.layout import prose, table
from tests.validation import test_ventilated_rooms as vented


def _span(values: list[float], form: str) -> str:
    return f"{min(values):{form}} to {max(values):{form}}".replace("-", "−")


def blocks() -> Iterator[str]:
    """Yield the headings, paragraphs and tables of this section."""
    yield "## Rooms: against measurements with openings and an exhaust"
    yield prose(f"""
        The flow through a low and a high opening depends on their discharge coefficient. Each table gives the model
        with the coefficient of the test, and with the {vented.CREDITED:g} that flamecheck credits. The second
        reads high on purpose.

        NIST Technical Note 1694 also has the helium box with two vents. NIST's own coefficient for them is
        {vented.NIST_COEFFICIENT:.2f}. Each cell is the range of the error at three heights and three times, in percentage
        points.
        """)
    coefficients = (vented.NIST_COEFFICIENT, vented.CREDITED)
    yield table(
        ["Test", "With NIST's coefficient", "As credited"],
        (
            [test, *(_span([*vented.nist_errors(test, c).ravel()], "+.1f") for c in coefficients)]
            for test in vented.NIST
        ),
    )
    yield prose("""
        Merilo and others (2011) released hydrogen in a garage of 60 m³. Bernard-Michel and Houssin-Agbomson (2017)
        did so in two boxes with wide vents. Both sets of readings are as Sandia took them from the figures for HyRAM+.
        The cells are the model divided by the reading. With the textbook coefficient the model reads too low in the boxes,
        which is why openings get a sixth of it.
        """)
    coefficients = (vented.TEXTBOOK, vented.CREDITED)
    garage = (
        [
            f"Garage, {rate} kg/h from {height} m, {'exhaust' if exhaust else 'two vents'}",
            *(_span([*vented.garage_ratios(test, c)], ".2f") for c in coefficients),
        ]
        for test, (rate, height, exhaust, *_) in vented.GARAGE.items()
    )
    boxes = (
        [
            f"Box {box[0]} m high, {box[2]} L/min from {box[1]} mm",
            *(f"{vented.box_ratio(box, c):.2f}" for c in coefficients),
        ]
        for box in vented.BOXES
    )
    yield table(["Test", f"With {vented.TEXTBOOK}", "As credited"], [*garage, *boxes])
