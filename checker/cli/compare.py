"""`flamecheck compare`."""

import re
from pathlib import Path

import click

from checker.cli import conventions as cli


@click.command("compare", short_help="Set candidate refrigerants side by side.")
@click.argument("design", type=cli.PATH)
@click.argument("more", nargs=-1, metavar="")
@click.option(
    "--refrigerant",
    "names",
    multiple=True,
    required=True,
    metavar="NAME[=CHARGE]...",
    help='Candidates, as in R-290 "R-32=1.2 kg".',
)
@cli.standard_option
@cli.rules_option
@cli.format_option
@cli.output_option("Also write .html with a chart, the chart alone as .svg, or .json.")
def command(
    design: Path,
    more: tuple[str, ...],
    names: tuple[str, ...],
    standards: tuple[str, ...],
    rules: tuple[Path, ...],
    output_format: str,
    output: Path | None,
) -> None:
    """Check DESIGN with each refrigerant. With a `cycle` section, also compare their cycles.

    Exits 0 whatever the verdicts are.
    """
    from checker.api.single import library_of, load_design
    from checker.report.json.json_values import dumps
    from checker.report.output_files import kind_of_output, write_document, write_file
    from checker.report.sections.packs.candidates_view import CandidatesView
    from checker.studies.candidates import compare

    kind = kind_of_output(output, (".html", ".svg", ".json")) if output else ""
    loaded = load_design(design, rules=(library := library_of(rules)))
    typed = [part for text in (*names, *more) for part in re.split(r",(?!\d)", text)]
    view = CandidatesView(
        loaded.text("name", str(design)),
        loaded.text("units", "si"),
        *compare(loaded, library, standards, typed),
    )
    if output:
        inputs = [design, *library.own_files]
        if kind == ".html":
            write_document(output, view.document(), inputs)
        else:
            write_file(output, dumps(view.to_dict()) if kind == ".json" else view.svg(), inputs)
        cli.say_written(output)
    cli.answer(output_format, view.to_dict, view.document().parts)
