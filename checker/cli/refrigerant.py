"""`flamecheck refrigerant`."""

from pathlib import Path

import click

from checker.cli import conventions as cli


@click.command("refrigerant", short_help="Show a refrigerant's data, with their sources.")
@click.argument("name", required=False)
@cli.rules_option
@cli.format_option
def command(name: str | None, rules: tuple[Path, ...], output_format: str) -> None:
    """Show what is known of NAME (R-32, r290, propane), or list all refrigerants."""
    from checker.api.single import library_of
    from checker.problems import Location, Problems
    from checker.report.blocks import Text
    from checker.report.sections.packs.refrigerant_view import refrigerant_json, refrigerant_parts

    data = library_of(rules).refrigerants
    if name is None:
        names = list(data.data)
        cli.answer(output_format, lambda: {"refrigerants": names}, [Text("  ".join(names))])
        return
    problems = Problems()
    with problems.at(Location("refrigerant")):
        name = data.require(name)
    problems.raise_if_any()
    cli.answer(output_format, lambda: refrigerant_json(data, name), refrigerant_parts(data, name))
