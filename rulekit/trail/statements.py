"""Whether the numbers of a formula are worth printing.

`true or false` tells a reader nothing. Nor does `1 + 1 == 1`, which is what a count of records looks like written out.
"""

from collections.abc import Iterator

from rulekit.presentation.document import Formula, Notation, Statement
from rulekit.syntax import tree
from rulekit.syntax.tree import Expr

MOST_NODES_QUOTED = 100  # outside the calculation itself, a long sum is not written out


def statement(formula: Expr, numbers: Expr | None, notation: Notation) -> Statement:
    """The formula, with its numbers if some number was put into it."""
    if numbers is not None and _shows_a_number(formula, numbers, notation):
        return Statement(Formula(formula, notation), Formula(numbers, notation))
    return Statement(Formula(formula, notation))


def cause_of_stop(formula: Expr, numbers: Expr, notation: Notation) -> Statement | None:
    """The condition behind a stop, if it shows the number or the choice at fault. Otherwise the message says it all."""
    shows_a_choice = "choice" in _kinds_read(formula, notation) and _contains(numbers, tree.Word)
    if (shows_a_choice or _shows_a_number(formula, numbers, notation)) and is_quotable(numbers):
        return Statement(Formula(formula, notation), Formula(numbers, notation))
    return None


def is_quotable(numbers: Expr) -> bool:
    return all(count < MOST_NODES_QUOTED for count, _ in enumerate(tree.walk(numbers)))


def _shows_a_number(formula: Expr, numbers: Expr, notation: Notation) -> bool:
    if numbers == formula or isinstance(formula, tree.Name):
        return False  # the result tells the value of a lone name
    reads_a_number = any(kind in ("number", "integer") for kind in _kinds_read(formula, notation))
    return reads_a_number and _contains(numbers, tree.Number)


def _contains(expression: Expr, kind: type[Expr]) -> bool:
    return any(isinstance(node, kind) for node in tree.walk(expression))


def _kinds_read(node: Expr, notation: Notation) -> Iterator[str]:
    """The kinds of the values that stand in the formula's numbers."""
    match node:
        case tree.Name(name) if name in notation.symbols:
            yield notation.symbols[name].kind
        case tree.Name() | tree.Local() | tree.Field():
            yield "number"
        case tree.Given():
            pass  # it becomes true or false
        case tree.Over():
            yield from _kinds_read(node.body, notation)  # its filter only decides which terms there are
        case _:
            for child in tree.children(node):
                yield from _kinds_read(child, notation)
