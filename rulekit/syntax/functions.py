"""The functions of the clause language. The parser, the type check and every evaluator read this one table."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from rulekit.syntax.arithmetic import above, below


@dataclass(frozen=True)
class Function:
    """NumPy's and sympy's functions are given by name, so that a single check imports neither library."""

    scalar: Callable[..., float]
    numpy: str
    sympy: str = ""  # empty where sympy's own would rewrite the call, so that a stand-in is needed
    dimension: Literal["none", "same", "half"] = "none"  # of the result, beside that of the arguments
    takes_several: bool = False  # two arguments or more, in place of one
    adjust: Callable[[float], float] | None = None  # applied to the argument first

    @property
    def of_numbers(self) -> Callable[..., float]:
        scalar, adjust = self.scalar, self.adjust
        if adjust is None:
            return scalar
        return lambda x: float(scalar(adjust(x)))


FUNCTIONS = {
    "sqrt": Function(math.sqrt, "sqrt", dimension="half"),
    "abs": Function(abs, "abs", "Abs", dimension="same"),
    "min": Function(min, "minimum", dimension="same", takes_several=True),
    "max": Function(max, "maximum", dimension="same", takes_several=True),
    "exp": Function(math.exp, "exp", "exp"),
    "ln": Function(math.log, "log", "log"),
    "log10": Function(math.log10, "log10"),
    "sin": Function(math.sin, "sin", "sin"),
    "cos": Function(math.cos, "cos", "cos"),
    "tan": Function(math.tan, "tan", "tan"),
    "asin": Function(math.asin, "arcsin", "asin"),
    "acos": Function(math.acos, "arccos", "acos"),
    "atan": Function(math.atan, "arctan", "atan"),
    # A whole number that a unit conversion has left a hair too low or too high stays that whole number.
    "floor": Function(math.floor, "floor", "floor", adjust=above),
    "ceil": Function(math.ceil, "ceil", "ceiling", adjust=below),
}
SCALAR_FUNCTIONS = {name: function.of_numbers for name, function in FUNCTIONS.items()}
