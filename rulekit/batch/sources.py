"""The tables of forces in a file: the layout of each, and how each pack reads its columns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from rulekit.batch import columns
from rulekit.batch.headers import Header, candidates, input_columns
from rulekit.batch.layouts import FORCES, MEASURED, OWN, Layout, Omission
from rulekit.batch.mapping import ForceMap
from rulekit.batch.members import Group, Members
from rulekit.batch.options import Options
from rulekit.batch.tables.sheets import Sheet
from rulekit.batch.tables.marks import Marks
from rulekit.batch.tables.values import NumberReader, words
from rulekit.errors import InputError, Place, Text, nearest, quoted
from rulekit.reading.quantities import parse_quantity
from rulekit.reading.units import ONE, Unit

NOISE = {FORCES["axial"].dimension: 1e-3, FORCES["torsion"].dimension: 1.0}  # a millionth of a kN, and of a kNm


class Reading(NamedTuple):
    """How one pack reads one column."""

    position: int
    name: str  # of its input; empty if the pack has none
    title: str
    reader: NumberReader | None  # None for words
    is_force: bool = False
    sign: int = 1
    negligible: float = 0.0


class Filter(NamedTuple):
    rule: Omission
    position: int | None  # None is the combination
    names: frozenset[str] | None = None  # the combinations that another sheet tells to leave out


@dataclass(frozen=True)
class Source:
    number: int
    layout: Layout
    header: Header
    readings: Sequence[Sequence[Reading]]  # for each group of members
    position: NumberReader | None
    filters: Sequence[Filter]

    @property
    def has_stations(self) -> bool:
        return self.position is not None or self.layout.rows != "stations"

    @property
    def naming_columns(self) -> list[int]:
        """The columns that say whose a row is, and whether it is checked."""
        named = [position for role, position in self.header.roles.items() if role not in MEASURED]
        return named + [each.position for each in self.filters if each.position is not None]

    @property
    def value_columns(self) -> list[int]:
        return [*self.header.roles.values(), *(each.position for readings in self.readings for each in readings)]

    def units(self, group: int) -> dict[str, Unit]:
        return {r.name: r.reader.unit for r in self.readings[group] if r.name and r.reader and r.reader.unit}


def recognise(
    sheets: Sequence[Sheet], layouts: Mapping[str, Layout], options: Options
) -> list[tuple[Sheet, Layout, Header]]:
    """Every sheet that holds forces. They must share a layout."""
    names = [sheet.name for sheet in sheets]
    file = Place(sheets[0].label.removesuffix(f"[{names[0]}]") if sheets else "")
    for name in options.sheets:
        if name not in names:
            cause = Text(f"There is no sheet {quoted(name)}.", f"No existe la hoja {quoted(name)}.")
            raise InputError(*cause.then(nearest(name, filter(None, names))), file)
    tried = list(layouts.values())[-1:] if options.layout else list(layouts.values())
    found, near = [], []
    for sheet in (sheet for sheet in sheets if not options.sheets or sheet.name in options.sheets):
        whole = []
        for layout in tried:
            headings = {role: heading for role, heading in layout.columns.items() if role != "code"}
            for header in candidates(sheet, headings):
                if not header.absent:
                    whole.append((sheet, layout, header))
                    break
                near.append((len(header.roles) - len(header.absent), layout, header))
        found += [each for each in whole if each[1].id != OWN] or whole
    if not found:
        raise _unrecognised(max(near, key=lambda each: each[0], default=None), tried, file)
    if len(ids := dict.fromkeys(layout.id for _, layout, _ in found)) > 1:
        raise InputError(
            f"The file fits more than one layout: {', '.join(ids)}. Choose with --layout or --sheet.",
            f"El archivo encaja en más de un formato: {', '.join(ids)}. Elija con --layout o --sheet.",
            file,
        )
    for fit, layout, header in near:
        if layout.id in ids and _is_damaged_twin(layout, header, [each for _, _, each in found]):
            mend = Text("To leave this sheet out, choose with --sheet.", "Para omitir esta hoja, elija con --sheet.")
            raise InputError(*_unrecognised((fit, layout, header), [layout], file).text.then(mend), header.place)
    return found


def _is_damaged_twin(layout: Layout, header: Header, whole: Sequence[Header]) -> bool:
    """Another sheet of the same forces that lacks a column or two. Passing over it would drop its rows in silence."""
    if any(header.label == other.label for other in whole) or len(header.absent) > 2:
        return False
    first = whole[0]
    names = {title.name for title in header.titles}
    measured = {title.name for title in first.titles if title.unit}
    places = {"member", "position", "node", *(["combination"] if layout.id != OWN else [])} & set(first.roles)
    return places <= set(header.roles) and len(measured & names) * 2 > len(measured) and "code" not in names


def _unrecognised(near: tuple[int, Layout, Header] | None, tried: list[Layout], file: Place) -> InputError:
    if near and (near[0] >= 0 or len(tried) == 1):
        title, listed = near[1].title, ", ".join(near[2].absent)
        return InputError(
            f"This looks like the layout of {title}, but these columns are missing: {listed}.",
            f"Parece el formato de {title}, pero faltan estas columnas: {listed}.",
            near[2].place,
        )
    listed = ", ".join(layout.title for layout in tried)
    return InputError(
        f"No table of forces was found in these layouts: {listed}. Ours needs `member`, `combination` and the forces, "
        "each with its unit in brackets. --layout takes a file that describes another.",
        f"No se ha encontrado una tabla de esfuerzos en estos formatos: {listed}. El nuestro necesita `member`, "
        "`combination` y los esfuerzos, cada uno con su unidad entre corchetes. --layout admite un archivo que "
        "describa otro.",
        file,
    )


def prepare(
    number: int,
    found: tuple[Sheet, Layout, Header],
    sheets: Sequence[Sheet],
    members: Members,
    maps: Sequence[ForceMap],
    options: Options,
) -> Source:
    sheet, layout, header = found
    layout = replace(layout, positive=options.positive or layout.positive)
    if not layout.positive and "axial" in header.roles:
        raise InputError(
            "The layout does not say what a positive axial force is. Give --positive tension or compression.",
            "El formato no dice qué es un axil positivo. Indique --positive tension o compression.",
            header.place,
        )
    if layout.id == OWN:
        packs, strict = [group.program.pack for group in members.groups], bool((members.group_of >= 0).all())
        named = input_columns(header, packs, options.ignore_columns, strict)
    else:
        if options.swap_axes:
            header = replace(header, roles={_swapped(role): position for role, position in header.roles.items()})
            layout = replace(layout, slope={_swapped(axis): sign for axis, sign in layout.slope.items()})
        named = {role: (at, header.titles[at].unit) for role, at in header.roles.items() if role in FORCES}
    _refuse_idle_options(layout, header, named, maps, options)
    station = [header.roles["position"]] if "position" in header.roles else []
    marks = header.marks(sheet, [position for position, _ in named.values()] + station, options.decimal)
    readings = [
        [_reading(name, at, layout, header, marks, group, force_map, options) for name, at in named.items()]
        for group, force_map in zip(members.groups, maps, strict=True)
    ]
    position = next((_reader(header, at, MEASURED["position"], marks, True) for at in station), None)
    source = Source(number, layout, header, readings, position, _filters(layout, header, sheets, options))
    for group, own in zip(members.groups, readings, strict=True):
        _refuse_clashes(source, group, own)
    return source


def _swapped(role: str) -> str:
    return role.replace("major", "minor") if "major" in role else role.replace("minor", "major")


def _reader(header: Header, position: int, like: Unit, marks: Marks, needs_unit: bool) -> NumberReader:
    name, unit = header.titles[position]
    if needs_unit and not unit:
        raise InputError(
            f"The column {name} has no unit. Put it in the header, as in {name} [{like.text}], or in a row under it.",
            f"La columna {name} no tiene unidad. Póngala en la cabecera, como en {name} [{like.text}], o en una fila "
            "debajo.",
            header.place,
        )
    return columns.number_reader(header, name, unit, like, marks)


def _reading(
    key: str,
    column: tuple[int, str],
    layout: Layout,
    header: Header,
    marks: Marks,
    group: Group,
    force_map: ForceMap,
    options: Options,
) -> Reading:
    """`key` is an input's name in our own layout, and one of FORCES in any other."""
    (position, unit), title = column, header.titles[column[0]].name
    if layout.id == OWN:
        rule = group.program.pack.rules.get(key)
        if rule is None or not rule.is_quantity:
            return Reading(position, "", key, NumberReader(key, ONE, ONE, marks))
        if not columns.is_number(rule):
            return Reading(position, key, key, None)
        name, role = key, next((role for role, name in force_map.forces.items() if name == key), "")
        reader, is_force = columns.number_reader(header, key, unit, rule.unit, marks), rule.action
    else:
        name, role = force_map.forces.get(key, ""), key
        reader, is_force = _reader(header, position, FORCES[key], marks, True), True
    size = next((options.neglect[each] for each in (name, role) if each in options.neglect), None)
    negligible = 0.0 if size is None else abs(parse_quantity(str(size), f"--neglect {name or role}", reader.like))
    sign = -1 if role == "axial" and layout.positive == "tension" else 1
    return Reading(position, name, title, reader, is_force, sign, negligible)


