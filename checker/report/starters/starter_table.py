"""A blank table to start from, with a column for each input that the chosen standards read."""

from collections.abc import Sequence

from checker.inputs.designs import Design
from checker.inputs.field_paths import REFRIGERANT_NAME, ROOMS
from checker.inputs.fields import Field
from checker.inputs.tables.headers import STANDARDS, Headers
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.report.naming import SHOWN
from checker.units.dimensions import FREQUENCY, kind_of

_MISSING = "It is missing."


def starter_columns(
    library: Library, packs: Sequence[Pack], base: Design | None
) -> dict[str, Field | None]:
    """Return the field of each column by its header. The column of the standards has no field.

    An input that `base` gives gets no column, because an empty cell would make it a missing value.
    """
    fields = library.fields
    headers = Headers(fields)
    used = library.fields_used_by(packs)
    wanted = used.difference(base.given_paths if base else ())
    columns: dict[str, Field | None] = {"name": fields["name"]}
    if not (base and (base.standards or base.markets)):
        columns[STANDARDS.path] = None
    for field in fields.values():
        if field.path in wanted and _has_column(field, library, base):
            unit = _header_unit(field)
            suffix = "" if unit in ("", "1") else f" ({unit})"
            columns[headers.shortest(field) + suffix] = field
    # These columns let a row declare that a list is empty.
    for path in fields:
        if path in used and fields[path].may_be_empty and not (base and path in base.lists):
            columns[path] = fields[path]
    return columns


def _has_column(field: Field, library: Library, base: Design | None) -> bool:
    """Return whether the field is a single value that a user would normally give in a row."""
    if field.computed or not field.is_value or field.path.startswith(SHOWN["of_the_risk"]):
        return False
    if field in library.refrigerants.properties.values():
        return False
    owner = library.fields.list_of(field)
    if not owner:
        return True
    # The only list item that gets columns is the space of a design with a single space.
    base_spaces = base.lists.get(ROOMS, ()) if base else ()
    return owner.path == ROOMS and len(base_spaces) <= 1


def _header_unit(field: Field) -> str:
    if field.shape != "quantity":
        return ""
    example = field.example or field.default_text
    if example and field.dimension == FREQUENCY:
        # A frequency may be usual by the day or by the year, so the field's example decides.
        return example.partition(" ")[2]
    kind = kind_of(field.dimension)
    return kind.example if kind else field.dimension.si_unit


def _choices(field: Field | None, library: Library) -> Sequence[str]:
    if field is None:
        return library.standard_ids
    if field.path == REFRIGERANT_NAME:
        return list(library.refrigerants.data)
    if field.holds_items:
        return ["none"]
    return ("yes", "no") if field.shape == "boolean" else field.choices


def _description(field: Field | None) -> tuple[str, str]:
    """Return what a column means, and what an empty cell in it means."""
    if field is None:
        return "The ids of the standards, with commas between them.", _MISSING
    return field.help, field.default_text or field.if_absent or field.formula or _MISSING


def starter_workbook(columns: dict[str, Field | None], library: Library) -> bytes:
    """Return a blank workbook with drop-down lists, and a sheet that explains each column."""
    from checker.inputs.tables.workbooks import EXPLAINING_HEADER
    from checker.report.formats.workbook import Sheet, workbook

    widths = [28, *[20] * (len(columns) - 1)]
    choices = [_choices(field, library) for field in columns.values()]
    designs = Sheet("Designs", [], list(columns), widths, choices=choices)
    rows = [(title, *_description(field)) for title, field in columns.items()]
    return workbook([designs, Sheet("Fields", rows, EXPLAINING_HEADER, [36, 110, 60])])
