"""Say where a layer forms in a room or from a gas unlike those for which the room model was checked."""

from collections.abc import Iterator

import numpy as np

from checker.models.arrays import Floats, Mask
from checker.risk.data import constant, constants
from checker.risk.leaks.leak import Leak
from checker.risk.notes import Note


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
                f"with CFD ({leak.empty_result.stage}).",
                outside_range=True,
            )


def _is_outside(values: Floats, lowest: float, highest: float) -> Mask:
    margin = constant("compared range margin")
    return (values < lowest / margin) | (values > highest * margin)
