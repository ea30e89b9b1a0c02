"""Names, types and dimensions, checked before anything is computed."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from math import isfinite

from rulekit.errors import PackError, Place, nearest, quoted
from rulekit.packs.model import Pack, Rule
from rulekit.reading.units import Dimension, combine, describe
from rulekit.syntax import tree
from rulekit.syntax.functions import FUNCTIONS
from rulekit.syntax.interpreter import interpret
from rulekit.syntax.printer import show
from rulekit.syntax.tree import Expr
from rulekit.texts import Text, _


@dataclass(frozen=True)
class Type:
    kind: str
    dimension: Dimension | None = None  # None for a bare zero, which fits any
    choices: frozenset[str] = frozenset()

    def describe(self) -> Text:
        return describe(self.dimension or ()) if self.kind == "number" else _KINDS[self.kind]


NUMBER, ANY_NUMBER, BOOLEAN = Type("number", ()), Type("number"), Type("boolean")
_KINDS = {
    "boolean": _("a condition"),
    "choice": _("a choice"),
    "list": _("a list"),
    "catalogue": _("a catalogue's row"),
}


def type_of(rule: Rule) -> Type:
    if rule.kind in ("number", "integer"):
        return Type("number", rule.unit.dimension)
    return Type(rule.kind, None, frozenset(rule.choices))


def check_types(pack: Pack) -> None:
    quantities = {key: rule for key, rule in pack.rules.items() if rule.is_quantity}
    suppliers: dict[str, str] = {}
    for rule in pack.rules.values():
        _check_rule(rule, quantities)
        for part in rule.fields:
            _check_rule(part, {other.name: other for other in rule.fields})
            if part.cases and not _has_constant_default(part):
                raise PackError(_("A field's default is a constant of the field's type."), part.place)
        for name in rule.gives:
            if (other := suppliers.setdefault(name, rule.name)) != rule.name:
                raise PackError(
                    _(
                        "Both {other} and {name} give {other_name}. Let each give its own quantity.",
                        other=other,
                        name=rule.name,
                        other_name=name,
                    ),
                    rule.place,
                )
        for name in [*rule.checks, *rule.gives]:
            Checker(quantities, rule.place, rule).rule_named(name)
        if rule.kind == "catalogue" and rule.catalogue not in pack.catalogues:
            cause = _("Unknown catalogue {catalogue}.", catalogue=rule.catalogue)
            raise PackError(cause.then(nearest(rule.catalogue, pack.catalogues)), rule.place)
        if rule.gives and rule.kind != "catalogue":
            raise PackError(_("`gives` needs a `catalogue`."), rule.place)
        if rule.action and rule.kind != "number":
            raise PackError(_("Only a number can be an action."), rule.place)


def _has_constant_default(part: Rule) -> bool:
    case, *others = part.cases
    if others or case.when or case.value is None or tree.names(case.value):
        return False
    try:
        value = interpret(case.value)
        return part.kind in ("boolean", "choice") or (isfinite(value) and (part.kind != "integer" or value % 1 == 0))
    except (KeyError, ArithmeticError, ValueError):
        return False


def _check_rule(rule: Rule, quantities: Mapping[str, Rule]) -> None:
    if rule.unit.text and rule.kind != "number":
        raise PackError(
            _("{name} cannot have a unit: only a plain number can. Take out `unit`, or its type.", name=rule.name),
            rule.place,
        )
    conditions = [*rule.conditions(), (rule.applies, rule.place), *((case.when, case.place) for case in rule.cases)]
    for condition, place in conditions:
        if condition is not None:
            Checker(quantities, place, rule).expect(condition, BOOLEAN)
    for alternative in rule.alternatives:
        Checker(quantities, rule.place, rule).expect(alternative, type_of(rule), rule.name)
    for case in rule.cases:
        if case.value is not None:
            Checker(quantities, case.place, rule).expect(
                case.value, BOOLEAN if rule.role == "verify" else type_of(rule), rule.name
            )
        if rule.kind == "list" and isinstance(case.value, tree.Name):  # one list stands for another
            other = quantities[case.value.name]
            checker = Checker(quantities, case.place, rule, {other.name: other})
            for part in [part for part in rule.fields if any(part.name == theirs.name for theirs in other.fields)]:
                checker.expect(tree.Field(other.name, part.name), type_of(part), f"{rule.name}.{part.name}")


@dataclass(frozen=True)
class Checker:
    quantities: Mapping[str, Rule]
    place: Place
    rule: Rule
    records: Mapping[str, Rule] = field(default_factory=dict)

    def error(self, cause: Text, kind: str = "") -> PackError:
        return PackError(cause, self.place, kind)

    def rule_named(self, name: str) -> Rule:
        if name not in self.quantities:
            cause = _("Unknown name {name}.", name=name)
            if any(name in rule.choices for rule in self.quantities.values()):
                raise self.error(cause.then(_("Quote a choice: '{name}'.", name=name)))
            raise self.error(cause.then(nearest(name, self.quantities)))
        return self.quantities[name]

    def expect(self, node: Expr, wanted: Type, other: str = "") -> Type:
        """Check that a node fits `wanted`, which is the type of `other`, and return what they have in common."""
        found, text = self.infer(node), quoted(show(node))
        if found.kind != wanted.kind or (None not in (found.dimension, wanted.dimension) and found != wanted):
            if other:
                cause = _(
                    "Wrong dimension or type: {formula} is {found}, but {other} is {wanted}.",
                    formula=text,
                    found=found.describe(),
                    other=other,
                    wanted=wanted.describe(),
                )
            else:
                cause = _(
                    "Wrong dimension or type: {formula} is {found}, but {wanted} is needed.",
                    formula=text,
                    found=found.describe(),
                    wanted=wanted.describe(),
                )
            raise self.error(cause.then(_("Check the units and the formula.")), "dimension")
        if strays := sorted(found.choices - wanted.choices):
            listed = ", ".join(sorted(wanted.choices))
            raise self.error(
                _("'{stray}' is not among the choices of {other}: {names}.", stray=strays[0], other=other, names=listed)
            )
        return found if wanted.dimension is None and wanted.kind == "number" else wanted

    def alike(self, nodes: tuple[Expr, ...], wanted: Type = ANY_NUMBER) -> Type:
        other = ""
        for node in nodes:
            wanted = self.expect(node, wanted, other)
            other = other or (quoted(show(node)) if wanted.dimension is not None else "")
        return wanted

    def equals(self, nodes: tuple[Expr, ...]) -> None:
        types = [self.infer(node) for node in nodes]
        if types[0].kind == "choice":
            named = [(node, type_) for node, type_ in zip(nodes, types, strict=True) if not isinstance(node, tree.Word)]
            known = Type("choice", None, frozenset().union(*(type_.choices for __, type_ in named)))
            for node in nodes:
                self.expect(node, known, show(named[0][0]) if named else "")
        else:
            self.alike(nodes, BOOLEAN if types[0] == BOOLEAN else ANY_NUMBER)

    def infer(self, node: Expr) -> Type:
        match node:
            case tree.Number(value, _, unit):
                return Type("number", unit.dimension if value or unit.text else None)
            case tree.Word(text):
                return Type("choice", None, frozenset([text]))
            case tree.Name(name):
                return type_of(self.rule_named(name))
            case tree.Local(name):
                return NUMBER if name == "index" else type_of(self.rule)
            case tree.Field(record, name):
                fields = {part.name: part for part in self.records[record].fields} if record in self.records else {}
                if name not in fields:
                    cause = _("Unknown name {record}.{name}.", record=record, name=name)
                    raise self.error(cause.then(nearest(name, fields)))
                return type_of(fields[name])
            case tree.Negative(operand):
                return self.alike((operand,))
            case tree.Arithmetic(operands, operators):
                if operators[0] in "+-":
                    return self.alike(operands)
                powers = [1, *(1 if operator == "*" else -1 for operator in operators)]
                return Type("number", combine(*zip(map(self.dimension, operands), powers, strict=True)))
            case tree.Power():
                return self.power(node)
            case tree.Call(function, (argument,)) if FUNCTIONS[function].dimension == "half":
                return Type("number", combine((self.dimension(argument), Fraction(1, 2))))
            case tree.Call(function, arguments):
                return self.alike(arguments, ANY_NUMBER if FUNCTIONS[function].dimension == "same" else NUMBER)
            case tree.Over(function, records, record, where, body):
                self.expect(records, Type("list"))
                inner = replace(self, records={**self.records, record: self.quantities[records.name]})
                inner.expect(where, BOOLEAN)
                return inner.expect(body, BOOLEAN if function in ("all", "any") else ANY_NUMBER)
            case tree.Root(_, low, high, left, right):
                self.alike((left, right))
                return self.alike((low, high), type_of(self.rule))
            case tree.Items(records):
                types = {part.name: type_of(part) for part in self.rule.fields}
                for item in records:
                    self.expect(item.repeat, NUMBER)
                    for name, cell in zip(item.fields, item.values, strict=True):
                        self.expect(cell, types.get(name, NUMBER), name)
                return Type("list")
            case tree.Compare(operands, operators) if set(operators) <= {"==", "!="}:
                self.equals(operands)
            case tree.Compare(operands):
                self.alike(operands)
            case tree.Among():
                self.equals(tuple(tree.children(node)))
            case tree.Logic() | tree.Not():
                self.alike(tuple(tree.children(node)), BOOLEAN)
            case tree.Given(target):
                self.infer(target)
        return BOOLEAN

    def dimension(self, node: Expr) -> Dimension:
        return self.alike((node,)).dimension or ()

    def power(self, node: tree.Power) -> Type:
        base = self.dimension(node.base)
        self.expect(node.exponent, NUMBER)
        self.constant(node)
        if not base:
            return NUMBER
        exponent = self.constant(node.exponent)
        if exponent is None:
            text = quoted(show(node))
            raise self.error(
                _("In {text} the base has a dimension, so the exponent must be a constant.", text=text),
                "dimension",
            )
        return Type("number", combine((base, Fraction(exponent).limit_denominator(10_000))))

    def constant(self, node: Expr) -> float | None:
        try:
            return float(interpret(node))
        except (KeyError, ZeroDivisionError, ValueError):
            return None
        except OverflowError:
            text = quoted(show(node))
            raise self.error(_("{text} is too large a number.", text=text)) from None
