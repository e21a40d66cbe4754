"""Read a table's header, which may stand in several rows, and find the field and the unit of each column."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property, lru_cache
from itertools import zip_longest

from checker.inputs.field_index import Fields
from checker.inputs.field_paths import CHARGE, REFRIGERANT_NAME, ROOM_HEIGHT, ROOM_VOLUME
from checker.inputs.fields import Field, folded_key
from checker.inputs.tables.words import STARTS_WITH_NUMBER, has_word, plain
from checker.problems import InvalidValue, Location, suggestion
from checker.units.quantities import parse_quantity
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

# This column is no field of a design, but is recognised like one.
STANDARDS = Field("standards", "text", "The ids of the standards.", Location(""))
_MAX_ITEMS = 200
# If several sections have a field with the same short name, the name means the field in one of
# these sections.
_MAIN_SECTIONS = ("equipment", "installation", "spaces")
_INDEX = re.compile(r"\[(\d+)\]")
_UNIT_AT_END = re.compile(r"(.+?)(?: in | en | ?/ ?| |_)([^\s_]+|sq\.? ft\.?|cu\.? ft\.?)")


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


@dataclass(frozen=True)
class Heading:
    """What one column holds. `item` is the position in the field's list, if the header has one.

    `is_short` says that the header is one word of the field's path, which may mean something else.
    `is_path` says that it has several parts of the path, with dots between them.
    """

    field: Field
    unit: str = ""
    item: int | None = None
    is_short: bool = False
    is_path: bool = False

    def check_unit(self) -> None:
        """Raise `InvalidValue` if the field is a quantity that cannot have the header's unit."""
        if self.unit and self.field.is_amount:
            parse_quantity(f"1 {self.unit}", self.field.dimension)


def key_of(text: str) -> str:
    """Return a name without the letter case, accents and spacing in which spellings differ."""
    return folded_key(plain(text))


def name_and_unit(cell: str) -> tuple[str, str]:
    """Split a header cell. `Charge (kg)`, `charge [kg]` and `charge, kg` give ("charge", "kg")."""
    text, unit = text_and_unit(cell)
    return key_of(text), unit


