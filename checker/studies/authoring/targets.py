"""Find the packs that an author names on the command line, by a pack's id or by a folder."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from checker.engine.pack_choice import packs_named
from checker.packs.library import Library, open_library, pack_folders
from checker.packs.pack import Pack
from checker.problems import InputError, Location


@dataclass(frozen=True)
class PackSelection:
    """Some packs, and those of their folders that the author is responsible for."""

    library: Library
    packs: list[Pack]
    folders: set[Path]

    def owns(self, location: Location) -> bool:
        return Path(location.file).parent in self.folders


def is_folder(typed: str) -> bool:
    """Tell a folder from an id. A bare word is an id, unless a folder of that name holds rules."""
    with suppress(InputError):
        return os.sep in typed or "/" in typed or bool(pack_folders(Path(typed)))
    return False


def select_packs(typed: str, rules: Sequence[Path]) -> PackSelection:
    """Load the packs that `typed` names."""
    if not is_folder(typed):
        library = open_library(rules)
        packs = packs_named(library, [typed], Location("rules"))
        return PackSelection(library, packs, {library.stack(pack.id)[-1].folder for pack in packs})
    folders = set(pack_folders(Path(typed)))
    library = open_library([*rules, Path(typed)], drafts=True)
    ids = [id_ for id_ in library.ids if library.stack(id_)[-1].folder in folders]
    return PackSelection(library, list(map(library.pack, ids)), folders)
