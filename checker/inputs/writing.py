"""A design back to plain data that reads as the same design."""

from dataclasses import asdict
from typing import Any

from checker.inputs.designs import FORMAT, Design, Entry
from checker.inputs.fields import Fields


def design_data(design: Design, fields: Fields) -> dict[str, Any]:
    """Values are as they were typed, in the order in which the fields are declared."""
    data: dict[str, Any] = {"format": int(FORMAT), "standards": list(design.standards)}
    for path, field in fields.items():
        if path in design.entries:
            _put(data, path, _typed(design.entries[path]))
        elif path in design.lists and field.shape == "checklist":
            names, answer = fields.children(path).values()
            records = zip(names.choices, design.lists[path], strict=True)
            _put(
                data,
                path,
                {name: _typed(r[answer.path]) for name, r in records if answer.path in r},
            )
        elif path in design.lists:
            keys = fields.children(path)
            items = [
                {key: _typed(r[f.path]) for key, f in keys.items() if f.path in r}
                for r in design.lists[path]
            ]
            _put(data, path, [item or {next(iter(keys)): None} for item in items])
    if design.evidence:
        data["evidence"] = {
            rule: {key: text for key, text in asdict(entry).items() if text}
            for rule, (entry, _) in design.evidence.items()
        }
    return data


def _typed(entry: Entry) -> Any:
    return (
        dict(entry.keys)
        if entry.keys
        else entry.value
        if isinstance(entry.value, bool)
        else entry.text
    )


def _put(data: dict[str, Any], path: str, value: Any) -> None:
    *sections, key = path.split(".")
    for section in sections:
        data = data.setdefault(section, {})
    data[key] = value
