"""What a verdict rests on, in brief: evidence, assumptions, and values that were or were not checked."""

import re
from collections.abc import Iterable, Sequence

from checker.engine.results import Assessment, Result, Uncounted
from checker.inputs.evidence import Evidence
from checker.language.facts import Fact
from checker.packs.pack import Pack
from checker.report.blocks import Table
from checker.report.naming import Names, capitalised
from checker.report.wording import reading_text, with_raised_powers

_YES_OR_NO = {"true": "yes", "false": "no"}


def evidence_table(assessment: Assessment, names: Names) -> Table:
    """List each entry of evidence that decided something, with its subjects, and each that does not count."""
    covered: dict[tuple[str, str, Evidence], list[Result]] = {}
    for result in assessment.results:
        if result.evidence:
            covered.setdefault((result.standard, result.rule, result.evidence), []).append(result)
    rows = [_evidence_row(entry, own, names) for (_, _, entry), own in covered.items()]
    for each in assessment.systems or (assessment,):
        system = each.name if assessment.systems else ""
        rows += (_uncounted_row(own, system, names) for own in each.uncounted)
    columns = ["Rule", "Covers", "Records", "Statement", "From"]
    return Table("Evidence and deviations", columns, rows)


def _evidence_row(entry: Evidence, results: Sequence[Result], names: Names) -> list[str]:
    first = results[0]
    clause = f" ({first.clause})" if first.clause else ""
    subjects = (": ".join(filter(None, (r.system, names.text(r.subject or "")))) for r in results)
    confirmed = names.text(first.confirm) if entry.outcome in ("", "pass") else ""
    attached = f". Attachment {entry.file}, SHA-256 {entry.sha256}" if entry.sha256 else ""
    return [
        f"{names.standard(first.standard)}: {first.title}{clause}",
        ", ".join(subject or "the design" for subject in subjects),
        "deviation" if entry.deviation else (entry.outcome or "pass").replace("_", " "),
        " ".join(filter(None, (entry.deviation or confirmed, entry.note))),
        ", ".join(filter(None, (entry.by, entry.document, entry.date))) + attached,
    ]


def _uncounted_row(found: Uncounted, system: str, names: Names) -> list[str]:
    subjects, entry = ", ".join(map(names.text, found.subjects)), found.entry
    return [
        f"{names.standard(found.standard)}: {found.title}",
        ": ".join(filter(None, (system, subjects))) or "the design",
        "out of date" if found.is_outdated else "does not count",
        f"{capitalised(found.reason)}.",
        ", ".join(filter(None, (entry.by, entry.document, entry.date))),
    ]


def unused_inputs(names: Sequence[str]) -> list[str]:
    """Shorten the names. An input that several items of a list give is named once."""
    alike: dict[str, list[str]] = {}
    for name in names:
        alike.setdefault(re.sub(r"\[\d+\]", "", name), []).append(name)
    return [_shortened(group, 3) for group in alike.values()]


def _shortened(names: Sequence[str], max_count: int) -> str:
    return (
        ", ".join(names) if len(names) <= max_count else f"{names[0]} and {len(names) - 1} like it"
    )


def assumption_table(defaults: Sequence[Fact], units: str) -> Table:
    """List the defaults that were used. A default used for several items of a list gets one row."""
    names: dict[tuple[str, str], list[str]] = {}
    for fact in defaults:
        key = reading_text(fact.reading, units) or "not given", fact.note
        names.setdefault(key, []).append(fact.name)
    rows = [[_shortened(paths, 3), *key] for key, paths in names.items()]
    return Table("Assumptions", ["Input not given", "Taken as", "Meaning"], rows)


def assumption_lines(defaults: Sequence[Fact], names: Names, units: str) -> list[str]:
    """Say what was taken for each input that is not given. Inputs that got the same share a line."""
    groups: dict[tuple[str, str], dict[str, None]] = {}
    for fact in defaults:
        value = reading_text(fact.reading, units)
        label = names.library.fields.label_of(fact.name) if value else ""
        key = label, _YES_OR_NO.get(value, value) or fact.note
        groups.setdefault(key, {})[names.input(fact.name)] = None
    lines = []
    for (label, said), inputs in groups.items():
        named = _shortened(list(inputs), 2)
        if label and named.startswith(f"{label} of "):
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


def unconfirmed_table(assessment: Assessment) -> Table:
    rows = [
        [standard, fact.name, reading_text(fact.reading, assessment.units), fact.note]
        for standard, fact in assessment.unconfirmed
    ]
    return Table("Unconfirmed values", ["Standard", "Item", "Value", "About"], rows)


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
    units, rows, estimates = assessment.units, [], dict[tuple[str, str], list[Fact]]()
    for pack, check, fact in assessment.confirmations:
        before = next((each.before for each in pack.overrides if each.name == check.item), "")
        by = f"{check.by}, {check.date}, against {check.edition}"
        if _library_of(fact):
            estimates.setdefault((pack.name, by), []).append(fact)
            continue
        finding = "Supplied" if check.grid else "Confirmed"
        finding = f"Changed from {with_raised_powers(before)}" if before else finding
        rows.append([pack.name, described(fact, names), _value(fact, units), finding, by])
    for (standard, by), facts in estimates.items():
        rows += [
            [standard, line, "", "Accepted", by] for line in estimate_lines(facts, names, units)
        ]
    columns = ["Standard", "Item", "Value", "Finding", "By"]
    return Table("Values checked against the standards", columns, rows)


def overrides_table(packs: Sequence[Pack]) -> Table:
    rows = [
        [pack.id, change.name, change.before, change.after, change.source, str(change.location)]
        for pack in packs
        for change in pack.overrides
    ]
    return Table("Overrides", ["Standard", "Item", "Was", "Is", "Source", "Where"], rows)


def overrides_in_brief(packs: Sequence[Pack]) -> Table:
    """List the changes to the rules, except for those that the table of confirmations has."""
    rows = [
        [pack.name, change.name, change.before, change.after, change.source]
        for pack in packs
        for change in pack.overrides
        if change.name not in pack.confirmations
    ]
    return Table("Changes to the rules", ["Standard", "Item", "Was", "Is", "Source"], rows)
