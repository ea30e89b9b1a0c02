"""What generated array code computes with.

A value is an array with an entry for each row, or one number when all rows share it. A mask is a boolean array, or
plain True or False when all rows agree, which is what lets dead branches drop out.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from rulekit.status import Status
from rulekit.syntax.arithmetic import TOLERANCE
from rulekit.syntax.functions import FUNCTIONS, Function

Value = Any
Mask = Any

# A verification's outcome is one number, and the worst outcome is the largest. A pass is its utilisation.
NOTHING, PASS_WITHOUT_RATIO = -1.0, -0.5
SCORES: dict[str, float] = {status: float(status.gravity) for status in Status if status.gravity > Status.PASS.gravity}
_LONG = 2048  # rows
FAILURE = 8.0  # times the utilisation of a failure, which is at least 1; a power of two loses no digit
assert SCORES[Status.FAIL] < FAILURE


@dataclass(frozen=True, slots=True)
class RecordColumns:
    """One record of a list, in the rows where the list is that long."""

    present: Mask
    cells: dict[int, tuple[Value, Mask]]  # by the number of the field's name: its value, and where it has one

    def has(self, field: int) -> Mask:
        return self.cells[field][1] if field in self.cells else False


@dataclass(frozen=True, slots=True)
class Repeats:
    """Positions that come in long runs, as the members of a grouped table do. Repeating is quicker than indexing."""

    positions: Any
    starts: Any
    counts: Any

    @staticmethod
    def of(positions: Any) -> "Repeats | None":
        changes = positions[1:] != positions[:-1]
        if 8 * (np.count_nonzero(changes) + 1) > len(positions):
            return None
        starts = np.append(0, np.flatnonzero(changes) + 1)
        return Repeats(positions[starts], starts, np.diff(starts, append=len(positions)))


def settled(mask: Mask) -> Mask:
    if type(mask) is not np.ndarray:
        return bool(mask)
    count = np.count_nonzero(mask)
    return False if count == 0 else True if count == mask.size else mask


def both(a: Mask, b: Mask) -> Mask:
    """Of settled masks."""
    return b if a is True else a if b is True else False if a is False or b is False else settled(a & b)


def opposite(mask: Mask) -> Mask:
    return ~mask if type(mask) is np.ndarray else not mask


def either(a: Mask, b: Mask) -> Mask:
    return b if a is False else a if b is False else True if a is True or b is True else settled(a | b)


def unstopped(stop: Value) -> Mask:
    """The rows that have no stop, from a rule's codes of stops."""
    return True if stop is None else settled(stop == 0)


def choose(mask: Mask, a: Value, b: Value) -> Value:
    if isinstance(a, list):
        sides = ((mask, a), (opposite(mask), b))
        return [
            RecordColumns(kept, r.cells) for m, rs in sides for r in rs if (kept := both(m, r.present)) is not False
        ]
    if mask is True:
        return a
    if mask is False:
        return b
    if type(mask) is np.ndarray and mask.size >= _LONG and np.result_type(a) == np.result_type(b) == np.float64:
        return _blended(mask, a, b)
    return np.where(mask, a, b)


def _blended(mask: Mask, a: Value, b: Value) -> Value:
    """`np.where` for floats, by their bits. That branches on each row, and takes four times as long on mixed rows."""
    a_bits, b_bits = np.asarray(a).view(np.int64), np.asarray(b).view(np.int64)
    bits = (a_bits ^ b_bits) * mask
    bits ^= b_bits
    return bits.view(np.float64)


def taken(value: Value, rows: Any) -> Value:
    """A value or a mask at some of its rows."""
    if isinstance(value, list):
        return [
            RecordColumns(
                taken(r.present, rows), {n: (taken(v, rows), taken(has, rows)) for n, (v, has) in r.cells.items()}
            )
            for r in value
        ]
    if not isinstance(value, np.ndarray) or not value.ndim:
        return value
    if isinstance(rows, Repeats):
        part = taken(value, rows.positions)
        return part.repeat(rows.counts) if isinstance(part, np.ndarray) else part
    part = value[rows] if isinstance(rows, slice) else value.take(rows, mode="clip")
    return settled(part) if part.dtype == bool else part


_CLEARLY = {
    "<": (np.greater_equal, False),
    "<=": (np.less_equal, True),
    ">": (np.less_equal, False),
    ">=": (np.greater_equal, True),
}


def compare(a: Value, operator: str, b: Value) -> Mask:
    if not (isinstance(b, float) or (isinstance(b, np.ndarray) and b.dtype.kind == "f")):  # words and truths
        return settled(a == b if operator == "==" else a != b)
    if isinstance(b, np.ndarray) and operator in _CLEARLY:
        test, outcome = _CLEARLY[operator]
        if settled(test(a, b)) is True:  # as for most ranges, so the tolerance need not be worked out
            return outcome
    slack = TOLERANCE * abs(b)
    if operator in ("==", "!=") and isinstance(b, float) and b == 0:
        return settled(a == 0 if operator == "==" else a != 0)
    match operator:
        case "<":
            return settled(a < b - slack)
        case "<=":
            return settled(a <= b + slack)
        case ">":
            return settled(a > b + slack)
        case ">=":
            return settled(a >= b - slack)
    equal = both(settled(a >= b - slack), settled(a <= b + slack))
    return equal if operator == "==" else opposite(equal)


def among(word: Value, *options: int) -> Mask:
    if type(word) is not np.ndarray:
        return word in options
    return settled(reduce(np.logical_or, (word == option for option in options)))


def _of_arrays(function: Function) -> Callable[..., Value]:
    elementwise: Callable[..., Value] = getattr(np, function.numpy)
    if function.takes_several:
        return lambda *values: reduce(elementwise, values)
    if adjust := function.adjust:
        return lambda value: elementwise(adjust(value))
    return elementwise


RUNTIME: dict[str, Any] = {
    "__builtins__": {},
    "among": among,
    "compare": compare,
    "opposite": opposite,
    "divide": np.divide,
    "power": np.power,
    "square": np.square,
    **{f"f_{name}": _of_arrays(function) for name, function in FUNCTIONS.items()},
}
