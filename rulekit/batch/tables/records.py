"""Text files of named tables, whose rows are records of Key=value pairs."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice

import numpy as np
import polars as pl

from rulekit.batch.tables import text
from rulekit.batch.tables.sheets import HEAD_ROWS, Cells, Line, TableSheet
from rulekit.texts import Text, _

OPENING = re.compile(r'(?m)^TABLE: +"[^"\n]+"\s+\w+=')
_TITLE = re.compile(r'TABLE: +"([^"]+)"\s*')
_PAIR = re.compile(r'("[^"]*"|[^\s=]+)=("[^"]*"|\S*)')
_CONTINUED = " _"
_RECORDS_AT_ONCE = 100_000
_NOT_A_RECORD = _("The line is not made of Key=value pairs.")


def sheets(path: str) -> list[TableSheet]:
    """Every table of the file, as a sheet."""
    tables: dict[str, _RecordTable] = {}
    table = None
    for number, line in _joined_lines(path):
        if title := _TITLE.fullmatch(line):
            table = tables.setdefault(title[1], _RecordTable(number))
        elif table and "=" in line and not line.startswith("$"):
            table.add(number, line)
    return [
        TableSheet(f"{path}[{name}]", table.head, table.blocks, table.texts, name, is_records=True)
        for name, table in tables.items()
    ]


def _joined_lines(path: str) -> Iterator[tuple[int, str]]:
    """Each with the number of the line on which it starts."""
    number, parts = 0, list[str]()
    for data, __ in text.chunks(path, text.BLOCK_SIZE):
        for line in data.decode().removesuffix("\n").split("\n"):
            number += 1
            parts.append(line.rstrip().removesuffix(_CONTINUED))
            if not line.rstrip().endswith(_CONTINUED):
                yield number - len(parts) + 1, " ".join(parts).strip()
                parts = []
    yield number - len(parts) + 1, " ".join(parts).strip()


class _RecordTable:
    """A record leaves out its blank fields, so the columns are known only when all have been read."""

    def __init__(self, title_line: int) -> None:
        self.title_line = title_line
        self.lines: list[int] = []
        self.malformed: dict[int, Text] = {}
        self.waiting: list[dict[str, str]] = []
        self.frames: list[pl.DataFrame] = []

    def add(self, number: int, line: str) -> None:
        pairs = _PAIR.findall(line)
        record = {key.strip('"'): value.strip('"') for key, value in pairs}
        if _PAIR.sub("", line).strip() or len(record) < len(pairs):
            self.malformed[number] = _NOT_A_RECORD
        self.lines.append(number)
        self.waiting.append(record)
        if len(self.waiting) == _RECORDS_AT_ONCE:
            self._pack()

    def _pack(self) -> None:
        keys = {key: pl.String for record in self.waiting for key in record}
        self.frames.append(pl.DataFrame(self.waiting, keys))
        self.waiting = []

    @cached_property
    def frame(self) -> pl.DataFrame:
        self._pack()
        return pl.concat(self.frames, how="diagonal")

    @property
    def head(self) -> list[Line]:
        rows = islice(zip(self.lines, self.frame.iter_rows(), strict=False), HEAD_ROWS)
        header = Line(self.title_line, self.frame.columns)
        return [header, *(Line(number, [cell or "" for cell in row]) for number, row in rows)]

    def blocks(self, skipped: int, _header: list[str]) -> Iterator[Cells]:
        cells = Cells(self.frame, np.array(self.lines, np.int64), self.malformed)
        yield cells.where(cells.lines > skipped)

    def texts(self, _numeric: Sequence[int]) -> Iterator[pl.Series]:
        return iter(self.frame)
