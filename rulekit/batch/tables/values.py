"""Columns of cells, read as words or numbers. Plain numbers are read at once, and all others by `rulekit.reading`."""

import re
from dataclasses import dataclass
from string import whitespace
from unicodedata import normalize

import numpy as np
import polars as pl

from rulekit.batch.arrays import Floats
from rulekit.batch.tables.marks import TableMarks
from rulekit.errors import InputError, quoted
from rulekit.reading.files import plain
from rulekit.reading.marks import thousands_note
from rulekit.reading.quantities import MAX_MAGNITUDE, parse_quantity, split_quantity
from rulekit.reading.units import LENGTH, Unit, describe, parse_unit
from rulekit.texts import NO_TEXT, Text, _

GROUPED = r"^[-+]?[1-9]\d{0,2}[%s]\d{3}(?:[ A-Za-z].*)?$"
_LONGEST_ROUND = 20_000  # cells; a longer one is not looked for
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d{1,2}([-/])\d{1,2}\1\d{2,4}\b")


def words(column: pl.Series) -> pl.Series:
    """Trimmed text, with null for a blank. Member 12.0 of a column of numbers is member 12."""
    if column.dtype.is_float():
        return column.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    if column.dtype != pl.String:
        return column.cast(pl.String)
    if is_constant(column):
        return words(column[:1]).new_from_index(0, len(column))
    joined = column.str.join("\0").item()
    if not joined.isascii():
        column = column.replace({text: normalize("NFC", plain(text)) for text in column.unique().drop_nulls()})
    elif not any(space in joined for space in whitespace):
        return column.replace("", None)
    return column.str.strip_chars().replace("", None)


def is_constant(column: pl.Series) -> bool:
    """The same cell many times, as a code or a steel often is. It need be read only once."""
    return len(column) > 1 and column[0] == column[-1] and column.eq_missing(column[:1]).all()


def distinct(column: pl.Series) -> pl.Series:
    """Each value once, in order.

    Most columns go round the same few values, as the combinations do for each member. Comparing such a column with
    itself one round later is much quicker than hashing all its cells.
    """
    if len(column) > 1:
        recurrences = column.slice(1, _LONGEST_ROUND).eq_missing(column[:1]).arg_true()
        if len(recurrences):
            period = recurrences[0] + 1
            if column[period:].equals(column[:-period]):
                column = column[:period]
    return column.unique(maintain_order=True)


def header_unit(text: str | None, name: str, like: Unit) -> Unit | None:
    """The unit of a column's bare numbers, if they can have one."""
    if not text:
        return None if like.dimension else parse_unit("")
    unit = parse_unit(text, like.dimension)
    if unit.dimension != like.dimension:
        wanted, found = describe(like.dimension), describe(unit.dimension)
        raise InputError(
            _(
                "{name} is {wanted}, but its unit {text} is {found}.",
                name=name,
                wanted=wanted,
                text=quoted(text),
                found=found,
            )
        )
    return unit


@dataclass(frozen=True)
class NumberReader:
    """Reads the cells of one column as a quantity with the dimension of the unit `like`."""

    name: str
    like: Unit
    unit: Unit | None  # of the header
    marks: TableMarks
    is_unsigned: bool = False  # its header says which way it acts

    def column(self, cells: pl.Series) -> Floats:
        """Values in base units: NaN for a blank, and infinity for what cannot be read."""
        if self.unit is None:
            values = np.full(len(cells), np.nan)
        else:
            with np.errstate(over="ignore"):
                values = self._plain(cells).to_numpy() * float(self.unit.factor)
        limit = float(MAX_MAGNITUDE)
        if not -limit <= values.min(initial=0) <= values.max(initial=0) <= limit:
            good = np.abs(values) <= limit
            rest = words(cells.filter(pl.Series(~good)))
            known = {text: self._or_infinity(text) for text in rest.unique().drop_nulls()}
            values[~good] = rest.replace_strict(known, default=None, return_dtype=pl.Float64) if known else np.nan
        if self.is_unsigned:
            values[values < 0] = np.inf
        return values

    @property
    def _may_be_tiny(self) -> bool:
        """Lengths in a small unit, where 4.000 must get the question that it gets in a member file."""
        is_length = self.like.dimension == LENGTH and not self.marks.allows_tiny
        return is_length and self.unit is not None and self.unit.factor < self.like.factor

    def _plain(self, cells: pl.Series) -> pl.Series:
        """The cells that are plainly numbers, in the header's unit. The others are null, and go to `cell`."""
        if cells.dtype != pl.String:
            return cells.cast(pl.Float64)
        if self._may_be_tiny:
            cells = cells.set(cells.str.strip_chars().str.contains(GROUPED % ".,").fill_null(False), None)
        if self.marks.point != "decimal":
            cells = cells.set(cells.str.contains(GROUPED % ".").fill_null(False), None)
        if self.marks.comma == "decimal":
            cells = cells.str.replace(",", ".", literal=True)
        numbers = cells.cast(pl.Float64, strict=False)
        if numbers.null_count() > cells.null_count() and self.marks.point == "decimal":
            return cells.str.strip_chars().cast(pl.Float64, strict=False)
        return numbers

    def _or_infinity(self, text: str) -> float:
        try:
            return self.cell(text)
        except InputError:
            return np.inf

    def cell(self, text: str) -> float:
        """One cell in base units, or an InputError."""
        if _DATE.match(text):
            raise InputError(
                _(
                    "{name}: {text} is a date. A spreadsheet may have made it from a number such as 3.5.",
                    name=self.name,
                    text=quoted(text),
                )
            )
        for mark, meaning in ((",", self.marks.comma), (".", self.marks.point)):
            if re.match(GROUPED % mark, text) and not re.search(r"\d[eE][-+]?\d", text):
                if meaning == "unsure":
                    raise InputError(
                        _(
                            "{name}: {text} is ambiguous: its mark may be for decimals or for thousands. Give "
                            "--decimal comma or --decimal point.",
                            name=self.name,
                            text=quoted(text),
                        )
                    )
                text = text.replace(mark, "." if meaning == "decimal" else "", 1)
                break
        try:
            is_bare = not split_quantity(text)[1]
        except InputError:
            is_bare = False
        text = f"{text} {self.unit.text}" if is_bare and self.unit else text
        value = parse_quantity(text, self.name, self.like)
        if not self.marks.allows_tiny:
            thousands_note(self.name, text, self.like)  # which refuses a length that nobody means
        return value

    def fault(self, cells: pl.Series, position: int) -> Text:
        """Why a cell has no value."""
        text = words(cells[position : position + 1])[0]
        if text is None:
            return _("{name} is blank. Write 0 if it is zero.", name=self.name)
        try:
            value = self.cell(text)
        except InputError as error:
            return error.text
        if self.is_unsigned and value < 0:
            return _(
                "The header says which way the force acts, so {text} is ambiguous. Call it {name}.",
                text=quoted(text),
                name=self.name,
            )
        return NO_TEXT
