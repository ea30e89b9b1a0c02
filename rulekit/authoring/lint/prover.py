"""Conditions as claims for the solver.

sympy multiplies each comparison out, and every product of names becomes one variable. That forgets how the products are
related, so a claim that the solver finds impossible is impossible, while one that it finds possible may not be.
"""

import math
from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any, TypeVar, cast

import sympy

from rulekit.authoring.lint.conditions import (
    ANY_SIGN,
    NOT_NEGATIVE,
    OPPOSITE,
    POSITIVE,
    Quantities,
    conditions_of,
    conjuncts,
    links,
    whens,
)
from rulekit.authoring.lint.solver import (
    ALWAYS,
    NEVER,
    Bound,
    Claim,
    OneOf,
    Region,
    Sum,
    UndecidedError,
    every,
    regions,
    some,
)
from rulekit.syntax import tree
from rulekit.syntax.interpreter import interpret
from rulekit.syntax.printer import show
from rulekit.syntax.tree import Expr

Term = Any  # an expression of sympy, which has no types
Remembered = TypeVar("Remembered")

MAX_TERMS = 24  # a product with more is not multiplied out
MAX_EXPONENT = 12  # nor is a higher power
# sympy's assumptions for ANY_SIGN, NOT_NEGATIVE and POSITIVE
_SIGNS: tuple[dict[str, bool], ...] = ({"real": True}, {"nonnegative": True}, {"positive": True})


