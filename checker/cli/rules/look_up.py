"""`flamecheck rules list` and `flamecheck rules show`."""

from pathlib import Path

import click

from checker.cli import conventions as cli


@click.command("list", short_help="List the standards, or the rules of one.")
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


@click.command("show", short_help="Show a rule with its formulas, values and examples.")
@click.argument("rule")
@cli.rules_option
@cli.format_option
@click.pass_context
def show(context: click.Context, rule: str, rules: tuple[Path, ...], output_format: str) -> None:
    """Show RULE, written as STANDARD/RULE or as the rule's id alone."""
    from checker.api.single import library_of
    from checker.engine.pack_choice import packs_named
    from checker.problems import InputError, Location, Problem, suggestion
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
