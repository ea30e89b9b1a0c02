"""The lines and points of a plot. Every curve is the pack's own rules, evaluated again at other values."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from rulekit.engine.result import Result
from rulekit.explore.substitution import Substituted, verdict_with
from rulekit.presentation import svg
from rulekit.presentation.document import PlotMark
from rulekit.presentation.svg import Coordinates
from rulekit.report.coordinates import coordinates
from rulekit.report.figure_parts import Part
from rulekit.status import Status
from rulekit.syntax.interpreter import Context
from rulekit.syntax.tree import Expr

SAMPLES = 60  # along a curve
RAYS = 18  # from the origin, in the search for where a pass ends
HALVINGS = 10  # along each ray
FARTHEST = 2.0  # the end of a ray, as a multiple of the part's `up_to`
OFF_THE_AXIS = 1e-3  # radians; on an axis some verifications cease to apply
COLOURS = ("#1f4e79", "#c4620a", "#5b7f3a", "#7a4a94")


@dataclass(frozen=True)
class Series:
    """The points of one part of a plot."""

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
        runs = _unbroken_runs(_points(part, result, context))
        fewest = 1 if part.kind == "point" else 2
        kept = tuple(tuple(run) for run in runs if len(run) >= fewest)
        if kept:
            found.append(Series(part, kept, _colour(part, found)))
    return found


def _unbroken_runs(points: list[Coordinates | None]) -> list[list[Coordinates]]:
    runs: list[list[Coordinates]] = [[]]
    for point in points:
        if point is None:
            runs.append([])
        else:
            runs[-1].append(point)
    return runs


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
        return [_pair(row, context) for row in part.points]
    ends = _pair(part.between, context)
    if ends is None:
        return []
    if part.kind == "curve":
        return list(_curve(part, result, *ends))
    load = _pair(part.points[0], context)
    if load is None or 0 in ends:
        return []
    return list(_boundary(part, result, ends, load))


def _curve(part: Part, result: Result, low: float, high: float) -> Iterator[Coordinates | None]:
    """The swept quantity is a stand-in and no input: a pack may sweep a slenderness, or go past a range."""
    swept = result.program.index[part.varied[0]]
    held = [result.program.index[name] for name in part.held]
    own_values = Substituted(result, {})
    kept = {rule_number: own_values.attempt(rule_number) for rule_number in held}
    settings = {low + (high - low) * step / SAMPLES for step in range(SAMPLES + 1)}
    own = own_values.attempt(swept)
    if isinstance(own, float) and min(low, high) < own < max(low, high):
        settings.add(own)  # so that the curve runs exactly through the member's point
    for setting in sorted(settings):
        yield _pair(part.points[0], Substituted(result, {**kept, swept: setting}).context())


def _boundary(part: Part, result: Result, reach: Coordinates, load: Coordinates) -> Iterator[Coordinates | None]:
    """Where a pass turns into a failure, along rays from the origin. One ray runs through the member's own load."""
    own_angle = math.atan2(abs(load[1] / reach[1]), abs(load[0] / reach[0]))
    own_distance = math.hypot(load[0] / reach[0], load[1] / reach[1])
    angles = {OFF_THE_AXIS + (math.pi / 2 - 2 * OFF_THE_AXIS) * ray / RAYS for ray in range(RAYS + 1)}
    for angle in sorted(angles | {own_angle}):
        direction = (reach[0] * math.cos(angle), reach[1] * math.sin(angle))
        first_trial = FARTHEST / 2
        if angle == own_angle and 0 < own_distance < FARTHEST:
            first_trial = own_distance  # this puts the line on the right side of the member's point
        yield _last_pass(part, result, direction, first_trial)


def _last_pass(part: Part, result: Result, direction: Coordinates, first_trial: float) -> Coordinates | None:
    """The farthest pass along one ray, by halving. None unless a failure lies beyond it, and not a lack of verdict."""
    force_x, force_y = (result.program.index[name] for name in part.varied)
    x, y = direction
    low, high = 0.0, FARTHEST
    fails_beyond = False
    trial = first_trial
    for _ in range(HALVINGS + 1):
        status, _ratio = verdict_with(result, {force_x: x * trial, force_y: y * trial})
        if status == Status.PASS:
            low = trial
        else:
            high = trial
            fails_beyond = status == Status.FAIL
        trial = (low + high) / 2
    if low > 0 and fails_beyond:
        return x * low, y * low
    return None
