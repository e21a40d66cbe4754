"""Find the risk model that a design names, and its files: its own fault tree, and its imported clouds."""

from collections.abc import Iterator
from pathlib import Path

from checker import shipped
from checker.inputs.designs import Design, Entry
from checker.problems import InvalidValue, Problems, suggestion
from checker.risk.stages import STAGES

MODEL = "risk.model"
ENCOUNTER = "encounter"
CAR = "car"
SHIPPED_TREES = {"chiller": shipped.STANDARDS / "risk" / "chiller.yaml"}
_MODELS = (ENCOUNTER, CAR, *SHIPPED_TREES)


def tree_path(design: Design) -> Path | None:
    """Return the file of the tree that `risk.model` names, or None if the model is not a tree.

    A relative path starts from the folder of the design.
    """
    model = design.text(MODEL, ENCOUNTER)
    if model.lower() in _MODELS:
        return SHIPPED_TREES.get(model.lower())
    if not Path(model).suffix:
        raise InvalidValue(
            f'"{model}" is not a model or a tree\'s file{suggestion(model, _MODELS)}'
        )
    return design.file_at(model)


def is_model_name(text: str) -> bool:
    """Return whether a text is the name of a risk model, or of a file that can hold a tree."""
    name = text.strip().lower()
    return name in _MODELS or name.endswith((".yaml", ".yml", ".json", ".xml", ".opsa"))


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
        from checker.risk.imported_clouds import read_clouds

        with problems.at(entry.location, name):
            read_clouds(design.file_at(str(entry.value)))