class Headers:
    """Matches the cells of a header row to fields.

    `mapped` holds the user's own choice of a field for some headers. An empty one carries the column.
    """

    def __init__(
        self,
        fields: Fields,
        mapped: Mapping[str, str] | None = None,
        is_refrigerant: Callable[[str], bool] = lambda _: False,
    ) -> None:
        self._fields = fields
        self._mapped = {key_of(header): target for header, target in (mapped or {}).items()}
        self.is_refrigerant = lru_cache(maxsize=4096)(is_refrigerant)
        self.field_of = lru_cache(maxsize=4096)(self._field_of)

    @cached_property
    def _names(self) -> dict[str, list[Field]]:
        """Return the fields that each column name can mean. Any ending of a path is a name."""
        names: dict[str, list[tuple[tuple[int, ...], Field]]] = {}
        for declared in self._fields.values():
            shorthand = declared.shorthand
            if declared.computed or (not declared.is_value and not shorthand):
                continue
            field = self._fields[f"{declared.path}.{shorthand}"] if shorthand else declared
            parts = declared.path.lower().split(".")
            if (owner := self._fields.list_of(field)) and owner.shape == "checklist":
                continue
            # "Model" is the name of a row, and "Manufacturer" is carried. So these need their whole path.
            starts = range(1 if field.is_about_report else len(parts))
            spellings = {".".join(parts[start:]) for start in starts}
            spellings.add("_".join(parts[-2:]))
            if owner:
                spellings |= {f"{owner.item}.{field.key}", f"{owner.item}_{field.key}"}
            # If several fields share a name, the name means those with the lowest rank.
            rank = (bool(field.overrides), len(parts), parts[0] not in _MAIN_SECTIONS)
            for name in spellings:
                names.setdefault(name, []).append((rank, field))
        found = {name: _with_lowest_rank(ranked) for name, ranked in names.items()}
        # In the column of a list, a row may say that it has no such items.
        lists = {field.path: [field] for field in self._fields.values() if field.may_be_empty}
        return found | lists | {STANDARDS.path: [STANDARDS]}

    @cached_property
    def _usual_names(self) -> dict[str, list[Field]]:
        """Return the fields that declare each header as a usual one."""
        names: dict[str, list[Field]] = {}
        for field in self._fields.values():
            for name in set(map(key_of, field.headers)):
                names.setdefault(name, []).append(field)
        return names

    def chosen_for(self, cell: str) -> str | None:
        """Return the key under which the user mapped this header, with or without its unit."""
        keys = (key_of(cell), name_and_unit(cell)[0]) if self._mapped else ()
        return next((key for key in keys if key in self._mapped), None)

    def chosen(self, key: str, cell: str) -> Heading | None:
        """Return what the user chose for a header, or None for a column that is only carried."""
        if not (target := self._mapped[key]):
            return None
        heading = self.named(target)
        own = self.unit_of(cell)
        if heading.unit and unit_in(own) not in (None, unit_in(heading.unit)):
            raise InvalidValue(f'is mapped with the unit "{heading.unit}", but has "{own}" itself')
        return Heading(heading.field, heading.unit or (own if unit_in(own) else ""), heading.item)

    def named(self, text: str) -> Heading:
        """Return the field that the user names on purpose, or raise `InvalidValue`."""
        found = self.meanings(text)
        if not found:
            raise InvalidValue(f'"{text}" is not a field{self.nearest(text)}')
        require_one_meaning(found)
        return found[0]

    def _name_and_unit(self, cell: str, any_name: bool = False) -> tuple[str, str]:
        """Split a header, in which the unit may also be the last word, as in `Charge kg`."""
        text, unit = text_and_unit(cell)
        name = key_of(text)
        match = None if unit or self._is_known(name) else _UNIT_AT_END.fullmatch(text)
        if match and (any_name or self._is_known(key_of(match[1]))) and unit_in(match[2]):
            return key_of(match[1]), match[2]
        return name, unit

    def unit_of(self, cell: str) -> str:
        """Return the text that stands where a header has its unit."""
        return self._name_and_unit(cell, any_name=True)[1]

    def _is_known(self, name: str) -> bool:
        return name in self._usual_names or _INDEX.sub("", name) in self._names

    def meanings(self, cell: str) -> list[Heading]:
        """Return what the header can mean: by the fields' paths first, and then as a usual header."""
        name, unit = self._name_and_unit(cell)
        index = _INDEX.search(name)
        item = int(index[1][:9]) if index else None
        by_path = self._names.get(_INDEX.sub("", name, 1), [])
        is_listed = by_path and self._fields.list_of(by_path[0])
        if item is not None and by_path and not (is_listed and item < _MAX_ITEMS):
            raise InvalidValue(
                f"only the items of a list take a number, from 0 to {_MAX_ITEMS - 1}"
            )
        is_short, is_path = not re.search(r"[._\[]", name), "." in name
        found = [
            Heading(
                field, unit, item, is_short and field.is_value and field is not STANDARDS, is_path
            )
            for field in by_path
        ]
        usual = [
            Heading(f, unit, None, is_short)
            for f in self._usual_names.get(name, ())
            if f not in by_path
        ]
        # Two words, such as "installation height", can also be the end of some path by chance.
        ordered = [*found, *usual] if is_short else [*usual, *found]
        return ordered or self._checklist(name) or self._in_two_languages(cell)

    def _in_two_languages(self, cell: str) -> list[Heading]:
        """Return the meaning of a header such as `Kältemittel / Refrigerant`, if both parts have it."""
        text, unit = text_and_unit(cell)
        parts = text.split(" / ")
        if len(parts) != 2:
            return []
        first, second = (self.meanings(f"{part} ({unit or '-'})") for part in parts)
        return [each for each in first if each.field in [other.field for other in second]]

    def _checklist(self, name: str) -> list[Heading]:
        """Return the heading for an entry of a checklist, such as `absent_sources.radio`."""
        path, _, entry = name.rpartition(".")
        if path in self._fields and self._fields[path].shape == "checklist":
            names, answer = self._fields.children(path).values()
            return [Heading(answer, "", names.choices.index(str(names.read(entry))))]
        return []

    def _field_of(self, header: str) -> Field | None:
        """Return the field that a header most likely means, before its column's values are known."""
        try:
            if (key := self.chosen_for(header)) is not None:
                heading = self.chosen(key, header)
                return heading.field if heading else None
            found = self.meanings(header)
        except InvalidValue:
            return None
        found.sort(
            key=lambda each: (
                bool(each.unit) and each.field.shape != "quantity",
                not each.field.headers,
            )
        )
        return found[0].field if found else None

    def fits(self, field: Field, cell: str) -> bool:
        """Return whether a cell is plainly a value of the field. Free text is never that."""
        if field.is_amount:
            return bool(STARTS_WITH_NUMBER.match(cell))
        if field.path == REFRIGERANT_NAME:
            return self.is_refrigerant(cell)
        if field.shape in ("choice", "boolean") or field.is_date:
            with suppress(InvalidValue):
                field.read(cell)
                return True
        return False

    def nearest(self, cell: str) -> str:
        """Return the end of a message that suggests a column name, or "" if none is near."""
        name = name_and_unit(cell)[0]
        if hint := suggestion(name, self._names, 0):
            return hint
        words = [word for word in name.split("_") if len(self._names.get(word, ())) == 1]
        return f'; did you mean "{words[-1]}"?' if words else ""

    def misspelt(self, cell: str) -> str:
        """Return the name of which the header is only a slip of the finger, or nothing."""
        name = name_and_unit(cell)[0]
        if has_word("no_slip", name):
            return ""
        return next(iter(get_close_matches(name, [*self._names, *self._usual_names], 1, 0.83)), "")

    def shortest(self, field: Field) -> str:
        """Return the shortest of the field's usual names that can mean no other field."""
        is_shorthand = self._fields.get(field.parent, field).shorthand == field.key
        path = field.parent if is_shorthand else field.path
        key = path.rpartition(".")[2]
        if self._names.get(key) == [field] and path.partition(".")[0] in _MAIN_SECTIONS:
            return key
        return path


def require_one_meaning(meanings: list[Heading]) -> None:
    """Raise `InvalidValue` if the paths of several fields end in the header."""
    alike = [each.field.path for each in meanings if each.field.key == meanings[0].field.key]
    if len(alike) > 1:
        raise InvalidValue(f"could be {' or '.join(alike)}; write one of those")


def _with_lowest_rank(ranked: list[tuple[tuple[int, ...], Field]]) -> list[Field]:
    lowest = min(rank for rank, _ in ranked)
    return [field for rank, field in ranked if rank == lowest]
