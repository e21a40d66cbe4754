"""The result of a check as JSON. The keys are public; docs/reports.md lists them."""

from dataclasses import asdict
from typing import Any

from checker.engine.results import Assessment, Result
from checker.language.facts import Fact, Reading
from checker.report.blocks import DISCLAIMER
from checker.report.json.risk_json import risk_json
from checker.report.sections.fixes_view import fix_json
from checker.report.sections.limits_view import schedule_json
from checker.report.sections.markets_view import markets_json
from checker.report.sections.risk.risk_view import threshold_of
from checker.report.wording import Json, attributes, reading_text, substituted_text
from checker.units.display import as_json
from checker.units.quantities import Quantity
from checker.version import __version__


def result_json(assessment: Assessment) -> Json:
    """Return everything that follows from the inputs and the rules.

    `saved_report.report_json` adds what is needed to compute the result again.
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
