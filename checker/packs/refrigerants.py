"""Refrigerant properties, each with its source and basis.

The values are kept by regime: the standard, the regulation or the user's folder that gives them.
"""

import csv
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from checker import shipped
from checker.inputs.documents import YamlNode, read_document
from checker.inputs.field_index import Fields
from checker.inputs.field_paths import REFRIGERANT, REFRIGERANT_NAME
from checker.inputs.fields import Field, Scalar
from checker.language.facts import Citation
from checker.packs.citations import citation_of, cite
from checker.packs.symbols import Regimes
from checker.problems import InvalidValue, Problems, suggestion

_HYDROCARBON = re.compile(r"\s*hc[\W_]*\d", re.IGNORECASE)
_SUBSTITUTE = re.compile(r"r[\W_]?(12|22|502)a", re.IGNORECASE)
# These are the blends, and the pure substances with three or four digits.
_DESIGNATION = re.compile(
    r"(r|hf[co]|hcf[co])[\W_]?([45]\d\d[a-z]|[ce]?([1-367]\d\d|1\d{3})[a-z]{0,3}(\([ez]\))?|13i1)",
    re.IGNORECASE,
)
_POSSIBLE_NAME = re.compile(r"(?i)(?<![a-z0-9])(?:r[- ]?\d{2,4}[a-z]{0,3}|[a-z]{6,})(?![a-z0-9])")
_WITH_REMARK = re.compile(r"(.+?) ?(?:\(([^()]+)\)|\[([^][]+)\]|(?: - | ?/ ?|, )([^()]+))")
_SAFETY_GROUP = re.compile(r"[ab](1|2l?|3)", re.IGNORECASE)
_HARMLESS = re.compile(
    r"((ultra[- ])?(low|lower) )?(gwp|prg|pca)\d{0,3}[ :=<]*[\d.,]*"
    r"|hfc|hfo|hfo[ /-]hfc|natural( refrigerant)?",
    re.IGNORECASE,
)
_PREFIX = re.compile(r"^(r|hfc|hfo|hcfc|hcfo|cfc|hc)(?=e?\d)")


@dataclass(frozen=True)
class Datum:
    """One published value. `system` is set if its table has both SI and inch-pound columns."""

    property: str
    text: str
    regime: str
    citation: Citation
    system: str = ""
    note: str = ""
    information_only: bool = False


@dataclass(frozen=True)
class Selection:
    """The value that a pack uses for a property.

    `conflicting` are the different values from equally preferred regimes. `datum` was chosen over them
    because it is safer.
    """

    datum: Datum
    value: Scalar
    conflicting: tuple[Datum, ...]

    @property
    def note(self) -> str:
        """Return the note of the chosen value, after a sentence on any values that conflict."""
        conflicting = ", ".join(dict.fromkeys(other.text for other in self.conflicting))
        conflict = (
            f"Sources conflict; this is the safer value (others: {conflicting})."
            if conflicting
            else ""
        )
        return f"{conflict} {self.datum.note}".strip()


def name_key(name: str) -> str:
    """Return a name without the letter case, punctuation and prefix in which spellings differ."""
    return _PREFIX.sub(
        "", re.sub(r"[\s()\u2010-\u2015_-]", "", unicodedata.normalize("NFKC", name).lower())
    )


@cache
def index() -> YamlNode:
    """Return the content of standards/refrigerants.yaml."""
    return read_document(shipped.STANDARDS / "refrigerants.yaml", Problems())


@cache
def _shipped_data() -> dict[str, list[Datum]]:
    data: dict[str, list[Datum]] = {}
    with (shipped.STANDARDS / "refrigerants.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            datum = Datum(
                property=row["property"],
                text=row["value"],
                regime=row["regime"],
                citation=cite(row["source"], row["basis"]),
                system=row["system"],
                note=row["note"],
                information_only=row["use"] == "information",
            )
            data.setdefault(row["refrigerant"], []).append(datum)
    return data


