"""`flamecheck verify`."""

from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

import click

from checker.cli import conventions as cli

if TYPE_CHECKING:
    from checker.api.verification import Verification
    from checker.report.blocks import Block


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

    found = verify(report, rules=rules, design=design)
    data = {"matches": bool(found)} | asdict(found)
    cli.answer(output_format, lambda: data, _parts(found, with_design=bool(design)))
    raise SystemExit(0 if found else 1)


def _parts(found: "Verification", with_design: bool) -> "Iterator[Block]":
    from checker.report.blocks import Items, Text
    from checker.report.wording import counted

    headline = "The report matches" if found else "The report does not match"
    if found.not_compared:
        count = counted(len(found.not_compared), "attachment")
        headline += f", {'but' if found else 'and'} {count} could not be compared"
    yield Text(f"{headline}.{' That is no signature.' if found else ''}", "strong")
    parts = {"Inputs": found.inputs, "Rules": found.rules, "Result": found.result}
    for part, lines in (parts | ({"Design file": found.design} if with_design else {})).items():
        yield Text(f"{part}: {'DIFFERENT' if lines else 'no difference found'}")
        yield Items(list(map(Text, lines)))
    yield from map(Text, found.notes)
