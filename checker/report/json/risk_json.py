"""The result of the risk model as JSON."""

from typing import TYPE_CHECKING

from checker.report.sections.risk.consequences_view import worst_consequences
from checker.report.sections.risk.record_view import record_json
from checker.report.wording import Json, attributes, quantity
from checker.risk.results import Band, Consequences, Credibility, LeakResult, RiskResult, TreeResult
from checker.units.dimensions import FREQUENCY, LENGTH, MASS, MASS_FLOW, PRESSURE, TIME, VOLUME

if TYPE_CHECKING:
    from checker.risk.imported_clouds import Comparison, Figures


def _yearly(frequency: float | None) -> Json | None:
    return quantity(frequency, FREQUENCY)


def risk_json(risk: RiskResult, threshold: float | None = None) -> Json:
    """Return the risk of a design.

    If the risk exceeds `threshold`, in 1/s, the result includes the smallest sets of measures that
    would meet it.
    """
    worst = worst_consequences(risk)
    smallest_sets = None
    if threshold is not None and risk.leaks and (risk.ignition_frequency or 0) > threshold:
        smallest_sets = [list(measures) for measures in risk.smallest_sets(threshold)]
    return {
        "model": risk.model,
        "ignition_frequency": _yearly(risk.ignition_frequency),
        "at_least": _yearly(risk.at_least),
        "stages": {
            stage.name: {"ignition_frequency": _yearly(stage.ignition_frequency)}
            for stage in risk.stages
        },
        "not_assessed": list(risk.not_assessed),
        "left_out": dict(risk.left_out),
        "credibility": _credibility(risk.credibility) if risk.credibility else None,
        "states": _states(risk.tree) if risk.tree else {},
        "leaks": [_leak(leak) for leak in risk.leaks],
        "band": _band(risk.band) if risk.band else None,
        "measures": {
            "without": {name: _yearly(total) for name, total in risk.without_measure.items()},
            "with": [
                {"add": list(extra), "ignition_frequency": _yearly(total)}
                for extra, total in risk.with_measures.items()
            ],
            "smallest_sets": smallest_sets,
        },
        "record": record_json(risk.record, risk.predictions, threshold) if risk.record else None,
        "consequences": _consequences(worst) if worst else None,
        "missing": list(dict.fromkeys(fact.name for fact in risk.missing)),
        "notes": list(risk.notes),
    }


def _states(tree: TreeResult) -> Json:
    from checker.report.sections.tree_view import by_state

    return {
        state: {
            "fraction": fraction,
            "while_in_state": _yearly(in_state * tree.scale),
            "ignition_frequency": _yearly(fraction * in_state * tree.scale),
        }
        for state, fraction, in_state in by_state(tree.file, tree.analysis)
    }


def _leak(leak: LeakResult) -> Json:
    return {
        **attributes(leak, "name", "stage", "space"),
        "model": leak.model or None,
        "frequency": _yearly(leak.frequency),
        "rate": quantity(leak.rate, MASS_FLOW),
        "release_height": quantity(leak.release_height, LENGTH),
        "flammable_time": quantity(leak.flammable_time, TIME),
        "flammable_volume": quantity(leak.flammable_volume, VOLUME),
        "flammable_volume_at_leak_end": quantity(leak.end_volume, VOLUME),
        "imported_clouds": [_imported_cloud(each) for each in leak.imported],
        "ignition_frequency": _yearly(leak.ignition_frequency),
        "branches": [
            {"name": b.name, "probability": b.probability, "ignition_chance": b.ignition_chance}
            for b in leak.branches
        ],
        "sources": [
            {"name": e.source, "ignition_frequency": _yearly(e.ignition_frequency)}
            for e in leak.encounters
        ],
    }


def _imported_cloud(comparison: "Comparison") -> Json:
    def figures(found: "Figures | None") -> Json | None:
        if found is None:
            return None
        return {
            "flammable_volume_at_leak_end": quantity(found.end_volume, VOLUME),
            "flammable_time": quantity(found.time, TIME),
            "volume_time": quantity(found.volume_time, VOLUME * TIME),
        }

    run = comparison.cloud.run
    return {
        "file": comparison.file,
        "used": not comparison.differences,
        "differences": list(comparison.differences),
        **attributes(run, "turbulence", "cells", "mass_error", "changed_files"),
        "imported": figures(comparison.imported),
        "room_model": figures(comparison.fast),
    }


def _credibility(found: Credibility) -> Json:
    return {
        "fast_leak_frequency": _yearly(found.fast_leak_frequency),
        "single_value_share": found.single_value_share,
        "single_values": list(found.single_values),
        "doubts": {doubt.value: list(names) for doubt, names in found.doubts.items()},
    }


def _band(band: Band) -> Json:
    return {
        "samples": band.samples,
        "seed": band.seed,
        "mean": _yearly(band.mean),
        "at_means": _yearly(band.at_means),
        "low": _yearly(band.low),
        "median": _yearly(band.median),
        "high": _yearly(band.high),
        "drivers": [
            {"input": d.name, "at_low": _yearly(d.at_low), "at_high": _yearly(d.at_high)}
            for d in band.drivers
        ],
    }


def _consequences(consequences: Consequences) -> Json:
    def pressure(value: float | None) -> Json | None:
        return quantity(value, PRESSURE.difference)

    return {
        "leak": consequences.leak,
        "upper_bounds": True,
        "propane_equivalent": quantity(consequences.mass, MASS),
        "overpressures": [
            {
                "place": blast.location,
                "closed": pressure(blast.closed),
                "vented": pressure(blast.vented),
                "outside": [
                    {"distance": quantity(distance, LENGTH), "overpressure": pressure(p)}
                    for distance, p in blast.outside
                ],
            }
            for blast in consequences.blasts
        ],
        "thermal_doses": [
            {
                "distance": quantity(distance, LENGTH),
                "dose": {"value": dose, "unit": "s*(W/m2)^(4/3)"},
            }
            for distance, dose in consequences.doses
        ],
        "death_chance": consequences.death_chance,
    }
