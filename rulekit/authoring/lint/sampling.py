"""A search for values at which conditions hold: start anywhere, and keep adjusting one comparison that fails.

What it finds is real, since the engine's own generated code evaluates it. Finding nothing proves nothing.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from random import Random

from rulekit.authoring.lint.conditions import (
    ANY_SIGN,
    POSITIVE,
    Quantities,
    conditions_of,
    links,
    sign_condition,
    whens,
)
from rulekit.authoring.lint.solver import Region
from rulekit.authoring.recompile import Recompiler
from rulekit.packs.model import Rule
from rulekit.syntax import tree
from rulekit.syntax.interpreter import Value
from rulekit.syntax.tree import Expr

FEW = 8  # a definition with no more than this many behind it is always computed
MANY = 150  # no more definitions than this are computed
# The values to draw from, in a quantity's own unit. One without a unit takes only the first six.
_ROUND = (0.1, 0.2, 0.5, 1.0, 2.0, 3.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 300.0)
# The multiples of a value at which to look for a change of sign.
_STRIDES = (2.0, 0.5, 10.0, 0.1, 1e3, 1e-3, 0.0, -1.0, 1e6, 1e-6, -10.0, -1e3, -1e6)


class UnmetError(Exception):
    """A quantity has no value, because this condition does not hold."""

    def __init__(self, condition: Expr) -> None:
        self.condition = condition


NO_VALUE = (UnmetError, ArithmeticError, ValueError, RecursionError)


def to_compute(quantities: Quantities, names: Iterable[str]) -> set[str]:
    """The definitions to work out, so that what is left can be chosen independently."""
    order = {key: position for position, key in enumerate(quantities.pack.rules)}
    origins = quantities.origins
    free = set(names)
    computed: set[str] = set()

    def cannot_be_free(name: str) -> bool:
        if len(origins[name] & quantities.computed.keys()) <= FEW:
            return True
        return any(not origins[name].isdisjoint(origins[other]) for other in free - {name})

    while len(computed) < MANY:
        latest_first = sorted(free & quantities.computed.keys(), key=order.__getitem__, reverse=True)
        for name in latest_first:
            if cannot_be_free(name):
                computed.add(name)
                free = (free | set(quantities.computed[name])) - computed
                break
        else:
            break
    return computed


def deepening(quantities: Quantities, names: list[str]) -> Iterator[set[str]]:
    """Growing sets of definitions to work out, from none to all that matter."""
    last = to_compute(quantities, names)
    chosen: set[str] = set()
    reached = set(names)
    for _ in range(3):
        if chosen != last:
            yield chosen
        chosen = last & reached
        for key in chosen:
            reached.update(quantities.computed[key])
    yield last


class Point(dict[int, Value]):
    """The values that follow from the chosen ones. Generated code reads it as it reads `Values`."""

    def __init__(self, search: "Search", chosen: dict[str, Value], checked: bool = True) -> None:
        self.search = search
        self.chosen = chosen
        self.checked = checked  # whether each value is held to its range and its scope
        self.read: dict[str, Rule | None] = {}  # what was chosen and used; None for whether a name is given
        self.given = _GivenNames(self)

    def of(self, node: Expr) -> Value:
        """The value of an expression here."""
        return self.search.recompiler.expression(node)(self)

    def choose(self, key: str, rule: Rule | None) -> Value:
        """The value chosen for a free quantity, which is drawn the first time that it is read."""
        self.read[key] = rule
        if key not in self.chosen:
            self.chosen[key] = self.search.draw(rule)
        return self.chosen[key]

    def __missing__(self, rule_number: int) -> Value:
        search = self.search
        rule = search.recompiler.program.rules[rule_number]
        is_asked = rule.name in search.quantities.asked
        is_given = is_asked and rule_number in self.given
        if is_asked and not is_given and not rule.cases:
            raise UnmetError(tree.Given(tree.Name(rule.name)))
        is_computed = not is_given and rule.name in search.computed
        value = self.compute(rule) if is_computed else self.choose(rule.name, rule)
        self[rule_number] = value
        if self.checked:
            for condition in search.limits(rule, is_computed):
                if not self.of(condition):
                    raise UnmetError(condition)
        return value

    def first_unmet(self, goals: Sequence[Expr], also: Sequence[Expr]) -> Expr | None:
        """A goal that fails here, or a limit that is broken by what the goals or the expressions in `also` read."""
        try:
            for goal in goals:
                if not self.of(goal):
                    return goal
            for node in also:
                with suppress(ArithmeticError, ValueError):  # a formula may have only a limit on its boundary
                    self.of(node)
        except UnmetError as unmet:
            return unmet.condition
        return None

    def live(self, rule: Rule) -> list[int]:
        """The positions of the rule's cases that hold here."""
        held = [position for position, case in enumerate(rule.cases) if case.when and self.of(case.when)]
        return held or [position for position, case in enumerate(rule.cases) if case.when is None]

    def compute(self, rule: Rule) -> Value:
        """The value of the rule's one live case."""
        live = self.live(rule)
        value = rule.cases[live[0]].value if len(live) == 1 else None
        if value is None:
            raise UnmetError(self.search.has_value(rule))
        return self.of(value)