def _refuse_idle_options(
    layout: Layout, header: Header, named: Mapping[str, object], maps: Sequence[ForceMap], options: Options
) -> None:
    pairs = [(role, name) for each in maps for role, name in each.forces.items() if role in named or name in named]
    known = {*named, *(word for pair in pairs for word in pair)}
    for name in options.neglect:
        if name not in known:
            listed = ", ".join(sorted(known))
            raise InputError(
                f"--neglect: the table has no force {quoted(name)}. It has: {listed}.",
                f"--neglect: la tabla no tiene el esfuerzo {quoted(name)}. Tiene: {listed}.",
                header.place,
            )
    if layout.id == OWN and (options.swap_axes or layout.positive == "tension"):
        raise InputError(
            "In our own layout the headers name the axes, and compression is positive. --swap-axes and --positive are "
            "for exports.",
            "En nuestro formato las cabeceras indican los ejes y la compresión es positiva. --swap-axes y --positive "
            "son para las exportaciones.",
            header.place,
        )


def _refuse_clashes(source: Source, group: Group, readings: Sequence[Reading]) -> None:
    for reading in readings:
        name = reading.name
        if reading.is_force and name in group.inputs.columns and group.inputs[name].is_not_nan().any():
            raise InputError(
                f"{name} is given here and in {group.label}. Keep one.",
                f"{name} se indica aquí y en {group.label}. Deje solo uno.",
                source.header.place,
            )
        if source.has_stations and reading.reader is None:
            raise InputError(
                f"{name} cannot change along a member. Give it in {group.label}.",
                f"{name} no puede cambiar a lo largo de una pieza. Indíquelo en {group.label}.",
                source.header.place,
            )


def _filters(layout: Layout, header: Header, sheets: Sequence[Sheet], options: Options) -> list[Filter]:
    """The layout's rules that this file has the columns for. Naming the combinations stands in for most of them."""
    filters = []
    for rule in (rule for rule in layout.leave_out if rule.always or not options.combinations):
        if rule.column is None:
            filters.append(Filter(rule, None))
        elif rule.key is None:
            filters += [Filter(rule, at) for at in [header.column(rule.column)] if at is not None]
        for sheet in (sheet for sheet in sheets if rule.sheet and sheet.name.lower() == rule.sheet.lower()):
            assert rule.key and rule.column
            other = next(
                (h for h in candidates(sheet, {"member": rule.key, "kind": rule.column}) if not h.absent), None
            )
            for block in sheet.blocks(other.last_line, other.cells) if other else ():
                assert other
                pairs = zip(*(words(block.read()[other.roles[role]]) for role in ("member", "kind")), strict=True)
                filters.append(Filter(rule, None, frozenset(name for name, kind in pairs if kind and rule.holds(kind))))
    return filters
