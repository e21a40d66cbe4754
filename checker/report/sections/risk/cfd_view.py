"""Clouds from CFD, as sentences and as a table beside the room model's."""

from collections.abc import Iterator, Sequence

from checker.report.blocks import Table
from checker.report.wording import number_text, percent_text, quantity_text
from checker.risk.imported_clouds import CfdCloud, CfdRoom, Comparison, Figures, Names
from checker.risk.results import LeakResult
from checker.units.dimensions import AREA, LENGTH, MASS, TIME, VOLUME
from checker.units.display import in_unit


def room_sentence(room: CfdRoom, names: Names, units: str) -> str:
    """Say what a case stands for."""

    def airflow(what: str, always: float, later: float) -> Iterator[str]:
        if always:
            yield f"{what} {quantity_text(always, VOLUME / TIME, units)}"
        if later:
            start = quantity_text(room.start, TIME, units)
            yield f"{what} {quantity_text(later, VOLUME / TIME, units)} after {start}"

    flows = [
        *airflow("a fan of", room.fan, room.extra_fan),
        *airflow("an extraction of", room.ventilation, room.extra_ventilation),
    ]
    return (
        f"{names.leak}: {quantity_text(room.mass, MASS, units)} of {names.refrigerant} in "
        f"{quantity_text(room.leak_time, TIME, units)}, from a height of "
        f"{quantity_text(room.release_height, LENGTH, units)}, into {names.space} "
        f"({quantity_text(room.area, AREA, units)}, {quantity_text(room.height, LENGTH, units)} high), "
        f"with {' and '.join(flows) or 'still air'}."
    )


def run_sentences(cloud: CfdCloud, units: str) -> Iterator[str]:
    """Say what a run was made for, how it was made, and what it found."""
    run, volume = cloud.run, cloud.flammable_volumes[cloud.leak_end]
    yield room_sentence(cloud.room, cloud.names, units)
    yield (
        f"OpenFOAM ({run.turbulence}, {run.cells:,} cells) finds "
        f"{quantity_text(volume, VOLUME, units)} flammable as the leak ends. The gas balances to within "
        f"{percent_text(abs(run.mass_error), 2, 'up')}."
    )
    if run.changed_files:
        yield f"These files of the case are not as flamecheck writes them: {', '.join(run.changed_files)}."


def imported_lines(leaks: Sequence[LeakResult], units: str) -> Iterator[str]:
    """Describe each imported run that is used."""
    for each in (each for leak in leaks for each in leak.imported if each.imported):
        yield f"Imported from {each.file}. {' '.join(run_sentences(each.cloud, units))}"


def imported_table(leaks: Sequence[LeakResult], units: str) -> Table:
    """Set each imported cloud beside the room model's for the same scenario."""
    unit = "ft³" if units == "ip" else "m³"

    def row(leak: LeakResult, each: Comparison, model: str, found: Figures) -> dict[str, str]:
        room = each.cloud.room
        fans = ", with fans working" if room.has_fan or room.extra_ventilation else ""
        summed = number_text(in_unit(found.volume_time / 60, unit))
        return {
            "Leak": f"{leak.name} ({leak.stage}, {each.cloud.names.space}){fans}",
            "Cloud": model,
            "Flammable as the leak ends": quantity_text(found.end_volume, VOLUME, units),
            "Flammable time": quantity_text(found.time, TIME, units),
            "Flammable volume, summed over time": f"{summed} {unit} min",
        }

    rows = [
        row(leak, each, model, found)
        for leak in leaks
        for each in leak.imported
        for model, found in (
            (f"CFD, {each.cloud.run.turbulence} (used)", each.imported),
            ("Room model, same case", each.fast),
        )
        if found
    ]
    return Table.of("Imported clouds beside the room model", rows)
