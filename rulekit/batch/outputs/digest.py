"""What every summary of a batch says, whatever it is printed on."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import polars as pl

from rulekit.batch.findings import BAD, TableProblem
from rulekit.batch.layouts import OWN
from rulekit.batch.result_table import POSITION_M
from rulekit.batch.results import Batch
from rulekit.engine.problems import sentence
from rulekit.status import OF_MEMBERS, Status
from rulekit.texts import _, ngettext, pgettext
from rulekit.trail import wording

NAMES_SHOWN = 8
ORDER = OF_MEMBERS
TITLES = {
    "member": pgettext("title of a column", "member"),
    "status": pgettext("title of a column", "status"),
    "utilisation": pgettext("title of a column", "utilisation"),
    "clause": pgettext("title of a column", "clause"),
    "combination": pgettext("title of a column", "combination"),
    POSITION_M: pgettext("title of a column", "position [m]"),
    "verification": pgettext("title of a column", "verification"),
    "equation": pgettext("title of a column", "equation"),
    "code": pgettext("title of a column", "code"),
    "maturity": pgettext("title of a column", "maturity"),
    "table": pgettext("title of a column", "table"),
    "line": pgettext("title of a column", "line"),
    "message": pgettext("title of a column", "message"),
    "assumptions": pgettext("title of a column", "assumptions"),
    "overrides": pgettext("title of a column", "overrides"),
    "notes": pgettext("title of a column", "notes"),
}
_KINDS = {
    "override": _("Overrides"),
    "assumption": _("Assumptions"),
    "note": _("Notes"),
    "not_checked": _("Not checked"),
}
GOVERNING = _("Governing clauses")
READING = _("How the forces were read")
PROBLEMS = _("Problems in the tables")


class GoverningClause(NamedTuple):
    reference: str
    verification: str
    about: str
    members: int
    failing: int
    highest: float | None


def title(column: str, lang: str) -> str:
    return TITLES[column](lang) if column in TITLES else column


def status(word: str, lang: str) -> str:
    return wording.STATUS[Status(word)](lang)


def members(count: int, lang: str) -> str:
    return ngettext("{count} member", "{count} members", count)(lang)


def rows(count: int, lang: str) -> str:
    return ngettext("{count} row", "{count} rows", count)(lang)


def whose(problem: TableProblem, lang: str) -> str:
    return f"[{title('member', lang)} {problem.member}]" if problem.member else ""


def worst_first(batch: Batch) -> pl.DataFrame:
    """Failures from the highest, those without a ratio first; then members without a verdict; then passes."""
    rank = pl.col("status").replace_strict({each.value: place for place, each in enumerate(ORDER)})
    ratio = pl.col("utilisation").fill_null(pl.when(pl.col("status") == "fail").then(float("inf")).otherwise(-1.0))
    return batch.table.sort(rank, -ratio, maintain_order=True)


def counts(batch: Batch) -> dict[str, int]:
    found = dict(batch.table["status"].value_counts().iter_rows())
    return {each.value: found[each] for each in ORDER if each in found}


def headline(batch: Batch) -> str:
    lang = batch.lang
    listed = ", ".join(f"{status(word, lang)} {count}" for word, count in counts(batch).items())
    size = f"{members(batch.table.height, lang)}, {rows(batch.findings.rows, lang)}"
    return _("{size} of forces: {names}.", size=size, names=listed)(lang)


def clauses(batch: Batch) -> list[GoverningClause]:
    """Which verifications govern how often, the most frequent first."""
    lang, found = batch.lang, []
    packs = {group.program.pack.id.lower(): group.program.pack for group in batch.plan.members.groups}
    groups = batch.table.drop_nulls("verification").group_by(
        pl.col("code").str.to_lowercase(), "clause", "verification"
    )
    summed = groups.agg(pl.len(), (pl.col("status") == "fail").sum(), pl.col("utilisation").max())
    for code, clause, name, count, failing, highest in summed.iter_rows():
        rule = next(r for r in packs[code].having("verify", "scope") if (r.label, r.clause.number) == (name, clause))
        about = rule.description(lang) or rule.clause.title(lang)
        found.append(
            GoverningClause(f"{packs[code].id} {wording.label(clause, lang)}", name, about, count, failing, highest)
        )
    return sorted(found, key=lambda clause: (-clause.members, clause[:2]))


def some(names: Iterable[str]) -> str:
    listed = sorted(filter(None, names))
    return ", ".join(listed[:NAMES_SHOWN] + ["..."] * (len(listed) > NAMES_SHOWN))


def reading(batch: Batch) -> Iterator[str]:
    """The layout, its conventions, and which rows were and were not taken."""
    lang, findings, sources = batch.lang, batch.findings, batch.plan.sources
    yield from (text(lang) for text in batch.plan.conventions())
    for because in sorted({because for because, __ in findings.left_out}):
        names = {name: count for (reason, name), count in findings.left_out.items() if reason == because}
        what = f"{rows(sum(names.values()), lang)}, {because(lang)}" + (f" ({some(names)})" if any(names) else "")
        yield _("Left out: {what}.", what=what)(lang)
    if findings.combinations:
        listed = f"({len(findings.combinations)}): {some(findings.combinations)}"
        yield _("Combinations checked {names}.", names=listed)(lang)
    for method in sorted({method for method, __ in findings.methods}):
        listed = some(name for each, name in findings.methods if each == method)
        yield _("Checked by {method}: {names}.", method=method, names=listed)(lang)
    if sources[0].layout.id != OWN and not batch.plan.options.combinations:
        sifted = all(any(not rule.always for rule, __ in source.omissions) for source in sources)
        cause = _("The table does not tell design combinations from load cases, so all were taken as factored.")
        mend = _("--combinations chooses others.")
        yield (mend if sifted else cause.then(mend))(lang)
    if _twisted(batch) and not batch.plan.options.neglect:
        yield _('If you judge a small torsion negligible, say up to what size: --neglect "torsion=0.05 kNm".')(lang)
    for name, size in batch.plan.options.neglect.items():
        yield _("On request, {name} up to {size} counts as zero.", name=name, size=size)(lang)


def _twisted(batch: Batch) -> bool:
    """Whether torsion is among the forces of a member that is out of scope."""
    for part in batch.settled:
        name = batch.plan.maps[part.number].forces.get("torsion", "")
        if name in part.rows.columns:
            stopped = batch.table["status"].gather(part.positions) == Status.OUT_OF_SCOPE.value
            if (stopped & (part.rows[name] != 0)).any():
                return True
    return False


def caveats(batch: Batch) -> dict[str, list[tuple[str, str, int]]]:
    """Under each heading: what, why, and in how many members."""
    found: dict[str, list[tuple[str, str, int]]] = {heading(batch.lang): [] for heading in _KINDS.values()}
    for caveat, mask in batch.caveats.items():
        what = f"{caveat.name} = {caveat.formula}" if caveat.formula else caveat.name
        found[_KINDS[caveat.kind](batch.lang)].append((what, sentence(caveat.text)(batch.lang), int(mask.sum())))
    return {heading: sorted(items, key=lambda item: (item[0], -item[2])) for heading, items in found.items() if items}


def unlisted(batch: Batch) -> list[str]:
    """A line about the bad rows that are too many to list."""
    more = batch.findings.bad_rows - sum(problem.status == BAD for problem in batch.problems)
    return [_("Further bad rows: {count}.", count=more)(batch.lang)] * (more > 0)
