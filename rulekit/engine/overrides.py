"""What becomes of a catalogue's row when the member overrides a value of it.

A cell whose formula reads the overridden value is out of date. It is dropped, so that the formula is used, if that
formula gives the cell back for the row as it stands. Otherwise the formula does not describe this row, and the member
must give the cell itself. So must it give the `companions` of a value that it lowers, which no formula ties to it.

An override far above the row's own value is refused, since the name was probably meant for something else.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from rulekit.engine.values import Stop
from rulekit.errors import InputError, quoted
from rulekit.packs.catalogue import Catalogue, Row
from rulekit.packs.model import Case, Pack, Rule
from rulekit.reading.nodes import place_of
from rulekit.status import Status
from rulekit.syntax import tree
from rulekit.syntax.interpreter import Context, interpret
from rulekit.texts import FullStopText, WrittenText, _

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
        """Whether the value differs from the row's own by more than a table's rounding."""
        if isinstance(value, float) and isinstance(self.usual, float):
            return abs(value - self.usual) > ROUNDING * abs(self.usual)
        return value != self.usual

    def is_lowered_by(self, value: object) -> bool:
        """Words have no order, so any other word counts."""
        if isinstance(value, float) and isinstance(self.usual, float):
            return value < FAR_BELOW * self.usual
        return value != self.usual


def outdated_by(influences: Mapping[str, Influence], typed: Mapping[str, object]) -> Outdated:
    """The cells that these typed values outdate. `vector.outdated_cells` does the same for many members at once."""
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
    derived: frozenset[str] = frozenset()
    asked: frozenset[str] = frozenset()
    for part in parts:
        derived |= part.derived
        asked |= part.asked
    return Outdated(derived, asked)


def asking_for(rule: Rule, row: Row) -> Stop:
    """What stands in the place of an outdated cell that no formula can replace."""
    message = _(
        "A value of {row} is overridden, so its tabulated {name} does not hold, and no formula can replace it. Give "
        "{name} too.",
        row=row.name,
        name=rule.name,
    )
    return Stop(Status.INCOMPLETE, rule, message, missing=rule.name)


def too_large(rule: Rule, raw: object, supplier: Rule, row: Row) -> InputError:
    """The question to ask about an override that is beyond the catalogue's `largest_override`."""
    message = _(
        "{name} is given as {value}, far above the {tabulated} of {row}. Did you mean another quantity? If the value "
        "is right, give {supplier} by its dimensions and not by a name.",
        name=rule.name,
        value=quoted(raw),
        tabulated=row.cells[supplier.gives[rule.name]],
        row=row.name,
        supplier=supplier.name,
    )
    if rule.description.en:
        message = message.then(WrittenText(f"{rule.name}:")).then(FullStopText(rule.description))
    return InputError(message, place_of(raw))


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
    names: set[str] = set()
    for formula, __ in rule.formulas():
        names.update(node.name for node in tree.walk(formula) if isinstance(node, tree.Name))
    return names


def influences_in(pack: Pack, supplier: Rule, cells: Mapping[str, object]) -> dict[str, Influence]:
    """For each quantity that matters to a row, what follows from overriding it. `cells` are the row's values."""
    catalogue = pack.catalogues[supplier.catalogue]
    row = _RowFormulas(pack, cells)
    reads: dict[str, set[str]] = {}  # what the formula of each cell reads
    fitting = set()  # the cells that their formulas give back
    for name, tabulated in cells.items():
        if pack.rules[name].role == "define" and supplier.gives[name] not in catalogue.independent:
            computed, reads[name] = row.by_formula(name)
            if _fits(computed, tabulated):
                fitting.add(name)
    companions_of = _companions(catalogue, supplier, cells)

    influences = {}
    for name in set(companions_of).union(*reads.values()):
        companions = companions_of.get(name, set())
        # A formula that ties a companion to it does so through the dimensions, which have not changed.
        readers = _readers_of([name], reads, except_for=companions)
        usual = row.value_or_none(name)
        if_changed = Outdated(derived=frozenset(readers & fitting), asked=frozenset(readers - fitting))
        if companions and usual is not None:
            followers = _readers_of(companions, reads, except_for=companions)
            asked = companions | (followers - fitting)
            if_lowered = Outdated(derived=frozenset(followers & fitting), asked=frozenset(asked))
            influences[name] = Influence(usual, if_changed, if_lowered)
        elif readers:
            influences[name] = Influence(usual, if_changed, if_lowered=Outdated())
    return influences


def _companions(catalogue: Catalogue, supplier: Rule, cells: Mapping[str, object]) -> dict[str, set[str]]:
    """The catalogue's `companions` that this row has, under the names that the pack gives to their columns."""
    quantity_of = {column: name for name, column in supplier.gives.items()}
    found = {}
    for column, others in catalogue.companions.items():
        if column in quantity_of:
            names = {quantity_of[other] for other in others if other in quantity_of}
            found[quantity_of[column]] = names & cells.keys()
    return found


def _readers_of(names: Iterable[str], reads: Mapping[str, set[str]], except_for: set[str]) -> set[str]:
    """The cells whose formulas read any of the names, directly or through other cells."""
    found: set[str] = set()
    waiting = list(names)
    while waiting:
        name = waiting.pop()
        more = {cell for cell in reads if name in reads[cell]} - found - except_for
        found |= more
        waiting += more
    return found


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
    for case in rule.cases:
        if not case.when:
            return case
    return None
