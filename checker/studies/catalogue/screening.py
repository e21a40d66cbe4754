"""Sum up the decisions on a batch of designs by design, without the working."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.distributions import Floats
from checker.engine.decision import Cause, Decision
from checker.engine.evidence.matching import MatchedEvidence
from checker.engine.policy import decide
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome, Outcomes
from checker.language.values import Mask
from checker.packs.library import Library
from checker.packs.pack import CHARGE_PREMISE, Pack
from checker.risk.computed_fields import RiskFields


@dataclass
class Screening:
    """Each array has one value for each design.

    The keys of the outcomes and the margins are "pack/rule". The keys of `missing` name inputs.
    """

    provisional: Mask
    risk: Floats
    outcomes: dict[str, Outcomes] = field(default_factory=dict)
    companion_outcomes: dict[str, Outcomes] = field(default_factory=dict)
    margins: dict[str, Floats] = field(default_factory=dict)
    missing: dict[str, Mask] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def add(self, decision: Decision) -> None:
        judgement = decision.judgement
        key = f"{judgement.pack.id}/{judgement.rule.id}"
        self.provisional |= judgement.any_by_design(decision.unconfirmed())
        self.warnings += (
            f'The evidence for "{decision.rule.id}" in {entry.document} is out of date for some designs. '
            "The report on each says what has changed."
            for _, entry, _ in decision.outdated
        )
        if judgement.rule.is_exemption:
            return
        outcomes = judgement.by_design(decision.outcomes)
        (self.companion_outcomes if judgement.pack.is_companion else self.outcomes)[key] = outcomes
        for name, designs in decision.missing_by_design():
            self.missing[name] = designs | self.missing.get(name, False)
        if not (judgement.rule.is_scope or judgement.pack.is_companion):
            self._add_margins(key, decision)

    def _add_margins(self, key: str, decision: Decision) -> None:
        judgement = decision.judgement
        counted = judgement.outcomes == Outcome.FAIL
        # A premise is not a limit, so its margin counts only if it fails.
        if CHARGE_PREMISE not in judgement.rule.tags:
            counted |= (judgement.outcomes > 0) & (judgement.outcomes <= Outcome.REVIEW)
        counted &= (decision.outcomes > 0) & (decision.causes != Cause.RECORDED_FAILURE)
        if counted.any():
            margins = np.where(counted, decision.governing.margin, np.nan)
            self.margins[key] = np.full(len(self.risk), np.nan)
            np.fmin.at(self.margins[key], judgement.scope.rows, margins)


def rule_keys(packs: Sequence[Pack]) -> list[str]:
    """Return "pack/rule" for every rule of the packs."""
    return [f"{pack.id}/{rule.id}" for pack in packs for rule in pack.judging_rules]


def screen(
    inputs: Inputs, library: Library, packs: Sequence[Pack], evidence: MatchedEvidence, strict: bool
) -> Screening:
    """Check a batch of designs that have the same standards and the same evidence."""
    size, risk = inputs.batch.size, RiskFields(inputs, library)
    found = Screening(np.zeros(size, np.bool_), np.full(size, np.nan))
    decisions = decide(inputs, packs, risk, evidence, strict)
    while decisions:
        # Each decision is dropped once it is counted, and its traces with it.
        found.add(decisions.pop(0))
    if risk.results or risk.has_risk_inputs(0):
        for row in range(size):
            if (frequency := risk.result(row).ignition_frequency) is not None:
                found.risk[row] = frequency
    return found
