"""The rows of stations that can be checked: those of whole combinations, on members of the right length."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import polars as pl

from rulekit.batch.arrays import Booleans, Floats
from rulekit.batch.envelopes import MAXIMA, MINIMA, with_halves_joined
from rulekit.batch.findings import (
    BOUND,
    COMBINATION,
    MEMBER,
    NODE,
    POSITION,
    ROW,
    SPOILT,
    Findings,
    TableProblem,
    is_input,
)
from rulekit.batch.force_map import ForceMap
from rulekit.batch.layouts import Layout
from rulekit.batch.members import Group
from rulekit.batch.plan import Plan
from rulekit.engine.formula_numbers import attempt
from rulekit.engine.result import Result
from rulekit.errors import InputError
from rulekit.status import Status
from rulekit.syntax.printer import show
from rulekit.texts import Text, _

OVERSHOOT = 0.01  # of the length, since lengths are rounded
LEAST_COVERED = 0.25  # of the length
LONGEST_JOINTS = 1500.0  # mm. Stations stop at the faces of joints, which may take up most of a stub
_ANY_LENGTH = 1e9
_ORDER = "#order"  # of a row, among those that are checked with it
_LENGTH = "#length"
_RUN = (MEMBER, COMBINATION)
UNCOVERED = _(
    "The stations cover less than a quarter of the member's length, so the rest has no forces. Check the length, and "
    "give all the stations. For rows that hold the largest forces, leave out the position."
)
HALF_ENVELOPE = _("The envelope needs both its rows of maxima and its rows of minima.")
REORDERED = _(
    "The rows have been sorted, so the member's start is unknown, and this tension may be a compression. Give the "
    "rows in the order of the export."
)
ONE_END = _("The combination needs a row for each of the member's two ends.")
TOO_LONG = _("The stations go beyond the member's length, so one of the two is wrong. Check the length and its unit.")


@dataclass(frozen=True)
class MemberGeometry:
    """What the table of members says of each. `sound` and `own` are by axis."""

    length: Floats  # NaN if it is not known
    is_invalid: Booleans  # its inputs are bad, which the check of its rows reports
    sound: dict[str, Booleans]  # the diagram of the whole member is the one that the pack asks for
    own: dict[str, Booleans]  # the user gives the diagram


def geometry_of(group: Group, force_map: ForceMap, members: list[int]) -> MemberGeometry:
    """Work out the length and the restraints of these members by their pack's own rules."""
    length = np.full(len(group), np.nan)
    is_invalid = np.zeros(len(group), bool)
    sound = {axis: np.zeros(len(group), bool) for axis in force_map.diagrams}
    own = {axis: np.zeros(len(group), bool) for axis in force_map.diagrams}
    if force_map.length is None:
        return MemberGeometry(length, is_invalid, sound, own)
    for member in members:
        try:
            inputs = group.typed(member)
            context = Result(group.program, inputs, []).values.context()
        except InputError:
            is_invalid[member] = True
            continue
        length[member] = attempt(force_map.length, context) or np.nan
        for axis, spec in force_map.diagrams.items():
            sound[axis][member] = spec.when is None or bool(attempt(spec.when, context))
            own[axis][member] = any(name in inputs for name in spec.unless_given)
    return MemberGeometry(length, is_invalid, sound, own)


def usable_rows(
    plan: Plan, group_number: int, rows: pl.DataFrame, geometry: MemberGeometry, findings: Findings
) -> pl.DataFrame:
    """The rows of the combinations that are whole, with the ends of members placed as stations."""
    force_map = plan.maps[group_number]
    layout = plan.sources[0].layout
    rows = with_halves_joined(layout, rows)
    if rows[SPOILT].any():
        rows = rows.filter(~pl.col(SPOILT).any().over(_RUN))
    member = rows[MEMBER].to_numpy()
    # Any length will do for a member whose inputs are bad, as long as its rows reach the check that says so.
    length = np.where(geometry.is_invalid[member], _ANY_LENGTH, geometry.length[member])
    rows = rows.drop(SPOILT).with_columns(pl.Series(_LENGTH, length))
    if layout.rows == "end_actions":
        rows = rows.with_columns(pl.col(ROW).rank().alias(_ORDER))
    if rows[BOUND].max():
        rows = rows.with_columns(pl.col(BOUND).bitwise_or().over(_RUN))
    for status, test, text in _tests(layout, force_map, rows.columns):
        failing = rows.select(test).to_series()
        first_rows = rows.filter(failing).unique(_RUN, keep="first", maintain_order=True)
        _report(plan, group_number, first_rows, status, text, findings)
        rows = rows.filter(~failing)
    if layout.rows != "stations":
        rows = _with_ends_as_stations(rows, layout, force_map)
    return rows.drop(_LENGTH, _ORDER, strict=False)


