"""A tree as it was read from files: the model, with the location and description of each part."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import combinations
from math import comb

from checker import distributions
from checker.language.facts import Citation, Fact
from checker.problems import InputError, InvalidValue, Location, Problem, Problems, suggestion
from checker.trees.solver.analysis import Analysis
from checker.trees.solver.expressions import Evaluation, Expression, Shares, applied, named
from checker.trees.solver.model import (
    MAX_EVENTS,
    MAX_GATES,
    MAX_INPUTS,
    Gate,
    Target,
    TooLarge,
    Tree,
)

# The fractions of a group of states may miss a sum of 1 by this much, which allows for rounding.
STATE_TOLERANCE = 1e-6
MAX_PROBLEMS = 20


class FirstProblems(Problems):
    """Stops the reading after some errors, since looking for a suggestion for each takes time."""

    @contextmanager
    def at(self, location: Location, subject: str = "") -> Iterator[None]:
        if len(self.found) >= MAX_PROBLEMS:
            stopped = f"the reading stopped after {MAX_PROBLEMS} errors; there may be more"
            raise InputError(*self.found, Problem(Location(self.found[0].location.file), stopped))
        with super().at(location, subject):
            yield


@dataclass(frozen=True)
class NodeDescription:
    """Where a gate, an event or a parameter is defined, and what the file says about it."""

    location: Location
    label: str = ""
    rationale: str = ""
    citation: Citation | None = None


@dataclass
class TreeFile:
    """A tree that was read from one or more files.

    `facts` holds the inputs of a design that its formulas used, and those that were missing.
    `caveats` are warnings that the tree may not be valid for that design.
    """

    location: Location
    name: str = ""
    note: str = ""
    top: str = ""
    tree: Tree = field(default_factory=Tree)
    sequences: list[Target] = field(default_factory=list)
    about: dict[str, NodeDescription] = field(default_factory=dict)
    facts: dict[Fact, None] = field(default_factory=dict)
    caveats: list[str] = field(default_factory=list)
    # The parameter that stands for the mission time of an Open-PSA model, in hours.
    mission_time: Expression | None = None
    # Whether a rate in hours, times a plain number, stands for a probability.
    has_rate_as_probability: bool = False
    # Whether an Open-PSA failure law gives anything but the chance of a failure within a year or more,
    # and whether some event is declared as a frequency per year.
    has_law_of_no_year: bool = False
    has_yearly_event: bool = False
    max_events: int = MAX_EVENTS
    _inputs: int = 0
    _members: set[str] = field(default_factory=set)

    @property
    def missing_or_invalid(self) -> list[Fact]:
        """Return the missing inputs and the errors that left a formula of the tree without a value."""
        return [fact for fact in self.facts if fact.explains_unknown]

    def require_values(self) -> None:
        """Raise `InputError` if a formula of the tree needs a missing input, or has no value."""
        problems = Problems()
        for fact in self.missing_or_invalid:
            needs = f"needs {fact.name} from a design; give it with --design"
            problems.add(
                self.location, needs if fact.kind == "missing" else f"{fact.name} {fact.note}"
            )
        problems.raise_if_any()

    def describe(self, name: str, about: NodeDescription) -> None:
        """Register a new name. A tree that is too large is refused here, before it can fill the memory."""
        if name in self.about:
            raise InvalidValue(f"is already defined at {self.about[name].location}; keep one")
        if len(self.about) >= self.max_events + MAX_GATES:
            raise self._too_many()
        self.about[name] = about

    def add_event(self, name: str, probability: Expression) -> None:
        if len(self.tree.events) >= self.max_events:
            raise self._too_many()
        self.tree.events[name] = probability

    def add_gate(self, name: str, gate: Gate) -> None:
        self._inputs += len(gate.inputs)
        if self._inputs > MAX_INPUTS:
            raise TooLarge(f"its gates have more than {MAX_INPUTS:,} inputs in all")
        if len(self.tree.gates) >= MAX_GATES:
            raise self._too_many()
        self.tree.gates[name] = gate

    def _too_many(self) -> TooLarge:
        return TooLarge(f"it has more than {self.max_events:,} basic events or {MAX_GATES:,} gates")

    def share_cause(
        self,
        group: str,
        members: Sequence[str],
        total: Expression,
        shares: Shares,
        location: Location,
    ) -> None:
        """Make each member an "or" gate of the events in which it fails, alone or with others."""
        if sum(comb(len(members), size) for size in shares) > self.max_events:
            raise self._too_many()
        causes: dict[str, list[str]] = {member: [] for member in members}
        self._members.update(members)
        for member in members:
            self.tree.events.pop(member, None)
        for size, share in shares.items():
            probability = applied("mul", share, total)
            for failed in combinations(members, size):
                name = self._describe_cause(group, failed, size == len(members), location)
                self.add_event(name, named(name, probability))
                for member in failed:
                    causes[member].append(name)
        for member, names in causes.items():
            self.add_gate(member, Gate("or", tuple(names)))

    def _describe_cause(
        self, group: str, failed: Sequence[str], is_all: bool, location: Location
    ) -> str:
        """Register the event in which these members of a group fail together, and return its name."""
        if len(failed) == 1:
            name, label = f"{failed[0]}.alone", f"{self.label(failed[0])}, alone"
            location = self.about[failed[0]].location
        elif is_all:
            name, label = f"{group}.common", f"Common cause of {group}"
        else:
            name, label = f"{group}.{'+'.join(failed)}", f"Common cause of {' and '.join(failed)}"
        self.describe(name, NodeDescription(location, label))
        return name

    def label(self, name: str) -> str:
        """Return the label of a gate or an event, or its name if it has no label."""
        return (name in self.about and self.about[name].label) or name

    def check(self, problems: Problems) -> None:
        """Raise InputError for the problems found so far, or for errors that only the whole tree shows."""
        problems.raise_if_any()
        if cycle := self.tree.cycle():
            path = " -> ".join(name for name in cycle if "#" not in name)
            problems.add(self.about[cycle[0]].location, f"the gates form a cycle: {path}; break it")
        point = Evaluation()
        for name, expression in self.tree.events.items():
            with problems.at(self.about[name].location, name):
                check_fraction(float(point(expression)))
        for group, states in self.tree.states.items():
            total = sum(float(point(self.tree.events[state])) for state in states)
            if not abs(total - 1) <= STATE_TOLERANCE and not self.missing_or_invalid:
                problems.add(
                    self.about[group].location,
                    f"{group}: the fractions add up to {total:.7g}, not to 1",
                )
        problems.raise_if_any()

    def analysis(self, top: str = "", outcome: str = "") -> Analysis:
        """Return the analysis of the gate `top`, or of the sequences that end in `outcome`.

        With neither, analyse the file's own top, else all its sequences, else its only unused gate.
        """
        outcomes = [target.outcome for target in self.sequences]
        if outcome and outcome not in outcomes:
            raise self._error(f'no sequence ends in "{outcome}"{suggestion(outcome, outcomes)}')
        if not top and not outcome:
            top = self.top
        if not top and self.sequences:
            return Analysis(self.tree, [t for t in self.sequences if outcome in ("", t.outcome)])
        top = top or self._only_unused_gate()
        if top not in self.tree:
            raise self._error(f'there is no gate "{top}"{suggestion(top, self.tree.gates)}')
        return Analysis(self.tree, [Target(top)])

    def top_gates(self) -> list[str]:
        """Return the gates that no other gate uses."""
        # The members of a common-cause group are gates here, but basic events in the file.
        return [name for name in self.tree.unused_gates() if name not in self._members]

    def _only_unused_gate(self) -> str:
        tops = self.top_gates()
        if len(tops) != 1:
            raise self._error(
                f"has {len(tops)} gates that no other uses; name the top: {', '.join(tops[:12])}"
            )
        return tops[0]

    def _error(self, message: str) -> InputError:
        return InputError(Problem(self.location, message))


def check_fraction(value: float) -> None:
    if not 0 <= value <= 1:
        raise InvalidValue(f"the probability {value:g} is not between 0 and 1")


def distribution(
    kind: str, arguments: Sequence[Expression], point: Evaluation | None = None
) -> Expression:
    """Return a distribution as an expression. Raise InvalidValue if its arguments are not valid."""
    point = point or Evaluation()
    values = [float(point(argument)) for argument in arguments]
    if error := distributions.argument_error(kind, values):
        raise InvalidValue(f"in a {kind} distribution, {error}")
    return Expression(kind, tuple(arguments))
