"""`flamecheck diff`."""

from datetime import datetime
from pathlib import Path

import click

from checker.cli import conventions as cli


@click.command("diff", short_help="Say what changed between two designs or reports.")
@click.argument("before", type=cli.PATH)
@click.argument("after", type=cli.PATH)
@cli.rules_option
@cli.date_option
@cli.format_option
@cli.output_option("Also write .html, .pdf or .json.")
def command(
    before: Path,
    after: Path,
    rules: tuple[Path, ...],
    date: datetime | None,
    output_format: str,
    output: Path | None,
) -> None:
    """List the inputs, outcomes, margins, evidence and rules that differ from BEFORE to AFTER.

    Each is a design, or a saved report (.json, .html or .pdf). Exits 0 if they are alike, and 1 if not.
    """
    from checker.api.single import library_of
    from checker.api.verification import revision_report
    from checker.report.json.json_values import dumps
    from checker.report.output_files import kind_of_output, write_document, write_file

    kind = kind_of_output(output, (".html", ".pdf", ".json")) if output else ""
    library = library_of(rules)
    report = revision_report(before, after, library, date.date() if date else None)
    if output:
        inputs = [before, after, *library.own_files]
        if kind == ".json":
            write_file(output, dumps(report.to_dict()), inputs)
        else:
            write_document(output, report.document(), inputs)
        cli.say_written(output)
    cli.answer(output_format, report.to_dict, report.document().parts)
    raise SystemExit(1 if report.found else 0)
