"""The values of a set of rows, each computed on first use.

A frame of load rows sits on a frame of members. It asks that one first, so whatever does not depend on the forces on
the live branches is computed once for each member.
"""

import marshal
from collections.abc import Callable, Mapping
from functools import lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np

from rulekit.compiler.program import Program
from rulekit.engine import values
from rulekit.vector.operations import (
    RUNTIME,
    Mask,
    RecordColumns,
    Repeats,
    Value,
    both,
    choose,
    either,
    opposite,
    settled,
    taken,
    unstopped,
)
from rulekit.vector.rule_run import RuleRun, run


class GivenColumn(NamedTuple):
    value: Value
    present: Mask
    typed: Mask  # by the user, not by a catalogue
    stop: Value = None  # where the value is bad, or not covered

    def at(self, rows: Any) -> "GivenColumn":
        return GivenColumn(*(taken(part, rows) for part in self))

    def over(self, under: "GivenColumn | None") -> "GivenColumn":
        """These values where there are any, otherwise those."""
        if under is None or self.present is True:
            return self
        stops = [0 if part.stop is None else part.stop for part in (self, under)]
        return GivenColumn(
            choose(self.present, self.value, under.value),
            either(self.present, under.present),
            either(self.typed, both(opposite(self.present), under.typed)),
            None if self.stop is None and under.stop is None else choose(self.present, *stops),
        )


class StopCause(NamedTuple):
    """Why rows stopped, and in which rule. `detail` and `position` find the message."""

    status: str
    number: int
    detail: str
    position: int = 0


class ArrayProgram:
    """A program's array functions, and the codes that its words and its stops go by."""

    def __init__(self, program: Program) -> None:
        space = dict(RUNTIME)
        exec(marshal.loads(program.array_code), space)
        self.program = program
        self.functions: list[Callable[[RuleRun], Value]] = [space[f"q{n}"] for n in range(len(program.rules))]
        self.words = {word: number for number, word in enumerate(program.words)}
        self.tables: dict[str, tuple[Any, dict[int, GivenColumn]]] = {}  # the last distinct values read for each input
        self.causes = {StopCause("", 0, ""): 0}

    def code(self, status: str, number: int, detail: str, position: int = 0) -> int:
        return self.causes.setdefault(StopCause(status, number, detail, position), len(self.causes))


array_program = lru_cache(maxsize=32)(ArrayProgram)


class DependsOnRows(Exception):
    pass


