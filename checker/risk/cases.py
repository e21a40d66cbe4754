"""Expand a design that has ranges or distributions into many cases, each with exact inputs."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from checker.evaluation.scope import Scope
from checker.inputs.columns import Batch, Column
from checker.inputs.designs import Entry, label
from checker.inputs.fields import Field
from checker.inputs.uncertain import Uncertain
from checker.models.arrays import Floats, Number
from checker.risk.data import constant
from checker.risk.design_reader import DesignReader
from checker.risk.results import Band, Driver

# The room model reads no field with one of these keys, so their draws need no clouds of their own.
_KEYS_BESIDE_THE_ROOM = (
    *("frequency", "probability", "tasks", "time", "work_time", "life", "percolation"),
    *("presence", "operations", "failure_on_demand", "failure_rate"),
)


@dataclass(frozen=True)
class UncertainInput:
    """An input that has a range or a distribution. `index` is its item's position in a list."""

    field: Field
    index: int
    written: str
    uncertain: Uncertain

    @property
    def shapes_the_cloud(self) -> bool:
        is_of_source = self.field.parent == "ignition_sources"
        return not is_of_source and self.field.key not in _KEYS_BESIDE_THE_ROOM


@dataclass(frozen=True)
class Cases:
    """The cases of one design, as the rows of `scope`.

    Case 0 has every input at its mean. The next `samples` cases are random draws. After those, each
    of the `inputs` may have two cases: one at its low end and one at its high end. If the batch held
    several copies of the design, the cases of one copy follow those of the other.

    The methods take arrays whose last axis has the cases of one copy.
    """

    scope: Scope
    samples: int
    seed: int
    inputs: list[UncertainInput]

    def draws(self, values: Floats) -> Floats:
        """Return the values of the draws, or that of case 0 if no input is uncertain."""
        return values[..., 1 : self.samples + 1] if values.shape[-1] > 1 else values

    def headline(self, totals: Floats) -> Floats:
        """Return the larger of the total at the mean inputs and the mean of the draws."""
        return np.asarray(np.maximum(totals[..., 0], self.draws(totals).mean(axis=-1)))

    def part_of_headline(self, part: Floats, totals: Floats) -> float:
        """Return one part of the `totals`, so that all the parts add up to the headline."""
        is_from_draws = self.draws(totals).mean() > totals[0]
        return float(self.draws(part).mean() if is_from_draws else part[0])

    def has_range(self, values: Number) -> bool:
        """Return whether the draws of an input differ enough to count as a range."""
        low, high = np.percentile(self.draws(np.ravel(values)), (5, 95))
        return bool(high > 0 and high >= constant("least range") * low)

    def band(self, totals: Floats, names: Mapping[str, str]) -> Band | None:
        """Summarise the total frequency of each case. Return None if no input is uncertain.

        `names` has the names to show in place of some inputs' places in the design.
        """
        if not self.inputs:
            return None
        totals = np.broadcast_to(totals, self.scope.size)
        drawn = self.draws(totals)
        ends = totals[self.samples + 1 :].reshape(-1, 2).tolist()
        labels = [label(each.field, self.scope.symbols.fields, each.index) for each in self.inputs]
        drivers = [
            Driver(names.get(name, name), each.written, low, high)
            for each, name, (low, high) in zip(self.inputs, labels, ends, strict=True)
        ]
        drivers.sort(key=lambda driver: -abs(driver.at_high - driver.at_low))
        low, median, high = np.percentile(drawn, (5, 50, 95)).tolist()
        mean = float(drawn.mean())
        return Band(
            self.samples, self.seed, mean, low, median, high, tuple(drivers), float(totals[0])
        )


def cases_of(scope: Scope, with_ends: bool = True, cloud_draws: int | None = None) -> Cases:
    """Return the cases of the design in `scope`. A design with exact inputs has a single case.

    With `cloud_draws`, the inputs that shape the cloud take only that many sets of values.
    """
    settings, batch = (
        DesignReader.for_model(scope, records=False).section("risk"),
        scope.inputs.batch,
    )
    samples, seed = int(settings.number("samples") or 0), int(settings.number("seed") or 0)
    inputs = _uncertain_inputs(batch)
    if not inputs:
        return Cases(scope, 0, seed, [])
    count = 1 + samples + (2 * len(inputs) if with_ends else 0)
    generator = np.random.default_rng(seed)
    paths = [*(batch.replaced or {}), *(each.field.path for each in inputs)]
    original = {path: batch.column(batch.fields[path]) for path in paths}
    # The three axes are the copies of the design, the cases, and the items of the field's list.
    arrays = {
        path: column.values.reshape(batch.size, 1, -1).repeat(count, axis=1)
        for path, column in original.items()
    }
    for number, each in enumerate(inputs):
        drawn = each.uncertain.draw(each.field, generator, samples)
        if cloud_draws and each.shapes_the_cloud:
            drawn = _typical_values(drawn, cloud_draws)
        values = arrays[each.field.path][:, :, each.index]
        values[:, 1 : samples + 1] = drawn
        if with_ends:
            values[:, samples + 1 + 2 * number :][:, :2] = each.uncertain.low, each.uncertain.high
    replaced = {path: Column(arrays[path].ravel(), original[path].labels) for path in arrays}
    expanded = scope.inputs.for_batch(batch.repeated(batch.size * count, replaced))
    return Cases(Scope.of(expanded, scope.symbols), samples, seed, inputs)


def _uncertain_inputs(batch: Batch) -> list[UncertainInput]:
    """A search may have put its own value in the place of one item's range. The others keep theirs."""
    design, fields, replaced = batch.design(0), batch.fields, batch.replaced or {}

    def is_kept(path: str, index: int, entry: Entry) -> bool:
        if path not in replaced:
            return True
        return bool((replaced[path].values.reshape(batch.size, -1)[:, index] == entry.value).all())

    records: list[tuple[int, dict[str, Entry]]] = [
        (0, design.entries),
        *(pair for items in design.lists.values() for pair in enumerate(items)),
    ]
    return [
        UncertainInput(fields[path], index, entry.text, entry.uncertain)
        for index, record in records
        for path, entry in sorted(record.items())
        if entry.uncertain and is_kept(path, index, entry)
    ]


def _typical_values(drawn: Floats, count: int) -> Floats:
    """Replace the draws by the middles of `count` equal groups, which repeat in a random order."""
    middles = np.quantile(drawn, (np.arange(count) + 0.5) / count)
    return np.resize(middles[np.argsort(drawn[:count])], len(drawn))
