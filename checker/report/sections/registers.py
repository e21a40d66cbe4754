"""What a verdict rests on, in brief: evidence, assumptions, and values that were or were not checked."""

from collections.abc import Iterable, Sequence

from checker.engine.results import Assessment, Result
from checker.inputs.evidence import Evidence
from checker.language.facts import Fact
from checker.report.naming import Names, capitalised
from checker.report.text_table import Table
from checker.report.wording import reading_text, with_raised_powers

_YES_OR_NO = {"true": "yes", "false": "no"}


def evidence_table(results: Sequence[Result], names: Names) -> Table:
    """List each entry of evidence that decided something, with the subjects that it covered."""
    covered: dict[tuple[str, str, Evidence], list[Result]] = {}
    for result in results:
        if result.evidence:
            covered.setdefault((result.standard, result.rule, result.evidence), []).append(result)
    rows = [
        [
            " ".join(
                filter(
                    None,
                    (
                        f"{names.standard(standard)}:",
                        own[0].title,
                        own[0].clause and f"({own[0].clause})",
                    ),
                )
            ),
            ", ".join(
                ": ".join(filter(None, (r.system, names.text(r.subject or "")))) or "the design"
                for r in own
            ),
            "deviation" if entry.deviation else (entry.outcome or "pass").replace("_", " "),
            " ".join(filter(None, (_statement(entry, own[0], names), entry.note))),
            _origin(entry),
        ]
        for (standard, _, entry), own in covered.items()
    ]
    return Table(
        "Evidence and deviations", ["Rule", "Covers", "Records", "Statement", "From"], rows
    )


def _statement(entry: Evidence, result: Result, names: Names) -> str:
    return entry.deviation or (names.text(result.confirm) if entry.outcome in ("", "pass") else "")


def _origin(entry: Evidence) -> str:
    attached = f". Attachment {entry.file}, SHA-256 {entry.sha256}" if entry.sha256 else ""
    return ", ".join(filter(None, (entry.by, entry.document, entry.date))) + attached


def assumption_lines(defaults: Sequence[Fact], names: Names, units: str) -> list[str]:
    """Say what was taken for each input that is not given. Inputs that got the same share a line."""
    groups: dict[tuple[str, str], dict[str, None]] = {}
    for fact in defaults:
        value = reading_text(fact.reading, units)
        key = (
            (names.library.fields.label_of(fact.name), _YES_OR_NO.get(value, value))
            if value
            else ("", fact.note)
        )
        groups.setdefault(key, {})[names.input(fact.name)] = None
    lines = []
    for (label, said), inputs in groups.items():
        first, *others = inputs
        named = ", ".join(inputs) if len(others) < 2 else f"{first} and {len(others)} like it"
        if label and first.startswith(f"{label} of "):
            named = f"{label} ({named.replace(f'{label} of ', '')})"
        line = f"{named}: {said}." if label else f"{named}, not given. {names.text(said)}"
        lines.append(capitalised(line))
    return lines


def described(fact: Fact, names: Names) -> str:
    """Return what a cited item is, for a reader who does not know its name."""
    if fact.name.startswith("rule "):
        return f"The rule “{fact.note}”"
    if fact.name.startswith("route "):
        return f"The {fact.name}"
    if fact.note and any(fact.name in pack.symbols.names for pack in names.packs):
        return names.text(fact.note)
    name = capitalised(names.text(fact.name.removesuffix(", assumed")))
    return f"{name}. {names.text(fact.note)}" if fact.note else name


def _library_of(fact: Fact) -> str:
    """Return the library of the risk that a fact is an estimate of, or nothing."""
    library, colon, _ = fact.name.partition(": ")
    return library if colon and " " not in library else ""


def _value(fact: Fact, units: str) -> str:
    return with_raised_powers(reading_text(fact.reading, units))


def unconfirmed_in_brief(assessment: Assessment, names: Names) -> Table:
    """List the unconfirmed items, except for the estimates of the risk's libraries."""
    rows = [
        [names.standard(standard), described(fact, names), _value(fact, assessment.units)]
        for standard, fact in assessment.unconfirmed
        if not _library_of(fact)
    ]
    return Table("Unconfirmed values", ["Standard", "Item", "Value"], rows)


def estimate_lines(facts: Iterable[Fact], names: Names, units: str) -> list[str]:
    """Return a paragraph for each library that some of the facts are estimates of."""
    entries: dict[str, list[str]] = {}
    for fact in filter(_library_of, facts):
        entry = names.text(fact.name.partition(": ")[2].removesuffix(", assumed"))
        entries.setdefault(_library_of(fact), []).append(
            f"{capitalised(entry)}: {_value(fact, units)}."
        )
    return [
        f"Estimates for a {name.replace('-', ' ')}. {' '.join(own)}"
        for name, own in entries.items()
    ]


def confirmations_table(assessment: Assessment, names: Names) -> Table:
    """List the items that a person checked against a standard, and tell the confirmed from the changed."""
    rows, estimates = [], dict[tuple[str, str], list[Fact]]()
    for pack, check, fact in assessment.confirmations:
        before = next((each.before for each in pack.overrides if each.name == check.item), "")
        finding = (
            f"Changed from {with_raised_powers(before)}"
            if before
            else "Supplied"
            if check.grid
            else "Confirmed"
        )
        by = f"{check.by}, {check.date}, against {check.edition}"
        if _library_of(fact):
            estimates.setdefault((pack.name, by), []).append(fact)
        else:
            rows.append(
                [pack.name, described(fact, names), _value(fact, assessment.units), finding, by]
            )
    for (standard, by), facts in estimates.items():
        rows += [
            [standard, line, "", "Accepted", by]
            for line in estimate_lines(facts, names, assessment.units)
        ]
    return Table(
        "Values checked against the standards", ["Standard", "Item", "Value", "Finding", "By"], rows
    )
