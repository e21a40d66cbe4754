"""Add the leaks, life stages and ignition sources of the libraries that a design chooses by name.

Only the risk core sees them. What the design gives itself always comes first.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import reduce
from operator import getitem

import numpy as np

from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch, Column
from checker.inputs.designs import Design, Entry, Record, label, read_design
from checker.inputs.documents import YamlNode, in_words
from checker.inputs.field_index import Fields
from checker.inputs.field_paths import SOURCES
from checker.inputs.fields import Field
from checker.language.facts import Citation, Fact, Reading
from checker.packs.citations import citation_of, cite
from checker.problems import Location, Problems
from checker.risk.data import data_file
from checker.risk.stages import STAGES

LIBRARIES = {"risk.surroundings": "surroundings", "risk.life_cycle": "life-cycles"}
_OF_LIFE_CYCLE = ("risk.life", "risk.stages.")
# These keys describe an entry, and are no inputs.
_ABOUT_KEYS = ("source", "basis", "note", "assumed")
# An item that gives one key of a group takes none of that group from the library.
_ALTERNATIVES = (("frequency", "probability", "preset"), ("rate", "duration", "hole", "preset"))
_FIGURES = ("frequency", "probability", "rate", "presence", "operations", "duration", "height")
# To raise one of these can only raise the risk. A source's `duration` is another.
_SAFER_IF_HIGHER = ("frequency", "probability", "presence", "operations", "tasks", "time")
# An imported cloud has a review of its own.
_NO_CHANGE = ("name", "cloud")
_READ: dict[Location, Design] = {}


@dataclass
class LibraryInputs:
    """What the libraries added to a design.

    `names` says what to call each added input, by its place in the extended design. `items` has the
    places of the added items, and `facts` cites them. `changes` lists what the design changed in the
    libraries, unless the change can only raise the risk.
    """

    names: dict[str, str] = field(default_factory=dict)
    items: set[str] = field(default_factory=set)
    facts: list[Fact] = field(default_factory=list)
    changes: list[str] = field(default_factory=list)

    def in_place_of(self, facts: Iterable[Fact]) -> tuple[Fact, ...]:
        """Return the facts, with the libraries' citations in place of those about added inputs."""
        own = [
            fact
            for fact in facts
            if fact.kind == "missing"
            or (fact.name not in self.names and fact.name.rpartition(".")[0] not in self.items)
        ]
        return (*own, *self.facts)


def with_libraries(scope: Scope) -> tuple[Scope, LibraryInputs]:
    """Return copies of one design with the libraries' inputs added, and say what was added."""
    batch = scope.inputs.batch
    own, added = batch.design(0), LibraryInputs()
    if not any(path in own.entries for path in LIBRARIES):
        return scope, added
    lists = {path: [dict(record) for record in items] for path, items in own.lists.items()}
    design = replace(own, entries=dict(own.entries), lists=lists)
    for path, file in LIBRARIES.items():
        if name := own.text(path):
            _Merger(design, batch.fields, name, added).add(data_file(file)[name])
    batch = replace(batch.with_designs([design]), replaced=_padded(batch, design))
    return Scope.of(scope.inputs.for_batch(batch), scope.symbols), added


def _padded(batch: Batch, design: Design) -> dict[str, Column]:
    """Return the batch's own columns, with the libraries' values wherever they have none."""
    columns, extended = dict(batch.replaced or {}), Batch([design], batch.fields, with_ranges=False)
    for path, column in columns.items():
        field = batch.fields[path]
        if batch.fields.list_of(field):
            added = extended.column(field).values.copy()
            given = Batch([batch.design(0)], batch.fields).column(field).values
            # What the design gives and a trial has left out stays out.
            added[: len(given)][~np.isnan(given)] = np.nan
            values = column.values.reshape(batch.size, -1)
            more = len(added) - values.shape[1]
            values = np.pad(values, ((0, 0), (0, more)), constant_values=np.nan)
            columns[path] = Column(np.where(np.isnan(values), added, values).ravel(), column.labels)
    return columns


