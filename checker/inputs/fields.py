"""A field is one input that a design may have. It says how its value is read."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from checker.inputs.field_paths import REFRIGERANT
from checker.problems import InvalidValue, Location
from checker.units.dimensions import DATE, NUMBER, Dimension
from checker.units.quantities import LARGEST, parse_quantity

Scalar = float | bool | str
Shape = Literal["quantity", "boolean", "choice", "text", "list", "checklist", "section"]

# These include the words that spreadsheets write in other languages. "x" is a check mark.
_BOOLEANS = dict.fromkeys(
    ("true", "yes", "y", "1", "x", "✓", "✔", "wahr", "ja", "vrai", "oui", "verdadero"), True
)
_BOOLEANS |= dict.fromkeys(
    ("false", "no", "n", "0", "falsch", "nein", "faux", "non", "falso"), False
)


@dataclass(frozen=True)
class Requirement:
    """A condition that a field's value must meet, and the message for a value that does not."""

    formula: str
    message: str


@dataclass(frozen=True)
class DesignChoice:
    """How a fix may change an input. docs/rule-files.md explains the keys.

    A quantity moves towards its `end`. Any other input takes one of the `options`, each of which is a
    value as it is written, and the words for it.
    """

    effort: int
    end: float | None = None
    is_raised: bool = False
    says: str = ""
    options: tuple[tuple[str, str], ...] = ()
    is_alone: bool = False


