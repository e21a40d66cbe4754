"""Everything that a check can use: the shipped packs and data, and the user's own folders."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from checker import shipped
from checker.inputs.declarations import for_each_name
from checker.inputs.documents import YamlNode, read_document
from checker.inputs.field_index import Fields
from checker.inputs.fields import Field
from checker.language.syntax import Node
from checker.packs.compiling.compiler import PackBuilder, without_echoes
from checker.packs.constraints import Constraint, compile_constraints, compile_project_totals
from checker.packs.folders import HEADER, PackFolder
from checker.packs.pack import Confirmation, Pack, Rule
from checker.packs.refrigerants import Refrigerants
from checker.packs.sheets import is_sheet, read_sheet
from checker.packs.standard_names import name_key, usual_names
from checker.packs.symbols import Symbols
from checker.problems import (
    InputError,
    InvalidValue,
    Location,
    Problem,
    ProblemKind,
    Problems,
    file_error,
)

# The fields, their constraints, and the formulas of those that a project adds up.
_Declared = tuple[Symbols, list[Constraint], list[tuple[Field, Node]]]


class Library:
    """All the packs, fields and refrigerants that are available.

    A shipped pack is compiled when it is first used. The user's folders are compiled at once.
    """

    def __init__(
        self, folders: Sequence[Path] = (), drafts: bool = False, left_out: set[str] | None = None
    ) -> None:
        """Read the shipped packs and the packs in `folders`, or raise `InputError`.

        With `drafts`, an edited copy of a shipped pack replaces that pack. Only the commands for
        authors of packs may set it. `left_out` is as for `PackFolder`.
        """
        problems = Problems()
        self.folders = list(_shipped_folders(shipped.RULES))
        self.sheets = list(filter(is_sheet, dict.fromkeys(folders)))
        checks = [each for path in self.sheets for each in read_sheet(path, problems)]
        own = dict.fromkeys(path for f in folders if not is_sheet(f) for path in pack_folders(f))
        for pack_folder in (PackFolder(folder, False, left_out) for folder in own):
            with problems.at(Location(str(pack_folder.folder))):
                if pack_folder.files:
                    self._add(pack_folder, drafts)
        problems.raise_if_any()

        # Unless the user changes the fields or the refrigerants, what is shipped is compiled once.
        self._shipped = _shipped_library() if folders and self._has_shipped_data() else None
        self._declared: _Declared = (
            self._shipped._declared if self._shipped else _declare(self.folders)
        )
        self.symbols, self.constraints, self.project_totals = self._declared
        self.fields = self.symbols.fields
        self.refrigerants = Refrigerants(self.fields)
        self._stacks: dict[str, list[PackFolder]] = {}
        self._ids: dict[str, str] = {}
        self._names: dict[str, str] = {}
        self._packs: dict[str, Pack] = {}
        self._rules_called: dict[str, list[tuple[Pack, Rule]]] = {}
        for pack_folder in sorted(self.folders, key=_build_order):
            self.refrigerants.add(
                pack_folder.header["refrigerants"], str(pack_folder.folder), problems
            )
            with problems.at(pack_folder.header.location):
                self._register(pack_folder)
        # The checks in the sheets, by the id of their pack and then by item.
        self._confirmations: dict[str, dict[str, list[Confirmation]]] = {}
        for standard, check in checks:
            with problems.at(check.location, check.item):
                of_pack = self._confirmations.setdefault(self.canonical(standard), {})
                of_pack.setdefault(check.item, []).append(check)
        problems.raise_if_any()
        self._compile_own_packs()

    def _has_shipped_data(self) -> bool:
        """Return whether every shipped folder is in use, and no other has fields or refrigerants."""
        as_shipped = set(_shipped_folders(shipped.RULES))
        return as_shipped <= set(self.folders) and not any(
            each.declarations or "refrigerants" in each.header
            for each in set(self.folders) - as_shipped
        )

    def _compile_own_packs(self) -> None:
        """Compile every pack that the user added or changed, to report its errors at once."""
        problems = Problems()
        for id_, stack in self._stacks.items():
            if self._is_own(id_):
                with problems.at(stack[-1].header.location):
                    self.pack(id_)
        problems.raise_if_any()

    def _is_own(self, id_: str) -> bool:
        """Return whether the user added the pack, or changed it with an overlay or a sheet."""
        return not self._stacks[id_][-1].shipped or id_ in self._confirmations

    @property
    def ids(self) -> list[str]:
        """Return the canonical ids of all the packs, sorted."""
        return sorted(self._stacks)

    @property
    def standard_ids(self) -> list[str]:
        """Return the ids of the packs that a user chooses from, which leaves out the companions."""
        return [id_ for id_ in self.ids if not self._accompanied_tags(id_)]

    @property
    def rules_for_one_charge(self) -> set[str]:
        """Return the ids of the rules whose evidence is for one charge in one room."""
        return {id_.text for each in self.folders for id_ in each.header["for_one_charge"].items}

    def rules_called(self, key: str) -> list[tuple[Pack, Rule]]:
        """Return the rules that a key of the evidence may name, in any pack that might be checked."""
        if key not in self._rules_called:
            standard, _, id_ = key.rpartition("/")
            known = self.known_id(standard)
            # To compile every pack would take longer than the whole check.
            packs = (
                self.pack(each)
                for each in ([known] if known else self.ids)
                if any(
                    id_.encode() in path.read_bytes()
                    for own in self._stacks[each]
                    for path in own.paths
                )
            )
            self._rules_called[key] = [
                (p, rule) for p in packs for rule in p.every_rule if rule.id == id_
            ]
        return self._rules_called[key]

    def companions_of(self, packs: Sequence[Pack]) -> list[Pack]:
        """Return the packs that are applied beside these, without being named."""
        return [
            self.pack(id_)
            for id_ in self.ids
            if any(pack.has_tag(tag) for tag in self._accompanied_tags(id_) for pack in packs)
        ]

    def _accompanied_tags(self, id_: str) -> list[str]:
        return [tag.text for each in self._stacks[id_] for tag in each.header["accompanies"].items]

    @property
    def starter_ids(self) -> list[str]:
        """Return the standards that a starter design lists if the user chooses none."""
        return [
            id_
            for id_, stack in self._stacks.items()
            if ":" not in id_ and "in_starter" in stack[0].header
        ]

    @property
    def own_files(self) -> list[Path]:
        """Return the paths of the user's own rule files and sheets."""
        return self.sheets + [
            path
            for pack_folder in self.folders
            if not pack_folder.shipped
            for path in pack_folder.paths
        ]

    def fields_used_by(self, packs: Sequence[Pack]) -> set[str]:
        """Return the paths of the inputs that the packs read, directly or to calculate a risk."""
        used = {name for pack in packs for name in pack.symbols.used if name in self.fields}
        for path in list(used):
            used.update(self.fields[path].reads)
        sections = tuple(name[:-1] for name in used if name.endswith(".*"))
        return {path for path in self.fields if path in used or path.startswith(sections)}

    def stack(self, typed: str) -> list[PackFolder]:
        """Return the folders of a pack in order: its base, its editions, and then its overlays."""
        return self._stacks[self.canonical(typed)]

    def known_id(self, typed: str) -> str | None:
        """Return the canonical id for an id or a usual name of a standard, or None."""
        return self._ids.get("-".join(typed.lower().split())) or self._names.get(name_key(typed))

    def canonical(self, typed: str) -> str:
        """Return the canonical id of a pack, or raise `InvalidValue` if it is unknown.

        It is the id alone for the default edition, and `id:edition` for the other editions.
        """
        if id_ := self.known_id(typed):
            return id_
        # The nearest id is not offered, since it may be that of a less strict standard.
        known = ", ".join(self.standard_ids)
        raise InvalidValue(f'"{typed}" is not a known standard; expected one of: {known}')

    def pack(self, typed: str) -> Pack:
        """Return the compiled pack for an id as the user typed it."""
        id_ = self.canonical(typed)
        if self._shipped and not self._is_own(id_):
            return self._shipped.pack(id_)
        if id_ not in self._packs:
            builder = PackBuilder(id_, self._stacks[id_], self.fields, self.refrigerants)
            checks = self._confirmations.get(id_, {})
            self._packs[id_] = builder.pack(checks, self._names)
        return self._packs[id_]

    def _add(self, pack_folder: PackFolder, may_replace: bool) -> None:
        """Add a user's folder. With `may_replace`, it replaces a shipped pack that it copies."""

        def identity(pack_folder: PackFolder) -> list[str]:
            return [pack_folder.header[key].text for key in ("id", "edition")]

        for position, other in enumerate(self.folders if may_replace else ()):
            if other.shipped and identity(other) == identity(pack_folder):
                self.folders[position] = PackFolder(pack_folder.folder, shipped=True)
                return
        header = pack_folder.header
        if "id" in header and "extends" not in header:
            # A user's pack may have had this id before flamecheck had one.
            self.folders = [
                other
                for other in self.folders
                if not (
                    other.shipped
                    and "open_name" in other.header
                    and other.header["id"].text == header["id"].text
                )
            ]
        self.folders.append(pack_folder)

    def _register(self, pack_folder: PackFolder) -> None:
        """Add an overlay to the packs that it changes, or register a new pack or edition."""
        header = pack_folder.header
        if "overlay" in header:
            if header.entries.keys() & {"id", "extends", "edition", "standard"}:
                raise InvalidValue(
                    'an overlay keeps its pack\'s name; for a new one, use "extends"'
                )
            for target in dict.fromkeys(self.canonical(t.text) for t in header["overlay"].items):
                self._stacks[target].append(pack_folder)
            return
        if "id" not in header:
            raise InvalidValue(
                'needs "id" for a new pack, or "overlay" to change one', ProblemKind.PACK_INCOMPLETE
            )
        base = self.stack(header["extends"].text) if "extends" in header else []
        bare = header["id"].text
        edition = header["edition"].text.lower()
        with_edition = f"{bare}:{edition}" if edition else bare
        id_ = with_edition if bare in self._ids else bare
        if with_edition in self._ids:
            raise InvalidValue(
                f'"{with_edition}" exists; to change it, write "overlay: {with_edition}"'
            )
        self._stacks[id_] = [*base, pack_folder]
        self._ids[id_] = self._ids[with_edition] = id_
        for name in usual_names([each.header for each in self._stacks[id_]]):
            self._names.setdefault(name, id_)


