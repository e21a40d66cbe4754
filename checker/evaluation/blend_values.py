"""The values that follow from a refrigerant's components: their own, and the GWP under a law."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.evaluation.field_values import Input
from checker.inputs.field_paths import COMPONENTS, GWP
from checker.inputs.fields import Field
from checker.language.facts import Fact, Reading
from checker.language.values import Array, Value, from_all
from checker.packs.blends import gwp_of, gwp_regimes, substance_gwp
from checker.packs.symbols import Regimes


def follows_from_components(declared: Field) -> bool:
    return declared.path == GWP or declared.parent == COMPONENTS


def blend_value(source: Input, regimes: Regimes) -> Value:
    """Return the value of a field that follows from the components."""
    declared = source.field
    regime = next((each for tier in regimes for each in tier if each in gwp_regimes()), "")
    if declared.path == GWP:
        return _gwp(source, regime, regimes) if regime else source.value(regimes)
    if declared.key == "gwp":
        return _component_gwp(source, regime, regimes)
    # The components are no input of the design, so only their absence is a fact.
    value = source.value()
    return replace(value, origin=None, reasons=from_all(source.listed()))


def _between(values: Array, maximum: float) -> tuple[Array, Array]:
    return np.nan_to_num(values, nan=0.0), np.nan_to_num(values, nan=maximum)


def _component_gwp(source: Input, regime: str, regimes: Regimes) -> Value:
    inputs = source.inputs
    names = inputs.column(inputs.batch.fields.children(COMPONENTS)["name"]).at(source.positions)

    def gwp(name: str) -> float | None:
        if regime:
            return substance_gwp(name, regime)
        listed = inputs.refrigerants.select(name, "gwp", regimes, "si")
        return float(listed.value) if listed else None

    values = np.append(np.array(list(map(gwp, names.labels)), np.float64), np.nan)
    values = values[np.nan_to_num(names.values, nan=-1).astype(np.intp)]

    def origin(entry: int) -> Iterator[Fact]:
        if np.isnan(values[entry]) and not np.isnan(code := names.values[entry]):
            yield Fact("error", f"The GWP of {names.labels[int(code)]}", note="is not known")

    return Value(
        *_between(values, source.field.maximum), reasons=from_all(source.listed()), origin=origin
    )


def _gwp(source: Input, regime: str, regimes: Regimes) -> Value:
    """Return the GWP as the law computes it. A value from the design or an overlay counts if it is higher."""
    inputs, blends = source.inputs, source.inputs.blends
    case, data = blends.of_rows[source.rows], inputs.refrigerants
    found = [gwp_of(each, regime) if each else None for each in blends.components]
    for number, name in enumerate(blends.names):
        own = [d for d in data.data.get(name, ()) if d.property == "gwp" and (d.regime,) in regimes]
        found[number] = max(
            filter(None, (found[number], *own)), key=lambda d: float(d.text), default=None
        )
    listed = np.array([float(each.text) if each else np.nan for each in found])[case]
    values = np.fmax(listed, inputs.column(source.field).values[source.rows])

    def origin(entry: int) -> Iterator[Fact]:
        name, datum = blends.names[case[entry]], found[case[entry]]
        if datum and values[entry] == listed[entry]:
            yield Fact(
                "cited", f"{name} gwp", Reading.of(float(values[entry])), datum.note, datum.citation
            )
        elif not np.isnan(values[entry]):
            yield Fact("input", GWP, Reading.of(float(values[entry])))
        elif blends.components[case[entry]]:
            yield Fact("missing", GWP, note="The law gives no number for one of the components.")
        else:
            note = inputs.batch.fields[COMPONENTS].help
            yield Fact("missing", blends.missing_input(int(source.rows[entry])), note=note)

    return Value(
        *_between(values, source.field.maximum),
        origin=origin,
        groups=lambda: 3 * case + (values == listed) + 2 * np.isnan(values),
    )
