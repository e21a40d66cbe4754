"""The data of one refrigerant, as tables and as JSON."""

from collections.abc import Iterator

from checker.packs.blends import gwp_data
from checker.packs.refrigerants import Datum, Refrigerants
from checker.report.blocks import Block, Facts, Section, Table, Text
from checker.report.wording import Json, quantity


def _values(data: Refrigerants, name: str) -> list[Datum]:
    return [*data.data[name], *gwp_data(data, name)]


def _note(data: Refrigerants, name: str, datum: Datum) -> str:
    chosen = data.select(name, datum.property, (), datum.system or "si")
    notes = [datum.note, "No rule uses it." if datum.information_only else ""]
    if chosen and chosen.conflicting and chosen.datum is datum:
        notes.insert(0, "Sources conflict; this is the safest.")
    return " ".join(filter(None, notes))


def _unknown_properties(data: Refrigerants, name: str) -> list[str]:
    """Return the properties that some refrigerant has, but for which this one has no usable value."""
    known = {datum.property for rows in data.data.values() for datum in rows} - {"composition"}
    return [key for key in data.properties if key in known and not data.select(name, key, (), "si")]


def refrigerant_parts(data: Refrigerants, name: str) -> Iterator[Block]:
    """Yield the table of the refrigerant's properties, their sources, and what is not known."""
    order = list(data.properties)
    rows = sorted(_values(data, name), key=lambda datum: order.index(datum.property))
    sources = list(dict.fromkeys(datum.citation.source for datum in rows))
    values = [
        [
            datum.property if index == 0 or rows[index - 1].property != datum.property else "",
            datum.text,
            datum.regime,
            f"{datum.citation.basis} [{sources.index(datum.citation.source) + 1}]",
            _note(data, name, datum),
        ]
        for index, datum in enumerate(rows)
    ]
    yield Table(name, ["Property", "Value", "Regime", "Basis [source]", "Note"], values)
    yield Section("Sources", [Facts([(f"[{n}]", each) for n, each in enumerate(sources, start=1)])])
    if unknown := _unknown_properties(data, name):
        yield Text(f"Not known, so a rule that needs one is incomplete: {', '.join(unknown)}.")


def refrigerant_json(data: Refrigerants, name: str) -> Json:
    """Return every value of each property, with its source."""
    properties: dict[str, list[Json]] = {}
    for datum in _values(data, name):
        field = data.properties[datum.property]
        value = field.read(datum.text)
        entry = {
            "value": quantity(value, field.dimension) if isinstance(value, float) else value,
            "printed": datum.text,
            "regime": datum.regime,
            "basis": str(datum.citation.basis),
            "source": datum.citation.source,
            "information_only": datum.information_only,
            "note": _note(data, name, datum),
        }
        properties.setdefault(datum.property, []).append(entry)
    unknown = _unknown_properties(data, name)
    return {"refrigerant": name, "properties": properties, "unknown": unknown}
