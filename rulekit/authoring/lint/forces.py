"""Verifications through which a force could go unchecked."""

from collections.abc import Iterable, Iterator

from rulekit.authoring.lint.conditions import names_in
from rulekit.authoring.lint.findings import LintFinding
from rulekit.packs.model import Pack, Rule
from rulekit.reading.units import FORCE, MOMENT
from rulekit.syntax import tree
from rulekit.syntax.tree import Expr
from rulekit.texts import _


def unchecked_forces(pack_id: str, pack: Pack) -> Iterator[LintFinding]:
    """The faults of the verifications that the pack `pack_id` writes, or that read something of it."""
    for verification in pack.having("verify"):
        involved = [verification.key, *_behind(_values(verification), pack), *verification.needs()]
        if any(pack.rules[key].pack == pack_id for key in involved if key in pack.rules):
            yield from _checks_what_it_never_reads(verification, pack)
            yield from _applies_on_another_force(verification, pack)


def _checks_what_it_never_reads(verification: Rule, pack: Pack) -> Iterator[LintFinding]:
    if not _values(verification) or verification.applies == tree.Truth(False):
        return
    refusals = [case.when for case in verification.cases if case.ending and case.when]
    read = _behind([*_values(verification), *refusals], pack)
    name = verification.name
    for force in [force for force in verification.checks if force not in read]:
        message = _(
            "{name} `checks` {force}, but its inequality never reads it, so {force} could have any value. Take it out "
            "of `checks`, or correct the inequality.",
            name=name,
            force=force,
        )
        yield LintFinding("unchecked", verification.place, name, message)


def _applies_on_another_force(verification: Rule, pack: Pack) -> Iterator[LintFinding]:
    if verification.applies is None or verification.limit:
        return
    tested = _tested_by(verification.applies, pack)
    tested_forces = {name for name in tested if _is_force(pack.rules[name])}
    name = verification.name
    for demand in _demands(verification, pack):
        if demand in tested:
            continue
        instead = tested_forces & _behind([tree.Name(demand)], pack)
        if not instead and _is_unrelated(verification, tested_forces, demand, pack):
            instead = tested_forces
        if instead:
            others = ", ".join(sorted(instead))
            message = _(
                "{name} applies on {others}, but its demand is {demand}, so a value that is given for {demand} can go "
                "unchecked. Let `applies` read {demand}.",
                name=name,
                others=others,
                demand=demand,
            )
            yield LintFinding("unchecked", verification.place, name, message)


def _is_unrelated(verification: Rule, tested_forces: set[str], demand: str, pack: Pack) -> bool:
    """`applies: N == 0` on a moment is sound when another verification takes that moment for the other values of N."""
    if tested_forces & _behind(_values(verification), pack):
        return False
    others = (rule for rule in pack.having("verify") if rule is not verification)
    return not any(demand in _behind(_values(other), pack) for other in others)


def _is_force(rule: Rule) -> bool:
    return rule.unit.dimension in (FORCE, MOMENT) and not rule.resistance


def _values(rule: Rule) -> list[Expr]:
    return [case.value for case in rule.cases if case.value is not None]


def _behind(expressions: Iterable[Expr], pack: Pack) -> set[str]:
    """The quantities that these are computed from. One that only chooses between cases is left out."""
    found: set[str] = set()
    waiting = names_in(expressions)
    while waiting:
        name = waiting.pop()
        if name not in found and name in pack.rules:
            found.add(name)
            waiting += names_in(_values(pack.rules[name]))
    return found


def _tested_by(applies: Expr, pack: Pack) -> set[str]:
    """All that a condition looks at, through its definitions too."""
    found: set[str] = set()
    waiting = [applies]
    while waiting:
        for node in tree.walk(waiting.pop()):
            if isinstance(node, tree.Name) and node.name not in found and node.name in pack.rules:
                found.add(node.name)
                waiting += [expr for expr, __ in pack.rules[node.name].formulas()]
    return found


def _demands(verification: Rule, pack: Pack) -> list[str]:
    """The forces above the line on the demand's side, found through ratios and stresses too."""
    waiting = []
    for value in _values(verification):
        inequality = tree.inequality(value)
        if inequality:
            demand, _operator, _capacity = inequality
            waiting.append(demand)
    seen: set[str] = set()
    while waiting:
        for name in _above_the_line(waiting.pop()):
            if name not in seen and name in pack.rules:
                seen.add(name)
                if not _is_force(pack.rules[name]):
                    waiting += _values(pack.rules[name])
    return sorted(name for name in seen if _is_force(pack.rules[name]))


def _above_the_line(node: Expr) -> Iterator[str]:
    if isinstance(node, tree.Name):
        yield node.name
    elif isinstance(node, tree.Arithmetic):
        for operator, operand in zip(("", *node.operators), node.operands, strict=True):
            if operator != "/":
                yield from _above_the_line(operand)
    elif not isinstance(node, tree.Given):
        for child in tree.children(node):
            yield from _above_the_line(child)