class Frame:
    """`varying` has the inputs that each row gives for itself, and whether every row does."""

    def __init__(
        self,
        pack: ArrayProgram,
        size: int,
        given: Mapping[int, GivenColumn],
        varying: Mapping[int, bool] | None = None,
        members: "Frame | None" = None,
        member_of_row: Any = None,
    ) -> None:
        self.pack, self.size, self.own, self.varying = pack, size, given, varying or {}
        self.members, self.member_of_row = members, member_of_row
        self.repeats = None if member_of_row is None else Repeats.of(member_of_row)
        self.spread = self.repeats or member_of_row  # takes a member's values to its rows
        self.code = pack.code
        self.known_inputs = {*given, *self.varying, *(members.own if members else ())}  # given in some row
        self.values: dict[int, tuple[Value, Value] | None] = {}  # None: it depends on the rows
        self.cases: dict[int, list[Mask]] = {}
        self.applies: dict[int, Mask] = {}  # of a verification or a note
        self._reads: dict[int, list[tuple[int, Mask, Value]]] = {}

    def get(self, number: int) -> tuple[Value, Value]:
        if number not in self.values:
            self.values[number] = None
            self.values[number] = self.inherited(number) or self.computed(number)
        if (found := self.values[number]) is None:
            raise DependsOnRows
        return found

    def inherited(self, number: int) -> tuple[Value, Value] | None:
        if self.members is None or self.members.values.get(number, ()) is None:
            return None
        try:
            value, stop = self.members.get(number)
        except DependsOnRows:
            return None
        return taken(value, self.spread), taken(stop, self.spread)

    def computed(self, number: int) -> tuple[Value, Value]:
        rule_run = RuleRun(self, self.pack.program.rules[number], number)
        value, stop = run(self.pack.functions[number], rule_run)
        self.cases[number], self.applies[number], self._reads[number] = rule_run.taken, rule_run.mask, rule_run.reads
        given = self.full(number)
        if given and given.stop is not None:
            stop = choose(settled(given.stop != 0), given.stop, 0 if stop is None else stop)
        return value, stop

    def reads(self, number: int) -> list[tuple[int, Mask]]:
        """What a rule read, and in which rows."""
        if number not in self._reads and self.members:
            return [(other, taken(rows, self.spread)) for other, rows in self.members.reads(number)]
        return [(other, both(rows, unstopped(stop))) for other, rows, stop in self._reads[number] if other != number]

    def tested_rows(self, number: int) -> Mask:
        """The rows to which a verification or a scope rule applied."""
        if number not in self.applies and self.members:
            return taken(self.members.tested_rows(number), self.spread)
        return self.applies[number]

    def would_derive(self, number: int) -> Mask:
        """As `Values.would_derive`: the rows in which a given input would otherwise have been worked out."""
        rule = self.pack.program.rules[number]
        if not any(case.derived for case in rule.cases):
            return False
        rule_run = RuleRun(_Without(self, number), rule, number)
        _, stop = run(self.pack.functions[number], rule_run)
        derived = (rows for case, rows in zip(rule.cases, rule_run.taken, strict=False) if case.derived)
        return both(reduce(either, derived, False), unstopped(stop))

    def full(self, number: int) -> GivenColumn | None:
        if number not in self.known_inputs:
            return None
        if number in self.varying:
            raise DependsOnRows
        own = self.own.get(number)
        under = self.members.own.get(number) if self.members and not (own and own.present is True) else None
        under = under and under.at(self.spread)
        return own.over(under) if own else under

    def given(self, number: int) -> tuple[Value, Mask, Mask] | None:
        given = self.full(number)
        return given[:3] if given else None

    def is_given(self, number: int) -> Mask:
        if number not in self.known_inputs:
            return False
        if self.varying.get(number):
            return True
        given = self.full(number)
        return given.present if given else False

    def case_at(self, number: int, rows: Any) -> Any:
        """The position of the case that each of these rows took, or -1."""
        if number not in self.cases and self.members:
            return self.members.case_at(number, self.member_of_row[rows])
        found = np.full(len(rows), -1)
        for position, mask in enumerate(self.cases.get(number, ())):
            found = choose(taken(mask, rows), position, found)
        given = self.is_given(number)
        return np.broadcast_to(choose(taken(given, rows), -1, found), len(rows))

    def fields_in_range(self, number: int, record: RecordColumns) -> Mask:
        """Of a computed list. Each distinct record is tested once, by the scalar code's own test."""
        rule, words = self.pack.program.rules[number], self.pack.program.words
        if all(field.range is None for field in rule.fields):
            return True
        fields = [field for field in rule.fields if self.pack.words[field.name] in record.cells]
        cells = np.column_stack(np.broadcast_arrays(*(record.cells[self.pack.words[f.name]][0] for f in fields)))
        distinct, back = np.unique(cells, axis=0, return_inverse=True)
        read: dict[str, Callable[[Any], Any]] = {"choice": lambda code: words[int(code)], "boolean": bool}
        records = ({f.name: read.get(f.kind, float)(x) for f, x in zip(fields, row, strict=True)} for row in distinct)
        return settled(
            np.array([not values.ListRecord(item, rule, 0).outside_range() for item in records])[back.ravel()]
        )


class _Without:
    """A frame in which one input is left out. All else keeps its value."""

    def __init__(self, frame: Frame, left_out: int) -> None:
        self.frame, self.left_out, self.size = frame, left_out, frame.size
        self.get, self.code, self.fields_in_range = frame.get, frame.code, frame.fields_in_range

    def given(self, number: int) -> tuple[Value, Mask, Mask] | None:
        return None

    def is_given(self, number: int) -> Mask:
        return number != self.left_out and self.frame.is_given(number)
