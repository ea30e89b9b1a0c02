"""One member under two codes, and the rules that make the difference.

A rule is a cause when the other code's version of it, fed with this code's values, gives something else. So a step that
only inherits a difference is not one, and a second difference downstream of the first is still found.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulekit.compiler.program import Program
from rulekit.engine.members import Member
from rulekit.engine.result import Result
from rulekit.engine.steps import Step
from rulekit.errors import InputError, Place
from rulekit.explore.substitution import SAME, Substituted, same, step_of, verdict_with
from rulekit.packs.fingerprint import changed_fields
from rulekit.packs.model import Pack, Rule
from rulekit.packs.names import find_input
from rulekit.reading.units import unit_system
from rulekit.status import Status
from rulekit.texts import _


@dataclass(frozen=True)
class Cause:
    steps: tuple[Step | None, Step | None]  # None where a code has no such rule
    alone: tuple[Status, float | None] | None  # the first code's verdict with only this taken from the second

    @property
    def rule(self) -> Rule:
        return next(step.rule for step in self.steps if step)


@dataclass(frozen=True)
class Comparison:
    results: tuple[Result, Result]
    left_out: tuple[list[str], list[str]]  # inputs that a code has no name for
    causes: list[Cause]  # those that move the verdict most come first


def compare(member: Member, first: Program, second: Program, units: str | Sequence[str] | None = None) -> Comparison:
    """Both results are in the first code's units, unless `units` says otherwise."""
    units = [unit.text for unit in (unit_system(first.pack.units) | unit_system(units or ())).values()]
    left_out = _left_out(member, first, second), _left_out(member, second, first)
    a, b = _run(member, first, left_out[0], units), _run(member, second, left_out[1], units)
    from_second = dict(_partings(a, b))
    keys = dict.fromkeys([*from_second, *(key for key, __ in _partings(b, a))])
    causes = []
    for key in keys:
        ours, theirs = _step(a, key), _step(b, key)
        swappable = ours and key in from_second and (_alike(ours.rule, theirs.rule) if theirs else True)
        alone = verdict_with(a, {ours.number: from_second[key]}) if ours and swappable else None
        if theirs and not ours and not theirs.rule.is_quantity:
            alone = _with_another_check(a, theirs)
        causes.append(Cause((ours, theirs), alone))
    return Comparison((a, b), left_out, sorted(causes, key=lambda cause: -effect(a, cause)))


def effect(first: Result, cause: Cause) -> float:
    """How far a cause alone moves the first code's utilisation. A change of status outweighs any."""
    if cause.alone is None:
        return 0.0
    status, utilisation = cause.alone
    moved = abs((utilisation or 0) - (first.utilisation or 0))
    return math.inf if status != first.status else moved if moved > SAME else 0.0


def _left_out(member: Member, program: Program, other: Program) -> list[str]:
    """Only the other code knows these. A force is never left out, so it is refused as an unknown name."""
    left_out = []
    for typed, raw in member.inputs.items():
        theirs = _input_named(other.pack, typed, raw)
        if theirs and not theirs.action and not _knows(program.pack, typed, raw):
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
        return Result(program, inputs, None, str(member.name), units)
    except InputError as error:
        message = _("Under {pack}: {cause}", pack=program.pack.id, cause=error.text)
        raise InputError(message, error.place or Place(member.place.file)) from None


def _step(result: Result, key: str) -> Step | None:
    return step_of(result, result.program.index[key]) if key in result.program.index else None


def _alike(one: Rule, other: Rule) -> bool:
    """Whether a value of one can stand for the other."""
    kinds = {one.kind, other.kind}
    return (len(kinds) == 1 or kinds == {"number", "integer"}) and one.unit.dimension == other.unit.dimension


def _partings(own: Result, other: Result) -> Iterator[tuple[str, object]]:
    """The key of each live rule of `own` that `other` treats differently, with what `other` makes of it."""
    index, rules = other.program.index, other.pack.rules
    shared = [step for step in own.trail if step.rule.key in rules and _alike(step.rule, rules[step.rule.key])]
    stand_ins = {index[step.rule.key]: step.outcome for step in shared}
    stand_ins |= {index[rule.key]: True for rule in other.pack.having("scope")}  # each is compared by itself
    for step in own.trail:
        key, stop = step.rule.key, step.stop
        if stop and stop.rule.key != key and (stop.rule.key in rules or not stop.rule.is_quantity):
            continue  # it only passes on the stop of another
        if key not in rules:
            idle = True if step.rule.role == "scope" else None  # what a rule that is not there comes to
            if not step.rule.is_quantity and step.outcome is not idle:
                yield key, idle
            continue
        if _is_the_same_rule(step, own, other):
            continue
        values = Substituted(other, {number: value for number, value in stand_ins.items() if number != index[key]})
        if not same(step.outcome, outcome := values.attempt(index[key])):
            yield key, outcome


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


def _with_another_check(first: Result, added: Step) -> tuple[Status, float | None]:
    """The first code's verdict, if it also had a verification or a scope rule of the second."""
    if added.stop:
        return (first.status, first.utilisation) if first.status == Status.FAIL else (Status(added.stop.status), None)
    holds, ratio = added.outcome
    if not holds:
        ratios = [ratio, first.utilisation if first.status == Status.FAIL else None]
        return Status.FAIL, max((ratio for ratio in ratios if ratio is not None), default=None)
    if first.status == Status.PASS and not added.rule.limit:
        return Status.PASS, max(first.utilisation or 0, ratio or 0)
    return first.status, first.utilisation
