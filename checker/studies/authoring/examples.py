"""Run the examples that are written inside rules."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from math import isclose

import numpy as np

from checker.designs.checks import inputs_of
from checker.designs.loading import design_from
from checker.engine.coverage import Coverage
from checker.engine.decision import Decision
from checker.engine.evidence.matching import evidence_for
from checker.engine.evidence.outcomes import apply_evidence
from checker.engine.explain import Explainer
from checker.engine.phrases import duty_at
from checker.engine.policy import decide_pack
from checker.engine.results import Result
from checker.evaluation.rules import Judgement, Outcome, credits_needed, judge
from checker.evaluation.scope import Scope
from checker.inputs.designs import Design
from checker.language.evaluator import evaluate
from checker.language.parser import parse
from checker.language.values import at
from checker.language.working import reading_of
from checker.packs.library import Library
from checker.packs.pack import Example, Pack, Rule
from checker.problems import InvalidValue, Location, Problems
from checker.risk.computed_fields import RiskFields
from checker.studies.authoring.targets import PackSelection
from checker.units.dimensions import DATE
from checker.units.display import format_quantity
from checker.units.literals import parse_literal
from checker.units.quantities import Quantity

# An expected quantity is written to four significant figures.
TOLERANCE = 5e-4


@dataclass(frozen=True)
class Trial:
    """An example that was run. It passes if it has no `differences`."""

    example: Example
    result: Result
    differences: tuple[str, ...]


@dataclass(frozen=True)
class Failure:
    """An example that does not hold. An inherited one is written in a pack below the author's."""

    location: Location
    rule: str
    message: str
    inherited: bool


@dataclass
class ExampleResults:
    """`unreached` lists, by "pack/rule", the outcomes and routes that no example gives."""

    count: int = 0
    failures: list[Failure] = field(default_factory=list)
    unreached: dict[str, list[str]] = field(default_factory=dict)

    def add(self, selection: PackSelection, pack: Pack, rule: Rule) -> None:
        key = f"{pack.id}/{rule.id}"
        trials = [run_example(selection.library, pack, rule, example) for example in rule.examples]
        self.count += len(trials)
        for trial in trials:
            if trial.differences:
                location = trial.example.expect.location
                message = f"{trial.example.name}: {'; '.join(trial.differences)}"
                self.failures.append(Failure(location, key, message, not selection.owns(location)))
        if selection.owns(rule.location) and (missed := unreached(rule, trials)):
            self.unreached[key] = missed


def run_examples(selections: Iterable[PackSelection]) -> ExampleResults:
    """Run the examples of every rule in the packs."""
    results = ExampleResults()
    for selection in selections:
        for pack in selection.packs:
            for rule in pack.every_rule:
                results.add(selection, pack, rule)
    return results


def run_example(library: Library, pack: Pack, rule: Rule, example: Example) -> Trial:
    """Apply the rule alone to the example's design, and compare its worst result with `expect`."""
    design = design_from(example.given, library, Problems())
    decision = _decide_alone(design, library, pack, rule)
    results = Explainer(decision).every_result(0)
    result = max(results, key=lambda result: result.outcome)

    problems = Problems()
    differences: list[str] = []
    for name, expected in example.expect.entries.items():
        with problems.at(expected.location, f"rule {rule.id}: expect: {name}"):
            wanted = [item.text for item in expected.items]
            differences += _differences(name, wanted, result, decision, results.index(result))
    problems.raise_if_any()
    return Trial(example, result, tuple(differences))


def _decide_alone(design: Design, library: Library, pack: Pack, rule: Rule) -> Decision:
    """Apply one rule with its evidence. A companion's rule sees what the design's standards judged."""
    inputs = inputs_of(design, library)
    standards = list(map(library.pack, design.standards)) if pack.is_companion else []
    risk, evidence = RiskFields(inputs, library), evidence_for(design, library, [*standards, pack])
    if pack.is_companion:
        decisions = [d for each in standards for d in decide_pack(inputs, each, risk, evidence)]
        inputs = replace(inputs, found_by_rules=Coverage(inputs, decisions).computed_fields())
    scope = Scope.of(inputs, pack.symbols, risk)
    decision = Decision(judge(pack, pack.spread(rule, scope.overridden()), scope))
    apply_evidence(decision, evidence.for_rule(pack, rule))
    return decision


