"""Decide what each column of a table holds, from its header, its values and the base design.

A run stops if its rows would take an input from the base design, although the table says otherwise.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import zip_longest
from pathlib import PurePath

from checker.inputs.designs import Design
from checker.inputs.field_paths import (
    CHARGE,
    FLOOR_AREA,
    MOUNTING,
    REFRIGERANT_NAME,
    RISK_STAGES,
    ROOMS,
)
from checker.inputs.tables.cells import as_seen
from checker.inputs.tables.headers import Headers, Heading, key_of, require_one_meaning, unit_in
from checker.inputs.tables.sheets import Sheet, column_letters
from checker.inputs.tables.words import STARTS_WITH_NUMBER, has_word, is_error, table_words
from checker.packs.library import Library
from checker.packs.markets import markets
from checker.packs.refrigerants import Refrigerants
from checker.problems import InvalidValue, Problem, Problems
from checker.risk.named_files import MODEL, is_model_name
from checker.units.dimensions import AREA, MASS, Dimension
from checker.units.quantities import parse_quantity
from checker.units.spellings import Unit

# This many different values of a column are looked at.
_MAX_VALUES = 2000
# A product's size is hardly ever given in these.
_UNITS_OF_ROOMS = ("m", "ft")

_UNIT_IN_CELL = re.compile(r"[\d.,\s]*\d\s*([^\W\d]+[2²]?)")
_MOUNTED = re.compile(
    r"(?i)(floor|wall|ceiling|window)([- ](mounted|mount|standing|type|console|cassette|suspended))?"
    r"([- ](units?|models?))?"
)


@dataclass(frozen=True)
class ColumnUse:
    """What a column is read as. One without a `heading` is only carried through to the results.

    `reason` says why a column is carried although its header is that of a field, with {} in the place
    of that field, which is `other`. `key` is the key under which the user mapped the column.
    """

    title: str
    heading: Heading | None = None
    reason: str = ""
    other: str = ""
    key: str | None = None


def column_uses(sheet: Sheet, base: Design, headers: Headers, library: Library) -> list[ColumnUse]:
    """Return the use of each column. Raise `InputError` if one cannot be decided without the user.

    The first rows are enough to take a column as a field, but all are read before one is carried, or
    before the rows get the base design's refrigerant.
    """
    first = [_different(column) for column in zip_longest(*sheet.first_rows, fillvalue="")]
    uses = _Judge(sheet, base, headers, library, first).uses(problems := Problems())
    paths = [use.heading.field.path if use.heading else None for use in uses]
    if problems.found or None in paths or REFRIGERANT_NAME not in paths:
        problems = Problems()
        uses = _Judge(sheet, base, headers, library, _all_values(sheet)).uses(problems)
    problems.raise_if_any()
    return uses


def _different(cells: Iterable[str]) -> list[str]:
    return [text for cell in dict.fromkeys(cells) if (text := as_seen(cell).strip())]


def _all_values(sheet: Sheet) -> list[list[str]]:
    values: list[list[str]] = [[] for _ in sheet.header]
    for chunk in sheet.chunks():
        for column, cells in enumerate(chunk.columns):
            if len(values[column]) < _MAX_VALUES:
                values[column] = _different([*values[column], *cells])[:_MAX_VALUES]
    return values


@dataclass(frozen=True)
class _Judge:
    """Judges the columns by the different `values` that each of them holds."""

    sheet: Sheet
    base: Design
    headers: Headers
    library: Library
    values: Sequence[list[str]]

    def uses(self, problems: Problems) -> list[ColumnUse]:
        uses = []
        for column, cell in enumerate(self.sheet.header):
            uses.append(ColumnUse(cell))
            with problems.at(self.sheet.cell(column, self.sheet.location.line), cell):
                uses[column] = self._use(column, cell)
        uses = _with_one_name(uses)
        if not problems.found:
            problems.found += self._overlooked(uses)
        return uses

    def _overlooked(self, uses: list[ColumnUse]) -> list[Problem]:
        taken = {use.heading.field.path for use in uses if use.heading}
        unread = _UnreadParts(self.sheet, self.base, self.headers, self.library.refrigerants, taken)
        carried = [n for n, use in enumerate(uses) if not use.heading and use.key is None]
        names = [
            n for n, use in enumerate(uses) if use.heading and use.heading.field.path == "name"
        ]
        in_columns = (
            p for n in carried for p in unread.in_column(n, uses[n].title, self._cells(n))
        )
        texts = [cell for n in (*names, *carried) for cell in self._cells(n)]
        return (
            [*unread.in_first_column(self._cells(0))] or [*in_columns] or [*unread.in_text(texts)]
        )

    def _cells(self, column: int) -> list[str]:
        return self.values[column] if column < len(self.values) else []

    def _use(self, column: int, cell: str) -> ColumnUse:
        by_letter, cells = f"Column {column_letters(column)}", self._cells(column)
        title = cell or (by_letter if cells else "")
        if column >= self.sheet.stored_columns:
            heading = self.headers.named(cell)
            heading.check_unit()
            return ColumnUse(title, heading)
        key = self.headers.chosen_for(by_letter) or (
            self.headers.chosen_for(cell) if cell else None
        )
        if key is not None:
            if chosen := self.headers.chosen(key, cell):
                chosen.check_unit()
            return ColumnUse(title, chosen, key=key)
        meanings = self.headers.meanings(cell)
        values = [each for each in cells if not is_error(each)]
        return self._by_header(title, meanings, values) if meanings else ColumnUse(title)

    def _by_header(self, title: str, meanings: list[Heading], cells: list[str]) -> ColumnUse:
        """Take the first meaning that the values allow.

        A field with usual headers decides the verdict, so its column is never carried for its values.
        Each such cell is an error instead.
        """
        allowed = [each for each in meanings if self._allows(each, cells)]
        allowed = (
            allowed or [each for each in meanings if each.field.headers or not each.is_short][:1]
        )
        if not allowed:
            return ColumnUse(
                title, reason="its values are not those of {}", other=meanings[0].field.path
            )
        reasons = [self._why_not(each, cells) for each in allowed]
        if all(reasons):
            return ColumnUse(title, reason=reasons[0], other=allowed[0].field.path)
        allowed = [each for each, reason in zip(allowed, reasons, strict=True) if not reason]
        require_one_meaning(allowed)
        allowed[0].check_unit()
        return ColumnUse(title, allowed[0])

    def _allows(self, heading: Heading, cells: list[str]) -> bool:
        """Return whether the unit and some value of a column can be those of the field."""
        field, unit = heading.field, unit_in(heading.unit)
        if field.path == MODEL:
            return not heading.is_short or (bool(cells) and all(map(is_model_name, cells)))
        if field.is_amount:
            return self._allows_quantity(heading, cells)
        if field.path == REFRIGERANT_NAME:
            return not _is_in(MASS, unit, cells)
        if (field.choices or field.shape == "boolean" or field.is_date) and cells:
            return any(
                self.headers.fits(field, cell)
                or get_close_matches(cell.lower(), field.choices, 1, 0.8)
                for cell in cells
            )
        return True

    def _allows_quantity(self, heading: Heading, cells: list[str]) -> bool:
        try:
            heading.check_unit()
        except InvalidValue:
            return False
        return not cells or any(map(STARTS_WITH_NUMBER.match, cells))

    def _why_not(self, heading: Heading, cells: list[str]) -> str:
        """Return why a short name is not taken for this field, although its values would do."""
        field, owner = heading.field, self.library.fields.list_of(heading.field)
        if field.path.startswith(RISK_STAGES) and not heading.is_path and not self._has_risk():
            return "it is not the whole path of {}"
        if not (heading.is_short and owner):
            return ""
        if field.path in table_words()["smallest_room"]:
            is_products = self._is_products(heading, cells)
            return "it may be the product's own size, not {}" if is_products else ""
        is_listed = len(self.base.lists.get(owner.path, ())) == 1 or any(
            each.field.parent == owner.path and not each.is_short for each in self._all_meanings()
        )
        return "" if is_listed or owner.path == ROOMS else "one word is not enough to mean {}"

    def _has_risk(self) -> bool:
        paths = (each.field.path for each in self._all_meanings() if each.is_path)
        return self.base.describes_risk or any(path.startswith("risk.") for path in paths)

    def _all_meanings(self) -> Iterator[Heading]:
        for cell in self.sheet.header:
            with suppress(InvalidValue):
                key = self.headers.chosen_for(cell)
                yield from filter(
                    None, [self.headers.chosen(key, cell)] if key else self.headers.meanings(cell)
                )

    def _is_products(self, heading: Heading, cells: list[str]) -> bool:
        """A size is the product's if it is small or beside a width. With a floor area, it must be both."""
        path = heading.field.path
        smallest = parse_quantity(table_words()["smallest_room"][path].text).value
        sizes = [size for cell in cells if (size := _largest_reading(cell, heading)) is not None]
        is_small = bool(sizes) and max(sizes) < smallest
        has_width = any(
            has_word("product_size", cell)
            for cell in self.sheet.header
            if not self.headers.field_of(cell)
        )
        has_room = any(each.field.path == FLOOR_AREA for each in self._all_meanings())
        if has_room:
            return is_small and has_width
        return is_small or (has_width and heading.unit not in _UNITS_OF_ROOMS)


