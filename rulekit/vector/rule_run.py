"""One rule evaluated over many rows. A fault or a stop counts only in the rows whose live branch met it."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any, Protocol

import numpy as np

from rulekit.packs.model import Rule
from rulekit.syntax.arithmetic import MAX_BISECTIONS, MAX_RECORDS, ROOT_RESIDUAL
from rulekit.vector import operations as ops
from rulekit.vector.operations import Mask, RecordColumns, Value, both, choose, compare, either, opposite, settled

Later = Callable[[], Value]


class Rows(Protocol):
    """What a rule_run needs of its frame."""

    size: int

    def get(self, number: int) -> tuple[Value, Value]: ...
    def given(self, number: int) -> tuple[Value, Mask, Mask] | None: ...
    def is_given(self, number: int) -> Mask: ...
    def code(self, status: str, number: int, detail: str, position: int = 0) -> int: ...
    def fields_in_range(self, number: int, record: RecordColumns) -> Mask: ...


class NoRowsLeft(Exception):
    pass


def placeholder(rule: Rule) -> Value:
    """What stands in rows that have no value."""
    if rule.role == "verify":
        return ops.NOTHING
    return {"boolean": False, "choice": -1, "list": []}.get(rule.kind, 1.0)


class RuleRun:
    """Generated code calls these methods. `stop` holds a code for each row that has stopped, the first that it met."""

    def __init__(self, frame: Rows, rule: Rule, number: int) -> None:
        self.frame, self.rule, self.number = frame, rule, number
        self.mask: Mask = True
        self.stop: Value = None
        self.typed: Mask = False
        self.taken: list[Mask] = []  # the rows of each case
        self.reads: list[tuple[int, Mask, Value]] = []  # each rule that it read, with `mask` and `stop` at the time

    def __getitem__(self, number: int) -> Value:
        self.reads.append((number, self.mask, self.stop))
        value, stop = self.frame.get(number)
        if stop is not None:
            self.halt(settled(stop != 0), stop)
        return value

    def halt(self, rows: Mask, code: Value) -> None:
        rows = both(rows, self.mask)
        if rows is not False:
            earlier = 0 if self.stop is None else self.stop
            self.stop = choose(both(rows, settled(earlier == 0)), code, earlier)
            if rows is True:
                raise NoRowsLeft

    def end(self, rows: Mask, status: str, detail: str, position: int = 0) -> None:
        if rows is not False:
            self.halt(rows, self.frame.code(status, self.number, detail, position))

    def within(self, rows: Mask) -> "_Narrowed":
        """Narrow the live rows for a `with` block, which is told whether any are left."""
        return _Narrowed(self, rows)

    def only(self, applies: Mask) -> None:
        self.mask = settled(applies)
        if self.mask is False:
            raise NoRowsLeft

    def finite(self, value: Value) -> Value:
        is_finite = settled(np.isfinite(value)) if type(value) is np.ndarray else math.isfinite(value)
        if is_finite is not True:
            self.end(opposite(is_finite), "error", "fault")
        return value

    def all_of(self, *parts: Later) -> Mask:
        outer, holds = self.mask, True
        for part in parts:
            holds = both(holds, settled(part()))
            self.mask = both(outer, holds)
            if self.mask is False:
                holds = False
                break
        self.mask = outer
        return holds

    def any_of(self, *parts: Later) -> Mask:
        outer, holds = self.mask, False
        for part in parts:
            holds = either(holds, settled(part()))
            self.mask = both(outer, opposite(holds))
            if self.mask is False:
                holds = True
                break
        self.mask = outer
        return holds

    def any_given(self, *numbers: int) -> Mask:
        return reduce(either, map(self.frame.is_given, numbers))

    def cases(self, conditions: tuple[Mask | None, ...], results: tuple[Later | None, ...]) -> Value:
        if not conditions:
            self.end(True, "incomplete", "absent")
        some = several = False
        holds = [None if condition is None else settled(condition) for condition in conditions]
        for rows in [rows for rows in holds if rows is not None and rows is not False]:
            several, some = either(several, both(some, rows)), either(some, rows)
        self.taken = [opposite(some) if rows is None else rows for rows in holds]
        self.end(several if any(rows is None for rows in holds) else either(several, opposite(some)), "error", "cases")
        value, first = placeholder(self.rule), True
        for position, (rows, result) in enumerate(zip(self.taken, results, strict=True)):
            if result is None:
                self.end(rows, self.rule.cases[position].ending or "error", "case", position)
            elif rows is not False:
                with self.within(rows) as live:
                    if live:
                        value = result() if first and self.rule.kind != "list" else choose(rows, result(), value)
                        first = False
        return value

    def unless_given(self, compute: Later) -> Value:
        given, present, self.typed = self.frame.given(self.number) or (None, False, False)
        with self.within(opposite(present)) as live:
            value = self.accepted(compute()) if live else given
        return choose(present, given, value) if live and present is not False else value

    def accepted(self, value: Value) -> Value:
        if self.rule.kind == "integer":
            self.end(compare(self.finite(value), "!=", np.round(value)), "error", "fault")
            return np.round(value)
        for record in value if self.rule.kind == "list" else ():
            self.end(both(record.present, opposite(self.frame.fields_in_range(self.number, record))), "error", "fault")
        return self.finite(value) if self.rule.kind == "number" else value

    def in_range(self, holds: Mask) -> None:
        outside = opposite(settled(holds))
        self.end(both(outside, self.typed), "invalid", "range")
        self.end(outside, "error", "range")

    def require(self, holds: Mask, position: int) -> None:
        self.end(opposite(settled(holds)), self.rule.scope[position].ending, "scope", position)

    def judge(self, holds: Mask) -> Value:
        return choose(settled(holds), ops.NOTHING if self.rule.limit else ops.PASS_WITHOUT_RATIO, ops.SCORES["fail"])

    def weigh(self, demand: Value, operator: str, capacity: Value) -> Value:
        holds = compare(self.finite(demand), operator, self.finite(capacity))
        self.end(both(holds, settled(demand < 0)), "error", "fault")
        positive = settled(capacity > 0)
        ratio = self.finite(choose(positive, np.divide(demand, capacity), 0.0))
        failure = choose(positive, ratio * ops.FAILURE, ops.SCORES["fail"]) if holds is not True else None
        return choose(holds, ops.NOTHING if self.rule.limit else ratio, failure)

    def field(self, record: RecordColumns, name: int) -> Value:
        self.end(opposite(record.has(name)), "incomplete", "field")
        return record.cells[name][0] if name in record.cells else False

    def over(
        self, function: str, records: list[RecordColumns], where: Callable[..., Mask], body: Callable[..., Value]
    ) -> Value:
        total, seen = {"sum": 0.0, "min": np.inf, "max": -np.inf, "all": True, "any": False}[function], False
        for record in records:
            undecided = total if function == "all" else opposite(total) if function == "any" else True
            rows = self.all_of(lambda: both(record.present, undecided), lambda: where(record))  # noqa: B023
            with self.within(rows) as live:
                if live and function in ("all", "any"):
                    total = settled(choose(rows, body(record), total))
                elif live:
                    combine = {"sum": np.add, "min": np.minimum, "max": np.maximum}[function]
                    total, seen = choose(rows, combine(total, body(record)), total), either(seen, rows)
        if function in ("min", "max"):
            self.end(opposite(seen), "error", "fault")
        return total

    def repeat(self, count: Value, cells: Callable[[float], dict[int, Value]]) -> list[RecordColumns]:
        valid = both(settled((count >= 0) & (count <= MAX_RECORDS)), compare(count, "==", np.round(count)))
        self.end(opposite(valid), "error", "fault")
        records, count = [], choose(both(valid, self.mask), np.round(count), 0)
        for index in range(1, int(np.max(count)) + 1):
            with self.within(rows := settled(count >= index)):
                records.append(
                    RecordColumns(rows, {name: (value, True) for name, value in cells(float(index)).items()})
                )
        return records

    def find_root(self, f: Callable[[Value], Value], low: Value, high: Value) -> Value:
        """`arithmetic.find_root`, in every row at once."""
        at_low, at_high = self.finite(f(low)), self.finite(f(high))
        root = choose(settled(at_low == 0), low, high)
        searching = settled((at_low != 0) & (at_high != 0))
        self.end(both(searching, settled((at_low > 0) == (at_high > 0))), "error", "fault")
        scale = np.maximum(abs(at_low), abs(at_high))
        for _ in range(MAX_BISECTIONS):
            with self.within(both(searching, True if self.stop is None else settled(self.stop == 0))) as live:
                if not live:
                    return root
                middle = (low + high) / 2
                residual = self.finite(f(middle))
                root = choose(searching, middle, root)
                scale = np.maximum(scale, abs(residual))
                pole = settled(abs(residual) > ROOT_RESIDUAL * scale)
                done = settled((residual == 0) | (middle == low) | (middle == high))
                self.end(both(done, pole), "error", "fault")
            searching, rises = both(searching, opposite(done)), settled((residual > 0) == (at_low > 0))
            low, high = choose(rises, middle, low), choose(rises, high, middle)
        self.end(both(searching, pole), "error", "fault")
        return root


class _Narrowed:
    def __init__(self, rule_run: RuleRun, rows: Mask) -> None:
        self.rule_run, self.outer = rule_run, rule_run.mask
        rule_run.mask = both(rule_run.mask, rows)

    def __enter__(self) -> bool:
        return self.rule_run.mask is not False

    def __exit__(self, *error: object) -> None:
        self.rule_run.mask = self.outer


def run(function: Callable[[Any], Value], rule_run: RuleRun) -> tuple[Value, Value]:
    """A rule's value and its stops, which are None if no row stopped."""
    try:
        value = function(rule_run)
    except NoRowsLeft:
        return placeholder(rule_run.rule), rule_run.stop
    if rule_run.rule.role == "verify":
        value = choose(rule_run.mask, value, ops.NOTHING)
    return settled(value) if rule_run.rule.kind == "boolean" else value, rule_run.stop
