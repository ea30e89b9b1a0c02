"""Which of a pack's cases its examples reach, and what kind of figures they were compared with."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rulekit.authoring.examples import Branch, Run, read_examples, run_example
from rulekit.authoring.family import dependents, outline
from rulekit.compiler.cache import load
from rulekit.compiler.program import Program
from rulekit.errors import RulekitError
from rulekit.packs.library import Folders, Library
from rulekit.packs.model import Pack, Rule
from rulekit.presentation.console import aligned, titled
from rulekit.syntax.printer import show
from rulekit.texts import _, pgettext
from rulekit.trail.wording import label

BASES = {  # the best evidence first
    "published": _("published"),
    "computed": pgettext("examples", "computed"),
    "unlabelled": _("unlabelled"),
}


@dataclass(frozen=True)
class Coverage:
    pack: Pack
    own: list[Run]
    borrowed: list[Run]  # the examples of the packs that build on it
    left_out: list[str]  # those of these packs that could not be run

    @cached_property
    def branches(self) -> dict[Branch, Rule]:
        """Each written case of the pack's own layer."""
        found: dict[Branch, Rule] = {}
        for rule in self.pack.having("input", "define", "verify"):
            for position, case in enumerate(rule.cases):
                if rule.pack == self.pack.id and not case.implicit:
                    found.setdefault((case.place, position), rule)
        return found

    @cached_property
    def evidence(self) -> list[Run]:
        return [run for run in (*self.own, *self.borrowed) if run.counts]

    @cached_property
    def basis(self) -> dict[Branch, str]:
        """For each case that is reached, the best kind of example that reaches it."""
        runs = [run for basis in reversed(BASES) for run in self.evidence if run.basis == basis]
        return {branch: run.basis for run in runs for branch in run.reached if branch in self.branches}

    @property
    def unreached(self) -> list[Branch]:
        return [branch for branch in self.branches if branch not in self.basis]

    @property
    def failed(self) -> list[Run]:
        return [run for run in self.own if run.faults]

    @property
    def empty(self) -> list[Run]:
        return [run for run in self.own if run.is_empty and not run.faults]

    @property
    def is_untried(self) -> bool:
        """It has formulas, and no example has tested any of them."""
        return bool(self.branches) and not self.basis

    def clauses(self, lang: str) -> list[dict[str, Any]]:
        rows: dict[tuple[str, str], dict[str, Any]] = {}
        for branch, rule in self.branches.items():
            clause = rule.clause
            blank = {
                "clause": clause.number,
                "document": clause.document(lang),
                "title": clause.title(lang),
                "cases": 0,
            }
            row = rows.setdefault((clause.document.en, clause.number), blank | dict.fromkeys([*BASES, "unreached"], 0))
            row["cases"] += 1
            row[self.basis.get(branch, "unreached")] += 1
        return list(rows.values())

    def lines(self, lang: str) -> Iterator[str]:
        for run in self.failed:
            yield from (f"{run.member.place}: {run.member.name}: {fault(lang)}" for fault in run.faults)
        nothing = _("It states and expects nothing, so it proves nothing. Add `stated` or `expect`.")
        yield from (f"{run.member.place}: {run.member.name}: {nothing(lang)}" for run in self.empty)
        yield from self._totals(lang)
        yield from titled(
            _("Cases by clause, each under the best kind of example that reaches it")(lang),
            self._table(lang) if self.branches else [],
        )
        unreached = (f"{b[0]}: {self.branches[b].name}: {self._when(b)}".removesuffix(": ") for b in self.unreached)
        yield from titled(_("Not reached")(lang), unreached)

    def _totals(self, lang: str) -> Iterator[str]:
        good = [run for run in self.own if run.counts]
        counts = {basis: sum(run.basis == basis for run in good) for basis in BASES}
        kinds = ", ".join(f"{count} {BASES[basis](lang)}" for basis, count in counts.items() if count)
        kinds, reached, cases = f" ({kinds})" * bool(kinds), len(self.basis), len(self.branches)
        yield _(
            "{pack}: {count} of {total} examples hold{kinds}; {reached} of {cases} cases reached",
            pack=self.pack.id,
            count=len(good),
            total=len(self.own),
            kinds=kinds,
            reached=reached,
            cases=cases,
        )(lang)
        if others := [run for run in self.borrowed if run.counts]:
            codes = ", ".join(dict.fromkeys(run.member.code for run in others))
            yield _("Also counted: {count} examples of {codes}", count=len(others), codes=codes)(lang)
        if codes := ", ".join(self.left_out):
            yield _("Not counted, as they do not load: {codes}", codes=codes)(lang)

    def _table(self, lang: str) -> list[str]:
        rows = self.clauses(lang)
        heads = {"cases": _("cases"), **BASES, "unreached": _("not reached")}
        if not any(row["unlabelled"] for row in rows):
            del heads["unlabelled"]

        def line(name: str, counts: list[int], title: str) -> list[str]:
            return [
                name,
                *(str(n or "-").rjust(len(h(lang))) for n, h in zip(counts, heads.values(), strict=True)),
                title,
            ]

        return aligned(
            [
                [_("clause")(lang), *(head(lang) for head in heads.values()), ""],
                *(
                    line(f"{r['document']} {label(r['clause'], lang)}".strip(), [r[key] for key in heads], r["title"])
                    for r in rows
                ),
                line("total", [sum(row[key] for row in rows) for key in heads], ""),
            ]
        )

    def _when(self, branch: Branch) -> str:
        cases = self.branches[branch].cases
        when = cases[branch[1]].when
        return show(when) if when else "otherwise" * bool(cases[1:])

    def to_dict(self, lang: str) -> dict[str, Any]:
        return {
            "format": 1,
            "pack": self.pack.id,
            "examples": [
                {
                    "name": run.member.name,
                    "file": run.member.place.file,
                    "line": run.member.place.line,
                    "basis": run.basis,
                    "verdict": "differs" if run.faults else "empty" if run.is_empty else "holds",
                    "faults": [fault(lang) for fault in run.faults],
                }
                for run in self.own
            ],
            "cases": len(self.branches),
            "reached": len(self.basis),
            "clauses": self.clauses(lang),
            "unreached": [
                {"name": self.branches[b].name, "file": b[0].file, "line": b[0].line, "when": self._when(b)}
                for b in self.unreached
            ],
            "left_out": self.left_out,
        }


def run_examples(code: str, packs: Folders = None) -> list[Run]:
    programs: dict[str, Program] = {}
    members = read_examples(Library(packs).folder(code))
    for member in members:
        if member.code not in programs:
            programs[member.code] = member.program(packs)
    return [run_example(member, programs[member.code]) for member in members]


def cover(code: str, packs: Folders = None) -> Coverage:
    library = Library(packs)
    pack = outline(code, library)
    if not pack.abstract:
        load(code, packs)  # a bad pack is refused even if it has no example
    own, borrowed, left_out = run_examples(code, packs), [], []
    for other in dependents(code, library):
        try:
            borrowed += run_examples(other, packs)
        except RulekitError:
            left_out.append(other)
    return Coverage(pack, own, borrowed, left_out)
