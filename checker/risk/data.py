"""Read the shipped risk data: model constants, credits for measures, leak presets and leak fluxes."""

import csv
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from checker import shipped
from checker.inputs.documents import YamlNode, in_words, read_document
from checker.language.facts import Citation, Fact, Reading
from checker.models.arrays import Floats
from checker.packs.citations import citation_of, cite
from checker.problems import Problems
from checker.risk.design_reader import DesignReader, Facts
from checker.units.quantities import parse_quantity

# The same few constants are asked for by every leak and source.
_quantity = cache(parse_quantity)


@cache
def data_file(name: str) -> YamlNode:
    """Return the content of `standards/risk/<name>.yaml`."""
    return read_document(shipped.STANDARDS / "risk" / f"{name}.yaml", Problems())


def _cited_value(name: str, node: YamlNode, key: str, facts: Facts | None) -> float:
    """Return a value from a data file, in SI units. Record its source in `facts`, if that is given."""
    quantity = _quantity(node[key].text)
    if facts is not None:
        _record_source(name, node, Reading(quantity, written=node[key].text), facts)
    return quantity.value


def _record_source(name: str, node: YamlNode, reading: Reading | None, facts: Facts) -> None:
    description = " ".join(node["description"].text.split())
    facts[Fact("cited", name, reading, description, citation_of(node))] = None


def constant(name: str, facts: Facts | None = None) -> float:
    """Return a model constant, in SI units. Pass `facts` if a verdict depends on the constant."""
    return _cited_value(name, data_file("constants")[name], "value", facts)


def constants(name: str, facts: Facts) -> list[float]:
    """Return a list of model constants, in SI units, and record their source."""
    node = data_file("constants")[name]
    texts = [item.text for item in node["values"].items]
    _record_source(name, node, Reading(None, written=", ".join(texts)), facts)
    return [_quantity(text).value for text in texts]


def cite_model(name: str, facts: Facts) -> None:
    """Record in `facts` that the result depends on this model."""
    _record_source(name, data_file("constants")[name], None, facts)


@dataclass(frozen=True)
class Note:
    """A remark for the report. `outside_range` means that the model is not checked for this design."""

    text: str
    outside_range: bool = False


def note(name: str) -> Note:
    """Return one of the remarks on where a model holds."""
    node = data_file("notes")[name]
    return Note(in_words(node["text"]), "outside_range" in node)


def preset_of(leak: DesignReader) -> YamlNode:
    """Return the preset that a leak names, or an empty node if it names none."""
    name = leak.text("preset") if leak.has("preset") else None
    return data_file("leak-presets")[name or ""]


def preset_value(leak: DesignReader, key: str) -> float:
    """Return a value from the leak's preset, and record its source."""
    return _cited_value(f"preset {leak.text('preset')}", preset_of(leak), key, leak.facts)


def is_usual(key: str, value: float) -> bool:
    """Return whether an estimate, which is named by the last part of its path, needs no confirming."""
    ends = data_file("usual-inputs")[key]
    minimum = _quantity(ends["least"].text).value if "least" in ends else 0.0
    maximum = _quantity(ends["most"].text).value if "most" in ends else np.inf
    return minimum * (1 - 1e-9) <= value <= maximum * (1 + 1e-9)


@dataclass(frozen=True)
class PublishedLeaks:
    """A published or believed frequency of leaks, in 1/s, to compare a design's own with."""

    description: str
    frequency: float
    citation: Citation


def published_leaks() -> list[PublishedLeaks]:
    """Return the published spread of leak frequencies, from the lowest to the highest."""
    found = [
        PublishedLeaks(name, parse_quantity(node["frequency"].text).value, citation_of(node))
        for name, node in data_file("published-leaks").entries.items()
    ]
    return sorted(found, key=lambda each: each.frequency)


@dataclass(frozen=True)
class Measure:
    """A safety measure. In its `stages`, `credit` multiplies the ignitions by sources of its `kinds`.

    `hardware` is a field that must be true, beside a detector, for the measure to earn its credit.
    """

    name: str
    title: str
    stages: tuple[str, ...]
    kinds: tuple[str, ...]
    credit: float
    citation: Citation
    hardware: str


@cache
def measures() -> dict[str, Measure]:
    """Return the shipped safety measures, by name."""
    return {
        name: Measure(
            name,
            node["description"].text,
            tuple(stage.text for stage in node["stages"].items),
            tuple(kind.text for kind in node["kinds"].items),
            parse_quantity(node["credit"].text).value,
            citation_of(node),
            node["hardware"].text,
        )
        for name, node in data_file("measures").entries.items()
    }


@cache
def _flux_tables() -> dict[str, list[list[float]]]:
    tables: dict[str, list[list[float]]] = {}
    with (shipped.STANDARDS / "risk" / "leak-fluxes.csv").open(
        encoding="utf-8", newline=""
    ) as file:
        for name, *numbers in list(csv.reader(file))[1:]:
            tables.setdefault(name, []).append([float(number) for number in numbers])
    return tables


class SaturatedFluxes(NamedTuple):
    """The mass fluxes through a hole in kg/(m² s), and the density of the vapour in the hole."""

    vapour: Floats
    throat_density: Floats
    liquid_lower: Floats
    liquid_upper: Floats


def saturated_fluxes(refrigerant: str, kelvin: Floats, facts: Facts) -> SaturatedFluxes | None:
    """Return the fluxes of a saturated refrigerant, or None if the table does not cover the case."""
    table = np.array(_flux_tables().get(refrigerant, [[np.nan]]))
    celsius = kelvin - 273.15
    if not table[0, 0] - 1e-6 <= celsius[0, 0] <= table[-1, 0] + 1e-6:
        return None
    citation = cite("coolprop", "secondary")
    fact = Fact("cited", f"{refrigerant} leak flux", None, "From saturated properties.", citation)
    facts[fact] = None
    return SaturatedFluxes(*(np.interp(celsius, table[:, 0], column) for column in table.T[1:]))
