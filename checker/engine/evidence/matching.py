"""Match a design's evidence to the rules that it is for, and find the entries that do not count."""

import datetime
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from checker.inputs.designs import Design
from checker.inputs.evidence import Evidence
from checker.inputs.field_index import Fields
from checker.inputs.placeholders import is_placeholder
from checker.packs.library import Library
from checker.packs.pack import OTHER_EDITION, Pack, Rule
from checker.problems import Location, Problems, suggestion

_OTHER_EDITION = "it was recorded under another edition"
# A date is free text. These are the orders in which its words and numbers are understood.
_DATE_FORMATS = (
    *("%Y %m %d", "%d %m %Y", "%m %d %Y", "%d %m %y", "%m %d %y", "%Y%m%d", "%Y %m", "%m %Y"),
    *("%d %B %Y", "%d %b %Y", "%B %d %Y", "%b %d %Y", "%B %Y", "%b %Y"),
)


@dataclass(frozen=True)
class RuleEvidence:
    """The entries for one rule: those that count, and those that do not, each with the reason.

    A recorded failure counts in either list.
    """

    entries: list[Evidence] = field(default_factory=list)
    void: list[tuple[Evidence, str]] = field(default_factory=list)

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

    A recorded failure counts under every edition of its standard, and other evidence only under the
    edition that it names. `date` is the report's date, if that is not today.
    """
    problems, warnings = Problems(), list[str]()
    found: dict[tuple[str, str], RuleEvidence] = defaultdict(RuleEvidence)
    for key, entries in design.evidence.items():
        owners = _owners(key, packs)
        failures = [entry for entry in entries if entry.outcome == "fail"]
        # A rule that has no result for this design cannot hold a failure, any more than a missing one.
        holding = [(pack, rule) for pack, rule in owners if not _has_no_subject(rule, design)]
        editions = list(_editions_with_rule(key, packs, holding, library)) if failures else []
        _check_one_standard(key, entries[0].location, owners, problems)
        if failures and not (owners or editions):
            _check_rule_exists(key, entries[0].location, library, problems)

        checked = [
            (entry, why_void(entry, design, date or datetime.date.today())) for entry in entries
        ]
        for pack, rule in owners:
            found[pack.id, rule.id].entries.extend(entry for entry, why in checked if not why)
            found[pack.id, rule.id].void.extend((entry, why) for entry, why in checked if why)
        if owners:
            warnings += _warnings(key, checked, *owners[0], design)
        else:
            unused = [entry for entry in entries if not (editions and entry in failures)]
            warnings += _unmatched(key, unused, packs)

        for edition in editions:
            warning, rules = _counterpart(key, edition, packs, design)
            warnings.append(f"{failures[0].location}: {warning}")
            for pack, rule in rules:
                # Only the failure is carried over. A deviation was accepted for its own edition.
                found[pack.id, rule.id].void.extend((entry, _OTHER_EDITION) for entry in failures)
    problems.raise_if_any()
    return MatchedEvidence(dict(found), warnings)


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


def _editions_with_rule(
    key: str, packs: Sequence[Pack], owners: Sequence[tuple[Pack, Rule]], library: Library
) -> Iterator[Pack]:
    """Yield each checked standard for which `key` names a rule only by way of another edition.

    The key may name the standard by any of its usual names, and with any edition.
    """
    standard, _, rule_id = key.rpartition("/")
    named = library.known_id(standard) or library.known_id(standard.partition(":")[0])
    owning = {pack.id for pack, _ in owners}
    for pack in packs:
        if pack.id in owning or (pack.is_companion and standard not in ("", pack.id)):
            continue
        editions = _editions_of(pack, library)
        if named in editions or not standard:
            rules = (rule for id_ in editions for rule in library.pack(id_).every_rule)
            if any(rule.id == rule_id for rule in rules):
                yield pack


def _editions_of(pack: Pack, library: Library) -> list[str]:
    """Return the ids of the packs that share their id with this one, or with one that it extends."""

    def families(id_: str) -> set[str]:
        return {each.header["id"].text for each in library.stack(id_) if "id" in each.header}

    return [id_ for id_ in library.ids if families(id_) & families(pack.id)]


def _counterpart(
    key: str, edition: Pack, packs: Sequence[Pack], design: Design
) -> tuple[str, list[tuple[Pack, Rule]]]:
    """Return a warning about a failure that is carried to `edition`, and the rules that take it.

    If the edition lacks the rule, or the rule has no subject, a companion's rule asks for a review.
    """
    opening, rule_id = f'the failure that is recorded for "{key}"', key.rpartition("/")[2]
    for rule in edition.judging_rules:
        if rule.id == rule_id and not _has_no_subject(rule, design):
            return f"{opening} also counts under {edition.name}", [(edition, rule)]
    rules = [(pack, rule) for pack in packs for rule in pack.rules if OTHER_EDITION in rule.tags]
    return f"{opening} cannot be judged under {edition.name}, so it needs a review", rules


def _has_no_subject(rule: Rule, design: Design) -> bool:
    return design.lists.get(rule.for_each) == []


def _check_one_standard(
    key: str, location: Location, owners: Sequence[tuple[Pack, Rule]], problems: Problems
) -> None:
    if len({pack.family for pack, _ in owners}) > 1:
        spellings = " or ".join(f'"{pack.id}/{key}"' for pack, _ in owners)
        problems.add(
            location, f"evidence.{key}: several standards have this rule; write {spellings}"
        )


def _check_rule_exists(key: str, location: Location, library: Library, problems: Problems) -> None:
    """Refuse a misspelt key, which would lose a recorded failure."""
    every = list(map(library.pack, library.ids))
    if not library.rules_called(key):
        message = f"evidence.{key}: records a failure, but no standard has this rule"
        problems.add(location, message + _nearest_rule(key, every))


def _unmatched(key: str, entries: Sequence[Evidence], packs: Sequence[Pack]) -> Iterator[str]:
    if entries:
        has_failure = any(entry.outcome == "fail" for entry in entries)
        what = "the failure that is recorded" if has_failure else "the evidence"
        opening = f'{entries[0].location}: {what} for "{key}"'
        yield f"{opening} matches no rule that was checked{_nearest_rule(key, packs)}"


def _warnings(
    key: str, entries: Sequence[tuple[Evidence, str]], pack: Pack, rule: Rule, design: Design
) -> Iterator[str]:
    for entry, reason in entries:
        opening = f'{entry.location}: the evidence for "{key}"'
        if reason:
            yield f"{opening} does not count: {reason}"
        elif entry.deviation and not (entry.accepted or entry.accepted_limit):
            yield f'{opening} gives no "accepted" value, so it also covers a design that gets worse'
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


def why_void(entry: Evidence, design: Design, report_date: datetime.date) -> str:
    """Return why an entry does not count, or else nothing. A recorded failure always counts."""
    if entry.outcome == "fail" and not entry.deviation:
        return ""
    if not (entry.by and entry.document):
        return "it must say who found it, and in which document"
    if entry.systems and design.text("name") not in entry.systems:
        return f"it is for other systems: {', '.join(entry.systems)}"
    for key in ("by", "document", "date", "deviation"):
        if (text := getattr(entry, key)) and is_placeholder(text):
            return f'"{text}" is a placeholder'
    return _why_misdated(entry.date, report_date) if entry.date else ""


def _why_misdated(text: str, report_date: datetime.date) -> str:
    if (date := _earliest_reading(text)) is None:
        return f'"{text}" is not a date'
    return (
        f"it is dated {text}, after the report's date of {report_date}"
        if date > report_date
        else ""
    )


def _earliest_reading(text: str) -> datetime.date | None:
    """Return the earliest day that the text can mean. If only its year is clear, that is enough."""
    without_time = re.sub(r"[T ]\d\d?:\d\d.*", "", text)
    plain = " ".join(re.findall(r"[^\W_]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", without_time)))
    readings = []
    for form in _DATE_FORMATS if plain else ():
        with suppress(ValueError):
            readings.append(datetime.datetime.strptime(plain, form).date())
    if years := re.findall(r"(?<!\d)[12]\d{3}(?!\d)", text):
        is_year_alone = plain == years[0]
        # "2024-13-45" is meant as a day, and is none. "Spring 2024" gives a year.
        if is_year_alone or (not readings and not re.fullmatch(r"\d+ \d+ \d+", plain)):
            return datetime.date(max(map(int, years)), 1, 1)
    return min(readings, default=None)
