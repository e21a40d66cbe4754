"""Find the tables of a workbook. Every visible sheet of designs is read, unless the user chooses one."""

from dataclasses import replace
from functools import partial

from checker.inputs.field_paths import REFRIGERANT
from checker.inputs.tables.sheets import Sheet, Tables, no_header, sheets_in, unread_rows
from checker.inputs.tables.splitting import Place, Split, Vocabulary, split
from checker.inputs.tables.words import STARTS_WITH_NUMBER, has_word, is_error
from checker.inputs.tables.workbook_cells import Workbook
from checker.problems import file_error, suggestion

_NOT_CHECKED = (
    "{}: this sheet may hold designs, but no table of them was found, so it was not checked. "
    "Check it or another one alone with --sheet, or hide it"
)
# This is the header of the sheet that explains the columns of a blank table.
EXPLAINING_HEADER = ["Column", "Meaning", "If left empty"]


def workbook_tables(raw: bytes, file: str, vocabulary: Vocabulary, name: str = "") -> Tables:
    """Open the tables of the sheet called `name`, or else those of all visible sheets."""
    book = Workbook(raw, file)
    if name and name not in book.titles:
        message = f'has no sheet "{name}"{suggestion(name, book.titles)}'
        raise file_error(file, message)
    titles = [name] if name else [title for title in book.titles if title not in book.hidden]
    contents = {title: book.sheet(title) for title in titles}
    contents = {
        title: each for title, each in contents.items() if each[0][:1] != [EXPLAINING_HEADER]
    }
    splits = {title: split(rows, vocabulary) for title, (rows, _) in contents.items()}
    if not any(found.places for found in splits.values()):
        raise no_header(file)
    read = [title for title, found in splits.items() if any(map(_holds_designs, found.places))]
    read = read or [max(splits, key=lambda title: _known_names(splits[title]))]

    sheets: list[Sheet] = []
    remarks, unread = list[str](), list[str]()
    for title, (rows, own_remarks) in contents.items():
        label = file if read == [title] else f"{file}[{title}]"
        is_left = title not in read and _may_hold_designs(rows, splits[title], vocabulary)
        unread += unread_rows(splits[title], label) or [_NOT_CHECKED.format(label)] * is_left
        if title in read:
            remarks += [f"{label}: {remark}" for remark in own_remarks]
            sheets += [
                replace(sheet, decimal="stored", title=title)
                for sheet in sheets_in(splits[title], partial(iter, rows), label, len(rows))
            ]
    if left := [title for title in splits if title not in read and splits[title].places]:
        names = ", ".join(f'"{title}"' for title in left)
        remarks.append(
            f"{file}: no designs were found in the sheets {names}; --sheet reads one all the same"
        )
    return Tables(sheets, tuple(remarks), tuple(unread))


def _known_names(found: Split) -> int:
    return max((place.known_names for place in found.places), default=0)


def _may_hold_designs(rows: list[list[str]], found: Split, vocabulary: Vocabulary) -> bool:
    """Return whether a sheet speaks of a refrigerant or a charge, and has a number, in any layout."""
    if (
        found.places
        and all(map(_is_lookup, found.places))
        and any(p.has_designs for p in found.places)
    ):
        return False
    cells = {cell for row in rows for cell in row}
    return any(STARTS_WITH_NUMBER.match(cell) or is_error(cell) for cell in cells) and any(
        has_word("charge", cell) or any(map(vocabulary.is_refrigerant, cell[:200].split()))
        for cell in cells
    )


def _holds_designs(place: Place) -> bool:
    has_rows = place.has_designs or (place.known_names > 2 and bool(place.first_rows))
    return has_rows and not _is_lookup(place)


def _is_lookup(place: Place) -> bool:
    """A list of refrigerants with their properties is there to be looked up in."""
    known = [field for field in place.fields if field]
    others = (name for name, field in zip(place.header, place.fields, strict=True) if not field)
    is_about_refrigerants = len(known) > 1 and all(field.parent == REFRIGERANT for field in known)
    return is_about_refrigerants and not any(has_word("charge", name) for name in others)
