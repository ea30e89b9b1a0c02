"""What the governing checks rest on: assumptions, overrides and the pack's notes, for all members at once.

The governing rows are checked once more in a frame of their own, and this is taken from its record of what they read.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

import numpy as np

from rulekit.batch.arrays import Booleans
from rulekit.compiler.program import Program
from rulekit.engine.unchecked import reached
from rulekit.syntax.printer import show
from rulekit.texts import NO_TEXT, Text
from rulekit.vector.columns import Column, read_columns
from rulekit.vector.frames import ArrayProgram, Frame, array_program
from rulekit.vector.masks import Mask, both, either, opposite, settled
from rulekit.vector.stops import unstopped

# Every rule runs afresh in each frame, which costs much Python. So frames are few and large; memory sets the limit.
CHECKS_AT_ONCE = 65_536


class AssumptionOrNote(NamedTuple):
    """One thing that a result lists beside its verdict."""

    kind: Literal["assumption", "override", "note", "not_checked"]
    name: str  # of the quantity; empty for a note
    text: Text = NO_TEXT
    formula: str = ""  # the value that an assumption takes


Found = Iterator[tuple[AssumptionOrNote, Mask]]


def find_assumptions_and_notes(
    program: Program, inputs: Mapping[str, Column], has_verdict: Booleans
) -> dict[AssumptionOrNote, Booleans]:
    """Each assumption, override and note, with a mask of the checks that it holds for."""
    arrays = array_program(program)
    count = len(has_verdict)
    found: dict[AssumptionOrNote, Booleans] = defaultdict(lambda: np.zeros(count, bool))
    with np.errstate(all="ignore"):
        for start in range(0, count, CHECKS_AT_ONCE):
            cut = slice(start, min(start + CHECKS_AT_ONCE, count))
            columns = {name: column.at(cut) for name, column in inputs.items()}
            frame = Frame(arrays, cut.stop - start, read_columns(arrays, columns))
            listed = (*_assumptions(frame), *_overrides(frame, columns), *_notes(frame, settled(has_verdict[cut])))
            for item, rows in listed:
                if rows is not False:
                    found[item][cut] |= rows
    return dict(found)


def _assumptions(frame: Frame) -> Found:
    """As `CheckRecord.assumptions`."""
    program = frame.arrays.program
    for number in program.tests:
        frame.get(number)
    read = reached(dict.fromkeys(program.tests, True), frame.reads)
    for number in sorted(program.defaults & read.keys()):
        rule = program.rules[number]
        left_out = both(settled(read[number]), opposite(frame.is_given(number)))
        took_default = both(left_out, unstopped(frame.get(number).stop))
        for case, rows in zip(rule.cases, frame.case_rows(number), strict=False):
            if case.value is not None and not case.derived and rows is not False:
                yield AssumptionOrNote("assumption", rule.name, case.reason, show(case.value)), both(took_default, rows)


def _overrides(frame: Frame, columns: Mapping[str, Column]) -> Found:
    """As `Step.origin`: typed values that a formula or a catalogue would have determined."""
    tabulated = _also_in_a_row(frame.arrays, columns)
    for number, given in sorted(frame.own.items()):
        rule = frame.arrays.program.rules[number]
        if given.typed is False or rule.catalogue:
            continue
        is_determined: Mask = True
        if rule.role == "input":
            is_determined = either(tabulated.get(number, False), frame.would_derive(number))
        yield AssumptionOrNote("override", rule.name, rule.description), both(given.typed, is_determined)


def _also_in_a_row(arrays: ArrayProgram, columns: Mapping[str, Column]) -> dict[int, Mask]:
    """Where a catalogue's row has a value for a quantity that a column gives too."""
    program = arrays.program
    cells = {name: column for name, column in columns.items() if name in program.suppliers}
    if not cells:
        return {}
    suppliers = {name: column for name, column in columns.items() if program.pack.rules[name].catalogue}
    of_rows = read_columns(arrays, suppliers)
    typed = read_columns(arrays, cells)
    return {number: both(of_rows[number].present, typed[number].present) for number in typed.keys() & of_rows.keys()}


def _notes(frame: Frame, has_verdict: Mask) -> Found:
    """Under a verdict, what may have been left unchecked is listed even where its condition has no value."""
    program = frame.arrays.program
    for number in program.notes:
        rule = program.rules[number]
        is_decided = unstopped(frame.get(number).stop)
        applies = both(frame.applicable_rows(number), is_decided)
        if rule.role == "note":
            yield AssumptionOrNote("note", "", rule.message), applies
        else:
            yield (
                AssumptionOrNote("not_checked", "", rule.message),
                either(applies, both(opposite(is_decided), has_verdict)),
            )
