"""The largest value of an input that passes.

Utilisation jumps where a branch changes, and does not always grow with the load. So nothing is assumed of it: the whole
range is sampled with full checks, and every change of status or of branch between two samples is bisected.
"""

import math
from dataclasses import dataclass, field
from decimal import ROUND_DOWN, ROUND_HALF_EVEN, Context
from itertools import groupby, pairwise

from rulekit.engine.inputs import number_of
from rulekit.engine.result import Result
from rulekit.engine.steps import Step
from rulekit.errors import InputError
from rulekit.explore.substitution import step_of
from rulekit.explore.trial import Trial, trial
from rulekit.reading.units import Unit
from rulekit.status import Status
from rulekit.syntax.printer import digits
from rulekit.texts import _

DECADES = 7  # searched on each side of the value in the file
PER_DECADE = 6
EVEN_SAMPLES = 200
PRECISION = 1e-9
MOST_BISECTIONS = 6000  # spent on changes of branch; a change between passing and not is always bisected
DIGITS = 6


@dataclass(frozen=True)
class TriedValue:
    value: float  # signed, in the unit of the solution
    trial: Trial


@dataclass(frozen=True)
class Gap:
    """Values below the answer that do not pass. `sample` is one of them."""

    start: float
    end: float
    sample: TriedValue


@dataclass(frozen=True)
class Solution:
    member: Result  # as it is in the file
    name: str
    unit: Unit
    start: float | None  # the value in the file
    largest: TriedValue | None = None  # None if nothing passes, or if the largest value tried does
    beyond: TriedValue | None = None  # just past `largest`; without one, the best or the last value tried
    gaps: list[Gap] = field(default_factory=list)
    switches: list[tuple[Step, Step]] = field(default_factory=list)  # classes and choices that change at the limit

    @property
    def unbounded(self) -> bool:
        return bool(self.beyond and self.beyond.trial.passes)

    @property
    def status(self) -> Status:
        """`pass` with an answer, `fail` if the member fails at its best, and otherwise no verdict."""
        if self.largest:
            return Status.PASS
        return Status.FAIL if self.beyond and self.beyond.trial.status == Status.FAIL else Status.INCOMPLETE


def solve(member: Result, name: str) -> Solution:
    """Vary one input, with the sign that it has in the member, and keep all the others."""
    step = step_of(member, number_of(member.program, name))
    if step.rule.kind not in ("number", "integer"):
        raise InputError(_("{name} is not a number, so it has no largest value. Name a load or a length.", name=name))
    given = member.inputs.given.get(step.number)
    start = None if given is None else step.unit.express(given)
    search = _LimitSearch(member, step, -1 if start and start < 0 else 1)
    search.explore(abs(start or 1.0))
    sizes = sorted(search.trials)
    passing = [size for size in sizes if search.trials[size].passes]
    if not passing or passing[-1] == sizes[-1]:
        shown = sizes[-1] if passing else search.best(abs(start or 1.0))
        return Solution(member, name, step.unit, start, None, search.point(shown), search.gaps(max(passing, default=0)))
    limit, past = passing[-1], sizes[sizes.index(passing[-1]) + 1]
    switches = _switches(search.trials[limit], search.trials[past])
    gaps = search.gaps(limit)
    return Solution(member, name, step.unit, start, *search.rounded(limit, past), gaps, switches)


