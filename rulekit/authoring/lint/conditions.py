"""What a pack says about its quantities, as conditions on syntax trees."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property

from rulekit.packs.model import Pack, Rule
from rulekit.syntax import tree
from rulekit.syntax.interpreter import interpret
from rulekit.syntax.tree import Expr

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
ANY_SIGN, NOT_NEGATIVE, POSITIVE = range(3)
MAX_PATHS, MAX_DEPTH = 8, 40
_OPAQUE = tree.Over | tree.Items


def links(node: tree.Compare) -> Iterator[tree.Compare]:
    """The single comparisons of a chain."""
    return (tree.Compare(node.operands[i : i + 2], (operator,)) for i, operator in enumerate(node.operators))


def conjuncts(node: Expr) -> list[Expr]:
    if isinstance(node, tree.Logic) and node.operator == "and":
        return [part for operand in node.operands for part in conjuncts(operand)]
    return list(links(node)) if isinstance(node, tree.Compare) else [] if node == tree.TRUE else [node]


def whens(rule: Rule) -> list[Expr]:
    """The condition of each case, with `otherwise` spelt out."""
    written = [case.when for case in rule.cases if case.when]
    return [case.when or (tree.Not(tree.joined("or", written)) if written else tree.TRUE) for case in rule.cases]


def conditions_of(rule: Rule) -> list[Expr]:
    """Its range and its scope."""
    scope = [tree.Logic("or", (tree.Not(r.applies), r.require)) if r.applies else r.require for r in rule.scope]
    return [rule.range, *scope] if rule.range else scope


def names_in(nodes: Iterable[Expr]) -> list[str]:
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
        return {
            key: [node for expr, _ in (*rule.formulas(), *rule.conditions()) for node in tree.walk(expr)]
            for key, rule in self.pack.rules.items()
        }

    @cached_property
    def asked(self) -> set[str]:
        """The names that appear in `given`."""
        targets = (node.target for nodes in self.nodes.values() for node in nodes if isinstance(node, tree.Given))
        return {target.name for target in targets if isinstance(target, tree.Name)}

    @cached_property
    def computed(self) -> dict[str, list[str]]:
        """The quantities that follow from a plain formula, each with those that it reads."""
        supplied = {name for rule in self.pack.rules.values() for name in rule.gives}
        return {
            key: names_in(expr for expr, _ in rule.formulas())
            for key, rule in self.pack.rules.items()
            if rule.cases and rule.is_quantity and key not in supplied
            if rule.role == "define" or key in self.asked
            if rule.kind == "boolean" or not any(isinstance(node, _OPAQUE) for node in self.nodes[key])
        }

    @cached_property
    def origins(self) -> dict[str, set[str]]:
        """Each rule, with all that it is computed from."""
        found: dict[str, set[str]] = {}
        for key in self.pack.rules:
            found[key] = {key}.union(*(found[name] for name in self.computed.get(key, ())))
        return found

    @cached_property
    def users(self) -> dict[str, list[Rule]]:
        found: dict[str, list[Rule]] = {key: [] for key in self.pack.rules}
        for rule in self.pack.rules.values():
            for name in rule.needs():
                found[name].append(rule)
        return found

    def kind(self, node: Expr) -> str:
        match node:
            case tree.Name(name):
                return self.pack.rules[name].kind
            case tree.Word():
                return "choice"
            case tree.Call("floor" | "ceil") | tree.Over("sum", _, _, _, tree.UNITY):
                return "integer"
            case tree.Truth() | tree.Compare() | tree.Among() | tree.Logic() | tree.Not() | tree.Given():
                return "boolean"
        return "boolean" if isinstance(node, tree.Over) and node.function in ("all", "any") else "number"

    def own_range(self, name: str) -> list[Expr]:
        """The parts of a number's range that mention nothing else."""
        if name not in self.ranges:
            rule = self.pack.rules[name]
            parts = conjuncts(rule.range) if rule.range and rule.kind in ("number", "integer") else []
            self.ranges[name] = [part for part in parts if tree.names(part) == [name] and tree.inequality(part)]
        return self.ranges[name]

    def sign(self, node: Expr) -> int:
        match node:
            case tree.Number(value):
                return POSITIVE if value else NOT_NEGATIVE
            case tree.Name(name):
                return self.signs[name]
            case tree.Arithmetic(operands, operators) if "-" not in operators:
                signs = [self.sign(operand) for operand in operands]
                return max(signs) if "+" in operators and min(signs) else min(signs)
            case tree.Power(base, exponent):
                return max(self.sign(base), isinstance(exponent, tree.Number) and exponent.value % 2 == 0)
            case tree.Call("sqrt" | "abs", (argument,)):
                return max(self.sign(argument), NOT_NEGATIVE)
            case tree.Call("min" | "max" as function, arguments):
                return (min if function == "min" else max)(map(self.sign, arguments))
            case tree.Over("sum", _, _, _, body):
                return min(self.sign(body), NOT_NEGATIVE)
        return POSITIVE if isinstance(node, tree.Call) and node.function == "exp" else ANY_SIGN

    def _sign_of(self, name: str) -> int:
        rule, signs = self.pack.rules[name], [ANY_SIGN]
        for low, operator, high in filter(None, map(tree.inequality, self.own_range(name))):
            with suppress(KeyError, ArithmeticError, ValueError):
                if high == tree.Name(name) and (least := interpret(low)) >= 0:
                    signs.append(POSITIVE if least or operator == "<" else NOT_NEGATIVE)
        if rule.range is None and rule.role == "define" and rule.needs() and name in self.computed:
            signs.append(min((self.sign(case.value) for case in rule.cases if case.value), default=ANY_SIGN))
        return max(signs)

    def scope(self, rule: Rule, everywhere: bool) -> list[Expr]:
        """The requirements that bear on a rule's cases: those of its file, or those of `everywhere` in the pack."""
        near = set().union(*(self.origins[name] for name in names_in(whens(rule))))
        keys = [*rule.guards, *(key for key in self.requirements if everywhere and not self.pack.rules[key].limit)]
        tested = set(names_in(whens(rule)))
        return [
            condition
            for key in dict.fromkeys(keys)
            if (names := self.requirements.get(key)) and (names & tested or names <= near)
            if not any(rule.key in self.origins[name] for name in self.pack.rules[key].needs())
            for condition in conditions_of(self.pack.rules[key])
        ]

    @cached_property
    def requirements(self) -> dict[str, set[str]]:
        scope = (rule for rule in self.pack.rules.values() if rule.role == "scope" and not rule.is_generated)
        return {rule.key: set(tree.names(rule.scope[0].require)) for rule in scope}

    def needed(self, rule: Rule) -> Expr:
        """A condition that holds whenever a check reads the rule, as far as it concerns what its cases test."""
        tested = set(names_in(whens(rule)))
        tested |= {name for other in tested for name in self.computed.get(other, ())}
        found: dict[str, list[tuple[Expr, ...]]] = {}

        def paths(used: Rule, depth: int) -> list[tuple[Expr, ...]]:
            if depth > MAX_DEPTH:
                return [()]
            if used.key not in found:
                ways = [()] if used.output or not self.users[used.key] else list[tuple[Expr, ...]]()
                for user in self.users[used.key]:
                    for way in _ways_to(used.key, user):
                        kept = [part for part in way if not tested.isdisjoint(tree.names(part))]
                        kept = [x for x in kept if not any(rule.key in self.origins[n] for n in tree.names(x))]
                        ways += [tuple(dict.fromkeys((*outer, *kept))) for outer in paths(user, depth + 1)]
                ways = list(dict.fromkeys(ways))
                found[used.key] = [()] if () in ways or len(ways) > MAX_PATHS else ways
            return found[used.key]

        return tree.joined("or", [tree.joined("and", list(way)) for way in paths(rule, 0)])


def _ways_to(name: str, user: Rule) -> list[list[Expr]]:
    """The conditions under which `user` reads a name."""
    applies = conjuncts(user.applies) if user.applies else []
    if name in names_in(expr for expr, _ in user.conditions()) or name in names_in(applies) or name in user.guards:
        return [[]]
    if name in names_in(case.when for case in user.cases if case.when):
        return [applies]
    reading = (
        w for w, case in zip(whens(user), user.cases, strict=True) if case.value and name in tree.names(case.value)
    )
    return [applies + conjuncts(when) for when in reading]
