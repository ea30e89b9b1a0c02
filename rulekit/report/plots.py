"""Plots. Every curve is the pack's own rules, evaluated again at other values."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from rulekit.engine.formula_numbers import unit_for
from rulekit.engine.result import Result
from rulekit.explore.substitution import Substituted, verdict_with
from rulekit.packs.model import Rule
from rulekit.presentation import svg
from rulekit.presentation.document import PlotMark
from rulekit.presentation.svg import Coordinates
from rulekit.presentation.typesetting import unit_text
from rulekit.report.coordinates import coordinates
from rulekit.report.figures import Part
from rulekit.report.typeset import spelling
from rulekit.status import Status
from rulekit.syntax.interpreter import Context
from rulekit.syntax.printer import digits
from rulekit.syntax.tree import Expr

SAMPLES = 60  # along a curve
RAYS = 18  # from the origin, in the search for where a pass ends
HALVINGS = 10  # along each ray
COLOURS = ("#1f4e79", "#c4620a", "#5b7f3a", "#7a4a94")
LEFT, RIGHT, TOP, BOTTOM = 52, svg.WIDTH - 12, 10, svg.HEIGHT - 36


@dataclass(frozen=True)
class Series:
    part: Part
    runs: tuple[tuple[Coordinates, ...], ...]  # in base units; a curve is cut where it has no value
    colour: str

    @property
    def mark(self) -> PlotMark:
        if self.part.kind == "point":
            return "point"
        return "dashed" if self.part.kind == "passes" else "line"


def traced(parts: list[Part], result: Result) -> list[Series]:
    """The parts that have values."""
    found: list[Series] = []
    context = Substituted(result, {}).context()
    for part in parts:
        points = _points(part, result, context)
        runs = [tuple(filter(None, run)) for _, run in groupby(points, key=bool)]
        fewest = 1 if part.kind == "point" else 2
        if kept := tuple(run for run in runs if len(run) >= fewest):
            found.append(Series(part, kept, _colour(part, found)))
    return found


def _colour(part: Part, earlier: list[Series]) -> str:
    """Each line takes the next colour. A point takes that of a curve just before it."""
    if part.kind != "point":
        lines = [series for series in earlier if series.mark != "point"]
        return COLOURS[len(lines) % len(COLOURS)]
    if earlier and earlier[-1].part.kind == "curve":
        return earlier[-1].colour
    return svg.INK


def _pair(expressions: tuple[Expr, ...], context: Context) -> Coordinates | None:
    values = coordinates(expressions, context)
    return (values[0], values[1]) if values else None


def _points(part: Part, result: Result, context: Context) -> list[Coordinates | None]:
    if part.kind in ("point", "line"):
        return [_pair(row, context) for row in part.rows]
    ends = _pair(part.between, context)
    if ends is None:
        return []
    if part.kind == "curve":
        return list(_curve(part, result, *ends))
    load = _pair(part.rows[0], context)
    return list(_boundary(part, result, ends, load)) if load and all(ends) else []


def _curve(part: Part, result: Result, low: float, high: float) -> Iterator[Coordinates | None]:
    """The swept quantity is a stand-in and no input: a pack may sweep a slenderness, or go past a range."""
    swept, *held = (result.program.index[name] for name in part.names)
    own_values = Substituted(result, {})
    kept = {number: own_values.attempt(number) for number in held}
    settings = {low + (high - low) * step / SAMPLES for step in range(SAMPLES + 1)}
    own = own_values.attempt(swept)
    if isinstance(own, float) and min(low, high) < own < max(low, high):
        settings.add(own)  # so that the curve runs exactly through the member's point
    for setting in sorted(settings):
        yield _pair(part.rows[0], Substituted(result, {**kept, swept: setting}).context())


def _boundary(part: Part, result: Result, reach: Coordinates, load: Coordinates) -> Iterator[Coordinates | None]:
    """Where a pass turns into a failure, along rays from the origin. One ray runs through the member's own load."""
    across, up = (result.program.index[name] for name in part.names)
    own_angle = math.atan2(abs(load[1] / reach[1]), abs(load[0] / reach[0]))
    own_distance = math.hypot(load[0] / reach[0], load[1] / reach[1])
    edge = 1e-3  # just off the axes, where some verifications cease to apply
    angles = {edge + (math.pi / 2 - 2 * edge) * ray / RAYS for ray in range(RAYS + 1)}
    for angle in sorted(angles | {own_angle}):
        x, y = reach[0] * math.cos(angle), reach[1] * math.sin(angle)
        low, high = 0.0, 2.0
        fails_beyond = False
        # Starting at the member's own load puts the line on the right side of its point.
        middle = own_distance if angle == own_angle and 0 < own_distance < high else high / 2
        for _ in range(HALVINGS + 1):
            status, _ratio = verdict_with(result, {across: x * middle, up: y * middle})
            if status == Status.PASS:
                low = middle
            else:
                high, fails_beyond = middle, status == Status.FAIL
            middle = (low + high) / 2
        yield (x * low, y * low) if low and fails_beyond else None


