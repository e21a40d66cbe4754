"""Merge the folders of a pack: the base pack first, then its editions, then its overlays."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from checker.inputs.documents import YamlNode, in_words
from checker.inputs.field_paths import USUAL_DATE
from checker.packs.folders import PackFolder
from checker.packs.pack import Override
from checker.problems import Location, Problem, Problems, suggestion

RULE_SECTIONS = ("scope", "exemptions", "rules", "duties")
NAMED_SECTIONS = ("parameters", "definitions", "tables", "lookups", "lists")

# A change to these keys cannot change a result, so it needs no source and is not an override.
_WORDING_KEYS = {"id", "clause", "title", "remedy", "note", "description", "label", "examples"}
# A later file of the same folder may add routes to a rule, if it gives only these keys.
_ROUTE_FILE_KEYS = {"id", "more_routes", "examples"}
# A rule has only one of these keys, so giving one removes the other.
_ALTERNATIVES = {"require": "routes", "routes": "require", "value": "values", "values": "value"}


@dataclass(frozen=True)
class Declaration:
    """A rule or a named value before it is compiled, with the section and file that it is in."""

    section: str
    node: YamlNode
    file: YamlNode
    # Each example of a rule, with the file whose `example_design` it starts from.
    examples: tuple[tuple[YamlNode, YamlNode], ...] = ()


@dataclass
class Merged:
    """The content of all the folders of a pack, after merging."""

    header: dict[str, YamlNode] = field(default_factory=dict)
    named: dict[str, Declaration] = field(default_factory=dict)
    rules: dict[str, Declaration] = field(default_factory=dict)
    symbols: dict[str, YamlNode] = field(default_factory=dict)
    not_covered: list[YamlNode] = field(default_factory=list)
    overrides: list[Override] = field(default_factory=list)
    # The names that a user's overlay adds. If no rule uses one, it is a misspelt override.
    added: dict[str, YamlNode] = field(default_factory=dict)
    # The ids of the rules that were removed, and the files in which a user changed the pack.
    removed: set[str] = field(default_factory=set)
    overlay_files: set[str] = field(default_factory=set)

    def date_for(self, node: YamlNode) -> str:
        """Return the formula of the date that `from` and `until` of a rule or a parameter are about."""
        of_pack = self.header["dated_by"].text if "dated_by" in self.header else USUAL_DATE
        return node["dated_by"].text or of_pack


def merge(folders: Sequence[PackFolder], problems: Problems) -> Merged:
    """Merge the folders in order. Each folder changes what the folders before it define."""
    merged = Merged()
    for position, folder in enumerate(folders):
        merger = _Merger(merged, problems, records_overrides=position > 0 and not folder.shipped)
        if "extends" in folder.header:
            # An example is valid only for the edition that it was written for.
            merged.rules = {id_: replace(rule, examples=()) for id_, rule in merged.rules.items()}
        merger.merge_header(folder.header)
        for file in folder.files:
            merger.merge_file(file)
            if merger.records_overrides:
                merged.overlay_files.add(file.location.file)
    return merged


@dataclass(frozen=True)
class _Merger:
    """Merges one folder into `merged`."""

    merged: Merged
    problems: Problems
    records_overrides: bool
    # Where this folder defines each rule and each named value. It may define each only once.
    rule_locations: dict[str, Location] = field(default_factory=dict)
    name_locations: dict[str, Location] = field(default_factory=dict)

    def merge_header(self, header: YamlNode) -> None:
        if "refrigerant_data" in header:
            before = self.merged.header.get("refrigerant_data")
            self._record_override("refrigerant_data", before, header["refrigerant_data"], header)
        if "dated_by" in header:
            self._record_override(
                "dated_by", self.merged.header.get("dated_by"), header["dated_by"], header
            )
        self.merged.header |= header.entries
        covered = {clause.text for clause in header["covered"].items}
        self.merged.not_covered = [
            omission
            for omission in self.merged.not_covered
            if omission["clause"].text not in covered
        ] + header["not_covered"].items

    def merge_file(self, file: YamlNode) -> None:
        self.merged.symbols |= file["symbols"].entries
        for removal in file["remove"].items:
            self._remove_rule(removal, file)
        for section in NAMED_SECTIONS:
            for name, node in file[section].entries.items():
                self._merge_named(name, section, node, file)
        for section in RULE_SECTIONS:
            for node in file[section].items:
                self._merge_rule(section, node, file)

    def _remove_rule(self, removal: YamlNode, file: YamlNode) -> None:
        if self.merged.rules.pop(removal.text, None):
            self.merged.removed.add(removal.text)
            before = replace(removal, content="in force")
            after = replace(removal, content="removed")
            self._record_override(f"rule {removal.text}", before, after, file)
        else:
            nearest = suggestion(removal.text, self.merged.rules)
            message = f'remove: no rule "{removal.text}"{nearest}'
            self.problems.found.append(
                Problem(removal.location, message, unknown_name=removal.text)
            )

    def _merge_named(self, name: str, section: str, node: YamlNode, file: YamlNode) -> None:
        if isinstance(node.content, str):
            node = replace(node, content={"formula": node})
        elif isinstance(node.content, list):
            node = replace(node, content={"items": node})
        if self.records_overrides and name not in self.merged.named:
            self.merged.added[name] = node
        if self._is_first_definition(self.name_locations, name, name, node.location):
            new = Declaration(section, node, file)
            self.merged.named[name] = self._combine(name, self.merged.named.get(name), new)

    def _merge_rule(self, section: str, node: YamlNode, file: YamlNode) -> None:
        id_ = node["id"].text
        label = f"rule {id_}"
        new = Declaration(
            section, node, file, tuple((each, file) for each in node["examples"].items)
        )
        if (
            id_ in self.rule_locations
            and "more_routes" in node
            and node.entries.keys() <= _ROUTE_FILE_KEYS
        ):
            self._add_routes(label, new)
        elif self._is_first_definition(self.rule_locations, id_, label, node.location):
            self.merged.rules[id_] = self._combine(label, self.merged.rules.get(id_), new)

    def _add_routes(self, label: str, new: Declaration) -> None:
        """Add routes, with their examples, to a rule that an earlier file of this folder has."""
        old = self.merged.rules[new.node["id"].text]
        self._record_override(f"{label}: more_routes", None, new.node["more_routes"], old.node)
        node = replace(old.node, content=self._combine_entries(label, old.node, new.node))
        self.merged.rules[new.node["id"].text] = replace(
            old, node=node, examples=old.examples + new.examples
        )

    def _is_first_definition(
        self, locations: dict[str, Location], name: str, label: str, location: Location
    ) -> bool:
        """Record where a name is defined. A second definition in this folder is an error."""
        if first := locations.get(name):
            self.problems.add(location, f"{label} is already defined at {first}; keep one")
            return False
        locations[name] = location
        return True

    def _combine(self, label: str, old: Declaration | None, new: Declaration) -> Declaration:
        """Return `old` with the changes of `new`. In another section, `new` replaces it fully."""
        if old is None or old.section != new.section:
            after = replace(new.node, content="replaced" if old else "added")
            self._record_override(label, None, new.node.entries.get("value", after), new.node)
            return new
        self._record_changes(label, old.node, new.node)
        node = replace(new.node, content=self._combine_entries(label, old.node, new.node))
        return replace(
            old, node=node, examples=new.examples if "examples" in new.node else old.examples
        )

    def _record_changes(self, label: str, old: YamlNode, new: YamlNode) -> None:
        """Record an override for each changed key, and check that the change cites a source."""
        changed = [key for key in new.entries if key not in _WORDING_KEYS]
        if changed and "source" in old and not ("source" in new and "basis" in new):
            self.problems.add(new.location, f'{label}: a change needs its own "source" and "basis"')
        for key in changed:
            if key != "source":
                name = label if key in ("value", "formula") else f"{label}: {key}"
                before = old.entries.get(key) or old.entries.get(_ALTERNATIVES.get(key, ""))
                self._record_override(name, before, new[key], new)

    def _combine_entries(self, label: str, old: YamlNode, new: YamlNode) -> dict[str, YamlNode]:
        """Return the keys of both nodes.

        A key of `new` replaces that of `old`. The exceptions are `let`, which is merged name by
        name, and `more_routes`, which adds to `routes`.
        """
        dropped = {_ALTERNATIVES.get(key) for key in new.entries}
        entries = {key: node for key, node in old.entries.items() if key not in dropped}
        entries |= new.entries
        if "let" in old and "let" in new:
            entries["let"] = new["let"].over(old["let"])
        if more := entries.pop("more_routes", None):
            if "routes" not in entries:
                self.problems.add(more.location, f"{label}: has no routes to add to")
            routes = entries["routes"].items if "routes" in entries else []
            entries["routes"] = replace(more, content=routes + more.items)
        return entries

    def _record_override(
        self, name: str, before: YamlNode | None, after: YamlNode, cited: YamlNode
    ) -> None:
        old_text = in_words(before) if before else ""
        new_text = in_words(after)
        if self.records_overrides and old_text != new_text:
            self.merged.overrides.append(
                Override(name, old_text, new_text, cited["source"].text, after.location)
            )
