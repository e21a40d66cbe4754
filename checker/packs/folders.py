"""Read and validate the files in the folder of one pack, edition or overlay."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from checker.inputs.documents import YamlNode, read_document
from checker.packs.schemas import conforms, remove_invalid
from checker.problems import InputError, Location, Problem, Problems

HEADER = "pack.yaml"
FIELDS = "fields.yaml"

_HEADER_KEYS = (
    *("id", "overlay", "extends", "standard", "edition", "title", "note"),
    *("refrigerant_data", "not_covered", "covered", "in_starter", "refrigerants"),
    *("also_called", "accompanies", "read_to", "dated_by", "open_name", "for_one_charge"),
)


@dataclass(frozen=True, eq=False)
class PackFolder:
    """The folder of a pack, an edition or an overlay. Its files are read when first needed."""

    folder: Path
    shipped: bool
    # If this is set, what breaks the schema is left out and not refused, and its names are put here.
    left_out: set[str] | None = None

    @cached_property
    def header(self) -> YamlNode:
        """Return the content of pack.yaml."""
        return self._read(self.folder / HEADER, validate=not self.shipped)

    @cached_property
    def declarations(self) -> list[tuple[str, YamlNode]]:
        """Return the field declarations, each with its path.

        They are read even if the pack is not used, so that any design may give the fields of any
        pack.
        """
        files = [self.header]
        if (self.folder / FIELDS).is_file():
            files.append(self._read(self.folder / FIELDS, validate=not self.shipped))
        return [entry for file in files for entry in file["fields"].entries.items()]

    @property
    def paths(self) -> list[Path]:
        """Return the paths of the rule files: pack.yaml first, and then the others by name."""
        rule_files = (path for path in self.folder.iterdir() if is_rule_file(path))
        return sorted(rule_files, key=lambda path: (path.name != HEADER, path.stem))

    @cached_property
    def files(self) -> list[YamlNode]:
        """Return the content of every rule file, or raise `InputError` with all their errors."""
        problems = Problems()
        files = []
        for path in self.paths:
            with problems.at(Location(str(path))):
                file = self._read(path, validate=True)
                files.append(file)
                for key in file.entries:
                    if key in _HEADER_KEYS and path.name != HEADER:
                        problems.add(file[key].location, f'"{key}" belongs in {HEADER}')
                    if key == "fields" and path.name not in (HEADER, FIELDS):
                        problems.add(file[key].location, f'"{key}" belongs in {FIELDS}')
        problems.raise_if_any()
        return files

    def _read(self, path: Path, validate: bool) -> YamlNode:
        problems = Problems()
        root = read_document(path, problems)
        if root["format"].text not in ("", "1"):
            message = f'format: this release reads format 1, not "{root["format"].text}"'
            raise InputError(Problem(root["format"].location, message))
        if self.left_out is not None:
            self.left_out.update(remove_invalid(root, "rules"))
            return root
        if validate:
            conforms(root, "rules", problems)
        problems.raise_if_any()
        return root


def is_rule_file(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".")
