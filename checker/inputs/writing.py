"""Convert a design to plain data. Reading that data gives the same design again."""

from typing import Any

from checker.inputs.designs import FORMAT, Design, Entry
from checker.inputs.evidence import Evidence
from checker.inputs.field_index import Fields


def design_data(design: Design, fields: Fields) -> dict[str, Any]:
    """Return the design as plain data.

    The values are as the user typed them, and in the order in which the fields are declared.
    """
    data: dict[str, Any] = {"format": int(FORMAT), "standards": list(design.standards)}
    for path, field in fields.items():
        if path in design.entries:
            _put(data, path, _as_written(design.entries[path]))
        elif path in design.lists and field.shape == "checklist":
            names, answer = fields.children(path).values()
            records = zip(names.choices, design.lists[path], strict=True)
            answers = {
                name: _as_written(record[answer.path])
                for name, record in records
                if answer.path in record
            }
            _put(data, path, answers)
        elif path in design.lists:
            keys = fields.children(path)
            items = [
                {
                    key: _as_written(record[child.path])
                    for key, child in keys.items()
                    if child.path in record
                }
                for record in design.lists[path]
            ]
            # The reader refuses an item with no keys, so an empty item gets one blank key.
            _put(data, path, [item or {next(iter(keys)): None} for item in items])
    reserved = {
        "markets": list(design.markets),
        "columns": {header: target or None for header, (target, _) in design.columns.items()},
        "evidence": {rule: _evidence(entries) for rule, entries in design.evidence.items()},
        "systems": [_without_format(design_data(each, fields)) for each in design.systems],
    }
    return data | {key: value for key, value in reserved.items() if value}


def _without_format(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if key != "format"}


def _as_written(entry: Entry) -> Any:
    if entry.keys:
        return dict(entry.keys)
    if isinstance(entry.value, bool):
        return entry.value
    return entry.text


def _evidence(entries: list[Evidence]) -> Any:
    """Return a single entry by itself, and several as a list."""
    data = [{key: value for key, value in entry.as_data().items() if value} for entry in entries]
    return data[0] if len(data) == 1 else data


def _put(data: dict[str, Any], path: str, value: Any) -> None:
    *sections, key = path.split(".")
    for section in sections:
        data = data.setdefault(section, {})
    data[key] = value
