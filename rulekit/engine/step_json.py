"""Steps as JSON. All that is the same for every member is worked out once for each rule."""

from functools import cached_property
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

from rulekit.compiler.program import Program
from rulekit.engine.templates import FormulaText
from rulekit.engine.values import Values
from rulekit.engine.working import Units, unit_for
from rulekit.packs.model import Case, Rule
from rulekit.reading.units import Unit
from rulekit.syntax import tree
from rulekit.syntax.printer import show
from rulekit.syntax.tree import Expr

if TYPE_CHECKING:
    from rulekit.engine.steps import Step

Json = dict[str, Any]
_KEPT = 16  # pairs of a language and a set of units, for each pack


class _RuleTexts:
    """The formulas of one rule."""

    def __init__(self, rule: Rule, program: Program, units: Units, lang: str) -> None:
        self.rule = rule
        self.unit = unit_for(rule, units)
        result = self.unit if rule.kind == "number" else None

        def text_of(node: Expr | None, result: Unit | None = None) -> FormulaText | None:
            return None if node is None else FormulaText(node, program, units, result)

        self.conditions = [text_of(case.when) for case in rule.cases]
        self.formulas = [text_of(case.value, result) for case in rule.cases]
        self.applies = text_of(rule.applies)
        self.descriptions = [case.description(lang) for case in rule.cases]
        self.labels: dict[tuple[int | None, str], Json] = {}  # by the case taken and the origin

    @cached_property
    def has_extremes(self) -> bool:
        parts = (part for case in self.rule.cases if case.value for part in tree.walk(case.value))
        return any(isinstance(part, tree.Call) and part.function in ("min", "max") for part in parts)


class StepWriter:
    """For one pack, in one language and one set of units."""

    def __init__(self, units: Units, lang: str) -> None:
        self.units, self.lang = units, lang
        self._rules: dict[int, _RuleTexts] = {}

    def quantity(self, step: "Step") -> Json:
        rule, origin = step.rule, step.origin
        found: Json = {"name": rule.name, "value": step.value, "unit": self._texts(step).unit.text, "origin": origin}
        if rule.kind == "list":
            found["field_units"] = {field.name: unit_for(field, self.units).text for field in rule.fields}
        found["symbol"] = step.symbol
        found["reason"] = step.reason(self.lang) if origin == "default" else ""
        return found | self.details(step, origin)

    def applicability(self, step: "Step") -> Json | None:
        applies = self._texts(step).applies
        if applies is None:
            return None
        if step.stop and step.applicability:
            return step.applicability.to_dict()
        return {"formula": applies.formula, "numbers": applies.numbers(step.values, step.outcome is not None)}

    def details(self, step: "Step", origin: str) -> Json:
        """Where a step comes from, and its working."""
        texts, position, rule = self._texts(step), step.case_position, step.rule
        labels = texts.labels.get((position, origin))
        if labels is None:
            labels = texts.labels[position, origin] = self._labels(step)
        found = labels.copy()
        rules = step.values.program.rules
        found["uses"] = [rules[number].name for number in step.needs if rules[number].is_quantity]
        found["other_cases"], found["winners"] = [], []
        if rule.role == "verify":
            found["equation"] = step.equation
        if rule.catalogue:
            found["source"] = step.source(self.lang)
        if position is None:
            return found
        if step.stop:
            self._add_stopped_working(found, step, rule.cases[position])
        else:
            self._add_working(found, texts, position, step.values, step.outcome)
        if texts.has_extremes:
            found["winners"] = [{"function": call.function, "argument": show(won)} for call, won in step.winners]
        return found

    def _texts(self, step: "Step") -> _RuleTexts:
        texts = self._rules.get(step.number)
        if texts is None:
            texts = self._rules[step.number] = _RuleTexts(step.rule, step.values.program, self.units, self.lang)
        return texts

    def _labels(self, step: "Step") -> Json:
        return {
            "clause": step.clause,
            "equation": step.equation,
            "document": step.document(self.lang),
            "pack": step.pack,
            "description": step.rule.description(self.lang),
            "formula": "",
            "numbers": "",
            "uses": None,
            "case": None,
            "other_cases": None,
            "winners": None,
            "source": step.source(self.lang),
            "file": step.place.file,
            "line": step.place.line,
        }

    def _add_working(self, found: Json, texts: _RuleTexts, taken: int, values: Values, outcome: Any) -> None:
        rule, formula = texts.rule, texts.formulas[taken]
        assert formula, "only a case with a formula gives a value"
        found["formula"] = formula.formula
        if isinstance(formula.node, tree.Root):
            found["numbers"] = formula.at_root(values, outcome)
        else:
            found["numbers"] = formula.numbers(values, outcome[0] if rule.role == "verify" else outcome)
        if len(rule.cases) > 1:
            found["case"] = {"formula": "otherwise", "numbers": "", "description": texts.descriptions[taken]}
        for position, condition in enumerate(texts.conditions):
            if condition is None:
                continue
            numbers = condition.numbers(values, position == taken)
            if position != taken:
                line = rule.cases[position].place.line
                found["other_cases"].append({"formula": condition.formula, "numbers": numbers, "line": line})
            elif found["case"]:
                found["case"].update(formula=condition.formula, numbers=numbers)

    def _add_stopped_working(self, found: Json, step: "Step", case: Case) -> None:
        """Some of its names have no value, which no template allows for."""
        if step.working:
            found |= step.working.to_dict()
        if len(step.rule.cases) > 1:
            condition = step.condition.to_dict() if step.condition else {"formula": "otherwise", "numbers": ""}
            found["case"] = condition | {"description": case.description(self.lang)}
        found["other_cases"] = [working.to_dict() | {"line": other.place.line} for other, working in step.rejected]


_writers: WeakKeyDictionary[Program, dict[tuple[str, ...], StepWriter]] = WeakKeyDictionary()


def writer_for(program: Program, units: Units, lang: str) -> StepWriter:
    writers = _writers.setdefault(program, {})
    key = (lang, *(unit.text for unit in units.values()))
    if key not in writers:
        if len(writers) >= _KEPT:
            writers.clear()
        writers[key] = StepWriter(units, lang)
    return writers[key]
