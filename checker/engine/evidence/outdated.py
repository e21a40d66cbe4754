"""Find where a design has moved the wrong way from what an entry of evidence was found for."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from checker.evaluation.rules import Judgement
from checker.evaluation.scope import Scope
from checker.inputs.evidence import Evidence
from checker.inputs.field_paths import REFRIGERANT_NAME, ROOMS, UNITS
from checker.inputs.fields import Field
from checker.inputs.found_for import NOT_GIVEN, NOTHING_ELSE, FoundFor, Values, declared, ends_of
from checker.language.values import Mask, Value, at
from checker.language.working import MAX_REAL_BOUND
from checker.units.display import format_quantity
from checker.units.quantities import Quantity

_TOLERANCE = 1e-9


@dataclass(frozen=True)
class _Change:
    """An input that is worse at some entries of `scope`, which are designs or the items of `path`."""

    scope: Scope
    path: str
    where: Mask
    words: Callable[[int], Iterator[str]]


def outdated(entry: Evidence, judgement: Judgement) -> tuple[Mask, Callable[[int], str]]:
    """Return the rule's entries for which the evidence is out of date, and what has changed for each."""
    found, own = entry.found_for, judgement.scope
    if found.text or not found:
        words = f'the design has changed since it was found for "{found.text}"'
        return np.full(own.size, bool(found)), lambda _: words
    # To compare an input is no use of it by a rule.
    designs = Scope.of(replace(own.inputs, read=set()), own.symbols)
    changes = list(_changes(found, designs, judgement.rule.evidence_shows))
    where = np.zeros(own.size, np.bool_)
    for change in changes:
        in_rows = np.bincount(change.scope.rows[change.where], minlength=designs.size) > 0
        is_subject = change.path and change.path == judgement.rule.for_each
        where |= change.where if is_subject else in_rows[own.rows]

    def words_at(position: int) -> str:
        found = []
        for change in changes:
            places = np.flatnonzero(change.where & (change.scope.rows == own.rows[position]))
            if change.path and change.path == judgement.rule.for_each:
                places = places[places == position]
            found += [words for place in places[:1].tolist() for words in change.words(place)]
        return ", and ".join(dict.fromkeys(found))

    return where, words_at


def _changes(found: FoundFor, designs: Scope, shown: Sequence[str]) -> Iterator[_Change]:
    """Compare each input. One that the evidence has `shown` to have its value must keep just that."""
    fields, values, lists = designs.symbols.fields, dict(found.values), dict(found.items)
    for section in [path for path, text in found.values if text == NOTHING_ELSE]:
        del values[section]
        inside = (f for p, f in fields.items() if p.startswith(f"{section}.") and not f.computed)
        own = (each for each in inside if each.shape != "section" and not fields.list_of(each))
        given = list(filter(designs.inputs.batch.gives, own))
        values = {each.path: NOT_GIVEN for each in given if each.is_value} | values
        lists = {each.path: () for each in given if each.holds_items} | lists
    yield from (_of_value(designs, fields[path], text, shown) for path, text in values.items())
    yield from (_of_items(designs, path, items, values, shown) for path, items in lists.items())


def _of_value(designs: Scope, field: Field, text: str, shown: Sequence[str]) -> _Change:
    fields = designs.symbols.fields
    owner = fields.list_of(field)
    path = owner.path if owner else designs.overridden().get(field.path, "")
    scope = designs.each(path) if path else designs
    return _Change(
        scope, path, ~_holds(scope, field, text, shown), partial(_words, scope, field, text)
    )


