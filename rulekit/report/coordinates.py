"""The values of a figure's coordinates."""

import math
from collections.abc import Iterable

from rulekit.engine.formula_numbers import attempt
from rulekit.syntax.interpreter import Context
from rulekit.syntax.tree import Expr


def coordinates(expressions: Iterable[Expr], context: Context) -> tuple[float, ...] | None:
    """In base units, or None unless all of them have a value."""
    found = tuple(attempt(expression, context) for expression in expressions)
    if all(value is not None and math.isfinite(value) for value in found):
        return found
    return None
