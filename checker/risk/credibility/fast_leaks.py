"""Find the leaks in use that release the whole charge fast."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from checker.inputs.field_paths import CHARGE
from checker.risk.data import constant
from checker.risk.design_reader import DesignReader, MissingInput
from checker.risk.leaks.leak import Leak
from checker.risk.leaks.leak_rates import leak_rates
from checker.risk.leaks.releases import leaked_mass
from checker.risk.notes import Doubt, Finding
from checker.risk.room_gas import gas_of
from checker.risk.stages import USE


def frequency(design: DesignReader, leaks: Sequence[Leak]) -> float:
    """Return how often the whole charge leaks fast, in the room where that is rarest."""
    return _frequency(design, leaks, constant("fast leak rate", design.facts))


def doubts(design: DesignReader, leaks: Sequence[Leak], all_fast: float) -> Iterator[Finding]:
    """Yield a doubt if most of `all_fast` is fast only by its rate, which is slow for a large charge."""
    if _frequency(design, leaks, np.inf) < all_fast * constant("least share of fastest leaks"):
        yield Doubt.SLOW_FAST_LEAKS, "the use stage"


def _frequency(design: DesignReader, leaks: Sequence[Leak], fast_rate: float) -> float:
    fast_time, quiet = constant("fast leak time", design.facts), design.unrecorded()
    rooms = quiet.listed("spaces")
    totals = dict.fromkeys(rooms.names if rooms else (), 0.0)
    for leak in leaks:
        if leak.empty_result.stage == USE and _is_fast(quiet, leak, fast_time, fast_rate):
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
        is_whole = mass[0, 0] >= charge * (1 - 1e-9)
        return bool(is_whole and rate >= min(fast_rate, charge / fast_time))
    return False
