"""Turn the paths of Open-PSA event trees into gates to quantify.

A path happens when all its formulas are true, and it counts with the product of its expressions.
An initiating event has no frequency in this format. So a sequence has a frequency only if its paths
collect a rate, and otherwise a probability given the initiating event.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from checker.problems import Problems
from checker.trees.files.open_psa_elements import (
    attribute,
    content,
    error_at,
    only_child,
    unsupported,
)
from checker.trees.files.open_psa_expressions import OpenPsaExpressions
from checker.trees.files.open_psa_formulas import OpenPsaFormulas
from checker.trees.files.open_psa_paths import EventTrees, Houses, Path
from checker.trees.files.open_psa_units import HOUR
from checker.trees.files.xml_files import Element
from checker.trees.solver.expressions import Expression, applied, constant
from checker.trees.solver.model import MAX_INPUTS, Gate, Target, TooLarge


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
            with problems.at(start.location, attribute(start, "name")):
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
        if extra := content(start):
            raise unsupported(extra[0])
        owner = attribute(start, "name")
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
        owner = attribute(start, "name")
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
            raise error_at(start, f'a path to "{sequence}" collects {rates} frequencies; keep one')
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
            self._names[element] = self.formulas.name_of(only_child(element), owner, ())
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
