"""Numbers in units that fit together, so that a formula can be keyed into a calculator as it is printed."""

from dataclasses import dataclass
from functools import lru_cache

from rulekit.reading.units import FORCE, LENGTH, MOMENT, STRESS, Dimension, Unit, parse_unit
from rulekit.syntax import tree
from rulekit.syntax.tree import Expr

System = tuple[str, str]  # a force and a length
_SYSTEMS = [(force, length) for force in ("N", "kN", "kgf", "tf", "kip") for length in ("mm", "cm", "m", "in", "ft")]
_BY_STRESS = {"ksi": ("kip", "in"), "psi": ("lbf", "in"), "kgf/cm2": ("kgf", "cm")}
_USUAL_NAMES = {"N/mm2": "MPa", "kip/in2": "ksi", "lbf/in2": "psi", "N-mm": "Nmm"}


@dataclass(frozen=True, slots=True)
class Unrounded(tree.Number):
    """A number that has its unit but not yet its digits. `name` is the quantity whose value it is, if any."""

    name: str = ""


@lru_cache(maxsize=1024)
def unit_in(system: System, dimension: Dimension) -> Unit:
    force, length = system
    usual = {STRESS: f"{force}/{length}2", MOMENT: f"{force}-{length}", FORCE: force, LENGTH: length}
    if dimension in usual:
        return parse_unit(_USUAL_NAMES.get(usual[dimension], usual[dimension]))
    powers = dict(dimension)
    factors = [_raised(word, float(powers[base])) for word, base in ((force, "N"), (length, "mm")) if base in powers]
    return parse_unit("*".join(factors))


def _raised(word: str, power: float) -> str:
    if power == 1:
        return word
    return f"{word}{power:.0f}" if power in range(2, 10) else f"{word}^{power:.3g}"


def in_fitting_units(node: Expr, result: Unit | None, stress: Unit | None) -> tuple[Expr, Unit | None]:
    """The node, converted if its units do not fit each other and the result's; and the unit that it then comes out in.

    `stress` is the unit that stresses are printed in, which tells newtons and millimetres from kips and inches.
    """
    if isinstance(node, tree.Logic | tree.Not):
        return tree.rebuilt(node, lambda child: in_fitting_units(child, None, stress)[0]), None
    found = [part.unit for part in tree.walk(node) if isinstance(part, tree.Number) and part.value]
    system = _system_for(frozenset(unit for unit in [*found, result] if unit and unit.dimension), stress)
    if system is None:
        return node, result
    if result and result.dimension:
        result = unit_in(system, result.dimension)
    return _converted(node, system), result


@lru_cache(maxsize=4096)
def _system_for(units: frozenset[Unit], stress: Unit | None) -> System | None:
    """The system to convert to. None if the units fit already, or are too strange to convert."""
    if len(units) < 2:
        return None
    if any(base not in ("N", "mm") or power.denominator > 2 for unit in units for base, power in unit.dimension):
        return None
    if any(all(unit_in(system, unit.dimension).factor == unit.factor for unit in units) for system in _SYSTEMS):
        return None
    if stress:
        return _BY_STRESS.get(stress.text, ("N", "mm"))
    imperial = any(unit.text.startswith(("kip", "ksi", "in", "ft")) for unit in units)
    return ("kip", "in") if imperial else ("N", "mm")


def _converted(node: Expr, system: System) -> Expr:
    if not isinstance(node, tree.Number) or not node.unit.dimension:
        return tree.rebuilt(node, lambda child: _converted(child, system))
    unit = unit_in(system, node.unit.dimension)
    if unit.factor == node.unit.factor:
        return node
    return Unrounded(node.value, "", unit, node.name if isinstance(node, Unrounded) else "")