def report_uncovered(
    plan: Plan, group_number: int, first_rows: pl.DataFrame, span: Floats, length: Floats, findings: Findings
) -> None:
    """Withhold the pass where the stations miss most of a member. Each argument has an entry for each combination.

    The rows are still checked, because a failure stands whatever the rest of the member carries.
    """
    # A single station is the section that the program or the engineer picked as the worst.
    is_uncovered = (span > 0) & (span < LEAST_COVERED * length) & (length - span > LONGEST_JOINTS)
    _report(plan, group_number, first_rows.filter(is_uncovered), Status.INCOMPLETE, UNCOVERED, findings)


def _report(
    plan: Plan, group_number: int, first_rows: pl.DataFrame, status: Status, text: Text, findings: Findings
) -> None:
    """Report a problem of whole combinations, each at its first row."""

    def problem(position: int) -> TableProblem:
        row = first_rows.row(position, named=True)
        name = plan.member_name(group_number, row[MEMBER])
        return TableProblem(name, status, plan.place(row[ROW]), text, row[COMBINATION])

    is_bad_input = status == Status.INVALID
    if is_bad_input:
        findings.bad_rows += first_rows.height
    findings.report_rows(np.ones(first_rows.height, bool), first_rows[MEMBER], problem, every=is_bad_input)


def _with_ends_as_stations(rows: pl.DataFrame, layout: Layout, force_map: ForceMap) -> pl.DataFrame:
    """The start is the first node that is named, or else the first row of each pair."""
    if NODE in rows.columns:
        is_end = (pl.col(NODE) != pl.col(NODE).first()).over(_RUN)
    else:
        is_end = (pl.int_range(pl.len()) % 2 == 1).over(_RUN)
    changes = [pl.when(is_end).then(_LENGTH).otherwise(0.0).alias(POSITION)]
    if layout.rows == "end_actions":
        forces = [name for name in force_map.forces.values() if name in rows.columns]
        changes.append(pl.col(forces) * pl.when(is_end).then(-1).otherwise(1))
    return rows.with_columns(changes)


def _is_reordered() -> pl.Expr:
    """The rows of members whose ends are no longer in pairs, or whose combinations start at different nodes."""
    is_pair = pl.len().over(_RUN) == 2
    is_parted = is_pair & (pl.col(_ORDER).max() - pl.col(_ORDER).min() > 1).over(_RUN)
    first_nodes = pl.col(NODE).filter(pl.col(COMBINATION).is_first_distinct())
    return is_parted | (first_nodes.n_unique() > 1).over(MEMBER)


def _tests(layout: Layout, force_map: ForceMap, column_names: list[str]) -> Iterator[tuple[Status, pl.Expr, Text]]:
    """Each picks the rows of combinations that cannot be checked, and comes with their status and the reason."""
    yield Status.INCOMPLETE, pl.col(BOUND).is_in([MAXIMA, MINIMA]), HALF_ENVELOPE
    if layout.rows == "stations":
        from_middle = (pl.col(POSITION) / pl.col(_LENGTH) - 0.5).abs().fill_nan(0)
        yield Status.INCOMPLETE, (from_middle > 0.5 + OVERSHOOT).any().over(_RUN), TOO_LONG
    else:
        yield Status.INVALID, pl.len().over(_RUN) % 2 == 1, ONE_END
        if NODE in column_names:
            has_half_the_rows = pl.len().over(*_RUN, NODE) * 2 == pl.len().over(_RUN)
            yield Status.INVALID, ~has_half_the_rows.all().over(_RUN), ONE_END
            axial = force_map.forces.get("axial")
            if layout.rows == "end_actions" and axial in column_names:
                is_tie = (pl.col(axial).first() < 0).over(_RUN)
                yield Status.INCOMPLETE, is_tie & _is_reordered(), REORDERED
        name = show(force_map.length) if force_map.length else "forces.yaml: length"
        text = _(
            "Forces at the ends alone need the member's length ({name}), to find the moment between them.", name=name
        )
        yield Status.INCOMPLETE, pl.col(_LENGTH).is_nan(), text
    for name in column_names:
        if is_input(name) and name not in force_map.forces.values():
            text = _("{name} changes along the member. Only the forces in the pack's forces.yaml may.", name=name)
            yield Status.INVALID, pl.col(name).n_unique().over(_RUN) > 1, text
