"""`flamecheck rules init`."""

import re
from pathlib import Path
from string import Template

import click

from checker.cli import conventions as cli


@click.command("init", short_help="Start a pack, or an overlay on one.")
@click.argument("folder", type=cli.PATH)
@click.option("--overlay", metavar="ID", help="The standard to change.")
@cli.rules_option
@cli.format_option
def command(folder: Path, overlay: str | None, rules: tuple[Path, ...], output_format: str) -> None:
    """Write FOLDER/pack.yaml. A new pack takes its id from the folder's name."""
    from checker import shipped
    from checker.api.single import library_of
    from checker.engine.pack_choice import packs_named
    from checker.packs.folders import HEADER
    from checker.problems import Location, file_error
    from checker.report.output_files import write_file

    id_ = "-".join(re.findall(r"[a-z0-9]+", folder.resolve().name.lower())) or "own"
    if overlay:
        id_ = packs_named(library_of(rules), [overlay], Location("--overlay"))[0].id
    elif id_ in library_of(rules).ids:
        raise file_error(folder, f"{id_} exists; choose another name, or give --overlay {id_}")
    starter = shipped.TEMPLATES / "starters" / ("overlay.yaml" if overlay else "pack.yaml")
    try:
        if (path := folder / HEADER).exists():
            raise file_error(path, "exists already; choose another folder")
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise file_error(folder, f"cannot be made: {error.strerror}") from None
    write_file(path, Template(starter.read_text(encoding="utf-8")).substitute(id=id_))
    cli.say_written(path, output_format)
