"""Read saved reports: verify one by computing it again, or compare it with another."""

import datetime
import json
import re
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path
from typing import Any

from checker.api.single import Folders, PathName, check, library_of, load_design
from checker.designs.assembly import system_named
from checker.designs.loading import design_from
from checker.engine.pack_choice import choose_packs
from checker.inputs.designs import Design
from checker.inputs.documents import node_of
from checker.inputs.evidence import has_hash
from checker.inputs.text import decoded
from checker.inputs.writing import design_data
from checker.packs.library import Library
from checker.packs.schemas import schema_error
from checker.problems import InputError, InvalidValue, Location, Problem, Problems, file_error
from checker.report.json import saved_report
from checker.report.json.result_json import result_json
from checker.report.json.saved_report import carried_by, differences
from checker.report.revision_report import RevisionReport, input_in_words, verdict_in_words
from checker.report.wording import Json
from checker.search.assessing import assess_and_search
from checker.studies.revisions import changed_evidence, changed_inputs, revision
from checker.trees.files.tree_loader import XML_ENDINGS
from checker.version import __version__

_XML_ENCODING = re.compile(r"""^(<\?xml[^>]*?)\s+encoding\s*=\s*["'][^"']*["']""")


@dataclass(frozen=True)
class Verification:
    """The differences that `verify` found, in words. It is true if there are none."""

    inputs: list[str] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    result: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # The differences from the design file, if one was given, and the attachments that were not found.
    design: list[str] = field(default_factory=list)
    not_compared: list[str] = field(default_factory=list)

    def __bool__(self) -> bool:
        return not (self.inputs or self.rules or self.result or self.design)


@dataclass(frozen=True)
class SavedReport:
    """The JSON of a report. `is_page_intact` is None unless it came from a page that could be compared."""

    content: Json
    has_key_twice: bool
    is_page_intact: bool | None

    @property
    def is_changed(self) -> bool:
        return bool(
            saved_report.report_digest(self.content) != self.content["hashes"].get("report")
        )


def verify(
    report: PathName, *, rules: Folders = (), design: PathName | None = None
) -> Verification:
    """Compute a saved report again. `rules` are the folders and sheets that it was made with.

    The report is JSON, or the HTML or PDF that carries it. With `design`, its inputs are also compared
    with that file, and attachments are looked for beside it too.
    """
    path, library, found = Path(report), library_of(rules), Verification()
    if (read := read_report(path)) is None:
        raise file_error(
            path, 'is not the report on one design; "check DESIGN -o report.json" writes one'
        )
    saved = read.content
    found.result.extend(["The report gives some key twice."] if read.has_key_twice else [])
    _compare_hashes(saved, path, found)
    if error := schema_error(saved, "report"):
        found.result.append(f"It does not fit the report's schema: {error}")
        return found
    if saved["version"] != __version__:
        found.notes.append(
            f"It was written by flamecheck {saved['version']}; this is {__version__}."
        )
    _compare_attachments(saved, [path.parent, *([Path(design).parent] if design else [])], found)
    if _compare_rules(saved, library, found):
        _compare_result(saved, library, path, found)
    if design:
        found.design.extend(_compare_design(saved, load_design(design, rules=library), library))
    _compare_pages(read, path, found)
    return found


def _compare_pages(read: SavedReport, path: Path, found: Verification) -> None:
    """Say what was verified of a report that people read."""
    if read.is_page_intact is False:
        found.result.append("The visible page was changed after it was written.")
    elif read.is_page_intact:
        found.notes.append(
            "The visible page matches the hash that it carries. "
            "Whoever can edit the page can edit that hash too."
        )
    elif path.suffix.lower() == ".pdf":
        saved = read.content
        verdict = verdict_in_words(saved)
        found.notes.append(
            "The JSON inside the PDF was verified, and not its pages. They should show "
            f'"{saved["name"]}", the date {saved["date"]}, the verdict "{verdict}", '
            f"and a fingerprint of the inputs that starts with {str(saved['hashes'].get('inputs'))[:16]}."
        )


def _compare_design(saved: Json, design: Design, library: Library) -> Iterator[str]:
    names = [each.text("name") for each in design.systems]
    if "systems" not in saved["inputs"] and saved["inputs"].get("name") in names:
        design = system_named(design, saved["inputs"]["name"])
    if '"found_for"' not in json.dumps(saved["inputs"]):
        design = _with_evidence_as_written(design)
    now = json.loads(json.dumps(design_data(design, library.fields)))
    for each in changed_inputs(saved["inputs"], now, library):
        was, is_ = (f'"{text}"' if text else "not given" for text in (each.before, each.after))
        yield f"{input_in_words(each, library)} is {was} in the report, and {is_} in the design."
    for entry in changed_evidence(saved["inputs"], now):
        yield f"The evidence for {entry.name} differs."
    checked = {each["id"] for each in saved["standards"]}
    own = choose_packs(design, library) if design.standards or design.markets else ()
    for pack in (each for each in own if each.id not in checked and not each.is_companion):
        yield f"The design calls for {pack.name}, which the report does not cover."
    files = saved_report.user_files(design)
    yield from (
        f'The file "{name}" differs.'
        for name in saved["files"] | files
        if saved["files"].get(name) != files.get(name)
    )


