"""Find the clouds that a leak can form, for each way in which the protection can work or fail.

Arrays have three axes: the variants that are tried, the cases of the design, and the rooms. A
variant is one leak rate at one release height.
"""

from dataclasses import dataclass, replace

import numpy as np

from checker.inputs.field_paths import CHARGE
from checker.models import strata
from checker.models.arrays import Floats, Number
from checker.models.clouds import Clouds, enclosure_time, uniform_cloud
from checker.models.gas import Gas
from checker.models.layers import HORIZON
from checker.models.plume import jet_volume
from checker.models.scenarios import Scenarios
from checker.risk.data import (
    Note,
    cite_model,
    constant,
    note,
    preset_of,
    preset_value,
    saturated_fluxes,
)
from checker.risk.design_reader import DesignReader, MissingInput
from checker.risk.leaks.rooms import (
    UNPROTECTED,
    ProtectionBranch,
    protection_branches,
    read_rooms,
    release_heights,
    time_to_detect,
    with_fans,
)
from checker.risk.room_gas import gas_of, worst_rate
from checker.risk.stages import USE, Stage

# If no rate is given, the whole mass is released in each of these times (s), and the worst is used.
_RELEASE_TIMES = 60.0 * 4.0 ** np.arange(6)


@dataclass(frozen=True)
class LeakRates:
    """The rates to try (kg/s), and the flammable volume of the jet at each rate (m³).

    The three axes are the rates, the cases of the design, and the rooms.
    """

    rates: Floats
    jet_volume: Number = 0.0


def leak_rates(
    design: DesignReader, leak: DesignReader, mass: Floats, gas: Gas
) -> LeakRates | None:
    """Return the rates of a leak of `mass` kg, or None if its description does not set a rate."""
    if leak.has("rate"):
        return LeakRates(leak.required("rate")[np.newaxis])
    if leak.has("duration"):
        return LeakRates((mass / leak.required("duration"))[np.newaxis])
    if leak.has("hole"):
        return _rates_through_hole(design, leak, gas)
    preset = preset_of(leak)
    if "rate" in preset:
        return LeakRates(np.full((1, 1, 1), preset_value(leak, "rate")))
    if "duration" in preset:
        return LeakRates((mass / preset_value(leak, "duration"))[np.newaxis])
    return None


def _rates_through_hole(design: DesignReader, leak: DesignReader, gas: Gas) -> LeakRates:
    """Return the rate of vapour, three rates of liquid, or all four if the phase is not given."""
    hole, coefficient, temperature = leak.all_required(
        "hole", "discharge_coefficient", "temperature"
    )
    phase = leak.text("phase")
    name = design.text("refrigerant.name") or ""
    fluxes = saturated_fluxes(name, temperature, leak.facts)
    if fluxes is None:
        leak.record_missing(
            "rate", f"The table of leak fluxes does not hold {name} at this temperature."
        )
        raise MissingInput
    tried = []
    if phase != "liquid":
        tried.append(fluxes.vapour)
    if phase != "vapour":
        middle = np.sqrt(fluxes.liquid_lower * fluxes.liquid_upper)
        tried += [fluxes.liquid_lower, middle, fluxes.liquid_upper]
    cite_model("jet decay", leak.facts)
    rates = np.array(tried) * coefficient * np.pi / 4 * hole**2
    # The jet of a liquid leak is taken to be that of a vapour leak with the same mass flow.
    diameter = np.sqrt(4 / np.pi * rates / fluxes.vapour)
    return LeakRates(rates, jet_volume(diameter, fluxes.throat_density, gas.lfl, gas.density))


@dataclass(frozen=True)
class Release:
    """The release of a leak on one protection branch.

    It has either `clouds` that are already known, or `scenarios` for the room model to solve, whose
    arrays had the given `shape`. `casing_time` is how long the equipment's casing is flammable (s).
    """

    branch: ProtectionBranch
    clouds: Clouds | None = None
    scenarios: Scenarios | None = None
    shape: tuple[int, ...] = ()
    jet_volume: Number = 0.0
    casing_time: Number = 0.0

    @property
    def at_means(self) -> Scenarios:
        """Return the scenarios of the first case, which has every input at its mean."""
        assert self.scenarios
        positions = np.arange(len(self.scenarios.area)).reshape(self.shape)
        return self.scenarios.only(positions[:, 0].ravel())


@dataclass(frozen=True)
class Releases:
    """The releases of one leak, with the name of the dispersion model and the rate of each variant."""

    model: str
    by_branch: list[Release]
    rates: Floats | None = None

    @property
    def variants(self) -> int:
        return 1 if self.rates is None else len(self.rates)