def _of_items(
    designs: Scope, path: str, items: Sequence[Values], stated: dict[str, str], shown: Sequence[str]
) -> _Change:
    """An item of the design must be no worse than one of those found. One with a name covers only that."""
    scope, fields = designs.each(path), designs.symbols.fields
    keys, name = fields.children(path), f"{path}.name"
    figures = [
        each.path
        for key, each in keys.items()
        if path != ROOMS
        and not (each.computed or key in declared("not_figures") or each.path in stated)
    ]
    whole = [dict.fromkeys(figures, NOT_GIVEN) | dict(item) for item in items]
    holds = [
        {p: _holds(scope, fields[p], text, shown) for p, text in item.items()} for item in whole
    ]
    is_covered = ~scope.inputs.items(fields[path]).given[scope.rows] & (not items)
    for own in holds:
        is_covered |= np.all(list(own.values()), axis=0)

    def words(place: int) -> Iterator[str]:
        same = [n for n, own in enumerate(holds) if name not in own or own[name][place]]
        nearest = max(
            same, key=lambda n: sum(each[place] for each in holds[n].values()), default=None
        )
        if nearest is None:
            yield f"there is a {fields[path].item.rpartition('_')[2]} that it was not found for"
            return
        for each in (p for p, own in holds[nearest].items() if not own[place]):
            yield from _words(scope, fields[each], whole[nearest][each], place)

    return _Change(scope, path, ~is_covered, words)


def _counting(scope: Scope, field: Field) -> tuple[Field, str]:
    """Return the field whose value counts, and its name in a formula. A room's mounting is its unit's."""
    fields = scope.symbols.fields
    field = fields.get(field.overrides, field)
    owner = fields.list_of(field)
    return field, f"{owner.item}.{field.key}" if owner else field.path


def _holds(scope: Scope, field: Field, text: str, shown: Sequence[str]) -> Mask:
    """Return where an input is no worse than it was."""
    field, name = _counting(scope, field)
    if text == NOT_GIVEN and field.default is None:
        return np.broadcast_to(~scope.inquire("given", name).low, scope.size)
    if field.path in ("name", "notes", UNITS) or field.is_about_report:
        return np.ones(scope.size, np.bool_)
    now, text = scope.lookup(name), field.default_text if text == NOT_GIVEN else text
    if field.shape == "text":
        if field.path == REFRIGERANT_NAME:
            text = scope.inputs.refrigerants.find(text) or text
        return np.broadcast_to(
            np.array([*(each == text for each in now.labels), False])[now.low], scope.size
        )
    (low, high), (was_low, was_high) = _ranks(field, now), _found_ranks(field, text)
    margin = _TOLERANCE * abs(was_high)
    safer = "" if field.path in shown or field.parent in shown else field.safer
    is_not_lower = (low >= was_low - margin) | (safer == "higher")
    is_not_higher = (high <= was_high + margin) | (safer == "lower")
    return np.broadcast_to(is_not_lower & is_not_higher, scope.size)


def _ranks(field: Field, now: Value) -> tuple[np.ndarray, np.ndarray]:
    """Return the least and the most that a value can be. A choice counts by its place among the choices."""
    if not field.choices:
        return now.low * 1.0, now.high * 1.0
    places = [field.choices.index(each) if each in field.choices else -1 for each in now.labels]
    low, high = (np.array([*places, unknown])[now.low] for unknown in (0, len(field.choices) - 1))
    return low, high


def _found_ranks(field: Field, text: str) -> tuple[float, float]:
    if field.shape == "quantity":
        return ends_of(field, text)
    value = field.read(text)
    rank = field.choices.index(str(value)) if field.choices else float(value)
    return rank, rank


def _words(scope: Scope, field: Field, text: str, place: int) -> Iterator[str]:
    field, name = _counting(scope, field)
    now = scope.lookup(name)
    low, high = at(now.low, place), at(now.high, place)
    is_given = at(scope.inquire("given", name).low, place)
    if field.shape == "quantity" and high < MAX_REAL_BOUND and (is_given or low == high):
        system = "ip" if scope.inputs.inch_pound[scope.rows[place]] else "si"
        ends = (
            format_quantity(Quantity(float(each), field.dimension), system) for each in (low, high)
        )
        value = " to ".join(dict.fromkeys(ends))
    elif low != high:
        value = NOT_GIVEN
    else:
        value = now.labels[low] if now.is_text else str(bool(low)).lower()
    label = "refrigerant" if field.path == REFRIGERANT_NAME else field.label
    was = field.default_text or text if text == NOT_GIVEN else text
    yield f"the {label} was {was} and is now {value}"
