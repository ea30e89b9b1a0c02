"""What becomes of a catalogue's row when the member overrides a value of it.

A cell whose formula reads the overridden value is out of date. It is dropped, so that the formula is used, if that
formula gives the cell back for the row as it stands. Otherwise the formula does not describe this row, and the member
must give the cell itself. So must it give the `companions` of a value that it lowers, which no formula ties to it.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from rulekit.engine.values import Stop
from rulekit.packs.catalogue import Row
from rulekit.packs.model import Case, Pack, Rule
from rulekit.syntax import tree
from rulekit.syntax.interpreter import Context, interpret
from rulekit.texts import _

ROUNDING = 0.005  # tables have three digits, so a value this near to the table's is the table's
FAR_BELOW = 0.97  # of the table's value: a lower one is no longer that of another printing of the table
# A formula stands in for a cell when it gives between these fractions of it. Too high would flatter the member.
LOWEST_FIT, HIGHEST_FIT = 0.85, 1.03


@dataclass(frozen=True)
class Outdated:
    """Cells of a row, by the names of their quantities."""

    derived: frozenset[str] = frozenset()  # their formulas take over
    asked: frozenset[str] = frozenset()  # the member must give them


@dataclass(frozen=True)
class Influence:
    """What follows from overriding one quantity of one row."""

    usual: object  # its value for the row as it stands
    if_changed: Outdated
    if_lowered: Outdated

    def is_changed_by(self, value: object) -> bool:
        if isinstance(value, float) and isinstance(self.usual, float):
            return abs(value - self.usual) > ROUNDING * abs(self.usual)
        return value != self.usual

    def is_lowered_by(self, value: object) -> bool:
        """Words have no order, so any other word counts."""
        if isinstance(value, float) and isinstance(self.usual, float):
            return value < FAR_BELOW * self.usual
        return value != self.usual


def outdated_by(influences: Mapping[str, Influence], typed: Mapping[str, object]) -> Outdated:
    """`vector.columns` does the same for many members at once."""
    changed, lowered = [], []
    for name in influences.keys() & typed.keys():
        if influences[name].is_changed_by(typed[name]):
            changed.append(influences[name].if_changed)
        if influences[name].is_lowered_by(typed[name]):
            lowered.append(influences[name].if_lowered)
    by_change, by_lowering = _joined(changed), _joined(lowered)
    # A companion that follows from new dimensions need not be asked for.
    asked = by_change.asked | (by_lowering.asked - by_change.derived)
    derived = (by_change.derived | by_lowering.derived) - asked
    return Outdated(derived.difference(typed), asked.difference(typed))


def _joined(parts: list[Outdated]) -> Outdated:
    return Outdated(
        frozenset(name for part in parts for name in part.derived),
        frozenset(name for part in parts for name in part.asked),
    )


def asking_for(rule: Rule, row: Row) -> Stop:
    message = _(
        "A value of {row} is overridden, so its tabulated {name} does not hold, and no formula can replace it. Give "
        "{name} too.",
        row=row.name,
        name=rule.name,
    )
    return Stop("incomplete", rule, message, missing=rule.name)


def may_influence(pack: Pack, supplier: Rule) -> frozenset[str]:
    """The quantities that some row of this input may depend on. It spares looking at a row for all the others."""
    found = set(supplier.gives)
    waiting = [name for name in found if pack.rules[name].role == "define"]
    while waiting:
        more = _named_in_formulas(pack.rules[waiting.pop()]) - found
        found |= more
        waiting += more
    return frozenset(found)


def _named_in_formulas(rule: Rule) -> set[str]:
    return {node.name for formula, __ in rule.formulas() for node in tree.walk(formula) if isinstance(node, tree.Name)}


def influences_in(pack: Pack, supplier: Rule, cells: Mapping[str, object]) -> dict[str, Influence]:
    """For each quantity that matters to a row, what follows from overriding it. `cells` are the row's values."""
    catalogue, row = pack.catalogues[supplier.catalogue], _RowFormulas(pack, cells)
    quantity_of = {column: name for name, column in supplier.gives.items()}
    reads: dict[str, set[str]] = {}
    fitting = set()
    for name, tabulated in cells.items():
        if pack.rules[name].role == "define" and supplier.gives[name] not in catalogue.independent:
            computed, reads[name] = row.by_formula(name)
            if _fits(computed, tabulated):
                fitting.add(name)
    companions = {
        quantity_of[column]: {quantity_of.get(other, "") for other in others} & cells.keys()
        for column, others in catalogue.companions.items()
        if column in quantity_of
    }

    def readers_of(names: Iterable[str], except_for: set[str]) -> set[str]:
        found, waiting = set[str](), list(names)
        while waiting:
            read = waiting.pop()
            more = {cell for cell in reads if read in reads[cell]} - found - except_for
            found |= more
            waiting += more
        return found

    influences = {}
    for name in set(companions).union(*reads.values()):
        # A formula that ties a companion to it does so through the dimensions, which have not changed.
        others = companions.get(name, set())
        readers, readers_of_others = readers_of([name], others), readers_of(others, others)
        usual = row.value_or_none(name)
        if readers or (others and usual is not None):
            if_changed = Outdated(frozenset(readers & fitting), frozenset(readers - fitting))
            if_lowered = Outdated(
                frozenset(readers_of_others & fitting), frozenset(others | (readers_of_others - fitting))
            )
            influences[name] = Influence(usual, if_changed, if_lowered if usual is not None else Outdated())
    return influences


def _fits(computed: object, tabulated: object) -> bool:
    if isinstance(computed, float) and isinstance(tabulated, float) and tabulated:
        return LOWEST_FIT <= computed / tabulated <= HIGHEST_FIT
    return computed == tabulated


class _RowFormulas:
    """A pack's formulas, worked out for a row alone. Ranges and scope are left to the check itself."""

    def __init__(self, pack: Pack, cells: Mapping[str, object]) -> None:
        self.pack, self.cells = pack, cells
        self.worked: dict[str, tuple[object, set[str]]] = {}

    def value_or_none(self, name: str) -> object:
        return self.cells[name] if name in self.cells else self.by_formula(name)[0]

    def by_formula(self, name: str) -> tuple[object, set[str]]:
        """The value, or None if the row does not settle it; and all that was read for it, as far as the next cells."""
        if name not in self.worked:
            self.worked[name] = self._work(self.pack.rules[name])
        return self.worked[name]

    def _work(self, rule: Rule) -> tuple[object, set[str]]:
        reads: set[str] = set()

        def value_of(name: str) -> object:
            reads.add(name)
            if name in self.cells:
                return self.cells[name]
            value, behind = self.by_formula(name)
            reads.update(behind)
            if value is None:
                raise LookupError(name)
            return value

        def is_given(name: str) -> bool:
            reads.add(name)
            return name in self.cells

        context = Context(value_of, is_given)
        try:
            case = _live_case(rule, context)
            if case and case.value:
                return interpret(case.value, context), reads
        except (LookupError, ArithmeticError, ValueError):
            # The formula stopped early, so what it would have read next is not known. Assume all that it mentions.
            reads.update(_named_in_formulas(rule) - {rule.name})
        return None, reads


def _live_case(rule: Rule, context: Context) -> Case | None:
    for case in rule.cases:
        if case.when and interpret(case.when, context):
            return case
    return next((case for case in rule.cases if not case.when), None)
