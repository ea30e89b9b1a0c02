"""A member run again with some inputs changed, where the new inputs may be refused."""

from collections.abc import Mapping
from dataclasses import dataclass

from rulekit.engine.result import Result
from rulekit.errors import InputError
from rulekit.packs.names import find_input
from rulekit.reading.units import Unit
from rulekit.status import Status
from rulekit.syntax.printer import digits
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


def input_text(value: float, unit: Unit) -> str:
    """A value in `unit` as a member file would give it, with every digit.

    Three decimals get a fourth, because the point of 1.125 could mark thousands and that of 1.1250 cannot.
    """
    figures = digits(value, 17)
    decimals = figures.partition(".")[2]
    if len(decimals) == 3 and decimals.isdecimal():
        figures += "0"
    return f"{figures} {unit.text}".strip()


def typed_names(member: Result) -> dict[str, str]:
    """The name that each input was typed under, by the pack's own name for it."""
    return {find_input(member.pack, typed, raw): typed for typed, raw in member.raw_inputs.items()}
