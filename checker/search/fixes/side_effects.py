"""Find the inputs that must follow a change: those that grow with it, and those that it makes invalid."""

from collections.abc import Iterator

import numpy as np

from checker.distributions import Indices
from checker.engine.results import Change
from checker.evaluation.field_values import Inputs
from checker.inputs.columns import Batch
from checker.inputs.designs import label
from checker.inputs.fields import Field
from checker.search.trials import EVERY_ITEM, Trials
from checker.units.display import format_quantity, round_quantity, typed_quantity
from checker.units.quantities import Quantity

_DIGITS = 4


def side_effects(
    trials: Trials, before: Batch, inputs: Inputs, originals: Indices
) -> Iterator[tuple[int, Change]]:
    """Yield the position of a trial, and an input that differs in it without being one of its values.

    `inputs` are the designs of the trials, and `originals` holds the row of each one's unchanged design.
    """
    fields = before.fields
    changed = [path for path, own in trials.values.items() if not np.isnan(own).all()]
    touched = {*changed, *(each.path for path in changed for each in fields.set_aside_by(path))}
    for field in fields.values():
        if not touched.isdisjoint([field.path, *field.depends_on]) and before.gives(field):
            yield from _of_field(field, trials, inputs, originals)


def _of_field(
    field: Field, trials: Trials, inputs: Inputs, originals: Indices
) -> Iterator[tuple[int, Change]]:
    fields, now = inputs.batch.fields, inputs.batch.column(field).values
    owner = fields.list_of(field)
    items = inputs.items(owner) if owner else None
    rows = items.rows if items else np.arange(len(now))
    indices = items.indices if items else np.zeros(len(now), np.intp)
    old = now[items.positions(originals) if items else originals]
    is_set = ~np.isnan(trials.values.get(field.path, np.full(len(trials), np.nan)))[rows]
    if owner and owner.path == trials.owner:
        is_set &= (trials.items[rows] == EVERY_ITEM) | (trials.items[rows] == indices)
    for entry in np.flatnonzero(~np.isnan(old) & (now != old) & ~is_set).tolist():
        name = label(field, fields, int(indices[entry]))
        units = "ip" if inputs.inch_pound[rows[entry]] else "si"
        if np.isnan(now[entry]):
            # A list that is a part of a whole goes with all its items.
            is_part = any(field.parent in each.parts for each in fields.values())
            yield int(rows[entry]), Change(field.parent if is_part else name, None, "")
            continue
        value = round_quantity(Quantity(float(now[entry]), field.dimension), units, "up", _DIGITS)
        quantity = Quantity(value, field.dimension)
        words = f"a {field.label} of {format_quantity(quantity, units, digits=_DIGITS)}"
        yield int(rows[entry]), Change(name, typed_quantity(quantity, units, _DIGITS), words)
