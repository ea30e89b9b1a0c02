"""The result of a check. The verdict is found at once; the trail is built from it when asked for."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rulekit.compiler.program import Program
from rulekit.engine.inputs import number_of, read_inputs
from rulekit.engine.missing import missing_inputs
from rulekit.engine.steps import Step, in_order
from rulekit.engine.values import Stop, Values
from rulekit.engine.verdict import WORST_FIRST, Status, Verification, decide
from rulekit.engine.working import Units, Working, attempt
from rulekit.errors import NO_TEXT, InputError, Text, quoted
from rulekit.packs.model import Role
from rulekit.reading.units import describe, parse_unit, unit_system
from rulekit.syntax.printer import show

FORMAT = 1
PROVISIONAL = Text(
    "This pack is provisional: it has not been checked against the official text or a published example.",
    "Este paquete es provisional: no se ha cotejado con el texto oficial ni con un ejemplo publicado.",
)
NOTHING_VERIFIED = Text(
    "No verification applies, so nothing was checked. Give the forces on the member.",
    "No se aplica ninguna comprobación, así que no se ha comprobado nada. Indique los esfuerzos de la pieza.",
)
STALE = Text(
    "A value of a catalogue's row is overridden, but its tabulated properties do not follow. Give those that change.",
    "Se ha impuesto un valor de una fila de catálogo, pero sus propiedades tabuladas no varían. Dé las que cambien.",
)
NO_VERIFICATIONS = Text(
    "This pack computes quantities and passes no member. Ask for them with `rulekit eval`.",
    "Este paquete calcula magnitudes y no da por buena ninguna pieza. Pídalas con `rulekit eval`.",
)


class NoValueError(InputError):
    """A quantity was asked for that cannot be computed from these inputs."""


@dataclass(frozen=True)
class Problem:
    """A reason for failing or for having no verdict, with the step where it arose."""

    status: Status
    message: Text
    step: Step | None = None
    because: Working | None = None

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        where = (
            {"clause": self.step.clause, "file": self.step.place.file, "line": self.step.place.line}
            if self.step
            else {}
        )
        because = self.because.to_dict() if self.because else {}
        return {"status": self.status.value, "message": self.message(lang), **where, **because}


class Result:
    """With `names`, only those quantities are evaluated, and the status is never `pass`."""

    def __init__(
        self,
        program: Program,
        inputs: Mapping[str, Any],
        names: Iterable[str] | None = None,
        name: str = "",
        units: str | Sequence[str] | None = None,
    ) -> None:
        self.program, self.pack, self.code, self.name = program, program.pack, program.pack.id, name
        self.inputs = read_inputs(program, inputs)
        self.raw_inputs = dict(inputs)
        self.chosen_units: Units = unit_system(units) if units else {}
        self.values = values = Values(program, self.inputs.given, self.inputs.typed)
        values.update(self.inputs.ready)
        values.stops.update(self.inputs.stops)
        for number in self.inputs.typed:
            rule = program.rules[number]
            if rule.range is not None or rule.scope:
                values.attempt(number)
        self.is_check, self._governing = names is None, None
        if names is None:
            self.status, self._governing = decide(values)
            self.roots = program.verifications + program.scope
        else:
            listed = [names] if isinstance(names, str) or not isinstance(names, Iterable) else names
            self.roots = list(map(self.number_of, listed))
            stopped = {stop.status for stop in map(values.attempt, self.roots) if isinstance(stop, Stop)}
            self.status = next((status for status in WORST_FIRST if status in stopped), Status.EVALUATED)
        for stop in list(values.stops.values()):
            self._refuse_if_invalid(stop)

    def __repr__(self) -> str:
        return f"<Result {self.code} {self.status.value} utilisation={self.utilisation}>"

    def rerun(self, changes: Mapping[str, object], names: Iterable[str] | None = None) -> "Result":
        """The same member checked again with some inputs changed, or with `names` just evaluated.

        A change is text as a member file has it, a number in base units, or None to leave the input out.
        """
        changed = {number_of(self.program, name): value for name, value in changes.items()}
        inputs = {name: raw for name, raw in self.raw_inputs.items() if number_of(self.program, name) not in changed}
        for number, value in changed.items():
            rule = self.program.rules[number]
            if isinstance(value, float):
                # With an exponent the point cannot be taken for a thousands mark.
                inputs[rule.name] = f"{rule.unit.express(value):.16e} {rule.unit.text}".strip()
            elif value is not None:
                inputs[rule.name] = value
        return Result(self.program, inputs, names, self.name, [unit.text for unit in self.chosen_units.values()])

    def number_of(self, name: str) -> int:
        """A quantity's rule, or for `u_x` that of the verification x."""
        name = name if isinstance(name, str) else repr(name)
        index, verification = self.program.index, f"verify:{name.removeprefix('u_')}"
        return index[verification] if name not in index and verification in index else number_of(self.program, name)

    def _refuse_if_invalid(self, stop: Stop) -> None:
        if stop.status == "invalid":
            step = self._step(self.program.index[stop.rule.key])
            behind = [step, *map(step.other, step.reads([stop.because])), *reversed(in_order([step]))]
            place = next(filter(None, (self.inputs.typed.get(other.number) for other in behind)), None)
            numbers = show(step.work(stop.because).numbers) if stop.because else ""
            numbers = numbers if len(numbers) < 200 else ""
            here = Text(f"Here {numbers} does not hold.", f"Aquí no se cumple {numbers}.") if numbers else NO_TEXT
            raise InputError(*sentence(stop.message).then(here), place)

    @cached_property
    def units(self) -> Units:
        return {**unit_system(self.pack.units), **self.chosen_units}

    def _step(self, number: int) -> Step:
        rule = self.program.rules[number]
        return (Verification if rule.role == "verify" else Step)(rule, self.values, self.inputs, self.units)

    def step(self, name: str) -> Step:
        """The step of a quantity or verification, which is evaluated now if the check did not need it."""
        step = self._step(self.number_of(name))
        if step.stop:
            self._refuse_if_invalid(step.stop)
        return step

    def value(self, name: str, unit: str | None = None) -> Any:
        """A quantity in `unit`, or in the unit that it is printed in. Raises NoValueError if it has no value."""
        step = self.step(name)
        if step.stop or (isinstance(step, Verification) and step.utilisation is None):
            cause = Text(f"{name} has no value.", f"{name} no tiene valor.")
            for problem in self.problems_of([step]):
                cause = cause.then(sentence(problem.message))
            raise NoValueError(*cause)
        wanted = None if unit is None else parse_unit(str(unit), step.unit.dimension)
        if wanted and wanted.dimension != step.unit.dimension:
            kind = describe(step.unit.dimension)
            raise InputError(
                f"{name} is {kind.en}, so it cannot be given in {quoted(unit)}.",
                f"{name} es {kind.es}, así que no puede darse en {quoted(unit)}.",
            )
        if isinstance(step, Verification):
            return wanted.express(step.outcome[1]) if wanted else step.utilisation
        return wanted.express(step.outcome) if wanted and step.rule.kind == "number" else step.value

    @property
    def utilisation(self) -> float | None:
        """That of the governing verification. None without a verdict, and for a failure that has no ratio."""
        outcome = None if self._governing is None else self.values.get(self._governing)
        return outcome[1] if outcome else None

    @cached_property
    def governing(self) -> Verification | None:
        if self._governing is None:
            return None
        return Verification(self.program.rules[self._governing], self.values, self.inputs, self.units)

    @cached_property
    def asked(self) -> list[Step]:
        """The steps that were asked for: the named quantities, or every verification and scope rule."""
        return list(map(self._step, self.roots))

    @property
    def verifications(self) -> list[Verification]:
        return [step for step in self.asked if isinstance(step, Verification)]

    @cached_property
    def trail(self) -> list[Step]:
        """All that was evaluated, in dependency order: quantities, verifications and scope rules, stopped or not."""
        return [self._typed(step) for step in in_order(self.asked)]

    def _typed(self, step: Step) -> Step:
        return self._step(step.number) if step.rule.role == "verify" else step

    @cached_property
    def steps(self) -> list[Step]:
        """The quantities of the trail that have a value."""
        return [step for step in self.trail if step.rule.is_quantity and not step.stop]

    def chain(self, name: str | None = None) -> list[Step]:
        """Only what settled one value, or the verdict."""
        if name is not None:
            ends = [self.step(name)]
        elif self.governing:
            ends = [self.governing]
        else:
            ends = [problem.step for problem in self.problems if problem.step] if self.is_check else self.asked
        return [self._typed(step) for step in in_order(ends, deciding=True)]

    @property
    def assumptions(self) -> list[Step]:
        return [step for step in self.steps if step.origin == "default"]

    @property
    def overrides(self) -> list[Step]:
        steps = map(self._step, sorted(self.inputs.typed))
        return [step for step in steps if step.origin == "override"]

    @property
    def unused(self) -> list[str]:
        """Inputs that a finished calculation did not need. One that stopped cannot tell."""
        if any(step.stop for step in self.asked):
            return []
        used = {step.number for step in self.trail}
        rules = [self.program.rules[number] for number in sorted(self.inputs.typed) if number not in used]
        return [rule.name for rule in rules if not any(self.program.index[name] in used for name in rule.gives)]

    @cached_property
    def _missing(self) -> tuple[list[str], list[str]]:
        return missing_inputs(self.values, self.roots)

    @property
    def missing(self) -> list[str]:
        return self._missing[0]

    @property
    def may_need(self) -> list[str]:
        """Inputs that may turn out to be needed once the missing ones are given."""
        return self._missing[1]

    @cached_property
    def problems(self) -> list[Problem]:
        found = self.problems_of(self.asked)
        if found or self.status != Status.INCOMPLETE:
            return found
        can_pass = any(not verification.rule.limit for verification in self.verifications)
        return [Problem(self.status, NOTHING_VERIFIED if can_pass else NO_VERIFICATIONS)]

    def problems_of(self, steps: list[Step]) -> list[Problem]:
        found = []
        for step in steps:
            if isinstance(step, Verification) and not step.stop and step.message.en:
                found.append(Problem(Status.FAIL, step.message, step, step.working))
        for stop in dict.fromkeys(step.stop for step in steps if step.stop and step.stop.message.en):
            step = self._step(self.program.index[stop.rule.key])
            because = step.work(stop.because) if stop.because and not step.name.endswith("#checked") else None
            found.append(Problem(Status(stop.status), stop.message, step, because))
        if missing := missing_inputs(self.values, [step.number for step in steps])[0]:
            listed = ", ".join(self._with_alternatives(name) for name in missing)
            found.append(Problem(Status.INCOMPLETE, Text(f"Missing inputs: {listed}.", f"Faltan datos: {listed}.")))
        distinct: dict[Text, Problem] = {}
        for problem in found:
            distinct.setdefault(problem.message, problem)
        return sorted(distinct.values(), key=lambda problem: WORST_FIRST.index(problem.status))

    def _with_alternatives(self, name: str) -> str:
        """A catalogue's input, with the one or two values that could be given in its place."""
        wanted = sorted({stop.rule.name for stop in self.values.stops.values() if stop.missing == name} - {name})
        return f"{name} ({', '.join(wanted)})" if 0 < len(wanted) < 3 and name in self.pack.rules else name

    @property
    def messages(self) -> list[str]:
        return [problem.message.en for problem in self.problems]

    def _said(self, role: Role, if_undecided: bool) -> list[Text]:
        said, context = [], self.values.context()
        for rule in self.pack.having(role) if self.is_check else ():
            holds = True if rule.applies is None else attempt(rule.applies, context)
            if holds or (holds is None and if_undecided):
                said.append(rule.message)
        return list(dict.fromkeys(said))

    @property
    def _stale(self) -> list[Text]:
        """A tabulated property does not follow an overridden dimension, as its formula would."""
        rules, inputs = self.program.rules, self.inputs
        changed = {self.program.suppliers.get(rules[n].name) for n in inputs.replaced if rules[n].role == "input"}
        tabulated = (rules[n] for n in inputs.given if n not in inputs.typed and rules[n].role == "define")
        return [STALE] * any(self.program.suppliers[rule.name] in changed for rule in tabulated)

    @property
    def notes(self) -> list[Text]:
        provisional = [PROVISIONAL] * (self.pack.maturity == "provisional")
        return provisional + shadowing_notes(self.program) + self._stale + self._said("note", False)

    @property
    def not_checked(self) -> list[Text]:
        return self._said("not_checked", if_undecided=self.status in (Status.PASS, Status.FAIL))

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "format": FORMAT,
            "name": self.name,
            "code": self.code,
            "maturity": self.pack.maturity,
            "status": self.status.value,
            "utilisation": self.utilisation,
            "governing": self.governing.summary() if self.governing else None,
            "problems": [problem.to_dict(lang) for problem in self.problems],
            "missing": self.missing,
            "may_need": self.may_need,
            "assumptions": [step.name for step in self.assumptions],
            "overrides": [step.name for step in self.overrides],
            "unused": self.unused,
            "notes": [note(lang) for note in self.notes],
            "not_checked": [text(lang) for text in self.not_checked],
            "verifications": [verification.to_dict(lang) for verification in self.verifications],
            "steps": [step.to_dict(lang) for step in self.steps],
            "packs": {code: source.digest for code, source in self.pack.sources.items()},
        }


def shadowing_notes(program: Program) -> list[Text]:
    return [
        Text(
            f"The pack {code} is read from {folder}, in place of another of that name.",
            f"El paquete {code} se lee de {folder}, en lugar de otro del mismo nombre.",
        )
        for code, folder in program.shadowing.items()
    ]


def sentence(text: Text) -> Text:
    """The text with a full stop."""
    return Text(*(part if not part or part[-1] in ".?!" else f"{part}." for part in text))
