"""Put the right values and the tables of a sheet in the place of a pack's own."""

import re
from collections.abc import Sequence
from dataclasses import replace

from checker.inputs.documents import YamlNode, node_of
from checker.language.facts import Basis, Fact, Reading
from checker.packs.compiling.overlays import Declaration, Merged
from checker.packs.confirmations import (
    confirmation_of,
    require_consistent,
    routes_named,
    rule_named,
)
from checker.packs.pack import Confirmation, Override, Pack
from checker.packs.refrigerants import Refrigerants
from checker.packs.symbols import Parameter
from checker.problems import InvalidValue, Problems
from checker.units.dimensions import TEMPERATURE
from checker.units.literals import parse_literal
from checker.units.quantities import parse_quantity

_MAX_RATIO = 10
_BARE_NUMBER = re.compile(r"[0-9]+(\.[0-9]+)?")


def correct(pack: Pack, merged: Merged, data: Refrigerants, problems: Problems) -> None:
    """Change `merged` and `data` by each correction that was made of the item as `pack` has it."""
    for checks in pack.confirmations.values():
        for position, check in enumerate(checks):
            with problems.at(check.location, check.item):
                require_consistent(check, checks[:position], pack)
                if check.right_value and (before := _apply(check, pack, merged, data)) is not None:
                    override = Override(
                        check.item, before, check.right_value, check.citation.source, check.location
                    )
                    merged.overrides.append(override)


def _apply(check: Confirmation, pack: Pack, merged: Merged, data: Refrigerants) -> str | None:
    """Make one correction, and return what stood there before. Return None if it has lapsed."""
    named, cited = (
        pack.symbols.names.get(check.item),
        {"source": check.citation.source, "basis": "primary"},
    )
    if check.grid:
        if check.item not in merged.named or "pasted" not in merged.named[check.item].node:
            raise InvalidValue("is no table that can be pasted, or an overlay supplies it already")
        old = merged.named[check.item]
        node = node_of(_table(check, old.node) | cited, check.location)
        merged.named[check.item] = Declaration("tables", node, old.file)
        return ""
    if isinstance(named, Parameter):
        has_source = named.citation.basis != Basis.UNCONFIRMED
        if has_source or confirmation_of(pack, Fact("cited", check.item)) is not check:
            return None
        right = parse_literal(check.right_value, named.si.dimension)
        _check_size(right.value, named.si.value)
        # In a rule file, °C and °F always mean a temperature, and never a difference.
        is_difference = right.dimension == TEMPERATURE.difference
        text = f"{right.value:.12g} K" if is_difference else check.right_value
        old = merged.named[check.item]
        new = node_of({"value": text, **cited}, check.location)
        merged.named[check.item] = replace(
            old, node=replace(old.node, content=old.node.entries | new.entries)
        )
        return named.text
    if named or rule_named(pack, check.item) or routes_named(pack, check.item):
        raise InvalidValue(
            "a rule, a formula or a table is changed in an overlay, and not in this sheet"
        )
    return _correct_datum(check, pack, data)


def _check_size(right: float, old: float) -> None:
    """Refuse what is more likely a wrong unit than a correction, such as 50 for 50 %."""
    if old and not 1 / _MAX_RATIO < right / old < _MAX_RATIO:
        raise InvalidValue(
            f"the right value differs from the built-in one by a factor of {_MAX_RATIO} or more; "
            "check its unit, or make so large a change in an overlay"
        )


def _correct_datum(check: Confirmation, pack: Pack, data: Refrigerants) -> str | None:
    name, _, key = check.item.rpartition(" ")
    if name not in data.data or key not in data.properties:
        raise InvalidValue("this is an estimate for the risk; give the right value in the design")
    field = data.properties[key]
    right = field.read(check.right_value)
    before = None
    for position, datum in enumerate(data.data[name]):
        if datum.property == key and datum.citation.basis == Basis.UNCONFIRMED:
            shown = Fact("cited", check.item, Reading.of(field.read(datum.text), field.dimension))
            if confirmation_of(pack, shown) is check:
                if isinstance(right, float):
                    _check_size(right, float(field.read(datum.text)))
                data.data[name][position] = replace(
                    datum, text=check.right_value, citation=check.citation, note=""
                )
                before = datum.text
    return before


def _table(check: Confirmation, old: YamlNode) -> dict[str, object]:
    """Return a table that takes the entry at or below each input, and else the pack's own formula."""
    if len(check.units) != 3:
        raise InvalidValue(
            "units: expected three, for the first column, the first row and the cells"
        )
    of_rows, of_columns, of_cells = check.units
    header, *rows = check.grid
    columns = [_with_unit(cell, of_columns) for cell in header[1:] if cell]
    entries = []
    for row in rows:
        cells = _filled(row, len(columns))
        first = _with_unit(row[0], of_rows)
        entries += [
            (first, column, _with_unit(cell, of_cells))
            for column, cell in zip(columns, cells, strict=True)
        ]
    keys = [tuple(parse_quantity(text).value for text in entry[:2]) for entry in entries]
    if not entries or len(set(keys)) < len(keys):
        raise InvalidValue(
            "expected a row of headings and rows below it, with no heading given twice"
        )
    entries = [entry for _, entry in sorted(zip(keys, entries, strict=True), reverse=True)]
    cap = old["pasted"]["at_most"].text
    tests = [
        [f">= {first}", f">= {second}", f"min({cell}, {cap})" if cap else cell]
        for first, second, cell in entries
    ]
    return {
        "description": old["pasted"]["description"].text,
        "by": [key.text for key in old["pasted"]["by"].items],
        "rows": [*tests, ["any", "any", old["formula"].text]],
    }


def _filled(row: Sequence[str], count: int) -> Sequence[str]:
    cells = row[1 : count + 1]
    if len(cells) < count or not all(cells) or any(row[count + 1 :]):
        raise InvalidValue(f'the row "{row[0]}" should have {count} values, one for each heading')
    return cells


def _with_unit(cell: str, unit: str) -> str:
    if not _BARE_NUMBER.fullmatch(cell):
        raise InvalidValue(
            f'"{cell}" is not a plain number with a decimal point; give its unit under "units"'
        )
    parse_quantity(f"{cell} {unit}")
    return f"{cell} {unit}"
