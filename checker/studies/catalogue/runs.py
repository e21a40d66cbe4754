"""A run is the work of checking many designs, whether they come from a table or from files."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.distributions import Indices
from checker.engine.assess import unused_folders
from checker.engine.evidence.matching import evidence_for
from checker.engine.pack_choice import outdated_laws
from checker.evaluation.field_values import Inputs
from checker.inputs.field_paths import CHARGE, FLOOR_AREA
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT, MARKET_BAN, Pack
from checker.problems import InputError
from checker.search.assessing import last_dates
from checker.search.limits import batch_search, limit_figures
from checker.search.trials import Trials
from checker.studies.catalogue.blocks import Block
from checker.studies.catalogue.reading import TableReading
from checker.studies.catalogue.screening import screen


@dataclass(frozen=True)
class Job:
    """The settings of a run.

    `standards` replace the designs' own. `warnings` grows while the designs are checked.
    """

    library: Library
    standards: Sequence[str]
    strict: bool
    warnings: dict[str, None] = field(default_factory=dict)
    # The allowed charge and the least area are searched for a run of up to this many designs.
    max_searched: float = 0

    def for_run_of(self, size: int, packs: Sequence[Pack]) -> "Job":
        """Return the job for a run of this size. It searches the limits of every design, or of none."""
        if not (self.max_searched and any(pack.has_tag(CHARGE_LIMIT) for pack in packs)):
            return replace(self, max_searched=0)
        if size > self.max_searched:
            remark = 'For so many rows, only "flamecheck limits" finds the allowed charges and least areas.'
            self.warnings[remark] = None
        return replace(self, max_searched=self.max_searched if size <= self.max_searched else 0)

    def check(self, inputs: Inputs, packs: Sequence[Pack], block: Block, rows: Indices) -> None:
        """Check designs that share their standards and evidence, and record the results.

        If the batch raises an error, each design is checked alone, so that a bad one spoils no
        other.
        """
        design = inputs.batch.design(0)
        try:
            evidence = evidence_for(design, self.library, packs)
            block.record(
                rows, screened := screen(inputs, self.library, packs, evidence, self.strict)
            )
            self.warnings.update(dict.fromkeys([*evidence.warnings, *screened.warnings]))
            for law in (pack for pack in packs if pack.has_tag(MARKET_BAN)):
                block.record_last_dates(rows, last_dates(inputs, self.library, law, evidence))
            if self.max_searched:
                search = batch_search(inputs.batch, self.library, packs)
                cases = Trials.of_designs(len(rows))
                block.allowed_charges[rows] = limit_figures(search, cases, CHARGE)
                block.least_areas[rows] = limit_figures(search, cases, FLOOR_AREA)
        except InputError as error:
            if len(rows) == 1:
                block.refuse(int(rows[0]), one_line(error))
            else:
                for position in range(len(rows)):
                    alone = Inputs(inputs.batch.single(position), inputs.refrigerants)
                    self.check(alone, packs, block, rows[position : position + 1])
        remarks = (*outdated_laws(packs, inputs.batch.date), *unused_folders(self.library, packs))
        self.warnings.update(dict.fromkeys([*design.remarks, *remarks]))


def one_line(error: InputError) -> str:
    """Return the first errors as one line, for a cell of the results."""
    return " | ".join(map(str, error.problems[:20]))


@dataclass(frozen=True)
class Run:
    """A run that is ready to start. `blocks` does the work.

    `origin` is "row" or "file". `header` names the cells of the blocks. `readings` says how each
    table was read, and `unread` names the parts of the file that may hold designs, and were not
    checked. `separator` and `decimal` are the table's own.
    """

    packs: Sequence[Pack]
    origin: str
    header: Sequence[str]
    has_risk: bool
    is_ascii: bool
    blocks: Callable[[], Iterator[Block]]
    readings: Sequence[TableReading] = ()
    unread: Sequence[str] = ()
    separator: str = ""
    decimal: Callable[[], str] = lambda: "."
    # Whether the blocks have the limits of each design, and the system of units in which to show them.
    has_limits: bool = False
    units: str = "si"

    @property
    def standards(self) -> list[Pack]:
        """Return the packs without the companions, which come last and get no columns."""
        return [pack for pack in self.packs if not pack.is_companion]

    @property
    def laws(self) -> list[str]:
        """Return the ids of the packs under which a design has a last lawful date."""
        return [pack.id for pack in self.packs if pack.has_tag(MARKET_BAN)]
