"""A block of YAML in which to record the evidence that is still to be given."""

import json
from collections.abc import Iterator, Sequence
from textwrap import wrap

import yaml

from checker.engine.evidence.open_items import OpenItem, open_items
from checker.engine.results import Assessment
from checker.inputs.evidence import Evidence
from checker.packs.library import Library


def open_items_block(assessment: Assessment, library: Library) -> str:
    """Return an `evidence` block for the user to fill in and add to the design."""
    by_key: dict[str, list[OpenItem]] = {}
    for item in open_items(assessment):
        by_key.setdefault(item.key, []).append(item)
    if not by_key:
        return "# No item is waiting for evidence.\n"
    lines = ["evidence:"]
    for key, items in by_key.items():
        results = (result for item in items for result in item.results)
        for text in dict.fromkeys(f"{result.title}. {result.confirm}" for result in results):
            lines += wrap(text, 100, initial_indent="  # ", subsequent_indent="  # ")
        lines.append(f'  "{key}":')
        # Systems that are alike in all that the evidence depends on share an entry.
        systems: dict[Evidence, list[str]] = {}
        for item in items:
            systems.setdefault(item.blank_entry(item.results, library), []).append(item.system)
        for entry, names in systems.items():
            first, *others = _entry_lines(entry, list(filter(None, names)), library)
            opening, indent = ("    - ", "      ") if len(systems) > 1 else ("    ", "    ")
            lines += [opening + first, *(indent + line for line in others)]
    return "\n".join(lines) + "\n"


def _entry_lines(entry: Evidence, systems: Sequence[str], library: Library) -> Iterator[str]:
    for key, names in (("systems", systems), ("subjects", entry.subjects)):
        if names:
            yield f"{key}: {json.dumps(names, ensure_ascii=False)}"
    yield from ("by:", "date:", "document:", "file:", "found_for:")
    for key, value in entry.found_for.as_data(library.fields).items():
        style = None if isinstance(value, list) else False
        text = yaml.safe_dump(
            {key: value}, default_flow_style=style, allow_unicode=True, sort_keys=False, width=10**6
        )
        yield from (f"  {line}" for line in text.splitlines())
