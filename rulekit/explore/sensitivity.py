"""The data that a result is most sensitive to. Each is then changed by 1 %, and the member is run again in full."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from rulekit.engine.formula_numbers import unit_for
from rulekit.engine.result import Result
from rulekit.engine.stated import base_value
from rulekit.engine.steps import Step
from rulekit.explore.derivatives import Datum, field_rule, gradient
from rulekit.explore.trial import Trial, input_text, trial, typed_names
from rulekit.reading.units import Unit

MOST = 8
CHANGE = 0.01
NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class Sensitivity:
    """How much one datum moves the result, and the full run that confirms it."""

    name: str
    value: float  # in `unit`
    unit: Unit
    origin: str
    elasticity: float | None  # per cent of the result for each per cent of the datum; None without a derivative
    change: float  # +1 %, or -1 % where the datum cannot be larger
    confirmation: Trial


def target(result: Result) -> Step | None:
    """The governing verification, or the one value that was asked for, if it is a number other than zero."""
    step: Step | None = result.governing
    if not result.is_check and len(result.asked) == 1:
        step = result.asked[0]
    return step if step and step.rule.kind == "number" and base_value(step) else None


def sensitivities(result: Result, most: int | None = MOST) -> list[Sensitivity]:
    """The data that move the `target` most, the strongest first. With `most` as None, all of them."""
    step = target(result)
    if step is None:
        return []
    elasticities = {datum: slope / base_value(step) for datum, slope in gradient(result, step).items()}
    influential = [datum for datum in elasticities if _strength(elasticities[datum]) > NEGLIGIBLE]
    influential.sort(key=lambda datum: (-_strength(elasticities[datum]), datum))
    return [_confirmed(result, step, datum, elasticities[datum]) for datum in influential[:most]]


def _strength(elasticity: float) -> float:
    """A datum without a derivative may matter most. Rounding lets equal ones be ordered by name on any machine."""
    if math.isnan(elasticity):
        return math.inf
    return round(abs(elasticity), 9)


def _name_to_ask_for(result: Result, step: Step) -> str:
    """A verification needs its prefix if a quantity has the same name."""
    if not step.rule.is_quantity and step.name in result.pack.rules:
        return f"u_{step.name}"
    return step.name


def _list_with_cell(result: Result, datum: Datum, cell: object) -> list[Mapping[str, object]]:
    """The list that the member gives, with the datum's cell changed."""
    given = result.raw_inputs[typed_names(result)[datum.name]]
    assert isinstance(given, list | tuple)
    records = list(given)
    records[datum.record - 1] = {**records[datum.record - 1], datum.field: cell}
    return records


def _confirmed(result: Result, step: Step, datum: Datum, elasticity: float) -> Sensitivity:
    source = result.step(datum.name)
    rule = source.rule
    in_base_units = source.outcome
    if datum.field:
        rule = field_rule(rule, datum.field)
        in_base_units = source.outcome[datum.record - 1][datum.field]
    unit = unit_for(rule, result.units)
    value = unit.express(in_base_units)
    names = None if result.is_check else [_name_to_ask_for(result, step)]
    for change in (CHANGE, -CHANGE):
        raw: object = input_text(value * (1 + change), unit)
        if datum.field:
            raw = _list_with_cell(result, datum, raw)
        again = trial(result, {datum.name: raw}, names)
        if again.result:
            break
    slope = None if math.isnan(elasticity) else elasticity
    return Sensitivity(str(datum), value, unit, source.origin, slope, change, again)
