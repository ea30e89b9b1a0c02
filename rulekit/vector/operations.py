"""What generated array code computes with."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from rulekit.syntax.arithmetic import TOLERANCE
from rulekit.syntax.functions import FUNCTIONS, Function
from rulekit.vector.masks import Mask, Positions, both, opposite, settled

# An array with an entry for each row, or one number when all rows share it, or the RecordColumns of a list. A word is
# its number in the program. The pack's type check has settled which it is, and Python's cannot see that.
RowValues = Any

_MANY_ROWS = 2048
_SHORTEST_RUN = 8  # on average


@dataclass(frozen=True, slots=True)
class RecordColumns:
    """One record of a list, in the rows where the list is that long."""

    present: Mask
    cells: dict[int, tuple[RowValues, Mask]]  # by the number of the field's name: its value, and where it has one

    def has(self, field: int) -> Mask:
        return self.cells[field][1] if field in self.cells else False


@dataclass(frozen=True, slots=True)
class Repeats:
    """Positions that come in long runs, as the members of a grouped table do. Repeating is quicker than indexing."""

    positions: Positions
    starts: Positions
    counts: Positions

    @staticmethod
    def of(positions: Positions) -> "Repeats | None":
        """None if the runs are too short to gain from."""
        changes = positions[1:] != positions[:-1]
        if _SHORTEST_RUN * (np.count_nonzero(changes) + 1) > len(positions):
            return None
        starts = np.append(0, np.flatnonzero(changes) + 1)
        return Repeats(positions[starts], starts, np.diff(starts, append=len(positions)))


Selection = Positions | Repeats | slice


def choose(mask: Mask, chosen: RowValues, other: RowValues) -> RowValues:
    """`chosen` in the rows of the mask, and `other` in the rest."""
    if isinstance(chosen, list):
        return _records_within(mask, chosen) + _records_within(opposite(mask), other)
    if mask is True:
        return chosen
    if mask is False:
        return other
    if np.size(mask) >= _MANY_ROWS and np.result_type(chosen) == np.result_type(other) == np.float64:
        return _blended(mask, chosen, other)
    return np.where(mask, chosen, other)


def _records_within(mask: Mask, records: list[RecordColumns]) -> list[RecordColumns]:
    narrowed = [RecordColumns(both(mask, record.present), record.cells) for record in records]
    return [record for record in narrowed if record.present is not False]


def _blended(mask: Mask, chosen: RowValues, other: RowValues) -> RowValues:
    """`np.where` for floats, done on their bits. `np.where` branches at each row, which is slow when rows are mixed."""
    chosen_bits = np.asarray(chosen).view(np.int64)
    other_bits = np.asarray(other).view(np.int64)
    bits = (chosen_bits ^ other_bits) * mask
    bits ^= other_bits
    return bits.view(np.float64)


def taken(value: RowValues, rows: Selection) -> RowValues:
    """A value or a mask at some of its rows."""
    if isinstance(value, list):
        return [_record_taken(record, rows) for record in value]
    if not isinstance(value, np.ndarray) or not value.ndim:
        return value
    if isinstance(rows, Repeats):
        part = taken(value, rows.positions)
        return part.repeat(rows.counts) if isinstance(part, np.ndarray) else part
    part = value[rows] if isinstance(rows, slice) else value.take(rows, mode="clip")
    return settled(part) if part.dtype == bool else part


def _record_taken(record: RecordColumns, rows: Selection) -> RecordColumns:
    cells = {field: (taken(value, rows), taken(has, rows)) for field, (value, has) in record.cells.items()}
    return RecordColumns(taken(record.present, rows), cells)


# For each comparison: an exact test, and the outcome when that test holds in every row.
_SETTLED_WITHOUT_TOLERANCE = {
    "<": (np.greater_equal, False),
    "<=": (np.less_equal, True),
    ">": (np.less_equal, False),
    ">=": (np.greater_equal, True),
}


def compare(left: RowValues, operator: str, right: RowValues) -> Mask:
    """As `arithmetic.COMPARISONS`, with the same tolerance."""
    is_array = isinstance(right, np.ndarray)
    is_number = right.dtype.kind == "f" if is_array else isinstance(right, float)
    if operator in ("==", "!="):
        needs_tolerance = is_number and (is_array or right != 0)
        if not needs_tolerance:
            return settled(left == right if operator == "==" else left != right)
        equal = both(compare(left, ">=", right), compare(left, "<=", right))
        return equal if operator == "==" else opposite(equal)
    if is_array:
        test, outcome = _SETTLED_WITHOUT_TOLERANCE[operator]
        if settled(test(left, right)) is True:  # as for most ranges, which spares working out the tolerance
            return outcome
    slack = TOLERANCE * abs(right)
    match operator:
        case "<":
            return settled(left < right - slack)
        case "<=":
            return settled(left <= right + slack)
        case ">":
            return settled(left > right + slack)
    return settled(left >= right - slack)


def among(word: RowValues, *options: int) -> Mask:
    """The rows whose word is one of these."""
    if not isinstance(word, np.ndarray):
        return word in options
    return settled(reduce(np.logical_or, (word == option for option in options)))


def _of_arrays(function: Function) -> Callable[..., RowValues]:
    elementwise: Callable[..., RowValues] = getattr(np, function.numpy)
    if function.takes_several:
        return lambda *values: reduce(elementwise, values)
    if adjust := function.adjust:
        return lambda value: elementwise(adjust(value))
    return elementwise


# All that generated array code can see.
RUNTIME: dict[str, object] = {
    "__builtins__": {},
    "among": among,
    "compare": compare,
    "opposite": opposite,
    "divide": np.divide,
    "power": np.power,
    "square": np.square,
    **{f"f_{name}": _of_arrays(function) for name, function in FUNCTIONS.items()},
}
