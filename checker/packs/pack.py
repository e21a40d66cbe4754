"""A standard as the engine uses it, after its files are read, merged and checked."""

import datetime
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from checker.inputs.documents import YamlNode
from checker.language.facts import Basis, Citation
from checker.language.syntax import Aggregate, Inquiry, Name, Node
from checker.packs.symbols import Definition, Symbols
from checker.problems import Location

# The tags that the engine acts on.
AT_INSTALLATION = "at-installation"
CHARGE_LIMIT = "charge-limit"
CHARGE_PREMISE = "charge-premise"
IGNITION_SOURCE = "ignition-source"
RISK = "risk"
MARKET_BAN = "market-ban"
# A companion's rule with this tag takes the recorded failures that the checked edition has no rule for.
OTHER_EDITION = "other-edition"
ENGINE_TAGS = (AT_INSTALLATION, CHARGE_LIMIT, CHARGE_PREMISE, IGNITION_SOURCE, MARKET_BAN)
# Under `accompanies`, this stands for every pack.
_EVERY_PACK = "*"
# flamecheck adds a rule with this id and tag to a pack that has bans. It passes if none of them applies.
NO_BAN = "no-ban"
# A sentence of a rule quotes a value by its name in braces.
QUOTED_NAME = re.compile(r"\{([A-Za-z_][\w.]*)\}")


@dataclass(frozen=True)
class Need:
    """A rule that a route relies on, always or where the condition `when` holds.

    Such a rule is a credit: it sizes or confirms a fan, a valve or the like.
    """

    rule: str
    when: Node | None = None


@dataclass(frozen=True)
class Notice:
    """A sentence that is added to a result that has this outcome, if the condition `when` holds."""

    outcome: str
    when: Node | None
    text: str


@dataclass(frozen=True)
class Route:
    """One way to comply. A rule with a plain `require` has one route, with no name."""

    name: str
    when: Node | None
    require: Node | None
    confirm: str = ""
    clause: str = ""
    citation: Citation | None = None
    # What a result that takes this route shows, if the rule's own title would say too much.
    title: str = ""
    # None is for a route that an overlay wrote without `needs`. It may rely on any credit.
    needs: tuple[Need, ...] | None = ()
    evidence_for: tuple[str, ...] = ()


@dataclass(frozen=True)
class Example:
    """A test that is written inside a rule: a design, and the result that is expected for it."""

    name: str
    given: YamlNode
    expect: YamlNode


@dataclass(frozen=True)
class Rule:
    """One compiled rule. docs/rule-files.md explains its keys."""

    id: str
    clause: str
    title: str
    tags: tuple[str, ...]
    citation: Citation
    location: Location
    routes: tuple[Route, ...]
    for_each: str = ""
    applies: tuple[Node, ...] = ()
    let: dict[str, Definition] = field(default_factory=dict)
    confirm: str = ""
    remedy: str = ""
    note: str = ""
    examples: tuple[Example, ...] = ()
    is_scope: bool = False
    is_exemption: bool = False
    # Whether a requirement that is not met gives a review instead of a failure.
    unmet_is_review: bool = False
    # Where a credit applies although no route relies on it.
    mandatory_when: Node | None = None
    notices: tuple[Notice, ...] = ()
    # Whether the rule is written for the whole design, and is applied to each item only because
    # the items override an input that it reads.
    is_spread: bool = False
    # The further inputs that the rule's evidence depends on, and those whose very values it shows.
    evidence_for: tuple[str, ...] = ()
    evidence_shows: tuple[str, ...] = ()
    # What a duty says. A duty informs, and has no outcome.
    duty: str = ""
    # The names that the rule's sentences quote in braces.
    quoted: Mapping[str, Node] = field(default_factory=dict)

    @cached_property
    def formulas(self) -> tuple[Node, ...]:
        """Return every formula that can decide the rule's outcome."""
        of_routes = [
            node
            for route in self.routes
            for node in (route.when, route.require, *(need.when for need in route.needs or ()))
        ]
        return tuple(node for node in (*self.applies, *of_routes, self.mandatory_when) if node)

    @property
    def requirements(self) -> list[Node]:
        """Return the `require` of each route that has one."""
        return [route.require for route in self.routes if route.require]

    @cached_property
    def needed_rules(self) -> frozenset[str]:
        """Return the ids of the rules that some route of this rule relies on."""
        return frozenset(need.rule for route in self.routes for need in route.needs or ())


@dataclass(frozen=True)
class Omission:
    """A part of the standard that the pack does not check."""

    clause: str
    topic: str


@dataclass(frozen=True)
class Override:
    """Something that a user's overlay changed."""

    name: str
    before: str
    after: str
    source: str
    location: Location


@dataclass(frozen=True)
class Confirmation:
    """A person's check of one unconfirmed item. `code` stands for what the item said at the time.

    `right_value` is empty if the item was found to be right. A table that was pasted has a `grid`.
    """

    item: str
    code: str
    by: str
    date: str
    edition: str
    right_value: str
    location: Location = field(compare=False)
    grid: tuple[tuple[str, ...], ...] = ()
    units: tuple[str, ...] = ()

    @property
    def citation(self) -> Citation:
        return Citation(
            f"Checked by {self.by} on {self.date}, against {self.edition}", Basis.PRIMARY
        )


