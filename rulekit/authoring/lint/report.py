"""A pack linted: every question asked of it, and the answers in words."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from rulekit.authoring.family import dependents, outline
from rulekit.authoring.lint import forces, settings, upkeep
from rulekit.authoring.lint.cases import Examiner
from rulekit.authoring.lint.conditions import whens
from rulekit.authoring.lint.findings import WEAKEST_FIRST, Check, Finding
from rulekit.compiler.cache import load
from rulekit.compiler.program import Program
from rulekit.errors import PackError, Place, RulekitError
from rulekit.packs.library import Folders, Library
from rulekit.packs.model import Pack, Rule
from rulekit.report.figures import read_figures
from rulekit.syntax import tree
from rulekit.syntax.printer import show
from rulekit.texts import _, ngettext

_QUESTIONS = {
    "cover": _("Free of gaps and overlaps"),
    "meet": _("Cases that meet at their boundaries"),
}
_UNPROVED = {
    "sampled": _("only sampled"),
    "open": _("with a boundary on which no point was found"),
}


@dataclass(frozen=True)
class Report:
    code: str
    findings: list[Finding]
    checks: list[Check]  # those that found nothing

    def count(self, severity: str) -> int:
        return sum(finding.severity == severity for finding in self.findings)

    def names(self, question: str, evidence: str) -> list[str]:
        return sorted({c.name for c in self.checks if (c.question, c.evidence) == (question, evidence)})

    def lines(self, lang: str) -> Iterator[str]:
        yield from (finding.line(lang) for finding in self.findings)
        errors = ngettext("{count} error", "{count} errors", self.count("error"))
        warnings = ngettext("{count} warning", "{count} warnings", self.count("warning"))
        yield f"{self.code}: {errors(lang)}, {warnings(lang)}"
        for question, title in _QUESTIONS.items():
            if any(check.question == question for check in self.checks):
                proved = len(self.names(question, "proved"))
                yield f"  {title(lang)}: " + _("{count} proved", count=proved)(lang)
            for evidence, words in _UNPROVED.items():
                if names := self.names(question, evidence):
                    yield f"    {len(names)} {words(lang)}: {', '.join(names)}"

    def to_dict(self, lang: str) -> dict[str, Any]:
        return {
            "format": 1,
            "pack": self.code,
            "errors": self.count("error"),
            "warnings": self.count("warning"),
            "findings": [finding.to_dict(lang) for finding in self.findings],
            "checks": {q: {e: self.names(q, e) for e in ("proved", *_UNPROVED)} for q in _QUESTIONS},
        }


def lint(code: str, packs: Folders = None) -> Report:
    """Raises PackError for a pack that cannot be loaded, unless the fault is a replacement, which is a finding."""
    library = Library(packs)
    try:
        own, programs = _subjects(code, library, packs)
    except PackError as error:
        if error.kind != "replacement":
            raise
        return Report(code, [Finding("replacement", error.place or Place(code), "", error.text)], [])
    if not own.abstract:
        _read_the_rest(own)
    unused = list(upkeep.unused(code, own, _built_on(code, library)))
    strays = list(settings.stray_names(own, [finding.name for finding in unused]))
    answers = [
        *_cases(code, programs, own.abstract),
        *strays,
        *(finding for finding in unused if all(finding.name != stray.name for stray in strays)),
        *_without_effect(own, programs, library),
        *(finding for program in programs for finding in forces.unchecked_forces(code, program.pack)),
        *upkeep.unreferenced(code, own),
        *upkeep.untranslated(own.sources[code]),
    ]
    faulty = {(a.name, "meet" if a.kind == "jump" else "cover") for a in answers if isinstance(a, Finding) and a.values}
    # A template repeats a fault under several names, and once is enough.
    once = {(a.kind, a.place, a.others): a for a in reversed(answers) if isinstance(a, Finding)}
    checks = sorted((a for a in answers if isinstance(a, Check)), key=lambda c: -WEAKEST_FIRST.index(c.evidence))
    weakest = {(check.name, check.question): check for check in checks}
    return Report(
        code,
        sorted(once.values(), key=lambda finding: (finding.severity, finding.place)),
        [check for key, check in weakest.items() if key not in faulty],
    )


def _without_effect(own: Pack, programs: list[Program], library: Library) -> Iterator[Finding]:
    yield from settings.slips(own)
    yield from settings.alternatives_without_default(own)
    if own.abstract:
        return
    yield from settings.head_settings(programs[0])
    if own.layers[1:] and own.catalogues:
        parent = outline(own.layers[1], library)
        yield from settings.hidden_formulas(own, parent)
        yield from settings.unknown_columns(own, parent)


def _read_the_rest(pack: Pack) -> None:
    """Loading leaves these files unread, so a fault in one would show only in a report or a batch."""
    read_figures(pack)
    if any("forces.yaml" in pack.sources[layer].files for layer in pack.layers):
        from rulekit.batch.mapping import read_force_map  # it imports polars

        read_force_map(pack)


def _subjects(code: str, library: Library, packs: Folders) -> tuple[Pack, list[Program]]:
    """The pack, and the programs in which to examine it: its own, or those that complete an abstract pack."""
    try:
        program = load(code, packs)
    except PackError:
        own, hosts = outline(code, library), list[Program]()
        for pack in _built_on(code, library) if own.abstract else ():
            if not pack.abstract and not any(host.pack.id in pack.sources for host in hosts):
                hosts.append(load(pack.id, packs))
        if not hosts:
            raise
        return own, hosts
    return program.pack, [program]


def _built_on(code: str, library: Library) -> Iterator[Pack]:
    layers: dict[str, Pack] = {}
    for other in dependents(code, library):
        with suppress(RulekitError):
            yield outline(other, library, layers)


def _cases(code: str, programs: list[Program], abstract: bool) -> Iterator[Finding | Check]:
    examined: set[Any] = set()
    tested, dead = Counter[Any](), dict[Any, list[Finding]]()
    for program in programs:
        examiner, rules = Examiner(program), program.pack.rules
        for rule in (rule for rule in rules.values() if _has_branches(rule)):
            ours = rule.pack == code
            if (ours or not abstract) and whens(rule) != [tree.TRUE] and (rule.key, rule.cases) not in examined:
                examined.add((rule.key, rule.cases))
                yield from examiner.cover(rule)
                touched = ours or any(rules[key].pack == code for key in rule.needs())
                if touched and rule.is_quantity and rule.kind == "number" and not rule.jumps.en:
                    yield from examiner.meet(rule)
            for position, case in enumerate(rule.cases if ours else ()):
                branch = case.place, position
                if not case.implicit and tested[branch] == len(dead.setdefault(branch, [])):
                    dead[branch] += [_unreachable(rule, position)] if examiner.unreachable(rule, position) else []
                tested[branch] += 1
    yield from (found[0] for branch, found in dead.items() if len(found) == tested[branch])


def _has_branches(rule: Rule) -> bool:
    """`applies: false` is how a layer switches a verification off on purpose."""
    if rule.applies == tree.Truth(False):
        return False
    return any(case.when for case in rule.cases) or (rule.role == "verify" and rule.applies is not None)


def _unreachable(rule: Rule, position: int) -> Finding:
    case = rule.cases[position]
    conditions = [condition for condition in (rule.applies, case.when) if condition]
    when = show(tree.joined("and", conditions)) if case.when or not rule.cases[1:] else "otherwise"
    message = _(
        "This case of {name} is unreachable: `{when}` never holds within the ranges and the scope. Correct it, or "
        "remove it.",
        name=rule.name,
        when=when,
    )
    return Finding("unreachable", case.place, rule.name, message)
