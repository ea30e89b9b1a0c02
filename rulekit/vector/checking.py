"""Members checked under many load rows: the worst row of each, as `engine.verdict.decide` would judge it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from functools import reduce
from typing import Any

import numpy as np

from rulekit.compiler.program import Program
from rulekit.engine.problems import unchecked_load
from rulekit.engine.unchecked import loads_in_doubt, taking_part
from rulekit.engine.verdict import TIE
from rulekit.status import Status
from rulekit.syntax import tree
from rulekit.texts import NO_TEXT, Text
from rulekit.vector import operations as ops
from rulekit.vector.columns import Choices, Column, read_columns, with_rows_beside_overrides
from rulekit.vector.frames import ArrayProgram, Frame, StopCause, array_program
from rulekit.vector.operations import Value, choose, settled, taken

MEMBERS_AT_ONCE = 16_384
ROWS_AT_ONCE = 32_768  # larger arrays fall out of the processor's cache; smaller ones spend their time in Python
NO_ROW = -np.inf


@dataclass(frozen=True)
class Worst:
    """Each member's worst row so far. Of equal rows the first is kept, so the cut into batches changes nothing."""

    score: Any  # see operations.SCORES; NO_ROW for a member that had none
    row: Any
    governing: Any  # the number of the governing rule, or -1
    equation: Any
    message: Any  # a Text where the pack has one. A single check of the row tells all other reasons

    @staticmethod
    def of(members: int) -> "Worst":
        message = np.empty(members, object)
        message.fill(NO_TEXT)
        nothing = np.full(members, -1)
        return Worst(np.full(members, NO_ROW), nothing, nothing.copy(), np.full(members, "", object), message)

    def merge(self, other: "Worst") -> None:
        better = (other.score > self.score) | ((other.score == self.score) & (other.row < self.row))
        for part in fields(self):
            getattr(self, part.name)[better] = getattr(other, part.name)[better]

    @property
    def status(self) -> Any:
        """Bad input is an `error`. A member with no row, or none that anything checks, is `incomplete`."""
        stops = (Status.ERROR if status == Status.INVALID else status for status in ops.SCORES)
        names = np.array(list(map(str, [Status.INCOMPLETE, Status.PASS, *stops])), object)
        return names[np.searchsorted([ops.PASS_WITHOUT_RATIO, *ops.SCORES.values()], self.score, side="right")]

    @property
    def utilisation(self) -> Any:
        """NaN where there is none."""
        passed = (self.score >= 0) & (self.score < ops.SCORES["incomplete"])
        return np.where(passed, self.score, np.where(self.score > ops.SCORES["fail"], self.score / ops.FAILURE, np.nan))


def check_rows(
    program: Program,
    count: int,
    members: Mapping[str, Column],
    member_of_row: Any,
    rows: Mapping[str, Column],
    row_numbers: Any = None,
) -> tuple[Worst, Any]:
    """Check `count` members under their rows. A row's inputs stand over its member's.

    Returns each member's worst row, and the rows with bad input. Rows go by `row_numbers`, which must rise, or else by
    their position. An unknown name raises InputError.
    """
    members, rows = with_rows_beside_overrides(program, members, rows, member_of_row)
    pack, worst, invalid = array_program(program), Worst.of(count), [np.zeros(0, np.int64)]
    with np.errstate(all="ignore"):
        for block, positions, local in _blocks(count, members, member_of_row):
            given = read_columns(pack, {name: column.at(block) for name, column in members.items()})
            own = read_columns(pack, {name: column.at(positions) for name, column in rows.items()})
            shared = Frame(pack, len(block), given, {number: part.present is True for number, part in own.items()})
            typed = [number for number, part in [*given.items(), *own.items()] if part.typed is not False]
            numbers = (np.arange(len(member_of_row)) if row_numbers is None else row_numbers)[positions]
            for start in range(0, len(local), ROWS_AT_ONCE):
                cut = slice(start, start + ROWS_AT_ONCE)
                frame = Frame(pack, len(local[cut]), {n: g.at(cut) for n, g in own.items()}, None, shared, local[cut])
                bad = _check(frame, typed, block, numbers[cut], worst)
                invalid.append(numbers[cut][np.broadcast_to(bad, frame.size)] if bad is not False else invalid[0])
    return worst, np.sort(np.concatenate(invalid))


