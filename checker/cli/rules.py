"""The commands under `flamecheck rules`. Their work is in `studies/authoring/`."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from string import Template
from typing import TYPE_CHECKING

import click

from checker import shipped
from checker.cli import conventions as cli
from checker.problems import InputError, Location, Problem, file_error, suggestion

if TYPE_CHECKING:
    from checker.studies.authoring.examples import ExampleResults

_INHERITED = ' (inherited: give the rule its own "examples" in your folder)'


@click.group("rules", short_help="List, show, lint, test and compare rule packs.")
def command() -> None:
    """Look up and write rule packs. PACK is a standard's id, or a folder of your own."""


@command.command("list", short_help="List the standards, or the rules of one.")
@click.argument("packs", nargs=-1, metavar="[PACK]...")
@cli.standard_option
@cli.rules_option
@cli.format_option
def list_rules(
    packs: tuple[str, ...], standards: tuple[str, ...], rules: tuple[Path, ...], output_format: str
) -> None:
    """List the standards, or the rules of each PACK."""
    from checker.api.single import library_of
    from checker.report.sections.packs.rules_view import packs_json, packs_table, rules_table
    from checker.studies.authoring.targets import select_packs

    chosen = [pack for typed in (*packs, *standards) for pack in select_packs(typed, rules).packs]
    shown = chosen or list(map((library := library_of(rules)).pack, library.ids))
    tables = list(map(rules_table, chosen)) or [packs_table(shown)]
    cli.answer(output_format, lambda: packs_json(shown), tables)


@command.command("show", short_help="Show a rule with its formulas, values and examples.")
@click.argument("rule")
@cli.rules_option
@cli.format_option
@click.pass_context
def show(context: click.Context, rule: str, rules: tuple[Path, ...], output_format: str) -> None:
    """Show RULE, written as STANDARD/RULE or as the rule's id alone."""
    from checker.api.single import library_of
    from checker.engine.pack_choice import packs_named
    from checker.report.sections.packs.rules_view import rule_view

    library, (standard, _, id_) = library_of(rules), rule.lower().rpartition("/")
    if not standard and id_ in library.ids:
        context.invoke(list_rules, packs=(id_,), rules=rules, output_format=output_format)
        return
    packs = packs_named(library, [standard] if standard else library.ids, Location(rule))
    every = [(pack, own) for pack in packs for own in pack.every_rule]
    views = [rule_view(pack, own) for pack, own in every if own.id == id_]
    if not views:
        hint = suggestion(id_, (own.id for _, own in every))
        raise InputError(Problem(Location(rule), f"is no rule{hint}"))
    parts = (part for view in views for part in view.parts())
    cli.answer(output_format, lambda: {"rules": [view.to_dict() for view in views]}, parts)


def _packs_or_all(packs: tuple[str, ...], rules: tuple[Path, ...]) -> list[str]:
    """Return the named packs, or else the folders of --rules, or else every shipped pack."""
    from checker.api.single import library_of

    return list(packs) or [f"{folder}/" for folder in rules] or library_of(()).ids


def _located(location: Location, **more: str) -> dict[str, object]:
    """Return a place in a rule file as JSON, with more keys."""
    return {"file": location.file, "line": location.line, **more}


@command.command("lint", short_help="Find errors in rule files.")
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


@command.command("test", short_help="Run the examples inside the rules.")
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


@command.command(
    "diff", short_help="Show what changed between two packs, and which designs it moves."
)
@click.argument("old")
@click.argument("new")
@click.option("--designs", type=cli.PATH, metavar="TABLE", help="A table or a folder of designs.")
@cli.base_option
@cli.table_options
@cli.rules_option
@cli.format_option
def diff(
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
    from checker.report.sections.packs.rules_view import difference_parts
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


@command.command("init", short_help="Start a pack, or an overlay on one.")
@click.argument("folder", type=cli.PATH)
@click.option("--overlay", metavar="ID", help="The standard to change.")
@cli.rules_option
@cli.format_option
def init(folder: Path, overlay: str | None, rules: tuple[Path, ...], output_format: str) -> None:
    """Write FOLDER/pack.yaml. A new pack takes its id from the folder's name."""
    from checker.api.single import library_of
    from checker.engine.pack_choice import packs_named
    from checker.packs.folders import HEADER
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


@command.command("confirm", short_help="Write a sheet of a design's unconfirmed values, to check.")
@click.argument("design", type=cli.PATH)
@cli.standard_option
@cli.rules_option
@click.option(
    "-o",
    "--output",
    type=cli.PATH,
    required=True,
    metavar="SHEET",
    help="The sheet, as .xlsx or .yaml.",
)
def confirm(
    design: Path, standards: tuple[str, ...], rules: tuple[Path, ...], output: Path
) -> None:
    """List each unconfirmed value or rule that DESIGN's verdict rests on.

    Someone who has the standards fills the sheet in. "--rules SHEET" then reads it, for any design.
    """
    from checker.api.single import check
    from checker.packs.sheets import CONFIRMATION_ENDINGS
    from checker.report.confirmation_sheet import confirmation_sheet
    from checker.report.json.saved_report import input_files
    from checker.report.output_files import kind_of_output
    from checker.report.wording import counted

    kind_of_output(output, CONFIRMATION_ENDINGS)
    if output.exists():
        raise file_error(output, "exists already, and may have been filled in; choose another name")
    report = check(design, standards, rules=rules)
    found, library = report.assessment, report.library
    sheet = confirmation_sheet(found, library)
    sheet.save(output, input_files(found.design, library))
    tables = f", and {counted(len(sheet.tables), 'table')} that you may supply"
    cli.say_lines(f"{counted(len(sheet.items), 'item')} to check{tables if sheet.tables else ''}.")
    cli.say_written(output)
