"""Computing a run again from its stored rules, and comparing that with the record."""

from collections.abc import Iterator
from dataclasses import dataclass
from json import loads
from typing import Any, NamedTuple

from rulekit.engine.result import Result
from rulekit.errors import RulekitError
from rulekit.explore.substitution import same
from rulekit.store.hashing import DamagedError
from rulekit.store.records import Reader, Record
from rulekit.store.snapshot import snapshot
from rulekit.store.tables import Run, StepRow
from rulekit.texts import NO_TEXT, Text, _


class Verdict(NamedTuple):
    status: str
    utilisation: float | None
    governing: str
    clause: str

    @staticmethod
    def stored(run: Run) -> "Verdict":
        return Verdict(run.status, run.utilisation, run.governing, run.clause)

    @staticmethod
    def of(result: Result) -> "Verdict":
        governing = (result.governing.id, result.governing.clause) if result.governing else ("", "")
        return Verdict(result.status.value, result.utilisation, *governing)


class Difference(NamedTuple):
    name: str
    stored: Any
    replayed: Any


@dataclass(frozen=True)
class Replay:
    run: Run
    outcome: str  # reproduced, differs, damaged, or unknown when this rulekit cannot run the stored rules
    result: Result | None = None
    differences: tuple[Difference, ...] = ()
    message: Text = NO_TEXT

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return (self.result.to_dict(lang) if self.result else {}) | {
            "id": self.run.id,
            "outcome": self.outcome,
            "differences": [difference._asdict() for difference in self.differences],
            "message": self.message(lang),
        }


def replay(reader: Reader, run: Run) -> Replay:
    try:
        record = reader.record(run)
        result = Result(reader.program(record), record.inputs, None, run.member, record.details["units"])
    except DamagedError as error:
        return Replay(run, "damaged", message=error.text)
    except RulekitError as error:
        saved = _("It was saved by rulekit {engine}.", engine=run.engine)
        return Replay(run, "unknown", message=error.with_place().then(saved))
    differences = tuple(_differences(record, result))
    return Replay(run, "differs" if differences else "reproduced", result, differences)


def _differences(record: Record, result: Result) -> Iterator[Difference]:
    verdicts = zip(Verdict._fields, Verdict.stored(record.run), Verdict.of(result), strict=True)
    stored, replayed = _outcomes(record.steps), _outcomes(snapshot(result).steps)
    steps = ((key, stored.get(key), replayed.get(key)) for key in stored | replayed)
    return (Difference(*found) for found in (*verdicts, *steps) if not same(found[1], found[2]))


def _outcomes(steps: list[StepRow]) -> dict[str, Any]:
    def outcome(step: StepRow) -> Any:
        if step.status == "evaluated" and (step.other or step.number is not None):
            return loads(step.other) if step.other else step.number
        return step.status if step.number is None else [step.status, step.number]

    # Scope rules show in the status, and the names that the compiler makes up for them are no promise.
    return {step.rule: outcome(step) for step in steps if not step.rule.startswith("scope:")}
