"""Units, as exact multiples of newtons, millimetres and seconds.

The spellings of structural engineering are listed here, since pint takes a third of a second to start and reads `kn`
as knots. Any other word goes to pint. Where the dimension is known beforehand, as for the value of an input, everyday
shorthand is read too, and pint's rarer units are not.
"""

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from rulekit.errors import InputError, quoted
from rulekit.reading.shorthand import spelt_out, tidied
from rulekit.texts import Text, _

if TYPE_CHECKING:
    import pint

Dimension = tuple[tuple[str, Fraction | int], ...]  # whole exponents are ints, which hash and compare quickly


def combine(*parts: tuple[Dimension, Fraction | int]) -> Dimension:
    """The product of dimensions, each raised to its power."""
    total: dict[str, Fraction] = {}
    for dimension, power in parts:
        for base, exponent in dimension:
            total[base] = total.get(base, Fraction(0)) + exponent * power
    return tuple(
        sorted((base, int(power) if power.denominator == 1 else power) for base, power in total.items() if power)
    )


def _dimension(**exponents: int) -> Dimension:
    return tuple(sorted(exponents.items()))


FORCE, LENGTH, TIME = _dimension(N=1), _dimension(mm=1), _dimension(s=1)
MOMENT, STRESS, MASS = _dimension(N=1, mm=1), _dimension(N=1, mm=-2), _dimension(N=1, mm=-1, s=2)


@dataclass(frozen=True, slots=True)
class Unit:
    text: str
    factor: Fraction
    dimension: Dimension

    def express(self, value: float) -> float:
        """A value in base units, in this unit."""
        above, below = self.factor.as_integer_ratio()
        if above == below:
            return value
        # From the value's shortest digits and in whole numbers, so that 0.3 kN comes back as 0.3.
        numerator, denominator = Decimal(repr(value)).as_integer_ratio()
        return numerator * below / (denominator * above)


ONE = Unit("", Fraction(1), ())

_KGF, _INCH = Fraction("9.80665"), Fraction("25.4")
_LBF = _KGF * Fraction("0.45359237")
_SPELLINGS: dict[Dimension, dict[str, Fraction | int]] = {
    FORCE: {
        "N": 1, "daN": 10, "kN": 1000, "MN": 10**6, "kgf kp": _KGF, "tf tonf tonnef Mp": 1000 * _KGF,
        "lbf": _LBF, "kip kips": 1000 * _LBF,
    },
    LENGTH: {"mm": 1, "cm": 10, "dm": 100, "m": 1000, "in inch": _INCH, "ft": 12 * _INCH},
    STRESS: {
        "Pa": Fraction(1, 10**6), "kPa": Fraction(1, 1000), "MPa": 1, "GPa": 1000,
        "psi": _LBF / _INCH**2, "ksi": 1000 * _LBF / _INCH**2,
    },
    MASS: {"kg": Fraction(1, 1000), "t": 1, "lb lbs": Fraction("0.00045359237")},
    TIME: {"s": 1},
    _dimension(degC=1): {"degC °C": 1},  # a dimension of its own, since no factor converts it
    (): {"%": Fraction(1, 100), "rad": 1, "deg °": Fraction(math.pi) / 180},
}  # fmt: skip
KNOWN = {
    word: (Fraction(factor), dimension)
    for dimension, table in _SPELLINGS.items()
    for words, factor in table.items()
    for word in words.split()
}
_ANY_CASE = {word.lower(): word for word in KNOWN if len(word) > 1 and word != "Mp"} | {"m": "m"}
_AMBIGUOUS = {"ton", "tons", "Ton", "Tons", "TON", "Tn", "tn", "mN", "mn", "Mn", "Mm", "mPa"}
# Of pint's units of force, length and mass, those that an engineer may mean. It would also read `Mt` as a million
# tonnes, `Tm` as a terametre and `st` as a stone.
_ORDINARY_IN_PINT = re.compile(
    r"(kilo|mega|giga|deca)?newton|(kilo|deci|centi|milli|micro)?meter|(hecto|kilo|mega|giga)?pascal|(kilo)?gram"
    r"|(kilo)?joule|(milli)?radian|degree|inch|foot|yard|pound|kip|metric_ton|bar|liter|hectare"
    r"|force_(kilogram|pound|metric_ton)|(square|cubic)_(inch|foot)|foot_pound|(pound_force|kip)_per_square_inch"
)
_GRAVITY = (1000 * _KGF, _dimension(mm=1, s=-2))
SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_FACTOR = re.compile(r"([-/*·⋅.× ]*)([A-Za-zµ°%_]{1,30})(?:\^(-?\d(?:\.\d{1,3})?)|(-?\d))?(?!\d)", re.ASCII)

SYSTEMS = {
    "si": "kN kNm MPa mm cm2 cm3 cm4 cm6 kN/m kNm2",
    "us": "kip kip-ft ksi in in2 in3 in4 in6 kip/ft kip-in2",
    "mks": "tf tf-m kgf/cm2 cm cm2 cm3 cm4 cm6 tf/m tf-m2",
}
_NAMES = {
    (): (_("a pure number"), ""),
    FORCE: (_("a force"), "kN"),
    LENGTH: (_("a length"), "m"),
    MOMENT: (_("a moment"), "kNm"),
    STRESS: (_("a stress"), "MPa"),
    MASS: (_("a mass"), "kg"),
    TIME: (_("a time"), "s"),
    _dimension(mm=2): (_("an area"), "cm2"),
    _dimension(mm=3): (_("a length cubed"), "cm3"),
    _dimension(mm=4): (_("a second moment of area"), "cm4"),
    _dimension(N=1, mm=-1): (_("a force per length"), "kN/m"),
}


