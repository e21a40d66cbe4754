"""The blocks of which every report is made. `formats/` has one renderer of them for each format.

A block holds plain text, which is never read as markup. Users' own templates read the attributes
of these dataclasses, so their names must not change.
"""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from checker.version import __version__

DISCLAIMER = (
    "This report is not a certificate. It applies rule files, which restate parts of each standard, "
    "to the inputs as given. It does not replace the standards, testing, or a certification body."
)


class Block:
    """A part of a report. A template tells the kinds apart by their `type`, such as "Table"."""

    @property
    def type(self) -> str:
        return self.__class__.__name__


@dataclass(frozen=True)
class Text(Block):
    """A paragraph. It may open with a bold `lead`, and have an `aside` in grey.

    The lead takes the colour of the `outcome`, and links to the anchor `link`.
    """

    text: str
    style: Literal["", "strong", "note", "warning"] = ""
    lead: str = ""
    aside: str = ""
    outcome: str = ""
    link: str = ""


@dataclass(frozen=True)
class Items(Block):
    """A list, which is numbered if it has a `first_number`. The lead of an item is its heading.

    Short items may stand `in_columns`.
    """

    items: Sequence[Text]
    first_number: int | None = None
    in_columns: bool = False

    def __bool__(self) -> bool:
        return bool(self.items)


@dataclass(frozen=True)
class Facts(Block):
    """Labels, each with its text."""

    pairs: Sequence[Sequence[str]]

    def __bool__(self) -> bool:
        return bool(self.pairs)


@dataclass(frozen=True)
class Table(Block):
    """A title, the column headings and the rows. A table without rows counts as false.

    In a workbook, the first `text_columns` hold names, even if those look like numbers.
    """

    title: str
    columns: list[str]
    rows: list[list[str]]
    text_columns: int = 1

    @staticmethod
    def of(title: str, rows: Iterable[Mapping[str, str]], text_columns: int = 1) -> "Table":
        """Make a table from rows that give each cell under the heading of its column."""
        rows = list(rows)
        columns = list(dict.fromkeys(column for row in rows for column in row))
        cells = [[row.get(column, "") for column in columns] for row in rows]
        return Table(title, columns, cells, text_columns)

    def __bool__(self) -> bool:
        return bool(self.rows)

    def without_empty_columns(self) -> "Table":
        kept = [i for i in range(len(self.columns)) if any(row[i] for row in self.rows)]
        rows = [[row[i] for i in kept] for row in self.rows]
        return replace(self, columns=[self.columns[i] for i in kept], rows=rows)


@dataclass(frozen=True)
class Math:
    """A part of a typeset formula.

    `kind` is "text", "symbol" (which may have a `subscript`), "row", "fraction", "power" or "root".
    """

    kind: str
    text: str = ""
    subscript: str = ""
    parts: "list[Math]" = field(default_factory=list)

    def __str__(self) -> str:
        """Return the formula on one line."""
        first, *others = [_grouped(each) for each in self.parts] or [""]
        return {
            "row": "".join(map(str, self.parts)),
            "fraction": " / ".join([first, *others]),
            "power": "^".join([str(self.parts[0]), *others]) if self.parts else "",
            "root": f"√{first}",
        }.get(self.kind, self.text + self.subscript)


def _grouped(math: Math) -> str:
    text = str(math)
    return f"({text})" if " " in text and math.kind != "power" else text


@dataclass(frozen=True)
class Formula(Block):
    """`steps` are equal to one another: a symbol, its formula, that with numbers, and the result.

    `key` holds each symbol with the words for it.
    """

    steps: list[Math]
    key: list[tuple[Math, str]]

    def __str__(self) -> str:
        return " = ".join(map(str, self.steps))


@dataclass(frozen=True)
class Chart(Block):
    """A chart as SVG. Users' templates place it by its `section`, and by whether it `is_detail`."""

    svg: str
    caption: str = ""
    section: str = ""
    is_detail: bool = False


@dataclass(frozen=True)
class Status:
    """An outcome, such as "not_applicable", with the words for it."""

    outcome: str
    label: str


@dataclass(frozen=True)
class Verdict(Block):
    """A verdict, what it means, and the names and the verdicts of its `parts`."""

    status: Status
    meaning: str
    parts: Sequence[tuple[str, Status]] = ()


@dataclass(frozen=True)
class Findings(Block):
    """The results of some rules, each a `Finding` of `sections/findings.py`."""

    findings: Sequence[Any]

    def __bool__(self) -> bool:
        return bool(self.findings)


class Working(Findings):
    """Each step by which some results were found."""


@dataclass(frozen=True)
class Signatures(Block):
    """The boxes in which the assessor and a second person sign."""

    assessor: str


@dataclass(frozen=True)
class Section(Block):
    """A heading, and the blocks under it. A section with an `anchor` is listed in the contents.

    On paper, its `place` may be "foot", which ends the first page, "unbroken", which keeps it on one
    page, or "annex". An annex is printed only on request, and is folded on a screen.
    """

    title: str
    blocks: Sequence[Block]
    anchor: str = ""
    status: Status | None = None
    place: Literal["", "foot", "unbroken", "annex"] = ""

    def __bool__(self) -> bool:
        return any(self.blocks) or bool(self.status)


@dataclass(frozen=True)
class Document:
    """Blocks under a title, to be written to a file. `kind` is such as "Compliance report"."""

    kind: str
    title: str
    blocks: Sequence[Block]
    date: str = field(default_factory=lambda: str(datetime.date.today()))
    assessor: str = ""
    # A few words for the top of each page: the number of the report, and its verdict.
    reference: str = ""
    status: str = ""
    paper: str = "a4"
    # Whether the annexes are asked for.
    annex: bool = False
    version: str = __version__
    disclaimer: str = DISCLAIMER

    @property
    def parts(self) -> list[Block]:
        """The title and the blocks, for a terminal."""
        return [Text(self.title, "strong"), *self.blocks]


def outline(blocks: Iterable[Block], under: str = "") -> Iterator[Block]:
    """Yield the blocks as they are shown to a reader.

    What is empty is left out. The title of a table becomes a section, unless the table stands `under`
    that heading already.
    """
    for block in filter(None, blocks):
        if isinstance(block, Section):
            yield replace(block, blocks=list(outline(block.blocks, block.title)))
        elif isinstance(block, Table):
            table = block.without_empty_columns()
            yield table if block.title in ("", under) else Section(block.title, [table])
        else:
            yield block


def warning_texts(warnings: Iterable[str]) -> list[Text]:
    return [Text(f"Warning: {each}", "warning") for each in warnings]
