"""A result as rows.

A step keeps its value and the number of the case taken, and the formula stays with the rule. Writing out each formula
with its numbers would take twenty times as long and ten times the room, and a replay gives that.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rulekit.engine.formula_numbers import attempt, unit_for
from rulekit.engine.problems import Problem
from rulekit.engine.result import Result
from rulekit.engine.steps import Step, Verification, step_of
from rulekit.packs.catalogue import Row
from rulekit.status import Status
from rulekit.store.hashing import as_json, both, row_hash, storable
from rulekit.store.tables import CatalogueRow, StepRow


@dataclass(frozen=True)
class Snapshot:
    steps: list[StepRow]
    catalogue_rows: list[CatalogueRow]
    unused: list[str]


def snapshot(result: Result) -> Snapshot:
    """The rules that the check read, each with what became of it."""
    program, inputs, numbers = result.program, result.inputs, result.record.rules
    rows = {n: _catalogue_row(program.rules[n].catalogue, row) for n, row in inputs.rows.items() if n in numbers}
    steps = []
    for position, number in enumerate(numbers):
        step = step_of(program.rules[number], result.values, inputs, result.units)
        steps.append(_step_row(position, step, rows[number].hash if number in rows else None))
    return Snapshot(steps, list(rows.values()), result.unused)


def _step_row(position: int, step: Step, catalogue_row: str | None) -> StepRow:
    rule, case = step.rule, step.case
    status, number, other = step.stop.status if step.stop else Status.EVALUATED.value, None, None
    if isinstance(step, Verification):
        status, number = step.status.value, step.utilisation
    elif rule.role == "scope" and not step.stop:
        applied = any(r.applies is None or attempt(r.applies, step.context) for r in rule.scope)
        status = status if applied else Status.NOT_APPLICABLE.value
    elif rule.is_quantity and not step.stop:
        if rule.kind in ("number", "integer"):
            number = step.value
        else:
            other = as_json(_with_units(step) if rule.kind == "list" else step.value)
    branch = next((index for index, each in enumerate(rule.cases) if each is case), None)
    key, equation = storable(rule.key), storable(step.equation)
    return StepRow(
        position, key, status, step.origin, exact(number), step.unit.text, other, branch, equation, catalogue_row
    )


def exact(number: float | None) -> float | None:
    """The number as every database gives it back: a float, and never -0.0."""
    return None if number is None else number + 0.0


def _with_units(step: Step) -> dict[str, Any]:
    units = {field.name: unit_for(field, step.units).text for field in step.rule.fields}
    return {"value": step.value, "field_units": units}


def _catalogue_row(catalogue: str, row: Row) -> CatalogueRow:
    stored = CatalogueRow(
        hash="",
        catalogue=storable(catalogue),
        name=storable(row.name),
        family=storable(row.family),
        source=as_json(both(row.source)),
        cells=as_json(row.cells),
    )
    stored.hash = row_hash(stored)
    return stored


def as_typed(raw: Any) -> Any:
    """Inputs as the texts that the engine reads them from."""
    if isinstance(raw, Mapping):
        return {str(name): as_typed(value) for name, value in raw.items()}
    return list(map(as_typed, raw)) if isinstance(raw, list | tuple) else str(raw)


def details(result: Result, unused: list[str]) -> dict[str, Any]:
    """The rest of what a run says, in both languages."""
    return {
        "problems": list(map(_problem, result.problems)),
        "missing": result.missing,
        "may_need": result.may_need,
        "overrides": [step.name for step in result.overrides],
        "unused": unused,
        "notes": list(map(both, result.notes)),
        "not_checked": list(map(both, result.not_checked)),
        "units": [unit.text for unit in result.chosen_units.values()],
        "folders": {code: source.folder for code, source in result.pack.sources.items()},
    }


def _problem(problem: Problem) -> dict[str, Any]:
    return problem.to_dict() | {"message": both(problem.message)}
