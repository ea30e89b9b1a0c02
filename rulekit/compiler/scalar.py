"""Python source for one member at a time, printed from sympy.

Each rule becomes a function of `v`, an `engine.values.Values`, which computes `v[number]` on first use. The source
holds no text of a pack: names are numbers, and words are the globals w0, w1, ...
"""

from collections.abc import Iterator
from typing import Any

import sympy

from rulekit.compiler import symbolic
from rulekit.packs.model import Case, Pack, Rule
from rulekit.syntax import tree
from rulekit.syntax.arithmetic import AGGREGATES, above, below
from rulekit.syntax.tree import Expr

_COMPARISONS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}


class Printer:
    """Prints sympy expressions as Python. `own` is the rule whose value is in the variable x."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.index = {key: number for number, key in enumerate(pack.rules)}
        self.words: dict[str, int] = {}
        self.own = ""

    def word(self, text: str, prefix: str = "w") -> str:
        return f"{prefix}{self.words.setdefault(text, len(self.words))}"

    def code(self, node: Expr) -> str:
        return self.show(symbolic.to_sympy(node))

    def show(self, expr: Any) -> str:
        if expr.is_Symbol:
            return "x" if expr.name == self.own else f"v[{self.index[expr.name]}]"
        if expr in (sympy.true, sympy.false):
            return str(bool(expr))
        if expr.is_Atom:
            return f"({self.number(expr)!r})"
        if expr.is_Relational:
            return self.relation(expr.rel_op, *expr.args)
        if expr.func in symbolic.FUNCTION_NAMES:
            return self.call(symbolic.FUNCTION_NAMES[expr.func], expr.args)
        return str(getattr(self, f"_{expr.func.__name__.lower()}")(*expr.args))

    @staticmethod
    def number(expr: Any) -> float:
        return float(expr.p / expr.q if expr.is_Rational else expr)

    def checked(self, expr: Any) -> str:
        """Named values are known to be finite; anything else is tested before it can be compared or dropped."""
        known = not expr.args or not (expr.is_Add or expr.is_Mul or expr.is_Pow or expr.func is symbolic.Over)
        return self.show(expr) if known else f"finite({self.show(expr)})"

    def call(self, name: str, arguments: Any) -> str:
        return f"f_{name}({', '.join(map(self.checked, arguments))})"

    def cells(self, cells: Any) -> str:
        pairs = zip(cells[::2], cells[1::2], strict=True)
        return "{" + ", ".join(f"{self.word(name.name)}: {self.checked(value)}" for name, value in pairs) + "}"

    def relation(self, operator: str, left: Any, right: Any) -> str:
        if symbolic.Word in (left.func, right.func):
            return f"({self.show(left)} {operator} {self.show(right)})"
        if not right.is_Rational:
            return f"{_COMPARISONS[operator]}({self.checked(left)}, {self.checked(right)})"
        low, high = below(self.number(right)), above(self.number(right))
        if operator in ("==", "!=") and low < high:
            return f"({'not ' * (operator == '!=')}{low!r} <= {self.checked(left)} <= {high!r})"
        return f"({self.checked(left)} {operator} {low if operator in ('<', '>=') else high!r})"

    def _add(self, first: Any, *rest: Any) -> str:
        def term(expr: Any) -> str:
            minus = expr.is_Mul and len(expr.args) == 2 and expr.args[0] == -1
            return f" - {self.show(expr.args[1])}" if minus else f" + {self.show(expr)}"

        return f"({self.show(first)}{''.join(map(term, rest))})"

    def _mul(self, first: Any, *rest: Any) -> str:
        factors = (f" / {self.show(f.base)}" if f.is_Pow and f.exp == -1 else f" * {self.show(f)}" for f in rest)
        return f"({self.show(first)}{''.join(factors)})"

    def _pow(self, base: Any, exponent: Any) -> str:
        if exponent == sympy.S.Half:
            return f"f_sqrt({self.show(base)})"
        if exponent.is_Integer:
            return f"({self.show(base)} ** {self.show(exponent)})"
        return f"power({self.checked(base)}, {self.checked(exponent)})"  # ** would give a complex number

    def _andthen(self, *parts: Any) -> str:
        return f"({' and '.join(map(self.show, parts))})"

    def _orelse(self, *parts: Any) -> str:
        if symbolic.is_choice_among_words(parts):
            return f"({self.show(parts[0].lhs)} in ({''.join(self.show(part.rhs) + ', ' for part in parts)}))"
        return f"({' or '.join(map(self.show, parts))})"

    def _negation(self, part: Any) -> str:
        return f"(not {self.show(part)})"

    def _word(self, word: Any) -> str:
        return self.word(word.name)

    def _local(self, name: Any) -> str:
        return self.word(name.name, "u")

    def _field(self, record: Any, name: Any) -> str:
        return f"{self.word(record.name, 'r')}[{self.word(name.name)}]"

    def _given(self, target: Any) -> str:
        if target.is_Symbol:
            return f"({self.index[target.name]} in v.given)"
        return f"({self.word(target.args[1].name)} in {self.word(target.args[0].name, 'r')})"

    def _over(self, function: Any, records: Any, record: Any, where: Any, body: Any) -> str:
        name = next(name for name in AGGREGATES if name == function.name)
        loop = f"for {self.word(record.name, 'r')} in {self.show(records)} if {self.show(where)}"
        return f"over_{name}({self.checked(body)} {loop})"

    def _root(self, unknown: Any, low: Any, high: Any, difference: Any) -> str:
        ends = f"{self.checked(low)}, {self.checked(high)}"
        return f"find_root(lambda {self.show(unknown)}: {self.show(difference)}, {ends})"

    def _items(self, *records: Any) -> str:
        return f"[{', '.join('*' + self.show(record) for record in records)}]"

    def _record(self, repeat: Any, *cells: Any) -> str:
        return f"({self.cells(cells)} for {self.word('index', 'u')} in indices({self.show(repeat)}))"


def generate(pack: Pack) -> tuple[str, tuple[str, ...]]:
    """The source of the functions q0, q1, ..., and the words that it refers to."""
    printer = Printer(pack)
    lines = []
    for number, rule in enumerate(pack.rules.values()):
        lines += [f"def q{number}(v):", *_indented(function_body(rule, number, printer))]
        for word in [*rule.choices, *(word for part in rule.fields for word in (part.name, *part.choices))]:
            printer.word(word)  # the array code has a number for every word that an input can hold
    return "\n".join(lines), tuple(printer.words)


def _indented(lines: Iterator[str] | list[str]) -> list[str]:
    return [f" {line}" for line in lines]


def function_body(rule: Rule, number: int, printer: Printer) -> Iterator[str]:
    printer.own = ""
    if rule.applies is not None:
        yield f"if not {printer.code(rule.applies)}: return None"
    yield from (f"v[{printer.index[guard]}]" for guard in rule.guards)
    if rule.is_quantity:
        yield f"x = v.given.get({number})"
        yield "if x is None:"
        yield from _indented(_cases(rule, number, printer) if rule.cases else [f"raise v.absent({number})"])
        computes = any(not isinstance(case.value, tree.Name | tree.Number | None) for case in rule.cases)
        if computes and rule.kind == "number":
            yield " if x - x: raise OverflowError"
        elif rule.cases and rule.kind == "integer":
            yield " x = whole(x)"
        elif rule.cases and rule.kind == "list":
            yield f" x = v.records({number}, x)"
    elif rule.role == "verify":
        yield from _cases(rule, number, printer)
    else:
        yield "x = True"
    printer.own = rule.key
    if rule.range not in (None, tree.TRUE):
        yield f"if not {printer.code(rule.range)}: raise v.outside({number}, x)"
    for position, requirement in enumerate(rule.scope):
        applies = "" if requirement.applies is None else f"{printer.code(requirement.applies)} and "
        yield f"if {applies}not {printer.code(requirement.require)}: raise v.refused({number}, {position}, x)"
    yield "return x"


def _cases(rule: Rule, number: int, printer: Printer) -> Iterator[str]:
    def result(position: int, case: Case) -> str:
        if case.value is None:
            return f"raise v.ended({number}, {position})"
        if rule.role != "verify":
            return f"x = {printer.code(case.value)}"
        if not (sides := tree.inequality(case.value)):
            return f"x = ({printer.code(case.value)}, None)"
        return f"x = weigh({printer.code(sides[0])}, {_COMPARISONS[sides[1]]}, {printer.code(sides[2])})"

    if len(rule.cases) == 1 and rule.cases[0].when is None:
        yield result(0, rule.cases[0])
        return
    otherwise = next((position for position, case in enumerate(rule.cases) if case.when is None), None)
    conditions = ["False" if case.when is None else printer.code(case.when) for case in rule.cases]
    if otherwise is not None and len(conditions) == 2:  # no gap or overlap is possible
        yield f"k = v.case[{number}] = {1 - otherwise} if {conditions[1 - otherwise]} else {otherwise}"
    else:
        yield f"c = ({', '.join(conditions)},)"
        yield f"k = v.case[{number}] = c.index(True) if c.count(True) == 1 else v.unmatched({number}, c, {otherwise})"
    for position, case in enumerate(rule.cases):
        yield f"if k == {position}: {result(position, case)}"
