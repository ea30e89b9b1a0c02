"""The general rules by which two spellings are the same name: `χz`, `chi,z` and `chi_z`."""

import re
import unicodedata

MAX_LENGTH = 100
_BARS = "\u0304\u0305\u00af\u203e"  # the macron and the overline, over a letter or beside it
_SUBSCRIPT_Y = "\u1d67"  # Unicode has no subscript y, so people type the subscript gamma
_SEPARATORS = re.compile(r"[\s_,.{}$\\-]+")
_GREEK_LETTER = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (\w+)")


def parts(name: str) -> list[str]:
    """The pieces of a name in plain letters: `λ̄,z` is lambda, bar and z."""
    text = name[:MAX_LENGTH].replace(_SUBSCRIPT_Y, "y")
    for bar in _BARS:
        text = text.replace(bar, "_bar_")
    # NFKD turns subscript characters into ordinary ones, and parts an accent from its letter.
    letters = [_spelt_out(letter) for letter in unicodedata.normalize("NFKD", text)]
    return [part for part in _SEPARATORS.split("".join(letters)) if part]


def _spelt_out(letter: str) -> str:
    if letter.isascii():
        return letter
    if unicodedata.combining(letter):
        return ""
    greek = _GREEK_LETTER.fullmatch(unicodedata.name(letter, ""))
    if greek is None:
        return letter
    word = greek[2].lower().replace("lamda", "lambda")
    return f"_{word}_" if greek[1] == "SMALL" else f"_{word.capitalize()}_"


def compact(name: str) -> str:
    """What is left of a name without its punctuation. Letter case is kept, since f_y is not F_y."""
    return "".join(parts(name))


def barred_forms(symbol: str) -> list[str]:
    """The ways to type a symbol that has a bar over its first letter."""
    head, _, subscript = symbol.partition("_")
    return [f"{head}_bar_{subscript}", f"bar_{symbol}", f"{symbol}_bar"]