def _declare(folders: Sequence[PackFolder]) -> _Declared:
    """Declare the common fields and those of the folders, and compile the formulas in them."""
    problems = Problems()
    declarations = [entry for pack_folder in folders for entry in pack_folder.declarations]
    symbols = Symbols(Fields(_with_open_names_merged([*_common_fields(), *declarations]), problems))
    problems.raise_if_any()
    found = compile_constraints(symbols, problems), compile_project_totals(symbols, problems)
    problems.raise_if_any()
    return symbols, *found


def _with_open_names_merged(
    declarations: Sequence[tuple[str, YamlNode]],
) -> list[tuple[str, YamlNode]]:
    """Let a pack declare a field that flamecheck has also declared since the pack was written.

    Such a field is marked `open_name`. If both have the same type, the pack's keys count.
    """
    merged: list[tuple[str, YamlNode]] = []
    open_names: dict[tuple[str, str], int] = {}
    for path, node in declarations:
        if (position := open_names.pop((path, node["type"].text), None)) is not None:
            merged[position] = path, node.over(merged[position][1])
            continue
        if "open_name" in node:
            open_names[path, node["type"].text] = len(merged)
        merged.append((path, node))
    return merged


def _build_order(pack_folder: PackFolder) -> tuple[bool, bool, bool]:
    """Return a sort key. Shipped folders go first; then base packs, editions and overlays."""
    return not pack_folder.shipped, "overlay" in pack_folder.header, "extends" in pack_folder.header


