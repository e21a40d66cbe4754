"""Find the probability that an ignition source meets the cloud of a release."""

from dataclasses import dataclass

import numpy as np

from checker.models.arrays import Floats, Number
from checker.models.clouds import MIN_PLUME_DEPTH, Clouds, LayerProfiles
from checker.models.encounter import colbourne_encounter, spatial_encounter, temporal_encounter
from checker.models.scenarios import Scenarios
from checker.risk.data import constant
from checker.risk.leaks.releases import Release
from checker.risk.leaks.sources import PlacedSource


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
