"""All that is known before the rows of forces are read. A worker is sent this, and blocks of rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulekit.batch.findings import SHEET
from rulekit.batch.layouts import FORCES, OWN
from rulekit.batch.mapping import ForceMap
from rulekit.batch.members import Members
from rulekit.batch.options import Options
from rulekit.batch.sources import ForceTable
from rulekit.errors import Place
from rulekit.reading.units import Unit
from rulekit.texts import Text, WrittenText, _


@dataclass(frozen=True)
class Plan:
    members: Members
    maps: Sequence[ForceMap]  # for each group of members
    sources: Sequence[ForceTable]
    options: Options
    reversing: frozenset[int] = frozenset()  # the members whose pack has been told that their moment takes both signs

    def place(self, row: int) -> Place:
        sheet, line = divmod(int(row), SHEET)
        return Place(self.sources[sheet].header.label, line)

    def units(self, group: int, row: int) -> dict[str, Unit]:
        """Those of the row's own table. A moment diagram is in the unit of its moment."""
        units, force_map = self.sources[int(row) // SHEET].units(group), self.maps[group]
        for axis, diagram in force_map.diagrams.items():
            if unit := units.get(force_map.forces.get(f"moment_{axis}", "")):
                units = {name: unit for key, name in diagram.inputs.items() if key != "end_ratio"} | units
        return units

    def conventions(self) -> Iterator[Text]:
        """Which layout was recognised, and how it was read."""
        first = self.sources[0]
        layout, labels = first.layout, ", ".join(source.header.label for source in self.sources)
        yield _("Layout {layout}, in {labels}.", layout=layout.title, labels=labels)
        yield _SIGNS.get(layout.positive, _SIGNS["compression"])
        if layout.id != OWN:
            yield from self._axes(first)
        if layout.rows == "end_actions":
            yield _(
                "The rows are end actions: the first of each pair is the start, and the signs of the second are "
                "reversed."
            )
        notes = [layout.note, *(each.note for each in self.maps if layout.id != OWN)]
        yield from (note for note in dict.fromkeys(notes) if note.en)
        if first.has_stations:
            yield _(
                "In each combination, the largest forces at the stations are taken to act together, once with each "
                "extreme of the axial force. Beyond the first and last stations nothing is checked."
            )
        if ignored := ", ".join(self.options.ignore_columns):
            yield _("Columns ignored on request: {ignored}.", ignored=ignored)

    def _axes(self, source: ForceTable) -> Iterator[Text]:
        titles = {role: source.header.titles[at] for role, at in source.header.roles.items() if role in FORCES}
        if source.is_turned:
            yield _("The file says that its sections are turned, so the major and minor axes are reversed.")
        if "moment_major" in titles:
            name = titles["moment_major"].name
            yield _("{name} is the major-axis moment.", name=name)
        codes: dict[str, list[str]] = {}
        for group, readings in zip(self.members.groups, source.readings, strict=True):
            pairs = (
                f"{r.name} = {'-' * (r.sign < 0)}{r.title} [{source.header.titles[r.position].unit}]"
                for r in readings
                if r.name
            )
            codes.setdefault(", ".join(pairs), []).append(group.program.pack.id)
        yield from (WrittenText(f"{', '.join(ids)}: {pairs}.") for pairs, ids in codes.items() if pairs)
        for title in (
            title for title in titles.values() if [t.name for t in source.header.titles].count(title.name) > 1
        ):
            column = next(at for role, at in source.header.roles.items() if titles.get(role) == title) + 1
            yield _("Of the columns called {title}, column {column} was read.", title=title.name, column=column)


_SIGNS = {
    "tension": _("A positive axial force is tension, so its sign is reversed."),
    "compression": _("A positive axial force is compression."),
}
