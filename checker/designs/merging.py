"""Lay changes over a design. Every way of combining designs comes through here.

docs/merging.md gives the rules. The fields declare what is particular to them, so none is named here.
An entry that comes from the base is the base's own object, and each entry has its file and line.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import zip_longest
from pathlib import PurePath

import numpy as np

from checker.designs.rooms import holds_only_pipes, is_kept, is_of_room, without_implied
from checker.designs.ties import left_open, still_holding, tie_factors
from checker.designs.values import (
    bounds,
    either,
    ends,
    meaning,
    meanings,
    quantity,
    safer,
    with_origin,
)
from checker.distributions import Floats
from checker.inputs.columns import Batch
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.evidence import Evidence
from checker.inputs.field_paths import (
    CHARGE,
    REFRIGERANT_NAME,
    RISK_MODEL,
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


def merge(base: Design, changes: Changes, library: Library) -> Design:
    """Return the base with the changes. Its remarks name all of the base that does not count."""
    merging = Merge(base, changes, library)
    design = merging.combined()
    if merging.has_ties:
        for tied, factors in merging.tie_factors(design, Batch([design], library.fields)):
            _scale(tied, _records(design, tied, library), factors)
    return replace(design, remarks=(*design.remarks, *merging.remarks()))


@dataclass
class Merge:
    """The steps of one merge. Where the changes stand for many rows, the inputs in `varying` differ."""

    base: Design
    changes: Changes
    library: Library
    varying: Collection[str] = ()
    # The base's lists, with an item in the place of each item of the result.
    _before: dict[str, list[Record]] = field(default_factory=dict)
    _changed: set[str] = field(default_factory=set)
    _lost: list[str] = field(default_factory=list)
    _notes: list[str] = field(default_factory=list)

    def combined(self) -> Design:
        """Return the design with all the changes, but with the base's tied values as they are."""
        base, given = self.base, self.changes.given
        own = self._with_empty_sections(given.entries)
        self._changed.update(self.varying)
        fields = self.library.fields
        values = {path: e for path, e in own.items() if path in fields and fields[path].is_value}
        displaced = self._displaced(values).difference(given.lists)
        for path in displaced & base.lists.keys():
            self._lose_items(fields[path], base.lists[path])
        paths = dict.fromkeys(path for path in (*base.lists, *given.lists) if path not in displaced)
        lists = {path: self._list(fields[path], own.get(path)) for path in paths}
        markets = self._checks("markets", base.markets, given.markets, True)
        design = replace(
            given,
            entries=self._record(base.entries, values),
            lists={path: items for path, items in lists.items() if items is not None},
            markets=markets,
            standards=self._checks("standards", base.standards, given.standards, bool(markets)),
            columns=base.columns | given.columns,
            remarks=(*base.remarks, *given.remarks),
        )
        for path in values.keys() & fields.overridable:
            self._reach_items(design, fields[path], values[path])
        self._note_displaced(design)
        design = without_implied(design, base.lists, self.library)
        return replace(design, evidence=dict(self._evidence(design)))

    def _with_empty_sections(self, own: Record) -> Record:
        """An empty section is an empty key for all that the base has in it."""
        found: Record = {}
        for section, entry in own.items():
            if not entry.text:
                inside = (*self.base.entries, *self.base.lists)
                found |= {path: entry for path in inside if path.startswith(f"{section}.")}
        return found | own

    def _checks(
        self, key: str, old: dict[str, Location], new: dict[str, Location], has_others: bool
    ) -> dict[str, Location]:
        """Return the standards or the markets. An empty key must not let the others decide alone."""
        said = self.changes.given.entries.get(key)
        if not new and (said is None or (has_others and not said.text)):
            if said and old:
                self._notes.append(f"{key} is empty, so the shared {key} count: {', '.join(old)}.")
            return old
        self._lost += [with_origin(key, at, id_) for id_, at in old.items() if id_ not in new]
        return new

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
            is_other = name in was and name in item and item[name].text not in ("", was[name].text)
            if is_other and is_kept(owner, was):
                kept.append(was)
                was = {}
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

    def _reach_items(self, design: Design, changed: Field, entry: Entry) -> None:
        """Let a change count in the base's rooms that give the same input, where it is the safer one."""
        fields = self.library.fields
        for own in fields.overriders(changed.path):
            pairs = zip(
                self._before.get(own.parent, ()), design.lists.get(own.parent, ()), strict=False
            )
            for index, (old, item) in enumerate(pairs):
                paths = [p for p in (own.path, *own.parts) if p in item and item[p] is old.get(p)]
                if paths and not holds_only_pipes(item):
                    was = item.get(own.path) or self._worked_out(
                        own, index, item[paths[0]].location
                    )
                    self._reach_item(item, own, was, changed, entry)

    def _reach_item(
        self, item: Record, own: Field, was: Entry, changed: Field, entry: Entry
    ) -> None:
        name = item.get(f"{own.parent}.name")
        theirs = with_origin(
            f'{own.path} of "{name.text}"' if name else own.path, was.location, was.text
        )
        target = self.library.fields.override_of(changed.path) or own
        if changed.path in self.changes.what_if:
            self._lost.append(theirs)
            for path in item.keys() & {own.path, *own.parts}:
                self._changed.add(path)
                del item[path]
        elif own is target:
            item[own.path] = safer(own, was, entry)
            if not self._is_same(changed.path, was, entry):
                self._changed.add(own.path)
                self._notes.append(
                    f"{with_origin(changed.path, entry.location, entry.text or 'empty')} and the shared "
                    f"{theirs} differ, so the safer one counts in that room."
                )
        elif target.path not in item and _is_below_choice(entry, own, was):
            # The room's own choice would set the new value aside.
            item[target.path] = entry
            self._changed.add(target.path)

    def _note_displaced(self, design: Design) -> None:
        """Name the base's values that a room of the changes sets aside, such as a release height."""
        fields = self.library.fields
        for path in design.entries.keys() & fields.overridable:
            entry = design.entries[path]
            for own in fields.overriders(path) if entry is self.base.entries.get(path) else ():
                choices = (
                    r[own.path]
                    for r in self.changes.given.lists.get(own.parent, ())
                    if own.path in r
                )
                shared = design.entries.get(own.overrides)
                if any(each.text and shared and each.value != shared.value for each in choices):
                    name = with_origin(path, entry.location, entry.text)
                    self._notes.append(
                        f"The shared {name} does not count in a room with a {own.key} of its own."
                    )

    def _evidence(self, design: Design) -> Iterator[tuple[str, list[Evidence]]]:
        """The evidence for a rule replaces the base's, but a recorded failure always stays."""
        given, is_emptied = self.changes.given.evidence, "evidence" in self.changes.given.entries
        kept_for_any_charge = []
        for key in dict.fromkeys([*self.base.evidence, *given]):
            old = self.base.evidence.get(key, [])
            offered = [e for e in old if e.outcome == "fail"] if is_emptied or key in given else old
            kept = list(still_holding(key, offered, self.base, design, self.library))
            for entry in (e for e in old if e not in kept and e not in given.get(key, ())):
                name = with_origin(f"evidence for {key}", entry.location)
                if entry in offered:
                    self._notes.append(
                        f"The shared {name} is left out, since it was found for other inputs."
                    )
                else:
                    self._lost.append(name)
            kept_for_any_charge += [key] if any(each.confirms for each in kept) else []
            if entries := [*given.get(key, ()), *kept]:
                yield key, entries
        if kept_for_any_charge and self._replaces(CHARGE):
            keys = ", ".join(kept_for_any_charge)
            self._notes.append(
                f"The shared evidence counts for each design, whatever its charge: {keys}."
            )

    def _replaces(self, path: str) -> bool:
        """Return whether an input differs from the base's, or from one row to the next."""
        same = self.library.fields.same_fact(path)
        return not (
            same.isdisjoint(self._changed) or same.isdisjoint([*self.base.entries, *self.varying])
        )

    @property
    def has_ties(self) -> bool:
        """Whether the base has a value that is tied to something that has changed."""
        fields = self.library.fields
        changed = fields.changed_with(self._changed)
        return any(not changed.isdisjoint(fields[p].depends_on) for p in self.base.given_paths)

    def tie_factors(self, design: Design, after: Batch) -> Iterator[tuple[Field, Floats]]:
        """Yield the factors for the base's tied values in the rows `after`, which are copies of `design`."""
        fields = self.library.fields
        lists: dict[str, list[Record]] = {
            path: [*self._before.get(path, ()), *[{}] * len(items)][: len(items)]
            for path, items in design.lists.items()
        }
        before = replace(self.base, lists=lists)
        changed = {}
        for each in map(fields.__getitem__, self._changed.union(design.given_paths)):
            if each.path in self._changed or each.depends_on:
                pairs = zip(
                    *(_records(d, each, self.library) for d in (before, design)), strict=True
                )
                is_own = [old.get(each.path) is not new.get(each.path) for old, new in pairs]
                changed[each.path] = np.tile(np.array(is_own, np.bool_), after.size)
        rows, open_paths = Batch([before], fields, after.size), left_open(self.base, fields)
        for tied, factors in list(tie_factors(rows, after, changed, self.library, open_paths)):
            old = next(r[tied.path] for r in _records(before, tied, self.library) if tied.path in r)
            name = with_origin(tied.key, old.location, old.text)
            self._notes.append(
                f"The shared {name} changes in proportion to the size of the room."
                if tied.scales_with
                else f"The shared {name} is left out where it was found for other inputs."
            )
            yield tied, factors

    def remarks(self) -> Iterator[str]:
        if self._lost:
            names = ", ".join(dict.fromkeys(self._lost))
            yield f"These shared inputs are replaced or emptied, so they do not count: {names}."
        yield from dict.fromkeys(self._notes)
        tree = PurePath(self.base.text(RISK_MODEL))
        is_other_design = self._replaces(CHARGE) or self._replaces(REFRIGERANT_NAME)
        if (
            tree.name not in ("", self.library.fields[RISK_MODEL].default)
            and RISK_MODEL not in self._changed
            and is_other_design
        ):
            yield f"The tree {tree.name} keeps its probabilities, whatever the charge and the refrigerant."


def _is_below_choice(entry: Entry, choosing: Field, choice: Entry) -> bool:
    stands_for = dict(zip(choosing.choices, choosing.stands_for, strict=False))
    return ends(entry)[0] < stands_for.get(str(choice.value), 0.0)


def _records(design: Design, of: Field, library: Library) -> list[Record]:
    """Return the record for each value in the column of a field."""
    owner = library.fields.list_of(of)
    return design.lists.get(owner.path, [{}]) if owner else [design.entries]


def _scale(tied: Field, records: Sequence[Record], factors: Floats) -> None:
    for record, factor in zip(records, factors.tolist(), strict=True):
        if factor != 1:
            entry = record.pop(tied.path)
            if not np.isnan(factor):
                low, high = (factor * end for end in ends(entry))
                record[tied.path] = quantity(tied, low, high, entry.location)