@dataclass(frozen=True)
class _Merger:
    """Adds the library called `name` to `design`."""

    design: Design
    fields: Fields
    name: str
    added: LibraryInputs

    def add(self, library: YamlNode) -> None:
        inputs = _inputs_of(library, self.fields)
        stages = (f"risk.stages.{stage}." for stage in STAGES)
        skipped = tuple(stage for stage in stages if f"{stage}left_out" in self.design.entries)
        if "risk" in library:
            self._add_settings(inputs.entries, skipped)
        for path, records in inputs.lists.items():
            if not path.startswith(skipped):
                nodes = reduce(getitem, path.split("."), library)
                for record, node in zip(records, nodes.items, strict=True):
                    self._add_item(path, record, node)

    def _add_settings(self, settings: Record, skipped: tuple[str, ...]) -> None:
        """Add the life, and the rooms, times and tasks of the stages."""
        own = {p: e for p, e in self.design.entries.items() if p.startswith(_OF_LIFE_CYCLE)}
        self._note_changes(own, settings, self.name)
        for path, entry in settings.items():
            if path not in own and not path.startswith(skipped):
                self.design.entries[path] = entry
                name = self.added.names[path] = f"{self.name}: {path}"
                reading = Reading(None, written=entry.text)
                self.added.facts.append(Fact("cited", name, reading, "Assumed.", _assumed()))

    def _note_changes(self, own: Record, library: Record, title: str) -> None:
        for path, entry in own.items():
            declared, usual = self.fields[path], library.get(path)
            if (
                declared.key not in _NO_CHANGE
                and path not in LIBRARIES
                and not _is_as_cautious(declared, entry, usual)
            ):
                key = declared.key if self.fields.list_of(declared) else path
                before = f" in place of {usual.text}" if usual else ""
                self.added.changes.append(f"{title}, {key}: {entry.text}{before}")

    def _add_item(self, path: str, record: Record, node: YamlNode) -> None:
        """Add an item. If the design has one of that name, add only the keys that it lacks."""
        items = self.design.lists.setdefault(path, [])
        index = next(
            (n for n, own in enumerate(items) if _overrides(own, record, path)), len(items)
        )
        if index == len(items):
            items.append({})
            self.added.items.add(f"{path}[{index}]")
        own_keys = {self.fields[each].key for each in items[index]}
        groups = _ALTERNATIVES if path != SOURCES else ()
        own_keys.update(*[group for group in groups if own_keys & set(group)])
        title, figures = f"{self.name}: {node['name'].text}", []
        if path != SOURCES:
            title += f" ({path.split('.')[-2]})"
        self._note_changes(items[index], record, title)
        for each, entry in record.items():
            if (key := self.fields[each].key) not in own_keys:
                items[index][each] = entry
                self.added.names[label(self.fields[each], self.fields, index)] = f"{title}, {key}"
                if key in _FIGURES:
                    figures.append((key, entry.text))
        self.added.facts.extend(_citations(title, figures, node))


def _inputs_of(library: YamlNode, fields: Fields) -> Design:
    """Read a library as part of a design. Its fields are all built in, so it is read only once."""
    if library.location not in _READ:
        problems, entries = Problems(), library.entries
        inputs = {key: _inputs_only(entries[key]) for key in ("risk", SOURCES) if key in entries}
        design = read_design(YamlNode(inputs, library.location), fields, problems)
        problems.raise_if_any()
        _READ[library.location] = design
    return _READ[library.location]


def _is_as_cautious(declared: Field, own: Entry, usual: Entry | None) -> bool:
    if usual is None:
        return False
    if declared.key in _SAFER_IF_HIGHER or declared.path == f"{SOURCES}.duration":
        return float(own.value) >= float(usual.value)
    if declared.path == "risk.life":
        return float(own.value) <= float(usual.value)
    return own.value == usual.value


def _assumed() -> Citation:
    return cite("none", "unconfirmed")


def _overrides(own: Record, record: Record, path: str) -> bool:
    """A part of the equipment never stands for a source in the surroundings, whatever its name."""
    name, flag = own.get(f"{path}.name"), own.get(f"{path}.part_of_equipment")
    if not name or name.text.casefold() != record[f"{path}.name"].text.casefold():
        return False
    return path != SOURCES or (flag is not None and not flag.value)


def _citations(title: str, figures: list[tuple[str, str]], node: YamlNode) -> Iterator[Fact]:
    """Cite the figures that were taken from an entry. Those that are assumed are cited apart."""
    assumed = {key.text for key in node["assumed"].items}
    note = in_words(node["note"])
    for is_assumed, citation in ((False, citation_of(node)), (True, _assumed())):
        own = [f"{key} {text}" for key, text in figures if (key in assumed) == is_assumed]
        if own:
            reading = Reading(None, written=", ".join(own))
            name = f"{title}, assumed" if is_assumed else title
            yield Fact("cited", name, reading, note, citation)


def _inputs_only(node: YamlNode) -> YamlNode:
    if isinstance(node.content, list):
        return replace(node, content=[_inputs_only(item) for item in node.content])
    if isinstance(node.content, dict):
        kept = {k: _inputs_only(v) for k, v in node.content.items() if k not in _ABOUT_KEYS}
        return replace(node, content=kept)
    return node
