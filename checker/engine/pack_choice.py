"""Choose the packs that a design is checked against."""

from collections.abc import Mapping, Sequence

from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.problems import InputError, Location, Problem, Problems


def choose_packs(design: Design, library: Library, standards: Sequence[str] = ()) -> list[Pack]:
    """Return the packs for `standards`. If it is empty, return those that the design names.

    The companion packs come last.
    """
    if design.systems and not standards:
        return with_companions(
            [p for each in design.systems for p in choose_packs(each, library)], library
        )
    if not standards and not design.standards:
        message = f"names no standard; add `standards: [...]` with any of {', '.join(library.standard_ids)}"
        raise InputError(Problem(design.location, message))
    named = packs_named(library, standards) if standards else _packs(library, design.standards)
    return with_companions(named, library)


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
