"""`extends`: the parent's rules, less what a layer removes, under the numbers that it gives them."""

from collections.abc import Iterator
from dataclasses import replace
from fnmatch import fnmatchcase

from rulekit.errors import PackError, nearest, quoted
from rulekit.packs import schema
from rulekit.packs.model import Pack, Rule, Slip
from rulekit.reading.nodes import Mapping, place_of
from rulekit.texts import _


def inherited_rules(parent: Pack, head: Mapping) -> dict[str, Rule]:
    """`head` is the layer's pack.yaml."""
    kept = _not_removed(parent, head)
    removed = parent.rules.keys() - kept.keys()
    clauses, equations = _renumbering(head, "clauses"), _renumbering(head, "equations")
    rules = {}
    for key, rule in kept.items():
        rules[key] = replace(
            _renumbered(rule, clauses, equations),
            guards=tuple(guard for guard in rule.guards if guard in kept),
            checks=tuple(name for name in rule.checks if name not in removed),
            gives={name: column for name, column in rule.gives.items() if name not in removed},
        )
    return rules


def unmatched_numbers(parent: Pack, head: Mapping) -> Iterator[Slip]:
    """The keys of `renumber` that are no number of the parent's own document."""
    if "renumber" not in head:
        return
    rules = [rule for rule in parent.rules.values() if not rule.clause.document.en]
    clauses = {rule.clause.number for rule in rules}
    equations: set[str] = set()
    for rule in rules:
        equations.update(case.equation for case in rule.cases if case.equation)
    renumber = schema.mapping(head["renumber"])
    for section, node in renumber.items():
        if not isinstance(node, Mapping):
            continue
        for old in node:
            if section == "clauses":
                matches = any(_within(clause_number, old) for clause_number in clauses)
            else:
                matches = old in equations or any(fnmatchcase(equation, old) for equation in equations)
            if not matches:
                message = _(
                    "{old} under `renumber` matches no inherited number. Correct it, or remove it.", old=quoted(old)
                )
                yield Slip("unmatched", place_of(old) or node.place, str(old), message)


def _not_removed(parent: Pack, head: Mapping) -> dict[str, Rule]:
    rules = dict(parent.rules)
    for item in schema.listed_under(head, "remove"):
        name = schema.string(item)
        gone = {key for key, rule in parent.rules.items() if rule.name == name or _within(rule.clause.number, name)}
        if not gone:
            cause = _("There is no {name} to remove.", name=quoted(name))
            raise PackError(cause.then(nearest(name, (rule.name for rule in rules.values()))), item.place)
        rules = {key: rule for key, rule in rules.items() if key not in gone}
    return rules


def _renumbering(head: Mapping, section: str) -> dict[str, str]:
    if "renumber" not in head:
        return {}
    return schema.pairs_under(schema.mapping(head["renumber"], ("clauses", "equations")), section)


def _within(clause_number: str, prefix: str) -> bool:
    return clause_number == prefix or clause_number.startswith((prefix + ".", prefix + "("))


def _renumbered(rule: Rule, clauses: dict[str, str], equations: dict[str, str]) -> Rule:
    if rule.clause.document.en:
        return rule  # its numbers are those of another document
    cases = tuple(replace(case, equation=_new_equation(case.equation, equations)) for case in rule.cases)
    clause = replace(rule.clause, number=_new_clause_number(rule.clause.number, clauses))
    return replace(rule, clause=clause, cases=cases)


def _new_clause_number(old: str, clauses: dict[str, str]) -> str:
    """The longest prefix decides, so that 6.3.1 may go elsewhere than the rest of 6.3."""
    prefixes = [prefix for prefix in clauses if _within(old, prefix)]
    longest = max(prefixes, key=len, default="")
    if not longest:
        return old
    return clauses[longest] + old.removeprefix(longest)


def _new_equation(old: str, equations: dict[str, str]) -> str:
    """The number itself comes first, then the first pattern that matches it."""
    if old in equations:
        return equations[old]
    for pattern, new in equations.items():
        if old and fnmatchcase(old, pattern):
            return new
    return old
