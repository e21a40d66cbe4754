"""`flamecheck check`."""

import os
from dataclasses import dataclass
from datetime import datetime
from itertools import chain
from pathlib import Path

import click

from checker.cli import conventions as cli
from checker.cli.sources import SourceOptions, source_options


@dataclass(frozen=True)
class CheckOptions(SourceOptions):
    """The command's arguments and options."""

    designs: tuple[Path, ...]
    strict: bool
    # For one design's report.
    verbose: bool
    annex: bool
    open_items: bool
    assessor: str
    date: datetime | None
    templates: Path | None
    # For tables and sweeps.
    sweep: tuple[str, ...]


@click.command("check", short_help="Check a design, or a whole catalogue.")
@click.argument(
    "designs",
    type=cli.PATH,
    nargs=-1,
    required=True,
    metavar="DESIGN...",
    callback=cli.with_wildcards,
)
@cli.standard_option
@cli.rules_option
@click.option(
    "--strict", is_flag=True, help="Make a pass that rests on an unconfirmed value a review."
)
@click.option("-v", "--verbose", is_flag=True, help="Print every rule, with its working.")
@click.option(
    "--annex", is_flag=True, help="Add the whole working to a PDF, and unfold it in HTML."
)
@click.option(
    "--open-items", is_flag=True, help="Print only the evidence that is still to be given."
)
@click.option("--assessor", default="", metavar="NAME", help="Who made the assessment.")
@cli.date_option
@click.option("--templates", type=cli.PATH, metavar="DIR", help="Your own logo and templates.")
@source_options
@click.option(
    "--sweep",
    multiple=True,
    metavar="FIELD=VALUES",
    help='Try each value, as in "area=10 to 40 m2 step 5" or "refrigerant=R-290,R-32". Repeatable.',
)
@cli.format_option
@cli.outputs_option(
    "Also write reports (.html, .pdf, .json, .txt) or results (.xlsx, .csv, .tsv, JUnit .xml)."
)
@cli.gathered_into(CheckOptions)
def command(options: CheckOptions) -> None:
    """Check DESIGN against the standards that it names.

    DESIGN is a YAML or JSON file, several of them, a folder, or a table (.xlsx, .csv, .tsv) with
    a design in each row. A file with several systems is a project, and gets one report.

    Exit codes: 0 pass, 1 fail, 2 bad input, 3 incomplete, review or not applicable.
    """
    with options.writing():
        verdict = _check_many(options) if _is_many(options) else _check_one(options)
    raise SystemExit(cli.exit_code(verdict))


def _is_many(options: CheckOptions) -> bool:
    """Return whether the command asks for a table of results, and not for one design's report."""
    from checker.designs.loading import is_project
    from checker.inputs.tables.files import is_table
    from checker.report.output_files import SHEET_ENDINGS

    first, *others = options.designs
    if options.picks_one(first):
        if others or options.sweep:
            raise click.UsageError(
                "--row, --group and --system take one table or project, and no --sweep."
            )
        return False
    if options.sweep and not others and not is_table(first) and is_project(first):
        raise click.UsageError(
            '--sweep takes a design, and not a project. "limits --system NAME --for FIELD" gives '
            "the range of an input for one system."
        )
    is_folder = os.path.isdir(first)  # noqa: PTH112 (it never raises)
    if others or options.sweep or options.columns or is_table(first) or is_folder:
        return True
    # For a project, a workbook or a CSV file holds its schedule.
    endings = {output.suffix.lower() for output in options.outputs}
    return ".xml" in endings or (not endings.isdisjoint(SHEET_ENDINGS) and not is_project(first))


def _check_many(options: CheckOptions) -> str:
    from checker.api.catalogue import MAX_SEARCHED

    if options.open_items or options.templates or options.assessor or options.date or options.annex:
        raise click.UsageError(
            "--open-items, --annex, --templates, --assessor and --date are for one design's report."
        )
    summary = options.summary(options.designs, options.sweep, options.strict, MAX_SEARCHED)
    cli.answer(options.output_format, summary.to_dict, summary.parts())
    return summary.verdict


def _check_one(options: CheckOptions) -> str:
    from checker.api.single import check
    from checker.report.sections.open_items import open_items_block

    assessor = options.assessor.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
    design, reading = options.load(options.designs[0])
    report = check(
        design,
        options.standards,
        rules=options.library,
        strict=options.strict,
        assessor=assessor,
        date=options.date.date() if options.date else None,
        templates=options.templates,
        annex=options.annex,
    )
    for output in options.outputs:
        report.save(output)
    if options.open_items:
        click.echo(open_items_block(report.assessment, report.library).encode(), nl=False)
    else:
        parts = chain(reading, report.parts(options.verbose))
        cli.answer(options.output_format, report.to_dict, parts)
    return report.verdict
