"""Computing a run again from its stored rules, and comparing that with the record."""

from collections.abc import Iterator
from dataclasses import dataclass
from json import loads
from typing import NamedTuple

from rulekit.engine.result import Result
from rulekit.errors import RulekitError
from rulekit.explore.substitution import same
from rulekit.packs.model import key_has_role
from rulekit.status import Status
from rulekit.store.hashing import DamagedError
from rulekit.store.loading import LoadedRun, RunLoader
from rulekit.store.result_rows import rows_of
from rulekit.store.tables import StepRow, StoredRun
from rulekit.texts import NO_TEXT, Text, _


class RunVerdict(NamedTuple):
    """A member's status and what governs it, from a stored run or from a live result."""

    status: str
    utilisation: float | None
    governing: str
    clause: str

    @staticmethod
    def stored(run: StoredRun) -> "RunVerdict":
        return RunVerdict(run.status, run.utilisation, run.governing, run.clause)

    @staticmethod
    def of(result: Result) -> "RunVerdict":
        if result.governing is None:
            return RunVerdict(result.status.value, result.utilisation, "", "")
        return RunVerdict(result.status.value, result.utilisation, result.governing.id, result.governing.clause)


class ReplayDifference(NamedTuple):
    """A step, or a part of the verdict, that does not come out as it was stored."""

    name: str
    stored: object
    replayed: object


@dataclass(frozen=True)
class Replay:
    """What became of one run when it was computed again."""

    run: StoredRun
    outcome: str  # reproduced, differs, damaged, or unknown when this rulekit cannot run the stored rules
    result: Result | None = None
    differences: tuple[ReplayDifference, ...] = ()
    message: Text = NO_TEXT

    def to_dict(self, lang: str = "en") -> dict[str, object]:
        checked = self.result.to_dict(lang) if self.result else {}
        return checked | {
            "id": self.run.id,
            "outcome": self.outcome,
            "differences": [difference._asdict() for difference in self.differences],
            "message": self.message(lang),
        }


def replay(loader: RunLoader, run: StoredRun) -> Replay:
    """Compute the run from its stored inputs and rules. Today's packs play no part."""
    try:
        loaded = loader.load(run)
        result = Result(loader.program(loaded), loaded.inputs, None, run.member, loaded.details["units"])
    except DamagedError as error:
        return Replay(run, "damaged", message=error.text)
    except RulekitError as error:
        saved = _("It was saved by rulekit {engine}.", engine=run.engine)
        return Replay(run, "unknown", message=error.with_place().then(saved))
    differences = tuple(_differences(loaded, result))
    return Replay(run, "differs" if differences else "reproduced", result, differences)


def _differences(loaded: LoadedRun, result: Result) -> Iterator[ReplayDifference]:
    yield from _unequal(RunVerdict.stored(loaded.run)._asdict(), RunVerdict.of(result)._asdict())
    yield from _unequal(_outcomes(loaded.steps), _outcomes(rows_of(result).steps))


def _unequal(stored: dict[str, object], replayed: dict[str, object]) -> Iterator[ReplayDifference]:
    for name in stored | replayed:
        if not same(stored.get(name), replayed.get(name)):
            yield ReplayDifference(name, stored.get(name), replayed.get(name))


def _outcomes(steps: list[StepRow]) -> dict[str, object]:
    """Scope rules are left out. They show in the status, and the names that are made up for them are no promise."""
    return {step.rule: _outcome(step) for step in steps if not key_has_role(step.rule, "scope")}


def _outcome(step: StepRow) -> object:
    """A quantity's value, a verification's status with its ratio, or only the status of what has no number."""
    if step.status == Status.EVALUATED and step.other:
        return loads(step.other)
    if step.number is None:
        return step.status
    if step.status == Status.EVALUATED:
        return step.number
    return [step.status, step.number]
