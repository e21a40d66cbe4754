"""Where `check` and `limits` get one design from: a file, a row of a table, a schedule, or a system."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import click

from checker.cli import conventions as cli

if TYPE_CHECKING:
    from checker.inputs.designs import Design
    from checker.inputs.tables.files import TableOptions
    from checker.packs.library import Library
    from checker.report.blocks import Block


def source_options(command: Callable[..., None]) -> Callable[..., None]:
    """Add the options of `SourceOptions`."""
    for option in (
        cli.table_options,
        click.option(
            "--column",
            "columns",
            multiple=True,
            metavar="HEADER=FIELD",
            help='Read a column as a field, as in "Qty=charge (g)". "Type=" only copies it. Repeatable.',
        ),
        cli.system_option,
        click.option(
            "--group",
            default="",
            metavar="HEADER",
            help="Read a table as a project: each row is a room, and this column names its system.",
        ),
        click.option(
            "--row", metavar="NAME", help="Take only one row of a table, by its name or number."
        ),
        cli.base_option,
    ):
        command = option(command)
    return command


@dataclass(frozen=True)
class SourceOptions:
    """The options that say how a design is read."""

    base: Path | None
    row: str | None
    group: str
    system: str
    sheet: str
    encoding: str
    decimal: str
    columns: tuple[str, ...]

    @property
    def table(self) -> "TableOptions":
        from checker.inputs.tables.files import TableOptions

        return TableOptions(self.sheet, self.encoding, self.decimal, self.columns)

    def picks_one(self, path: Path) -> bool:
        """Return whether the options make one design or one project of a table, or pick a system."""
        from checker.inputs.tables.files import is_table

        if self.row and self.group:
            raise click.UsageError(
                "Give --row or --group, but not both. --system picks one system."
            )
        if (self.row or self.group) and not is_table(path):
            raise click.UsageError(
                f"{'--row' if self.row else '--group'} takes one table, and no --sweep."
            )
        if self.system and is_table(path) and not self.group:
            raise click.UsageError("--system takes a project, or a table with --group.")
        return bool(self.row or self.group or self.system)

    def load(self, path: Path, library: "Library") -> "tuple[Design, list[Block]]":
        """Return the design and, if it comes from a table, the lines that say how that was read."""
        from checker.designs.assembly import system_named
        from checker.designs.loading import load_design

        if not (self.row or self.group):
            return system_named(load_design(path, library, self.base), self.system), []
        from checker.api.catalogue import load_row, project_in_table
        from checker.report.sections.table_reading import reading_parts

        if self.row:
            design, *readings = load_row(path, self.row, self.base, library, self.table)
        else:
            design, readings = project_in_table(path, self.group, self.base, library, self.table)
        return system_named(design, self.system), list(reading_parts(readings))
