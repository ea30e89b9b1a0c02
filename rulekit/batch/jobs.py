"""The pieces of work. Each depends only on the plan and its own rows, so it gives the same wherever it runs."""

import numpy as np
import polars as pl

from rulekit.batch import columns
from rulekit.batch.envelopes import halves_among, worst_mixes
from rulekit.batch.findings import COMBINATION, MEMBER, MOST_LISTED, ROW, Findings, Governing, TableProblem
from rulekit.batch.force_rows import read_rows
from rulekit.batch.plan import Plan
from rulekit.batch.reversals import record_moments
from rulekit.batch.stations import cases_of
from rulekit.batch.tables.sheets import Block
from rulekit.batch.tables.values import words
from rulekit.engine.result import Result
from rulekit.errors import InputError
from rulekit.reading.nodes import Node
from rulekit.status import Status
from rulekit.texts import _
from rulekit.vector.checking import check_rows

OUT_OF_RANGE = _("A value is outside its range.")


def check_block(plan: Plan, table_number: int, block: Block) -> Findings:
    """Rows that are each a whole check."""
    findings = Findings()
    source = plan.sources[table_number]
    for number, rows, combinations in read_rows(plan, source, block.read(), findings):
        force_map = plan.maps[number]
        for moment in {rule.moment for rule in force_map.reversals}:
            if force_map.forces[moment] in rows.columns:
                values = rows[force_map.forces[moment]].to_numpy()
                record_moments(plan, number, rows, moment, values, values, findings)
        _check(plan, number, rows, findings)
        halves = halves_among(source.layout, rows, combinations.names)
        if not halves.is_empty():
            findings.halves[number] = [halves]
    return findings


def check_envelopes(plan: Plan, number: int, halves: list[pl.DataFrame]) -> Findings:
    """The halves of an envelope may be in different blocks, so they are mixed once all have been read."""
    findings = Findings()
    # Each row keeps its own axial force, since either extreme may govern.
    forces = [name for role, name in plan.maps[number].forces.items() if role != "axial"]
    mixes = worst_mixes(plan.sources[0].layout, pl.concat(halves, how="diagonal"), forces)
    _check(plan, number, mixes, findings)
    findings.bad_rows = 0  # they were counted when the halves were checked singly
    return findings


def check_stations(plan: Plan, number: int, rows: pl.DataFrame) -> Findings:
    """All the stations of some members of one group."""
    findings = Findings()
    _check(plan, number, cases_of(plan, number, rows, findings), findings)
    return findings


def inputs_of(plan: Plan, number: int, row: columns.RowCells) -> dict[str, Node]:
    """A row with its member, as the inputs of a single check."""
    group = plan.members.groups[number]
    own = columns.typed_inputs(group.program.pack, row, plan.units(number, row[ROW]), plan.place(row[ROW]))
    return group.typed(row[MEMBER]) | own


def _check(plan: Plan, number: int, rows: pl.DataFrame, findings: Findings) -> None:
    """Check the rows of one group, and put each member's worst in the findings."""
    if rows.is_empty():
        return
    group = plan.members.groups[number]
    member = rows[MEMBER].to_numpy()
    worst, invalid = check_rows(group.program, len(group), group.columns, member, columns.engine_columns(rows))
    present = worst.row >= 0
    governing = columns.rows_at(rows, worst.row[present])
    worst.row[present] = governing[ROW].to_numpy()
    findings.governing[group.program.pack.id] = Governing(worst, governing.with_columns(words(governing[COMBINATION])))
    if len(invalid):
        _report_invalid(plan, number, rows[invalid].unique(ROW, keep="first", maintain_order=True), findings)


def _report_invalid(plan: Plan, number: int, rows: pl.DataFrame, findings: Findings) -> None:
    """A single check tells what is wrong. A fault of the member itself is told once, not for each of its rows."""
    group = plan.members.groups[number]
    firsts = rows[MEMBER].is_first_distinct().to_numpy()
    faulty: set[int] = set()
    for position in np.flatnonzero(firsts | (np.arange(rows.height) < MOST_LISTED)).tolist():
        row = rows.row(position, named=True)
        if row[MEMBER] in faulty:
            continue
        text = OUT_OF_RANGE
        place = plan.place(row[ROW])
        try:
            Result(group.program, inputs_of(plan, number, row))
        except InputError as error:
            text = error.text
            place = error.place or place
        combination = words(rows[COMBINATION][position : position + 1])[0] or ""
        if place == group.place(row[MEMBER]):
            faulty.add(row[MEMBER])
            combination = ""
        name = plan.member_name(number, row[MEMBER])
        findings.report(TableProblem(name, Status.INVALID, place, text, combination))
    findings.bad_rows += int((~rows[MEMBER].is_in(list(faulty))).sum())
