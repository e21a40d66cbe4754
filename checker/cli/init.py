"""`flamecheck init`."""

from pathlib import Path

import click

from checker.cli import conventions as cli

_DESIGN_ENDINGS = (".yaml", ".yml", ".json")


@click.command("init", short_help="Write a design, a workbook or a rule pack to start from.")
@click.argument("file", type=cli.PATH, required=False)
@cli.standard_option
@cli.rules_option
@cli.base_option
@cli.format_option
@cli.output_option("The same as FILE.")
def command(
    file: Path | None,
    standards: tuple[str, ...],
    rules: tuple[Path, ...],
    base: Path | None,
    output_format: str,
    output: Path | None,
) -> None:
    """Write a starter design to FILE, or print it. It holds the inputs that the standards read.

    A FILE that ends in .xlsx, .csv or .tsv is a blank table, without what --base already gives.
    An existing file is never replaced.
    """
    from checker.api.single import library_of, load_design
    from checker.engine.pack_choice import market_choices, packs_named
    from checker.inputs.documents import parse_document
    from checker.problems import Problems, file_error
    from checker.report.formats.rows import delimited
    from checker.report.json.json_values import dumps
    from checker.report.output_files import SHEET_ENDINGS, kind_of_output, write_file
    from checker.report.starters import starter_columns, starter_design, starter_workbook

    library = library_of(rules)
    common, path = load_design(base, rules=library) if base else None, output or file
    of_base = list(common.standards) if common else []
    of_base += [each.standard for each in market_choices(common, library)] if common else []
    packs = packs_named(library, standards or of_base or library.starter_ids)
    printed_kind = ".json" if output_format == "json" else ".yaml"
    kind = kind_of_output(path, (*_DESIGN_ENDINGS, *SHEET_ENDINGS)) if path else printed_kind
    if kind in SHEET_ENDINGS:
        columns = starter_columns(library, packs, common)
        as_text = delimited([list(columns)], "," if kind == ".csv" else "\t")
        starter = starter_workbook(columns, library) if kind == ".xlsx" else as_text
    else:
        text = starter_design(library, packs)
        if kind == ".json":
            text = dumps(parse_document(text, "starter", Problems()).plain())
        starter = text.encode()
    if path is None:
        click.echo(starter, nl=False)
        return
    if path.exists():
        raise file_error(path, "exists already; choose another name, or delete it first")
    write_file(path, starter)
    cli.say_written(path, output_format)
