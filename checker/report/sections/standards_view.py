"""The findings under each standard, and the numbered sources that they cite.

Users' own templates read the attributes of `Standard`.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import groupby

from checker.engine.results import Result, worst
from checker.evaluation.rules import Outcome
from checker.language.facts import Basis, Citation
from checker.packs.citations import bibliography
from checker.packs.pack import Pack
from checker.report.blocks import Table
from checker.report.naming import Names
from checker.report.sections.findings import Finding, Line, ResultsWithFindings, with_formulas
from checker.report.wording import LABELS, with_math_signs


@cache
def _titles() -> dict[str, str]:
    """Return the key of each document in the bibliography, by its title."""
    return {" ".join(node["title"].text.split()): key for key, node in bibliography().items()}


@dataclass(frozen=True)
class References:
    """Numbers the sources in the order in which they are first cited, so that each is written once."""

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


@dataclass(frozen=True)
class Standard:
    """The results under one standard.

    `findings` are the rows of the table of results, and `worked` are the findings whose working is
    shown. `ruled_out` lists the rules that do not apply. `tally` counts the results by outcome.
    """

    id: str
    name: str
    title: str
    note: str
    outcome: str
    label: str
    tally: str
    findings: list[Finding]
    worked: list[Finding]
    ruled_out: Table
    not_covered: list[str]


def tally(results: Sequence[Result]) -> str:
    counts = Counter(result.outcome for result in results)
    return ", ".join(f"{counts[o]} {LABELS[o].lower()}" for o in sorted(counts, reverse=True))


@dataclass(frozen=True)
class StandardsWriter:
    """Lays out one standard after another, and remembers the working that it has already shown."""

    names: Names
    references: References
    units: str
    _lines: set[Line] = field(default_factory=set)
    _values: set[tuple[str, ...]] = field(default_factory=set)

    def standard(self, pack: Pack, pairs: ResultsWithFindings) -> Standard:
        outcome = worst(result for result, _ in pairs)
        shown = [(result, finding) for result, finding in pairs if _is_shown(result)]
        deciding = _deciding(shown)
        shown = [
            (result, self._finished(result, finding, finding.anchor in deciding))
            for result, finding in shown
        ]
        return Standard(
            id=pack.id,
            name=pack.name + ("" if pack.shipped else " (the user's own rules)"),
            title=pack.title,
            note=self.names.text(pack.note),
            outcome=str(outcome),
            label=LABELS[outcome],
            tally=tally([result for result, _ in pairs]),
            findings=_merged([finding for _, finding in shown]),
            worked=[finding for _, finding in shown if finding.annex],
            ruled_out=_not_applicable_table(
                [finding for result, finding in pairs if not _is_shown(result)]
            ),
            not_covered=[
                self.names.text(f"{o.topic} ({o.clause})" if o.clause else o.topic)
                for o in pack.not_covered
            ],
        )

    def _finished(self, result: Result, finding: Finding, is_deciding: bool) -> Finding:
        finding = with_formulas(finding, result, self.units) if is_deciding else finding
        finding = replace(
            finding,
            quantity=self.names.text(finding.quantity),
            notice=self.names.text(finding.notice),
            references=self.references.cite(
                [result.citation, *(fact.citation for fact in result.facts)]
            ),
        )
        # A rule about a kind of ignition source shows its working in the table of ignition sources.
        is_worked = "ignition-kind" not in result.tags and (finding.working or not result.system)
        return replace(finding, annex=[self._without_repeats(finding)]) if is_worked else finding

    def _without_repeats(self, finding: Finding) -> Finding:
        lines = [line for line in finding.working if line not in self._lines]
        earlier = dict.fromkeys(line.name for line in finding.working if line in self._lines)
        rows = [row for row in finding.used.rows if tuple(row) not in self._values]
        self._lines.update(lines)
        self._values.update(map(tuple, rows))
        used = self.references.numbered(replace(finding.used, rows=rows))
        return replace(finding, working=lines, earlier=list(earlier), used=used)


def _deciding(pairs: ResultsWithFindings) -> set[str]:
    """Return the anchors of the findings that show a formula: the least margin of each rule and route."""
    least: dict[tuple[str, str | None], tuple[float, str]] = {}
    for result, finding in pairs:
        if result.comparison and result.comparison.margin:
            share = result.comparison.relative_margin
            own = (result.comparison.margin.value if share is None else share, finding.anchor)
            key = result.rule, result.route
            least[key] = min(least.get(key, own), own, key=lambda each: each[0])
    return {anchor for _, anchor in least.values()}


def _is_shown(result: Result) -> bool:
    return result.outcome != Outcome.NOT_APPLICABLE or bool(
        result.evidence or {"scope", "exemption"} & set(result.tags)
    )


def _merged(findings: Sequence[Finding]) -> list[Finding]:
    """Merge the findings of a rule that differ only in their subject. Those with a limit stay apart."""
    groups: dict[object, list[Finding]] = {}
    for finding in findings:
        if finding.limit:
            key: object = finding.anchor
        else:
            key = (finding.rule, finding.label, finding.route, finding.basis)
        groups.setdefault(key, []).append(finding)
    return [
        replace(
            group[0],
            subject=", ".join(finding.subject for finding in group),
            annex=[each for finding in group for each in finding.annex],
        )
        for group in groups.values()
    ]


def _not_applicable_table(findings: Sequence[Finding]) -> Table:
    subjects: dict[tuple[str, ...], list[str]] = {}
    for finding in findings:
        reason = with_math_signs(" ".join(finding.remarks))
        key = (finding.clause, f"{finding.title} ({finding.rule})", reason)
        subjects.setdefault(key, []).append(finding.subject)
    rows = [[*key, ", ".join(filter(None, names))] for key, names in subjects.items()]
    return Table("Rules that do not apply", ["Clause", "Rule", "Why not", "Ruled out for"], rows)
