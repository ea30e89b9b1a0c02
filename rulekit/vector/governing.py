"""Which rule governs in each member's worst row, with its equation and its message."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rulekit.engine.problems import unchecked_load
from rulekit.engine.verdict import TIE
from rulekit.status import Status
from rulekit.syntax import tree
from rulekit.texts import NO_TEXT, Text
from rulekit.vector.frames import ArrayProgram, LoadFrame
from rulekit.vector.masks import Mask, Positions, opposite
from rulekit.vector.operations import RowValues, taken
from rulekit.vector.scores import NO_VERDICT, NOTHING, SCORES, WorstRows
from rulekit.vector.stops import StopCodes, or_zero


class Contender(NamedTuple):
    """A rule that may govern, with its score in each row."""

    rule_number: int
    score: RowValues
    stop: StopCodes


def name_what_governs(
    frame: LoadFrame, contenders: list[Contender], rows: Positions, members: Positions, worst: WorstRows
) -> None:
    """For the new worst row of each of these members, name the first contender that reaches its score."""
    score = worst.score[members]
    fails = score >= SCORES[Status.FAIL]
    has_verdict = fails | (score < NO_VERDICT)
    worst.governing[members] = -1
    worst.equation[members] = ""
    worst.message[members] = NO_TEXT
    is_open = (score > NOTHING) & (score != SCORES[Status.INVALID])
    enough = score - TIE * np.abs(score)
    for contender in contenders:
        reached = np.flatnonzero(is_open & (taken(contender.score, rows) >= enough))
        if not len(reached):
            continue
        is_open[reached] = False
        codes = np.broadcast_to(taken(or_zero(contender.stop), rows[reached]), len(reached))
        judged = reached[has_verdict[reached]]
        if len(judged):
            number = contender.rule_number
            worst.governing[members[judged]] = number
            worst.equation[members[judged]] = _equations(frame, number, rows[judged], codes[has_verdict[reached]] != 0)
            worst.message[members[judged[fails[judged]]]] = frame.arrays.program.rules[number].message
        for code in np.unique(codes[codes != 0]):
            worst.message[members[reached[codes == code]]] = _message(frame.arrays, code)


def _equations(frame: LoadFrame, number: int, rows: Positions, stopped: Mask = False) -> NDArray[np.object_]:
    """As `Verification.equation`: the number of each row's case, or else that of its demand."""
    program = frame.arrays.program
    rule = program.rules[number]
    positions = frame.case_positions(number, rows)
    by_position = np.array([*(case.equation for case in rule.cases), rule.equation], object)  # the last is for -1
    equations = by_position[positions]
    for position, case in enumerate(rule.cases if rule.role == "verify" else ()):
        sides = tree.inequality(case.value) if case.value and not case.equation else None
        if sides and isinstance(sides[0], tree.Name):
            which = np.flatnonzero((positions == position) & opposite(stopped))
            if len(which):
                equations[which] = _equations(frame, program.index[sides[0].name], rows[which])
    return equations


def _message(arrays: ArrayProgram, code: int) -> Text:
    """What the pack says of a stop. It is empty where only a single check can tell the reason."""
    cause = list(arrays.causes)[code]
    rule = arrays.program.rules[cause.rule_number]
    if cause.status in (Status.INCOMPLETE, Status.ERROR):
        return NO_TEXT
    match cause.detail:
        case "unchecked":
            return unchecked_load(rule.name)
        case "case":
            return rule.cases[cause.position].message
        case "scope":
            return rule.scope[cause.position].message
    return NO_TEXT
