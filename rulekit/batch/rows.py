"""A block of cells, turned into rows of inputs for each pack. What is wrong with a row is reported here."""

from collections.abc import Iterator
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import partial
from typing import TypeAlias

import numpy as np
import polars as pl
from numpy.typing import NDArray

from rulekit.batch import columns
from rulekit.batch.arrays import Floats, Integers, Mask
from rulekit.batch.columns import Fault, positions_in
from rulekit.batch.conditions import is_among
from rulekit.batch.envelopes import BOUNDS
from rulekit.batch.findings import (
    BAD,
    BOUND,
    COMBINATION,
    MEMBER,
    NODE,
    POSITION,
    ROW,
    SHEET,
    SPOILT,
    Findings,
    TableProblem,
)
from rulekit.batch.input_columns import ignoring_a_force
from rulekit.batch.layouts import OWN
from rulekit.batch.mapping import method_inputs
from rulekit.batch.plan import Plan
from rulekit.batch.sources import NOISE, ForceTable, Reading
from rulekit.batch.tables.sheets import Cells
from rulekit.batch.tables.values import words
from rulekit.errors import Place, quoted
from rulekit.texts import Text, _

Values: TypeAlias = pl.Series | NDArray[np.generic]
_SPREADSHEET_ERROR = r"^#(N/[AD]|[\p{Lu}¡¿/0_]+[!?])$"  # such as #REF!, where a name should be
NOT_CHOSEN = _("not among the combinations asked for")
NO_MEMBER = _("The row names no member.")
NO_COMBINATION = _("The row names no combination.")


def filled_down(source: ForceTable, cells: Cells, above: dict[int, str]) -> Cells:
    """In a table of member ends a blank name repeats the one above. `above` carries them from block to block."""
    cells = cells.where(source.header.data_rows(cells, np.ones(len(cells.lines), bool)))
    filled = []
    for position in {source.header.roles["member"], source.header.roles["combination"]}:
        column = words(cells[position]).fill_null(strategy="forward").fill_null(above.get(position, ""))
        above[position] = column[-1] if len(column) else above.get(position, "")
        filled.append(column)
    return replace(cells, frame=cells.frame.with_columns(filled))


def read_rows(plan: Plan, source: ForceTable, cells: Cells, findings: Findings) -> Iterator[tuple[int, pl.DataFrame]]:
    """The number of each group of members, with its rows."""
    member = _members(plan, source, cells)
    keep = source.header.data_rows(cells, member < 0)
    cells, member = cells.where(keep), _kept(member, keep)
    cells = cells.needing(source.naming_columns)
    keep = _design_rows(plan, source, cells, findings)
    cells, member = cells.where(keep).needing(source.value_columns), _kept(member, keep)
    findings.rows += len(member)
    if (member < 0).any():
        _report_strays(plan, source, cells, member, findings)
    for number in range(len(plan.members.groups)):
        theirs = plan.members.group_of == number
        mine = member >= 0 if theirs.all() else np.append(theirs, False)[member]
        if mine.any():
            yield number, _rows(plan, source, number, cells.where(mine), _kept(member, mine), findings)


def _kept(values: Integers, keep: Mask) -> Integers:
    return values if keep.all() else values[keep]


def _text(source: ForceTable, cells: Cells, role: str) -> pl.Series:
    text, take = words(cells[source.header.roles[role]]), source.layout.columns[role].take
    if take:
        parts = {cell: match[1] for cell in text.unique().drop_nulls() if (match := take.fullmatch(cell))}
        text = words(text.replace(parts))
    if role == "combination" and "load_case" in source.header.roles:
        return text.fill_null(_text(source, cells, "load_case"))
    return text


def _members(plan: Plan, source: ForceTable, cells: Cells) -> Integers:
    """Each row's member, or -1. Most tables need no trimming to find them all."""
    names, column = plan.members.names, cells[source.header.roles["member"]]
    if column.dtype == pl.String and not source.layout.columns["member"].take:
        found = positions_in(column, names)
        if (found >= 0).all() and "" not in names:
            return found
    text = _text(source, cells, "member")
    found = positions_in(text, names)
    if (found < 0).any():  # a spreadsheet may have written member 7 as 7.0
        return np.where(found < 0, positions_in(text.str.extract(r"^(\d+)\.0$"), names), found)
    return found


