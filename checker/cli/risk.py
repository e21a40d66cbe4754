"""`flamecheck risk`."""

from pathlib import Path

import click

from checker.cli import conventions as cli


@click.command("risk", short_help="Work out a design's ignition frequency.")
@click.argument("design", type=cli.PATH)
@cli.rules_option
@cli.system_option
@click.option("-v", "--verbose", is_flag=True, help="Print every table, and not only the summary.")
@cli.format_option
def command(
    design: Path, rules: tuple[Path, ...], system: str, verbose: bool, output_format: str
) -> None:
    """Run the risk core on DESIGN, with no rules and no verdict.

    Exit codes: 0 the frequency was found, 2 bad input, 3 something is missing.
    """
    from checker.api.risk import assess_risk

    risk = assess_risk(design, system=system, rules=rules)
    cli.answer(output_format, risk.to_dict, risk.parts(verbose))
    raise SystemExit(cli.UNDECIDED if risk.ignition_frequency is None else 0)
