"""Load a tree from YAML files or from Open-PSA files."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from checker.problems import InputError, Location, Problem, file_error
from checker.trees.files.open_psa import MISSION_HOURS, read_open_psa
from checker.trees.files.tree_file import TreeFile
from checker.trees.solver.model import TooLarge

if TYPE_CHECKING:
    from checker.evaluation.scope import Scope

XML_ENDINGS = (".xml", ".opsa")


@contextmanager
def too_large_as_input_error(location: Location, advice: str = "") -> Iterator[None]:
    """Turn a TooLarge exception in the block into an InputError at `location`."""
    try:
        yield
    except TooLarge as error:
        message = f"the tree is too large: {error}" + (f"; {advice}" if advice else "")
        raise InputError(Problem(location, message)) from None


def load_tree(
    paths: Sequence[Path], design: "Callable[[], Scope]", mission_hours: float = MISSION_HOURS
) -> TreeFile:
    """Read one tree from files that all have the same format.

    `design` returns the design that formulas read. It is called only for YAML, since XML has no formulas.
    """
    is_xml = [path.suffix.lower() in XML_ENDINGS for path in paths]
    if any(is_xml) and not all(is_xml):
        raise file_error(paths[0], "one tree cannot mix YAML and Open-PSA files")
    with too_large_as_input_error(Location(str(paths[0]))):
        if any(is_xml):
            return read_open_psa(paths, mission_hours)
        from checker.trees.files.yaml_trees import read_yaml_tree

        return read_yaml_tree(paths, design())
