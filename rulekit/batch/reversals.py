"""A moment that takes both signs compresses both sides of a member.

No single row shows that. So the range of a member's moments is gathered over all its rows, and its pack is then told.
"""

from dataclasses import replace

import numpy as np
import polars as pl

from rulekit.batch.arrays import Booleans, Floats
from rulekit.batch.columns import blank_texts, nan_as_null
from rulekit.batch.findings import MEMBER, Findings, MomentRange
from rulekit.batch.force_map import Reversal
from rulekit.batch.members import Group
from rulekit.batch.plan import Plan

SLIGHT = 0.02  # of the largest moment: less than this in the other sense, as at a nominal pin, is no reversal


def record_moments(
    plan: Plan, number: int, rows: pl.DataFrame, moment: str, high: Floats, low: Floats, findings: Findings
) -> None:
    """`high` and `low` are the extremes of the force `moment` in each row."""
    group = plan.members.groups[number]
    for index, rule in enumerate(plan.maps[number].reversals):
        if rule.moment != moment:
            continue
        concerned = _concerned_rows(rule, group, rows)
        if concerned.any():
            member = rows[MEMBER].to_numpy()[concerned]
            found = MomentRange(np.zeros(len(group)), np.zeros(len(group)))
            np.fmax.at(found.high, member, high[concerned])
            np.fmin.at(found.low, member, low[concerned])
            findings.widen((number, index), found)


def _concerned_rows(rule: Reversal, group: Group, rows: pl.DataFrame) -> Booleans:
    """The rows whose inputs, or else their member's, are those for which a reversal matters."""
    concerned = np.ones(rows.height, bool)
    for name, value in rule.given.items():
        of_members = np.zeros(len(group), bool)
        if name in group.inputs.columns:
            of_members = _equals(group.inputs[name], value)
        if name in rows.columns:
            is_blank = nan_as_null(rows[name]).is_null().to_numpy()
            concerned &= np.where(is_blank, of_members[rows[MEMBER].to_numpy()], _equals(rows[name], value))
        elif of_members.any():
            concerned &= of_members[rows[MEMBER].to_numpy()]
        else:
            return np.zeros(rows.height, bool)  # the usual case, which must cost next to nothing
    return concerned


def _equals(column: pl.Series, value: float | str) -> Booleans:
    same = column.str.to_lowercase() == value.lower() if isinstance(value, str) else column == value
    return same.fill_null(False).to_numpy()


def with_reversals(plan: Plan, findings: Findings) -> Plan | None:
    """The plan in which the members whose moments reverse say so, or None if there are none."""
    groups = list(plan.members.groups)
    reversing: set[int] = set()
    for (number, index), (high, low) in sorted(findings.moment_ranges.items()):
        reverses = np.minimum(high, -low) > SLIGHT * np.maximum(high, -low)
        if not reverses.any():
            continue
        group = groups[number]
        columns = {column.name: column for column in group.inputs}
        for name, value in plan.maps[number].reversals[index].inputs.items():
            columns[name] = columns.get(name, blank_texts(len(group))).set(pl.Series(reverses), value)
        groups[number] = replace(group, inputs=pl.DataFrame(columns))
        reversing.update(group.positions[reverses].tolist())
    if not reversing:
        return None
    return replace(plan, members=replace(plan.members, groups=groups), reversing=frozenset(reversing))
