"""Choose the sets of inputs whose change mends a failure, with none in them that is not needed."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.distributions import Floats, Indices, Mask
from checker.inputs.fields import Field
from checker.packs.pack import Route
from checker.search.fixes.failures import CHEAP_ROUND, Failures, choice_of, code_of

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
    turn = np.argsort(np.argsort(is_favoured, axis=1, kind="stable"), axis=1)
    values, pending = proposals.values.copy(), ~np.isnan(proposals.values)
    pending &= pending.sum(axis=1, keepdims=True) > 1
    lost_favoured = np.zeros(len(values), np.bool_)
    while (rows := np.flatnonzero(pending.any(axis=1))).size:
        # Each row of the queue starts with the pending fields of one proposal, in their turn.
        queue = np.argsort(np.where(pending[rows], turn[rows], turn.shape[1]), axis=1)
        own, columns = Proposals(proposals.failures[rows], values[rows]), queue[:, 0]
        tried = own.values.copy()
        tried[np.arange(len(rows)), columns] = np.nan
        if not failures.are_known(own.failures, tried):
            _look_ahead(failures, own, queue, pending[rows].sum(axis=1))
        is_spare = failures.are_mended(own.failures, tried)
        values[rows[is_spare]] = tried[is_spare]
        pending[rows, columns] = False
        # What only the favoured changes needed is tried again, once no more of those can go.
        lost_favoured[rows] |= is_spare & is_favoured[rows, columns]
        again = rows[lost_favoured[rows] & ~(is_spare & pending[rows].any(axis=1))]
        pending[again], lost_favoured[again] = ~np.isnan(values[again]), False
    return Proposals(proposals.failures, values)


def _look_ahead(failures: Failures, proposals: Proposals, queue: Indices, counts: Indices) -> None:
    """Check every way to give up the first few fields of each queue, which has `counts` of them."""
    depth = min(int(np.log2(CHEAP_ROUND / len(queue))), int(counts.max()))
    if depth < 2:
        return
    # The bits of a number say which of these fields are given up.
    proposal, bits = np.nonzero(np.arange(2**depth) < 2 ** np.minimum(counts, depth)[:, None])
    tried = proposals.values[proposal]
    for place in range(depth):
        without = np.flatnonzero(bits >> place & 1)
        tried[without, queue[proposal[without], place]] = np.nan
    failures.look_ahead(proposals.failures[proposal], tried)


def _distinct(proposals: Proposals) -> Proposals:
    """Keep one proposal for each set of fields, and none that holds all the fields of another."""
    sets = [frozenset(np.flatnonzero(~np.isnan(row)).tolist()) for row in proposals.values]
    kept: dict[int, list[int]] = {}
    for position in sorted(range(len(sets)), key=lambda position: len(sets[position])):
        own = kept.setdefault(int(proposals.failures[position]), [])
        if sets[position] and not any(sets[other] <= sets[position] for other in own):
            own.append(position)
    return proposals.only(np.array(sorted(each for own in kept.values() for each in own), np.intp))
