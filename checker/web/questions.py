"""What is still needed, as questions with the most decisive first, and the answers that were given."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from checker.engine.results import Result
from checker.evaluation.rules import Outcome
from checker.inputs.field_paths import MOUNTING, ROOMS, SYSTEMS
from checker.inputs.fields import Field
from checker.packs.pack import CHARGE_LIMIT
from checker.web.controls import Control, Controls
from checker.web.drafts import Keys, as_list, as_mapping, label_of, value_at
from checker.web.places import Places
from checker.web.words import help_for, question_for

# These have a part of the page to themselves, which a question links to.
_SECTIONS = {"ignition_sources": "sources", "absent_sources": "sources", "risk": "risk"}
_ELSEWHERE = ("name", "units", "notes", "report")
# Whether a standard applies at all comes before its limits, and those before its other rules.
_WEIGHTS = {"scope": 100, CHARGE_LIMIT: 10}
_PREFIX = "ask:"
# The lists that the page shows itself, each with the path of the fields of its items.
_LISTS = {SYSTEMS: "", ROOMS: ROOMS, "serves": ROOMS, "pipes_through": ROOMS}


@dataclass(frozen=True)
class Question:
    """A `control` to answer with, or else a link to the element `target`."""

    title: str
    help: str = ""
    control: Control | None = None
    target: str = ""


@dataclass(frozen=True)
class Questions:
    """`later` counts the inputs that are asked for only if the answers to the `open` ones call for them."""

    open: list[Question] = field(default_factory=list)
    later: int = 0
    answered: list[Control] = field(default_factory=list)


def missing_labels(places: Places) -> set[str]:
    """Return the labels of all the inputs that some rule lacks."""
    results = places.assessment.results
    return {label_of(places.keys(name, each.system)) for each in results for name in each.missing}


def questions_of(controls: Controls, places: Places | None) -> Questions:
    """Each undecided rule asks for the first input that it lacks, since that may settle it."""
    weights, later = Counter[Keys](), set[Keys]()
    for weight, wanted in _wanted(places) if places else ():
        first, *others = [keys for keys in wanted if not _is_in_panel(controls, keys)] or [()]
        weights[first] += weight
        later.update(others)
    del weights[()]
    asked = {
        each.title: each for keys, _ in weights.most_common() for each in _question(controls, keys)
    }
    count = len({keys for keys in later - weights.keys() if keys[0] not in _SECTIONS})
    return Questions(list(asked.values()), count, list(_answered(controls, "", ())))


def _wanted(places: Places) -> Iterator[tuple[int, list[Keys]]]:
    """Yield the inputs that each undecided rule lacks, and those that a law's last day depends on."""
    assessment = places.assessment
    for result in (each for each in assessment.results if each.outcome == Outcome.INCOMPLETE):
        yield _weight(result), [places.keys(name, result.system) for name in result.missing]
    for day in assessment.timeline:
        yield 0, [places.keys(name, day.system) for name in day.missing]


def _weight(result: Result) -> int:
    return max((_WEIGHTS.get(tag, 1) for tag in result.tags), default=1)


def _is_in_panel(controls: Controls, keys: Keys) -> bool:
    label = label_of(keys)
    return label in (MOUNTING, ROOMS) or label in controls.placed


def _field_at(controls: Controls, keys: Keys) -> Field | None:
    steps = [str(key) for key in (keys[2:] if keys[0] == SYSTEMS else keys) if isinstance(key, str)]
    steps[0] = _LISTS.get(steps[0], steps[0])
    return controls.names.library.fields.get(".".join(steps))


def _question(controls: Controls, keys: Keys) -> Iterator[Question]:
    names, declared = controls.names, _field_at(controls, keys)
    if keys[0] in _SECTIONS and not (keys[0] == "risk" and declared and declared.is_value):
        section = names.library.fields[str(keys[0])]
        title = question_for(section, "", names)
        yield Question(title, help_for(section, names), target=_SECTIONS[section.path])
    elif declared and declared.is_value:
        control = _control(controls, declared, keys)
        yield Question(control.title, control=control)
    elif declared:
        yield Question(
            f"Add the {declared.label}.", help_for(declared, names), target=f"all:{label_of(keys)}"
        )


def _control(controls: Controls, declared: Field, keys: Keys) -> Control:
    item = ""
    if controls.names.library.fields.list_of(declared):
        item = str(value_at(controls.data, (*keys[:-1], "name")) or "")
        item = item or f"{controls.names.noun(declared.parent)} {int(keys[-2]) + 1}"
    title = question_for(declared, item, controls.names)
    if keys[0] == SYSTEMS:
        title = f"{value_at(controls.data, (*keys[:2], 'name'))}: {title}"
    return replace(controls.control(declared, keys, _PREFIX, title), needed=False)


def _answered(controls: Controls, path: str, keys: Keys) -> Iterator[Control]:
    """Yield the inputs that are given, and that no other part of the page shows."""
    declared = controls.names.library.fields.children(path)
    for key, value in as_mapping(value_at(controls.data, keys)).items():
        own, child = (*keys, key), declared.get(key)
        if not path and key in _LISTS:
            for index in range(len(as_list(value))):
                yield from _answered(controls, _LISTS[key], (*own, index))
        elif not child or key in (("name",) if path == ROOMS else () if path else _ELSEWHERE):
            continue
        elif child.shape == "section":
            yield from _answered(controls, child.path, own)
        elif child.is_value and value not in ("", None) and label_of(own) not in controls.placed:
            yield _control(controls, child, own)
