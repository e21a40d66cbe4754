"""How the charge stands in one room, by all the results that its limit rests on."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.engine.results import Assessment, Result, worst
from checker.evaluation.rules import Outcome
from checker.packs.pack import CHARGE_LIMIT, CHARGE_PREMISE


@dataclass(frozen=True)
class Standing:
    """`outcome` is not applicable unless a rule limited the charge in the room, or exempted it.

    The charge `is_within` its limits if those rules pass. `premises` are the worst of the other rules that
    the limits rest on, if they do not pass. `outside_of` are the standards that leave the design out.
    """

    outcome: Outcome
    is_within: bool
    premises: Sequence[Result]
    outside_of: Sequence[str]


def standing_of(assessment: Assessment, results: Sequence[Result]) -> Standing:
    """`results` are those of one room, and those of the design as a whole."""
    packs = {p.id: p for p in assessment.packs if p.has_tag(CHARGE_LIMIT) or p.is_companion}
    own = [each for each in results if each.standard in packs]
    limits = [each for each in own if CHARGE_LIMIT in each.tags]
    premises = [
        each
        for each in own
        if {CHARGE_PREMISE, "scope"} & {*each.tags} or each.rule in packs[each.standard].credits
    ]
    is_exempt = any("exemption" in each.tags and each.subject for each in own)
    found = max(_worst_or_unmet(limits), Outcome.PASS if is_exempt else Outcome.NOT_APPLICABLE)
    of_premises = _worst_or_unmet(premises)
    return Standing(
        max(found, of_premises) if found else found,
        found == Outcome.PASS,
        [each for each in premises if _worst_or_unmet([each]) == of_premises > Outcome.PASS],
        [
            each.standard
            for each in premises
            if "scope" in each.tags and each.outcome != Outcome.INCOMPLETE
        ],
    )


def _worst_or_unmet(results: Sequence[Result]) -> Outcome:
    """A rule with a deviation is still not met."""
    return Outcome.FAIL if any(each.is_unmet for each in results) else worst(results)
