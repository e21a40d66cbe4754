"""`flamecheck rules lint` and `flamecheck rules test`."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from checker.cli import conventions as cli
from checker.problems import InputError, Location, Problem

if TYPE_CHECKING:
    from checker.studies.authoring.examples import ExampleResults

_INHERITED = ' (inherited: give the rule its own "examples" in your folder)'


def _packs_or_all(packs: tuple[str, ...], rules: tuple[Path, ...]) -> list[str]:
    """Return the named packs, or else the folders of --rules, or else every shipped pack."""
    from checker.api.single import library_of

    return list(packs) or [f"{folder}/" for folder in rules] or library_of(()).ids


def _located(location: Location, **more: str) -> dict[str, object]:
    """Return a place in a rule file as JSON, with more keys."""
    return {"file": location.file, "line": location.line, **more}


@click.command("lint", short_help="Find errors in rule files.")
@click.argument("packs", nargs=-1, metavar="[PACK]...")
@cli.rules_option
@cli.format_option
def lint_packs(packs: tuple[str, ...], rules: tuple[Path, ...], output_format: str) -> None:
    """Check each PACK's schema, names, dimensions, tables, sources and examples. Exits 1 on an error."""
    from checker.report.wording import counted
    from checker.studies.authoring.lint import lint
    from checker.studies.authoring.targets import select_packs

    found: list[Problem] = []
    for typed in _packs_or_all(packs, rules):
        try:
            found += lint(select_packs(typed, rules))
        except InputError as error:
            if not any(problem.location.line for problem in error.problems):
                raise
            found += error.problems
    problems = InputError(*found).problems
    if output_format == "json":
        cli.show_json({"problems": [_located(p.location, message=p.message) for p in problems]})
    else:
        cli.say_lines(*map(str, problems), f"{counted(len(problems), 'error')}.")
    raise SystemExit(1 if problems else 0)


@click.command("test", short_help="Run the examples inside the rules.")
@click.argument("packs", nargs=-1, metavar="[PACK]...")
@cli.rules_option
@cli.format_option
def run_tests(packs: tuple[str, ...], rules: tuple[Path, ...], output_format: str) -> None:
    """Run each PACK's examples, and name the outcomes that none reaches.

    Exits 1 if an example does not hold, or if there is none.
    """
    from checker.studies.authoring.examples import run_examples
    from checker.studies.authoring.targets import select_packs

    results = run_examples(select_packs(typed, rules) for typed in _packs_or_all(packs, rules))
    if output_format == "json":
        failures = [
            _located(
                f.location, rule=f.rule, message=f.message + (_INHERITED if f.inherited else "")
            )
            for f in results.failures
        ]
        cli.show_json(
            {"examples": results.count, "failures": failures, "unreached": results.unreached}
        )
    else:
        cli.say_lines(*_lines(results))
    raise SystemExit(1 if results.failures or not results.count else 0)


def _lines(results: "ExampleResults") -> Iterator[str]:
    from checker.report.wording import counted

    for rule, missed in results.unreached.items():
        yield f"{rule}: no example reaches {', '.join(missed)}"
    inherited = Counter(failure.rule for failure in results.failures if failure.inherited)
    for rule, count in inherited.items():
        yield f"{rule}: {counted(count, 'example')} now wrong{_INHERITED}"
    for failure in results.failures:
        if not failure.inherited:
            yield f"{failure.location}: {failure.rule}: {failure.message}"
    yield f"{counted(results.count, 'example')}, {len(results.failures)} failed."
