"""A member's inputs, read against a pack: names, units, choices, lists and catalogue rows."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from rulekit.compiler.program import Program
from rulekit.engine.overrides import asking_for, outdated_by
from rulekit.engine.rows import ReadRow, read_row
from rulekit.engine.values import ListRecord, Stop, out_of_range
from rulekit.errors import InputError, Place, nearest, quoted
from rulekit.packs.catalogue import Row
from rulekit.packs.model import Pack, Rule
from rulekit.packs.names import find_name
from rulekit.reading.files import plain
from rulekit.reading.marks import find_marks, may_hold_thousands, may_show_decimal_commas, settled, thousands_note
from rulekit.reading.nodes import place_of
from rulekit.reading.quantities import parse_quantity, parse_truth
from rulekit.reading.units import LENGTH
from rulekit.syntax import tree
from rulekit.syntax.arithmetic import MAX_RECORDS
from rulekit.syntax.interpreter import interpret
from rulekit.texts import Text, _

_PLAIN_NUMBER = (int, float)  # testing for these first is much quicker than testing for a Mapping


@dataclass(slots=True)
class Inputs:
    """Everything but `raw` is keyed by the number of its rule. Values are in base units."""

    given: dict[int, Any] = field(default_factory=dict)  # by the user or by a catalogue
    typed: dict[int, Place | None] = field(default_factory=dict)  # by the user, and where
    rows: dict[int, Row] = field(default_factory=dict)
    replaced: set[int] = field(default_factory=set)  # typed in place of a value of a row
    stops: dict[int, Stop] = field(default_factory=dict)  # cells of a row that are not covered, or are outdated
    doubtful: list[tuple[Rule, object]] = field(default_factory=list)  # as typed, if any may hold thousands
    raw: Mapping[str, object] = field(default_factory=dict)  # as typed, but each means the same without the others

    @property
    def notes(self) -> list[Text]:
        """To print beside the verdict."""
        return [note for rule, raw in self.doubtful for note in _thousands_notes(rule, raw)]


def read_inputs(program: Program, raw: Mapping[str, object]) -> Inputs:
    if not isinstance(raw, dict | Mapping):
        raise InputError(_("The inputs are `name: value` pairs."), place_of(raw))
    has_doubts = may_hold_thousands(raw.values())
    if has_doubts and may_show_decimal_commas(raw.values()):
        marks = find_marks(raw)
        raw = {name: settled(name, value, marks) for name, value in raw.items()}
    inputs, rows = Inputs(raw=raw), []
    typed: list[tuple[int, object]] = []  # they are taken last, since they stand over the values of rows
    rules, has_other_names = program.rules, False
    for name, value in raw.items():
        number = program.index.get(name)
        if number is None or not rules[number].is_quantity:
            number, has_other_names = number_of(program, name, value), True
        if not rules[number].catalogue:
            typed.append((number, value))
        elif not isinstance(value, str) and isinstance(value, Mapping):
            typed = _written_cells(program, number, value, inputs) + typed
        else:
            rows.append(_take_row(program, number, value, inputs))
    if has_other_names:
        refuse_repeats((name, number_of(program, name, value)) for name, value in raw.items())
    for number, value in typed:
        _take(program, number, value, inputs)
        if has_doubts:
            rule = rules[number]
            inputs.doubtful.append((rule, value))
            if rule.unit.dimension == LENGTH or rule.kind == "list":
                _thousands_notes(rule, value)  # which refuses a length such as 4.000 mm
    for row in rows:
        if not row.sensitive_to.isdisjoint(inputs.typed):
            _drop_outdated_cells(program, row, inputs)
    return inputs


def number_of(program: Program, name: str, value: object = None) -> int:
    """The rule of a quantity, under any of its names. `value` is what was typed for it, which guides a hint."""
    number = program.index.get(name)
    if number is not None and program.rules[number].is_quantity:
        return number
    return program.index[find_name(program.pack, name, value)]


def refuse_repeats(names: Iterable[tuple[str, int]]) -> None:
    """Each name comes with the number of its rule."""
    first_name: dict[int, str] = {}
    for name, number in names:
        if number in first_name:
            raise InputError(
                _("{first} and {name} are the same quantity. Keep one.", first=first_name[number], name=name),
                place_of(name),
            )
        first_name[number] = name


def _take(program: Program, number: int, raw: object, inputs: Inputs) -> None:
    rule, place = program.rules[number], place_of(raw)
    value = read_value(rule, raw)
    if rule.role == "define" and must_be_positive(program.pack, rule) and value <= 0:
        positive = tree.Compare((tree.Name(rule.name), tree.ZERO), (">",))
        raise InputError(out_of_range(rule.name, positive).then(_given_as(raw)), place)
    if number in inputs.given:
        inputs.replaced.add(number)
        inputs.stops.pop(number, None)
    inputs.given[number], inputs.typed[number] = value, place


def _thousands_notes(rule: Rule, raw: object) -> list[Text]:
    """Of a value that has been read, and so has the right form."""
    if rule.kind == "number" and isinstance(raw, str):
        note = thousands_note(rule.name, raw, rule.unit)
        return [note] if note else []
    notes = []
    if isinstance(raw, list | tuple):
        for record in raw:
            for part in rule.fields:
                notes += _thousands_notes(part, record.get(part.name))
    return list(dict.fromkeys(notes))


def must_be_positive(pack: Pack, rule: Rule) -> bool:
    """Whether the pack's `override_range` holds for a value that is given for this rule."""
    unbounded = rule.role == "define" and rule.range is None and rule.kind in ("number", "integer")
    return unbounded and pack.override_range == "positive"


