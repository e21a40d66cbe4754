"""Lay out blocks on a terminal. No text is read as rich's markup, so it prints as it is."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from rich import box
from rich.console import Console, Group, RenderableType
from rich.padding import Padding
from rich.table import Table as Grid
from rich.text import Text as Styled

from checker.report.blocks import (
    Block,
    Facts,
    Findings,
    Formula,
    Items,
    Section,
    Table,
    Text,
    Verdict,
    Working,
    outline,
)

if TYPE_CHECKING:
    from checker.report.sections.findings import Finding

# The styles of rich, for each style of a text and each outcome.
_STYLES = {
    "": "",
    "strong": "bold",
    "note": "dim",
    "warning": "yellow",
    "pass": "bold green",
    "fail": "bold red",
    "error": "bold red",
    "incomplete": "bold yellow",
    "review": "bold cyan",
    "not_applicable": "dim",
}
# A cell this short, such as a quantity, is never broken across lines.
_SHORT_CELL = 18
_PLAIN_WIDTH = 100
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def plain(blocks: Iterable[Block]) -> str:
    """Return the blocks as text without colour, for a file or a pipe."""
    output = io.StringIO()
    show(blocks, Console(file=output, width=_PLAIN_WIDTH, color_system=None))
    return "".join(line.rstrip() + "\n" for line in output.getvalue().splitlines())


def show(blocks: Iterable[Block], console: Console | None = None) -> None:
    """Print the blocks in colour. A text has an empty line above it if it has a lead or ends a section."""
    console, previous = console or Console(), None
    for block in outline(blocks):
        if not isinstance(block, Text):
            console.print(Group(*_laid_out(block)))
        else:
            if block.lead or isinstance(previous, Section):
                console.print()
            console.print(_paragraph(block))
        previous = block


def printable(text: str) -> str:
    """Replace control characters by "?", so that a design cannot steer the terminal."""
    return _CONTROL.sub("?", text)


def _styled(text: str, style: str = "") -> Styled:
    return Styled(printable(text), _STYLES[style])


def _joined(separator: str, *parts: Styled) -> Styled:
    return Styled(separator).join(part for part in parts if part)


def _laid_out(block: Block) -> Iterator[RenderableType]:
    """Yield the lines of one block. A chart and the boxes to sign cannot be shown."""
    match block:
        case Section():
            yield from _section(block)
        case Text():
            yield _indented(_paragraph(block))
        case Items() | Facts() | Findings():
            yield _indented(_hanging(_rows(block)))
        case Table():
            yield _indented(_grid(block))
        case Formula():
            yield _indented(_styled(str(block), "note"))
        case Verdict(status, meaning):
            word, comma, rest = status.label.partition(",")
            yield _joined(
                "", _styled(word.upper(), status.outcome), _styled(f"{comma}{rest}  {meaning}")
            )


def _section(section: Section) -> Iterator[RenderableType]:
    if section.status:
        yield _styled(f"\n{section.title}: {section.status.label.lower()}", "strong")
    elif not isinstance(section.blocks[0], Section):
        # Of two headings in a row, the second is enough.
        yield _styled(f"\n{section.title}", "strong")
    for block in section.blocks:
        yield from _laid_out(block)


def _paragraph(text: Text, after_lead: str = " ") -> Styled:
    lead = _joined(" ", _styled(text.lead, text.outcome or "strong"), _styled(text.aside, "note"))
    return _joined(after_lead, lead, _styled(text.text, text.style))


def _indented(content: RenderableType) -> Padding:
    return Padding(content, (0, 0, 0, 2))


def _hanging(rows: Iterable[tuple[Styled, RenderableType]]) -> Grid:
    """Lay out rows with a hanging indent: only the second cell of a row wraps."""
    grid = Grid.grid(padding=(0, 2))
    grid.add_column(overflow="fold", no_wrap=True)
    grid.add_column(overflow="fold")
    for row in rows:
        grid.add_row(*row)
    return grid


def _rows(block: Items | Facts | Findings) -> Iterator[tuple[Styled, RenderableType]]:
    if isinstance(block, Items):
        for number, item in enumerate(block.items, start=block.first_number or 0):
            yield _styled(f"{number}." if block.first_number else "•"), _item(item)
    elif isinstance(block, Facts):
        yield from ((_styled(label, "note"), _styled(text)) for label, text in block.pairs)
    else:
        for each in block.findings:
            word = each.outcome.replace("not_applicable", "exempt" if each.exempt else "n/a")
            lines = _finding(each, with_working=isinstance(block, Working))
            yield _styled(word.upper().ljust(len("incomplete")), each.outcome), Group(*lines)


def _item(item: Text) -> RenderableType:
    """Lay out an item of a list. Those of its lines that start with a bullet are a list of their own."""
    opening, *points = _paragraph(item, after_lead="\n").split("\n• ")
    inner = _hanging((_styled("•"), point) for point in points)
    return Group(opening, _indented(inner)) if points else opening


def _finding(finding: "Finding", with_working: bool) -> Iterator[RenderableType]:
    title = f"{finding.title}: {finding.subject}" if finding.subject else finding.title
    place = ", ".join(filter(None, (finding.clause, finding.rule)))
    yield _joined(" ", _styled(title), _styled(f"({place})", "note"))
    if finding.summary:
        yield _styled(finding.summary)
    yield from (_styled(str(formula), "note") for formula in finding.formulas)
    if with_working:
        yield from map(_styled, finding.remarks)
        for line in (line for each in finding.annex for line in each.working):
            sides = filter(None, (line.formula, line.substituted, line.result))
            yield _indented(_styled(f"{line.name}: " + "\n  = ".join(sides), "note"))
    elif finding.notice:
        yield _styled(finding.notice)


def _grid(table: Table) -> Grid:
    grid = Grid(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for index, column in enumerate(table.columns):
        cells = [row[index] for row in table.rows]
        grid.add_column(_styled(column), overflow="fold", width=_fixed_width(column, cells))
    for row in table.rows:
        grid.add_row(*map(_styled, row))
    return grid


def _fixed_width(title: str, cells: Sequence[str]) -> int | None:
    """Return the width of a column whose cells must not wrap, or None if they may wrap."""
    longest_cell = max(map(len, cells))
    longest_word = max((len(word) for cell in cells for word in cell.split()), default=0)
    is_one_word = longest_cell == longest_word
    max_width = 2 * _SHORT_CELL if is_one_word else _SHORT_CELL
    if longest_cell > max_width:
        return None
    return max([longest_cell, *map(len, title.split())])