def _design_rows(plan: Plan, source: ForceTable, cells: Cells, findings: Findings) -> Mask:
    keep, patterns = np.ones(len(cells.lines), bool), [text.lower() for text in plan.options.combinations]
    if source.layout.id == OWN and not patterns:
        return keep
    combination, whole = _text(source, cells, "combination"), ~cells.is_malformed

    distinct, factored = combination.unique().drop_nulls(), source.layout.factored
    is_factored = is_among(combination, [name for name in distinct if factored and factored.fullmatch(name)])

    def leave_out(rows: Mask, because: Text) -> None:
        rows = rows & keep & whole
        for name, count in combination.filter(pl.Series(rows)).fill_null("").alias("name").value_counts().iter_rows():
            findings.left_out[because, name] += count
        keep[rows] = False

    for rule, selector in source.omissions:
        rows = selector.rows(cells, combination)
        leave_out(rows & ~is_factored if rule.load_cases else rows, rule.because)
    if patterns:
        others = [name for name in distinct if not any(_is_asked_for(name.lower(), each) for each in patterns)]
        leave_out(is_among(combination, others), NOT_CHOSEN)
    findings.combinations.update(combination.filter(pl.Series(keep & whole)).unique().drop_nulls())
    return keep


def _is_asked_for(name: str, pattern: str) -> bool:
    return name == pattern or fnmatchcase(name, pattern)


def _report_strays(plan: Plan, source: ForceTable, cells: Cells, member: Integers, findings: Findings) -> None:
    names, combination = _text(source, cells, "member").fill_null(""), _text(source, cells, "combination")
    names = names.str.replace(_SPREADSHEET_ERROR, "")
    label, members, stray = source.header.label, plan.members.header.label, member < 0
    blank, malformed = (names == "").to_numpy(), cells.is_malformed

    def problem(row: int, name: str, status: str, text: Text) -> TableProblem:
        return TableProblem(name, status, Place(label, int(cells.lines[row])), text, combination[row] or "")

    def unlisted(row: int) -> TableProblem:
        name = quoted(names[row])
        text = _("Member {name} has forces, but is not in {members}.", name=name, members=members)
        return problem(row, names[row], "incomplete", text)

    bad = stray & (blank | malformed)
    findings.bad_rows += int(bad.sum())
    findings.report_rows(stray & ~bad, names, unlisted, every=False)
    # A row without a name may well belong to the member above it, as under merged cells, so that one cannot pass.
    above = names.replace("", None).fill_null(strategy="forward").fill_null("")
    owner = above.zip_with(pl.Series(blank) & combination.is_not_null(), names)
    findings.report_rows(
        bad, owner, lambda row: problem(row, owner[row], BAD, cells.malformed.get(cells.lines[row], NO_MEMBER))
    )


def _rows(
    plan: Plan, source: ForceTable, number: int, cells: Cells, member: Integers, findings: Findings
) -> pl.DataFrame:
    faults = columns.shape_faults(source.header, cells, own=source.layout.id == OWN)
    # Only stations are grouped by their combination. Other rows are spared tidying its name.
    label = _text(source, cells, "combination") if source.has_stations else cells[source.header.roles["combination"]]
    is_alone = len(plan.members.groups[number]) == len(plan.members.names)
    found: dict[str, Values] = {MEMBER: member if is_alone else plan.members.within[member]}
    found[ROW] = numbers = cells.lines + source.number * SHEET if source.number else cells.lines
    found[COMBINATION] = label
    if source.has_stations:
        faults.append((label.is_null().to_numpy(), columns.always(NO_COMBINATION)))
        found |= _along(source, cells, faults)
    foreign = []
    for reading in source.readings[number]:
        if reading.reader is None:
            found[reading.name] = words(cells[reading.position])
        elif reading.name or reading.is_force:
            values = columns.read_numbers(reading.reader, cells.numbers(reading.position), reading.is_force, faults)
            values = _without_noise(reading, values, member, findings) if reading.is_force else values
            found |= {reading.name: values} if reading.name else {}
            foreign += [] if reading.name else [(reading, values != 0)]
        else:
            foreign.append((reading, np.abs(reading.reader.column(cells.numbers(reading.position))) > 1e-6))
    bad = columns.any_fault(faults)

    def problem(row: int, status: str, text: Text) -> TableProblem:
        combination = _text(source, replace(cells, frame=cells.frame[row]), "combination")[0] or ""
        return TableProblem(plan.members.names[int(member[row])], status, plan.place(numbers[row]), text, combination)

    findings.bad_rows += int(bad.sum())
    findings.report_rows(bad, pl.Series(member), lambda row: problem(row, BAD, columns.first_fault(faults, row)))
    for reading, given in foreign:
        unchecked = partial(problem, status="out_of_scope", text=_no_input(plan, source, number, reading))
        findings.report_rows(given & ~bad, pl.Series(member), unchecked, every=False)
    inputs, unknown = _design_methods(plan, source, number, cells, found, findings)
    for rows, text in unknown:
        unchecked = partial(problem, status="out_of_scope", text=text)
        findings.report_rows(rows & ~bad, pl.Series(member), unchecked, every=False)
    for name, meant in inputs.items():  # a row's own cell stands over the name of its combination
        found[name] = pl.Series(found[name]).fill_null(meant) if name in found else meant
    if source.has_stations:
        return pl.DataFrame(found | {SPOILT: bad})
    return pl.DataFrame(found).filter(pl.Series(~bad)) if bad.any() else pl.DataFrame(found)


