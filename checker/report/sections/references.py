"""Number the sources that a report cites, so that each is written out once."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import groupby

from checker.language.facts import Basis, Citation
from checker.packs.citations import bibliography
from checker.report.blocks import Table


@cache
def _titles() -> dict[str, str]:
    """Return the key of each document in the bibliography, by its title."""
    return {" ".join(node["title"].text.split()): key for key, node in bibliography().items()}


@dataclass(frozen=True)
class References:
    """The sources in the order in which they were first cited."""

    sources: list[str] = field(default_factory=list)

    def cite(self, citations: Iterable[Citation | None]) -> str:
        """Return the numbers of these sources, such as "[2, 5]". What has no source has no number."""
        numbers = set()
        for citation in filter(None, citations):
            parts = citation.source.split("; ")
            for source in parts if all(part in _titles() for part in parts) else [citation.source]:
                if _titles().get(source) != "none":
                    self.sources.extend([] if source in self.sources else [source])
                    numbers.add(self.sources.index(source) + 1)
        runs = [
            [n for _, n in run]
            for _, run in groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0])
        ]
        texts = (f"{run[0]} to {run[-1]}" if run[2:] else ", ".join(map(str, run)) for run in runs)
        return f"[{', '.join(texts)}]" if numbers else ""

    def numbered(self, facts: Table) -> Table:
        """Return a table of values with the number of each source in place of its title."""
        source, basis = facts.columns.index("From"), facts.columns.index("Basis")
        rows = [list(row) for row in facts.rows]
        for row in (each for each in rows if each[basis]):
            row[source] = (
                self.cite([Citation(row[source], Basis[row[basis].upper()])]) or "no source"
            )
        return replace(facts, rows=rows)
