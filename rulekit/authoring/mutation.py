"""Mutants run against the examples. One that no example notices marks a part of the pack that nothing has tested."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from rulekit.authoring.coverage import Coverage
from rulekit.authoring.examples import Run, holds
from rulekit.authoring.lookup import name_of
from rulekit.authoring.mutants import Mutant, Slot, mutants_of, mutated, slots
from rulekit.authoring.recompile import Function, Recompiler, variant
from rulekit.compiler.program import Program
from rulekit.engine import head_start
from rulekit.engine.values import Stop, Values
from rulekit.errors import PackError, Place
from rulekit.packs.model import Rule
from rulekit.packs.typecheck import Checker
from rulekit.presentation.console import titled
from rulekit.syntax.printer import show
from rulekit.syntax.tree import Expr
from rulekit.texts import _

KINDS = {
    "constant": _("constants"),
    "operator": _("operators"),
    "comparison": _("comparisons"),
    "boundary": _("boundaries"),
}
_CONTEXT = 32  # characters shown on each side of a change


@dataclass(frozen=True)
class Outcome:
    place: Place
    name: str
    kind: str
    before: str
    after: str
    caught: bool


@dataclass(frozen=True)
class Score:
    outcomes: list[Outcome]

    @property
    def survivors(self) -> list[Outcome]:
        return sorted((outcome for outcome in self.outcomes if not outcome.caught), key=lambda outcome: outcome.place)

    def tally(self, *kinds: str) -> tuple[int, int]:
        caught = [outcome.caught for outcome in self.outcomes if outcome.kind in kinds]
        return sum(caught), len(caught)

    def lines(self, lang: str) -> Iterator[str]:
        yield from titled(
            _("Changes that no example notices")(lang),
            (f"{o.place}: {o.name}: {_excerpts(o.before, o.after)}" for o in self.survivors),
        )
        caught, total = self.tally(*KINDS)
        share = f" ({1000 * caught // total / 10} %)" if total else ""
        yield ""
        yield _("{caught} of {total} mutants caught{share}", caught=caught, total=total, share=share)(lang)
        tallies = {name(lang): self.tally(kind) for kind, name in KINDS.items()}
        if total:
            yield "  " + ", ".join(f"{name} {part}/{whole}" for name, (part, whole) in tallies.items() if whole)

    def to_dict(self) -> dict[str, Any]:
        return {
            **dict(zip(("caught", "total"), self.tally(*KINDS), strict=True)),
            "kinds": {kind: dict(zip(("caught", "total"), self.tally(kind), strict=True)) for kind in KINDS},
            "survivors": [
                {"name": o.name, "file": o.place.file, "line": o.place.line, "kind": o.kind}
                | {"before": o.before, "after": o.after}
                for o in self.survivors
            ],
        }


class _Host:
    """A compiled pack that holds some of the rules under test, with its examples."""

    def __init__(self, program: Program, runs: list[Run]) -> None:
        self.program, self.runs = program, runs
        self.code, self.copy = Recompiler(program), variant(program)
        self.holders: dict[Slot, list[Rule]] = {}
        for rule in program.rules:
            for slot in slots(rule):
                self.holders.setdefault(slot, []).append(rule)

    def notices(self, mutant: Mutant) -> bool:
        functions: dict[int, Function] = {}
        for rule in self.holders.get(mutant.sites[0][0], ()):
            number = self.program.index[rule.key]
            if any(number in run.evaluated for run in self.runs) and (change := mutated(rule, mutant))[1]:
                functions[number] = self.code.rule(change[0])
        try:
            for number, function in functions.items():
                self.copy.functions[number] = function
            head_start.forget(self.copy)
            return any(_is_affected(run, functions) and not holds(run.member, self.copy) for run in self.runs)
        finally:
            for number in functions:
                self.copy.functions[number] = self.program.functions[number]


def _is_affected(run: Run, functions: dict[int, Function]) -> bool:
    """Whether a changed rule comes out differently from the values that the example has already computed."""
    values = run.values
    return values is not None and any(
        number in run.evaluated and _outcome(function, values) != _outcome(values.functions[number], values)
        for number, function in functions.items()
    )


def _outcome(function: Function, values: Values) -> Any:
    try:
        return function(values)
    except Stop as stop:
        return Stop, stop.status, stop.missing
    except (ArithmeticError, ValueError, RecursionError):
        return Stop, "error", ""


def mutate(coverage: Coverage, rules: Iterable[Rule]) -> Score:
    """Mutate those of the rules that the pack itself writes. A change that loading would refuse is no mutant."""
    runs: dict[Program, list[Run]] = {}
    for run in coverage.evidence:
        if run.values is not None:
            runs.setdefault(run.values.program, []).append(run)
    hosts = [_Host(program, listed) for program, listed in runs.items()]
    pack = coverage.pack
    known = {
        key: rule
        for host in hosts
        if pack.id in host.program.pack.layers
        for key, rule in host.program.pack.rules.items()
    }
    known |= pack.rules
    outcomes: dict[Mutant, Outcome] = {}
    for rule in (rule for rule in rules if rule.pack == pack.id and rule.role not in ("note", "not_checked")):
        for mutant in mutants_of(rule, known):
            pairs = [] if mutant in outcomes else mutated(rule, mutant)[1]
            if pairs and _loads(*pairs[0], Checker(known, rule.place, rule)):
                caught = any(host.notices(mutant) for host in hosts)
                before, after = map(show, pairs[0])
                (place, _key, _case), _node = mutant.sites[0]
                outcomes[mutant] = Outcome(place, name_of(rule), mutant.change.kind, before, after, caught)
    return Score(list(outcomes.values()))


def _loads(before: Expr, after: Expr, checker: Checker) -> bool:
    try:
        old, new = checker.infer(before), checker.infer(after)
    except PackError:
        return False
    if old.kind == "number" and old.dimension is None:  # a bare zero, which became a number without a unit
        return new.dimension == checker.rule.unit.dimension
    return old.dimension == new.dimension


def _shared(a: str, b: str) -> int:
    return next((n for n, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))


def _excerpts(before: str, after: str) -> str:
    """Of a long formula, the part round the change."""
    start = max(_shared(before, after) - _CONTEXT, 0)
    end = max(_shared(before[::-1], after[::-1]) - _CONTEXT, 0)
    cut = ("..." * bool(start) + text[start : len(text) - end] + "..." * bool(end) for text in (before, after))
    return "  ->  ".join(cut)
