"""The steps of a calculation: what became of each rule, with its formula and its numbers."""

from collections.abc import Collection, Iterable
from functools import cached_property
from typing import Literal

from rulekit.engine.formula_numbers import Units, WorkedFormula, attempt, unit_for, winners, work
from rulekit.engine.inputs import Inputs
from rulekit.engine.order import reading_order
from rulekit.engine.step_json import Json, StepWriter, writer_for
from rulekit.engine.values import Stop, Values
from rulekit.errors import Place
from rulekit.packs.model import Case, Rule
from rulekit.reading.units import Unit
from rulekit.status import Status
from rulekit.syntax import tree
from rulekit.syntax.arithmetic import equal
from rulekit.syntax.interpreter import Context, Value
from rulekit.syntax.tree import Expr
from rulekit.texts import NO_TEXT, Text, _

Origin = Literal["given", "override", "catalogue", "default", "computed"]


def expressed(rule: Rule, value: Value, units: Units) -> Value:
    """A value in the unit that it is printed in."""
    if rule.kind == "number":
        return unit_for(rule, units).express(value)
    if rule.kind == "integer" and equal(value, round(value)):  # a computed field of a list may not be whole
        return round(value)
    if rule.kind == "list":
        return [{f.name: expressed(f, item[f.name], units) for f in rule.fields if f.name in item} for item in value]
    return value


