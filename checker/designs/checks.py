"""Check a design for errors that only the library can show: unknown names and contradictions."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.distributions import Mask
from checker.evaluation.field_values import Inputs
from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch, Column
from checker.inputs.designs import Design, label
from checker.inputs.field_paths import REFRIGERANT, REFRIGERANT_NAME
from checker.language.evaluator import evaluate
from checker.language.values import Value
from checker.packs.constraints import Constraint
from checker.packs.library import Library
from checker.packs.markets import check_markets
from checker.problems import InputError, Problem, Problems


def inputs_of(design: Design, library: Library) -> Inputs:
    """Return one design as a batch of one row."""
    return Inputs(Batch([require_one_system(design)], library.fields), library.refrigerants)


def require_one_system(design: Design) -> Design:
    """Return the design, or raise `InputError` if it is a project."""
    if design.systems:
        message = (
            'is a project, and one system is needed here. "check", "limits" and "risk" take one with '
            "--system"
        )
        raise InputError(Problem(design.location, message))
    return design


def check_references(design: Design, library: Library, problems: Problems) -> None:
    """Check that the design's standards, refrigerant, risk model and files exist."""
    for standard, location in design.standards.items():
        with problems.at(location, "standards"):
            library.canonical(standard)
    check_markets(design.markets, problems)
    _check_refrigerant(design, library, problems)
    if design.describes_risk:
        from checker.risk.named_files import check_named_files

        check_named_files(design, problems)
    _check_names(design, problems)


def _check_refrigerant(design: Design, library: Library, problems: Problems) -> None:
    """Check that the refrigerant is known or described, and that no property contradicts the data."""
    data = library.refrigerants
    own = {
        key: design.entries[f.path]
        for key, f in data.properties.items()
        if f.path in design.entries
    }
    name = design.entries.get(REFRIGERANT_NAME)
    if name is None:
        for entry in list(own.values())[:1]:
            problems.add(entry.location, f'{REFRIGERANT}: needs a "name" beside its properties')
        return
    with problems.at(name.location, REFRIGERANT):
        if not own:
            data.require(name.text)
    designation = data.find(name.text)
    for key, entry in own.items():
        field = data.properties[key]
        listed = data.select(designation, key, (), "si") if designation else None
        if listed and not field.safer and listed.value != entry.value:
            message = f"is {listed.datum.text} for {designation}, not {entry.text}; leave it out"
            problems.add(entry.location, f"{field.path}: {message}")


def _check_names(design: Design, problems: Problems) -> None:
    """Results and other items refer to an item by its name, so no two may share one."""
    for path, records in design.lists.items():
        seen = set()
        for index, record in enumerate(records):
            if name := record.get(f"{path}.name"):
                if name.value in seen:
                    message = f'{path}[{index}].name: "{name.text}" is used twice; tell them apart'
                    problems.add(name.location, message)
                seen.add(name.value)


def broken_constraints(inputs: Inputs, library: Library) -> Iterator[tuple[int, int, Constraint]]:
    """Find the inputs that break a field's `must` condition.

    Yield the design's row, the item's index in its list, and the constraint.
    """
    designs = Scope.of(inputs, library.symbols)
    for constraint in library.constraints:
        if not (given := np.isfinite(inputs.column(constraint.field).values)).any():
            continue
        owner = library.fields.list_of(constraint.field)
        scope = designs.each(owner.path) if owner else designs
        is_broken = ~evaluate(constraint.condition, scope).high
        if constraint.field.parts:
            is_broken = is_broken | _broken_in_a_range(inputs, library, constraint)
        if (given & is_broken).any() and (without := _without_unknown(inputs)):
            other = Scope.of(without, library.symbols)
            is_broken = (
                is_broken
                & ~evaluate(constraint.condition, other.each(owner.path) if owner else other).high
            )
        for entry in np.flatnonzero(given & is_broken).tolist():
            row = int(scope.rows[entry])
            yield row, entry - int(inputs.items(owner).start[row]) if owner else 0, constraint


def _without_unknown(inputs: Inputs) -> Inputs | None:
    """An unknown input may be absent, so it contradicts nothing by being there."""
    batch, columns = inputs.batch, dict[str, Column]()
    for record in (record for design in batch.designs for record in design.records):
        for path in (path for path, entry in record.items() if not entry.has_value):
            column = batch.column(batch.fields[path])
            columns[path] = column.with_values(np.isinf(column.values), np.nan)
    without = replace(batch, replaced={**(batch.replaced or {}), **columns})
    return Inputs(without, inputs.refrigerants) if columns else None


def _broken_in_a_range(inputs: Inputs, library: Library, constraint: Constraint) -> Mask:
    """Return where a whole, at its largest, does not agree with every value that its parts may have."""
    field, batch = constraint.field, inputs.batch
    parts = (part for part in library.fields.part_values(field) if batch.gives(part))
    if not any(batch.column(part).ends for part in parts):
        return np.asarray(False)
    owner, own = library.fields.list_of(field), batch.column(field)

    def holds(changed: Batch) -> Value:
        scope = Scope.of(Inputs(changed, inputs.refrigerants), library.symbols)
        return evaluate(constraint.condition, scope.each(owner.path) if owner else scope)

    largest = {
        **(batch.replaced or {}),
        field.path: Column(own.ends[1] if own.ends else own.values),
    }
    is_decided = holds(replace(batch, with_ranges=False)).known
    return np.asarray(is_decided & ~holds(replace(batch, replaced=largest)).low)


def contradiction(design: Design, library: Library, index: int, constraint: Constraint) -> Problem:
    """Return the error message for a broken constraint."""
    field = constraint.field
    owner = library.fields.list_of(field)
    entry = (design.lists[owner.path][index] if owner else design.entries)[field.path]
    name = label(field, library.fields, index)
    return Problem(entry.location, f'{name}: "{entry.text}" {constraint.message}')


def check_constraints(design: Design, library: Library, problems: Problems) -> None:
    """Add a problem for each input of one design that contradicts another."""
    for _, index, constraint in broken_constraints(inputs_of(design, library), library):
        problems.found.append(contradiction(design, library, index, constraint))