def _design_methods(
    plan: Plan, source: ForceTable, number: int, cells: Cells, found: dict[str, Values], findings: Findings
) -> tuple[dict[str, pl.Series], list[tuple[Mask, Text]]]:
    """The inputs that the rows' design methods mean, and the rows whose method the pack cannot check."""
    group, combination = plan.members.groups[number], pl.Series(found[COMBINATION]).cast(pl.String)
    pack, undecided = group.program.pack, np.ones(len(combination), bool)
    inputs, unknown = dict[str, pl.Series](), []
    for method, selector in source.methods:
        rows = selector.rows(cells, combination) & undecided
        if not rows.any():
            continue
        undecided &= ~rows
        meant = method_inputs(pack, plan.maps[number], method.name)
        if meant is None:
            if not method.factored:
                unknown.append((rows, _no_such_method(method.name, pack.id)))
            continue
        for name, value in meant.items():
            if method.condition.setting and name in group.inputs.columns:  # a mere preference yields to the user
                rows &= group.inputs[name].gather(found[MEMBER]).is_null().to_numpy()
            blank = pl.Series(dtype=pl.String).extend_constant(None, len(rows))
            inputs[name] = inputs.get(name, blank).set(pl.Series(rows), value)
        findings.methods.update((method.name, name) for name in combination.filter(rows).unique().drop_nulls())
    return inputs, unknown


def _no_such_method(method: str, code: str) -> Text:
    return _(
        "This combination is for {method}, which {code} does not have. Choose the factored ones with --combinations.",
        method=method,
        code=code,
    )


def _along(source: ForceTable, cells: Cells, faults: list[Fault]) -> dict[str, Values]:
    """Where each row is on its member, and whether it holds the maxima or the minima of an envelope."""
    position, bound = np.zeros(len(cells.lines)), np.zeros(len(cells.lines), np.int8)
    if source.position:
        position = columns.read_numbers(source.position, cells.numbers(source.header.roles["position"]), True, faults)
    if "bound" in source.header.roles:
        kinds = _text(source, cells, "bound")
        for key, pattern in source.layout.envelope.items():
            rows = kinds.is_in([kind for kind in kinds.unique().drop_nulls() if pattern.fullmatch(kind)])
            bound[rows.fill_null(False).to_numpy()] = BOUNDS[key]
    node = {NODE: _text(source, cells, "node")} if "node" in source.header.roles else {}
    return {POSITION: position, BOUND: bound, **node}


def _without_noise(reading: Reading, values: Floats, member: Integers, findings: Findings) -> Floats:
    assert reading.reader
    noise = NOISE.get(reading.reader.like.dimension, 0.0)
    limit = max(noise, reading.negligible)
    small = (values <= limit) & (values >= -limit)
    if reading.negligible and (dropped := small & (np.abs(values) > noise)).any():
        findings.neglected.setdefault(reading.name or reading.title, set()).update(np.unique(member[dropped]).tolist())
    if reading.sign < 0:
        np.negative(values, out=values)
    values[small] = 0.0
    return values


def _no_input(plan: Plan, source: ForceTable, number: int, reading: Reading) -> Text:
    code = plan.members.groups[number].program.pack.id
    cause = _(
        "{reading} is not zero, but {code} has no input for it, so nothing checks it.", reading=reading.title, code=code
    )
    if source.layout.id != OWN and not reading.is_force:
        return cause.then(ignoring_a_force(reading.title))
    if source.layout.id == OWN or plan.maps[number].forces:
        return cause
    return cause.then(_("To read exports, the pack needs a forces.yaml."))
