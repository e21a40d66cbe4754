"""The catalogue of common parts and sources. It says whether each can ignite a refrigerant."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from checker import shipped
from checker.inputs.documents import YamlNode, read_document
from checker.inputs.fields import Field
from checker.language.evaluator import Environment
from checker.language.facts import Citation, Fact, Reading
from checker.language.logic import first_match, one_of
from checker.language.values import Array, Value, at, constant, text
from checker.packs.citations import citation_of
from checker.problems import Problems
from checker.units.quantities import parse_quantity


@dataclass(frozen=True)
class IgnitionAbility:
    """Whether a part can ignite a class of refrigerant.

    If there is no citation, the part has not been tested and is assumed to ignite it.
    """

    ignites: bool = True
    citation: Citation | None = None
    # The largest figures, in SI units, for which the finding holds.
    up_to: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Part:
    """One entry of standards/ignition-sources.yaml."""

    name: str
    type: str
    found_in: str
    note: str
    class_2l: IgnitionAbility
    class_3: IgnitionAbility


@cache
def catalogue() -> dict[str, Part]:
    """Return the parts of the catalogue, by name."""
    document = read_document(shipped.STANDARDS / "ignition-sources.yaml", Problems())
    parts = {}
    for name, node in document.entries.items():
        abilities = [
            _ability(node[key]) if key in node else IgnitionAbility()
            for key in ("class_2l", "class_3")
        ]
        parts[name] = Part(name, node["type"].text, node["in"].text, node["note"].text, *abilities)
    return parts


def _ability(node: YamlNode) -> IgnitionAbility:
    up_to = {key: parse_quantity(limit.text).value for key, limit in node["up_to"].entries.items()}
    return IgnitionAbility(node["ignites"].text == "true", citation_of(node), up_to)


def value_of(declared: Field, environment: Environment, item: str) -> Value | None:
    """Return what the catalogue says of the source `item`, or None if the field is not about that.

    The field's `computed_as` says what is asked, and names the inputs on which the answer depends.
    """
    names = dict(declared.computed_as)
    if "catalogue" not in names:
        return None
    [asked], part = names["catalogue"], environment.lookup(f"{item}.{names['part'][0]}")
    if asked == "ignites":
        return _can_ignite(part, names, environment, item)
    labels = [getattr(catalogue().get(name), asked, "any") for name in part.labels]
    distinct = list(dict.fromkeys(labels))
    return text(np.array([*map(distinct.index, labels), -1])[part.low], distinct)


def _can_ignite(
    part: Value, names: Mapping[str, Sequence[str]], environment: Environment, item: str
) -> Value:
    """Return the condition that a source can ignite a refrigerant of this flammability class.

    It is false only if the catalogue cites a finding that the named part cannot ignite that class.
    A finding is for a typical part. It does not hold if the design gives the part another type, or
    a figure of its own that the finding's range does not cover.
    """
    kind = environment.lookup(f"{item}.{names['type'][0]}")
    flammability_class = environment.lookup(names["flammability_class"][0])
    kinds = [catalogue()[name].type if name in catalogue() else "" for name in part.labels]
    kind_codes = [kind.labels.index(own) if own in kind.labels else -1 for own in kinds]
    # An unknown part has the position -1, so it takes the last element.
    is_another_type = kind.known & (kind.low != np.array([*kind_codes, -1])[part.low])

    def ability(key: str) -> Value:
        found: list[IgnitionAbility] = [
            getattr(catalogue().get(name), key, IgnitionAbility()) for name in part.labels
        ]
        ignites = np.array([*(each.ignites for each in found), True])[part.low] | is_another_type
        for figure in names["own_figures"]:
            limits = np.array([*(each.up_to.get(figure, -np.inf) for each in found), -np.inf])
            is_beyond = environment.lookup(f"{item}.{figure}").high > limits[part.low] * (1 + 1e-9)
            ignites = ignites | (environment.inquire("given", f"{item}.{figure}").low & is_beyond)

        def origin(entry: int) -> Iterator[Fact]:
            if not at(ignites, entry):
                name = part.labels[at(part.low, entry)]
                note = f"Cannot ignite this class. {catalogue()[name].note}".strip()
                yield Fact(
                    "cited",
                    name,
                    Reading(None, written="harmless"),
                    note,
                    found[at(part.low, entry)].citation,
                )

        def groups() -> Array:
            """Put all the parts that ignite in group 0, and each harmless part in its own group."""
            return np.where(ignites, 0, part.low + 1)

        return Value(ignites, ignites, origin=origin, groups=groups)

    is_2l = one_of(flammability_class, ["2L"])
    return first_match(
        [is_2l, constant(True)], [ability("class_2l"), ability("class_3")], complete=True
    )
