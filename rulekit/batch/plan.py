"""All that is known before the rows of forces are read. A worker is sent this, and blocks of rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rulekit.batch.findings import SHEET
from rulekit.batch.layouts import FORCES, OWN
from rulekit.batch.mapping import ForceMap
from rulekit.batch.members import Members
from rulekit.batch.options import Options
from rulekit.batch.sources import ForceTable
from rulekit.errors import Place, Text
from rulekit.reading.units import Unit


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
        yield Text(f"Layout {layout.title}, in {labels}.", f"Formato {layout.title}, en {labels}.")
        yield _SIGNS.get(layout.positive, _SIGNS["compression"])
        if layout.id != OWN:
            yield from self._axes(first)
        if layout.rows == "end_actions":
            yield Text(
                "The rows are end actions: the first of each pair is the start, and the signs of the second "
                "are reversed.",
                "Las filas son acciones de extremo: la primera de cada par es el inicio, y a la segunda se le "
                "cambia el signo.",
            )
        notes = [layout.note, *(each.note for each in self.maps if layout.id != OWN)]
        yield from (note for note in dict.fromkeys(notes) if note.en)
        if first.has_stations:
            yield Text(
                "In each combination, the largest forces at the stations are taken to act together, once with each "
                "extreme of the axial force. Beyond the first and last stations nothing is checked.",
                "En cada combinación se suponen simultáneos los mayores esfuerzos de las secciones, una vez con cada "
                "extremo del axil. Más allá de la primera y la última sección no se comprueba nada.",
            )
        if ignored := ", ".join(self.options.ignore_columns):
            yield Text(f"Columns ignored on request: {ignored}.", f"Columnas omitidas a petición: {ignored}.")

    def _axes(self, source: ForceTable) -> Iterator[Text]:
        titles = {role: source.header.titles[at] for role, at in source.header.roles.items() if role in FORCES}
        if source.is_turned:
            yield Text(
                "The file says that its sections are turned, so the major and minor axes are reversed.",
                "El archivo indica que sus secciones están giradas, así que se intercambian los ejes fuerte y débil.",
            )
        if "moment_major" in titles:
            name = titles["moment_major"].name
            yield Text(f"{name} is the major-axis moment.", f"{name} es el momento del eje fuerte.")
        codes: dict[str, list[str]] = {}
        for group, readings in zip(self.members.groups, source.readings, strict=True):
            pairs = (
                f"{r.name} = {'-' * (r.sign < 0)}{r.title} [{source.header.titles[r.position].unit}]"
                for r in readings
                if r.name
            )
            codes.setdefault(", ".join(pairs), []).append(group.program.pack.id)
        yield from (Text(f"{', '.join(ids)}: {pairs}.") for pairs, ids in codes.items() if pairs)
        for title in (
            title for title in titles.values() if [t.name for t in source.header.titles].count(title.name) > 1
        ):
            column = next(at for role, at in source.header.roles.items() if titles.get(role) == title) + 1
            yield Text(
                f"Of the columns called {title.name}, column {column} was read.",
                f"De las columnas llamadas {title.name} se ha leído la columna {column}.",
            )


_SIGNS = {
    "tension": Text(
        "A positive axial force is tension, so its sign is reversed.",
        "El axil positivo es tracción, así que se le cambia el signo.",
    ),
    "compression": Text("A positive axial force is compression.", "El axil positivo es compresión."),
}
