"""Load a design from a file or from a parsed document."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from checker.designs.checks import check_constraints, check_references
from checker.designs.merging import Changes, merge
from checker.inputs.designs import Design, Record, read_design
from checker.inputs.documents import YamlNode, read_document
from checker.inputs.field_paths import SYSTEMS
from checker.inputs.fields import folded_key
from checker.packs.library import Library
from checker.problems import InputError, Problem, Problems


def load_design(path: Path, library: Library, base: Path | Design | None = None) -> Design:
    """Read a design's file. The `base` supplies what the design itself does not say."""
    problems = Problems()
    root = read_document(path, problems)
    shared = base_for_files(base, library) if isinstance(base, Path) else base
    return design_from(root, library, problems, path.parent, base=shared)


def base_for_files(path: Path, library: Library) -> Design:
    """Read a base, so that the files that it names are found from the folder of any design."""
    base = load_base(path, library)

    def whole(name: str) -> str:
        is_file = Path(name).suffix
        return (base.folder / name).resolve().as_posix() if base.folder and is_file else name

    def in_record(record: Record) -> Record:
        files = {p: whole(e.text) for p, e in record.items() if library.fields[p].is_path}
        return record | {p: replace(record[p], value=name, text=name) for p, name in files.items()}

    return replace(
        base,
        entries=in_record(base.entries),
        lists={path: list(map(in_record, items)) for path, items in base.lists.items()},
        evidence={
            key: [replace(entry, file=whole(entry.file)) for entry in entries]
            for key, entries in base.evidence.items()
        },
    )


def is_project(path: Path) -> bool:
    """Return whether a file lists systems. One that cannot be read does not."""
    try:
        return bool(_systems_in(read_document(path, Problems())))
    except InputError:
        return False


def _systems_in(root: YamlNode) -> YamlNode | None:
    return next((node for key, node in root.entries.items() if folded_key(key) == SYSTEMS), None)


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
    base: Design | None = None,
) -> Design:
    """Read and check a parsed design or project. Raise `InputError` with every error in it."""
    design = read_design(root, library.fields, problems, folder, attached, base)
    if base:
        design = merge(base, Changes(design), library)
    check_references(design, library, problems)
    if SYSTEMS not in library.fields and (systems := _systems_in(root)):
        from checker.designs.systems import read_project

        return read_project(design, systems, library, problems)
    check_constraints(design, library, problems)
    problems.raise_if_any()
    return design
