"""Read the common-cause groups of an Open-PSA file."""

from collections.abc import Sequence

from checker.problems import InvalidValue, suggestion
from checker.trees.files.open_psa_elements import (
    OpenPsaDefinition,
    OpenPsaNames,
    attribute,
    children_named,
    content,
    error_at,
    number_attribute,
)
from checker.trees.files.open_psa_expressions import OpenPsaExpressions
from checker.trees.files.tree_file import TreeFile
from checker.trees.files.xml_files import Element
from checker.trees.solver import common_cause
from checker.trees.solver.expressions import Evaluation, Expression

# Each model, and the level of its first factor. The level of β is the number of members.
_MODELS: dict[str, tuple[common_cause.Model, int | None]] = {
    "beta-factor": (common_cause.beta_factor, None),
    "MGL": (common_cause.multiple_greek_letters, 2),
    "alpha-factor": (common_cause.alpha_factor, 1),
    "phi-factor": (common_cause.phi_factor, 1),
}
_MAX_FACTORS = 14
_PHI_TOLERANCE = 1e-4


def add_common_cause(
    file: TreeFile, group: OpenPsaDefinition, events: OpenPsaNames, expressions: OpenPsaExpressions
) -> None:
    """Add the members of a group to the tree, as gates over the ways in which they fail."""
    name = attribute(group.element, "model")
    if name not in _MODELS:
        raise InvalidValue(f'"{name}" is not a common-cause model{suggestion(name, _MODELS)}')
    model, first_level = _MODELS[name]
    listed, distribution, written = _parts(group.element)
    members = [events.resolve(member, group.namespace).name for member in content(listed)]
    if len(members) < 2:
        raise InvalidValue("a common-cause group needs at least 2 members")
    levels = range(first_level or len(members), len(members) + 1)
    factors = [expressions.probability(f, group.namespace) for f in _by_level(written, levels)]
    _check_sum(name, factors)
    total = expressions.probability(distribution, group.namespace)
    shares = model(len(members), factors)
    file.share_cause(group.name, members, total, shares, group.element.location)


def _parts(group: Element) -> tuple[Element, Element, list[Element]]:
    """Return the members, the distribution and the factors of a group."""
    parts = {child.tag: child for child in content(group)}
    factors = children_named(parts.pop("factors"), "factor") if "factors" in parts else []
    if "factor" in parts:
        factors.append(parts.pop("factor"))
    if len(content(group)) != 3 or parts.keys() != {"members", "distribution"}:
        raise InvalidValue("needs <members>, <distribution>, and <factors> or one <factor>")
    if len(factors) > _MAX_FACTORS:
        raise InvalidValue(f"has more than {_MAX_FACTORS} factors")
    return parts["members"], parts["distribution"], factors


def _by_level(factors: Sequence[Element], levels: range) -> list[Element]:
    """Return the factors from the lowest level up. A factor with no level follows the one before it."""
    found: dict[int, Element] = {}
    level = levels[0] - 1
    for factor in factors:
        given = number_attribute(factor, "level") if "level" in factor.attributes else level + 1
        if given not in levels:
            allowed = f"{levels[0]} to {levels[-1]}" if len(levels) > 1 else levels[0]
            raise error_at(
                factor,
                f"the factor has level {given:g}; this model with {levels[-1]} members needs {allowed}",
            )
        level = int(given)
        if found.setdefault(level, factor) is not factor:
            raise error_at(factor, f"level {level} has two factors; keep one")
    for level in levels[: len(found)]:
        if level not in found:
            raise InvalidValue(f"the factor of level {level} is missing")
    return [found[level] for level in sorted(found)]


def _check_sum(model: str, factors: Sequence[Expression]) -> None:
    total = sum(float(Evaluation()(factor)) for factor in factors)
    if model == "phi-factor" and abs(total - 1) > _PHI_TOLERANCE:
        raise InvalidValue(f"the phi factors add up to {total:g}, not to 1")
    if model == "alpha-factor" and not total:
        raise InvalidValue("the alpha factors are all zero")
