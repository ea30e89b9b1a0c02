"""Catalogues of sections and materials: CSV tables, and the many ways in which their names are spelt."""

import csv
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from rulekit.errors import InputError, PackError, Place, quoted
from rulekit.packs import schema
from rulekit.packs.library import Source
from rulekit.packs.row_names import Sized, for_spellings, is_just_below, is_rounding_of, sized
from rulekit.packs.row_names import compared as compared
from rulekit.reading import nodes
from rulekit.reading.nodes import Node
from rulekit.reading.quantities import parse_quantity, split_quantity
from rulekit.reading.units import ONE
from rulekit.texts import NO_TEXT, Text, WrittenText, _

_HEADER = re.compile(r"\s*(.*?)\s*(?:\[(.*)\])?\s*")
_KEYS = ("tables", "spellings", "by_size", "hints", "independent", "companions", "largest_override")
_LONGEST_NAME = 100


@dataclass(frozen=True)
class Row:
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
        values = map(str.strip, next(csv.reader([self.lines[line - 1]])))
        cells = {name: f"{v} {unit}".strip() for (name, unit), v in zip(self.columns, values, strict=True) if v}
        cells.pop("also", None)
        return Row(cells.pop("name"), self.family, self.source, Place(self.file, line), {**self.every_row, **cells})


@dataclass(frozen=True)
class Spelling:
    match: str
    means: str
    ask: Text
    anywhere: bool = False  # it rewrites each part of a name that matches, and not only a whole name

    def rewrite(self, key: str, asked_about: Text) -> str:
        if not (re.search(self.match, key) if self.anywhere else re.fullmatch(self.match, key)):
            return key
        if self.ask.en:
            raise InputError(asked_about.then(self.ask))
        whole = re.fullmatch(self.match, key)
        if whole and not self.anywhere:
            return compared(whole.expand(self.means))
        return compared(re.sub(self.match, self.means, key))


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
    return f"{(split_quantity(factor)[0] * number).normalize():f} {unit}".strip()


@dataclass
class Catalogue:
    tables: list[Table] = field(default_factory=list)
    spellings: list[Spelling] = field(default_factory=list)
    index: dict[str, tuple[int, int]] = field(default_factory=dict)  # name as compared: table and line
    by_size: list[BySize] = field(default_factory=list)
    hints: bool = True  # a smaller number in a name means a weaker row, so such a row may be suggested
    independent: set[str] = field(default_factory=set)  # columns that stay, whatever else is overridden
    companions: dict[str, tuple[str, ...]] = field(default_factory=dict)  # column: those that fall when it does
    largest_override: dict[str, float] = field(default_factory=dict)  # column: the most times its value in the row

    def rows(self) -> list[Row]:
        return [self.tables[table].row(line) for table, line in sorted(set(self.index.values()))]

    def row(self, key: str) -> Row:
        table, line = self.index[key]
        return self.tables[table].row(line)

    def find(self, name: str, what: str) -> Row:
        """The row that `name` means. `what` is the input that it was given for."""
        key = compared(name[:_LONGEST_NAME])
        if key in self.index:
            return self.row(key)
        key, asked_about = for_spellings(name[:_LONGEST_NAME]), WrittenText(f"{what} {quoted(name)}:")
        for spelling in self.spellings:
            if key not in self.index:
                key = spelling.rewrite(key, asked_about)
        if key in self.index:
            return self.row(key)
        if row := self._rounded_row(key) or self._row_by_size(key):
            return row
        cause = _("Unknown {what} {name}.", what=what, name=quoted(name))
        raise InputError(cause.then(self._hint(key)))

    @cached_property
    def _sizes(self) -> dict[str, dict[str, Sized]]:
        """The names, grouped by their letters."""
        groups: dict[str, dict[str, Sized]] = {}
        for key in self.index:
            name = sized(key)
            groups.setdefault(name.letters, {})[key] = name
        return groups

    def _alike(self, typed: Sized) -> dict[str, Sized]:
        """The names that differ from this one only in their numbers."""
        group = self._sizes.get(typed.letters, {})
        return {key: known for key, known in group.items() if len(known.figures) == len(typed.figures)}

    def _rounded_row(self, key: str) -> Row | None:
        """The one row whose name has the same numbers, written with other digits."""
        typed, found = sized(key), set()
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
            if row := pattern.row(key):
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


def read_catalogues(sources: Iterable[Source]) -> dict[str, Catalogue]:
    catalogues: dict[str, Catalogue] = {}
    for source in sources:
        for name, text in sorted(source.files.items()):
            if match := re.fullmatch(r"(catalogues/([^/]+)/)catalogue\.yaml", name):
                head = schema.mapping(schema.document(text, source.label(name)), _KEYS)
                _add_layer(catalogues.setdefault(match[2], Catalogue()), head, source, match[1])
            elif name.startswith("catalogues/") and name[-4:].lower() != ".csv":
                raise PackError(
                    _(
                        "Under catalogues/ only NAME/catalogue.yaml and its tables are read. Rename this file or move "
                        "it."
                    ),
                    Place(source.label(name), 1),
                )
    return catalogues


