"""Put the names of inputs, rules and packs into the words that a reader of a report knows."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import yaml

from checker import shipped
from checker.inputs.designs import Design
from checker.inputs.fields import Field
from checker.packs.library import Library
from checker.packs.pack import Pack
from checker.report.blocks import Table

# Which fields the reports show, and in what words.
SHOWN = yaml.safe_load((shipped.STANDARDS / "report.yaml").read_bytes())
_PATH = r"[a-z_]+(?:\[\d+\])?(?:\.[a-z_][a-z_0-9-]*(?:\[\d+\])?)+|[a-z_]+\[\d+\]"
_ID = r"[a-z][a-z0-9]*(?:[-:][a-z0-9]+)+|plausibility"
_NAME = re.compile(
    rf"(?<![\w./-])(?:(?P<path>{_PATH})|(?P<id>{_ID})(?:[ /](?P<rule>[a-z][a-z0-9-]*))?"
    r"|(?P<name>[a-z][a-z0-9]*(?:_[a-z0-9]+)+))(?![\w-]|\.\w)"
)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


@dataclass(frozen=True)
class Names:
    """The words for the names in one design's report. Any other text is left as it is."""

    library: Library
    design: Design
    packs: Sequence[Pack] = ()

    def standard(self, id_: str) -> str:
        """Return the name of a pack, which need not be one of the report's."""
        own = next((pack.name for pack in self.packs if pack.id == id_), "")
        return own or self.library.stack(id_)[-1].header["standard"].text or id_

    def item(self, path: str, index: int) -> str:
        """Return the name of an item of a list. In a project, a place in a list stands for no one item."""
        records, noun = self.design.lists.get(path, ()), self.noun(path)
        if self.design.systems:
            return f"a {noun}"
        named = records[index].get(f"{path}.name") if index < len(records) else None
        return named.text if named else f"{noun} {index + 1}"

    def noun(self, path: str) -> str:
        """Return what one item of a list is called."""
        return SHOWN["nouns"].get(path) or self.library.fields[path].item.rpartition("_")[2]

    def input(self, name: str) -> str:
        """Return the words for a name such as `spaces[0].area`, or the name if it is no input's."""
        fields, index = self.library.fields, re.search(r"\[(\d+)\]", name)
        head, dot, key = re.sub(r"\[\d+\]", "", name).partition(".")
        path = fields.path_of(
            f"{fields.lists[head].path if head in fields.lists else head}{dot}{key}"
        )
        if (field := fields.get(path)) is None:
            owner = fields.get(head)
            return (
                f"reason why there is no {key} source"
                if owner and owner.shape == "checklist"
                else name
            )
        if index and field.holds_items:
            return self.item(path, int(index[1]))
        if index and (owner := fields.list_of(field)):
            return f"{field.label} of {self.item(owner.path, int(index[1]))}{self._place(owner)}"
        label = field.label or field.key.replace("_", " ")
        return f"{label}{'' if fields.list_of(field) else self._place(field)}"

    def _place(self, field: Field) -> str:
        is_plain = field.parent in ("", *SHOWN["plain_sections"])
        return "" if is_plain else f" ({field.parent.rpartition('.')[2].replace('_', ' ')})"

    @cached_property
    def _words(self) -> Mapping[str, str]:
        """The words for each name of more than one word that a text may use without its section."""
        found = {f.key: f.label for f in self.library.fields.values()}
        for pack in self.packs:
            found |= {
                name: pack.symbols.label_of(each) for name, each in pack.symbols.names.items()
            }
            found |= {name: name.replace("_", " ") for rule in pack.every_rule for name in rule.let}
        return found

    def rule(self, standard: str, id_: str) -> str:
        """Return the title of a rule in quotes, or nothing if the pack has no such rule."""
        rules = (
            r for pack in self.packs if pack.id == standard for r in (*pack.every_rule, *pack.rules)
        )
        return next((f"“{rule.title}”" for rule in rules if rule.id == id_), "")

    def text(self, text: str) -> str:
        """Return a text with each name that flamecheck knows in words."""
        return _NAME.sub(self._in_words, text)

    def standards_in(self, warning: str) -> str:
        """Return a warning that ends with a list of the ids of packs, with their names."""
        opening, _, ending = warning.rpartition(": ")
        ids = ending.removesuffix(".").split(", ")
        is_list = all(id_ in self.library.ids for id_ in ids)
        return f"{opening}: {', '.join(map(self.standard, ids))}." if is_list else warning

    def _in_words(self, match: re.Match[str]) -> str:
        if match["path"]:
            return self.input(match["path"])
        if match["name"]:
            return self._words.get(match["name"], match[0])
        if title := self.rule(match["id"], match["rule"]):
            return title
        rest = match[0].removeprefix(match["id"])
        is_pack = "-" in match["id"] and match["id"] in self.library.ids
        return (self.standard(match["id"]) if is_pack else match["id"]) + self.text(rest)

    def table(self, content: Table) -> Table:
        return replace(content, rows=[list(map(self.text, row)) for row in content.rows])
