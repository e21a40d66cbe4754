"""Read the ignition sources of a life stage, and find the probability that each meets a cloud."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.models.arrays import Floats, Mask, Number
from checker.models.clouds import MIN_PLUME_DEPTH, Clouds, LayerProfiles
from checker.models.encounter import (
    Source,
    colbourne_encounter,
    spatial_encounter,
    temporal_encounter,
)
from checker.models.scenarios import Scenarios
from checker.risk.data import constant, measures
from checker.risk.design_reader import DesignReader, MissingInput
from checker.risk.leaks.releases import Release
from checker.risk.stages import WORK_STAGES, Stage


@dataclass(frozen=True)
class PlacedSource:
    """A source that can ignite the refrigerant, and where it is.

    `rooms` is true for each room that has the source. `is_own` says that it is a part of the
    equipment. `measures` names the measures that affect it.
    """

    name: str
    source: Source
    rooms: Mask
    height: Floats | None
    is_own: bool
    in_casing: bool
    measures: frozenset[str]


@dataclass(frozen=True)
class Sources:
    """The ignition sources of a life stage.

    placed    the sources that can ignite the refrigerant and are fully described
    complete  whether no source has a missing input, and every room has at least one source
    harmless  the names of the sources that cannot ignite the refrigerant
    """

    placed: list[PlacedSource]
    complete: bool
    harmless: list[str]


class SourceFinder:
    """Finds the sources of each life stage of one design. Each source is read only once."""

    def __init__(self, design: DesignReader) -> None:
        self._design = design
        self._found: dict[tuple[str, tuple[str, ...], bool], Sources] = {}

    @cached_property
    def _listed(self) -> list["_ListedSource"]:
        return [_ListedSource(item) for item in self._design.items("ignition_sources")]

    def sources_in(self, stage: Stage, room_names: list[str], is_supplied: bool) -> Sources:
        """Return the sources that are present in these rooms during the stage.

        `is_supplied` says whether the design supplies the cloud.
        """
        if (key := (stage.name, tuple(room_names), is_supplied)) not in self._found:
            self._found[key] = self._find(stage, room_names, is_supplied)
        return self._found[key]

    def _find(self, stage: Stage, room_names: list[str], is_supplied: bool) -> Sources:
        placed = []
        harmless = []
        complete = True
        for source in self._listed:
            if not source.is_present_during(stage):
                continue
            rooms = source.rooms_among(room_names, stage)
            if source.is_harmless:
                harmless.append(source.item.names[0])
            elif rooms.any() and source.may_be_present:
                try:
                    placed.append(source.placed_in(rooms, stage, is_supplied))
                except MissingInput:
                    complete = False
        complete = complete and _check_every_room_has_a_source(stage, room_names, placed)
        return Sources(placed, complete, harmless)


class _ListedSource:
    """One of the design's sources. An input is read, and so recorded, only once it is needed."""

    def __init__(self, item: DesignReader) -> None:
        self.item, self._unrecorded = item, item.unrecorded()

    @cached_property
    def _named_stage(self) -> str | None:
        return self.item.text("stage") if self.item.has("stage") else None

    @cached_property
    def _is_own(self) -> bool:
        return bool(self._unrecorded.flag("part_of_equipment"))

    def is_present_during(self, stage: Stage) -> bool:
        """A source in the surroundings that names no stage belongs to the place of use."""
        if (named := self._named_stage) is None:
            return stage.is_at_home or bool(self.item.flag("part_of_equipment"))
        return named == stage.name or (named == "work" and stage.name in WORK_STAGES)

    def rooms_among(self, room_names: list[str], stage: Stage) -> Mask:
        """Return which rooms have the source. A source that names no space is in all of them."""
        if self.item.has("space") and not stage.has_own_room:
            return np.asarray(np.array(room_names) == self.item.text("space"))
        return np.ones(len(room_names), dtype=np.bool_)

    @cached_property
    def is_harmless(self) -> bool:
        """Whether the source cannot ignite the refrigerant in any case of the design.

        A range can make a source effective in some cases only. It then counts in all cases.
        """
        if self.item.has("part"):
            # The catalogue assumes the worst of an unknown part or figure, so the reader must see them.
            asked = dict(self.item.scope.symbols.fields["ignition_sources.can_ignite"].computed_as)
            for key in (*asked["part"], *asked["own_figures"]):
                self._unrecorded.values(key)
        effective = self._unrecorded.values("is_effective")
        if effective is None or effective.any():
            return False
        # The result depends on this field only when it excludes the source, so it is recorded only then.
        self.item.flag("is_effective")
        return True

    @cached_property
    def may_be_present(self) -> bool:
        presence = self.item.values("presence")
        return presence is None or bool(presence.any())

    @cached_property
    def _source_and_height(self) -> tuple[Source, Floats | None]:
        item = self.item
        if item.has("height"):
            constant("source height margin", item.facts)
            constant("layer depth margin", item.facts)
        source = Source(*item.all_required("presence", "operations", "duration"))
        return source, item.values("height") if item.has("height") else None

    def placed_in(self, rooms: Mask, stage: Stage, is_supplied: bool) -> PlacedSource:
        source, height = self._source_and_height
        return PlacedSource(
            name=self.item.names[0],
            source=source,
            rooms=rooms,
            height=height,
            is_own=self._is_own,
            in_casing=self._is_in_casing(is_supplied),
            measures=self._measures_during(stage.name),
        )

    def _is_in_casing(self, is_supplied: bool) -> bool:
        """A supplied cloud is used as it is for a source that is not said to belong to the equipment."""
        item = self.item
        is_unplaced = is_supplied and not (
            item.has("part_of_equipment") or item.has("in_enclosure")
        )
        if is_unplaced and self._unrecorded.text("usually_in") != "equipment":
            return False
        return bool(item.flag("is_in_casing"))

    def _measures_during(self, stage: str) -> frozenset[str]:
        """Return the names of the measures that affect the source.

        The measures change what people do, so none of them affects a part of the equipment.
        """
        if self._is_own:
            return frozenset()
        kind = self._unrecorded.text("type")
        return frozenset(
            each.name for each in measures().values() if stage in each.stages and kind in each.kinds
        )


