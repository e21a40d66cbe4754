"""Run the risk core on one design, with no rules and no verdict."""

from collections.abc import Iterator
from typing import Any

from checker.api.single import DesignSource, Folders, as_design, library_of
from checker.designs.checks import inputs_of
from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.report.blocks import Block, Text
from checker.report.formats.terminal import plain
from checker.report.json.result_json import fact_json, risk_json
from checker.report.naming import Names
from checker.report.sections.registers import assumption_table
from checker.report.sections.risk.risk_view import risk_view
from checker.risk.computed_fields import RiskFields

_MORE = "--verbose gives each leak and source, the band, the consequences and the assumptions."


class Risk:
    """The result of `assess_risk`."""

    def __init__(self, design: Design, library: Library) -> None:
        self._names = Names(library, design)
        self._risk = RiskFields(inputs_of(design, library), library).result(0)
        self._defaults = [fact for fact in self._risk.facts if fact.kind == "default"]

    @property
    def ignition_frequency(self) -> float | None:
        """The ignitions of one unit in a year, or None if an input is missing."""
        found = self.to_dict()["ignition_frequency"]
        return float(found["value"]) if found else None

    def to_dict(self) -> dict[str, Any]:
        return risk_json(self._risk) | {"assumptions": list(map(fact_json, self._defaults))}

    def to_text(self) -> str:
        return plain(self.parts(verbose=True))

    def parts(self, verbose: bool) -> Iterator[Block]:
        """Yield what the command prints. Unless it is `verbose`, that is a summary."""
        design = self._names.design
        units = design.text("units", "si")
        yield Text(design.text("name", design.location.file), "strong")
        yield risk_view(self._risk, units, self._names).section(verbose)
        yield assumption_table(self._defaults, units) if verbose else Text(_MORE)


def assess_risk(design: DesignSource, *, system: str = "", rules: Folders = ()) -> Risk:
    """Find the ignition frequency of a design, or of one `system` of a project."""
    library = library_of(rules)
    return Risk(as_design(design, library, system), library)