@dataclass(frozen=True)
class ReleasePlanner:
    """Plans the releases of one leak in some rooms, and adds its remarks to `notes`."""

    stage: Stage
    leak: DesignReader
    rooms: DesignReader
    notes: list[Note]

    @property
    def design(self) -> DesignReader:
        return self.stage.design

    def releases(self, has_casing_source: bool) -> Releases:
        """Return the releases by the design's dispersion model. Raise MissingInput if that cannot run."""
        if self.leak.has("flammable_volume") or self.leak.has("flammable_time"):
            return self._supplied_releases()
        gas = gas_of(self.design, with_ufl=False)
        model = self.design.text("risk.dispersion")
        mass = leaked_mass(self.design, self.leak)
        if gas is None:
            raise MissingInput
        tried = leak_rates(self.design, self.leak, mass, gas)
        if model == "two-strata":
            return self._two_strata_releases(mass, tried, gas)
        if tried is None:
            name = self.leak.names[0]
            text = f"{name} has no rate, so the worst of releases from 1 min to 17 h is used."
            self.notes.append(Note(text))
            tried = LeakRates(mass / _RELEASE_TIMES[:, None, None])
        return self._layers_releases(mass, tried, gas, has_casing_source)

    def _supplied_releases(self) -> Releases:
        """Return the cloud that the design itself gives."""
        time, volume = self.leak.all_required("flammable_time", "flammable_volume")
        cloud = uniform_cloud(time, volume, np.nan)
        return Releases("supplied", [Release(UNPROTECTED, cloud, casing_time=time)])

    def _two_strata_releases(self, mass: Floats, tried: LeakRates | None, gas: Gas) -> Releases:
        volume, ventilation = self.rooms.all_required("volume", "ventilation")
        if tried is None:
            name = self.leak.names[0]
            text = f"{name} has no rate, so the one that stays flammable longest is used."
            self.notes.append(Note(text))
            rooms = [strata.Room(*room) for room in zip(volume[0], ventilation[0], strict=True)]
            tried = LeakRates(np.array([[[worst_rate(mass[0, 0], room, gas) for room in rooms]]]))
        released = tried.rates * self._within_life(mass / tried.rates)
        found = strata.cloud(released, tried.rates, strata.Room(volume, ventilation), gas)
        if not found.flammable_time[:, 0].max(axis=0).all():
            self.notes.append(no_cloud := note("two-strata finds no cloud"))
            self.leak.record_missing("flammable_volume", no_cloud.text)
            self.leak.record_missing("flammable_time", no_cloud.text)
            raise MissingInput
        self.notes.append(note("two-strata validation"))
        if self.stage.has_own_room or not self.rooms.required("machinery_room").all():
            self.notes.append(note("two-strata elsewhere"))
        if not ventilation[0].all():
            self.notes.append(note("two-strata without ventilation"))
        time = found.flammable_time
        cloud = uniform_cloud(time, found.flammable_volume, found.flammable_volume * found.peak)
        cloud = replace(cloud, layer_volume=found.reached_volume)
        return Releases("two-strata", [Release(UNPROTECTED, cloud, casing_time=time)], tried.rates)

    def _layers_releases(
        self, mass: Floats, tried: LeakRates, gas: Gas, has_casing_source: bool
    ) -> Releases:
        room = read_rooms(self.stage, self.leak, self.rooms, gas, self.notes)
        is_enclosed = self.stage.is_use_in("ventilated-enclosure")
        exhaust: Floats = np.zeros((1, 1))
        branches = [UNPROTECTED]
        if self.stage.name == USE:
            exhaust = self.rooms.required("exhaust")
            branches = protection_branches(self.design, bool(exhaust[0].any()), is_enclosed)

        heights = release_heights(self.stage, self.rooms, room["height"])
        rates = tried.rates.repeat(len(heights), axis=0)
        jet_volume = np.broadcast_to(tried.jet_volume, tried.rates.shape).repeat(len(heights), 0)
        heights, flow = np.tile(heights, (len(tried.rates), 1, 1)), rates / gas.density
        releases = []
        for branch in branches:
            time = self._within_life(self._released_mass(branch, mass, rates) / rates)
            release = Release(branch, jet_volume=jet_volume)
            is_extracted = is_enclosed and branch.fans
            if has_casing_source:
                in_casing = self._casing_time(flow, time, gas, is_extracted)
                release = replace(release, casing_time=in_casing)
            if branch.fans:
                self.notes.append(note("ventilation credit"))
            if is_extracted:
                # The enclosure's fan removes the gas, so none of it reaches the room.
                release = replace(release, clouds=uniform_cloud(np.zeros(1), 0.0, 0.0))
            else:
                inputs = with_fans(room, self.design, branch, exhaust)
                inputs = inputs | {"release_height": heights, "gas_flow": flow, "leak_time": time}
                shape = np.broadcast_shapes(*map(np.shape, inputs.values()))
                release = replace(release, scenarios=Scenarios.of(**inputs), shape=shape)
            releases.append(release)
        return Releases("layers", releases, rates)

    def _released_mass(self, branch: ProtectionBranch, mass: Floats, rates: Floats) -> Floats:
        """Return the mass that escapes.

        Working valves limit it to the larger of the releasable charge and what leaks before detection.
        """
        if not branch.valves:
            return mass
        releasable, _ = self.rooms.design_for_items().all_required(
            "mitigation.releasable_charge", "mitigation.time_to_detect"
        )
        return np.minimum(mass, np.maximum(releasable, rates * time_to_detect(self.design)))

    def _within_life(self, time: Floats) -> Floats:
        """Cut the time of a leak to the life of the product, or to the longest life if that is unknown."""
        if self.design.has("risk.life"):
            life = self.design.unrecorded().required("risk.life")
            return (
                np.minimum(time, self.design.required("risk.life")) if (time > life).any() else time
            )
        is_cut = bool((time > constant("longest life")).any())
        return np.minimum(time, constant("longest life", self.design.facts if is_cut else None))

    def _casing_time(self, flow: Floats, time: Floats, gas: Gas, is_extracted: bool) -> Floats:
        """Return how long the casing is flammable. One of unknown size is flammable from the start."""
        if not (is_extracted or self.design.has("enclosure.volume")):
            return time + HORIZON
        self.notes.append(note("ventilation credit"))
        airflow = self.design.required("enclosure.airflow") if is_extracted else 0.0
        volume = self.design.required("enclosure.volume")
        return enclosure_time(flow, time, volume, airflow, gas.lfl, gas.ufl)


def leaked_mass(design: DesignReader, leak: DesignReader) -> Floats:
    """Return the mass that a leak releases if nothing stops it."""
    return leak.required("mass") if leak.has("mass") else design.required(CHARGE)
