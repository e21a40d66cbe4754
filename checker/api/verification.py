"""Verify a saved JSON report by computing it again."""

import datetime
import json
import math
import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path
from typing import Any

from checker.api.single import Folders, PathName, library_of
from checker.engine.assess import assess
from checker.engine.base_design import evidence_nodes
from checker.engine.loading import design_from
from checker.engine.pack_choice import choose_packs
from checker.inputs.documents import node_of
from checker.inputs.evidence import has_hash
from checker.inputs.text import decoded, read_bytes
from checker.packs.library import Library
from checker.packs.schemas import schema_error
from checker.problems import InputError, InvalidValue, Location, Problem, Problems
from checker.report.json import saved_report
from checker.report.json.json_values import Json
from checker.report.json.result_json import result_json
from checker.report.output_files import file_error
from checker.risk.trees.tree_loader import XML_ENDINGS
from checker.version import __version__

_MAX_REPORT_BYTES = 200_000_000
_XML_ENCODING = re.compile(r"""^(<\?xml[^>]*?)\s+encoding\s*=\s*["'][^"']*["']""")


@dataclass(frozen=True)
class Verification:
    """The differences that `verify` found, in words. It is true if there are none."""

    inputs: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    result: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def __bool__(self) -> bool:
        return not (self.inputs or self.rules or self.result)


def verify(report: PathName, *, rules: Folders = ()) -> Verification:
    """Compute a saved report again. `rules` are the folders that it was made with."""
    path, library, found = Path(report), library_of(rules), Verification()
    saved = _read(path, found)
    _compare_hashes(saved, path, found)
    if error := schema_error(saved, "report"):
        found.result.append(f"It does not fit the report's schema: {error}")
        return found
    if saved["version"] != __version__:
        found.notes.append(
            f"It was written by flamecheck {saved['version']}; this is {__version__}."
        )
    _compare_attachments(saved, path.parent, found)
    if _compare_rules(saved, library, found):
        _compare_result(saved, library, path, found)
    return found


def _compare_hashes(saved: Json, path: Path, found: Verification) -> None:
    if saved_report.inputs_digest(saved) != saved["hashes"].get("inputs"):
        found.inputs.append("The inputs were changed after the report was written.")
    elif saved_report.report_digest(saved) != saved["hashes"].get("report"):
        found.result.append("The report was changed after it was written.")
    elif saved.get("format") != 1:
        raise file_error(path, f"this release reads format 1, not {saved.get('format')}")


def _compare_result(saved: Json, library: Library, path: Path, found: Verification) -> None:
    """Compute the result again, and list the first differences, with the verdict first."""
    try:
        fresh = _recomputed(saved, library, Location(str(path)))
    except InputError as error:
        lines = found.rules or found.inputs
        lines.extend(f"It cannot be recomputed: {problem.message}" for problem in error.problems)
        return
    same_release = saved["version"] == __version__
    differences = {
        key: list(islice(_differences(saved.get(key), fresh[key], key, same_release), 5))
        for key in fresh
        if same_release or key in saved
    }
    found.result.extend(differences.pop("verdict", ()))
    found.result.extend(sorted(line for lines in differences.values() for line in lines))
    del found.result[6:]


def _read(path: Path, found: Verification) -> Json:
    if path.suffix.lower() in (".pdf", ".html"):
        raise file_error(path, "cannot be verified; give the JSON report that was written with it")

    def once_each(pairs: list[tuple[str, Any]]) -> Json:
        if len(unique := dict(pairs)) < len(pairs):
            found.result.append("The report gives some key twice.")
        return unique

    try:
        saved = json.loads(
            decoded(read_bytes(path, _MAX_REPORT_BYTES), str(path)).text,
            object_pairs_hook=once_each,
        )
    except (ValueError, RecursionError) as error:
        raise file_error(path, f"is not a JSON report: {error}") from None
    if not isinstance(saved, dict) or not saved.keys() >= {"results", "standards"}:
        raise file_error(
            path, 'is not the report on one design; "check DESIGN -o report.json" writes one'
        )
    return saved if isinstance(saved.get("hashes"), dict) else saved | {"hashes": {}}


