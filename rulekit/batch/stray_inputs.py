"""Inputs of the members that stand on another sheet of their workbook, where nothing would read them."""

from collections.abc import Sequence

from rulekit.batch.headers import Header, first_whole_header
from rulekit.batch.input_columns import name_in
from rulekit.batch.layouts import Layout
from rulekit.batch.table_units import force_unit
from rulekit.batch.tables.sheets import TableSheet
from rulekit.errors import InputError, quoted
from rulekit.packs.model import Pack
from rulekit.texts import _


def refuse_stray_inputs(
    sheets: Sequence[TableSheet], members: Header, own: Layout, packs: Sequence[Pack], ignored: Sequence[str]
) -> None:
    """Refuse a sheet that lists members with an input, such as a buckling length, that the table of members lacks."""
    for sheet in sheets:
        if sheet.label == members.label:
            continue
        header = first_whole_header(sheet, {"member": own.columns["member"]})
        if header is None or _holds_forces(header, own):
            continue
        for pack in packs:
            given = _inputs_in(members, pack, ignored=())
            for name, title in _inputs_in(header, pack, ignored).items():
                if name not in given:
                    message = _(
                        "{title} would not be read here. Move it to {table}, or give --ignore-column {title}.",
                        title=quoted(title),
                        table=members.label,
                    )
                    raise InputError(message, header.place)


def _holds_forces(header: Header, own: Layout) -> bool:
    has_combinations = header.column(own.columns["combination"]) is not None
    return has_combinations or any(force_unit(title.split().unit) for title in header.titles)


def _inputs_in(header: Header, pack: Pack, ignored: Sequence[str]) -> dict[str, str]:
    """The title of each column that names an input. What a catalogue or a formula gives may be a mere listing."""
    from_catalogues = {name for rule in pack.rules.values() for name in rule.gives}
    found = {}
    for position in header.other_columns(ignored):
        title = header.titles[position].split()
        name = name_in(pack, title.name, f"1 {title.unit}".strip())
        if name and pack.rules[name].role == "input" and name not in from_catalogues:
            found[name] = title.name
    return found
