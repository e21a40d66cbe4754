"""Read the Boolean formulas of an Open-PSA file as gates."""

from dataclasses import dataclass

from checker.problems import InvalidValue
from checker.trees.files.open_psa_elements import (
    Element,
    OpenPsaNames,
    boolean_constant,
    number_attribute,
    required_content,
    unsupported,
)
from checker.trees.files.tree_file import NodeDescription, TreeFile
from checker.trees.solver.model import Gate

_REFERENCES = ("gate", "basic-event", "house-event", "event")
_NEGATED = {"nand": "and", "nor": "or", "iff": "xor"}


@dataclass(frozen=True)
class OpenPsaFormulas:
    """Adds formulas to `file`. In each method, `owner` is the named gate that contains the formula."""

    file: TreeFile
    events: OpenPsaNames

    def gate(self, formula: Element, owner: str, namespace: tuple[str, ...]) -> Gate:
        """Return the gate of a formula."""
        if formula.tag in (*_REFERENCES, "constant"):
            return Gate("or", (self.name_of(formula, owner, namespace),))
        if formula.tag not in ("and", "or", "not", "xor", "atleast", "imply", *_NEGATED):
            raise unsupported(formula)
        count = {"not": 1, "imply": 2, "iff": 2}.get(formula.tag)
        inputs = tuple(
            self.name_of(child, owner, namespace) for child in required_content(formula, count)
        )
        if formula.tag in _NEGATED:
            positive = self.add_unnamed(Gate(_NEGATED[formula.tag], inputs), owner, formula)
            return Gate("not", (positive,))
        if formula.tag == "imply":
            not_first = self.add_unnamed(Gate("not", inputs[:1]), owner, formula)
            return Gate("or", (not_first, inputs[1]))
        if formula.tag != "atleast":
            return Gate(formula.tag, inputs)
        minimum = number_attribute(formula, "min")
        if minimum not in range(1, len(inputs) + 1):
            raise InvalidValue(f"<atleast> needs an integer min from 1 to its {len(inputs)} inputs")
        return Gate("atleast", inputs, int(minimum))

    def name_of(self, formula: Element, owner: str, namespace: tuple[str, ...]) -> str:
        """Return the name that a formula has in the tree. A constant or a connective is given one here."""
        if formula.tag in _REFERENCES:
            return self.events.resolve(formula, namespace).name
        if formula.tag == "constant":
            return self.constant(boolean_constant(formula))
        return self.add_unnamed(self.gate(formula, owner, namespace), owner, formula)

    def constant(self, value: bool) -> str:
        """Return the name of a house event that has this value."""
        name = "#true" if value else "#false"
        self.file.tree.houses[name] = value
        return name

    def add_unnamed(self, gate: Gate, owner: str, element: Element, label: str = "") -> str:
        """Add a gate that has no name in the file, and return the name that it is given."""
        name = f"{owner}#{len(self.file.about)}"
        self.file.describe(name, NodeDescription(element.location, label))
        self.file.add_gate(name, gate)
        return name
