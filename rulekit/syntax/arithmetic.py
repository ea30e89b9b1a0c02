"""What comparisons, sums and roots do to numbers. Generated code and the trail both use these."""

from collections.abc import Callable, Iterable
from functools import reduce
from operator import add

TOLERANCE = 1e-12  # numbers this close, relatively, are equal: unit conversion must not move a value across a limit
MAX_RECORDS = 500
MAX_BISECTIONS = 200
ROOT_RESIDUAL = 1e-6  # at a true root, as a share of the largest residual on the way to it


class NoRootError(ArithmeticError):
    pass


def finite(x: float) -> float:
    """Guards comparisons, `min` and `max`, which would otherwise let a NaN vanish."""
    if x - x:
        raise OverflowError
    return x


def above(limit: float) -> float:
    return limit + TOLERANCE * abs(limit)


def below(limit: float) -> float:
    return limit - TOLERANCE * abs(limit)


def equal(a: float | str, b: float | str) -> bool:
    """Words and truths are equal exactly, and numbers within the tolerance."""
    if isinstance(a, str) or isinstance(b, str | bool):
        return a == b
    return below(b) <= a <= above(b)


COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": lambda a, b: a < b - TOLERANCE * abs(b),
    "<=": lambda a, b: a <= b + TOLERANCE * abs(b),
    ">": lambda a, b: a > b + TOLERANCE * abs(b),
    ">=": lambda a, b: a >= b - TOLERANCE * abs(b),
    "==": equal,
    "!=": lambda a, b: not equal(a, b),
}
AGGREGATES: dict[str, Callable[[Iterable[float]], float]] = {
    "sum": lambda terms: reduce(add, terms, 0.0),  # left to right, as it is printed
    "min": min,
    "max": max,
    "all": all,
    "any": any,
}


def indices(count: float) -> list[float]:
    """1 to count, for repeated items."""
    if not (0 <= count <= MAX_RECORDS and equal(count, float(round(count)))):
        raise ValueError
    return [float(index + 1) for index in range(round(count))]


def find_root(f: Callable[[float], float], low: float, high: float) -> float:
    """Bisect to the last digit. A change of sign at a pole is not a root."""
    at_low, at_high = finite(f(low)), finite(f(high))
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (at_low > 0) == (at_high > 0):
        raise NoRootError
    scale = max(abs(at_low), abs(at_high))
    for _ in range(MAX_BISECTIONS):
        middle = (low + high) / 2
        residual = finite(f(middle))
        scale = max(scale, abs(residual))
        if residual == 0 or middle in (low, high):
            break
        low, high = (middle, high) if (residual > 0) == (at_low > 0) else (low, middle)
    if abs(residual) > ROOT_RESIDUAL * scale:
        raise NoRootError
    return middle
