"""`flamecheck fleet`."""

import math
from pathlib import Path

import click

from checker.cli import conventions as cli


def _read(option: str, text: str, **declaration: str) -> float:
    from checker.inputs.declarations import declare
    from checker.inputs.documents import node_of
    from checker.problems import Location, Problems

    problems, value = Problems(), 0.0
    with problems.at(Location(option)):
        value = float(declare(option, node_of(declaration, Location(option))).read(text))
    problems.raise_if_any()
    return value


@click.command("fleet", short_help="Find the units in service, and what their record proves.")
@click.argument("table", type=cli.PATH)
@click.option(
    "--charge-life",
    required=True,
    metavar="TIME",
    help='The mean life of a charge, or of a unit, such as "5 year".',
)
@click.option(
    "--life-curve",
    type=click.Choice(["uniform", "exponential", "fixed"]),
    default="uniform",
    show_default=True,
)
@click.option(
    "--incidents",
    type=click.IntRange(0, 10**7),
    metavar="N",
    help="How many incidents were reported.",
)
@click.option(
    "--confidence", default="95 %", show_default=True, metavar="P", help="Of each one-sided bound."
)
@click.option(
    "--predicted", multiple=True, metavar="FREQUENCY", help="A prediction to test. Repeatable."
)
@click.option("--threshold", metavar="FREQUENCY", help="The frequency to be shown, if not JRAIA's.")
@click.option(
    "--uncertainty",
    nargs=3,
    default=("10 %", "10 %", "30 %"),
    show_default=True,
    metavar="C c L",
    help="Of the consumption or sales, the charge and the life.",
)
@cli.table_options
@cli.format_option
def command(
    table: Path,
    charge_life: str,
    life_curve: str,
    incidents: int | None,
    confidence: str,
    predicted: tuple[str, ...],
    threshold: str | None,
    uncertainty: tuple[str, str, str],
    sheet: str,
    encoding: str,
    decimal: str,
    output_format: str,
) -> None:
    """Read TABLE, with the columns year, consumption and charge, or year and sales."""
    from checker.inputs.tables.files import TableOptions
    from checker.models.arrays import YEAR
    from checker.models.fleets import fleet
    from checker.problems import file_error
    from checker.report.sections.risk.record_view import FleetView
    from checker.risk.data import constant
    from checker.risk.field_record import FieldRecord
    from checker.studies.fleet_table import read_years

    life = _read("--charge-life", charge_life, type="time", min="1 year", max="200 year") / YEAR
    level = _read("--confidence", confidence, type="fraction", min="0.5", max="0.999999999")
    predictions = [(text, _read("--predicted", text, type="frequency")) for text in predicted]
    limit = constant("tolerable frequency")
    if threshold:
        limit = _read("--threshold", threshold, type="frequency", above="0 /year")
    amount, charge, of_life = (_read("--uncertainty", u, type="fraction") for u in uncertainty)
    if predicted and incidents is None:
        raise click.UsageError("--predicted needs --incidents.")
    years = read_years(table, TableOptions(sheet, encoding, decimal))
    of_units = amount if years.from_sales else math.hypot(amount, charge)
    found = fleet(years.charged, life, life_curve, of_units, of_life)
    if not (usage := float(found.usage[-1]) * YEAR):
        raise file_error(table, "puts no unit in service, so there is no record")
    record = None if incidents is None else FieldRecord(usage, incidents, level)
    view = FleetView(years, found, record, predictions, limit)
    cli.answer(output_format, view.to_dict, view.parts())
