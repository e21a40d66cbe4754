"""Show how the inputs that a design gives in parts, such as the charge, add up."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.engine.results import Sum
from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.fields import Field
from checker.language.facts import Reading, Step
from checker.language.tracing import Trace
from checker.language.values import at
from checker.language.working import reading
from checker.packs.library import Library
from checker.packs.symbols import Reference, field_type
from checker.units.quantities import Quantity


def sums_of(inputs: Inputs, library: Library) -> list[list[Sum]]:
    """Return the sums of each design."""
    found: list[list[Sum]] = [[] for _ in range(inputs.batch.size)]
    designs, fields = Scope.of(replace(inputs, read=set()), library.symbols), library.fields
    for field in (each for each in fields.values() if each.parts):
        if any(inputs.batch.gives(fields[path]) for path in field.parts):
            for row, each in _sums(designs, field):
                found[row].append(each)
    return found


def _sums(designs: Scope, field: Field) -> Iterator[tuple[int, Sum]]:
    owner = designs.symbols.fields.list_of(field)
    scope = designs.each(owner.path) if owner else designs
    reference = Reference(field, owner.item if owner else "")
    is_summed = scope.is_given(reference) & ~scope.input(reference).present
    value = scope.lookup(f"{owner.item}.{field.key}" if owner else field.path)
    names = (
        scope.lookup(f"{owner.item}.name")
        if owner and f"{owner.path}.name" in scope.symbols.fields
        else None
    )
    trace = Trace(value, scope.size)
    for entry in np.flatnonzero(is_summed).tolist():
        subject = names.labels[at(names.low, entry)] if names and at(names.known, entry) else None
        terms = tuple(_terms(trace, entry, designs))
        total = reading(value, field_type(field), entry)
        yield int(scope.rows[entry]), Sum(field.path, field.label, subject, terms, total)


def _terms(trace: Trace, entry: int, designs: Scope) -> Iterator[tuple[str, Reading]]:
    """Yield the quantities that went into the sum, given or worked out, with their labels."""
    symbols, items = designs.symbols, trace.of(entry)
    # The last step is the sum itself, and so is each that it only repeats.
    steps = [item for item in items if isinstance(item, Step)]
    steps = [step for step in steps[:-1] if step.name != steps[-1].formula]
    for item in (each for each in items if each in steps or getattr(each, "kind", "") == "input"):
        shown = item.result if isinstance(item, Step) else item.reading
        if shown and isinstance(shown.value, Quantity) and (shown.value.value or item not in steps):
            yield symbols.fields.label_of(item.name), shown
