"""Read a model in the Open-PSA Model Exchange Format. An unsupported element is an error."""

from collections.abc import Sequence
from pathlib import Path

from checker.problems import InvalidValue, Location, suggestion
from checker.trees.files.open_psa_elements import (
    ROOTS,
    Element,
    OpenPsaDefinition,
    OpenPsaNames,
    check_contents,
    read_xml,
)
from checker.trees.files.open_psa_expressions import OpenPsaExpressions
from checker.trees.files.open_psa_gates import EventTrees, OpenPsaFormulas, OpenPsaSequences
from checker.trees.files.tree_file import FirstProblems, NodeDescription, TreeFile
from checker.trees.solver.expressions import (
    Evaluation,
    Expression,
    Model,
    alpha_factor,
    beta_factor,
    multiple_greek_letters,
    named,
    phi_factor,
)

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
# Each model, and the level of its first factor. The level of β is the number of members.
_MODELS: dict[str, tuple[Model, int | None]] = {
    "beta-factor": (beta_factor, None),
    "MGL": (multiple_greek_letters, 2),
    "alpha-factor": (alpha_factor, 1),
    "phi-factor": (phi_factor, 1),
}
_MAX_FACTORS = 14
_PHI_TOLERANCE = 1e-4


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
        self._expressions = OpenPsaExpressions(file, self._parameters, mission_hours)

    def collect(self, container: Element, namespace: tuple[str, ...], private: bool) -> None:
        """Declare every name that the container defines. This is the first pass."""
        for element in container.content():
            with self.problems.at(element.location):
                is_private = element.choice("role", _IS_PRIVATE, private)
                if element.tag in _CONTAINERS:
                    self._collect_container(element, namespace, is_private)
                elif element.tag in _DEFINITIONS:
                    self._collect_definition(element, namespace, is_private)
                elif element.tag in _EVENT_TREE_DEFINITIONS and container.tag in ROOTS:
                    self._event_trees.declare(element)
                else:
                    raise element.unsupported()

    def _collect_container(
        self, element: Element, namespace: tuple[str, ...], private: bool
    ) -> None:
        if element.tag == "model-data":
            self.collect(element, (), private)
            return
        _declare(self._containers, element, namespace, private=True)
        inner = (*namespace, element.attribute("name"))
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
                for member in members.children_named("basic-event"):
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
        return self.file

    def _add(self, definition: OpenPsaDefinition) -> None:
        name, element, namespace = definition.name, definition.element, definition.namespace
        if element.tag == "define-gate":
            self.file.add_gate(name, self._formulas.gate(element.only_child(), name, namespace))
        elif element.tag == "define-basic-event":
            if not element.content():
                raise InvalidValue("has no probability")
            self.file.add_event(
                name, named(name, self._expressions.probability(element, namespace))
            )
        elif element.tag == "define-house-event":
            # The format makes a house event false if it is given no value.
            self.file.tree.houses[name] = bool(element.content()) and element.only_child().boolean()
        elif element.tag == "define-parameter":
            # It is read now, so that its errors are reported even if nothing uses it.
            self._expressions.parameter(definition)
        else:
            add_common_cause(self.file, definition, self._events, self._expressions)


def _declare(
    names: OpenPsaNames, element: Element, namespace: tuple[str, ...], private: bool
) -> OpenPsaDefinition:
    name = element.attribute("name")
    if "#" in name:
        raise InvalidValue(f'the name "{name}" cannot hold "#"')
    path = ".".join((*namespace, name))
    definition = OpenPsaDefinition(path if private else name, element, namespace)
    names.add(path, definition)
    return definition


def _label(element: Element) -> str:
    text = "".join("".join(child.text) for child in element.children if child.tag == "label")
    return " ".join(text.split())


def add_common_cause(
    file: TreeFile, group: OpenPsaDefinition, events: OpenPsaNames, expressions: OpenPsaExpressions
) -> None:
    """Add the members of a group to the tree, as gates over the ways in which they fail."""
    name = group.element.attribute("model")
    if name not in _MODELS:
        raise InvalidValue(f'"{name}" is not a common-cause model{suggestion(name, _MODELS)}')
    model, first_level = _MODELS[name]
    listed, distribution, written = _parts(group.element)
    members = [events.resolve(member, group.namespace).name for member in listed.content()]
    if len(members) < 2:
        raise InvalidValue("a common-cause group needs at least 2 members")
    levels = range(first_level or len(members), len(members) + 1)
    factors = [expressions.probability(f, group.namespace) for f in _by_level(written, levels)]
    _check_sum(name, factors)
    total = expressions.probability(distribution, group.namespace)
    shares = model(len(members), factors)
    file.share_cause(group.name, members, total, shares, group.element.location)


def _parts(group: Element) -> tuple[Element, Element, list[Element]]:
    """Return the members, the distribution and the factors of a group."""
    parts = {child.tag: child for child in group.content()}
    factors = parts.pop("factors").children_named("factor") if "factors" in parts else []
    if "factor" in parts:
        factors.append(parts.pop("factor"))
    if len(group.content()) != 3 or parts.keys() != {"members", "distribution"}:
        raise InvalidValue("needs <members>, <distribution>, and <factors> or one <factor>")
    if len(factors) > _MAX_FACTORS:
        raise InvalidValue(f"has more than {_MAX_FACTORS} factors")
    return parts["members"], parts["distribution"], factors


def _by_level(factors: Sequence[Element], levels: range) -> list[Element]:
    """Return the factors from the lowest level up. A factor with no level follows the one before it."""
    found: dict[int, Element] = {}
    level = levels[0] - 1
    for factor in factors:
        given = factor.number("level") if "level" in factor.attributes else level + 1
        if given not in levels:
            allowed = f"{levels[0]} to {levels[-1]}" if len(levels) > 1 else levels[0]
            raise factor.error(
                f"the factor has level {given:g}; this model with {levels[-1]} members needs {allowed}"
            )
        level = int(given)
        if found.setdefault(level, factor) is not factor:
            raise factor.error(f"level {level} has two factors; keep one")
    for level in levels[: len(found)]:
        if level not in found:
            raise InvalidValue(f"the factor of level {level} is missing")
    return [found[level] for level in sorted(found)]


def _check_sum(model: str, factors: Sequence[Expression]) -> None:
    total = sum(float(Evaluation()(factor)) for factor in factors)
    if model == "phi-factor" and abs(total - 1) > _PHI_TOLERANCE:
        raise InvalidValue(f"the phi factors add up to {total:g}, not to 1")
    if model == "alpha-factor" and not total:
        raise InvalidValue("the alpha factors are all zero")
