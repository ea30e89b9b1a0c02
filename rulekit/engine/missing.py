"""Every input that a calculation lacks. Evaluation stops at the first, so the rest are looked for here."""

from collections.abc import Iterable
from typing import NamedTuple

from rulekit.engine.formula_numbers import attempt
from rulekit.engine.values import Stop, Values
from rulekit.packs.model import Rule
from rulekit.syntax import tree
from rulekit.syntax.tree import Expr

_DEEPEST = 20  # rules that are followed by recursion; a longer chain is taken in stretches


class _TooDeepError(Exception):
    pass


class Needs(NamedTuple):
    sure: frozenset[str] = frozenset()
    maybe: frozenset[str] = frozenset()  # on branches that the sure ones will decide

    def doubted(self) -> "Needs":
        return Needs(frozenset(), self.sure | self.maybe)


def _all(parts: Iterable[Needs]) -> Needs:
    listed = list(parts)
    return Needs(frozenset().union(*(p.sure for p in listed)), frozenset().union(*(p.maybe for p in listed)))


def missing_inputs(values: Values, roots: Iterable[int]) -> tuple[list[str], list[str]]:
    """The inputs that are needed, and those that may be."""
    search = _Search(values)
    needs = _all(search.root(values.program.rules[number]) for number in roots)
    return sorted(needs.sure), sorted(needs.maybe - needs.sure)


class _Search:
    def __init__(self, values: Values) -> None:
        self.values, self.context, self.rules = values, values.context(), values.program.pack.rules
        self.found: dict[str, Needs] = {}
        self.path: list[str] = []

    def root(self, rule: Rule) -> Needs:
        waiting = [rule]
        while waiting:
            try:
                self.rule(waiting[-1])
                waiting.pop()
            except _TooDeepError:
                waiting.append(self.rules[self.path[-1]])
                self.path.clear()
        return self.found[rule.key]

    def rule(self, rule: Rule) -> Needs:
        if rule.key in self.path:  # its own scope may mention it
            return Needs()
        if rule.key not in self.found:
            self.path.append(rule.key)
            if len(self.path) > _DEEPEST:
                raise _TooDeepError
            stop = self.values.attempt(self.values.program.index[rule.key])
            lacking = stop.missing if isinstance(stop, Stop) else ""
            self.found[rule.key] = _all([Needs(frozenset([lacking])), self.behind(rule)]) if lacking else Needs()
            self.path.pop()
        return self.found[rule.key]

    def behind(self, rule: Rule) -> Needs:
        parts = [self.rule(self.rules[key]) for key in rule.guards]
        if self.values.program.index[rule.key] not in self.values.given:
            parts.append(self.cases(rule))
        parts += [self.where(r.applies, self.expression(r.require)) for r in rule.scope]
        return self.where(rule.applies, _all(parts))

    def where(self, condition: Expr | None, body: Needs) -> Needs:
        holds = True if condition is None else attempt(condition, self.context)
        if condition is None or holds is not None:
            return body if holds else Needs()
        # A missing force will most likely make its check apply; a missing section may well rule it out.
        lacking = self.expression(condition)
        forces = all(name in self.rules and self.rules[name].kind == "number" for name in lacking.sure)
        return _all([lacking, body if forces and not lacking.maybe else body.doubted()])

    def cases(self, rule: Rule) -> Needs:
        """What the conditions lack, and what every case that is still open lacks."""
        holds = [attempt(case.when, self.context) if case.when else None for case in rule.cases]
        live = [
            case for case, true in zip(rule.cases, holds, strict=True) if true or (true is None and True not in holds)
        ]
        bodies = [self.expression(case.value) for case in live if case.value]
        common = frozenset.intersection(*(body.sure for body in bodies)) if bodies else frozenset()
        conditions = [self.expression(case.when) for case in rule.cases if case.when]
        return _all([*conditions, Needs(common), _all(bodies).doubted()])

    def expression(self, node: Expr) -> Needs:
        if isinstance(node, tree.Name):
            return self.rule(self.rules[node.name])
        if isinstance(node, tree.Given):
            return Needs()
        parts, doubtful = [], False
        for child in tree.children(node):
            parts.append(self.expression(child).doubted() if doubtful else self.expression(child))
            if isinstance(node, tree.Logic):
                value = attempt(child, self.context)
                if value == (node.operator == "or"):
                    break
                doubtful |= value is None
        return _all(parts)
