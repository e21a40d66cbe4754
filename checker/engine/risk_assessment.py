"""A design through the risk core: leak, cloud, encounter, frequency."""

from dataclasses import dataclass, field, replace

from checker.engine.frames import Frame
from checker.engine.readings import Record
from checker.engine.risk_results import Encounter, LeakResult, RiskResult, StageResult
from checker.engine.room_gas import gas_of, worst_rate
from checker.engine.tree_risk import assess_by_tree, tree_path
from checker.risk import strata
from checker.risk.encounter import Source, spatial_encounter, temporal_encounter

_NO_CLOUD = (
    "The two-strata model finds no cloud, but it sees neither floor layers nor plumes, so that is "
    "not zero risk. Give flammable_volume and flammable_time from CFD or a test."
)
_STRATA_LIMITS = (
    "The two-strata model was checked for machinery rooms only. It sees neither floor layers nor "
    "plumes, which can outlast the cloud that it finds."
)


def assess_risk(frame: Frame) -> RiskResult:
    design = Record(frame)
    run = _Run(design)
    model = design.text("risk.model") or ""
    if design.quietly().flag("refrigerant.flammable") is False:
        design.flag("refrigerant.flammable")
        notes = ("The refrigerant is not flammable, so no leak of it can ignite.",)
        return RiskResult(model, 0.0, 0.0, (), (), tuple(design.facts), notes, False)

    if path := tree_path(frame.inputs.batch.design(0)):
        return assess_by_tree(design, path)
    leaks = [run.leak(leak, "use") for leak in design.items("risk.stages.use.leaks")]
    at_least = sum(leak.at_least for leak in leaks)
    complete = bool(leaks) and all(leak.ignition_frequency is not None for leak in leaks)
    total = at_least if complete else None
    return RiskResult(
        model=model,
        ignition_frequency=total,
        at_least=at_least,
        stages=(StageResult("use", total, at_least),),
        leaks=tuple(leaks),
        facts=tuple(design.facts),
        notes=tuple(run.notes),
        outside_checked_range=_STRATA_LIMITS in run.notes,
    )


@dataclass(frozen=True)
class _Run:
    design: Record
    notes: dict[str, None] = field(default_factory=dict)

    def leak(self, leak: Record, stage: str) -> LeakResult:
        """The leak in its own space or, where it names none, in the worst of them."""
        supplied = leak.has("flammable_volume") or leak.has("flammable_time")
        model = "supplied" if supplied else "two-strata"
        blank = LeakResult(leak.name, stage, None, leak.number("frequency"), model)
        spaces = [space for space in self.design.items("spaces") if _is_in(leak, space)]
        results = [self._in_space(blank, leak, space) for space in spaces]
        worst = max(results, key=lambda result: result.at_least, default=blank)
        if any(result.ignition_frequency is None for result in results):
            return replace(worst, ignition_frequency=None)
        return worst

    def _in_space(self, result: LeakResult, leak: Record, space: Record) -> LeakResult:
        result = replace(result, space=space.name)
        if result.model == "supplied":
            time, volume = leak.number("flammable_time"), leak.number("flammable_volume")
            result = replace(result, flammable_time=time, flammable_volume=volume)
        else:
            result = self._with_strata_cloud(result, leak, space)
        sources, complete = self._sources(space)
        room, time, volume = space.number("volume"), result.flammable_time, result.flammable_volume
        if result.frequency is None or room is None or time is None or volume is None:
            return result

        spatial = float(spatial_encounter(volume, room))
        temporal = {
            name: float(temporal_encounter(source, time)) for name, source in sources.items()
        }
        # One leak ignites once at most, however many sources it meets.
        scale = result.frequency * spatial / max(1.0, spatial * sum(temporal.values()))
        encounters = tuple(
            Encounter(name, chance, scale * chance) for name, chance in temporal.items()
        )
        total = sum(encounter.ignition_frequency for encounter in encounters)
        result = replace(result, spatial=spatial, encounters=encounters, at_least=total)
        return replace(result, ignition_frequency=total if complete else None)

    def _with_strata_cloud(self, result: LeakResult, leak: Record, space: Record) -> LeakResult:
        charge, gas = self.design.number("equipment.charge"), gas_of(self.design)
        volume, ventilation = space.number("volume"), space.number("ventilation")
        if charge is None or gas is None or volume is None or ventilation is None:
            return result
        room = strata.Room(volume, ventilation)
        rate = leak.number("rate") if leak.has("rate") else None
        if leak.has("duration"):
            rate = charge / (leak.number("duration") or 0.0)
        if rate is None:
            rate = worst_rate(charge, room, gas)
            self.notes[
                f"{result.name} has no rate, so the one that stays flammable longest is used."
            ] = None

        cloud = strata.cloud(charge, rate, room, gas)
        if cloud.flammable_time == 0:
            leak.lacks("flammable_volume", _NO_CLOUD)
            leak.lacks("flammable_time", _NO_CLOUD)
            self.notes[_NO_CLOUD] = None
            return replace(result, rate=rate)
        if not space.flag("machinery_room"):
            self.notes[_STRATA_LIMITS] = None
        if not ventilation:
            self.notes[
                f"{space.name} has no ventilation, so it is given one air change a year."
            ] = None
        time, volume = float(cloud.flammable_time), float(cloud.flammable_volume)
        return replace(result, rate=rate, flammable_time=time, flammable_volume=volume)

    def _sources(self, space: Record) -> tuple[dict[str, Source], bool]:
        """The space's sources that are fully described, and whether that is all of them."""
        sources, complete = {}, True
        for source in self.design.items("ignition_sources"):
            if not _is_in(source, space) or (presence := source.number("presence")) == 0:
                continue
            operations, duration = source.number("operations"), source.number("duration")
            if presence is None or operations is None or duration is None:
                complete = False
            else:
                sources[source.name] = Source(presence, operations, duration)
        if complete and not sources and self.design.has("ignition_sources"):
            note = f"No source is present in {space.name}. That is not zero risk: list those to expect."
            self.design.lacks("ignition_sources", note)
        return sources, complete and bool(sources)


def _is_in(item: Record, space: Record) -> bool:
    """An item that names no space may be in any."""
    return not item.has("space") or item.text("space") == space.quietly().text("name")
