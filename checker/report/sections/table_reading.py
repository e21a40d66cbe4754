"""How a table was read, for the terminal, the page, workbooks and JSON."""

from collections.abc import Iterator, Sequence
from functools import reduce

from checker.inputs.tables.sheets import column_letters
from checker.report.blocks import Section, Table, Text
from checker.report.naming import SHOWN
from checker.report.wording import Json
from checker.studies.catalogue.reading import TableReading

_MAX_FROM_BASE = 16


def _unit(reading: TableReading, column: int) -> str:
    heading = reading.uses[column].heading
    return heading.unit if heading and heading.field.shape == "quantity" else ""


def _columns_table(reading: TableReading) -> Table:
    sheet = reading.sheet
    rows = (
        {
            "Column": column_letters(column) if column < sheet.stored_columns else "--sweep",
            "Header": use.title,
            "Field": name,
            "Unit": _unit(reading, column),
        }
        for column, (use, name) in enumerate(zip(reading.uses, reading.fields, strict=True))
        if name
    )
    where = f'sheet "{sheet.title}", ' if sheet.title else ""
    title = f"How the table was read ({where}header in row {sheet.location.line})"
    return Table.of(title, rows, text_columns=4)


def reading_tables(readings: Sequence[TableReading]) -> Iterator[Table]:
    """Yield, for each table, its columns and then the inputs that it takes from the base design."""
    for reading in readings:
        yield _columns_table(reading)
        rows = list(map(list, reading.from_base.items()))
        yield Table("From the base design", ["Input", "Value"], rows, text_columns=2)


def reading_parts(readings: Sequence[TableReading]) -> Iterator[Section]:
    """Yield the same for a terminal, with the base design's inputs in one sentence."""
    said = None
    for reading in readings:
        table, is_new = _columns_table(reading), reading.from_base and reading.from_base != said
        note = [Text(f"From the base design: {_base_inputs(reading.from_base)}.")] if is_new else []
        yield Section(table.title, [table, *note])
        said = reading.from_base


def _base_inputs(inputs: dict[str, str]) -> str:
    names = [name for name in inputs if name not in ("name", "notes", "standards")]
    names.sort(key=lambda name: not name.startswith(tuple(SHOWN["first_from_base"])))
    parts = [
        f"{reduce(str.removeprefix, SHOWN['understood_sections'], name)} {inputs[name][:30]}"
        for name in names[:_MAX_FROM_BASE]
    ]
    more = f", and {len(names) - len(parts)} more" if len(names) > len(parts) else ""
    return ", ".join(parts) + more or "the standards"


def reading_json(reading: TableReading) -> Json:
    return {
        "sheet": reading.sheet.title or None,
        "header_row": reading.sheet.location.line,
        "columns": [
            {"header": use.title, "field": name, "unit": _unit(reading, column) or None}
            for column, (use, name) in enumerate(zip(reading.uses, reading.fields, strict=True))
        ],
        "from_base": reading.from_base,
        "rows_left_out": list(reading.sheet.skipped),
    }
