"""What the page shows after each edit: the controls, the questions and the answer so far."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from checker.engine.pack_choice import MarketChoice, choose_packs, market_choices
from checker.engine.results import Assessment
from checker.inputs.designs import Design
from checker.inputs.field_paths import REFRIGERANT_NAME, SYSTEMS
from checker.packs.library import Library
from checker.packs.markets import markets
from checker.problems import InputError, InvalidValue, Problem
from checker.report.blocks import Table
from checker.report.naming import Names, capitalised
from checker.report.sections.limits_view import limits_table
from checker.search.assessing import assess_and_search
from checker.search.limits import charge_search, find_limits
from checker.web.controls import Change, Control, Controls
from checker.web.drafts import DesignData, Draft, Keys, keys_of
from checker.web.evidence import EvidenceEntry, evidence_entries, failures_to_record
from checker.web.forms import Form, FormPart
from checker.web.panel import Panel, panel_of
from checker.web.places import Places
from checker.web.questions import Questions, missing_labels, questions_of
from checker.web.results import Results, results_of
from checker.web.sections import (
    Sources,
    System,
    changes_to_add_system,
    risk_choices,
    sources_of,
    systems_of,
)

_FIELDS_ALWAYS_SHOWN = {"name", "units", "notes"}


@dataclass(frozen=True)
class EditAnswer:
    """The values that the template web/answer.html shows."""

    panel: Panel
    questions: Questions
    sources: Sources
    risk: list[Control]
    evidence: list[EvidenceEntry]
    failures: list[tuple[str, Keys, DesignData]]
    systems: list[System]
    add_system: list[Change]
    heading: list[Control]
    # The form with every input is built only if it is open, or has an error that no other part shows.
    all_inputs: list[FormPart] | None
    # Each message, with the id of its control if it has one.
    errors: list[tuple[str, str]]
    results: Results | None
    prompt: str


def answer(data: DesignData, library: Library, with_all_inputs: bool) -> EditAnswer:
    """Check the design, and build its controls.

    A design with an error gets no verdict. It is checked only to find the inputs that are missing.
    """
    draft = Draft.of(data, library)
    chosen = _market_choices(draft.design, library)
    applied = [
        *filter(None, map(library.known_id, draft.design.standards)),
        *(each.standard for each in chosen),
    ]
    assessment, problems = _assess_draft(draft, applied, library, SYSTEMS in data)
    names = Names(library, draft.design, assessment.packs if assessment else ())
    has_refrigerant = bool(draft.design.systems or draft.design.text(REFRIGERANT_NAME))
    places = Places(data, assessment, library.fields) if assessment and has_refrigerant else None
    errors = _messages_by_label(problems, names)
    missing = missing_labels(places) if places else set() if has_refrigerant else {REFRIGERANT_NAME}
    controls, used = Controls(data, names, errors, missing), _paths_to_show(applied, library)

    # Each part leaves out the inputs that an earlier one shows.
    panel, systems = panel_of(controls, list(draft.design.standards), chosen), systems_of(controls)
    risk = risk_choices(controls, applied)
    questions = questions_of(controls, places)
    sources = sources_of(controls, used)
    evidence = evidence_entries(controls, assessment)
    heading = [
        controls.control(each, keys_of(each.path))
        for each in library.fields.children("report").values()
    ]
    with_all_inputs = with_all_inputs or not errors.keys() <= controls.placed.keys()
    return EditAnswer(
        panel=panel,
        questions=questions,
        sources=sources,
        risk=risk,
        evidence=evidence,
        failures=failures_to_record(assessment, names),
        systems=systems,
        add_system=changes_to_add_system(controls),
        heading=heading,
        all_inputs=list(Form(controls, used, "all:").parts()) if with_all_inputs else None,
        errors=[(message, controls.placed.get(label, "")) for label, message in errors.items()],
        results=results_of(places, names) if places and not problems else None,
        prompt=_prompt(bool(errors), bool(applied or draft.design.systems)),
    )


def _prompt(has_errors: bool, has_standards: bool) -> str:
    if has_errors:
        return "Correct the marked inputs to get a verdict."
    if has_standards:
        return "Choose the refrigerant. Then give the charge, the room, or both."
    return "Choose a market, and describe the equipment and its room. Or load an example."


def _market_choices(design: Design, library: Library) -> list[MarketChoice]:
    return [
        choice
        for each in design.systems or (design,)
        for choice in market_choices(
            replace(
                each, markets={id_: at for id_, at in each.markets.items() if id_ in markets()}
            ),
            library,
        )
    ]


def _assess_draft(
    draft: Draft, standards: Sequence[str], library: Library, is_project: bool
) -> tuple[Assessment | None, Sequence[Problem]]:
    """Return the assessment, if one can be made, and the problems to show."""
    if draft.problems if is_project else not standards:
        return None, draft.problems
    try:
        packs = choose_packs(draft.design, library, () if is_project else standards)
        return assess_and_search(draft.design, library, packs), draft.problems
    except InputError as error:
        return None, draft.problems or error.problems
    except InvalidValue:
        # This is expected only of a design that could not be read completely.
        if not draft.problems:
            raise
        return None, draft.problems


def _messages_by_label(problems: Iterable[Problem], names: Names) -> dict[str, str]:
    messages: dict[str, str] = {}
    for problem in problems:
        label = problem.location.file
        messages[label] = (
            f"{messages.get(label, '')} {capitalised(names.text(problem.message))}".strip()
        )
    return messages


def _paths_to_show(standards: Sequence[str], library: Library) -> set[str]:
    """Return the paths of the fields that the standards read, and of the sections around them."""
    packs = [library.pack(id_) for id_ in standards]
    return {
        each
        for path in library.fields_used_by(packs) | _FIELDS_ALWAYS_SHOWN
        for each in _with_parents(path)
    }


def _with_parents(path: str) -> Iterator[str]:
    keys = path.split(".")
    return (".".join(keys[:length]) for length in range(1, len(keys) + 1))


def limits(data: DesignData, library: Library) -> Table | None:
    """Return the limits under each standard. A project, or a design with an error, has none."""
    with suppress(InputError):
        design = Draft.of(data, library).valid_design()
        packs = choose_packs(design, library)
        if not design.systems and (search := charge_search(design, library, packs)).packs:
            return Names(library, design, packs).table(
                limits_table(find_limits(search), design.text("units", "si"))
            )
    return None
