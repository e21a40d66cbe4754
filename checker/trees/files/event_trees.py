"""Read an event tree from YAML, and turn each of its sequences into a gate."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from checker.inputs.documents import YamlNode
from checker.problems import InvalidValue
from checker.trees.files.tree_file import NodeDescription, TreeFile
from checker.trees.solver.model import Gate, Target


@dataclass(frozen=True)
class _EventTreeBranch:
    """One answer at a fork: its label, the event or gate that is then true, and what follows it."""

    label: str
    condition: str
    node: YamlNode


@dataclass(frozen=True)
class EventTreeReader:
    """Adds sequences to `file`. `resolve` returns the name of the event or gate that a node refers to."""

    file: TreeFile
    resolve: Callable[[YamlNode], str]

    def add_sequences(self, node: YamlNode, target: Target, conditions: list[str]) -> None:
        """Follow a fork to all its outcomes. Each sequence becomes an "and" gate of its conditions."""
        if node.text:
            name = f"{target.gate}#{len(self.file.sequences) + 1}"
            self.file.describe(name, NodeDescription(node.location, ", ".join(target.path)))
            self.file.add_gate(name, Gate("and", tuple(conditions)))
            self.file.sequences.append(replace(target, gate=name, outcome=node.text))
            return
        if node["ask"].text in self.file.tree.states:
            branches = self._branches_by_state(node)
        else:
            branches = self._yes_and_no_branches(node)
        for branch in branches:
            longer = replace(target, path=(*target.path, branch.label))
            self.add_sequences(branch.node, longer, [*conditions, branch.condition])

    def _branches_by_state(self, fork: YamlNode) -> list[_EventTreeBranch]:
        asked = fork["ask"].text
        states = self.file.tree.states[asked]
        cases = fork["cases"].entries
        if cases.keys() != set(states) or "yes" in fork or "no" in fork:
            raise InvalidValue(f'"cases" must give each state of {asked}: {", ".join(states)}')
        return [_EventTreeBranch(state, state, node) for state, node in cases.items()]

    def _yes_and_no_branches(self, fork: YamlNode) -> list[_EventTreeBranch]:
        asked = fork["ask"].text
        if "yes" not in fork or "no" not in fork or "cases" in fork:
            raise InvalidValue(f'asking "{asked}" needs both "yes" and "no"')
        negation = f"{self.resolve(fork['ask'])}#no"
        if negation not in self.file.tree.gates:
            self.file.describe(negation, NodeDescription(fork.location))
            self.file.add_gate(negation, Gate("not", (asked,)))
        return [
            _EventTreeBranch(asked, asked, fork["yes"]),
            _EventTreeBranch(f"not {asked}", negation, fork["no"]),
        ]