def _differences(
    name: str, wanted: list[str], result: Result, decision: Decision, entry: int
) -> Iterator[str]:
    """Compare one key of an example's `expect` with the result."""
    judgement = decision.judgement
    is_outside = judgement.rule.is_scope and result.outcome == Outcome.FAIL
    words = {
        "outcome": [
            "out_of_scope" if is_outside else _outcome_word(judgement.rule, result.outcome)
        ],
        "route": [result.route or "none"],
        "subject": [result.subject or "none"],
        "missing": result.missing,
    }
    # A pack that has its own name `needs` means that value.
    if name == "needs" and name not in {*judgement.rule.let, *judgement.pack.symbols.names}:
        words[name] = _credits_relied_on(result, decision, entry)
    text = ", ".join(wanted)
    if name in words:
        if sorted(words[name]) != sorted(wanted):
            yield f"{name} is {', '.join(words[name]) or 'empty'}, expected {text or 'none'}"
        return
    if name == "text" and judgement.rule.duty:
        if text not in (said := duty_at(judgement, entry).text):
            yield f'the text is "{said}", expected "{text}" in it'
        return
    yield from _value_differences(name, text, _value_of(name, result, judgement, entry))


def _credits_relied_on(result: Result, decision: Decision, entry: int) -> list[str]:
    """Return the credits that the result's route relies on, or may rely on if an input is missing."""
    if result.outcome == Outcome.NOT_APPLICABLE or (index := decision.governing.attempt[entry]) < 0:
        return []
    route, scope = decision.judgement.attempts[index].route, decision.judgement.scope
    needed = credits_needed(route, scope, decision.pack.credits)
    return sorted({id_ for id_, is_needed in needed if at(is_needed.high, entry)})


def _outcome_word(rule: Rule, outcome: Outcome) -> str:
    return "due" if rule.duty and outcome == Outcome.PASS else str(outcome)


def _value_differences(name: str, text: str, found: Quantity | bool | str | None) -> Iterator[str]:
    if isinstance(found, Quantity):
        tolerance = 0 if found.dimension == DATE else TOLERANCE
        if not isclose(found.value, _expected_number(text, found), rel_tol=tolerance):
            yield f"{name} is {format_quantity(found, digits=5)}, expected {text}"
    elif (shown := "unknown" if found is None else str(found)).lower() != text.lower():
        yield f"{name} is {shown}, expected {text}"


def _value_of(
    name: str, result: Result, judgement: Judgement, entry: int
) -> Quantity | bool | str | None:
    """Return a side of the governing comparison, or else evaluate `name` as a formula."""
    if name in ("value", "limit"):
        return getattr(result.comparison, name, None)
    if not judgement.scope.size:
        return result.values.get(name)
    node = parse(name)
    judgement.scope.symbols.checker(judgement.rule.for_each).check(node)
    evaluate(node, judgement.scope)
    return reading_of(node, judgement.scope, entry).value


def _expected_number(text: str, found: Quantity) -> float:
    if text == "unlimited":
        return np.inf
    try:
        return parse_literal(text, found.dimension).value
    except InvalidValue:
        # If the text is a quantity of another kind, an unexpected comparison governs.
        parse_literal(text)
        return np.nan


def unreached(rule: Rule, trials: Sequence[Trial]) -> list[str]:
    """Return the outcomes and routes that the rule can give, but that none of its examples gives."""
    confirmed = [bool(rule.confirm or route.confirm) for route in rule.routes]
    can_be_unmet = all(route.require or route.when for route in rule.routes)
    possible = {
        Outcome.PASS: not all(confirmed),
        Outcome.REVIEW: any(confirmed) or (can_be_unmet and rule.unmet_is_review),
        Outcome.FAIL: can_be_unmet and not rule.unmet_is_review,
        Outcome.NOT_APPLICABLE: bool(rule.applies),
    }
    results = [trial.result for trial in trials]
    reached = {result.outcome for result in results}
    taken = {result.route for result in results if result.outcome <= Outcome.REVIEW}
    routes = [
        f'route "{route.name}"' for route in rule.routes if route.name and route.name not in taken
    ]
    return [
        _outcome_word(rule, outcome)
        for outcome, can in possible.items()
        if can and outcome not in reached
    ] + routes
