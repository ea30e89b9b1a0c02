"""CSV and its kin, read a block at a time, so that a file may be larger than memory."""

import csv
import io
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import IO, AnyStr, BinaryIO

import numpy as np
import polars as pl

from rulekit.batch.tables.sheets import HEAD_ROWS, Cells, Line, TableSheet
from rulekit.errors import InputError, Place
from rulekit.reading.files import decode, encoding_of, read_text
from rulekit.texts import Text, _

SEPARATORS = ",;\t|"
BLOCK_SIZE = 16_000_000
_SCAN_SIZE = 262_144
LONGEST_LINE = 100_000
LINES_IN_CELL = 20
UNCLOSED = _("A quoted cell is not closed on its line. Remove the line break or the quote.")


def opened(path: str) -> BinaryIO:
    """The file, open for reading, or an InputError that says why not."""
    if not os.path.isfile(path) and os.path.exists(path) and not os.path.isdir(path):
        raise InputError(
            _("A table is read more than once, so it cannot come from a pipe. Save it as a file."), Place(path)
        )
    try:
        return open(path, "rb")
    except OSError:
        read_text(path)  # which says why, as it does for any file
        raise


def start_of(path: str) -> str:
    """The first lines of a file, decoded."""
    return next(chunks(path, LONGEST_LINE), (b"", 1.0))[0].decode()


def sheets(path: str, start: str) -> list[TableSheet]:
    """The file as a sheet, once for each separator that its first lines have."""
    used = [separator for separator in SEPARATORS if separator in start] or [","]
    return [
        TableSheet(
            path, _head(start, each), partial(_blocks, path, each), partial(_with_commas, path, each), separator=each
        )
        for each in used
    ]


def _with_commas(path: str, separator: str, _numeric: Sequence[int]) -> Iterator[pl.Series]:
    """The cells that have a comma between digits. Most files can be ruled out by one byte that they lack."""
    if separator == ",":
        telling, cell = b'"', r'(?m)(?:^|,) *"[^"\n]*\d,\d[^"\n]*"'
    else:
        telling, cell = b",", rf"[^{separator}\n]*\d,\d[^{separator}\n]*"
    with opened(path) as file:
        if not any(telling in piece for piece in iter(partial(file.read, _SCAN_SIZE), b"")):
            return
    for data, __ in chunks(path, BLOCK_SIZE):
        yield pl.Series([data.decode()]).str.extract_all(cell)[0].str.strip_prefix(",")


