"""Choose the packs that a design is checked against."""

from collections.abc import Mapping, Sequence

from checker.engine.markets.choice import MarketChoice, choices
from checker.evaluation.field_values import Inputs
from checker.inputs.columns import Batch
from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.packs.markets import markets
from checker.packs.pack import Pack
from checker.problems import InputError, Location, Problem, Problems


def choose_packs(design: Design, library: Library, standards: Sequence[str] = ()) -> list[Pack]:
    """Return the packs for `standards`. If it is empty, return those of the design and its markets.

    The companion packs come last.
    """
    if design.systems and not standards:
        return with_companions(
            [p for each in design.systems for p in choose_packs(each, library)], library
        )
    if standards:
        return with_companions(packs_named(library, standards), library)
    if not (design.standards or design.markets):
        ids = ", ".join(library.standard_ids)
        message = f"names no standard; add `standards: [...]` with any of {ids}"
        message += f", or `markets: [...]` with {' or '.join(markets())}"
        raise InputError(Problem(design.location, message))
    return with_market_packs(
        design, library, [each.standard for each in market_choices(design, library)]
    )


def with_market_packs(design: Design, library: Library, chosen: Sequence[str]) -> list[Pack]:
    """Return the packs that the design names, then those `chosen` by its markets, then the companions."""
    return with_companions(
        [*_packs(library, design.standards), *map(library.pack, chosen)], library
    )


def market_choices(design: Design, library: Library) -> list[MarketChoice]:
    """Return what the markets of one design choose for it."""
    inputs = Inputs(Batch([design], library.fields), library.refrigerants)
    return [
        each
        for market in design.markets
        for each, chosen in choices(inputs, library, market)
        if chosen[0]
    ]


def with_companions(packs: Sequence[Pack], library: Library) -> list[Pack]:
    """Return the standards among the packs, and then the companion packs that go with them."""
    every = {pack.id: pack for pack in (*packs, *library.companions_of(packs))}
    return sorted(every.values(), key=lambda pack: pack.is_companion)


def packs_named(
    library: Library, standards: Sequence[str], location: Location | None = None
) -> list[Pack]:
    """Return the packs with these ids. One text may hold several ids, separated by commas."""
    ids = (id_.strip() for standard in standards for id_ in standard.split(","))
    return _packs(library, dict.fromkeys(ids, location or Location("--standard")))


def _packs(library: Library, wanted: Mapping[str, Location]) -> list[Pack]:
    problems, packs = Problems(), {}
    for standard, location in wanted.items():
        with problems.at(location):
            pack = library.pack(standard)
            packs[pack.id] = pack
    problems.raise_if_any()
    return list(packs.values())
