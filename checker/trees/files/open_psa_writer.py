"""Write a fault tree in the Open-PSA Model Exchange Format."""

import re
from xml.etree.ElementTree import Comment, Element, SubElement, indent, tostring

from checker import distributions
from checker.problems import InputError, Problem
from checker.trees.files.tree_file import TreeFile
from checker.trees.solver.expressions import Evaluation, Expression, applied, constant
from checker.trees.solver.model import Gate, Tree


def to_open_psa(file: TreeFile, top: str) -> str:
    """Return the XML document of `top` and everything below it."""
    return _OpenPsaWriter(file, _without_states(file.tree)).document(top)


def _without_states(tree: Tree) -> Tree:
    """Return an equivalent tree without groups of states, which the format does not have.

    Each group becomes a chain of independent events that gives every state the same probability.
    """
    plain = Tree(dict(tree.gates), dict(tree.events), tree.houses)
    for states in tree.states.values():
        none_yet: list[str] = []
        for index, state in enumerate(states):
            del plain.events[state]
            if state == states[-1]:
                plain.gates[state] = Gate("and", tuple(none_yet))
                continue
            remaining = applied(
                "max", applied("add", *(tree.events[s] for s in states[index:])), constant(1e-300)
            )
            plain.events[f"{state}.drawn"] = applied("div", tree.events[state], remaining)
            plain.gates[state] = Gate("and", (*none_yet, f"{state}.drawn"))
            plain.gates[f"{state}.not-drawn"] = Gate("not", (f"{state}.drawn",))
            none_yet.append(f"{state}.not-drawn")
    return plain


class _OpenPsaWriter:
    def __init__(self, file: TreeFile, tree: Tree) -> None:
        self._file = file
        self._tree = tree
        self._root = Element("opsa-mef")
        self._gates = SubElement(
            self._root, "define-fault-tree", name=_valid_name(file.name or "tree")
        )
        self._data = SubElement(self._root, "model-data")
        self._names: dict[object, str] = {}
        self._taken: set[str] = set()

    def document(self, top: str) -> str:
        tree = self._tree
        if top not in tree.gates:
            tree.gates["#top"] = Gate("or", (top,))
            top = "#top"
        for name in reversed(list(tree.below([top]))):
            if name in tree.gates:
                self._gate(self._add_definition(self._gates, "define-gate", name), tree.gates[name])
            elif name in tree.houses:
                house = self._add_definition(self._data, "define-house-event", name)
                SubElement(house, "constant", value=str(tree.houses[name]).lower())
            else:
                self._expression(
                    self._add_definition(self._data, "define-basic-event", name), tree.events[name]
                )
        if self._file.mission_time and self._root.find(".//system-mission-time") is not None:
            hours = self._file.mission_time.operands[0].value
            self._root.insert(
                0, Comment(f" This model was read with a mission time of {hours:g} hours. ")
            )
        indent(self._root)
        text = tostring(self._root, encoding="unicode")
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'

    def _name(self, key: object, wanted: str) -> str:
        """Return a valid and unique name for `key`, as close to `wanted` as possible.

        The format allows only some characters in a name, and some readers ignore letter case.
        """
        if key not in self._names:
            name = _valid_name(wanted)
            number = 1
            while name.lower() in self._taken:
                number += 1
                name = f"{_valid_name(wanted)}-{number}"
            self._taken.add(name.lower())
            self._names[key] = name
        return self._names[key]

    def _add_definition(self, parent: Element, tag: str, name: str) -> Element:
        element = SubElement(parent, tag, name=self._name(name, name))
        if name in self._file.about and (label := self._file.about[name].label):
            SubElement(element, "label").text = "".join(filter(str.isprintable, label))
        return element

    def _gate(self, parent: Element, gate: Gate) -> None:
        kind, inputs = gate.kind, gate.inputs
        if kind == "atleast" and gate.least in (1, len(inputs)):
            kind = "or" if gate.least == 1 else "and"
        if kind in ("and", "or"):
            inputs = tuple(dict.fromkeys(inputs))
        if len(inputs) > 1 or kind == "not":
            parent = SubElement(parent, kind, {"min": str(gate.least)} if kind == "atleast" else {})
        for name in inputs:
            event = "house-event" if name in self._tree.houses else "basic-event"
            tag = "gate" if name in self._tree.gates else event
            SubElement(parent, tag, name=self._name(name, name))

    def _expression(self, parent: Element, node: Expression) -> None:
        """Write an expression. Each distribution becomes a parameter, so that events can share one draw."""
        is_drawn = node.operator in distributions.ARGUMENTS
        if node.operator == "constant":
            SubElement(parent, "float", value=repr(node.value))
        elif node is self._file.mission_time:
            SubElement(parent, "system-mission-time")
        elif node.operator == "named" and (
            node.name in self._file.tree.events
            or node.operands[0].operator in distributions.ARGUMENTS
        ):
            self._expression(parent, node.operands[0])
        elif is_drawn or node.operator == "named":
            is_new = node not in self._names
            name = self._name(node, node.name or f"{node.operator}-draw")
            SubElement(parent, "parameter", name=name)
            if is_new:
                parameter = SubElement(self._data, "define-parameter", name=name)
                if is_drawn:
                    self._deviate(parameter, node)
                else:
                    self._expression(parameter, node.operands[0])
        else:
            self._operands(SubElement(parent, node.operator), node)

    def _operands(self, parent: Element, node: Expression) -> None:
        for operand in node.operands:
            self._expression(parent, operand)

    def _deviate(self, parent: Element, node: Expression) -> None:
        if node.operator in ("triangular", "loguniform"):
            message = f"Open-PSA has no {node.operator} distribution; use another kind"
            raise InputError(Problem(self._file.location, message))
        point = Evaluation()
        if node.operator == "lognormal" and (
            point(node.operands[0]) == 0 or point(node.operands[1]) == 1
        ):
            self._expression(parent, node.operands[0])
            return
        deviate = SubElement(parent, f"{node.operator}-deviate")
        self._operands(deviate, node)
        if node.operator == "lognormal":
            SubElement(deviate, "float", value="0.95")


def _valid_name(name: str) -> str:
    name = re.sub(r"[^A-Za-z0-9_]+", "-", name).strip("-")
    return name if re.match(r"[A-Za-z_]", name) else f"n{name}"
