"""Read fault trees and event trees from YAML. docs/fault-trees.md describes the format."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from checker.distributions import ARGUMENTS, DIMENSIONLESS_ARGUMENTS
from checker.evaluation.scope import Scope
from checker.inputs.documents import YamlNode, in_words, read_document
from checker.language.facts import Basis, Fact, Reading
from checker.language.parser import parse
from checker.packs.citations import citation_of
from checker.packs.schemas import conforms
from checker.packs.symbols import Definition, Symbols
from checker.problems import InputError, InvalidValue, Location, Problem, Problems, suggestion
from checker.trees.files.formulas import Formulas, Term
from checker.trees.files.tree_file import FirstProblems, NodeDescription, TreeFile, distribution
from checker.trees.solver.expressions import Evaluation, beta_factor, named
from checker.trees.solver.model import MAX_GATES, MAX_INPUTS, Gate, Target, TooLarge
from checker.units.dimensions import FREQUENCY, NUMBER, Dimension

_GATE_KINDS = ("and", "or", "not", "at_least", "use")
# Each event has a formula to parse and evaluate, so the limit is lower than for Open-PSA.
_MAX_EVENTS = 5_000
_MAX_PARAMETERS = 5_000
_ABOUT = ("label", "rationale", "source", "basis")
_MAX_COPIES = 1000
_MAX_SUBTREE_DEPTH = 12


def read_yaml_tree(paths: Sequence[Path], design: Scope) -> TreeFile:
    """Read one model from one or more files. Its formulas read the design in `design`."""
    problems = FirstProblems()
    root = _merge_documents([read_document(path, problems) for path in paths], problems)
    file = TreeFile(
        Location(str(paths[0])),
        root["name"].text,
        in_words(root["note"]),
        root["top"].text,
        max_events=_MAX_EVENTS,
    )
    definitions = {}
    for name, node in root["definitions"].entries.items():
        with problems.at(node.location, name):
            definitions[name] = Definition(name, parse(node.text), node.location)
    problems.raise_if_any()

    symbols = Symbols(design.symbols.fields, definitions)
    formulas = Formulas(Scope.of(design.inputs, symbols, design.computed), file.facts, {})
    namespace = _Namespace(file, problems, root, root, formulas, "", None).read()
    for name, node in root["event_trees"].entries.items():
        with problems.at(node.location, name):
            frequency = namespace.quantity(node, "frequency", FREQUENCY).expression
            namespace.add_sequences(node, Target(name, named(name, frequency)), [])
    for caveat in root["caveats"].items:
        with problems.at(caveat.location, "caveats"):
            if replace(namespace.formulas, facts={}).condition(caveat["when"].text) is not False:
                file.caveats.append(in_words(caveat["note"]))
    file.check(problems)
    return file


def _merge_documents(documents: Sequence[YamlNode], problems: Problems) -> YamlNode:
    """Merge the sections of several documents. A name that is defined twice is an error."""
    merged = YamlNode({}, documents[0].location)
    for document in documents:
        _check_size(document)
        if conforms(document, "tree", problems):
            for key, section in document.entries.items():
                for name in section.entries.keys() & merged[key].entries.keys():
                    problems.add(
                        section[name].location,
                        f"{name} is already defined at {merged[key][name].location}",
                    )
                before = merged[key].entries
                merged.entries[key] = (
                    replace(section, content=before | section.entries) if before else section
                )
    problems.raise_if_any()
    return merged


def _check_size(document: YamlNode) -> None:
    """Refuse a document that is plainly too large, before its slow check against the schema."""
    gates = document["gates"].entries.values()
    inputs = sum(len(gate[key].items) for gate in gates for key in ("and", "or", "of"))
    for what, count, limit in (
        ("events", len(document["events"].entries), _MAX_EVENTS),
        ("parameters", len(document["parameters"].entries), _MAX_PARAMETERS),
        ("gates", len(gates), MAX_GATES),
        ("inputs of gates", inputs, MAX_INPUTS),
    ):
        if count > limit:
            raise TooLarge(f"it has more than {limit:,} {what}")


@dataclass(frozen=True)
class _Namespace:
    """The names of the whole tree, or of one copy of a sub-tree. A copy's names start with `prefix`."""

    file: TreeFile
    problems: Problems
    root: YamlNode
    node: YamlNode
    formulas: Formulas
    prefix: str
    outer: "_Namespace | None"

    def read(self) -> "_Namespace":
        """Add the definitions in `node` to the tree, and return the namespace with its parameters."""
        namespace, symbols = self, self.formulas.scope.symbols
        for name, node in self.node["parameters"].entries.items():
            with self.problems.at(node.location, name):
                if name in symbols.names or name in symbols.fields:
                    raise InvalidValue("this name is taken; choose another")
                term = namespace._named_term(name, node, "value", None)
                namespace = replace(
                    namespace, formulas=namespace.formulas.with_parameter(name, term, node.location)
                )
        # Stop here, because an invalid parameter would be reported again wherever it is used.
        self.problems.raise_if_any()
        steps: dict[str, Callable[[str, YamlNode], object]] = {
            "events": namespace._add_event,
            "states": namespace._add_states,
            "gates": lambda name, node: namespace._add_gate(self.prefix + name, node),
            "common_cause": namespace._add_common_cause,
        }
        for section, add in steps.items():
            for name, node in self.node[section].entries.items():
                with self.problems.at(node.location, name):
                    add(name, node)
        return namespace

    def _description(self, node: YamlNode) -> NodeDescription:
        citation = citation_of(node) if "basis" in node else None
        rationale = in_words(node["rationale"])
        if "source" in node and not citation:
            rationale = f"{rationale} Source: {in_words(node['source'])}".strip()
        return NodeDescription(node.location, in_words(node["label"]), rationale, citation)

    def _named_term(self, name: str, node: YamlNode, key: str, dimension: Dimension | None) -> Term:
        """Register a parameter or a basic event, record its source, and return its value."""
        about = self._description(node)
        self.file.describe(self.prefix + name, about)
        if about.citation:
            # Each unconfirmed value is listed, so that it can be checked. For the other values,
            # each source is listed once.
            if about.citation.basis == Basis.UNCONFIRMED:
                written = node.text or ", ".join(
                    f"{own} {value.plain()}"
                    for own, value in node.entries.items()
                    if own not in _ABOUT
                )
                fact = Fact(
                    "cited", name, Reading(written, written=written), about.label, about.citation
                )
            else:
                fact = Fact("cited", "the fault tree", citation=about.citation)
            self.file.facts[fact] = None
        term = self.quantity(node, key, dimension)
        return replace(term, expression=named(self.prefix + name, term.expression))

    def quantity(self, node: YamlNode, key: str, dimension: Dimension | None) -> Term:
        """Read a number, a formula or a distribution. An `error_factor` beside a value makes it lognormal."""
        value = node if node.text else node[key]
        if value.content is None:
            raise InvalidValue(f'needs "{key}"')
        if value.entries:
            return self._distribution(value, dimension)
        term = self.formulas.term(value.text, dimension)
        if "error_factor" not in node:
            return term
        factor = self.formulas.term(node["error_factor"].text).expression
        return replace(term, expression=distribution("lognormal", [term.expression, factor]))

    def _distribution(self, node: YamlNode, dimension: Dimension | None) -> Term:
        kind = node["distribution"].text
        if kind not in ARGUMENTS:
            raise InvalidValue(f'"{kind}" is not a distribution{suggestion(kind, ARGUMENTS)}')
        if node.entries.keys() != {"distribution", *ARGUMENTS[kind]}:
            raise InvalidValue(f"a {kind} distribution takes {' and '.join(ARGUMENTS[kind])}")
        terms = []
        for key in ARGUMENTS[kind]:
            if key in DIMENSIONLESS_ARGUMENTS:
                term = self.formulas.term(node[key].text, NUMBER)
            else:
                term = self.formulas.term(node[key].text, dimension)
                dimension = term.dimension
            terms.append(term)
        expression = distribution(kind, [term.expression for term in terms])
        return Term(expression, dimension or NUMBER, max(term.levels for term in terms))

    def _add_event(self, name: str, node: YamlNode) -> None:
        if "house" not in node:
            self._add_basic_event(name, node)
            return
        if "probability" in node:
            raise InvalidValue('has both "house" and "probability"; keep one')
        self.file.describe(self.prefix + name, self._description(node))
        self.file.tree.houses[self.prefix + name] = bool(
            self.formulas.condition(node["house"].text)
        )

    def _add_basic_event(self, name: str, node: YamlNode) -> None:
        term = self._named_term(name, node, "probability", NUMBER)
        self.file.add_event(self.prefix + name, term.expression)

    def _add_states(self, group: str, node: YamlNode) -> None:
        self.file.describe(self.prefix + group, NodeDescription(node.location))
        for name, state in node.entries.items():
            with self.problems.at(state.location, name):
                self._add_basic_event(name, state)
        self.file.tree.states[self.prefix + group] = tuple(
            self.prefix + name for name in node.entries
        )

    def _add_common_cause(self, group: str, node: YamlNode) -> None:
        members = [self.resolve(member) for member in node["members"].items]
        events = self.file.tree.events
        states = {state for states in self.file.tree.states.values() for state in states}
        if len(set(members)) < len(members) or any(m not in events or m in states for m in members):
            raise InvalidValue(
                "each member must be a basic event, named once and in one group only"
            )
        point = Evaluation()
        if len({float(point(events[member])) for member in members}) > 1:
            raise InvalidValue("the beta-factor model needs members with the same probability")
        total = events[members[0]].operands[0]
        beta = self.quantity(node, "beta", NUMBER).expression
        if not 0 <= float(point(beta)) <= 1:
            raise InvalidValue("beta must be between 0 and 1")
        shares = beta_factor(len(members), [beta])
        self.file.share_cause(self.prefix + group, members, total, shares, node.location)

    @cached_property
    def _names(self) -> set[str]:
        states = (
            state for group in self.node["states"].entries.values() for state in group.entries
        )
        return {*self.node["events"].entries, *self.node["gates"].entries, *states}

    def resolve(self, reference: YamlNode) -> str:
        """Return the full name of the event or gate that `reference` names.

        A sub-tree's own names have priority. A name from an outer tree is shared by all copies.
        """
        name = reference.text
        namespace = self
        while name not in namespace._names:
            if namespace.outer is None:
                nearest = suggestion(name, self._names | namespace._names, 0)
                message = f'"{name}" is not a defined event or gate{nearest}'
                raise InputError(Problem(reference.location, message))
            namespace = namespace.outer
        return namespace.prefix + name

    def _add_gate(self, name: str, node: YamlNode) -> str:
        """Add a gate and the unnamed gates that are nested in it, and return its name."""
        kinds = [kind for kind in _GATE_KINDS if kind in node]
        if len(kinds) != 1 or ("of" in node) != ("at_least" in node):
            raise InvalidValue(
                'a gate has one of "and", "or", "not", "at_least" (with "of") or "use"'
            )
        self.file.describe(name, self._description(node))
        if "use" in node:
            self.file.add_gate(name, self._subtree_gate(name, node))
            return name
        inputs = []
        for number, item in enumerate(node["of" if "of" in node else kinds[0]].items, start=1):
            with self.problems.at(item.location, name):
                inputs.append(
                    self._add_gate(f"{name}#{number}", item) if item.entries else self.resolve(item)
                )
        if kinds[0] == "at_least":
            minimum = self._integer(node["at_least"], len(node["of"].items))
            self.file.add_gate(name, Gate("atleast", tuple(inputs), minimum))
        else:
            self.file.add_gate(name, Gate(kinds[0], tuple(inputs)))
        return name

    def _integer(self, node: YamlNode, maximum: int) -> int:
        number = self.formulas.number(node.text)
        if number not in range(1, maximum + 1):
            raise InvalidValue(
                f'"{node.text}" must be a whole number from 1 to {maximum}, not {number:g}'
            )
        return int(number)

    def _subtree_gate(self, name: str, node: YamlNode) -> Gate:
        """Return an "or" gate of the copies of a sub-tree. Each copy has its own events."""
        subtree = self._find_subtree(node["use"].text)
        arguments = [argument.text for argument in subtree["arguments"].items]
        if node["with"].entries.keys() != set(arguments):
            raise InvalidValue(
                f'"with" must give exactly these: {", ".join(arguments) or "nothing"}'
            )
        formulas = self.formulas
        for argument, value in node["with"].entries.items():
            formulas = formulas.with_parameter(
                argument, self.formulas.term(value.text, None), value.location
            )

        stem = name.replace("#", ".")
        prefixes = [f"{stem}."]
        if "copies" in node:
            count = self._integer(node["copies"], _MAX_COPIES)
            prefixes = [f"{stem}.{number}." for number in range(1, count + 1)]
        copies = [
            replace(self, node=subtree, formulas=formulas, prefix=prefix, outer=self).read()
            for prefix in prefixes
        ]
        return Gate("or", tuple(copy.resolve(subtree["top"]) for copy in copies))

    def _find_subtree(self, name: str) -> YamlNode:
        """Return a sub-tree's definition, after checking that it is not recursive or nested too deeply."""
        subtrees = self.root["subtrees"].entries
        if name not in subtrees:
            raise InvalidValue(f'there is no sub-tree "{name}"{suggestion(name, subtrees)}')
        namespace = self
        depth = 0
        while namespace.outer:
            depth += 1
            if namespace.node is subtrees[name] or depth > _MAX_SUBTREE_DEPTH:
                raise InvalidValue(
                    f'the sub-tree "{name}" uses itself, or lies more than {_MAX_SUBTREE_DEPTH} deep'
                )
            namespace = namespace.outer
        return subtrees[name]

    def add_sequences(self, node: YamlNode, target: Target, conditions: list[str]) -> None:
        """Follow a fork to all its outcomes. Each sequence becomes an "and" gate of its conditions."""
        if node.text:
            name = f"{target.gate}#{len(self.file.sequences) + 1}"
            self.file.describe(name, NodeDescription(node.location, ", ".join(target.path)))
            self.file.add_gate(name, Gate("and", tuple(conditions)))
            self.file.sequences.append(replace(target, gate=name, outcome=node.text))
            return
        for label, condition, following in self._branches(node):
            longer = replace(target, path=(*target.path, label))
            self.add_sequences(following, longer, [*conditions, condition])

    def _branches(self, fork: YamlNode) -> list[tuple[str, str, YamlNode]]:
        """Return each answer at a fork: its label, the event or gate that is then true, and what follows."""
        asked, cases = fork["ask"].text, fork["cases"].entries
        if asked in self.file.tree.states:
            states = self.file.tree.states[asked]
            if cases.keys() != set(states) or "yes" in fork or "no" in fork:
                raise InvalidValue(f'"cases" must give each state of {asked}: {", ".join(states)}')
            return [(state, state, node) for state, node in cases.items()]
        if "yes" not in fork or "no" not in fork or "cases" in fork:
            raise InvalidValue(f'asking "{asked}" needs both "yes" and "no"')
        negation = f"{self.resolve(fork['ask'])}#no"
        if negation not in self.file.tree.gates:
            self.file.describe(negation, NodeDescription(fork.location))
            self.file.add_gate(negation, Gate("not", (asked,)))
        return [(asked, asked, fork["yes"]), (f"not {asked}", negation, fork["no"])]
