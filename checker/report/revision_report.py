"""The differences between two designs or reports, in words and as JSON."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass
from functools import cached_property

from rich.console import RenderableType

from checker.inputs.designs import Design
from checker.packs.library import Library
from checker.problems import InvalidValue, Location
from checker.report.formats.console import table, text
from checker.report.formats.table_files import Page
from checker.report.json.json_values import Json
from checker.report.naming import Names, capitalised
from checker.report.text_table import Table
from checker.studies.revisions import ChangedEntry, ChangedInput, ChangedResult, Data, Revision
from checker.units.display import Rounding, format_number, format_quantity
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
    def _names(self) -> Names:
        ids = (
            each["id"] for each in (*self.found.after["standards"], *self.found.before["standards"])
        )
        packs = [self.library.pack(id_) for id_ in ids if id_ in self.library.ids]
        return Names(self.library, Design(Location("")), packs)

    @property
    def _summary(self) -> str:
        was, now = verdict_in_words(self.found.before), verdict_in_words(self.found.after)
        if not self.found:
            return f"The two are alike. The verdict is {now}."
        return (
            f"The verdict stays {now}."
            if was == now
            else f"The verdict was {was}, and is now {now}."
        )

    def _tables(self) -> list[Table]:
        found, sides = self.found, ["Before", "After"]
        inputs = [
            [
                input_in_words(each, self.library),
                each.before or "not given",
                each.after or "not given",
            ]
            for each in found.inputs
        ]
        tables = [
            Table("Inputs", ["Input", *sides], inputs),
            Table("Outcomes", ["Requirement", *sides], list(map(self._result_row, found.outcomes))),
            Table(
                "Margins, with the same outcome",
                ["Requirement", *sides],
                list(map(self._result_row, found.margins)),
            ),
            Table(
                "Evidence",
                ["For", *sides],
                [self._entry_row(each, self._rule_for(each.name)) for each in found.evidence],
            ),
            Table(
                "Rules and data",
                ["Item", *sides],
                [self._entry_row(each, each.name) for each in found.rules],
            ),
        ]
        return [each for each in tables if each]

    def _rule_for(self, key: str) -> str:
        """Return the title of the rule that a key of the evidence names."""
        system, _, name = key.rpartition(": ")
        results = (*self.found.after["results"], *self.found.before["results"])
        title = next(
            (r["title"] for r in results if name in (r["rule"], f"{r['standard']}/{r['rule']}")),
            name,
        )
        return f"{system}: {title}" if system else str(title)

    def _entry_row(self, entry: ChangedEntry, name: str) -> list[str]:
        return [
            self._names.text(name),
            entry.before or "none",
            entry.after or "none",
        ]

    def _result_row(self, pair: ChangedResult) -> list[str]:
        result = pair.either
        standards = (*self.found.after["standards"], *self.found.before["standards"])
        name = next(each["standard"] for each in standards if each["id"] == result["standard"])
        subject = ": ".join(
            filter(None, (result.get("system"), result["subject"], result["title"]))
        )
        place = ", ".join(filter(None, (name, result["clause"])))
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
            share = format_number(100 * result["margin"]["value"] / abs(limit["value"]), "down", 3)
            words += f", margin {share} %"
        return words

    def _amount(self, quantity: Data, rounding: Rounding = "nearest") -> str:
        written = f"{quantity['value']} {quantity['unit']}".removesuffix(" date").removesuffix(" 1")
        with suppress(InvalidValue):
            return format_quantity(
                parse_quantity(written.replace(" 1/", " /")),
                self.found.after["inputs"].get("units", "si"),
                rounding,
            )
        return written

    def parts(self) -> Iterator[RenderableType]:
        """Yield what to print on a terminal."""
        yield text(f"From {self.files[0]} to {self.files[1]}", "bold")
        yield text(self._summary)
        for content in self._tables():
            yield from table(content)

    def page(self) -> Page:
        return Page(
            f"From {self.files[0]} to {self.files[1]}", "Changes", self._tables(), [self._summary]
        )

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