@dataclass(frozen=True)
class Field:
    """The declaration of one input. docs/rule-files.md explains the keys of a declaration."""

    path: str
    shape: Shape
    help: str
    location: Location
    # The declared type, or the unit where the type is `quantity`.
    type_name: str = ""
    # What a report calls the value.
    label: str = ""
    dimension: Dimension = NUMBER
    integer: bool = False
    minimum: float = 0.0
    maximum: float = LARGEST
    # The ends of the range as messages give them: "more than 0 g", "100 %".
    minimum_text: str = ""
    maximum_text: str = ""
    choices: tuple[str, ...] = ()
    default: Scalar | None = None
    default_text: str = ""
    example: str = ""
    if_absent: str = ""
    formula: str = ""
    computed: bool = False
    # How flamecheck finds a value that has no formula, such as `credit_needed: [valve-credit]`.
    computed_as: tuple[tuple[str, tuple[str, ...]], ...] = ()
    reads: tuple[str, ...] = ()
    item: str = ""
    shorthand: str = ""
    may_be_empty: bool = False
    of_refrigerant: bool = False
    # A reason that is a placeholder counts as not given.
    is_reason: bool = False
    safer: Literal["", "lower", "higher"] = ""
    shared: bool = False
    must: tuple[Requirement, ...] = ()
    # A value that was found for one design holds only while these other fields keep their values,
    # or do not grow. Or else it changes in proportion to them.
    valid_for: tuple[str, ...] = ()
    valid_up_to: tuple[str, ...] = ()
    scales_with: tuple[str, ...] = ()
    # The same as `valid_for`, but only if the other field was given beside this one.
    goes_with: tuple[str, ...] = ()
    # What a fraction is a share of, such as "the LFL".
    share_of: str = ""
    # The least that a refrigerant's property is taken to be where no value is known.
    unknown_at_least: str = ""
    # How a formula shows the value, such as "h_0".
    symbol: str = ""
    # What tables usually call the field, beside the parts of its path.
    headers: tuple[str, ...] = ()
    # Other ways to write a choice, each with the choice that it stands for.
    spellings: tuple[tuple[str, str], ...] = ()
    # A text that may be the path of a file, which is kept with "/" between its parts.
    is_path: bool = False
    # The formula is used only if the design gives one of these. The first takes the place of this field.
    parts: tuple[str, ...] = ()
    # For an item that gives this field, it stands in for the design's field `overrides`, and the
    # design's values of the fields in `displaces` do not count.
    overrides: str = ""
    displaces: tuple[str, ...] = ()
    # For a choice that displaces a quantity: the value of that quantity which each choice stands for.
    stands_for: tuple[float, ...] = ()
    # For a list: the items of a base that stay beside a design's own. An item stays if it has one of
    # these keys with that value, where "any" is any value. `None` keeps every item.
    keeps: tuple[tuple[str, str], ...] | None = ()
    # Whether the field singles out one item, so that its formula holds for no other beside that one.
    singles_out: bool = False
    # Whether the rows of a schedule could each give a share of the value.
    adds_up: bool = False
    design_choice: DesignChoice | None = None
    # "sum" or "max", and the formula for what each system of a project adds to this field.
    in_project: tuple[str, str] | None = None

    @cached_property
    def depends_on(self) -> tuple[str, ...]:
        """Return the paths of the fields that a value of this field is tied to."""
        return (*self.valid_for, *self.valid_up_to, *self.scales_with, *self.goes_with)

    @cached_property
    def is_date(self) -> bool:
        return self.dimension == DATE

    @cached_property
    def has_stand_in(self) -> bool:
        """Whether something else counts in place of the field where it is not given."""
        return bool(self.default_text or self.if_absent or (self.formula and not self.parts))

    @cached_property
    def may_be_unknown(self) -> bool:
        """Whether a design can say that the value is unknown, so that nothing stands in for it."""
        is_judged = self.parent not in ("", REFRIGERANT) and not self.is_about_report
        return self.has_stand_in and is_judged and self.is_value and self.shape != "text"

    @cached_property
    def is_amount(self) -> bool:
        """Whether the value is a number, with or without a unit. A date is a quantity, but no amount."""
        return self.shape == "quantity" and not self.is_date

    @cached_property
    def defaults_to_today(self) -> bool:
        """Whether the default is the date of the report."""
        return self.is_date and self.default_text == "today"

    @cached_property
    def parent(self) -> str:
        return self.path.rpartition(".")[0]

    @cached_property
    def key(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def is_about_report(self) -> bool:
        """Whether the input only fills in the report's first page."""
        return self.parent == "report"

    @cached_property
    def holds_items(self) -> bool:
        return self.shape in ("list", "checklist")

    @cached_property
    def is_value(self) -> bool:
        return not self.holds_items and self.shape != "section"

    def read(self, text: str) -> Scalar:
        """Convert `text` to a value of this field, or raise `InvalidValue`.

        A quantity is returned in SI units, and a choice in its declared spelling.
        """
        if self.shape == "quantity":
            return self._read_quantity(text)
        text = text.strip()
        if self.shape == "boolean":
            if text.lower() not in _BOOLEANS:
                raise InvalidValue(f'"{text}" is neither true nor false')
            return _BOOLEANS[text.lower()]
        if self.choices:
            for spelling, choice in (
                *zip(self.choices, self.choices, strict=True),
                *self.spellings,
            ):
                if _folded_choice(spelling) == _folded_choice(text):
                    return choice
            # The nearest spelling is not offered, since for "indoors" it would be "outdoors".
            allowed = ", ".join(self.choices)
            raise InvalidValue(f'"{text}" is not an allowed value; expected one of: {allowed}')
        return text.replace("\\", "/") if self.is_path else text

    def _read_quantity(self, text: str) -> float:
        value = parse_quantity(text, self.dimension).value
        if self.integer and not value.is_integer():
            raise InvalidValue(f'"{text}" must be a whole number')
        if value < self.minimum - 1e-9 * abs(self.minimum):
            raise InvalidValue(f'"{text}" must be {self.minimum_text}')
        if value > self.maximum + 1e-9 * abs(self.maximum):
            raise InvalidValue(f'"{text}" must be at most {self.maximum_text}')
        return value


def folded_key(text: str) -> str:
    """Return a key or a column name in lower case, with `_` between its words."""
    return re.sub(r"[\s_-]+", "_", re.sub(r"\s*\.\s*", ".", text.strip().lower()))


def _folded_choice(text: str) -> str:
    return re.sub(r"[\s_-]+", "-", unicodedata.normalize("NFKC", text).lower())