@dataclass(frozen=True)
class _GivenNames:
    """Stands in for `Values.given`. Whether a name is given is chosen like any other value."""

    point: Point

    def __contains__(self, rule_number: int) -> bool:
        rule = self.point.search.recompiler.program.rules[rule_number]
        return bool(self.point.choose(f"given({rule.name})", None))


@dataclass(frozen=True)
class Search:
    """Quantities outside `computed` are chosen freely, as a member could give them."""

    quantities: Quantities
    recompiler: Recompiler
    computed: Collection[str]
    random: Random = field(default_factory=lambda: Random(0))
    # These are kept because the recompiler finds an expression quickest by its identity.
    known_limits: dict[tuple[str, bool], list[Expr]] = field(default_factory=dict)
    known_has_value: dict[str, Expr] = field(default_factory=dict)

    def limits(self, rule: Rule, computed: bool) -> list[Expr]:
        """What a value of the rule must meet. A definition that is chosen freely keeps the sign that it would have."""
        key = (rule.name, computed)
        if key not in self.known_limits:
            limits = conditions_of(rule)
            if not computed and rule.role == "define" and rule.range is None and rule.kind in ("number", "integer"):
                overrides_are_positive = self.quantities.pack.override_range == "positive"
                sign = POSITIVE if overrides_are_positive else self.quantities.signs[rule.name]
                if sign != ANY_SIGN:
                    limits.append(sign_condition(rule.name, sign))
            self.known_limits[key] = limits
        return self.known_limits[key]

    def has_value(self, rule: Rule) -> Expr:
        """The condition that one of the rule's cases gives a value."""
        if rule.name not in self.known_has_value:
            giving = [when for when, case in zip(whens(rule), rule.cases, strict=True) if case.value]
            self.known_has_value[rule.name] = tree.joined("or", giving)
        return self.known_has_value[rule.name]

    def draw(self, rule: Rule | None) -> Value:
        """An ordinary random value for a quantity, or with None for whether a name is given."""
        if rule is None or rule.kind == "boolean":
            return self.random.random() < 0.5
        if rule.kind == "choice":
            return self.random.choice(rule.choices)
        if rule.kind == "list":
            return [{part.name: self.draw(part) for part in rule.fields} for _ in range(self.random.randrange(4))]
        if rule.kind == "integer":
            return float(self.random.randint(1, 4))
        return self.random.choice(_ROUND if rule.unit.dimension else _ROUND[:6]) * float(rule.unit.factor)

    def start(self, region: Region) -> dict[str, Value]:
        """Values from a region of the solver's."""
        rules = self.quantities.pack.rules
        numbers = region.point(lambda name: self.draw(rules[name]) if name in rules else 1.0)
        chosen: dict[str, Value] = {name: self.random.choice(sorted(left)) for name, left in region.choices.items()}
        for name, value in numbers.items():
            is_whole = name in rules and rules[name].kind == "integer"
            chosen[name] = float(round(value)) if is_whole else value
        return chosen

    def find(
        self, goals: Sequence[Expr], chosen: dict[str, Value], adjustments: int, also: Sequence[Expr]
    ) -> Point | None:
        """A point at which the goals hold, and what the expressions in `also` read is within its range."""
        for _ in range(adjustments):
            point = Point(self, chosen)
            try:
                unmet = point.first_unmet(goals, also)
                if unmet is None:
                    return point
                point = Point(self, chosen, checked=False)
                self.adjust(unmet, True, point)
            except NO_VALUE:
                self.redraw(point)
        return None

    def redraw(self, point: Point) -> None:
        """Choose another value for one of the quantities that the point read."""
        if point.read:
            key = self.random.choice(list(point.read))
            point.chosen[key] = self.draw(point.read[key])

    def adjust(self, node: Expr, wanted: bool, point: Point) -> None:
        """Change one chosen value, so that a condition comes nearer to being as wanted."""
        match node:
            case tree.Not(operand):
                return self.adjust(operand, not wanted, point)
            case tree.Logic(_, operands):
                return self.adjust_one(operands, wanted, point)
            case tree.Compare(_, operators) if len(operators) > 1:
                return self.adjust_one(list(links(node)), wanted, point)
            case tree.Among(operand, options, negated):
                equalities = [tree.Compare((operand, option), ("==",)) for option in options]
                return self.adjust_one(equalities, wanted != negated, point)
            case tree.Name(name) if name in self.computed:
                cases = self.quantities.pack.rules[name].cases
                if len(cases) == 1:
                    return self.adjust(cases[0].value or tree.TRUE, wanted, point)
        point = Point(self, point.chosen, checked=False)
        point.of(node)  # so that `point.read` holds just what this condition reads
        for _ in range(min(2 * len(point.read), 6)):
            key = self.random.choice(list(point.read))
            for value in self.candidates(node, point, key):
                with suppress(*NO_VALUE):
                    if Point(self, point.chosen | {key: value}, checked=False).of(node) == wanted:
                        point.chosen[key] = value
                        return None
        return self.redraw(point)

    def adjust_one(self, parts: Sequence[Expr], wanted: bool, point: Point) -> None:
        """Adjust one of the parts that are not as wanted."""
        wrong = []
        for part in parts:
            with suppress(*NO_VALUE):
                if point.of(part) != wanted:
                    wrong.append(part)
        if wrong:
            self.adjust(self.random.choice(wrong), wanted, point)
        else:
            self.redraw(point)

    def candidates(self, node: Expr, point: Point, key: str) -> list[Value]:
        """Values to try for one chosen quantity: for a number, the boundary of the comparison and either side of it."""
        rule = point.read[key]
        now = point.chosen[key]
        if rule is None or rule.kind == "boolean":
            return [not now]
        numeric = isinstance(node, tree.Compare) and self.quantities.kind(node.operands[0]) in ("number", "integer")
        if not numeric or rule.kind not in ("number", "integer"):
            return [self.draw(rule) for _ in range(4)]
        left, right = tree.children(node)

        def difference(x: float) -> float:
            moved = Point(self, point.chosen | {key: x}, checked=False)
            return float(moved.of(left) - moved.of(right))

        root = _root(difference, now, now or self.draw(rule))
        if root is None:
            return []
        if rule.kind == "integer":
            return [float(round(root) + step) for step in (0, 1, -1)]
        step = (abs(root) or abs(self.draw(rule))) * self.random.choice((0.5, 0.2, 0.01))
        sides = [root + step, root - step]
        on = [float(f"{root:.12g}"), root]
        return on + sides if self.random.random() < 0.5 else sides + on


def _root(f: Callable[[float], float], a: float, scale: float) -> float | None:
    """Where f changes sign, by the Illinois method."""
    at_a = f(a)
    if not at_a:
        return a
    for b in (scale * stride for stride in _STRIDES):
        with suppress(*NO_VALUE):
            at_b = f(b)
            if at_a * at_b <= 0:
                break
    else:
        return None
    for _ in range(60):
        if not at_b or abs(b - a) <= 1e-15 * abs(b):
            break
        x = b - at_b * (b - a) / (at_b - at_a)
        if x == b:
            break
        at_x = f(x)
        if at_x * at_b < 0:
            a, at_a = b, at_b
        else:
            at_a /= 2  # so that an end that never moves does not slow the search
        b, at_b = x, at_x
    return b
