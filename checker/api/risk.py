"""Run the risk core on one design, with no rules and no verdict."""

from typing import Any

from checker.api.single import DesignSource, Folders, as_design, library_of
from checker.report.formats.console import plain
from checker.report.risk_report import RiskReport, risk_report


class Risk:
    """The result of `assess_risk`."""

    def __init__(self, report: RiskReport) -> None:
        self._report = report

    @property
    def ignition_frequency(self) -> float | None:
        """The ignitions of one unit in a year, or None if an input is missing."""
        found = self.to_dict()["ignition_frequency"]
        return float(found["value"]) if found else None

    def to_dict(self) -> dict[str, Any]:
        return self._report.to_dict()

    def to_text(self) -> str:
        return plain(self._report.parts())


def assess_risk(design: DesignSource, *, system: str = "", rules: Folders = ()) -> Risk:
    """Find the ignition frequency of a design, or of one `system` of a project."""
    library = library_of(rules)
    return Risk(risk_report(as_design(design, library, system), library))
