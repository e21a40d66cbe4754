"""The commands under `flamecheck cfd`."""

from dataclasses import dataclass
from pathlib import Path

import click

from checker.cli import conventions as cli

command = click.Group(
    "cfd",
    short_help="Calculate a leak's cloud with OpenFOAM.",
    help="Export one leak of a design as an OpenFOAM case, run it, and import its cloud.",
)


@dataclass(frozen=True)
class ExportOptions:
    design: Path
    leak: str
    output: Path
    space: str
    protection: str
    turbulence: str
    refine: float
    templates: Path | None
    rules: tuple[Path, ...]


@command.command("export", short_help="Write an OpenFOAM case for one leak.")
@click.argument("design", type=cli.PATH)
@click.option("--leak", required=True, metavar="NAME", help='The leak, such as "Fast leak".')
@click.option("-o", "--output", required=True, type=cli.PATH, metavar="DIR", help="A new folder.")
@click.option("--space", default="", metavar="NAME", help="The room. By default it is the worst.")
@click.option(
    "--protection",
    type=click.Choice(["working", "failed"]),
    default="working",
    show_default=True,
    help="Whether the fans, the exhaust and the valves work.",
)
@click.option(
    "--turbulence",
    type=click.Choice(["laminar", "k-epsilon"]),
    default="laminar",
    show_default=True,
    help="Laminar usually gives the richer layer. Run both to get a band.",
)
@click.option(
    "--refine",
    type=cli.Finite(0.5, 4),
    default=1.0,
    metavar="FACTOR",
    help="The number of cells along each side, over the usual number.",
)
@click.option(
    "--templates",
    type=click.Path(path_type=Path, exists=True, file_okay=False),
    metavar="DIR",
    help="A folder of your own templates, which replace or add to the case's files.",
)
@cli.rules_option
@cli.gathered_into(ExportOptions)
def export(options: ExportOptions) -> None:
    """Write a case for the worst scenario of one leak of DESIGN: its room, casing, gas and fans."""
    from checker.api.single import library_of, load_design
    from checker.cfd.cases import Settings, case_files
    from checker.cfd.choosing import choose
    from checker.designs.checks import inputs_of
    from checker.problems import InvalidValue, file_error
    from checker.report.output_files import write_folder
    from checker.report.sections.risk.cfd_view import room_sentence
    from checker.risk.computed_fields import RiskFields

    library = library_of(options.rules)
    design = load_design(options.design, rules=library)
    scope = RiskFields(inputs_of(design, library), library).scope(0)
    try:
        chosen = choose(scope, options.leak, options.space, options.protection == "working")
        settings = Settings(chosen.diffusivity, options.turbulence, options.refine)
        files = case_files(chosen.room, chosen.names, settings, options.templates)
    except InvalidValue as error:
        raise file_error(options.design, str(error)) from None
    write_folder(options.output, files)
    cli.say_written(options.output)
    cli.say_lines(
        room_sentence(chosen.room, chosen.names, design.text("units", "si")),
        *chosen.remarks,
        f"Next: flamecheck cfd run {options.output}",
    )


@command.command("run", short_help="Run a case with the installed OpenFOAM.")
@click.argument("folder", type=cli.PATH, metavar="DIR")
@click.option(
    "--cores", type=click.IntRange(1, 1024), default=1, help="The number of cores to use."
)
def run(folder: Path, cores: int) -> None:
    """Mesh and solve the case in DIR. A run that was stopped goes on from its last fields."""
    from checker.cfd.cases import run_case

    run_case(folder, cores)
    cli.say_lines(f"Next: flamecheck cfd import {folder} -o cloud.json")


@command.command("import", short_help="Read finished cases back as a cloud file.")
@click.argument(
    "folders", type=cli.PATH, nargs=-1, required=True, metavar="DIR...", callback=cli.with_wildcards
)
@click.option("-o", "--output", required=True, type=cli.PATH, metavar="FILE", help="A .json file.")
def import_(folders: tuple[Path, ...], output: Path) -> None:
    """Check each case, and write their clouds to one file that a design's leak can name.

    A case that diverged, did not finish or lost gas is refused, with exit code 2.
    """
    from checker.cfd.cases import RECORD
    from checker.cfd.importing import import_case
    from checker.problems import file_error
    from checker.report.output_files import kind_of_output, write_file
    from checker.report.sections.risk.cfd_view import run_sentences
    from checker.risk.imported_clouds import MAX_RUNS, cloud_text

    kind_of_output(output, [".json"])
    if len(folders) > MAX_RUNS:
        raise file_error(output, f"can hold at most {MAX_RUNS} runs")
    clouds = [import_case(folder) for folder in folders]
    write_file(output, cloud_text(clouds), [folder / RECORD for folder in folders])
    cli.say_written(output)
    cli.say_lines(
        *(line for cloud in clouds for line in run_sentences(cloud, "si")),
        f'Next: give the leak "cloud: {output.name}" in the design, by its path from there.',
    )
