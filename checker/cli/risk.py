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
    from checker.api.single import as_design, library_of
    from checker.report.risk_report import risk_report

    library = library_of(rules)
    report = risk_report(as_design(design, library, system), library)
    if output_format == "json":
        cli.show_json(report.to_dict())
    else:
        cli.show(report.parts(verbose))
    raise SystemExit(cli.UNDECIDED if report.risk.ignition_frequency is None else 0)