def _with_one_name(uses: list[ColumnUse]) -> list[ColumnUse]:
    """Of several columns that could name the design, keep the one called so, or else the first."""
    names = [use for use in uses if use.heading and use.heading.field.path == "name"]
    sure = [use for use in names if use.key is not None] or [
        u for u in names if key_of(u.title) == "name"
    ]
    kept = sure or names[:1]
    return [
        ColumnUse(use.title) if use in names and not any(use is each for each in kept) else use
        for use in uses
    ]


def _largest_reading(cell: str, heading: Heading) -> float | None:
    """Return a cell's value in SI units. One such as 2.400 is taken as thousands."""
    text = (
        re.sub(r"(?<=\d)[.,](?=\d{3}(?!\d))", "", cell)
        if heading.unit != "m"
        else cell.replace(",", ".")
    )
    for written in (text, f"{text} {heading.unit}"):
        with suppress(InvalidValue):
            return parse_quantity(written, heading.field.dimension).value
    return None


def _is_in(dimension: Dimension, header_unit: Unit | None, cells: Sequence[str]) -> bool:
    """Return whether the header, or else most cells, have a unit of this dimension."""
    if header_unit and header_unit.dimension == dimension:
        return True
    units = (unit_in(match[1]) for cell in cells if (match := _UNIT_IN_CELL.match(cell)))
    return 2 * sum(unit is not None and unit.dimension == dimension for unit in units) > len(cells)


