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
    """The names of missing inputs."""

    sure: frozenset[str] = frozenset()
    maybe: frozenset[str] = frozenset()  # on branches that the sure ones will decide

    def doubted(self) -> "Needs":
        return Needs(frozenset(), self.sure | self.maybe)


def _together(parts: Iterable[Needs]) -> Needs:
    listed = list(parts)
    return Needs(frozenset().union(*(p.sure for p in listed)), frozenset().union(*(p.maybe for p in listed)))


def missing_inputs(values: Values, roots: Iterable[int]) -> tuple[list[str], list[str]]:
    """The inputs that are needed, and those that may be."""
    search = _Search(values)
    needs = _together(search.of_root(values.program.rules[number]) for number in roots)
    return sorted(needs.sure), sorted(needs.maybe - needs.sure)


class _Search:
    """Follows every branch that may yet be taken, from the rules that stopped for want of an input."""

    def __init__(self, values: Values) -> None:
        self.values, self.context, self.rules = values, values.context(), values.program.pack.rules
        self.found: dict[str, Needs] = {}
        self.path: list[str] = []

    def of_root(self, rule: Rule) -> Needs:
        """Where the search gets too deep, the deepest rule is settled first and the search starts again."""
        waiting = [rule]
        while waiting:
            try:
                self.of_rule(waiting[-1])
                waiting.pop()
            except _TooDeepError:
                waiting.append(self.rules[self.path[-1]])
                self.path.clear()
        return self.found[rule.key]

    def of_rule(self, rule: Rule) -> Needs:
        if rule.key in self.path:  # its own scope may mention it
            return Needs()
        if rule.key not in self.found:
            self.path.append(rule.key)
            if len(self.path) > _DEEPEST:
                raise _TooDeepError
            stop = self.values.attempt(self.values.program.index[rule.key])
            if isinstance(stop, Stop) and stop.missing:
                self.found[rule.key] = _together([Needs(frozenset([stop.missing])), self.behind(rule)])
            else:
                self.found[rule.key] = Needs()
            self.path.pop()
        return self.found[rule.key]

    def behind(self, rule: Rule) -> Needs:
        parts = [self.of_rule(self.rules[key]) for key in rule.guards]
        if self.values.program.index[rule.key] not in self.values.given:
            parts.append(self.of_cases(rule))
        parts += [self.where(r.applies, self.of_expression(r.require)) for r in rule.scope]
        return self.where(rule.applies, _together(parts))

    def where(self, condition: Expr | None, body: Needs) -> Needs:
        """The needs of what is evaluated only when a condition holds."""
        if condition is None:
            return body
        holds = attempt(condition, self.context)
        if holds is not None:
            return body if holds else Needs()
        # A missing force will most likely make its check apply; a missing section may well rule it out.
        lacking = self.of_expression(condition)
        only_numbers = all(name in self.rules and self.rules[name].kind == "number" for name in lacking.sure)
        is_likely = only_numbers and not lacking.maybe
        return _together([lacking, body if is_likely else body.doubted()])

    def of_cases(self, rule: Rule) -> Needs:
        """What the conditions lack, and what every case that is still open lacks."""
        holds = [attempt(case.when, self.context) if case.when else None for case in rule.cases]
        wanted = True if True in holds else None  # the case that holds, or else those that are undecided
        live = [case for case, outcome in zip(rule.cases, holds, strict=True) if outcome is wanted]
        bodies = [self.of_expression(case.value) for case in live if case.value]
        common = frozenset.intersection(*(body.sure for body in bodies)) if bodies else frozenset()
        conditions = [self.of_expression(case.when) for case in rule.cases if case.when]
        return _together([*conditions, Needs(common), _together(bodies).doubted()])

    def of_expression(self, node: Expr) -> Needs:
        if isinstance(node, tree.Name):
            return self.of_rule(self.rules[node.name])
        if isinstance(node, tree.Given):
            return Needs()
        parts, doubtful = [], False
        for child in tree.children(node):
            needs = self.of_expression(child)
            parts.append(needs.doubted() if doubtful else needs)
            if isinstance(node, tree.Logic):
                value = attempt(child, self.context)
                if value == (node.operator == "or"):  # it decides the whole, so the rest is never read
                    break
                doubtful |= value is None
        return _together(parts)
