"""Checking the whole database against its hashes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from sqlmodel import Session, col, select

from rulekit.errors import InputError, Place
from rulekit.store.hashing import START, DamagedError
from rulekit.store.records import Reader, Selection, find_runs
from rulekit.store.tables import CatalogueRow, Dependency, Head, PackText, Ruleset, Run, StoredRule, StoredStep
from rulekit.texts import Text, _

SHORTEST_HASH = 16


@dataclass(frozen=True)
class Finding:
    kind: str  # edited, removed, link, head, added or unknown_head
    message: Text
    run: int | None = None

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {"kind": self.kind, "run": self.run, "message": self.message(lang)}


@dataclass(frozen=True)
class Chain:
    runs: int
    head: str
    findings: list[Finding]
    vouched: int | None  # how many runs the hash that was kept elsewhere covers

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "intact": not self.findings,
            "runs": self.runs,
            "head": self.head,
            "vouched": self.vouched,
            "findings": [finding.to_dict(lang) for finding in self.findings],
        }


def verify(session: Session, kept: str | None = None) -> Chain:
    """`kept` is a head hash from any earlier time, or its beginning."""
    kept = None if kept is None else _hash_given(kept)
    reader, findings = Reader(session), list[Finding]()
    count, last, head, vouched = 0, 0, START, None
    for run in find_runs(session, Selection()):
        if run.id > last + 1:
            findings.append(_removed(last + 1, run.id - 1))
        elif run.previous != head:
            message = _("It does not follow from the run before it.")
            findings.append(Finding("link", message, run.id))
        try:
            reader.record(run)
        except DamagedError as error:
            findings.append(Finding("edited", error.text, run.id))
        count, last, head = count + 1, run.id, str(run.hash)
        if kept and head.startswith(kept) and not findings:
            vouched = run.id
    findings += _ending(session, last, head)
    if not findings:  # otherwise the rows of a damaged run would be reported again
        findings += _strays(session, reader)
    if kept and vouched is None:
        message = _(
            "No unbroken chain here leads to {kept}: runs were rewritten or removed, or this is another database.",
            kept=kept,
        )
        findings.append(Finding("unknown_head", message))
    return Chain(count, head, findings, vouched)


def _hash_given(text: str) -> str:
    if not re.fullmatch(rf"[0-9a-f]{{{SHORTEST_HASH},64}}", text.strip().lower()):
        raise InputError(
            _(
                "A head hash has 64 characters, 0-9 and a-f. Give at least the first {shortest_hash}.",
                shortest_hash=SHORTEST_HASH,
            ),
            Place("--head"),
        )
    return text.strip().lower()


def _removed(first: int, last: int) -> Finding:
    one = _("The run has been removed.")
    many = _("It has been removed, with all up to {last}.", last=last)
    return Finding("removed", one if first == last else many, first)


def _ending(session: Session, last: int, head: str) -> Iterator[Finding]:
    heads = [(row.id, row.runs, row.hash) for row in session.exec(select(Head))]
    if len(heads) == 1 and isinstance(heads[0][1], int) and heads[0][1] > last:
        yield _removed(last + 1, heads[0][1])
    elif heads != [(1, last, head)]:
        yield Finding("head", _("The head does not match the last run."))


def _strays(session: Session, reader: Reader) -> Iterator[Finding]:
    """Rows that no run's hash covers. They would mislead whoever queries the tables."""
    rulesets, used_rows = (
        select(Run.ruleset),
        select(StoredStep.catalogue_row).where(col(StoredStep.catalogue_row) != ""),
    )
    outside: dict[str, Any] = {
        "steps": select(StoredStep.run).where(col(StoredStep.run).not_in(select(Run.id))),
        "rulesets": select(Ruleset.hash).where(col(Ruleset.hash).not_in(rulesets)),
        "rules": select(StoredRule.ruleset).where(col(StoredRule.ruleset).not_in(rulesets)),
        "dependencies": select(Dependency.ruleset).where(col(Dependency.ruleset).not_in(rulesets)),
        "catalogue_rows": select(CatalogueRow.hash).except_(used_rows),
    }
    names = [name for name, query in outside.items() if session.connection().execute(query.limit(1)).first()]
    if set(session.exec(select(PackText.hash))) - {text for key in reader.rulesets for text in reader.rules(key).texts}:
        names.append("texts")
    for name in names:
        message = _("The table {name} has rows of no run.", name=name)
        yield Finding("added", message)