class Step:
    """What became of one rule: a quantity, a verification or a scope rule. Each part is worked out when asked for."""

    def __init__(self, rule: Rule, values: Values, inputs: Inputs, units: Units) -> None:
        self.rule, self.values, self.inputs, self.units = rule, values, inputs, units
        self.number = values.program.index[rule.key]
        self._needs: Collection[int] | None = None
        self.outcome: Value  # the value in base units, or the Stop
        self.stop: Stop | None = None
        try:
            self.outcome = values[self.number]
        except Stop as stop:
            self.outcome = self.stop = stop

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}>"

    @property
    def name(self) -> str:
        return self.rule.name

    @property
    def symbol(self) -> str:
        return self.rule.symbol or self.rule.name

    @property
    def clause(self) -> str:
        return self.rule.clause.number

    @property
    def document(self) -> Text:
        return self.values.program.pack.document_of(self.rule)

    @property
    def pack(self) -> str:
        return self.rule.pack

    @property
    def unit(self) -> Unit:
        return unit_for(self.rule, self.units)

    @property
    def value(self) -> Value:
        """A quantity's value in `unit`, unrounded."""
        return None if self.stop else expressed(self.rule, self.outcome, self.units)

    @property
    def case_position(self) -> int | None:
        if self.outcome is None or (self.stop and any(self.other(key).stop for key in self.rule.guards)):
            return None
        return self.values.case_position(self.number)

    @property
    def case(self) -> Case | None:
        """The case taken. There is none for a given value, or a verification that does not apply."""
        position = self.case_position
        return None if position is None else self.rule.cases[position]

    @property
    def origin(self) -> Origin:
        if self.number in self.inputs.typed:
            determined = self.rule.role == "define" or self.number in self.inputs.replaced or self.is_derivable
            return "override" if determined else "given"
        if self.number in self.inputs.given:
            return "catalogue"
        if self.rule.role != "input":
            return "computed"
        case = self.case
        return "computed" if case and case.derived else "default"

    @property
    def is_derivable(self) -> bool:
        """Whether an input's default would have been worked out from the other inputs, and not merely assumed."""
        return self.number in self.values.program.derivable and self.values.would_derive(self.number)

    @property
    def is_datum(self) -> bool:
        """Whether its value came from the member or a catalogue."""
        return self.number in self.inputs.given

    @property
    def equation(self) -> str:
        return self.case.equation if self.case else self.rule.equation

    @property
    def place(self) -> Place:
        return self.case.place if self.case and len(self.rule.cases) > 1 else self.rule.place

    @property
    def reason(self) -> Text:
        case = self.case
        return case.reason if case and self.origin == "default" else NO_TEXT

    @property
    def source(self) -> Text:
        """Where a catalogue's value, or a formula from outside the code, comes from."""
        if row := self.inputs.rows.get(self.number):
            return row.source
        return self.rule.source if self.case else NO_TEXT

    @property
    def supplier(self) -> str:
        """The input whose catalogue row gave this value."""
        return self.values.program.suppliers[self.name] if self.origin == "catalogue" else ""

    @property
    def context(self) -> Context:
        return self.values.context(self.rule)

    def other(self, key: str) -> "Step":
        return step_of(self.values.program.pack.rules[key], self.values, self.inputs, self.units)

    def work(self, node: Expr) -> WorkedFormula:
        return work(node, self.context, self.values.program.pack, self.units)

    @cached_property
    def working(self) -> WorkedFormula | None:
        """The formula of the case taken, and the same with numbers."""
        formula = self.case.value if self.case else None
        if formula is None:
            return None
        pack, context = self.values.program.pack, self.context
        if isinstance(formula, tree.Root):
            solved = context if self.stop else context.bind(self.name, self.outcome)
            return work(formula, solved, pack, self.units)
        return work(formula, context, pack, self.units, self.unit if self.rule.kind == "number" else None)

    @cached_property
    def is_trivial(self) -> bool:
        """A condition that is false only because optional inputs were left out. Printed trails skip it."""
        if self.rule.kind != "boolean" or self.outcome is not False or self.origin != "computed":
            return False
        return all(step.is_trivial for step in map(self.other, self.uses) if step.rule.is_quantity)

    @property
    def condition(self) -> WorkedFormula | None:
        """Why the case was taken. None for `otherwise`, which `rejected` explains."""
        return self.work(self.case.when) if self.case and self.case.when else None

    @property
    def rejected(self) -> list[tuple[Case, WorkedFormula]]:
        taken = self.case
        if taken is None:
            return []
        return [(case, self.work(case.when)) for case in self.rule.cases if case.when and case is not taken]

    @property
    def applicability(self) -> WorkedFormula | None:
        return self.work(self.rule.applies) if self.rule.applies else None

    @property
    def requirements(self) -> list[WorkedFormula]:
        """The scope conditions that applied to it. Those that only refuse bad input are left out."""
        if self.stop and self.number not in self.values.unaccepted:
            return []
        listed = [each for each in self.rule.scope if each.ending != Status.INVALID]
        return [self.work(each.require) for each in listed if not each.applies or attempt(each.applies, self.context)]

    @property
    def winners(self) -> list[tuple[tree.Call, Expr]]:
        case = self.case
        return winners(case.value, self.context) if case and case.value else []

    @property
    def contests(self) -> list[tuple[tree.Call, Expr]]:
        """The winners that beat a different value of some quantity, so not those under an idle cap."""
        context = self.context

        def was_contested(call: tree.Call, winner: Expr) -> bool:
            best = attempt(winner, context)
            return any(tree.names(other) and attempt(other, context) != best for other in call.arguments)

        return [(call, winner) for call, winner in self.winners if was_contested(call, winner)]

    @property
    def needs(self) -> Collection[int]:
        """The numbers of all that was read for it, in its conditions, its formula, its range and its scope."""
        if self._needs is None:
            number, inputs = self.number, self.inputs
            self._needs = () if number in inputs.stops else self.values.reads(number)
            if number in inputs.given and number not in inputs.typed:
                supplier = self.values.program.supplier_of[number]  # the input that named the catalogue's row
                self._needs = [supplier, *self._needs]
        return self._needs

    @property
    def uses(self) -> list[str]:
        """The same by key."""
        rules = self.values.program.rules
        return [rules[number].key for number in self.needs]

    def read_in(self, expressions: Iterable[Expr | None]) -> list[str]:
        """The part of `uses` that these expressions name, in their order."""
        uses = set(self.uses)
        named = (name for node in expressions if node for name in tree.names(node))
        return [name for name in dict.fromkeys(named) if name in uses]

    @property
    def deciders(self) -> list[str]:
        """The part of `uses` that settled it: what its formula drew on, and the words and classes that chose its case.

        An argument that lost a min or max is left out, and so is whatever was multiplied by zero. Their numbers, like
        those of its conditions, stand in its own working.
        """
        case = self.case
        if self.stop or self.outcome is None:
            return self.uses
        if case is None or case.value is None:
            return [self.supplier] if self.supplier else []
        conditions = [case.when] if case.when else [other.when for other in self.rule.cases]
        choosers = [
            step.name
            for step in map(self.other, self.read_in(conditions))
            if step.rule.kind in ("choice", "integer") or step.is_datum
        ]
        formula = _deciding_part(case.value, self.winners, self.context)
        return list(dict.fromkeys([*choosers, *self.read_in([formula])]))

    def to_dict(self, lang: str = "en") -> Json:
        return self.written_by(writer_for(self.values.program, self.units, lang))

    def written_by(self, writer: StepWriter) -> Json:
        found = writer.details(self, self.origin)
        found["value"] = self.value
        return found

    def details(self, lang: str) -> Json:
        return writer_for(self.values.program, self.units, lang).details(self, self.origin) | {
            "equation": self.equation
        }


