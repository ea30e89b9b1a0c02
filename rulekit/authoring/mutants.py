"""The mistakes that a formula could hold: one wrong constant, operator or comparison at a time."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from rulekit.errors import Place
from rulekit.packs.model import Rule
from rulekit.reading.quantities import Quantity
from rulekit.syntax import tree
from rulekit.syntax.printer import digits, show
from rulekit.syntax.tree import Expr

FACTOR = 1.1  # by which a constant is changed; a whole number that must stay whole goes up by one
_INSTEAD_OF_ZERO = 0.1
_OPERATORS = {"+": "-", "-": "+", "*": "/", "/": "*", "and": "or", "or": "and", "min": "max", "max": "min"}
_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}
_BOUNDARY = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}


class Slot(NamedTuple):
    """Where an expression is written."""

    place: Place
    key: str  # applies, when, value, require, or only: the `applies` of a requirement
    position: int  # of the case or the requirement


Site = tuple[Slot, int]  # and which node of that expression, in the order of `tree.walk`


@dataclass(frozen=True)
class Alteration:
    """What is written in place of one constant or operator."""

    kind: str  # constant, operator, comparison, or boundary: the side on which a value exactly on a limit falls
    before: str
    after: str
    position: int = 0  # of the operator, in a run of them


@dataclass(frozen=True)
class Mutant:
    """A change to the text of a pack. Nested cases repeat a condition, so it may have several sites."""

    sites: tuple[Site, ...]
    change: Alteration

    @property
    def slot(self) -> Slot:
        """That of its first site, which is the one that a report shows."""
        return self.sites[0][0]


def slots(rule: Rule) -> dict[Slot, Expr]:
    """A rule's formulas and conditions. Its range is left out: it guards the formulas, and is not the code's."""
    found: dict[Slot, Expr | None] = {Slot(rule.place, "applies", 0): rule.applies}
    for position, case in enumerate(rule.cases):
        found[Slot(case.place, "when", position)] = case.when
        found[Slot(case.place, "value", position)] = case.value
    for position, requirement in enumerate(rule.scope):
        found[Slot(requirement.place, "only", position)] = requirement.applies
        found[Slot(requirement.place, "require", position)] = requirement.require
    return {slot: expr for slot, expr in found.items() if expr is not None}


def mutants_of(rule: Rule, rules: Mapping[str, Rule]) -> Iterator[Mutant]:
    """Every mutant of a rule. Nodes go by their identity, since flattened cases share those written only once."""
    sites: dict[int, list[Site]] = {}
    changes: dict[int, list[Alteration]] = {}
    # A spelt-out `otherwise` repeats the conditions of its siblings, so it comes last: the first site is the one shown.
    for slot, expr in sorted(slots(rule).items(), key=lambda item: _negated_size(item[1])):
        parents: dict[int, Expr] = {}
        unwritten: set[int] = set()
        for node in tree.walk(expr):
            parents.update({id(child): node for child in tree.children(node)})
            unwritten.update(id(part) for part in _not_formula(node))
        for index, node in enumerate(tree.walk(expr)):
            sites.setdefault(id(node), []).append((slot, index))
            if id(node) not in changes and id(node) not in unwritten:
                changes[id(node)] = list(_changes(node, parents.get(id(node)), rule, rules))
    for node_id, its_changes in changes.items():
        for change in its_changes:
            yield Mutant(tuple(sites[node_id]), change)


def _negated_size(expr: Expr) -> int:
    """How many of its nodes stand under a `not`."""
    return sum(len(list(tree.walk(node))) for node in tree.walk(expr) if isinstance(node, tree.Not))


def _not_formula(node: Expr) -> list[Expr]:
    """The bracket of a root, and the 1 that `count` and a single record stand for."""
    if isinstance(node, tree.Root):
        return [*tree.walk(node.low), *tree.walk(node.high)]
    if isinstance(node, tree.Over) and node.body == tree.UNITY:
        return [node.body]
    if isinstance(node, tree.Record) and node.repeat == tree.UNITY:
        return [node.repeat]
    return []


def _changes(node: Expr, parent: Expr | None, rule: Rule, rules: Mapping[str, Rule]) -> Iterator[Alteration]:
    is_whole_formula = parent is None
    match node:
        case tree.Number(value, text) if value or is_whole_formula:  # a zero inside a formula marks a sign
            yield Alteration("constant", text, digits(_other_number(node, parent, rule, rules), 6))
        case tree.Word(text) if is_whole_formula and len(rule.choices) > 1:
            previous_choice = rule.choices[rule.choices.index(text) - 1]
            yield Alteration("constant", text, previous_choice)
        case tree.Truth(value) if is_whole_formula and rule.kind == "boolean":
            yield Alteration("constant", show(node), show(tree.Truth(not value)))
        case tree.Arithmetic(operands, operators):
            for position, operator in enumerate(operators):
                right = operands[position + 1]
                is_idle = isinstance(right, tree.Number) and not right.value  # as in a table's x - 0
                if not is_idle:
                    yield Alteration("operator", operator, _OPERATORS[operator], position)
        case tree.Compare(_, operators):
            for kind, swaps in (("comparison", _REVERSED), ("boundary", _BOUNDARY)):
                for position, operator in enumerate(operators):
                    if operator in swaps:
                        yield Alteration(kind, operator, swaps[operator], position)
        case tree.Among(negated=True):
            yield Alteration("comparison", "not in", "in")
        case tree.Among():
            yield Alteration("comparison", "in", "not in")
        case tree.Logic(operator) if not _is_nesting(node, rule):
            yield Alteration("operator", operator, _OPERATORS[operator])
        case tree.Call("min" | "max" as function) | tree.Over("min" | "max" as function):
            yield Alteration("operator", function, _OPERATORS[function])
        case tree.Negative():
            yield Alteration("operator", "-", "")


def _other_number(node: tree.Number, parent: Expr | None, rule: Rule, rules: Mapping[str, Rule]) -> float:
    """What a constant is changed to, in its own unit."""
    value = node.unit.express(node.value)
    if parent is None:
        stays_whole = rule.kind == "integer"
    elif isinstance(parent, tree.Compare | tree.Among):
        compared = tree.names(parent)
        stays_whole = bool(compared) and all(name in rules and rules[name].kind == "integer" for name in compared)
    else:
        stays_whole = isinstance(parent, tree.Power) and value.is_integer()
    other = value + 1 if stays_whole else value * FACTOR
    return other or _INSTEAD_OF_ZERO


def _is_nesting(node: tree.Logic, rule: Rule) -> bool:
    """Whether an `and` or an `or` was put there by flattening nested cases, which share their operands."""
    conditions = [case.when for case in rule.cases if case.when]
    elsewhere = {id(condition) for condition in conditions}
    for condition in conditions:
        for other in tree.walk(condition):
            if isinstance(other, tree.Logic) and other is not node:
                elsewhere.update(id(operand) for operand in other.operands)
    return any(id(operand) in elsewhere for operand in node.operands)


def changed(node: Expr, change: Alteration) -> Expr | None:
    """None if the node is not the one that the change is for, as in another filling of a template."""
    old, new = change.before, change.after
    match node:
        case tree.Number(_, text, unit) if text == old:
            return tree.Number(Quantity(Decimal(new), unit).value, new, unit)
        case tree.Word(text) if text == old:
            return tree.Word(new)
        case tree.Truth(value) if show(node) == old:
            return tree.Truth(not value)
        case tree.Arithmetic(_, signs) | tree.Compare(_, signs) if new and change.position < len(signs):
            if signs[change.position] == old:
                return replace(node, operators=(*signs[: change.position], new, *signs[change.position + 1 :]))
        case tree.Among(_, _, negated) if old == ("not in" if negated else "in"):
            return replace(node, negated=not negated)
        case tree.Logic(operator) if operator == old:
            return replace(node, operator=new)
        case tree.Call(function) | tree.Over(function) if function == old:
            return replace(node, function=new)
        case tree.Negative(operand) if not new:
            return operand
    return None


def mutated(rule: Rule, mutant: Mutant) -> tuple[Rule, list[tuple[Expr, Expr]]]:
    """The rule with the change, and each of its expressions that changed, before and after."""
    written = slots(rule)
    rewritten: dict[Slot, Expr] = {}
    for slot, index in reversed(mutant.sites):  # dropping a minus renumbers the nodes after it
        if slot in written:
            rewritten[slot] = _rewritten(rewritten.get(slot, written[slot]), index, mutant.change)
    pairs = [(written[slot], expr) for slot, expr in reversed(rewritten.items()) if expr != written[slot]]
    return _with_expressions(rule, rewritten), pairs


def _with_expressions(rule: Rule, new: Mapping[Slot, Expr]) -> Rule:
    cases = []
    for position, case in enumerate(rule.cases):
        when = new.get(Slot(case.place, "when", position), case.when)
        value = new.get(Slot(case.place, "value", position), case.value)
        cases.append(replace(case, when=when, value=value))
    scope = []
    for position, requirement in enumerate(rule.scope):
        only = new.get(Slot(requirement.place, "only", position), requirement.applies)
        require = new.get(Slot(requirement.place, "require", position), requirement.require)
        scope.append(replace(requirement, applies=only, require=require))
    applies = new.get(Slot(rule.place, "applies", 0), rule.applies)
    return replace(rule, applies=applies, cases=tuple(cases), scope=tuple(scope))


def _rewritten(expr: Expr, index: int, change: Alteration) -> Expr:
    """The expression with the change made to its node of that index."""
    passed = -1

    def visit(node: Expr) -> Expr:
        nonlocal passed
        passed += 1
        if passed == index:
            return changed(node, change) or node
        return node if passed > index else tree.rebuilt(node, visit)

    return visit(expr)
