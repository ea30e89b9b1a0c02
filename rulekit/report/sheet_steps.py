"""Which steps go on a sheet, and where each of them is."""

import re
from dataclasses import dataclass

from rulekit.engine.result import Result
from rulekit.engine.steps import Step, Verification
from rulekit.status import Status
from rulekit.syntax import tree
from rulekit.trail.documents import has_something_to_show


@dataclass(frozen=True)
class SheetSteps:
    """Keys are those of the rules."""

    shown: dict[str, Step]  # all that has a place on the sheet
    entries: list[Step]  # those that are worked in the calculation; the others have only a row in a table
    calculated: frozenset[str]  # the trail, or the chain in a short form
    governing: frozenset[str]  # the chain
    anchors: dict[str, str]

    @property
    def row_anchors(self) -> dict[str, str]:
        """A row holds a step's anchor unless the step also has an entry."""
        worked = {step.rule.key for step in self.entries}
        return {key: anchor for key, anchor in self.anchors.items() if key not in worked}


def choose_steps(result: Result, sheet_anchor: str, short: bool) -> SheetSteps:
    """The whole trail, or for a short sheet the governing chain, with the inputs and the assumptions."""
    chain = result.chain()
    candidates = [step for step in (chain if short else result.trail) if _is_shown(step)]
    # A trivial condition is kept only if a printed formula names it.
    named = {key for step in candidates if not step.is_trivial for key in step.uses}
    named.update(step.name for step in result.asked)
    steps = [step for step in candidates if not step.is_trivial or step.name in named or _has_entry(step)]
    given = [result.step(result.program.rules[rule_number].name) for rule_number in result.inputs.typed]
    shown = {step.rule.key: step for step in (*given, *steps, *result.assumptions)}
    return SheetSteps(
        shown=shown,
        entries=list(filter(_has_entry, steps)),
        calculated=frozenset(step.rule.key for step in steps),
        governing=frozenset(step.rule.key for step in chain),
        anchors={key: re.sub(r"\W", "-", f"{sheet_anchor}-{key}") for key in shown},
    )


def _is_shown(step: Step) -> bool:
    """A missing input gets no step, since the verdict lists it."""
    if step.stop and not step.stop.message.en and not step.is_datum and not isinstance(step, Verification):
        return False
    return has_something_to_show(step)


def _has_entry(step: Step) -> bool:
    """Data, plain assumptions and conditions that do not arise need only their row in a table."""
    if isinstance(step, Verification):
        return step.status != Status.NOT_APPLICABLE
    if step.stop or step.requirements or (step.rule.kind == "list" and step.value):
        return True
    if step.rule.role == "scope" or step.is_datum or step.is_trivial:
        return False
    if step.origin == "default":
        return bool(step.uses and step.working and tree.names(step.working.formula))
    return True
