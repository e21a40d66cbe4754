"""Load a design from a file or from a parsed document."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from checker.designs.base_design import (
    check_base_refrigerant,
    check_not_hidden,
    left_out_remarks,
    lost_inputs,
    merged_with_base,
    nested,
    with_paths_from,
    with_sources_of_rooms,
    without_invalid_inheritance,
)
from checker.designs.checks import check_constraints, check_references
from checker.inputs.designs import Design, read_design
from checker.inputs.documents import YamlNode, read_document
from checker.inputs.field_paths import SYSTEMS
from checker.inputs.fields import folded_key
from checker.packs.library import Library
from checker.problems import InputError, Problem, Problems


def load_design(path: Path, library: Library, base: Path | None = None) -> Design:
    """Read a design's file. The file `base` supplies what the design itself does not say."""
    problems = Problems()
    root = read_document(path, problems)
    if not (base and root.entries):
        return design_from(root, library, problems, path.parent)
    shared = load_base(base, library)
    own = read_design(root, library.fields, problems, path.parent)
    check_base_refrigerant(own, shared, library, problems)
    inherited = replace(
        shared, lists={key: items for key, items in shared.lists.items() if key not in own.lists}
    )
    for name, entry in own.entries.items():
        with problems.at(entry.location, name):
            check_not_hidden(name, inherited, (), library.fields)
    common = with_paths_from(nested(read_document(base, problems), library.fields), base.parent)
    root = merged_with_base(nested(root, library.fields), common, library.fields, "")
    root = with_sources_of_rooms(root, common, shared)
    design = design_from(root, library, problems, path.parent)
    # A project keeps only its systems, so what they share is read once more.
    whole = read_design(root, library.fields, problems, path.parent) if design.systems else design
    design = replace(
        design, remarks=(*design.remarks, *left_out_remarks(lost_inputs(shared, whole)))
    )
    return without_invalid_inheritance(design, shared, library)


def is_project(path: Path) -> bool:
    """Return whether a file lists systems. One that cannot be read does not."""
    try:
        return _has_systems(read_document(path, Problems()))
    except InputError:
        return False


def _has_systems(root: YamlNode) -> bool:
    return any(folded_key(key) == SYSTEMS for key in root.entries)


def load_base(path: Path, library: Library) -> Design:
    """Read the design that holds what others have in common."""
    design = load_design(path, library)
    if design.systems:
        raise InputError(
            Problem(design.location, "is a project, so it cannot be the base of others")
        )
    return design


def design_from(
    root: YamlNode,
    library: Library,
    problems: Problems,
    folder: Path | None = None,
    attached: Mapping[str, Path] | None = None,
) -> Design:
    """Read and check a parsed design or project. Raise `InputError` with every error in it."""
    if SYSTEMS not in library.fields and _has_systems(root):
        from checker.designs.systems import read_project

        return read_project(root, library, problems, folder, attached)
    design = read_design(root, library.fields, problems, folder, attached)
    check_references(design, library, problems)
    check_constraints(design, library, problems)
    problems.raise_if_any()
    return design
