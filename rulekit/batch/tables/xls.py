"""Workbooks in the .xls format.

fastexcel reads an error, a merged cell and a formula without a result as blanks, and a blank brings in a default.
So their records are looked for in the file's bytes. That does not tell their sheet, so they count on every sheet.
"""

import re
import struct
from collections.abc import Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import polars as pl

from rulekit.batch.tables.damage import reporting_damage
from rulekit.batch.tables.sheets import HEAD_ROWS, Cells, Line, StoredNumber, TableSheet
from rulekit.batch.tables.values import GROUPED
from rulekit.errors import InputError, Place
from rulekit.texts import Text, _

if TYPE_CHECKING:
    from fastexcel import ExcelReader

SIGNATURE = b"\xd0\xcf\x11\xe0"
# A record is its type and its length, then the cell's row, column and format, then the value.
_ERROR_CODE = rb"[\x00\x07\x0f\x17\x1d\x24\x2a]"
_ERROR_CELL = re.compile(rb"(?s)\x05\x02\x08\x00.{3}\x00..%b\x01" % _ERROR_CODE)
_FORMULA_WITH_ERROR = re.compile(rb"(?s)\x06\x00.{5}\x00..\x02\x00%b\x00{3}\xff\xff" % _ERROR_CODE)
_FORMULA_WITHOUT_RESULT = re.compile(rb"(?s)\x06\x00..(.{3}\x00)..\x03\x00{5}\xff\xff")
_MERGED_RANGES = re.compile(rb"(?s)\xe5\x00(?=(....))")
_IN_DOUBT = _(
    "A blank cell may be merged, or hold a formula without a result, which an .xls file does not make plain. Save the "
    "workbook as .xlsx."
)


def sheets(path: str) -> list[TableSheet]:
    """Every table of the file, as a sheet."""
    import fastexcel

    guard = partial(reporting_damage, path, fastexcel.FastExcelError)
    with guard():
        data = Path(path).read_bytes()
        _refuse_errors(data, path)
        book = fastexcel.read_excel(data)

    def sheet(name: str) -> TableSheet:
        with guard():
            frame, is_number, first_column = _read(book, name)

        @cache
        def cells() -> Cells:
            lines = np.arange(frame.height) + 1
            stored = {}
            for position, (column, numbers) in enumerate(zip(frame, is_number, strict=True)):
                stored[position] = lines[(numbers & column.str.contains(GROUPED % ".")).fill_null(False)].tolist()
            return Cells(frame, lines, unreadable=_doubtful_blanks(data, frame, first_column), stored_numbers=stored)

        def blocks(skipped: int, _header: list[str]) -> Iterator[Cells]:
            yield cells().where(cells().lines > skipped)

        def texts(_numeric: Sequence[int]) -> Iterator[pl.Series]:
            return iter(frame)

        head = []
        for number, row in enumerate(frame.head(HEAD_ROWS).rows()):
            pairs = zip(row, is_number.row(number), strict=True)
            head.append(Line(number + 1, [StoredNumber(cell) if stored else cell or "" for cell, stored in pairs]))
        return TableSheet(f"{path}[{name}]", head, blocks, texts, name)

    return [sheet(name) for name in book.sheet_names]


def _read(book: "ExcelReader", name: str) -> tuple[pl.DataFrame, pl.DataFrame, int]:
    """Every cell as text, whether it is a number, and the first column that holds anything."""
    load = partial(book.load_sheet, name, header_row=None, skip_rows=0)
    as_text = load(dtypes="string")
    columns = []
    for text, number in zip(as_text.to_polars(), load(dtypes="float").to_polars(), strict=True):
        is_rounded = (text.cast(pl.Float64, strict=False) != number).fill_null(False)  # the text has nine decimals
        columns.append(number.cast(pl.String).zip_with(is_rounded, text).alias(text.name))
    is_number = load(dtypes="boolean").to_polars().select(pl.all().is_not_null())  # no text has a truth value
    first_column = min((column.absolute_index for column in as_text.selected_columns), default=0)
    return pl.DataFrame(columns), is_number, first_column


def _refuse_errors(data: bytes, path: str) -> None:
    if _ERROR_CELL.search(data) or _FORMULA_WITH_ERROR.search(data):
        raise InputError(
            _(
                "A cell holds an error such as #REF!, which in an .xls file would be read as a blank. Mend it, or "
                "save the workbook as .xlsx."
            ),
            Place(path),
        )


def _doubtful_blanks(data: bytes, frame: pl.DataFrame, first_column: int) -> dict[int, dict[int, Text]]:
    ranges = list(_merged_ranges(data))
    for match in _FORMULA_WITHOUT_RESULT.finditer(data):
        row, column = struct.unpack("<HH", match[1])
        ranges.append((row, row, column, column))
    is_blank = frame.select(pl.all().fill_null("") == "").to_numpy()
    found: dict[int, dict[int, Text]] = {}
    for top, bottom, left, right in ranges:
        start, stop = max(left - first_column, 0), max(right - first_column + 1, 0)
        for row, column in np.argwhere(is_blank[top : bottom + 1, start:stop]).tolist():
            found.setdefault(start + column, {})[top + row + 1] = _IN_DOUBT
    return found


def _merged_ranges(data: bytes) -> Iterator[tuple[int, ...]]:
    """The first and last row and the first and last column of each, from 0."""
    for match in _MERGED_RANGES.finditer(data):
        length, count = struct.unpack("<HH", match[1])
        body = data[match.end() + 4 : match.end() + 2 + length]
        if count and len(body) == 8 * count:
            for top, bottom, left, right in struct.iter_unpack("<4H", body):
                if top <= bottom and left <= right < 256:
                    yield top, bottom, left, right
