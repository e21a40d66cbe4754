"""The reviews that wait for a person's evidence, each with the entry that would settle it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.designs.findings import with_found_for
from checker.engine.results import Assessment, Result
from checker.evaluation.rules import Outcome
from checker.inputs.designs import Design
from checker.inputs.evidence import Evidence
from checker.packs.library import Library


@dataclass(frozen=True)
class OpenItem:
    """The results of one rule that wait in one design. `system` is empty outside a project."""

    key: str
    system: str
    design: Design
    results: Sequence[Result]

    def blank_entry(self, results: Sequence[Result], library: Library) -> Evidence:
        """Return an entry for some of the results, which says only what it is about."""
        subjects = tuple(dict.fromkeys(each.subject for each in results if each.subject))
        return with_found_for(Evidence("", "", subjects=subjects), self.key, self.design, library)


def open_items(assessment: Assessment) -> Iterator[OpenItem]:
    """Yield what evidence can turn into a pass."""
    for each in assessment.systems or (assessment,):
        by_key: dict[str, list[Result]] = {}
        for result in each.results:
            if result.outcome == Outcome.REVIEW and result.confirm and not result.evidence:
                by_key.setdefault(f"{result.standard}/{result.rule}", []).append(result)
        system = each.name if assessment.systems else ""
        yield from (OpenItem(key, system, each.design, own) for key, own in by_key.items())
