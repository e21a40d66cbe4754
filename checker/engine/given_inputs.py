"""Show how the inputs that a design gives in parts add up, and find the inputs that nothing read."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from checker.engine.results import Sum
from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.designs import Design, label
from checker.inputs.field_index import Fields
from checker.inputs.field_paths import PIPES_ONLY, ROOM_RELEASE_HEIGHT
from checker.inputs.fields import Field
from checker.language.facts import Reading, Step
from checker.language.tracing import Trace
from checker.language.values import at
from checker.language.working import reading
from checker.packs.library import Library
from checker.packs.symbols import Reference, field_type
from checker.units.quantities import Quantity

# These are for the report's reader, and not for any rule.
_DESCRIPTIVE_KEYS = ("name", "notes", "units")
# A project marks each room with only pipes and gives it a release height, whether a rule needs that or not.
_OF_PIPE_ROOMS = (ROOM_RELEASE_HEIGHT, PIPES_ONLY)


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


def unused_inputs(design: Design, fields: Fields, read: Collection[str]) -> Iterator[str]:
    """Yield the name of each given input whose path is not among those that were `read`.

    They come in the order of their declaration, so that it does not depend on how the file is written.
    """

    def is_unused(field: Field) -> bool:
        return (
            field.path not in read
            and field.key not in _DESCRIPTIVE_KEYS
            and not field.is_about_report
        )

    for field in filter(is_unused, fields.values()):
        owner = fields.list_of(field)
        records = design.lists.get(owner.path, ()) if owner else [design.entries]
        for index, record in enumerate(records):
            if field.path in record and not (field.path in _OF_PIPE_ROOMS and PIPES_ONLY in record):
                yield label(field, fields, index)
