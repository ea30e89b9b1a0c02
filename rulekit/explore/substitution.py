"""A member's calculation with other values standing in for some of its own.

To change an input, use `Result.rerun`. A stand-in is for what no input can do: to replace any step, a verification
too, without testing its range and without making `given(x)` true.
"""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from rulekit.engine import steps
from rulekit.engine.result import Result
from rulekit.engine.steps import Step
from rulekit.engine.values import Stop, Values
from rulekit.engine.verdict import decide
from rulekit.status import Status

SAME = 1e-9  # machines differ in the last digits of sin, exp and powers


class StatusAndUtilisation(NamedTuple):
    """What a member would come to with other values. Without a verdict there is no utilisation."""

    status: Status
    utilisation: float | None


class Substituted(Values):
    """`stand_ins` maps rule numbers to values or Stops. They are used as they are, whatever their range.

    Those in `as_given` do make `given(x)` true. A `lenient` calculation does the arithmetic only: it carries on with
    computed values that are outside their range or scope.
    """

    __slots__ = ("lenient", "read", "stand_ins")

    def __init__(
        self, result: Result, stand_ins: Mapping[int, object], lenient: bool = False, as_given: Iterable[int] = ()
    ) -> None:
        given = result.inputs.given | {rule_number: stand_ins[rule_number] for rule_number in as_given}
        super().__init__(result.program, given, result.inputs.typed)
        self.stops.update(result.inputs.stops)
        self.stand_ins = stand_ins
        self.lenient = lenient
        self.read: list[int] = []  # the stand-ins that were needed

    def __missing__(self, rule_number: int) -> object:
        if rule_number in self.stand_ins:
            self.read.append(rule_number)
            stand_in = self.stand_ins[rule_number]
            if isinstance(stand_in, Stop):
                raise stand_in.with_traceback(None)
            return self.setdefault(rule_number, stand_in)
        try:
            return super().__missing__(rule_number)
        except Stop:
            if not (self.lenient and rule_number in self.unaccepted):
                raise
            return self.setdefault(rule_number, self.unaccepted[rule_number])


def step_of(result: Result, rule_number: int, values: Values | None = None) -> Step:
    """The step of any rule, in the result's own calculation or in a substituted one."""
    rule = result.program.rules[rule_number]
    return steps.step_of(rule, result.values if values is None else values, result.inputs, result.units)


def verdict_with(result: Result, stand_ins: Mapping[int, object]) -> StatusAndUtilisation:
    """The status and utilisation that the stand-ins lead to."""
    values = Substituted(result, stand_ins)
    status, governing = decide(values)
    outcome = None if governing is None else values.get(governing)
    if not outcome:
        return StatusAndUtilisation(status, None)
    _holds, utilisation = outcome
    return StatusAndUtilisation(status, utilisation)


def same(one: object, other: object) -> bool:
    """Whether two outcomes are equal, but for the last digits of their numbers and the wording of a stop."""
    if isinstance(one, Stop) and isinstance(other, Stop):
        return one.status == other.status
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=SAME)
    if isinstance(one, list | tuple) and isinstance(other, list | tuple):
        return len(one) == len(other) and all(map(same, one, other))
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(same(one[key], other[key]) for key in one)
    return bool(one == other)
