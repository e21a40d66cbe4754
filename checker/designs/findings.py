"""Say which inputs an entry of evidence depends on, and record their values in its `found_for`.

A rule or a route declares them with `evidence_for`, beside those of standards/evidence.yaml. The engine
then compares them with the design, in the same way for a file, a row, a system and the page.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.designs.values import bounds, ends
from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.inputs.designs import Design, Entry, Record
from checker.inputs.evidence import Evidence
from checker.inputs.field_index import Fields
from checker.inputs.field_paths import REFRIGERANT_NAME, ROOMS
from checker.inputs.fields import Field
from checker.inputs.found_for import LEAK_TEST, NOT_GIVEN, NOTHING_ELSE, FoundFor, Values, declared
from checker.language.evaluator import evaluate
from checker.language.working import MAX_REAL_BOUND
from checker.packs.library import Library
from checker.packs.pack import Pack, Route, Rule


def dependencies(design: Design, key: str, subjects: Sequence[str], library: Library) -> list[str]:
    """Return the paths that evidence under this key depends on. A leak test also has `LEAK_TEST`."""
    names = list(declared("always"))
    # Most editions share a rule, and it need be looked at only once.
    for pack, rule in {each[1].location: each for each in library.rules_called(key)}.values():
        routes = (
            r
            for r in rule.routes
            if r.evidence_for and _is_open(r, rule, pack, design, subjects, library)
        )
        names += [
            *rule.evidence_for,
            *rule.evidence_shows,
            *(name for route in routes for name in route.evidence_for),
        ]
        if rule.for_each not in ("", ROOMS) and library.fields[rule.for_each].shape == "list":
            keys = library.fields.children(rule.for_each)
            names += (
                f.path for k, f in keys.items() if not (f.computed or k in declared("not_figures"))
            )
    names += [LEAK_TEST] if is_for_one_charge(key, library) else []
    names += declared(LEAK_TEST) if LEAK_TEST in names else ()
    return list(dict.fromkeys(names))


def is_for_one_charge(key: str, library: Library) -> bool:
    return key.rpartition("/")[2] in library.rules_for_one_charge


def _is_open(
    route: Route, rule: Rule, pack: Pack, design: Design, subjects: Sequence[str], library: Library
) -> bool:
    """Return whether one of the subjects may take a route."""
    if route.when is None:
        return True
    scope = Scope.of(Inputs(Batch([design], library.fields), library.refrigerants), pack.symbols)
    scope = (scope.each(rule.for_each) if rule.for_each else scope).with_let(rule.let)
    is_open = np.broadcast_to(evaluate(route.when, scope).high, scope.size)
    named = [n for n, name in enumerate(design.item_names(rule.for_each)) if name in subjects]
    return bool((is_open[named] if named else is_open).any())


def with_found_for(
    entry: Evidence,
    key: str,
    design: Design,
    library: Library,
    is_wanted: Callable[[Field], bool] | None = None,
) -> Evidence:
    """Return the entry with the design's values of the inputs that it does not give itself.

    For a base, `is_wanted` picks the inputs. A list that it leaves empty is then not recorded.
    """
    if entry.outcome == "fail" and not entry.deviation:
        return entry
    fields, own = library.fields, entry.found_for
    named = (
        fields[path]
        for path in dependencies(design, key, entry.subjects, library)
        if path in fields
    )
    wanted = (
        each
        for field in named
        if not is_wanted or is_wanted(field)
        for each in _within(field, design, fields)
    )
    values, of_items = {}, dict[str, dict[str, Field]]()
    for field in (each for each in wanted if not own.says(each)):
        overriders = fields.overriders(field.path)
        differs = any(f.path in room for f in overriders for room in design.lists.get(f.parent, ()))
        if (
            of_item := fields.override_of(field.path)
            if differs
            else fields.list_of(field) and field
        ):
            of_items.setdefault(of_item.parent, {})[of_item.path] = of_item
        else:
            values[field.path] = _text_of(field, design, design.entries, 0, library)
    # A text that nothing needs, such as a blend's composition, is not worth a line.
    spare = [
        p
        for p, text in values.items()
        if text == NOT_GIVEN and fields[p].shape == "text" and p != REFRIGERANT_NAME
    ]
    items = {
        p: tuple(_items(p, [*keys.values()], entry, design, library))
        for p, keys in of_items.items()
    }
    found_for = FoundFor(
        (*own.values, *(pair for pair in values.items() if pair[0] not in spare)),
        (
            *own.items,
            *(
                (p, found)
                for p, found in items.items()
                if found or (p in design.lists and not is_wanted)
            ),
        ),
    )
    return (
        entry
        if found_for == own
        else replace(entry, found_for=found_for, origin=entry.origin or entry)
    )


def _within(field: Field, design: Design, fields: Fields) -> list[Field]:
    """A list stands for the keys of its items, and a section for what the design gives in it."""
    if field.holds_items:
        return [
            each
            for key, each in fields.children(field.path).items()
            if key != "name" and not each.computed
        ]
    if field.is_value:
        return [field]
    given = (
        fields[path]
        for path in (*design.entries, *design.lists)
        if path.startswith(f"{field.path}.")
    )
    return [*(inner for each in given for inner in _within(each, design, fields)), field]


def _items(
    path: str, keys: Sequence[Field], entry: Evidence, design: Design, library: Library
) -> Iterator[Values]:
    """Yield what each subject says. An item needs its name only to tell it from the other subjects."""
    names, name = design.item_names(path), f"{path}.name"
    is_about_some = (path != ROOMS and entry.subjects) or not set(entry.subjects).isdisjoint(names)
    for index, record in enumerate(design.lists.get(path, ())):
        if not is_about_some or names[index] in entry.subjects:
            texts = [(each.path, _text_of(each, design, record, index, library)) for each in keys]
            # A figure that a source or a vessel does not list was not given.
            own = [pair for pair in texts if path == ROOMS or pair[1] != NOT_GIVEN] or texts[:1]
            needs_name = (
                name in record and len(entry.subjects) != 1 and (path != ROOMS or is_about_some)
            )
            yield tuple([(name, names[index]), *own] if needs_name else own)


def _text_of(field: Field, design: Design, record: Record, index: int, library: Library) -> str:
    """Return the value that counts for a field, as a design would write it."""
    entry, fields = record.get(field.path), library.fields
    if not field.is_value:
        return NOTHING_ELSE
    has_parts = any(part in record or part in design.lists for part in field.parts)
    if entry is None and (has_parts or (field.is_amount and field.scales_with)):
        low, high = (each[index] for each in bounds(field, Batch([design], fields), library))
        if has_parts or low == high:
            return _range(field, low, high if high < MAX_REAL_BOUND else low)
    if entry is None and field.overrides:
        others = (each for each in fields.overriders(field.overrides) if each.displaces)
        own = ((record.get(each.path), design.entries.get(each.overrides)) for each in others)
        if not any(a and (not b or a.value != b.value) for a, b in own):
            entry = design.entries.get(field.overrides)
    return _written(field, entry) if entry and entry.has_value else NOT_GIVEN


def _written(field: Field, entry: Entry) -> str:
    return _range(field, *ends(entry)) if entry.keys else entry.text


def _range(field: Field, low: float, high: float) -> str:
    numbers = dict.fromkeys(f"{each:.12g}" for each in (low, high))
    return f"{' to '.join(numbers)} {field.dimension.si_unit}".strip()
