"""The rows of stations that can be checked: those of whole combinations, on members of the right length."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import polars as pl

from rulekit.batch.arrays import Floats, Mask
from rulekit.batch.envelopes import MAXIMA, MINIMA, with_halves_joined
from rulekit.batch.findings import BAD, BOUND, COMBINATION, MEMBER, NODE, POSITION, ROW, SPOILT, Findings, TableProblem
from rulekit.batch.mapping import ForceMap
from rulekit.batch.members import Group
from rulekit.batch.plan import Plan
from rulekit.engine.formula_numbers import attempt
from rulekit.engine.result import Result
from rulekit.errors import InputError
from rulekit.syntax.printer import show
from rulekit.texts import Text, _

OVERSHOOT = 0.01  # of the length, since lengths are rounded
_ANY_LENGTH = 1e9
HALF_ENVELOPE = _("The envelope needs both its rows of maxima and its rows of minima.")
ONE_END = _("The combination needs a row for each of the member's two ends.")
TOO_LONG = _("The stations go beyond the member's length, so one of the two is wrong. Check the length and its unit.")


@dataclass(frozen=True)
class MemberGeometry:
    """What the table of members says of each. `sound` and `own` are by axis."""

    length: Floats  # NaN if it is not known
    is_invalid: Mask  # its inputs are bad, which the check of its rows reports
    sound: dict[str, Mask]  # the diagram of the whole member is the one that the pack asks for
    own: dict[str, Mask]  # the user gives the diagram


def geometry_of(group: Group, force_map: ForceMap, members: list[int]) -> MemberGeometry:
    sound, own = ({axis: np.zeros(len(group), bool) for axis in force_map.diagrams} for __ in range(2))
    length, is_invalid = np.full(len(group), np.nan), np.zeros(len(group), bool)
    for member in members if force_map.length else ():
        assert force_map.length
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
    plan: Plan, number: int, rows: pl.DataFrame, geometry: MemberGeometry, findings: Findings
) -> pl.DataFrame:
    """The rows of the combinations that are whole, with the ends of members placed as stations."""
    group, force_map, layout = plan.members.groups[number], plan.maps[number], plan.sources[0].layout
    run = (MEMBER, COMBINATION)
    rows = with_halves_joined(layout, rows)
    rows = rows.filter(~pl.col(SPOILT).any().over(run)) if rows[SPOILT].any() else rows
    member = rows[MEMBER].to_numpy()
    # Any length will do for a member whose inputs are bad, as long as its rows reach the check that says so.
    length = np.where(geometry.is_invalid[member], _ANY_LENGTH, geometry.length[member])
    rows = rows.drop(SPOILT).with_columns(pl.Series("#length", length))
    if rows[BOUND].max():
        rows = rows.with_columns(pl.col(BOUND).bitwise_or().over(run))
    for status, test, text in _tests(plan, force_map, rows):
        failing = rows.select(test).to_series()
        part = rows.filter(failing).unique(run, keep="first", maintain_order=True)
        findings.bad_rows += part.height * (status == BAD)

        def problem(at: int, part: pl.DataFrame = part, status: str = status, text: Text = text) -> TableProblem:
            name = plan.members.names[int(group.positions[part[MEMBER][at]])]
            return TableProblem(name, status, plan.place(part[ROW][at]), text, part[COMBINATION][at])

        findings.report_rows(np.ones(part.height, bool), part[MEMBER], problem, every=status == BAD)
        rows = rows.filter(~failing)
    if layout.rows != "stations":
        is_end = pl.col(NODE) != pl.col(NODE).first() if NODE in rows.columns else pl.int_range(pl.len()) % 2
        is_end = is_end.over(run).cast(pl.Int64)
        flipped = [name for name in force_map.forces.values() if name in rows.columns and layout.rows == "end_actions"]
        rows = rows.with_columns((is_end * pl.col("#length")).alias(POSITION), pl.col(flipped) * (1 - 2 * is_end))
    return rows.drop("#length")


def _tests(plan: Plan, force_map: ForceMap, rows: pl.DataFrame) -> Iterator[tuple[str, pl.Expr, Text]]:
    run = (MEMBER, COMBINATION)
    yield "incomplete", pl.col(BOUND).is_in([MAXIMA, MINIMA]), HALF_ENVELOPE
    if plan.sources[0].layout.rows == "stations":
        beyond = (pl.col(POSITION) / pl.col("#length") - 0.5).abs().fill_nan(0) > 0.5 + OVERSHOOT
        yield "incomplete", beyond.any().over(run), TOO_LONG
    else:
        yield BAD, pl.len().over(run) % 2 == 1, ONE_END
        if NODE in rows.columns:
            halves = pl.len().over(*run, NODE) * 2 == pl.len().over(run)
            yield BAD, ~halves.all().over(run), ONE_END
        name = show(force_map.length) if force_map.length else "forces.yaml: length"
        text = _(
            "Forces at the ends alone need the member's length ({name}), to find the moment between them.", name=name
        )
        yield "incomplete", pl.col("#length").is_nan(), text
    for name in (name for name in rows.columns if name[0] != "#" and name not in force_map.forces.values()):
        text = _("{name} changes along the member. Only the forces in the pack's forces.yaml may.", name=name)
        yield BAD, pl.col(name).n_unique().over(run) > 1, text
