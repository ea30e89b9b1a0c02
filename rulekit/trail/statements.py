"""Which of a formula's numbers are worth printing.

`true or false` tells a reader nothing. Nor does `1 + 1 == 1`, which is what a count of records looks like written out.
"""

from collections.abc import Iterator

from rulekit.engine.formula_numbers import attempt
from rulekit.presentation.document import Formula, Notation, Statement
from rulekit.syntax import tree
from rulekit.syntax.interpreter import Context
from rulekit.syntax.tree import Expr

MOST_NODES_QUOTED = 100  # outside the calculation itself, a long sum is not written out


def statement(formula: Expr, numbers: Expr | None, notation: Notation) -> Statement:
    """The formula, with its numbers if some number was put into it."""
    if numbers is not None:
        numbers = _without_truths(numbers)
        if _shows_a_number(formula, numbers, notation):
            return Statement(Formula(formula, notation), Formula(numbers, notation))
    return Statement(Formula(formula, notation))


def condition_statement(formula: Expr, numbers: Expr, notation: Notation, context: Context) -> Statement:
    """The same for a condition. If one part without numbers settles it, that part is named: `high_shear == false`."""
    if isinstance(formula, tree.Logic) and isinstance(_without_truths(numbers), tree.Truth):
        settling = _settling_part(formula, context)
        if settling is not None:
            return Statement(Formula(formula, notation), Formula(settling, notation))
    return statement(formula, numbers, notation)


def cause_of_stop(formula: Expr, numbers: Expr, notation: Notation) -> Statement | None:
    """The condition behind a stop, if it shows the number or the choice at fault. Otherwise the message says it all."""
    numbers = _without_truths(numbers)
    shows_a_choice = "choice" in _kinds_read(formula, notation) and _contains(numbers, tree.Word)
    if (shows_a_choice or _shows_a_number(formula, numbers, notation)) and is_quotable(numbers):
        return Statement(Formula(formula, notation), Formula(numbers, notation))
    return None


def _without_truths(numbers: Expr) -> Expr:
    """An equivalent condition: `not false and 2 > 1` becomes `2 > 1`, and `2 > 1 and false` becomes `false`."""
    match numbers:
        case tree.Compare((tree.Number(left), tree.Number(right)), ("==",)) if left == right:
            return tree.TRUE
        case tree.Compare((tree.Word(one), tree.Word(other)), ("==",)) if one == other:
            return tree.TRUE
        case tree.Not(operand):
            negated = _without_truths(operand)
            if isinstance(negated, tree.Truth):
                return tree.Truth(not negated.value)
            return tree.Not(negated)
        case tree.Logic(operator, operands):
            settles_it = tree.Truth(operator == "or")
            parts = [_without_truths(operand) for operand in operands]
            if settles_it in parts:
                return settles_it
            return tree.joined(operator, [part for part in parts if not isinstance(part, tree.Truth)])
    return numbers


def _settling_part(condition: tree.Logic, context: Context) -> Expr | None:
    """The first false part of an `and`, or the first true part of an `or`, stated as a fact."""
    for part in condition.operands:
        holds = attempt(part, context)
        if holds is None:
            return None
        if holds == (condition.operator == "or"):
            return _as_fact(part, bool(holds))
    return None


def _as_fact(part: Expr, holds: bool) -> Expr:
    if isinstance(part, tree.Not):
        return _as_fact(part.operand, not holds)
    if isinstance(part, tree.Name):
        return tree.Compare((part, tree.Truth(holds)), ("==",))
    return part if holds else tree.Not(part)


def is_quotable(numbers: Expr) -> bool:
    """Whether it is short enough to be repeated outside the calculation."""
    return len(list(tree.walk(numbers))) <= MOST_NODES_QUOTED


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
