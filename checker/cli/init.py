"""`flamecheck init`."""

from pathlib import Path

import click

from checker.cli import conventions as cli


@click.command("init", short_help="Write a commented design to start from.")
@click.argument("file", type=cli.PATH, required=False)
@cli.standard_option
@cli.rules_option
@cli.format_option
@cli.output_option("The same as FILE.")
def command(
    file: Path | None,
    standards: tuple[str, ...],
    rules: tuple[Path, ...],
    output_format: str,
    output: Path | None,
) -> None:
    """Write a starter design to FILE, or print it. It holds the inputs that the standards read.

    An existing file is never replaced.
    """
    from checker.api import library_of
    from checker.engine.assessing import packs_named
    from checker.inputs.documents import parse_document
    from checker.problems import Problems
    from checker.report.files import kind_of_output, refuse, write_file
    from checker.report.json_values import dumps
    from checker.report.starter import starter_design

    library = library_of(rules)
    starter = starter_design(library, packs_named(library, standards or library.starter_ids))
    path = output or file
    if (
        kind_of_output(path, (".yaml", ".yml", ".json")) == ".json"
        if path
        else output_format == "json"
    ):
        starter = dumps(parse_document(starter, "starter", Problems()).plain())
    if path is None:
        click.echo(starter.encode(), nl=False)
        return
    if path.exists():
        raise refuse(path, "exists already; choose another name, or delete it first")
    write_file(path, starter)
    if output_format == "json":
        cli.show_json({"written": str(path)})
    cli.say_written(path)
