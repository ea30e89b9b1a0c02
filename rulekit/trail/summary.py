"""A check's summary as lines of text, for outputs that are lines and not documents."""

from rulekit.engine.result import Result
from rulekit.presentation import console
from rulekit.trail.documents import check_document

section = console.titled
table = console.aligned


def summary(result: Result, lang: str = "en") -> list[str]:
    return console.write(check_document(result, lang))
