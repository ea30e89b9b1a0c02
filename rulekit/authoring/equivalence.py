"""Whether two formulas mean the same. What cannot be shown to be the same counts as different."""

import math
from dataclasses import replace

import sympy

from rulekit.authoring.lint.conditions import ANY_SIGN, POSITIVE, Quantities, names_in, sign_condition
from rulekit.authoring.lint.prover import MAX_EXPONENT, Prover, Term
from rulekit.authoring.lint.solver import every
from rulekit.compiler.symbolic import standard, to_sympy
from rulekit.packs.model import Pack, Rule
from rulekit.syntax import tree
from rulekit.syntax.tree import Expr

_EFFORT = 500  # steps of the solver
_LARGEST = 10_000  # terms that multiplying out may make


class Equivalence:
    """Compares formulas of two packs. Of the quantities, it assumes only the signs on which both packs agree."""

    def __init__(self, a: Pack, b: Pack) -> None:
        sides = [Quantities(_without_formulas(pack)) for pack in (a, b)]
        rules: dict[str, Rule] = {}
        self.retyped: set[str] = set()  # the names that are of one type here and of another there
        for name in {**sides[0].pack.rules, **sides[1].pack.rules}:
            having = [side for side in sides if name in side.pack.rules]
            rules[name] = _agreed_rule(name, having)
            if len({side.pack.rules[name].kind for side in having}) > 1:
                self.retyped.add(name)
        self.quantities = Quantities(replace(b, rules=rules))
        self.prover = Prover(self.quantities)

    def _is_known(self, *nodes: Expr) -> bool:
        return all(name in self.quantities.pack.rules and name not in self.retyped for name in names_in(nodes))

    def never_both(self, a: Expr, b: Expr) -> bool:
        """Whether it can be proved that two conditions never hold together."""
        if not self._is_known(a, b):
            return False
        return self.prover.impossible(every(self.prover.holds(a), self.prover.holds(b)), _EFFORT)

    def same(self, a: Expr | None, b: Expr | None) -> bool:
        """Whether it can be proved that two formulas or conditions always have the same value."""
        if a == b:
            return True
        if a is None or b is None or not self._is_known(a, b):
            return False
        kinds = {self.quantities.kind(a), self.quantities.kind(b)} - {"integer"}
        if kinds == {"boolean"}:
            return self.never_both(a, tree.Not(b)) and self.never_both(tree.Not(a), b)
        if not kinds <= {"number"}:
            return False
        return self._same_number(a, b) or self.never_both(tree.Compare((a, b), ("!=",)), tree.TRUE)

    def same_verification(self, a: Expr | None, b: Expr | None) -> bool:
        """Two inequalities are the same verification if they give the same utilisation."""
        first = tree.inequality(a) if a else None
        second = tree.inequality(b) if b else None
        if first is None or second is None:
            return self.same(a, b)
        if first == second:
            return True
        demand_a, operator_a, capacity_a = first
        demand_b, operator_b, capacity_b = second
        utilisation_a = tree.Arithmetic((demand_a, capacity_a), ("/",))
        utilisation_b = tree.Arithmetic((demand_b, capacity_b), ("/",))
        return operator_a == operator_b and self.same(utilisation_a, utilisation_b)

    def _same_number(self, a: Expr, b: Expr) -> bool:
        if max(_size(a), _size(b)) > _LARGEST:
            return False
        try:
            difference = self._tidied(standard(to_sympy(a))) - self._tidied(standard(to_sympy(b)))
            return bool(difference == 0 or sympy.expand(sympy.numer(sympy.together(difference)), force=True) == 0)
        except (TypeError, ValueError, sympy.PolynomialError):  # sympy turns down a condition inside a sum
            return False

    def _tidied(self, expr: Term) -> Term:
        """With the arguments of functions and roots in one form."""
        if expr.is_Symbol:
            if self.quantities.signs.get(expr.name) == POSITIVE:
                return sympy.Symbol(expr.name, positive=True)
            return sympy.Symbol(expr.name, real=True)
        parts = [self._tidied(part) for part in expr.args]
        if not (expr.is_Add or expr.is_Mul or (expr.is_Pow and expr.exp.is_Integer)):
            parts = [sympy.factor(part) if isinstance(part, sympy.Expr) else part for part in parts]
        return expr.func(*parts) if parts else expr


def _agreed_rule(name: str, having: list[Quantities]) -> Rule:
    """A quantity with the choices of all the packs that have it, and the sign that they all give it as its range."""
    rules = [side.pack.rules[name] for side in having]
    choices: list[str] = []
    for rule in rules:
        choices += [word for word in rule.choices if word not in choices]
    sign = min(side.signs[name] for side in having)
    limit = None if sign == ANY_SIGN else sign_condition(name, sign)
    return replace(rules[-1], range=limit, choices=tuple(choices))


def _without_formulas(pack: Pack) -> Pack:
    """Its quantities as inputs, so that a formula is compared as it is written."""
    inputs = {name: replace(rule, role="input", cases=(), scope=()) for name, rule in pack.quantities.items()}
    return replace(pack, rules=inputs)


def _size(node: Expr) -> float:
    """No fewer than the terms that it has when multiplied out."""
    sizes = [_size(child) for child in tree.children(node)]
    if isinstance(node, tree.Power):
        too_large = _LARGEST + 1
        constants = [part.value for part in tree.walk(node.exponent) if isinstance(part, tree.Number)]
        exponent = max([1, *constants])
        if exponent > MAX_EXPONENT:
            return too_large
        return math.pow(min(sizes[0], too_large), exponent)
    if isinstance(node, tree.Arithmetic) and node.operators[0] in "*/":
        return math.prod(sizes)
    return sum(sizes) or 1