def _blocks(count: int, members: Mapping[str, Column], member_of_row: Any) -> Iterator[tuple[Any, Any, Any]]:
    """Blocks of members, each with the positions of its rows and their members' positions within the block.

    Members are sorted by their words first, so that a block holds few shapes and methods and dead branches drop out.
    """
    if count <= MEMBERS_AT_ONCE:
        yield from [(np.arange(count), slice(None), member_of_row.astype(np.intp, copy=False))] if count else []
        return
    keys = sorted((c for c in members.values() if isinstance(c, Choices)), key=lambda c: -len(c.distinct))
    order = np.lexsort([key.positions for key in keys]) if keys else np.arange(count)
    rank = np.empty(count, np.intp)
    rank[order] = np.arange(count)
    block_of_row, within = np.divmod(rank[member_of_row], MEMBERS_AT_ONCE)
    for block in np.flatnonzero(np.bincount(block_of_row)):
        positions = np.flatnonzero(block_of_row == block)
        yield order[block * MEMBERS_AT_ONCE : (block + 1) * MEMBERS_AT_ONCE], positions, within[positions]


def _check(frame: Frame, typed: list[int], block: Any, numbers: Any, worst: Worst) -> ops.Mask:
    """Judge the rows of a frame, bring `worst` up to date, and return the rows with bad input."""
    pack, program = frame.pack, frame.pack.program
    bad: ops.Mask = False
    roots = []
    tested = [n for n in typed if program.rules[n].range or program.rules[n].scope or _has_stops(frame, n)]
    for number in [*program.verifications, *program.scope, *tested]:
        value, stop = frame.get(number)
        score = value if program.rules[number].role == "verify" else ops.NOTHING
        if stop is not None:
            by_stop = np.array([ops.SCORES.get(cause.status, 0.0) for cause in pack.causes])[stop]
            given = frame.full(number) if program.rules[number].is_quantity else None
            counts = given.typed if given else not program.rules[number].is_quantity  # an input, only where it is typed
            bad = ops.either(bad, ops.both(counts, settled(by_stop == ops.SCORES["invalid"])))
            score = choose(settled(stop != 0), by_stop, score)
        if not program.rules[number].is_quantity and (isinstance(score, np.ndarray) or score != ops.NOTHING):
            roots.append((number, score, stop))
    highest = np.full(frame.size, ops.NOTHING)
    for _, score, _ in roots:
        np.maximum(highest, score, out=highest)
    passing = (highest > ops.NOTHING) & (highest < ops.SCORES["incomplete"])
    for number, rows in _unchecked_loads(frame, typed, passing):
        stop = choose(rows, pack.code("out_of_scope", number, "unchecked"), 0)
        roots.append((number, choose(rows, ops.SCORES["out_of_scope"], ops.NOTHING), stop))
        np.maximum(highest, roots[-1][1], out=highest)
    highest = np.broadcast_to(choose(bad, ops.SCORES["invalid"], highest), frame.size)
    if runs := frame.repeats:  # only the highest rows of a run can count
        rows = np.flatnonzero(~(highest < np.maximum.reduceat(highest, runs.starts).repeat(runs.counts)))
    else:
        rows = np.arange(frame.size)
    member = block[frame.member_of_row[rows]]
    better = _improving(highest[rows], member, worst)
    worst.row[member[better]] = numbers[rows[better]]
    _explain(frame, roots, rows[better], member[better], worst)
    return bad


