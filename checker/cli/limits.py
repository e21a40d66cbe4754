"""`flamecheck limits`."""

import datetime
import math
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

import click

from checker.cli import conventions as cli
from checker.cli.sources import SourceOptions, source_options

if TYPE_CHECKING:
    from checker.api.limits import LimitsRequest
    from checker.inputs.designs import Design
    from checker.packs.library import Library
    from checker.report.blocks import Block


@dataclass(frozen=True)
class LimitsOptions(SourceOptions):
    """The command's argument and options."""

    design: Path
    standards: tuple[str, ...]
    rules: tuple[Path, ...]
    fields: tuple[str, ...]
    with_table: bool
    charges: tuple[str, ...]
    heights: tuple[str, ...]
    steps: tuple[str, ...]
    output_format: str
    outputs: tuple[Path, ...]

    @property
    def request(self) -> "LimitsRequest":
        from checker.api.limits import LimitsRequest

        return LimitsRequest(
            self.standards, self.fields, self.with_table, self.charges, self.heights, self.steps
        )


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
    from checker.api.single import library_of
    from checker.inputs.tables.files import is_table
    from checker.report.output_files import require_writable

    for output in options.outputs:
        require_writable(output)
    library = library_of(options.rules)
    if not options.picks_one(options.design) and is_table(options.design):
        code = _of_table(options, library)
    else:
        design, reading = options.load(options.design, library)
        code = (_of_project if design.systems else _of_design)(options, library, design, reading)
    for output in options.outputs:
        cli.say_written(output)
    raise SystemExit(code)


def _of_design(
    options: LimitsOptions, library: "Library", design: "Design", reading: "list[Block]"
) -> int:
    from checker.api.limits import limits_of

    report = limits_of(design, library, options.request)
    for output in options.outputs:
        report.save(output)
    cli.answer(options.output_format, report.to_dict, chain(reading, report.parts()))
    return 0 if report.is_answered else cli.UNDECIDED


def _require_no_request(options: LimitsOptions, option: str) -> None:
    if options.fields or options.request.wants_manual:
        raise click.UsageError(f"--for and --table are for one design; pick it with {option}.")


def _of_project(
    options: LimitsOptions, library: "Library", design: "Design", reading: "list[Block]"
) -> int:
    from checker.api.single import report_on
    from checker.report.blocks import Text
    from checker.report.json.saved_report import ReportHeading
    from checker.report.sections.project_view import JUDGED_ALONE, schedule_json, schedule_table

    _require_no_request(options, "--system")
    heading = ReportHeading(str(datetime.date.today()), "")
    report = report_on(design, library, options.standards, False, heading, None)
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


def _of_table(options: LimitsOptions, library: "Library") -> int:
    from checker.api.catalogue import CatalogueRequest, summary_of
    from checker.studies.catalogue.runs import Job

    _require_no_request(options, "--row")
    output = cli.only_output(options.outputs)
    request = CatalogueRequest([options.design], options.base, (), options.table, output)
    summary = summary_of(request, Job(library, options.standards, False, {}, math.inf))
    cli.answer(options.output_format, summary.as_json, summary.parts(with_limits=True))
    if summary.verdict == "error":
        return cli.BAD_INPUT
    return cli.UNDECIDED if summary.without_limits or summary.run.unread else 0
