"""Compile one pack from its folders, its refrigerant data and the sheets that confirm it.

In a compiled pack, every formula is parsed and checked.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain

from checker.inputs.documents import YamlNode, in_words
from checker.inputs.field_index import Fields
from checker.language.type_checker import TypeInfo
from checker.packs.blends import gwp_regimes
from checker.packs.compiling.corrections import correct
from checker.packs.compiling.named_values import Incomplete, compile_named, included_lists
from checker.packs.compiling.overlays import Merged, merge
from checker.packs.compiling.rule_compiler import RuleCompiler, require_free_name
from checker.packs.confirmations import require_own_standard, with_confirmed_rules
from checker.packs.folders import PackFolder
from checker.packs.pack import (
    MARKET_BAN,
    NO_BAN,
    Confirmation,
    Omission,
    Override,
    Pack,
    Route,
    Rule,
)
from checker.packs.refrigerants import Refrigerants
from checker.packs.standard_names import usual_names
from checker.packs.symbols import Definition, Parameter, Regimes, Symbols
from checker.problems import Problem, ProblemKind, Problems, suggestion
from checker.units.dates import date_of, parse_date


@dataclass(frozen=True)
class PackBuilder:
    """`stack` has the pack's base, its editions and then its overlays."""

    id: str
    stack: Sequence[PackFolder]
    fields: Fields
    refrigerants: Refrigerants

    def pack(self, checks: Mapping[str, list[Confirmation]], all_names: Collection[str]) -> Pack:
        """Return the pack. `all_names` are the keys of the names of every standard."""
        problems = Problems()
        merged = merge(self.stack, problems)
        pack = self._compiled(merged, problems)
        if not checks:
            return pack
        own_names = list(usual_names([each.header for each in self.stack]))
        for check in chain.from_iterable(checks.values()):
            with problems.at(check.location, check.item):
                require_own_standard(check, pack, own_names, all_names)
        correct(replace(pack, confirmations=checks), merged, self.refrigerants, problems)
        corrected = self._compiled(merged, problems)
        return with_confirmed_rules(replace(corrected, confirmations=checks))

    def _compiled(self, merged: Merged, problems: Problems) -> Pack:
        regimes = self._regimes(merged.header.get("refrigerant_data"), problems)
        problems.raise_if_any()
        own_data = tuple((str(pack_folder.folder),) for pack_folder in reversed(self.stack))
        is_shipped = all(each.shipped or "overlay" in each.header for each in self.stack)
        key = cache(self.refrigerants.key)
        pack = _compile(self.id, merged, self.fields, own_data + regimes, is_shipped, key)
        return replace(pack, overrides=(*pack.overrides, *self._data_overrides(regimes)))

    def _regimes(self, node: YamlNode | None, problems: Problems) -> Regimes:
        """Read the `refrigerant_data` of a pack, and check that each regime in it exists."""
        known = {**self.refrigerants.regimes, **gwp_regimes()}
        tiers = node.items if node else []
        for regime in (regime for tier in tiers for regime in tier.items):
            if regime.text not in known:
                message = (
                    f'refrigerant_data: no regime "{regime.text}"{suggestion(regime.text, known)}'
                )
                problems.add(regime.location, message)
        return tuple(tuple(regime.text for regime in tier.items) for tier in tiers)

    def _data_overrides(self, regimes: Regimes) -> Iterator[Override]:
        """Yield an override for each refrigerant property that a user's folder gives."""
        published = regimes or (tuple(self.refrigerants.regimes),)
        for pack_folder in (
            pack_folder for pack_folder in self.stack[1:] if not pack_folder.shipped
        ):
            for typed, entry in pack_folder.header["refrigerants"].entries.items():
                name = self.refrigerants.require(typed)
                for key, node in entry.entries.items():
                    old = self.refrigerants.select(name, key, published, "si")
                    after = node["value"].text or node["value"]["si"].text
                    before = (
                        old.datum.text
                        if old and old.datum.regime != str(pack_folder.folder)
                        else ""
                    )
                    yield Override(
                        f"{name} {key}", before, after, node["source"].text, node.location
                    )


