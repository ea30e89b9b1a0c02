"""The part of a check that follows from which names are given, whatever their values.

Most of a pack's tests are about inputs that a plain member leaves out. Members that give the same names settle those
tests in the same way, so that is done once and copied.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple
from weakref import WeakKeyDictionary

from rulekit.compiler.program import Program
from rulekit.engine.values import Values
from rulekit.syntax.interpreter import Value

_KEPT = 256  # sets of names, for each pack


class HeadStart(NamedTuple):
    """All its values are ones that the check would have read, so they belong in its record."""

    values: dict[int, Value]
    cases: dict[int, int]
    open_tests: list[int]  # the verifications and scope rules that depend on the values
    open_notes: list[int]  # the notes that may apply


class _ValueNeededError(Exception):
    pass


class _NamesOnly(Mapping[int, Value]):
    """It tells what is given, and breaks off whatever asks for a given value."""

    def __init__(self, numbers: tuple[int, ...]) -> None:
        self.numbers = frozenset(numbers)

    def __contains__(self, number: object) -> bool:
        return number in self.numbers

    def __getitem__(self, number: int) -> Value:
        raise _ValueNeededError if number in self.numbers else KeyError

    def __iter__(self) -> Iterator[int]:
        return iter(self.numbers)

    def __len__(self) -> int:
        return len(self.numbers)


_known: WeakKeyDictionary[Program, dict[tuple[int, ...], HeadStart]] = WeakKeyDictionary()


def start_check(values: Values) -> HeadStart:
    """Fill in what the given names settle. What is returned says what is still open."""
    known, names = _known.setdefault(values.program, {}), tuple(values.given)
    start = known.get(names)
    if start is None:
        if len(known) >= _KEPT:
            known.clear()
        start = known[names] = _head_start(values.program, names)
    values.update(start.values)
    values.case.update(start.cases)
    return start


def forget(program: Program) -> None:
    """For whoever changes a program's functions in place."""
    _known.pop(program, None)


def _head_start(program: Program, names: tuple[int, ...]) -> HeadStart:
    values = Values(program, _NamesOnly(names))
    _evaluate_what_can_be(values, program.tests)
    # None is a verification that does not apply, and True a scope rule that holds.
    open_tests = [number for number in program.tests if values.get(number, False) not in (None, True)]
    # A scope rule that read nothing has nothing to show in a trail. If a formula needs it, it is evaluated then.
    needed = {other for number in values for other in values.reads(number)}
    idle = {number for number in program.scope if number in values and not values.reads(number)} - needed
    kept = {number: value for number, value in values.items() if number not in idle}
    cases = {number: case for number, case in values.case.items() if number in kept}
    # The notes come last, since what they read is no part of the check.
    _evaluate_what_can_be(values, program.notes)
    open_notes = [number for number in program.notes if values.get(number, False) is not None]
    return HeadStart(kept, cases, open_tests, open_notes)


def _evaluate_what_can_be(values: Values, numbers: list[int]) -> None:
    for number in numbers:
        with suppress(_ValueNeededError):
            values.attempt(number)
