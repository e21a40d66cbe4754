"""Compare the room model with the stored results of OpenFOAM, in a table and a plot."""

from collections.abc import Iterator

from checker.report.charts.svg_plot import BLUE, DASHES, INK, RED, WIDTH, Axis, Plot, Style, figure
from scripts.validation.layout import prose, table
from scripts.write_docs import DOCS
from tests.validation import cfd_rooms
from tests.validation.cfd_rooms import ROWS, TURBULENCE, compared
from tests.validation.test_cfd_rooms import HELD_OUT

_PLOT = "cfd-comparison.svg"
_COLUMNS = 3
_WIDTH = WIDTH / _COLUMNS


def _room_plot(name: str, column: int, with_legend: bool) -> Plot:
    room, row = compared(name), ROWS[name]
    laminar, turbulent, model = (each / room.lfl for each in (*room.cfd_profiles, room.profile))
    top = min(3 * max(room.cfd_volumes) / float(row["area_m2"]), float(row["height_m"]))
    plot = Plot(
        Axis(0, 1.05 * max(laminar.max(), turbulent.max(), model.max()), "Multiples of the LFL"),
        Axis(0, top, "Height, m"),
        110,
        title=f"{name}: {row['refrigerant']} from {row['release_m']} m",
        start=column * _WIDTH,
        end=(column + 1) * _WIDTH,
    )
    plot.vertical_line(1, Style(INK, width=0.7))
    for profile, label, style in (
        (laminar, "CFD, laminar", Style("#e69f00")),
        (turbulent, "CFD, k-epsilon", Style(RED, DASHES[1])),
        (model, "Room model", Style(BLUE)),
    ):
        plot.series(profile, room.heights, style, label if with_legend else "")
    return plot


def _plot() -> None:
    """Draw the concentration by height as the leak ends, in each room that was held out."""
    plots = [_room_plot(name, n % _COLUMNS, n == 0) for n, name in enumerate(HELD_OUT)]
    svg = figure(*(plots[n : n + _COLUMNS] for n in range(0, len(plots), _COLUMNS)))
    # The page may be shown on a dark ground.
    svg = svg.replace("<svg ", '<svg style="background: white" ')
    (DOCS / _PLOT).write_text(svg + "\n", encoding="utf-8")


def _row(name: str) -> list[object]:
    room, row = compared(name), ROWS[name]
    air = [
        f"{kind} {row[f'{kind}_m3_h']} m³/h"
        for kind in ("fan", "exhaust")
        if float(row[f"{kind}_m3_h"])
    ]
    leak = f"{row['mass_kg']} kg of {row['refrigerant']} from {row['release_m']} m in {row['leak_s']} s"
    return [
        f"{name}, {row['half']}",
        ", ".join([f"{row['area_m2']} m² × {row['height_m']} m", *air]),
        leak,
        *room.cfd_volumes,
        room.volume,
        "yes" if room.is_in_band else "**no**",
        ", ".join(f"**{height:.2f} m**" for height in room.called_clear) or "none",
    ]


def blocks() -> Iterator[str]:
    """Yield the headings, paragraphs and tables of this section."""
    _plot()
    laminar, turbulent = (float(abs(cfd_rooms.helium_errors(each)).max()) for each in TURBULENCE)
    inside = sum(compared(name).is_in_band for name in HELD_OUT)
    yield "## Rooms: comparison with CFD"
    yield prose(f"""
        **This compares two calculations. No refrigerant was measured.** `python -m scripts.write_cfd_reference` runs
        {len(ROWS)} empty rooms in OpenFOAM v1912, as [`cfd export`](cfd.md) sets them up, laminar and with k-epsilon. The
        meshes are coarse, and were not refined to convergence. For the first ten minutes of NIST's helium test, the largest
        error of this CFD is {laminar:.1f} percentage points laminar and {turbulent:.1f} with k-epsilon, at the top sensor, which read 14 %.

        Three constants of the room model were fitted to half of the rooms: the length and the depth over which the current
        along the floor draws in air, and how far a fan's jet lifts gas. The other half was held out. A room is in the band if
        the model's flammable volume, as the leak ends, is at least 0.9 of the lower CFD figure and at most 1.5 times the
        higher. Of the {len(HELD_OUT)} rooms that were held out, {inside} are.
        """)
    yield f"![Concentration by height as the leak ends, in the rooms that were held out]({_PLOT})"
    yield table(
        [
            *(
                "Room",
                "Size",
                "Leak",
                "Laminar, m³",
                "k-epsilon, m³",
                "Room model, m³",
                "In the band",
            ),
            "Flammable in both runs, but called clear",
        ],
        map(_row, sorted(ROWS, key=lambda name: name not in HELD_OUT)),
    )
    yield prose("""
        Two rooms miss, both on the unsafe side and both by one slice of 5 cm at the top of the layer.

        - **Room 12 has an exhaust at the height of the layer's top.** The model's exhaust takes gas from that height alone,
          which cuts the layer off sharply. In CFD it also draws in leaner air from above, so about a tenth more gas stays.
        - **Room 19 has a fan.** It holds the same gas in both calculations, but CFD lifts the edge of the layer a little higher.

        The risk takes every layer to be 1.5 times as deep as the model finds, which covers both runs in all the rooms.
        Credit for a fan or an exhaust always needs a review. So does a layer in a room, or of a gas, that is
        [unlike those compared](methods.md#dispersion).
        """)
