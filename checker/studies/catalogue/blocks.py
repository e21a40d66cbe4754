"""Hold the results for consecutive designs, in the order in which the designs came."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.distributions import Floats, Indices
from checker.engine.results import LastDate
from checker.evaluation.rules import Outcome, Outcomes
from checker.inputs.columns import distinct
from checker.studies.catalogue.screening import Screening

# Codes in addition to those of `Outcome`: a design with bad input, and a rule that was not asked for.
ERROR, UNCHECKED = len(Outcome), len(Outcome) + 1
WORDS = (*map(str, Outcome), "error", "")


@dataclass
class Block:
    """The results for some consecutive designs, as columns.

    `origins` are the numbers of the rows or the names of the files. `cells` are the table's own
    columns.
    """

    rules: Sequence[str]
    names: Sequence[str]
    origins: Sequence[str]
    cells: Sequence[Sequence[str]] = ()
    errors: dict[int, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        size = len(self.names)
        self.outcomes = np.full((len(self.rules), size), UNCHECKED, np.int8)
        # A row stays an error until it has been checked.
        self.verdicts = np.full(size, ERROR, np.int8)
        self.provisional = np.zeros(size, np.bool_)
        self.governing = np.full(size, -1, np.intp)
        self.margins, self.risk, self.allowed_charges, self.least_areas = np.full((4, size), np.nan)
        self.missing: NDArray[np.object_] = np.full(size, "", object)
        # The last lawful dates of each design, by the id of the law.
        self.last_dates: dict[str, list[LastDate | None]] = {}

    def record_last_dates(self, rows: Indices, found: Sequence[LastDate]) -> None:
        """Store what one law gives for some rows."""
        own = self.last_dates.setdefault(found[0].standard, [None] * len(self.names))
        for row, each in zip(rows.tolist(), found, strict=True):
            own[row] = each

    def record(self, rows: Indices, found: Screening) -> None:
        """Store the results of some rows."""
        for key, outcomes in found.outcomes.items():
            self.outcomes[self.rules.index(key), rows] = outcomes
        verdicts, governing, least = self._governing(found, len(rows))
        # A companion's rule is recorded only where it speaks, and governs where it sets the verdict.
        for key, outcomes in found.companion_outcomes.items():
            if outcomes.any():
                number, decides = self.rules.index(key), outcomes > verdicts
                self.outcomes[number, rows] = np.where(outcomes > 0, outcomes, UNCHECKED)
                governing[decides], least[decides] = number, np.inf
                np.maximum(verdicts, outcomes, out=verdicts)
        self.verdicts[rows], self.governing[rows] = verdicts, governing
        self.margins[rows] = np.where(np.isinf(least), np.nan, least)
        self.provisional[rows], self.risk[rows] = found.provisional, found.risk
        if found.missing:
            sets, which = patterns(np.array(list(found.missing.values())))
            texts = ["; ".join(np.array(list(found.missing))[is_missing]) for is_missing in sets]
            self.missing[rows] = np.array(texts, object)[which]

    def _governing(self, found: Screening, size: int) -> tuple[Outcomes, Indices, Floats]:
        """Return the standards' verdict, the rule that governs it, and that rule's margin.

        The rule with the least margin governs, of the failed rules if there are any. If the
        verdict is incomplete, or no rule has a margin, the first rule that has
        the verdict's outcome governs.
        """
        verdicts = np.zeros(size, np.int8)
        for outcomes in found.outcomes.values():
            np.maximum(verdicts, outcomes, out=verdicts)
        governing, least = np.full(size, -1, np.intp), np.full(size, np.inf)
        any_rule_may = verdicts <= Outcome.REVIEW
        for key, outcomes in found.outcomes.items():
            number = self.rules.index(key)
            decides = (outcomes == verdicts) & (outcomes > 0)
            governing[decides & (governing < 0)] = number
            if key in found.margins:
                may_govern = any_rule_may | (outcomes == Outcome.FAIL)
                tighter = may_govern & (found.margins[key] < least)
                governing[tighter], least[tighter] = number, found.margins[key][tighter]
        return verdicts, governing, least

    def refuse(self, row: int, message: str) -> None:
        """Mark a design as bad input, and erase any result that it has."""
        self.errors[row] = f"{self.errors[row]} | {message}" if row in self.errors else message
        self.verdicts[row] = ERROR
        self.outcomes[:, row] = UNCHECKED
        self.provisional[row] = False
        self.governing[row] = -1
        self.margins[row] = self.risk[row] = np.nan
        self.allowed_charges[row] = self.least_areas[row] = np.nan
        self.missing[row] = ""
        for own in self.last_dates.values():
            own[row] = None


def patterns(matrix: NDArray[Any]) -> tuple[NDArray[Any], Indices]:
    """Return the distinct columns of a matrix, each as a row, and each column's index among them."""
    rows = np.ascontiguousarray(matrix.T)
    keys = rows.view(f"V{rows.shape[1] * rows.itemsize}").ravel().tolist()
    found, which = distinct(keys)
    return np.frombuffer(b"".join(found), rows.dtype).reshape(len(found), -1), which
