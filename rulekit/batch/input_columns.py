"""The columns of a table in our own layout, matched to the quantities of each pack."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from rulekit.batch.headers import Header, Title
from rulekit.batch.layouts import folded
from rulekit.batch.table_units import force_unit
from rulekit.errors import InputError, quoted
from rulekit.packs.model import Pack
from rulekit.packs.names import find_input
from rulekit.texts import Text, _


class InputColumn(NamedTuple):
    """A column that gives a quantity, in one pack or in several."""

    position: int
    title: str
    unit: str
    names: Mapping[str, str]  # by the id of each pack that has the quantity, its name there
    is_unsigned: bool = False


def input_columns(
    header: Header, packs: Sequence[Pack], ignored: Sequence[str], strict: bool, also: Sequence[str] = ()
) -> list[InputColumn]:
    """The columns that have no role in the layout. With `strict`, one that no pack knows is refused."""
    own_names = {name for pack in packs for name, rule in pack.rules.items() if rule.is_quantity} | set(also)
    taken = {folded(header.titles[position].name).lower() for position in header.roles.values()}
    found: list[InputColumn] = []
    for position in header.other_columns(ignored):
        title = header.titles[position]
        if not _spelt(title.name, own_names, packs):
            title = title.split()
        column = _column(position, title, packs, own_names)
        is_known = bool(column.names) or column.title in also
        if not is_known and folded(column.title).lower() in taken:
            raise _two_columns(column.title, header)
        for other in found:
            shared = column.names.items() & other.names.items()
            if shared:
                __, name = min(shared)
                raise _two_columns(name, header)
            if other.title == column.title:
                raise _two_columns(column.title, header)
        if strict and not is_known:
            raise InputError(_unknown(title, packs), header.place)
        found.append(column)
    return found


def name_in(pack: Pack, typed: str, value: str | None = None) -> str | None:
    """The pack's own name for a quantity, if it has the quantity."""
    try:
        return find_input(pack, typed, value)
    except InputError:
        return None


def _column(position: int, title: Title, packs: Sequence[Pack], own_names: set[str]) -> InputColumn:
    # A pack's own name is for that pack alone, so that a table of mixed codes may have a column for each.
    if name := _spelt(title.name, own_names, packs):
        having = [pack.id for pack in packs if name in pack.rules and pack.rules[name].is_quantity]
        return InputColumn(position, name, title.unit, dict.fromkeys(having, name))
    names = {}
    for pack in packs:
        if name := name_in(pack, title.name, _example(title, "1")):
            names[pack.id] = name
    # A name such as Nc,Ed says which way the force acts, so a minus under it could mean either.
    is_unsigned = any(pack.id in names and not name_in(pack, title.name, _example(title, "-1")) for pack in packs)
    return InputColumn(position, title.name, title.unit, names, is_unsigned)


def _example(title: Title, number: str) -> str:
    """A value such as the column holds. Its unit tells apart the quantities that share a spelling."""
    return f"{number} {title.unit}".strip()


def _spelt(name: str, known: set[str], packs: Sequence[Pack]) -> str | None:
    """A name as its pack spells it, in whatever case it was typed."""
    if name in known:
        return name
    alike = [other for other in known if other.lower() == name.lower().replace(" ", "_")]
    if len(alike) != 1:
        return None
    if len(name) == 1 and not all(_must_be_typed(pack, alike[0]) for pack in packs if alike[0] in pack.rules):
        return None  # H is a storey's height, and must not replace the depth h
    return alike[0]


def _must_be_typed(pack: Pack, name: str) -> bool:
    rule = pack.rules[name]
    is_in_catalogue = any(name in other.gives for other in pack.rules.values())
    return rule.action or (rule.role == "input" and not rule.cases and not is_in_catalogue)


def _two_columns(name: str, header: Header) -> InputError:
    return InputError(_("There are two columns for {name}. Keep one.", name=name), header.place)


def _unknown(title: Title, packs: Sequence[Pack]) -> Text:
    name = quoted(title.name)
    message = _("Unknown column {name}.", name=name)
    for pack in packs:
        try:
            find_input(pack, title.name, _example(title, "1"))
        except InputError as error:
            if error.kind == "ambiguous":  # the name is known, so leaving the column out is no remedy
                return error.text
            message = message.then(error.text)
    if force_unit(title.unit):
        return message.then(ignoring_a_force(title.name))
    return message.then(_("To leave it out, give --ignore-column {name}.", name=name))


def ignoring_a_force(title: str) -> Text:
    """The remedy for a column that looks like a force, but that nothing checks."""
    return _("If it is not a force on the member, leave it out with --ignore-column {title}.", title=quoted(title))
