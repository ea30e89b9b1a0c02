"""The data that a result is most sensitive to. Each is then changed by 1 %, and the member is run again in full."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from rulekit.engine.formula_numbers import unit_for
from rulekit.engine.result import Result
from rulekit.engine.stated import base_value
from rulekit.engine.steps import Step
from rulekit.explore.derivatives import Datum, gradient
from rulekit.explore.trial import Trial, trial
from rulekit.reading.units import Unit
from rulekit.syntax.printer import digits

MOST = 8
CHANGE = 0.01
NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class Sensitivity:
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
    if not (step := target(result)):
        return []
    slopes = {datum: slope / base_value(step) for datum, slope in gradient(result, step).items()}
    sizes = {datum: math.inf if math.isnan(slope) else round(abs(slope), 9) for datum, slope in slopes.items()}
    ranked = sorted((datum for datum in sizes if sizes[datum] > NEGLIGIBLE), key=lambda datum: (-sizes[datum], datum))
    return [_confirmed(result, step, datum, slopes[datum]) for datum in ranked[:most]]


def _name_to_ask_for(result: Result, step: Step) -> str:
    """A verification needs its prefix if a quantity has the same name."""
    if not step.rule.is_quantity and step.name in result.pack.rules:
        return f"u_{step.name}"
    return step.name


def _list_with_cell(result: Result, datum: Datum, cell: object) -> list[Mapping[str, object]]:
    """The list that the member gives, with the datum's cell changed."""
    given = result.raw_inputs[datum.name]
    assert isinstance(given, list | tuple)
    records = list(given)
    records[datum.record - 1] = {**records[datum.record - 1], datum.field: cell}
    return records


def _confirmed(result: Result, step: Step, datum: Datum, elasticity: float) -> Sensitivity:
    source = result.step(datum.name)
    rule = next((field for field in source.rule.fields if field.name == datum.field), source.rule)
    unit = unit_for(rule, result.units)
    value = unit.express(source.outcome[datum.record - 1][datum.field] if datum.field else source.outcome)
    names = None if result.is_check else [_name_to_ask_for(result, step)]
    for change in (CHANGE, -CHANGE):
        raw: object = f"{digits(value * (1 + change), 17)} {unit.text}"
        if datum.field:
            raw = _list_with_cell(result, datum, raw)
        if (again := trial(result, {datum.name: raw}, names)).result:
            break
    slope = None if math.isnan(elasticity) else elasticity
    return Sensitivity(str(datum), value, unit, source.origin, slope, change, again)