def _compile(
    id_: str,
    merged: Merged,
    fields: Fields,
    regimes: Regimes,
    shipped: bool,
    refrigerant_key: Callable[[str], str],
) -> Pack:
    """Compile a pack, or raise `InputError` with every error in it."""
    problems = Problems()
    header = YamlNode(merged.header, merged.header["id"].location)
    names: dict[str, Parameter | Definition] = {}
    for name, written in merged.named.items():
        with problems.at(written.node.location, name), suppress(Incomplete):
            require_free_name(name, Symbols(fields))
            names[name] = compile_named(name, merged, problems)

    for id_node in header["for_one_charge"].items:
        if id_node.text not in (*merged.rules, *merged.removed):
            message = (
                f'for_one_charge: no rule "{id_node.text}"{suggestion(id_node.text, merged.rules)}'
            )
            problems.found.append(Problem(id_node.location, message, unknown_name=id_node.text))
    accompanies = tuple(tag.text for tag in header["accompanies"].items)
    symbols = Symbols(
        fields,
        names,
        regimes,
        TypeInfo(refrigerant_key=refrigerant_key),
        inputs_are_optional=bool(accompanies),
        notation={
            name: (node["label"].text, node.text or node["symbol"].text)
            for name, node in merged.symbols.items()
        },
    )
    rules = []
    for rule_id, written in merged.rules.items():
        with problems.at(written.node.location, f"rule {rule_id}"):
            rules.append(RuleCompiler(written, merged, symbols, problems).rule())
    symbols.used.update(included_lists(symbols.used, merged))
    used = set(symbols.used)
    _check_unused_definitions(symbols, problems)
    read_to = None
    with problems.at(header["read_to"].location, "read_to"):
        read_to = date_of(parse_date(header["read_to"].text)) if "read_to" in header else None
    problems.found = without_echoes(problems.found, merged.named.keys() - names.keys())
    problems.raise_if_any()
    _check_added_names(id_, merged, used, problems)
    if all(rule.is_scope or rule.is_exemption for rule in rules):
        problems.add(
            header.location,
            f"{id_} has no rules; add a file with a `rules:` list",
            ProblemKind.PACK_INCOMPLETE,
        )
    problems.raise_if_any()
    symbols.used.intersection_update(used)

    return Pack(
        id=id_,
        standard=header["standard"].text or id_,
        edition=header["edition"].text,
        title=in_words(header["title"]),
        note=in_words(header["note"]),
        symbols=symbols,
        scope_rules=tuple(rule for rule in rules if rule.is_scope),
        rules=_with_no_ban([r for r in rules if not (r.is_scope or r.is_exemption or r.duty)]),
        duties=tuple(rule for rule in rules if rule.duty),
        read_to=read_to,
        tables_to_paste={
            name: d.node["pasted"] for name, d in merged.named.items() if "pasted" in d.node
        },
        exemptions=tuple(rule for rule in rules if rule.is_exemption),
        accompanies=accompanies,
        not_covered=tuple(
            Omission(node["clause"].text, in_words(node["topic"])) for node in merged.not_covered
        ),
        overrides=tuple(merged.overrides),
        shipped=shipped,
    )


def without_echoes(problems: Iterable[Problem], broken: Collection[str]) -> list[Problem]:
    """Return each problem once, without those that only say that a `broken` name is not known."""
    return [p for p in dict.fromkeys(problems) if not (p.unknown_name and p.unknown_name in broken)]


def _with_no_ban(rules: list[Rule]) -> tuple[Rule, ...]:
    """Add the rule by which a design passes if none of the pack's bans reaches it."""
    bans = [rule for rule in rules if MARKET_BAN in rule.tags]
    if not bans or any(rule.id == NO_BAN for rule in rules):
        return tuple(rules)
    citation = max((rule.citation for rule in bans), key=lambda citation: citation.basis)
    no_ban = Rule(
        id=NO_BAN,
        clause="",
        title="No ban reaches the design on its date",
        tags=(NO_BAN,),
        citation=citation,
        location=bans[0].location,
        routes=(Route("", None, None),),
    )
    return (*rules, no_ban)


def _check_added_names(id_: str, merged: Merged, used: set[str], problems: Problems) -> None:
    """Report each name that an overlay adds but no rule uses. It is probably misspelt."""
    existing = [name for name in merged.named if name not in merged.added]
    for name, node in merged.added.items():
        if name not in used:
            nearest = suggestion(name, existing)
            problems.add(
                node.location,
                f'no rule of {id_} uses "{name}", so it changes nothing{nearest}',
                ProblemKind.PACK_INCOMPLETE,
            )


def _check_unused_definitions(symbols: Symbols, problems: Problems) -> None:
    """Check the types of the definitions that no rule uses, so that their errors are found too."""
    every_item = {item: owner.path for item, owner in symbols.fields.lists.items()}
    checker = replace(symbols.checker(), bindings=every_item)
    for name, named in symbols.names.items():
        if isinstance(named, Definition) and name not in symbols.used:
            with problems.at(named.location):
                symbols.check_definition(named, checker)
