"""`flamecheck verify`."""

from dataclasses import asdict
from pathlib import Path

import click

from checker.cli import conventions as cli


@click.command("verify", short_help="Compute a saved report again.")
@click.argument("report", type=cli.PATH)
@click.option(
    "--design",
    type=cli.PATH,
    metavar="FILE",
    help="Also compare the report's inputs with this design.",
)
@cli.rules_option
@cli.format_option
def command(report: Path, design: Path | None, rules: tuple[Path, ...], output_format: str) -> None:
    """Say whether the result, inputs or rules of REPORT (.json, .html or .pdf) differ.

    This is no signature: it cannot tell who made the report, or whether its inputs are true.
    Exits 0 if all match, and 1 if not.
    """
    from checker.api.verification import verify
    from checker.report.formats.console import indented, text
    from checker.report.wording import counted

    found = verify(report, rules=rules, design=design)
    if output_format == "json":
        cli.show_json({"matches": bool(found)} | asdict(found))
        raise SystemExit(0 if found else 1)
    headline = "The report matches" if found else "The report does not match"
    if found.not_compared:
        count = counted(len(found.not_compared), "attachment")
        headline += f", {'but' if found else 'and'} {count} could not be compared"
    cli.show([text(f"{headline}.{' That is no signature.' if found else ''}", "bold")])
    parts = {"Inputs": found.inputs, "Rules": found.rules, "Result": found.result}
    for part, lines in (parts | ({"Design file": found.design} if design else {})).items():
        cli.show(
            [
                text(f"{part}: {'DIFFERENT' if lines else 'no difference found'}"),
                *(indented(text(line)) for line in lines),
            ]
        )
    cli.show(map(text, found.notes))
    raise SystemExit(0 if found else 1)
