"""Building blocks for terminal output. No text is read as rich's markup, so it prints as it is."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence

from rich import box
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table as Grid
from rich.text import Text

from checker.report.text_table import Table

STYLES = {
    "pass": "green",
    "fail": "bold red",
    "incomplete": "yellow",
    "review": "cyan",
    "not_applicable": "dim",
}
# A cell this short, such as a quantity, is never broken across lines.
_SHORT_CELL = 18
_PLAIN_WIDTH = 100
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def text(content: str, style: str = "") -> Text:
    """Return styled text. Control characters become "?", so a design cannot steer the terminal."""
    return Text(_CONTROL.sub("?", content), style)


def heading(content: str) -> Text:
    """Return a bold heading with an empty line above it."""
    return text(f"\n{content}", "bold")


def indented(content: RenderableType) -> Padding:
    """Indent `content` by two characters."""
    return Padding(content, (0, 0, 0, 2))


def hanging(rows: Iterable[Sequence[RenderableType]]) -> Padding:
    """Lay out rows with a hanging indent: only the last cell of a row wraps."""
    grid = Grid.grid(padding=(0, 2))
    for row in rows:
        grid.add_row(*row)
    for column in grid.columns:
        column.overflow = "fold"
        column.no_wrap = column is not grid.columns[-1]
    return indented(grid)


def table(content: Table, titled: bool = True) -> Iterator[RenderableType]:
    """Yield the title and the grid of a table, without its empty columns, if it has any rows."""
    if not content:
        return
    content = content.without_empty_columns()
    grid = Grid(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for index, column in enumerate(content.columns):
        cells = [row[index] for row in content.rows]
        grid.add_column(text(column), overflow="fold", width=_fixed_width(column, cells))
    for row in content.rows:
        grid.add_row(*map(text, row))
    if titled:
        yield heading(content.title)
    yield indented(grid)


def _fixed_width(title: str, cells: Sequence[str]) -> int | None:
    """Return the width of a column whose cells must not wrap, or None if they may wrap."""
    longest_cell = max(map(len, cells))
    longest_word = max((len(word) for cell in cells for word in cell.split()), default=0)
    is_one_word = longest_cell == longest_word
    max_width = 2 * _SHORT_CELL if is_one_word else _SHORT_CELL
    if longest_cell > max_width:
        return None
    return max([longest_cell, *map(len, title.split())])


def plain(parts: Iterable[RenderableType]) -> str:
    """Render the parts as text without colour, for a file or a pipe."""
    output = io.StringIO()
    console = Console(file=output, width=_PLAIN_WIDTH, color_system=None)
    for part in parts:
        console.print(part)
    return "".join(line.rstrip() + "\n" for line in output.getvalue().splitlines())
