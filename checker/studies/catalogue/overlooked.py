"""Stop a run whose rows would take an input from the base design, although the table says otherwise."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import PurePath

from checker.inputs.designs import Design
from checker.inputs.field_paths import (
    CHARGE,
    FLOOR_AREA,
    MOUNTING,
    REFRIGERANT_NAME,
)
from checker.inputs.tables.header_rows import unit_in
from checker.inputs.tables.headers import Headers
from checker.inputs.tables.sheets import Sheet
from checker.inputs.tables.words import STARTS_WITH_NUMBER, has_word
from checker.packs.markets import markets
from checker.packs.refrigerants import Refrigerants
from checker.problems import Problem
from checker.units.dimensions import AREA, MASS, Dimension

_UNIT_IN_CELL = re.compile(r"[\d.,\s]*\d\s*([^\W\d]+[2²]?)")
_MOUNTED = re.compile(
    r"(?i)(floor|wall|ceiling|window)([- ](mounted|mount|standing|type|console|cassette|suspended))?"
    r"([- ](units?|models?))?"
)


def have_unit_of(dimension: Dimension, cells: Sequence[str]) -> bool:
    """Return whether most cells are numbers with a unit of this dimension."""
    units = (unit_in(match[1]) for cell in cells if (match := _UNIT_IN_CELL.match(cell)))
    return 2 * sum(unit is not None and unit.dimension == dimension for unit in units) > len(cells)


@dataclass(frozen=True)
class Lookout:
    """Looks at what is not read of a table. `taken` holds the paths of the fields that columns fill."""

    sheet: Sheet
    base: Design
    headers: Headers
    refrigerants: Refrigerants
    taken: set[str]

    def in_column(self, column: int, title: str, cells: Sequence[str]) -> Iterator[Problem]:
        """Yield a problem if a column that is carried plainly holds an input that decides the verdict."""
        header = self.sheet.header[column]
        if self.base.markets and (named := _markets_in(cells) - self.base.markets.keys()):
            message = (
                f'"{title}" names the market {min(named)}, but every row would get the base design\'s. '
                f'Give each market a run of its own. To only copy it to the results, add --column "{title}="'
            )
            yield Problem(self.sheet.cell(column, self.sheet.location.line), message)
        field = self._word_field(header, cells) or self._number_field(header, cells)
        if not field:
            return
        read = (
            f'To read it, add --column "{title}={field}"{", with its unit" if "(" in field else ""}'
        )
        if field.startswith("charge") and CHARGE in self.taken:
            read = "If it adds to the charge, put the sum in one column"
        yield Problem(
            self.sheet.cell(column, self.sheet.location.line),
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

        def holds(dimension: Dimension) -> bool:
            return (unit is not None and unit.dimension == dimension) or have_unit_of(
                dimension, cells
            )

        slip = self.headers.field_of(self.headers.misspelt(header))
        is_named = has_word("charge", header) or (slip is not None and slip.path == CHARGE)
        if holds(MASS):
            return "charge" if is_named or not has_word("other_mass", header) else ""
        if holds(AREA):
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
        for name, text in list({name: text for name, text in named.items() if name != own}.items())[
            :1
        ]:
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
