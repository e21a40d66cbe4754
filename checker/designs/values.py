"""Compare the values of designs, and settle two values that stand for one fact."""

from collections.abc import Hashable, Iterable
from pathlib import PurePath

import numpy as np

from checker.distributions import Floats
from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch
from checker.inputs.designs import Entry, Record
from checker.inputs.documents import YamlNode
from checker.inputs.field_paths import REFRIGERANT_NAME
from checker.inputs.fields import Field
from checker.inputs.uncertain import read_uncertain
from checker.packs.library import Library
from checker.problems import Location


def meaning(path: str, entry: Entry, library: Library) -> Hashable:
    """Return what an entry says, whatever its unit, its spelling and its place in a file."""
    if path == REFRIGERANT_NAME:
        return library.refrigerants.key(entry.text)
    return (
        tuple(f"{end:.9g}" for end in ends(entry))
        if isinstance(entry.value, float)
        else entry.value
    )


def meanings(record: Record, library: Library, paths: Iterable[str] | None = None) -> Hashable:
    """Return what a record says, or what it says at these paths."""
    own = record.keys() if paths is None else record.keys() & paths
    return frozenset((path, meaning(path, record[path], library)) for path in own)


def ends(entry: Entry) -> tuple[float, float]:
    """Return the ends of a quantity's range. Both are the same for a single value."""
    if entry.uncertain:
        return entry.uncertain.low, entry.uncertain.high
    return float(entry.value), float(entry.value)


def bounds(field: Field, batch: Batch, library: Library) -> tuple[Floats, Floats]:
    """Return the least and the most of each value of a field, also where a formula gives it."""
    scope = Scope.of(Inputs(batch, library.refrigerants), library.symbols)
    if owner := library.fields.list_of(field):
        scope = scope.each(owner.path)
    found = scope.lookup(f"{owner.item}.{field.key}" if owner else field.path)
    return np.broadcast_to(found.low, scope.size), np.broadcast_to(found.high, scope.size)


def quantity(field: Field, low: float, high: float, location: Location) -> Entry:
    """Return an entry for a value or a range in SI units."""
    if not np.isfinite(high):
        return Entry.unknown(location)
    text = f"{high:.12g} {field.dimension.si_unit}".strip()
    if high - low <= 1e-9 * abs(high):
        return Entry(field.read(text), text, location)
    uncertain = read_uncertain(field, YamlNode(text := f"{low:.12g} to {text}", location))
    return Entry(uncertain.mean, text, location, uncertain)


def is_as_safe(field: Field, own: Entry, other: Entry) -> bool:
    """Return whether a design that passes with `own` is known to pass with `other`."""
    if not (own.has_value and other.has_value):
        return not own.has_value
    if not field.safer or field.shape == "text":
        return (own.value, own.uncertain) == (other.value, other.uncertain)
    first, second = (
        (field.choices.index(str(each.value)),) * 2 if field.choices else ends(each)
        for each in (own, other)
    )
    if field.safer == "lower":
        return first[0] <= second[0] + 1e-9 * abs(second[0])
    return first[1] >= second[1] - 1e-9 * abs(second[1])


def safer(field: Field, own: Entry, other: Entry) -> Entry:
    """Return the value that is safer to assume. It is unknown if the field does not say which that is."""
    if is_as_safe(field, own, other):
        return own
    return (
        other if other.has_value and is_as_safe(field, other, own) else Entry.unknown(own.location)
    )


def either(field: Field, own: Entry, other: Entry) -> Entry:
    """Return a value that passes only if both do, and fails only if `own` does."""
    if is_as_safe(field, own, other):
        return own
    if not field.is_amount or field.integer:
        return Entry.unknown(own.location)
    both = (*ends(own), *ends(other))
    return quantity(field, min(both), max(both), own.location)


def with_origin(name: str, location: Location, text: str = "") -> str:
    """Name an input with its value and where it was written, as in `charge (300 g, base.yaml:4)`."""
    place = (
        f"{PurePath(location.file).name}:{location.column}{location.line}" if location.line else ""
    )
    details = ", ".join(filter(None, (text if len(text) <= 40 else "", place)))
    return f"{name} ({details})" if details else name
