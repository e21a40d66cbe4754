"""`flamecheck check`."""

from pathlib import Path

import click

from checker.cli import conventions as cli


@click.command("check", short_help="Check a design and report on it.")
@click.argument("design", type=cli.PATH)
@cli.standard_option
@cli.rules_option
@click.option(
    "--strict", is_flag=True, help="Make a pass that rests on an unconfirmed value a review."
)
@click.option("-v", "--verbose", is_flag=True, help="Print every rule, with its working.")
@cli.format_option
@cli.output_option("Also write the report: .html, .json or .txt.")
def command(
    design: Path,
    standards: tuple[str, ...],
    rules: tuple[Path, ...],
    strict: bool,
    verbose: bool,
    output_format: str,
    output: Path | None,
) -> None:
    """Check DESIGN, a YAML or JSON file, against the standards that it names.

    Exit codes: 0 pass, 1 fail, 2 bad input, 3 incomplete, review or not applicable.
    """
    from checker.api import check
    from checker.report.terminal import report_parts

    report = check(design, standards, rules=rules, strict=strict)
    if output:
        report.save(output)
    if output_format == "json":
        cli.show_json(report.to_dict())
    else:
        cli.show(report_parts(report._view, verbose))
    if output:
        cli.say_written(output)
    raise SystemExit(cli.exit_code(report.verdict))