def _with_evidence_as_written(design: Design) -> Design:
    """A report of an earlier release does not say what a project's shared evidence was found for."""
    evidence = {key: [e.origin or e for e in entries] for key, entries in design.evidence.items()}
    return replace(
        design, evidence=evidence, systems=tuple(map(_with_evidence_as_written, design.systems))
    )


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
    by_key = {
        key: list(islice(differences(saved, fresh, key, same_release), 5))
        for key in fresh
        if same_release or key in saved
    }
    found.result.extend(by_key.pop("verdict", ()))
    found.result.extend(sorted(line for lines in by_key.values() for line in lines))
    del found.result[6:]


def read_report(path: Path) -> SavedReport | None:
    """Read a JSON report, or the one that an HTML or PDF file carries. Return None for any other JSON."""
    content, is_page_intact = carried_by(path)
    repeated: list[bool] = []

    def once_each(pairs: list[tuple[str, Any]]) -> Json:
        repeated.append(len(unique := dict(pairs)) < len(pairs))
        return unique

    try:
        saved = json.loads(decoded(content, str(path)).text, object_pairs_hook=once_each)
    except (ValueError, RecursionError) as error:
        raise file_error(path, f"is not a JSON report: {error}") from None
    if not isinstance(saved, dict) or not saved.keys() >= {"results", "standards"}:
        return None
    saved = saved if isinstance(saved.get("hashes"), dict) else saved | {"hashes": {}}
    return SavedReport(saved, any(repeated), is_page_intact)


def _compare_rules(saved: Json, library: Library, found: Verification) -> bool:
    """List the rules and data that differ. Return whether every pack of the report exists."""
    hint = "; give the folders and sheets that it was made with, as --rules"
    had_own = saved["overrides"] or saved.get("confirmations")
    for id_ in (standard["id"] for standard in saved["standards"]):
        try:
            if saved_report.rules_digest(library, id_) != saved["hashes"]["rules"].get(id_):
                found.rules.append(f"The rules of {id_} differ{hint if had_own else ''}.")
        except InvalidValue:
            found.rules.append(f"There is no pack {id_}{hint}.")
            return False
    if saved_report.data_digest() != saved["hashes"]["data"]:
        found.rules.append("The fields, refrigerant data or risk data differ.")
    return True


def _compare_attachments(saved: Json, folders: Sequence[Path], found: Verification) -> None:
    """Compare the attachments that lie in or below the folder of the report or of the design.

    A report from someone else must not be able to reach any other file.
    """
    designs = [saved["inputs"], *saved["inputs"].get("systems", ())]
    written = [entry for each in designs for entry in each.get("evidence", {}).values()]
    for entry in chain.from_iterable(
        each if isinstance(each, list) else [each] for each in written
    ):
        if name := entry.get("file", "").replace("\\", "/"):
            try:
                copies = [copy for folder in folders for copy in _copies_in(folder, name)[:1]]
                if not copies:
                    found.not_compared.append(name)
                    found.notes.append(
                        f'The attachment "{name}" is not with the report, so it was not compared.'
                    )
                elif not all(has_hash(copy, entry.get("sha256", "")) for copy in copies):
                    found.inputs.append(f'The attachment "{name}" differs.')
            except (ValueError, OSError):
                found.inputs.append(f'The attachment "{name}" cannot be read.')


def _copies_in(folder: Path, name: str) -> list[Path]:
    places = (path.resolve() for path in (folder / name, folder / Path(name).name))
    return [path for path in places if path.is_relative_to(folder.resolve()) and path.is_file()]


def _recomputed(saved: Json, library: Library, location: Location) -> Json:
    root = node_of(saved["inputs"], location)
    # The attachments are compared apart, so the design is read without them.
    written = (
        own for each in (root, *root["systems"].items) for own in each["evidence"].entries.values()
    )
    names = iter(
        [e.entries.pop("file").text if "file" in e else "" for own in written for e in own.items]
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
        assessment = assess_and_search(
            design, library, packs, saved["strict"], _date_of(saved, location)
        )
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


def revision_report(
    before: Path, after: Path, library: Library, date: datetime.date | None
) -> RevisionReport:
    """Compare two files. A design among them is checked first, as on `date`."""
    was, now = (_report_in(path, library, date) for path in (before, after))
    return RevisionReport(revision(was, now, library), (str(before), str(after)), library)


def _report_in(path: Path, library: Library, date: datetime.date | None) -> Json:
    saved = read_report(path) if path.suffix.lower() in (".json", ".pdf", ".html", ".htm") else None
    if saved is None:
        # A report that is read back from its text has lists and numbers just as a saved one has.
        fresh: Json = json.loads(check(path, rules=library, date=date).to_json())
        return fresh
    if error := schema_error(saved.content, "report"):
        raise file_error(path, f"does not fit the schema of a report: {error}")
    if saved.is_changed or saved.has_key_twice or saved.is_page_intact is False:
        raise file_error(path, 'was changed after it was written; "flamecheck verify" says how')
    return saved.content
