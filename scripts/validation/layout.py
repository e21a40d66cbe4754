"""Tables and paragraphs for the validation page."""

from collections.abc import Iterable, Sequence
from textwrap import dedent

from checker.report.blocks import Table
from checker.units.display import format_number
from scripts.write_docs import markdown


def table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Return a Markdown table in which each float has three significant figures."""
    cells = [
        [format_number(c, digits=3) if isinstance(c, float) else str(c) for c in row]
        for row in rows
    ]
    return markdown(Table("", list(columns), cells))


def prose(text: str) -> str:
    return dedent(text).strip()


def change(found: float, base: float) -> str:
    """Return the difference of `found` from `base` as a signed percentage."""
    return f"{100 * (found / base - 1):+.0f} %".replace("-", "−")
