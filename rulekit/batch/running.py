"""From two tables to a checked structure."""

from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from pathlib import Path
from tempfile import TemporaryDirectory

from rulekit.batch import jobs
from rulekit.batch.findings import Findings
from rulekit.batch.layouts import OWN, find_layouts
from rulekit.batch.mapping import read_force_map
from rulekit.batch.members import read_member_table
from rulekit.batch.options import Options
from rulekit.batch.plan import Plan
from rulekit.batch.recognition import recognise
from rulekit.batch.results import Batch
from rulekit.batch.reversals import with_reversals
from rulekit.batch.rows import filled_down, read_rows
from rulekit.batch.sources import ForceTable, prepare
from rulekit.batch.station_buffer import StationBuffer
from rulekit.batch.tables import open_table
from rulekit.batch.tables.sheets import Block, TableSheet
from rulekit.batch.workers import Job, run_jobs
from rulekit.errors import InputError
from rulekit.texts import _

Progress = Callable[[float], object]


def check_tables(
    members: object, forces: object, options: Options, lang: str = "en", progress: Progress | None = None
) -> Batch:
    """`progress` is called with the share of the work that is done."""
    of_members, layouts = Findings(), find_layouts(options.packs, options.layout)
    table = read_member_table(open_table(members, "members"), layouts[OWN], options, of_members)
    maps = [read_force_map(group.program.pack) for group in table.groups]
    sheets = open_table(forces, "forces")
    found = recognise(sheets, layouts, options, table.names)
    sources = [prepare(number, each, sheets, table, maps, options) for number, each in enumerate(found)]
    _refuse_unlike(sources)
    plan, tell = Plan(table, maps, sources, options), progress or (lambda __: None)
    force_sheets = [each.sheet for each in found]
    findings = _check_forces(plan, force_sheets, of_members, tell)
    if informed := with_reversals(plan, findings):
        plan, findings = informed, _check_forces(informed, force_sheets, of_members, tell)
    return Batch(plan, findings, lang)


def _check_forces(plan: Plan, sheets: Sequence[TableSheet], of_members: Findings, tell: Progress) -> Findings:
    findings, blocks = deepcopy(of_members), _blocks(plan.sources, sheets)
    if plan.sources[0].has_stations:
        work = _station_jobs(plan, blocks, findings, tell)
    else:
        work = (Job(jobs.check_block, (source.number, block), done) for source, block, done in blocks)
    for part, done in run_jobs(plan, work):
        findings.add(part)
        tell(done)
    for number, halves in findings.halves.items():
        findings.add(jobs.check_envelopes(plan, number, halves))
    return findings


def _refuse_unlike(sources: Sequence[ForceTable]) -> None:
    kinds = [
        (source.has_stations, [{each.name for each in own} - {""} for own in source.readings]) for source in sources
    ]
    for source, kind in zip(sources, kinds, strict=True):
        if kind != kinds[0]:
            first = sources[0].header.label
            raise InputError(
                _("The columns differ from those of {first}. Make them alike, or choose with --sheet.", first=first),
                source.header.place,
            )


def _blocks(sources: Sequence[ForceTable], sheets: Sequence[TableSheet]) -> Iterator[tuple[ForceTable, Block, float]]:
    for source, sheet in zip(sources, sheets, strict=True):
        for block in sheet.blocks(source.header.last_line, source.header.cells):
            yield source, block, (source.number + block.progress) / len(sources)


def _station_jobs(
    plan: Plan, blocks: Iterator[tuple[ForceTable, Block, float]], findings: Findings, tell: Progress
) -> Iterator[Job]:
    with TemporaryDirectory(prefix="rulekit-") as folder:
        buffers = [StationBuffer(Path(folder, str(number))) for number in range(len(plan.members.groups))]
        above: dict[int, dict[int, str]] = {}
        for source, block, done in blocks:
            cells, part = block.read(), Findings()
            if source.layout.rows != "stations":
                cells = filled_down(source, cells, above.setdefault(source.number, {}))
            for number, rows in read_rows(plan, source, cells, part):
                buffers[number].add(rows.select(sorted(rows.columns)))
            findings.add(part)
            tell(done / 2)
        total, count = findings.rows, 0
        for number, buffer in enumerate(buffers):
            for rows in buffer.parts():
                count += rows.height
                yield Job(jobs.check_stations, (number, rows), (1 + count / total) / 2)
