"""What today's packs make of the stored runs."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from functools import cache
from typing import Any

from rulekit.compiler.cache import load
from rulekit.compiler.program import Program
from rulekit.engine.result import Result
from rulekit.errors import InputError, PackError, RulekitError
from rulekit.explore.substitution import same
from rulekit.packs.library import Folders, Library
from rulekit.store.changes import Change, Comparison
from rulekit.store.hashing import DamagedError
from rulekit.store.records import Reader, Record
from rulekit.store.replay import Verdict
from rulekit.store.tables import Run
from rulekit.texts import NO_TEXT, Text, _


@dataclass(frozen=True)
class Impact:
    run: Run
    outcome: str  # unaffected, affected, verdict_changes, damaged, or unknown when there is no pack to compare with
    after: Verdict | None = None
    changes: tuple[Change, ...] = ()
    message: Text = NO_TEXT

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        run, sound = self.run, self.outcome != "damaged"
        return {
            "id": run.id,
            **({"name": run.member, "project": run.project, "code": run.code} if sound else {}),
            "outcome": self.outcome,
            "before": Verdict.stored(run)._asdict() if sound else None,
            "after": self.after._asdict() if self.after else None,
            "changes": list(map(asdict, self.changes)),
            "message": self.message(lang),
        }


def impacts(reader: Reader, runs: Iterable[Run], packs: Folders = None) -> Iterator[Impact]:
    """Every run is computed again, so a verdict that changes is found whatever the cause."""
    library, comparison = Library(packs), cache(Comparison)

    @cache
    def today(code: str) -> Program | None:
        return load(code, packs) if code in library.near or code in library.all else None

    for run in runs:
        try:
            record = reader.record(run)
        except DamagedError as error:
            yield Impact(run, "damaged", message=error.text)
            continue
        if not (program := today(run.code)):
            message = _("There is no pack {code} to compare with. --packs adds a folder.", code=run.code)
            yield Impact(run, "unknown", message=message)
            continue
        result, message = _recomputed(record, program)
        changes: list[Change] = []
        edited = record.rules.digests != {code: source.digest for code, source in program.pack.sources.items()}
        try:
            changes = comparison(reader.program(record), program).changes(record, result) if edited else []
        except (RulekitError, LookupError):  # the stored rules are not the ones that this rulekit makes of their text
            message = message.then(
                _(
                    "The pack has changed, and its rules cannot be compared with those of rulekit {engine}.",
                    engine=run.engine,
                )
            )
        after = Verdict.of(result) if result else None
        yield Impact(run, _outcome(run, after, bool(changes or message.en)), after, tuple(changes), message)


def _recomputed(record: Record, program: Program) -> tuple[Result | None, Text]:
    try:
        return Result(program, record.inputs, None, record.run.member), NO_TEXT
    except (InputError, PackError) as error:
        return None, _("Its inputs are now refused: {cause}", cause=error.text)


def _outcome(run: Run, after: Verdict | None, changed: bool) -> str:
    if not after or after.status != run.status:
        return "verdict_changes"
    return "affected" if changed or not same(after.utilisation, run.utilisation) else "unaffected"
