"""The flow that a layer of gas drives through a low and a high opening, in still air."""

import numpy as np

from checker.models.arrays import Floats
from checker.models.plume import GRAVITY
from checker.models.scenarios import Scenarios, cell_at


def draught(s: Scenarios, cells: Floats, gas_flow: Floats) -> Floats:
    """Return the flow O (m³/s) that leaves by the opening on the side where the gas gathers.

    The weight of the layer is lost in the two openings, of which the other lets in O - q of air:

        r O² + (O - q)² = 2 g |d| (Cd A)² ∫ c dz

    q is the leak's `gas_flow`, d the gas's buoyancy, and r = 1 + d c the relative density of what
    leaves. The integral runs from one opening to the other. If the layer cannot even push q out,
    no air comes in and the second term is 0. Mechanical ventilation is not counted here.
    """
    far, near = s.opening_depths
    faces = np.clip(np.linspace(0, 1, len(cells) + 1)[:, None], far, near)
    column = np.einsum("cs,cs->s", np.diff(faces, axis=0), cells).clip(0) * s.height
    drive = 2 * GRAVITY * np.abs(s.buoyancy) * s.draught_area**2 * column
    leaving = cells[cell_at(near, len(cells)), np.arange(len(near))]
    density = 1 + s.buoyancy * leaving.clip(0, 1)
    root = np.sqrt(np.maximum((1 + density) * drive - density * gas_flow**2, 0))
    with_inflow = (gas_flow + root) / (1 + density)
    return np.asarray(
        np.where(drive > density * gas_flow**2, with_inflow, np.sqrt(drive / density))
    )