def _unchecked_loads(frame: Frame, typed: list[int], passing: ops.Mask) -> Iterator[tuple[int, ops.Mask]]:
    """As `engine.verdict.unchecked_loads`: each load, with the rows that would pass though it took no part."""
    program = frame.pack.program
    doubtful = loads_in_doubt(program.loads, frozenset(typed))
    if not doubtful:
        return
    live = {number: frame.tested_rows(number) for number in program.loads.tests}
    for number, took_part in sorted(taking_part(program.loads, doubtful, live, frame.reads).items()):
        given = frame.full(number)
        if given is None:
            continue
        if isinstance(given.value, list):
            is_something = reduce(ops.either, (record.present for record in given.value), False)
        else:
            is_something = settled(given.value != 0)
        causes = (frame.full(other) for other in doubtful[number])
        in_doubt = reduce(ops.either, (cause.typed for cause in causes if cause), False)
        idle = ops.both(settled(passing), ops.opposite(settled(took_part)))
        rows = reduce(ops.both, [given.typed, is_something, in_doubt, idle])
        if rows is not False:
            yield number, rows


def _has_stops(frame: Frame, number: int) -> bool:
    sources = [frame.own, frame.members.own] if frame.members else [frame.own]
    return any(number in given and given[number].stop is not None for given in sources)


def _improving(score: Any, member: Any, worst: Worst) -> Any:
    """The first row of each member that sets a new worst score for it."""
    rows = np.flatnonzero(score > worst.score[member])
    np.maximum.at(worst.score, member[rows], score[rows])
    rows = rows[score[rows] == worst.score[member[rows]]]
    return rows[np.unique(member[rows], return_index=True)[1]]


def _explain(frame: Frame, roots: list[tuple[int, Value, Value]], rows: Any, member: Any, worst: Worst) -> None:
    """Name the first rule that reaches each row's score."""
    score = worst.score[member]
    has_verdict = (score < ops.SCORES["incomplete"]) | (score >= ops.SCORES["fail"])
    worst.governing[member], worst.equation[member] = -1, ""
    worst.message[member] = _boxed(NO_TEXT)
    waiting = (score > ops.NOTHING) & (score != ops.SCORES["invalid"])
    for number, own, stop in roots:
        found = np.flatnonzero(waiting & (taken(own, rows) >= score - TIE * np.abs(score)))
        waiting[found] = False
        judged = found[has_verdict[found]]
        codes = np.broadcast_to(0 if stop is None else taken(stop, rows[found]), len(found))
        if len(judged):
            worst.governing[member[judged]] = number
            worst.equation[member[judged]] = _equations(frame, number, rows[judged], codes[has_verdict[found]] != 0)
            worst.message[member[judged[score[judged] >= ops.SCORES["fail"]]]] = _boxed(
                frame.pack.program.rules[number].message
            )
        for code in np.unique(codes[codes != 0]):
            worst.message[member[found[codes == code]]] = _boxed(_message(frame.pack, list(frame.pack.causes)[code]))


def _boxed(text: Text) -> Any:
    """NumPy would unpack a Text, which is a tuple."""
    box = np.empty(1, object)
    box[0] = text
    return box


def _equations(frame: Frame, number: int, rows: Any, stopped: Any = False) -> Any:
    """As `Step.equation`."""
    program = frame.pack.program
    rule, positions = program.rules[number], frame.case_at(number, rows)
    found = np.array([*(case.equation for case in rule.cases), rule.equation], object)[positions]
    for position, case in enumerate(rule.cases):
        demand = (tree.inequality(case.value) or [None])[0] if case.value and rule.role == "verify" else None
        if not case.equation and isinstance(demand, tree.Name):
            which = np.flatnonzero((positions == position) & ops.opposite(stopped))
            found[which] = _equations(frame, program.index[demand.name], rows[which]) if len(which) else ""
    return found


def _message(pack: ArrayProgram, cause: StopCause) -> Text:
    rule = pack.program.rules[cause.number]
    if cause.detail == "unchecked":
        return unchecked_load(rule.name)
    if cause.status in ("incomplete", "error") or cause.detail not in ("case", "scope"):
        return NO_TEXT
    return (rule.cases[cause.position] if cause.detail == "case" else rule.scope[cause.position]).message
