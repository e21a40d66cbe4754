"""The differences between two designs or reports, in words and as JSON."""

from contextlib import suppress
from dataclasses import asdict, dataclass
from functools import cached_property

from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.problems import InvalidValue, Location
from checker.report.blocks import Document, Table, Text
from checker.report.naming import Names, capitalised
from checker.report.wording import Json, percent_text
from checker.studies.revisions import ChangedEntry, ChangedInput, ChangedResult, Data, Revision
from checker.units.display import Rounding, format_quantity
from checker.units.quantities import parse_quantity


def input_in_words(change: ChangedInput, library: Library) -> str:
    """Name an input by its label, with its item and its system."""
    label, item = Names(library, Design(Location(""))).input(change.field), change.item
    item = f"item {int(item[1:-1]) + 1}" if item[:1] == "[" and item[1:-1].isdigit() else item
    is_item = change.field in library.fields and library.fields[change.field].holds_items
    words = (
        f"{item}, among the {label}"
        if item and is_item
        else " of ".join(filter(None, (capitalised(label), item)))
    )
    return f"{change.system}: {words}" if change.system else words


def verdict_in_words(report: Data) -> str:
    """Return the verdict of a saved report, such as "pass, provisional"."""
    return str(report["verdict"]).replace("_", " ") + ", provisional" * bool(report["provisional"])


@dataclass(frozen=True)
class RevisionReport:
    """`files` are the names of the two files that were compared."""

    found: Revision
    files: tuple[str, str]
    library: Library

    @cached_property
    def _standards(self) -> dict[str, str]:
        """The name of each standard of either report, by its id."""
        both = (*self.found.before["standards"], *self.found.after["standards"])
        return {each["id"]: each["standard"] for each in both}

    def document(self) -> Document:
        found, sides = self.found, ["Before", "After"]
        packs = [self.library.pack(id_) for id_ in self._standards if id_ in self.library.ids]
        names = Names(self.library, Design(Location("")), packs)
        inputs = [_row(input_in_words(c, self.library), c, "not given") for c in found.inputs]
        outcomes, margins = (
            list(map(self._result_row, own)) for own in (found.outcomes, found.margins)
        )
        evidence = [_row(names.text(self._rule_for(c.name)), c, "none") for c in found.evidence]
        rules = [_row(names.text(c.name), c, "none") for c in found.rules]
        blocks = [
            Text(self._summary()),
            Table("Inputs", ["Input", *sides], inputs),
            Table("Outcomes", ["Requirement", *sides], outcomes),
            Table("Margins, with the same outcome", ["Requirement", *sides], margins),
            Table("Evidence", ["For", *sides], evidence),
            Table("Rules and data", ["Item", *sides], rules),
        ]
        return Document("Changes", f"From {self.files[0]} to {self.files[1]}", blocks)

    def _summary(self) -> str:
        was, now = verdict_in_words(self.found.before), verdict_in_words(self.found.after)
        if not self.found:
            return f"The two are alike. The verdict is {now}."
        if was == now:
            return f"The verdict stays {now}."
        return f"The verdict was {was}, and is now {now}."

    def _rule_for(self, key: str) -> str:
        """Return the title of the rule that a key of the evidence names."""
        system, _, name = key.rpartition(": ")
        results = (*self.found.after["results"], *self.found.before["results"])
        titles = (
            r["title"] for r in results if name in (r["rule"], f"{r['standard']}/{r['rule']}")
        )
        return ": ".join(filter(None, (system, next(titles, name))))

    def _result_row(self, pair: ChangedResult) -> list[str]:
        result = pair.either
        subject = ": ".join(filter(None, map(result.get, ("system", "subject", "title"))))
        place = ", ".join(filter(None, (self._standards[result["standard"]], result["clause"])))
        return [f"{subject} ({place})", self._standing(pair.before), self._standing(pair.after)]

    def _standing(self, result: Data | None) -> str:
        """Return an outcome with the value, the limit and the margin that it has."""
        if result is None:
            return "not checked"
        words, values = str(result["outcome"]).replace("_", " "), result["values"]
        if not (result["margin"] and values.get("value") and values.get("limit")):
            return words
        value, limit = values["value"], values["limit"]
        is_amount = limit["unit"] != "date"
        # The margin of an upper limit is the limit less the value. A limit is rounded to its safe side.
        is_upper = is_amount and (limit["value"] - value["value"]) * result["margin"]["value"] > 0
        safe: Rounding = "nearest" if value == limit else "down" if is_upper else "up"
        words += f": {self._amount(value)} against {self._amount(limit, safe)}"
        if limit["unit"] == result["margin"]["unit"] != "K" and limit["value"]:
            share = result["margin"]["value"] / abs(limit["value"])
            words += f", margin {percent_text(share, rounding='down')}"
        return words

    def _amount(self, quantity: Data, rounding: Rounding = "nearest") -> str:
        written = f"{quantity['value']} {quantity['unit']}".removesuffix(" date").removesuffix(" 1")
        units = self.found.after["inputs"].get("units", "si")
        with suppress(InvalidValue):
            return format_quantity(parse_quantity(written.replace(" 1/", " /")), units, rounding)
        return written

    def to_dict(self) -> Json:
        found = self.found
        return {
            "alike": not found,
            "verdict": {"before": found.before["verdict"], "after": found.after["verdict"]},
            "inputs": [
                asdict(each) | {"text": input_in_words(each, self.library)} for each in found.inputs
            ],
            "outcomes": list(map(_result_json, found.outcomes)),
            "margins": list(map(_result_json, found.margins)),
            "evidence": list(map(asdict, found.evidence)),
            "rules": list(map(asdict, found.rules)),
        }


def _row(name: str, change: ChangedInput | ChangedEntry, absent: str) -> list[str]:
    return [name, change.before or absent, change.after or absent]


def _result_json(pair: ChangedResult) -> Json:
    named = {
        key: pair.either.get(key) for key in ("standard", "rule", "system", "subject", "title")
    }
    was, now = pair.before or {}, pair.after or {}
    return named | {
        "before": was.get("outcome"),
        "after": now.get("outcome"),
        "margin_before": was.get("margin"),
        "margin_after": now.get("margin"),
    }
