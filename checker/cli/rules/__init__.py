"""The commands under `flamecheck rules`. Their work is in `studies/authoring/`."""

import click

from checker.cli.rules import checking, confirm, diff, init, look_up

command = click.Group(
    "rules",
    [
        look_up.list_rules,
        look_up.show,
        checking.lint_packs,
        checking.run_tests,
        diff.command,
        init.command,
        confirm.command,
    ],
    short_help="List, show, lint, test and compare rule packs.",
    help="Look up and write rule packs. PACK is a standard's id, or a folder of your own.",
)
