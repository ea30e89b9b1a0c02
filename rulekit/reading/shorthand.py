"""Units as they are jotted down: `k-ft`, `Tn`, `metros`, `in.`, `kN•m`.

A word of shorthand may have several meanings. `Tm` is a tonne as a force, and a tonne-metre as a moment. So the caller
tries each, and keeps the one that has the dimension that it expects.
"""

import re
from itertools import product

from rulekit.reading.files import without_accents

# A unit, and the words that may stand for it, in lower case and without accents.
_SHORTHAND = {
    "m": "metro metros meter meters metre metres met mt mts mtr mtrs ml",
    "cm": "cms centimetro centimetros centimeter centimeters centimetre centimetres",
    "mm": "mms milimetro milimetros millimeter millimeters millimetre millimetres",
    "ft": "foot feet pie pies",
    "in": "ins inches pulg plg pulgada pulgadas",
    "N": "n newton newtons",
    "kN": "kns kilonewton kilonewtons",
    "kg": "kgs kilo kilos kilogramo kilogramos",
    "t": "t tn tns tm mt mton mtons tonne tonnes tonelada toneladas",
    "tf": "tnf",
    "lb": "libra libras pound pounds",
    "kip": "k klb klbs klbf",
    "N-m": "nm",
    "N-mm": "nmm",
    "t-m": "tm mt tnm mtn",
    "kip-ft": "kft ftk",
    "kip-in": "kin ink",
    "kip/ft": "klf",
    "lbf/ft": "plf",
    "kip/ft2": "ksf",
    "lbf/ft2": "psf",
    "lb/ft3": "pcf",
    "deg": "degree degrees grado grados",
    "%": "percent",
}
_MOST_WORDS = 4  # a longer text is no unit, and its readings would multiply
_WORD = re.compile(r"([A-Za-z]+)")
_WORDS_BESIDE_K = {"k", "ft", "foot", "feet", "in", "inch", "inches"}  # `40 k-m` is a slip for kN-m, not kip-metres
_MARKS = str.maketrans({"•": "·", "∙": "·", "º": "°", "'": " ft ", '"': " in ", "#": " lb "})
_TIDYING = (
    (re.compile(r"^[(\[](.*)[)\]]$"), r"\1"),  # [kN]
    (re.compile(r"(?<=[A-Za-z])\.(?![A-Za-z])"), ""),  # the point of an abbreviation: in.2, ft.-kips
    (re.compile(r"(?<=\S)[.,;]$"), ""),  # the end of a sentence
    (re.compile(r"(?<=[Nftgp]) ?x ?(?=[cm]?m$|ft$|in$)"), "·"),  # kN x m
    (re.compile(r"^sq ?(in|ft|mm|cm|m)$"), r"\g<1>2"),
)


def tidied(text: str) -> str:
    """A unit with its marks spelt out, and without the punctuation that means nothing."""
    text = text.translate(_MARKS).strip()
    for pattern, replacement in _TIDYING:
        text = pattern.sub(replacement, text)
    return text


def spelt_out(text: str) -> list[str]:
    """Each way of reading the shorthand in a unit. Without shorthand there is none."""
    parts = _WORD.split(without_accents(text))
    words = [word.lower() for word in parts[1::2]]  # the other parts are what stands between the words
    if len(words) > _MOST_WORDS:
        return []
    if "k" in words and not _WORDS_BESIDE_K.issuperset(words):
        return []
    readings = ["".join(reading) for reading in product(*map(_meanings, parts))]
    return [reading for reading in readings if reading != text]


def _meanings(word: str) -> list[str]:
    units = [unit for unit, words in _SHORTHAND.items() if word.lower() in words.split()]
    return units or [word]
