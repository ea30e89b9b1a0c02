"""Data frames, and plain columns or records."""

import json
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
import polars as pl

from rulekit.batch.tables import sheets
from rulekit.batch.tables.sheets import HEAD_ROWS, Cells, Line, StoredNumber, TableSheet
from rulekit.errors import InputError, Place
from rulekit.texts import _


def sheet_of(table: object, label: str) -> TableSheet:
    """A table in memory, as a sheet. `label` names it in messages."""
    named = list(_columns(table.collect() if isinstance(table, pl.LazyFrame) else table, label))
    columns = [_series(values).alias(str(position)) for position, (__, values) in enumerate(named)]
    if len({len(column) for column in columns}) > 1:
        raise InputError(_("The columns differ in length."), Place(label))
    frame = pl.DataFrame(columns)
    return sliced(label, [str(name) for name, __ in named], frame.height, frame.slice)


def sliced(label: str, header: list[str], height: int, part: Callable[[int, int], pl.DataFrame]) -> TableSheet:
    """A table whose header stands apart, as line 0. Its rows count from 1."""

    def blocks(skipped: int, _header: list[str]) -> Iterator[Cells]:
        for start in range(skipped, height, sheets.ROWS_IN_BLOCK):
            frame = pl.DataFrame([_series(column) for column in part(start, sheets.ROWS_IN_BLOCK)])
            end = start + frame.height
            yield Cells(frame, np.arange(start + 1, end + 1), progress=end / height)

    def texts(numeric: Sequence[int]) -> Iterator[pl.Series]:
        if all(first[column].dtype.is_numeric() for column in numeric):  # then no mark is in doubt
            return
        for block in blocks(0, header):
            yield from (column for column in block.frame if column.dtype == pl.String)

    first = [_series(column) for column in part(0, HEAD_ROWS)]
    rows = [Line(number, list(row)) for number, row in enumerate(zip(*map(_head_cells, first), strict=True), 1)]
    return TableSheet(label, [Line(0, header), *rows], blocks, texts)


def _head_cells(column: pl.Series) -> list[str]:
    cells = column.cast(pl.String).fill_null("").to_list()
    return list(map(StoredNumber, cells)) if column.dtype.is_numeric() else cells


def _columns(table: object, label: str) -> Iterable[tuple[object, Iterable[object]]]:
    if isinstance(table, pl.DataFrame):
        return zip(table.columns, table.get_columns(), strict=True)
    if isinstance(table, Mapping) and all(_is_column(values) for values in table.values()):
        return table.items()
    if hasattr(table, "reset_index"):  # pandas, which polars itself converts only with pyarrow
        frame: Any = table
        frame = frame.reset_index() if any(frame.index.names) else frame
        return ((name, _from_pandas(column)) for name, column in frame.items())
    if isinstance(table, list | tuple) and all(isinstance(record, Mapping) for record in table):
        names = dict.fromkeys(name for record in table for name in record)
        return ((name, [record.get(name) for record in table]) for name in names)
    raise InputError(
        _("Give a file, a polars or pandas frame, a dictionary of columns or a list of records."), Place(label)
    )


def _is_column(values: object) -> bool:
    return isinstance(values, Iterable) and not isinstance(values, str | Mapping)


def _from_pandas(column: Any) -> Iterable[object]:
    """pandas is no dependency, so its types cannot be named."""
    is_plain = isinstance(column.dtype, np.dtype) and column.dtype.kind in "fiub"
    values: Iterable[object] = column.to_numpy() if is_plain else column.to_numpy(object, na_value=None).tolist()
    return values


def _series(values: Iterable[object]) -> pl.Series:
    """A column of numbers, or else of text."""
    if isinstance(values, np.ndarray) and values.dtype.kind in "fiub" and values.ndim == 1:
        values = pl.Series(values)
    if isinstance(values, pl.Series):
        if values.dtype.is_numeric():
            return values
        if values.dtype in (pl.String, pl.Categorical, pl.Enum, pl.Boolean, pl.Null):
            return values.cast(pl.String)
        return pl.Series(values.name, [_text(cell) for cell in values.to_list()], pl.String)
    cells = list(values)
    kinds = set(map(type, cells)) - {type(None)}
    with suppress(TypeError, OverflowError):
        if kinds <= {str}:
            return pl.Series(cells, dtype=pl.String)
        if kinds <= {int, float}:
            return pl.Series(cells, dtype=pl.Float64 if float in kinds else pl.Int64)
    return pl.Series([_text(cell) for cell in cells], dtype=pl.String)


def _text(cell: object) -> str | None:
    if cell is None or (isinstance(cell, float) and math.isnan(cell)):
        return None
    return json.dumps(_filled(cell), default=str) if isinstance(cell, Mapping | list | tuple) else str(cell)


def _filled(cell: object) -> object:
    """A column of mappings gives each the keys of all. Those that it did not have are dropped again."""
    if isinstance(cell, Mapping):
        return {key: _filled(value) for key, value in cell.items() if value is not None}
    return [_filled(item) for item in cell] if isinstance(cell, list | tuple) else cell