class Refrigerants:
    """The known refrigerants, with their names and the values of their properties."""

    def __init__(self, fields: Fields) -> None:
        self.properties: Mapping[str, Field] = {
            key: field
            for key, field in fields.children(REFRIGERANT).items()
            if not field.computed and field.path != REFRIGERANT_NAME
        }
        self.regimes = {name: node.text for name, node in index()["regimes"].entries.items()}
        self.data = {name: list(data) for name, data in _shipped_data().items()}
        self._values: dict[tuple[str, str], Scalar] = {}
        self._names = {name_key(name): name for name in self.data}
        for name, others in index()["other_names"].entries.items():
            self._names |= {name_key(other.text): name for other in others.items}

    def add(self, section: YamlNode, regime: str, problems: Problems) -> None:
        """Add the `refrigerants` section of a pack or an overlay as a separate regime."""
        for typed, entry in section.entries.items():
            name = self._names.setdefault(name_key(typed), typed)
            for key, node in entry.entries.items():
                with problems.at(node.location, f"{typed}: {key}"):
                    if key not in self.properties:
                        raise InvalidValue(f"unknown property{suggestion(key, self.properties)}")
                    value = node["value"]
                    for system, text in (value.entries or {"": value}).items():
                        self.properties[key].read(text.text)
                        datum = Datum(
                            key, text.text, regime, citation_of(node), system, node["note"].text
                        )
                        self.data.setdefault(name, []).append(datum)

    def find(self, typed: str) -> str | None:
        """Return the designation for a name such as `R290`, `propane` or `R-290 (Propane)`, or None."""
        name = self._names.get(name_key(typed))
        if name and _HYDROCARBON.match(typed) and not self._has_group(name, "A3"):
            # HC-12 and HC-22 are hydrocarbons that are sold to replace.
            return None
        if name or not (
            match := _WITH_REMARK.fullmatch(unicodedata.normalize("NFKC", typed[:200]).strip())
        ):
            return name
        name = self.find(match[1])
        remarks = re.split(r"[|;]|, | / ", match[2] or match[3] or match[4])
        return name if name and all(self._agrees(name, each.strip()) for each in remarks) else None

    def key(self, typed: str) -> str:
        """Return a text that is the same for all the names and spellings of one refrigerant."""
        name = self.find(typed)
        # A name that is not known must not become the key of one that is, as HC-22 would that of R-22.
        return name or f"?{name_key(typed)}"

    @staticmethod
    def is_shipped(name: str) -> bool:
        return name in _shipped_data()

    def _agrees(self, name: str, remark: str) -> bool:
        """Return whether a remark after a name is known not to change it, as "R-22 (substitute)" does."""
        if _SAFETY_GROUP.fullmatch(remark):
            return self._has_group(name, remark.upper())
        return bool(_HARMLESS.fullmatch(remark)) or self._names.get(name_key(remark)) == name

    def is_named(self, cell: str) -> bool:
        """Return whether a cell is plainly a refrigerant, known or not. A bare number is not."""
        text = cell.strip()
        return bool(
            text[:1].isalpha()
            and len(text) < 200
            and (_DESIGNATION.fullmatch(text) or _HYDROCARBON.match(text) or self.find(text))
        )

    def flammable_in(self, text: str) -> list[str]:
        """Return the refrigerants that a text names, without those that are known not to burn."""
        names = filter(None, map(self.find, _POSSIBLE_NAME.findall(text[:200])))
        return [n for n in names if not (self._has_group(n, "A1") or self._has_group(n, "B1"))]

    def _has_group(self, name: str, group: str) -> bool:
        data = self.data.get(name, ())
        return any(datum.property == "safety_group" and datum.text == group for datum in data)

    def require(self, typed: str) -> str:
        """Return the designation for a name, or raise `InvalidValue` if it is unknown."""
        if name := self.find(typed):
            return name
        # The nearest name is not offered: R-22a is a hydrocarbon, and R-22 is not flammable.
        if _HYDROCARBON.match(typed) or _SUBSTITUTE.fullmatch(typed.strip()):
            raise InvalidValue(
                f'"{typed}" is no designation. Flammable hydrocarbons are sold under such names, so give '
                "the designation on its safety data sheet"
            )
        if _DESIGNATION.fullmatch(typed.strip()):
            raise InvalidValue(
                f'"{typed}" looks like a designation, but flamecheck has no data for it. Give its '
                f"safety_group, lfl and molar_mass under {REFRIGERANT}, as columns, or in an overlay"
            )
        raise InvalidValue(
            f'"{typed}" is not a refrigerant that flamecheck knows; '
            '"flamecheck refrigerant" lists them (for another one, give its properties)'
        )

    def select(self, name: str, key: str, regimes: Regimes, system: str) -> Selection | None:
        """Return the safest value of a property in the first group of regimes that has a value.

        If `regimes` names no published regime, or the property is `shared`, all the other regimes
        are searched last. Return None if no value is found.
        """
        field = self.properties[key]
        usable = [
            d for d in self.data.get(name, ()) if d.property == key and not d.information_only
        ]
        names_no_published_regime = not any(
            regime in self.regimes for tier in regimes for regime in tier
        )
        tiers = [[datum for datum in usable if datum.regime in tier] for tier in regimes]
        if names_no_published_regime or field.shared:
            published = [datum for datum in usable if datum.regime in self.regimes]
            tiers += [published, usable] if regimes else [usable]
        for tier in filter(None, tiers):
            in_system = [datum for datum in tier if datum.system in ("", system)]
            return self._safest(field, in_system or tier)
        return None

    def _safest(self, field: Field, data: Sequence[Datum]) -> Selection:
        best_sourced = sorted(data, key=lambda datum: datum.citation.basis)
        values = [self._value(field, datum.text) for datum in best_sourced]
        chosen = safer(field, values)
        others = tuple(d for d, value in zip(best_sourced, values, strict=True) if value != chosen)
        return Selection(best_sourced[values.index(chosen)], chosen, others)

    def _value(self, field: Field, text: str) -> Scalar:
        if (field.key, text) not in self._values:
            self._values[field.key, text] = field.read(text)
        return self._values[field.key, text]


def safer(field: Field, values: Iterable[Scalar]) -> Scalar:
    """Return the most conservative of conflicting values, or the first if no side is safer."""
    direction = field.safer
    if not direction:
        return next(iter(values))
    return min(values) if direction == "lower" else max(values)
