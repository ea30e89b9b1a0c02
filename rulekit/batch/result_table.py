"""The table of results, with a row for each member."""

from collections.abc import Mapping, Sequence

import numpy as np
import polars as pl

from rulekit.batch.arrays import Floats, Integers, Mask
from rulekit.batch.caveats import Caveat
from rulekit.batch.columns import positions_in
from rulekit.batch.findings import BAD, COMBINATION, MEMBER, POSITION, ROW, SHEET, TableProblem
from rulekit.batch.jobs import inputs_of
from rulekit.batch.layouts import FORCES
from rulekit.batch.member_status import GovernedMembers
from rulekit.batch.plan import Plan
from rulekit.engine.problems import sentence
from rulekit.engine.result import Result
from rulekit.errors import Place
from rulekit.texts import NO_TEXT, _
from rulekit.vector.scores import SCORES

POSITION_M = "position [m]"
_LISTS = {"overrides": "override", "assumptions": "assumption", "notes": "note"}
COLUMNS: dict[str, type[pl.DataType]] = {
    **dict.fromkeys(("member", "status"), pl.String),
    "utilisation": pl.Float64,
    **dict.fromkeys(("clause", "combination"), pl.String),
    POSITION_M: pl.Float64,
    **dict.fromkeys(("verification", "equation", "code", "maturity", "message", *_LISTS, "table"), pl.String),
    "line": pl.Int64,
}
NO_FORCES = _("The table of forces has no design row for this member.")


def result_table(
    plan: Plan,
    settled: Sequence[GovernedMembers],
    problems: Mapping[str, TableProblem],
    caveats: Mapping[Caveat, Mask],
    lang: str,
) -> pl.DataFrame:
    members, troubled = plan.members, pl.Series(list(problems), dtype=pl.String)
    count, strays = len(members.names), troubled.filter(positions_in(troubled, members.names) < 0)
    names, unsettled = pl.concat([members.names, strays]), np.ones(count + len(strays), bool)
    for part in settled:
        unsettled[part.positions] = False
    others = [_unsettled(plan, at, problems.get(names[at]), lang) for at in np.flatnonzero(unsettled).tolist()]
    parts = [
        pl.DataFrame(others, {MEMBER: pl.Int64, **COLUMNS}),
        *(_rows(plan, each, problems, lang) for each in settled),
    ]
    known = {"code": members.codes} | {name: _listed(caveats, kind, count, lang) for name, kind in _LISTS.items()}
    padded = {name: column.extend_constant(None, len(strays)) for name, column in known.items()}
    table = pl.concat(parts, how="diagonal_relaxed")
    table = table if table[MEMBER].is_sorted() else table.sort(MEMBER)
    return table.drop(MEMBER).with_columns(member=names, **padded)


def _listed(caveats: Mapping[Caveat, Mask], kind: str, count: int, lang: str) -> pl.Series:
    """Members that share their caveats share one text, which is joined once."""
    masks: dict[str, Mask] = {}
    for caveat, mask in caveats.items():
        if caveat.kind == kind:
            text = caveat.name or sentence(caveat.text)(lang)
            masks[text] = masks[text] | mask if text in masks else mask
    pattern = np.zeros(count, np.int64)
    for step, mask in enumerate((mask for mask in masks.values() if not mask.all()), 1):
        pattern = pattern * 2 + mask
        pattern = pattern if step % 30 else np.unique(pattern, return_inverse=True)[1]
    firsts = pl.Series(pattern).arg_unique().to_numpy()
    firsts = firsts[np.argsort(pattern[firsts])]
    back = np.searchsorted(pattern[firsts], pattern)
    joint, order = (" ", list(masks)) if kind == "note" else (", ", sorted(masks))
    texts = [joint.join(text for text in order if masks[text][first]) or None for first in firsts]
    return _texts(texts, back)


def _texts(texts: Sequence[str | None], positions: Integers) -> pl.Series:
    """A column with the text at each position."""
    column = pl.Series(texts, dtype=pl.String)
    return column.new_from_index(0, len(positions)) if len(texts) == 1 else column.gather(positions)


