"""Find the limits of one design: its charge, its rooms, or any other numeric input."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from checker.api.single import DesignSource, Folders, PathName, as_design, library_of
from checker.designs.checks import require_one_system
from checker.engine.pack_choice import choose_packs
from checker.inputs.designs import Design
from checker.inputs.field_paths import CHARGE
from checker.inputs.fields import Field
from checker.inputs.tables.headers import Headers
from checker.packs.library import Library
from checker.packs.pack import CHARGE_LIMIT, RISK, Pack
from checker.problems import InputError, InvalidValue, Location, Problem, Problems
from checker.report.formats.terminal import plain
from checker.report.limits_report import LimitsReport
from checker.report.sections.manual_view import Steps
from checker.search.limits import Search, charge_search
from checker.search.limits import find_limits as search_limits
from checker.search.manual import Manual, find_manual, height_field, round_charges
from checker.search.ranges import Range, find_ranges, tester_for

_MAX_CELLS = 2000


class Limits:
    """The result of `find_limits`."""

    def __init__(self, report: LimitsReport) -> None:
        self._report = report

    def to_dict(self) -> dict[str, Any]:
        return self._report.to_dict()

    def to_text(self) -> str:
        return plain(self._report.parts())

    def save(self, path: PathName) -> None:
        """Write the tables as the kind of file that the ending names."""
        self._report.save(Path(path))


def find_limits(
    design: DesignSource,
    standards: str | Sequence[str] = (),
    *,
    solve_for: str | Sequence[str] = (),
    table: bool = False,
    charges: Sequence[str] = (),
    heights: Sequence[str] = (),
    steps: Sequence[str] = (),
    system: str = "",
    rules: Folders = (),
) -> Limits:
    """Find the largest charge and the smallest room, and the range of each field in `solve_for`.

    `table` adds the tables of an installation manual. `charges`, `heights` and `steps` shape them.
    """
    library = library_of(rules)
    ids, fields = ([each] if isinstance(each, str) else each for each in (standards, solve_for))
    rows, columns, sizes = ([*map(str, each)] for each in (charges, heights, steps))
    request = LimitsRequest(ids, fields, table, rows, columns, sizes)
    return Limits(limits_of(as_design(design, library, system), library, request))


@dataclass(frozen=True)
class LimitsRequest:
    """What is asked beyond the two limits, as the user typed it."""

    standards: Sequence[str]
    fields: Sequence[str]
    with_table: bool
    charges: Sequence[str]
    heights: Sequence[str]
    steps: Sequence[str]

    @property
    def wants_manual(self) -> bool:
        return self.with_table or bool(self.charges or self.heights or self.steps)


def limits_of(design: Design, library: Library, request: LimitsRequest) -> LimitsReport:
    """Do the work of `find_limits`. The command line uses this, since it prints in colour."""
    packs = choose_packs(require_one_system(design), library, request.standards)
    # A search by risk is slow, so it is made only on request, or if nothing else limits the charge.
    by_risk = bool(request.standards) or not any(pack.has_tag(CHARGE_LIMIT) for pack in packs)
    search = charge_search(design, library, packs, by_risk)
    if not search.packs and (request.wants_manual or not request.fields):
        message = "none of its standards limits the charge; name one with --standard"
        raise InputError(Problem(design.location, message))
    remarks = []
    if not search.by_risk and any(pack.has_tag(RISK) for pack in packs) and not request.fields:
        remarks.append(
            'The risk was not searched. Use "--for charge", or name its pack with --standard.'
        )
    steps, problems = Steps(), Problems()
    for text in request.steps:
        with problems.at(Location("--step")):
            steps.add(text)
    manual = _manual(search, request, steps, problems) if request.wants_manual else None
    ranges = _ranges(search, packs, request.fields)
    limits = partial(search_limits, search)
    return LimitsReport(design, library, search.packs, limits, ranges, manual, steps, remarks)


def _manual(search: Search, request: LimitsRequest, steps: Steps, problems: Problems) -> Manual:
    fields = search.library.fields
    rows = _read_values(request.charges, fields[CHARGE], "--charge", problems)
    columns = _read_values(request.heights, height_field(search.library), "--height", problems)
    charge = search.charge or 0.0
    if not (request.charges or charge):
        problems.add(Location("--table"), "needs the design's charge, or --charge for each row")
    count = len(rows) or (1.5 * charge / steps.charge if steps.charge else 1)
    if count * (len(columns) or 4) > _MAX_CELLS or (not rows and (steps.charge or 0) > charge):
        problems.add(Location("--table"), f"should have from one row to {_MAX_CELLS:,} cells")
    problems.raise_if_any()
    rows = rows or round_charges(charge, search.design.text("units", "si"), steps.charge)
    return find_manual(search, rows, columns)


def _read_values(
    texts: Sequence[str], field: Field, option: str, problems: Problems
) -> list[float]:
    values = []
    for text in texts:
        with problems.at(Location(option)):
            values.append(float(field.read(text)))
    return values


def _ranges(search: Search, packs: Sequence[Pack], names: Sequence[str]) -> list[Range]:
    problems, headers, wanted = Problems(), Headers(search.library.fields), []
    for name in dict.fromkeys(names):
        with problems.at(Location("--for")):
            heading = headers.named(name)
            field = heading.field
            if not field.is_amount:
                raise InvalidValue(f"{field.path} is not a number, so it has no range")
            if not (tester := tester_for(search, packs, field)).packs:
                raise InvalidValue(f"no rule of these standards limits {field.path}")
            if (heading.item or 0) >= len(search.design.lists.get(field.parent) or [{}]):
                raise InvalidValue(f'"{name}": the design has fewer {field.parent}')
            wanted.append((tester, heading.item))
    problems.raise_if_any()
    return [found for tester, item in wanted for found in find_ranges(tester, item)]
