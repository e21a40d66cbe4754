"""Arrange the components of each design's refrigerant as a list that formulas can go through."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.inputs.columns import Column, Items, distinct
from checker.inputs.field_paths import COMPOSITION, REFRIGERANT
from checker.inputs.fields import Field
from checker.language.values import Indices
from checker.packs.blends import Components, components_of
from checker.packs.refrigerants import Refrigerants


@dataclass(frozen=True)
class Blends:
    """The different refrigerants of a batch, with their names, and the one that each row has."""

    names: list[str]
    components: list[Components | None]
    of_rows: Indices

    @staticmethod
    def of(names: Column, compositions: Column, data: Refrigerants) -> "Blends":
        name_codes, own_codes = (
            np.nan_to_num(c.values, nan=-1).astype(np.intp) + 1 for c in (names, compositions)
        )
        count = len(compositions.labels) + 1
        cases, of_rows = np.unique(name_codes * count + own_codes, return_inverse=True)
        pairs = [
            (("", *names.labels)[case // count], ("", *compositions.labels)[case % count])
            for case in cases
        ]
        found = [components_of(data, name, written) if name else None for name, written in pairs]
        return Blends([name for name, _ in pairs], found, of_rows)

    @cached_property
    def _own_items(self) -> Items:
        """A refrigerant whose components are not known has one blank item."""
        counts = np.array([len(each or [""]) for each in self.components], np.intp)
        return Items.of(counts, np.array([each is not None for each in self.components], np.bool_))

    @cached_property
    def items(self) -> Items:
        return Items.of(self._own_items.count[self.of_rows], self._own_items.given[self.of_rows])

    def column(self, declared: Field) -> Column:
        """Return the name of each component for the field `name`, and else its mass fraction."""
        pairs = [pair for each in self.components for pair in (each or {"": np.nan}).items()]
        column = Column(np.array([share for _, share in pairs]))
        if declared.key == "name":
            labels, codes = distinct([name for name, _ in pairs])
            column = Column(np.where(np.isnan(column.values), np.nan, codes), tuple(labels))
        return column.at(self._own_items.positions(self.of_rows))

    def missing_input(self, row: int) -> str:
        """Return the input that a design must give for its components to be known."""
        return COMPOSITION if self.names[self.of_rows[row]] else REFRIGERANT
