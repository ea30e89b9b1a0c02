"""What a pack says about its quantities, as conditions on syntax trees."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain

from rulekit.packs.model import Pack, Rule
from rulekit.syntax import tree
from rulekit.syntax.interpreter import interpret
from rulekit.syntax.tree import Expr

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
# What is known of a number's sign. A larger one says more, so `min` gives what two numbers have in common.
ANY_SIGN, NOT_NEGATIVE, POSITIVE = range(3)
# Beyond these, `needed` gives up and says that a rule may always be read.
MAX_PATHS = 8
MAX_DEPTH = 40
_OPAQUE = tree.Over | tree.Items  # lint does not look into lists
Way = tuple[Expr, ...]  # conditions that all hold on one path from a verification to a rule


def links(node: tree.Compare) -> Iterator[tree.Compare]:
    """The single comparisons of a chain."""
    return (tree.Compare(node.operands[i : i + 2], (operator,)) for i, operator in enumerate(node.operators))


def conjuncts(node: Expr) -> list[Expr]:
    """The simplest conditions that together say the same."""
    if isinstance(node, tree.Logic) and node.operator == "and":
        parts = []
        for operand in node.operands:
            parts += conjuncts(operand)
        return parts
    if isinstance(node, tree.Compare):
        return list(links(node))
    return [] if node == tree.TRUE else [node]


def sign_condition(name: str, sign: int) -> Expr:
    """The condition that a quantity is POSITIVE, or NOT_NEGATIVE."""
    operator = ">" if sign == POSITIVE else ">="
    return tree.Compare((tree.Name(name), tree.ZERO), (operator,))


def whens(rule: Rule) -> list[Expr]:
    """The condition of each case, with `otherwise` spelt out."""
    written = [case.when for case in rule.cases if case.when]
    otherwise = tree.Not(tree.joined("or", written)) if written else tree.TRUE
    return [case.when or otherwise for case in rule.cases]


def conditions_of(rule: Rule) -> list[Expr]:
    """What holds whenever the rule has a value: its range and its scope."""
    conditions = [rule.range] if rule.range else []
    for requirement in rule.scope:
        if requirement.applies:
            conditions.append(tree.Logic("or", (tree.Not(requirement.applies), requirement.require)))
        else:
            conditions.append(requirement.require)
    return conditions


def names_in(nodes: Iterable[Expr]) -> list[str]:
    """The quantities that the expressions read, each once."""
    return list(dict.fromkeys(name for node in nodes for name in tree.names(node)))


class Quantities:
    """Facts about the quantities of a compiled pack. Definitions are taken to be computed, not overridden."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.ranges: dict[str, list[Expr]] = {}
        self.signs: dict[str, int] = {}
        for name in pack.rules:  # in dependency order, so each finds the signs that it needs
            self.signs[name] = self._sign_of(name)

    @cached_property
    def nodes(self) -> dict[str, list[Expr]]:
        """Every node of each rule's formulas and conditions."""
        found: dict[str, list[Expr]] = {key: [] for key in self.pack.rules}
        for key, rule in self.pack.rules.items():
            for expr, _ in (*rule.formulas(), *rule.conditions()):
                found[key] += tree.walk(expr)
        return found

    @cached_property
    def asked(self) -> set[str]:
        """The names that appear in `given`."""
        names = set()
        for node in chain.from_iterable(self.nodes.values()):
            if isinstance(node, tree.Given) and isinstance(node.target, tree.Name):
                names.add(node.target.name)
        return names

    @cached_property
    def computed(self) -> dict[str, list[str]]:
        """The quantities that follow from a plain formula, each with those that it reads."""
        from_catalogue = set(chain.from_iterable(rule.gives for rule in self.pack.rules.values()))
        found = {}
        for key, rule in self.pack.rules.items():
            if not rule.cases or not rule.is_quantity or key in from_catalogue:
                continue
            if rule.role == "input" and key not in self.asked:  # a member may give it any value in place of its default
                continue
            if rule.kind == "boolean" or not any(isinstance(node, _OPAQUE) for node in self.nodes[key]):
                found[key] = names_in(expr for expr, _ in rule.formulas())
        return found

    @cached_property
    def origins(self) -> dict[str, set[str]]:
        """Each rule, with all that it is computed from."""
        found: dict[str, set[str]] = {}
        for key in self.pack.rules:
            found[key] = {key}.union(*(found[name] for name in self.computed.get(key, ())))
        return found

    @cached_property
    def users(self) -> dict[str, list[Rule]]:
        """For each rule, those that may read it."""
        found: dict[str, list[Rule]] = {key: [] for key in self.pack.rules}
        for rule in self.pack.rules.values():
            for name in rule.needs():
                found[name].append(rule)
        return found

    def kind(self, node: Expr) -> str:
        """The type of an expression's value."""
        match node:
            case tree.Name(name):
                return self.pack.rules[name].kind
            case tree.Word():
                return "choice"
            case tree.Call("floor" | "ceil") | tree.Over("sum", _, _, _, tree.UNITY):
                return "integer"
            case tree.Truth() | tree.Compare() | tree.Among() | tree.Logic() | tree.Not() | tree.Given():
                return "boolean"
            case tree.Over("all" | "any"):
                return "boolean"
        return "number"

    def own_range(self, name: str) -> list[Expr]:
        """The parts of a number's range that mention nothing else."""
        if name not in self.ranges:
            rule = self.pack.rules[name]
            parts = conjuncts(rule.range) if rule.range and rule.kind in ("number", "integer") else []
            self.ranges[name] = [part for part in parts if tree.names(part) == [name] and tree.inequality(part)]
        return self.ranges[name]

    def sign(self, node: Expr) -> int:
        """What the ranges and formulas say of an expression's sign."""
        match node:
            case tree.Number(value):
                return POSITIVE if value else NOT_NEGATIVE
            case tree.Name(name):
                return self.signs[name]
            case tree.Arithmetic(operands, operators) if "-" not in operators:
                signs = [self.sign(operand) for operand in operands]
                if "+" in operators and ANY_SIGN not in signs:  # one positive term makes such a sum positive
                    return max(signs)
                return min(signs)
            case tree.Power(base, exponent):
                is_even = isinstance(exponent, tree.Number) and exponent.value % 2 == 0
                return max(self.sign(base), NOT_NEGATIVE if is_even else ANY_SIGN)
            case tree.Call("sqrt" | "abs", (argument,)):
                return max(self.sign(argument), NOT_NEGATIVE)
            case tree.Call("min", arguments):
                return min(map(self.sign, arguments))
            case tree.Call("max", arguments):
                return max(map(self.sign, arguments))
            case tree.Call("exp"):
                return POSITIVE
            case tree.Over("sum", _, _, _, body):
                return min(self.sign(body), NOT_NEGATIVE)
        return ANY_SIGN

    def _sign_of(self, name: str) -> int:
        """The most that its range says, or else its formulas."""
        rule = self.pack.rules[name]
        signs = [ANY_SIGN, *(_sign_from_limit(name, limit) for limit in self.own_range(name))]
        if rule.range is None and rule.role == "define" and rule.needs() and name in self.computed:
            signs.append(min((self.sign(case.value) for case in rule.cases if case.value), default=ANY_SIGN))
        return max(signs)

    def scope(self, rule: Rule, everywhere: bool) -> list[Expr]:
        """The requirements that bear on a rule's cases: those of its file, or those of `everywhere` in the pack."""
        tested = set(names_in(whens(rule)))
        behind_tested = set().union(*(self.origins[name] for name in tested))
        keys = list(rule.guards)
        if everywhere:
            keys += [key for key in self.requirements if not self.pack.rules[key].limit]
        conditions = []
        for key in dict.fromkeys(keys):
            names = self.requirements.get(key)
            if names and (names & tested or names <= behind_tested):
                requirement = self.pack.rules[key]
                if not self._depend_on(requirement.needs(), rule):
                    conditions += conditions_of(requirement)
        return conditions

    def _depend_on(self, names: list[str], rule: Rule) -> bool:
        """A condition that needs the rule's own value cannot be assumed while its cases are tested."""
        return any(rule.key in self.origins[name] for name in names)

    @cached_property
    def requirements(self) -> dict[str, set[str]]:
        """Each written scope rule, with the names that its condition reads."""
        scope = (rule for rule in self.pack.rules.values() if rule.role == "scope" and not rule.is_generated)
        return {rule.key: set(tree.names(rule.scope[0].require)) for rule in scope}

    def needed(self, rule: Rule) -> Expr:
        """A condition that holds whenever a check reads the rule, as far as it concerns what its cases test."""
        tested = set(names_in(whens(rule)))
        for name in list(tested):
            tested.update(self.computed.get(name, ()))
        unconditional: Way = ()
        found: dict[str, list[Way]] = {}

        def is_relevant(condition: Expr) -> bool:
            names = tree.names(condition)
            return not tested.isdisjoint(names) and not self._depend_on(names, rule)

        def ways_to(used: Rule, depth: int) -> list[Way]:
            if depth > MAX_DEPTH:
                return [unconditional]
            if used.key not in found:
                ways = [unconditional] if used.output or not self.users[used.key] else []
                for user in self.users[used.key]:
                    for conditions in _conditions_of_reading(used.key, user):
                        relevant = [condition for condition in conditions if is_relevant(condition)]
                        ways += [tuple(dict.fromkeys((*outer, *relevant))) for outer in ways_to(user, depth + 1)]
                ways = list(dict.fromkeys(ways))
                if unconditional in ways or len(ways) > MAX_PATHS:
                    ways = [unconditional]
                found[used.key] = ways
            return found[used.key]

        return tree.joined("or", [tree.joined("and", list(way)) for way in ways_to(rule, 0)])


def _sign_from_limit(name: str, limit: Expr) -> int:
    """What a constant lower limit, such as `x > 0`, says of a quantity's sign."""
    inequality = tree.inequality(limit)
    if inequality is None:
        return ANY_SIGN
    low, operator, high = inequality
    if high != tree.Name(name):
        return ANY_SIGN
    try:
        least = interpret(low)
    except (KeyError, ArithmeticError, ValueError):
        return ANY_SIGN
    if least < 0:
        return ANY_SIGN
    return POSITIVE if least > 0 or operator == "<" else NOT_NEGATIVE


def _conditions_of_reading(name: str, user: Rule) -> list[list[Expr]]:
    """For each place where `user` reads a name, the conditions under which it gets there."""
    applies = conjuncts(user.applies) if user.applies else []
    if name in names_in(expr for expr, _ in user.conditions()) or name in names_in(applies) or name in user.guards:
        return [[]]
    if name in names_in(case.when for case in user.cases if case.when):
        return [applies]
    found = []
    for when, case in zip(whens(user), user.cases, strict=True):
        if case.value and name in tree.names(case.value):
            found.append(applies + conjuncts(when))
    return found
