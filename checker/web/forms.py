"""Build a form with every input, from the declarations of the fields."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from checker.inputs.designs import RESERVED_KEYS
from checker.inputs.fields import Field
from checker.report.naming import capitalised
from checker.web.controls import Control, Controls, input_text
from checker.web.drafts import Keys, as_mapping, label_of, value_at
from checker.web.words import choice_label, help_for


@dataclass(frozen=True)
class FormPart:
    """A `control`, or else a group of `parts` whose `kind` is "section", "list" or "item".

    An `optional` part is hidden until the user asks for more inputs.
    """

    kind: str
    id: str = ""
    title: str = ""
    keys: Keys = ()
    control: Control | None = None
    help: str = ""
    error: str = ""
    needed: bool = False
    optional: bool = False
    parts: list["FormPart"] = field(default_factory=list)
    # For a list: what an item is called, whether items have names, and whether it may be or is empty.
    noun: str = ""
    has_names: bool = False
    may_be_empty: bool = False
    is_declared_empty: bool = False


def _title(key: str) -> str:
    return capitalised(key.replace("_", " ").replace("-", " "))


@dataclass(frozen=True)
class Form:
    """Builds the parts of a form. `used` holds the paths of the fields that the standards read."""

    controls: Controls
    used: Collection[str]
    prefix: str

    def parts(self, path: str = "", keys: Keys = ()) -> Iterator[FormPart]:
        """Yield the parts of the section at `path`, which has its data at `keys`."""
        data = as_mapping(value_at(self.controls.data, keys))
        children = self.controls.names.library.fields.children(path)
        declared = {key: child for key, child in children.items() if not child.computed}
        for key, child in declared.items():
            if (
                key in data
                or child.path in self.used
                or label_of((*keys, key)) in self.controls.missing
            ):
                yield self.part(child, (*keys, key))
        for key in data:
            if key not in declared and (path or key not in RESERVED_KEYS):
                yield from self._unknown_key((*keys, key), data[key])

    def _unknown_key(self, keys: Keys, value: Any) -> Iterator[FormPart]:
        """Yield a control for an unknown key that has an error, so that the user can remove it."""
        label = label_of(keys)
        if error := self.controls.errors.get(label):
            id_ = self.controls.placed.setdefault(label, self.prefix + label)
            control = Control(
                id_,
                str(keys[-1]),
                keys,
                input_text(value),
                help="Empty it to remove it.",
                error=error,
            )
            yield FormPart("control", control=control)

    def part(self, declared: Field, keys: Keys) -> FormPart:
        """Return the part for one field, with all that it holds."""
        value = value_at(self.controls.data, keys)
        if declared.shape == "list" and isinstance(value, list | None):
            return self._list(declared, value, keys)
        if declared.shape == "checklist" and isinstance(value, dict | None):
            parts = list(self._checklist(declared, value or {}, keys))
        elif declared.shape == "section" and isinstance(value, dict | None):
            parts = list(self.parts(declared.path, keys))
        else:
            return _part_of(
                self.controls.control(declared, keys, self.prefix), declared.key == "name"
            )
        return FormPart(
            "section",
            f"{self.prefix}{label_of(keys)}.",
            capitalised(declared.label) or _title(declared.key),
            help=help_for(declared, self.controls.names),
            optional=all(part.optional for part in parts),
            parts=parts,
        )

    def _checklist(
        self, declared: Field, entries: dict[str, Any], keys: Keys
    ) -> Iterator[FormPart]:
        name_field, answer_field = self.controls.names.library.fields.children(
            declared.path
        ).values()
        for key in dict.fromkeys([*name_field.choices, *entries]):
            title = choice_label(name_field.path, key)
            control = self.controls.control(answer_field, (*keys, key), self.prefix, title)
            # The help would be the same for every entry, and the checklist has its own.
            yield _part_of(replace(control, help=""))

    def _list(self, declared: Field, value: list[Any] | None, keys: Keys) -> FormPart:
        names, label = self.controls.names, label_of(keys)
        noun = names.noun(declared.path)
        items = [
            FormPart(
                "item",
                f"{self.prefix}{label}[{n}]",
                f"{capitalised(noun)} {n + 1}",
                (*keys, n),
                error=self.controls.errors.get(f"{label}[{n}]", ""),
                parts=list(self.parts(declared.path, (*keys, n))),
            )
            for n in range(len(value or ()))
        ]
        self.controls.placed.setdefault(label, self.prefix + label)
        needed = label in self.controls.missing
        return FormPart(
            "list",
            self.prefix + label,
            capitalised(declared.label),
            keys,
            help=help_for(declared, names),
            error=self.controls.errors.get(label, ""),
            needed=needed,
            optional=value is None and not needed,
            parts=items,
            noun=noun,
            has_names=f"{declared.path}.name" in names.library.fields,
            may_be_empty=declared.may_be_empty,
            is_declared_empty=value == [],
        )


def _part_of(control: Control, is_always_shown: bool = False) -> FormPart:
    is_shown = is_always_shown or control.value or control.needed or control.error
    return FormPart("control", control=control, optional=not is_shown)
