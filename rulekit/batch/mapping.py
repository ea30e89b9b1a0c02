"""A pack's forces.yaml: which of its inputs take the forces and the moment diagrams of an analysis."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from rulekit.batch.layouts import AXES, FORCES, MEASURED
from rulekit.packs import schema
from rulekit.packs.model import Pack
from rulekit.packs.typecheck import BOOLEAN, Checker, Type
from rulekit.reading.nodes import Node
from rulekit.reading.quantities import parse_quantity
from rulekit.reading.units import ONE, Unit
from rulekit.syntax.parser import parse
from rulekit.syntax.tree import Expr
from rulekit.texts import NO_TEXT, Text

FILE = "forces.yaml"
_MOMENT = FORCES["moment_major"]
BY_ENDS = {"end_ratio": ONE, "larger_end": _MOMENT, "middle": _MOMENT}
BY_QUARTERS = dict.fromkeys(("largest", "quarter", "half", "three_quarters"), _MOMENT)


@dataclass(frozen=True)
class DiagramInputs:
    inputs: Mapping[str, str]  # by the keys of BY_ENDS and BY_QUARTERS
    when: Expr | None  # the diagram of the whole member is the one that the pack asks for
    unless_given: tuple[str, ...]


@dataclass(frozen=True)
class Reversal:
    """How a pack is told that a member's moment takes both signs."""

    moment: str  # a key of FORCES
    given: Mapping[str, float | str]  # it matters only to members with these inputs
    inputs: Mapping[str, str]


@dataclass(frozen=True)
class ForceMap:
    forces: Mapping[str, str] = field(default_factory=dict)  # by the keys of FORCES
    length: Expr | None = None
    diagrams: Mapping[str, DiagramInputs] = field(default_factory=dict)  # by axis
    note: Text = NO_TEXT  # said whenever an export is checked
    reversals: tuple[Reversal, ...] = ()
    methods: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # the inputs that each design method means


def read_force_map(pack: Pack) -> ForceMap:
    """That of the nearest layer that has one."""
    source = next((pack.sources[layer] for layer in pack.layers if FILE in pack.sources[layer].files), None)
    if source is None:
        return ForceMap()
    document = schema.document(source.files[FILE], source.label(FILE))
    root = schema.mapping(document, ("forces", "length", "diagrams", "note", "reversals", "methods"), ["forces"])
    forces = _inputs(pack, schema.mapping(root["forces"], FORCES), FORCES)
    diagrams = {}
    for axis, node in schema.mapping(root["diagrams"], AXES).items() if "diagrams" in root else ():
        spec = schema.mapping(node, (*BY_ENDS, *BY_QUARTERS, "when", "unless_given"))
        schema.mapping(spec, required=BY_ENDS if "middle" in spec else ())
        schema.mapping(root, required=["length"])
        inputs = _inputs(pack, spec, BY_ENDS | BY_QUARTERS)
        when = _expression(pack, spec["when"], BOOLEAN) if "when" in spec else None
        diagrams[str(axis)] = DiagramInputs(inputs, when, (*inputs.values(), *_unless_given(pack, spec)))
    length = _expression(pack, root["length"], _type(MEASURED["position"])) if "length" in root else None
    note = schema.text(root["note"]) if "note" in root else NO_TEXT
    reversals = schema.sequence(root["reversals"]) if "reversals" in root else []
    methods = schema.mapping(root["methods"]).items() if "methods" in root else ()
    return ForceMap(
        forces,
        length,
        diagrams,
        note,
        tuple(_reversal(pack, node, forces) for node in reversals),
        {str(method): _choices(pack, node) for method, node in methods},
    )


def method_inputs(pack: Pack, force_map: ForceMap, method: str) -> Mapping[str, str] | None:
    """What forces.yaml says of a design method, or else the one input that has it among its choices."""
    if method in force_map.methods:
        return force_map.methods[method]
    offering = [rule.name for rule in pack.rules.values() if rule.role == "input" and method in rule.choices]
    return {offering[0]: method} if len(offering) == 1 else None


def _unless_given(pack: Pack, spec: Mapping[str, Node]) -> tuple[str, ...]:
    if "unless_given" not in spec:
        return ()
    checker = _checker(pack, spec["unless_given"])
    return tuple(checker.rule_named(name).name for name in schema.strings(spec["unless_given"]))


def _reversal(pack: Pack, node: Node, forces: Mapping[str, str]) -> Reversal:
    spec = schema.mapping(node, ("moment", "given", "set"), ("moment", "given", "set"))
    moment = schema.option(spec["moment"], *(role for role in forces if role.startswith("moment")))
    given: dict[str, float | str] = {}
    for name, value in schema.mapping(spec["given"]).items():
        rule = _checker(pack, value).rule_named(name)
        if rule.kind == "number":
            given[rule.name] = parse_quantity(schema.string(value), rule.name, rule.unit)
        else:
            given[rule.name] = schema.option(value, *rule.choices)
    return Reversal(moment, given, _choices(pack, spec["set"]))


def _choices(pack: Pack, node: Node) -> dict[str, str]:
    found = {}
    for name, value in schema.mapping(node).items():
        rule = _checker(pack, value).rule_named(name)
        choices = ("true", "false") if rule.kind == "boolean" else rule.choices
        found[rule.name] = schema.option(value, *choices)
    return found


def _type(unit: Unit) -> Type:
    return Type("number", unit.dimension)


def _checker(pack: Pack, node: Node) -> Checker:
    return Checker(pack.quantities, node.place, next(iter(pack.rules.values())))


def _expression(pack: Pack, node: Node, wanted: Type) -> Expr:
    expression = parse(schema.string(node), node.place)
    _checker(pack, node).expect(expression, wanted)
    return expression


def _inputs(pack: Pack, spec: Mapping[str, Node], units: Mapping[str, Unit]) -> dict[str, str]:
    found = {key: schema.name(spec[key], spec[key].place) for key in units if key in spec}
    for key in found:
        _expression(pack, spec[key], _type(units[key]))
    return found
