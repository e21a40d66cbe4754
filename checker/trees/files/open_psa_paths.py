"""Follow the paths of Open-PSA event trees, and carry out the instructions along them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.problems import suggestion
from checker.trees.files.open_psa_elements import (
    OpenPsaNames,
    attribute,
    boolean_constant,
    children_named,
    content,
    error_at,
    only_child,
    required_content,
    unsupported,
)
from checker.trees.files.xml_files import Element
from checker.trees.solver.model import TooLarge

MAX_PATHS = 10_000
MAX_PATH_LENGTH = 500
MAX_STEPS = 200_000

# The house events that a path has set so far, with their values.
Houses = frozenset[tuple[str, bool]]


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
        name = attribute(element, "name")
        earlier = self._defined.setdefault((kind, tree), {}).setdefault(name, element)
        if earlier is not element:
            raise error_at(element, f'"{name}" is already defined at {earlier.location}; keep one')
        if kind == "event-tree":
            self._declare_parts(element)

    def _declare_parts(self, tree: Element) -> None:
        parts = content(tree)
        for part in parts:
            if part.tag in ("define-functional-event", "define-branch"):
                self.declare(part, tree)
            elif part.tag == "define-sequence":
                self.declare(part)
            elif part.tag != "initial-state":
                raise unsupported(part)
        if sum(part.tag == "initial-state" for part in parts) != 1:
            raise error_at(tree, "an event tree needs exactly one <initial-state>")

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
            *instructions, end = required_content(branch)
            path = self._run(instructions, path)
            if end.tag != "sequence":
                pending += self._continuations(tree, end, path)[::-1]
                continue
            instructions = content(self._find(end, "sequence"))
            if instructions and instructions[-1].tag == "event-tree":
                *instructions, link = instructions
                linked = self._find(link, "event-tree")
                pending.append(self._entered(linked, link, self._run(instructions, path)))
                continue
            self._paths += 1
            if self._paths > MAX_PATHS:
                raise TooLarge(f"its event trees have more than {MAX_PATHS:,} paths")
            yield attribute(end, "name"), self._run(instructions, path)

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
            raise error_at(
                end, f"a branch ends with <fork>, <sequence> or <branch>, not <{end.tag}>"
            )
        asked = self._find(end, "functional-event", tree, key="functional-event")
        path = _passing(asked, end, path)
        branches = {}
        for branch in children_named(end, "path"):
            self._count_step()
            answer = f"{attribute(asked, 'name')}: {attribute(branch, 'state')}"
            if answer in branches:
                raise error_at(branch, f'the fork has two paths for "{answer}"; keep one')
            branches[answer] = (tree, branch, replace(path, answers=(*path.answers, answer)))
        return list(branches.values())

    def _run(self, instructions: Sequence[Element], path: Path) -> Path:
        """Carry out instructions, with the rules and the blocks among them."""
        self._count_step()
        pending = [(instruction, Path()) for instruction in reversed(instructions)]
        while pending:
            self._count_step()
            instruction, rules = pending.pop()
            if instruction.tag == "rule":
                rule = self._find(instruction, "rule")
                inside = _passing(rule, instruction, rules)
                pending += [(child, inside) for child in reversed(content(rule))]
            elif instruction.tag == "block":
                pending += [(child, rules) for child in reversed(content(instruction))]
            else:
                path = _within_length(self._after(instruction, path))
        return path

    def _after(self, instruction: Element, path: Path) -> Path:
        if instruction.tag == "collect-formula":
            return replace(path, formulas=(*path.formulas, (instruction, path.houses)))
        if instruction.tag == "collect-expression":
            return replace(path, expressions=(*path.expressions, instruction))
        if instruction.tag != "set-house-event":
            raise unsupported(instruction)
        if (direction := instruction.attributes.get("direction", "forward")) != "forward":
            raise error_at(instruction, f'the direction "{direction}" is not supported')
        name = self.events.find(instruction, (), "house-event").name
        value = boolean_constant(only_child(instruction))
        return replace(path, houses=path.houses - {(name, not value)} | {(name, value)})

    def _find(
        self, reference: Element, kind: str, tree: Element | None = None, key: str = "name"
    ) -> Element:
        name = attribute(reference, key)
        defined = self._defined.get((kind, tree), {})
        if name not in defined:
            raise error_at(
                reference, f'the {kind} "{name}" is not defined{suggestion(name, defined)}'
            )
        return defined[name]

    def _count_step(self) -> None:
        self._steps += 1
        if self._steps > MAX_STEPS:
            raise TooLarge(f"its event trees take more than {MAX_STEPS:,} steps to follow")


def _passing(definition: Element, reference: Element, path: Path) -> Path:
    if definition in path.passed:
        raise error_at(reference, f'a path comes back to "{attribute(definition, "name")}"')
    return _within_length(replace(path, passed=path.passed | {definition}))


def _within_length(path: Path) -> Path:
    if max(map(len, (path.passed, path.formulas, path.expressions, path.houses))) > MAX_PATH_LENGTH:
        raise TooLarge(
            f"a path of its event trees has more than {MAX_PATH_LENGTH} steps of one kind"
        )
    return path
