"""What one pack adds, removes, renumbers and changes, compared with another."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from textwrap import wrap

from rulekit.authoring.equivalence import Equivalence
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
class PackDifference:
    """A rule, row or setting that differs, with the lines that only each pack has.

    For one that is renumbered, each side is its clause and its equation numbers.
    """

    name: str
    role: str
    clause: str
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()


@dataclass(frozen=True)
class PackDiff:
    """All that differs between the packs `a` and `b`, in words of one language."""

    a: str
    b: str
    found: dict[str, list[PackDifference]]  # by kind
    lang: str

    def lines(self) -> Iterator[str]:
        """The report for the console."""
        counts = ", ".join(f"{len(self.found[kind])} {title(self.lang).lower()}" for kind, title in KINDS.items())
        yield f"{self.a} -> {self.b}: {counts}"
        for kind in ("changed", "added", "removed"):
            lines: list[str] = []
            for difference in self.found[kind]:
                lines += self._sides(difference)
            yield from titled(KINDS[kind](self.lang), lines)
        yield from titled(KINDS["renumbered"](self.lang), self._renumbered())

    def _sides(self, difference: PackDifference) -> Iterator[str]:
        width = max(len(self.a), len(self.b))
        yield f"{difference.name} ({difference.clause})"
        for pack_id, texts in ((self.a, difference.before), (self.b, difference.after)):
            for position, text in enumerate(texts):
                margin = pack_id if position == 0 else ""
                yield f"  {margin:{width}}  {text}"

    def _renumbered(self) -> Iterator[str]:
        """A paragraph for each move from one clause to another, with the names that it concerns."""
        names: dict[tuple[str, str], list[str]] = {}
        for difference in self.found["renumbered"]:
            old_clause, old_equation = difference.before
            new_clause, new_equation = difference.after
            name = difference.name
            if old_equation != new_equation:
                name += f" ({old_equation or '-'} -> {new_equation or '-'})"
            names.setdefault((old_clause, new_clause), []).append(name)
        for (old, new), moved in names.items():
            start = f"{old} -> {new}" if old != new else old
            yield from wrap(f"{start}: {', '.join(moved)}", WIDTH, subsequent_indent="    ", break_on_hyphens=False)

    def to_dict(self) -> dict[str, object]:
        """As `pack diff --json` gives it."""
        result: dict[str, object] = {"format": 1, "a": self.a, "b": self.b}
        for kind in KINDS:
            result[kind] = [_difference_dict(kind, difference) for difference in self.found[kind]]
        return result


def _difference_dict(kind: str, difference: PackDifference) -> dict[str, object]:
    result = dict(vars(difference))
    if kind == "renumbered":
        for side, (clause, equation) in (("before", difference.before), ("after", difference.after)):
            result[side] = {"clause": clause, "equation": equation}
    return result


def diff(a: Pack, b: Pack, lang: str = "en") -> PackDiff:
    """Wording, symbols, the order of cases and the arrangement of a formula are not differences."""
    equivalence = Equivalence(a, b)
    found: dict[str, list[PackDifference]] = {kind: [] for kind in KINDS}

    def note(kind: str, rule: Rule, before: list[str], after: list[str]) -> None:
        clause = clause_name(rule, lang)
        found[kind].append(PackDifference(name_of(rule), rule.role, clause, tuple(before), tuple(after)))

    unmatched = {rule.key: rule for rule in written(a)}
    for new in written(b):
        old = unmatched.get(new.key) or _twin(new, unmatched, b, equivalence)
        if old is None:
            note("added", new, [], _whole(new, lang))
            continue
        del unmatched[old.key]
        before, after = _changes(old, new, equivalence, lang)
        before += _guards_lost(old, a, new, b, lang)
        after += _guards_lost(new, b, old, a, lang)
        if before or after:
            note("changed", new, before or ["-"], after or ["-"])
        old_numbering = _numbering(old, lang)
        new_numbering = _numbering(new, lang)
        if old_numbering != new_numbering:
            note("renumbered", new, old_numbering, new_numbering)
    for old in unmatched.values():
        note("removed", old, _whole(old, lang), [])
    for role, where, old_entries, new_entries in data_of(a, b):
        for kind, difference in _entries(role, where, old_entries, new_entries):
            found[kind].append(difference)
    return PackDiff(a.id, b.id, found, lang)


def _twin(new: Rule, unmatched: dict[str, Rule], b: Pack, equivalence: Equivalence) -> Rule | None:
    """The same requirement or note in the old pack, when neither has an id to go by."""
    if new.has_id:
        return None
    for old in unmatched.values():
        if not old.has_id and old.role == new.role and old.key not in b.rules:
            before, after = _changes(old, new, equivalence, "en")
            if not before and not after:
                return old
    return None


def _whole(rule: Rule, lang: str) -> list[str]:
    return list(formula_lines(rule, lang)) or [f"{ROLES[rule.role](lang)} {rule.description(lang)}".strip()]


def _numbering(rule: Rule, lang: str) -> list[str]:
    """The rule's clause, and its equation numbers."""
    equations = sorted({label(case.equation, lang) for case in rule.cases if case.equation})
    return [clause_name(rule, lang), ", ".join(equations)]


