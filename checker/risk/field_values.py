"""Turn the results of the risk core into the values of the `risk.*` fields."""

from collections.abc import Callable

import numpy as np

from checker.evaluation.field_values import Input
from checker.inputs.columns import distinct
from checker.inputs.fields import Field
from checker.language.tracing import Trace
from checker.language.values import Indices, Value, text
from checker.risk.computed_fields import RiskFields
from checker.risk.design_reader import DesignReader
from checker.risk.field_record import RECORD, record_of
from checker.risk.notes import Doubt
from checker.risk.results import Credibility, RiskResult
from checker.risk.room_gas import longest_flammable_time
from checker.units.quantities import LARGEST


def _upper_frequency(result: RiskResult) -> float:
    """Return the 95th percentile, or the headline if that is larger."""
    if result.band is None:
        return result.at_least
    return max(result.band.high, result.at_least)


_IGNITION_FREQUENCY = "risk.ignition_frequency"
_DOUBTS = "risk.doubts"
_FREQUENCIES: dict[str, Callable[[RiskResult], float]] = {
    _IGNITION_FREQUENCY: lambda result: result.at_least,
    "risk.death_frequency": lambda result: result.death_frequency,
    "risk.upper_frequency": _upper_frequency,
    "risk.richer_layer_frequency": lambda result: max(result.with_richer_layers, result.at_least),
}
_CONDITIONS: dict[str, Callable[[RiskResult], bool]] = {
    "risk.outside_checked_range": lambda result: result.outside_checked_range,
    "risk.is_uncertain": lambda result: result.band is not None,
    "risk.has_listed_leaks": lambda result: result.credibility is not None,
}
# These are known only where the design lists its leaks.
_CREDIBILITY: dict[str, Callable[[Credibility], float]] = {
    "risk.fast_leak_frequency": lambda found: found.fast_leak_frequency,
    "risk.single_value_share": lambda found: found.single_value_share,
}


def value_of(risk: RiskFields, declared: Field, rows: Indices) -> Value:
    """Return the value of a computed field for these rows."""
    if declared.key.endswith("flammable_time"):
        return _flammable_time(risk, declared, rows)
    if declared.path == f"{RECORD}.lower_bound":
        return _lower_bound(risk, rows)
    if declared.path in _FREQUENCIES:
        return _frequency(risk, declared, rows)
    if declared.path in _CONDITIONS:
        holds = np.array([_CONDITIONS[declared.path](risk.result(row)) for row in rows.tolist()])
        return Value(holds.astype(np.bool_), holds.astype(np.bool_))
    if declared.parent == _DOUBTS or declared.path in _CREDIBILITY:
        return _credibility(risk, declared, rows)
    return Input(risk.inputs, declared, rows, rows).value()


def _frequency(risk: RiskFields, declared: Field, rows: Indices) -> Value:
    """An incomplete assessment gives a lower bound. That can fail a rule, but cannot pass one."""
    if declared.path == _IGNITION_FREQUENCY and risk.of_copies:
        low, complete = risk.of_copies.headline[rows], risk.of_copies.is_complete[rows]
    else:
        results = [risk.result(row) for row in rows.tolist()]
        low = np.array(list(map(_FREQUENCIES[declared.path], results)), np.float64)
        complete = np.array([result.ignition_frequency is not None for result in results])
    return Value(
        low,
        np.where(complete, low, LARGEST),
        origin=lambda entry: risk.result(int(rows[entry])).facts,
        groups=lambda: rows,
    )


def _credibility(risk: RiskFields, declared: Field, rows: Indices) -> Value:
    found = [risk.result(row).credibility for row in rows.tolist()]
    if declared.parent == _DOUBTS:
        names = [each.doubts.get(Doubt(declared.key), ()) if each else () for each in found]
        labels, codes = distinct([", ".join(own) for own in names])
        return text(codes, labels)
    values = np.array(
        [_CREDIBILITY[declared.path](each) if each else np.nan for each in found], np.float64
    )
    return Value(np.nan_to_num(values), np.nan_to_num(values, nan=declared.maximum))


def _flammable_time(risk: RiskFields, declared: Field, rows: Indices) -> Value:
    values = [longest_flammable_time(risk.scope(int(row)), declared) for row in rows]
    return Value(
        np.array([value.low for value in values]),
        np.array([value.high for value in values]),
        origin=lambda entry: Trace(values[entry], 1).of(0),
        groups=lambda: rows,
    )


def _lower_bound(risk: RiskFields, rows: Indices) -> Value:
    designs = [DesignReader.of(risk.scope(int(row))) for row in rows]
    low = np.array([r.lower_bound if r else np.nan for r in map(record_of, designs)])
    return Value(
        np.nan_to_num(low),
        np.nan_to_num(low, nan=LARGEST),
        origin=lambda entry: designs[entry].facts,
        groups=lambda: rows,
    )
