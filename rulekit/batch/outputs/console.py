"""The summary of a batch, as lines of text."""

from collections.abc import Iterator, Sequence

from rulekit.batch.outputs import summary
from rulekit.batch.result_table import POSITION_M
from rulekit.batch.results import Batch
from rulekit.presentation.console import aligned, titled
from rulekit.status import Status
from rulekit.texts import _
from rulekit.trail import wording

SHOWN = 20
PROBLEMS_SHOWN = 100


def summary_lines(batch: Batch, members: bool = True) -> Iterator[str]:
    """The counts, the worst members, the governing clauses, and what the checks rest on."""
    lang = batch.lang
    yield summary.headline(batch)
    if members:
        yield from titled(_("Members, the worst first")(lang), _members(batch))
    governing = [
        [each.reference, each.verification, summary.members(each.members, lang), _up_to(each, lang)]
        for each in summary.clauses(batch)
    ]
    yield from titled(summary.GOVERNING(lang), aligned(governing))
    yield from titled(summary.READING(lang), summary.reading(batch))
    for heading, items in summary.assumptions_and_notes(batch).items():
        yield from titled(
            heading,
            aligned([[summary.members(count, lang), f"{what}: {why}".strip(": ")] for what, why, count in items]),
        )


def _up_to(clause: summary.GoverningClause, lang: str) -> str:
    ratio = wording.ratio(clause.highest, clause.failing > 0)
    return "" if clause.highest is None else _("up to {ratio}", ratio=ratio)(lang)


def _members(batch: Batch) -> list[str]:
    lang = batch.lang
    columns = ["member", "status", "utilisation", "clause", "combination", POSITION_M, "message"]
    shown = summary.worst_first(batch).head(SHOWN).select(columns)
    rows = [
        [
            name,
            summary.status(status, lang),
            wording.ratio(ratio, status == Status.FAIL),
            wording.label(clause or "", lang),
            combination or "",
            "" if position is None else f"{position:g}",
            message or "",
        ]
        for name, status, ratio, clause, combination, position, message in shown.iter_rows()
    ]
    titles = [summary.title(column, lang) for column in columns]
    used = [index for index in range(len(columns)) if any(row[index] for row in rows)]
    lines = aligned([[row[index] for index in used] for row in [titles, *rows]])
    more = batch.table.height - shown.height
    if more > 0:
        lines.append(_("... and {count} more. --out writes them all.", count=more)(lang))
    return lines


def problems(batch: Batch) -> list[str]:
    """A line for each of the first problems in the tables."""
    lang = batch.lang
    shown = batch.problems[:PROBLEMS_SHOWN]
    lines = [f"{problem.message(lang)} {summary.whose(problem, lang)}".strip() for problem in shown]
    more = len(batch.problems) - len(shown)
    if more > 0:
        lines.append(_("... and {count} more, in an .xlsx or .html output.", count=more)(lang))
    return lines + summary.unlisted(batch)


def without_case(batch: Batch, names: Sequence[str] | None) -> list[str]:
    """A line about the members, of those named, that have no single check to show or store."""
    lacking = [name for name in batch.without_case() if not names or name in names]
    if not lacking:
        return []
    listed = f"({len(lacking)}): {summary.some(lacking)}"
    return [
        _("Members with no calculation to show or store, because of their tables {names}.", names=listed)(batch.lang)
    ]
