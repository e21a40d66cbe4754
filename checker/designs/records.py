"""Lay the values and the lists of some changes over those of a base, and note what is lost."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import zip_longest

from checker.designs.rooms import is_kept, is_of_room
from checker.designs.values import (
    bounds,
    either,
    meaning,
    meanings,
    quantity,
    with_origin,
)
from checker.inputs.columns import Batch
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.field_paths import (
    ROOMS,
    SOURCE_ROOM,
    SOURCES,
)
from checker.inputs.fields import Field
from checker.packs.library import Library
from checker.problems import Location


@dataclass(frozen=True)
class Changes:
    """What a file, a row or a system says. Its empty keys and cells are entries with no text.

    A list takes the place of the base's, unless it is in `by_position`: its items then change the
    base's items, one by one. The inputs in `what_if` are tried, as in a sweep. They are meant to replace
    all that the base says of the same fact, so that needs no warning.
    """

    given: Design
    by_position: Collection[str] = ()
    what_if: Collection[str] = ()


@dataclass
class RecordMerge:
    """The merge of values and lists. If the changes stand for many rows, those in `varying` differ."""

    base: Design
    changes: Changes
    library: Library
    varying: Collection[str] = ()
    # The base's lists, with an item in the place of each item of the result.
    _before: dict[str, list[Record]] = field(default_factory=dict)
    _changed: set[str] = field(default_factory=set)
    _lost: list[str] = field(default_factory=list)
    _notes: list[str] = field(default_factory=list)

    def _record(self, old: Record, own: Record, item: str = "", index: int = 0) -> Record:
        """Lay values over those of the design itself, or over those of the item with this name."""
        fields, displaced = self.library.fields, self._displaced(own)
        record = {path: entry for path, entry in old.items() if path not in displaced}
        still_counting = set[str]()
        for path, entry in own.items():
            was = record.pop(path, None)
            if entry.text:
                # A whole beside the base's parts is a second value for one fact, unless it empties them.
                first = fields[path].parts[:1]
                is_second = (
                    displaced.intersection(first, old) - {*own} and path not in self.changes.what_if
                )
                record[path] = (
                    self._beside_parts(fields[path], entry, old, index) if is_second else entry
                )
                still_counting.update(fields[path].parts if record[path] is not entry else ())
            elif was and fields[path].may_be_unknown and was.value != fields[path].default:
                record[path] = Entry.unknown(entry.location)
        changed = {p for p in {*old, *record} if not self._is_same(p, old.get(p), record.get(p))}
        self._changed |= changed
        self._lose_values(
            {path: entry for path, entry in old.items() if path in changed - still_counting}, item
        )
        return record

    def _displaced(self, own: Record) -> set[str]:
        """Return the base's inputs that state the same fact as these in another way."""
        fields, filled = self.library.fields, [path for path, entry in own.items() if entry.text]
        tried = (fields[path] for path in own if path in self.changes.what_if)
        hiding = {
            p
            for each in tried
            for p in (*each.parts, *(f.path for f in fields.set_aside_by(each.path)))
        }
        return fields.displaced_by(own) | fields.displaced_by(filled) | hiding - {*filled}

    def _lose_values(self, record: Record, item: str) -> None:
        self._lost += [
            with_origin(f'{path} of "{item}"' if item else path, entry.location, entry.text)
            for path, entry in record.items()
            if path not in ("name", *self.changes.what_if)
        ]

    def _is_same(self, path: str, old: Entry | None, new: Entry | None) -> bool:
        if old is None or new is None or old is new:
            return old is new
        is_equal = meaning(path, old, self.library) == meaning(path, new, self.library)
        return is_equal and path not in self.varying

    def _worked_out(self, whole: Field, index: int, location: Location) -> Entry:
        """Return what the base's parts add up to. If one of them is missing, that is the least they can."""
        batch = Batch([self.base], self.library.fields)
        low, high = (float(each[index]) for each in bounds(whole, batch, self.library))
        least, most = bounds(whole, replace(batch, with_ranges=False), self.library)
        return quantity(whole, low, high if least[index] == most[index] else low, location)

    def _beside_parts(self, whole: Field, entry: Entry, old: Record, index: int) -> Entry:
        total = self._worked_out(whole, index, entry.location)
        if (both := either(whole, entry, total)) is not entry:
            first = old[whole.parts[0]]
            self._notes.append(
                f"{with_origin(whole.path, entry.location, entry.text)} does not agree with the "
                f"{total.text} that the shared {with_origin(whole.parts[0], first.location)} and its "
                f"other parts give, so the design must pass with both. To use only the first, give "
                f"{whole.parts[0]} as an empty key or column."
            )
        return both

    def _list(self, owner: Field, empty: Entry | None) -> list[Record] | None:
        """Return the items of a list, or None if it is not given."""
        old, own = self.base.lists.get(owner.path, []), self.changes.given.lists.get(owner.path)
        # Without such a list, the design would be judged as if it had none of the items.
        is_needed = owner.if_absent or owner.keeps is None
        if own is None and empty and not is_needed:
            self._lose_items(owner, old)
            return None
        if own is None and empty:
            self._notes.append(f"{owner.path} is empty, so the shared list counts.")
        if own is None or owner.path in self.changes.by_position or owner.shape == "checklist":
            return self._changed_list(owner, old, own or [])
        return self._replaced_list(owner, old, own)

    def _changed_list(self, owner: Field, old: list[Record], own: list[Record]) -> list[Record]:
        """Each item changes the base's in its place, but not a hazard of another name."""
        name, items, kept = f"{owner.path}.name", [], []
        before = self._before[owner.path] = []
        for index, (was, item) in enumerate(zip_longest(old, own, fillvalue=dict[str, Entry]())):
            is_other = name in was and name in item and item[name].text != was[name].text
            if is_other and is_kept(owner, was):
                kept.append(was)
                was = {}
                if not any(each.text for each in item.values()):
                    continue
            before.append(was)
            items.append(self._item(owner, was, item, index))
        before += kept
        return self._with_kept(owner, items, kept)

    def _item(self, owner: Field, old: Record, own: Record, index: int) -> Record:
        name = old.get(f"{owner.path}.name")
        return self._record(old, own, name.text if name else "", index) if own else dict(old)

    def _replaced_list(self, owner: Field, old: list[Record], own: list[Record]) -> list[Record]:
        """An item replaces the base's of its name. A key with a safer side that it leaves out is empty."""
        name, empty = f"{owner.path}.name", Entry.empty(self.changes.given.location)
        sided = [
            each.path for each in self.library.fields.children(owner.path).values() if each.safer
        ]
        places = {record[name].text.casefold(): n for n, record in enumerate(old) if name in record}
        items, others = [], dict(enumerate(old))
        for position, item in enumerate(own):
            index = places.get(item[name].text.casefold(), -1) if name in item else -1
            # Where one of two rooms has no name, they are matched by their place.
            if (
                index < 0
                and owner.path == ROOMS
                and not (name in item and name in others.get(position, ()))
            ):
                index = position
            # A part of the equipment is not the source in the room that has the same name.
            if index in others and is_of_room(owner, old[index]) <= is_of_room(owner, item):
                was = others.pop(index)
                left_out = {
                    path: entry for path, entry in was.items() if path not in (*item, *sided)
                }
                self._lose_values(left_out, was[name].text if name in was else "")
                was = {path: entry for path, entry in was.items() if path not in left_out}
                items.append(self._item(owner, was, dict.fromkeys(was, empty) | item, index))
            else:
                items.append(self._record({}, item))
        said = {meanings(item, self.library) for item in items}
        rest = [record for record in others.values() if meanings(record, self.library) not in said]
        kept = [record for record in rest if is_kept(owner, record) and self._has_its_room(record)]
        self._lose_items(owner, [record for record in rest if record not in kept])
        self._before[owner.path] = [*[*old, *[{}] * len(own)][: len(own)], *kept]
        self._changed.update(path for record in (*old, *own) for path in record)
        return self._with_kept(owner, items, kept)

    def _with_kept(self, owner: Field, items: list[Record], kept: Sequence[Record]) -> list[Record]:
        if kept:
            names = ", ".join(self._item_name(owner, record) for record in kept)
            self._notes.append(f"These shared items count beside the design's own: {names}.")
        taken = {item[name].text for item in items if (name := f"{owner.path}.name") in item}
        return [*items, *(self._beside_others(record, owner, taken) for record in kept)]

    def _has_its_room(self, source: Record) -> bool:
        return SOURCE_ROOM not in source or source[SOURCE_ROOM].text in self._room_names

    @cached_property
    def _room_names(self) -> set[str]:
        given = self.changes.given
        is_replaced = ROOMS in given.lists and ROOMS not in self.changes.by_position
        return {*given.item_names(ROOMS), *(() if is_replaced else self.base.item_names(ROOMS))}

    def _beside_others(self, kept: Record, owner: Field, taken: Collection[str]) -> Record:
        """Return an item of the base under a name of its own, and with no room that the design lacks."""
        item, name = dict(kept), f"{owner.path}.name"
        room = SOURCE_ROOM.replace(SOURCES, owner.path)
        if room in item and item[room].text not in self._room_names:
            del item[room]
        if name in item and item[name].text in taken:
            text = f"{item[name].text} (shared)"
            item[name] = Entry(text, text, item[name].location)
        return item

    def _item_name(self, owner: Field, record: Record) -> str:
        name, first = record.get(f"{owner.path}.name"), next(iter(record.values()), None)
        words = f'"{name.text}" of {owner.path}' if name else f"an item of {owner.path}"
        return with_origin(words, first.location) if first else words

    def _lose_items(self, owner: Field, records: Sequence[Record]) -> None:
        self._lost += [self._item_name(owner, record) for record in records if record]
