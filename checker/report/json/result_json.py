"""The result of a check and of the risk model as JSON. The keys are public; docs/reports.md lists them."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from checker.engine.results import Assessment, Result
from checker.inputs.writing import design_data
from checker.language.facts import Fact, Reading
from checker.packs.library import Library
from checker.report.blocks import DISCLAIMER
from checker.report.json.saved_report import (
    data_digest,
    inputs_digest,
    report_digest,
    rules_digest,
    user_files,
)
from checker.report.sections.fixes_view import fix_json
from checker.report.sections.limits_view import schedule_json
from checker.report.sections.markets_view import markets_json
from checker.report.sections.risk.record_view import record_json
from checker.report.sections.risk.risk_view import threshold_of, worst_consequences
from checker.report.wording import Json, attributes, quantity, reading_text, substituted_text
from checker.risk.results import Band, Consequences, Credibility, LeakResult, RiskResult, TreeResult
from checker.units.dimensions import FREQUENCY, LENGTH, MASS, MASS_FLOW, PRESSURE, TIME, VOLUME
from checker.units.display import as_json
from checker.units.quantities import Quantity
from checker.version import __version__

if TYPE_CHECKING:
    from checker.risk.imported_clouds import Comparison, Figures


def report_json(assessment: Assessment, library: Library, date: str, assessor: str) -> Json:
    """Return the result together with its inputs and hashes, which `flamecheck verify` can check."""
    report: Json = result_json(assessment) | {
        "date": date,
        "assessor": assessor or None,
        "seed": assessment.seed,
        "inputs": design_data(assessment.design, library.fields),
        "files": user_files(assessment.design),
    }
    report["hashes"] = {
        "inputs": inputs_digest(report),
        "rules": {pack.id: rules_digest(library, pack.id) for pack in assessment.packs},
        "data": data_digest(),
    }
    report["hashes"]["report"] = report_digest(report)
    return report


def result_json(assessment: Assessment) -> Json:
    """Return everything that follows from the inputs and the rules.

    `report_json` adds what is needed to compute the result again.
    """
    return {
        "format": 1,
        "version": __version__,
        "name": assessment.name,
        "verdict": str(assessment.verdict),
        "design_verdict": str(assessment.design_verdict),
        "provisional": assessment.provisional,
        "strict": assessment.strict,
        "standards": [
            {
                **attributes(pack, "id", "standard", "edition"),
                "verdict": str(assessment.verdict_of(pack)),
                "not_covered": [asdict(omission) for omission in pack.not_covered],
            }
            for pack in assessment.packs
        ],
        "results": [_result(result, assessment.units) for result in assessment.results],
        "risk": _risk(assessment),
        "sums": _sums(assessment),
        "systems": [
            {
                "name": each.name,
                "verdict": str(each.verdict),
                "risk": _risk(each),
                "sums": _sums(each),
            }
            for each in assessment.systems
        ],
        "schedule": schedule_json(assessment),
        **markets_json(assessment),
        "assumptions": [fact_json(fact) for fact in assessment.assumptions],
        "unconfirmed": [{"standard": id_} | fact_json(f) for id_, f in assessment.unconfirmed],
        "overrides": [
            {"standard": pack.id} | attributes(override, "name", "before", "after", "source")
            for pack in assessment.packs
            for override in pack.overrides
        ],
        "confirmations": [
            {
                "standard": pack.id,
                "name": check.item,
                "right_value": check.right_value or None,
                **attributes(check, "by", "date", "edition"),
            }
            for pack, check, _ in assessment.confirmations
        ],
        "unused": list(assessment.unused),
        "warnings": list(assessment.warnings),
        "disclaimer": DISCLAIMER,
    }


def _risk(assessment: Assessment) -> Json | None:
    return risk_json(assessment.risk, threshold_of(assessment.results)) if assessment.risk else None


def _sums(assessment: Assessment) -> list[Json]:
    return [
        {
            "field": each.path,
            "subject": each.subject,
            "value": _reading(each.total),
            "terms": [{"name": name, "value": _reading(value)} for name, value in each.terms],
        }
        for each in assessment.sums
    ]


def _result(result: Result, units: str) -> Json:
    comparison = result.comparison
    return {
        **attributes(result, "rule", "standard", "clause", "title", "tags", "system", "subject"),
        "outcome": str(result.outcome),
        "basis": str(result.basis),
        "source": result.citation.source,
        "missing": result.missing,
        "values": {name: as_json(value) for name, value in result.values.items()},
        "margin": as_json(comparison.margin) if comparison else None,
        "compared": comparison.name if comparison else None,
        "route": result.route,
        "reason": result.reason or None,
        "confirm": result.confirm or None,
        "evidence": result.evidence.as_data() if result.evidence else None,
        "remedy": result.remedy or None,
        "passing_charge": as_json(result.passing_charge),
        "passing_area": as_json(result.passing_area),
        "fixes": list(map(fix_json, result.fixes)),
        "working": [
            {
                "name": step.name,
                "formula": step.formula,
                "substituted": substituted_text(step, units),
                "result": reading_text(step.result, units),
            }
            for step in result.working
        ],
        "used": [fact_json(fact) for fact in result.facts if not fact.explains_unknown],
    }


def fact_json(fact: Fact) -> Json:
    """Return a value that a rule used, with its source and basis if it is cited."""
    data = {
        "name": fact.name,
        "kind": fact.kind,
        "value": _reading(fact.reading),
        "note": fact.note,
    }
    if fact.citation:
        data["source"] = fact.citation.source
        data["basis"] = str(fact.citation.basis)
    return data


def _reading(reading: Reading | None) -> Any:
    value = reading.value if reading else None
    return as_json(value) if isinstance(value, Quantity) else value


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
