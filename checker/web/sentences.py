"""The answer for each room in one sentence: whether the charge is allowed, and what the limit is."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.engine.results import Assessment, Result, worst
from checker.evaluation.rules import Outcome
from checker.inputs.designs import Record
from checker.inputs.field_paths import CHARGE, FLOOR_AREA, REFRIGERANT_NAME, ROOM_VOLUME, ROOMS
from checker.packs.pack import CHARGE_LIMIT, CHARGE_PREMISE, MARKET_BAN, RISK
from checker.report.blocks import Formula
from checker.report.naming import Names, capitalised
from checker.report.sections.findings import finding_of, with_formulas
from checker.report.wording import joined, quoted_titles, with_raised_powers
from checker.search.assessing import results_by_room
from checker.search.limits import Limit, Search, room_limits
from checker.search.trials import EVERY_ITEM
from checker.units.dimensions import AREA, MASS
from checker.units.display import Rounding, format_quantity, round_quantity
from checker.units.quantities import Quantity

MAX_ROOMS = 12
_AT_LIMIT = 0.01


@dataclass(frozen=True)
class Standing:
    """How the charge stands in one room, by all the results that its limit rests on.

    `outcome` is not applicable unless a rule limited the charge in the room, or exempted it.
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


@dataclass(frozen=True)
class RoomAnswer:
    """`outcome` is that of the rules on the charge in this room. `formulas` give its limit."""

    outcome: Outcome
    sentence: str
    caveat: str = ""
    formulas: list[Formula] = field(default_factory=list)


def room_answers(assessment: Assessment, search: Search, names: Names) -> list[RoomAnswer]:
    """Return the answers for the worst rooms, worst first. A room with no size is told the least size."""
    rooms = assessment.design.lists.get(ROOMS) or []
    writer = _Writer(assessment, names, search.charge)
    standings = [standing_of(assessment, results) for results in results_by_room(assessment)]
    shown = sorted(range(len(rooms)), key=lambda n: (-standings[n].outcome, _area(rooms[n])))[
        :MAX_ROOMS
    ]
    sized = [n for n in shown if FLOOR_AREA in rooms[n] or ROOM_VOLUME in rooms[n]]
    unsized = [n for n in shown or [EVERY_ITEM] if n not in sized and writer.has_charge]
    answers = {
        n: writer.about_charge(rooms[n], n, standings[n], limit)
        for n, limit in zip(sized, room_limits(search, sized, CHARGE), strict=True)
    }
    for n, limit in zip(unsized, room_limits(search, unsized, FLOOR_AREA), strict=True):
        answers[n] = writer.about_area(n, standings[n], limit)
    return [answers[n] for n in shown or [EVERY_ITEM] if n in answers]


def _area(room: Record) -> float:
    return float(room[FLOOR_AREA].value) if FLOOR_AREA in room else math.inf


def _condition(limit: Limit) -> str:
    return ", on the condition below" if limit.doubts else ""


