"""Compare the risk in rooms with Colbourne's examples, and say what is left untested."""

from collections.abc import Iterator

from checker.units.display import format_number
from scripts.validation.layout import prose, table
from tests.validation import test_colbourne as colbourne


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
    floor, window, wall = (
        format_number(colbourne.in_room_of(f"{each}-basic", 10), digits=2)
        for each in ("floor", "window", "wall")
    )
    yield prose(f"""
        **In the assumed room, the basic units do not rank as published.** The floor unit is the worst, but the window
        unit forms no layer and comes out a little better than the wall unit. In a room of 10 m² it forms one, and the
        order is the published one: floor {floor}, window {window}, wall {wall}. Each unit with measures is
        better than its basic twin. The three units with measures do not rank as published among themselves.

        **The units with measures depend on what tightness means, which the source does not say.** The examples take
        it to make every leak ten times rarer and ten times slower. If it only makes leaks rarer, the window unit with
        measures is worse than the basic one. The first reading was adopted after the second gave a wrong order, so this
        ranking is no independent test.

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
    yield from _colbourne()
    yield "## Rooms: untested and unresolved"
    yield prose("""
        - No concentration of a refrigerant in a room has been measured for this model. Furniture, heat and cold mist are
          in neither the model nor the CFD.
        - Fans were compared with three rooms of CFD. Exhausts were compared with three, and with one test with hydrogen.
          Openings were compared only for light gases, and enclosures and outdoor units with nothing. A person must review a
          result that takes credit for one of them.
        - With twice as many layers in the model, the result changes by less than 2 %. The exception is a room
          whose final concentration is within a few per cent of the LFL. There, a change of 6 % has been seen.
        - The correlations for explosion venting give several times the measured values. None of them was checked
          for class 2L.
        """)
