"""What has changed in the rules and catalogue values that one calculation used.

Only meaning counts: see `rulekit.packs.fingerprint`.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from rulekit.compiler.program import Program
from rulekit.engine.inputs import Inputs, read_inputs
from rulekit.engine.result import Result
from rulekit.explore.substitution import same
from rulekit.packs.fingerprint import Parts, case_parts, fingerprint, meaning, requirement_parts
from rulekit.packs.model import Case, Rule, key_has_role
from rulekit.status import Status
from rulekit.store.loading import LoadedRun
from rulekit.store.result_rows import rows_of
from rulekit.store.tables import StepRow
from rulekit.syntax import tree
from rulekit.syntax.printer import digits

# The parts of a fingerprint that say what a quantity is or how other rules treat it, and not how a step was computed.
# Where one of them matters to a run, it shows as a change of a scope rule or of a catalogue's cell.
_NOT_IN_A_STEP = (
    "role", "kind", "unit", "choices", "catalogue", "gives", "checks", "action", "resistance", "alternatives", "guards",
)  # fmt: skip


@dataclass(frozen=True)
class ChangeSinceRun:
    """One rule or catalogue cell that a run used, as it was and as it is today."""

    kind: str  # changed, added, removed, or catalogue
    role: str
    name: str
    clause: str
    before: str = ""
    after: str = ""
    row: str = ""  # of a catalogue


def _parts(rule: Rule, cases: Iterable[Case], applied: bool = True) -> Parts:
    """The parts of a rule that a step used, with `cases` for its formula."""
    whole = fingerprint(rule) | {"cases": case_parts(cases, rule)}
    if not applied:
        return whole["applies"]
    if rule.role != "verify":
        del whole["limit"]
    used: Parts = {}
    for name, parts in whole.items():
        if name not in _NOT_IN_A_STEP:
            used |= parts
    return used


def _changed(old: Rule, new: Rule, step: StepRow) -> ChangeSinceRun | None:
    """Of the cases, only the one that was taken counts. A value that was given used none."""
    if step.branch is not None:
        taken = old.cases[step.branch]
        before = _parts(old, [taken])
        after = _parts(new, _counterparts(taken, old, new))
    elif step.status == Status.EVALUATED or step.origin in ("given", "catalogue", "override"):
        before = _parts(old, [])
        after = _parts(new, [])
    else:  # it stopped before it took a case, or did not apply
        applied = step.status != Status.NOT_APPLICABLE
        before = _parts(old, old.cases, applied)
        after = _parts(new, new.cases, applied)
    if before.keys() == after.keys():
        return None
    gone = [text for key, text in before.items() if key not in after]
    come = [text for key, text in after.items() if key not in before]
    return ChangeSinceRun("changed", new.role, _name(new), new.clause.number, "; ".join(gone), "; ".join(come))


def _counterparts(taken: Case, old: Rule, new: Rule) -> list[Case]:
    """The case with the same condition, or else all the cases that are new."""
    known = case_parts(old.cases, old).keys()
    alike = [case for case in new.cases if meaning(case.when) == meaning(taken.when)]
    return alike or [case for case in new.cases if known.isdisjoint(case_parts([case], new))]


def _name(rule: Rule) -> str:
    """A scope rule without an id is known by its clause."""
    return rule.name if rule.has_id else ""


def _text(rule: Rule) -> str:
    return "; ".join(_parts(rule, rule.cases).values())


def _added_rule(rule: Rule) -> ChangeSinceRun:
    return ChangeSinceRun("added", rule.role, _name(rule), rule.clause.number, after=_text(rule))


def _removed_rule(rule: Rule) -> ChangeSinceRun:
    return ChangeSinceRun("removed", rule.role, _name(rule), rule.clause.number, before=_text(rule))


def _acted(step: StepRow) -> bool:
    """Whether it is a verification that applied, or a scope rule that did not hold."""
    is_a_test = key_has_role(step.rule, "verify") or key_has_role(step.rule, "scope")
    return is_a_test and step.status not in (Status.EVALUATED, Status.NOT_APPLICABLE)


@dataclass(frozen=True)
class ChangeFinder:
    """A stored program and today's. What is found for one run's step serves every run with a step like it."""

    old: Program
    new: Program
    found: dict[tuple[object, ...], ChangeSinceRun | None] = field(default_factory=dict)

    def changes(self, loaded: LoadedRun, result: Result | None) -> list[ChangeSinceRun]:
        """`result` is today's, if today's pack accepts the inputs."""
        changes = []
        for step in loaded.steps:
            like = (step.rule, step.status, step.origin, step.branch)
            if like not in self.found:
                self.found[like] = self._used(step)
            change = self.found[like]
            if change:
                changes.append(change)
        if result:
            reported = set()  # an edited scope rule without an id would also look like a new one
            for change in changes:
                reported |= {(change.role, change.name, part) for part in change.after.split("; ")}
            for added in self._added(rows_of(result).steps):
                if (added.role, added.name, added.after) not in reported:
                    changes.append(added)
            changes += self._catalogue(loaded, result)
        return list(dict.fromkeys(changes))

    def _used(self, step: StepRow) -> ChangeSinceRun | None:
        old = self.old.pack.rules[step.rule]
        new = self.new.pack.rules.get(step.rule)
        if old.role == "scope":
            return self._scope(old, step)
        if new:
            return _changed(old, new, step)
        return None if step.status == Status.NOT_APPLICABLE else _removed_rule(old)

    def _scope(self, old: Rule, step: StepRow) -> ChangeSinceRun | None:
        played_no_part = step.status == Status.NOT_APPLICABLE or (old.is_generated and not _acted(step))
        if played_no_part or _is_kept(old, self.new):
            return None
        successors = self._successors(old)
        if not successors:
            return _removed_rule(old)
        after = "; ".join(map(_text, successors))
        return ChangeSinceRun("changed", old.role, _name(old), old.clause.number, _text(old), after)

    def _successors(self, old: Rule) -> list[Rule]:
        """Editing a scope rule that has no id renames it, so its successors are looked for in its clause."""
        if old.key in self.new.pack.rules:
            return [self.new.pack.rules[old.key]]
        successors = []
        for rule in self.new.rules:
            is_unnamed = rule.role == "scope" and not rule.has_id and not rule.is_generated
            if is_unnamed and rule.clause.number == old.clause.number and not _is_kept(rule, self.old):
                successors.append(rule)
        return successors

    def _added(self, steps: list[StepRow]) -> Iterator[ChangeSinceRun]:
        """New verifications that apply, and new scope rules that do not hold."""
        for step in filter(_acted, steps):
            rule = self.new.pack.rules[step.rule]
            known = _is_kept(rule, self.old) if rule.role == "scope" else rule.key in self.old.pack.rules
            if not known:
                yield _added_rule(rule)

    def _catalogue(self, loaded: LoadedRun, result: Result) -> Iterator[ChangeSinceRun]:
        """The cells that the run read, or asked `given` about, before or now."""
        old_inputs = read_inputs(self.old, loaded.inputs)
        before = _supplied(self.old, old_inputs)
        after = _supplied(self.new, result.inputs)
        differing = [name for name in before | after if not same(before.get(name), after.get(name))]
        if not differing:
            return
        read = {step.rule for step in loaded.steps}
        formula_parts = self._formula_parts(loaded.steps)
        for name in differing:
            if name not in read and tree.Given(tree.Name(name)) not in formula_parts:
                continue
            if name in after:
                rule = self.new.pack.rules[name]
                row = _row_name(self.new, result.inputs, name)
            else:
                rule = self.old.pack.rules[name]
                row = _row_name(self.old, old_inputs, name)
            old, new = _cell(rule, before.get(name)), _cell(rule, after.get(name))
            yield ChangeSinceRun("catalogue", rule.role, name, rule.clause.number, old, new, row)

    def _formula_parts(self, steps: list[StepRow]) -> set[tree.Expr]:
        """Every part of the stored formulas of the steps that were worked out."""
        parts: set[tree.Expr] = set()
        for step in steps:
            if step.origin in ("computed", "default"):
                for formula, _place in self.old.pack.rules[step.rule].formulas():
                    parts.update(tree.walk(formula))
        return parts


def _row_name(program: Program, inputs: Inputs, quantity: str) -> str:
    """The name of the catalogue's row that supplies a quantity."""
    supplier = program.index[program.suppliers[quantity]]
    return inputs.rows[supplier].name


def _is_kept(rule: Rule, other: Program) -> bool:
    """Whether the other program has this scope rule, under any name."""
    mine = requirement_parts(rule.scope).keys()
    return any(theirs.role == "scope" and requirement_parts(theirs.scope).keys() == mine for theirs in other.rules)


def _supplied(program: Program, inputs: Inputs) -> dict[str, object]:
    """The values that came from a catalogue's row, by name."""
    return {program.rules[number].name: value for number, value in inputs.given.items() if number not in inputs.typed}


def _cell(rule: Rule, value: object) -> str:
    if isinstance(value, float):
        return f"{digits(rule.unit.express(value), 12)} {rule.unit.text}".strip()
    return "" if value is None else str(value)
