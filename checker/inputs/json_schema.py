"""Make the JSON Schema of a design from the field declarations.

The schema is for editors and other programs. flamecheck's own reader checks more (dimensions and
ranges) and also accepts more (any letter case).
"""

from typing import Any

from checker.inputs.designs import FORMAT
from checker.inputs.evidence import EVIDENCE_KEYS, OUTCOMES
from checker.inputs.field_index import Fields
from checker.inputs.fields import Field
from checker.units.dimensions import NUMBER

Schema = dict[str, Any]


def design_schema(fields: Fields) -> Schema:
    """Return the JSON Schema of a design that has these fields."""
    text = {"type": ["string", "number", "null"]}
    keys: Schema = dict.fromkeys(EVIDENCE_KEYS, text)
    keys["found_for"] = {"type": ["object", "string", "null"]}
    keys["subjects"] = keys["systems"] = {"type": ["array", "string", "null"], "items": text}
    keys["outcome"] = {"enum": [*OUTCOMES, None]}
    entry = _object(keys) | {"required": ["by", "document"]}
    evidence = {"anyOf": [entry, {"type": "array", "items": entry}]}
    reserved = {
        "format": {"enum": [int(FORMAT), FORMAT]},
        "standards": {"type": ["array", "string"], "items": {"type": "string"}},
        "markets": {"type": ["array", "string"], "items": {"type": "string"}},
        "evidence": {"type": ["object", "null"], "additionalProperties": evidence},
        "columns": {
            "type": ["object", "null"],
            "additionalProperties": {"type": ["string", "null"]},
        },
    }
    own = reserved | _children(fields, "")
    system: Schema = {
        key: {"$ref": f"#/properties/{key}"} for key in own if key not in ("format", "columns")
    }
    rooms = {"type": ["array", "string", "null"], "items": {"type": ["string", "number", "object"]}}
    system |= {"serves": rooms, "pipes_through": rooms}
    systems = {"type": "array", "minItems": 1, "items": _object(system) | {"required": ["name"]}}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A flamecheck design",
        **_object({"systems": systems} | own),
    }


def _object(properties: Schema) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _children(fields: Fields, path: str) -> Schema:
    return {
        key: ({"description": field.help} if field.help else {}) | _field(fields, field)
        for key, field in fields.children(path).items()
        if not field.computed
    }


def _field(fields: Fields, field: Field) -> Schema:
    if field.shape == "section":
        section = _object(_children(fields, field.path))
        if field.shorthand:
            section["type"] = ["string", *section["type"]]
        return section
    if field.shape == "list":
        items = _object(_children(fields, field.path))
        min_items = 0 if field.may_be_empty else 1
        return {"type": ["array", "null"], "items": items, "minItems": min_items}
    if field.shape == "checklist":
        names, answer = fields.children(field.path).values()
        return _object(dict.fromkeys(names.choices, _field(fields, answer)))
    return _value(field)


def _value(field: Field) -> Schema:
    """Return the schema of a field that holds one value."""
    if field.shape == "boolean":
        return {"type": ["boolean", "null"]}
    if field.shape == "choice":
        numbers = [int(choice) for choice in field.choices if choice.isdigit()]
        return {"enum": [*field.choices, *numbers, None]}
    if field.shape == "text" or field.is_date:
        return {"type": ["string", "number", "null"]}
    if field.dimension == NUMBER and not field.dimension.by_volume:
        return {"type": ["string", "number", "null", "object"]}
    return {
        "type": ["string", "object", "null"],
        "pattern": "[0-9].*[^0-9. ]",
        "anyOf": [
            {"required": keys} for keys in (["value", "unit"], ["min", "max"], ["distribution"])
        ],
    }
