"""Results as JSON. The keys are public; docs/reports.md lists them."""

import json
from dataclasses import asdict
from typing import Any

from checker.engine.results import Assessment, Result
from checker.engine.risk_results import LeakResult, RiskResult, TreeResult
from checker.language.facts import Fact, Reading
from checker.report.view import DISCLAIMER
from checker.report.wording import reading_text, substituted_text
from checker.units.dimensions import FREQUENCY, MASS_FLOW, TIME, VOLUME, Dimension
from checker.units.display import as_json
from checker.units.quantities import Quantity
from checker.version import __version__

Json = dict[str, Any]


def dumps(data: Any) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def quantity(value: float | None, dimension: Dimension) -> Json | None:
    return None if value is None else as_json(Quantity(value, dimension))


def report_json(assessment: Assessment) -> Json:
    return {
        "format": 1,
        "version": __version__,
        "name": assessment.name,
        "verdict": str(assessment.verdict),
        "provisional": assessment.provisional,
        "strict": assessment.strict,
        "standards": [
            {
                "id": pack.id,
                "standard": pack.standard,
                "edition": pack.edition,
                "verdict": str(assessment.verdict_of(pack)),
                "not_covered": [asdict(omission) for omission in pack.not_covered],
            }
            for pack in assessment.packs
        ],
        "results": [_result(result, assessment.units) for result in assessment.results],
        "risk": risk_json(assessment.risk) if assessment.risk else None,
        "assumptions": [fact_json(fact) for fact in assessment.assumptions],
        "unconfirmed": [{"standard": id_} | fact_json(f) for id_, f in assessment.unconfirmed],
        "overrides": [
            {"standard": pack.id}
            | {key: getattr(o, key) for key in ("name", "before", "after", "source")}
            for pack in assessment.packs
            for o in pack.overrides
        ],
        "warnings": list(assessment.warnings),
        "disclaimer": DISCLAIMER,
    }


def _result(result: Result, units: str) -> Json:
    comparison = result.comparison
    return {
        "rule": result.rule,
        "standard": result.standard,
        "clause": result.clause,
        "title": result.title,
        "tags": list(result.tags),
        "subject": result.subject,
        "outcome": str(result.outcome),
        "basis": str(result.basis),
        "source": result.citation.source,
        "missing": result.missing,
        "values": {name: as_json(value) for name, value in result.values.items()},
        "margin": as_json(comparison.margin) if comparison else None,
        "route": result.route,
        "reason": result.reason or None,
        "confirm": result.confirm or None,
        "evidence": asdict(result.evidence) if result.evidence else None,
        "remedy": result.remedy or None,
        "passing_charge": as_json(result.passing_charge),
        "passing_area": as_json(result.passing_area),
        "working": [
            {
                "name": step.name,
                "formula": step.formula,
                "substituted": substituted_text(step, units),
                "result": reading_text(step.result, units),
            }
            for step in result.working
        ],
        "used": [fact_json(fact) for fact in result.facts if fact.kind not in ("missing", "fault")],
    }


def fact_json(fact: Fact) -> Json:
    cited = (
        {"source": fact.citation.source, "basis": str(fact.citation.basis)} if fact.citation else {}
    )
    return {
        "name": fact.name,
        "kind": fact.kind,
        "value": _reading(fact.reading),
        "note": fact.note,
    } | cited


def _reading(reading: Reading | None) -> Any:
    value = reading.value if reading else None
    return as_json(value) if isinstance(value, Quantity) else value


def risk_json(risk: RiskResult) -> Json:
    return {
        "model": risk.model,
        "ignition_frequency": quantity(risk.ignition_frequency, FREQUENCY),
        "at_least": quantity(risk.at_least, FREQUENCY),
        "stages": {
            stage.name: {"ignition_frequency": quantity(stage.ignition_frequency, FREQUENCY)}
            for stage in risk.stages
        },
        "states": _states(risk.tree) if risk.tree else {},
        "leaks": [_leak(leak) for leak in risk.leaks],
        "missing": list(dict.fromkeys(fact.name for fact in risk.missing)),
        "notes": list(risk.notes),
    }


def _states(tree: TreeResult) -> Json:
    from checker.report.tree_view import by_state

    return {
        state: {
            "fraction": share,
            "while_in_state": quantity(given * tree.scale, FREQUENCY),
            "ignition_frequency": quantity(share * given * tree.scale, FREQUENCY),
        }
        for state, share, given in by_state(tree.file, tree.analysis)
    }


def _leak(leak: LeakResult) -> Json:
    return {
        "name": leak.name,
        "stage": leak.stage,
        "space": leak.space,
        "model": leak.model,
        "frequency": quantity(leak.frequency, FREQUENCY),
        "rate": quantity(leak.rate, MASS_FLOW),
        "flammable_time": quantity(leak.flammable_time, TIME),
        "flammable_volume": quantity(leak.flammable_volume, VOLUME),
        "ignition_frequency": quantity(leak.ignition_frequency, FREQUENCY),
        "sources": [
            {"name": e.source, "ignition_frequency": quantity(e.ignition_frequency, FREQUENCY)}
            for e in leak.encounters
        ],
    }
