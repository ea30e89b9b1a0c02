"""What settles each member's status: its worst row, or a problem in a table that is worse."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from rulekit.batch import columns, station_notes
from rulekit.batch.arrays import Booleans, Integers
from rulekit.batch.assumptions_and_notes import AssumptionOrNote, find_assumptions_and_notes
from rulekit.batch.findings import MEMBER, NOTES, Findings, TableProblem
from rulekit.batch.members import Group
from rulekit.batch.plan import Plan
from rulekit.engine.notes import PROVISIONAL, shadowing_notes
from rulekit.texts import Text, WrittenText
from rulekit.vector.columns import Column
from rulekit.vector.masks import Mask
from rulekit.vector.scores import SCORES, WorstRows


@dataclass(frozen=True)
class GovernedMembers:
    """The members of one group that a row settles, in their order, each with that row."""

    group_number: int
    group: Group
    worst: WorstRows  # of the whole group
    rows: pl.DataFrame

    @cached_property
    def members(self) -> Integers:
        """Their positions in their group."""
        return self.rows[MEMBER].to_numpy()

    @cached_property
    def positions(self) -> Integers:
        """Their positions among all members."""
        return self.group.positions[self.members]

    @cached_property
    def governing_rules(self) -> Integers:
        """The number of each member's governing rule, or -1 if it has no verdict."""
        return self.worst.governing[self.members]

    @cached_property
    def inputs(self) -> pl.DataFrame:
        """The rows' inputs where they have any, otherwise their members'."""
        if not self.group.inputs.width:
            return self.rows
        theirs = columns.rows_at(self.group.inputs, self.members)
        combined = []
        for of_member in theirs:
            if of_member.name in self.rows.columns:
                combined.append(columns.nan_as_null(self.rows[of_member.name]).fill_null(of_member))
            else:
                combined.append(of_member)
        return self.rows.with_columns(combined)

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
        known = found.get(problem.member)
        if known is None or problem.status.gravity > known.status.gravity:
            found[problem.member] = problem
    return found


def governed_members(plan: Plan, findings: Findings, problems: Mapping[str, TableProblem]) -> list[GovernedMembers]:
    """Group by group, the members whose worst row is graver than any problem of theirs."""
    names = plan.members.names
    problem_score = np.full(len(names) + 1, -np.inf)  # the last is for names that are not among the members
    with_problems = columns.positions_in(pl.Series(list(problems), dtype=pl.String), names)
    problem_score[with_problems] = [SCORES[problem.status] for problem in problems.values()]
    found = []
    for group_number, group in enumerate(plan.members.groups):
        governing = findings.governing.get(group.program.pack.id)
        if governing is None:
            continue
        rows = governing.rows
        if not rows[MEMBER].is_sorted():
            rows = rows.sort(MEMBER)
        if problems:
            member = rows[MEMBER].to_numpy()
            rows = rows.filter(governing.worst.score[member] > problem_score[group.positions[member]])
        if rows.height:
            found.append(GovernedMembers(group_number, group, governing.worst, rows))
    return found


def assumptions_and_notes_of(
    plan: Plan, findings: Findings, governed: Iterable[GovernedMembers]
) -> dict[AssumptionOrNote, Booleans]:
    """What the governing checks rest on, each with a mask over all the members."""
    count = len(plan.members.names)
    found = defaultdict[AssumptionOrNote, Booleans](lambda: np.zeros(count, bool))
    for part in governed:
        positions = slice(None) if part.rows.height == count else part.positions
        for item, mask in _of_one_group(part):
            if np.any(mask):
                found[item][positions] |= mask
    for name, members in sorted(findings.neglected.items()):
        found[_note(station_notes.neglected(name))][list(members)] = True
    if plan.reversing:
        found[_note(station_notes.REVERSAL)][list(plan.reversing)] = True
    return dict(found)


def _note(text: Text) -> AssumptionOrNote:
    return AssumptionOrNote("note", "", text)


def _of_one_group(part: GovernedMembers) -> Iterator[tuple[AssumptionOrNote, Mask]]:
    """Each with a mask of the part's rows, or True for all."""
    program = part.group.program
    if program.pack.maturity == "provisional":
        yield _note(WrittenText(f"{program.pack.id}:").then(PROVISIONAL)), True
    for text in shadowing_notes(program):
        yield _note(text), True
    has_verdict = part.governing_rules >= 0
    yield from find_assumptions_and_notes(program, part.columns, has_verdict).items()
    if NOTES in part.rows.columns:
        flags = part.rows[NOTES].to_numpy()
        for note, text in station_notes.TEXTS.items():
            yield _note(text), (flags & int(note)) != 0
