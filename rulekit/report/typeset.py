"""A rule's symbol as a figure sets it."""

from rulekit.packs.model import Rule
from rulekit.presentation import typesetting
from rulekit.trail.describing import symbol_of


def spelling(rule: Rule) -> typesetting.SymbolSpelling:
    return typesetting.spelling(symbol_of(rule))
