"""Candidate refrigerants side by side, for `flamecheck compare`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.engine.results import LastDate
from checker.models.arrays import YEAR
from checker.packs.blends import gwp_regimes
from checker.report.blocks import Chart, Document, Section, Table, Text
from checker.report.charts.result_charts import ChartPanel, candidates_chart
from checker.report.sections.limits_view import limit_json, limit_text
from checker.report.sections.markets_view import ending_text, last_date_json, last_date_text
from checker.report.wording import LABELS, Json, attributes, frequency_text, quantity, quantity_text
from checker.studies.candidates import Candidate
from checker.units.dimensions import FREQUENCY, MASS, PRESSURE, TEMPERATURE
from checker.units.display import format_number, in_unit

CONVENTION = (
    "For a blend, the evaporating and condensing temperatures are dew points. Superheat counts from "
    "the dew point, and subcooling from the bubble point."
)
# This converts m³/J to cfm/ton. It is one ton of refrigeration in W, divided by one cfm in m³/s.
CFM_PER_TON = 3516.8528 / (0.3048**3 / 60)
# The unit of the suction flow with its factor from m³/J, and the unit of the pressures.
_CYCLE_UNITS = {"si": ("m³/h per kW", 3.6e6, "kPa(a)"), "ip": ("cfm/ton", CFM_PER_TON, "psia")}


def _risk(candidate: Candidate) -> float | None:
    if not (candidate.assessment and candidate.assessment.risk):
        return None
    return candidate.assessment.risk.ignition_frequency


def _risk_text(candidate: Candidate) -> str:
    if not (candidate.assessment and candidate.assessment.risk):
        return ""
    return frequency_text(_risk(candidate), candidate.assessment.risk.at_least)


def _verdict_text(candidate: Candidate) -> str:
    if not candidate.assessment:
        return ""
    verdict = LABELS[candidate.assessment.verdict].lower()
    return f"{verdict}, provisional" if candidate.assessment.provisional else verdict


def _timeline(candidate: Candidate) -> Sequence[LastDate]:
    return candidate.assessment.timeline if candidate.assessment else ()


def _gwp_text(gwp: float | None) -> str:
    if gwp is None:
        return "not known"
    return format_number(gwp, digits=5) if gwp else "0, as not listed"


def _last_day(found: LastDate) -> str:
    return "; ".join(filter(None, (last_date_text(found), ending_text(found))))


def _allowed_charge(candidate: Candidate, unit: str) -> float | None:
    if not (candidate.max_charge and candidate.max_charge.value):
        return None
    return in_unit(candidate.max_charge.value.value, unit)


@dataclass(frozen=True)
class CandidatesView:
    """A comparison of refrigerants as a document, a chart and JSON."""

    name: str
    units: str
    baseline: Candidate
    candidates: Sequence[Candidate]

    @property
    def _rows(self) -> list[tuple[str, Candidate]]:
        """Return each refrigerant with the name of its row. The baseline comes first."""
        others = [(each.refrigerant, each) for each in self.candidates if each is not self.baseline]
        return [(f"{self.baseline.refrigerant} (baseline)", self.baseline), *others]

    def document(self) -> Document:
        """Return the results for safety, markets and the cycle, with a row for each refrigerant."""
        cells = {"Safety": self._safety, "Markets": self._markets, "Cycle": self._cycle}
        tables = [
            Table.of(
                title, ({"Refrigerant": name} | row for name, c in self._rows if (row := of(c)))
            )
            for title, of in cells.items()
        ]
        blocks = [Chart(self.svg()), *tables, Section("Notes", list(map(Text, self._notes())))]
        return Document("Refrigerants compared", self.name, blocks)

    def _safety(self, candidate: Candidate) -> dict[str, str]:
        charge = quantity_text(candidate.charge, MASS, self.units)
        return {
            "Group": candidate.safety_group or "not known",
            "GWP": "not known" if candidate.gwp is None else format_number(candidate.gwp),
            "Charge": f"{charge} (kept)" if candidate.charge_kept else charge,
            "Allowed": limit_text(candidate.max_charge, self.units) if candidate.max_charge else "",
            "Verdict": _verdict_text(candidate),
            "Ignitions": _risk_text(candidate),
        }

    def _markets(self, candidate: Candidate) -> dict[str, str]:
        regimes = gwp_regimes().items()
        gwps = {f"GWP, {label}": _gwp_text(candidate.gwps.get(key)) for key, label in regimes}
        return gwps | {
            f"Last day, {each.standard}": _last_day(each) for each in _timeline(candidate)
        }

    def _cycle(self, candidate: Candidate) -> dict[str, str]:
        cycle, base = candidate.cycle, candidate is not self.baseline and self.baseline.cycle
        if not cycle:
            return {}
        flow, scale, pressure = _CYCLE_UNITS[self.units]
        return {
            "COP": f"{cycle.cop:.2f}",
            "Against baseline": f"{100 * (cycle.cop / base.cop - 1):+.1f} %" if base else "",
            f"Suction flow, {flow}": format_number(cycle.suction_flow * scale, digits=3),
            f"Suction, {pressure}": format_number(in_unit(cycle.suction_pressure, pressure)),
            f"Discharge, {pressure}": format_number(in_unit(cycle.discharge_pressure, pressure)),
            "Discharge": quantity_text(cycle.discharge_temperature, TEMPERATURE, self.units),
        }

    def _notes(self) -> Iterator[str]:
        """Yield the notes. A note that holds for several refrigerants is given once."""
        names_by_note: dict[str, list[str]] = {}
        for _, candidate in self._rows:
            for note in candidate.notes:
                names_by_note.setdefault(note, []).append(candidate.refrigerant)
        yield from (f"{', '.join(names)}: {note}" for note, names in names_by_note.items())
        if any(candidate.cycle for _, candidate in self._rows):
            yield CONVENTION

    def svg(self) -> str:
        """Draw the GWP, and each other quantity for which some refrigerant has a value."""
        names, candidates = zip(*self._rows, strict=True)
        unit = "lb" if self.units == "ip" else "kg"
        charges = [_allowed_charge(each, unit) for each in candidates]
        gwp = ChartPanel("GWP", [each.gwp for each in candidates])
        others = [
            ChartPanel(f"Allowed charge, {unit}", charges, "down"),
            ChartPanel(
                "Ignitions a year", [risk and risk * YEAR for risk in map(_risk, candidates)]
            ),
            ChartPanel("COP", [each.cycle and each.cycle.cop for each in candidates]),
        ]
        return candidates_chart(names, [gwp, *(panel for panel in others if any(panel.values))])

    def to_dict(self) -> Json:
        return {
            "name": self.name,
            "baseline": self._json(self.baseline),
            "candidates": list(map(self._json, self.candidates)),
            "convention": CONVENTION,
        }

    def _json(self, candidate: Candidate) -> Json:
        cycle = candidate.cycle
        base = self.baseline.cycle
        return {
            **attributes(candidate, "refrigerant", "safety_group", "gwp"),
            "gwp_by_regime": candidate.gwps,
            "timeline": list(map(last_date_json, _timeline(candidate))),
            "charge": quantity(candidate.charge, MASS),
            "charge_kept": candidate.charge_kept,
            "max_charge": candidate.max_charge and limit_json(candidate.max_charge.figure, MASS),
            "verdict": str(candidate.assessment.verdict) if candidate.assessment else None,
            "provisional": bool(candidate.assessment and candidate.assessment.provisional),
            "ignition_frequency": quantity(_risk(candidate), FREQUENCY),
            "cycle": cycle and cycle.kind,
            "cop": cycle and cycle.cop,
            "relative_cop": cycle.cop / base.cop if cycle and base else None,
            "suction_flow": cycle and {"value": cycle.suction_flow, "unit": "m3/J"},
            "suction_pressure": cycle and quantity(cycle.suction_pressure, PRESSURE),
            "discharge_pressure": cycle and quantity(cycle.discharge_pressure, PRESSURE),
            "discharge_temperature": cycle and quantity(cycle.discharge_temperature, TEMPERATURE),
            "notes": candidate.notes,
        }
