"""Find the files that a design names for its risk: its own fault tree, and its imported clouds."""

from collections.abc import Iterator
from pathlib import Path

from checker import shipped
from checker.inputs.designs import Design, Entry
from checker.problems import Problems
from checker.risk.stages import STAGES
from checker.risk.tree_model import MODEL, tree_path


def _cloud_entries(design: Design) -> Iterator[tuple[str, Entry]]:
    for path in (f"risk.stages.{stage}.leaks" for stage in STAGES):
        for index, leak in enumerate(design.lists.get(path, ())):
            if entry := leak.get(f"{path}.cloud"):
                yield f"{path}[{index}].cloud", entry


def named_files(design: Design) -> dict[str, Path]:
    """Return the path of each of the user's files, by the name that the design has for it."""
    if design.systems:
        return {name: path for each in design.systems for name, path in named_files(each).items()}
    files = {
        str(entry.value): design.file_at(str(entry.value)) for _, entry in _cloud_entries(design)
    }
    tree = tree_path(design)
    if tree and not tree.is_relative_to(shipped.STANDARDS):
        files[design.text(MODEL)] = tree
    return files


def check_named_files(design: Design, problems: Problems) -> None:
    """Add a problem for each file that is not there, and for each cloud that cannot be read."""
    if MODEL in design.entries:
        with problems.at(design.entries[MODEL].location, MODEL):
            tree_path(design)
    for name, entry in _cloud_entries(design):
        from checker.risk.imported.cloud_file import read_clouds

        with problems.at(entry.location, name):
            read_clouds(design.file_at(str(entry.value)))
