"""A leak in a still room, as a plume that fills a stack of horizontal cells (Baines and Turner).

The plume entrains mixture from each cell that it passes. It delivers that mixture to the floor, or
to the first layer that is as rich as the plume. The cells exchange gas through the flow that the
plume drives, through ventilation, and through vertical diffusion D:

    V dc/dt = upwind fluxes + D A d²c/dz² dz - (entrained + vented) c + the plume's gas, where it ends

A gas lighter than air is the same problem upside down. Fresh air enters at the side opposite to
where the gas gathers. All scenarios are solved together, each in one column of the arrays. The
scheme is implicit, is of second order, and conserves gas exactly. After the leak ends, each time
step is a fifth longer than the one before.

The model is checked against measured helium and hydrogen, against the outcomes of full-scale propane
tests with a wall unit, and against coarse CFD. It is not checked for cold aerosol or furniture.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.models.arrays import DAY, Floats, Indices, Number, running_sum, solve_tridiagonal
from checker.models.plume import GRAVITY, Plume
from checker.models.scenarios import Scenarios, cell_at

CELLS = 96
HORIZON = 10 * DAY
LEAK_STEPS = 24

_TIMES_AFTER_LEAK = 8.0 * np.expm1(np.linspace(0, np.log1p(HORIZON / 8.0), 64))
_DRAUGHT_PASSES = 3
# Where the plume turns into a current along the floor, it draws in as much as this further length of
# plume would (m), from this depth above the floor (m). Both were fitted to half of the CFD rooms.
_CURRENT_LENGTH, _CURRENT_DEPTH = 0.1, 0.2

# A flow through the room's walls: the cell, and what leaves it (m³/s). Fresh air is a negative flow.
_Flow = tuple[Indices, Floats]
# The fan's outlet has this height (m) and the length of a usual casing (m), unless the air would
# then be faster than this (m/s).
FAN_OUTLET, _OUTLET_LENGTH, _FASTEST = 0.07, 0.6, 2.5
# This was fitted to CFD, on the half of the reference rooms that is kept for fitting.
PENETRATION = 0.5


@dataclass(frozen=True)
class TimeStep:
    """The rooms after one time step. `cells` holds the concentrations, in order of increasing depth.

    `columns` holds the positions of the scenarios that are still followed.
    """

    time: Floats
    cells: Floats
    vented: Floats
    leaking: bool
    columns: Indices


def time_steps(
    scenarios: Scenarios,
    cells: int = CELLS,
    leak_steps: int = LEAK_STEPS,
    while_flammable: bool = False,
) -> Iterator[TimeStep]:
    """Yield the rooms at the start, at each step of the leak, and at each later step until `HORIZON`.

    After the leak, no concentration can rise above the highest one. So with `while_flammable`, a
    scenario is no longer followed once all of it is below the LFL.
    """
    s = scenarios
    room = _RoomSolver(s, cells)
    depth = s.depth_of(s.release_height)
    exit_flow = s.gas_flow / s.exit_concentration
    plume = Plume(
        s.gas_flow,
        exit_flow,
        exit_flow**2 / s.opening,
        np.abs(s.buoyancy),
        s.slot_length,
        _plume_lengths(s, cells),
        cell_at(depth, cells),
    )

    columns = np.arange(len(s.area))
    plume.iterate(room.now, passes=6)
    yield TimeStep(np.zeros_like(s.leak_time), room.now, room.vented, True, columns)
    step = s.leak_time / leak_steps
    for number in range(1, leak_steps + 1):
        room.advance(number * step, step, plume, first=number == 1)
        plume.iterate(room.now, passes=1)
        yield TimeStep(number * step, room.now, room.vented, True, columns)
    yield from _steps_after_leak(s, room, while_flammable)


def _plume_lengths(s: Scenarios, cells: int) -> Floats:
    """Return the length of plume in each cell (m), with that of its current along the floor."""
    fall = (1 - s.depth_of(s.release_height)) * s.height
    above_floor = np.linspace(1, 0, cells + 1)[:, None] * s.height
    falling, running = (
        -np.diff(np.minimum(above_floor, top), axis=0)
        for top in (fall, np.minimum(fall, _CURRENT_DEPTH))
    )
    return np.asarray(falling + running * _CURRENT_LENGTH / _CURRENT_DEPTH)


def steps_from(s: Scenarios, cells: Floats) -> Iterator[TimeStep]:
    """Yield the steps of rooms that hold `cells` at their `leak_time`, for as long as they are flammable."""
    room = _RoomSolver(s, len(cells))
    room.now = cells
    return _steps_after_leak(s, room, while_flammable=True)


def _steps_after_leak(
    s: Scenarios, room: "_RoomSolver", while_flammable: bool
) -> Iterator[TimeStep]:
    columns = np.arange(len(s.area))
    for number, step in enumerate(np.diff(_TIMES_AFTER_LEAK), start=1):
        if while_flammable:
            kept = np.flatnonzero(room.now.max(axis=0) >= s.lfl[columns])
            if not kept.size:
                return
            if kept.size < columns.size:
                room.keep(kept)
                columns = columns[kept]
        time = s.leak_time[columns] + _TIMES_AFTER_LEAK[number]
        room.advance(time, np.full_like(time, step), None, first=number == 1)
        yield TimeStep(time, room.now, room.vented, False, columns)


class _RoomSolver:
    """The concentrations in the cells (`now`) and the gas that has left (`vented`), as time advances."""

    def __init__(self, scenarios: Scenarios, cells: int) -> None:
        self._s = s = scenarios
        self._outlet = cell_at(s.depth_of(s.outlet_height), cells)
        self.now = self._before = np.zeros((cells, len(s.area)))
        self.vented = self._vented_before = np.zeros(len(s.area))
        self._last_step = np.ones(len(s.area))

    def keep(self, columns: Indices) -> None:
        """Go on with these scenarios only."""
        self._s, self._outlet = self._s.only(columns), self._outlet[columns]
        self.now, self._before = self.now.take(columns, 1), self._before.take(columns, 1)
        self.vented, self._vented_before = self.vented[columns], self._vented_before[columns]
        self._last_step = self._last_step[columns]

    def advance(self, time: Floats, step: Floats, plume: Plume | None, first: bool) -> None:
        """Take one step of the second-order backward differentiation formula.

        A `first` step has no usable step before it, so it is of first order.
        """
        s, (cells, count) = self._s, self.now.shape
        ratio = 0.0 if first else step / self._last_step
        # These are the formula's weights for the new, the last and the earlier concentrations.
        new = (1 + 2 * ratio) / (1 + ratio)
        last = 1 + ratio
        earlier = ratio**2 / (1 + ratio)
        running = np.clip((time - s.start) / step, 0, 1)
        ventilation = s.ventilation + running * s.extra_ventilation
        mixing, fan = s.mixing, s.fan + running * s.extra_fan
        if fan.any():
            mixing = mixing + fan_diffusivity(s, fan, self.now)
        conductance = mixing * s.area / s.height * cells
        capacity = s.area * s.height / cells / step
        stored = (capacity * last) * self.now
        stored -= (capacity * earlier) * self._before
        gas_flow = s.gas_flow if plume else np.zeros(count)

        def natural(concentration: Floats) -> Floats:
            """An exhaust sucks air in through both openings, so the two flows do not add up."""
            return np.maximum(draught(s, concentration, gas_flow) - ventilation, 0)

        def solved(outflow: Floats | None) -> tuple[Floats, Floats]:
            flows = self._flows(ventilation, gas_flow, outflow)
            found = _solve(new * capacity, conductance, stored.copy(), flows, plume)
            leaving = (np.maximum(flow, 0) * found[at, np.arange(count)] for at, flow in flows)
            return found, sum(leaving, np.zeros(count))

        outflow = None
        if s.draught_area.any():
            # The draught depends on the new concentrations, so it is found by damped iteration.
            outflow = natural(self.now)
            for _ in range(_DRAUGHT_PASSES):
                outflow += 0.7 * (natural(solved(outflow)[0]) - outflow)
        found, gas_out = solved(outflow)
        total = step * gas_out + last * self.vented - earlier * self._vented_before
        self._before, self.now = self.now, found
        self._vented_before, self.vented = self.vented, total / new
        self._last_step = step

    def _flows(self, ventilation: Floats, gas_flow: Floats, natural: Floats | None) -> list[_Flow]:
        """Return the flows through the room's walls. `natural` leaves by one of the two openings."""
        supply = (np.zeros_like(self._outlet), -ventilation)
        if natural is None:
            return [supply, (self._outlet, ventilation + gas_flow)]
        far, near = cell_at(self._s.opening_depths, len(self.now))
        return [
            supply,
            (self._outlet, ventilation + np.maximum(gas_flow - natural, 0)),
            (near, natural),
            (far, np.minimum(gas_flow - natural, 0)),
        ]


