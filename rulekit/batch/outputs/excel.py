"""A workbook: the members from the worst down, a summary, and the problems in the tables."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import polars as pl
import xlsxwriter

from rulekit.batch.outputs import digest
from rulekit.batch.results import Batch
from rulekit.errors import InputError
from rulekit.texts import _
from rulekit.translations import ENGLISH

MAX_ROWS = 1_048_575
BANDS = ((0.9, "#FFE699"), (0.7, "#E2EFDA"), (0.0, "#C6E0B4"))  # the colour of a pass, from each utilisation up
FAILED, OPEN, HEAD = "#F4A6A0", "#D9D2E9", "#1F4E79"
WIDEST = 60
_PLAIN = {"strings_to_formulas": False, "strings_to_urls": False, "constant_memory": True}


def write(batch: Batch, path: Path) -> None:
    if batch.table.height > MAX_ROWS:
        raise InputError(_("There are more members than a sheet holds. Write .csv or .parquet."))
    with open(path, "wb") as file, xlsxwriter.Workbook(file, _PLAIN) as book:
        head = book.add_format({"bold": True, "font_color": "white", "bg_color": HEAD})
        _results(batch, book, head)
        _summary(batch, book, head)
        if batch.problems:
            _problems(batch, book, head)


def _put(sheet: Any, row: int, cells: Iterable[Any], style: Any = None, start: int = 0) -> None:
    """Text goes in as text, whatever it looks like."""
    for column, cell in enumerate(cells, start):
        if isinstance(cell, str):
            sheet.write_string(row, column, cell, style)
        elif cell is not None or style:
            sheet.write(row, column, cell, style)


def _widths(sheet: Any, widths: Sequence[int]) -> None:
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width, WIDEST))


def _colour(status: str, utilisation: float | None) -> str:
    if status != "pass":
        return FAILED if status == "fail" else OPEN
    return next(colour for least, colour in BANDS if (utilisation or 0) >= least)


def _results(batch: Batch, book: Any, head: Any) -> None:
    lang, table = batch.lang, digest.worst_first(batch)
    sheet = book.add_worksheet(_("Results")(lang))
    titles = [digest.title(column, lang) for column in table.columns]
    longest = table.select(pl.col(pl.String).str.len_chars().max()).row(0, named=True)
    _widths(
        sheet,
        [
            max(len(title) + 4, (longest.get(name) or 0) + 4, 16 * (name == "status"))
            for name, title in zip(table.columns, titles, strict=True)
        ],
    )
    colours = (FAILED, OPEN, *(colour for __, colour in BANDS))
    styles = {colour: book.add_format({"bg_color": colour, "num_format": "0.000"}) for colour in colours}
    _put(sheet, 0, titles, head)
    for row, (name, status, utilisation, *rest) in enumerate(table.iter_rows(), 1):
        _put(sheet, row, [name])
        word = status if lang == ENGLISH else digest.status(status, lang)
        _put(sheet, row, [word, utilisation], styles[_colour(status, utilisation)], start=1)
        _put(sheet, row, rest, start=3)
    sheet.freeze_panes(1, 1)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})  # clause 6.10 is no number
    sheet.autofilter(0, 0, table.height, table.width - 1)


def _summary(batch: Batch, book: Any, head: Any) -> None:
    lang = batch.lang
    sheet, members = book.add_worksheet(_("Summary")(lang)), _("members")(lang)
    _widths(sheet, [36, 12, 12, 12, 28, WIDEST])
    titles = [members, _("failing")(lang), _("highest")(lang)]
    governing = [
        [
            each.reference,
            each.members,
            each.failing,
            each.highest and round(each.highest, 3),
            each.verification,
            each.about,
        ]
        for each in digest.clauses(batch)
    ]
    parts: list[tuple[list[str], list[Any]]] = [
        ([digest.GOVERNING(lang), *titles, digest.title("verification", lang)], governing),
        ([digest.READING(lang)], [[line] for line in digest.reading(batch)]),
    ]
    for heading, items in digest.caveats(batch).items():
        parts.append(([heading, members], [[what or None, count, why] for what, why, count in items]))
    _put(sheet, 0, [digest.headline(batch)], book.add_format({"bold": True}))
    row = 2
    for titles, lines in parts:
        _put(sheet, row, [*titles, *[None] * (6 - len(titles))], head)
        for at, line in enumerate(lines, row + 1):
            _put(sheet, at, line)
        row += len(lines) + 2


def _problems(batch: Batch, book: Any, head: Any) -> None:
    lang = batch.lang
    sheet = book.add_worksheet(_("Problems")(lang))
    _widths(sheet, [30, 8, 14, WIDEST])
    _put(sheet, 0, [digest.title(column, lang) for column in ("table", "line", "member", "message")], head)
    lines: list[Sequence[Any]] = [[*problem.place, problem.member, problem.text(lang)] for problem in batch.problems]
    for row, line in enumerate([*lines, digest.unlisted(batch)], 1):
        _put(sheet, row, line)
    sheet.freeze_panes(1, 0)
