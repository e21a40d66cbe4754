"""Find the doubts about the inputs, the clouds and the ranges of an assessment."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from checker.inputs.placeholders import is_placeholder
from checker.language.values import Mask
from checker.models.arrays import Floats
from checker.risk.cases import Cases
from checker.risk.data import constant, usual_inputs
from checker.risk.design_reader import DesignReader
from checker.risk.leaks.leak import Leak
from checker.risk.leaks.sources import PlacedSource
from checker.risk.notes import Doubt, Finding
from checker.risk.results import Credibility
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


def _unusual(reader: DesignReader, parent: str, place: str) -> Iterator[Finding]:
    """Yield the inputs under `parent` that are zero, or kinder than is usual."""
    for key, usual in usual_inputs().items():
        if parent + key not in reader.scope.symbols.fields or not reader.has(key):
            continue
        value = reader.number(key) or 0.0
        if value == 0:
            yield Doubt.ZERO_INPUTS, place + key
        elif not usual.least * (1 - 1e-9) <= value <= usual.most * (1 + 1e-9):
            yield Doubt.KIND_INPUTS, place + key


def leak_doubts(leak: Leak) -> Iterator[Finding]:
    """Yield the doubts about a leak's clouds and sources, at the mean inputs."""
    yield from _supplied_clouds(leak)
    if leak.sources.placed and _are_rare(leak, [np.ones(1)] * len(leak.sources.placed)).any():
        yield (
            Doubt.KIND_INPUTS,
            f"how often the ignition sources are active ({leak.empty_result.stage})",
        )
    for clouds, exposures in zip(leak.clouds, leak.exposures, strict=True):
        if _by_room(leak, clouds.last_volume).any():
            yield Doubt.LASTING_CLOUDS, leak.name
        if not (exposures and clouds.profiles):
            continue
        least = constant("least share of a layer")
        has_layer = clouds.profiles.reach[-1][clouds.profile] >= least
        in_layer = [
            _by_room(leak, (each.in_layer >= least) * has_layer * 1.0) > 0 for each in exposures
        ]
        if (_are_rare(leak, in_layer) & (_by_room(leak, has_layer * 1.0) > 0)).any():
            yield Doubt.LAYERS_WITHOUT_SOURCE, leak.name


def _supplied_clouds(leak: Leak) -> Iterator[Finding]:
    if leak.releases.model == "supplied":
        yield Doubt.SUPPLIED_CLOUDS, leak.name
    if used := [each.to_confirm for each in leak.comparisons if each.imported]:
        yield Doubt.SUPPLIED_CLOUDS, f"{leak.name} [{'; '.join(used)}]"
    for each in (each for each in leak.comparisons if each.differences):
        yield Doubt.UNUSED_CLOUDS, f"{each.file} (made for another {', '.join(each.differences)})"


def _are_rare(leak: Leak, counted: Sequence[ArrayLike]) -> Mask:
    """Return the rooms in which the `counted` sources are, taken together, hardly ever active."""
    operations = np.zeros(len(leak.room_names))
    for placed, is_counted in zip(leak.sources.placed, counted, strict=True):
        mean = np.ravel(placed.source.presence * placed.source.operations)[0]
        operations += mean * placed.rooms * is_counted
    return operations < constant("rare sources")


def _by_room(leak: Leak, values: Floats) -> Floats:
    """Return the largest value of any variant in each room, at the mean inputs."""
    return np.asarray(np.broadcast_to(values, leak.shape)[:, 0].max(axis=0))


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
    sentences = {
        Doubt.LASTING_CLOUDS: "The cloud is still flammable when the model stops after ten days",
        Doubt.LAYERS_WITHOUT_SOURCE: "A layer forms, but no listed source is in it, or only a rare one",
        Doubt.UNUSED_CLOUDS: "The room model was used in place of an imported cloud",
        Doubt.LIBRARY_CHANGES: "The design changes the libraries",
        Doubt.ZERO_INPUTS: "These are zero, which is no estimate",
        Doubt.UNDECLARED_HARDWARE: "Some hardware is not declared",
    }
    for doubt, sentence in sentences.items():
        if doubt in doubts:
            yield f"{sentence}: {', '.join(doubts[doubt])}."
