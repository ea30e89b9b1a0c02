"""What a book or somebody's calculation says a value is, and whether ours agrees."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from rulekit.engine.input_values import read_value
from rulekit.engine.inputs import refuse_repeats
from rulekit.engine.members import Member
from rulekit.engine.result import Result
from rulekit.engine.steps import Step, Verification
from rulekit.errors import InputError, Place
from rulekit.packs.model import Rule
from rulekit.reading.marks import Marks, find_marks, has_decimal_comma
from rulekit.reading.nodes import place_of, scalar
from rulekit.reading.quantities import split_quantity
from rulekit.reading.units import ONE, Unit, parse_unit
from rulekit.syntax import tree
from rulekit.syntax.interpreter import Value
from rulekit.texts import _

# Half a unit of a lone digit may be half the value. Such a number is allowed only this share of itself, so that 0.6
# stands for 0.594 and 1 does not.
LONE_DIGIT = 0.03
# A zero has no share to go by, and a small utilisation is honestly printed as 0.02. They may be this far off.
SMALL = 0.005


@dataclass(frozen=True)
class Stated:
    """One value under `stated`."""

    name: str
    text: str
    value: Value  # in base units
    unit: Unit = ONE
    slack: float = 0.0  # what its rounding excuses, plus the member's tolerance

    def agrees(self, computed: Value) -> bool:
        """Whether our value is within the slack of a stated number, or the same as a stated word."""
        if isinstance(self.value, float) and isinstance(computed, float):
            return abs(computed - self.value) <= self.slack * (1 + 1e-9)
        return bool(computed == self.value)


def base_value(step: Step) -> Value:
    """A quantity in base units, or a verification's utilisation. None if it has no value."""
    if isinstance(step, Verification):
        return step.utilisation
    return None if step.stop else step.outcome


def read_stated(member: Member, result: Result) -> list[Stated]:
    """The member's `stated` values, each with how far ours may be from it."""
    rule_numbers = {name: result.number_of(name) for name in member.stated}
    refuse_repeats(rule_numbers.items())
    marks = member.marks
    if not any(marks):  # a member that was built in Python has no file to show them
        marks = find_marks([member.inputs, member.stated])
    stated = []
    for name, raw in member.stated.items():
        rule = result.program.rules[rule_numbers[name]]
        stated.append(_stated(rule, name, raw, marks, member.tolerance))
    return stated


def _stated(rule: Rule, typed_name: str, raw: object, marks: Marks, tolerance: float) -> Stated:
    if rule.kind in ("list", "catalogue"):
        raise InputError(
            _("{typed_name} cannot be stated. Put it under inputs.", typed_name=typed_name), place_of(typed_name)
        )
    name = rule.name if rule.is_quantity else str(typed_name)
    if rule.kind != "number":
        return Stated(name, str(raw), read_value(rule, raw))
    if isinstance(raw, str) and has_decimal_comma(name, raw, marks):
        raw = scalar(raw.replace(",", ".", 1), place_of(raw) or Place(""))
    value = read_value(rule, raw)
    printed, unit_text = split_quantity(str(raw))
    unit = rule.unit if unit_text == rule.unit.text else parse_unit(unit_text, rule.unit.dimension)
    is_utilisation = not rule.is_quantity or name.startswith("u_")
    rounding = _rounding(printed, is_utilisation) * float(unit.factor)
    if value == 1 and _is_fixed_factor(rule):  # 1.0 says that no factor was applied, so it does not stand for 1.05
        rounding = min(rounding, LONE_DIGIT)
    return Stated(name, str(raw), value, unit, rounding + tolerance * abs(value))


def _is_fixed_factor(rule: Rule) -> bool:
    """A factor that is copied from the code, not computed."""
    is_copied = bool(rule.cases) and all(isinstance(case.value, tree.Number) for case in rule.cases)
    return rule.is_quantity and is_copied and not rule.unit.dimension


def _rounding(printed: Decimal, is_utilisation: bool) -> float:
    """How far the true value may be from a printed number, in the number's own unit."""
    last_place = min(int(printed.as_tuple().exponent), 30)  # a zero may be typed with any exponent
    half_digit = float(Fraction(10) ** last_place / 2)
    if len(printed.as_tuple().digits) > 1:
        return half_digit
    most = LONE_DIGIT * abs(float(printed))
    if is_utilisation or not printed:
        most = max(most, SMALL)
    return min(half_digit, most)
