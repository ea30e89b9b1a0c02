"""Finding a table's header, its layout and its units."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import polars as pl

from rulekit.batch.arrays import Booleans
from rulekit.batch.layouts import FORCES, MEASURED, ColumnHeading, folded
from rulekit.batch.tables.marks import TableMarks, marks_of
from rulekit.batch.tables.sheets import Cells, Line, TableSheet
from rulekit.batch.tables.values import words
from rulekit.errors import InputError, Place
from rulekit.reading.files import plain
from rulekit.reading.units import parse_unit
from rulekit.texts import _

TITLE_ROWS = 50
_STARTS_A_NUMBER = r"^[-+.,]*\d"
_BRACKETED = re.compile(r"(.*?) ?[\[(]([^\])]*)[\])]")


class Title(NamedTuple):
    """One cell of a header."""

    name: str
    unit: str

    @staticmethod
    def of(cell: str) -> "Title":
        text = " ".join(plain(cell[:200]).split())
        match = _BRACKETED.fullmatch(text)
        return Title(match[1], match[2].strip()) if match else Title(text, "")

    def split(self) -> "Title":
        """As read when the unit has no brackets: Fx kip."""
        name, __, unit = self.name.rpartition(" ")
        return Title(name, unit) if name and not self.unit and _is_unit(unit) else self


def _is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).dimension)
    except InputError:
        return False


@dataclass(frozen=True)
class Header:
    """The row that names the columns of a table, matched to the headings of a layout."""

    label: str
    line: int
    cells: list[str]
    titles: list[Title]
    roles: Mapping[str, int]  # the column of each of the layout's headings that is there
    absent: list[str]  # required headings that are not
    units: list[str]  # the row of units under it, if there is one
    units_line: int = 0

    @property
    def place(self) -> Place:
        return Place(self.label, self.line)

    @property
    def last_line(self) -> int:
        return self.units_line or self.line

    @property
    def names_written(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    def other_columns(self, ignored: Sequence[str]) -> list[int]:
        """Those that have a name but no role in the layout, and that the user has not left out."""
        skipped = {"", *(folded(Title.of(name).name).lower() for name in ignored)}
        others = (position for position in range(len(self.titles)) if position not in self.roles.values())
        return [position for position in others if folded(self.titles[position].name).lower() not in skipped]

    def column(self, heading: ColumnHeading) -> int | None:
        """The first column under this heading."""
        positions = _matching(self.titles, heading)
        return positions[0] if positions else None

    def marks(
        self, sheet: TableSheet, numeric: Sequence[int], decimal: str | None, writer_uses_commas: bool = False
    ) -> TableMarks:
        """What the comma and the point mean in the columns `numeric`."""
        names = [position for role, position in self.roles.items() if role not in MEASURED]
        return marks_of(sheet, self.last_line, numeric, names, decimal, writer_uses_commas)

    def data_rows(self, cells: Cells, suspects: Booleans) -> Booleans:
        """A mask without the empty rows, and without the header where a new page repeats it."""
        keep = np.ones(len(cells.lines), bool)
        if not suspects.any():
            return keep
        suspect_rows = np.flatnonzero(suspects)
        texts = pl.DataFrame([words(column).fill_null("") for column in cells.frame[suspect_rows]])
        for not_data in ([""] * len(self.cells), self.cells, self.units):
            if not_data:
                same = [pl.nth(index) == plain(cell).strip() for index, cell in enumerate(not_data[: texts.width])]
                keep[suspect_rows[texts.select(pl.all_horizontal(same)).to_series().to_numpy()]] = False
        other_headers = suspect_rows[self._looks_like_a_header(texts) & keep[suspect_rows]]
        if len(other_headers):
            raise InputError(
                _("Another table starts here, with other columns or units. Put each on a sheet of its own."),
                Place(self.label, int(cells.lines[other_headers[0]])),
            )
        return keep

    def _looks_like_a_header(self, texts: pl.DataFrame) -> Booleans:
        """The rows that have the heading in place of a member, or a unit in place of a number."""
        position = self.roles["member"]
        members = texts.to_series(position)
        found = members == self.cells[position].strip()
        is_unnamed = members == (self.units[position].strip() if self.units else "")
        for title, column in zip(self.titles, texts, strict=False):
            if title.unit:
                cells = column.filter(is_unnamed)
                not_numbers = cells.filter(~cells.str.contains(_STARTS_A_NUMBER)).unique()
                found |= is_unnamed & column.is_in([text for text in not_numbers if _is_unit(text.strip("[]()"))])
        return found.to_numpy()


def _matching(titles: list[Title], heading: ColumnHeading) -> list[int]:
    return [position for position, title in enumerate(titles) if heading.pattern.fullmatch(folded(title.name))]


def candidates(sheet: TableSheet, headings: Mapping[str, ColumnHeading]) -> Iterator[Header]:
    """Each of the first rows that has some of the headings."""
    keys = [headings[role].pattern for role in ("member", "combination") if role in headings]
    for index, line in enumerate(sheet.head[:TITLE_ROWS]):
        text = folded("".join(line.cells)[:2000])
        if not any(key.search(text) for key in keys):
            continue
        titles = [Title.of(cell) for cell in line.cells]
        for position, title in enumerate(titles):
            bare = folded(title.name.rpartition(" ")[0])
            if bare and any(headings[role].pattern.fullmatch(bare) for role in MEASURED if role in headings):
                titles[position] = title.split()
        matches = {role: _matching(titles, heading) for role, heading in headings.items()}
        found = {role: positions for role, positions in matches.items() if positions}
        if not found:
            continue
        absent = [heading.label for role, heading in headings.items() if role not in found and not heading.optional]
        roles = {role: positions[0] for role, positions in found.items()}
        header = Header(sheet.label, line.number, line.cells, titles, roles, absent, units=[])
        if absent:
            yield header
        else:
            yield _completed(header, found, sheet.head[index + 1 :])


def first_whole_header(sheet: TableSheet, headings: Mapping[str, ColumnHeading]) -> Header | None:
    """The first row that has all the required headings."""
    for header in candidates(sheet, headings):
        if not header.absent:
            return header
    return None


def _completed(header: Header, found: Mapping[str, list[int]], below: list[Line]) -> Header:
    """The header with its row of units, and with one column for each role where several have its heading."""
    cells = header.cells
    titles = header.titles
    units: list[str] = []
    first = [plain(cell).strip() for cell in below[0].cells] if below else []
    first += [""] * (len(cells) - len(first))
    if _is_row_of_units(header, found, first):
        units = first[: len(cells)]
        bare = [unit.strip("[]()") for unit in units]
        _refuse_two_units(header, bare)
        titles = [Title(title.name, title.unit or unit) for title, unit in zip(titles, bare, strict=True)]
    data_lines = below[1:] if units else below
    rows = [line.cells for line in data_lines if any(line.cells)]
    if len(rows) > 1 and all(len(row) == len(cells) + 1 and not row[-1].strip() for row in rows):
        cells, titles = [*cells, ""], [*titles, Title("", "")]  # every row but the header ends in a separator

    def likelihood(role: str, position: int) -> tuple[bool, bool, int]:
        """Of columns of one name, the program's own has a unit and stands among its others."""
        beside = sum(abs(other - position) == 1 for name in found if name != role for other in found[name])
        is_shared = any(position in found[name] for name in found if name != role)
        return role in MEASURED and bool(titles[position].unit), not is_shared, beside

    roles = {role: max(at, key=lambda position: likelihood(role, position)) for role, at in found.items()}
    return replace(
        header, cells=cells, titles=titles, units=units, roles=roles, units_line=below[0].number if units else 0
    )


def _is_row_of_units(header: Header, found: Mapping[str, list[int]], row: list[str]) -> bool:
    if not any(row) or row[header.roles["member"]].lower() not in ("", "text", "-"):
        return False
    if not any(re.match(_STARTS_A_NUMBER, cell) for cell in row):
        return True
    # The user's own columns may hold anything in that row, so the program's columns decide.
    forces = [positions for role, positions in found.items() if role in FORCES]
    return bool(forces) and all(any(_is_unit(row[at].strip("[]()")) for at in positions) for positions in forces)


def _refuse_two_units(header: Header, units: Sequence[str]) -> None:
    for (name, above), under in zip(header.titles, units, strict=True):
        if _is_unit(above) and _is_unit(under) and parse_unit(above).factor != parse_unit(under).factor:
            raise InputError(
                _(
                    "The column {name} has two units, {above} and {under}. Keep one.",
                    name=name,
                    above=above,
                    under=under,
                ),
                header.place,
            )
