"""Whether a rule's cases cover every value once, can all be reached, and meet at their boundaries.

Each question goes to the prover first. What it cannot rule out is searched for, and reported only with values in hand.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, cycle, islice, repeat

from rulekit.authoring.lint.claims import Prover
from rulekit.authoring.lint.conditions import OPPOSITE, Quantities, conjuncts, links, names_in, whens
from rulekit.authoring.lint.findings import WEAKEST_FIRST, Check, Finding
from rulekit.authoring.lint.sampling import FEW, NO_VALUE, Point, Search, deepening, to_compute
from rulekit.authoring.lint.solver import Claim, Region, every
from rulekit.authoring.recompile import Recompiler
from rulekit.compiler.program import Program
from rulekit.errors import Place
from rulekit.packs.model import Rule
from rulekit.syntax import tree
from rulekit.syntax.printer import digits, show
from rulekit.syntax.tree import Expr
from rulekit.texts import NO_TEXT, Text, _

JUMP = 1e-3  # codes round their constants, so branches this close, relatively, are taken to meet
_EFFORT = {0: 3000, 1: 60, 3: 60}  # steps of the solver, by how many definitions deep it looks
_NEAR, _FAR = 1e-9, 1e-5  # relative steps to either side of a boundary
_SAMPLES = 6


class Examiner:
    def __init__(self, program: Program) -> None:
        self.quantities = Quantities(program.pack)
        self.prover, self.code, self.rules = Prover(self.quantities), Recompiler(program), program.pack.rules

    def claim(self, rule: Rule, goals: Sequence[Expr], depth: int, constants: bool = True) -> Claim:
        """That the goals hold where the rule's cases are tested."""
        applies = [rule.applies] if rule.applies else []
        tested = [*applies, *(case.when for case in rule.cases if case.when)]
        computable = self.prover.once(
            ("tested", rule.key, depth, constants),
            lambda: every(*(self.prover.computable(node, depth, constants) for node in tested)),
        )
        return every(*map(self.prover.holds, [*goals, *applies]), computable)

    def ruled_out(self, rule: Rule, goals: Sequence[Expr], depths: Sequence[int], constants: bool = True) -> bool:
        return any(self.prover.impossible(self.claim(rule, goals, d, constants), _EFFORT[d]) for d in depths)

    def setting(self, rule: Rule) -> list[Expr]:
        """What holds whenever a check reads the rule."""
        key = ("setting", rule.key)
        found: list[Expr] = self.prover.once(
            key, lambda: [*self.quantities.scope(rule, True), *conjuncts(self.quantities.needed(rule))]
        )
        return found

    def points(
        self, rule: Rule, goals: list[Expr], search: Search, tries: int, also: Sequence[Expr] = ()
    ) -> Iterator[Point]:
        claim = self.claim(rule, goals, 0)
        goals = [*([rule.applies] if rule.applies else []), *goals]
        regions = islice(self.prover.regions(claim, _EFFORT[0] // 10), tries // 2)
        for region in islice(chain(islice(cycle(regions), tries * 3 // 4), repeat(None)), tries):
            if point := search.find(goals, search.start(region) if region else {}, 25, also):
                yield point

    def compatible(self, conditions: Mapping[int, Expr]) -> Iterator[tuple[int, int]]:
        """The pairs that may hold together. Most pairs of a table's rows plainly cannot, which is quick to see."""
        claims = {position: self.prover.holds(condition) for position, condition in conditions.items()}
        for i, first in claims.items():
            region = Region()
            if region.assume([first], self.prover.facts) is not None:
                rest = (j for j, second in claims.items() if j > i and region.settles(second) is not False)
                yield from (
                    (i, j) for j in rest if not self.prover.impossible(every(first, claims[j]), _EFFORT[0] // 10)
                )

    def cover(self, rule: Rule) -> Iterator[Finding | Check]:
        """Gaps and overlaps."""
        conditions = {position: case.when for position, case in enumerate(rule.cases) if case.when}
        suspects: list[tuple[tuple[int, ...], list[Expr]]] = []
        if len(conditions) == len(rule.cases):
            suspects.append(((), [tree.Not(tree.joined("or", list(conditions.values())))]))
        suspects += [((i, j), [conditions[i], conditions[j]]) for i, j in self.compatible(conditions)]
        proved = True
        for pair, goals in suspects:
            if not pair and self.prover.impossible(self.prover.holds(goals[0]), _EFFORT[0]):
                continue
            goals = [*goals, *self.setting(rule)]
            if not self.ruled_out(rule, goals, list(_EFFORT)):
                proved = False
                yield from self.witness(rule, pair, goals)
        yield Check("cover", rule.name, "proved" if proved else "sampled")

    def witness(self, rule: Rule, pair: tuple[int, ...], goals: list[Expr]) -> Iterator[Finding]:
        computed = to_compute(self.quantities, names_in([*goals, rule.applies or tree.TRUE]))
        point = next(self.points(rule, goals, Search(self.quantities, self.code, computed), 24), None)
        if point is None and len(computed) > FEW:
            few = {name for name in computed if len(self.quantities.origins[name] & computed) <= FEW}
            point = next(self.points(rule, goals, Search(self.quantities, self.code, few), 8), None)
        if point is None:
            return
        places = [rule.cases[position].place for position in pair]
        values = self.shown(point, [whens(rule)[position] for position in pair or range(len(rule.cases))])
        message = _overlap_message(rule.name, places[0], values) if pair else _gap_message(rule.name, values)
        assumed = ", ".join(name for name, read in point.read.items() if read and read.role == "define")
        caveat = _("Taken as given, not computed: {assumed}.", assumed=assumed)
        yield Finding(
            "overlap" if pair else "gap",
            places[1] if pair else rule.place,
            rule.name,
            message.then(caveat if assumed else NO_TEXT),
            "sampled" if assumed else "proved",
            values,
            tuple(places[:1]),
        )

    def shown(self, point: Point, conditions: list[Expr]) -> dict[str, str]:
        """The values that some conditions read at a point."""
        index, values = self.code.program.index, {}
        for node in (node for condition in conditions for node in tree.walk(condition)):
            if isinstance(node, tree.Given) and show(node) in point.read:
                values[show(node)] = _text(None, point.chosen[show(node)])
            elif isinstance(node, tree.Name) and index[node.name] in point:
                values[node.name] = _text(self.rules[node.name], point[index[node.name]])
        return values

    def unreachable(self, rule: Rule, position: int) -> bool:
        """Only a proof counts. A stop may be there to catch an override, so for it definitions can have any value."""
        when, gives_value = whens(rule)[position], rule.cases[position].value is not None
        goals = [when, *(self.quantities.scope(rule, False) if gives_value else ())]
        return self.ruled_out(rule, goals, (0, 1) if gives_value else (0,), constants=False)

    def meet(self, rule: Rule) -> Iterator[Finding | Check]:
        """Jumps in a number where one case gives way to another."""
        closed = [self.closure(when, True) for when in whens(rule)]
        moving = [shut != self.closure(when, True, False) for shut, when in zip(closed, whens(rule), strict=True)]
        valued = {position: case.value for position, case in enumerate(rule.cases) if case.value}
        evidence = set()
        for i, j in self.compatible({position: closed[position] for position in valued}):
            a, b, goals = valued[i], valued[j], [closed[i], closed[j], *self.setting(rule)]
            if not (moving[i] or moving[j]) or self.ruled_out(rule, goals, (0,)):
                continue
            differ = tree.Compare((a, b), ("!=",))
            if self.prover.impossible(
                every(self.claim(rule, [*goals, differ], 0), self.prover.computable(differ, 0)), 40
            ):
                evidence.add("proved")
                continue
            outcome = self.border(rule, i, j, goals, [a, b])
            if isinstance(outcome, Finding):
                yield outcome
            elif outcome == "sampled" or not self.ruled_out(rule, goals, (1,)):
                evidence.add(outcome)
        if evidence:
            yield Check("meet", rule.name, min(evidence, key=WEAKEST_FIRST.index))

    def border(self, rule: Rule, i: int, j: int, goals: list[Expr], values: list[Expr]) -> Finding | str:
        """Cases that meet whatever their terms are need no more. Otherwise more and more of the terms are computed."""
        outcome: Finding | str = "open"
        for computed in deepening(self.quantities, names_in([*goals, *values])):
            outcome, agreed = "open", 0
            for point in self.points(rule, goals, Search(self.quantities, self.code, computed), 12, values):
                sides = self.across(rule, i, j, point)
                if sides and sides[0] != sides[1]:
                    outcome = self.jump(rule, i, j, point, *sides)
                    break
                agreed += bool(sides)
                if agreed == _SAMPLES:
                    break
            if outcome == "open":
                return "sampled" if agreed else "open"
        return outcome

    def closure(self, node: Expr, true: bool, widen: bool = True) -> Expr:
        """A condition, or its opposite, with its boundary included."""
        match node:
            case tree.Not(operand):
                return self.closure(operand, not true, widen)
            case tree.Logic(operator, operands):
                both = (operator == "and") == true
                return tree.joined("and" if both else "or", [self.closure(x, true, widen) for x in operands])
            case tree.Compare(_, operators) if operators[1:]:
                return self.closure(tree.joined("and", list(links(node))), true, widen)
            case tree.Compare(operands, (operator,)) if self.is_continuous(node):
                operator = operator if true else OPPOSITE[operator]
                if widen and operator == "!=":
                    return tree.TRUE
                return tree.Compare(operands, (f"{operator[0]}=" if widen else operator,))
        return node if true else tree.Not(node)

    def is_continuous(self, node: tree.Compare) -> bool:
        return any(self.rules[name].kind == "number" for name in tree.names(node))

    def across(self, rule: Rule, i: int, j: int, point: Point) -> tuple[float, float] | None:
        """The values of two cases at their boundary, made equal unless they jump. None if they do not border here.

        A jump is a difference that stays the same as the two sides close in on the boundary.
        """
        for key, read in list(point.read.items()):
            if read and read.kind == "number" and {i, j} <= (near := self.sides(rule, point, key, _NEAR)).keys():
                a, b = near[i], near[j]
                far = {} if math.isclose(a, b, rel_tol=JUMP) else self.sides(rule, point, key, _FAR)
                return (a, b) if {i, j} <= far.keys() and math.isclose(a - b, far[i] - far[j], rel_tol=0.1) else (a, a)
        return None

    def sides(self, rule: Rule, point: Point, key: str, step: float) -> dict[int, float]:
        """The value of each case that is live at a point, or a step to either side of it."""
        middle, found = point.chosen[key], dict[int, float]()
        reach = step * (abs(middle) or 1000 * float(self.rules[key].unit.factor))
        for x in (middle, middle + reach, middle - reach):
            moved = point if x == middle else Point(point.search, point.chosen | {key: x})
            with suppress(*NO_VALUE):
                (position,) = moved.live(rule)
                value = rule.cases[position].value
                if value and position not in found and all(map(moved.of, self.setting(rule))):
                    result = moved.of(value)
                    if step == _FAR or self.is_steady(point, moved):
                        found[position] = result
        return found

    def is_steady(self, point: Point, moved: Point) -> bool:
        """False if some other quantity jumps between two points, which is that quantity's affair."""
        rules = self.code.program.rules
        return all(
            math.isclose(point[n], moved[n], rel_tol=JUMP / 10, abs_tol=JUMP * rules[n].unit.factor)
            for n in point.keys() & moved.keys()
            if rules[n].kind in ("number", "integer")
        )

    def jump(self, rule: Rule, i: int, j: int, point: Point, a: float, b: float) -> Finding:
        values = self.shown(point, [whens(rule)[i], whens(rule)[j]])
        other = rule.cases[i].place
        here, there = (_text(rule, float(x) if abs(x) > _FAR * abs(a - b) else 0.0, 5) for x in (b, a))
        message = _jump_message(rule.name, here, other, there, values)
        return Finding("jump", rule.cases[j].place, rule.name, message, "sampled", values, (other,))


def _overlap_message(name: str, other: Place, values: dict[str, str]) -> Text:
    if point := _listed(values):
        cause = _(
            "The cases of {name} overlap: this one and that at {other} both hold at {point}.",
            name=name,
            other=other,
            point=point,
        )
    else:
        cause = _("The cases of {name} overlap: this one and that at {other} both hold.", name=name, other=other)
    return cause.then(_("Narrow one."))


def _gap_message(name: str, values: dict[str, str]) -> Text:
    if point := _listed(values):
        cause = _("The cases of {name} leave a gap: none holds at {point}.", name=name, point=point)
    else:
        cause = _("The cases of {name} leave a gap: none holds.", name=name)
    return cause.then(_("Widen one, add one, or narrow a `range`."))


def _jump_message(name: str, here: str, other: Place, there: str, values: dict[str, str]) -> Text:
    if point := _listed(values):
        cause = _(
            "The cases of {name} do not meet at {point}: this one gives {here}, and that at {other} gives {there}.",
            name=name,
            point=point,
            here=here,
            other=other,
            there=there,
        )
    else:
        cause = _(
            "The cases of {name} do not meet: this one gives {here}, and that at {other} gives {there}.",
            name=name,
            here=here,
            other=other,
            there=there,
        )
    return cause.then(_("Check the formulas; if the code itself jumps there, say so with `jumps`."))


def _listed(values: dict[str, str]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in values.items())


def _text(rule: Rule | None, value: object, significant: int = 10) -> str:
    if rule is None or isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, list):
        records = (", ".join(f"{f.name}: {_text(f, item[f.name])}" for f in rule.fields) for item in value)
        return "[" + ", ".join(f"{{{record}}}" for record in records) + "]"
    if isinstance(value, float):
        return f"{digits(rule.unit.express(value), significant)} {rule.unit.text}".strip()
    return str(value)
