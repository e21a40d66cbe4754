"""Find the reasons to doubt an assessment, for the rules on a credible scenario to judge.

They are in its inputs, its clouds, its ranges, its fast leaks, and the credits that it takes.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

import numpy as np

from checker.inputs.field_paths import CHARGE
from checker.inputs.placeholders import is_placeholder
from checker.models.arrays import Floats, Mask
from checker.risk.cases import Cases
from checker.risk.data import Note, constant, constants, data_file, is_usual, measures
from checker.risk.design_reader import DesignReader, MissingInput
from checker.risk.leaks.life import Leak
from checker.risk.leaks.releases import leak_rates, leaked_mass
from checker.risk.leaks.rooms import failure_chance, has_detector, has_hardware
from checker.risk.leaks.sources import PlacedSource
from checker.risk.results import Credibility, Doubt, Finding
from checker.risk.room_gas import gas_of
from checker.risk.stages import STAGES, USE, Stage

# A part of the result: its frequency, and the names of its inputs that have no range.
Part = tuple[float, Sequence[str]]


def credibility_of(
    design: DesignReader, findings: Iterable[Finding], fast_frequency: float, parts: Sequence[Part]
) -> Credibility:
    """Gather the doubts about the design's inputs, and the `findings` of its model."""
    doubts: dict[Doubt, dict[str, None]] = {}
    for doubt, name in (*_doubts_about_inputs(design.unrecorded()), *findings):
        doubts.setdefault(doubt, {})[name] = None
    single = sorted((part for part in parts if part[0] and part[1]), key=lambda part: -part[0])
    total = sum(frequency for frequency, _ in parts)
    return Credibility(
        {doubt: tuple(names) for doubt, names in doubts.items()},
        fast_frequency,
        min(sum(frequency for frequency, _ in single) / total, 1.0) if total else 1.0,
        tuple(dict.fromkeys(name for _, names in single for name in names)),
    )


def stages_left_out(design: DesignReader) -> dict[str, str]:
    """Return the reason for each life stage that has no leaks and gives one."""
    stages = [Stage(name, design) for name in STAGES if name != USE]
    reasons = {
        stage.name: stage.inputs.text("left_out") or ""
        for stage in stages
        if stage.inputs.has("left_out") and not stage.inputs.has("leaks")
    }
    return {name: reason for name, reason in reasons.items() if not is_placeholder(reason)}


def _doubts_about_inputs(design: DesignReader) -> Iterator[Finding]:
    left_out = stages_left_out(design)
    yield from _unusual(design.section("risk"), "risk.", "risk.")
    for stage in (Stage(name, design) for name in STAGES):
        if stage.inputs.has("leaks"):
            yield from _unusual(stage.inputs, stage.inputs.prefix, stage.inputs.prefix)
            for index, leak in enumerate(stage.inputs.items("leaks")):
                yield from _unusual(leak, f"{leak.path}.", f"{leak.path}[{index}].")
        elif stage.name != USE and stage.name not in left_out:
            yield Doubt.OPEN_STAGES, stage.name


def _unusual(reader: DesignReader, parent: str, prefix: str) -> Iterator[Finding]:
    """Yield the inputs under `parent` that are zero, or kinder than is usual."""
    for key in data_file("usual-inputs").entries:
        if parent + key not in reader.scope.symbols.fields or not reader.has(key):
            continue
        value = reader.number(key) or 0.0
        if value == 0:
            yield Doubt.ZERO_INPUTS, prefix + key
        elif not is_usual(key, value):
            yield Doubt.KIND_INPUTS, prefix + key


def leak_doubts(leak: Leak) -> Iterator[Finding]:
    """Yield the doubts about a leak's clouds and sources, at the mean inputs."""
    yield from _supplied_clouds(leak)
    if leak.sources.placed and _are_rare(leak, [np.asarray(True)] * len(leak.sources.placed)).any():
        yield Doubt.KIND_INPUTS, f"how often the ignition sources are active ({leak.stage})"
    for clouds, exposures in zip(leak.clouds, leak.exposures, strict=True):
        if _in_rooms(leak, clouds.last_volume > 0).any():
            yield Doubt.LASTING_CLOUDS, leak.name
        if not (exposures and clouds.profiles):
            continue
        least = constant("least share of a layer")
        has_layer = clouds.profiles.reach[-1][clouds.profile] >= least
        in_layer = [_in_rooms(leak, (each.in_layer >= least) & has_layer) for each in exposures]
        if (_are_rare(leak, in_layer) & _in_rooms(leak, has_layer)).any():
            yield Doubt.LAYERS_WITHOUT_SOURCE, leak.name


def _supplied_clouds(leak: Leak) -> Iterator[Finding]:
    if leak.releases.model == "supplied":
        yield Doubt.SUPPLIED_CLOUDS, leak.name
    if used := [each.to_confirm for each in leak.comparisons if each.imported]:
        yield Doubt.SUPPLIED_CLOUDS, f"{leak.name} [{'; '.join(used)}]"
    for each in (each for each in leak.comparisons if each.differences):
        yield Doubt.UNUSED_CLOUDS, f"{each.file} (made for another {', '.join(each.differences)})"


def _are_rare(leak: Leak, counted: Sequence[Mask]) -> Mask:
    """Return the rooms in which the `counted` sources are, taken together, hardly ever active."""
    operations = np.zeros(len(leak.room_names))
    for placed, is_counted in zip(leak.sources.placed, counted, strict=True):
        mean = np.ravel(placed.source.presence * placed.source.operations)[0]
        operations += np.where(placed.rooms & is_counted, mean, 0.0)
    return operations < constant("rare sources")