class Prover:
    """Translates conditions into claims. It remembers them, since a pack asks about the same ones many times."""

    def __init__(self, quantities: Quantities) -> None:
        self.quantities = quantities
        self.rules = quantities.pack.rules
        self.facts: dict[str, Claim] = {}  # what always holds of each of the solver's variables
        self.about: dict[Term, Callable[[Term], Claim]] = {}  # how to work out the facts of a symbol
        self.known: dict[Hashable, object] = {}

    def once(self, key: Hashable, make: Callable[[], Remembered]) -> Remembered:
        """What `make` gave the first time that this key was asked for."""
        found = self.known.get(key)
        if found is None:
            found = make()
            self.known[key] = found
        return cast(Remembered, found)

    def impossible(self, claim: Claim, effort: int) -> bool:
        """Whether the solver proves, within `effort` steps, that the claim never holds."""
        try:
            return next(regions(claim, self.facts, effort), None) is None
        except UndecidedError:
            return False

    def regions(self, claim: Claim, effort: int) -> Iterator[Region]:
        """The regions in which the claim may hold, as many as `effort` steps find."""
        with suppress(UndecidedError):
            yield from regions(claim, self.facts, effort)

    def holds(self, node: Expr, true: bool = True) -> Claim:
        """The claim that a condition is true, or that it is false."""
        return self.once(("holds", node, true), lambda: self._holds(node, true))

    def _holds(self, node: Expr, true: bool) -> Claim:
        match node:
            case tree.Truth(value):
                return ALWAYS if value == true else NEVER
            case tree.Not(operand):
                return self.holds(operand, not true)
            case tree.Logic(operator, operands):
                parts = [self.holds(operand, true) for operand in operands]
                needs_all = (operator == "and") == true  # an `or` is false when all its parts are
                return every(*parts) if needs_all else some(*parts)
            case tree.Among(operand, options, negated):
                either = tree.joined("or", [tree.Compare((operand, option), ("==",)) for option in options])
                return self.holds(either, true != negated)
            case tree.Compare((left, right), (operator,)):
                return self.comparison(left, operator if true else OPPOSITE[operator], right)
            case tree.Compare():
                return self.holds(tree.joined("and", list(links(node))), true)
        return OneOf(show(node), frozenset([true]), frozenset([not true]))

    def comparison(self, left: Expr, operator: str, right: Expr) -> Claim:
        """The claim that `left operator right`, for truths, choices or numbers."""
        kind = self.quantities.kind(left)
        is_equality = operator == "=="
        if kind == "boolean":
            with_left_true = every(self.holds(left, True), self.holds(right, is_equality))
            with_left_false = every(self.holds(left, False), self.holds(right, not is_equality))
            return some(with_left_true, with_left_false)
        if kind == "choice":
            if isinstance(left, tree.Word):
                left, right = right, left
            words = [right.text] if isinstance(right, tree.Word) else self.rules[show(right)].choices
            by_word = [every(self.is_word(right, word, True), self.is_word(left, word, is_equality)) for word in words]
            return some(*by_word)
        return self.signed(self.term(left) - self.term(right), operator)

    def is_word(self, node: Expr, word: str, true: bool) -> Claim:
        """The claim that a choice is that word, or that it is not."""
        if isinstance(node, tree.Word):
            return ALWAYS if (node.text == word) == true else NEVER
        choices = frozenset(self.rules[show(node)].choices)
        allowed = choices & {word} if true else choices - {word}
        return OneOf(show(node), allowed, choices - allowed)

    def signed(self, value: Term, operator: str) -> Claim:
        """The claim that `value operator 0`, also in the form that has no positive divisor or common factor."""
        if operator == "==":
            return every(self.signed(value, "<="), self.signed(value, ">="))
        if operator == "!=":
            return some(self.signed(value, "<"), self.signed(value, ">"))
        terms = sympy.Add.make_args(-value if ">" in operator else value)
        powers = [term.as_powers_dict() for term in terms]
        common = sympy.S.One
        for symbol in value.free_symbols:
            if symbol.is_positive:
                common *= symbol ** min(power.get(symbol, 0) for power in powers)
        forms = [terms]
        if common != 1:
            forms.append(tuple(term / common for term in terms))
        strict = "=" not in operator
        return every(*(self.bound(form, strict) for form in forms))

    def bound(self, terms: tuple[Term, ...], strict: bool) -> Claim:
        """The claim that the sum of the terms is negative, or also zero unless it is `strict`."""
        coefficients: dict[Term, Fraction] = {}
        for term in terms:
            coefficient, product = term.as_coeff_Mul()
            coefficients[product] = Fraction(coefficient.p, coefficient.q)
        limit = -coefficients.pop(sympy.S.One, Fraction(0))
        if not coefficients:
            return ALWAYS if limit > 0 or (limit == 0 and not strict) else NEVER
        if all(product.is_integer for product in coefficients):
            limit = _whole_limit(list(coefficients.values()), limit, strict)
            strict = False
        # The first coefficient is scaled to 1, so that all bounds on one sum share its `Sum`.
        named = sorted((self.variable(product), coefficient) for product, coefficient in coefficients.items())
        lead = named[0][1]
        scaled = tuple((name, coefficient / lead) for name, coefficient in named)
        total = self.once(scaled, lambda: Sum(dict(scaled)))
        return Bound(total, 1 if lead > 0 else -1, limit / abs(lead), strict)

    def variable(self, product: Term) -> str:
        """The solver's name for a product of symbols. Its facts are worked out when it is first used."""
        name = self.once(("name", product), lambda: str(product))
        if name not in self.facts:
            self.facts[name] = ALWAYS  # a stand-in, since its facts mention it too
            sign = self.bound((-product,), bool(product.is_positive)) if product.is_nonnegative else ALWAYS
            about = self.about.get(product)
            self.facts[name] = every(sign, about(product) if about else ALWAYS)
        return name

    def symbol(self, name: str, sign: int, about: Callable[[Term], Claim] | None = None, whole: bool = False) -> Term:
        """A sympy symbol of that sign. `about` gives what else is known of it."""
        assumptions = dict(_SIGNS[sign])
        if whole:
            assumptions["integer"] = True
        symbol = sympy.Symbol(name, **assumptions)
        if about:
            self.about[symbol] = about
        return symbol

    def term(self, node: Expr) -> Term:
        """A number as a sum of products with rational coefficients."""
        return self.once(("term", node), lambda: self._term(node))

    def _term(self, node: Expr) -> Term:
        sign = self.quantities.sign(node)
        match node:
            case tree.Number(value):
                return _rational(value)
            case tree.Name(name):
                own = tree.joined("and", self.quantities.own_range(name))
                return self.symbol(name, sign, lambda _: self.holds(own), self.rules[name].kind == "integer")
            case tree.Negative(operand):
                return -self.term(operand)
            case tree.Arithmetic(operands, operators):
                total = self.term(operands[0])
                for operator, operand in zip(operators, operands[1:], strict=True):
                    total = self._operate(total, operator, self.term(operand))
                return total
            case tree.Power(base, exponent) if self.term(exponent).is_Rational:
                return self.power(self.term(base), self.term(exponent))
            case tree.Call("sqrt", (argument,)):
                return self.power(self.term(argument), sympy.S.Half)
            case tree.Call("abs" | "min" | "max" as function, arguments):
                values = [self.term(argument) for argument in arguments]
                if function == "abs":  # the larger of x and -x
                    values.append(-values[0])
                return self.symbol(f"[{show(node)}]", sign, lambda x: self.extreme(x, values, function == "min"))
        with suppress(KeyError, ArithmeticError, ValueError):
            return _rational(interpret(node))
        return self.symbol(f"[{show(node)}]", sign, whole=self.quantities.kind(node) == "integer")

    def _operate(self, left: Term, operator: str, right: Term) -> Term:
        if operator == "+":
            return left + right
        if operator == "-":
            return left - right
        if operator == "*":
            return self.product(left, right)
        return self.product(left, self.power(right, -sympy.S.One))

    def extreme(self, result: Term, values: list[Term], least: bool) -> Claim:
        """The claim that the result is the least of the values, or the greatest."""
        beyond, within = ("<=", ">=") if least else (">=", "<=")
        reached = some(*(self.signed(result - value, within) for value in values))
        return every(*(self.signed(result - value, beyond) for value in values), reached)

    def alias(self, value: Term) -> str:
        """A short name, since one that spelt the value out would double in length at each level."""
        return self.once(("alias", value), lambda: f"#{len(self.known) + len(self.about)}")

    def single(self, value: Term) -> Term:
        """A sum as one variable."""
        if not value.is_Add:
            return value
        if value.is_positive:
            sign = POSITIVE
        elif value.is_nonnegative:
            sign = NOT_NEGATIVE
        else:
            sign = ANY_SIGN
        return self.symbol(self.alias(value), sign, lambda symbol: self.signed(symbol - value, "=="))

    def product(self, left: Term, right: Term) -> Term:
        """Two terms multiplied out."""
        if len(sympy.Add.make_args(left)) * len(sympy.Add.make_args(right)) > MAX_TERMS:
            left, right = self.single(left), self.single(right)
        return sympy.Add(*(a * b for a in sympy.Add.make_args(left) for b in sympy.Add.make_args(right)))

    def power(self, base: Term, exponent: Term) -> Term:
        """A rational power of a term. One that sympy cannot simplify safely becomes a new variable."""
        if exponent == 2:
            return self.product(base, base)
        coefficient, product = self.single(base).as_coeff_Mul()
        if coefficient and exponent.is_Integer and abs(exponent) <= MAX_EXPONENT:
            return coefficient**exponent * product**exponent
        if coefficient > 0 and product.is_positive:
            with suppress(OverflowError):
                return _rational(float(coefficient) ** float(exponent)) * product**exponent
        return self.symbol(self.alias((base, exponent)), ANY_SIGN if exponent.is_Integer else NOT_NEGATIVE)

    def computable(self, node: Expr, depth: int, constants: bool = True) -> Claim:
        """What must hold for an expression to have a value, looking `depth` definitions deep.

        Without `constants`, a definition that is a plain constant may have any value, as another layer may change it.
        """
        return self.once(("computable", node, depth, constants), lambda: self._computable(node, depth, constants))

    def _computable(self, node: Expr, depth: int, constants: bool) -> Claim:
        if isinstance(node, tree.Given | tree.Over | tree.Root):
            return ALWAYS
        if isinstance(node, tree.Name):
            among_facts = self.quantities.own_range(node.name)
            claims = []
            for condition in conditions_of(self.rules[node.name]):
                claims += [self.holds(part) for part in conjuncts(condition) if part not in among_facts]
            return every(*claims, self.defined(node, depth, constants))
        parts = tree.children(node)
        stops_early = isinstance(node, tree.Logic)
        if isinstance(node, tree.Compare) and len(node.operators) > 1:
            parts = list(links(node))
            stops_early = True
        # An `and` or a chain stops at a false part, and an `or` at a true one. The later parts then need no value.
        stops_at = isinstance(node, tree.Logic) and node.operator == "or"
        claim: Claim = ALWAYS
        for part in reversed(parts):
            if stops_early and claim is not ALWAYS:
                claim = some(self.holds(part, stops_at), claim)
            claim = every(self.computable(part, depth, constants), claim)
        return claim

    def defined(self, name: tree.Name, depth: int, constants: bool) -> Claim:
        """The claim that a quantity is given, or has the value of the case that holds."""
        rule = self.rules[name.name]
        given = self.holds(tree.Given(name)) if name.name in self.quantities.asked else NEVER
        if not rule.cases and given is not NEVER:
            return given
        if not depth or name.name not in self.quantities.computed:
            return ALWAYS
        if not constants and not rule.needs():
            return ALWAYS
        taken = []
        for when, case in zip(whens(rule), rule.cases, strict=True):
            if case.value is not None:
                is_live = self.holds(when)
                has_its_value = self.comparison(name, "==", case.value)
                taken.append(every(is_live, has_its_value, self.computable(case.value, depth - 1, constants)))
        tested = (self.computable(case.when, depth - 1, constants) for case in rule.cases if case.when)
        return some(given, every(some(*taken), *tested))


def _whole_limit(coefficients: list[Fraction], limit: Fraction, strict: bool) -> Fraction:
    """The largest value within the limit that a sum of whole numbers can take: `n < 3` is `n <= 2`."""
    scale = math.lcm(*(coefficient.denominator for coefficient in coefficients))
    step = Fraction(math.gcd(*(int(coefficient * scale) for coefficient in coefficients)), scale)
    steps = math.ceil(limit / step) - 1 if strict else math.floor(limit / step)
    return step * steps


def _rational(value: float) -> Term:
    """The decimal that was written, and not the binary fraction nearest to it."""
    return sympy.Rational(*Fraction(repr(value)).as_integer_ratio())
