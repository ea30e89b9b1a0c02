"""Reading runs back. Nothing is handed out without being checked against its hash."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from sqlmodel import Session, col, func, select

from rulekit.compiler.program import Program
from rulekit.errors import InputError, PackError
from rulekit.store.hashing import DamagedError, canonical, row_hash, storable, text_hash
from rulekit.store.rulesets import Rules, children, read_rules
from rulekit.store.tables import CatalogueRow, Run, StepRow, StoredStep
from rulekit.texts import _

PAGE = 500
LARGEST_ID = 2**31 - 1


@dataclass(frozen=True)
class Selection:
    """Which runs. What is left out selects all."""

    ids: Sequence[int] = ()
    project: str | None = None
    member: str | None = None
    status: str | None = None
    clause: str | None = None  # the governing clause, or one that contains it
    code: str | None = None
    last: int | None = None


def find_runs(session: Session, selection: Selection) -> Iterator[Run]:
    """Rows as they are stored, oldest first. `is_intact` or `Reader.record` checks them."""
    query = select(Run.id).order_by(col(Run.id).desc()).limit(selection.last and min(selection.last, LARGEST_ID))
    for name in ("project", "member", "status", "code"):
        if (wanted := getattr(selection, name)) is not None:
            query = query.where(getattr(Run, name) == storable(str(wanted)))
    if selection.clause is not None:
        clause = storable(selection.clause)
        start = func.substr(Run.clause, 1, len(clause) + 1)
        query = query.where(start.in_([clause, f"{clause}.", f"{clause}("]))
    if selection.ids:
        for number in selection.ids:
            if not 0 < number <= LARGEST_ID or not session.get(Run, number):
                raise InputError(_("There is no run {number}. `rulekit runs list` shows them.", number=number))
        query = query.where(col(Run.id).in_(selection.ids))
    ids = session.exec(query).all()[::-1]
    for first in range(0, len(ids), PAGE):
        yield from session.exec(select(Run).where(col(Run.id).in_(ids[first : first + PAGE])).order_by(col(Run.id)))


def is_intact(run: Run) -> bool:
    """Whether the run's own row matches its hash."""
    return row_hash(run) == run.hash


def read_catalogue_row(session: Session, key: str) -> CatalogueRow:
    row = session.get(CatalogueRow, key)
    if not row or row_hash(row) != key:
        raise DamagedError(_("The stored catalogue row {hash} has been edited or removed.", hash=key[:12]))
    return row


@dataclass(frozen=True)
class Record:
    """A run with all that its hash covers."""

    run: Run
    steps: list[StepRow]
    rules: Rules
    catalogue_rows: dict[str, CatalogueRow]  # by the input that named it

    @property
    def inputs(self) -> dict[str, Any]:
        return dict(json.loads(self.run.inputs))

    @property
    def details(self) -> dict[str, Any]:
        return dict(json.loads(self.run.details))


@dataclass(frozen=True)
class Reader:
    """Reads and compiles each ruleset once, for however many runs share it."""

    session: Session
    rulesets: dict[str, Rules | DamagedError] = field(default_factory=dict)
    programs: dict[str, Program | PackError] = field(default_factory=dict)

    def record(self, run: Run) -> Record:
        """Raises DamagedError if any part of it has changed since it was saved."""
        if not is_intact(run):
            raise DamagedError(_("The run has been edited or moved."))
        steps = list(map(StepRow._make, children(self.session, StoredStep, run.id)))
        if text_hash(canonical(steps)) != run.steps_hash:
            raise DamagedError(_("Its steps have been edited or removed."))
        rows = {step.rule: read_catalogue_row(self.session, step.catalogue_row) for step in steps if step.catalogue_row}
        return Record(run, steps, self.rules(run.ruleset), rows)

    def rules(self, key: str) -> Rules:
        if key not in self.rulesets:
            try:
                self.rulesets[key] = read_rules(self.session, key)
            except DamagedError as error:
                self.rulesets[key] = error
        if isinstance(found := self.rulesets[key], DamagedError):
            raise found.with_traceback(None)
        return found

    def program(self, record: Record) -> Program:
        folders = record.details["folders"]
        key = canonical([record.run.ruleset, folders])
        if key not in self.programs:
            try:
                self.programs[key] = record.rules.compiled(folders)
            except PackError as error:
                self.programs[key] = error
        if isinstance(found := self.programs[key], PackError):
            raise found.with_traceback(None)
        return found
