"""The order in which a calculation is written down."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass

from rulekit.compiler.program import Program

_DATA = -1  # the group of the values that were given, which comes before every clause


@dataclass(slots=True, eq=False)
class _Group:
    """The rules of one clause that are still to be written, and all that they need from other clauses."""

    rules: list[int]
    needs: set[int]


def reading_order(program: Program, needs: Mapping[int, Iterable[int]], data: Container[int]) -> list[int]:
    """The rules of `needs`, each after those that it needs: the data first, then clause by clause as far as can be."""
    by_clause: dict[int, list[int]] = {}
    for number in needs:
        by_clause.setdefault(_DATA if number in data else program.clause_ranks[number], []).append(number)
    waiting = []
    for _, rules in sorted(by_clause.items()):
        outside = {need for number in rules for need in needs[number]}.difference(rules)
        waiting.append(_Group(rules, outside))

    written: list[int] = []
    done: set[int] = set()
    while waiting:
        # A clause is split only when none can be written whole. The data never wait for anything.
        for group in waiting if done else ():
            if group.needs <= done:
                ready = _ready(group.rules, needs, done)
                break
        else:
            group, ready = next((group, found) for group in waiting if (found := _ready(group.rules, needs, done)))
        written += ready
        if len(ready) == len(group.rules):
            waiting.remove(group)
        else:
            group.rules = [number for number in group.rules if number not in done]
    return written


def _ready(rules: list[int], needs: Mapping[int, Iterable[int]], done: set[int]) -> list[int]:
    """As many of a clause's rules as can be written next. They are added to `done`."""
    ready: list[int] = []
    while True:
        before = len(ready)
        for number in rules:
            if number not in done and done.issuperset(needs[number]):
                done.add(number)
                ready.append(number)
        if len(ready) in (before, len(rules)):
            return ready