@dataclass(frozen=True)
class _UnreadParts:
    """Looks for inputs in what is not read of a table. `taken` has the paths that columns fill."""

    sheet: Sheet
    base: Design
    headers: Headers
    refrigerants: Refrigerants
    taken: set[str]

    def in_column(self, column: int, title: str, cells: Sequence[str]) -> Iterator[Problem]:
        """Yield a problem if a column that is carried plainly holds an input that decides the verdict."""
        header, location = (
            self.sheet.header[column],
            self.sheet.cell(column, self.sheet.location.line),
        )
        if self.base.markets and (named := _markets_in(cells) - self.base.markets.keys()):
            message = (
                f'"{title}" names the market {min(named)}, but every row would get the base design\'s. '
                f'Give each market a run of its own. To only copy it to the results, add --column "{title}="'
            )
            yield Problem(location, message)
        field = self._word_field(header, cells) or self._number_field(header, cells)
        if not field:
            return
        read = (
            f'To read it, add --column "{title}={field}"{", with its unit" if "(" in field else ""}'
        )
        if field.startswith("charge") and CHARGE in self.taken:
            read = "If it adds to the charge, put the sum in one column"
        yield Problem(
            location,
            f'"{title}" seems to hold {field.split()[0]}s, but is not a header that flamecheck knows. '
            f'{read}. To only copy it to the results, add --column "{title}="',
        )

    def _word_field(self, header: str, cells: Sequence[str]) -> str:
        # Rooms and revisions are called R12 or R22 too.
        is_sure = has_word("charge", header) or any(map(self.refrigerants.flammable_in, cells))
        named = sum(map(self.headers.is_refrigerant, cells))
        starts = sum(self.headers.is_refrigerant(re.split(r"[\s/*,(]", cell)[0]) for cell in cells)
        if REFRIGERANT_NAME in self.taken:
            is_refrigerant = is_sure and 2 * named >= len(cells) > 0
        else:
            is_refrigerant = (is_sure and named + starts > 0) or any(
                len(cell) > 3 and self.headers.is_refrigerant(cell) for cell in cells
            )
        if is_refrigerant:
            return "refrigerant"
        mounted = sum(bool(_MOUNTED.fullmatch(cell)) for cell in cells)
        return "mounting" if MOUNTING not in self.taken and 2 * mounted > len(cells) else ""

    def _number_field(self, header: str, cells: Sequence[str]) -> str:
        if not any(map(STARTS_WITH_NUMBER.match, cells)) or has_word("not_refrigerant", header):
            return ""
        unit = unit_in(self.headers.unit_of(header)) or unit_in(header)
        slip = self.headers.field_of(self.headers.misspelt(header))
        is_named = has_word("charge", header) or (slip is not None and slip.path == CHARGE)
        if _is_in(MASS, unit, cells):
            return "charge" if is_named or not has_word("other_mass", header) else ""
        if _is_in(AREA, unit, cells):
            is_room = has_word("room", header) or (slip is not None and slip.path == FLOOR_AREA)
            return "area" if is_room and FLOOR_AREA not in self.taken else ""
        return "charge (kg)" if is_named and not unit and CHARGE not in self.taken else ""

    def in_text(self, cells: Sequence[str]) -> Iterator[Problem]:
        """Yield a problem for what the titles or these `cells` say of an input that has no column."""
        sheet = self.sheet
        around = [sheet.title, PurePath(sheet.location.file).stem, *sheet.titles, *sheet.header]
        own = self.refrigerants.find(self.base.text(REFRIGERANT_NAME))
        if own and REFRIGERANT_NAME not in self.taken:
            named = {
                name: text
                for text in (*around, *cells)
                for name in self.refrigerants.flammable_in(text)
            }
            yield from self._against_base("refrigerant", own, named)
        if (own := self.base.text(MOUNTING)) and MOUNTING not in self.taken:
            matches = (_MOUNTED.fullmatch(text.strip()) for text in around)
            named = {
                match[1].lower(): match[0] for match in matches if match and match[0] != match[1]
            }
            yield from self._against_base("mounting", own, named)

    def _against_base(self, field: str, own: str, named: dict[str, str]) -> Iterator[Problem]:
        for name, text in [pair for pair in named.items() if pair[0] != own][:1]:
            yield Problem(
                self.sheet.location,
                f'"{text[:60]}" speaks of {name}, but the rows would get the base design\'s {field}, {own}. '
                f'Add a column for the {field}, or give all rows one with --sweep "{field}={name}"',
            )

    def in_first_column(self, cells: Sequence[str]) -> Iterator[Problem]:
        """Yield a problem if the inputs run down the first column, and no other column is read."""
        found = (self.headers.field_of(cell) for cell in cells if self.taken <= {"name"})
        if any(field and field.path in (CHARGE, REFRIGERANT_NAME) for field in found):
            message = (
                "seems to have a design in each column; turn the table so that each design is a row"
            )
            yield Problem(self.sheet.location, message)


def _markets_in(cells: Sequence[str]) -> set[str]:
    said = {cell.strip().lower() for cell in cells}
    return {
        id_
        for id_, node in markets().items()
        if said & {id_, *(name.text.lower() for name in (node["name"], *node["also_called"].items))}
    }