def describe(dimension: Dimension) -> Text:
    if dimension in _NAMES:
        return _NAMES[dimension][0]
    text = "*".join(base if power == 1 else f"{base}^{power}" for base, power in dimension)
    return _("a quantity in {text}", text=text)


@lru_cache(maxsize=1024)
def parse_unit(text: str, expected: Dimension | None = None) -> Unit:
    """Read a unit. Masses count as weights when only that gives the expected dimension, as in `2400 kg/cm2`."""
    if expected is None:
        return _read(text, weigh=False, ordinary_only=False)
    text = tidied(str(text))
    for spelling in spelt_out(text):
        with suppress(InputError):
            unit = _read_as(spelling, expected)
            if unit.dimension == expected:
                return unit
    return _read_as(text, expected)


def _read_as(text: str, expected: Dimension) -> Unit:
    unit = _read(text, weigh=False, ordinary_only=True)
    if unit.dimension != expected:
        weighed = _read(text, weigh=True, ordinary_only=True)
        if weighed.dimension == expected:
            return weighed
    return unit


def unit_system(names: str | Sequence[str]) -> dict[Dimension, Unit]:
    """The unit to print each dimension in, from a system's name or a list of units."""
    if isinstance(names, str):
        names = SYSTEMS.get(names.lower(), names).replace(",", " ").split()
    elif not isinstance(names, Iterable):
        raise _unknown(names)
    return {unit.dimension: unit for unit in map(parse_unit, map(str, names)) if unit.dimension}


def _read(text: str, weigh: bool, ordinary_only: bool) -> Unit:
    text = str(text).strip()
    if text in ("", "-", "1"):
        return ONE
    rest = text.translate(SUPERSCRIPTS).replace("**", "^")
    rest = rest[1:] if rest.startswith("1/") else rest
    factor, parts, below, position = Fraction(1), [], False, 0
    while position < len(rest):
        match = _FACTOR.match(rest, position)
        # In kN/m*s it is unclear whether s is above or below the line.
        if not match or len(rest) > 40 or (below and "/" not in match[1]) or (not position and match[1].strip("/")):
            raise _unknown(text)
        below, position = "/" in match[1], match.end()
        power = Fraction(match[3] or match[4] or 1)
        *first, last = _words(match[2], text, ordinary_only)
        for (size, dimension), exponent in [*((word, Fraction(1)) for word in first), (last, power)]:
            if weigh and dimension == MASS:
                size, dimension = size * _GRAVITY[0], combine((MASS, 1), (_GRAVITY[1], 1))
            exponent = -exponent if below else exponent
            factor *= Fraction(size**exponent)
            parts.append((dimension, exponent))
    if not 1e-60 < factor < 1e60:
        raise _unknown(text)
    return Unit(text, factor, combine(*parts))


def _listed(word: str) -> tuple[Fraction, Dimension] | None:
    return None if word in _AMBIGUOUS else KNOWN.get(word) or KNOWN.get(_ANY_CASE.get(word.lower(), ""))


def _words(word: str, text: str, ordinary_only: bool) -> list[tuple[Fraction, Dimension]]:
    """One unit, or the two that are run together in kNm."""
    if word in _AMBIGUOUS:
        raise InputError(
            _("The unit {word} is ambiguous. Write tf, kip, kN, MN, mm or MPa, whichever you mean.", word=quoted(word))
        )
    if found := _listed(word):
        return [found]
    for cut in range(len(word) - 1, 0, -1):  # a leading M is mega, not metres
        left, right = None if word[:cut] == "M" else _listed(word[:cut]), _listed(word[cut:])
        if left and right and {left[1], right[1]} in ({FORCE, LENGTH}, {MASS, LENGTH}):
            return [left, right]
    factor, dimension = _from_pint(word, text)
    is_mechanical = dimension == MASS or all(base in ("N", "mm") for base, __ in dimension)
    if ordinary_only and is_mechanical and not _ORDINARY_IN_PINT.fullmatch(_registry().get_name(word)):
        raise _unknown(text)
    return [(factor, dimension)]


@cache
def _registry() -> "pint.UnitRegistry[Fraction]":
    import pint

    return pint.UnitRegistry(non_int_type=Fraction)


def _from_pint(word: str, text: str) -> tuple[Fraction, Dimension]:
    bases = {"meter": KNOWN["m"], "kilogram": KNOWN["kg"], "second": KNOWN["s"], "radian": KNOWN["rad"]}
    try:
        zero, one = (_registry().Quantity(n, _registry().get_name(word)).to_base_units() for n in (0, 1))
        factor, parts = Fraction(one.magnitude), []
        for base, power in one.unit_items():
            exponent = Fraction(str(power))
            size, dimension = bases.get(base) or (Fraction(1), _dimension(**{base: 1}))
            factor *= Fraction(size**exponent)
            parts.append((dimension, exponent))
    except Exception:  # pint raises many kinds for a word that it cannot use
        raise _unknown(text) from None
    if zero.magnitude or not parts or factor <= 0:  # a scale with an offset, or a constant such as pi
        raise _unknown(text)
    return factor, combine(*parts)


def _unknown(text: str) -> InputError:
    return InputError(_("Unknown unit {text}. Write it like kN, kNm, N/mm2, cm4 or kip-ft.", text=quoted(text)))
