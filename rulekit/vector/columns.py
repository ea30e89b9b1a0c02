"""Columns of inputs, read against a pack by the same rules as a member's inputs."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from rulekit.compiler.program import Program
from rulekit.engine.inputs import must_be_positive, number_of, read_inputs, refuse_repeats, row_named
from rulekit.engine.overrides import FAR_BELOW, ROUNDING, Influence
from rulekit.engine.rows import sensitive_to
from rulekit.errors import InputError
from rulekit.packs.model import Rule
from rulekit.reading.quantities import MAX_MAGNITUDE
from rulekit.vector.frames import ArrayProgram, GivenColumn
from rulekit.vector.operations import Mask, RecordColumns, Value, both, choose, opposite, settled, taken
from rulekit.vector.rule_run import placeholder


@dataclass(frozen=True)
class Numbers:
    """A numeric input in base units. NaN means that the row does not give it; an infinity is bad input."""

    values: Any

    def at(self, rows: Any) -> "Numbers":
        return Numbers(self.values[rows])


@dataclass(frozen=True)
class Choices:
    """Any input, as the distinct values of a member file ("HEB 200", "4 m", a mapping, a list) and a position in them
    for each row. -1 means that the row does not give it."""

    positions: Any
    distinct: Sequence[Any]

    def at(self, rows: Any) -> "Choices":
        return Choices(self.positions[rows], self.distinct)


Column = Numbers | Choices


def with_rows_beside_overrides(
    program: Program, members: Mapping[str, Column], rows: Mapping[str, Column], member_of_row: Value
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


def read_columns(pack: ArrayProgram, columns: Mapping[str, Column]) -> dict[int, GivenColumn]:
    """Catalogue rows come first, since what the user gives stands over them."""
    program, given = pack.program, dict[int, GivenColumn]()
    numbers = {name: number_of(program, name) for name in columns}
    refuse_repeats(numbers.items())
    for name in sorted(columns, key=lambda name: not program.rules[numbers[name]].catalogue):
        number, column = numbers[name], columns[name]
        if isinstance(column, Choices) and not len(column.positions):
            continue
        found = _numbers(pack, number, column) if isinstance(column, Numbers) else _choices(pack, name, column)
        for other, part in found.items():
            given[other] = part.over(given.get(other))
    for name, column in columns.items():
        if program.rules[numbers[name]].catalogue and isinstance(column, Choices) and len(column.positions):
            _drop_outdated_cells(pack, numbers[name], column, given)
    return given


def _drop_outdated_cells(pack: ArrayProgram, number: int, column: Choices, given: dict[int, GivenColumn]) -> None:
    """As `engine.overrides.outdated_by`, for all the members that take a row from this column."""
    program = pack.program
    typed = [other for other in sensitive_to(program, number) if other in given and given[other].typed is not False]
    if not typed:
        return
    size = len(column.positions)
    # For each cell, the members in which it is outdated in this way.
    derived_by_change, asked_by_change, derived_by_lowering, asked_by_lowering = (
        defaultdict[str, Mask](lambda: np.zeros(size, bool)) for _ in range(4)
    )
    for members, influences in _influences_of_rows(pack, number, column):
        for other in typed:
            influence = influences.get(program.rules[other].name)
            if influence is None:
                continue
            changed, lowered = _changed_and_lowered(pack, influence, given[other].at(members))
            for masks, cells, mask in (
                (derived_by_change, influence.if_changed.derived, changed),
                (asked_by_change, influence.if_changed.asked, changed),
                (derived_by_lowering, influence.if_lowered.derived, lowered),
                (asked_by_lowering, influence.if_lowered.asked, lowered),
            ):
                for name in cells:
                    masks[name][members] |= mask
    for name in {*derived_by_change, *asked_by_change, *derived_by_lowering, *asked_by_lowering}:
        asked = asked_by_change[name] | (asked_by_lowering[name] & ~derived_by_change[name])
        derived = (derived_by_change[name] | derived_by_lowering[name]) & ~asked
        cell = program.index[name]
        value, present, is_typed, stop = given[cell]
        asked, derived = (both(settled(mask), opposite(is_typed)) for mask in (asked, derived))
        if asked is not False:
            stop = choose(asked, pack.code("incomplete", cell, "value"), 0 if stop is None else stop)
        given[cell] = GivenColumn(value, settled(both(present, opposite(derived))), is_typed, stop)
        if given[cell].present is False:
            del given[cell]


def _influences_of_rows(
    pack: ArrayProgram, number: int, column: Choices
) -> Iterator[tuple[Value, dict[str, Influence]]]:
    """For each catalogue row in use, the positions of its members and what overriding it leads to."""
    order = np.argsort(column.positions, kind="stable")
    entries, starts = np.unique(column.positions[order], return_index=True)
    for entry, members in zip(entries, np.split(order, starts[1:]), strict=True):
        if entry >= 0:
            with suppress(InputError):  # an unknown name has its own stop, and cells written by hand are no row
                yield members, row_named(pack.program, number, column.distinct[entry]).influences(pack.program)


def _changed_and_lowered(pack: ArrayProgram, influence: Influence, override: GivenColumn) -> tuple[Mask, Mask]:
    usual, value = influence.usual, override.value
    if isinstance(usual, float):
        changed, lowered = np.abs(value - usual) > ROUNDING * abs(usual), value < FAR_BELOW * usual
    elif isinstance(usual, str | bool):
        changed = lowered = np.not_equal(value, pack.words.get(usual, -1) if isinstance(usual, str) else usual)
    else:
        changed = lowered = True
    return np.logical_and(override.typed, changed), np.logical_and(override.typed, lowered)


def _numbers(pack: ArrayProgram, number: int, column: Numbers) -> dict[int, GivenColumn]:
    rule, values = pack.program.rules[number], column.values
    limit = float(MAX_MAGNITUDE)
    present: Mask = True
    good: Mask = True
    if not -limit <= values.min(initial=0) <= values.max(initial=0) <= limit:  # NaN fails this too
        present, good = opposite(settled(np.isnan(values))), settled(np.abs(values) <= limit)
    if must_be_positive(pack.program.pack, rule):
        good = both(good, settled(values > 0))
    if rule.kind != "number":
        good = rule.kind == "integer" and both(good, settled(values == np.round(values)))
    bad = both(present, opposite(good))
    stop = None if bad is False else choose(bad, pack.code("invalid", number, "value"), 0)
    value = choose(good, values, placeholder(rule)) if good is not False else placeholder(rule)
    return {number: GivenColumn(value, present, present, stop)}


def _choices(pack: ArrayProgram, name: str, column: Choices) -> dict[int, GivenColumn]:
    distinct, table = pack.tables.get(name, (None, {}))
    # They are compared as text, since 1 equals True but reads otherwise.
    if distinct is not column.distinct and repr(distinct) != repr(column.distinct):
        table = _table(pack, name, column.distinct)
    pack.tables[name] = column.distinct, table
    rows = np.where(column.positions < 0, len(column.distinct), column.positions).astype(np.intp, copy=False)
    used = np.flatnonzero(np.bincount(rows))
    return {
        number: _gathered(part, used, rows) for number, part in table.items() if taken(part.present, used) is not False
    }


def _gathered(table: GivenColumn, used: Any, rows: Any) -> GivenColumn:
    """What is the same in all the entries in use becomes one value, and is not spread over the rows."""

    def gathered(part: Value) -> Value:
        if isinstance(part, np.ndarray) and (some := part[used]).min() == some.max():
            return some[0].item()
        return taken(part, rows)

    stop = gathered(table.stop)
    return GivenColumn(
        gathered(table.value), gathered(table.present), gathered(table.typed), stop if np.any(stop) else None
    )


def _table(pack: ArrayProgram, name: str, distinct: Sequence[Any]) -> dict[int, GivenColumn]:
    """What each distinct value gives. A last entry gives nothing."""
    program, size = pack.program, len(distinct) + 1
    cells: dict[int, dict[int, tuple[Any, bool, int]]] = {}  # by rule and entry: value, typed, stop
    for entry, raw in enumerate(distinct):
        try:
            inputs = read_inputs(program, {name: raw})
        except InputError:
            number = number_of(program, name)
            cells.setdefault(number, {})[entry] = (None, True, pack.code("invalid", number, "value"))
            continue
        for number, value in inputs.given.items():
            stop = pack.code("out_of_scope", number, "value") if number in inputs.stops else 0
            cells.setdefault(number, {})[entry] = (None if stop else value, number in inputs.typed, stop)
    table = {}
    for number, found in cells.items():
        values, typed, stops = zip(*(found.get(entry, (None, False, 0)) for entry in range(size)), strict=True)
        present = np.array([entry in found for entry in range(size)])
        table[number] = GivenColumn(
            _array(pack, program.rules[number], values), present, np.array(typed), np.array(stops)
        )
    return table


def _array(pack: ArrayProgram, rule: Rule, values: Sequence[Any]) -> Value:
    """Values of the scalar code as one of the array code. None stands where there is no value."""
    if rule.kind == "list":
        lists = [records or () for records in values]
        return [_record(pack, rule, [r[i] if i < len(r) else None for r in lists]) for i in range(max(map(len, lists)))]
    if rule.kind == "catalogue":
        return placeholder(rule)
    coded = [pack.words[value] if isinstance(value, str) else value for value in values]
    distinct = set(coded) - {None}
    if len(distinct) < 2:
        return distinct.pop() if distinct else placeholder(rule)
    return np.array([placeholder(rule) if value is None else value for value in coded])


def _record(pack: ArrayProgram, rule: Rule, items: list[Any]) -> RecordColumns:
    cells = {}
    for field in rule.fields:
        values = [None if item is None else item.get(field.name) for item in items]
        cells[pack.words[field.name]] = (
            _array(pack, field, values),
            settled(np.array([v is not None for v in values])),
        )
    return RecordColumns(settled(np.array([item is not None for item in items])), cells)
