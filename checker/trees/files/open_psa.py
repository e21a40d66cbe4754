"""Read a model in the Open-PSA Model Exchange Format. An unsupported element is an error."""

from collections.abc import Sequence
from pathlib import Path

from checker.problems import InvalidValue, Location
from checker.trees.files.open_psa_common_cause import add_common_cause
from checker.trees.files.open_psa_elements import (
    ROOTS,
    OpenPsaDefinition,
    OpenPsaNames,
    attribute,
    boolean_constant,
    check_contents,
    children_named,
    choice,
    content,
    only_child,
    unsupported,
)
from checker.trees.files.open_psa_expressions import OpenPsaExpressions
from checker.trees.files.open_psa_formulas import OpenPsaFormulas
from checker.trees.files.open_psa_paths import EventTrees
from checker.trees.files.open_psa_sequences import OpenPsaSequences
from checker.trees.files.tree_file import FirstProblems, NodeDescription, TreeFile
from checker.trees.files.xml_files import Element, read_xml
from checker.trees.solver.expressions import named

MISSION_HOURS = 8760.0

_CONTAINERS = ("model-data", "define-fault-tree", "define-component")
_DEFINITIONS = (
    "define-gate",
    "define-basic-event",
    "define-house-event",
    "define-parameter",
    "define-CCF-group",
)
_EVENT_TREE_DEFINITIONS = ("define-initiating-event", "define-event-tree", "define-rule")
_IS_PRIVATE = {"private": True, "public": False}


def read_open_psa(paths: Sequence[Path], mission_hours: float = MISSION_HOURS) -> TreeFile:
    """Read one model, which may be spread over several files."""
    reader = _OpenPsaReader(TreeFile(Location(str(paths[0]))), mission_hours)
    roots = []
    for path in paths:
        with reader.problems.at(Location(str(path))):
            roots.append(read_xml(path))
            if roots[-1].tag not in ROOTS:
                raise InvalidValue(
                    f"starts with <{roots[-1].tag}>; an Open-PSA model starts with <opsa-mef> or <open-psa>"
                )
            check_contents(roots[-1], reader.problems)
    reader.problems.raise_if_any()
    for root in roots:
        reader.collect(root, (), private=False)
    reader.problems.raise_if_any()
    return reader.build()


class _OpenPsaReader:
    """Reads a model in two passes, because a name may be used before it is defined."""

    def __init__(self, file: TreeFile, mission_hours: float) -> None:
        self.file = file
        self.problems = FirstProblems()
        self._definitions: list[OpenPsaDefinition] = []
        # An event and a parameter may have the same name, so each kind has its own table.
        self._events = OpenPsaNames()
        self._parameters = OpenPsaNames()
        self._groups = OpenPsaNames()
        self._containers = OpenPsaNames()
        self._event_trees = EventTrees(self._events)
        self._formulas = OpenPsaFormulas(file, self._events)
        self._expressions = OpenPsaExpressions(self._parameters, mission_hours)

    def collect(self, container: Element, namespace: tuple[str, ...], private: bool) -> None:
        """Declare every name that the container defines. This is the first pass."""
        for element in content(container):
            with self.problems.at(element.location):
                is_private = choice(element, "role", _IS_PRIVATE, private)
                if element.tag in _CONTAINERS:
                    self._collect_container(element, namespace, is_private)
                elif element.tag in _DEFINITIONS:
                    self._collect_definition(element, namespace, is_private)
                elif element.tag in _EVENT_TREE_DEFINITIONS and container.tag in ROOTS:
                    self._event_trees.declare(element)
                else:
                    raise unsupported(element)

    def _collect_container(
        self, element: Element, namespace: tuple[str, ...], private: bool
    ) -> None:
        if element.tag == "model-data":
            self.collect(element, (), private)
            return
        _declare(self._containers, element, namespace, private=True)
        inner = (*namespace, attribute(element, "name"))
        self.file.name = self.file.name or inner[0]
        self.collect(element, inner, private)

    def _collect_definition(
        self, element: Element, namespace: tuple[str, ...], private: bool
    ) -> None:
        if element.tag == "define-parameter":
            self._definitions.append(_declare(self._parameters, element, namespace, private))
        elif element.tag != "define-CCF-group":
            self._definitions.append(self._declare_event(element, namespace, private))
        else:
            self._definitions.append(_declare(self._groups, element, namespace, private))
            # A common-cause group also defines the basic events that are its members.
            for members in (child for child in element.children if child.tag == "members"):
                for member in children_named(members, "basic-event"):
                    self._declare_event(member, namespace, private)

    def _declare_event(
        self, element: Element, namespace: tuple[str, ...], private: bool
    ) -> OpenPsaDefinition:
        definition = _declare(self._events, element, namespace, private)
        self.file.describe(definition.name, NodeDescription(element.location, _label(element)))
        return definition

    def build(self) -> TreeFile:
        """Add each collected definition to the tree, and check the tree. This is the second pass."""
        for definition in self._definitions:
            with self.problems.at(definition.element.location, definition.name):
                self._add(definition)
        self.file.check(self.problems)
        OpenPsaSequences(self._formulas, self._expressions).add_all(
            self._event_trees, self.problems
        )
        self.problems.raise_if_any()
        self.file.mission_time = self._expressions.mission_time
        self.file.caveats += self._expressions.caveats
        self.file.has_rate_as_probability = self._expressions.has_rate_as_probability
        self.file.has_law_of_no_year = self._expressions.has_law_of_no_year
        self.file.has_yearly_event = self._expressions.has_yearly_event
        return self.file

    def _add(self, definition: OpenPsaDefinition) -> None:
        name, element, namespace = definition.name, definition.element, definition.namespace
        if element.tag == "define-gate":
            self.file.add_gate(name, self._formulas.gate(only_child(element), name, namespace))
        elif element.tag == "define-basic-event":
            if not content(element):
                raise InvalidValue("has no probability")
            self.file.add_event(
                name, named(name, self._expressions.probability(element, namespace))
            )
        elif element.tag == "define-house-event":
            # The format makes a house event false if it is given no value.
            self.file.tree.houses[name] = bool(content(element)) and boolean_constant(
                only_child(element)
            )
        elif element.tag == "define-parameter":
            self._expressions.check_parameter(definition)
        else:
            add_common_cause(self.file, definition, self._events, self._expressions)


def _declare(
    names: OpenPsaNames, element: Element, namespace: tuple[str, ...], private: bool
) -> OpenPsaDefinition:
    name = attribute(element, "name")
    if "#" in name:
        raise InvalidValue(f'the name "{name}" cannot hold "#"')
    path = ".".join((*namespace, name))
    definition = OpenPsaDefinition(path if private else name, element, namespace)
    names.add(path, definition)
    return definition


def _label(element: Element) -> str:
    text = "".join("".join(child.text) for child in element.children if child.tag == "label")
    return " ".join(text.split())
