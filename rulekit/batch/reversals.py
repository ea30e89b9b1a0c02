"""A moment that takes both signs compresses both sides of a member, which some of its inputs deny.

No single row shows that, so the range of each member's moments is gathered over all its rows.
"""

from collections.abc import Iterator

import numpy as np
import polars as pl

from rulekit.batch.arrays import Floats, Mask
from rulekit.batch.findings import MEMBER, Findings, MomentRange, TableProblem
from rulekit.batch.mapping import OneSided
from rulekit.batch.members import Group
from rulekit.batch.plan import Plan
from rulekit.errors import Text

SLIGHT = 0.02  # of the largest moment: less than this in the other sense, as at a nominal pin, is no reversal


def record_moments(
    plan: Plan, number: int, rows: pl.DataFrame, moment: str, high: Floats, low: Floats, findings: Findings
) -> None:
    """`high` and `low` are the extremes of the force `moment` in each row."""
    group = plan.members.groups[number]
    for index, rule in enumerate(plan.maps[number].one_sided):
        if rule.moment != moment or not (denying := _denying_rows(rule, group, rows)).any():
            continue
        member = rows[MEMBER].to_numpy()[denying]
        found = MomentRange(np.zeros(len(group)), np.zeros(len(group)))
        np.fmax.at(found.high, member, high[denying])
        np.fmin.at(found.low, member, low[denying])
        findings.widen((number, index), found)


def _denying_rows(rule: OneSided, group: Group, rows: pl.DataFrame) -> Mask:
    """The rows whose inputs, or else their member's, say that one side alone is compressed."""
    denying = np.ones(rows.height, bool)
    for name, value in rule.given.items():
        theirs = _column(group.inputs, name)
        if name not in rows.columns and (theirs is None or not _equals(theirs, value).any()):
            return np.zeros(rows.height, bool)  # the usual case, which must cost nothing for each row
        denying &= _equals(_effective(group, rows, name), value)
    for name in rule.unless_given:
        denying &= _effective(group, rows, name).is_null().to_numpy()
    return denying


def _column(frame: pl.DataFrame, name: str) -> pl.Series | None:
    if name not in frame.columns:
        return None
    return frame[name].fill_nan(None) if frame[name].dtype.is_float() else frame[name]


def _effective(group: Group, rows: pl.DataFrame, name: str) -> pl.Series:
    own, theirs = _column(rows, name), _column(group.inputs, name)
    if theirs is None:
        return pl.Series([None] * rows.height) if own is None else own
    theirs = theirs.gather(rows[MEMBER])
    return theirs if own is None else own.fill_null(theirs)


def _equals(column: pl.Series, value: float | str) -> Mask:
    same = column.str.to_lowercase() == value.lower() if isinstance(value, str) else column == value
    return same.fill_null(False).to_numpy()


def reversal_problems(plan: Plan, findings: Findings) -> Iterator[TableProblem]:
    for (number, index), (high, low) in sorted(findings.moment_ranges.items()):
        group, force_map = plan.members.groups[number], plan.maps[number]
        rule = force_map.one_sided[index]
        name = force_map.forces[rule.moment]
        cause = Text(
            f"{name} takes both signs in this member, so both its sides are compressed.",
            f"{name} toma ambos signos en esta pieza, así que se comprimen sus dos lados.",
        )
        for member in np.flatnonzero(np.minimum(high, -low) > SLIGHT * np.maximum(high, -low)).tolist():
            member_name = plan.members.names[int(group.positions[member])]
            yield TableProblem(member_name, "incomplete", group.place(member), cause.then(rule.ask))
