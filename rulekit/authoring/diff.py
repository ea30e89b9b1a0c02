"""What one pack adds, removes, renumbers and changes, compared with another."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from textwrap import wrap
from typing import Any

from rulekit.authoring.equivalence import Judge
from rulekit.authoring.lint.conditions import whens
from rulekit.authoring.listing import ROLES, WIDTH, case_text, clause_name, formula_lines, requirement_text
from rulekit.authoring.lookup import name_of, written
from rulekit.authoring.pack_data import Entries, data_of
from rulekit.packs.fingerprint import Fingerprint, changed_fields, fingerprint, meaning
from rulekit.packs.model import Case, Pack, Requirement, Rule
from rulekit.presentation.console import titled
from rulekit.syntax import tree
from rulekit.syntax.printer import show
from rulekit.texts import _
from rulekit.trail.wording import label

KINDS = {
    "changed": _("Changed"),
    "added": _("Added"),
    "removed": _("Removed"),
    "renumbered": _("Renumbered"),
}
_COMPARED_APART = ("applies", "range", "cases", "scope", "guards", "message")  # fields of a fingerprint


@dataclass(frozen=True)
class Difference:
    name: str
    role: str
    clause: str
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()


@dataclass(frozen=True)
class Diff:
    a: str
    b: str
    found: dict[str, list[Difference]]  # by kind
    lang: str

    def lines(self) -> Iterator[str]:
        counts = ", ".join(f"{len(self.found[kind])} {title(self.lang).lower()}" for kind, title in KINDS.items())
        yield f"{self.a} -> {self.b}: {counts}"
        for kind in ("changed", "added", "removed"):
            yield from titled(KINDS[kind](self.lang), (line for d in self.found[kind] for line in self._sides(d)))
        yield from titled(KINDS["renumbered"](self.lang), self._renumbered())

    def _sides(self, difference: Difference) -> Iterator[str]:
        width = max(len(self.a), len(self.b))
        yield f"{difference.name} ({difference.clause})"
        for code, texts in ((self.a, difference.before), (self.b, difference.after)):
            yield from (f"  {'' if n else code:{width}}  {text}" for n, text in enumerate(texts))

    def _renumbered(self) -> Iterator[str]:
        groups: dict[tuple[str, str], list[Difference]] = {}
        for difference in self.found["renumbered"]:
            groups.setdefault((difference.before[0], difference.after[0]), []).append(difference)
        for (old, new), group in groups.items():
            names = [
                d.name + f" ({d.before[1] or '-'} -> {d.after[1] or '-'})" * (d.before[1] != d.after[1]) for d in group
            ]
            start = f"{old} -> {new}" if old != new else old
            yield from wrap(f"{start}: {', '.join(names)}", WIDTH, subsequent_indent="    ", break_on_hyphens=False)

    def to_dict(self) -> dict[str, Any]:
        def entry(kind: str, d: Difference) -> dict[str, Any]:
            numbers = kind == "renumbered"
            sides = (dict(zip(("clause", "equation"), x, strict=True)) if numbers else x for x in (d.before, d.after))
            return vars(d) | dict(zip(("before", "after"), sides, strict=True))

        return {"format": 1, "a": self.a, "b": self.b} | {k: [entry(k, d) for d in self.found[k]] for k in KINDS}


def diff(a: Pack, b: Pack, lang: str = "en") -> Diff:
    """Wording, symbols, the order of cases and the arrangement of a formula are not differences."""
    judge, found = Judge(a, b), {kind: list[Difference]() for kind in KINDS}

    def note(kind: str, rule: Rule, before: list[str], after: list[str]) -> None:
        found[kind].append(Difference(name_of(rule), rule.role, clause_name(rule, lang), tuple(before), tuple(after)))

    left = {rule.key: rule for rule in written(a)}
    for new in written(b):
        old = left.pop(new.key if new.key in left else _twin(new, left, b, judge), None)
        if old is None:
            note("added", new, [], _whole(new, lang))
            continue
        before, after = _changes(old, new, judge, lang)
        before += _guards_lost(old, a, new, b, lang)
        after += _guards_lost(new, b, old, a, lang)
        if before or after:
            note("changed", new, before or ["-"], after or ["-"])
        if (was := _numbers(old, lang)) != (now := _numbers(new, lang)):
            note("renumbered", new, was, now)
    for old in left.values():
        note("removed", old, _whole(old, lang), [])
    for role, clause, ours, theirs in data_of(a, b):
        for kind, difference in _entries(role, clause, ours, theirs):
            found[kind].append(difference)
    return Diff(a.id, b.id, found, lang)


def _twin(new: Rule, left: dict[str, Rule], b: Pack, judge: Judge) -> str:
    """The key of the same requirement or note, when neither has an id to go by."""
    if new.has_id:
        return ""
    nameless = (old for old in left.values() if not old.has_id and old.role == new.role and old.key not in b.rules)
    return next((old.key for old in nameless if not any(_changes(old, new, judge, "en"))), "")


def _whole(rule: Rule, lang: str) -> list[str]:
    return list(formula_lines(rule, lang)) or [f"{ROLES[rule.role](lang)} {rule.description(lang)}".strip()]


def _numbers(rule: Rule, lang: str) -> list[str]:
    equations = sorted({label(case.equation, lang) for case in rule.cases if case.equation})
    return [clause_name(rule, lang), ", ".join(equations)]


def _changes(old: Rule, new: Rule, judge: Judge, lang: str) -> tuple[list[str], list[str]]:
    """What each rule has and the other has not. Where their fingerprints differ, algebra may still find them equal."""
    changed = changed_fields(old, new)
    cases = _cases(old, new, judge) if "cases" in changed else (set(), set())
    sides: tuple[list[str], list[str]] = ([], [])
    for side, (rule, other) in enumerate(((old, new), (new, old))):
        lines = sides[side]
        lines += _plain_parts(changed, fingerprint(rule), fingerprint(other))
        for key, mine, theirs in (("applies", rule.applies, other.applies), ("range", rule.range, other.range)):
            if mine and not judge.same(mine, theirs or tree.TRUE):
                lines.append(f"{key}: {show(mine)}")
        shown = cases[side] | _moved_limits(rule, other, cases[side], cases[1 - side])
        lines += [_case_text(rule, rule.cases[position], lang) for position in sorted(shown)]
        lines += [
            requirement_text(mine, lang)
            for mine in rule.scope
            if not any(_same_requirement(mine, theirs, judge) for theirs in other.scope)
        ]
        if "message" in changed:
            lines.append(rule.message(lang))
    return sides


def _plain_parts(changed: list[str], mine: Fingerprint, theirs: Fingerprint) -> list[str]:
    plain = [name for name in changed if name not in _COMPARED_APART]
    return [text for name in plain for key, text in mine[name].items() if key not in theirs[name]]


def _case_text(rule: Rule, case: Case, lang: str) -> str:
    return case_text(rule, case, lang) + (" (derived: true)" if case.derived else "")


def _moved_limits(rule: Rule, other: Rule, differing: set[int], theirs_differing: set[int]) -> set[int]:
    """An `otherwise` that takes over other values shows no condition, so the changed conditions around it are shown."""
    otherwise_differs = any(rule.cases[position].when is None for position in differing)
    only_theirs_differ = bool(theirs_differing) and not differing
    if not otherwise_differs and not only_theirs_differ:
        return set()
    known = {meaning(case.when) for case in other.cases}
    return {position for position, case in enumerate(rule.cases) if meaning(case.when) not in known}


def _guards_lost(rule: Rule, pack: Pack, other: Rule, other_pack: Pack, lang: str) -> list[str]:
    """The scope rules of both packs that stop only one of the two rules. Others are told as added or removed."""
    lost = [key for key in rule.guards if key not in other.guards and key in other_pack.rules]
    return [requirement_text(requirement, lang) for key in lost for requirement in pack.rules[key].scope]


def _same_requirement(a: Requirement, b: Requirement, judge: Judge) -> bool:
    same_reach = judge.same(a.applies or tree.TRUE, b.applies or tree.TRUE)
    return a.ending == b.ending and same_reach and judge.same(a.require, b.require)


def _cases(old: Rule, new: Rule, judge: Judge) -> tuple[set[int], set[int]]:
    """The cases of each that give something else than the other rule does, for some values."""

    def agree(a: Case, b: Case) -> bool:
        same_value = judge.same_test if old.role == "verify" else judge.same
        return (a.ending, a.derived) == (b.ending, b.derived) and same_value(a.value, b.value)

    conditions = whens(old), whens(new)
    differing: tuple[set[int], set[int]] = (set(), set())
    twins = [
        (i, j)
        for (i, a), (j, b) in product(enumerate(conditions[0]), enumerate(conditions[1]))
        if a == b and agree(old.cases[i], new.cases[j])
    ]
    rest = [[(i, w) for i, w in enumerate(conditions[s]) if all(i != twin[s] for twin in twins)] for s in (0, 1)]
    for (i, a), (j, b) in product(*rest):
        if not judge.never_both(a, b) and not agree(old.cases[i], new.cases[j]):
            differing[0].add(i)
            differing[1].add(j)
    for side in (0, 1):
        uncovered = tree.Not(tree.joined("or", [when for __, when in rest[1 - side]]))
        differing[side].update(i for i, when in rest[side] if not judge.never_both(when, uncovered))
    return differing


def _entries(role: str, where: str, old: Entries, new: Entries) -> Iterator[tuple[str, Difference]]:
    for name in old | new:
        before, after = old.get(name, {}), new.get(name, {})
        if before != after:
            kind = "changed" if name in old and name in new else "added" if name in new else "removed"
            yield kind, Difference(name, role, where, _own_cells(before, after), _own_cells(after, before))


def _own_cells(mine: Mapping[str, str], theirs: Mapping[str, str]) -> tuple[str, ...]:
    cells = [f"{column}: {value}" for column, value in mine.items() if value and theirs.get(column) != value]
    return (", ".join(cells),) if cells else ()
