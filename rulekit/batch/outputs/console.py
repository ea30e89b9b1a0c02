"""The summary of a batch, as lines of text."""

from collections.abc import Iterator, Sequence

from rulekit.batch.outputs import digest
from rulekit.batch.result_table import POSITION_M
from rulekit.batch.results import Batch
from rulekit.presentation.console import aligned, titled
from rulekit.texts import _
from rulekit.trail import wording

SHOWN = 20


def summary(batch: Batch, members: bool = True) -> Iterator[str]:
    lang = batch.lang
    yield digest.headline(batch)
    if members:
        yield from titled(_("Members, the worst first")(lang), _members(batch))
    governing = [
        [each.reference, each.verification, digest.members(each.members, lang), _up_to(each, lang)]
        for each in digest.clauses(batch)
    ]
    yield from titled(digest.GOVERNING(lang), aligned(governing))
    yield from titled(digest.READING(lang), digest.reading(batch))
    for heading, items in digest.caveats(batch).items():
        yield from titled(
            heading,
            aligned([[digest.members(count, lang), f"{what}: {why}".strip(": ")] for what, why, count in items]),
        )


def _up_to(clause: digest.GoverningClause, lang: str) -> str:
    ratio = wording.ratio(clause.highest, clause.failing > 0)
    return "" if clause.highest is None else _("up to {ratio}", ratio=ratio)(lang)


def _members(batch: Batch) -> list[str]:
    lang, columns = batch.lang, ["member", "status", "utilisation", "clause", "combination", POSITION_M, "message"]
    shown = digest.worst_first(batch).head(SHOWN).select(columns)
    lines = [[digest.title(column, lang) for column in columns]]
    for name, status, ratio, clause, combination, position, message in shown.iter_rows():
        verdict = [
            digest.status(status, lang),
            wording.ratio(ratio, status == "fail"),
            wording.label(clause or "", lang),
        ]
        lines.append([name, *verdict, combination or "", "" if position is None else f"{position:g}", message or ""])
    used = [at for at in range(len(columns)) if any(line[at] for line in lines[1:])]
    more = batch.table.height - shown.height
    rest = _("... and {count} more. --out writes them all.", count=more)
    return aligned([[line[at] for at in used] for line in lines]) + [rest(lang)] * (more > 0)


def problems(batch: Batch) -> list[str]:
    listed = [
        f"{problem.message(batch.lang)} {digest.whose(problem, batch.lang)}".strip() for problem in batch.problems
    ]
    more = len(listed) - 5 * SHOWN
    rest = _("... and {count} more, in an .xlsx or .html output.", count=more)
    return listed[: 5 * SHOWN] + [rest(batch.lang)] * (more > 0) + digest.unlisted(batch)


def without_case(batch: Batch, names: Sequence[str] | None) -> list[str]:
    """A line about the members, of those named, that have no single check to show or store."""
    lacking = [name for name in batch.without_case() if not names or name in names]
    listed = f"({len(lacking)}): {digest.some(lacking)}"
    text = _("Members with no calculation to show or store, because of their tables {names}.", names=listed)
    return [text(batch.lang)] * bool(lacking)