@dataclass(frozen=True)
class _Writer:
    assessment: Assessment
    names: Names
    # The charge in kg, if it is known to be one figure.
    charge: float | None

    @property
    def has_charge(self) -> bool:
        return self.charge is not None or CHARGE in self.assessment.design.entries

    def about_charge(
        self, room: Record, index: int, standing: Standing, limit: Limit
    ) -> RoomAnswer:
        place = self._place(room, index)
        if standing.outcome == Outcome.NOT_APPLICABLE and not math.isfinite(limit.figure):
            return self._not_checked(f"The charge in {place}", standing)
        if not self.has_charge:
            return self._answer(Outcome.INCOMPLETE, self._without_charge(place, limit), limit)
        if standing.outcome == Outcome.FAIL and not limit.figure < (self.charge or math.inf):
            sentence = f"{self._filling} does not meet the rules on the charge in {place}."
            return RoomAnswer(Outcome.FAIL, sentence)
        most = self._most(limit, standing)
        sentence = f"{self._filling} is {self._finding(place, standing)}{most and f'; {most}'}."
        return self._answer(standing.outcome, sentence, limit)

    def _finding(self, place: str, standing: Standing) -> str:
        if standing.outcome == Outcome.FAIL:
            reason = (
                f", since {quoted_titles(standing.premises)} is not met"
                if standing.is_within
                else ""
            )
            return f"too much for {place}{reason}"
        if standing.outcome == Outcome.PASS:
            is_barred = self.assessment.verdict == Outcome.FAIL or any(
                MARKET_BAN in each.tags and each.outcome > Outcome.PASS
                for each in self.assessment.results
            )
            return f"{'within the limit for' if is_barred else 'allowed in'} {place}"
        if standing.is_within and len(standing.premises) == 1:
            return f"within the limit for {place} only if {quoted_titles(standing.premises)} holds"
        if standing.is_within or standing.outcome == Outcome.REVIEW:
            return f"within the limit for {place} only once the open items are settled"
        return f"not yet shown to be allowed in {place}"

    def _not_checked(self, subject: str, standing: Standing) -> RoomAnswer:
        outside = joined(
            list(dict.fromkeys(self.names.standard(id_) for id_ in standing.outside_of))
        )
        reason = (
            f"the design is outside the scope of {outside}"
            if outside
            else "no rule that applies limits it"
        )
        return RoomAnswer(Outcome.NOT_APPLICABLE, f"{subject} was not checked: {reason}.")

    def _without_charge(self, place: str, limit: Limit) -> str:
        if not math.isfinite(limit.figure):
            return (
                f"No limit on the charge in {place} can be given yet. Give the charge to check it."
            )
        amount = f"{self._rounded(Quantity(limit.figure, MASS), 'down')} of {self._refrigerant}"
        return f"The limit for {place} is {'' if limit.is_final else 'at least '}{amount}{_condition(limit)}."

    def about_area(self, index: int, standing: Standing, limit: Limit) -> RoomAnswer:
        has_others = len(self.assessment.design.lists.get(ROOMS, ())) > 1
        room = f"{capitalised(self.names.item(ROOMS, index))}: " if has_others else ""
        outcome = max(standing.outcome, Outcome.INCOMPLETE)
        if limit.figure > 0:
            area = self._rounded(Quantity(limit.figure, AREA), "up")
            said = (
                f"needs a room of at least {area}"
                if limit.is_final
                else f"is within the limit from {area}"
            )
            said += _condition(limit)
        elif standing.outcome == Outcome.NOT_APPLICABLE:
            return self._not_checked("The size of the room", standing)
        elif limit.figure == 0 and standing.outcome == Outcome.PASS:
            said, outcome = "needs no particular size of room", Outcome.PASS
        else:
            said = "is not yet shown to suit any size of room"
        return self._answer(outcome, f"{room}{self._filling} {said}.", limit)

    def _answer(self, outcome: Outcome, sentence: str, limit: Limit) -> RoomAnswer:
        if not 0 < limit.figure < math.inf:
            return RoomAnswer(outcome, sentence)
        return RoomAnswer(outcome, sentence, " ".join(self._caveats(limit)), self._formulas(limit))

    def _formulas(self, limit: Limit) -> list[Formula]:
        """Return the formulas of the rule that sets the limit, which has no margin left there."""
        margins = [
            (margin, n, each.comparison)
            for n, each in enumerate(limit.edge.at)
            if each.comparison
            and (margin := each.comparison.relative_margin) is not None
            and margin < _AT_LIMIT
        ]
        if not margins or not (bound := min(margins)[2].limit):
            return []
        _, position, comparison = min(margins)
        result, units = limit.edge.at[position], self.assessment.units
        shown = format_quantity(bound, units, "down" if comparison.is_upper_limit else "up")
        finding = replace(
            finding_of(result, "", units, (), False), limit=f"{comparison.sign} {shown}"
        )
        return with_formulas(finding, result, units).formulas

    def _caveats(self, limit: Limit) -> Iterator[str]:
        if not limit.is_final:
            wanted = dict.fromkeys(map(self.names.input, limit.missing))
            yield (
                f"The limit may be wider, given: {joined([*wanted][:3])}."
                if wanted
                else "Beyond the limit, a person must confirm it."
            )
        scope = (r for r in limit.edge.at if "scope" in r.tags and r.outcome > Outcome.PASS)
        if doubts := quoted_titles([*scope, *limit.doubts]):
            yield f"The limit holds once this is met or confirmed: {doubts}."
        if limit.provisional:
            yield "The limit is provisional."
        if any(pack.has_tag(RISK) for pack in self.assessment.packs):
            yield "The risk is no part of this limit."

    def _most(self, limit: Limit, standing: Standing) -> str:
        if not math.isfinite(limit.figure):
            return ""
        # The figure is rounded down, but not to below a charge that is allowed.
        is_within = standing.is_within and standing.outcome != Outcome.FAIL
        most = Quantity(limit.figure, MASS)
        if is_within and round_quantity(most, self.assessment.units, "down", 3) < (
            self.charge or 0
        ):
            shown = format_quantity(
                Quantity(max(limit.figure, self.charge or 0), MASS), self.assessment.units, digits=6
            )
        else:
            shown = self._rounded(most, "down")
        return f"the most is {shown}" if limit.is_final else f"the most so far is {shown}"

    def _rounded(self, quantity: Quantity, rounding: Rounding) -> str:
        return format_quantity(quantity, self.assessment.units, rounding, 3)

    @property
    def _refrigerant(self) -> str:
        typed = self.assessment.design.text(REFRIGERANT_NAME)
        return self.names.library.refrigerants.find(typed) or typed

    @property
    def _filling(self) -> str:
        entry = self.assessment.design.entries.get(CHARGE)
        typed = entry.text if entry else ""
        amount = typed or format_quantity(
            Quantity(self.charge or 0, MASS), self.assessment.units, "up"
        )
        return f"{amount} of {self._refrigerant}"

    def _place(self, room: Record, index: int) -> str:
        """Return words such as "this 12 m² bedroom", or "Office 2 (12 m²)" for a name that is no noun."""
        size = with_raised_powers(room[FLOOR_AREA if FLOOR_AREA in room else ROOM_VOLUME].text)
        name = capitalised(self.names.item(ROOMS, index))
        if len(self.assessment.design.lists[ROOMS]) == 1 and re.fullmatch(r"Room \d+", name):
            return f"this {size} room"
        return (
            f"this {size} {name.lower()}"
            if re.fullmatch(r"[A-Z][a-z]{2,}( [a-z]+)*", name)
            else f"{name} ({size})"
        )