def _given_as(raw: object) -> Text:
    return _("It is given as {value}.", value=quoted(raw))


def read_value(rule: Rule, raw: object) -> Any:
    """One value of any kind but a catalogue's row."""
    try:
        if rule.kind == "number" and isinstance(raw, str):
            return parse_quantity(raw, rule.name, rule.unit)
        if rule.kind == "list":
            return _records(rule, raw)
        text = _as_text(rule, raw)
        if rule.kind == "boolean":
            return parse_truth(text, rule.name)
        if rule.kind == "choice":
            return _choice(rule, text)
        value = parse_quantity(text, rule.name, rule.unit)
        if rule.kind == "integer" and not value.is_integer():
            raise InputError(_("{name} is a whole number.", name=rule.name).then(_given_as(raw)))
        return value
    except InputError as error:
        raise InputError(error.text, error.place or place_of(raw)) from None


def _as_text(rule: Rule, raw: object) -> str:
    if isinstance(raw, str):
        return raw
    if not isinstance(raw, _PLAIN_NUMBER) and (isinstance(raw, Mapping | list | tuple) or raw is None):
        raise InputError(_("{name} takes a single value.", name=rule.name), place_of(raw))
    try:
        return str(raw)
    except ValueError:  # an integer of thousands of digits
        raise InputError(_("{name} is too large to be real.", name=rule.name)) from None


def _choice(rule: Rule, text: str) -> str:
    word = plain(text).strip()
    alike = [choice for choice in rule.choices if choice == word]
    alike = alike or [choice for choice in rule.choices if choice.lower() == word.lower().replace(" ", "_")]
    if len(alike) != 1:
        listed = ", ".join(rule.choices)
        raise InputError(
            _("{name} cannot be {text}. Choose one of: {names}.", name=rule.name, text=quoted(text), names=listed)
        )
    return alike[0]


def _records(rule: Rule, raw: object) -> tuple[ListRecord, ...]:
    fields = {part.name: part for part in rule.fields}
    listed = ", ".join(fields)
    if not isinstance(raw, list | tuple) or len(raw) > MAX_RECORDS or not all(isinstance(i, Mapping) for i in raw):
        raise InputError(
            _(
                "{name} is a list of up to {limit} records, each with the fields {names}.",
                name=rule.name,
                limit=MAX_RECORDS,
                names=listed,
            )
        )
    defaults = {part.name: interpret(case.value) for part in rule.fields for case in part.cases if case.value}
    records = []
    for number, item in enumerate(raw, start=1):
        _known_fields(rule, item, fields)
        record = ListRecord(
            defaults | {str(name): read_value(fields[name], cell) for name, cell in item.items()}, rule, number
        )
        if (bad := record.outside_range()) and bad.range:
            cause = out_of_range(f"{rule.name}[{number}].{bad.name}", bad.range)
            raise InputError(cause.then(_given_as(item.get(bad.name, ""))), place_of(item))
        records.append(record)
    return tuple(records)


def _known_fields(rule: Rule, item: Mapping[str, object], known: Mapping[str, object]) -> None:
    for name in item:
        if name not in known:
            cause = _("Unknown name {name} in {rule}.", name=quoted(name), rule=rule.name)
            raise InputError(cause.then(nearest(str(name), known)), place_of(name))


def _written_cells(
    program: Program, number: int, cells: Mapping[str, object], inputs: Inputs
) -> list[tuple[int, object]]:
    """The member writes the row itself. A cell goes by its column, or by any name of its quantity."""
    rule = program.rules[number]
    quantities = {column: name for name, column in rule.gives.items()} | {name: name for name in rule.gives}
    for name in cells.keys() - quantities.keys():
        with suppress(InputError):
            if (quantity := find_name(program.pack, name, cells[name])) in rule.gives:
                quantities[name] = quantity
    _known_fields(rule, cells, quantities)
    refuse_repeats((name, program.index[quantities[name]]) for name in cells)
    inputs.typed[number] = place_of(cells)
    inputs.given[number] = "{" + ", ".join(f"{name}: {cell}" for name, cell in cells.items()) + "}"
    return [(program.index[quantities[name]], cell) for name, cell in cells.items()]


def row_named(program: Program, number: int, raw: object) -> ReadRow:
    try:
        return read_row(program, number, _as_text(program.rules[number], raw), read_value)
    except InputError as error:
        raise InputError(error.text, place_of(raw)) from None


def _take_row(program: Program, number: int, raw: object, inputs: Inputs) -> ReadRow:
    read = row_named(program, number, raw)
    inputs.typed[number], inputs.rows[number], inputs.given[number] = place_of(raw), read.row, read.row.name
    inputs.given.update(read.values)
    for other in read.uncovered:
        part = program.rules[other]
        what = f"{part.name} = {read.values[other]} ({read.row.name})"
        message = _("{pack} does not cover {what}.", pack=program.pack.id, what=what)
        inputs.stops[other] = Stop("out_of_scope", part, message)
    return read


def _drop_outdated_cells(program: Program, read: ReadRow, inputs: Inputs) -> None:
    influences = read.influences(program)
    if not influences:
        return
    outdated = outdated_by(influences, {program.rules[number].name: inputs.given[number] for number in inputs.typed})
    for name in outdated.derived:
        del inputs.given[program.index[name]]
    for name in outdated.asked:
        inputs.stops[program.index[name]] = asking_for(program.pack.rules[name], read.row)
