"""The plain reading of a tree. Generated code computes the results; this explains them, part by part."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from rulekit.syntax import tree
from rulekit.syntax.arithmetic import AGGREGATES, COMPARISONS, equal, find_root, finite, indices
from rulekit.syntax.functions import SCALAR_FUNCTIONS
from rulekit.syntax.tree import Expr

# A number, a truth, a word or a list of records. The pack's type check has settled which, and Python's cannot see that.
Value = Any

_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


def _unknown(name: str) -> Value:
    raise KeyError(name)


class Context(NamedTuple):
    """What names mean. `local` holds unknowns and indices, and each record with the name of its list."""

    value: Callable[[str], Value] = _unknown
    given: Callable[[str], bool] = _unknown
    local: Mapping[str, Value] = MappingProxyType({})

    def bind(self, name: str, value: Value) -> "Context":
        return self._replace(local={**self.local, name: value})


CONSTANT = Context()


def interpret(node: Expr, context: Context = CONSTANT) -> Value:
    return _MEANINGS[type(node)](node, context)


def each_record(node: tree.Over, context: Context) -> Iterator[Context]:
    """A context for each record that a sum runs over."""
    for record in context.value(node.records.name):
        inner = context.bind(node.record + ".", (node.records.name, record))
        if interpret(node.where, inner):
            yield inner


def _operand(node: Expr, context: Context) -> Value:
    """The value of a part of an expression. An infinity must not vanish in a comparison or a division."""
    if type(node) is tree.Name:  # by far the commonest, and known to be finite
        return context.value(node.name)
    value = _MEANINGS[type(node)](node, context)
    if type(value) is float and value - value:
        raise OverflowError
    return value


def _field(node: tree.Field, context: Context) -> Value:
    _, record = context.local[node.record + "."]
    return record[node.field]


def _given(node: tree.Given, context: Context) -> bool:
    if isinstance(node.target, tree.Name):
        return context.given(node.target.name)
    _, record = context.local[node.target.record + "."]
    return node.target.field in record


def _arithmetic(node: tree.Arithmetic, context: Context) -> Value:
    total = _operand(node.operands[0], context)
    for position, sign in enumerate(node.operators, start=1):
        total = _OPERATORS[sign](total, _operand(node.operands[position], context))
    return total


def _power(node: tree.Power, context: Context) -> float:
    return math.pow(_operand(node.base, context), _operand(node.exponent, context))


def _compare(node: tree.Compare, context: Context) -> bool:
    left = _operand(node.operands[0], context)
    for position, sign in enumerate(node.operators, start=1):
        right = _operand(node.operands[position], context)
        if not COMPARISONS[sign](left, right):
            return False
        left = right
    return True


def _among(node: tree.Among, context: Context) -> bool:
    value = _operand(node.operand, context)
    found = any(equal(value, _operand(option, context)) for option in node.options)
    return found != node.negated


def _logic(node: tree.Logic, context: Context) -> bool:
    truths = (interpret(operand, context) for operand in node.operands)
    return all(truths) if node.operator == "and" else any(truths)


def _call(node: tree.Call, context: Context) -> float:
    return SCALAR_FUNCTIONS[node.function](*[_operand(argument, context) for argument in node.arguments])


def _over(node: tree.Over, context: Context) -> Value:
    return AGGREGATES[node.function](interpret(node.body, inner) for inner in each_record(node, context))


def _root(node: tree.Root, context: Context) -> float:
    difference = tree.Arithmetic((node.left, node.right), ("-",))
    low, high = finite(interpret(node.low, context)), finite(interpret(node.high, context))
    return find_root(lambda x: interpret(difference, context.bind(node.unknown, x)), low, high)


def _items(node: tree.Items, context: Context) -> tuple[dict[str, Value], ...]:
    records = []
    for item in node.records:
        for index in indices(_operand(item.repeat, context)):
            inner = context.bind("index", index)
            records.append({name: interpret(cell, inner) for name, cell in zip(item.fields, item.values, strict=True)})
    return tuple(records)


# A table and not a `match`, which would take ten times as long to reach its last cases.
_MEANINGS: dict[type[Expr], Callable[..., Value]] = {
    tree.Number: lambda node, context: node.value,
    tree.Truth: lambda node, context: node.value,
    tree.Word: lambda node, context: node.text,
    tree.Name: lambda node, context: context.value(node.name),
    tree.Local: lambda node, context: context.local[node.name],
    tree.Field: _field,
    tree.Given: _given,
    tree.Negative: lambda node, context: -_operand(node.operand, context),
    tree.Arithmetic: _arithmetic,
    tree.Power: _power,
    tree.Compare: _compare,
    tree.Among: _among,
    tree.Logic: _logic,
    tree.Not: lambda node, context: not interpret(node.operand, context),
    tree.Call: _call,
    tree.Over: _over,
    tree.Root: _root,
    tree.Items: _items,
}
