"""Candidate refrigerants side by side, for `flamecheck compare`."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rich.console import RenderableType

from checker.engine.results import LastDate
from checker.models.arrays import YEAR
from checker.packs.blends import gwp_regimes
from checker.report.charts.candidates_chart import ChartPanel, candidates_chart
from checker.report.formats.console import table, text
from checker.report.json.json_values import Json, quantity
from checker.report.sections.limits_view import limit_json, limit_text
from checker.report.sections.markets_view import ending_text, last_date_json, last_date_text
from checker.report.text_table import Table
from checker.report.wording import LABELS, frequency_text, quantity_text
from checker.studies.candidates import Candidate
from checker.units.dimensions import FREQUENCY, MASS, PRESSURE, TEMPERATURE
from checker.units.display import format_number, in_unit

CONVENTION = (
    "For a blend, the evaporating and condensing temperatures are dew points. Superheat counts from "
    "the dew point, and subcooling from the bubble point."
)
# This converts m³/J to cfm/ton. It is one ton of refrigeration in W, divided by one cfm in m³/s.
CFM_PER_TON = 3516.8528 / (0.3048**3 / 60)


def _risk(candidate: Candidate) -> float | None:
    if not (candidate.assessment and candidate.assessment.risk):
        return None
    return candidate.assessment.risk.ignition_frequency


def _yearly_risk(candidate: Candidate) -> float | None:
    risk = _risk(candidate)
    return None if risk is None else risk * YEAR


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
    return (
        "not known" if gwp is None else format_number(gwp, digits=5) if gwp else "0, as not listed"
    )


def _last_day(found: LastDate) -> str:
    return "; ".join(filter(None, (last_date_text(found), ending_text(found))))


def _allowed_charge(candidate: Candidate, unit: str) -> float | None:
    if not (candidate.max_charge and candidate.max_charge.value):
        return None
    return in_unit(candidate.max_charge.value.value, unit)


@dataclass(frozen=True)
class CandidatesView:
    """A comparison of refrigerants as tables, terminal text, a chart and JSON."""

    name: str
    units: str
    baseline: Candidate
    candidates: Sequence[Candidate]

    @property
    def _rows(self) -> list[tuple[str, Candidate]]:
        """Return each refrigerant with the name of its row. The baseline comes first."""
        others = [
            (candidate.refrigerant, candidate)
            for candidate in self.candidates
            if candidate is not self.baseline
        ]
        return [(f"{self.baseline.refrigerant} (baseline)", self.baseline), *others]

    def tables(self) -> list[Table]:
        """Return the tables of the results for safety, for the markets and for the cycle."""
        return [self._safety_table(), self._markets_table(), self._cycle_table()]

    def _markets_table(self) -> Table:
        timelines = [{each.standard: each for each in _timeline(c)} for _, c in self._rows]
        laws, regimes = list({law: None for own in timelines for law in own}), gwp_regimes()
        rows = [
            [
                name,
                *(_gwp_text(candidate.gwps.get(r)) for r in regimes),
                *(_last_day(own[law]) if law in own else "" for law in laws),
            ]
            for (name, candidate), own in zip(self._rows, timelines, strict=True)
        ]
        columns = [
            *(f"GWP, {label}" for label in regimes.values()),
            *(f"Last day, {law}" for law in laws),
        ]
        return Table("Markets", ["Refrigerant", *columns], rows)

    def _safety_table(self) -> Table:
        rows = []
        for name, candidate in self._rows:
            charge = quantity_text(candidate.charge, MASS, self.units)
            rows.append(
                [
                    name,
                    candidate.safety_group or "not known",
                    "not known" if candidate.gwp is None else format_number(candidate.gwp),
                    f"{charge} (kept)" if candidate.charge_kept else charge,
                    limit_text(candidate.max_charge, self.units) if candidate.max_charge else "",
                    _verdict_text(candidate),
                    _risk_text(candidate),
                ]
            )
        columns = ["Refrigerant", "Group", "GWP", "Charge", "Allowed", "Verdict", "Ignitions"]
        return Table("Safety", columns, rows)

    def _cycle_table(self) -> Table:
        flow_unit, flow_scale = (
            ("cfm/ton", CFM_PER_TON) if self.units == "ip" else ("m³/h per kW", 3.6e6)
        )
        pressure_unit = "psia" if self.units == "ip" else "kPa(a)"
        rows = []
        for name, candidate in self._rows:
            cycle = candidate.cycle
            if not cycle:
                continue
            change = ""
            if self.baseline.cycle and candidate is not self.baseline:
                change = f"{100 * (cycle.cop / self.baseline.cycle.cop - 1):+.1f} %"
            rows.append(
                [
                    name,
                    f"{cycle.cop:.2f}",
                    change,
                    format_number(cycle.suction_flow * flow_scale, digits=3),
                    format_number(in_unit(cycle.suction_pressure, pressure_unit)),
                    format_number(in_unit(cycle.discharge_pressure, pressure_unit)),
                    quantity_text(cycle.discharge_temperature, TEMPERATURE, self.units),
                ]
            )
        columns = [
            "Refrigerant",
            "COP",
            "Against baseline",
            f"Suction flow, {flow_unit}",
            f"Suction, {pressure_unit}",
            f"Discharge, {pressure_unit}",
            "Discharge",
        ]
        return Table("Cycle", columns, rows)

    @property
    def notes(self) -> list[str]:
        """Return the notes. A note that holds for several refrigerants is given once."""
        names_by_note: dict[str, list[str]] = {}
        for _, candidate in self._rows:
            for note in candidate.notes:
                names_by_note.setdefault(note, []).append(candidate.refrigerant)
        lines = [f"{', '.join(names)}: {note}" for note, names in names_by_note.items()]
        if any(candidate.cycle for _, candidate in self._rows):
            lines.append(CONVENTION)
        return lines

    def parts(self) -> Iterator[RenderableType]:
        """Yield what to print on a terminal."""
        yield text(self.name, "bold")
        for content in self.tables():
            yield from table(content)
        yield from map(text, ["", *self.notes])

    def svg(self) -> str:
        """Draw the GWP, and each other quantity for which some refrigerant has a value."""
        names = [name for name, _ in self._rows]
        candidates = [candidate for _, candidate in self._rows]
        unit = "lb" if self.units == "ip" else "kg"
        gwp = ChartPanel("GWP", [candidate.gwp for candidate in candidates])
        others = [
            ChartPanel(
                f"Allowed charge, {unit}",
                [_allowed_charge(candidate, unit) for candidate in candidates],
                "down",
            ),
            ChartPanel("Ignitions a year", [_yearly_risk(candidate) for candidate in candidates]),
            ChartPanel(
                "COP",
                [candidate.cycle.cop if candidate.cycle else None for candidate in candidates],
            ),
        ]
        return candidates_chart(names, [gwp, *(panel for panel in others if any(panel.values))])

    def as_json(self) -> Json:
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
            "refrigerant": candidate.refrigerant,
            "safety_group": candidate.safety_group,
            "gwp": candidate.gwp,
            "gwp_by_regime": candidate.gwps,
            "timeline": list(map(last_date_json, _timeline(candidate))),
            "charge": quantity(candidate.charge, MASS),
            "charge_kept": candidate.charge_kept,
            "max_charge": limit_json(candidate.max_charge, MASS) if candidate.max_charge else None,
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
