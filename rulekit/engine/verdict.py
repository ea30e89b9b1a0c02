"""From the outcomes of the verifications to a member's status."""

from collections.abc import Iterable

from rulekit.engine.unchecked import loads_in_doubt, taking_part
from rulekit.engine.values import Stop, Values
from rulekit.status import Status, gravest

TIE = 1e-11  # utilisations this close, relatively, are a tie, and the earlier clause governs
_NO_RATIO = -1.0  # below every utilisation


def decide(values: Values, tests: Iterable[int] | None = None) -> tuple[Status, int | None]:
    """The status, and the number of the governing rule. `tests` may leave out those that are known to say nothing.

    The highest utilisation governs, among the failures if there are any. A failure without a ratio governs only when
    no failure has one. A limit governs only when it fails, and a pass needs one verification that is not a limit.
    """
    program = values.program
    stopped: set[Status] = set()
    failures: list[tuple[float, int]] = []
    passes: list[tuple[float, int]] = []
    for number in program.tests if tests is None else tests:
        try:
            outcome = values[number]
        except Stop as stop:
            stopped.add(stop.status)
            if stop.status == Status.FAIL:
                failures.append((_NO_RATIO, number))
            continue
        if outcome is None or outcome is True:  # a verification that does not apply, or a scope rule that holds
            continue
        holds, ratio = outcome
        if not holds:
            failures.append((_NO_RATIO if ratio is None else ratio, number))
        elif not program.rules[number].limit:
            passes.append((_NO_RATIO if ratio is None else ratio, number))
    if failures:
        return Status.FAIL, _highest(failures)
    if stopped:
        status = gravest(stopped, Status.ERROR)
        return (Status.ERROR if status == Status.INVALID else status), None
    if not passes:
        return Status.INCOMPLETE, None
    if unchecked_loads(values):
        return Status.OUT_OF_SCOPE, None
    return Status.PASS, _highest(passes)


def _highest(ratios: list[tuple[float, int]]) -> int:
    top = max(ratios)[0]
    return next(number for ratio, number in ratios if ratio >= top - TIE * abs(top))


def unchecked_loads(values: Values) -> list[int]:
    """The loads that were given, are not zero, and had no part in any test that was made."""
    loads = values.program.loads
    doubtful = [number for number in loads_in_doubt(loads, frozenset(values.typed)) if values.given[number]]
    if not doubtful:
        return []
    live = {number: True for number in loads.tests if values.get(number) is not None}
    took_part = taking_part(loads, doubtful, live, values.reads_in_rows)
    return sorted(number for number in doubtful if not took_part[number])
