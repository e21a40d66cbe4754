"""Build one pack from its folders, its refrigerant data and the sheets that confirm it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain

from checker.inputs.declarations import Fields
from checker.inputs.documents import YamlNode
from checker.packs.blends import gwp_regimes
from checker.packs.compiling.compiler import compile_pack
from checker.packs.compiling.corrections import correct
from checker.packs.compiling.overlays import Merged, merge
from checker.packs.confirmations import require_own_standard, with_confirmed_rules
from checker.packs.folders import PackFolder
from checker.packs.pack import Confirmation, Override, Pack
from checker.packs.refrigerants import Refrigerants
from checker.packs.standard_names import usual_names
from checker.packs.symbols import Regimes
from checker.problems import Problems, suggestion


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
        pack = compile_pack(self.id, merged, self.fields, own_data + regimes, is_shipped, key)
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
