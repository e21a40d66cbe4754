"""Turn the Boolean formulas of an Open-PSA file, and the paths of its event trees, into gates.

A path happens when all its formulas are true, and it counts with the product of its expressions.
An initiating event has no frequency in this format. So a sequence has a frequency only if its paths
collect a rate, and otherwise a probability given the initiating event.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.problems import InvalidValue, Problems, suggestion
from checker.trees.files.open_psa_elements import Element, OpenPsaNames
from checker.trees.files.open_psa_expressions import HOUR, OpenPsaExpressions
from checker.trees.files.tree_file import NodeDescription, TreeFile
from checker.trees.solver.expressions import Expression, applied, constant
from checker.trees.solver.model import MAX_INPUTS, Gate, Target, TooLarge

_REFERENCES = ("gate", "basic-event", "house-event", "event")
_NEGATED = {"nand": "and", "nor": "or", "iff": "xor"}

MAX_PATHS = 10_000
MAX_PATH_LENGTH = 500
MAX_STEPS = 200_000

# The house events that a path has set so far, with their values.
Houses = frozenset[tuple[str, bool]]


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
            raise formula.unsupported()
        count = {"not": 1, "imply": 2, "iff": 2}.get(formula.tag)
        inputs = tuple(
            self.name_of(child, owner, namespace) for child in formula.required_content(count)
        )
        if formula.tag in _NEGATED:
            positive = self.add_unnamed(Gate(_NEGATED[formula.tag], inputs), owner, formula)
            return Gate("not", (positive,))
        if formula.tag == "imply":
            not_first = self.add_unnamed(Gate("not", inputs[:1]), owner, formula)
            return Gate("or", (not_first, inputs[1]))
        if formula.tag != "atleast":
            return Gate(formula.tag, inputs)
        minimum = formula.number("min")
        if minimum not in range(1, len(inputs) + 1):
            raise InvalidValue(f"<atleast> needs an integer min from 1 to its {len(inputs)} inputs")
        return Gate("atleast", inputs, int(minimum))

    def name_of(self, formula: Element, owner: str, namespace: tuple[str, ...]) -> str:
        """Return the name that a formula has in the tree. A constant or a connective is given one here."""
        if formula.tag in _REFERENCES:
            return self.events.resolve(formula, namespace).name
        if formula.tag == "constant":
            return self.constant(formula.boolean())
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


@dataclass(frozen=True)
class Path:
    """What a path has met so far. Each formula comes with the house events that were set before it."""

    answers: tuple[str, ...] = ()
    formulas: tuple[tuple[Element, Houses], ...] = ()
    expressions: tuple[Element, ...] = ()
    houses: Houses = frozenset()
    # The event trees, branches and functional events that it has passed. None may come again.
    passed: frozenset[Element] = frozenset()


@dataclass
class EventTrees:
    """The definitions of the event trees of a model."""

    events: OpenPsaNames
    # This maps the kind of a definition, and the tree that it is private to, to the names of that kind.
    _defined: dict[tuple[str, Element | None], dict[str, Element]] = field(default_factory=dict)
    _reached: set[Element] = field(default_factory=set)
    _steps: int = 0
    _paths: int = 0

    def declare(self, element: Element, tree: Element | None = None) -> None:
        """Register an initiating event, a rule, or an event tree with the definitions in it."""
        kind = element.tag.removeprefix("define-")
        name = element.attribute("name")
        earlier = self._defined.setdefault((kind, tree), {}).setdefault(name, element)
        if earlier is not element:
            raise element.error(f'"{name}" is already defined at {earlier.location}; keep one')
        if kind == "event-tree":
            self._declare_parts(element)

    def _declare_parts(self, tree: Element) -> None:
        parts = tree.content()
        for part in parts:
            if part.tag in ("define-functional-event", "define-branch"):
                self.declare(part, tree)
            elif part.tag == "define-sequence":
                self.declare(part)
            elif part.tag != "initial-state":
                raise part.unsupported()
        if sum(part.tag == "initial-state" for part in parts) != 1:
            raise tree.error("an event tree needs exactly one <initial-state>")

    def defined(self, kind: str) -> list[Element]:
        return list(self._defined.get((kind, None), {}).values())

    def not_reached(self) -> list[Element]:
        """Return the event trees that no path has entered."""
        return [tree for tree in self.defined("event-tree") if tree not in self._reached]

    def paths(self, initiating_event: Element) -> Iterator[tuple[str, Path]]:
        """Yield each path from an initiating event, with the name of the sequence in which it ends."""
        first = self._find(initiating_event, "event-tree", key="event-tree")
        pending = [self._entered(first, initiating_event, Path())]
        while pending:
            tree, branch, path = pending.pop()
            *instructions, end = branch.required_content()
            path = self._run(instructions, path)
            if end.tag != "sequence":
                pending += self._continuations(tree, end, path)[::-1]
                continue
            instructions = self._find(end, "sequence").content()
            if instructions and instructions[-1].tag == "event-tree":
                *instructions, link = instructions
                linked = self._find(link, "event-tree")
                pending.append(self._entered(linked, link, self._run(instructions, path)))
                continue
            self._paths += 1
            if self._paths > MAX_PATHS:
                raise TooLarge(f"its event trees have more than {MAX_PATHS:,} paths")
            yield end.attribute("name"), self._run(instructions, path)

    def _entered(self, tree: Element, link: Element, path: Path) -> tuple[Element, Element, Path]:
        self._reached.add(tree)
        start = next(part for part in tree.children if part.tag == "initial-state")
        return tree, start, _passing(tree, link, path)

    def _continuations(
        self, tree: Element, end: Element, path: Path
    ) -> list[tuple[Element, Element, Path]]:
        """Return the branches that follow a fork, or the one that a reference names."""
        if end.tag == "branch":
            branch = self._find(end, "branch", tree)
            return [(tree, branch, _passing(branch, end, path))]
        if end.tag != "fork":
            raise end.error(f"a branch ends with <fork>, <sequence> or <branch>, not <{end.tag}>")
        asked = self._find(end, "functional-event", tree, key="functional-event")
        path = _passing(asked, end, path)
        branches = {}
        for branch in end.children_named("path"):
            self._count_step()
            answer = f"{asked.attribute('name')}: {branch.attribute('state')}"
            if answer in branches:
                raise branch.error(f'the fork has two paths for "{answer}"; keep one')
            branches[answer] = (tree, branch, replace(path, answers=(*path.answers, answer)))
        return list(branches.values())

    def _run(self, instructions: Sequence[Element], path: Path) -> Path:
        """Run instructions, with the rules and the blocks among them."""
        self._count_step()
        pending = [(instruction, Path()) for instruction in reversed(instructions)]
        while pending:
            self._count_step()
            instruction, rules = pending.pop()
            if instruction.tag == "rule":
                rule = self._find(instruction, "rule")
                inside = _passing(rule, instruction, rules)
                pending += [(child, inside) for child in reversed(rule.content())]
            elif instruction.tag == "block":
                pending += [(child, rules) for child in reversed(instruction.content())]
            else:
                path = _within_length(self._after(instruction, path))
        return path

    def _after(self, instruction: Element, path: Path) -> Path:
        if instruction.tag == "collect-formula":
            return replace(path, formulas=(*path.formulas, (instruction, path.houses)))
        if instruction.tag == "collect-expression":
            return replace(path, expressions=(*path.expressions, instruction))
        if instruction.tag != "set-house-event":
            raise instruction.unsupported()
        if (direction := instruction.attributes.get("direction", "forward")) != "forward":
            raise instruction.error(f'the direction "{direction}" is not supported')
        name = self.events.find(instruction, (), "house-event").name
        value = instruction.only_child().boolean()
        return replace(path, houses=path.houses - {(name, not value)} | {(name, value)})

    def _find(
        self, reference: Element, kind: str, tree: Element | None = None, key: str = "name"
    ) -> Element:
        name = reference.attribute(key)
        defined = self._defined.get((kind, tree), {})
        if name not in defined:
            raise reference.error(f'the {kind} "{name}" is not defined{suggestion(name, defined)}')
        return defined[name]

    def _count_step(self) -> None:
        self._steps += 1
        if self._steps > MAX_STEPS:
            raise TooLarge(f"its event trees take more than {MAX_STEPS:,} steps to follow")


def _passing(definition: Element, reference: Element, path: Path) -> Path:
    if definition in path.passed:
        raise reference.error(f'a path comes back to "{definition.attribute("name")}"')
    return _within_length(replace(path, passed=path.passed | {definition}))


def _within_length(path: Path) -> Path:
    if max(map(len, (path.passed, path.formulas, path.expressions, path.houses))) > MAX_PATH_LENGTH:
        raise TooLarge(
            f"a path of its event trees has more than {MAX_PATH_LENGTH} steps of one kind"
        )
    return path


@dataclass
class OpenPsaSequences:
    """Adds the sequences of the event trees to the file of `formulas`."""

    formulas: OpenPsaFormulas
    expressions: OpenPsaExpressions
    _names: dict[Element, str] = field(default_factory=dict)
    # Each collected expression, and whether it is a frequency, in 1/s.
    _factors: dict[Element, tuple[Expression, bool]] = field(default_factory=dict)
    # For each setting of the house events, the name that stands for each gate or event.
    _copies: dict[Houses, dict[str, str]] = field(default_factory=dict)
    _visits: int = 0

    def add_all(self, trees: EventTrees, problems: Problems) -> None:
        sequences = self.formulas.file.sequences
        starts = trees.defined("initiating-event")
        for start in starts:
            with problems.at(start.location, start.attribute("name")):
                self._add_sequences(start, trees, several=len(starts) > 1)
        problems.raise_if_any()
        for tree in trees.not_reached():
            message = (
                "no initiating event leads to this event tree; add a <define-initiating-event>"
            )
            problems.add(tree.location, message)
        if len({target.conditional for target in sequences}) > 1:
            problems.add(
                starts[0].location,
                "some paths collect a frequency and others do not; collect one on every path",
            )

    def _add_sequences(self, start: Element, trees: EventTrees, several: bool) -> None:
        if extra := start.content():
            raise extra[0].unsupported()
        owner = start.attribute("name")
        # Paths that differ only in their formulas can overlap, so they are joined and not added up.
        joined: dict[object, tuple[str, list[Path]]] = {}
        for number, (sequence, path) in enumerate(trees.paths(start)):
            key = (sequence, path.expressions) if path.formulas or not path.expressions else number
            joined.setdefault(key, (sequence, []))[1].append(path)
        for sequence, paths in joined.values():
            target = self._target(start, sequence, paths)
            if several and target.conditional:
                # Probabilities that are given different initiating events cannot be added up.
                target = replace(target, outcome=f"{owner}.{sequence}")
            self.formulas.file.sequences.append(target)

    def _target(self, start: Element, sequence: str, paths: Sequence[Path]) -> Target:
        owner = start.attribute("name")
        gates = []
        answers: list[str] = []
        for path in paths:
            inputs = [self._condition(*collected, owner) for collected in path.formulas]
            gate = Gate("and", tuple(inputs or [self.formulas.constant(True)]))
            gates.append(self.formulas.add_unnamed(gate, owner, start, ", ".join(path.answers)))
            answers += [f"or {path.answers[0]}", *path.answers[1:]] if answers else path.answers
        if len(gates) > 1:
            gates = [self.formulas.add_unnamed(Gate("or", tuple(gates)), owner, start, sequence)]
        factors = [self._factor(element) for element in paths[0].expressions]
        rates = sum(is_rate for _, is_rate in factors)
        if rates > 1:
            raise start.error(f'a path to "{sequence}" collects {rates} frequencies; keep one')
        weight = applied("mul", constant(1), *(factor for factor, _ in factors))
        return Target(gates[0], weight, sequence, tuple(answers), conditional=not rates)

    def _factor(self, element: Element) -> tuple[Expression, bool]:
        if element not in self._factors:
            factor, unit = self.expressions.factor(element)
            if unit.base:
                factor = applied("mul", factor, constant(unit.in_hours / HOUR))
            self._factors[element] = factor, bool(unit.base)
        return self._factors[element]

    def _condition(self, element: Element, houses: Houses, owner: str) -> str:
        """Return the name of a collected formula, with the house events as the path has set them."""
        if element not in self._names:
            self._names[element] = self.formulas.name_of(element.only_child(), owner, ())
        top = self._names[element]
        changed = houses - {(name, self.formulas.file.tree.houses[name]) for name, _ in houses}
        if not changed:
            return top
        if changed not in self._copies:
            self._copies[changed] = {name: self.formulas.constant(value) for name, value in changed}
        if top not in self._copies[changed]:
            self._copy(top, self._copies[changed], element)
        return self._copies[changed][top]

    def _copy(self, top: str, copies: dict[str, str], element: Element) -> None:
        """Copy each gate below `top` that has an input which `copies` replaces."""
        file = self.formulas.file
        for name in file.tree.below([top]):
            gate = file.tree.gates.get(name)
            self._visits += len(gate.inputs) if gate else 0
            if self._visits > 4 * MAX_INPUTS:
                raise TooLarge("its event trees set house events in too many ways")
            if gate and name not in copies:
                copy = replace(gate, inputs=tuple(copies[child] for child in gate.inputs))
                if copy != gate:
                    label = "" if "#" in name else file.label(name)
                    copies[name] = self.formulas.add_unnamed(copy, name, element, label)
            copies.setdefault(name, name)
