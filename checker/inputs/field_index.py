"""Find the declared fields by their paths, and check the links between them."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from checker.inputs.declarations import declare
from checker.inputs.documents import YamlNode
from checker.inputs.field_paths import REFRIGERANT, REFRIGERANT_NAME
from checker.inputs.fields import Field
from checker.problems import InvalidValue, Problems, suggestion


class Fields(Mapping[str, Field]):
    """Every declared field, by path. A section that is not declared is implied by its fields."""

    def __init__(self, declarations: Iterable[tuple[str, YamlNode]], problems: Problems) -> None:
        self._by_path: dict[str, Field] = {}
        self._children: dict[str, dict[str, Field]] = {"": {}}
        # The lists by the name of their item, and the sections that rules call by a shorter name.
        self.lists: dict[str, Field] = {}
        self.aliases: dict[str, str] = {}
        for path, declaration in declarations:
            with problems.at(declaration.location, path):
                self._add(declare(path, declaration))
        for owner in self._by_path.values():
            self._check_children(owner, problems)
        self._overriders: dict[str, list[Field]] = {}
        for field in self._by_path.values():
            with problems.at(field.location, field.path):
                self._check_links(field)
                for path in filter(None, (field.overrides, *field.displaces)):
                    self._overriders.setdefault(path, []).append(field)
        self._add_implied_ties()

    def _check_links(self, field: Field) -> None:
        for path in filter(None, (*field.parts, field.overrides, *field.displaces)):
            if path not in self:
                raise InvalidValue(f'"{path}" is not a field{suggestion(path, self)}')
        if field.parts and not field.formula:
            raise InvalidValue("`parts` needs the `formula` that works the value out from them")
        if other := self.get(field.overrides):
            kinds = {(each.shape, each.dimension, each.choices) for each in (field, other)}
            if len(kinds) > 1 or self.list_of(other) or not self.list_of(field):
                raise InvalidValue(
                    "only a field of a list overrides, and only one of the same type"
                )

    def _add_implied_ties(self) -> None:
        """A value that holds for one mounting is just as invalid if a room changes the mounting.

        And what is said of a refrigerant holds for that one only.
        """
        for path, field in self._by_path.items():
            more = [each.path for tie in field.valid_for for each in self.overriders(tie)]
            is_property = field.parent == REFRIGERANT and field.is_value and not field.computed
            if field.of_refrigerant or (is_property and path != REFRIGERANT_NAME):
                more.append(REFRIGERANT_NAME)
            if more:
                tied = replace(field, valid_for=tuple(dict.fromkeys([*field.valid_for, *more])))
                self._by_path[path] = self._children[field.parent][field.key] = tied

    @property
    def overridable(self) -> list[str]:
        """The paths of the design's fields that an item can override."""
        return list(self._overriders)

    def overriders(self, path: str) -> list[Field]:
        """Return the fields of items that override or displace the design's field at `path`."""
        return self._overriders.get(path, [])

    def override_of(self, path: str) -> Field | None:
        """Return the field with which an item gives its own value for the design's field at `path`."""
        return next((each for each in self.overriders(path) if each.overrides == path), None)

    def part_values(self, field: Field) -> list[Field]:
        """Return the parts of a field. A list among them stands for the fields of its items."""
        return [
            each
            for path in field.parts
            for each in (self.children(path).values() if self[path].holds_items else [self[path]])
        ]

    def changed_with(self, paths: Collection[str]) -> set[str]:
        """Return these paths, and those of the fields that are worked out from them."""
        return {*paths} | {path for path, parts in self._parts.items() if parts.intersection(paths)}

    @cached_property
    def _parts(self) -> dict[str, set[str]]:
        """The paths of the parts of each field that has some."""
        wholes = (field for field in self._by_path.values() if field.parts)
        return {whole.path: {part.path for part in self.part_values(whole)} for whole in wholes}

    @cached_property
    def tied(self) -> list[Field]:
        """The fields whose values are tied to those of other fields."""
        return [field for field in self._by_path.values() if field.depends_on]

    @cached_property
    def singling_out(self) -> list[Field]:
        """The fields of items that single out one item of their list."""
        return [field for field in self._by_path.values() if field.singles_out]

    def read_as(self, path: str) -> set[str]:
        """Return the paths under which a formula can read what is given at `path`."""
        own = [self[each] for each in self.changed_with([path])]
        return {each for f in own for each in (f.path, f.overrides, *f.displaces) if each}

    def displaced_by(self, paths: Collection[str]) -> set[str]:
        """Return what a base design cannot add to these inputs: a whole to its first part, or the reverse.

        A whole that comes with one of its parts keeps the base's other parts, and is checked against them.
        """
        found: set[str] = set()
        for whole in map(self.__getitem__, self._parts):
            if whole.path in paths and {*whole.parts}.isdisjoint(paths):
                found.update(whole.parts)
            elif whole.parts[0] in paths:
                found.add(whole.path)
        return found - {*paths}

    def set_aside_by(self, path: str) -> list[Field]:
        """Return all that would hide a new value: its whole, its parts, and what items give in its place."""
        wholes = [self[each] for each in sorted(self.changed_with([path]) - {path})]
        of_items = [each for own in self.overriders(path) for each in (own, *self.part_values(own))]
        return [*wholes, *self.part_values(self[path]), *of_items]

    def same_fact(self, path: str) -> frozenset[str]:
        """Return the paths of all the fields that can state what this one does, such as a whole's parts."""
        return self._same_facts.get(path) or frozenset([path])

    @cached_property
    def _same_facts(self) -> dict[str, frozenset[str]]:
        groups: dict[str, frozenset[str]] = {}
        for field in self._by_path.values():
            own = (field.path, field.overrides, *field.displaces, *field.parts)
            linked = [*filter(None, own), *self._parts.get(field.path, ())]
            group = frozenset(each for path in linked for each in groups.get(path, [path]))
            groups |= dict.fromkeys(group, group)
        return groups

    def _check_children(self, owner: Field, problems: Problems) -> None:
        keys = self.children(owner.path)
        if owner.shorthand and owner.shorthand not in keys:
            problems.add(owner.location, f'{owner.path}: has no field "{owner.shorthand}"')
        if owner.shape == "checklist" and (
            len(keys) != 2 or next(iter(keys)) != "name" or not keys["name"].choices
        ):
            message = "a checklist has two fields: `name`, a choice, and then the answer"
            problems.add(owner.location, f"{owner.path}: {message}")

    def _add(self, field: Field) -> None:
        if field.path in self._by_path:
            raise InvalidValue(
                f"is already declared at {self[field.path].location}; choose another name"
            )
        if field.parent:
            self._ensure_parent(field)
        if not field.is_value:
            self._children[field.path] = {}
        self._require_free_names(field)
        if field.holds_items:
            self.lists[field.item] = field
        elif field.shape == "section" and field.item:
            self.aliases[field.item] = field.path
        self._by_path[field.path] = field
        self._children[field.parent][field.key] = field

    def _ensure_parent(self, field: Field) -> None:
        """Add the parent as a section if it is not declared. Check that it can hold the field."""
        if field.parent not in self._by_path:
            self._add(Field(field.parent, "section", "", field.location))
        if field.parent not in self._children:
            raise InvalidValue(f"{field.parent} is a value, so it cannot hold fields")
        if not field.is_value and self[field.parent].holds_items:
            raise InvalidValue("the items of a list hold values only, not lists or sections")

    def _require_free_names(self, field: Field) -> None:
        for name in filter(None, (field.path, field.item)):
            if name in self.lists or name in self.aliases or name in self._by_path:
                raise InvalidValue(f'the name "{name}" is taken; choose another')

    def path_of(self, name: str) -> str:
        """Return the path for a name that may start with the short name of a section."""
        head, dot, rest = name.partition(".")
        return f"{self.aliases.get(head, head)}{dot}{rest}"

    def label_of(self, name: str) -> str:
        """Return the words for an input that a message or a formula names, such as `spaces[0].area`."""
        head, dot, key = re.sub(r"\[\d+\]", "", name).partition(".")
        field = self.get(f"{self.lists[head].path if head in self.lists else head}{dot}{key}")
        return field.label if field else name

    def children(self, path: str) -> Mapping[str, Field]:
        """Return the fields directly below `path`, by key. The path of the top level is ""."""
        return self._children.get(path, {})

    def list_of(self, field: Field) -> Field | None:
        """Return the list whose items have this field, or None if it is not in a list."""
        parent = self._by_path.get(field.parent)
        return parent if parent and parent.holds_items else None

    def __getitem__(self, path: str) -> Field:
        return self._by_path[path]

    def __contains__(self, path: object) -> bool:
        return path in self._by_path

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_path)

    def __len__(self) -> int:
        return len(self._by_path)
