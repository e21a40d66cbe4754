"""The controls of the page: one for each input, with its value, its choices or units, and its error."""

import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import yaml

from checker.inputs.fields import Field
from checker.problems import InvalidValue
from checker.report.naming import Names, capitalised
from checker.units.spellings import parse_unit
from checker.web.drafts import DesignData, Keys, label_of, value_at
from checker.web.words import choice_label, help_for, units_for

# A value of None removes the input.
Change = tuple[Keys, Any]
_NUMBER_AND_UNIT = re.compile(r"\s*([-+]?[\d.,]+(?:e[-+]?\d+)?) *([^\d\s.,].*?)\s*")


@dataclass(frozen=True)
class Option:
    """An entry of a drop-down. Choosing one that has `changes` makes them all."""

    value: str
    label: str
    changes: Sequence[Change] = ()


@dataclass(frozen=True)
class Control:
    """One input of the design, which `keys` lead to. With `options` it is a drop-down.

    A quantity has `units`. Its `value` is a bare number in `unit`, or else a text with its own units.
    """

    id: str
    title: str
    keys: Keys = ()
    value: str = ""
    options: Sequence[Option] = ()
    units: Sequence[str] = ()
    unit: str = ""
    is_date: bool = False
    hint: str = ""
    help: str = ""
    error: str = ""
    needed: bool = False

    @property
    def label(self) -> str:
        return label_of(self.keys)


@dataclass(frozen=True)
class Controls:
    """Makes the controls of one design. `errors` and `missing` refer to inputs by their labels.

    `placed` collects the id of the first control that shows each label.
    """

    data: DesignData
    names: Names
    errors: Mapping[str, str]
    missing: Collection[str]
    placed: dict[str, str] = field(default_factory=dict)

    def control(self, declared: Field, keys: Keys, prefix: str = "", title: str = "") -> Control:
        """Return the control of an input. `prefix` tells apart the ids in the parts of the page."""
        label = label_of(keys)
        labels = [label]
        if self.names.library.fields.get(declared.parent, declared).shorthand == declared.key:
            labels.append(label_of(keys[:-1]))
        for each in labels:
            self.placed.setdefault(each, prefix + label)
        text, options = text_and_options(declared, value_at(self.data, keys))
        units = self._units(declared)
        text, unit = _number_and_unit(text, units)
        return Control(
            id=prefix + label,
            title=title or capitalised(declared.label),
            keys=keys,
            value=text,
            options=options,
            units=[*units, unit] if units and unit not in units else units,
            unit=unit,
            is_date=declared.is_date and bool(re.fullmatch(r"(\d{4}-\d\d-\d\d)?", text)),
            hint=_hint(declared),
            help=help_for(declared, self.names),
            error=" ".join(self.errors[each] for each in labels if each in self.errors),
            needed=any(each in self.missing for each in labels),
        )

    def _units(self, declared: Field) -> list[str]:
        if not declared.is_amount:
            return []
        return units_for(declared, str(self.data.get("units")))


def input_text(value: Any) -> str:
    """Return a value as the text of an input box. A list or a mapping is written as YAML on one line."""
    if isinstance(value, dict | list):
        return yaml.safe_dump(
            value, default_flow_style=True, allow_unicode=True, width=10**6
        ).strip()
    return "" if value is None else str(value)


def _hint(declared: Field) -> str:
    if not declared.default_text:
        return ""
    is_choice = declared.shape in ("choice", "boolean")
    default = (
        choice_label(declared.path, declared.default_text) if is_choice else declared.default_text
    )
    return f"{default} (assumed)"


def _number_and_unit(text: str, units: Sequence[str]) -> tuple[str, str]:
    """Split a quantity. One such as "9 lb 6 oz" stays whole, and has no unit beside it."""
    if not (units and text):
        return text, next(iter(units), "")
    if match := _NUMBER_AND_UNIT.fullmatch(text):
        with suppress(InvalidValue):
            typed = parse_unit(match[2])
            return match[1], next((each for each in units if parse_unit(each) == typed), match[2])
    return text, ""


def text_and_options(declared: Field, value: Any) -> tuple[str, Sequence[Option]]:
    """Return the text of a control, and its options.

    A valid choice gets its standard spelling. An invalid one is added, so that the user can see it.
    """
    text, is_boolean = input_text(value), declared.shape == "boolean"
    choices = ("true", "false") if is_boolean else declared.choices
    options = [Option(each, choice_label(declared.path, each)) for each in choices]
    if not (choices and text):
        return text, options
    try:
        chosen = str(declared.read(text))
    except InvalidValue:
        return text, [*options, Option(text, text)]
    return (chosen.lower() if is_boolean else chosen), options
