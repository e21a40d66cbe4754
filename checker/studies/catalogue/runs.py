"""A run is the work of checking many designs, whether they come from a table or from files."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from checker.distributions import Indices
from checker.engine.assess import unused_folders
from checker.engine.evidence.matching import evidence_for
from checker.evaluation.field_values import Inputs
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.problems import InputError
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

    def check(self, inputs: Inputs, packs: Sequence[Pack], block: Block, rows: Indices) -> None:
        """Check designs that share their standards and evidence, and record the results.

        If the batch raises an error, each design is checked alone, so that a bad one spoils no
        other.
        """
        design = inputs.batch.design(0)
        try:
            evidence = evidence_for(design, self.library, packs)
            block.record(rows, screen(inputs, self.library, packs, evidence, self.strict))
            self.warnings.update(dict.fromkeys(evidence.warnings))
        except InputError as error:
            if len(rows) == 1:
                block.refuse(int(rows[0]), one_line(error))
            else:
                for position in range(len(rows)):
                    alone = Inputs(inputs.batch.single(position), inputs.refrigerants)
                    self.check(alone, packs, block, rows[position : position + 1])
        self.warnings.update(dict.fromkeys([*design.remarks, *unused_folders(self.library, packs)]))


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

    @property
    def standards(self) -> list[Pack]:
        """Return the packs without the companions, which come last and get no columns."""
        return [pack for pack in self.packs if not pack.is_companion]
