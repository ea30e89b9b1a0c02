"""One typed value, read as its rule's kind: a number with a unit, a truth, a choice or a list of records."""

from collections.abc import Collection, Iterable, Mapping

from rulekit.engine.values import ListRecord, out_of_range
from rulekit.errors import InputError, nearest, quoted
from rulekit.packs.model import Rule
from rulekit.reading.files import plain
from rulekit.reading.nodes import place_of
from rulekit.reading.quantities import parse_quantity, parse_truth
from rulekit.syntax.arithmetic import MAX_RECORDS
from rulekit.syntax.interpreter import Value, interpret
from rulekit.texts import Text, _

_PLAIN_NUMBER = (int, float)  # testing for these first is much quicker than testing for a Mapping


def read_value(rule: Rule, raw: object) -> Value:
    """One value of any kind but a catalogue's row. A number comes back in base units."""
    try:
        if rule.kind == "number" and isinstance(raw, str):
            return parse_quantity(raw, rule.name, rule.unit)
        if rule.kind == "list":
            return _records(rule, raw)
        text = as_text(rule, raw)
        if rule.kind == "boolean":
            return parse_truth(text, rule.name)
        if rule.kind == "choice":
            return _choice(rule, text)
        value = parse_quantity(text, rule.name, rule.unit)
        if rule.kind == "integer" and not value.is_integer():
            raise InputError(_("{name} is a whole number.", name=rule.name).then(given_as(raw)))
        return value
    except InputError as error:
        raise InputError(error.text, error.place or place_of(raw)) from None


def as_text(rule: Rule, raw: object) -> str:
    """A single value as a member file would have it. Python and JSON may give a number or a truth instead."""
    if isinstance(raw, str):
        return raw
    if not isinstance(raw, _PLAIN_NUMBER) and (isinstance(raw, Mapping | list | tuple) or raw is None):
        raise InputError(_("{name} takes a single value.", name=rule.name), place_of(raw))
    try:
        return str(raw)
    except ValueError:  # an integer of thousands of digits
        raise InputError(_("{name} is too large to be real.", name=rule.name)) from None


def given_as(raw: object) -> Text:
    """The sentence that ends a complaint about a value."""
    return _("It is given as {value}.", value=quoted(raw))


def refuse_unknown_fields(rule: Rule, names: Iterable[str], known: Collection[str]) -> None:
    """For the keys of a list's record, or of a row that the member writes itself."""
    for name in names:
        if name not in known:
            cause = _("Unknown name {name} in {rule}.", name=quoted(name), rule=rule.name)
            raise InputError(cause.then(nearest(str(name), known)), place_of(name))


def _choice(rule: Rule, text: str) -> str:
    word = plain(text).strip()
    if word in rule.choices:
        return str(word)
    loosely = word.lower().replace(" ", "_")
    alike = [choice for choice in rule.choices if choice.lower() == loosely]
    if len(alike) != 1:
        listed = ", ".join(rule.choices)
        raise InputError(
            _("{name} cannot be {text}. Choose one of: {names}.", name=rule.name, text=quoted(text), names=listed)
        )
    return alike[0]


def _records(rule: Rule, raw: object) -> tuple[ListRecord, ...]:
    fields = {part.name: part for part in rule.fields}
    if not isinstance(raw, list | tuple) or len(raw) > MAX_RECORDS:
        raise _not_a_list(rule)
    if not all(isinstance(item, Mapping) for item in raw):
        raise _not_a_list(rule)
    defaults = {name: interpret(formula) for name, formula in rule.field_defaults().items()}
    records = []
    for position, item in enumerate(raw, start=1):
        refuse_unknown_fields(rule, item, fields)
        cells = {str(name): read_value(fields[name], cell) for name, cell in item.items()}
        record = ListRecord(defaults | cells, rule, position)
        bad_field = record.outside_range()
        if bad_field and bad_field.range:
            cause = out_of_range(f"{rule.name}[{position}].{bad_field.name}", bad_field.range)
            raise InputError(cause.then(given_as(item.get(bad_field.name, ""))), place_of(item))
        records.append(record)
    return tuple(records)


def _not_a_list(rule: Rule) -> InputError:
    return InputError(
        _(
            "{name} is a list of up to {limit} records, each with the fields {names}.",
            name=rule.name,
            limit=MAX_RECORDS,
            names=", ".join(part.name for part in rule.fields),
        )
    )
