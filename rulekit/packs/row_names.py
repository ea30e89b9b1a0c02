"""The names of catalogue rows, compared as text and by the numbers in them."""

import re
from fractions import Fraction
from typing import NamedTuple

from rulekit.reading.files import plain, plain_figures

_SAME = str.maketrans({"×": "X", "*": "X", ",": ".", "\u2013": "-"})
# Only halves, quarters and so on are fractions. In C30/37 the stroke parts two numbers.
_NUMBER = re.compile(r"(?:(\d+)-)?(\d+)/(2|4|8|16|32)(?![\d.])|\d*\.?\d+")
_NEAR = Fraction(9, 10)  # a size further below what was typed is no slip of the finger


class NameFigure(NamedTuple):
    """One number in the name of a row."""

    value: Fraction
    half_digit: Fraction  # how far it may have been rounded; 0 for a fraction, which is exact


class SizedName(NamedTuple):
    """W8X31 as the letters `W#X#` and the figures 8 and 31."""

    letters: str
    figures: tuple[NameFigure, ...]


def compared(name: str) -> str:
    """In capitals, without spaces, and without the zeros that end a decimal."""
    text = "".join(plain(name).upper().translate(_SAME).split())
    text = re.sub(r"(?<=\d)(\.\d*[1-9])0+(?!\d)", r"\1", text)
    return re.sub(r"(?<=\d)\.0+(?!\d)", "", text)


def for_spellings(name: str) -> str:
    """As `compared`, but a space between two numbers becomes a dash, so that 3 1/2 does not run into 31/2."""
    return compared(re.sub(r"(?<=\d)\s+(?=\d)", "-", plain_figures(name)))


def sized(key: str) -> SizedName:
    """A name, as `compared` gives it, taken apart into its letters and its figures."""
    return SizedName(_NUMBER.sub("#", key), tuple(map(_figure, _NUMBER.finditer(key))))


def _figure(match: re.Match[str]) -> NameFigure:
    whole, numerator, denominator = match.groups()
    if denominator:
        return NameFigure(int(whole or 0) + Fraction(int(numerator), int(denominator)), Fraction(0))
    decimals = match[0].partition(".")[2]
    return NameFigure(Fraction(match[0]), Fraction(1, 2 * 10 ** len(decimals)))


def is_rounding_of(typed: SizedName, known: SizedName, allowed: Fraction) -> bool:
    """Whether each pair of figures is one number printed in two ways, and differs by no more than `allowed`."""
    for mine, theirs in zip(typed.figures, known.figures, strict=True):
        difference = abs(mine.value - theirs.value)
        # Half way counts for a typed 22 and a known 22.5. A typed 11.5 is another size, and not a known 12.
        is_rounded = difference <= mine.half_digit or difference < theirs.half_digit
        if not is_rounded or difference > allowed * theirs.value:
            return False
    return True


def is_just_below(known: SizedName, typed: SizedName) -> bool:
    """Whether the names differ only in their last figure, and the known one is a little smaller."""
    if not typed.figures:
        return False
    *known_start, known_last = (figure.value for figure in known.figures)
    *typed_start, typed_last = (figure.value for figure in typed.figures)
    return known_start == typed_start and _NEAR * typed_last <= known_last <= typed_last
