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


def unapplied_choices(choices: Sequence[MarketChoice], packs: Sequence[Pack]) -> Iterator[str]:
    """Yield a warning if standards that were asked for by name took the place of a market's."""
    applied = {pack.id for pack in packs}
    if left_out := dict.fromkeys(each.standard for each in choices if each.standard not in applied):
        yield f"The design's markets also call for these, which were not checked: {', '.join(left_out)}."
