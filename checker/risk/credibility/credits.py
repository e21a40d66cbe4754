"""List the credits that the encounter model takes, and those that lack their hardware."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.risk.data import constant, measures
from checker.risk.design_reader import DesignReader
from checker.risk.leaks.leak import Leak
from checker.risk.leaks.protection import failure_chance, has_detector, has_hardware
from checker.risk.results import Doubt, Finding
from checker.risk.stages import USE


def credits_taken(design: DesignReader, leaks: Sequence[Leak]) -> Iterator[Finding]:
    """Yield each credit that the encounter model takes, and each that lacks its hardware."""
    design = design.unrecorded()
    yield from _protection_credits(design, leaks)
    yield from _measure_credits(design)
    yield from _source_credits(design, leaks)
    for leak in (leak for leak in leaks if leak.releases.model == "layers"):
        yield from _opening_credits(design, leak)
        yield from _mixing_credits(design, leak)
    if design.text("risk.encounter") == "colbourne":
        if (percolation := design.number("risk.percolation") or 0) == 0:
            yield Doubt.ZERO_INPUTS, "risk.percolation"
        elif percolation < constant("usual percolation"):
            yield Doubt.DILUTION_CREDITS, "a low risk.percolation"


def _protection_credits(design: DesignReader, leaks: Sequence[Leak]) -> Iterator[Finding]:
    branches = [release.branch for leak in leaks for release in leak.releases.by_branch]
    is_credited = {
        "detection": any(branch.detected for branch in branches),
        "ventilation": any(branch.fans for branch in branches),
        "valves": any(branch.valves for branch in branches),
    }
    for function in is_credited:
        chance = failure_chance(design, function)
        if is_credited[function]:
            yield Doubt.PROTECTION_CREDITS, function
        if chance is not None and chance[0, 0] == 0:
            yield Doubt.ZERO_INPUTS, f"the chance of failure in risk.reliability.{function}"
        is_claimed = function == "detection" and chance is not None and chance[0, 0] < 1
        if is_claimed and not has_detector(design):
            yield Doubt.UNDECLARED_HARDWARE, "risk.reliability.detection needs mitigation.detector"


def _measure_credits(design: DesignReader) -> Iterator[Finding]:
    for name, measure in measures().items():
        if not design.flag(f"risk.measures.{name}"):
            continue
        if has_hardware(design, name):
            yield Doubt.MEASURE_CREDITS, measure.title.lower()
        else:
            needs = f"risk.measures.{name} needs {measure.hardware} and mitigation.detector"
            yield Doubt.UNDECLARED_HARDWARE, needs


def _why_kinder(source: DesignReader) -> str:
    """Return what keeps a source out of the result that would otherwise count in full, if anything."""
    name, is_own = source.names[0], source.flag("part_of_equipment")
    if source.flag("is_effective") is False:
        is_borrowed = source.flag("can_ignite") is False and source.text("usually_in") == "room"
        return (
            f"the finding for a household part, applied to {name}" if is_own and is_borrowed else ""
        )
    presence = source.number("presence")
    if presence == 0 or (is_own and presence is not None and presence < 1):
        return f"the absence of {name} from some or all units"
    if is_own and source.has("stage") and source.text("stage") != USE:
        return f"the absence of {name} during use"
    return ""


def _source_credits(design: DesignReader, leaks: Sequence[Leak]) -> Iterator[Finding]:
    for reason in filter(None, map(_why_kinder, design.items("ignition_sources"))):
        yield Doubt.DILUTION_CREDITS, reason
    for placed in (placed for leak in leaks for placed in leak.sources.placed):
        if placed.is_own and not placed.in_casing:
            yield Doubt.DILUTION_CREDITS, f"the place of {placed.name} outside the casing"


def _opening_credits(design: DesignReader, leak: Leak) -> Iterator[Finding]:
    inputs, fields = leak.inputs.unrecorded(), design.scope.symbols.fields
    for key in ("exit_concentration", "opening"):
        if (inputs.required(key) < float(fields[f"{inputs.path}.{key}"].default or 0)).any():
            yield Doubt.DILUTION_CREDITS, f"the {key} of {leak.name}"
    if inputs.has("opening_length"):
        yield Doubt.DILUTION_CREDITS, f"the opening_length of {leak.name}"
    if leak.rooms.path == "spaces":
        for column in np.flatnonzero(leak.rooms.items_with("low_outdoor_opening")).tolist():
            yield (
                Doubt.DILUTION_CREDITS,
                f"the free openings to outdoors of {leak.room_names[column]}",
            )


def _mixing_credits(design: DesignReader, leak: Leak) -> Iterator[Finding]:
    mixing = leak.rooms.unrecorded().required("mixing")
    has_fan = design.text("equipment.circulation") == "continuous"
    for column in np.flatnonzero(mixing.any(axis=0)).tolist():
        name = f"the mixing in {leak.room_names[column]}"
        yield Doubt.DILUTION_CREDITS, name
        if mixing[0, column] > constant("most mixing without a fan") * (1 + 1e-9) and not has_fan:
            yield Doubt.UNDECLARED_HARDWARE, f"{name} needs a fan that always runs"
