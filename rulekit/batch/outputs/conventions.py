"""What a summary says of the layout that was recognised, and of how its signs and axes were read."""

from collections.abc import Iterator

from rulekit.batch.force_tables import ColumnReading, ForceTable
from rulekit.batch.layouts import FORCES, OWN
from rulekit.batch.plan import Plan
from rulekit.texts import Text, WrittenText, _


def conventions(plan: Plan) -> Iterator[Text]:
    """One sentence for each. All the tables share a layout, so the first speaks for them."""
    first = plan.sources[0]
    layout = first.layout
    labels = ", ".join(source.header.label for source in plan.sources)
    yield _("Layout {layout}, in {labels}.", layout=layout.title, labels=labels)
    if layout.positive == "tension":
        yield _("A positive axial force is tension, so its sign is reversed.")
    else:
        yield _("A positive axial force is compression.")
    notes = [layout.note]
    if layout.id != OWN:
        yield from _axes(first)
        yield from _inputs_of_columns(plan, first)
        yield from _repeated_columns(first)
        notes += [force_map.note for force_map in plan.maps]
    if layout.rows == "end_actions":
        yield _(
            "The rows are end actions: the first of each pair is the start, and the signs of the second are reversed."
        )
    yield from (note for note in dict.fromkeys(notes) if note.en)
    if first.has_stations:
        yield _(
            "In each combination, the largest forces at the stations are taken to act together, once with each "
            "extreme of the axial force. Beyond the first and last stations nothing is checked."
        )
    if plan.options.ignore_columns:
        yield _("Columns ignored on request: {ignored}.", ignored=", ".join(plan.options.ignore_columns))


def _axes(source: ForceTable) -> Iterator[Text]:
    header = source.header
    if source.is_turned:
        yield _("The file says that its sections are turned, so the major and minor axes are reversed.")
    if "moment_major" in header.roles:
        yield _("{name} is the major-axis moment.", name=header.titles[header.roles["moment_major"]].name)


def _inputs_of_columns(plan: Plan, source: ForceTable) -> Iterator[Text]:
    """Packs that read the columns alike share a sentence."""
    packs_by_equations: dict[str, list[str]] = {}
    for group, readings in zip(plan.members.groups, source.readings, strict=True):
        equations = ", ".join(_equation(source, reading) for reading in readings if reading.name)
        if equations:
            packs_by_equations.setdefault(equations, []).append(group.program.pack.id)
    for equations, pack_ids in packs_by_equations.items():
        yield WrittenText(f"{', '.join(pack_ids)}: {equations}.")


def _equation(source: ForceTable, reading: ColumnReading) -> str:
    sign = "-" if reading.sign < 0 else ""
    return f"{reading.name} = {sign}{reading.title} [{source.header.titles[reading.position].unit}]"


def _repeated_columns(source: ForceTable) -> Iterator[Text]:
    names = [title.name for title in source.header.titles]
    for role, position in source.header.roles.items():
        if role in FORCES and names.count(names[position]) > 1:
            yield _(
                "Of the columns called {title}, column {column} was read.", title=names[position], column=position + 1
            )
