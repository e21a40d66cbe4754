"""Compile one rule: its conditions, its routes and its examples."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from checker.inputs.documents import YamlNode, in_words
from checker.inputs.found_for import LEAK_TEST
from checker.language.decision_tables import period_test
from checker.language.parser import parse
from checker.language.syntax import Node
from checker.language.tokens import KEYWORDS
from checker.language.type_checker import Checker
from checker.packs.citations import citation_of
from checker.packs.compiling.overlays import Declaration, Merged
from checker.packs.pack import NO_BAN, QUOTED_NAME, Example, Need, Notice, Route, Rule
from checker.packs.symbols import Definition, Symbols
from checker.problems import InvalidValue, Problems, suggestion

_SECTION_TAGS = {"scope": ("scope",), "exemptions": ("exemption",), "rules": (), "duties": ()}
_BUILT_IN_TAGS = ("scope", "exemption", NO_BAN)


def require_free_name(name: str, symbols: Symbols) -> None:
    """Raise `InvalidValue` if a keyword, a field or another definition has this name."""
    fields = symbols.fields
    taken = (KEYWORDS, fields, fields.lists, fields.aliases, symbols.names)
    if any(name in names for names in taken):
        raise InvalidValue("this name is taken; choose another")


def sentences_of(rule: YamlNode) -> Iterator[str]:
    """Yield the texts of a rule that may quote values."""
    for part in (rule, *rule["routes"].items, *rule["notices"].items):
        yield from (part[key].text for key in ("remedy", "confirm", "text"))


def require_keys(node: YamlNode, *keys: str) -> None:
    """Raise `InvalidValue` unless the node has all the keys."""
    if absent := [f'"{key}"' for key in keys if key not in node]:
        raise InvalidValue(f"needs {' and '.join(absent)}")


def _check_keys(node: YamlNode, is_duty: bool) -> None:
    if is_duty:
        require_keys(node, "text")
        return
    if "require" in node and "routes" in node:
        raise InvalidValue('has both "require" and "routes"; keep one')
    if "more_routes" in node:
        raise InvalidValue('"more_routes" adds to a rule of the pack below; write "routes"')
    if not any(key in node for key in ("require", "routes", "confirm")):
        raise InvalidValue('needs "require", "routes" or "confirm"')


@dataclass(frozen=True)
class RuleCompiler:
    """Compiles the rule `written` of the pack `merged`, and adds its errors to `problems`."""

    written: Declaration
    merged: Merged
    symbols: Symbols
    problems: Problems

    def rule(self) -> Rule:
        node = self.written.node
        file = self.written.file
        require_keys(node, "title")
        _check_keys(node, self.written.section == "duties")
        for_each = node["for_each"].text and self.symbols.check_list(node["for_each"].text)
        let = self._let(node["let"])
        symbols = self.symbols.with_let(let)
        checker = symbols.checker(for_each)
        for definition in let.values():
            with self.problems.at(definition.location):
                symbols.check_definition(definition, checker)

        section = self.written.section
        of_file = [file["applies"]] if section in ("rules", "duties") else []
        conditions = [*of_file, self._period(node), node["applies"]]
        routes = [self._route(route, checker) for route in node["routes"].items]
        # Only its section can make a rule a scope rule or an exemption.
        own_tags = [t.text for t in node["tags"].items if t.text not in _BUILT_IN_TAGS]
        return Rule(
            id=node["id"].text,
            clause=node["clause"].text,
            title=in_words(node["title"]),
            tags=(*own_tags, *_SECTION_TAGS[section]),
            citation=citation_of(node),
            location=node.location,
            for_each=for_each,
            applies=tuple(filter(None, (self._condition(text, checker) for text in conditions))),
            let=let,
            routes=tuple(routes or [self._only_route(node, checker)]),
            confirm=in_words(node["confirm"]),
            remedy=in_words(node["remedy"]),
            note=in_words(node["note"]),
            examples=self._examples(),
            is_scope=section == "scope",
            is_exemption=section == "exemptions",
            unmet_is_review=node["unmet"].text == "review",
            mandatory_when=self._condition(node["mandatory_when"], checker),
            notices=tuple(
                Notice(n["outcome"].text, self._condition(n["when"], checker), in_words(n["text"]))
                for n in node["notices"].items
            ),
            evidence_for=self._inputs_under(node, "evidence_for"),
            evidence_shows=self._inputs_under(node, "evidence_shows"),
            duty=in_words(node["text"]),
            quoted=self._quoted(node, checker),
        )

    def _period(self, node: YamlNode) -> YamlNode:
        """Write `from` and `until` as a condition."""
        date = self.merged.date_for(node)
        days = {key: node[key].text for key in ("from", "until") if key in node}
        if days:
            # This refuses what is no date, and a period that ends before it starts.
            period_test(parse(date), days.get("from", ""), days.get("until", ""))
        tests = (f"{date} {'>=' if key == 'from' else '<='} {day}" for key, day in days.items())
        return YamlNode(" and ".join(tests) or None, node.location)

    def _quoted(self, node: YamlNode, checker: Checker) -> dict[str, Node]:
        """Check each name that a sentence quotes. Braces around any other word stay as they are."""
        quoted: dict[str, Node] = {}
        for name in QUOTED_NAME.findall(" ".join(sentences_of(node))):
            with suppress(InvalidValue):
                checker.check(formula := parse(name))
                quoted[name] = formula
        return quoted

    def _let(self, node: YamlNode) -> dict[str, Definition]:
        let = {}
        problems = Problems()
        for name, formula in node.entries.items():
            with problems.at(formula.location, name):
                require_free_name(name, self.symbols)
                let[name] = Definition(name, parse(formula.text), formula.location)
        problems.raise_if_any()
        return let

    def _condition(self, formula: YamlNode, checker: Checker) -> Node | None:
        if formula.content is None:
            return None
        with self.problems.at(formula.location, f"rule {self.written.node['id'].text}"):
            node = parse(formula.text)
            checker.condition(node)
            return node
        return None

    def _route(self, node: YamlNode, checker: Checker) -> Route:
        if "require" not in node and "confirm" not in node:
            raise InvalidValue(f'the route "{node["name"].text}" needs "require" or "confirm"')
        return Route(
            name=in_words(node["name"]),
            when=self._condition(node["when"], checker),
            require=self._condition(node["require"], checker),
            confirm=in_words(node["confirm"]),
            clause=node["clause"].text,
            citation=citation_of(node) if "source" in node or "basis" in node else None,
            title=in_words(node["title"]),
            needs=self._needs(node, node, checker),
            evidence_for=self._inputs_under(node, "evidence_for"),
        )

    def _inputs_under(self, node: YamlNode, key: str) -> tuple[str, ...]:
        fields, names = self.symbols.fields, tuple(item.text for item in node[key].items)
        for name in names:
            if name != LEAK_TEST and (name not in fields or fields[name].computed):
                raise InvalidValue(f'{key}: "{name}" is not an input{suggestion(name, fields)}')
        return names

    def _only_route(self, rule: YamlNode, checker: Checker) -> Route:
        require = rule["require"]
        needs = self._needs(rule, require, checker) if "require" in rule else ()
        return Route("", None, self._condition(require, checker), needs=needs)

    def _needs(
        self, node: YamlNode, written_at: YamlNode, checker: Checker
    ) -> tuple[Need, ...] | None:
        """Read `needs`. A rule that an edition or an overlay removed is left out."""
        if "needs" not in node:
            return None if written_at.location.file in self.merged.overlay_files else ()
        needs = []
        for item in node["needs"].items:
            id_ = item.text or item["rule"].text
            if id_ in self.merged.rules:
                self._check_credit(id_)
                needs.append(Need(id_, self._condition(item["when"], checker)))
            elif id_ not in self.merged.removed:
                raise InvalidValue(
                    f'needs: no rule "{id_}"{suggestion(id_, self.merged.rules)}', unknown_name=id_
                )
        return tuple(needs)

    def _check_credit(self, id_: str) -> None:
        credit = self.merged.rules[id_]
        parts = (credit.node, *credit.node["routes"].items)
        if credit.section != "rules" or any(part["needs"].items for part in parts):
            raise InvalidValue(f'needs: "{id_}" must be an ordinary rule that needs no other')

    def _examples(self) -> tuple[Example, ...]:
        return tuple(
            Example(
                name=in_words(example["name"]) or f"example {number}",
                given=example["given"].over(file["example_design"]),
                expect=example["expect"],
            )
            for number, (example, file) in enumerate(self.written.examples, start=1)
        )
