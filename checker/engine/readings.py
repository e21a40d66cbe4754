"""Reading one design's fields for the risk core, with a record of what was used or lacking."""

from dataclasses import dataclass, field

from checker.engine.frames import Frame
from checker.engine.vocabulary import Reference
from checker.language.facts import Fact
from checker.language.tracing import Trace
from checker.language.values import Value, at

Facts = dict[Fact, None]


def note_facts(value: Value, size: int, entry: int, facts: Facts) -> None:
    """What a known value used, or what an unknown one lacks."""
    known = at(value.known, entry)
    for fact in Trace(value, size, only_unknown=not known).of(entry):
        if isinstance(fact, Fact) and (fact.kind in ("missing", "fault")) != known:
            facts[fact] = None


@dataclass(frozen=True)
class Record:
    """A design, or one item of one of its lists. Each read adds its facts to `facts`."""

    frame: Frame
    facts: Facts = field(default_factory=dict)
    entry: int = 0
    path: str = ""

    def _read(self, key: str) -> float | bool | str | None:
        item = self.frame.vocabulary.fields[self.path].item if self.path else ""
        value = self.frame.lookup(f"{item}.{key}" if item else key)
        note_facts(value, self.frame.size, self.entry, self.facts)
        if not at(value.known, self.entry):
            return None
        found: float | bool = at(value.low, self.entry)
        return value.labels[int(found)] if value.is_text else found

    def number(self, key: str) -> float | None:
        found = self._read(key)
        return None if found is None else float(found)

    def text(self, key: str) -> str | None:
        found = self._read(key)
        return None if found is None else str(found)

    def flag(self, key: str) -> bool | None:
        found = self._read(key)
        return None if found is None else bool(found)

    def has(self, key: str) -> bool:
        """Whether the design gives the field. Not giving it is not recorded as missing."""
        fields = self.frame.vocabulary.fields
        if not self.path:
            reference = Reference(fields[key])
        else:
            reference = Reference(fields[f"{self.path}.{key}"], fields[self.path].item)
        return bool(at(self.frame.input(reference).given(quietly=True).low, self.entry))

    def quietly(self) -> "Record":
        return Record(self.frame, {}, self.entry, self.path)

    def lacks(self, key: str, note: str) -> None:
        name = f"{self.path}[{self.entry}].{key}" if self.path else key
        self.facts[Fact("missing", name, note=note)] = None

    @property
    def name(self) -> str:
        return self.quietly().text("name") or f"{self.path}[{self.entry}]"

    def items(self, path: str) -> list["Record"]:
        """The list's items. A list that is not given is recorded as missing."""
        if not self.has(path):
            self.lacks(path, self.frame.vocabulary.fields[path].help)
            return []
        frame = self.frame.each(path)
        return [Record(frame, self.facts, entry, path) for entry in range(frame.size)]
