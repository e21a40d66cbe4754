"""The commands under `flamecheck rules`, one to a file. Their work is in `studies/authoring/`."""

import click

from checker.cli.rules import confirm, diff, init, lint, look_up, test

command = click.Group(
    "rules",
    [
        look_up.list_rules,
        look_up.show,
        lint.command,
        test.command,
        diff.command,
        init.command,
        confirm.command,
    ],
    short_help="List, show, lint, test and compare rule packs.",
    help="Look up and write rule packs. PACK is a standard's id, or a folder of your own.",
)
