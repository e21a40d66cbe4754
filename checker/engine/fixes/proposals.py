"""Choose the sets of inputs whose change mends a failure, with none in them that is not needed."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.distributions import Floats, Indices, Mask
from checker.engine.fixes.failures import Failures, choice_of, code_of
from checker.inputs.fields import Field
from checker.packs.pack import Route

_QUANTITY_TRIES = 6


@dataclass(frozen=True)
class Proposals:
    """Each proposal has the failure that it is for, and a value or NaN for each field."""

    failures: Indices
    values: Floats

    def only(self, positions: Indices | Mask) -> "Proposals":
        return Proposals(self.failures[positions], self.values[positions])


def propose(failures: Failures) -> Proposals:
    """Change each input by itself, and all the inputs of each route together, as far as they can go.

    Of the changes that mend the failure, keep only what is needed.
    """
    starts = list(dict.fromkeys(_starts(failures)))
    columns = range(len(failures.fields))
    is_changed = np.array([[column in changed for column in columns] for changed, _ in starts])
    is_favoured = np.array([[column in kept for column in columns] for _, kept in starts])
    # The four axes are the failures, the starts, the options in their order, and the fields.
    values = np.where(is_changed[None, :, None, :], _tried_values(failures)[:, None], np.nan)
    # Beside other changes, a quantity is tried only at its end.
    is_at_end = (is_changed.sum(axis=1) > 1)[:, None, None] & [
        not choice_of(f).options for f in failures.fields
    ]
    values = np.where(is_at_end, values[:, :, :1], values)
    is_tried = np.asarray(~np.isnan(values).all(axis=3))
    is_tried[:, :, 1:] &= (np.nan_to_num(values[:, :, 1:]) != np.nan_to_num(values[:, :, :-1])).any(
        axis=3
    )
    mends = np.zeros_like(is_tried)
    mends[is_tried] = failures.are_mended(np.nonzero(is_tried)[0], values[is_tried])
    failure, start = np.nonzero(mends.any(axis=2))
    proposals = Proposals(failure, values[failure, start, mends.argmax(axis=2)[failure, start]])
    return _distinct(_shrunk(failures, proposals, is_favoured[start]))


def _starts(failures: Failures) -> Iterator[tuple[frozenset[int], frozenset[int]]]:
    """Yield sets of fields to change, each with those that are the last to be given up."""
    fields, rule, pack = failures.fields, failures.decision.rule, failures.pack
    for column in range(len(fields)):
        yield frozenset([column]), frozenset()
    for route in rule.routes:
        changed = _columns(fields, _read_by(failures, route))
        opening = _columns(fields, pack.names_used(rule, [route.when] if route.when else []))
        yield changed, opening
        for column in changed if not opening else ():
            if choice_of(fields[column]).options and choice_of(fields[column]).effort > 2:
                yield changed, frozenset([column])


def _read_by(failures: Failures, route: Route) -> frozenset[str]:
    pack, rule = failures.pack, failures.decision.rule
    needed = rule.needed_rules if route.needs is None else {need.rule for need in route.needs}
    of_credits = (
        pack.names_used(each, each.requirements) for each in pack.rules if each.id in needed
    )
    own = [node for node in (route.when, route.require) if node]
    return pack.names_used(rule, own).union(*of_credits)


def _columns(fields: list[Field], names: frozenset[str]) -> frozenset[int]:
    return frozenset(
        n for n, f in enumerate(fields) if f.path in names and not choice_of(f).is_alone
    )


def _tried_values(failures: Failures) -> Floats:
    """Return the values to try for each failure and field, in their order. What a design has is NaN.

    A quantity goes to its end first. Less is tried after that, since a rule may also set an upper limit.
    """
    count = max(_QUANTITY_TRIES, *(len(choice_of(field).options) for field in failures.fields))
    values = np.full((len(failures.entries), count, len(failures.fields)), np.nan)
    for column, field in enumerate(failures.fields):
        choice, own = choice_of(field), failures.current[:, column]
        if choice.end is not None:
            is_there = own >= choice.end if choice.is_raised else own <= choice.end
            nearest = np.where(own > 0, own, choice.end * (1e-4 if choice.is_raised else 1e4))
            points = np.geomspace(choice.end, nearest, count, endpoint=False, axis=1)
            values[:, :, column] = np.where(
                is_there[:, None], np.nan, np.clip(points, field.minimum, field.maximum)
            )
        else:
            codes = np.array([code_of(field, text) for text, _ in choice.options])
            codes = codes[np.minimum(np.arange(count), len(codes) - 1)]
            values[:, :, column] = np.where(codes == own[:, None], np.nan, codes)
    return values


def _shrunk(failures: Failures, proposals: Proposals, is_favoured: Mask) -> Proposals:
    """Give up each change that is not needed, those of the greatest effort first."""
    order = np.argsort(is_favoured, axis=1, kind="stable")
    values, pending = proposals.values.copy(), ~np.isnan(proposals.values)
    pending &= pending.sum(axis=1, keepdims=True) > 1
    while pending.any():
        before = np.isnan(values)
        current = Proposals(proposals.failures, values)
        values, taken, refused = take_in_turn(
            failures, current, np.full_like(values, np.nan), pending, order
        )
        pending &= ~(taken | refused)
        # What only a favoured change needed is tried again once that change is gone.
        pending |= (taken & is_favoured & ~before).any(axis=1, keepdims=True) & ~np.isnan(values)
    return Proposals(proposals.failures, values)


def take_in_turn(
    failures: Failures, proposals: Proposals, wanted: Floats, pending: Mask, order: Indices
) -> tuple[Floats, Mask, Mask]:
    """Put in the `wanted` values of the `pending` fields, one after another, while the failure is mended.

    Return the values, the fields that were taken, and the first one of each proposal that was not.
    """
    turn = np.argsort(order, axis=1)
    proposal, last = np.nonzero(pending)
    is_taken = pending[proposal] & (turn[proposal] <= turn[proposal, last][:, None])
    tried = np.where(is_taken, wanted[proposal], proposals.values[proposal])
    spoils = ~failures.are_mended(proposals.failures[proposal], tried)
    first_refused = np.full(len(pending), pending.shape[1])
    np.minimum.at(first_refused, proposal[spoils], turn[proposal, last][spoils])
    taken = pending & (turn < first_refused[:, None])
    return (
        np.where(taken, wanted, proposals.values),
        taken,
        pending & (turn == first_refused[:, None]),
    )


def _distinct(proposals: Proposals) -> Proposals:
    """Keep one proposal for each set of fields, and none that holds all the fields of another."""
    sets = [frozenset(np.flatnonzero(~np.isnan(row)).tolist()) for row in proposals.values]
    kept: dict[int, list[int]] = {}
    for position in sorted(range(len(sets)), key=lambda position: len(sets[position])):
        own = kept.setdefault(int(proposals.failures[position]), [])
        if sets[position] and not any(sets[other] <= sets[position] for other in own):
            own.append(position)
    return proposals.only(np.array(sorted(each for own in kept.values() for each in own), np.intp))
