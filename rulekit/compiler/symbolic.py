"""The meaning of an expression, as sympy objects: unevaluated, and with no assumptions on symbols.

sympy's own And, Or, Min and Max sort their arguments, and the order decides what is evaluated and asked for. So they
have ordered stand-ins here. `standard` turns an expression into ordinary sympy for algebra.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy

from rulekit.syntax import tree
from rulekit.syntax.functions import FUNCTIONS
from rulekit.syntax.tree import Expr

Symbolic = Any  # a sympy expression or function; sympy has no type annotations


def _function(name: str) -> Symbolic:
    """A function that sympy knows nothing about, and so leaves as it is."""
    return type(name, (sympy.Function,), {"__module__": __name__})


AndThen, OrElse, Negation = _function("AndThen"), _function("OrElse"), _function("Negation")
Word = _function("Word")  # (symbol named as the word)
Local = _function("Local")  # (symbol)
Field = _function("Field")  # (record, field)
Given = _function("Given")  # (symbol or Field)
Over = _function("Over")  # (function, list, record, where, body)
Root = _function("Root")  # (Local, low, high, difference)
Items = _function("Items")  # (Record, ...)
Record = _function("Record")  # (repeat, field, value, field, value, ...)

_CALLS = {
    name: getattr(sympy, function.sympy) if function.sympy else _function(f"Call_{name}")
    for name, function in FUNCTIONS.items()
}
FUNCTION_NAMES = {function: name for name, function in _CALLS.items()}
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}
# What each stand-in is in ordinary sympy.
_STANDARD = {
    AndThen: sympy.And,
    OrElse: sympy.Or,
    Negation: sympy.Not,
    _CALLS["min"]: sympy.Min,
    _CALLS["max"]: sympy.Max,
    _CALLS["log10"]: lambda x: sympy.log(x, 10),
}


def _unevaluated(function: Symbolic, *arguments: Symbolic) -> Symbolic:
    return function(*arguments, evaluate=False)


@lru_cache(maxsize=50_000)
def to_sympy(node: Expr) -> Symbolic:
    """Numbers are exact rationals in base units."""
    parts = [to_sympy(child) for child in tree.children(node)]
    match node:
        case tree.Number(value):
            return sympy.pi if value == math.pi else sympy.Rational(*Fraction(repr(value)).as_integer_ratio())
        case tree.Truth(value):
            return sympy.true if value else sympy.false
        case tree.Word(text):
            return _unevaluated(Word, sympy.Symbol(text))
        case tree.Name(name):
            return sympy.Symbol(name)
        case tree.Local(name):
            return _unevaluated(Local, sympy.Symbol(name))
        case tree.Field(record, name):
            return _unevaluated(Field, sympy.Symbol(record), sympy.Symbol(name))
        case tree.Negative():
            return -parts[0] if parts[0].is_Rational else _unevaluated(sympy.Mul, sympy.S.NegativeOne, *parts)
        case tree.Arithmetic(_, operators):
            # The public constructors would sort the terms, and the order decides how the result is rounded.
            rest = [_operand(operator, part) for operator, part in zip(operators, parts[1:], strict=True)]
            operation = sympy.Add if operators[0] in "+-" else sympy.Mul
            return operation._from_args((parts[0], *rest), True)
        case tree.Power():
            return _unevaluated(sympy.Pow, *parts)
        case tree.Compare(_, operators):
            links = [_unevaluated(_RELATIONS[operator], *parts[i : i + 2]) for i, operator in enumerate(operators)]
            return _unevaluated(AndThen, *links) if len(links) > 1 else links[0]
        case tree.Among(_, _, negated):
            either = _unevaluated(OrElse, *(_unevaluated(sympy.Eq, parts[0], option) for option in parts[1:]))
            return _unevaluated(Negation, either) if negated else either
        case tree.Logic(operator):
            return _unevaluated(AndThen if operator == "and" else OrElse, *parts)
        case tree.Not():
            return _unevaluated(Negation, *parts)
        case tree.Call("sqrt"):
            return _unevaluated(sympy.Pow, *parts, sympy.S.Half)
        case tree.Call(function):
            return _unevaluated(_CALLS[function], *parts)
        case tree.Given():
            return _unevaluated(Given, *parts)
        case tree.Over(function, _, record):
            return _unevaluated(Over, sympy.Symbol(function), parts[0], sympy.Symbol(record), *parts[1:])
        case tree.Root(unknown, low, high, left, right):
            difference = to_sympy(tree.Arithmetic((left, right), ("-",)))
            return _unevaluated(Root, to_sympy(tree.Local(unknown)), to_sympy(low), to_sympy(high), difference)
        case tree.Record(_, fields):
            cells = [item for name, part in zip(fields, parts[1:], strict=True) for item in (sympy.Symbol(name), part)]
            return _unevaluated(Record, parts[0], *cells)
    return _unevaluated(Items, *parts)


def _operand(operator: str, part: Symbolic) -> Symbolic:
    """sympy has no subtraction or division: it adds -1 * x, and multiplies by x^-1."""
    if operator == "-":
        return sympy.Mul._from_args((sympy.S.NegativeOne, part), True)
    return _unevaluated(sympy.Pow, part, sympy.S.NegativeOne) if operator == "/" else part


def is_choice_among_words(parts: Sequence[Symbolic]) -> bool:
    """Whether the parts of an `or` are those of `shape in ('CHS', 'RHS')`."""
    return all(part.func is sympy.Eq and part.lhs == parts[0].lhs and part.rhs.func is Word for part in parts)


def standard(expr: Symbolic) -> Symbolic:
    """The same meaning in ordinary, evaluated sympy. Sums over lists and roots stay as opaque functions."""
    if not expr.args:
        return expr
    parts = [standard(part) for part in expr.args]
    if expr.func is Given:
        return sympy.Symbol(f"given({expr.args[0]})")
    if expr.func is Field:
        return sympy.Symbol(f"{parts[0]}.{parts[1]}")
    return _STANDARD.get(expr.func, expr.func)(*parts)