def _check_every_room_has_a_source(
    stage: Stage, room_names: list[str], placed: list[PlacedSource]
) -> bool:
    """Return whether every room has a source. If one has none, record that as a missing input."""
    covered = np.zeros(len(room_names), dtype=np.bool_)
    for source in placed:
        covered |= source.rooms
    if covered.all():
        return True
    if stage.design.has("ignition_sources"):
        where = f"{room_names[int(np.argmin(covered))]} during {stage.name}"
        stage.design.record_missing(
            "ignition_sources",
            f"No source that can ignite the refrigerant is listed for {where}. That is not zero risk.",
        )
    return False


@dataclass(frozen=True)
class Exposure:
    """How a source is exposed to a cloud.

    `in_cloud` is the probability that the cloud ever reaches the source, and `time` is how long it
    then stays there (s). `in_layer` says whether the layer can reach it, and not only the plume.
    """

    in_cloud: Floats
    time: Floats
    in_layer: Number


@dataclass(frozen=True)
class EncounterModel:
    """The encounter formula for some rooms: Colbourne's if `percolation` is given, otherwise JRAIA's."""

    period: Number
    volume: Floats
    percolation: Floats | None

    def chance(self, placed: PlacedSource, exposure: Exposure) -> Floats:
        """Return the probability that the source ignites the cloud. It is 0 in rooms without it."""
        if self.percolation is None:
            met = exposure.in_cloud * temporal_encounter(placed.source, exposure.time, self.period)
        else:
            in_cloud = exposure.in_cloud * self.percolation
            met = colbourne_encounter(placed.source, exposure.time, in_cloud, self.period)
        return met if placed.rooms.all() else met * placed.rooms

    def exposure(self, placed: PlacedSource, release: Release, clouds: Clouds) -> Exposure:
        """Return the exposure of a source to the clouds of one release.

        The mean volume of a cloud falls if a thin rest of it lingers, and so would the result. The
        volume that it ever reaches, with the mean time there, gives the same integral, is never
        less cautious, and can only grow with the cloud.
        """
        volume, volume_time, in_layer = clouds.reached_volume, clouds.volume_time, np.ones(1)
        if placed.height is not None and release.scenarios and clouds.profiles:
            s = release.scenarios.shaped(clouds.time.shape)
            volume, volume_time, in_layer = _at_height(placed.height, s, clouds, clouds.profiles)
        in_cloud = spatial_encounter(volume, self.volume)
        reached = np.where(volume > 0, in_cloud * self.volume, 1.0)
        time = np.minimum(volume_time / reached, clouds.time)
        if not placed.in_casing:
            return Exposure(in_cloud, time, in_layer)
        # The well-mixed model of a casing has no plume and no layer, so it must not give a lower
        # probability than the room model does.
        is_filled = np.asarray(release.casing_time) > 0
        in_casing = np.maximum(release.casing_time, in_cloud * time)
        return Exposure(
            np.where(is_filled, 1.0, in_cloud),
            np.where(is_filled, in_casing, time),
            np.where(is_filled, 1.0, in_layer),
        )


def _at_height(
    height: Floats, s: Scenarios, clouds: Clouds, profiles: LayerProfiles
) -> tuple[Floats, Floats, Floats]:
    """Return the cloud as if the whole room were like the worst part of a source's band of heights.

    The results are its volume, the time integral of that, and the share of the band in the layer.
    """
    half_band = constant("source height margin") / s.height
    depth = s.depth_of(height)
    # The layer is richest where the gas gathers, and may be deeper than the model finds.
    deepest = 1 - np.maximum(1 - depth - half_band, 0) / constant("layer depth margin")
    slices = len(profiles.reach)
    index = (np.minimum(deepest * slices, slices - 1).astype(np.intp), clouds.profile)
    in_layer, room = profiles.reach[index], s.area * s.height

    # A leak can be anywhere on the casing and point in any direction, so its plume can reach a
    # source at any height. At the heights through which it falls, it is more concentrated.
    top = np.minimum(s.depth_of(s.release_height), 1 - MIN_PLUME_DEPTH)
    span = np.clip(clouds.plume_length / s.height, MIN_PLUME_DEPTH, 1 - top)
    is_in_plume = (depth + half_band >= top) & (depth - half_band <= top + span)
    factor = np.where(is_in_plume, 1 / span, 1.0)
    return (
        in_layer * room + factor * clouds.plume_volume + clouds.jet_volume,
        profiles.exposure[index] * room
        + factor * clouds.plume_volume_time
        + clouds.jet_volume_time,
        in_layer,
    )
