"""The chance that a flammable cloud meets an ignition source."""

from dataclasses import dataclass

import numpy as np

from checker.risk.arrays import DAY, Floats, Number


@dataclass(frozen=True)
class Source:
    """The share of rooms that have the source, its operations a second, and each one's length."""

    presence: Number
    operations: Number
    duration: Number


def temporal_encounter(source: Source, flammable_time: Number) -> Floats:
    """JRAIA's P_t = k (1 - (1 - (T_i + T_v) / 24 h)^n), for equipment in use (Yamashita).

    k is the presence, n the operations a day, T_i one operation's length and T_v the flammable
    time. The fraction of the day is capped at 1, since a tight room stays flammable for longer.
    """
    share_of_day = np.minimum((source.duration + flammable_time) / DAY, 1.0)
    missed = np.power(1 - share_of_day, source.operations * DAY)
    return np.asarray(np.where(np.asarray(flammable_time) > 0, source.presence * (1 - missed), 0.0))


def spatial_encounter(flammable_volume: Number, space_volume: Number) -> Floats:
    """JRAIA's P_s: the mean flammable volume over the volume of the space, at most 1.

    The paper's legend swaps the two volumes.
    """
    return np.asarray(np.minimum(flammable_volume / space_volume, 1.0))
