"""One member under two codes, and the rules that make the difference.

A rule is a cause when the other code's version of it, fed with this code's values, gives something else. So a step that
only inherits a difference is not one, and a second difference downstream of the first is still found.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rulekit.compiler.program import Program
from rulekit.engine.members import Member
from rulekit.engine.result import Result
from rulekit.engine.steps import Step
from rulekit.errors import InputError, Place
from rulekit.explore.substitution import SAME, StatusAndUtilisation, Substituted, same, step_of, verdict_with
from rulekit.packs.fingerprint import changed_fields
from rulekit.packs.model import Pack, Rule
from rulekit.packs.names import find_input
from rulekit.reading.units import unit_system
from rulekit.status import Status, gravest
from rulekit.texts import _


@dataclass(frozen=True)
class DifferingRule:
    """A rule that gives another result under the other code, from the same values."""

    steps: tuple[Step | None, Step | None]  # None where a code has no such rule
    alone: StatusAndUtilisation | None  # the first code's verdict with only this taken from the second

    @property
    def rule(self) -> Rule:
        """The first code's version of it, or the second's if only that code has one."""
        step = self.steps[0] or self.steps[1]
        assert step
        return step.rule


@dataclass(frozen=True)
class CodeComparison:
    """One member's checks under two codes, and why they differ."""

    results: tuple[Result, Result]
    left_out: tuple[list[str], list[str]]  # inputs that a code has no name for
    causes: list[DifferingRule]  # those that move the verdict most come first


def compare(
    member: Member, first: Program, second: Program, units: str | Sequence[str] | None = None
) -> CodeComparison:
    """Check the member under both codes. The results are in the first code's units, unless `units` says otherwise."""
    system = unit_system(first.pack.units) | unit_system(units or ())
    unit_names = [unit.text for unit in system.values()]
    left_out_of_first = _left_out(member, first, second)
    left_out_of_second = _left_out(member, second, first)
    first_result = _run(member, first, left_out_of_first, unit_names)
    second_result = _run(member, second, left_out_of_second, unit_names)
    causes = _causes(first_result, second_result)
    causes.sort(key=lambda cause: -effect(first_result, cause))
    return CodeComparison((first_result, second_result), (left_out_of_first, left_out_of_second), causes)


def _causes(first: Result, second: Result) -> list[DifferingRule]:
    """Each code may read rules that the other does not, so both trails are searched."""
    from_second = dict(_differing_outcomes(first, second))
    from_first = dict(_differing_outcomes(second, first))
    causes = []
    for key in from_second | from_first:
        ours, theirs = _step(first, key), _step(second, key)
        alone = None
        if ours and key in from_second and (theirs is None or _alike(ours.rule, theirs.rule)):
            alone = verdict_with(first, {ours.number: from_second[key]})
        elif theirs and not ours and not theirs.rule.is_quantity:
            alone = _with_another_check(first, theirs)
        causes.append(DifferingRule((ours, theirs), alone))
    return causes


def effect(first: Result, cause: DifferingRule) -> float:
    """How far a cause alone moves the first code's utilisation. A change of status outweighs any."""
    if cause.alone is None:
        return 0.0
    if cause.alone.status != first.status:
        return math.inf
    moved = abs((cause.alone.utilisation or 0) - (first.utilisation or 0))
    return moved if moved > SAME else 0.0


def _left_out(member: Member, program: Program, other: Program) -> list[str]:
    """The inputs whose quantity only the other code has.

    A force is never left out. Nor is a quantity that this code has too, but not under the name that was typed. Both
    are refused as unknown names when the member is run.
    """
    left_out = []
    for typed, raw in member.inputs.items():
        theirs = _input_named(other.pack, typed, raw)
        if theirs is None or theirs.action or theirs.name in program.pack.quantities:
            continue
        if not _knows(program.pack, typed, raw):
            left_out.append(str(typed))
    return left_out


def _knows(pack: Pack, typed: str, raw: object) -> bool:
    """A name that the code asks about is known to it. Leaving it out would pass over the question."""
    try:
        find_input(pack, typed, raw)
    except InputError as error:
        return error.kind == "ambiguous"
    return True