def _add_layer(catalogue: Catalogue, head: nodes.Mapping, source: Source, folder: str) -> None:
    def listed(key: str) -> list[Node]:
        return schema.sequence(head[key]) if key in head else []

    first = len(catalogue.tables)
    for node in listed("tables"):
        _add_table(catalogue, _table(node, source, folder), first)
    catalogue.spellings.extend(map(_spelling, listed("spellings")))
    catalogue.by_size.extend(map(_by_size, listed("by_size")))
    catalogue.independent.update(map(schema.string, listed("independent")))
    if "hints" in head:
        catalogue.hints = schema.truth(head["hints"])
    if "companions" in head:
        for column, others in schema.mapping(head["companions"]).items():
            catalogue.companions[str(column)] = schema.strings(others)
    if "largest_override" in head:
        for column, factor in schema.mapping(head["largest_override"]).items():
            catalogue.largest_override[str(column)] = _pure_number(factor, "largest_override")


def _table(node: Node, source: Source, folder: str) -> Table:
    head = schema.mapping(node, ("file", "family", "source", "every_row", "rounding"), ["file"])
    file = folder + schema.string(head["file"])
    if file not in source.files:
        raise PackError(_("There is no file {file}.", file=file), node.place)
    lines = tuple(source.files[file].split("\n"))
    headers = [_HEADER.fullmatch(header) for header in _cells(lines[0], Place(source.label(file), 1))]
    columns = tuple((header[1], header[2] or "") for header in headers if header)
    if columns[:1] != (("name", ""),) or len(dict(columns)) != len(columns):
        raise PackError(
            _("The first column must be `name`, with commas between columns and no column twice."),
            Place(source.label(file), 1),
        )
    return Table(
        source.label(file),
        schema.string(head.get("family", "")),
        schema.text(head["source"]) if "source" in head else NO_TEXT,
        schema.pairs(schema.mapping(head["every_row"])) if "every_row" in head else {},
        columns,
        lines,
        _rounding(head["rounding"]) if "rounding" in head else None,
    )


def _rounding(node: Node) -> Fraction:
    return Fraction(repr(_pure_number(node, "rounding")))


def _pure_number(node: Node, key: str) -> float:
    with schema.in_pack(node.place):
        return parse_quantity(schema.string(node), key, ONE)


def _cells(line: str, place: Place) -> list[str]:
    try:
        return next(csv.reader([line]), [])
    except csv.Error as error:
        raise PackError(_("This is not valid CSV: {error}.", error=error), place) from None


def _add_table(catalogue: Catalogue, table: Table, first: int) -> None:
    """Rows may replace those of tables before number `first`, which came from earlier layers."""
    number, columns = len(catalogue.tables), [name for name, __ in table.columns]
    catalogue.tables.append(table)
    for line, text in enumerate(table.lines[1:], start=2):
        place = Place(table.file, line)
        cells = _cells(text, place)
        if not "".join(cells).strip():
            continue
        if len(cells) != len(columns) or not cells[0].strip():
            raise PackError(_("A row needs a name, and {count} cells in all.", count=len(columns)), place)
        also = cells[columns.index("also")].split("|") if "also" in columns else []
        for key in filter(None, dict.fromkeys(map(compared, [cells[0], *also]))):
            old = catalogue.index.get(key)
            if old and old[0] >= first:
                other = Place(catalogue.tables[old[0]].file, old[1])
                raise PackError(_("Duplicate row {key}: see {other}.", key=key, other=other), place)
            for alias in [alias for alias, at in catalogue.index.items() if at == old] if old else [key]:
                catalogue.index[alias] = (number, line)


def _spelling(node: Node) -> Spelling:
    head = schema.mapping(node, ("match", "part", "means", "ask"))
    pattern_key = schema.one_of(head, ("match", "part"))
    ask = schema.text(head["ask"]) if schema.one_of(head, ("means", "ask")) == "ask" else NO_TEXT
    pattern, means = schema.string(head[pattern_key]), schema.string(head.get("means", ""))
    _check_pattern(pattern, [means], node.place)
    return Spelling(pattern, means, ask, anywhere=pattern_key == "part")


def _by_size(node: Node) -> BySize:
    head = schema.mapping(node, ("match", "name", "family", "source", "cells"), ("match", "name", "cells"))
    pattern, name = schema.string(head["match"]), schema.string(head["name"])
    cells = schema.pairs(schema.mapping(head["cells"]))
    _check_pattern(pattern, [name, *cells.values()], node.place)
    source = schema.text(head["source"]) if "source" in head else NO_TEXT
    return BySize(pattern, name, schema.string(head.get("family", "")), source, node.place, cells)


def _check_pattern(pattern: str, templates: list[str], place: Place) -> None:
    try:
        for template in templates:
            re.sub(pattern, template, "")
    except (re.error, IndexError, OverflowError, RecursionError) as error:
        raise PackError(_("This is not a valid regular expression: {error}.", error=error), place) from None
