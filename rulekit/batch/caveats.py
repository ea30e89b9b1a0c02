"""What the governing checks rest on: assumptions, overrides and the pack's notes, for all members at once.

The governing rows are checked once more in a frame of their own, and this is taken from its record of what they read.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from rulekit.compiler.program import Program
from rulekit.engine.unchecked import reached
from rulekit.syntax.printer import show
from rulekit.texts import NO_TEXT, Text
from rulekit.vector.checking import MEMBERS_AT_ONCE
from rulekit.vector.columns import Column, read_columns
from rulekit.vector.frames import ArrayProgram, Frame, array_program
from rulekit.vector.operations import Mask, both, either, opposite, settled, unstopped


class Caveat(NamedTuple):
    kind: str  # assumption, override, note or not_checked
    name: str
    text: Text = NO_TEXT
    formula: str = ""


def find_caveats(program: Program, inputs: Mapping[str, Column], has_verdict: Any) -> dict[Caveat, Any]:
    """Each caveat, with a mask of the checks that it holds for."""
    count = len(has_verdict)
    found: dict[Caveat, Any] = defaultdict(lambda: np.zeros(count, bool))
    with np.errstate(all="ignore"):
        for start in range(0, count, 2 * MEMBERS_AT_ONCE):
            cut = slice(start, min(start + 2 * MEMBERS_AT_ONCE, count))
            part = {name: column.at(cut) for name, column in inputs.items()}
            for caveat, rows in _caveats(array_program(program), cut.stop - start, part, settled(has_verdict[cut])):
                if rows is not False:
                    found[caveat][cut] |= rows
    return dict(found)


def _caveats(
    pack: ArrayProgram, size: int, inputs: Mapping[str, Column], has_verdict: Mask
) -> Iterator[tuple[Caveat, Mask]]:
    program, given = pack.program, read_columns(pack, inputs)
    frame = Frame(pack, size, given)
    for number in program.tests:
        frame.get(number)
    for number, rows_read in sorted(reached(dict.fromkeys(program.tests, True), frame.reads).items()):
        live = settled(rows_read)
        rule = program.rules[number]
        if rule.role == "input" and rule.cases and live is not False:
            assumed = both(both(live, opposite(frame.is_given(number))), unstopped(frame.get(number)[1]))
            for case, rows in zip(rule.cases, frame.cases[number], strict=False):
                if case.value is not None and not case.derived:
                    yield Caveat("assumption", rule.name, case.reason, show(case.value)), both(assumed, rows)
    rows_give = _catalogue_values(pack, inputs)
    for number, part in sorted(given.items()):
        rule = program.rules[number]
        if part.typed is not False and not rule.catalogue:
            determined = rule.role == "define" or either(rows_give.get(rule.name, False), frame.would_derive(number))
            yield Caveat("override", rule.name, rule.description), both(part.typed, determined)
    for rule in program.pack.having("note", "not_checked"):
        number = program.index[rule.key]
        decided = unstopped(frame.get(number)[1])
        holds = both(frame.tested_rows(number), decided)
        undecided = rule.role == "not_checked" and both(opposite(decided), has_verdict)
        yield Caveat(rule.role, "", rule.message), either(holds, undecided)


def _catalogue_values(pack: ArrayProgram, inputs: Mapping[str, Column]) -> dict[str, Mask]:
    """Where a catalogue's row has a value for a quantity that a column gives too."""
    program = pack.program
    shared = [name for name in inputs if name in program.suppliers]
    if not shared:
        return {}
    given = read_columns(pack, {name: column for name, column in inputs.items() if program.pack.rules[name].catalogue})
    own = read_columns(pack, {name: inputs[name] for name in shared})
    both_give = (number for number in own if number in given)
    return {program.rules[number].name: both(given[number].present, own[number].present) for number in both_give}