class Verification(Step):
    """A verification, or a scope rule that governs because it fails the member."""

    @property
    def id(self) -> str:
        return self.rule.label

    @property
    def status(self) -> Status:
        if self.stop:
            return self.stop.status
        if self.outcome is None:
            return Status.NOT_APPLICABLE
        return Status.PASS if self.outcome[0] else Status.FAIL

    @property
    def utilisation(self) -> float | None:
        return self.outcome[1] if isinstance(self.outcome, tuple) else None

    @property
    def equation(self) -> str:
        """Its own number, or else that of its demand."""
        case = self.case
        if case is None:
            return self.rule.equation
        sides = tree.inequality(case.value) if case.value and not self.stop else None
        if not case.equation and sides and isinstance(sides[0], tree.Name):
            return self.other(sides[0].name).equation
        return case.equation

    @property
    def message(self) -> Text:
        if self.stop is None:
            return self.rule.message if self.status == Status.FAIL else NO_TEXT
        if self.stop.missing:
            return _("{name} is missing.", name=self.stop.missing)
        return self.stop.message

    def summary(self) -> Json:
        return {"id": self.id, "clause": self.clause, "equation": self.equation}

    def written_by(self, writer: StepWriter) -> Json:
        status = self.status
        return {
            "id": self.id,
            "status": status.value,
            "utilisation": self.utilisation,
            "limit": self.rule.limit,
            "message": "" if status in (Status.PASS, Status.NOT_APPLICABLE) else self.message(writer.lang),
            "applies": writer.applicability(self),
            **writer.details(self, "computed"),
            **({} if status == Status.NOT_APPLICABLE else {"equation": self.equation}),
        }


def step_of(rule: Rule, values: Values, inputs: Inputs, units: Units) -> Step:
    kind = Verification if rule.role == "verify" else Step
    return kind(rule, values, inputs, units)


def _deciding_part(node: Expr, won: list[tuple[tree.Call, Expr]], context: Context) -> Expr:
    """A formula with only the winner of each min and max, and only the zero of a product that has one."""
    kept = [winner for call, winner in won if call is node]
    if isinstance(node, tree.Arithmetic) and node.operators[0] in "*/":
        kept = [factor for factor in node.operands if attempt(factor, context) == 0]
    if kept:
        return _deciding_part(kept[0], won, context)
    return tree.rebuilt(node, lambda child: _deciding_part(child, won, context))


def in_order(roots: Iterable[Step], deciding: bool = False) -> list[Step]:
    """The roots and all behind them, in the order of a written calculation. `deciding` keeps only what settled them."""
    steps: dict[int, Step] = {}

    def visit(step: Step, is_root: bool) -> None:
        index = step.values.program.index
        for key in _followed(step, is_root) if deciding else step.uses:
            if index[key] not in steps:
                visit(step.other(key), is_root=False)
        steps[step.number] = step

    for root in roots:
        if root.number not in steps:
            visit(root, is_root=True)
    if not steps:
        return []
    # A value that only lost a comparison may be here for another reason, and must then come first too.
    needs = {number: [need for need in step.needs if need in steps] for number, step in steps.items()}
    return [steps[number] for number in reading_order(root.values.program, needs, root.inputs.given)]


def _followed(step: Step, is_root: bool) -> list[str]:
    """In a chain, a property that a catalogue might have given shows its formula but not what is behind it."""
    is_property = step.name in step.values.program.suppliers and step.origin == "computed"
    return [] if is_property and not is_root and not step.stop else step.deciders
