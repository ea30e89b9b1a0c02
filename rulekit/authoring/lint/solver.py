"""Whether a combination of choices and linear inequalities can hold, decided exactly.

Alternatives are tried one by one, and the inequalities of each are settled by Fourier-Motzkin elimination on fractions.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import product
from typing import NamedTuple

MAX_ROWS = 150  # elimination can square the number of inequalities at each step, so it gives up beyond this


@dataclass(frozen=True, eq=False)
class Sum:
    """Variables with their coefficients. Equal sums must be the same object."""

    terms: Mapping[str, Fraction]


@dataclass(frozen=True, eq=False)
class Bound:
    """sign * sum <= limit, or < if strict."""

    sum: Sum
    sign: int
    limit: Fraction
    strict: bool


@dataclass(frozen=True, eq=False)
class OneOf:
    """A choice or a truth is one of the `allowed` values. The `refused` ones are all its others."""

    name: str
    allowed: frozenset[str | bool]
    refused: frozenset[str | bool]


@dataclass(frozen=True, eq=False)
class Every:
    """All the parts hold."""

    parts: tuple["Claim", ...]


@dataclass(frozen=True, eq=False)
class Some:
    """At least one of the parts holds."""

    parts: tuple["Claim", ...]


Claim = Bound | OneOf | Every | Some
ALWAYS = Every(())
NEVER = Some(())


def every(*parts: Claim) -> Claim:
    """The simplest claim that all the parts hold."""
    kept = tuple(dict.fromkeys(part for part in parts if part is not ALWAYS))
    if NEVER in kept:
        return NEVER
    if len(kept) > 1:
        return Every(kept)
    return kept[0] if kept else ALWAYS


def some(*parts: Claim) -> Claim:
    """The simplest claim that at least one of the parts holds."""
    kept = tuple(dict.fromkeys(part for part in parts if part is not NEVER))
    if ALWAYS in kept:
        return ALWAYS
    if len(kept) > 1:
        return Some(kept)
    return kept[0] if kept else NEVER


class UndecidedError(Exception):
    """The problem is too large for the effort allowed."""


class Inequality(NamedTuple):
    """The sum of the terms <= limit, or < if strict."""

    terms: Mapping[str, Fraction]
    limit: Fraction
    strict: bool


@dataclass
class Region:
    """What has been assumed on one path of the search."""

    choices: dict[str, frozenset[str | bool]] = field(default_factory=dict)
    bounds: dict[tuple[Sum, int], Bound] = field(default_factory=dict)
    seen: set[Claim] = field(default_factory=set)

    def settles(self, claim: Claim, depth: int = 3) -> bool | None:
        """Whether a claim plainly holds or fails here. None if that cannot be seen `depth` levels down."""
        if isinstance(claim, OneOf):
            return self._settles_choice(claim)
        if isinstance(claim, Bound):
            return self._settles_bound(claim)
        if not depth:
            return None
        decisive = isinstance(claim, Some)  # one true part decides a Some, and one false part an Every
        undecided = False
        for part in claim.parts:
            verdict = self.settles(part, depth - 1)
            if verdict is None:
                undecided = True
            elif verdict == decisive:
                return decisive
        return None if undecided else not decisive

    def _settles_choice(self, claim: OneOf) -> bool | None:
        possible = self.choices.get(claim.name) or claim.allowed | claim.refused
        if possible.isdisjoint(claim.allowed):
            return False
        return True if possible <= claim.allowed else None

    def _settles_bound(self, claim: Bound) -> bool | None:
        opposite = self.bounds.get((claim.sum, -claim.sign))
        if opposite:
            lowest = -opposite.limit
            if claim.limit < lowest or (claim.limit == lowest and (claim.strict or opposite.strict)):
                return False
        known = self.bounds.get((claim.sum, claim.sign))
        if known and (known.limit < claim.limit or (known.limit == claim.limit and (known.strict or not claim.strict))):
            return True
        return None

    def assume(self, claims: list[Claim], facts: Mapping[str, Claim]) -> list[Some] | None:
        """Take in all that needs no guess. Returns the alternatives still open, or None on a contradiction."""
        waiting = claims[::-1]
        alternatives: list[Some] = []
        while waiting:
            while waiting:
                claim = waiting.pop()
                if isinstance(claim, Some):
                    alternatives.append(claim)
                elif isinstance(claim, Every):
                    waiting += self._unseen(claim.parts)[::-1]
                else:
                    verdict = self.settles(claim)
                    if verdict is False:
                        return None
                    if verdict is None:
                        waiting += self._narrow(claim, facts)
            # What was just assumed may settle some alternatives, or leave them a single part.
            still_open = []
            for alternative in alternatives:
                parts = self._open_parts(alternative)
                if parts is None:
                    continue
                if not parts:
                    return None
                if len(parts) > 1:
                    still_open.append(Some(parts))
                else:
                    waiting += parts
            alternatives = still_open
        return alternatives

    def _narrow(self, claim: Bound | OneOf, facts: Mapping[str, Claim]) -> list[Claim]:
        """Assume one plain claim. Returns the facts about the variables that it is the first to mention."""
        if isinstance(claim, OneOf):
            self.choices[claim.name] = self.choices.get(claim.name, claim.allowed) & claim.allowed
            return []
        self.bounds[claim.sum, claim.sign] = claim
        return self._unseen(tuple(facts[name] for name in claim.sum.terms))

    def _open_parts(self, alternative: Some) -> tuple[Claim, ...] | None:
        """The parts that may still hold, or None if one holds already."""
        parts = []
        for part in alternative.parts:
            verdict = self.settles(part)
            if verdict:
                return None
            if verdict is None:
                parts.append(part)
        return tuple(parts)

    def _unseen(self, claims: tuple[Claim, ...]) -> list[Claim]:
        new = [claim for claim in claims if claim not in self.seen]
        self.seen.update(new)
        return new

    def rows(self, coupled: bool) -> list[Inequality]:
        """The bounds. With `coupled`, those on variables that are only compared with constants are left out."""
        shared: set[str] = set()
        for bound in self.bounds.values():
            if len(bound.sum.terms) > 1:
                shared.update(bound.sum.terms)
        rows = []
        for bound in self.bounds.values():
            terms = bound.sum.terms
            if coupled and shared.isdisjoint(terms):
                continue
            if bound.sign < 0:
                terms = {name: -coefficient for name, coefficient in terms.items()}
            rows.append(Inequality(terms, bound.limit, bound.strict))
        return rows

    def point(self, preferred: Callable[[str], float]) -> dict[str, float]:
        """A value for each variable: the preferred one where that fits, otherwise one with few digits."""
        values: dict[str, Fraction] = {}
        # The variable that was eliminated last is bounded by constants alone, so the steps are undone in reverse.
        for name, rows in reversed(_eliminate(self.rows(coupled=False)) or []):
            lower_limits = []
            upper_limits = []
            for row in rows:
                for other in row.terms.keys() - values.keys() - {name}:
                    values[other] = Fraction(preferred(other))
                rest = sum(coefficient * values[other] for other, coefficient in row.terms.items() if other != name)
                limit = (row.limit - rest) / row.terms[name]
                if row.terms[name] > 0:
                    upper_limits.append(limit)
                else:
                    lower_limits.append(limit)
            low = max(lower_limits, default=None)
            high = min(upper_limits, default=None)
            values[name] = _between(low, high, Fraction(preferred(name)))
        return {name: float(value) for name, value in values.items()}


def regions(claim: Claim, facts: Mapping[str, Claim], effort: int) -> Iterator[Region]:
    """Regions in which the claim holds, with `facts` about its variables. If there is none, it never holds."""
    paths = [(Region(), [claim])]
    for _ in range(effort):
        if not paths:
            return
        start, claims = paths.pop()
        region = Region(dict(start.choices), dict(start.bounds), set(start.seen))
        alternatives = region.assume(claims, facts)
        if alternatives is None:
            continue
        if region.bounds != start.bounds and _eliminate(region.rows(coupled=True)) is None:
            continue
        if not alternatives:
            yield region
            continue
        parts = alternatives[0].parts
        for position in reversed(range(len(parts))):
            tried = [_opposite(part) for part in parts[:position]]
            paths.append((region, [parts[position], *tried, *alternatives[1:]]))
    if paths:
        raise UndecidedError


def _opposite(claim: Claim) -> Claim:
    """The opposite of a plain claim, else ALWAYS. It only keeps the search from covering the same ground twice."""
    if isinstance(claim, Bound):
        return Bound(claim.sum, -claim.sign, -claim.limit, not claim.strict)
    if isinstance(claim, OneOf):
        return replace(claim, allowed=claim.refused, refused=claim.allowed)
    return ALWAYS


def _eliminate(rows: list[Inequality]) -> list[tuple[str, list[Inequality]]] | None:
    """Each variable with the rows that bounded it when it was eliminated, or None if the rows contradict."""
    steps = []
    while rows:
        name = _cheapest_variable(rows)
        bounding = [row for row in rows if name in row.terms]
        rows = [row for row in rows if name not in row.terms]
        steps.append((name, bounding))
        uppers = [row for row in bounding if row.terms[name].numerator > 0]
        lowers = [row for row in bounding if row.terms[name].numerator < 0]
        for upper, lower in product(uppers, lowers):
            row = _without(name, upper, lower)
            if row.terms:
                rows.append(row)
            elif row.limit < 0 or (row.strict and row.limit == 0):
                return None
    return steps


def _cheapest_variable(rows: list[Inequality]) -> str:
    """The variable whose elimination makes the fewest rows: one for each pair of a lower and an upper bound."""
    counts: dict[str, list[int]] = {}  # of its lower bounds and of its upper ones
    for row in rows:
        for name, coefficient in row.terms.items():
            side = 1 if coefficient.numerator > 0 else 0
            counts.setdefault(name, [0, 0])[side] += 1
    cheapest = min(counts, key=lambda name: math.prod(counts[name]))
    if len(rows) + math.prod(counts[cheapest]) > MAX_ROWS + 2 * len(counts):
        raise UndecidedError
    return cheapest


def _without(name: str, upper: Inequality, lower: Inequality) -> Inequality:
    """An upper and a lower bound of a variable, added so that it cancels."""
    scale = -upper.terms[name] / lower.terms[name]
    terms = dict(upper.terms)
    for other, coefficient in lower.terms.items():
        terms[other] = terms.get(other, 0) + scale * coefficient
    remaining = {other: coefficient for other, coefficient in terms.items() if coefficient}
    return Inequality(remaining, upper.limit + scale * lower.limit, upper.strict or lower.strict)


def _between(low: Fraction | None, high: Fraction | None, preferred: Fraction) -> Fraction:
    """The preferred value if it lies between the limits, or else the roundest one near their middle."""
    if (low is None or low < preferred) and (high is None or preferred < high):
        return preferred
    if low is None or high is None:
        end = low or high or Fraction(0)
        step = (abs(end) or abs(preferred) or Fraction(1)) * (1 if high is None else -1)
        low, high = sorted((end, end + step))
    if low >= high:
        return low
    middle = (low + high) / 2
    for digits in range(1, 17):
        rounded = Fraction(f"{float(middle):.{digits}g}")
        if low < rounded < high:
            return rounded
    return middle