def _solve(
    capacity: Floats, conductance: Floats, stored: Floats, flows: list[_Flow], plume: Plume | None
) -> Floats:
    """Return the concentrations after one implicit step."""
    columns = np.arange(stored.shape[1])
    # `leaving` is the flow out of each cell, other than to its neighbours.
    leaving = plume.entrained.copy() if plume else np.zeros_like(stored)
    diagonal = leaving + capacity
    for cell, flow in flows:
        leaving[cell, columns] += flow
        diagonal[cell, columns] += np.maximum(flow, 0)
    if plume:
        leaving[plume.last_cell, columns] -= plume.flow[-1]
    upward = running_sum(leaving[:-1])
    # This is the hybrid scheme: central differences, or upwind ones where the flow is strong.
    up = np.maximum(upward / 2 + conductance, upward)
    np.maximum(up, 0, out=up)
    down = up - upward
    diagonal[:-1] += down
    diagonal[1:] += up
    if plume:
        return _solve_with_plume(down, diagonal, up, stored, plume)
    return solve_tridiagonal(down, diagonal, up, stored)


def _solve_with_plume(
    down: Floats, diagonal: Floats, up: Floats, stored: Floats, plume: Plume
) -> Floats:
    """Solve a step in which the leak's gas, and all that the plume entrains, enter its last cell.

    That is a rank-one update of the matrix, which the Sherman-Morrison formula solves.
    """
    right_sides = np.zeros((2, *stored.shape))
    right_sides[0] = stored
    right_sides[1, plume.last_cell, np.arange(stored.shape[1])] = 1.0
    solutions = solve_tridiagonal(down, diagonal, up, right_sides)
    entrained, returned = np.einsum("cs,kcs->ks", plume.entrained, solutions)
    delivered = (plume.gas_flow + entrained) / (1 - returned)
    return np.asarray(solutions[0] + solutions[1] * delivered)


