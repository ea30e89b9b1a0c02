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
from rulekit.store.records import Record
from rulekit.store.snapshot import snapshot
from rulekit.store.tables import StepRow
from rulekit.syntax import tree
from rulekit.syntax.printer import digits

# The parts of a fingerprint that say what a quantity is or how other rules treat it, and not how a step was computed.
# Where one of them matters to a run, it shows as a change of a scope rule or of a catalogue's cell.
_NOT_IN_A_STEP = (
    "role", "kind", "unit", "choices", "catalogue", "gives", "checks", "action", "resistance", "alternatives", "guards",
)  # fmt: skip


@dataclass(frozen=True)
class Change:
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
    return {key: text for name, parts in whole.items() if name not in _NOT_IN_A_STEP for key, text in parts.items()}


def _changed(old: Rule, new: Rule, step: StepRow) -> Change | None:
    """Of the cases, only the one that was taken counts. A value that was given used none."""
    taken = [] if step.branch is None else [old.cases[step.branch]]
    applied = step.status != "not_applicable"
    if not taken and step.status != "evaluated" and step.origin not in ("given", "catalogue", "override"):
        before, after = _parts(old, old.cases, applied), _parts(new, new.cases, applied)  # it took none
    else:
        before = _parts(old, taken)
        after = _parts(new, _counterparts(taken[0], old, new) if taken else [])
    if before.keys() == after.keys():
        return None
    gone, come = ([text for key, text in a.items() if key not in b] for a, b in ((before, after), (after, before)))
    return Change("changed", new.role, _name(new), new.clause.number, "; ".join(gone), "; ".join(come))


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


def _whole(kind: str, rule: Rule) -> Change:
    before, after = (_text(rule), "") if kind == "removed" else ("", _text(rule))
    return Change(kind, rule.role, _name(rule), rule.clause.number, before, after)


def _acted(step: StepRow) -> bool:
    """Whether it is a verification that applied, or a scope rule that did not hold."""
    is_a_test = key_has_role(step.rule, "verify") or key_has_role(step.rule, "scope")
    return is_a_test and step.status not in ("evaluated", "not_applicable")


@dataclass(frozen=True)
class Comparison:
    """A stored program and today's. What is found for one run's step serves every run with a step like it."""

    old: Program
    new: Program
    found: dict[tuple[object, ...], Change | None] = field(default_factory=dict)

    def changes(self, record: Record, result: Result | None) -> list[Change]:
        """`result` is today's, if today's pack accepts the inputs."""
        found = []
        for step in record.steps:
            like = (step.rule, step.status, step.origin, step.branch)
            if like not in self.found:
                self.found[like] = self._used(step)
            found.append(self.found[like])
        changes = list(filter(None, found))
        if result:
            added = self._added(snapshot(result).steps)
            told = {(change.role, change.name, part) for change in changes for part in change.after.split("; ")}
            changes += [change for change in added if (change.role, change.name, change.after) not in told]
            changes += self._catalogue(record, result)
        return list(dict.fromkeys(changes))

    def _used(self, step: StepRow) -> Change | None:
        old, new = self.old.pack.rules[step.rule], self.new.pack.rules.get(step.rule)
        if old.role == "scope":
            return self._scope(old, step)
        if new:
            return _changed(old, new, step)
        return None if step.status == "not_applicable" else _whole("removed", old)

    def _scope(self, old: Rule, step: StepRow) -> Change | None:
        """Editing a scope rule that has no id renames it, so its successors are looked for in its clause."""
        silent = step.status == "not_applicable" or (old.is_generated and not _acted(step))
        if silent or _is_kept(old, self.new):
            return None
        unnamed = (r for r in self.new.rules if r.role == "scope" and not r.has_id and not r.is_generated)
        fresh = (rule for rule in unnamed if rule.clause.number == old.clause.number and not _is_kept(rule, self.old))
        successors = [self.new.pack.rules[old.key]] if old.key in self.new.pack.rules else list(fresh)
        if not successors:
            return _whole("removed", old)
        return Change("changed", old.role, _name(old), old.clause.number, _text(old), "; ".join(map(_text, successors)))

    def _added(self, steps: list[StepRow]) -> Iterator[Change]:
        """New verifications that apply, and new scope rules that do not hold."""
        for step in filter(_acted, steps):
            rule = self.new.pack.rules[step.rule]
            known = _is_kept(rule, self.old) if rule.role == "scope" else rule.key in self.old.pack.rules
            if not known:
                yield _whole("added", rule)

    def _catalogue(self, record: Record, result: Result) -> Iterator[Change]:
        """The cells that the run read, or asked `given` about, before or now."""
        inputs, rules = read_inputs(self.old, record.inputs), self.old.pack.rules
        before, after = _supplied(self.old, inputs), _supplied(self.new, result.inputs)
        differing = [name for name in before | after if not same(before.get(name), after.get(name))]
        if not differing:
            return
        used = {step.rule for step in record.steps}
        computed = (rules[step.rule] for step in record.steps if step.origin in ("computed", "default"))
        asked = {node for rule in computed for part, _ in rule.formulas() for node in tree.walk(part)}
        for name in differing:
            if name in used or tree.Given(tree.Name(name)) in asked:
                program, given = (self.new, result.inputs) if name in after else (self.old, inputs)
                rule, row = program.pack.rules[name], given.rows[program.index[program.suppliers[name]]]
                old, new = _cell(rule, before.get(name)), _cell(rule, after.get(name))
                yield Change("catalogue", rule.role, name, rule.clause.number, old, new, row.name)


def _is_kept(rule: Rule, other: Program) -> bool:
    """Whether the other program has this scope rule, under any name."""
    mine = requirement_parts(rule.scope).keys()
    return any(theirs.role == "scope" and requirement_parts(theirs.scope).keys() == mine for theirs in other.rules)


def _supplied(program: Program, inputs: Inputs) -> dict[str, object]:
    return {program.rules[number].name: value for number, value in inputs.given.items() if number not in inputs.typed}


def _cell(rule: Rule, value: object) -> str:
    if isinstance(value, float):
        return f"{digits(rule.unit.express(value), 12)} {rule.unit.text}".strip()
    return "" if value is None else str(value)
