"""`flamecheck rules lint`."""

from pathlib import Path

import click

from checker.cli import conventions as cli
from checker.problems import InputError, Location, Problem


def packs_or_all(packs: tuple[str, ...], rules: tuple[Path, ...]) -> list[str]:
    """Return the named packs, or else the folders of --rules, or else every shipped pack."""
    from checker.api.single import library_of

    return list(packs) or [f"{folder}/" for folder in rules] or library_of(()).ids


def located(location: Location, **more: str) -> dict[str, object]:
    """Return a place in a rule file as JSON, with more keys."""
    return {"file": location.file, "line": location.line, **more}


@click.command("lint", short_help="Find errors in rule files.")
@click.argument("packs", nargs=-1, metavar="[PACK]...")
@cli.rules_option
@cli.format_option
def command(packs: tuple[str, ...], rules: tuple[Path, ...], output_format: str) -> None:
    """Check each PACK's schema, names, dimensions, tables, sources and examples. Exits 1 on an error."""
    from checker.report.wording import counted
    from checker.studies.authoring.lint import lint
    from checker.studies.authoring.targets import select_packs

    found: list[Problem] = []
    for typed in packs_or_all(packs, rules):
        try:
            found += lint(select_packs(typed, rules))
        except InputError as error:
            if not any(problem.location.line for problem in error.problems):
                raise
            found += error.problems
    problems = InputError(*found).problems
    if output_format == "json":
        cli.show_json({"problems": [located(p.location, message=p.message) for p in problems]})
    else:
        cli.say_lines(*map(str, problems), f"{counted(len(problems), 'error')}.")
    raise SystemExit(1 if problems else 0)
