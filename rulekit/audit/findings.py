"""Each stated value against ours, and against what the stated values before it give.

"Before" is upstream in the graph: values are judged in dependency order, whatever their order in the file. The author
may have carried a value as printed or with more digits, so each one is carried as an interval.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any

from rulekit.engine.members import Member
from rulekit.engine.result import Result
from rulekit.engine.stated import Stated, base_value, read_stated
from rulekit.engine.steps import Step
from rulekit.explore.substitution import Substituted, step_of, verdict_with
from rulekit.status import Status
from rulekit.syntax.arithmetic import COMPARISONS

Interval = tuple[float, float]


class Verdict(StrEnum):
    AGREES = "agrees"
    FOLLOWS = "follows"
    DIFFERS = "differs"
    UNCHECKED = "unchecked"  # we have no value to compare it with


UNEXPLAINED = (Verdict.DIFFERS, Verdict.UNCHECKED)


@dataclass(frozen=True)
class Finding:
    stated: Stated
    verdict: Verdict
    ours: Step  # from the inputs alone
    theirs: Step  # from the stated values before it
    after: tuple["Finding", ...]  # those of them that it reads
    alone: tuple[Status, float | None] | None  # the member's verdict with this one value, unless it agrees

    @cached_property
    def slips(self) -> list[str]:
        """The values upstream that explain why it is not ours. With none, it is only their rounding."""
        found = []
        for other in self.after:
            own = [other.stated.name] if other.verdict in UNEXPLAINED else []
            found += own or (other.slips if other.verdict == Verdict.FOLLOWS else [])
        return list(dict.fromkeys(found))


@dataclass(frozen=True)
class Audit:
    result: Result
    findings: list[Finding]  # in the order of the file
    as_stated: tuple[Status, float | None]  # the verdict with every stated value

    def having(self, verdict: Verdict) -> list[Finding]:
        return [finding for finding in self.findings if finding.verdict == verdict]

    @property
    def verdict_changes(self) -> bool:
        return self.as_stated[0] != self.result.status

    @property
    def overlooks_failure(self) -> bool:
        """The member fails, though the calculation states utilisations and none of them shows it."""
        named = (f for f in self.findings if f.ours.rule.role == "verify" or f.stated.name.startswith("u_"))
        ratios = [finding.stated.value for finding in named if isinstance(finding.stated.value, float)]
        return self.result.status == Status.FAIL and bool(ratios) and max(ratios) <= 1

    @property
    def status(self) -> Status:
        """Of the audit, not of the member: `fail` if it found something, `incomplete` if it could not look at all."""
        is_reversed = {self.result.status, self.as_stated[0]} == {Status.PASS, Status.FAIL}
        if self.having(Verdict.DIFFERS) or self.overlooks_failure or is_reversed:
            return Status.FAIL
        unsure = self.having(Verdict.UNCHECKED) or self.verdict_changes or not self.findings
        return Status.INCOMPLETE if unsure else Status.PASS


def audit(member: Member, result: Result) -> Audit:
    """`result` is the member's own check."""
    listed = read_stated(member, result)
    ordered = sorted(listed, key=lambda stated: result.number_of(stated.name))  # rules are in dependency order
    found = _judged(result, ordered, member.tolerance, {})
    if len(suspects := _own_choices(found.values())) > 1:  # `given(x)` may be asked before x is reached
        found = _judged(result, ordered, member.tolerance, suspects)
    every = {finding.ours.number: _stand_in(finding.ours, finding.stated) for finding in found.values()}
    return Audit(result, [found[stated.name] for stated in listed], verdict_with(result, every))


def _own_choices(findings: Iterable[Finding]) -> dict[int, Finding]:
    """Values that come neither from the code nor from earlier ones. Their author has in effect given them."""
    return {f.ours.number: f for f in findings if f.verdict in UNEXPLAINED and f.ours.rule.is_quantity}


