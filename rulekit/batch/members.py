"""The table of members, read against their packs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import polars as pl

from rulekit.batch import columns
from rulekit.batch.arrays import Floats, Integers, Mask
from rulekit.batch.columns import Fault, positions_in
from rulekit.batch.findings import BAD, Findings, TableProblem
from rulekit.batch.headers import Header, candidates
from rulekit.batch.input_columns import InputColumn, input_columns
from rulekit.batch.layouts import Layout
from rulekit.batch.options import Options
from rulekit.batch.tables.marks import TableMarks
from rulekit.batch.tables.sheets import Cells, TableSheet
from rulekit.batch.tables.values import distinct, words
from rulekit.compiler.cache import load
from rulekit.compiler.program import Program
from rulekit.errors import InputError, Place, quoted
from rulekit.reading.nodes import Node
from rulekit.reading.units import Unit
from rulekit.texts import Text, _
from rulekit.vector.columns import Column

ABOUT = ("project", "made_by", "checked_by", "approved_by")


@dataclass(frozen=True)
class Group:
    """The members that one pack checks."""

    program: Program
    label: str
    positions: Integers  # among all members
    lines: Integers
    inputs: pl.DataFrame
    units: Mapping[str, Unit]

    def __len__(self) -> int:
        return len(self.positions)

    @cached_property
    def columns(self) -> dict[str, Column]:
        return columns.engine_columns(self.inputs)

    def place(self, member: int) -> Place:
        return Place(self.label, int(self.lines[member]))

    def typed(self, member: int) -> dict[str, Node]:
        row = self.inputs.row(member, named=True) if self.inputs.width else {}
        return columns.typed_inputs(self.program.pack, row, self.units, self.place(member))


@dataclass(frozen=True)
class Members:
    header: Header
    names: pl.Series  # each once
    codes: pl.Series
    lines: Integers
    about: pl.DataFrame
    groups: list[Group]
    group_of: Integers  # -1 for a member whose row is bad
    within: Integers  # its position in its group
    has_decimal_commas: bool


def read_member_table(sheets: Sequence[TableSheet], own: Layout, options: Options, findings: Findings) -> Members:
    sheet, header = _header(sheets, own)
    cells = _joined([block.read() for block in sheet.blocks(header.last_line, header.cells)], header)
    names, key = words(cells[header.roles["member"]]), header.cells[header.roles["member"]].strip()
    keep = header.data_rows(cells, (names == key).fill_null(True).to_numpy())
    cells, names = cells.where(keep), names.filter(pl.Series(keep)).fill_null("")
    if not len(names):
        raise _empty(header)
    codes = words(cells[header.roles["code"]]).fill_null("")
    programs, unknown = _programs(codes, options, Place(header.label, int(cells.lines[0])))
    used = list({program.pack.id: program for program in programs.values()}.values())
    named = input_columns(header, [program.pack for program in used], options.ignore_columns, not unknown, ABOUT)
    about = pl.DataFrame({column.title: words(cells[column.position]) for column in named if column.title in ABOUT})
    named = [column for column in named if column.title not in ABOUT]
    marks = header.marks(sheet, [column.position for column in named if _is_number(column, used)], options.decimal)
    cells = cells.needing([*header.roles.values(), *(column.position for column in named)])
    group_of = np.array([*map(used.index, programs.values()), -1])[positions_in(codes, pl.Series(list(programs)))]
    first = np.ones(len(names), bool) if names.n_unique() == len(names) else names.is_first_distinct().to_numpy()
    faults = [*columns.shape_faults(header, cells, own=True), *_naming_faults(names, first, cells.lines)]
    faults.append((group_of < 0, lambda row: unknown[codes[row]]))
    groups, within = [], np.zeros(len(names), np.intp)
    for number, program in enumerate(used):
        mine = group_of == number
        group = _group(program, header, named, marks, cells, mine, faults)
        mine &= ~columns.any_fault(faults)
        within[mine] = np.arange(mine.sum())
        inputs = group.inputs if mine.all() or not group.inputs.width else group.inputs.filter(pl.Series(mine))
        groups.append(replace(group, positions=np.flatnonzero(mine[first]), lines=cells.lines[mine], inputs=inputs))
    bad = columns.any_fault(faults)
    findings.bad_rows += int(bad.sum())
    findings.report_rows(
        bad,
        names,
        lambda row: TableProblem(
            names[row], BAD, Place(header.label, int(cells.lines[row])), columns.first_fault(faults, row)
        ),
    )
    group_of[bad], once = -1, slice(None) if first.all() else np.flatnonzero(first)
    about = about[once] if about.width else about
    has_commas = marks.comma == "decimal"
    return Members(
        header, names[once], codes[once], cells.lines[once], about, groups, group_of[once], within[once], has_commas
    )


def _is_number(column: InputColumn, programs: Sequence[Program]) -> bool:
    packs = (program.pack for program in programs if program.pack.id in column.names)
    return any(columns.is_number(pack.rules[column.names[pack.id]]) for pack in packs)


def _header(sheets: Sequence[TableSheet], own: Layout) -> tuple[TableSheet, Header]:
    headings = {role: replace(own.columns[role], optional=False) for role in ("member", "code")}
    found = [
        (sheet, header)
        for sheet in sheets
        if (header := next((each for each in candidates(sheet, headings) if not each.absent), None))
        and header.column(own.columns["combination"]) is None
    ]
    if not found:
        raise InputError(
            _(
                "No table of members was found. Its header needs `member`, `code` and the inputs, as in "
                "member,code,section,steel,L [m]."
            ),
            Place(sheets[0].label.removesuffix(f"[{sheets[0].name}]") if sheets else ""),
        )
    if found[1:]:
        raise InputError(
            _("There are members on {table} too. Put them all on one sheet.", table=found[0][0].label),
            found[1][1].place,
        )
    return found[0]


def _empty(header: Header) -> InputError:
    return InputError(_("The table holds no member."), header.place)


def _joined(parts: list[Cells], header: Header) -> Cells:
    if not parts:
        raise _empty(header)
    if len(parts) == 1:  # as a workbook always is
        return parts[0]
    malformed = {line: text for part in parts for line, text in part.malformed.items()}
    return Cells(pl.concat([part.frame for part in parts]), np.concatenate([part.lines for part in parts]), malformed)


def _programs(codes: pl.Series, options: Options, first: Place) -> tuple[dict[str, Program], dict[str, Text]]:
    """The pack of each code that has one, and the complaint about each that has not."""
    programs, unknown = dict[str, Program](), dict[str, Text]()
    for code in distinct(codes):
        for spelling in dict.fromkeys([code, code.lower()]):
            try:
                programs[code] = load(spelling, options.packs)
                unknown.pop(code, None)
                break
            except InputError as error:
                if error.place:  # about a folder of packs, not about this code
                    raise
                unknown[code] = error.text if code else _("The code is blank.")
    if not programs:
        raise InputError(unknown[codes[0]], first)
    same = {program.pack.id: program for program in programs.values()}
    return {code: same[program.pack.id] for code, program in programs.items()}, unknown


def _naming_faults(names: pl.Series, first: Mask, lines: Integers) -> list[Fault]:
    repeated, where = ~first if first.all() else names.is_duplicated().to_numpy(), dict[str, list[str]]()
    for name, line in zip(names.filter(repeated), lines[repeated], strict=True):
        where.setdefault(name, []).append(str(line))

    def twice(row: int) -> Text:
        listed = ", ".join(where[names[row]][:5])
        return _("Duplicate member {name}, on lines {names}. Keep one.", name=quoted(names[row]), names=listed)

    blank = _("The member has no name.")
    return [
        ((names == "").to_numpy(), columns.always(blank)),
        (repeated, twice),
    ]


def _group(
    program: Program,
    header: Header,
    named: Sequence[InputColumn],
    marks: TableMarks,
    cells: Cells,
    mine: Mask,
    faults: list[Fault],
) -> Group:
    """All rows as this pack reads them. Faults count in its own members' rows."""
    inputs: dict[str, Floats | pl.Series] = {}
    units, found = {}, list[Fault]()
    for position, title, unit, names, is_unsigned in named:
        name = names.get(program.pack.id, title)
        if program.pack.id not in names:
            foreign = _("{name} is no input of {pack}. Leave it blank.", name=name, pack=program.pack.id)
            found.append((words(cells[position]).is_not_null().to_numpy(), columns.always(foreign)))
        elif columns.is_number(rule := program.pack.rules[name]):
            reader = columns.number_reader(header, name, unit, rule.unit, marks, is_unsigned)
            inputs[name] = columns.read_numbers(reader, cells.numbers(position), False, found)
            units[name] = reader.unit or rule.unit
        else:
            inputs[name] = words(cells[position])
    faults += [(mask & mine, say) for mask, say in found]
    return Group(program, header.label, np.arange(len(mine)), cells.lines, pl.DataFrame(inputs), units)
