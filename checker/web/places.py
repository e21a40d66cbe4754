"""Find where an input that a result names stands in the data of the page."""

from dataclasses import dataclass

from checker.engine.results import Assessment
from checker.inputs.field_index import Fields
from checker.inputs.field_paths import SYSTEMS
from checker.web.drafts import DesignData, Keys, as_list, as_mapping, keys_of, value_at
from checker.web.words import sections_of_a_system


@dataclass(frozen=True)
class Places:
    """The results of a project's system name its own lists, which the data does not have as such."""

    data: DesignData
    assessment: Assessment
    fields: Fields

    def keys(self, name: str, system: str | None) -> Keys:
        """Return the keys of the input `name`, of the design or of one of its systems."""
        keys = keys_of(name)
        if (section := self.fields.get(name)) and section.shorthand:
            keys += (section.shorthand,)
        if system is None:
            return keys
        position = next(n for n, each in enumerate(self.assessment.systems) if each.name == system)
        own: Keys = (SYSTEMS, position)
        if isinstance(index := keys[1:2] and keys[1], int) and isinstance(owner := keys[0], str):
            return self._of_item(own, owner, index, keys[2:])
        is_own = keys[0] in sections_of_a_system() or value_at(self.data, (*own, *keys)) is not None
        return (*own, *keys) if is_own else keys

    def _of_item(self, own: Keys, owner: str, index: int, rest: Keys) -> Keys:
        """Find an item by its name: where the input is given for it, or else where it is listed."""
        records = self.assessment.systems[int(own[1])].design.lists.get(owner, ())
        entry = records[index].get(f"{owner}.name") if index < len(records) else None
        found = [
            (*keys, n, *rest)
            for keys in ((*own, owner), (owner,), (*own, "serves"), (*own, "pipes_through"))
            for n, item in enumerate(as_list(value_at(self.data, keys)))
            if entry and str(as_mapping(item).get("name")).strip() == entry.text
        ]
        given = [keys for keys in found if value_at(self.data, keys) is not None]
        return (given[::-1] or found or [(*own, owner, index, *rest)])[0]