def pack_folders(folder: Path) -> list[Path]:
    """Return the folder itself if it is a pack, or else the packs directly in it."""
    try:
        inside = sorted(path for path in folder.iterdir() if not path.name.startswith("."))
        if (folder / HEADER).is_file():
            return [folder]
        packs = [path for path in inside if (path / HEADER).is_file()]
    except OSError as error:
        message = f"cannot be read as a folder of rules: {error.strerror}"
        raise file_error(folder, message) from None
    if not packs:
        message = f"holds no pack: no {HEADER} in it, or in a folder directly below"
        raise file_error(folder, message)
    return packs


@cache
def _shipped_folders(rules: Path) -> tuple[PackFolder, ...]:
    return tuple(PackFolder(folder, shipped=True) for folder in pack_folders(rules))


@cache
def _common_fields() -> list[tuple[str, YamlNode]]:
    """Return the declarations in standards/fields, which all the packs share."""
    problems = Problems()
    files = [
        read_document(path, problems)
        for path in sorted((shipped.STANDARDS / "fields").glob("[!.]*.yaml"))
    ]
    problems.raise_if_any()
    declared = [entry for file in files for entry in file["fields"].entries.items()]
    for _, node in (entry for entry in declared if "choices_from" in entry[1]):
        names = read_document(shipped.STANDARDS / node["choices_from"].text, problems).entries
        node.entries["choices"] = YamlNode(
            [*node["choices"].items, *(YamlNode(name, node.location) for name in names)],
            node.location,
        )
    return list(for_each_name(declared))


@cache
def _shipped_library() -> Library:
    return Library()


def open_library(folders: Sequence[Path] = (), drafts: bool = False) -> Library:
    """Return the library of the shipped packs and the user's folders.

    The shipped library is read once in a process. The user's folders are read again on each call,
    because the user may be editing them.
    """
    if not folders:
        return _shipped_library()
    try:
        return Library(folders, drafts)
    except InputError as error:
        raise InputError(*_with_later_problems(error.problems, folders, drafts)) from None


def _with_later_problems(
    found: Sequence[Problem], folders: Sequence[Path], drafts: bool
) -> list[Problem]:
    """Add the errors that show only once those in the form of the files are out of the way."""
    left_out: set[str] = set()
    try:
        Library(folders, drafts, left_out)
    except InputError as error:
        later = without_echoes(error.problems, left_out) if left_out else []
        # What is left of a file is not blamed for what was taken out of it.
        later = [p for p in later if p not in found and p.kind is not ProblemKind.PACK_INCOMPLETE]
        return [*found, *later]
    return list(found)
