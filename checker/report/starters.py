"""The blank files of `flamecheck init`: a YAML design with comments, and a table for many designs.

Both hold only the inputs that the chosen standards read.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from textwrap import wrap

from checker.inputs.designs import Design
from checker.inputs.field_index import Fields
from checker.inputs.field_paths import REFRIGERANT_NAME, ROOMS
from checker.inputs.fields import Field
from checker.inputs.tables.headers import STANDARDS, Headers
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.packs.parts import Part, catalogue
from checker.report.naming import SHOWN
from checker.units.dimensions import FREQUENCY, kind_of

_INTRODUCTION = """\
# A flamecheck design. Fill in what you know, then run: flamecheck check THIS-FILE
# An empty value is a missing one, and the check names those that it needs.
# "#:" starts an explanation. A key behind "# " is optional: remove the "# " to use it.
format: 1
standards: [{standards}]
# markets: [eu]  # or us. It chooses the standards and laws that suit the equipment.
"""
_EVIDENCE = """
# Items that the check marks "review" pass once somebody has confirmed them:
# evidence:
#   RULE-ID: {subjects: [ROOM OR SOURCE], by: WHO, date: YYYY-MM-DD, document: WHERE}
"""
_MISSING = "It is missing."


def starter_design(library: Library, packs: Sequence[Pack]) -> str:
    """Return the YAML text of a blank design for the standards in `packs`."""
    writer = _StarterWriter(library.fields, library.fields_used_by(packs) | {"name", "units"})
    introduction = _INTRODUCTION.format(standards=", ".join(pack.id for pack in packs))
    return introduction + "\n".join(writer.section("", "")) + "\n" + _EVIDENCE


def example_of(field: Field) -> str:
    """Return a short hint that shows what a value of the field looks like."""
    if field.choices:
        return " | ".join(field.choices)
    if field.shape == "boolean":
        return "true | false"
    if field.example:
        return f"e.g. {field.example}"
    if field.shape != "quantity":
        return ""
    kind = kind_of(field.dimension)
    unit = kind.example if kind else field.dimension.si_unit
    return f"e.g. in {unit}" if unit else "a number"


def _comment(words: str, indent: str) -> list[str]:
    start = f"{indent}#: "
    return wrap(words, 100, initial_indent=start, subsequent_indent=start, break_on_hyphens=False)


def _ignition_note(part: Part) -> str:
    if part.class_2l.ignites:
        return ""
    return " (not 2L)" if part.class_3.ignites else " (harmless)"


def _usual_sources(kind: str, indent: str) -> Iterator[str]:
    """Yield a comment that lists the known parts of one kind of ignition source.

    It reminds the user of these parts before they declare that the kind is absent.
    """
    names = [part.name + _ignition_note(part) for part in catalogue().values() if part.type == kind]
    if names:
        about = f"Usual sources, each a `part` for ignition_sources: {', '.join(names)}"
        yield from _comment(about, indent)


@dataclass(frozen=True)
class _StarterWriter:
    """Writes the lines of a blank design. `used` holds the paths of the fields to include."""

    fields: Fields
    used: set[str]

    def section(self, path: str, indent: str) -> Iterator[str]:
        for field in self.fields.children(path).values():
            if not field.computed and self._is_used(field):
                if not path and field.shape != "choice":
                    yield ""
                yield from self._field(field, indent)

    def _is_used(self, field: Field) -> bool:
        """Return whether the standards read the field, or a field inside it."""
        return any(f"{path}.".startswith(f"{field.path}.") for path in self.used)

    def _field(self, field: Field, indent: str) -> Iterator[str]:
        example = example_of(field)
        # A short example goes beside the key. A long list of choices goes in the comment above it.
        is_long = len(example) >= 60
        yield from _comment(f"{field.help} One of: {example}" if is_long else field.help, indent)
        if field.holds_items and field.if_absent:
            # An optional list is written like a required one, and then commented out.
            for line in self._field(replace(field, if_absent="", help=""), indent):
                yield f"# {line}"
        elif field.shorthand or field.is_value:
            is_optional = (
                field.default is not None or field.if_absent or (field.formula and not field.parts)
            )
            prefix = "# " if is_optional else ""
            line = f"{indent}{prefix}{field.key}: {field.default_text}".rstrip()
            yield f"{line}  # {example}" if example and not is_long else line
        else:
            yield f"{indent}{field.key}:"
            yield from self._contents(field, indent + "  ")

    def _contents(self, field: Field, indent: str) -> Iterator[str]:
        """Yield the lines inside a section, a checklist or a list."""
        name_path = f"{field.path}.name"
        if field.shape == "section":
            yield from self.section(field.path, indent)
        elif field.shape == "checklist":
            for name in self.fields[name_path].choices:
                yield from _usual_sources(name, indent)
                yield f"{indent}{name}:"
        else:
            name = f"name: {field.item.capitalize()} 1" if name_path in self.fields else ""
            yield f"{indent}- {name}"
            without_name = replace(self, used=self.used - {name_path})
            yield from without_name.section(field.path, indent + "  ")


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
