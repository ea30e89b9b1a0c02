"""What comes of some rows. Findings add up in the order of the table, whoever computed them."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import polars as pl

from rulekit.batch.arrays import Floats, Mask
from rulekit.errors import Place
from rulekit.texts import NO_TEXT, Text
from rulekit.vector.scores import WorstRows

LISTED = 1000  # problems past these are counted, and listed only if they are the first of their member
SHEET = 2**40  # a row is known by the number of its sheet times this, plus its line
BAD = "invalid"  # bad input, for which a member's status is `error`

# The columns that rows have beside their inputs. No input's name can start with #.
MEMBER, ROW, COMBINATION, POSITION, NODE, BOUND, SPOILT, NOTES = (
    f"#{name}" for name in ("member", "row", "combination", "position", "node", "bound", "spoilt", "notes")
)


class TableProblem(NamedTuple):
    """A reason, found in a table, why a member cannot pass."""

    member: str
    status: str
    place: Place
    text: Text
    combination: str = ""

    def message(self, lang: str = "en") -> str:
        return f"{self.place}: {self.text(lang)}"


class Governing(NamedTuple):
    """The worst rows of the members of one code."""

    worst: WorstRows
    rows: pl.DataFrame

    def merged(self, other: "Governing") -> "Governing":
        row_before, score_before = self.worst.row.copy(), self.worst.score.copy()
        self.worst.merge(other.worst)
        # The row of an envelope comes twice: as it stands, and mixed with the other half.
        changed = (self.worst.row != row_before) | (self.worst.score != score_before)
        kept = self.rows.filter(pl.Series(~changed[self.rows[MEMBER].to_numpy()]))
        new = other.rows.filter(pl.Series(changed[other.rows[MEMBER].to_numpy()]))
        rows = pl.concat([kept, new], how="diagonal")
        if NOTES in rows.columns:
            rows = rows.with_columns(pl.col(NOTES).fill_null(0))
        return Governing(self.worst, rows)


class MomentRange(NamedTuple):
    """The highest and the lowest moment of each member of a group."""

    high: Floats
    low: Floats


@dataclass
class Findings:
    rows: int = 0
    bad_rows: int = 0
    problems: list[TableProblem] = field(default_factory=list)
    left_out: Counter[tuple[Text, str]] = field(default_factory=Counter)  # by reason and combination
    combinations: set[str] = field(default_factory=set)  # those that were checked, if there was a choice
    neglected: dict[str, set[int]] = field(default_factory=dict)  # by force, the members in which it was
    governing: dict[str, Governing] = field(default_factory=dict)  # by code
    troubled: set[tuple[str, str]] = field(default_factory=set)
    methods: set[tuple[str, str]] = field(default_factory=set)  # each design method, with a combination checked by it
    # By the number of a group and that of one of its pack's `reversals`.
    moment_ranges: dict[tuple[int, int], MomentRange] = field(default_factory=dict)
    # By the number of a group, its rows without stations that are named like halves of envelopes.
    halves: dict[int, list[pl.DataFrame]] = field(default_factory=dict)

    def widen(self, key: tuple[int, int], more: MomentRange) -> None:
        known = self.moment_ranges.get(key, more)
        self.moment_ranges[key] = MomentRange(np.maximum(known.high, more.high), np.minimum(known.low, more.low))

    def report(self, problem: TableProblem) -> None:
        if len(self.problems) < LISTED or problem[:2] not in self.troubled:
            self.problems.append(problem)
            self.troubled.add(problem[:2])

    def report_rows(
        self, rows: Mask, members: pl.Series, problem: Callable[[int], TableProblem], every: bool = True
    ) -> None:
        """Of the rows of a mask, report the first of each member, and with `every` as many more as are listed."""
        positions = np.flatnonzero(rows)
        if len(positions):
            wanted = members[positions].is_first_distinct().to_numpy(writable=True)
            wanted[: LISTED * every] = True
            for position in positions[wanted].tolist():
                if (found := problem(position)).text != NO_TEXT:
                    self.report(found)

    def add(self, other: "Findings") -> None:
        self.rows += other.rows
        self.bad_rows += other.bad_rows
        self.left_out += other.left_out
        self.combinations |= other.combinations
        self.methods |= other.methods
        for key, moments in other.moment_ranges.items():
            self.widen(key, moments)
        for number, parts in other.halves.items():
            self.halves.setdefault(number, []).extend(parts)
        for problem in other.problems:
            if problem.status == BAD or problem[:2] not in self.troubled:
                self.report(problem)
        for name, members in other.neglected.items():
            self.neglected.setdefault(name, set()).update(members)
        for code, part in other.governing.items():
            self.governing[code] = self.governing[code].merged(part) if code in self.governing else part
