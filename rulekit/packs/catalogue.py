"""Catalogues of sections and materials: CSV tables, and the many ways in which their names are spelt."""

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from rulekit.errors import InputError, Place, quoted
from rulekit.packs.row_names import SizedName, compared, for_spellings, is_just_below, is_rounding_of, sized
from rulekit.reading.quantities import split_quantity
from rulekit.texts import NO_TEXT, Text, WrittenText, _

_LONGEST_NAME = 100


@dataclass(frozen=True)
class Row:
    """One section or material, with its cells as text."""

    name: str
    family: str
    source: Text
    place: Place
    cells: Mapping[str, str]  # column: value with its unit


@dataclass(frozen=True)
class Table:
    """Its lines stay text until a row is asked for, which keeps loading quick."""

    file: str
    family: str
    source: Text
    every_row: Mapping[str, str]
    columns: tuple[tuple[str, str], ...]  # name and unit
    lines: tuple[str, ...]
    rounding: Fraction | None = None  # how far a typed figure may be from a name's. None: names match only as text

    def row(self, line: int) -> Row:
        """The row on a line of the file, counted from 1. Blank cells are left out."""
        values = next(csv.reader([self.lines[line - 1]]))
        cells = {}
        for (column, unit), value in zip(self.columns, values, strict=True):
            if value.strip():
                cells[column] = f"{value.strip()} {unit}".strip()
        name = cells.pop("name")
        cells.pop("also", None)
        return Row(name, self.family, self.source, Place(self.file, line), {**self.every_row, **cells})


@dataclass(frozen=True)
class Spelling:
    """Another way of writing names: a regular expression, and what it `means` or what to `ask` about it."""

    match: str
    means: str
    ask: Text
    anywhere: bool = False  # it rewrites each part of a name that matches, and not only a whole name

    def rewrite(self, key: str, asked_about: Text) -> str:
        """The name as this spelling has it. Raises InputError if the spelling is a question."""
        find = re.search if self.anywhere else re.fullmatch
        found = find(self.match, key)
        if not found:
            return key
        if self.ask.en:
            raise InputError(asked_about.then(self.ask))
        if self.anywhere:
            return compared(re.sub(self.match, self.means, key))
        return compared(found.expand(self.means))


@dataclass(frozen=True)
class BySize:
    """Rows of any size, whose cells are the numbers in their names."""

    match: str
    name: str
    family: str
    source: Text
    place: Place
    cells: Mapping[str, str]

    def row(self, key: str) -> Row | None:
        """The row for a name, if the name has this form."""
        match = re.fullmatch(self.match, key)
        if not match:
            return None
        cells = {column: _multiplied(match.expand(cell)) for column, cell in self.cells.items()}
        return Row(match.expand(self.name), self.family, self.source, self.place, cells)


def _multiplied(cell: str) -> str:
    """A cell may start with a factor, as in `0.9 * 5 mm`."""
    factor, times, quantity = cell.partition(" * ")
    if not times:
        return cell
    number, unit = split_quantity(quantity)
    multiplier, __ = split_quantity(factor)
    product = (multiplier * number).normalize()
    return f"{product:f} {unit}".strip()


@dataclass
class Catalogue:
    """The tables of all the layers under one name, such as `sections`."""

    tables: list[Table] = field(default_factory=list)
    spellings: list[Spelling] = field(default_factory=list)
    index: dict[str, tuple[int, int]] = field(default_factory=dict)  # name as compared: table and line
    by_size: list[BySize] = field(default_factory=list)
    hints: bool = True  # a smaller number in a name means a weaker row, so such a row may be suggested
    independent: set[str] = field(default_factory=set)  # columns that stay, whatever else is overridden
    companions: dict[str, tuple[str, ...]] = field(default_factory=dict)  # column: those that fall when it does
    largest_override: dict[str, float] = field(default_factory=dict)  # column: the most times its value in the row

    def rows(self) -> list[Row]:
        """Every row once, in the order of the tables."""
        return [self.tables[table].row(line) for table, line in sorted(set(self.index.values()))]

    def row(self, key: str) -> Row:
        """The row of a key of `index`."""
        table, line = self.index[key]
        return self.tables[table].row(line)

    def find(self, name: str, what: str) -> Row:
        """The row that `name` means. `what` is the input that it was given for."""
        key = compared(name[:_LONGEST_NAME])
        if key in self.index:
            return self.row(key)
        key = for_spellings(name[:_LONGEST_NAME])
        asked_about = WrittenText(f"{what} {quoted(name)}:")
        for spelling in self.spellings:
            if key not in self.index:
                key = spelling.rewrite(key, asked_about)
        if key in self.index:
            return self.row(key)
        row = self._rounded_row(key) or self._row_by_size(key)
        if row:
            return row
        cause = _("Unknown {what} {name}.", what=what, name=quoted(name))
        raise InputError(cause.then(self._hint(key)))

    @cached_property
    def _sizes(self) -> dict[str, dict[str, SizedName]]:
        """The names, grouped by their letters."""
        groups: dict[str, dict[str, SizedName]] = {}
        for key in self.index:
            name = sized(key)
            groups.setdefault(name.letters, {})[key] = name
        return groups

    def _alike(self, typed: SizedName) -> dict[str, SizedName]:
        """The names that differ from this one only in their numbers."""
        group = self._sizes.get(typed.letters, {})
        return {key: known for key, known in group.items() if len(known.figures) == len(typed.figures)}

    def _rounded_row(self, key: str) -> Row | None:
        """The one row whose name has the same numbers, written with other digits."""
        typed = sized(key)
        found = set()
        for known_key, known in self._alike(typed).items():
            table, line = self.index[known_key]
            allowed = self.tables[table].rounding
            if allowed is not None and is_rounding_of(typed, known, allowed):
                found.add((table, line))
        if len(found) != 1:
            return None
        table, line = found.pop()
        return self.tables[table].row(line)

    def _row_by_size(self, key: str) -> Row | None:
        for pattern in reversed(self.by_size):  # those of a later layer come first
            row = pattern.row(key)
            if row:
                return row
        return None

    def _hint(self, key: str) -> Text:
        """A hint is often taken without thought, so it never names a row that may be stronger than the one meant."""
        typed = sized(key)
        below = {known.figures: other for other, known in self._alike(typed).items() if is_just_below(known, typed)}
        # W12X260 is near W12X252, but it may be W12X26 with a stray key.
        has_stray_key = any(key[:position] + key[position + 1 :] in self.index for position in range(len(key)))
        if self.hints and below and not has_stray_key:
            name = self.row(below[max(below)]).name
            return _("Did you mean {name}?", name=name)
        families = ", ".join(dict.fromkeys(table.family for table in self.tables if table.family))
        if not families:
            return NO_TEXT
        return _("The catalogue has these families: {families}.", families=families)
