"""Find which rooms and sources the standards judged, so that a companion pack can ask about the rest."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from checker.engine.decision import Cause, Decision
from checker.evaluation.field_values import Inputs
from checker.evaluation.rules import Outcome
from checker.evaluation.subjects import has_subject
from checker.inputs.field_index import Fields
from checker.inputs.field_paths import ROOMS, SOURCES
from checker.inputs.fields import Field
from checker.language.values import Indices, Mask
from checker.packs.pack import CHARGE_LIMIT, CHARGE_PREMISE, IGNITION_SOURCE, RISK


@dataclass(frozen=True)
class _Standard:
    """The decisions of one pack, and the designs that are inside its scope."""

    decisions: list[Decision]
    inside: Mask

    def has_tag(self, tag: str) -> bool:
        return self.decisions[0].pack.has_tag(tag)


class Coverage:
    """What the standards' decisions say about each listed room and source."""

    def __init__(self, inputs: Inputs, decisions: Sequence[Decision]) -> None:
        self._inputs = inputs
        groups = (list(group) for _, group in groupby(decisions, lambda each: each.pack.id))
        self._standards = [_Standard(own, ~own[-1].judgement.out_of_scope) for own in groups]
        self._charge = [each for each in self._standards if each.has_tag(CHARGE_LIMIT)]
        self._charge_or_ignition = [
            each
            for each in self._standards
            if each.has_tag(CHARGE_LIMIT) or each.has_tag(IGNITION_SOURCE)
        ]

    def computed_fields(self) -> dict[str, Mask]:
        """Return the columns of the fields that tell a companion pack what the standards found."""
        found = {}
        for field in self._inputs.batch.fields.values():
            match field.computed_as:
                case [("coverage", [finding])]:
                    found[field.path] = self._finding(finding)
                case [("credit_needed", [tag])]:
                    found[field.path] = self._is_credited(field, tag, or_met=False)
                case [("credit_met", [tag])]:
                    found[field.path] = self._is_credited(field, tag, or_met=True)
        return found

    def _finding(self, name: str) -> Mask:
        return {
            "room-is-judged": self._is_room_judged,
            "room-is-exempt": self._is_exempt,
            "room-is-within-limits": self._is_within_limits,
            "room-lacks-charge-rule": self._lacks_charge_rule,
            "source-is-judged": self._is_source_judged,
        }[name]()

    def settle_exemptions(self) -> None:
        """Report an exemption only where it decided: for a listed item that no rule judged."""
        for standard in self._standards:
            for decision in (each for each in standard.decisions if each.rule.is_exemption):
                holds = (decision.outcomes == Outcome.PASS) & has_subject(decision.judgement)
                if holds.any():
                    holds &= ~self._judged_by(standard, decision.rule.for_each)
                decision.hide(~holds)
                decision.change(holds, Outcome.NOT_APPLICABLE, Cause.EXEMPT)

    def _rows(self, path: str) -> Indices:
        """Return the row of the design for each item of the list."""
        return self._inputs.items(self._inputs.batch.fields[path]).rows

    def _inside_any(self, standards: Sequence[_Standard]) -> Mask:
        found = np.zeros(self._inputs.batch.size, np.bool_)
        for standard in standards:
            found |= standard.inside
        return found

    def _is_room_judged(self) -> Mask:
        # The design names standards that limit the charge, but none of them covers it.
        is_outside_all = self._lacks_charge_rule() & bool(self._charge)
        return self._is_judged(ROOMS, self._charge) & ~is_outside_all

    def _is_source_judged(self) -> Mask:
        return self._is_judged(SOURCES, self._charge_or_ignition)

    def _is_judged(self, path: str, askers: Sequence[_Standard]) -> Mask:
        """An item needs no judging if none of the standards `askers` covers the design."""
        found = ~self._inside_any(askers)[self._rows(path)]
        for standard in self._charge_or_ignition:
            found |= self._judged_by(standard, path) | self._exempt_under(standard, path)
        return found

    def _judged_by(self, standard: _Standard, path: str) -> Mask:
        rows = self._rows(path)
        found = np.zeros(len(rows), np.bool_)
        for decision in _judging(standard):
            applies = (decision.judgement.outcomes > 0) & (decision.causes != Cause.NOT_NEEDED)
            if decision.rule.for_each == path:
                found |= applies
            elif not decision.rule.for_each and _requires_over(decision, path):
                found |= applies[rows]
        return found

    def _exempt_under(self, standard: _Standard, path: str) -> Mask:
        found = np.zeros(len(self._rows(path)), np.bool_)
        for decision in standard.decisions:
            if decision.rule.is_exemption and decision.rule.for_each == path:
                found |= decision.judgement.outcomes == Outcome.PASS
        return found

    def _lacks_charge_rule(self) -> Mask:
        """Return the rooms of designs whose sources are checked, but not their charge or risk."""
        weighing = [*self._charge, *(each for each in self._standards if each.has_tag(RISK))]
        found = self._inside_any(self._charge_or_ignition) & ~self._inside_any(weighing)
        return found[self._rows(ROOMS)]

    def _is_exempt(self) -> Mask:
        """A room is exempt if some charge standard exempts it, and so does each that judged it."""
        by_some = np.zeros(len(self._rows(ROOMS)), np.bool_)
        by_each = ~by_some
        for standard in self._charge:
            is_exempt = self._exempt_under(standard, ROOMS)
            by_some |= is_exempt
            by_each &= is_exempt | ~self._judged_by(standard, ROOMS)
        return by_some & by_each

    def _is_within_limits(self) -> Mask:
        """Return the rooms of designs under a charge standard, for which no limit stands in the way."""
        rows = self._rows(ROOMS)
        found = self._inside_any(self._charge)[rows]
        for standard in self._charge:
            for decision in (each for each in standard.decisions if CHARGE_LIMIT in each.rule.tags):
                outcomes = decision.outcomes
                if decision.rule.for_each != ROOMS:
                    outcomes = decision.judgement.by_design(outcomes)[rows]
                found &= outcomes <= Outcome.REVIEW
        return found

    def _is_credited(self, field: Field, tag: str, or_met: bool) -> Mask:
        """Return where every charge standard relies on a rule with the tag.

        With `or_met`, a rule that is met counts too. So a smaller charge, which no longer needs the
        credit, does not lose it.
        """
        found = self._inside_any(self._charge)
        for standard in self._charge:
            counts = ~standard.inside
            for decision in (each for each in standard.decisions if tag in each.rule.tags):
                holds = (decision.outcomes > 0) | (decision.is_met_but_spare & or_met)
                counts = counts | decision.judgement.any_by_design(holds)
            found &= counts
        owner = self._inputs.batch.fields.list_of(field)
        return found[self._rows(owner.path)] if owner else found


def credit_tags(fields: Fields) -> list[str]:
    """Return the tag of each kind of credit that some field declares."""
    pairs = (pair for field in fields.values() for pair in field.computed_as)
    return sorted({tags[0] for key, tags in pairs if key in ("credit_needed", "credit_met")})


def _judging(standard: _Standard) -> Iterator[Decision]:
    """Yield the rules that judge their subject. A premise or a side item to confirm does not."""
    for decision in standard.decisions:
        rule = decision.rule
        if rule.is_scope or rule.is_exemption or CHARGE_PREMISE in rule.tags:
            continue
        if rule.is_spread and not _requires_over(decision, rule.for_each):
            continue
        if rule.requirements or CHARGE_LIMIT in rule.tags or IGNITION_SOURCE in rule.tags:
            yield decision


def _requires_over(decision: Decision, path: str) -> bool:
    """Return whether a rule about the whole design goes through the list in its requirement."""
    return path in decision.pack.names_used(decision.rule, decision.rule.requirements)