def _head(text: str, separator: str) -> list[Line]:
    """A header may wrap inside its quotes, so each row is numbered by its last line."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    head: list[Line] = []
    with suppress(csv.Error):
        head.extend(Line(reader.line_num, cells) for cells in islice(reader, HEAD_ROWS))
    return head


def chunks(path: str, size: int) -> Iterator[tuple[bytes, float]]:
    """Whole lines in plain UTF-8, with the share of the file that has been read."""
    with opened(path) as file:
        start = file.read(LONGEST_LINE)
        total = max(os.fstat(file.fileno()).st_size, 1)
        file.seek(0)
        encoding = encoding_of(start)
        if encoding in (None, "utf-8-sig") and b"\n" in start:
            pieces = _pieces(file, size, path)
        else:  # Latin-1 leaves the bytes as they are for `decode`
            stream = io.TextIOWrapper(file, encoding or "latin-1", "replace")
            pieces = (text.encode("utf-8" if encoding else "latin-1") for text in _pieces(stream, size, path))
        for data in pieces:
            if b"\r" in data:
                data = data.replace(b"\r\n", b"\n")
            if not data.isascii() or b"\0" in data or b"\r" in data:
                data = _recoded(data, path)
            if not data.endswith(b"\n"):
                data += b"\n"
            yield data, file.tell() / total


def _recoded(data: bytes, path: str) -> bytes:
    """Rows pasted from two programs may be in two encodings, so what is not all UTF-8 is read line by line."""
    try:
        data.decode()
    except UnicodeDecodeError:
        lines = data.splitlines(keepends=True)
        data = b"".join(line if line.isascii() else decode(line, path).encode() for line in lines)
    return decode(data, path).encode()


def _pieces(stream: IO[AnyStr], size: int, path: str) -> Iterator[AnyStr]:
    while piece := stream.read(size):
        rest = stream.readline(LONGEST_LINE)
        if len(rest) == LONGEST_LINE:
            raise InputError(
                _("A line is over the limit of {limit} characters. Is this a table?", limit=LONGEST_LINE), Place(path)
            )
        yield piece + rest


def _blocks(path: str, separator: str, skipped: int, header: list[str]) -> Iterator["TextBlock"]:
    line = 1
    named = max(position for position, name in enumerate(header, 1) if name.strip())
    for data, progress in chunks(path, BLOCK_SIZE):
        while line <= skipped and data:
            data = data[data.index(b"\n") + 1 :]
            line += 1
        if count := int(np.count_nonzero(np.frombuffer(data, np.uint8) == ord("\n"))):
            yield TextBlock(data, separator, len(header), named, range(line, line + count), progress)
        line += count


def _has_odd_quote(line: str) -> bool:
    return line.count('"') % 2 == 1


@dataclass(frozen=True)
class TextBlock:
    """Whole lines of a file, not yet parsed."""

    data: bytes
    separator: str
    width: int
    named: int  # the width without blank headers at the end
    lines: range
    progress: float

    def read(self) -> Cells:
        schema = dict.fromkeys(map(str, range(self.width)), pl.String)
        lines = np.arange(self.lines.start, self.lines.stop)
        with suppress(pl.exceptions.PolarsError):
            frame = pl.read_csv(self.data, has_header=False, separator=self.separator, schema=schema)
            if frame.height == len(lines) and self._is_regular(frame):
                return Cells(frame, lines)
        # polars cannot be trusted with this block, so it is split line by line.
        rows = []
        malformed = {}
        for number, line in zip(self.lines, self._unwrapped(self.data.decode().split("\n")), strict=False):
            cells, fault = self._split(line)
            rows.append(cells if len(cells) == self.width else (cells + [""] * self.width)[: self.width])
            if fault:
                malformed[number] = fault
        return Cells(pl.DataFrame(rows, schema, orient="row"), lines, malformed)

    def _is_regular(self, frame: pl.DataFrame) -> bool:
        """polars refuses a long row, but fills a short one with blanks, and takes a space before a quote as text."""
        quoted = b'"' in self.data
        separator = self.separator.encode()
        if quoted and separator + b' "' in self.data:
            return False
        if not frame.to_series(self.width - 1).has_nulls():
            return True
        empty = self.data.count(b"\n\n")
        return not quoted and self.data.count(separator) == (self.width - 1) * (frame.height - empty)

    def _unwrapped(self, lines: list[str]) -> list[str]:
        """A row whose quoted cell spans lines is put on its first. Two lines that could each be a row stay apart."""
        for start, line in enumerate(lines):
            if not _has_odd_quote(line):
                continue
            following = range(start + 1, min(start + LINES_IN_CELL, len(lines)))
            closing = [index for index in following if _has_odd_quote(lines[index])]
            if not closing:
                continue
            parts = lines[start : closing[0] + 1]
            joined = " ".join(parts)
            whole_rows = sum(part.count(self.separator) >= self.named - 1 for part in parts)
            __, fault = self._split(joined)
            if whole_rows < 2 and not fault:
                lines[start : closing[0] + 1] = [joined] + [""] * (len(parts) - 1)
        return lines

    def _split(self, line: str) -> tuple[list[str], Text | None]:
        """Each line is read alone, so that a stray quote cannot swallow the rows after it."""
        cells = line.split(self.separator)
        if '"' in line and len(line) < LONGEST_LINE:
            cells = next(csv.reader([line + "\n"], delimiter=self.separator, skipinitialspace=True))
            if cells[-1].endswith("\n"):
                return [cell.strip() for cell in cells], UNCLOSED
        if self.named <= len(cells) <= self.width or not "".join(cells).strip():
            return cells, None
        cause = _("The row has {count} cells, but the header has {expected}.", count=len(cells), expected=self.named)
        hint = _("Is there a decimal comma?")
        return cells, cause.then(hint) if len(cells) > self.width and self.separator == "," else cause
