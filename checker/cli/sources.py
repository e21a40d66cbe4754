"""What `check` and `limits` share: where their designs come from, and where their results go."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import click

from checker.cli import conventions as cli

if TYPE_CHECKING:
    from checker.inputs.designs import Design
    from checker.inputs.tables.files import TableOptions
    from checker.packs.library import Library
    from checker.report.blocks import Block
    from checker.report.catalogue_summary import Catalogue


def source_options(command: Callable[..., None]) -> Callable[..., None]:
    """Add the options that say how a design is read."""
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
    """The options that say how designs are read, and the others that both commands have."""

    standards: tuple[str, ...]
    rules: tuple[Path, ...]
    output_format: str
    outputs: tuple[Path, ...]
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

    @cached_property
    def library(self) -> "Library":
        from checker.api.single import library_of

        return library_of(self.rules)

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Refuse an output that another program holds before the work begins, and name each after it."""
        from checker.report.output_files import require_writable

        for output in self.outputs:
            require_writable(output)
        yield
        for output in self.outputs:
            cli.say_written(output)

    def summary(
        self, paths: Sequence[Path], sweep: Sequence[str], strict: bool, max_searched: float
    ) -> "Catalogue":
        """Check many designs, and write their results."""
        from checker.api.catalogue import summary_of
        from checker.studies.catalogue.runs import Job

        output, *others = self.outputs or [None]
        if others:
            raise click.UsageError(
                "The results for many designs, and JUnit results, go to one file; give -o once."
            )
        job = Job(self.library, self.standards, strict, {}, max_searched)
        return summary_of(paths, self.base, sweep, job, self.table, output)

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

    def load(self, path: Path) -> "tuple[Design, list[Block]]":
        """Return the design and, if it comes from a table, the lines that say how that was read."""
        from checker.designs.assembly import system_named
        from checker.designs.loading import load_design

        if not (self.row or self.group):
            return system_named(load_design(path, self.library, self.base), self.system), []
        from checker.api.catalogue import open_layouts
        from checker.report.catalogue_summary import reading_parts
        from checker.studies.catalogue.rows import design_in_row
        from checker.studies.catalogue.schedules import project_in

        layouts = open_layouts(path, self.base, (), self.library, self.table, self.group)
        if self.row:
            design, *readings = design_in_row(layouts, self.row)
        else:
            design = project_in(layouts, self.group)
            readings = [each.reading for each in layouts.each]
        return system_named(design, self.system), list(reading_parts(readings))