@dataclass(frozen=True)
class Pack:
    """The compiled rules of a standard.

    `scope_rules` say whether the standard covers a design at all. `exemptions` state for which
    rooms or sources the standard asks for no check.
    """

    id: str
    standard: str
    edition: str
    title: str
    note: str
    symbols: Symbols
    scope_rules: tuple[Rule, ...]
    rules: tuple[Rule, ...]
    not_covered: tuple[Omission, ...]
    overrides: tuple[Override, ...]
    shipped: bool
    exemptions: tuple[Rule, ...] = ()
    # A companion is applied beside every pack that has a rule with one of these tags.
    accompanies: tuple[str, ...] = ()
    duties: tuple[Rule, ...] = ()
    # For a law, the day to which its text and its amendments were read.
    read_to: datetime.date | None = None
    # The checks in the user's sheets, by the name of the item, and the tables that a sheet may supply.
    confirmations: Mapping[str, Sequence[Confirmation]] = field(default_factory=dict)
    tables_to_paste: Mapping[str, YamlNode] = field(default_factory=dict)
    _names_used: dict[tuple[Node, ...], frozenset[str]] = field(default_factory=dict)

    @property
    def is_companion(self) -> bool:
        return bool(self.accompanies)

    @cached_property
    def credits(self) -> frozenset[str]:
        """Return the ids of the rules that some route relies on."""
        needed = {id_ for rule in self.rules for id_ in rule.needed_rules}
        return frozenset(rule.id for rule in self.rules if rule.id in needed)

    def names_used(self, rule: Rule, formulas: Sequence[Node]) -> frozenset[str]:
        """Return the names that some formulas of a rule use, and the lists that they go through.

        A field is also there under its path, however the formula calls it.
        """
        if (key := tuple(formulas)) not in self._names_used:
            symbols = self.symbols.with_let(rule.let)
            bindings = symbols.checker(rule.for_each).bindings
            nodes = [node for each in formulas for node in symbols.nodes_behind(each, bindings)]
            lists = [node for node in nodes if isinstance(node, Aggregate)]
            sections = {item: owner.path for item, owner in symbols.fields.lists.items()}
            sections |= symbols.fields.aliases | {
                n.item: symbols.fields.path_of(n.items) for n in lists
            }
            names = [node.name for node in nodes if isinstance(node, Name)]
            asked = [node.name for node in nodes if isinstance(node, Inquiry) and "." in node.name]
            split = (name.partition(".") for name in (*names, *asked))
            paths = [f"{sections.get(head, head)}.{key}" for head, _, key in split if key]
            self._names_used[key] = frozenset([*names, *paths, *(node.items for node in lists)])
        return self._names_used[key]

    def inputs_read(self, rule: Rule) -> frozenset[str]:
        """Return the names that a rule uses, itself or through the credits that it needs."""
        credits = [each for each in self.rules if each.id in rule.needed_rules]
        return frozenset().union(
            *(self.names_used(each, each.formulas) for each in (rule, *credits))
        )

    def reads_risk(self, rule: Rule) -> bool:
        """Return whether the rule reads a result of the risk core, which takes long to find."""
        fields = map(self.symbols.fields.get, self.inputs_read(rule))
        return any(f and f.computed and f.path.startswith(f"{RISK}.") for f in fields)

    def spread(self, rule: Rule, lists: Mapping[str, str]) -> Rule:
        """Return a rule as it is applied to designs whose items override some inputs.

        `lists` has the list that overrides each such input. A rule about the whole design that reads
        one of them becomes a rule for each item of that list.
        """
        read = self.names_used(rule, rule.formulas) if lists and not rule.for_each else ()
        path = next((owner for field, owner in lists.items() if field in read), "")
        return replace(rule, for_each=path, is_spread=True) if path else rule

    def spread_over_items(self, lists: Mapping[str, str]) -> "Pack":
        """Return the pack with each of its rules spread."""
        if not lists:
            return self
        return replace(
            self,
            scope_rules=tuple(self.spread(rule, lists) for rule in self.scope_rules),
            rules=tuple(self.spread(rule, lists) for rule in self.rules),
        )

    def with_only(self, ids: Collection[str]) -> "Pack":
        """Return the pack with these rules, the credits that they need, and no exemptions."""
        kept = {
            id_ for rule in self.rules if rule.id in ids for id_ in (rule.id, *rule.needed_rules)
        }
        return replace(self, rules=tuple(r for r in self.rules if r.id in kept), exemptions=())

    def has_tag(self, tag: str) -> bool:
        """Return whether some rule has the tag. Every pack has the tag "*"."""
        return tag == _EVERY_PACK or any(tag in rule.tags for rule in self.rules)

    @property
    def judging_rules(self) -> tuple[Rule, ...]:
        """Return the rules that can change a verdict: the scope rules, and then the others."""
        return (*self.scope_rules, *self.rules)

    @property
    def every_rule(self) -> tuple[Rule, ...]:
        """Return the scope rules, the exemptions, the other rules and the duties that the files hold."""
        written = (rule for rule in self.rules if NO_BAN not in rule.tags)
        return (*self.scope_rules, *self.exemptions, *written, *self.duties)

    @property
    def family(self) -> str:
        """Return the id without its edition."""
        return self.id.partition(":")[0]

    @property
    def name(self) -> str:
        """Return the name of the standard, with the edition added unless the name includes it."""
        edition = f"edition {self.edition}" if len(self.edition) < 3 else self.edition
        is_named = not self.edition or self.edition.lower() in self.standard.lower().split()
        return self.standard if is_named else f"{self.standard} ({edition})"
