"""The data of one refrigerant, as tables and as JSON."""

from checker.packs.blends import gwp_data
from checker.packs.refrigerants import Datum, Refrigerants
from checker.report.json.json_values import Json
from checker.report.text_table import Table
from checker.units.display import as_json
from checker.units.quantities import Quantity


def _values(data: Refrigerants, name: str) -> list[Datum]:
    return [*data.data[name], *gwp_data(data, name)]


def _is_safest_of_several(data: Refrigerants, name: str, datum: Datum) -> bool:
    selection = data.select(name, datum.property, (), datum.system or "si")
    return bool(selection and selection.conflicting and selection.datum is datum)


def _note(data: Refrigerants, name: str, datum: Datum) -> str:
    notes = []
    if _is_safest_of_several(data, name, datum):
        notes.append("Sources conflict; this is the safest.")
    notes.append(datum.note)
    if datum.information_only:
        notes.append("No rule uses it.")
    return " ".join(filter(None, notes))


def unknown_properties(data: Refrigerants, name: str) -> list[str]:
    """Return the properties that some refrigerant has, but for which this one has no usable value."""
    known = {datum.property for rows in data.data.values() for datum in rows} - {"composition"}
    return [key for key in data.properties if key in known and not data.select(name, key, (), "si")]


def refrigerant_tables(data: Refrigerants, name: str) -> list[Table]:
    """Return the table of the refrigerant's properties, and the table of their sources."""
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
    return [
        Table(name, ["Property", "Value", "Regime", "Basis [source]", "Note"], values),
        Table("Sources", ["", "Source"], [[f"[{n}]", s] for n, s in enumerate(sources, start=1)]),
    ]


def refrigerant_json(data: Refrigerants, name: str) -> Json:
    """Return every value of each property, with its source."""
    properties: dict[str, list[Json]] = {}
    for datum in _values(data, name):
        field = data.properties[datum.property]
        value = field.read(datum.text)
        entry = {
            "value": as_json(Quantity(value, field.dimension))
            if isinstance(value, float)
            else value,
            "printed": datum.text,
            "regime": datum.regime,
            "basis": str(datum.citation.basis),
            "source": datum.citation.source,
            "information_only": datum.information_only,
            "note": _note(data, name, datum),
        }
        properties.setdefault(datum.property, []).append(entry)
    return {
        "refrigerant": name,
        "properties": properties,
        "unknown": unknown_properties(data, name),
    }
