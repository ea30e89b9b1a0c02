"""What `check`, `eval` and `why` say of a result."""

from collections.abc import Sequence

from rulekit.engine.result import Result
from rulekit.engine.steps import Step, Verification
from rulekit.presentation.building import joined, paragraphs, section, text_table
from rulekit.presentation.document import Block, Line, Section
from rulekit.status import Status
from rulekit.syntax import tree
from rulekit.texts import _
from rulekit.trail import step_blocks, wording
from rulekit.trail.describing import Describer
from rulekit.trail.descriptions import CheckDescription
from rulekit.trail.statements import statement
from rulekit.trail.verdict_blocks import basis_blocks, reasons_section, summary_blocks, verdict_blocks


def check_document(result: Result, lang: str, with_trail: bool = False) -> list[Block]:
    """What `check` prints."""
    blocks = summary_blocks(Describer(result.program, lang).check(result))
    if with_trail:
        blocks += trail_blocks(result.trail, lang)
    return blocks


def values_document(result: Result, lang: str, with_trail: bool = False) -> list[Block]:
    """What `eval` prints."""
    describer = Describer(result.program, lang)
    check = describer.check(result)
    blocks = [*_asked_values(result, check, describer), *basis_blocks(check, after_reasons=True)]
    if with_trail:
        blocks += trail_blocks(result.trail, lang)
    return blocks


def why_document(result: Result, lang: str) -> list[Block]:
    """What `why` prints: the result, the decisions behind it, and their steps."""
    describer = Describer(result.program, lang)
    check = describer.check(result, assumptions=[])  # those that matter are steps of the chain
    head = verdict_blocks(check) if result.is_check else _asked_values(result, check, describer)
    chain = result.chain()
    return [*head, _decisions(chain, describer), *basis_blocks(check, after_reasons=True), *trail_blocks(chain, lang)]


def trail_blocks(steps: Sequence[Step], lang: str) -> list[Block]:
    """The calculation of these steps, clause by clause."""
    if not steps:
        return []
    describer = Describer(steps[0].values.program, lang)
    # The last step is what was asked about, however trivial.
    notable = [step for step in steps if not step.is_trivial or step is steps[-1]]
    shown = filter(has_something_to_show, notable)
    return step_blocks.calculation_blocks(map(describer.worked, shown), lang)


def has_something_to_show(step: Step) -> bool:
    """Not so a rule that only waited for another, nor the rule that looks for forces which nothing checks."""
    if step.rule.is_force_check:
        return False
    return step.stop is None or step.stop.rule is step.rule or step.is_datum or isinstance(step, Verification)


def _asked_values(result: Result, check: CheckDescription, describer: Describer) -> list[Block]:
    rows: list[list[str | Line]] = []
    for step in map(describer.step, result.asked):
        value: Line = (f"{step.name} = ", "?" if step.status else step.value)
        if step.role == "verify":
            value = (f"u_{step.name} = ", wording.ratio(step.utilisation, step.status == Status.FAIL))
        rows.append([("  ", *value), step.reference, step.description])
    return [*paragraphs([f"{check.name} ({check.code})".strip()]), text_table(rows), reasons_section(check)]


def _decisions(chain: list[Step], describer: Describer) -> Section:
    """The forks of a chain, from its end backwards: which quantity governed, which equation, which class."""
    rows: list[list[str | Line]] = []
    for step in reversed(chain):
        if not step.rule.is_quantity or step.origin != "computed" or step.stop:
            continue
        said = joined("; ", _deciding_reasons(step, describer))
        if said:
            described = describer.step(step)
            rows.append([(described.symbol, " = ", described.value), described.reference, said])
    return section(_("What decided it")(describer.lang), text_table(rows))


def _deciding_reasons(step: Step, describer: Describer) -> list[Line]:
    reasons = []
    for call, winner in step.contests:
        if all(isinstance(argument, tree.Name) for argument in call.arguments):
            reasons.append(step_blocks.governs(describer.contest(call, winner), describer.lang))
    condition = step.case.when if step.case else None
    if condition is None or not tree.names(condition):
        return reasons
    chose_an_equation = bool(step.equation) and not step.rule.equation and isinstance(condition, tree.Compare)
    if chose_an_equation or step.rule.kind in ("choice", "integer"):
        reasons.append(step_blocks.because(statement(condition, None, describer.notation), describer.lang))
    return reasons