def _unsettled(plan: Plan, position: int, problem: TableProblem | None, lang: str) -> dict[str, int | str | None]:
    if problem is None:
        problem = TableProblem(
            "", "incomplete", Place(plan.members.header.label, plan.members.lines[position]), NO_FORCES
        )
    return {
        MEMBER: position,
        "status": "error" if problem.status == BAD else problem.status,
        "combination": problem.combination or None,
        "table": problem.place.file,
        "line": int(problem.place.line),
        "message": problem.message(lang),
    }


def _rows(plan: Plan, part: GovernedMembers, problems: Mapping[str, TableProblem], lang: str) -> pl.DataFrame:
    program, worst, member = part.group.program, part.worst, part.members
    governing, (row, position) = worst.governing[member] + 1, _where(plan, part)
    found = {
        MEMBER: part.positions,
        "status": pl.Series(worst.status[member].tolist(), dtype=pl.String),
        "utilisation": pl.Series(worst.utilisation[member], nan_to_null=True),
        "clause": _texts([None, *(rule.clause.number for rule in program.rules)], governing),
        "combination": part.rows[COMBINATION],
        POSITION_M: pl.Series(position / 1000, nan_to_null=True).round(3),
        "verification": _texts([None, *(rule.label for rule in program.rules)], governing),
        "equation": pl.Series(worst.equation[member].tolist(), dtype=pl.String).replace("", None),
        "maturity": program.pack.maturity,
        "table": _texts([source.header.label for source in plan.sources], row // SHEET),
        "line": row % SHEET,
        "message": _messages(plan, part, problems, lang),
    }
    units = plan.sources[0].units(part.number)
    for column in part.inputs.select(pl.exclude("^#.*$", *COLUMNS)):
        if program.pack.rules[column.name].catalogue:
            found[column.name] = column
    for name in (name for name in units if program.pack.rules[name].action):
        found[f"{name} [{units[name].text}]"] = (part.rows[name] / float(units[name].factor)).round(9)
    return pl.DataFrame(found)


def _where(plan: Plan, part: GovernedMembers) -> tuple[Integers, Floats]:
    """The row and the position at which the governing verification's own force peaks, or else the moment."""
    rules, forces, rows = part.group.program.rules, plan.maps[part.number].forces, part.rows
    row, position = rows[ROW].to_numpy(), np.full(rows.height, np.nan)
    roles = [role for role in reversed(FORCES) if f"{ROW} {forces.get(role)}" in rows.columns]
    for role, any_rule in [(r, True) for r in roles if not r.startswith("shear")] + [(r, False) for r in roles]:
        name = forces[role]
        checks = np.array([any_rule or name in rule.checks for rule in rules] + [any_rule])
        here = checks[part.worst.governing[part.members]] & (np.abs(rows[name].to_numpy()) > 0)
        row = np.where(here, rows[f"{ROW} {name}"].to_numpy(), row)
        position = np.where(here, rows[f"{POSITION} {name}"].to_numpy(), position)
    return row, position


def _messages(plan: Plan, part: GovernedMembers, problems: Mapping[str, TableProblem], lang: str) -> pl.Series:
    """The pack's reason if it has one, otherwise a single check's. A member that fails may have a bad row too."""
    worst, member = part.worst, part.members
    messages, score, governing = dict[int, str | None](), worst.score[member], worst.governing[member]
    names, telling = plan.members.names, score >= SCORES["fail"]
    telling[telling] = [text != NO_TEXT for text in worst.message[member[telling]].tolist()]
    wanted = (governing < 0) | telling | (names.is_in(list(problems)).to_numpy()[part.positions] if problems else False)
    for at in np.flatnonzero(wanted).tolist():
        texts, name = [worst.message[member[at]]], names[int(part.positions[at])]
        if texts == [NO_TEXT] and governing[at] < 0:
            result = Result(part.group.program, inputs_of(plan, part.number, part.rows.row(at, named=True)))
            texts = [problem.message for problem in result.problems]
        said = [sentence(text)(lang) for text in texts if text.en]
        said += [problems[name].message(lang)] if name in problems else []
        messages[at] = " ".join(said) or None
    blank = pl.Series(dtype=pl.String).extend_constant(None, len(member))
    return blank.scatter(list(messages), pl.Series(list(messages.values()), dtype=pl.String)) if messages else blank
