"""Read the text of a header: its names and units, which may stand in several rows."""

import re
from collections.abc import Callable, Sequence
from itertools import zip_longest

from checker.inputs.field_paths import CHARGE, ROOM_HEIGHT, ROOM_VOLUME
from checker.inputs.fields import Field
from checker.inputs.tables.words import has_word
from checker.problems import InvalidValue
from checker.units.spellings import Unit, parse_unit

_WITH_UNIT = re.compile(r"(.+?) ?(?:\((.*)\)|\[(?!\d+\])(.*)\]|, (.+))")
# The ² of m² is no mark of a footnote.
_FOOTNOTE = re.compile(r"[*※†]+\d?(?=\s*($|[(\[]))|(?<=[^\W\d]{3})[¹²³⁴]⁾?(?=\s*($|[(\[]))")
_BRACKETS = str.maketrans("（）［］【】", "()[][]")
# Under a header of this kind of word, the field's name means something else.
_CHANGES_MEANING = {
    CHARGE: "part_of_charge",
    ROOM_HEIGHT: "product",
    ROOM_VOLUME: "product",
}


def _tidy(cell: str) -> str:
    return " ".join(cell.split())


def text_and_unit(cell: str) -> tuple[str, str]:
    """Split a header cell. `Charge (kg)`, `Charge [kg]` and `Charge, kg` give ("Charge", "kg")."""
    cell = _tidy(_FOOTNOTE.sub("", cell[:200].translate(_BRACKETS))).rstrip(": ")
    if not (match := _WITH_UNIT.fullmatch(cell)):
        return cell, ""
    unit = (match[2] or match[3] or match[4] or "").strip()
    return match[1].rstrip(": "), "" if unit == "-" else unit


def unit_in(text: str) -> Unit | None:
    """Return the unit that the whole text is, or None."""
    try:
        return parse_unit(text) if 0 < len(text) < 40 else None
    except InvalidValue:
        return None


def _bare(cell: str) -> str:
    """Return the text of a cell in a row of units, without the brackets around it."""
    text = _tidy(cell.translate(_BRACKETS))
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text
    return "" if text in ("-", "–", "—") else text


def with_units(
    header: Sequence[str], fields: Sequence[Field | None], row: Sequence[str], replaces: bool
) -> list[str] | None:
    """Return the header with the units that `row` gives, or None if that is no row of units.

    With `replaces`, they take the place of the header's own units. Otherwise a header with another
    unit keeps both, so that it is refused.
    """
    cells = list(zip_longest(header, fields, map(_bare, row), fillvalue=None))
    under = [field for name, field, cell in cells if name and cell and unit_in(cell)]
    has_name = any(cell and field and field.shape != "quantity" for _, field, cell in cells)
    if not any(field.shape == "quantity" if field else not has_name for field in under):
        return None

    def joined(name: str, field: Field | None, unit: str) -> str:
        text, own = text_and_unit(name)
        if not unit or unit == own or (field and field.shape != "quantity" and not unit_in(unit)):
            return name
        return f"{text if replaces else name} ({unit})".strip()

    return [joined(name or "", field, cell or "") for name, field, cell in cells]


def joined_header(
    upper: Sequence[str], lower: Sequence[str], field_of: Callable[[str], Field | None]
) -> list[str]:
    """Return one header for two rows. An upper cell also stands over the blank cells to its right."""
    header, group = [], ""
    for top, bottom in zip_longest(map(_tidy, upper), map(_tidy, lower), fillvalue=""):
        group = top or group
        if not bottom or bottom == top:
            header.append(top)
        else:
            header.append(_under(group, bottom, field_of, is_own=bool(top)) if group else bottom)
    return header


def _under(group: str, cell: str, field_of: Callable[[str], Field | None], is_own: bool) -> str:
    """Return the header of a column whose `cell` stands under the name of a `group` of columns."""
    if unit_in(_bare(cell)) and not field_of(cell):
        return f"{group} ({_bare(cell)})"
    (outer, outer_unit), (inner, unit) = text_and_unit(group), text_and_unit(cell)
    unit = unit or (outer_unit if unit_in(outer_unit) else "")
    both, alone = (f"{name} ({unit})" if unit else name for name in (f"{outer} {inner}", inner))
    if field_of(both):
        return both
    if not (field := field_of(cell)):
        return both if is_own or field_of(group) else cell
    if field.path in _CHANGES_MEANING and has_word(_CHANGES_MEANING[field.path], outer):
        return both
    return alone if field.shape == "quantity" else cell