def _input_named(pack: Pack, typed: str, raw: object) -> Rule | None:
    try:
        return pack.rules[find_input(pack, typed, raw)]
    except InputError:
        return None


def _run(member: Member, program: Program, left_out: list[str], units: str | Sequence[str] | None) -> Result:
    inputs = {name: raw for name, raw in member.inputs.items() if name not in left_out}
    try:
        return Result(program, replace(member, inputs=inputs).inputs_for(program), None, str(member.name), units)
    except InputError as error:
        message = _("Under {pack}: {cause}", pack=program.pack.id, cause=error.text)
        raise InputError(message, error.place or Place(member.place.file)) from None


def _step(result: Result, key: str) -> Step | None:
    return step_of(result, result.program.index[key]) if key in result.program.index else None


def _alike(one: Rule, other: Rule) -> bool:
    """Whether a value of one can stand for the other."""
    kinds = {one.kind, other.kind}
    return (len(kinds) == 1 or kinds == {"number", "integer"}) and one.unit.dimension == other.unit.dimension


def _differing_outcomes(own: Result, other: Result) -> Iterator[tuple[str, object]]:
    """The key of each rule in the trail of `own` that `other` treats differently, with what `other` makes of it."""
    stand_ins = _stand_ins(own, other)
    for step in own.trail:
        key = step.rule.key
        if _only_inherits_a_stop(step, other.pack):
            continue
        if key not in other.pack.rules:
            # A scope rule that is not there holds, and a verification that is not there does not apply.
            outcome_if_absent = True if step.rule.role == "scope" else None
            if not step.rule.is_quantity and step.outcome is not outcome_if_absent:
                yield key, outcome_if_absent
        elif not _is_the_same_rule(step, own, other):
            rule_number = other.program.index[key]
            all_but_this = dict(stand_ins)
            all_but_this.pop(rule_number, None)
            outcome = Substituted(other, all_but_this).attempt(rule_number)
            if not same(step.outcome, outcome):
                yield key, outcome


def _stand_ins(own: Result, other: Result) -> dict[int, object]:
    """The outcomes of `own`, by the numbers of the rules that they can stand for in `other`."""
    index = other.program.index
    stand_ins: dict[int, object] = {}
    for step in own.trail:
        theirs = other.pack.rules.get(step.rule.key)
        if theirs and _alike(step.rule, theirs):
            stand_ins[index[theirs.key]] = step.outcome
    for rule in other.pack.having("scope"):  # each is compared by itself, so it must not stop the others
        stand_ins[index[rule.key]] = True
    return stand_ins


def _only_inherits_a_stop(step: Step, other: Pack) -> bool:
    """Whether it was stopped by another rule, which is compared by itself."""
    if not step.stop or step.stop.rule.key == step.rule.key:
        return False
    return step.stop.rule.key in other.rules or not step.stop.rule.is_quantity


def _is_the_same_rule(step: Step, own: Result, other: Result) -> bool:
    """Whether both codes compute it, by the same rule and from quantities that can stand for each other."""
    rule, theirs = step.rule, other.pack.rules
    if changed_fields(rule, theirs[rule.key]):
        return False
    for key in (rule.key, *rule.mentions()):
        if key not in theirs or not _alike(own.pack.rules[key], theirs[key]):
            return False
        if _is_given(own, key) != _is_given(other, key):
            return False
    return not _is_given(own, rule.key)  # two catalogues may give it different values


def _is_given(result: Result, key: str) -> bool:
    return result.program.index[key] in result.inputs.given


def _with_another_check(first: Result, added: Step) -> StatusAndUtilisation:
    """The first code's verdict, if it also had a verification or a scope rule of the second."""
    ratio = None
    if added.stop:
        # A check reports a computed value that is outside its range as an error.
        added_status = Status.ERROR if added.stop.status == Status.INVALID else added.stop.status
    else:
        holds, ratio = added.outcome
        added_status = Status.PASS if holds else Status.FAIL
        if holds and added.rule.limit:  # a limit governs only when it fails
            ratio = None
    status = gravest([first.status, added_status], first.status)
    ratios = []
    if first.status == status and first.utilisation is not None:
        ratios.append(first.utilisation)
    if added_status == status and ratio is not None:
        ratios.append(ratio)
    return StatusAndUtilisation(status, max(ratios, default=None))
