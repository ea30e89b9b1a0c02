"""A stored run as the descriptions that a live result gives. Nothing is computed, so formulas have no numbers."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NotRequired, TypedDict, cast

from rulekit.engine.problems import sentence
from rulekit.errors import RulekitError
from rulekit.packs.model import TAG_MARK, is_quantity_key, key_of
from rulekit.presentation.document import Formula, Notation, QuantitySymbol, Statement
from rulekit.status import Status
from rulekit.store import run_json
from rulekit.store.hashing import in_language
from rulekit.store.loading import LoadedRun
from rulekit.syntax import tree
from rulekit.syntax.parser import parse
from rulekit.syntax.tree import Expr
from rulekit.texts import WrittenText
from rulekit.trail import wording
from rulekit.trail.descriptions import (
    CaseDescription,
    CheckDescription,
    ProblemDescription,
    ShownValue,
    StepDescription,
    WorkedStep,
)
from rulekit.trail.shown_values import Records, SingleValue, records_table, shown_list, shown_single
from rulekit.trail.statements import cause_of_stop

# The parts of `run_json.whole_run` that are read here.


class RuleJson(TypedDict):
    equation: str
    formula: str
    case: dict[str, str] | None


class QuantityJson(RuleJson):
    name: str
    value: SingleValue | Records
    unit: str
    field_units: NotRequired[dict[str, str]]
    origin: str
    reason: str


class VerificationJson(RuleJson):
    id: str
    status: str
    utilisation: float | None
    limit: bool


class RunJson(TypedDict):
    title: str
    problems: list[dict[str, str]]
    may_need: list[str]
    overrides: list[str]
    unused: list[str]
    notes: list[str]
    not_checked: list[str]
    verifications: list[VerificationJson]
    steps: list[QuantityJson]
    catalogue_rows: list[dict[str, str]]


class RunDescriber:
    """Describes one stored run in one language."""

    def __init__(self, loaded: LoadedRun, lang: str) -> None:
        self.loaded = loaded
        self.lang = lang
        self.run = cast(RunJson, run_json.whole_run(loaded, lang))
        self.rules = loaded.rules.by_key()
        quantities = {key: rule for key, rule in self.rules.items() if is_quantity_key(key)}
        symbols = {key: QuantitySymbol(rule["symbol"], rule["kind"]) for key, rule in quantities.items()}
        self.notation = Notation(lang, symbols)

    def check(self) -> CheckDescription:
        """The verdict, and all that it rests on."""
        row = self.loaded.run
        run = self.run
        quantities = {step["name"]: self._quantity(step) for step in run["steps"]}
        verifications = [self._verification(step) for step in self._applied_verifications()]
        return CheckDescription(
            lang=self.lang,
            name=row.member,
            code=row.code,
            title=run["title"],
            status=row.status,
            utilisation=row.utilisation,
            governing=self._governing(),
            problems=list(map(self._problem, run["problems"])),
            may_need=run["may_need"],
            verifications=verifications,
            overrides=[quantities.get(name) or self._unused_override(name) for name in run["overrides"]],
            assumptions=[step for step in quantities.values() if step.origin == "default"],
            unused=run["unused"],
            notes=list(map(_sentence, run["notes"])),
            not_checked=run["not_checked"],
        )

    def worked_steps(self) -> list[WorkedStep]:
        """The data, the other quantities in the order in which they were computed, and the verifications."""
        quantities = sorted(map(self._worked_quantity, self.run["steps"]), key=lambda worked: not worked.is_datum)
        verifications = [self._worked(self._verification(step), step) for step in self._applied_verifications()]
        return quantities + verifications

    def _governing(self) -> StepDescription | None:
        """A verification, or a scope rule that fails the member. The run keeps its id, and not its key."""
        row = self.loaded.run
        for step in self.loaded.steps:
            has_the_verdict = step.status == row.status and step.number == row.utilisation
            if has_the_verdict and not is_quantity_key(step.rule) and self._rule(step.rule).name == row.governing:
                return self._rule(step.rule, row.equation or "")
        return None

    def _applied_verifications(self) -> list[VerificationJson]:
        return [step for step in self.run["verifications"] if step["status"] != Status.NOT_APPLICABLE]

    def _rule(self, key: str, equation: str = "") -> StepDescription:
        rule = self.rules[key]
        return StepDescription(
            notation=self.notation,
            key=key,
            name=rule["name"].partition(TAG_MARK)[0],
            symbol=Formula(tree.Name(rule["name"]), self.notation),
            role=rule["role"],
            description=in_language(rule["description"], self.lang),
            document=rule["document"],
            clause=rule["clause"],
            equation=equation,
            pack=rule["pack"],
        )

    def _quantity(self, step: QuantityJson) -> StepDescription:
        value = step["value"]
        shown: ShownValue
        if isinstance(value, bool | int | float | str):
            shown = shown_single(value, step["unit"], self.notation)
        else:
            shown = shown_list(value, step["field_units"], self.notation)
        rule = self._rule(step["name"], step["equation"])
        return replace(rule, value=shown, origin=step["origin"], reason=step["reason"])

    def _unused_override(self, name: str) -> StepDescription:
        """It has no step, so it is shown as it was typed."""
        return replace(self._rule(name), value=str(self.loaded.inputs.get(name, "?")), origin="override")

    def _verification(self, step: VerificationJson) -> StepDescription:
        rule = self._rule(key_of("verify", step["id"]), step["equation"])
        return replace(rule, status=step["status"], utilisation=step["utilisation"], is_limit=step["limit"])

    def _problem(self, problem: Mapping[str, str]) -> ProblemDescription:
        cause = None
        if "formula" in problem:
            cause = cause_of_stop(_parsed(problem["formula"]), _parsed(problem["numbers"]), self.notation)
        return ProblemDescription(problem["status"], _sentence(problem["message"]), self._where(problem), cause)

    def _where(self, problem: Mapping[str, str]) -> str:
        """A problem keeps only its clause's number. The step that stopped there tells the document."""
        clause = problem.get("clause", "")
        for step in self.loaded.steps:
            if step.status == problem["status"] and self.rules[step.rule]["clause"] == clause:
                return wording.citation(self.rules[step.rule]["document"], clause, "", self.lang)
        return wording.label(clause, self.lang)

    def _worked(self, described: StepDescription, step: RuleJson) -> WorkedStep:
        case = None
        if step["case"]:
            condition = step["case"]["formula"]
            case = CaseDescription(None if condition == "otherwise" else self._statement(condition))
        formula = self._statement(step["formula"]) if step["formula"] else None
        return WorkedStep(described, case=case, formula=formula)

    def _worked_quantity(self, step: QuantityJson) -> WorkedStep:
        worked = self._worked(self._quantity(step), step)
        value = step["value"]
        if not isinstance(value, bool | int | float | str):
            worked = replace(worked, records=records_table(value, step["field_units"], self.notation))
        # A root is stored as its equation, and no other number has a comparison for its formula.
        is_comparison = worked.formula is not None and isinstance(worked.formula.formula.expression, tree.Compare)
        is_solved = is_comparison and self.notation.symbols[step["name"]].is_number
        return replace(worked, is_datum=step["origin"] in ("given", "catalogue", "override"), is_solved=is_solved)

    def _statement(self, text: str) -> Statement:
        return Statement(Formula(_parsed(text), self.notation))


def _sentence(text: str) -> str:
    return sentence(WrittenText(text)).en


def _parsed(text: str) -> Expr:
    """What does not read back as an expression, such as a list of records, is shown word for word."""
    try:
        return parse(text)
    except RulekitError:
        return tree.Word(text)
