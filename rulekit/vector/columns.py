"""Columns of inputs, read against a pack by the same rules as a member's inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulekit.compiler.program import Program
from rulekit.engine.inputs import must_be_positive, number_of, read_inputs, refuse_repeats
from rulekit.engine.rows import sensitive_to
from rulekit.engine.values import ListRecord
from rulekit.errors import InputError
from rulekit.packs.model import Rule
from rulekit.reading.quantities import MAX_MAGNITUDE
from rulekit.status import Status
from rulekit.syntax.interpreter import Value
from rulekit.vector.frames import ArrayProgram, GivenColumn
from rulekit.vector.masks import Mask, Positions, both, opposite, settled
from rulekit.vector.operations import RecordColumns, RowValues, choose, taken
from rulekit.vector.outdated_cells import drop_outdated_cells
from rulekit.vector.rule_run import placeholder


@dataclass(frozen=True)
class Numbers:
    """A numeric input in base units. NaN means that the row does not give it; an infinity is bad input."""

    values: NDArray[np.float64]

    def at(self, rows: Positions | slice) -> "Numbers":
        return Numbers(self.values[rows])


@dataclass(frozen=True)
class Choices:
    """Any input, as the distinct values of a member file ("HEB 200", "4 m", a mapping, a list) and a position in them
    for each row. -1 means that the row does not give it."""

    positions: Positions
    distinct: Sequence[object]

    def at(self, rows: Positions | slice) -> "Choices":
        return Choices(self.positions[rows], self.distinct)


Column = Numbers | Choices


def with_rows_beside_overrides(
    program: Program, members: Mapping[str, Column], rows: Mapping[str, Column], member_of_row: Positions
) -> tuple[dict[str, Column], dict[str, Column]]:
    """The columns of members and of load rows, with each catalogue input on the same side as what overrides it.

    `read_columns` sees one side at a time. So where they are split, the members' columns move to the load rows.
    """
    members, rows = dict(members), dict(rows)
    numbers = {name: number_of(program, name) for name in [*members, *rows]}
    for supplier, number in numbers.items():
        if not program.rules[number].catalogue:
            continue
        overrides = [name for name in numbers if numbers[name] in sensitive_to(program, number)]
        related = [supplier, *overrides]
        if overrides and any(name in rows for name in related):
            for name in [name for name in related if name in members]:
                spread = members.pop(name).at(member_of_row)
                rows[name] = _over(rows[name], spread, program.rules[numbers[name]]) if name in rows else spread
    return members, rows


def _over(upper: Column, lower: Column, rule: Rule) -> Column:
    """The values of one column where it has any, and otherwise those of the other."""
    if isinstance(upper, Numbers) and isinstance(lower, Numbers):
        return Numbers(np.where(np.isnan(upper.values), lower.values, upper.values))
    upper, lower = _as_choices(upper, rule), _as_choices(lower, rule)
    positions = np.where(upper.positions < 0, lower.positions, upper.positions + len(lower.distinct))
    return Choices(positions, [*lower.distinct, *upper.distinct])


def _as_choices(column: Column, rule: Rule) -> Choices:
    if isinstance(column, Choices):
        return column
    values, positions = np.unique(column.values, return_inverse=True)
    texts = [f"{value / float(rule.unit.factor):.16e} {rule.unit.text}" for value in values]
    return Choices(np.where(np.isnan(column.values), -1, positions), texts)


def read_columns(arrays: ArrayProgram, columns: Mapping[str, Column]) -> dict[int, GivenColumn]:
    """What the columns give for each rule. Catalogue rows come first, since what the user gives stands over them."""
    program = arrays.program
    numbers = {name: number_of(program, name) for name in columns}
    refuse_repeats(numbers.items())
    suppliers = [name for name in columns if program.rules[numbers[name]].catalogue]
    given: dict[int, GivenColumn] = {}
    for name in dict.fromkeys([*suppliers, *columns]):
        column = columns[name]
        if isinstance(column, Numbers):
            found = {numbers[name]: _read_numbers(arrays, numbers[name], column)}
        else:
            found = _read_choices(arrays, name, column)
        for number, part in found.items():
            given[number] = part.over(given.get(number))
    for name in suppliers:
        column = columns[name]
        if isinstance(column, Choices) and len(column.positions):
            drop_outdated_cells(arrays, numbers[name], column.positions, column.distinct, given)
    return given


def _read_numbers(arrays: ArrayProgram, number: int, column: Numbers) -> GivenColumn:
    rule = arrays.program.rules[number]
    values = column.values
    limit = float(MAX_MAGNITUDE)
    present: Mask = True
    is_good: Mask = True
    if not -limit <= values.min(initial=0) <= values.max(initial=0) <= limit:  # NaN fails this too
        present = opposite(settled(np.isnan(values)))
        is_good = settled(np.abs(values) <= limit)
    if must_be_positive(arrays.program.pack, rule):
        is_good = both(is_good, settled(values > 0))
    if rule.kind == "integer":
        is_good = both(is_good, settled(values == np.round(values)))
    elif rule.kind != "number":
        is_good = False
    is_bad = both(present, opposite(is_good))
    stop = None if is_bad is False else choose(is_bad, arrays.code(Status.INVALID, number, "value"), 0)
    return GivenColumn(choose(is_good, values, placeholder(rule)), present, present, stop)


def _read_choices(arrays: ArrayProgram, name: str, column: Choices) -> dict[int, GivenColumn]:
    if not len(column.positions):
        return {}
    distinct, table = arrays.tables.get(name, (None, {}))
    # They are compared as text, since 1 equals True but reads otherwise.
    if distinct is not column.distinct and repr(distinct) != repr(column.distinct):
        table = _read_distinct(arrays, name, column.distinct)
    arrays.tables[name] = column.distinct, table
    entries = np.where(column.positions < 0, len(column.distinct), column.positions).astype(np.intp, copy=False)
    used = np.flatnonzero(np.bincount(entries))
    in_use = {number: part for number, part in table.items() if taken(part.present, used) is not False}
    return {number: _spread_over_rows(part, used, entries) for number, part in in_use.items()}


def _spread_over_rows(table: GivenColumn, used: Positions, entries: Positions) -> GivenColumn:
    """What is the same in all the entries in use becomes one value, and is not spread."""

    def spread(part: RowValues) -> RowValues:
        if isinstance(part, np.ndarray):
            in_use = part[used]
            if in_use.min() == in_use.max():
                return in_use[0].item()
        return taken(part, entries)

    stop = spread(table.stop)
    return GivenColumn(spread(table.value), spread(table.present), spread(table.typed), stop if np.any(stop) else None)


class _Cell(NamedTuple):
    """What one distinct value gives for one rule."""

    value: Value = None
    is_present: bool = False
    is_typed: bool = False
    stop: int = 0


def _read_distinct(arrays: ArrayProgram, name: str, distinct: Sequence[object]) -> dict[int, GivenColumn]:
    """What each distinct value gives, read as a member file's would be. A last entry gives nothing."""
    entries = [_read_one(arrays, name, raw) for raw in distinct] + [{}]
    table = {}
    for number in dict.fromkeys(number for entry in entries for number in entry):
        values, present, typed, stops = zip(*(entry.get(number, _Cell()) for entry in entries), strict=True)
        array = _as_array(arrays, arrays.program.rules[number], values)
        table[number] = GivenColumn(array, np.array(present), np.array(typed), np.array(stops))
    return table


