"""What settles each member's status: its worst row, or a problem in a table that is worse."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from rulekit.batch import columns, station_notes
from rulekit.batch.arrays import Integers, Mask
from rulekit.batch.caveats import Caveat, find_caveats
from rulekit.batch.findings import MEMBER, NOTES, Findings, TableProblem
from rulekit.batch.members import Group
from rulekit.batch.plan import Plan
from rulekit.engine.notes import PROVISIONAL, shadowing_notes
from rulekit.texts import Text, WrittenText
from rulekit.vector.columns import Column
from rulekit.vector.scores import SCORES, WorstRows


@dataclass(frozen=True)
class GovernedMembers:
    """The members of one group that a row settles, in their order, each with that row."""

    number: int
    group: Group
    worst: WorstRows  # of the whole group
    rows: pl.DataFrame

    @cached_property
    def members(self) -> Integers:
        return self.rows[MEMBER].to_numpy()

    @cached_property
    def positions(self) -> Integers:
        return self.group.positions[self.members]

    @cached_property
    def inputs(self) -> pl.DataFrame:
        """The rows' inputs where they have any, otherwise their members'."""
        if not self.group.inputs.width:
            return self.rows
        theirs = columns.rows_at(self.group.inputs, self.members)
        own = (self.rows[name] for name in theirs.columns if name in self.rows.columns)
        over = [(each.fill_nan(None) if each.dtype.is_float() else each).fill_null(theirs[each.name]) for each in own]
        return self.rows.with_columns(theirs.get_columns()).with_columns(over)

    @property
    def columns(self) -> dict[str, Column]:
        """The same for the array code. The members' own have been made already."""
        own = [name for name in self.inputs.columns if name in self.rows.columns]
        members = slice(None) if self.rows.height == len(self.group) else self.members
        theirs = {name: column.at(members) for name, column in self.group.columns.items()}
        return theirs | columns.engine_columns(self.inputs.select(own))


def worst_problems(problems: Iterable[TableProblem]) -> dict[str, TableProblem]:
    """For each member, the first of its gravest."""
    found: dict[str, TableProblem] = {}
    for problem in problems:
        if SCORES[problem.status] > SCORES[found.setdefault(problem.member, problem).status]:
            found[problem.member] = problem
    return found


def governed_members(plan: Plan, findings: Findings, problems: Mapping[str, TableProblem]) -> list[GovernedMembers]:
    members, found = plan.members, []
    floor = np.full(len(members.names) + 1, -np.inf)  # the last is for names that are not among the members
    troubled = columns.positions_in(pl.Series(list(problems), dtype=pl.String), members.names)
    floor[troubled] = [SCORES[problem.status] for problem in problems.values()]
    for number, group in enumerate(members.groups):
        if governing := findings.governing.get(group.program.pack.id):
            rows = governing.rows if governing.rows[MEMBER].is_sorted() else governing.rows.sort(MEMBER)
            member = rows[MEMBER].to_numpy()
            rows = rows.filter(governing.worst.score[member] > floor[group.positions[member]]) if problems else rows
            found += [GovernedMembers(number, group, governing.worst, rows)] if rows.height else []
    return found


def caveats_of(plan: Plan, findings: Findings, settled: Iterable[GovernedMembers]) -> dict[Caveat, Mask]:
    count = len(plan.members.names)
    found = defaultdict[Caveat, Mask](lambda: np.zeros(count, bool))
    for part in settled:
        positions = slice(None) if part.rows.height == count else part.positions
        for caveat, mask in _caveats(part):
            if np.any(mask):
                found[caveat][positions] |= mask
    for name, members in sorted(findings.neglected.items()):
        found[_note(station_notes.neglected(name))][list(members)] = True
    if plan.reversing:
        found[_note(station_notes.REVERSAL)][list(plan.reversing)] = True
    return dict(found)


def _note(text: Text) -> Caveat:
    return Caveat("note", "", text)


def _caveats(part: GovernedMembers) -> Iterator[tuple[Caveat, Mask | bool]]:
    """Each with a mask of the part's rows, or True for all."""
    program = part.group.program
    if program.pack.maturity == "provisional":
        yield _note(WrittenText(f"{program.pack.id}:").then(PROVISIONAL)), True
    yield from ((_note(text), True) for text in shadowing_notes(program))
    has_verdict = part.worst.governing[part.members] >= 0
    yield from find_caveats(program, part.columns, has_verdict).items()
    for note, text in station_notes.TEXTS.items() if NOTES in part.rows.columns else ():
        yield _note(text), part.rows[NOTES].to_numpy() & int(note) != 0
