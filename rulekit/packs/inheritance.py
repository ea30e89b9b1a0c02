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
    return {
        key: replace(
            _renumbered(rule, clauses, equations),
            guards=tuple(guard for guard in rule.guards if guard in kept),
            checks=tuple(name for name in rule.checks if name not in removed),
            gives={name: column for name, column in rule.gives.items() if name not in removed},
        )
        for key, rule in kept.items()
    }


def unmatched_numbers(parent: Pack, head: Mapping) -> Iterator[Slip]:
    """The keys of `renumber` that are no number of the parent's own document."""
    if "renumber" not in head:
        return
    rules = [rule for rule in parent.rules.values() if not rule.clause.document.en]
    clauses = {rule.clause.number for rule in rules}
    equations = {case.equation for rule in rules for case in rule.cases if case.equation}
    renumber = schema.mapping(head["renumber"])
    for section, node in renumber.items():
        for old in node if isinstance(node, Mapping) else ():
            if section == "clauses":
                matches = any(_within(number, old) for number in clauses)
            else:
                matches = old in equations or any(fnmatchcase(number, old) for number in equations)
            if not matches:
                message = _(
                    "{old} under `renumber` matches no inherited number. Correct it, or remove it.", old=quoted(old)
                )
                yield Slip("unmatched", place_of(old) or node.place, str(old), message)


def _not_removed(parent: Pack, head: Mapping) -> dict[str, Rule]:
    rules = dict(parent.rules)
    for item in schema.sequence(head["remove"]) if "remove" in head else ():
        name = schema.string(item)
        gone = {key for key, rule in parent.rules.items() if rule.name == name or _within(rule.clause.number, name)}
        if not gone:
            cause = _("There is no {name} to remove.", name=quoted(name))
            raise PackError(cause.then(nearest(name, (rule.name for rule in rules.values()))), item.place)
        rules = {key: rule for key, rule in rules.items() if key not in gone}
    return rules


def _renumbering(head: Mapping, section: str) -> dict[str, str]:
    renumber = schema.mapping(head["renumber"], ("clauses", "equations")) if "renumber" in head else Mapping()
    return schema.pairs(renumber[section]) if section in renumber else {}


def _within(number: str, prefix: str) -> bool:
    return number == prefix or number.startswith((prefix + ".", prefix + "("))


def _renumbered(rule: Rule, clauses: dict[str, str], equations: dict[str, str]) -> Rule:
    if rule.clause.document.en:
        return rule  # its numbers are those of another document

    def equation(old: str) -> str:
        matching = (new for pattern, new in equations.items() if old and fnmatchcase(old, pattern))
        return equations[old] if old in equations else next(matching, old)

    number = rule.clause.number
    if prefix := max((old for old in clauses if _within(number, old)), key=len, default=""):
        number = clauses[prefix] + number[len(prefix) :]
    cases = tuple(replace(case, equation=equation(case.equation)) for case in rule.cases)
    return replace(rule, clause=replace(rule.clause, number=number), cases=cases)
