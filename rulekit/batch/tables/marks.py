"""What the comma of 1,130 and the point of 1.130 mean in a table."""

import re
from collections.abc import Collection, Iterable, Sequence
from typing import Literal, NamedTuple

import polars as pl

from rulekit.batch.tables.sheets import Line, StoredNumber, TableSheet
from rulekit.reading.files import plain

Meaning = Literal["decimal", "thousands", "unsure"]

# A comma that cannot be for thousands: 42,14 or 0,125 or 1234,567 or 1.234,567.
_DECIMAL_COMMA = r"(?:\d,(?:\d{1,2}|\d{4,})|(?:\b0|\d{4}|\d[. ]\d{3}),\d{3})"
_COMMA_IN_TEXT = _DECIMAL_COMMA + r"(?:\D|$)"  # as in CHS 114,3x6,3
_COMMA_IN_NUMBER = r"^[\s\"]*[-+−]?[\d. ]*" + _DECIMAL_COMMA + r"(?:[eE][-+]?\d+)?(?: ?[^\d\s,+]+\d?)?[\s\"]*$"
_THOUSANDS_POINTS = re.compile(r"[-+]?[1-9]\d{0,2}(\.\d{3}){2,}( .*)?")


class TableMarks(NamedTuple):
    """What each mark means before exactly three digits. A cell whose mark is `unsure` is refused."""

    comma: Meaning = "unsure"
    point: Meaning = "decimal"
    allows_tiny: bool = False  # 4.000 mm may be 4 mm: the user has named the mark, or it is a station


def marks_of(
    sheet: TableSheet,
    skipped: int,
    numeric: Sequence[int],
    names: Collection[int],
    decimal: str | None,
    writer_uses_commas: bool = False,
) -> TableMarks:
    """From the user's word, or else from the numbers that can be read in one way only, such as 42,14.

    Only the columns that are read as numbers can prove what a mark means, but any cell can put it in doubt.
    `names` are the columns of members and combinations, where 1.2 is no number.
    `writer_uses_commas` is what the same writer's table of members shows.
    """
    if decimal == "comma":
        return TableMarks("decimal", "thousands", allows_tiny=True)
    if decimal == "point":
        return TableMarks("thousands", "decimal", allows_tiny=True)
    lines = [line for line in sheet.head if line.number > skipped]
    numbers = _written_cells(lines, set(numeric).difference(names))
    has_comma = _shows_decimal(",", numbers)
    has_point = _shows_decimal(".", numbers)
    comma: Meaning = "unsure"
    if has_comma and not has_point:
        width = max(len(line.cells) for line in lines)
        others = _written_cells(lines, set(range(width)).difference(numeric, names))
        if not _shows_decimal(".", others):
            comma = "decimal"
    point_is_in_doubt = (
        has_comma
        or (sheet.separator == ";" and not has_point)
        or (writer_uses_commas and sheet.separator != "," and not has_point)
        or any(_THOUSANDS_POINTS.fullmatch(cell.strip()) for cell in numbers)
        or _any_matches(sheet.texts(numeric), _COMMA_IN_NUMBER if has_point else _COMMA_IN_TEXT)
    )
    return TableMarks(comma, "unsure" if point_is_in_doubt else "decimal")


def _written_cells(lines: Sequence[Line], columns: Iterable[int]) -> list[str]:
    """The cells of these columns that somebody wrote as text."""
    found = []
    for column in columns:
        cells = [line.cells[column] for line in lines if column < len(line.cells)]
        found += [cell for cell in cells if not isinstance(cell, StoredNumber)]
    return found


def _shows_decimal(mark: str, cells: list[str]) -> bool:
    could_be_thousands = rf"[1-9]\d{{0,2}}[{mark}]\d{{3}}(?![\deE])"
    number = rf"(?m)^ *[-+]?(?!{could_be_thousands})[\d ,.]*[{mark}]\d+(?![\d,.])"
    return re.search(number, plain("\n".join(cells))) is not None


def _any_matches(columns: Iterable[pl.Series], pattern: str) -> bool:
    return any(column.str.contains(pattern).any() for column in columns)