class _LimitSearch:
    """Works on sizes: the input's magnitude, in the unit that it is printed in."""

    def __init__(self, member: Result, step: Step, sign: int) -> None:
        self.member = member
        self.step = step
        self.sign = sign
        self.whole = step.rule.kind == "integer"
        self.trials: dict[float, Trial] = {}
        self.branches: dict[float, int] = {}

    def point(self, size: float) -> TriedValue:
        value = self.sign * size + 0.0  # adding zero turns -0.0 into 0.0
        if size not in self.trials:
            typed = f"{digits(value, 17)} {self.step.unit.text}"  # as text, so that what is printed is what is checked
            self.trials[size] = trial(self.member, {self.step.name: typed})
            self.branches[size] = _branches(self.trials[size])
        return TriedValue(value, self.trials[size])

    def sample(self, size: float) -> float:
        size = float(round(size)) if self.whole else size
        self.point(size)
        return size

    def explore(self, start: float) -> None:
        self.sample(0.0)
        for power in range(-DECADES * PER_DECADE, DECADES * PER_DECADE + 1):
            self.sample(start * 10 ** (power / PER_DECADE))
        passing = [size for size, tried in self.trials.items() if tried.passes]
        span = 4 * (max(passing, default=0) or max(self.best(start), start))
        for position in range(1, EVEN_SAMPLES + 1):
            self.sample(span * position / EVEN_SAMPLES)
        self.bisect()
        sizes = sorted(self.trials)
        for low, middle, high in zip(sizes, sizes[1:], sizes[2:], strict=False):
            self.follow_turn(low, middle, high)
        self.bisect()

    def close(self, low: float, high: float) -> bool:
        if self.whole:
            return high - low <= 1
        return low == 0 or high - low <= PRECISION * high  # halving towards zero would never end

    def bisect(self) -> None:
        pending = list(pairwise(sorted(self.trials)))
        while pending:
            low, high = pending.pop()
            matters = self.trials[low].passes != self.trials[high].passes or (
                self.branches[low] != self.branches[high] and len(self.trials) < MOST_BISECTIONS
            )
            if matters and not self.close(low, high):
                middle = self.sample((low + high) / 2)
                pending += [(low, middle), (middle, high)]

    def follow_turn(self, low: float, middle: float, high: float) -> None:
        """A dip among failures may reach below 1 between two samples, and a peak among passes above it."""
        status = self.trials[middle].status

        def height(size: float) -> float:
            ratio = self.trials[size].utilisation
            if ratio is None:
                return math.nan  # which is neither higher nor lower than any other
            return round(ratio if status == Status.FAIL else -ratio, 12)

        if not (height(middle) < height(low) and height(middle) <= height(high)):
            return
        while not (self.close(low, middle) and self.close(middle, high)) and self.trials[middle].status == status:
            upper = self.close(low, middle) or (not self.close(middle, high) and high - middle > middle - low)
            other = self.sample((middle + (high if upper else low)) / 2)
            if height(other) < height(middle):
                low, middle, high = (middle, other, high) if upper else (low, other, middle)
            else:
                low, high = (low, other) if upper else (other, high)

    def best(self, start: float) -> float:
        """Where the utilisation is lowest. Without any, a value that is not refused outright says most."""
        rated = [(ratio, size) for size, tried in self.trials.items() if (ratio := tried.utilisation) is not None]
        lowest = min(rated, default=(0.0, start))
        silent = [size for size, tried in self.trials.items() if size and tried.result and tried.status != Status.FAIL]
        if silent:  # it may pass there, so it is not known to fail everywhere
            return min(silent, key=lambda size: abs(math.log(size / start)))
        return self.sample(lowest[1])

    def gaps(self, limit: float) -> list[Gap]:
        sizes = [size for size in sorted(self.trials) if 0 < size < limit]
        runs = [list(run) for passes, run in groupby(sizes, lambda size: self.trials[size].passes) if not passes]
        gaps = []
        for run in runs:
            from_zero = run[0] == sizes[0] and not self.trials[0.0].passes
            middle = (run[0] + run[-1]) / 2
            __, sample = min((abs(size - middle), size) for size in run)
            gaps.append(Gap(0.0 if from_zero else self.sign * run[0], self.sign * run[-1], self.point(sample)))
        return gaps

    def rounded(self, limit: float, past: float) -> tuple[TriedValue, TriedValue]:
        """The limit in few digits, and the next value in as many. Both are checked as they will be printed."""
        if self.whole or not limit:
            return self.point(limit), self.point(past)
        for significant in range(DIGITS, 16):
            for rounding in (ROUND_HALF_EVEN, ROUND_DOWN):
                context = Context(significant, rounding)
                low = context.create_decimal_from_float(limit)
                below, above = self.point(float(low)), self.point(float(context.next_plus(low)))
                if below.trial.passes and not above.trial.passes:
                    return below, above
        return self.point(limit), self.point(past)


def _discrete(result: Result) -> dict[int, object]:
    rules = result.program.rules
    return {n: value for n, value in result.values.items() if rules[n].kind in ("integer", "choice", "boolean")}


def _branches(tried: Trial) -> int:
    """Equal for two trials that took the same way through the clauses."""
    if not (result := tried.result):
        return hash(tried.refusal.en[:20])
    values = result.values
    cases = frozenset(values.case.items())
    choices = frozenset(_discrete(result).items())
    not_applied = frozenset(number for number in result.program.verifications if values.get(number) is None)
    return hash((result.status, cases, choices, frozenset(values.stops), not_applied))


def _switches(before: Trial, after: Trial) -> list[tuple[Step, Step]]:
    if not before.result or not after.result:
        return []
    old, new = _discrete(before.result), _discrete(after.result)
    changed = (number for number in sorted(old) if new.get(number, old[number]) != old[number])
    return [
        (step_of(before.result, n), step_of(after.result, n)) for n in changed if n not in after.result.inputs.typed
    ]
