"""Loading a design: its fields, and the checks that need the library's data."""

from pathlib import Path

import numpy as np

from checker.engine import refrigerants
from checker.engine.field_values import Inputs
from checker.engine.frames import Frame
from checker.engine.library import Library
from checker.engine.risk.tree_model import MODEL, tree_path
from checker.engine.vocabulary import REFRIGERANT
from checker.inputs.columns import Batch
from checker.inputs.designs import Design, label, read_design
from checker.inputs.documents import Node, read_document
from checker.language.evaluation import evaluate
from checker.problems import Invalid, Problems


def load_design(path: Path, library: Library) -> Design:
    problems = Problems()
    return design_from(read_document(path, problems), library, problems, path.parent)


def design_from(
    root: Node, library: Library, problems: Problems, folder: Path | None = None
) -> Design:
    """Raises `InputError` with every fault in the design."""
    design = read_design(root, library.fields, problems, folder)
    for standard, place in design.standards.items():
        with problems.at(place, "standards"):
            library.canonical(standard)
    _check_refrigerant(design, library, problems)
    if MODEL in design.entries:
        with problems.at(design.entries[MODEL].place, MODEL):
            tree_path(design)
    _check_names(design, problems)
    _check_constraints(design, library, problems)
    problems.raise_if_any()
    return design


def inputs_of(design: Design, library: Library) -> Inputs:
    return Inputs(Batch([design], library.fields), library.refrigerants)


def _check_refrigerant(design: Design, library: Library, problems: Problems) -> None:
    data = library.refrigerants
    own = {
        key: design.entries[f.path]
        for key, f in data.properties.items()
        if f.path in design.entries
    }
    name = design.entries.get(refrigerants.NAME)
    if name is None:
        for entry in list(own.values())[:1]:
            problems.add(entry.place, f'{REFRIGERANT}: needs a "name"')
        return
    with problems.at(name.place, REFRIGERANT):
        if not own:
            try:
                data.require(name.text)
            except Invalid as fault:
                raise Invalid(f"{fault} (for another one, give its properties)") from None
    designation = data.find(name.text)
    for key, entry in own.items():
        field = data.properties[key]
        listed = data.select(designation, key, (), "si") if designation else None
        if listed and "safer" not in field.declaration and listed.value != entry.value:
            message = f"is {listed.datum.text} for {designation}, not {entry.text}; leave it out"
            problems.add(entry.place, f"{field.path}: {message}")


def _check_names(design: Design, problems: Problems) -> None:
    """Results and other items refer to an item by its name, so no two may share one."""
    for path, records in design.lists.items():
        seen = set()
        for index, record in enumerate(records):
            if name := record.get(f"{path}.name"):
                if name.value in seen:
                    message = f'{path}[{index}].name: "{name.text}" is used twice; tell them apart'
                    problems.add(name.place, message)
                seen.add(name.value)


def _check_constraints(design: Design, library: Library, problems: Problems) -> None:
    frame = Frame.of(inputs_of(design, library), library.vocabulary)
    for constraint in library.constraints:
        field = constraint.field
        owner = library.fields.list_of(field)
        records = design.lists.get(owner.path, []) if owner else [design.entries]
        if not any(field.path in record for record in records):
            continue
        possible = evaluate(constraint.condition, frame.each(owner.path) if owner else frame).high
        for index in np.flatnonzero(~np.broadcast_to(possible, len(records))):
            if entry := records[index].get(field.path):
                name = label(field, library.fields, int(index))
                problems.add(entry.place, f'{name}: "{entry.text}" {constraint.message}')