def _read_one(arrays: ArrayProgram, name: str, raw: object) -> dict[int, _Cell]:
    try:
        inputs = read_inputs(arrays.program, {name: raw})
    except InputError:
        number = number_of(arrays.program, name)
        return {number: _Cell(None, True, True, arrays.code(Status.INVALID, number, "value"))}
    cells = {number: _Cell(value, True, number in inputs.typed) for number, value in inputs.given.items()}
    for number in inputs.stops:
        cells[number] = cells[number]._replace(value=None, stop=arrays.code(Status.OUT_OF_SCOPE, number, "value"))
    return cells


def _as_array(arrays: ArrayProgram, rule: Rule, values: Sequence[Value]) -> RowValues:
    """Values of the scalar code as one of the array code. None stands where there is no value."""
    if rule.kind == "catalogue":
        return placeholder(rule)
    if rule.kind == "list":
        lists = [records or () for records in values]
        return [_record_columns(arrays, rule, lists, index) for index in range(max(map(len, lists)))]
    coded = [arrays.words[value] if isinstance(value, str) else value for value in values]
    distinct = set(coded) - {None}
    if len(distinct) < 2:
        return distinct.pop() if distinct else placeholder(rule)
    return np.array([placeholder(rule) if value is None else value for value in coded])


def _record_columns(arrays: ArrayProgram, rule: Rule, lists: list[Sequence[ListRecord]], index: int) -> RecordColumns:
    """The record at this index of each list."""
    records = [each[index] if index < len(each) else None for each in lists]
    cells = {}
    for field in rule.fields:
        values = [None if record is None else record.get(field.name) for record in records]
        has_value = settled(np.array([value is not None for value in values]))
        cells[arrays.words[field.name]] = (_as_array(arrays, field, values), has_value)
    return RecordColumns(settled(np.array([record is not None for record in records])), cells)