def _changes(old: Rule, new: Rule, equivalence: Equivalence, lang: str) -> tuple[list[str], list[str]]:
    """What each rule has and the other has not. Where their fingerprints differ, algebra may still find them equal."""
    changed = changed_fields(old, new)
    old_cases: set[int] = set()
    new_cases: set[int] = set()
    if "cases" in changed:
        old_cases, new_cases = _differing_cases(old, new, equivalence)

    def own_lines(rule: Rule, other: Rule, differing: set[int], theirs_differing: set[int]) -> list[str]:
        lines = _plain_parts(changed, fingerprint(rule), fingerprint(other))
        for key, mine, theirs in (("applies", rule.applies, other.applies), ("range", rule.range, other.range)):
            if mine and not equivalence.same(mine, theirs or tree.TRUE):
                lines.append(f"{key}: {show(mine)}")
        shown = differing | _moved_limits(rule, other, differing, theirs_differing)
        lines += [_case_text(rule, rule.cases[position], lang) for position in sorted(shown)]
        for requirement in rule.scope:
            if not any(_same_requirement(requirement, candidate, equivalence) for candidate in other.scope):
                lines.append(requirement_text(requirement, lang))
        if "message" in changed:
            lines.append(rule.message(lang))
        return lines

    return own_lines(old, new, old_cases, new_cases), own_lines(new, old, new_cases, old_cases)


def _plain_parts(changed: list[str], mine: Fingerprint, theirs: Fingerprint) -> list[str]:
    """What only one fingerprint has, of the fields that need no algebra."""
    parts = []
    for name in changed:
        if name not in _COMPARED_APART:
            parts += [text for key, text in mine[name].items() if key not in theirs[name]]
    return parts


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
    texts = []
    for key in lost:
        texts += [requirement_text(requirement, lang) for requirement in pack.rules[key].scope]
    return texts


def _same_requirement(a: Requirement, b: Requirement, equivalence: Equivalence) -> bool:
    same_reach = equivalence.same(a.applies or tree.TRUE, b.applies or tree.TRUE)
    return a.ending == b.ending and same_reach and equivalence.same(a.require, b.require)


def _differing_cases(old: Rule, new: Rule, equivalence: Equivalence) -> tuple[set[int], set[int]]:
    """The positions of the cases of each rule that give something else than the other does, for some values."""
    same_value = equivalence.same_verification if old.role == "verify" else equivalence.same

    def agree(a: Case, b: Case) -> bool:
        return (a.ending, a.derived) == (b.ending, b.derived) and same_value(a.value, b.value)

    # Cases that are the same in both rules are set aside first, which spares the prover most of a table.
    old_conditions = dict(enumerate(whens(old)))
    new_conditions = dict(enumerate(whens(new)))
    for (i, old_when), (j, new_when) in product(list(old_conditions.items()), list(new_conditions.items())):
        if old_when == new_when and agree(old.cases[i], new.cases[j]):
            old_conditions.pop(i, None)
            new_conditions.pop(j, None)
    old_differing: set[int] = set()
    new_differing: set[int] = set()
    for (i, old_when), (j, new_when) in product(old_conditions.items(), new_conditions.items()):
        if not equivalence.never_both(old_when, new_when) and not agree(old.cases[i], new.cases[j]):
            old_differing.add(i)
            new_differing.add(j)
    old_differing |= _reaching_beyond(old_conditions, new_conditions, equivalence)
    new_differing |= _reaching_beyond(new_conditions, old_conditions, equivalence)
    return old_differing, new_differing


def _reaching_beyond(mine: dict[int, tree.Expr], theirs: dict[int, tree.Expr], equivalence: Equivalence) -> set[int]:
    """The positions of the conditions that may hold where none of the other rule's does."""
    uncovered = tree.Not(tree.joined("or", list(theirs.values())))
    return {position for position, when in mine.items() if not equivalence.never_both(when, uncovered)}


def _entries(role: str, where: str, old: Entries, new: Entries) -> Iterator[tuple[str, PackDifference]]:
    """The rows, names or settings that differ, each with the kind of its difference."""
    for name in old | new:
        before = old.get(name, {})
        after = new.get(name, {})
        if before == after:
            continue
        if name not in old:
            kind = "added"
        elif name not in new:
            kind = "removed"
        else:
            kind = "changed"
        yield kind, PackDifference(name, role, where, _own_cells(before, after), _own_cells(after, before))


def _own_cells(mine: Mapping[str, str], theirs: Mapping[str, str]) -> tuple[str, ...]:
    cells = [f"{column}: {value}" for column, value in mine.items() if value and theirs.get(column) != value]
    return (", ".join(cells),) if cells else ()
