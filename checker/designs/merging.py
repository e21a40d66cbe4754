"""Lay changes over a design. Every way of combining designs comes through here.

docs/merging.md gives the rules. The fields declare what is particular to them, so none is named here.
An entry that comes from the base is the base's own object, and each entry has its file and line.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from checker.designs.findings import with_found_for
from checker.designs.records import Changes as Changes
from checker.designs.records import RecordMerge
from checker.designs.rooms import holds_only_pipes, without_implied
from checker.designs.ties import is_left_open, left_open, tie_factors
from checker.designs.values import (
    ends,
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
)
from checker.inputs.fields import Field
from checker.packs.library import Library
from checker.problems import Location


def merge(base: Design, changes: Changes, library: Library) -> Design:
    """Return the base with the changes. Its remarks name all of the base that does not count."""
    merging = Merge(base, changes, library)
    design = merging.combined()
    if merging.has_ties:
        for tied, factors in merging.tie_factors(design, Batch([design], library.fields)):
            _scale(tied, _records(design, tied, library), factors)
    return replace(design, remarks=(*design.remarks, *merging.remarks()))


class Merge(RecordMerge):
    """The steps of one merge: the values and lists, what follows for rooms and evidence, and the ties."""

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
        return replace(design, evidence=dict(self._evidence()))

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

    def _evidence(self) -> Iterator[tuple[str, list[Evidence]]]:
        """An entry replaces the base's for the same rule and subjects, but a recorded failure always stays.

        What stays is taken to be found for the base's values.
        """
        given, is_emptied = self.changes.given.evidence, "evidence" in self.changes.given.entries
        for_any_charge = []
        for key in dict.fromkeys([*self.base.evidence, *given]):
            old, own = self.base.evidence.get(key, []), given.get(key, [])
            kept = [
                each
                for each in old
                if each.outcome == "fail" or not (is_emptied or _is_covered(each, own))
            ]
            self._lost += [
                with_origin(f"evidence for {key}", each.location)
                for each in old
                if each not in (*kept, *own)
            ]
            kept = [
                each
                if each.systems
                else with_found_for(each, key, self.base, self.library, self._may_differ)
                for each in kept
            ]
            charge = self.library.fields[CHARGE]
            if any(e.confirms and not (e.systems or e.found_for.says(charge)) for e in kept):
                for_any_charge.append(key)
            if own or kept:
                yield key, [*own, *kept]
        if for_any_charge and self._replaces(CHARGE):
            keys = ", ".join(for_any_charge)
            self._notes.append(
                f"The shared evidence counts for each design, whatever its charge: {keys}."
            )

    def _may_differ(self, of: Field) -> bool:
        """Return whether the base decides an input, and the changes speak of it or of what it is tied to.

        This does not depend on the values, so all the rows of a table get the same evidence.
        """
        fields, given = self.library.fields, self.changes.given
        if of.shape == "section":
            inside = (
                any(p.startswith(f"{of.path}.") for p in (*d.entries, *d.lists))
                for d in (self.base, given)
            )
            return all(inside) or of.path in given.entries
        if owner := of if of.holds_items else fields.list_of(of):
            items = given.lists.get(owner.path)
            is_replaced = items is not None and owner.path not in self.changes.by_position
            is_touched = is_replaced or any(items or ())
            return is_touched and (owner.path != ROOMS or not is_left_open(of, self.base, fields))
        ties = (path for tie in (of.path, *of.depends_on) for path in fields.same_fact(tie))
        is_touched = not self._changed.union(given.given_paths).isdisjoint(ties)
        return is_touched and not is_left_open(of, self.base, fields)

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


def _is_covered(entry: Evidence, others: Sequence[Evidence]) -> bool:
    named = {subject for each in others for subject in each.subjects}
    return not all(each.subjects for each in others) or named.issuperset(entry.subjects or [""])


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
