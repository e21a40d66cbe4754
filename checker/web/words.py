"""The page's own words for inputs, choices and units, from templates/web/words.yaml."""

import re
from dataclasses import dataclass
from functools import cache

from checker import shipped
from checker.inputs.documents import YamlNode, read_document
from checker.inputs.fields import Field
from checker.problems import Problems
from checker.report.naming import Names, capitalised
from checker.units.dimensions import KINDS, kind_of

_PATH_IN_BRACKETS = re.compile(r" \((?:[a-z_]+(?:\[\d+\])?\.)+[a-z_]+\)")


@dataclass(frozen=True)
class EquipmentKind:
    """A kind of equipment. `values` are the inputs that it sets, and `usual` those that it suggests."""

    label: str
    values: dict[str, str]
    usual: dict[str, str]


@cache
def _words() -> YamlNode:
    return read_document(shipped.TEMPLATES / "web" / "words.yaml", Problems())


def panel_paths(part: str) -> list[str]:
    """Return the paths of the inputs in one part of the first panel."""
    return [node.text for node in _words()["panel"][part].items]


def library_titles() -> dict[str, str]:
    """Return the title of the drop-down for each library of the risk, by the path of its input."""
    return {path: node.text for path, node in _words()["libraries"].entries.items()}


def sections_of_a_system() -> list[str]:
    return [node.text for node in _words()["of_a_system"].items]


def equipment_kinds() -> list[EquipmentKind]:
    return [
        EquipmentKind(
            node["label"].text,
            {path: node[path.rpartition(".")[2]].text for path in panel_paths("kind")},
            {path: value.text for path, value in node["usually"].entries.items()},
        )
        for node in _words()["kinds"].items
    ]


def choice_label(path: str, choice: str) -> str:
    """Return the words for one choice of a field."""
    own = _words()["choices"]
    return own[path][choice].text or own[choice].text or capitalised(choice.replace("-", " "))


def question_for(field: Field, item: str, names: Names) -> str:
    """Return the question that asks for the input, which belongs to `item` if it is in a list."""
    if written := _words()["questions"][field.path].text:
        return written.replace("{item}", item)
    label = f"{field.label} of {item}" if item else names.input(field.path)
    return (
        f"{capitalised(label)}: yes or no?" if field.shape == "boolean" else f"What is the {label}?"
    )


def help_for(field: Field, names: Names) -> str:
    return _words()["help"][field.path].text or names.text(field.help)


def units_for(field: Field, system: str) -> list[str]:
    """Return the units on offer for a quantity, with the one to start from first."""
    if field.type_name == "fraction":
        return ["%"]
    kind = kind_of(field.dimension)
    if kind is None:
        return [field.type_name or field.dimension.si_unit]
    own = _words()["units"][next(name for name, each in KINDS.items() if each == kind)]
    si, ip = (
        [unit.text for unit in own[key].items] if own.entries else [*usual[::-1]]
        for key, usual in (("si", kind.si), ("ip", kind.ip))
    )
    # An example shows the size that the value usually has, such as millijoules for a spark.
    usual_unit = kind.example if not own.entries and kind.example in si else ""
    ordered = [*ip, *si] if system == "ip" and ip != si else [usual_unit, *si, *ip]
    return [unit for unit in dict.fromkeys(ordered) if unit]


def in_words(text: str, names: Names) -> str:
    """Return a message with no path of a field, and no id of a rule."""
    return names.text(_PATH_IN_BRACKETS.sub("", text))