def _judged(
    result: Result, ordered: list[Stated], tolerance: float, suspects: Mapping[int, Finding]
) -> dict[str, Finding]:
    found: dict[str, Finding] = {}
    before: dict[int, Finding] = {}
    carried: dict[int, Interval] = {}
    for stated in ordered:
        ours = step_of(result, number := result.number_of(stated.name))
        theirs, after, reach = _from_stated(result, number, before, carried, {})
        chosen = _own_choices(before.values()) | {later: f for later, f in suspects.items() if later > number}
        if not (follows := _within(stated, reach)) and chosen:
            again = _from_stated(result, number, before, carried, chosen)
            if follows := _within(stated, again[2]):
                theirs, after, reach = again
        verdict = _verdict(stated, ours, theirs, follows)
        alone = None if verdict == Verdict.AGREES else verdict_with(result, {number: _stand_in(ours, stated)})
        found[stated.name] = Finding(stated, verdict, ours, theirs, after, alone)
        if ours.rule.is_quantity:
            before[number] = found[stated.name]
            if ours.rule.kind == "number":
                carried[number] = _carried(stated, tolerance, [[base_value(ours)], reach])
    return found


def _stand_in(step: Step, stated: Stated) -> Any:
    return stated.value if step.rule.is_quantity else (COMPARISONS["<="](stated.value, 1.0), stated.value)


def _verdict(stated: Stated, ours: Step, theirs: Step, follows: bool) -> Verdict:
    if stated.agrees(base_value(ours)):
        return Verdict.AGREES
    stop = ours.stop
    # Right arithmetic does not make up for a formula that is outside its scope for their values as well as ours.
    if follows and not (stop and ours.values.program.index[stop.rule.key] in theirs.values.unaccepted):
        return Verdict.FOLLOWS
    if follows or (base_value(ours) is None and base_value(theirs) is None):
        return Verdict.DIFFERS if stop and stop.status == Status.FAIL else Verdict.UNCHECKED
    return Verdict.DIFFERS


def _from_stated(
    result: Result,
    number: int,
    before: Mapping[int, Finding],
    carried: Mapping[int, Interval],
    chosen: Mapping[int, Finding],
) -> tuple[Step, tuple[Finding, ...], list[Any]]:
    """A step from the stated values as printed, the ones that it reads, and what their rounding lets it come to."""
    known = {**before, **chosen}
    printed = {other: finding.stated.value for other, finding in known.items()}
    reach, read = [], set[int]()

    def step_with(changed: Mapping[int, float]) -> Step:
        values = Substituted(result, {**printed, **changed}, lenient=True, as_given=chosen)
        step = step_of(result, number, values)
        reach.append(base_value(step))
        read.update(values.read)
        return step

    step = step_with({})
    step_with({other: _nearest(base_value(before[other].ours), ends) for other, ends in carried.items()})
    lowering, raising = {}, {}
    for other in [other for other in sorted(read) if other in carried]:
        low, high = (base_value(step_with({other: end})) for end in carried[other])
        falls = isinstance(low, float) and isinstance(high, float) and high < low
        lowering[other], raising[other] = carried[other][::-1] if falls else carried[other]
    step_with(lowering)
    step_with(raising)
    if chosen:  # some may only have been asked about
        rules, index = result.program.rules, result.program.index
        evaluated = (rules[other] for other in step.values if other not in known)
        read |= chosen.keys() & {index[name] for rule in evaluated for name in rule.mentions()}
    return step, tuple(known[other] for other in sorted(read)), [value for value in reach if value is not None]


def _nearest(value: float | None, ends: Interval) -> float:
    return ends[0] if value is None else min(max(value, ends[0]), ends[1])


def _within(stated: Stated, reach: list[Any]) -> bool:
    between = stated.slack and reach and min(reach) <= stated.value <= max(reach)
    return bool(between) or any(map(stated.agrees, reach))


def _carried(stated: Stated, tolerance: float, candidates: list[list[Any]]) -> Interval:
    """What the author may have gone on with: the printed value, or an unrounded one that prints the same.

    A value that is right can only have been rounded from the right one, so `B_1: 1` does not excuse all from 0.5 to
    1.5. A slip may have been rounded from anything, except that a single digit is taken as meant.
    """
    value, spare = stated.value, tolerance * abs(stated.value)
    half = stated.slack - spare
    known = [numbers for numbers in candidates if numbers and None not in numbers]
    overlaps = [(max(min(n) - spare, value - half), min(max(n) + spare, value + half)) for n in known]
    ends = [end for low, high in overlaps if low <= high + 1e-9 * half for end in (low, high)]
    if not ends and len(stated.text.strip()) > 1:
        ends = [value - half, value + half]
    return min([value, *ends]), max([value, *ends])
