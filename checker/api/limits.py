"""Find the limits of one design: its charge, its rooms, or any other numeric input."""

from collections.abc import Sequence
from functools import partial

from checker.api.single import DesignSource, Folders, as_design, library_of
from checker.designs.checks import require_one_system
from checker.engine.pack_choice import choose_packs
from checker.inputs.field_paths import CHARGE
from checker.inputs.fields import Field
from checker.inputs.tables.headers import Headers
from checker.packs.pack import CHARGE_LIMIT, RISK, Pack
from checker.problems import InputError, InvalidValue, Location, Problem, Problems
from checker.report.limits_report import Limits as Limits
from checker.report.limits_report import Steps
from checker.search.limits import Search, charge_search
from checker.search.limits import find_limits as search_limits
from checker.search.manual import Manual, find_manual, height_field, round_charges
from checker.search.ranges import Range, find_ranges, tester_for

_MAX_CELLS = 2000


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
    design = require_one_system(as_design(design, library, system))
    ids, fields = ([each] if isinstance(each, str) else each for each in (standards, solve_for))
    rows, columns, sizes = ([*map(str, each)] for each in (charges, heights, steps))
    wants_manual = table or bool(rows or columns or sizes)
    packs = choose_packs(design, library, ids)
    # A search by risk is slow, so it is made only on request, or if nothing else limits the charge.
    by_risk = bool(ids) or not any(pack.has_tag(CHARGE_LIMIT) for pack in packs)
    search = charge_search(design, library, packs, by_risk)
    if not search.packs and (wants_manual or not fields):
        message = "none of its standards limits the charge; name one with --standard"
        raise InputError(Problem(design.location, message))
    remarks = []
    if not search.by_risk and any(pack.has_tag(RISK) for pack in packs) and not fields:
        remarks.append(
            'The risk was not searched. Use "--for charge", or name its pack with --standard.'
        )
    chosen, problems = Steps(), Problems()
    for text in sizes:
        with problems.at(Location("--step")):
            chosen.add(text)
    manual = _manual(search, rows, columns, chosen, problems) if wants_manual else None
    ranges = _ranges(search, packs, fields)
    limits = partial(search_limits, search)
    return Limits(design, library, search.packs, limits, ranges, manual, chosen, remarks)


def _manual(
    search: Search, charges: Sequence[str], heights: Sequence[str], steps: Steps, problems: Problems
) -> Manual:
    fields = search.library.fields
    rows = _read_values(charges, fields[CHARGE], "--charge", problems)
    columns = _read_values(heights, height_field(search.library), "--height", problems)
    charge = search.charge or 0.0
    if not (charges or charge):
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
                given = [
                    p
                    for p in search.design.given_paths
                    if p.endswith(f".{name}") and p != field.path
                ]
                hint = f"; did you mean {' or '.join(given)}?" if given else ""
                raise InvalidValue(f"no rule of these standards limits {field.path}{hint}")
            if (heading.item or 0) >= len(search.design.lists.get(field.parent) or [{}]):
                raise InvalidValue(f'"{name}": the design has fewer {field.parent}')
            wanted.append((tester, heading.item))
    problems.raise_if_any()
    return [found for tester, item in wanted for found in find_ranges(tester, item)]
