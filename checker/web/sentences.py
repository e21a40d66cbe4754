"""The answer for each room in one sentence: whether the charge is allowed, and what the limit is."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.engine.limits.room_limits import RoomLimit, room_limits
from checker.engine.limits.search import CHARGE, FLOOR_AREA, Search
from checker.engine.limits.trials import EVERY_ITEM, ROOMS
from checker.engine.projects.schedule import results_by_room
from checker.engine.results import Assessment, Result, worst
from checker.evaluation.rules import Outcome
from checker.inputs.designs import Record
from checker.inputs.fields import REFRIGERANT_NAME
from checker.packs.pack import CHARGE_LIMIT, CHARGE_PREMISE, MARKET_BAN, RISK
from checker.report.naming import Names, capitalised
from checker.report.sections.findings import finding_of, with_formulas
from checker.report.sections.formulas import Formula
from checker.report.wording import joined, with_raised_powers
from checker.units.dimensions import AREA, MASS
from checker.units.display import Rounding, format_quantity, round_quantity
from checker.units.quantities import Quantity

MAX_ROOMS = 12
_ROOM_VOLUME = "spaces.volume"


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
    standings = [writer.standing(results) for results in results_by_room(assessment)]
    shown = sorted(range(len(rooms)), key=lambda n: (-standings[n], _area(rooms[n])))[:MAX_ROOMS]
    sized = [n for n in shown if FLOOR_AREA in rooms[n] or _ROOM_VOLUME in rooms[n]]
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


@dataclass(frozen=True)
class _Writer:
    assessment: Assessment
    names: Names
    # The charge in kg, if it is known to be one figure.
    charge: float | None

    @property
    def has_charge(self) -> bool:
        return self.charge is not None or CHARGE in self.assessment.design.entries

    def standing(self, results: Sequence[Result]) -> Outcome:
        """Return the worst outcome of all that a room's limit rests on, if a rule judged the room."""
        packs = [
            pack
            for pack in self.assessment.packs
            if pack.has_tag(CHARGE_LIMIT) or pack.is_companion
        ]
        credits = {(pack.id, id_) for pack in packs for id_ in pack.credits}
        own = [r for r in results if r.standard in {pack.id for pack in packs}]
        limits = [r for r in own if CHARGE_LIMIT in r.tags]
        if any(r.is_unmet for r in limits):
            return Outcome.FAIL
        premises = [
            r
            for r in own
            if {CHARGE_PREMISE, "scope"} & {*r.tags} or (r.standard, r.rule) in credits
        ]
        is_exempt = any("exemption" in r.tags and r.subject for r in own)
        found = max(worst(limits), Outcome.PASS if is_exempt else Outcome.NOT_APPLICABLE)
        # A premise that fails leaves the charge undecided. It does not show that it is too much.
        return max(found, min(worst(premises), Outcome.INCOMPLETE)) if found else found

    def about_charge(
        self, room: Record, index: int, standing: Outcome, limit: RoomLimit
    ) -> RoomAnswer:
        place, most = self._place(room, index), self._most(limit, standing)
        if not self.has_charge:
            return self._answer(Outcome.INCOMPLETE, self._without_charge(place, limit), limit)
        if standing == Outcome.FAIL and not limit.value < (self.charge or math.inf):
            return RoomAnswer(
                standing, f"{self._filling} does not meet the rules on the charge in {place}."
            )
        is_barred = self.assessment.verdict == Outcome.FAIL or any(
            MARKET_BAN in each.tags and each.outcome > Outcome.PASS
            for each in self.assessment.results
        )
        opening = {
            Outcome.PASS: f"{'within the limit for' if is_barred else 'allowed in'} {place}",
            Outcome.REVIEW: f"within the limit for {place} only once a person confirms it",
            Outcome.INCOMPLETE: f"not yet shown to be allowed in {place}",
            Outcome.FAIL: f"too much for {place}",
        }.get(standing)
        if opening is None:
            return RoomAnswer(
                standing, f"None of the rules that apply limits the charge in {place}."
            )
        return self._answer(standing, f"{self._filling} is {opening}{most and f'; {most}'}.", limit)

    def _without_charge(self, place: str, limit: RoomLimit) -> str:
        if not math.isfinite(limit.value):
            return (
                f"No limit on the charge in {place} can be given yet. Give the charge to check it."
            )
        amount = f"{self._rounded(Quantity(limit.value, MASS), 'down')} of {self._refrigerant}"
        return f"The limit for {place} is {'' if limit.is_final else 'at least '}{amount}."

    def about_area(self, index: int, standing: Outcome, limit: RoomLimit) -> RoomAnswer:
        has_others = len(self.assessment.design.lists.get(ROOMS, ())) > 1
        room = f"{capitalised(self.names.item(ROOMS, index))}: " if has_others else ""
        if limit.value > 0:
            area = self._rounded(Quantity(limit.value, AREA), "up")
            said = (
                f"needs a room of at least {area}"
                if limit.is_final
                else f"is within the limit from {area}"
            )
        elif limit.value == 0 and standing == Outcome.PASS:
            said = "needs no particular size of room"
        else:
            said = "is not yet shown to suit any size of room"
        outcome = (
            Outcome.PASS
            if limit.value == 0 and standing == Outcome.PASS
            else max(standing, Outcome.INCOMPLETE)
        )
        if standing == Outcome.NOT_APPLICABLE and not limit.value > 0:
            return RoomAnswer(standing, "None of the rules that apply sets a size of room.")
        return self._answer(outcome, f"{room}{self._filling} {said}.", limit)

    def _answer(self, outcome: Outcome, sentence: str, limit: RoomLimit) -> RoomAnswer:
        if not 0 < limit.value < math.inf:
            return RoomAnswer(outcome, sentence)
        return RoomAnswer(outcome, sentence, " ".join(self._caveats(limit)), self._formulas(limit))

    def _formulas(self, limit: RoomLimit) -> list[Formula]:
        """Return the formulas of the rule that has the least margin at the limit."""
        margins = [
            (margin, n, each.comparison)
            for n, each in enumerate(limit.at_limit)
            if each.comparison and (margin := each.comparison.relative_margin) is not None
        ]
        if not margins or not (bound := min(margins)[2].limit):
            return []
        _, position, comparison = min(margins)
        result, units = limit.at_limit[position], self.assessment.units
        shown = format_quantity(bound, units, "down" if comparison.is_upper_limit else "up")
        finding = replace(
            finding_of(result, "", units, (), False), limit=f"{comparison.sign} {shown}"
        )
        return with_formulas(finding, result, units).formulas

    def _caveats(self, limit: RoomLimit) -> Iterator[str]:
        if not limit.is_final:
            wanted = dict.fromkeys(
                self.names.input(name) for r in limit.beyond for name in r.missing
            )
            yield (
                f"The limit may be wider, given: {joined([*wanted][:3])}."
                if wanted
                else "Beyond the limit, a person must confirm it."
            )
        scope = (r for r in limit.at_limit if "scope" in r.tags and r.outcome > Outcome.PASS)
        if doubts := dict.fromkeys(f"“{each.title}”" for each in (*scope, *limit.doubts)):
            yield f"The limit holds once this is met or confirmed: {', '.join(doubts)}."
        if any(each.unconfirmed for each in limit.at_limit if CHARGE_LIMIT in each.tags):
            yield "The limit is provisional."
        if any(pack.has_tag(RISK) for pack in self.assessment.packs):
            yield "The risk is no part of this limit."

    def _most(self, limit: RoomLimit, standing: Outcome) -> str:
        if not math.isfinite(limit.value):
            return ""
        # The figure is rounded down, but not to below a charge that is allowed.
        is_within = standing <= Outcome.REVIEW and self.charge is not None
        most = Quantity(limit.value, MASS)
        if is_within and round_quantity(most, self.assessment.units, "down", 3) < (
            self.charge or 0
        ):
            shown = format_quantity(
                Quantity(max(limit.value, self.charge or 0), MASS), self.assessment.units, digits=6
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
        size = with_raised_powers(room[FLOOR_AREA if FLOOR_AREA in room else _ROOM_VOLUME].text)
        name = capitalised(self.names.item(ROOMS, index))
        if len(self.assessment.design.lists[ROOMS]) == 1 and re.fullmatch(r"Room \d+", name):
            return f"this {size} room"
        return (
            f"this {size} {name.lower()}"
            if re.fullmatch(r"[A-Z][a-z]{2,}( [a-z]+)*", name)
            else f"{name} ({size})"
        )
