"""A catalogue's row as the values of a pack's quantities, read once for each program."""

from collections.abc import Callable
from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

from rulekit.compiler.program import Program
from rulekit.engine.overrides import Influence, influences_in, may_influence
from rulekit.errors import InputError, PackError
from rulekit.packs.catalogue import Row
from rulekit.packs.model import Rule

_MOST_ROWS = 8192


@dataclass(slots=True)
class ReadRow:
    """Everything but `influences` is keyed by the number of a rule."""

    row: Row
    supplier: Rule
    values: dict[int, object]
    uncovered: list[int]  # words that the pack does not have among its choices
    sensitive_to: frozenset[int]  # overriding any other quantity leaves the row as it is
    _influences: dict[str, Influence] | None = None

    def influences(self, program: Program) -> dict[str, Influence]:
        if self._influences is None:
            cells = {program.rules[number].name: value for number, value in self.values.items()}
            self._influences = influences_in(program.pack, self.supplier, cells)
        return self._influences


@dataclass(slots=True)
class _Remembered:
    rows: dict[tuple[int, str], ReadRow] = field(default_factory=dict)
    sensitive_to: dict[int, frozenset[int]] = field(default_factory=dict)


# It does not keep a program alive, so that editing a pack in a long-lived process frees the old one.
_REMEMBERED: WeakKeyDictionary[Program, _Remembered] = WeakKeyDictionary()


def _remembered(program: Program) -> _Remembered:
    return _REMEMBERED.get(program) or _REMEMBERED.setdefault(program, _Remembered())


def sensitive_to(program: Program, number: int) -> frozenset[int]:
    """The quantities whose overriding may outdate a cell of a row of this input."""
    known = _remembered(program).sensitive_to
    if number not in known:
        known[number] = frozenset(program.index[name] for name in may_influence(program.pack, program.rules[number]))
    return known[number]


def read_row(program: Program, number: int, name: str, read_cell: Callable[[Rule, str], object]) -> ReadRow:
    rows = _remembered(program).rows
    found = rows.get((number, name))
    if found is None:
        if len(rows) >= _MOST_ROWS:
            rows.clear()
        found = rows[number, str(name)] = _read(program, number, name, read_cell)
    return found


def _read(program: Program, number: int, name: str, read_cell: Callable[[Rule, str], object]) -> ReadRow:
    supplier = program.rules[number]
    row = program.pack.catalogues[supplier.catalogue].find(name, supplier.name)
    values: dict[int, object] = {}
    uncovered = []
    for quantity, column in supplier.gives.items():
        if column not in row.cells:
            continue
        rule, cell = program.pack.rules[quantity], row.cells[column]
        try:
            values[program.index[quantity]] = cell if rule.kind == "choice" else read_cell(rule, cell)
        except InputError as error:
            raise PackError(error.text, row.place) from None
        if rule.kind == "choice" and cell not in rule.choices:
            uncovered.append(program.index[quantity])
    return ReadRow(row, supplier, values, uncovered, sensitive_to(program, number))