def ticks(values: list[float]) -> list[float]:
    """Round numbers that span the values and zero."""
    low, high = min(*values, 0), max(*values, 0)
    span = (high - low) or 1
    power = 10 ** math.floor(math.log10(span / 6))
    step = next(power * factor for factor in (1, 2, 5, 10) if span / (power * factor) <= 6.01)
    first = math.floor(low / step + 1e-9)
    return [step * count for count in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def _axis_name(rule: Rule, unit: str) -> str:
    after = f"\u00a0[{unit_text(unit)}]" if unit else ""
    return svg.symbol(spelling(rule), after, 13)


def draw_plot(series: list[Series], axes: tuple[Rule, ...], result: Result, title: str) -> str:
    units = [unit_for(rule, result.units) for rule in axes]
    points = [point for one in series for run in one.runs for point in run]
    across, up = (ticks([units[i].express(point[i]) for point in points]) for i in (0, 1))

    def x_of(value: float) -> float:
        return LEFT + (RIGHT - LEFT) * (value - across[0]) / (across[-1] - across[0])

    def y_of(value: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * (value - up[0]) / (up[-1] - up[0])

    parts = []
    for tick in across:
        parts.append(svg.polyline([(x_of(tick), TOP), (x_of(tick), BOTTOM)], svg.RULE, 0.7))
        parts.append(svg.text((x_of(tick), BOTTOM + 13), digits(tick, 4).replace("-", "−"), fill=svg.QUIET))
    for tick in up:
        parts.append(svg.polyline([(LEFT, y_of(tick)), (RIGHT, y_of(tick))], svg.RULE, 0.7))
        parts.append(svg.text((LEFT - 4, y_of(tick) + 3.5), digits(tick, 4).replace("-", "−"), "end", fill=svg.QUIET))
    parts.append(svg.polyline([(x_of(0), TOP), (x_of(0), BOTTOM)], svg.INK, 0.9))
    parts.append(svg.polyline([(LEFT, y_of(0)), (RIGHT, y_of(0))], svg.INK, 0.9))
    x_name, y_name = (_axis_name(rule, unit.text) for rule, unit in zip(axes, units, strict=True))
    parts.append(svg.text(((LEFT + RIGHT) / 2, svg.HEIGHT - 6), x_name, size=13))
    parts.append(svg.text((-(TOP + BOTTOM) / 2, 12), y_name, size=13, transform="rotate(-90)"))
    for one in sorted(series, key=lambda one: one.mark == "point"):
        for run in one.runs:
            placed = [(x_of(units[0].express(x)), y_of(units[1].express(y))) for x, y in run]
            if one.mark == "point":
                x, y = placed[0]
                parts.append(
                    svg.polyline([(x_of(0), y), (x, y), (x, y_of(0))], one.colour, 0.7, stroke_dasharray="2 2")
                )
                parts.append(svg.element("circle", cx=x, cy=y, r=4, fill=one.colour, stroke="#fff"))
            else:
                dashes = "5 3" if one.mark == "dashed" else "none"
                parts.append(svg.polyline(placed, one.colour, 1.7, stroke_dasharray=dashes, stroke_linejoin="round"))
    return svg.canvas(parts, title)
