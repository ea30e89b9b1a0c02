"""Inputs in a frame: numbers in base units, or text. From there they go to the array code or to a single check."""

import math
import re
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np
import polars as pl

from rulekit.batch.arrays import Booleans, Floats, Integers
from rulekit.batch.findings import is_input
from rulekit.batch.headers import Header
from rulekit.batch.tables.marks import TableMarks
from rulekit.batch.tables.sheets import Cells
from rulekit.batch.tables.values import GROUPED, NumberReader, distinct, header_unit, words
from rulekit.errors import InputError, Place
from rulekit.packs.model import Pack, Rule
from rulekit.reading import nodes
from rulekit.reading.units import Unit
from rulekit.texts import Text, _
from rulekit.vector.columns import Choices, Column, Numbers

Fault = tuple[Booleans, Callable[[int], Text]]  # a mask of bad rows, and what to say of each
RowCells = Mapping[str, Any]  # a row as polars gives it: the type of a cell follows its column
NO_HEADER = _("The row has a value in a column without a header.")


def always(text: Text) -> Callable[[int], Text]:
    """The same complaint for every row."""
    return lambda __: text


def blank_texts(count: int) -> pl.Series:
    """A column of text with nothing in it."""
    return pl.Series(dtype=pl.String).extend_constant(None, count)


def nan_as_null(column: pl.Series) -> pl.Series:
    """A column in which every blank is null. Columns of numbers have NaN for theirs."""
    return column.fill_nan(None) if column.dtype.is_float() else column


def is_number(rule: Rule) -> bool:
    return rule.kind in ("number", "integer")


def number_reader(
    header: Header, name: str, unit: str, like: Unit, marks: TableMarks, is_unsigned: bool = False
) -> NumberReader:
    """The reader of a column whose header has this unit. A wrong unit is reported at the header."""
    try:
        return NumberReader(name, like, header_unit(unit, name, like), marks, is_unsigned)
    except InputError as error:
        raise InputError(error.text, header.place) from None


def read_numbers(reader: NumberReader, cells: pl.Series, required: bool, faults: list[Fault]) -> Floats:
    """The values in base units. Adds to `faults` the unreadable cells, and the blank ones if `required`."""
    values = reader.column(cells)
    is_bad = ~np.isfinite(values) if required else np.isinf(values)
    faults.append((is_bad, lambda row: reader.fault(cells, row)))
    return values


def shape_faults(header: Header, cells: Cells, own: bool) -> list[Fault]:
    """Rows that do not fit under the header."""
    faults: list[Fault] = [(cells.is_malformed, lambda row: cells.malformed[cells.lines[row]])]
    unnamed = [position for position, title in enumerate(header.titles) if not title.name]
    # Beside an export the user may jot a few things, but as many values as a row has are more rows of forces.
    too_many = 1 if own else len(header.roles)
    if len(unnamed) >= too_many:
        filled = sum(words(cells[position]).is_not_null().to_numpy().astype(int) for position in unnamed)
        faults.append((np.asarray(filled) >= too_many, always(NO_HEADER)))
    return faults


def first_fault(faults: list[Fault], row: int) -> Text:
    """What is wrong with a row that is known to be bad."""
    return next(say(row) for mask, say in faults if mask[row])


def any_fault(faults: list[Fault]) -> Booleans:
    """The rows that have any of the faults."""
    return reduce(np.logical_or, [mask for mask, __ in faults])


def positions_in(column: pl.Series, names: pl.Series) -> Integers:
    """Where each cell is among distinct names, or -1."""
    if not len(names):
        return np.full(len(column), -1)
    if len(column) >= len(names) and column[0] == names[0] and column[-1] == names[-1]:
        if column.equals(names):
            return np.arange(len(names))
        runs = column.rle().struct
        if runs.field("value").equals(names):  # in their order, which spares hashing them
            return np.repeat(np.arange(len(names)), runs.field("len").to_numpy())
    if not len(column):
        return np.zeros(0, np.int64)
    return column.cast(pl.Enum(names), strict=False).to_physical().cast(pl.Int64).fill_null(-1).to_numpy(writable=True)


def rows_at(frame: pl.DataFrame, positions: Integers) -> pl.DataFrame:
    """Where they are all its rows in their order, the frame is not copied."""
    return frame if np.array_equal(positions, np.arange(frame.height)) else frame[positions]


def engine_columns(frame: pl.DataFrame) -> dict[str, Column]:
    """A frame's inputs, as the array code takes them."""
    found: dict[str, Column] = {}
    for column in frame:
        if not is_input(column.name):
            continue
        if column.dtype == pl.String:
            texts = distinct(column).drop_nulls()
            found[column.name] = Choices(positions_in(column, texts), [_or_text(text) for text in texts])
        else:
            found[column.name] = Numbers(column.to_numpy())
    return found


def _or_text(text: str) -> nodes.Node | str:
    """A cell that cannot be parsed stays text, so that the check of its row reports it."""
    try:
        return structured(text, Place(""))
    except InputError:
        return text


def structured(text: str, place: Place) -> nodes.Node:
    """A cell may hold what a member file would: {shape: welded_I, h: 600 mm}, or a list."""
    if not text.startswith(("{", "[")):
        return nodes.scalar(text, place)
    try:
        return _placed(nodes.read_documents(text, place.file)[0], place)
    except InputError as error:
        raise InputError(error.text, place) from None


def _placed(node: nodes.Node, place: Place) -> nodes.Node:
    """The node, with all its parts placed at the line of the table."""
    node.place = place
    if isinstance(node, str):
        return node
    parts = [*node, *node.values()] if isinstance(node, dict) else node
    for part in parts:
        _placed(part, place)
    return node


def typed_inputs(
    pack: Pack, row: Mapping[str, float | str | None], units: Mapping[str, Unit], place: Place
) -> dict[str, nodes.Node]:
    """A row as the inputs of a member file, each of which knows its line."""
    inputs = {}
    for name, value in row.items():
        if not is_input(name) or value is None:
            continue
        if isinstance(value, str):
            inputs[name] = structured(value, place)
        elif not math.isnan(value):
            unit = units.get(name) or pack.rules[name].unit
            number = value / float(unit.factor) + 0  # which turns -0 into 0
            digits = f"{number:.15g}"
            if re.match(GROUPED % ".", digits):  # the table has settled what its point means
                digits += "0"
            inputs[name] = structured(f"{digits} {unit.text}".strip(), place)
    return inputs
