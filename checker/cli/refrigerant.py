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
    from checker.report.formats.console import table, text
    from checker.report.sections.packs import refrigerant_view as view

    data = library_of(rules).refrigerants
    if name is None:
        if output_format == "json":
            cli.show_json({"refrigerants": list(data.data)})
        else:
            cli.show([text("  ".join(data.data))])
        return
    problems = Problems()
    with problems.at(Location("refrigerant")):
        name = data.require(name)
    problems.raise_if_any()
    if output_format == "json":
        cli.show_json(view.refrigerant_json(data, name))
        return
    cli.show(part for content in view.refrigerant_tables(data, name) for part in table(content))
    if unknown := view.unknown_properties(data, name):
        cli.show(
            [text(f"\nNot known, so a rule that needs one is incomplete: {', '.join(unknown)}.")]
        )
