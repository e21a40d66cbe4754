"""Read an input that is a range or a distribution instead of one value."""

import re
from dataclasses import dataclass, replace

import numpy as np

from checker import distributions
from checker.distributions import ARGUMENTS, DIMENSIONLESS_ARGUMENTS, Floats
from checker.inputs.documents import YamlNode
from checker.inputs.field_paths import REFRIGERANT
from checker.inputs.fields import Field
from checker.problems import InvalidValue, suggestion
from checker.units.dimensions import NUMBER
from checker.units.quantities import parse_quantity

_RANGE = re.compile(r"(.+?) to ([-+.\d][-+.,\deE]*)(.*)")


@dataclass(frozen=True)
class Uncertain:
    """A range or a distribution. A rule must hold for every value from `low` to `high`.

    These are the minimum and maximum if the distribution is given by them. Otherwise they are its
    5th and 95th percentiles.
    """

    kind: str
    arguments: tuple[float, ...]
    low: float
    high: float

    @property
    def mean(self) -> float:
        return float(distributions.mean(self.kind, self.arguments))

    def draw(self, field: Field, generator: "np.random.Generator", size: int) -> Floats:
        """Return `size` random values, clipped to the range that the field allows."""
        drawn = distributions.draw(self.kind, self.arguments, generator, size)
        return np.asarray(np.clip(drawn, field.minimum, field.maximum))


def is_uncertain(field: Field, node: YamlNode) -> bool:
    """Return whether the node is written as a range or a distribution of a quantity."""
    has_keys = bool(node.entries.keys() & {"distribution", "min", "max"})
    return field.shape == "quantity" and (has_keys or bool(_RANGE.fullmatch(node.text.strip())))


def read_uncertain(field: Field, node: YamlNode) -> Uncertain:
    """Read a range or a distribution, or raise `InvalidValue`.

    The forms are `250 to 300 g`, `{min: ..., max: ...}` and
    `{distribution: lognormal, mean: ..., error_factor: 3}`.
    """
    is_property = field.safer and field.parent == REFRIGERANT
    if field.integer or field.is_date or is_property or field.shared:
        raise InvalidValue("takes one value, not a range")
    texts = _texts_by_key(node)
    kind = texts.pop("distribution", "")
    keys = _argument_keys(field, kind, texts)
    values = tuple(_read_argument(field, key, texts[key]) for key in keys)
    if not kind:
        # If a range spans more than a factor of ten, it is the order of magnitude that is unknown.
        kind = "loguniform" if 0 < 10 * values[0] < values[1] else "uniform"
    if error := distributions.argument_error(kind, values):
        raise InvalidValue(f"in a range or distribution, {error}")
    uncertain = Uncertain(kind, values, values[0], values[-1])
    if not field.minimum * (1 - 1e-9) <= uncertain.mean <= field.maximum and field.minimum >= 0:
        raise InvalidValue("the distribution's mean is outside the field's range")
    if keys[0] == "min":
        return uncertain
    return _with_percentiles(uncertain, field)


def _texts_by_key(node: YamlNode) -> dict[str, str]:
    """Return the text of each key. `250 to 300 g` is short for `{min: 250 g, max: 300 g}`."""
    match = _RANGE.fullmatch(node.text.strip())
    if not match:
        return {key: value.text for key, value in node.entries.items()}
    minimum, maximum, unit = match.groups()
    minimum_has_unit = re.search(r"[^-+.,\deE ]", minimum)
    return {"min": minimum if minimum_has_unit else minimum + unit, "max": maximum + unit}


def _argument_keys(field: Field, kind: str, texts: dict[str, str]) -> tuple[str, ...]:
    """Check the kind of distribution and the keys given for it, and return the keys in order."""
    if kind and kind not in ARGUMENTS:
        raise InvalidValue(f'"{kind}" is not a distribution{suggestion(kind, ARGUMENTS)}')
    keys = ARGUMENTS[kind or "uniform"]
    if texts.keys() != set(keys):
        raise InvalidValue(
            f"a {kind or 'range or uniform'} distribution takes {' and '.join(keys)}"
        )
    if kind == "beta" and field.dimension != NUMBER:
        raise InvalidValue("a beta distribution is for a plain number")
    return keys


def _read_argument(field: Field, key: str, text: str) -> float:
    if key in DIMENSIONLESS_ARGUMENTS:
        return parse_quantity(text, NUMBER).value
    if key in ("deviation", "scale"):
        return parse_quantity(text, field.dimension.difference).value
    return float(field.read(text))


def _with_percentiles(uncertain: Uncertain, field: Field) -> Uncertain:
    """Set `low` and `high` to the 5th and 95th percentiles, widened to include the mean."""
    low, high = np.percentile(uncertain.draw(field, np.random.default_rng(0), 100_000), (5, 95))
    mean = uncertain.mean
    return replace(uncertain, low=min(float(low), mean), high=max(float(high), mean))
