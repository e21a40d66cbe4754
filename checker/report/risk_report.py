"""The risk of one design by itself, as text and as JSON."""

from collections.abc import Iterator
from dataclasses import dataclass

from rich.console import RenderableType

from checker.designs.checks import inputs_of
from checker.inputs.designs import Design
from checker.language.facts import Fact
from checker.packs.library import Library
from checker.report.formats.console import table, text
from checker.report.formats.terminal import risk_parts
from checker.report.json.json_values import Json
from checker.report.json.result_json import fact_json
from checker.report.json.risk_json import risk_json
from checker.report.naming import Names
from checker.report.sections.risk.risk_view import risk_view
from checker.report.view import assumption_table
from checker.risk.computed_fields import RiskFields
from checker.risk.results import RiskResult


@dataclass(frozen=True)
class RiskReport:
    design: Design
    risk: RiskResult
    library: Library

    @property
    def _defaults(self) -> list[Fact]:
        return [fact for fact in self.risk.facts if fact.kind == "default"]

    def to_dict(self) -> Json:
        return risk_json(self.risk) | {"assumptions": list(map(fact_json, self._defaults))}

    def parts(self, verbose: bool = True) -> Iterator[RenderableType]:
        """Yield what to print on a terminal. Unless it is `verbose`, that is a summary."""
        units = self.design.text("units", "si")
        yield text(self.design.text("name", self.design.location.file), "bold")
        yield from risk_parts(
            risk_view(self.risk, units, Names(self.library, self.design)), verbose
        )
        if verbose:
            yield from table(assumption_table(self._defaults, units))
        else:
            yield text(
                "\n--verbose gives each leak and source, the band, the consequences and the assumptions."
            )


def risk_report(design: Design, library: Library) -> RiskReport:
    """Run the risk core."""
    return RiskReport(design, RiskFields(inputs_of(design, library), library).result(0), library)
