"""Lay an edit on the page over the design as it was, and find what the edit makes invalid."""

from collections.abc import Iterator

from checker.designs.merging import Changes, merge
from checker.designs.values import meaning
from checker.inputs.designs import Design, Entry, Record
from checker.packs.library import Library
from checker.report.naming import Names
from checker.web.drafts import DesignData, Draft, keys_of, value_at


def side_effects(before: DesignData, after: DesignData, library: Library) -> DesignData:
    """Return the further `changes` that an edit brings, and a `message` that names them.

    A change has the keys of an input, the value that it has, and the value that it gets, or None.
    """
    old, new = (Draft.of(data, library).design for data in (before, after))
    pairs = zip(old.systems or [old], new.systems or [new], strict=False)
    found = {entry.location.file: to for pair in pairs for entry, to in _tied(*pair, library)}
    names, changes, sentences = Names(library, new), [], []
    for label, entry in found.items():
        was, name = value_at(after, keys_of(label)), names.input(label)
        changes.append([keys_of(label), was, entry and entry.text])
        sentences.append(
            f"The {name} has changed in proportion, from {was} to {entry.text}."
            if entry
            else f"The {name} of {was} was found for the design as it was, so it has been removed."
        )
    return {"changes": changes, "message": " ".join([*sentences, "Undo brings it back."])}


def _tied(old: Design, new: Design, library: Library) -> Iterator[tuple[Entry, Entry | None]]:
    """Yield each tied value that does not survive the edit, with what it becomes."""

    def edited(was: Record, now: Record) -> Record:
        return {
            path: entry
            for path, entry in now.items()
            if path not in was or meaning(path, entry, library) != meaning(path, was[path], library)
        }

    # Adding or removing an item moves the others, and is no edit of a value.
    lists = {
        path: list(map(edited, old.lists[path], items))
        for path, items in new.lists.items()
        if items and len(items) == len(old.lists.get(path, ()))
    }
    given = Design(new.location, edited(old.entries, new.entries), lists)
    merged = merge(old, Changes(given, by_position=lists), library)
    for records in (
        (given.entries, new.entries, merged.entries),
        *(
            each
            for p in lists
            for each in zip(lists[p], new.lists[p], merged.lists[p], strict=True)
        ),
    ):
        typed, now, kept = records
        for path, entry in now.items():
            is_carried = library.fields[path].depends_on and path not in typed
            if is_carried and (path not in kept or kept[path].text != entry.text):
                yield entry, kept.get(path)
