"""Open a table from any supported kind of file."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from checker.inputs.text import read_bytes
from checker.problems import file_error

# Every check asks whether its file is a table, so the readers are imported only where they are used.
if TYPE_CHECKING:
    from checker.inputs.tables.headers import Headers
    from checker.inputs.tables.sheets import Tables

MAX_TABLE_BYTES = 250_000_000
ENDINGS = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


@dataclass(frozen=True)
class TableOptions:
    """The user's choices for what a file does not say itself. `decimal` is "." or ",".

    Each of `columns` is `HEADER=FIELD`.
    """

    sheet: str = ""
    encoding: str = ""
    decimal: str = ""
    columns: tuple[str, ...] = ()


def is_table(path: Path) -> bool:
    """Return whether the file name has the extension of a table."""
    return path.suffix.lower() in ENDINGS


def open_tables(path: Path, headers: "Headers", options: TableOptions) -> "Tables":
    """Open the tables in a file."""
    return tables_in(read_bytes(path, MAX_TABLE_BYTES), str(path), headers, options)


def tables_in(raw: bytes, file: str, headers: "Headers", options: TableOptions) -> "Tables":
    """Open the tables in the content of a file. The first bytes show whether it is a workbook."""
    if raw.startswith(b"\xd0\xcf\x11\xe0") or file.lower().endswith(".ods"):
        message = "is an .xls, .ods or password-protected workbook; save it as .xlsx or CSV"
        raise file_error(file, message)
    if raw.startswith(b"PK\x03\x04"):
        from checker.inputs.tables.workbooks import workbook_tables

        tables = workbook_tables(raw, file, headers, options.sheet)
    else:
        from checker.inputs.tables.delimited import delimited_tables

        tables = delimited_tables(raw, file, headers, options.encoding)
    if not options.decimal:
        return tables
    sheets = [replace(s, decimal=options.decimal, is_decimal_given=True) for s in tables.sheets]
    return replace(tables, sheets=sheets)
