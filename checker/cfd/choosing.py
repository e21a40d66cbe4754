"""Choose the one scenario of a design's leak for which a CFD case is written."""

from collections.abc import Iterator
from dataclasses import dataclass, fields

import numpy as np

from checker.evaluation.scope import Scope
from checker.inputs.field_paths import REFRIGERANT_NAME
from checker.models.scenarios import Scenarios
from checker.problems import InvalidValue, suggestion
from checker.risk.cases import cases_of
from checker.risk.design_reader import DesignReader, UnknownInput
from checker.risk.imported_clouds import CfdRoom, Names
from checker.risk.leaks.life import Leak, Life, follow_life
from checker.risk.leaks.releases import Release
from checker.risk.leaks.rooms import diffusivity, has_fans
from checker.risk.libraries import with_libraries
from checker.risk.named_files import ENCOUNTER, MODEL
from checker.risk.stages import USE, Stage

# A longer leak takes more than about ten minutes to calculate (s).
_LONG_LEAK = 3600.0


@dataclass(frozen=True)
class Chosen:
    """The scenario, the diffusivity of its gas (m²/s), and what the user should know about the choice."""

    room: CfdRoom
    names: Names
    diffusivity: float
    remarks: list[str]


def choose(scope: Scope, leak_name: str, space: str, is_protected: bool) -> Chosen:
    """Return the leak's worst scenario at the mean inputs, or raise `InvalidValue`.

    `space` names the room, or is empty for the worst one. With `is_protected`, the fans, the exhaust
    and the valves work wherever the design gives them credit.
    """
    design = scope.inputs.batch.design(0)
    if design.text(MODEL, ENCOUNTER).lower() != ENCOUNTER:
        raise InvalidValue(f"has no leaks to export, since its {MODEL} is not {ENCOUNTER}")
    try:
        life = follow_life(cases_of(with_libraries(scope)[0]).scope)
        return _chosen_in(life, leak_name, space, is_protected)
    except UnknownInput as stop:
        missing = ", ".join(fact.name for fact in stop.facts)
        raise InvalidValue(f"lacks an input that its leaks need. Missing: {missing}") from None


def _chosen_in(life: Life, leak_name: str, space: str, is_protected: bool) -> Chosen:
    design = life.design.scope.inputs.batch.design(0)
    leak = _leak_called(life, leak_name)
    if Stage(leak.stage, life.design).is_use_in("outdoors"):
        raise InvalidValue(f"{leak.name} is outdoors, and only a room can be exported")
    releases = leak.releases.by_branch
    branches = [number for number, release in enumerate(releases) if release.scenarios]
    if not branches:
        raise InvalidValue(
            f"{leak.name} does not use the layers model in a room, so it cannot be exported"
        )
    choose_branch = max if is_protected else min
    branch = choose_branch(branches, key=lambda number: len(releases[number].branch.working))
    variant, column = _worst(leak, branch, space)
    release = releases[branch]
    at = np.ravel_multi_index((variant, 0, column), release.shape, mode="clip")
    assert release.scenarios
    scenario = release.scenarios.only(np.array([at]))
    refrigerant = life.design.text(REFRIGERANT_NAME) or ""
    return Chosen(
        CfdRoom(**{each.name: float(getattr(scenario, each.name)[0]) for each in fields(CfdRoom)}),
        Names(design.text("name", "no name"), leak.name, leak.room_names[column], refrigerant),
        diffusivity(life.design),
        list(_remarks(life, leak, branch, scenario)),
    )


def _leak_called(life: Life, typed: str) -> Leak:
    """Find a leak by its name, which may have its stage after it. The use stage is looked at first."""
    results = [each.empty_result if isinstance(each, Leak) else each for each in life.planned]
    names, wanted = [f"{each.name} ({each.stage})" for each in results], typed.strip().casefold()
    found = [n for n, name in enumerate(names) if name.casefold() in (wanted, f"{wanted} ({USE})")]
    found = found or [n for n, each in enumerate(results) if each.name.casefold() == wanted]
    if not names:
        raise InvalidValue("has no leaks. List them under risk.stages, or choose a risk.life_cycle")
    if len(found) != 1:
        listed = "; ".join(names[number] for number in found or range(len(names)))
        raise InvalidValue(
            f'has {len(found) or "no"} leaks called "{typed}"; choose from: {listed}'
        )
    if isinstance(leak := life.planned[found[0]], Leak):
        return leak
    missing = ", ".join({fact.name: None for fact in life.design.facts if fact.kind == "missing"})
    raise InvalidValue(f"lacks an input that {names[found[0]]} needs. Missing: {missing}")


def _worst(leak: Leak, branch: int, space: str) -> tuple[int, int]:
    """Return the variant and the room with the most ignitions, or else with the largest cloud."""
    if space and space not in leak.room_names:
        raise InvalidValue(
            f'{leak.name} is in no room "{space}"{suggestion(space, leak.room_names)}'
        )
    is_allowed = np.array([space in ("", name) for name in leak.room_names])
    keys = [
        np.broadcast_to(each, leak.shape)[:, 0]
        for each in (leak.clouds[branch].volume_time, leak.ignition_chances(())[branch], is_allowed)
    ]
    variant, column = np.unravel_index(np.lexsort([key.ravel() for key in keys])[-1], keys[0].shape)
    return int(variant), int(column)


def _remarks(life: Life, leak: Leak, branch: int, scenario: Scenarios) -> Iterator[str]:
    """Say which of the leak's scenarios the case leaves to the room model."""
    releases = leak.releases.by_branch
    release, is_in_use = releases[branch], leak.stage == USE
    if leak.releases.variants > 1:
        yield (
            "The leak is also tried at other heights or rates, and the room model still covers those. "
            "Give a release height and a rate to have only one."
        )
    if len(leak.room_names) > 1:
        yield "The room model still covers the other rooms. --space chooses one."
    if len(releases) > 1:
        yield (
            f'This case is for the branch "{release.branch.name}". The room model still covers '
            "the others. --protection chooses one."
        )
    has_no_credit = not any(each.branch.fans for each in releases)
    if is_in_use and has_no_credit and has_fans(life.design, leak.rooms):
        yield (
            "The case has no fan and no exhaust, since the design takes no credit for them. Give their "
            "chance of failure under risk.reliability."
        )
    yield from _left_out(release, scenario, life.design)


def _left_out(release: Release, scenario: Scenarios, design: DesignReader) -> Iterator[str]:
    """Say what the case leaves out of its own scenario, and whether it takes long to run."""
    if release.shape[1] > 1:
        yield (
            "Some inputs of the leak or the room have ranges. The case is for their means, and the room "
            "model still covers the draws."
        )
    if scenario.draught_area[0] > 0 or scenario.mixing[0] > diffusivity(design):
        yield (
            "The case leaves out the openings to outdoors and the room's own mixing. They count once the "
            "room model takes over."
        )
    if scenario.leak_time[0] > _LONG_LEAK:
        hours = scenario.leak_time[0] / 3600
        yield f"The leak lasts {hours:.3g} h. A run takes about a fifth of that, or more."