def fan_momentum(airflow: Number) -> Floats:
    """Return the momentum flux M = Q u of a fan's jet (m⁴/s²)."""
    return np.asarray(airflow * np.minimum(airflow / (FAN_OUTLET * _OUTLET_LENGTH), _FASTEST))


def fan_diffusivity(s: Scenarios, airflow: Floats, cells: Floats) -> Floats:
    """Return the diffusivity (m²/s) that a fan adds between each two cells.

    From the fan to the floor it is Q H / A, which mixes the room in about V / Q. To mix the air above
    itself, the jet must lift heavy gas. So there the diffusivity falls by a factor of e over each

        δ = 0.5 M / (A g |d| c)

    where c is the mean concentration below the fan. For a light gas all of this is upside down.
    """
    faces = np.linspace(0, 1, len(cells) + 1)[:, None]
    depth = np.minimum(s.depth_of(s.release_height), 1 - FAN_OUTLET / s.height)
    below = np.diff(np.maximum(faces, depth), axis=0)
    concentration = np.einsum("cs,cs->s", below, cells).clip(0) / (1 - depth)
    weight = s.area * GRAVITY * np.abs(s.buoyancy) * concentration
    above = np.maximum(depth - faces[1:-1], 0) * s.height
    damping = np.exp(-above * weight / np.maximum(PENETRATION * fan_momentum(airflow), 1e-30))
    return np.asarray(airflow * s.height / s.area * damping)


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
