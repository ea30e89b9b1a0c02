"""Whether a rule's cases cover every value once, can all be reached, and meet at their boundaries.

Each question goes to the prover first. What it cannot rule out is searched for, and reported only with values in hand.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain, cycle, islice

from rulekit.authoring.lint.case_messages import gap_message, jump_message, overlap_message, value_text
from rulekit.authoring.lint.conditions import OPPOSITE, Quantities, conjuncts, links, names_in, whens
from rulekit.authoring.lint.findings import WEAKEST_FIRST, CaseCheck, LintFinding
from rulekit.authoring.lint.prover import Prover
from rulekit.authoring.lint.sampling import FEW, NO_VALUE, Point, Search, deepening, to_compute
from rulekit.authoring.lint.solver import Claim, Region, every
from rulekit.authoring.recompile import Recompiler
from rulekit.compiler.program import Program
from rulekit.packs.model import Rule
from rulekit.syntax import tree
from rulekit.syntax.printer import show
from rulekit.syntax.tree import Expr
from rulekit.texts import _

JUMP = 1e-3  # codes round their constants, so branches this close, relatively, are taken to meet
_EFFORT = {0: 3000, 1: 60, 3: 60}  # steps of the solver, by how many definitions deep it looks
# Relative steps to either side of a boundary.
_NEAR = 1e-9
_FAR = 1e-5
_SAMPLES = 6  # points on a boundary at which two cases must agree
_ADJUSTMENTS = 25  # changes of one value that a search may make from each start


class Examiner:
    """Asks those questions of the rules of one program."""

    def __init__(self, program: Program) -> None:
        self.quantities = Quantities(program.pack)
        self.prover = Prover(self.quantities)
        self.recompiler = Recompiler(program)
        self.rules = program.pack.rules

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
        """Whether the prover shows, at one of these depths, that the goals never hold together."""
        for depth in depths:
            if self.prover.impossible(self.claim(rule, goals, depth, constants), _EFFORT[depth]):
                return True
        return False

    def setting(self, rule: Rule) -> list[Expr]:
        """What holds whenever a check reads the rule."""

        def conditions() -> list[Expr]:
            return [*self.quantities.scope(rule, everywhere=True), *conjuncts(self.quantities.needed(rule))]

        return self.prover.once(("setting", rule.key), conditions)

    def points(
        self, rule: Rule, goals: list[Expr], search: Search, tries: int, also: Sequence[Expr] = ()
    ) -> Iterator[Point]:
        """Points at which the goals hold. Three quarters of the tries start in the solver's regions, if it has any."""
        claim = self.claim(rule, goals, 0)
        if rule.applies:
            goals = [rule.applies, *goals]
        regions = islice(self.prover.regions(claim, _EFFORT[0] // 10), tries // 2)
        guided = islice(cycle(regions), tries * 3 // 4)
        for __ in range(tries):
            region = next(guided, None)
            start = search.start(region) if region else {}
            point = search.find(goals, start, _ADJUSTMENTS, also)
            if point:
                yield point

    def compatible(self, conditions: Mapping[int, Expr]) -> Iterator[tuple[int, int]]:
        """The pairs that may hold together. Most pairs of a table's rows plainly cannot, which is quick to see."""
        claims = {position: self.prover.holds(condition) for position, condition in conditions.items()}
        for i, first in claims.items():
            region = Region()
            if region.assume([first], self.prover.facts) is None:
                continue
            for j, second in claims.items():
                if j <= i or region.settles(second) is False:
                    continue
                if not self.prover.impossible(every(first, second), _EFFORT[0] // 10):
                    yield i, j

    def cover(self, rule: Rule) -> Iterator[LintFinding | CaseCheck]:
        """The gaps and overlaps of a rule's cases, then how sure it is that there is no other."""
        conditions = {position: case.when for position, case in enumerate(rule.cases) if case.when}
        # The goals of each possible fault, after the positions of the two cases. A gap has no positions.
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
        yield CaseCheck("cover", rule.name, "proved" if proved else "sampled")

    def witness(self, rule: Rule, pair: tuple[int, ...], goals: list[Expr]) -> Iterator[LintFinding]:
        """The overlap of a pair of cases, or without a pair the gap, if the search finds values that show it."""
        point = self._first_point(rule, goals)
        if point is None:
            return
        conditions = whens(rule)
        if pair:
            earlier, later = pair
            values = self.shown(point, [conditions[earlier], conditions[later]])
            other = rule.cases[earlier].place
            message = overlap_message(rule.name, other, values)
            finding = LintFinding("overlap", rule.cases[later].place, rule.name, message, "proved", values, (other,))
        else:
            values = self.shown(point, conditions)
            finding = LintFinding("gap", rule.place, rule.name, gap_message(rule.name, values), "proved", values)
        assumed = ", ".join(name for name, read in point.read.items() if read and read.role == "define")
        if assumed:
            caveat = _("Taken as given, not computed: {assumed}.", assumed=assumed)
            finding = replace(finding, message=finding.message.then(caveat), evidence="sampled")
        yield finding

    def _first_point(self, rule: Rule, goals: list[Expr]) -> Point | None:
        """With all that matters computed if it can be, or else with the larger definitions chosen freely."""
        computed = to_compute(self.quantities, names_in([*goals, rule.applies or tree.TRUE]))
        for point in self.points(rule, goals, Search(self.quantities, self.recompiler, computed), tries=24):
            return point
        if len(computed) > FEW:
            few = {name for name in computed if len(self.quantities.origins[name] & computed) <= FEW}
            for point in self.points(rule, goals, Search(self.quantities, self.recompiler, few), tries=8):
                return point
        return None

    def shown(self, point: Point, conditions: list[Expr]) -> dict[str, str]:
        """The values that some conditions read at a point."""
        index = self.recompiler.program.index
        values = {}
        for node in chain.from_iterable(map(tree.walk, conditions)):
            if isinstance(node, tree.Given) and show(node) in point.read:
                values[show(node)] = value_text(None, point.chosen[show(node)])
            elif isinstance(node, tree.Name) and index[node.name] in point:
                values[node.name] = value_text(self.rules[node.name], point[index[node.name]])
        return values

    def unreachable(self, rule: Rule, position: int) -> bool:
        """Whether it is proved that a case never holds."""
        when = whens(rule)[position]
        if rule.cases[position].value is None:
            # A stop may be there to catch an override, so for it definitions can have any value.
            return self.ruled_out(rule, [when], depths=(0,), constants=False)
        goals = [when, *self.quantities.scope(rule, everywhere=False)]
        return self.ruled_out(rule, goals, depths=(0, 1), constants=False)

    def meet(self, rule: Rule) -> Iterator[LintFinding | CaseCheck]:
        """Jumps in a number where one case gives way to another."""
        closed = [self.closure(when, True) for when in whens(rule)]
        as_written = [self.closure(when, True, widen=False) for when in whens(rule)]
        valued = {position: case.value for position, case in enumerate(rule.cases) if case.value}
        evidence = set()
        for i, j in self.compatible({position: closed[position] for position in valued}):
            goals = [closed[i], closed[j], *self.setting(rule)]
            has_open_boundary = closed[i] != as_written[i] or closed[j] != as_written[j]
            if not has_open_boundary or self.ruled_out(rule, goals, depths=(0,)):
                continue
            differ = tree.Compare((valued[i], valued[j]), ("!=",))
            jumps = every(self.claim(rule, [*goals, differ], 0), self.prover.computable(differ, 0))
            if self.prover.impossible(jumps, effort=40):
                evidence.add("proved")
                continue
            outcome = self.border(rule, i, j, goals, [valued[i], valued[j]])
            if isinstance(outcome, LintFinding):
                yield outcome
            elif outcome == "sampled" or not self.ruled_out(rule, goals, depths=(1,)):
                evidence.add(outcome)
        if evidence:
            yield CaseCheck("meet", rule.name, min(evidence, key=WEAKEST_FIRST.index))

    def border(self, rule: Rule, i: int, j: int, goals: list[Expr], values: list[Expr]) -> LintFinding | str:
        """The jump between two cases, or else the evidence that they meet: sampled, or open.

        Cases that meet whatever their terms are need no more. Otherwise more and more of the terms are computed.
        """
        outcome: LintFinding | str = "open"
        for computed in deepening(self.quantities, names_in([*goals, *values])):
            search = Search(self.quantities, self.recompiler, computed)
            outcome = self._sample_border(rule, i, j, self.points(rule, goals, search, tries=12, also=values))
            if not isinstance(outcome, LintFinding):
                break
        return outcome

    def _sample_border(self, rule: Rule, i: int, j: int, points: Iterator[Point]) -> LintFinding | str:
        agreed = 0
        for point in points:
            sides = self.across(rule, i, j, point)
            if sides is None:
                continue
            if sides[0] != sides[1]:
                return self.jump(rule, i, j, point, *sides)
            agreed += 1
            if agreed == _SAMPLES:
                break
        return "sampled" if agreed else "open"

    def closure(self, node: Expr, true: bool, widen: bool = True) -> Expr:
        """A condition, or its opposite, with its boundary included."""
        match node:
            case tree.Not(operand):
                return self.closure(operand, not true, widen)
            case tree.Logic(operator, operands):
                parts = [self.closure(operand, true, widen) for operand in operands]
                needs_all = (operator == "and") == true  # an `or` is false when all its parts are
                return tree.joined("and" if needs_all else "or", parts)
            case tree.Compare(_, operators) if len(operators) > 1:
                return self.closure(tree.joined("and", list(links(node))), true, widen)
            case tree.Compare(operands, (operator,)) if self.is_continuous(node):
                operator = operator if true else OPPOSITE[operator]
                if widen and operator == "!=":
                    return tree.TRUE
                return tree.Compare(operands, (f"{operator[0]}=" if widen else operator,))
        return node if true else tree.Not(node)

    def is_continuous(self, node: tree.Compare) -> bool:
        """Whether a comparison has a boundary that values can come close to."""
        return any(self.rules[name].kind == "number" for name in tree.names(node))

    def across(self, rule: Rule, i: int, j: int, point: Point) -> tuple[float, float] | None:
        """The values of two cases at their boundary, made equal unless they jump. None if they do not border here.

        A jump is a difference that stays the same as the two sides close in on the boundary.
        """
        for key, read in list(point.read.items()):
            if read is None or read.kind != "number":
                continue
            near = self.sides(rule, point, key, _NEAR)
            if i not in near or j not in near:
                continue
            if not math.isclose(near[i], near[j], rel_tol=JUMP):
                far = self.sides(rule, point, key, _FAR)
                if i in far and j in far and math.isclose(near[i] - near[j], far[i] - far[j], rel_tol=0.1):
                    return near[i], near[j]
            return near[i], near[i]
        return None

    def sides(self, rule: Rule, point: Point, key: str, step: float) -> dict[int, float]:
        """The value of each case that is live at a point, or a step to either side of it."""
        found: dict[int, float] = {}
        middle = point.chosen[key]
        reach = step * (abs(middle) or 1000 * float(self.rules[key].unit.factor))
        for x in (middle, middle + reach, middle - reach):
            moved = point if x == middle else Point(point.search, point.chosen | {key: x})
            with suppress(*NO_VALUE):
                (position,) = moved.live(rule)  # a gap or an overlap raises ValueError, and is skipped
                value = rule.cases[position].value
                if value and position not in found and all(map(moved.of, self.setting(rule))):
                    result = moved.of(value)
                    if step == _FAR or self.is_steady(point, moved):
                        found[position] = result
        return found

    def is_steady(self, point: Point, moved: Point) -> bool:
        """False if some other quantity jumps between two points. That jump is reported for the other quantity."""
        for rule_number in point.keys() & moved.keys():
            rule = self.recompiler.program.rules[rule_number]
            if rule.kind in ("number", "integer"):
                negligible = JUMP * rule.unit.factor
                if not math.isclose(point[rule_number], moved[rule_number], rel_tol=JUMP / 10, abs_tol=negligible):
                    return False
        return True

    def jump(self, rule: Rule, i: int, j: int, point: Point, a: float, b: float) -> LintFinding:
        """The finding that case i gives `a` at a point where case j gives `b`."""
        values = self.shown(point, [whens(rule)[i], whens(rule)[j]])
        other = rule.cases[i].place

        def text(value: float) -> str:
            is_noise = abs(value) <= _FAR * abs(a - b)  # a zero, seen from a step beside the boundary
            return value_text(rule, 0.0 if is_noise else float(value), significant=5)

        message = jump_message(rule.name, text(b), other, text(a), values)
        return LintFinding("jump", rule.cases[j].place, rule.name, message, "sampled", values, (other,))