def _compare_rules(saved: Json, library: Library, found: Verification) -> bool:
    """List the rules and data that differ. Return whether every pack of the report exists."""
    hint = "; give the folders that it was made with, as --rules"
    for id_ in (standard["id"] for standard in saved["standards"]):
        try:
            if saved_report.rules_digest(library, id_) != saved["hashes"]["rules"].get(id_):
                found.rules.append(
                    f"The rules of {id_} differ{hint if saved['overrides'] else ''}."
                )
        except InvalidValue:
            found.rules.append(f"There is no pack {id_}{hint}.")
            return False
    if saved_report.data_digest() != saved["hashes"]["data"]:
        found.rules.append("The fields, refrigerant data or risk data differ.")
    return True


def _compare_attachments(saved: Json, folder: Path, found: Verification) -> None:
    """Compare the attachments that lie in or below the report's folder.

    A report from someone else must not be able to reach any other file.
    """
    designs = [saved["inputs"], *saved["inputs"].get("systems", ())]
    written = [entry for each in designs for entry in each.get("evidence", {}).values()]
    for entry in chain.from_iterable(
        each if isinstance(each, list) else [each] for each in written
    ):
        if name := entry.get("file", "").replace("\\", "/"):
            try:
                places = (path.resolve() for path in (folder / name, folder / Path(name).name))
                copies = [p for p in places if p.is_relative_to(folder.resolve()) and p.is_file()]
                if not copies:
                    found.notes.append(
                        f'The attachment "{name}" is not with the report, so it was not compared.'
                    )
                elif not has_hash(copies[0], entry.get("sha256", "")):
                    found.inputs.append(f'The attachment "{name}" differs.')
            except (ValueError, OSError):
                found.inputs.append(f'The attachment "{name}" cannot be read.')


def _recomputed(saved: Json, library: Library, location: Location) -> Json:
    root = node_of(saved["inputs"], location)
    # The attachments are compared apart, so the design is read without them.
    names = iter(
        [
            entry.entries.pop("file").text if "file" in entry else ""
            for entry in evidence_nodes(root)
        ]
    )
    with tempfile.TemporaryDirectory() as folder:
        attached = {}
        for number, (name, text) in enumerate(saved["files"].items()):
            ending = Path(name).suffix.lower()
            copy = Path(folder, f"{number}{ending if ending in XML_ENDINGS else '.yaml'}")
            # The copy is UTF-8, whatever the original was.
            copy.write_text(_XML_ENCODING.sub(r"\1", text), "utf-8", "replace")
            attached[name.replace("\\", "/")] = copy
        design = design_from(root, library, Problems(), None, attached)
        for entries in (
            own for each in design.systems or (design,) for own in each.evidence.values()
        ):
            entries[:] = [replace(entry, file=next(names)) for entry in entries]
        ids = [] if design.systems else [standard["id"] for standard in saved["standards"]]
        packs = choose_packs(design, library, ids)
        assessment = assess(design, library, packs, saved["strict"], _date_of(saved, location))
        fresh = result_json(assessment) | {"seed": assessment.seed}
    # These depend on the release or on file names. The report's own hash covers them.
    for key in ("warnings", "version", *(() if design.text("name") else ["name"])):
        del fresh[key]
    return fresh


def _date_of(saved: Json, location: Location) -> datetime.date:
    try:
        return datetime.date.fromisoformat(saved["date"])
    except ValueError:
        raise InputError(Problem(location, f'"{saved["date"]}" is not a date')) from None


def _differences(saved: Any, fresh: Any, where: str, same_keys: bool) -> Iterator[str]:
    """Yield the differences. Numbers may differ in their last digits between machines."""
    if isinstance(saved, dict) and isinstance(fresh, dict):
        for key in {**saved, **fresh} if same_keys else saved:
            yield from _differences(saved.get(key), fresh.get(key), f"{where}.{key}", same_keys)
    elif isinstance(saved, list) and isinstance(fresh, list) and len(saved) == len(fresh):
        for index, pair in enumerate(zip(saved, fresh, strict=True)):
            yield from _differences(pair[0], pair[1], f"{where}[{index}]", same_keys)
    elif saved != fresh and not (
        isinstance(saved, float)
        and isinstance(fresh, float)
        and math.isclose(saved, fresh, rel_tol=1e-9)
    ):
        was, now = json.dumps(saved)[:60], json.dumps(fresh)[:60]
        yield f"{where} is {was} in the report, and {now} when recomputed."
