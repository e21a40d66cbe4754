"""`flamecheck rules list` and `flamecheck rules show`."""

from dataclasses import asdict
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
    from checker.report.formats.console import table
    from checker.report.sections.packs.rules_view import packs_table, rules_table
    from checker.studies.authoring.targets import select_packs

    chosen = [pack for typed in (*packs, *standards) for pack in select_packs(typed, rules).packs]
    shown = chosen or list(map((library := library_of(rules)).pack, library.ids))
    if output_format == "json":
        keys = ("clause", "rule", "title", "kind", "basis")
        found = [
            {
                "id": p.id,
                "standard": p.standard,
                "edition": p.edition,
                "title": p.title,
                "rules": [dict(zip(keys, row, strict=True)) for row in rules_table(p).rows],
            }
            for p in shown
        ]
        cli.show_json({"standards": found})
        return
    for content in map(rules_table, chosen) if chosen else [packs_table(shown)]:
        cli.show(table(content))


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
    from checker.report.formats.console import hanging, heading, text
    from checker.report.sections.packs.rules_view import rule_view

    library, (standard, _, id_) = library_of(rules), rule.lower().rpartition("/")
    if not standard and id_ in library.ids:
        context.invoke(list_rules, packs=(id_,), rules=rules, output_format=output_format)
        return
    packs = packs_named(library, [standard] if standard else library.ids, Location(rule))
    every = [(pack, own) for pack in packs for own in pack.every_rule]
    views = [rule_view(pack, own) for pack, own in every if own.id == id_]
    if not views:
        raise InputError(
            Problem(Location(rule), f"is no rule{suggestion(id_, (own.id for _, own in every))}")
        )
    if output_format == "json":
        cli.show_json({"rules": list(map(asdict, views))})
        return
    for view in views:
        clause = f", clause {view.clause}" if view.clause else ""
        cli.show(
            [
                heading(f"{view.standard}/{view.rule}{clause}: {view.title}"),
                *map(text, [f"Source: {view.source} ({view.basis})", *view.about]),
            ]
        )
        for content in view.tables:
            cli.show(
                [
                    heading(content.title),
                    hanging(
                        (text(first[:32]), text("\n".join(filter(None, rest))))
                        for first, *rest in content.rows
                    ),
                ]
            )
