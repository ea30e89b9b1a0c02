"""A member run again with some inputs changed, where the new inputs may be refused."""

from collections.abc import Mapping
from dataclasses import dataclass

from rulekit.engine.result import Result
from rulekit.errors import InputError
from rulekit.status import Status
from rulekit.texts import NO_TEXT, Text


@dataclass(frozen=True)
class Trial:
    """Its result, or why the inputs were refused."""

    result: Result | None
    refusal: Text = NO_TEXT

    @property
    def status(self) -> Status:
        return self.result.status if self.result else Status.INVALID

    @property
    def passes(self) -> bool:
        return self.status == Status.PASS

    @property
    def utilisation(self) -> float | None:
        return self.result.utilisation if self.result else None


def trial(member: Result, changes: Mapping[str, object], names: list[str] | None = None) -> Trial:
    """`Result.rerun` for a search, which must go on past a value that is out of range."""
    try:
        return Trial(member.rerun(changes, names))
    except InputError as error:
        return Trial(None, error.text)
