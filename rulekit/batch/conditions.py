"""A layout's conditions, tried on one file: on a column, on the combination's name, or on what another sheet says."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from rulekit.batch.arrays import Mask
from rulekit.batch.headers import Header, candidates
from rulekit.batch.layouts import Condition, Setting, folded
from rulekit.batch.tables.sheets import Cells, TableSheet
from rulekit.batch.tables.values import distinct, words


@dataclass(frozen=True)
class RowSelector:
    """The rows of one table that meet a condition."""

    condition: Condition
    position: int | None = None  # the column that is tested; None is the combination
    names: frozenset[str] | None = None  # the combinations that meet it, where another sheet tells

    def rows(self, cells: Cells, combination: pl.Series) -> Mask:
        if self.condition.setting:  # it holds for the whole file, or there would be no selector
            return combination.is_not_null().to_numpy()
        column = combination if self.position is None else words(cells[self.position])
        if self.names is None:
            meeting = [cell for cell in distinct(column).drop_nulls() if self.condition.holds(cell)]
        else:
            meeting = list(self.names)
        return is_among(column, meeting)


def is_among(column: pl.Series, values: list[str]) -> Mask:
    if not values:
        return np.zeros(len(column), bool)
    return column.is_in(values).fill_null(False).to_numpy()


def selectors(condition: Condition, header: Header, sheets: Sequence[TableSheet]) -> Iterator[RowSelector]:
    """None if the file lacks the column or the sheet that the condition is about."""
    if condition.setting:
        if is_set(condition, sheets):
            yield RowSelector(condition)
    elif condition.column is None:
        yield RowSelector(condition)
    elif condition.key is None:
        position = header.column(condition.column)
        if position is not None:
            yield RowSelector(condition, position)
    else:
        for sheet in sheets:
            if sheet.name.lower() == condition.sheet.lower():
                yield from _from_another_sheet(condition, sheet)


def _from_another_sheet(condition: Condition, sheet: TableSheet) -> Iterator[RowSelector]:
    assert condition.key and condition.column
    headers = candidates(sheet, {"member": condition.key, "kind": condition.column})
    header = next((each for each in headers if not each.absent), None)
    if header is None:
        return
    for block in sheet.blocks(header.last_line, header.cells):
        cells = block.read()
        pairs = zip(words(cells[header.roles["member"]]), words(cells[header.roles["kind"]]), strict=True)
        names = frozenset(name for name, kind in pairs if name and kind and condition.holds(kind))
        yield RowSelector(condition, names=names)


def is_set(condition: Condition, sheets: Sequence[TableSheet]) -> bool:
    """Whether the file has a setting whose value meets the condition."""
    assert condition.setting
    return any(condition.holds(value) for value in setting_values(condition.setting, sheets))


def setting_values(setting: Setting, sheets: Sequence[TableSheet]) -> Iterator[str]:
    """The cells that may hold its value: under its name, with or without a row of units between, or beside it."""
    for sheet in sheets:
        if not setting.sheet.fullmatch(sheet.name):
            continue
        rows = [line.cells for line in sheet.head]
        for index, row in enumerate(rows):
            for column, cell in enumerate(row):
                if setting.name.fullmatch(folded(cell)):
                    below = [each[column] for each in rows[index + 1 : index + 3] if column < len(each)]
                    yield from (value.strip() for value in below + row[column + 1 : column + 2] if value.strip())
