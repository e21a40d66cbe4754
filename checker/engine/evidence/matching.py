"""Match a design's evidence to the rules that it is for."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.engine.evidence.validity import why_void
from checker.inputs.declarations import Fields
from checker.inputs.designs import Design
from checker.inputs.evidence import Evidence
from checker.packs.library import Library
from checker.packs.pack import Pack, Rule
from checker.problems import Problems, suggestion


@dataclass(frozen=True)
class RuleEvidence:
    """The entries for one rule: those that count, and those that do not, each with the reason."""

    entries: Sequence[Evidence] = ()
    void: Sequence[tuple[Evidence, str]] = ()

    @property
    def every_entry(self) -> list[Evidence]:
        return [*self.entries, *(entry for entry, _ in self.void)]


@dataclass(frozen=True)
class MatchedEvidence:
    """A design's evidence by the ids of the pack and the rule, and warnings about it."""

    by_rule: Mapping[tuple[str, str], RuleEvidence]
    warnings: Sequence[str]

    def for_rule(self, pack: Pack, rule: Rule) -> RuleEvidence:
        return self.by_rule.get((pack.id, rule.id), RuleEvidence())


def evidence_for(
    design: Design, library: Library, packs: Sequence[Pack], date: datetime.date | None = None
) -> MatchedEvidence:
    """Sort the entries by pack and rule. An entry names its rule as `rule` or as `pack/rule`.

    `date` is the report's date, if that is not today.
    """
    problems, warnings = Problems(), list[str]()
    found: dict[tuple[str, str], list[tuple[Evidence, str]]] = {}
    for key, entries in design.evidence.items():
        checked = [(entry, why_void(entry, date or datetime.date.today())) for entry in entries]
        owners = _owners(key, packs)
        _check_key(key, entries, owners, library, problems)
        _check_failure_has_a_subject(key, entries, owners, design, problems)
        warnings += _warnings(key, checked, owners, packs, design)
        for pack, rule in owners:
            found.setdefault((pack.id, rule.id), []).extend(checked)
    problems.raise_if_any()
    by_rule = {
        key: RuleEvidence([e for e, why in own if not why], [(e, why) for e, why in own if why])
        for key, own in found.items()
    }
    return MatchedEvidence(by_rule, warnings)


def _owners(key: str, packs: Sequence[Pack]) -> list[tuple[Pack, Rule]]:
    """Return the rules that `key` names. A companion's rule gives way to a standard's."""
    standard, _, rule_id = key.rpartition("/")
    found = [
        (pack, rule)
        for pack in packs
        if standard in ("", pack.id, f"{pack.family}:{pack.edition}")
        for rule in pack.judging_rules
        if rule.id == rule_id
    ]
    return [(pack, rule) for pack, rule in found if not pack.is_companion] or found


def _check_key(
    key: str,
    entries: Sequence[Evidence],
    owners: Sequence[tuple[Pack, Rule]],
    library: Library,
    problems: Problems,
) -> None:
    """Refuse a key that is ambiguous, and a misspelt one that would lose a recorded failure."""
    location = entries[0].location
    if len({pack.family for pack, _ in owners}) > 1:
        spellings = " or ".join(f'"{pack.id}/{key}"' for pack, _ in owners)
        problems.add(
            location, f"evidence.{key}: several standards have this rule; write {spellings}"
        )
    if not owners and any(entry.outcome == "fail" for entry in entries):
        every = list(map(library.pack, library.ids))
        if not _owners(key, every):
            message = f"evidence.{key}: records a failure, but no standard has this rule"
            problems.add(location, message + _nearest_rule(key, every))


def _check_failure_has_a_subject(
    key: str,
    entries: Sequence[Evidence],
    owners: Sequence[tuple[Pack, Rule]],
    design: Design,
    problems: Problems,
) -> None:
    """Refuse a failure of a rule about an empty list, since no result could hold it."""
    empty = [rule.for_each for _, rule in owners if design.lists.get(rule.for_each) == []]
    for entry in entries if empty else ():
        if entry.outcome == "fail":
            message = f"evidence.{key}: records a failure, but {empty[0]} is empty; list the item"
            problems.add(entry.location, message)


def _warnings(
    key: str,
    entries: Sequence[tuple[Evidence, str]],
    owners: Sequence[tuple[Pack, Rule]],
    packs: Sequence[Pack],
    design: Design,
) -> Iterator[str]:
    if not owners:
        opening = f'{entries[0][0].location}: the evidence for "{key}"'
        yield f"{opening} matches no rule that was checked{_nearest_rule(key, packs)}"
        return
    for entry, reason in entries:
        opening = f'{entry.location}: the evidence for "{key}"'
        if reason:
            yield f"{opening} does not count: {reason}"
        elif entry.deviation and not (entry.accepted or entry.accepted_limit):
            yield f'{opening} gives no "accepted" value, so it also covers a design that gets worse'
        pack, rule = owners[0]
        if rule.for_each:
            names = _subjects(design, rule.for_each, pack.symbols.fields)
            for unknown in (subject for subject in entry.subjects if subject not in names):
                yield f'{opening} names "{unknown}", which is not listed{suggestion(unknown, names)}'


def _subjects(design: Design, path: str, fields: Fields) -> list[str]:
    """Return the subjects of a rule about the list `path`."""
    if fields[path].shape == "checklist":
        return list(fields[f"{path}.name"].choices)
    return design.item_names(path)


def _nearest_rule(key: str, packs: Sequence[Pack]) -> str:
    return suggestion(key, (rule.id for pack in packs for rule in pack.rules), 0)
