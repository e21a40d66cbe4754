"""`flamecheck limits`."""

import math
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

import click

from checker.cli import conventions as cli
from checker.cli.sources import SourceOptions, source_options

if TYPE_CHECKING:
    from checker.inputs.designs import Design
    from checker.report.blocks import Block


@dataclass(frozen=True)
class LimitsOptions(SourceOptions):
    """The command's argument and options."""

    design: Path
    fields: tuple[str, ...]
    with_table: bool
    charges: tuple[str, ...]
    heights: tuple[str, ...]
    steps: tuple[str, ...]


@click.command(
    "limits", short_help="Find the largest charge, the smallest room, or any other limit."
)
@click.argument("design", type=cli.PATH)
@cli.standard_option
@cli.rules_option
@click.option(
    "--for",
    "fields",
    multiple=True,
    metavar="FIELD",
    help="Find the range of a numeric input, such as circulation_airflow. Repeatable.",
)
@click.option(
    "--table", "with_table", is_flag=True, help="Add the tables of an installation manual."
)
@click.option(
    "--charge",
    "charges",
    multiple=True,
    metavar="MASS",
    help='A row of those tables, such as "2 kg".',
)
@click.option(
    "--height",
    "heights",
    multiple=True,
    metavar="LENGTH",
    help="A release height as a column of them.",
)
@click.option(
    "--step",
    "steps",
    multiple=True,
    metavar="QUANTITY",
    help='What to round their figures to, such as "0.5 m2" or "10 cfm". A mass spaces the rows. Repeatable.',
)
@source_options
@cli.format_option
@cli.outputs_option("Also write the tables (.xlsx, .csv, .html, .pdf, .json).")
@cli.gathered_into(LimitsOptions)
def command(options: LimitsOptions) -> None:
    """Find the largest charge for DESIGN's rooms, and the smallest room for its charge.

    DESIGN may also be a project or a table, whose rooms or rows each get both limits.

    Only the rules that limit the charge are searched, so run "check" as well. If --standard
    names a pack that limits the risk, the limits are those at which the risk reaches its threshold.
    --for searches the risk whenever the design is checked against such a pack.

    Exit codes: 0 a limit was found or there is none, 2 bad input, 3 it could not be found.
    """
    from checker.inputs.tables.files import is_table

    with options.writing():
        if not options.picks_one(options.design) and is_table(options.design):
            code = _of_table(options)
        else:
            design, reading = options.load(options.design)
            code = (_of_project if design.systems else _of_design)(options, design, reading)
    raise SystemExit(code)


def _of_design(options: LimitsOptions, design: "Design", reading: "list[Block]") -> int:
    from checker.api.limits import find_limits

    report = find_limits(
        design,
        options.standards,
        solve_for=options.fields,
        table=options.with_table,
        charges=options.charges,
        heights=options.heights,
        steps=options.steps,
        rules=options.library,
    )
    for output in options.outputs:
        report.save(output)
    cli.answer(options.output_format, report.to_dict, chain(reading, report.parts()))
    return 0 if report.is_answered else cli.UNDECIDED


def _require_no_request(options: LimitsOptions, option: str) -> None:
    if options.fields or options.with_table or options.charges or options.heights or options.steps:
        raise click.UsageError(f"--for and --table are for one design; pick it with {option}.")


def _of_project(options: LimitsOptions, design: "Design", reading: "list[Block]") -> int:
    from checker.api.single import check
    from checker.report.blocks import Text
    from checker.report.sections.limits_view import JUDGED_ALONE, schedule_json, schedule_table

    _require_no_request(options, "--system")
    report = check(design, options.standards, rules=options.library)
    project = report.assessment
    for output in options.outputs:
        report.save(output)
    if options.output_format == "json":
        cli.show_json({"schedule": schedule_json(project), "warnings": list(project.warnings)})
    else:
        schedule = schedule_table(project.schedule, project.units)
        notes = map(Text, (JUDGED_ALONE, *project.warnings))
        cli.show([*reading, Text(project.name, "strong"), schedule, *notes])
    is_open = any(
        math.isnan(row.allowed_charge) and math.isnan(row.least_area) for row in project.schedule
    )
    return cli.UNDECIDED if is_open else 0


def _of_table(options: LimitsOptions) -> int:
    _require_no_request(options, "--row")
    summary = options.summary([options.design], (), False, math.inf)
    cli.answer(options.output_format, summary.to_dict, summary.parts(with_limits=True))
    if summary.verdict == "error":
        return cli.BAD_INPUT
    return cli.UNDECIDED if summary.without_limits or summary.run.unread else 0
