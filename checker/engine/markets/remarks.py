"""Say where a check covers less of a market's law than its reader may think."""

import datetime
from collections.abc import Iterator, Sequence

from checker.engine.markets.choice import MarketChoice
from checker.packs.pack import Pack


def outdated_laws(packs: Sequence[Pack], date: datetime.date) -> Iterator[str]:
    """Yield a warning for each day to which some laws were read, if the report is later."""
    names: dict[datetime.date, list[str]] = {}
    for pack in packs:
        if pack.read_to and pack.read_to < date:
            names.setdefault(pack.read_to, []).append(pack.name)
    for day, own in names.items():
        yield f"The law was read to {day}, and may have changed since: {'; '.join(own)}."


def unapplied_choices(
    named: Sequence[str], choices: Sequence[MarketChoice], packs: Sequence[Pack]
) -> Iterator[str]:
    """Yield a warning if standards that were asked for took the place of the design's own or its market's."""
    applied = {pack.id for pack in packs}
    for opening, ids in (
        ("The design also names", named),
        ("The design's markets also call for", [each.standard for each in choices]),
    ):
        if left_out := dict.fromkeys(id_ for id_ in ids if id_ not in applied):
            yield f"{opening} these, which were not checked: {', '.join(left_out)}."
