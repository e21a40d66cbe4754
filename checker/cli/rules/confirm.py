"""`flamecheck rules confirm`."""

from pathlib import Path

import click

from checker.cli import conventions as cli


@click.command("confirm", short_help="Write a sheet of a design's unconfirmed values, to check.")
@click.argument("design", type=cli.PATH)
@cli.standard_option
@cli.rules_option
@click.option(
    "-o",
    "--output",
    type=cli.PATH,
    required=True,
    metavar="SHEET",
    help="The sheet, as .xlsx or .yaml.",
)
def command(
    design: Path, standards: tuple[str, ...], rules: tuple[Path, ...], output: Path
) -> None:
    """List each unconfirmed value or rule that DESIGN's verdict rests on.

    Someone who has the standards fills the sheet in. "--rules SHEET" then reads it, for any design.
    """
    from checker.api.single import check
    from checker.packs.sheets import CONFIRMATION_ENDINGS
    from checker.problems import file_error
    from checker.report.confirmation_sheet import confirmation_sheet
    from checker.report.json.saved_report import input_files
    from checker.report.output_files import kind_of_output
    from checker.report.wording import counted

    kind_of_output(output, CONFIRMATION_ENDINGS)
    if output.exists():
        raise file_error(output, "exists already, and may have been filled in; choose another name")
    report = check(design, standards, rules=rules)
    found, library = report.assessment, report.library
    sheet = confirmation_sheet(found, library)
    sheet.save(output, input_files(found.design, library))
    tables = f", and {counted(len(sheet.tables), 'table')} that you may supply"
    cli.say_lines(f"{counted(len(sheet.items), 'item')} to check{tables if sheet.tables else ''}.")
    cli.say_written(output)
