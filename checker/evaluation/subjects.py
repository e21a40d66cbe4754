"""The subject of an entry: the room, source or other item that a rule was applied to."""

from collections.abc import Collection

import numpy as np

from checker.evaluation.rules import Judgement
from checker.inputs.fields import Field
from checker.language.values import Indices, Mask, Value, at


def subject_of(judgement: Judgement, entry: int) -> str | None:
    """Return the item's name, or else its place in the list, such as `spaces[0]`.

    There is no subject if the rule is about the whole design, or the list is not given.
    """
    if not judgement.rule.for_each:
        return None
    items, row = judgement.scope.inputs.items(_owner(judgement)), judgement.scope.rows[entry]
    if not items.given[row]:
        return None
    names = _names(judgement)
    if names is not None and at(names.known, entry):
        return str(names.labels[at(names.low, entry)])
    return f"{judgement.rule.for_each}[{entry - items.start[row]}]"


def has_subject(judgement: Judgement) -> Mask:
    """Return the entries that stand for an item of a list that the design gives."""
    if not judgement.rule.for_each:
        return np.zeros(judgement.scope.size, np.bool_)
    return judgement.scope.inputs.items(_owner(judgement)).given[judgement.scope.rows]


def entries_named(judgement: Judgement, subjects: Collection[str]) -> Mask:
    """Return the entries whose subject is one of these names.

    A place in the list names only an item without a name, since the items may have moved.
    """
    indices, path = _indices(judgement), judgement.rule.for_each
    places = [n for n in range(indices.max(initial=0) + 1) if f"{path}[{n}]" in subjects]
    found: Mask = np.isin(indices, places)
    if (names := _names(judgement)) is not None:
        is_named = np.array([*(label in subjects for label in names.labels), False])[names.low]
        found = np.where(names.known, is_named, found)
    return found & has_subject(judgement)


def _owner(judgement: Judgement) -> Field:
    return judgement.scope.symbols.fields[judgement.rule.for_each]


def _indices(judgement: Judgement) -> Indices:
    scope, owner = judgement.scope, _owner(judgement)
    return scope.items[owner.item][1] - scope.inputs.items(owner).start[scope.rows]


def _names(judgement: Judgement) -> Value | None:
    scope, owner = judgement.scope, _owner(judgement)
    field = scope.symbols.fields.children(owner.path).get("name")
    names = scope.lookup(f"{owner.item}.name") if field else None
    return names if names is not None and names.is_text else None