def _in_rooms(leak: Leak, holds: Mask) -> Mask:
    """Return the rooms in which a condition holds for some variant, at the mean inputs."""
    return np.asarray(np.broadcast_to(holds, leak.shape)[:, 0].any(axis=0))


def parts_of(
    leak: Leak, cases: Cases, taken: Sequence[str], estimate: Callable[[Floats], float]
) -> Iterator[Part]:
    """Yield the part of the result that each source adds to a leak."""
    own = [] if cases.has_range(leak.frequency) else [f"the frequency of {leak.name}"]
    for placed, ignitions in zip(leak.sources.placed, leak.ignitions_by_source(taken), strict=True):
        use = [] if _needs_no_range(placed, cases) else [f"the use of {placed.name}"]
        yield estimate(ignitions), [*own, *use]


def _needs_no_range(placed: PlacedSource, cases: Cases) -> bool:
    """A source that is always there and always active could not be worse."""
    source = placed.source
    is_permanent = np.all(
        source.presence * np.minimum(source.operations * source.duration, 1) > 0.99
    )
    return bool(is_permanent) or cases.has_range(source.presence * source.operations)


def doubt_notes(doubts: Mapping[Doubt, Sequence[str]]) -> Iterator[str]:
    """Yield a note for each doubt that makes the figure itself too low, or explains it."""
    for doubt, opening in data_file("notes")["doubts"].entries.items():
        if names := doubts.get(Doubt(doubt)):
            yield f"{opening.text}: {', '.join(names)}."


def fast_leak_frequency(design: DesignReader, leaks: Sequence[Leak]) -> float:
    """Return how often the whole charge leaks fast, in the room where that is rarest."""
    return _fast_frequency(design, leaks, constant("fast leak rate", design.facts))


def fast_leak_doubts(
    design: DesignReader, leaks: Sequence[Leak], all_fast: float
) -> Iterator[Finding]:
    """Yield a doubt if most of `all_fast` is fast only by its rate, which is slow for a large charge."""
    share = constant("least share of fastest leaks")
    if _fast_frequency(design, leaks, np.inf) < all_fast * share:
        yield Doubt.SLOW_FAST_LEAKS, "the use stage"


def _fast_frequency(design: DesignReader, leaks: Sequence[Leak], fast_rate: float) -> float:
    fast_time, quiet = constant("fast leak time", design.facts), design.unrecorded()
    rooms = quiet.listed("spaces")
    totals = dict.fromkeys(rooms.names if rooms else (), 0.0)
    for leak in leaks:
        if leak.stage == USE and _is_fast(quiet, leak, fast_time, fast_rate):
            for name in leak.room_names:
                totals[name] += float(leak.frequency[0, 0])
    return min(totals.values(), default=0.0)


def _is_fast(design: DesignReader, leak: Leak, fast_time: float, fast_rate: float) -> bool:
    """A supplied cloud that states no rate counts as fast, since it must be confirmed to be so."""
    inputs, rates = leak.inputs.unrecorded(), leak.releases.rates
    with suppress(MissingInput):
        charge, mass = design.required(CHARGE)[0, 0], leaked_mass(design, inputs)
        if rates is None and (gas := gas_of(design)):
            own = leak_rates(design, inputs, mass, gas)
            rates = own.rates if own else None
        rate = np.inf if rates is None else rates[:, 0].max() * (1 + 1e-9)
        is_full_charge = mass[0, 0] >= charge * (1 - 1e-9)
        return bool(is_full_charge and rate >= min(fast_rate, charge / fast_time))
    return False


def range_notes(leak: Leak) -> Iterator[Note]:
    """Yield a note for each input that is outside the ranges of the comparison with CFD.

    Far below the LFL only the plume counts, which does not depend on the room. A slower leak than
    was compared leaves more of the work to diffusion, which the measurements with helium cover.
    """
    for release, clouds in zip(leak.releases.by_branch, leak.clouds, strict=True):
        if not release.scenarios:
            continue
        s = release.at_means
        matters = clouds.floor_peak[:, 0].ravel() >= constant("nearly flammable") * s.lfl
        shortest = constant("shortest compared leak")
        outside = {
            "floor area": _is_outside(s.area, *constants("compared floor areas", {})),
            "room height": _is_outside(s.height, *constants("compared room heights", {})),
            "gas density": _is_outside(np.abs(s.buoyancy), *constants("compared buoyancies", {})),
            "leak time": _is_outside(s.leak_time, shortest, np.inf),
        }
        for name in (name for name, where in outside.items() if (where & matters).any()):
            yield Note(
                f"The {name} is outside the range in which the room model's layer was compared "
                f"with CFD ({leak.stage}).",
                outside_range=True,
            )


def _is_outside(values: Floats, minimum: float, maximum: float) -> Mask:
    margin = constant("compared range margin")
    return (values < minimum / margin) | (values > maximum * margin)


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
            room = leak.room_names[column]
            yield Doubt.DILUTION_CREDITS, f"the free openings to outdoors of {room}"


def _mixing_credits(design: DesignReader, leak: Leak) -> Iterator[Finding]:
    mixing = leak.rooms.unrecorded().required("mixing")
    has_fan = design.text("equipment.circulation") == "continuous"
    for column in np.flatnonzero(mixing.any(axis=0)).tolist():
        name = f"the mixing in {leak.room_names[column]}"
        yield Doubt.DILUTION_CREDITS, name
        if mixing[0, column] > constant("most mixing without a fan") * (1 + 1e-9) and not has_fan:
            yield Doubt.UNDECLARED_HARDWARE, f"{name} needs a fan that always runs"
