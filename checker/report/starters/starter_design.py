"""A blank design with comments, which holds the fields that the chosen standards read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from textwrap import wrap

from checker.inputs.declarations import Fields
from checker.inputs.fields import Field
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.packs.parts import Part, catalogue
from checker.units.dimensions import kind_of

_INTRODUCTION = """\
# A flamecheck design. Fill in what you know, then run: flamecheck check THIS-FILE
# An empty value is a missing one, and the check names those that it needs.
# "#:" starts an explanation. A key behind "# " is optional: remove the "# " to use it.
format: 1
standards: [{standards}]
# markets: [eu]  # or us. It chooses the standards and laws that suit the equipment.
"""
_EVIDENCE = """
# Items that the check marks "review" pass once somebody has confirmed them:
# evidence:
#   RULE-ID: {subjects: [ROOM OR SOURCE], by: WHO, date: YYYY-MM-DD, document: WHERE}
"""


def starter_design(library: Library, packs: Sequence[Pack]) -> str:
    """Return the YAML text of a blank design for the standards in `packs`."""
    writer = _StarterWriter(library.fields, library.fields_used_by(packs) | {"name", "units"})
    introduction = _INTRODUCTION.format(standards=", ".join(pack.id for pack in packs))
    return introduction + "\n".join(writer.section("", "")) + "\n" + _EVIDENCE


def example_of(field: Field) -> str:
    """Return a short hint that shows what a value of the field looks like."""
    if field.choices:
        return " | ".join(field.choices)
    if field.shape == "boolean":
        return "true | false"
    if field.example:
        return f"e.g. {field.example}"
    if field.shape != "quantity":
        return ""
    kind = kind_of(field.dimension)
    unit = kind.example if kind else field.dimension.si_unit
    return f"e.g. in {unit}" if unit else "a number"


def _comment(words: str, indent: str) -> list[str]:
    start = f"{indent}#: "
    return wrap(words, 100, initial_indent=start, subsequent_indent=start, break_on_hyphens=False)


def _ignition_note(part: Part) -> str:
    if part.class_2l.ignites:
        return ""
    return " (not 2L)" if part.class_3.ignites else " (harmless)"


def _usual_sources(kind: str, indent: str) -> Iterator[str]:
    """Yield a comment that lists the known parts of one kind of ignition source.

    It reminds the user of these parts before they declare that the kind is absent.
    """
    names = [part.name + _ignition_note(part) for part in catalogue().values() if part.type == kind]
    if names:
        about = f"Usual sources, each a `part` for ignition_sources: {', '.join(names)}"
        yield from _comment(about, indent)


@dataclass(frozen=True)
class _StarterWriter:
    """Writes the lines of a blank design. `used` holds the paths of the fields to include."""

    fields: Fields
    used: set[str]

    def section(self, path: str, indent: str) -> Iterator[str]:
        for field in self.fields.children(path).values():
            if not field.computed and self._is_used(field):
                if not path and field.shape != "choice":
                    yield ""
                yield from self._field(field, indent)

    def _is_used(self, field: Field) -> bool:
        """Return whether the standards read the field, or a field inside it."""
        return any(f"{path}.".startswith(f"{field.path}.") for path in self.used)

    def _field(self, field: Field, indent: str) -> Iterator[str]:
        example = example_of(field)
        # A short example goes beside the key. A long list of choices goes in the comment above it.
        is_long = len(example) >= 60
        yield from _comment(f"{field.help} One of: {example}" if is_long else field.help, indent)
        if field.holds_items and field.if_absent:
            # An optional list is written like a required one, and then commented out.
            for line in self._field(replace(field, if_absent="", help=""), indent):
                yield f"# {line}"
        elif field.shorthand or field.is_value:
            is_optional = (
                field.default is not None or field.if_absent or (field.formula and not field.parts)
            )
            prefix = "# " if is_optional else ""
            line = f"{indent}{prefix}{field.key}: {field.default_text}".rstrip()
            yield f"{line}  # {example}" if example and not is_long else line
        else:
            yield f"{indent}{field.key}:"
            yield from self._contents(field, indent + "  ")

    def _contents(self, field: Field, indent: str) -> Iterator[str]:
        """Yield the lines inside a section, a checklist or a list."""
        name_path = f"{field.path}.name"
        if field.shape == "section":
            yield from self.section(field.path, indent)
        elif field.shape == "checklist":
            for name in self.fields[name_path].choices:
                yield from _usual_sources(name, indent)
                yield f"{indent}{name}:"
        else:
            name = f"name: {field.item.capitalize()} 1" if name_path in self.fields else ""
            yield f"{indent}- {name}"
            without_name = replace(self, used=self.used - {name_path})
            yield from without_name.section(field.path, indent + "  ")
