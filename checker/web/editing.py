"""What the page shows after each edit: the form, the result so far and the limits."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from checker.engine.assess import assess
from checker.engine.limits.area_tables import charge_curves
from checker.engine.limits.search import charge_search, find_limits
from checker.engine.markets.choice import markets
from checker.engine.pack_choice import choose_packs, market_choices
from checker.engine.results import Assessment, Result
from checker.inputs.evidence import EVIDENCE_KEYS
from checker.packs.library import Library
from checker.problems import InputError, InvalidValue, Problem
from checker.report.charts.charge_chart import charge_chart
from checker.report.sections.limits_view import limits_table
from checker.report.sections.open_items import open_items
from checker.report.text_table import Table
from checker.report.view import View, view_of
from checker.web.drafts import DesignData, Draft
from checker.web.forms import Form, FormPart, Keys, as_mapping, input_text

_FIELDS_ALWAYS_SHOWN = {"name", "units", "notes"}
_EVIDENCE_ALWAYS_SHOWN = ("by", "document", "date")


@dataclass(frozen=True)
class EditAnswer:
    """The values that the template web/answer.html shows."""

    # These are the id and the name of each standard on offer, and the ids that are ticked.
    standards: list[tuple[str, str]]
    chosen: list[str]
    parts: list[FormPart]
    evidence: list[FormPart]
    # The messages are stored by label. The form has no field for those in `unplaced`.
    errors: dict[str, str]
    unplaced: dict[str, str]
    missing: list[str]
    report: View | None


def answer(data: DesignData, library: Library) -> EditAnswer:
    """Check the design, and build its form.

    A design with an error gets no verdict. It is checked only to find the inputs that are missing.
    """
    draft = Draft.of(data, library)
    written_ids = draft.design.standards
    chosen = [id_ for written in written_ids if (id_ := library.known_id(written))]
    known_markets = replace(
        draft.design, markets={m: at for m, at in draft.design.markets.items() if m in markets()}
    )
    applied = [*chosen, *(each.standard for each in market_choices(known_markets, library))]
    assessment, problems = _assess_draft(draft, applied, library)
    missing = assessment.missing if assessment else []

    errors = _messages_by_label(problems)
    # Each part of the form removes its own error from this copy.
    unplaced = dict(errors)
    parts = list(Form(library, _paths_to_show(applied, library), missing, unplaced).parts(data))
    evidence = _evidence_parts(data, assessment, unplaced)

    standards = [(id_, library.pack(id_).name) for id_ in library.standard_ids]
    standards += [(id_, f"{id_} (not known)") for id_ in written_ids if not library.known_id(id_)]
    return EditAnswer(
        standards=standards,
        chosen=[*chosen, *written_ids],
        parts=parts,
        evidence=evidence,
        errors=errors,
        unplaced=unplaced,
        missing=missing,
        report=view_of(assessment, library) if assessment and not problems else None,
    )


def _assess_draft(
    draft: Draft, standards: Sequence[str], library: Library
) -> tuple[Assessment | None, Sequence[Problem]]:
    """Return the assessment, if one can be made, and the problems to show."""
    if not standards:
        return None, draft.problems
    try:
        packs = choose_packs(draft.design, library, standards)
        return assess(draft.design, library, packs), draft.problems
    except InputError as error:
        return None, draft.problems or error.problems
    except InvalidValue:
        # This is expected only of a design that could not be read completely.
        if not draft.problems:
            raise
        return None, draft.problems


def _messages_by_label(problems: Iterable[Problem]) -> dict[str, str]:
    messages: dict[str, str] = {}
    for problem in problems:
        label = problem.location.file
        messages[label] = f"{messages.get(label, '')} {problem.message}".strip()
    return messages


def _paths_to_show(standards: Sequence[str], library: Library) -> set[str]:
    """Return the paths of the fields that the standards read, and of the sections around them."""
    packs = [library.pack(id_) for id_ in standards]
    paths = set()
    for path in library.fields_used_by(packs) | _FIELDS_ALWAYS_SHOWN:
        keys = path.split(".")
        paths.update({".".join(keys[:length]) for length in range(1, len(keys) + 1)})
    return paths


def _evidence_parts(
    data: DesignData, assessment: Assessment | None, errors: dict[str, str]
) -> list[FormPart]:
    """Return a section for each entry of evidence, and for each item that still needs an entry."""
    given = as_mapping(data.get("evidence"))
    waiting = open_items(assessment) if assessment else {}
    results = assessment.results if assessment else ()
    results_by_key = {
        key: result
        for result in results
        if result.confirm
        for key in (result.rule, f"{result.standard}/{result.rule}")
    }
    # An entry may name its rule without the standard.
    waiting = {own[0].rule if own[0].rule in given else key: own for key, own in waiting.items()}
    keys = {*given, *waiting}
    parts = []
    for key in sorted(keys, key=_by_rule_then_standard):
        label = f"evidence.{key}"
        part = FormPart(
            "section",
            key,
            label,
            ("evidence", key),
            error=errors.pop(label, ""),
            needed=key in waiting,
            parts=_entry_controls(key, given.get(key), waiting.get(key, ())),
        )
        if result := results_by_key.get(key):
            part = replace(part, title=result.title, help=result.confirm)
        parts.append(part)
    return parts


def _by_rule_then_standard(key: str) -> tuple[str, str, str]:
    standard, slash, rule = key.rpartition("/")
    return rule, slash, standard


def _entry_controls(key: str, written: Any, waiting: Sequence[Result]) -> list[FormPart]:
    """Return the controls of a rule's one entry, or a section for each of its entries."""
    subjects = [result.subject for result in waiting if result.subject]
    if not isinstance(written, list):
        return _evidence_controls(f"evidence.{key}", ("evidence", key), written, subjects)
    sections = []
    for index, entry in enumerate(written):
        label, keys = f"evidence.{key}[{index}]", ("evidence", key, index)
        controls = _evidence_controls(label, keys, entry, subjects)
        sections.append(FormPart("section", f"Entry {index + 1}", label, keys, parts=controls))
    return sections


def _evidence_controls(label: str, keys: Keys, written: Any, subjects: list[str]) -> list[FormPart]:
    """Return a control for each key of one entry. `subjects` are those that wait for evidence."""
    entry = as_mapping(written)
    names = [*_EVIDENCE_ALWAYS_SHOWN, *(n for n in entry if entry[n] or n in EVIDENCE_KEYS)]
    if subjects:
        names.append("subjects")
    return [
        FormPart(
            "control",
            name.replace("_", " ").capitalize(),
            f"{label}.{name}",
            (*keys, name),
            value=input_text(entry.get(name)),
            hint=f"e.g. {input_text(subjects)}" if name == "subjects" and subjects else "",
        )
        for name in dict.fromkeys(names)
    ]


def limits(data: DesignData, library: Library) -> tuple[Table | None, str]:
    """Return the table of limits and its chart as SVG. A design with an error has neither."""
    with suppress(InputError):
        design = Draft.of(data, library).valid_design()
        search = charge_search(design, library, choose_packs(design, library))
        if search.packs:
            units = design.text("units", "si")
            curves = charge_curves(search)
            table = limits_table(find_limits(search), units)
            svg = charge_chart(curves, units) if curves.charges else ""
            return table, svg
    return None, ""
