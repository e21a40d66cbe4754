"""`flamecheck rules diff`."""

from dataclasses import asdict
from pathlib import Path

import click

from checker.cli import conventions as cli


@click.command(
    "diff", short_help="Show what changed between two packs, and which designs it moves."
)
@click.argument("old")
@click.argument("new")
@click.option("--designs", type=cli.PATH, metavar="TABLE", help="A table or a folder of designs.")
@cli.base_option
@cli.table_options
@cli.rules_option
@cli.format_option
def command(
    old: str,
    new: str,
    designs: Path | None,
    base: Path | None,
    sheet: str,
    encoding: str,
    decimal: str,
    rules: tuple[Path, ...],
    output_format: str,
) -> None:
    """Compare OLD with NEW. Each is a standard's id, or a folder with a pack or an overlay."""
    from checker.api.catalogue import run_of
    from checker.inputs.tables.files import TableOptions
    from checker.report.sections.packs.differences_view import difference_parts
    from checker.studies.authoring.differences import changes, effect
    from checker.studies.authoring.targets import select_packs
    from checker.studies.catalogue.design_files import design_files
    from checker.studies.catalogue.runs import Job

    targets = select_packs(old, rules), select_packs(new, rules)
    sides = []
    for typed, target, other in zip((old, new), targets, targets[::-1], strict=True):
        ids = [pack.id for pack in target.packs]
        ids = [pack.id for pack in other.packs if pack.id in ids] if ids[1:] else ids
        if len(ids) != 1:
            raise click.UsageError(f"{typed} holds several packs; name the folder of one.")
        sides.append((target.library, ids[0]))
    changed, moved, warnings = list(changes(*sides)), None, dict[str, None]()
    if designs:
        jobs = [Job(library, [id_], False, warnings) for library, id_ in sides]
        files, options = design_files([designs]), TableOptions(sheet, encoding, decimal)
        moved = effect(*(run_of(files, base, (), job, options) for job in jobs))
    data = {
        "changes": list(map(asdict, changed)),
        "effect": moved and asdict(moved),
        "warnings": list(warnings),
    }
    cli.answer(output_format, lambda: data, difference_parts(changed, moved, list(warnings)))
    raise SystemExit(cli.BAD_INPUT if moved and moved.errors else 0)
