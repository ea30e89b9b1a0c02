"""Finding a table's header, its layout and its units."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from rulekit.batch.layouts import MEASURED, Heading, folded
from rulekit.batch.tables.sheets import Cells, Line, Sheet
from rulekit.batch.tables.marks import Marks, marks_of
from rulekit.batch.tables.values import words
from rulekit.errors import InputError, Place, Text, nearest, quoted
from rulekit.packs.model import Pack
from rulekit.reading.files import plain
from rulekit.reading.units import parse_unit

TITLE_ROWS = 50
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
        name, _, unit = self.name.rpartition(" ")
        return Title(name, unit) if name and not self.unit and _is_unit(unit) else self


def _is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).dimension)
    except InputError:
        return False


@dataclass(frozen=True)
class Header:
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

    def column(self, heading: Heading) -> int | None:
        return next(iter(_matching(self.titles, heading)), None)

    def marks(self, sheet: Sheet, numeric: Sequence[int], decimal: str | None) -> Marks:
        names = [position for role, position in self.roles.items() if role not in MEASURED]
        return marks_of(sheet, self.last_line, numeric, names, decimal)

    def data_rows(self, cells: Cells, suspects: Any) -> Any:
        """A mask without the empty rows, and without the header where a new page repeats it."""
        keep = np.ones(len(cells.lines), bool)
        if not suspects.any():
            return keep
        key, at = self.roles["member"], np.flatnonzero(suspects)
        part = pl.DataFrame([words(column).fill_null("") for column in cells.frame[at]])
        for row in filter(None, ([""] * len(self.cells), self.cells, self.units)):
            same = (pl.nth(n) == plain(cell).strip() for n, cell in enumerate(row[: part.width]))
            keep[at[part.select(pl.all_horizontal(same)).to_series().to_numpy()]] = False
        other = part.to_series(key) == self.cells[key].strip()
        if "axial" in self.roles and self.units:
            axial = part.to_series(self.roles["axial"])
            unnamed = axial.filter(part.to_series(key) == self.units[key].strip()).unique()
            other |= axial.is_in([text for text in unnamed if _is_unit(text)])
        if len(lines := cells.lines[at[other.to_numpy() & keep[at]]]):
            raise InputError(
                "Another table starts here, with other columns or units. Put each on a sheet of its own.",
                "Aquí empieza otra tabla, con otras columnas o unidades. Ponga cada una en su propia hoja.",
                Place(self.label, int(lines[0])),
            )
        return keep


def _matching(titles: list[Title], heading: Heading) -> list[int]:
    return [position for position, title in enumerate(titles) if heading.pattern.fullmatch(folded(title.name))]


def candidates(sheet: Sheet, headings: Mapping[str, Heading]) -> Iterator[Header]:
    """Each of the first rows that has some of the headings."""
    keys = [headings[role].pattern for role in ("member", "combination") if role in headings]
    for index, line in enumerate(sheet.head[:TITLE_ROWS]):
        text = folded("".join(line.cells)[:2000])
        if not any(key.search(text) for key in keys):
            continue
        titles = [Title.of(cell) for cell in line.cells]
        for position, title in enumerate(titles):
            bare = folded(title.name.rpartition(" ")[0])
            if any(headings[role].pattern.fullmatch(bare) for role in MEASURED if role in headings):
                titles[position] = title.split()
        found = {role: at for role, heading in headings.items() if (at := _matching(titles, heading))}
        absent = [heading.label for role, heading in headings.items() if role not in found and not heading.optional]
        header = Header(sheet.label, line.number, line.cells, titles, {r: at[0] for r, at in found.items()}, absent, [])
        if found:
            yield header if absent else _completed(header, found, sheet.head[index + 1 :])


def _completed(header: Header, found: Mapping[str, list[int]], below: list[Line]) -> Header:
    cells, titles, units = header.cells, header.titles, list[str]()
    first = [plain(cell).strip() for cell in below[0].cells] if below else []
    key = "".join(first[header.roles["member"] :][:1])
    if key.lower() in ("", "text", "-") and not any(re.match(r"[-+.,]*\d", cell) for cell in first):
        units = (first + [""] * len(cells))[: len(cells)] if any(first) else []
    if units:
        bare = [unit.strip("[]()") for unit in units]
        _refuse_two_units(header, bare)
        titles = [Title(title.name, title.unit or unit) for title, unit in zip(titles, bare, strict=True)]
    rows = [line.cells for line in below[bool(units) :] if any(line.cells)]
    if len(rows) > 1 and all(len(row) == len(cells) + 1 and not row[-1].strip() for row in rows):
        cells, titles = [*cells, ""], [*titles, Title("", "")]  # every row but the header ends in a separator

    def likelihood(role: str, position: int) -> tuple[bool, int]:
        """Of columns of one name, the program's own has a unit and stands among its others."""
        beside = sum(abs(other - position) == 1 for name in found if name != role for other in found[name])
        return role in MEASURED and bool(titles[position].unit), beside

    roles = {role: max(at, key=lambda position: likelihood(role, position)) for role, at in found.items()}
    return replace(header, cells=cells, titles=titles, units=units, roles=roles, units_line=below[0].number if units else 0)


def _refuse_two_units(header: Header, units: Sequence[str]) -> None:
    for (name, above), under in zip(header.titles, units, strict=True):
        if _is_unit(above) and _is_unit(under) and parse_unit(above).factor != parse_unit(under).factor:
            raise InputError(
                f"The column {name} has two units, {above} and {under}. Keep one.",
                f"La columna {name} tiene dos unidades, {above} y {under}. Deje solo una.",
                header.place,
            )


def input_columns(
    header: Header, packs: Sequence[Pack], ignored: Sequence[str], strict: bool, also: Sequence[str] = ()
) -> dict[str, tuple[int, str]]:
    """The other columns of a table in our own layout, by input name, each with its position and unit."""
    known = {name for pack in packs for name, rule in pack.rules.items() if rule.is_quantity} | set(also)
    skipped = {folded(Title.of(name).name).lower() for name in ignored}
    taken = {folded(header.titles[position].name).lower() for position in header.roles.values()}
    found: dict[str, tuple[int, str]] = {}
    for position, title in enumerate(header.titles):
        if position in header.roles.values() or not title.name or folded(title.name).lower() in skipped:
            continue
        title = title if _spelt(title.name, known) else title.split()
        name = _spelt(title.name, known) or title.name
        if name in found or (name not in known and folded(name).lower() in taken):
            raise InputError(
                f"There are two columns for {name}. Keep one.",
                f"Hay dos columnas para {name}. Deje solo una.",
                header.place,
            )
        if name not in known and strict:
            codes = ", ".join(pack.id for pack in packs)
            cause = Text(
                f"Unknown column {quoted(name)}: it is no input of {codes}.",
                f"Columna desconocida {quoted(name)}: no es un dato de {codes}.",
            )
            mend = Text(
                f"To leave it out, give --ignore-column {quoted(name)}.",
                f"Para omitirla, indique --ignore-column {quoted(name)}.",
            )
            raise InputError(*cause.then(nearest(name, known)).then(mend), header.place)
        found[name] = position, title.unit
    return found


def _spelt(name: str, known: set[str]) -> str | None:
    """A name as its pack spells it. Case matters only where it tells two names apart."""
    alike = [name] if name in known else [other for other in known if other.lower() == name.lower().replace(" ", "_")]
    return alike[0] if len(alike) == 1 else None
