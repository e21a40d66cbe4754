"""The components of a refrigerant, and its GWP under each law that lists the GWP of substances."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from checker import shipped
from checker.packs.citations import citation_of
from checker.packs.refrigerants import Datum, Refrigerants, index, name_key

# The mass fraction of each pure substance, by its designation.
Components = dict[str, float]

_PART = re.compile(r"(\d{1,3}(?:\.\d{1,6})?) ?% ?(\S.*)")
_BLEND_NUMBER = re.compile(r"R-[45]\d\d")
_MAX_NESTING = 3


@dataclass(frozen=True)
class _Listing:
    gwp: float | None
    note: str


@cache
def _listings() -> dict[tuple[str, str], _Listing]:
    with (shipped.STANDARDS / "gwp.csv").open(encoding="utf-8", newline="") as file:
        return {
            (row["substance"], row["regime"]): _Listing(
                float(row["gwp"]) if row["gwp"] else None, f"{row['clause']}. {row['note']}".strip()
            )
            for row in csv.DictReader(file)
        }


@cache
def _substances() -> dict[str, str]:
    names = [
        *(name for name, _ in _listings()),
        *(n.text for n in index()["other_substances"].items),
    ]
    return {name_key(name): name for name in names}


def gwp_regimes() -> dict[str, str]:
    """Return the label of each regime that lists substances, by its id."""
    return {id_: node["label"].text for id_, node in index()["gwp_regimes"].entries.items()}


def is_known_name(data: Refrigerants, typed: str) -> bool:
    """Return whether a rule may name this refrigerant, even if there are no data for it."""
    others = (name_key(node.text) for node in index()["without_data"].items)
    return bool(data.find(typed)) or name_key(typed) in (*_substances(), *others)


def components_of(
    data: Refrigerants, typed: str, written: str = "", depth: int = 0
) -> Components | None:
    """Return the components of a refrigerant, or None if they are not known.

    `written` is the composition that a design gives. For a known refrigerant it may not say otherwise.
    """
    known, own = _listed_components(data, typed, depth), _parsed(data, written, depth)
    if known is None or own is None:
        return known or own
    agrees = all(abs(own.get(name, 0) - known.get(name, 0)) <= 0.0011 for name in own | known)
    return known if agrees else None


def _listed_components(data: Refrigerants, typed: str, depth: int) -> Components | None:
    name = data.find(typed)
    if name and (listed := data.select(name, "composition", (), "si")):
        return _parsed(data, str(listed.value), depth)
    if name and data.is_shipped(name) and not _BLEND_NUMBER.match(name):
        return {name: 1.0}
    pure = _substances().get(name_key(typed))
    return {pure: 1.0} if pure else None


def _parsed(data: Refrigerants, written: str, depth: int) -> Components | None:
    """Read "50 % R-32 + 50 % R-125". The shares must add up to 100 %, to within a rounding error."""
    found: Components = {}
    for part in written.split("+")[:50]:
        match = _PART.fullmatch(part.strip())
        inside = (
            components_of(data, match[2], "", depth + 1) if match and depth < _MAX_NESTING else None
        )
        if not (match and inside):
            return None
        for name, share in inside.items():
            found[name] = found.get(name, 0.0) + share * float(match[1]) / 100
    adds_up = abs(sum(found.values()) - 1) <= 0.0011
    return {name: share for name, share in found.items() if share} if adds_up else None


def substance_gwp(name: str, regime: str) -> float | None:
    """Return the GWP of a pure substance, or None if the law lists it without a number."""
    return _listings().get((name, regime), _Listing(0.0, "")).gwp


def gwp_of(components: Components, regime: str) -> Datum | None:
    """Return the GWP under a regime: the sum of each component's share times its GWP."""
    values = [substance_gwp(name, regime) for name in components]
    if None in values:
        return None
    total = sum(
        share * (gwp or 0.0) for share, gwp in zip(components.values(), values, strict=True)
    )
    citation = citation_of(index()["gwp_regimes"][regime])
    return Datum(
        "gwp", f"{total:.10g}", regime, citation, note=" ".join(_notes(components, regime))
    )


def _notes(components: Components, regime: str) -> Iterator[str]:
    if len(components) > 1:
        yield "The sum over its components."
    for name in components:
        if (listing := _listings().get((name, regime))) is None:
            yield f"The law does not list {name}, so that counts as zero."
        elif len(components) == 1:
            yield listing.note


def gwp_data(data: Refrigerants, name: str, written: str = "") -> list[Datum]:
    """Return a refrigerant's GWP under each regime that gives one."""
    components = components_of(data, name, written)
    return [
        found for regime in gwp_regimes() if components and (found := gwp_of(components, regime))
    ]
