"""Let a person's check against the standard take the place of an unconfirmed citation."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from checker.language.facts import Basis, Fact
from checker.language.syntax import DecisionTable, Lookup, Name, Node
from checker.packs.pack import Confirmation, Pack, Route, Rule
from checker.packs.standard_names import named_in
from checker.packs.symbols import Definition, Parameter
from checker.problems import InvalidValue
from checker.units.quantities import Quantity

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_EDITION = re.compile(r"\b(?:ed\w*\.?\s*(\d\d?)(?!\d)|(\d\d?)(?:st|nd|rd|th)\s+ed)", re.IGNORECASE)
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth")
_SPELT = re.compile(rf"\b({'|'.join(_ORDINALS)})\s+ed")
# The designation of any standard: the initials of its publisher, and a number that is no year.
_DESIGNATION = re.compile(r"\b[A-Z]{2,7} ?(?!(?:19|20)\d\d\b)\d{2,}")


def require_consistent(check: Confirmation, earlier: Sequence[Confirmation], pack: Pack) -> None:
    """Raise `InvalidValue` if a check is of another edition, or disagrees with an earlier one of its item."""
    if _YEAR.fullmatch(pack.edition):
        named = _YEAR.findall(check.edition)
    else:
        named = ["".join(each) for each in _EDITION.findall(check.edition)]
        named += [str(_ORDINALS.index(word) + 1) for word in _SPELT.findall(check.edition.lower())]
    if pack.edition.isdigit() and named and pack.edition not in named:
        raise InvalidValue(
            f'it was checked against "{check.edition}", but the rules are those of {pack.name}; '
            "check it in that edition, and name it"
        )
    for other in earlier:
        found, before = ((each.right_value, each.grid, each.units) for each in (check, other))
        if other.code == check.code and found != before:
            raise InvalidValue(f"this disagrees with {other.location}; keep one of the two")


def require_own_standard(
    check: Confirmation, pack: Pack, own_names: Sequence[str], all_names: Iterable[str]
) -> None:
    """Raise `InvalidValue` if a rule or a value of the pack was checked against another standard.

    The names are keys. An item may be checked against a standard that its own description names.
    """
    named = pack.symbols.names.get(check.item)
    if not (named or rule_named(pack, check.item) or routes_named(pack, check.item)):
        return
    # A pack with no number in its name, such as one of risk criteria, is no published standard.
    if not re.search(r"\d", " ".join(own_names)):
        return
    # The names of an edition hold the year in which it came out.
    first_year = min(_YEAR.findall(" ".join(own_names)), default="")
    if check.date < first_year:
        raise InvalidValue(f"{check.date} is before {pack.name} came out; correct the date")
    if named and named_in(named.description, named_in(check.edition, all_names)):
        return
    is_too_old = max(_YEAR.findall(check.edition), default=first_year) < first_year
    if is_too_old or _names_another(check.edition, own_names, all_names):
        raise InvalidValue(
            f'it was checked against "{check.edition}", but the rules are those of {pack.name}; '
            "check it in that standard and edition, and name them for this item"
        )


def _names_another(text: str, own_names: Sequence[str], all_names: Iterable[str]) -> bool:
    """Return whether a text names another edition of a standard, or only other standards."""
    own, others = named_in(text, own_names), named_in(text, all_names) - {*own_names}
    if own:
        return any(other.startswith(f"{name} ") for other in others for name in own)
    own_number = re.sub(r"^\D+", "", own_names[0])
    return bool(others or (_DESIGNATION.search(text) and not named_in(text, [own_number])))


def _rule_fact(rule: Rule) -> Fact:
    """Return a rule as an item that a result rests on."""
    return Fact("cited", f"rule {rule.id}", None, rule.title, rule.citation)


def rule_named(pack: Pack, name: str) -> Rule | None:
    return next(
        (rule for rule in (*pack.every_rule, *pack.rules) if f"rule {rule.id}" == name), None
    )


def routes_named(pack: Pack, name: str) -> list[Route]:
    return [
        r
        for rule in pack.every_rule
        for r in rule.routes
        if r.citation and f'route "{r.name}"' == name
    ]


def check_code(pack: Pack, fact: Fact) -> str:
    """Return a short code that changes whenever the content of the item does."""
    return "c" + hashlib.sha256("\n".join(_content(pack, fact)).encode()).hexdigest()[:12]


def _content(pack: Pack, fact: Fact) -> Iterator[str]:
    yield fact.name
    named, rule = pack.symbols.names.get(fact.name), rule_named(pack, fact.name)
    routes = rule.routes if rule else routes_named(pack, fact.name)
    if isinstance(named, Parameter):
        yield from named.written
    elif named:
        yield from _formulas(pack, [named.node])
    elif routes:
        nodes = [node for route in routes for node in (route.when, route.require) if node]
        needs = [need for route in routes for need in route.needs or ()]
        nodes += filter(
            None, [*(need.when for need in needs), rule.mandatory_when if rule else None]
        )
        yield from (need.rule for need in needs)
        yield str(rule and (rule.for_each, rule.unmet_is_review, rule.tags))
        own = [*rule.applies, *(each.node for each in rule.let.values())] if rule else []
        yield from _formulas(pack, [*own, *nodes])
        yield from (rule.confirm if rule else "", *(route.confirm for route in routes))
    elif fact.reading:
        value = fact.reading.value
        yield fact.reading.written or (
            f"{value.value:.6g}" if isinstance(value, Quantity) else str(value)
        )
    else:
        yield fact.note


def _formulas(pack: Pack, nodes: list[Node]) -> Iterator[str]:
    """Yield the formulas, and those behind them that have no citation of their own."""
    pending, seen = nodes[::-1], set[str]()
    while pending:
        node = pending.pop()
        yield " ".join(node.text.split())
        pending += node.children
        if isinstance(node, Lookup):
            yield str(
                [(x.value, y.value) for x, y in node.points] + [(node.hold_below, node.hold_above)]
            )
        elif isinstance(node, DecisionTable):
            yield from (row.text for row in node.rows)
        elif isinstance(node, Name) and node.name not in seen:
            seen.add(node.name)
            named = pack.symbols.names.get(node.name)
            pending += [named.node] if isinstance(named, Definition) and not named.citation else []


def confirmation_of(pack: Pack, fact: Fact) -> Confirmation | None:
    """Return the check of an item, if one was made of the item as it now stands."""
    checks = pack.confirmations.get(fact.name, ())
    return next((each for each in checks[::-1] if each.code == check_code(pack, fact)), None)


def as_confirmed(pack: Pack, fact: Fact) -> Fact:
    """Return a fact with the citation of its confirmation, if it is unconfirmed and has one."""
    if (
        fact.name not in pack.confirmations
        or not fact.citation
        or fact.citation.basis != Basis.UNCONFIRMED
    ):
        return fact
    found = confirmation_of(pack, fact)
    return replace(fact, citation=found.citation) if found and not found.right_value else fact


def with_confirmed_rules(pack: Pack) -> Pack:
    """Return the pack with the citation of each confirmed rule replaced."""

    def confirmed(rules: tuple[Rule, ...]) -> tuple[Rule, ...]:
        return tuple(
            replace(r, citation=as_confirmed(pack, _rule_fact(r)).citation or r.citation)
            for r in rules
        )

    return replace(
        pack,
        scope_rules=confirmed(pack.scope_rules),
        exemptions=confirmed(pack.exemptions),
        rules=confirmed(pack.rules),
    )
