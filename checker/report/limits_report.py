"""The limits of one design, in each of their formats."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path

from checker.inputs.designs import Design, label
from checker.inputs.field_paths import CHARGE, REFRIGERANT_NAME, ROOMS
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT, Pack
from checker.report.blocks import Block, Document, Table, Text
from checker.report.formats.terminal import plain
from checker.report.json.json_values import dumps
from checker.report.json.saved_report import input_files
from checker.report.output_files import DOCUMENT_ENDINGS, kind_of_output, write_document, write_file
from checker.report.sections import limits_view
from checker.report.sections.manual_view import Steps, manual_json, manual_notes, manual_tables
from checker.report.wording import Json
from checker.search.limits import Limits
from checker.search.manual import Manual
from checker.search.ranges import Range

LIMITS_ENDINGS = (*DOCUMENT_ENDINGS, ".json")
_ONLY_LIMITS = 'These are the limiting rules alone; "flamecheck check" applies them all.'


@dataclass(frozen=True, eq=False, repr=False)
class LimitsReport:
    """The largest charge and the smallest room, with any ranges and any manual that were asked for.

    `packs` are those that limit the charge. Their limits are asked for only by a format that shows them.
    """

    design: Design
    library: Library
    packs: Sequence[Pack]
    search_limits: Callable[[], list[Limits]]
    ranges: Sequence[Range]
    manual: Manual | None
    steps: Steps
    remarks: Sequence[str]

    @cached_property
    def limits(self) -> list[Limits]:
        return self.search_limits()

    @property
    def is_answered(self) -> bool:
        """Whether every range that was asked for is known, or else one of the two limits."""
        answered = ("limited", "unlimited")
        if self.ranges:
            return all(each.status in answered for each in self.ranges)
        return any(
            each.status in answered for each in (self.limits[0].max_charge, self.limits[0].min_area)
        )

    @property
    def _name(self) -> str:
        return self.design.text("name", self.design.location.file)

    @property
    def _units(self) -> str:
        return self.design.text("units", "si")

    def to_dict(self) -> Json:
        data = limits_view.limits_json(self.limits) if self.limits else {}
        data["solved"] = list(map(limits_view.range_json, self.ranges))
        return data | (manual_json(self.manual) if self.manual else {})

    def _summary(self) -> Table:
        if self.ranges:
            return limits_view.ranges_table(self.ranges, self._units)
        return limits_view.limits_table(self.limits, self._units)

    def _notes(self) -> list[str]:
        return [*(manual_notes(self.manual) if self.manual else ()), *self.remarks, _ONLY_LIMITS]

    def parts(self) -> Iterator[Block]:
        """Yield what to print on a terminal."""
        yield Text(self._name, "strong")
        yield self._summary()
        if self.manual:
            yield from manual_tables(self.manual, self._units, self.steps, False)
        yield from map(Text, self._notes())

    def to_text(self) -> str:
        return plain(self.parts())

    def save(self, path: str | PathLike[str]) -> None:
        """Write the format that the file's ending names. A manual has both systems of units."""
        path, inputs = Path(path), input_files(self.design, self.library)
        if kind_of_output(path, LIMITS_ENDINGS) == ".json":
            write_file(path, dumps(self.to_dict()), inputs)
            return
        systems = sorted(("si", "ip"), key=lambda system: system != self._units)
        tables = [] if self.manual and not self.ranges else [self._summary()]
        if self.manual:
            tables += [
                each
                for own in systems
                for each in manual_tables(self.manual, own, self.steps, True)
            ]
        notes = map(Text, (*self._conditions(), *self._notes()))
        write_document(path, Document("Limits", self._name, [*notes, *tables]), inputs)

    def _conditions(self) -> Iterator[str]:
        """Say what a page that is read without the design must say about it."""
        if self.limits:
            refrigerant = self.design.text(REFRIGERANT_NAME, "the design's refrigerant")
            names = " and ".join(pack.name for pack in self.packs)
            yield f"For {refrigerant} under {names}."
            if given := "; ".join(self._given_inputs()):
                yield f"The figures hold with these inputs, unless a table varies them. {given}."
            summary = limits_view.limits_json(self.limits)
            if summary["doubts"]:
                yield f"The figures hold once these are met or confirmed: {', '.join(summary['doubts'])}."
            if summary["provisional"]:
                yield "The figures rest on values that have no citable source. Check those in the standard."

    def _given_inputs(self) -> Iterator[str]:
        """Yield what the design gives, and the rules on the charge read."""
        design, fields = self.design, self.library.fields
        rules = ((p, r) for p in self.packs for r in p.rules if CHARGE_LIMIT in r.tags)
        read = fields.changed_with({path for p, r in rules for path in p.inputs_read(r)})
        read -= {REFRIGERANT_NAME, CHARGE, *fields[CHARGE].parts}
        records = [*enumerate(design.lists.get(ROOMS, ()))]
        for index, record in [(0, design.entries), *records]:
            yield from (
                f"{label(fields[path], fields, index)}: {entry.text}"
                for path, entry in record.items()
                if path in read
            )
